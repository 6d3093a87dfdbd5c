"""DataCite's JSON: an answer of its REST API, or the attributes of one DOI or more on their own."""

from collections.abc import Iterator
from typing import Any

from sheaf.formats.document import Document
from sheaf.formats.json.outline import Path, is_json, outline_of
from sheaf.formats.json.paths import nodes_at, string_at, strings_at, texts_in
from sheaf.formats.json.stream import objects
from sheaf.formats.xml.datacite import DESCRIPTIONS, add_contributor, mention_of
from sheaf.model.entry import Entry, Mention
from sheaf.model.pull import parse_stamp

FIELDS = {
    "doi": "doi",
    "publicationYear": "year",
    "types.resourceType": "type",
    "types.resourceTypeGeneral": "type",
    "publisher": "publisher",
    "publisher.name": "publisher",
    "language": "language",
    "subjects.subject": "keywords",
    "container.title": "container",
    "container.volume": "volume",
    "container.issue": "issue",
    "container.firstPage": "first_page",
    "container.lastPage": "last_page",
    "url": "urls",
    "version": None,
    "rightsList.rights": None,
}
_PATHS = (("data", "attributes"), ("attributes",), ())


class DataCite:
    def recognises(self, head: str) -> bool:
        return is_json(head) and _path(head) is not None

    def read(self, document: Document) -> Iterator[Entry]:
        for entry in objects(document, ".".join(_path(document.head) or ())):
            if not entry.error:
                _fill(entry, entry.node)
            yield entry


def _path(head: str) -> Path | None:
    keys = outline_of(head).keys
    return next(
        (at for at in _PATHS if "creators" in keys.get(at, ()) and "title" in keys.get((*at, "titles"), ())), None
    )


def _fill(entry: Entry, resource: dict[str, Any]) -> None:
    entry.id, entry.stamp = string_at(resource, "doi").lower(), parse_stamp(string_at(resource, "updated"))
    for path, field in FIELDS.items():
        for value in strings_at(resource, path):
            entry.add(field, path, value)
    for title in sorted(nodes_at(resource, "titles"), key=lambda title: bool(string_at(title, "titleType"))):
        field = "subtitle" if string_at(title, "titleType") == "Subtitle" else "title"
        entry.add(field, "title", string_at(title, "title"), string_at(title, "lang"))
    for date in nodes_at(resource, "dates"):
        kind = string_at(date, "dateType")
        entry.add("date" if kind == "Issued" else None, kind or "date", string_at(date, "date"))
    for text in nodes_at(resource, "descriptions"):
        kind = string_at(text, "descriptionType") or "Abstract"
        entry.add(DESCRIPTIONS.get(kind.lower()), kind, string_at(text, "description"), string_at(text, "lang"))
    for person in nodes_at(resource, "creators"):
        entry.add_name("authors", _mention(person))
    for person in nodes_at(resource, "contributors"):
        add_contributor(entry, string_at(person, "contributorType"), _mention(person))
    for grant in nodes_at(resource, "fundingReferences"):
        entry.add_grant(string_at(grant, "funderName"), strings_at(grant, "awardNumber"))
    if string_at(resource, "container.identifierType") == "ISSN":
        entry.add("issn", "container", string_at(resource, "container.identifier"))


def _mention(person: Any) -> Mention:
    whole, family, given = (string_at(person, key) for key in ("name", "familyName", "givenName"))
    mention = mention_of(whole, family, given, is_group=string_at(person, "nameType") == "Organizational")
    orcids = (each for each in nodes_at(person, "nameIdentifiers") if "orcid" in str(each).lower())
    mention.orcid = string_at(next(orcids, None), "nameIdentifier")
    mention.affiliations = texts_in(nodes_at(person, "affiliation"))
    return mention


FORMAT = DataCite()
