"""What a model sees of a pair, worked out for many pairs at once.

In every feature a higher value speaks for a match, and a missing value lies between agreement and disagreement. So a
model can be held to the rule that more agreement never makes a match less likely.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import fuzz
from rapidfuzz.distance import Prefix
from rapidfuzz.process import cpdist

from sheaf.clean.text import fold, has_cjk
from sheaf.match.agreement import agree, meet
from sheaf.match.books import editions_agree, extents_agree
from sheaf.match.pair import Pair
from sheaf.match.people import overlap, person
from sheaf.match.titles import PUBLISHED_THRESHOLD, Likeness
from sheaf.match.venues import compare_venues

Column = NDArray[np.float32]
Feature = Callable[[Sequence[Pair]], Column]

_OPENING = 300  # characters of an abstract; some providers cut the rest

# A missing value gets a middling one that no real comparison gives.
_NO_TITLE, _NO_ABSTRACT = 0.501, 0.601


def matrix(pairs: Sequence[Pair], names: Sequence[str]) -> NDArray[np.float32]:
    """A row for each pair, and a column for each of the named features."""
    return (
        np.column_stack([FEATURES[name](pairs) for name in names]) if names else np.zeros((len(pairs), 1), np.float32)
    )


def _each(value: Callable[[Pair], float]) -> Feature:
    return lambda pairs: np.fromiter(map(value, pairs), np.float32, len(pairs))


def _title(value: Callable[[Likeness], float], missing: float) -> Feature:
    return _each(lambda pair: value(pair.titles) if pair.titles else missing)


def _fuzzy(texts: Callable[[Pair], tuple[str, str] | None], scorer: Any, missing: float) -> Feature:
    def column(pairs: Sequence[Pair]) -> Column:
        both = [texts(pair) or ("", "") for pair in pairs]
        scores = cpdist([ours for ours, _ in both], [theirs for _, theirs in both], scorer=scorer, dtype=np.float32)
        return np.where([bool(ours) for ours, _ in both], scores / 100, missing).astype(np.float32)

    return column


def _threefold(graded: Feature, missing: float, threshold: float) -> Feature:
    def column(pairs: Sequence[Pair]) -> Column:
        values = graded(pairs)
        return np.where(values == np.float32(missing), 0, np.where(values >= threshold, 1, -1)).astype(np.float32)

    return column


def _field(name: str) -> Feature:
    def verdict(pair: Pair) -> int:
        ours, theirs = getattr(pair.a.record, name), getattr(pair.b.record, name)
        if isinstance(ours, tuple):
            return meet(list(map(fold, ours)), list(map(fold, theirs))) if ours and theirs else 0
        return agree(fold(ours), fold(theirs))

    return _each(verdict)


def _date(name: str) -> Feature:
    def verdict(pair: Pair) -> int:
        ours, theirs = getattr(pair.a.record, name), getattr(pair.b.record, name)
        return agree(ours[: len(theirs)], theirs[: len(ours)])  # at the precision that both have

    return _each(verdict)


def _titles(pair: Pair) -> tuple[str, str] | None:
    return (pair.titles.ours, pair.titles.theirs) if pair.titles else None


def _abstracts(pair: Pair) -> tuple[str, str] | None:
    ours, theirs = pair.a.record.abstract, pair.b.record.abstract
    size = min(len(ours), len(theirs), _OPENING)
    if size < 30 or has_cjk(ours[:size]) != has_cjk(theirs[:size]):
        return None
    return ours[:size].lower(), theirs[:size].lower()


def _title_ratio(pair: Pair) -> float:
    if not pair.titles:
        return _NO_TITLE
    return 0 if agree(pair.a.marks, pair.b.marks) < 0 else pair.titles.ratio


def _opening(titles: Likeness) -> float:
    """A title is more often cut at its end than given a heading."""
    return Prefix.similarity(titles.ours, titles.theirs) / min(len(titles.ours), len(titles.theirs))


def _authors(pair: Pair) -> int:
    return 0 if not pair.people else 1 if pair.people.common >= 0.75 * pair.people.more else -1


def _supervisors(pair: Pair) -> int:
    found = overlap(*(tuple(map(person, one.record.supervisors)) for one in (pair.a, pair.b)))
    return 0 if not found else 1 if found.common else -1


def _organisations(name: str) -> Feature:
    return _each(lambda pair: np.sign(compare_venues(getattr(pair.a.record, name), getattr(pair.b.record, name))))


def _venue_kinds(pair: Pair) -> float:
    ours, theirs = pair.a.venue_kind, pair.b.venue_kind
    return agree(ours, theirs) or (-0.5 if pair.a.venues and pair.b.venues and ours != theirs else 0)


def _unless_crowded(pair: Pair, verdict: int) -> float:
    return 0.5 if verdict > 0 and pair.has_abstract else verdict


def _later_edition(pair: Pair) -> int:
    """A first edition often goes unstated, but a later one seldom does."""
    ours, theirs = pair.a.edition.number, pair.b.edition.number
    is_one_sided = not (ours and theirs) and ours + theirs not in ("", "1")
    return -1 if is_one_sided else editions_agree(pair.a.edition, pair.b.edition)


_ratio = _each(_title_ratio)
_abstract = _fuzzy(_abstracts, fuzz.ratio, missing=_NO_ABSTRACT)

# The published features: 1 equal, -1 different, 0 missing.
THREE_VALUED: dict[str, Feature] = {
    "title": _threefold(_ratio, _NO_TITLE, PUBLISHED_THRESHOLD),
    "authors": _each(_authors),
    "supervisors": _each(_supervisors),
    "affiliations": _organisations("affiliations"),
    "applicants": _organisations("applicants"),
    "venue": _each(lambda pair: np.sign(pair.venue)),
    "year": _each(lambda pair: agree(pair.a.year, pair.b.year)),
    "volume": _each(lambda pair: pair.place.volume),
    "issue": _each(lambda pair: pair.place.issue),
    "pages": _each(lambda pair: pair.place.pages),
    "abstract": _threefold(_abstract, _NO_ABSTRACT, 0.8),
    "doi": _each(lambda pair: pair.doi or pair.pmid),
    "isbn": _each(lambda pair: pair.isbn),
    "patent_number": _each(lambda pair: pair.patent),
    **{name: _date(name) for name in ("date", "conference_date", "application_date")},
    **{name: _field(name) for name in ("keywords", "classification", "section", "page_count", "conference_place")},
}
FEATURES = THREE_VALUED | {
    "title_ratio": _ratio,
    "title_letters": _fuzzy(_titles, fuzz.ratio, missing=0.601),
    "title_inside": _fuzzy(_titles, fuzz.partial_ratio, missing=0.701),
    "title_start": _title(_opening, missing=0.401),
    "title_shared": _title(lambda titles: min(titles.shared, 8), missing=0.25),
    "title_swapped": _title(lambda titles: -min(titles.swapped, 4), missing=-0.25),
    "title_added": _title(lambda titles: -min(titles.added, 8), missing=-0.25),
    "authors_common": _each(lambda pair: min(pair.people.common, 4) if pair.people else 0.5),
    "authors_of_fewer": _each(lambda pair: pair.people.common / pair.people.fewer if pair.people else 0.45),
    "authors_of_more": _each(lambda pair: pair.people.common / pair.people.more if pair.people else 0.1),
    "first_author": _each(lambda pair: (1 if pair.people.same_first else -1) if pair.people else 0),
    "venue_name": _each(lambda pair: pair.venue),
    "venue_kind": _each(_venue_kinds),
    "years_apart": _each(lambda pair: -0.5 if pair.years_apart is None else -min(pair.years_apart, 3)),
    "first_page": _each(lambda pair: _unless_crowded(pair, pair.place.first_page)),
    "last_page": _each(lambda pair: pair.place.last_page),
    "identifier": _each(lambda pair: pair.pmid or _unless_crowded(pair, pair.doi)),
    "abstract_letters": _abstract,
    "edition": _each(_later_edition),
    "extent": _each(lambda pair: extents_agree(pair.a.edition, pair.b.edition)),
    "series_number": _each(lambda pair: meet(pair.a.edition.volumes, pair.b.edition.volumes)),
}
