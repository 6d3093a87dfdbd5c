"""RIS, for reference managers."""

from collections.abc import Iterable, Iterator
from typing import TextIO

from sheaf.model.record import NORMALISED_FIELDS, Name, Record, texts
from sheaf.publish.items import Item
from sheaf.publish.markup import plain

TYPES = {
    "article": "JOUR",
    "conference_paper": "CPAPER",
    "thesis": "THES",
    "book": "BOOK",
    "chapter": "CHAP",
    "patent": "PAT",
    "other": "GEN",
}
TAGS = {
    "TI": ["title"],
    "TT": ["other_titles"],
    "AU": ["authors"],
    "ED": ["editors"],
    "A2": ["applicants"],
    "A3": ["supervisors"],
    "A4": ["translators"],
    "AD": ["affiliations"],
    "PY": ["year"],
    "T3": ["series"],
    "VL": ["volume"],
    "IS": ["issue"],
    "ET": ["edition"],
    "M3": ["degree", "patent_category"],
    "M1": ["application_number"],
    "PB": ["institution", "publisher"],
    "CY": ["conference_place", "place", "region"],
    "SN": ["patent_number", "issn", "isbn"],
    "DO": ["doi"],
    "UR": ["urls"],
    "LA": ["language"],
    "KW": ["keywords"],
    "AB": ["abstract"],
}


def write(items: Iterable[Item], out: TextIO) -> None:
    for item in items:
        if item.citable:
            out.writelines(f"{tag}  - {plain(value)}\n" for tag, value in _lines(item) if value)
            out.write("ER  - \n\n")


def _lines(item: Item) -> Iterator[tuple[str, str]]:
    record = item.record
    yield "TY", TYPES[record.type]
    yield "ID", item.id
    for tag, fields in TAGS.items():
        yield from ((tag, text) for field in fields for text in _texts(record, field))
    if record.type == "conference_paper" and record.conference:  # in any other type, T2 is read as the container
        yield from (("C3", record.container), ("T2", record.conference))
    else:
        yield "T2", record.container
    yield "DA", record.date.replace("-", "/") if "-" in record.date else ""
    first, _, last = (record.pages or (record.page_count if record.type in ("book", "thesis") else "")).partition("-")
    yield from (("SP", first), ("EP", last))
    for field in NORMALISED_FIELDS:  # RIS has no tags for them
        if values := texts(record, field):
            yield "N1", f"{field.capitalize()}: {'; '.join(values)}"


def _texts(record: Record, field: str) -> list[str]:
    """RIS parts every name by a comma, a CJK one too. One at the end keeps the words of a group together."""
    value = getattr(record, field)
    if isinstance(value, tuple) and value and isinstance(value[0], Name):
        return [name.inverted + "," * (" " in name.literal) for name in value]
    return texts(record, field)
