"""A record as the matcher sees it: folded once, compared many times."""

import re
from functools import cached_property, lru_cache
from typing import NamedTuple

from sheaf.clean.books import count_pages
from sheaf.clean.identifiers import clean_doi
from sheaf.clean.text import narrow, unique
from sheaf.clean.vocabulary import degree_level
from sheaf.match import marks
from sheaf.match.books import NO_EDITION, Edition
from sheaf.match.people import Person, somebody
from sheaf.match.places import Place
from sheaf.match.titles import Title
from sheaf.match.venues import kind_of
from sheaf.model.record import Record, as_texts

_AUTHORS_COMPARED = 30
_PATENT = re.compile(r"([A-Z]{2}|)-?(.*?\d)-?(?:([A-Z])\d?)?")  # the kind code tells an application from its grant
# China and Japan number utility models and designs in series of their own.
_SERIES = dict.fromkeys("ABC", "invention") | dict.fromkeys("UY", "utility model") | dict.fromkeys("SD", "design")
_PREPRINT = re.compile(r"preprint|posted.content|[a-z]r[xχ]iv\b|^corr$|research square|\bssrn\b|预印本", re.IGNORECASE)
_PREPRINT_DOI = re.compile(r"10\.(?:48550/|21203/|20944/|2139/ssrn|26434/|1101/(?:\d{6}$|20\d\d\.))")
_NOTICE_GENRES = {"erratum": "erratum", "published erratum": "erratum", "correction": "erratum"}


class Patent(NamedTuple):
    number: str = ""  # without its office and kind code, which providers leave out at will
    office: str = ""
    series: str = ""
    application: str = ""  # its digits, without the check digit

    @classmethod
    def of(cls, record: Record) -> "Patent":
        found = _PATENT.fullmatch(record.patent_number)
        office, number, kind = found.groups() if found else ("", record.patent_number, "")
        is_granted = office == "ZL"  # a granted Chinese patent goes by its application number, with ZL before it
        application = re.sub(r"\.\w$|\D", "", record.application_number or record.patent_number * is_granted)
        return cls(
            "" if is_granted else number.lstrip("0"), "CN" if is_granted else office, _SERIES.get(kind, ""), application
        )


_NO_PATENT = Patent()


class Profile:
    """What costs most is worked out when it is first asked for, since most pairs are told apart without it."""

    def __init__(self, record: Record) -> None:
        self.record = record
        title, self._is_translation = marks.without_annotations(narrow(record.title))
        self._title, notice = marks.without_notice(title)
        self.notice = notice or _NOTICE_GENRES.get(record.genre.lower(), "")  # erratum or reply
        self.venues = _venues(record)  # of a book the publisher, and of a thesis the university
        self.year = record.year or 0
        self.place = Place.of(record)
        self.edition = Edition.of(record) if record.type == "book" else NO_EDITION
        self.degree = degree_level(record) if record.type == "thesis" else ""
        self.dois = tuple(doi.rstrip("/") for doi in (record.doi, *map(clean_doi, record.extra.get("doi", ()))) if doi)
        self.patent = Patent.of(record) if record.patent_number or record.application_number else _NO_PATENT

    @cached_property
    def titles(self) -> tuple[Title, ...]:
        """Of a notice: the title that it quotes."""
        main, record = self._title, self.record
        others = [*marks.parallel_parts(main), *(marks.without_notice(text.value)[0] for text in record.other_titles)]
        if record.type == "book":  # another catalogue has the number of the volume in a field
            others.append(marks.without_marks(main))
        titles = [Title.of(main, is_translation=self._is_translation), *map(Title.of, others)]
        return unique([title for title in titles if title.folded])

    @cached_property
    def marks(self) -> frozenset[str]:
        """Without the number of the volume, which an editorial may name as it opens it."""
        found, place = marks.serial_marks(self._title), self.place
        return found - {place.volume} if place.issues and len(place.volume) > 1 else found

    @cached_property
    def people(self) -> tuple[Person, ...]:
        return unique(map(somebody, (self.record.authors or self.record.editors)[:_AUTHORS_COMPARED]))

    @cached_property
    def venue_kind(self) -> str:
        record = self.record
        if record.type in ("book", "thesis", "patent"):
            return ""
        if not self.venues:  # an export may call everything an article, but only what stands alone has an extent
            return "report" if record.physical_description or count_pages(record.pages) else ""
        by_type = "meeting" if record.type == "conference_paper" else "journal" if record.type == "article" else ""
        named = kind_of(self.venues[0])
        return by_type if not named or (named == "report" and record.volume and record.issue) else named

    @cached_property
    def is_preprint(self) -> bool:
        """A repository's record that cites the journal describes the published paper."""
        if self.record.doi:
            return _PREPRINT_DOI.match(self.record.doi) is not None
        return _names_preprints(self.record.container or self.record.genre)

    @property
    def is_bare(self) -> bool:
        """Nothing says where it was published."""
        return not (self.venues or self.place.volume or self.place.starts or self.dois or self.record.isbn)


def _venues(record: Record) -> tuple[str, ...]:
    if record.type == "book":
        return unique([record.publisher])
    return unique([record.container, record.conference, record.institution, *as_texts(record.other_containers)])


@lru_cache(4096)
def _names_preprints(text: str) -> bool:
    return _PREPRINT.search(text) is not None
