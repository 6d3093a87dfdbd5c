"""What fusion gains over simply keeping the best record."""

from collections.abc import Callable, Iterable
from typing import Literal

from sheaf.model.record import DESCRIPTIVE_FIELDS, Record

Change = Literal["improved", "unchanged", "degraded"]
Merit = Callable[[Record], float]


def change(fused: Record, records: Iterable[Record], merit: Merit) -> Change:
    gain = round(merit(fused) - max(map(merit, records)), 6)
    return "improved" if gain > 0 else "degraded" if gain < 0 else "unchanged"


def completeness(record: Record) -> float:
    return sum(bool(getattr(record, field)) for field in DESCRIPTIVE_FIELDS)
