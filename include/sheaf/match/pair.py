"""Two records side by side, compared aspect by aspect."""

from collections.abc import Collection
from functools import cached_property
from typing import Literal

from rapidfuzz import fuzz

from sheaf.match.agreement import agree, meet
from sheaf.match.people import Overlap, overlap
from sheaf.match.places import compare_places
from sheaf.match.profile import Profile
from sheaf.match.titles import Likeness, compare_titles
from sheaf.match.venues import SAME, compare_venues

Kind = Literal["article", "conference_paper", "thesis", "book", "patent"]

# JSTOR and Wanfang register DOIs of their own for papers that have one from their publisher.
_SECOND_REGISTRARS = ("10.2307/", "10.3969/")
DISTINCTIVE = 3  # words; a title with fewer may well recur


class Pair:
    """Nothing here depends on which of the two comes first."""

    def __init__(self, a: Profile, b: Profile) -> None:
        x, y = a.record, b.record
        self.a, self.b = a, b
        self.types = {x.type, y.type}
        self.kind = _kind(self.types, a, b)
        self.place = compare_places(a.place, b.place)
        self.years_apart = abs(a.year - b.year) if a.year and b.year else None
        self.doi, self.pmid, self.isbn = _dois(a, b), agree(x.pmid, y.pmid), meet(x.isbn, y.isbn)
        # One application can be published under two numbers.
        application = agree(a.patent.application, b.patent.application)
        self.patent = 1 if application > 0 else agree(a.patent.number, b.patent.number) or application
        self.is_identified = self.pmid > 0 or self.patent > 0 or (self.doi > 0 and self._title_supports_doi())

    # Words take the longest to compare, and numbers settle most pairs.

    @cached_property
    def titles(self) -> Likeness | None:
        return compare_titles(self.a.titles, self.b.titles)

    @cached_property
    def people(self) -> Overlap | None:
        return overlap(self.a.people, self.b.people)

    @cached_property
    def venue(self) -> float:
        x, y = self.a.record, self.b.record
        is_one_serial = meet(x.issn, y.issn) > 0 or agree(x.cn, y.cn) > 0
        return SAME if is_one_serial and "book" not in self.types else compare_venues(self.a.venues, self.b.venues)

    def _title_supports_doi(self) -> bool:
        """Whole volumes and supplements share one."""
        is_other_part = self.place.pages < 0 and not (self.has_same_title and self.titles and self.titles.is_same)
        return not (self.titles and self.titles.swapped) and not is_other_part

    @property
    def has_same_title(self) -> bool:
        """And one that is unlikely to recur."""
        return self.titles is not None and not self.titles.swapped and self.titles.shared >= DISTINCTIVE

    @property
    def has_abstract(self) -> bool:
        """Meeting abstracts share their page, and often their DOI, with their neighbours."""
        return self.a.place.may_be_abstract or self.b.place.may_be_abstract

    @property
    def in_same_issue(self) -> bool:
        return self.place.volume > 0 and self.place.issue > 0 and self.place.pages >= 0

    @property
    def are_long(self) -> bool:
        return self.a.place.is_long and self.b.place.is_long

    @property
    def is_one_isbn(self) -> bool:
        """Of two books. Chapters share theirs."""
        return self.kind == "book" and self.isbn > 0

    @property
    def is_pinned(self) -> bool:
        """On one run of pages, too long to be shared with another paper."""
        return self.are_long and self.place.first_page > 0 and self.place.last_page > 0

    @property
    def may_be_continued(self) -> bool:
        """The rest of an article, on a later page of its issue, is often listed on its own."""
        in_same_volume = self.place.volume > 0 or (self.place.volume == 0 and self.years_apart == 0)
        may_be_rest = in_same_volume and self.place.issue > 0 and not (self.has_abstract or self.are_long)
        return may_be_rest and self.has_same_title

    @property
    def on_other_pages(self) -> bool:
        return self.place.pages < 0 and self.kind != "book" and not (self.is_identified or self.may_be_continued)

    @property
    def on_same_page(self) -> bool:
        """Every volume has a page 1, so that alone says little."""
        is_telling = max(self.a.place.first_page, self.b.place.first_page) > 1 or self.place.last_page > 0
        return self.place.first_page > 0 and is_telling


def is_plausible(pair: Pair) -> bool:
    """A quick look. Most candidates share just an author, a page or the start of a title, and need no closer one."""
    return look_alike(pair) or (share_a_place(pair) and (not pair.people or pair.people.common > 0))


def look_alike(pair: Pair) -> bool:
    """By their titles or identifiers. So do two whose titles cannot be compared at a glance."""
    a, b = pair.a, pair.b
    if len(a.titles) != 1 or len(b.titles) != 1:
        return True
    (x,), (y,) = a.titles, b.titles
    ours, theirs = set(x.words), set(y.words)
    return (
        2 * len(ours & theirs) >= min(len(ours), len(theirs))
        or (x.cjk != y.cjk or x.is_translation or y.is_translation)
        or max(pair.doi, pair.isbn, pair.pmid) > 0
        or pair.types == {"patent"}
        or fuzz.ratio(x.folded, y.folded, score_cutoff=70) > 0
    )


def share_a_place(pair: Pair) -> bool:
    a, b = pair.a.place, pair.b.place
    return agree(a.first_page, b.first_page) > 0 or (agree(a.volume, b.volume) > 0 and meet(a.issues, b.issues) > 0)


def _kind(types: Collection[str], a: Profile, b: Profile) -> Kind:
    """Whose model judges the pair."""
    for kind in ("patent", "thesis", "book"):
        if kind in types:
            return kind
    is_meeting = "conference_paper" in types or "chapter" in types or "meeting" in (a.venue_kind, b.venue_kind)
    return "conference_paper" if is_meeting else "article"


def _dois(a: Profile, b: Profile) -> int:
    verdict, x, y = meet(a.dois, b.dois), a.record.doi, b.record.doi
    return 0 if verdict < 0 and any(x.startswith(own) != y.startswith(own) for own in _SECOND_REGISTRARS) else verdict
