"""Which of a block's oeuvres are worth comparing, and how crowded each name looks."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from heapq import nlargest
from typing import NamedTuple

from sheaf.authority.forms import Form
from sheaf.authority.names import common_share
from sheaf.authority.oeuvre import Oeuvre

_FEW = 150  # oeuvres of one name; up to here each is compared with all
_TELLING = 60  # oeuvres; a token that more have does not make candidates of them
_CANDIDATES = 12


class Crowd(NamedTuple):
    """All who bear a name, after only the sure links."""

    oeuvres: int
    mentions: int
    largest: int
    rivals: int  # for an abbreviated name, the full ones that it may stand for


def fitting(forms: Collection[Form]) -> dict[Form, list[Form]]:
    """For each name, those that can be the same person's, itself included."""
    blocks: dict[str, list[tuple[str, Form]]] = defaultdict(list)
    for form in forms:
        for block in form.blocks:
            blocks[block].append((_onset(form, block), form))
    found = {form: {form: None} for form in forms}
    for members in blocks.values():
        for place, (onset, a) in enumerate(members):
            for other, b in members[:place]:
                if (onset == other or not onset or not other) and common_share(a, b):
                    found[a][b] = found[b][a] = None
    return {form: list(others) for form, others in found.items()}


def _onset(form: Form, block: str) -> str:
    """Given names that differ in their second letter need no closer look, unless they go by sound."""
    given = [one.given[0] if one.given else "" for one in form.spellings if one.block == block]
    return given[0][1:2] if len(given) == 1 and not form.is_korean else ""


def crowds(oeuvres: Sequence[Oeuvre], fits: dict[Form, list[Form]]) -> dict[Form, Crowd]:
    sizes = defaultdict(list)
    for oeuvre in oeuvres:
        for form, size in Counter(form for mention in oeuvre.claim.mentions for form in mention.forms).items():
            sizes[form].append(size)
    found = {}
    for form, its in sizes.items():
        full = {other.spellings[0].given[:2] for other in fits[form] if other.spellings and not other.is_abbreviated}
        found[form] = Crowd(len(its), sum(its), max(its), len(full) if form.is_abbreviated else 0)
    return found


def candidates(oeuvres: Sequence[Oeuvre], fits: dict[Form, list[Form]]) -> list[tuple[int, int]]:
    """Pairs by their places. Under a crowded name, each oeuvre meets only those with which it has most in common."""
    bearers = defaultdict(list)
    for index, oeuvre in enumerate(oeuvres):
        for form in oeuvre.claim.forms:
            bearers[form].append(index)
    is_crowded = {form: sum(len(bearers[other]) for other in fits[form]) > _FEW for form in bearers}
    pairs = {
        (a, b) if a < b else (b, a)
        for form, ours in bearers.items()
        if not is_crowded[form]
        for other in fits[form]
        for b in bearers[other]
        for a in ours
        if a != b
    }
    crowded = sorted({index for form, ours in bearers.items() if is_crowded[form] for index in ours})
    return sorted(pairs.union(_nearest(oeuvres, crowded, fits)))


def _nearest(oeuvres: Sequence[Oeuvre], chosen: list[int], fits: dict[Form, list[Form]]) -> Iterator[tuple[int, int]]:
    holders = defaultdict(list)
    for index in chosen:
        for token in _tokens(oeuvres[index]):
            holders[token].append(index)
    for index in chosen:
        shared: Counter[int] = Counter()
        for token in _tokens(oeuvres[index]):
            shared.update(_fellows(holders[token], index, token[0]))
        fit = set().union(*(fits[form] for form in oeuvres[index].claim.forms))
        others = [(n, -other) for other, n in shared.items() if not fit.isdisjoint(oeuvres[other].claim.forms)]
        for _, other in nlargest(_CANDIDATES + 1, others):
            if -other != index:
                yield min(index, -other), max(index, -other)


def _fellows(holders: list[int], index: int, kind: str) -> list[int]:
    """A team or an institute may have any number of papers, so there the neighbours in the list stand for all."""
    if len(holders) > _TELLING:
        place = bisect_left(holders, index)
        holders = holders[max(place - 2, 0) : place + 3] if kind != "word" else []
    return holders * 3 if kind == "coauthor" else holders


def _tokens(oeuvre: Oeuvre) -> list[tuple[str, str]]:
    bags = {"word": oeuvre.words, "venue": oeuvre.venues, "place": oeuvre.places}
    found = [(kind, token) for kind, bag in bags.items() for token in bag.counts]
    return found + [("coauthor", key) for key in oeuvre.coauthors]
