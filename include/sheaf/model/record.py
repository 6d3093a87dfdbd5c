"""The one description of a publication that every stage uses. An empty value means "not known"."""

import re
from itertools import compress
from operator import attrgetter
from typing import Literal, NamedTuple

import msgspec

DocumentType = Literal["article", "conference_paper", "thesis", "book", "chapter", "patent", "other"]

_NO_SPACES = re.compile("[々\u3040-\u9fff\uac00-\ud7af\U00020000-\U0003ffff]+")


class Text(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    """A title, abstract or journal name in a further language or script."""

    value: str
    language: str = ""


class Name(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True, gc=False):
    """A person in parts, or a group as `literal`."""

    family: str = ""
    given: str = ""
    suffix: str = ""
    literal: str = ""
    other_names: tuple[str, ...] = ()
    orcid: str = ""
    affiliations: tuple[str, ...] = ()

    def __str__(self) -> str:
        joined = self.family + self.given
        return joined if not (self.literal or joined.isascii()) and _NO_SPACES.fullmatch(joined) else self.inverted

    @property
    def inverted(self) -> str:
        return self.literal or ", ".join(filter(None, (self.family, self.given, self.suffix)))


class Institution(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True, gc=False):
    """An affiliation in parts."""

    name: str = ""
    unit: str = ""
    city: str = ""
    postcode: str = ""
    country: str = ""  # ISO 3166-1
    ror: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.unit, self.city, self.postcode, self.country, self.ror)))


class Grant(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True, gc=False):
    """One award of a funding note."""

    funder: str = ""
    programme: str = ""
    number: str = ""
    ror: str = ""  # the funder's

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.funder, self.programme, self.number, self.ror)))


class Record(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True, gc=False):
    """Dates are ISO 8601 at the precision given: `2020`, `2020-07` or `2020-07-20`."""

    type: DocumentType = "other"
    genre: str = ""  # the provider's own word for the type
    title: str = ""  # with its subtitle
    other_titles: tuple[Text, ...] = ()
    language: str = ""  # ISO 639-1, else 639-3

    authors: tuple[Name, ...] = ()  # of a patent: the inventors
    editors: tuple[Name, ...] = ()
    translators: tuple[Name, ...] = ()
    contributors: tuple[Name, ...] = ()
    affiliations: tuple[str, ...] = ()  # all of them, whether or not tied to an author
    funding: tuple[str, ...] = ()

    date: str = ""
    online_date: str = ""

    container: str = ""  # the journal, or the parent volume of a paper or chapter
    other_containers: tuple[Text, ...] = ()
    section: str = ""  # the journal's column
    volume: str = ""
    issue: str = ""
    pages: str = ""
    page_count: str = ""

    conference: str = ""
    conference_date: str = ""
    conference_place: str = ""

    degree: str = ""
    institution: str = ""  # grants the degree
    discipline: str = ""
    supervisors: tuple[Name, ...] = ()

    responsibility: str = ""  # the statement on a book's title page
    publisher: str = ""
    place: str = ""
    edition: str = ""
    series: str = ""
    price: str = ""
    physical_description: str = ""

    patent_number: str = ""
    application_number: str = ""
    application_date: str = ""
    applicants: tuple[str, ...] = ()
    region: str = ""
    patent_category: str = ""
    claims: str = ""

    doi: str = ""
    pmid: str = ""
    issn: tuple[str, ...] = ()
    isbn: tuple[str, ...] = ()  # as ISBN-13
    cn: str = ""  # China's serial number
    urls: tuple[str, ...] = ()

    abstract: str = ""
    other_abstracts: tuple[Text, ...] = ()
    keywords: tuple[str, ...] = ()
    classification: tuple[str, ...] = ()

    # Worked out from `affiliations`, `funding`, `keywords` and `classification`. No format fills them.
    institutions: tuple[Institution, ...] = ()
    grants: tuple[Grant, ...] = ()
    topics: tuple[str, ...] = ()
    disciplines: tuple[str, ...] = ()

    extra: dict[str, tuple[str, ...]] = {}  # what has no place above, under the provider's own tags
    unparsed: dict[str, tuple[str, ...]] = {}  # what has a place but is not valid there, such as a mistyped ISSN

    @property
    def year(self) -> int | None:
        date = self.date or self.online_date
        return int(date[:4]) if date else None

    @property
    def filled(self) -> list[str]:
        """The names of the descriptive and normalised fields that have a value."""
        return list(compress(_FILLABLE, _fillable(self)))


class Placing(msgspec.Struct, frozen=True, gc=False):
    """The part of a record that says in which issue of which journal it is."""

    container: str = ""
    issn: tuple[str, ...] = ()
    date: str = ""
    volume: str = ""
    issue: str = ""


FIELDS: tuple[str, ...] = Record.__struct_fields__
NORMALISED_FIELDS = ("institutions", "grants", "topics", "disciplines")
DESCRIPTIVE_FIELDS = tuple(
    field for field in FIELDS if field not in {"type", "genre", "extra", "unparsed", *NORMALISED_FIELDS}
)
_FILLABLE = (*DESCRIPTIVE_FIELDS, *NORMALISED_FIELDS)
_fillable = attrgetter(*_FILLABLE)
PEOPLE = ("authors", "editors", "translators", "contributors", "supervisors")
PARALLEL = {"title": "other_titles", "abstract": "other_abstracts", "container": "other_containers"}


class RecordKey(NamedTuple):
    """Names a record the same way in any warehouse, so it can break ties without regard to order of arrival."""

    source: str
    source_id: str

    def __str__(self) -> str:
        return f"{self.source}:{self.source_id}"


def texts(record: Record, field: str) -> list[str]:
    """A field's values as plain text."""
    return as_texts(getattr(record, field))


def as_texts(value: object) -> list[str]:
    values = value if isinstance(value, tuple) else [value]
    return [one.value if isinstance(one, Text) else str(one) for one in values if one]
