"""JSON objects whose keys are named like the columns of a table. Sheaf's own JSON Lines are of this kind."""

import re
from collections.abc import Iterator
from typing import Any

from sheaf.clean.vocabulary import document_type
from sheaf.formats.document import Document
from sheaf.formats.json.outline import record_keys
from sheaf.formats.json.paths import by_bare_key, listed, string_at, strings_at, texts_in
from sheaf.formats.json.people import add_people
from sheaf.formats.json.stream import objects
from sheaf.formats.tables.cells import add_cell, field_in
from sheaf.formats.tables.columns import SPARE, Column, columns_of, has_title
from sheaf.model.entry import Entry
from sheaf.model.record import FIELDS, PEOPLE

_DEEPEST = 4
_DATES = {"date", "year", "online_date", "conference_date", "application_date"}
# What an inner object such as `journal` or `identifiers` can say of the publication, and not only of itself.
_INNER = {"doi", "pmid", "isbn", "issn", "volume", "issue", "pages", "first_page", "last_page", "publisher", "place"}
_INNER |= {"year"}
# Where OpenAlex, Europe PMC and DOAJ have what no key at the top names.
_DEEP = {
    "primary_location.source.display_name": "container",
    "primary_location.source.issn": "issn",
    "journalInfo.journal.title": "container",
    "journalInfo.journal.issn": "issn",
    "identifier.id": "identifiers",
}
_BOOKKEEPING = ("status", "work_id", "warnings", "quarantine", "members", "provenance", "related", "changed_at")
_LANGUAGE_TAG = re.compile(r"(?!id)[a-z]{2}(?:[-_][A-Za-z]{2,4})?")


class Keyed:
    def recognises(self, head: str) -> bool:
        return has_title(columns_of(record_keys(head)))

    def read(self, document: Document) -> Iterator[Entry]:
        for entry in objects(document):
            if not entry.error:
                fill(entry, entry.node)
            yield entry


def fill(entry: Entry, node: dict[str, Any]) -> None:
    values = _without_our_own(entry, node)
    inner = []
    for column in columns_of(tuple(values)):
        value = values.get(column.name)
        add_value(entry, column, value)
        if isinstance(value, dict) and column.field in (None, "container", "source", "identifiers", "publisher", "id"):
            inner.append((column, value))
    for column, value in inner:
        _add_inner(entry, column, value)
    for path, field in _DEEP.items():
        for text in () if field in entry.fields else strings_at(node, path):
            entry.extra.pop(path, None)
            entry.add(field, path, text)
    for name, texts in _as_object(node.get("unparsed")).items():  # last, so that they displace nothing
        for text in texts_in(texts):
            entry.add(name if name in FIELDS else None, name, text)


def add_value(entry: Entry, column: Column, value: Any) -> None:
    field = field_in(entry, column)
    if field in PEOPLE:
        add_people(entry, field, value)
    elif field is None:
        _add_extra(entry, column.name, value, 0)
    elif field == "source" and isinstance(value, dict):  # a journal, and not a database
        add_value(entry, column._replace(field="container", rank=SPARE), value)
    elif field != "references":
        for item in [value] if field in _DATES else listed(value):
            for text, language in _texts(field, item):
                add_cell(entry, field, column, text)
                if language:
                    entry.languages[text] = language


def _date_in(value: Any) -> str:
    """From text, `[2019, 3]`, CSL's `date-parts`, or an object with `year`, `month` and `day`."""
    if not isinstance(value, dict):
        items = listed(value)
        if items and not all(isinstance(item, int) for item in items):
            return _date_in(items[0]) if isinstance(items[0], dict) else str(items[0])
        return "-".join(map(str, items[:3]))
    named = by_bare_key(value)
    ends = named.get("dateparts")
    start = ends[0] if isinstance(ends, list) and ends and isinstance(ends[0], list) else ends
    parts = texts_in(start) or [string_at(named, part) for part in ("year", "month", "day")]
    written = (string_at(named, key) for key in ("raw", "literal", "date", "value"))
    return "-".join(filter(None, parts[:3])) or next(filter(None, written), "")


def _texts(field: str, item: Any) -> list[tuple[str, str]]:
    """Each with the language that it declares."""
    if field in _DATES:
        return [(_date_in(item), "")]
    if not isinstance(item, dict):
        return [(text, "") for text in texts_in(item)]
    if all(map(_LANGUAGE_TAG.fullmatch, item)):
        return [(text, language) for language, value in item.items() for text in texts_in(value)]
    named = by_bare_key(item)
    language = string_at(named, "language") or string_at(named, "lang")
    again = [item.get(column.name) for column in columns_of(tuple(item)) if column.field == field]
    texts = texts_in(item) or texts_in(again)  # `{"keyword": […]}` under `keywords`
    return [(text, language) for text in texts]


def _add_inner(entry: Entry, outer: Column, node: dict[str, Any]) -> None:
    for column in columns_of(tuple(node)):
        if column.field in _INNER and column.field not in entry.fields:
            entry.extra.pop(f"{outer.name}.{column.name}", None)
            add_value(entry, column, node.get(column.name))


def _add_extra(entry: Entry, tag: str, value: Any, depth: int) -> None:
    for item in listed(value):
        if not isinstance(item, dict):
            entry.add(None, tag, str(item))
        elif depth < _DEEPEST and not tag.endswith("inverted_index"):  # that has a key for each word
            for key, inner in item.items():
                _add_extra(entry, f"{tag}.{key}", inner, depth + 1)


def _without_our_own(entry: Entry, node: dict[str, Any]) -> dict[str, Any]:
    """Takes in what only Sheaf's exports have, and gives the rest."""
    values = dict(node)
    if "changed_at" in node and node.get("status") in ("merged", "withdrawn"):
        entry.deleted = True
        return {"id": node.get("id")}
    if "source_id" in node or "provenance" in node:
        entry.deleted = node.get("status") == "deleted"
        for key in _BOOKKEEPING:
            values.pop(key, None)
        genre, kind = string_at(node, "genre"), string_at(node, "type")
        if kind == "other" or document_type(genre) == kind:
            del values["type"]
        entry.add("type", "genre", genre)
        values.pop("genre", None)
        if "date" in node or "online_date" in node:
            values.pop("year", None)
    if isinstance(node.get("unparsed"), dict):
        del values["unparsed"]
    if isinstance(node.get("extra"), dict):
        for tag, value in values.pop("extra").items():
            _add_extra(entry, tag, value, 0)
    return values


def _as_object(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


FORMAT = Keyed()
