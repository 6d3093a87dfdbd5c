"""Facts that no likeness can outweigh."""

import math
from collections.abc import Iterator
from enum import StrEnum

from sheaf.match.agreement import agree, meet
from sheaf.match.books import editions_agree, extents_agree
from sheaf.match.pair import DISTINCTIVE, Pair
from sheaf.match.venues import DIFFERENT, SAME, years_in

# Providers disagree on whether a paper in a series of proceedings is an article, a conference paper or a chapter.
_PAPERS = {"article", "conference_paper", "chapter"}


class Conflict(StrEnum):
    TYPES = "types differ"
    NOTICE = "one is a notice about the other"
    PREPRINT = "one is a preprint"
    PARTS = "parts differ"
    DEGREES = "degrees differ"

    DOIS = "DOIs differ"
    PMIDS = "PMIDs differ"
    PATENTS = "patent numbers differ"
    NO_PATENT = "no patent number to compare"

    YEARS = "years differ"
    ANNUAL = "a year apart, and neither is in a volume"
    VOLUMES = "volumes differ"
    ISSUES = "issues differ"
    PAGES = "pages differ"

    VENUES = "venues differ"
    KINDS = "a journal, a meeting or a report against another of these"
    MEETINGS = "meetings differ"
    MEETING_YEARS = "meetings of different years"
    ABSTRACT = "one is a meeting abstract"
    PERHAPS_ABSTRACT = "one may be a meeting abstract"

    MEDIA = "media differ"
    EDITIONS = "editions differ"
    BOOK_VOLUMES = "volume numbers differ"
    ISBNS = "ISBNs differ"
    PRINTINGS = "the same ISBN in different years"
    EXTENTS = "numbers of pages differ"

    TITLES = "titles differ"
    WORDING = "each title has a word of its own"
    COMMON = "the title may recur, and nothing places them in one issue"
    NO_TITLE = "no title to compare, and nothing places them in one issue"
    NUMBERS = "numbers in the titles differ"
    AUTHORS = "authors differ"


# These may be a provider's slip, so a pair that has nothing else against it goes to review.
REVIEWABLE = {
    *(Conflict.DOIS, Conflict.NO_PATENT, Conflict.ISSUES, Conflict.VENUES, Conflict.MEETING_YEARS),
    *(Conflict.PERHAPS_ABSTRACT, Conflict.PRINTINGS, Conflict.WORDING, Conflict.AUTHORS),
    *(Conflict.COMMON, Conflict.NO_TITLE, Conflict.ANNUAL),
}


def conflict(pair: Pair) -> Conflict | None:
    """Why two records cannot be one publication, if they cannot."""
    return next(conflicts(pair), None)


def conflicts(pair: Pair) -> Iterator[Conflict]:
    if len(pair.types - {"other"}) > 1 and not pair.types <= _PAPERS:
        yield Conflict.TYPES
    yield from _versions(pair)
    yield from _identifiers(pair)
    if pair.kind == "book":
        yield from _books(pair)
    elif not pair.is_identified:
        yield from _citations(pair)
        yield from _meetings(pair)
        yield from _venues(pair)
    if not pair.is_identified:
        yield from _titles(pair)
        yield from _authors(pair)


def _versions(pair: Pair) -> Iterator[Conflict]:
    a, b = pair.a, pair.b
    if a.notice != b.notice and not (pair.pmid > 0 or (pair.doi > 0 and pair.on_same_page)):  # it may quote the DOI
        yield Conflict.NOTICE
    if a.is_preprint != b.is_preprint and pair.doi <= 0:
        yield Conflict.PREPRINT
    if (a.marks or {"1"}) != (b.marks or {"1"}) and not _has_lost_its_mark(pair):  # a first part often has none
        yield Conflict.PARTS
    if agree(a.degree, b.degree) < 0:
        yield Conflict.DEGREES


def _has_lost_its_mark(pair: Pair) -> bool:
    """A title may be cut short, have its number in a field of its own, or have it run into a word."""
    a, b, titles = pair.a, pair.b, pair.titles
    if a.marks and b.marks:
        return False
    marks = a.marks | b.marks
    if pair.is_identified or pair.on_same_page or marks & (a.edition.volumes | b.edition.volumes):
        return True
    if pair.kind == "book" or not titles or titles.ours != titles.theirs:
        return False
    return marks <= set(filter(str.isdecimal, titles.ours))


def _identifiers(pair: Pair) -> Iterator[Conflict]:
    if pair.doi < 0:
        yield Conflict.DOIS
    if pair.pmid < 0:
        yield Conflict.PMIDS
    ours, theirs = pair.a.patent, pair.b.patent
    if pair.patent < 0 or agree(ours.office, theirs.office) < 0 or agree(ours.series, theirs.series) < 0:
        yield Conflict.PATENTS
    elif pair.kind == "patent" and not pair.patent:  # one applicant often files several under one title
        yield Conflict.NO_PATENT


