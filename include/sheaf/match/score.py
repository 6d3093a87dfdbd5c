"""The verdict on a pair, from the pair and the model alone."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import islice

from sheaf.match.conflicts import REVIEWABLE, Conflict, conflicts
from sheaf.match.model import Model
from sheaf.match.pair import Pair, is_plausible
from sheaf.match.profile import Profile
from sheaf.match.reasons import findings
from sheaf.match.relations import may_be_related, relation
from sheaf.model.work import Match

SAME, DOUBTFUL = 0.6, 0.1
_AT_ONCE = 2000

Numbers = tuple[int, int]
_Case = tuple[Pair, list[Conflict]]


def matches(candidates: Iterable[Numbers], profiles: Mapping[int, Profile], model: Model) -> dict[Numbers, Match]:
    """Those of the candidates that are the same, doubtful or related."""
    found, remaining = {}, _contenders(candidates, profiles)
    while batch := dict(islice(remaining, _AT_ONCE)):
        for (numbers, (pair, apart)), match in zip(batch.items(), _verdicts(batch.values(), model), strict=True):
            if match.verdict != "different":
                found[numbers] = _with_reasons(match, pair, apart)
    return found


def judge(pair: Pair, model: Model) -> Match:
    """With its reasons, whatever the verdict."""
    apart = list(conflicts(pair))
    return _with_reasons(next(_verdicts([(pair, apart)], model)), pair, apart)


def _contenders(candidates: Iterable[Numbers], profiles: Mapping[int, Profile]) -> Iterator[tuple[Numbers, _Case]]:
    for a, b in candidates:
        if case := _case(Pair(profiles[a], profiles[b])):
            yield (a, b), case


def _case(pair: Pair) -> _Case | None:
    """None as soon as it is certain that the two are different, and not even related."""
    if (pair.on_other_pages and not may_be_related(pair)) or not is_plausible(pair):  # the quickest tests
        return None
    apart = []
    for conflict in conflicts(pair):
        apart.append(conflict)
        if not _is_open(apart) and not may_be_related(pair):
            return None
    return pair, apart


def _is_open(apart: list[Conflict]) -> bool:
    return len(apart) < 2 and REVIEWABLE.issuperset(apart)


def _verdicts(cases: Collection[_Case], model: Model) -> Iterator[Match]:
    scores = iter(model.probabilities([pair for pair, apart in cases if _is_open(apart)]).tolist())
    return (_verdict(pair, apart, next(scores) if _is_open(apart) else 0.0) for pair, apart in cases)


def _verdict(pair: Pair, apart: list[Conflict], score: float) -> Match:
    if not apart:
        return Match("same" if score >= SAME else "doubtful" if score >= DOUBTFUL else "different", score, ())
    if apart == [Conflict.PRINTINGS]:  # no model has seen two years on one book
        score = max(score, SAME)
    if score >= SAME:  # but for one conflict, which may be a slip. The model has not weighed that, so it is halved.
        return Match("doubtful", round(score / 2, 4), ())
    related = relation(pair, set(apart))
    return Match("related" if related else "different", 0.0, (), related)


def _with_reasons(match: Match, pair: Pair, apart: list[Conflict]) -> Match:
    """Conflicts come first."""
    return match._replace(reasons=(*(f"conflict: {reason}" for reason in apart), *findings(pair).values()))
