"""Sorts the mentions of a name block into persons.

First come the links that need no weighing: an operator's, an ORCID, a very rare name, a telling coauthor. Then the
likeliest pairs of what those give are joined, for as long as the odds are better than even.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from math import log10

from sheaf.authority import namesakes, odds
from sheaf.authority.forms import Form
from sheaf.authority.oeuvre import Claim, Mention, Oeuvre
from sheaf.model.authority import Place

_RARE = 3e-8  # the share of a name that has no second bearer
_CHANCE = 3e-8  # the share of a name that needs no more than an ordinary coauthor
_TRIED = 20  # earlier mentions with the same key
_ROUNDS = 6

Judge = Callable[[Oeuvre, Oeuvre, odds.Signs], float]


def _by_shipped_weights(a: Oeuvre, b: Oeuvre, signs: odds.Signs) -> float:
    return odds.log_odds(signs, odds.shipped())


def blocks(mentions: Collection[Mention]) -> list[list[Mention]]:
    """A name that is in two blocks makes one of them, and so does an operator's change."""
    from scipy.cluster.hierarchy import DisjointSet  # slow to import, and every consolidation imports this

    joined = DisjointSet()
    for forms, group in {(mention.forms, mention.pin and mention.pin.group) for mention in mentions}:
        first, *others = [block for form in forms for block in form.blocks] + ([group] if group else [])
        for key in (first, *others):
            joined.add(key)
            joined.merge(first, key)
    found = defaultdict(list)
    for mention in mentions:
        found[joined[mention.form.blocks[0]]].append(mention)
    return list(found.values())


def cluster(block: Collection[Mention], judge: Judge = _by_shipped_weights) -> list[Claim]:
    mentions = sorted(block, key=lambda mention: (mention.byline.rank, mention.position))
    fits = namesakes.fitting(dict.fromkeys(form for mention in mentions for form in mention.forms))
    claims = _surely_linked(mentions, fits)
    # Most names have no rival, and the evidence on them need not be gathered.
    bearers = Counter(form for claim in claims for form in claim.forms)
    contested = {claim: None for claim in claims if _has_rival(claim, bearers, fits)}
    oeuvres = list(map(Oeuvre, contested))
    crowds = namesakes.crowds(oeuvres, fits)
    for _ in range(_ROUNDS if oeuvres else 0):
        before, oeuvres = len(oeuvres), _joined(oeuvres, fits, crowds, judge)
        if len(oeuvres) == before:
            break
    return [claim for claim in claims if claim not in contested] + [oeuvre.claim for oeuvre in oeuvres]


def _has_rival(claim: Claim, bearers: Counter[Form], fits: dict[Form, list[Form]]) -> bool:
    return any(bearers[other] > (other in claim.forms) for form in claim.forms for other in fits[form])


def _surely_linked(mentions: Sequence[Mention], fits: dict[Form, list[Form]]) -> list[Claim]:
    claim_of = {mention.place: Claim(mention) for mention in mentions}
    # Where operators or ORCIDs have shown that there are namesakes, no name counts as rare.
    is_shared = len({one.orcid for one in mentions} - {""}) > 1 or any(one.pin and one.pin.sides for one in mentions)
    for keys_of in (_pinned, _orcids, _teams if is_shared else _rare_names_or_teams):
        seen: dict[Hashable, list[Mention]] = defaultdict(list)
        for mention in mentions:
            for key in keys_of(mention):
                linked = (other for other in seen[key][-_TRIED:] if _link(mention, other, claim_of, fits))
                if next(linked, None) is None:
                    seen[key].append(mention)
    return list(dict.fromkeys(claim_of.values()))


def _link(ours: Mention, theirs: Mention, claim_of: dict[Place, Claim], fits: dict[Form, list[Form]]) -> bool:
    """Whether they are one person's now."""
    a, b = claim_of[ours.place], claim_of[theirs.place]
    if a is b:
        return True
    is_ruled = ours.pin and theirs.pin and ours.pin.group == theirs.pin.group and a.works.isdisjoint(b.works)
    if not is_ruled and not (any(form in fits[ours.form] for form in theirs.forms) and a.can_join(b)):
        return False
    if len(a.mentions) < len(b.mentions):
        a, b = b, a
    a.absorb(b)
    claim_of.update(dict.fromkeys((mention.place for mention in b.mentions), a))
    return True


def _pinned(mention: Mention) -> Iterator[Hashable]:
    if mention.pin:
        yield mention.pin.group


def _orcids(mention: Mention) -> Iterator[Hashable]:
    if mention.orcid:
        yield mention.orcid


def _rare_names_or_teams(mention: Mention) -> Iterable[Hashable]:
    return [form for form in mention.forms if form.share < _RARE] or _teams(mention)


def _teams(mention: Mention) -> Iterator[Hashable]:
    """The commoner the name, the rarer a coauthor's must be for the two not to meet twice by chance."""
    needed = max(log10(mention.form.share / _CHANCE), 1)
    for keys in mention.team:
        (key, rarity), *fuller = keys[:2]
        if rarity + sum(more for _, more in fuller) >= needed:
            yield fuller[0][0] if fuller else key


def _joined(
    oeuvres: list[Oeuvre], fits: dict[Form, list[Form]], crowds: dict[Form, namesakes.Crowd], judge: Judge
) -> list[Oeuvre]:
    def score(a: int, b: int) -> float:
        signs = odds.signs(oeuvres[a], oeuvres[b], crowds)
        return judge(oeuvres[a], oeuvres[b], signs) if signs else 0

    likely = sorted((-found, a, b) for a, b in namesakes.candidates(oeuvres, fits) if (found := score(a, b)) > 0)
    home, grown = list(range(len(oeuvres))), set[int]()
    for _, a, b in likely:
        while home[a] != a:
            a = home[a]
        while home[b] != b:
            b = home[b]
        if a != b and (grown.isdisjoint((a, b)) or score(a, b) > 0):
            if len(oeuvres[a]) < len(oeuvres[b]):
                a, b = b, a
            oeuvres[a].absorb(oeuvres[b])
            home[b] = a
            grown.add(a)
    return [oeuvre for place, oeuvre in enumerate(oeuvres) if home[place] == place]