def _citations(pair: Pair) -> Iterator[Conflict]:
    """One wrong number is forgiven where the others put both records in the same place."""
    place, apart = pair.place, pair.years_apart or 0
    is_placed = pair.on_same_page and (pair.has_same_title or place.last_page > 0)
    # One year apart is online first, and in print the next.
    if apart > 1 and not (place.volume > 0 and (place.issue > 0 or place.pages > 0)) and place.last_page <= 0:
        yield Conflict.YEARS
    elif apart and pair.kind == "article" and not any(one.place.volume or one.place.starts for one in (pair.a, pair.b)):
        yield Conflict.ANNUAL
    if place.volume < 0 and not (is_placed and not apart and (pair.venue != DIFFERENT or pair.is_pinned)):
        yield Conflict.VOLUMES
    if place.issue < 0 and not (is_placed and not apart):
        yield Conflict.ISSUES
    if pair.on_other_pages:
        yield Conflict.PAGES


def _meetings(pair: Pair) -> Iterator[Conflict]:
    a, b, place = pair.a, pair.b, pair.place
    if a.place.in_supplement != b.place.in_supplement and pair.has_abstract and place.pages <= 0:
        if a.place.is_long or b.place.is_long:
            yield Conflict.ABSTRACT
        elif place.volume <= 0 and place.issue <= 0 and (a.place.volume or b.place.volume):
            yield Conflict.PERHAPS_ABSTRACT
    if a.venue_kind == b.venue_kind == "meeting":
        if meet(years_in(a.venues[0]), years_in(b.venues[0])) < 0:
            yield Conflict.MEETINGS
        elif pair.years_apart and not _is_past_page_one(pair):  # proceedings may appear late, but meetings recur
            yield Conflict.MEETING_YEARS


def _venues(pair: Pair) -> Iterator[Conflict]:
    """Providers name one venue in many ways, so a name counts only where no number agrees."""
    in_same_volume = pair.place.volume > 0 and int(pair.a.place.volume) > 3  # a lower number may be a supplement's
    if in_same_volume or pair.on_same_page or pair.venue == SAME:
        return
    if agree(pair.a.venue_kind, pair.b.venue_kind) < 0:
        yield Conflict.KINDS
    elif pair.venue == DIFFERENT:
        yield Conflict.VENUES


def _books(pair: Pair) -> Iterator[Conflict]:
    a, b = pair.a.edition, pair.b.edition
    if agree(a.medium, b.medium) < 0:
        yield Conflict.MEDIA
    if editions_agree(a, b) < 0:
        yield Conflict.EDITIONS
    if meet(a.volumes, b.volumes) < 0:
        yield Conflict.BOOK_VOLUMES
    if pair.doi > 0:
        return
    if pair.isbn < 0:
        yield Conflict.ISBNS
    if pair.years_apart:
        yield Conflict.PRINTINGS if pair.isbn > 0 else Conflict.YEARS
    if extents_agree(a, b) < 0 and pair.isbn <= 0:
        yield Conflict.EXTENTS


def _titles(pair: Pair) -> Iterator[Conflict]:
    is_placed = not pair.has_abstract and (pair.on_same_page or pair.is_one_isbn)
    if not (titles := pair.titles):
        if not (pair.on_same_page or is_placed or pair.in_same_issue):
            yield Conflict.NO_TITLE
        return
    # In one place, even titles in two languages may be those of one paper.
    most_swapped = 1 if pair.has_abstract else math.inf if is_placed or pair.in_same_issue else 2
    if titles.other_numbers and not (_is_past_page_one(pair) and pair.place.last_page > 0):
        yield Conflict.NUMBERS
    elif titles.swapped > most_swapped:
        yield Conflict.TITLES
    elif 0 < titles.swapped <= 2 and titles.added <= 1 and titles.shared >= 2 and not is_placed:
        yield Conflict.WORDING  # "in men" and "in women"
    elif titles.swapped > titles.shared and pair.kind == "book":  # publishers use an ISBN again
        yield Conflict.WORDING
    elif titles.shared < DISTINCTIVE and pair.kind == "article" and max(pair.place.issue, pair.place.first_page) <= 0:
        yield Conflict.COMMON


def _authors(pair: Pair) -> Iterator[Conflict]:
    if not pair.people or pair.people.common >= 1 or pair.is_pinned or pair.is_one_isbn:
        return
    if pair.place.first_page > 0:
        if not pair.people.common:  # letters about one article share its title, and a page
            yield Conflict.AUTHORS
    elif not pair.in_same_issue:
        yield Conflict.AUTHORS


def _is_past_page_one(pair: Pair) -> bool:
    """On one page, and not the one on which each volume of a series has much the same item."""
    return pair.on_same_page and min(pair.a.place.first_page, pair.b.place.first_page) > 1
