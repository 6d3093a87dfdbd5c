"""A person in brief, and the published likeness of two of them (Lee, 2007)."""

from collections import Counter
from collections.abc import Mapping
from math import sqrt
from typing import NamedTuple

from sheaf.authority.forms import form_of
from sheaf.authority.oeuvre import Claim, Mention, span
from sheaf.model.authority import Sketch
from sheaf.model.record import Name

SHARES = (0.5, 0.3, 0.2)  # of coauthors, title words and venues
_KEPT = (30, 25, 8)


class Traits(NamedTuple):
    """Weights by token. A coauthor weighs by the rarity of the name."""

    coauthors: dict[str, int]
    words: dict[str, int]
    venues: dict[str, int]


def traits_of(mention: Mention) -> Traits:
    byline = mention.byline
    coauthors = {keys[0][0]: round(10 * keys[0][1]) for keys in mention.team}
    return Traits(coauthors, dict.fromkeys(byline.words, 1), {byline.venue: 1} if byline.venue else {})


def total(all_traits: list[Traits]) -> Traits:
    if len(all_traits) == 1:
        return all_traits[0]
    found = Traits({}, {}, {})
    for traits in all_traits:
        for sums, weights in zip(found, traits, strict=True):
            for token, weight in weights.items():
                sums[token] = sums.get(token, 0) + weight
    return found


def sketch(claim: Claim, traits: Traits) -> Sketch:
    coauthors, words, venues = map(_heaviest, traits, _KEPT)
    years = span(mention.byline.year for mention in claim.mentions)
    orcid, sides = min(claim.orcids, default=""), dict(sorted(claim.sides.items()))
    return Sketch(_names(claim), orcid, len(claim.mentions), years, coauthors, words, venues, sides)


def _heaviest(weights: dict[str, int], count: int) -> dict[str, int]:
    return {token: weights[token] for token in sorted(sorted(weights), key=weights.__getitem__, reverse=True)[:count]}


def _names(claim: Claim) -> tuple[Name, ...]:
    """An operator's latest choice comes first, and then the usual one of those that are spelt out."""
    if len(claim.mentions) == 1 and not claim.mentions[0].aliases:
        return (claim.mentions[0].name,)
    used = Counter(mention.name for mention in claim.mentions)
    chosen = sorted({alias for mention in claim.mentions for alias in mention.aliases}, key=lambda alias: -alias[0])
    ranked = sorted(used, key=lambda name: (form_of(name).is_abbreviated, -used[name], -len(str(name)), repr(name)))
    return tuple(dict.fromkeys([*(name for _, name in chosen), *ranked]))


def likeness(a: Sketch, b: Sketch) -> float:
    cosines = (_cosine(a.coauthors, b.coauthors), _cosine(a.words, b.words), _cosine(a.venues, b.venues))
    return sum(share * cosine for share, cosine in zip(SHARES, cosines, strict=True))


def _cosine(a: Mapping[str, int], b: Mapping[str, int]) -> float:
    dot = sum([a[token] * b[token] for token in a.keys() & b.keys()])
    return dot / sqrt(square(a) * square(b)) if dot else 0


def square(weights: Mapping[str, int]) -> float:
    return sum([weight * weight for weight in weights.values()])
