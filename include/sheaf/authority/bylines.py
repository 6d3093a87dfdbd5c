"""What a work says about its authors, in the form in which mentions are compared."""

from collections.abc import Iterable
from itertools import pairwise
from math import log10

from sheaf.authority.commonness import family_share, given_share
from sheaf.authority.forms import form_of
from sheaf.authority.series import name_words, series_of
from sheaf.clean import wordlists
from sheaf.clean.text import has_cjk, unique, words
from sheaf.model.authority import Byline
from sheaf.model.pull import digest_of
from sheaf.model.record import Name, Record

_STEM = 5  # letters; enough to bring `parsing` to `parser` in most languages


def byline_of(record: Record) -> Byline:
    authors, names = record.authors, tuple(map(bare, record.authors))
    titles = [record.title, *(text.value for text in record.other_titles), *record.keywords[:10]]
    # Where no affiliation is tied to an author, a single one is everybody's.
    shared = record.affiliations if len(record.affiliations) == 1 and not any(a.affiliations for a in authors) else ()
    orcids = [author.orcid for author in authors]
    return Byline(
        rank=f"{record.year or 0:04}{digest_of(record.title, record.container, record.pages, *map(str, names))[:12]}",
        year=record.year or 0,
        words=stems(titles),
        venue=" ".join(name_words(series_of(record.conference or record.container))),
        names=names,
        orcids=tuple(orcid if orcid and orcids.count(orcid) == 1 else "" for orcid in orcids),  # else one's is on both
        places=tuple(_place_words(author.affiliations or shared or unique([record.institution])) for author in authors),
        coauthors=tuple(map(_keys, names)),
    )


def bare(name: Name) -> Name:
    if not name.orcid and not name.affiliations:
        return name
    return Name(
        family=name.family, given=name.given, suffix=name.suffix, literal=name.literal, other_names=name.other_names
    )


def stems(texts: Iterable[str]) -> tuple[str, ...]:
    """In CJK text, each two characters in a row."""
    found, common = [], wordlists.words("common_words", "sheaf.authority")
    for text in texts:
        parts = words(text)
        found += [word[:_STEM] for word in parts if len(word) > 1 and word not in common and not word.isdecimal()]
        if has_cjk(text):
            found += [a + b for a, b in pairwise(parts) if has_cjk(a) and has_cjk(b) and a + b not in common]
    return unique(found)


@wordlists.derived(50_000)
def _place_words(affiliations: tuple[str, ...]) -> tuple[str, ...]:
    return stems(affiliations)


@wordlists.derived(200_000)
def _keys(name: Name) -> tuple[tuple[str, float], ...]:
    """A coauthor counts by initial, and for the rest of its rarity in full, so that either spelling meets the other."""
    form = form_of(name)
    if not form.spellings:
        return ((form.blocks[0], _rarity(max(form.share, 1e-6))),)
    family, given = main = form.spellings[0]
    short = _rarity(family_share(family) * given_share(family, [word[0] for word in given[:1]]))
    first = "".join(word for word in given[:2] if len(word) > 1) if len("".join(given[:1])) > 1 else ""
    full = [(f"{family} {first}", round(max(_rarity(form.share) - short, 0.5), 1))] if first else []
    return ((main.block, short), *full, *((block, short) for block in form.blocks[:1] if block != main.block))


def _rarity(share: float) -> float:
    """0 for a name that one author in a hundred has, and one more for each tenth of that."""
    return round(min(max(-log10(share) - 2, 0.3), 5), 1)
