"""Where in a journal or a volume of proceedings a paper stands."""

import re
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

from sheaf.match.agreement import agree
from sheaf.match.marks import NUMERALS
from sheaf.model.record import Record

_NUMBER = re.compile(r"\d{1,9}")
_RANGE = re.compile(r"(?:^|,)[^\d,]*(\d{1,9})[a-z]?(?:[- ]+[a-z]?(\d{1,9}))?")
_HEADLESS = re.compile(r"\D+-\d+")  # Ovid may put a piece of the issue for the first page: `Suppl-61`, `t-8`, `2-8`
_SUPPLEMENT = re.compile(r"sup|^S\d|增|abstr", re.IGNORECASE)
_MEETING_PAGE = re.compile(r"[ASPs]\d|\d+[ASPas]\b|[Aa]bst")
_ARTICLE_NUMBER = re.compile(r"[Ea-r]\d+|\D*\d{5,}")
_LONGEST_ABSTRACT = 2  # pages


class Place(Struct, frozen=True, gc=False):
    volume: str
    issues: frozenset[int]  # both numbers of a double issue, or of an issue's supplement
    in_supplement: bool
    starts: tuple[int, ...]  # the first page, and those on which it is continued
    last_page: int
    is_numbered: bool  # an article number stands in for pages

    @classmethod
    def of(cls, record: Record) -> "Place":
        volume, issues, in_supplement = _numbering(record.volume, record.issue, record.genre)
        starts, last_page, is_numbered, is_of_meeting = _paging(record.pages)
        in_supplement = in_supplement or is_of_meeting or " Conference:" in record.container
        return cls(volume, issues, in_supplement, starts, last_page, is_numbered)

    @property
    def first_page(self) -> int:
        return self.starts[0] if self.starts else 0

    @property
    def length(self) -> int:
        """In pages, or 0 if the last is not known."""
        return self.last_page and self.last_page - self.first_page + 1

    @property
    def is_long(self) -> bool:
        """Too long for a meeting abstract, or for the rest of an article."""
        return self.length > _LONGEST_ABSTRACT

    @property
    def may_be_abstract(self) -> bool:
        """Meeting abstracts stand several to a page, so their place does not tell them apart."""
        return self.in_supplement and not self.is_long


@lru_cache(4096)
def _numbering(volume: str, issue: str, genre: str) -> tuple[str, frozenset[int], bool]:
    number = found[0] if (found := _NUMBER.search(volume)) else NUMERALS.get(volume.lower(), "")
    return number, frozenset(map(int, _NUMBER.findall(issue))), bool(_SUPPLEMENT.search(f"{issue} {volume} {genre}"))


@lru_cache(20_000)
def _paging(pages: str) -> tuple[tuple[int, ...], int, bool, bool]:
    plain = pages.lower().rpartition("pp.")[2]
    ranges = [] if _HEADLESS.fullmatch(plain) else _RANGE.findall(plain)
    starts = tuple([int(start) for start, _ in ranges])
    last = int(ranges[0][1] or 0) if ranges else 0
    is_numbered, is_of_meeting = _ARTICLE_NUMBER.fullmatch(pages), _MEETING_PAGE.match(pages)
    return starts, last if last and last > starts[0] else 0, bool(is_numbered), bool(is_of_meeting)


class Agreement(NamedTuple):
    """1 where they agree, -1 where they differ, and 0 where nothing can be said."""

    volume: int
    issue: int
    first_page: int
    last_page: int
    pages: int  # whether they have any page in common


def compare_places(a: Place, b: Place) -> Agreement:
    first = _first_pages(a, b)
    last = agree(a.last_page, b.last_page) if first or a.last_page == b.last_page else 0
    return Agreement(_volumes(a, b), _issues(a, b), first, last, _nearness(a, b) if first < 0 else first)


def _nearness(a: Place, b: Place) -> int:
    """Of two that begin on different pages. One page off may be a slip, or the next paper."""
    earlier, later = sorted((a, b), key=lambda place: place.first_page)
    if later.first_page < earlier.last_page:
        return 1
    if earlier.first_page < 10 and earlier.last_page and str(later.last_page).endswith(str(earlier.last_page)):
        return 0
    return 0 if later.first_page in (earlier.first_page + 1, earlier.last_page) else -1


def _volumes(a: Place, b: Place) -> int:
    return 0 if has_slipped(a, b) or has_slipped(b, a) else agree(a.volume, b.volume)


def has_slipped(a: Place, b: Place) -> bool:
    """An export may put the number of the issue or supplement where the volume belongs."""
    return a.volume not in ("", b.volume) and not a.issues and int(a.volume) in b.issues


def _issues(a: Place, b: Place) -> int:
    if not a.issues or not b.issues:
        return int(has_slipped(a, b) or has_slipped(b, a))
    if a.issues & b.issues:
        return 1
    # An article number may stand for the issue, and a supplement goes by its own number or by that of its issue.
    slipped = a.first_page in b.issues or b.first_page in a.issues
    return 0 if slipped or (a.in_supplement and b.in_supplement) else -1


def _first_pages(a: Place, b: Place) -> int:
    if not a.starts or not b.starts:
        return 0
    if a.first_page in b.starts or b.first_page in a.starts:
        return 1
    if any(str(x.first_page) == f"{y.first_page}{y.last_page}" for x, y in ((a, b), (b, a))):  # the dash was lost
        return 1
    # A paper that is only online, or not yet in an issue, counts from 1 or has an article number.
    is_as_long = not (a.length and b.length) or abs(a.length - b.length) <= 2 + max(a.length, b.length) // 4
    follows = a.last_page + 1 == b.first_page > 1 or b.last_page + 1 == a.first_page > 1
    is_provisional = (
        1 in (a.first_page, b.first_page) and not follows and (is_as_long or bool(a.volume) != bool(b.volume))
    )
    return 0 if is_provisional or a.is_numbered != b.is_numbered else -1
