"""What fusion gains over simply keeping the best record."""

from collections.abc import Callable, Iterable
from typing import Literal

from sheaf.clean.text import fold
from sheaf.model.record import DESCRIPTIVE_FIELDS, Record, texts

Change = Literal["improved", "unchanged", "degraded"]
Merit = Callable[[Record], float]


def change(fused: Record, records: Iterable[Record], merit: Merit) -> Change:
    gain = round(merit(fused) - max(map(merit, records)), 6)
    return "improved" if gain > 0 else "degraded" if gain < 0 else "unchanged"


def completeness(record: Record) -> float:
    return sum(bool(getattr(record, field)) for field in DESCRIPTIVE_FIELDS)


def likeness_to(truth: Record) -> Merit:
    """A point for each field that is right, and of a list the share of its items that are there."""
    wanted = {field: items for field in DESCRIPTIVE_FIELDS if (items := _items(truth, field))}
    return lambda record: sum(len(items & _items(record, field)) / len(items) for field, items in wanted.items())


def _items(record: Record, field: str) -> set[str]:
    # Providers make up a month and a day.
    return set(map(fold, [record.date[:4]] if field == "date" else texts(record, field))) - {""}
