"""MARC-in-JSON, as pymarc, Koha and FOLIO write it: a leader, and a list of objects with one tag each."""

from collections.abc import Iterator
from typing import Any

from sheaf.formats.document import Document
from sheaf.formats.json.outline import Path, is_json, outline_of
from sheaf.formats.json.paths import nodes_at, string_at
from sheaf.formats.json.stream import objects
from sheaf.formats.marc.entries import filled
from sheaf.formats.marc.record import Field, MarcRecord
from sheaf.model.entry import Entry


class MarcJson:
    def recognises(self, head: str) -> bool:
        return is_json(head) and _path(head) is not None

    def read(self, document: Document) -> Iterator[Entry]:
        for entry in objects(document, ".".join(_path(document.head) or ())):
            fields = (_field(tag, content) for tag, content in _pairs(entry.node, "fields"))
            yield entry if entry.error else filled(entry, MarcRecord(string_at(entry.node, "leader"), fields))


def _path(head: str) -> Path | None:
    return next((path for path, keys in outline_of(head).keys.items() if keys.keys() >= {"leader", "fields"}), None)


def _pairs(node: Any, key: str) -> list[tuple[str, Any]]:
    return [pair for item in nodes_at(node, key) if isinstance(item, dict) for pair in item.items() if pair[1]]


def _field(tag: str, content: Any) -> Field:
    if not isinstance(content, dict):
        return Field(tag, "  ", [("", str(content))])
    indicators = (string_at(content, "ind1") or " ") + (string_at(content, "ind2") or " ")
    subfields = [(code, text) for code, value in _pairs(content, "subfields") if (text := str(value).strip())]
    return Field(tag, indicators, subfields)


FORMAT = MarcJson()
