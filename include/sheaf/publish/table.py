"""CSV, with lists parted by semicolons."""

import csv
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import TextIO

from sheaf.formats.tables.cells import FORMULA
from sheaf.model.record import DESCRIPTIVE_FIELDS, NORMALISED_FIELDS, texts
from sheaf.publish.items import Item
from sheaf.publish.markup import plain

COLUMNS = ("type", "year", *DESCRIPTIVE_FIELDS, *NORMALISED_FIELDS)
_ABOUT = ("source", "source_id", "status", "work_id", "changed_at", "target_id", "members")


def write(items: Iterable[Item], out: TextIO, about: Sequence[str]) -> None:
    shown = [name for name in _ABOUT if name in about]
    write_rows(chain([["id", *shown, *COLUMNS]], (_row(item, shown) for item in items)), out)


def write_rows(rows: Iterable[Iterable[object]], out: TextIO) -> None:
    """An apostrophe keeps a cell that a spreadsheet would run as text."""
    cells = (("" if cell is None else plain(str(cell)) for cell in row) for row in rows)
    csv.writer(out).writerows(["'" + cell if FORMULA.match(cell) else cell for cell in row] for row in cells)


def _row(item: Item, about: list[str]) -> list[object]:
    members = "; ".join(":".join(key.values()) for key in item.about.get("members", ()))
    facts = item.about | {"members": members}
    described = ("" if item.is_retired else "; ".join(texts(item.record, field)) for field in COLUMNS)
    return [item.id, *map(facts.get, about), *described]
