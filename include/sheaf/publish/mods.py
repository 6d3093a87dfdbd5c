"""MODS 3.6, with every descriptive field of a record: https://www.loc.gov/standards/mods/"""

from collections.abc import Iterator

from sheaf.clean.vocabulary import document_type
from sheaf.formats.xml.mods import NOTES
from sheaf.model.record import PARALLEL, Name, Record, Text, texts
from sheaf.publish.markup import Content, Element, element, language, root

NAMESPACE = "http://www.loc.gov/mods/v3"
SCHEMA = "http://www.loc.gov/standards/mods/v3/mods-3-6.xsd"
_ETD = "{http://www.ndltd.org/standards/metadata/etdms/1.0/}"
_ROLES = {
    "authors": "author",
    "editors": "editor",
    "translators": "translator",
    "supervisors": "thesis advisor",
    "contributors": "contributor",
}
_NOTES = {"responsibility": "statement of responsibility", "funding": "funding"} | {field: field for field in NOTES}
_IDENTIFIERS = ("doi", "pmid", "isbn", "cn", "patent_number", "application_number")


def describe(record: Record) -> Element:
    parts = *_titles(record, "title"), *_names(record), *_publication(record), *_contents(record)
    mods = root("mods", NAMESPACE, SCHEMA, {None: NAMESPACE}, *parts)
    mods.set("version", "3.6")
    return mods


def _mods(tag: str, /, *content: Content, **attributes: str) -> Element | None:
    return element(f"{{{NAMESPACE}}}{tag}", *content, **attributes)


def _titles(record: Record, field: str) -> Iterator[Content]:
    yield _mods("titleInfo", _mods("title", getattr(record, field)))
    for text in getattr(record, PARALLEL[field]):
        yield _mods("titleInfo", _mods("title", text.value), type="alternative", **language(text.language))


def _names(record: Record) -> Iterator[Content]:
    for field, role in _ROLES.items():
        for number, name in enumerate(getattr(record, field), 1):
            group = f"{field}{number}" if name.other_names else ""
            kind = "corporate" if name.literal else "personal"
            yield _mods("name", *_name_parts(name), _role(role), type=kind, altRepGroup=group)
            for other in name.other_names:
                yield _mods("name", _mods("namePart", other), _role(role), type=kind, altRepGroup=group)
    if record.institution:
        yield _mods("name", _mods("namePart", record.institution), _role("degree grantor"), type="corporate")
    yield _mods("name", _mods("namePart", record.conference), type="conference")


def _name_parts(name: Name) -> Iterator[Content]:
    for kind, part in (("", name.literal), ("family", name.family), ("given", name.given)):
        yield _mods("namePart", part, type=kind)
    yield _mods("namePart", name.suffix, type="termsOfAddress")
    yield _mods("nameIdentifier", name.orcid, type="orcid")
    yield from (_mods("affiliation", place) for place in name.affiliations)


def _role(term: str) -> Content:
    return _mods("role", _mods("roleTerm", term, type="text"))


def _publication(record: Record) -> Iterator[Content]:
    yield _mods("genre", record.genre if (document_type(record.genre) or record.type) == record.type else "")
    if record.type not in ("other", document_type(record.genre)):
        yield _mods("genre", record.type.replace("_", " "))
    yield _mods(
        "originInfo",
        _mods("place", _mods("placeTerm", record.place, type="text")),
        _mods("publisher", record.publisher),
        _mods("dateIssued", record.date, encoding="w3cdtf"),
        _mods("edition", record.edition),
    )
    yield _mods("physicalDescription", _mods("extent", record.physical_description))
    serials = [_mods("identifier", issn, type="issn") for issn in record.issn]
    if record.container:
        yield _mods("relatedItem", *_titles(record, "container"), *serials, _part(record), type="host")
    else:
        yield from (*serials, _part(record))
    yield _mods("relatedItem", _mods("titleInfo", _mods("title", record.series)), type="series")
    yield from (_mods("identifier", text, type=field) for field in _IDENTIFIERS for text in texts(record, field))
    yield _mods("location", *(_mods("url", url) for url in record.urls))
    degree = element(f"{_ETD}name", record.degree), element(f"{_ETD}discipline", record.discipline)
    yield _mods("extension", element(f"{_ETD}degree", *degree))


def _part(record: Record) -> Content:
    first, _, last = record.pages.partition("-")
    pages = [_mods("list", record.pages)] if "," in record.pages else [_mods("start", first), _mods("end", last)]
    total = record.page_count if record.page_count.isascii() and record.page_count.isdecimal() else ""
    return _mods(
        "part",
        _mods("detail", _mods("number", record.volume), type="volume"),
        _mods("detail", _mods("number", record.issue), type="issue"),
        _mods("extent", *pages, unit="pages"),
        _mods("extent", _mods("total", total.lstrip("0")), unit="pages"),  # the schema takes a positive number only
    )


def _contents(record: Record) -> Iterator[Content]:
    yield _mods("language", _mods("languageTerm", record.language, type="code", authority="rfc5646"))
    for text in (Text(record.abstract), *record.other_abstracts):
        yield _mods("abstract", text.value, **language(text.language))
    yield from (_mods("subject", _mods("topic", word)) for word in record.keywords)
    yield from (_mods("classification", code) for code in record.classification)
    yield from (_mods("note", text, type=kind) for field, kind in _NOTES.items() for text in texts(record, field))
