"""Some records of one provider, column by column."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median

from sheaf.clean.text import has_cjk, tidy
from sheaf.model.record import DESCRIPTIVE_FIELDS, Record, Text

ROWS = 1000  # of each file
_EXAMINED = 300
_LONGEST = 2000


@dataclass(eq=False)
class Column:
    """A column of a table, or all that stands at one path in JSON or XML."""

    path: str  # as a `mapping` writes it; empty under a header cell that is empty
    name: str  # the part of the path that says what it holds
    cells: list[str]  # one for each record
    meaning: str = ""  # where that is known already

    @cached_property
    def values(self) -> list[str]:
        """The cells that are filled, spread over the whole sample."""
        filled = list(filter(None, self.cells))
        return filled[:: -(-len(filled) // _EXAMINED) or 1]

    @cached_property
    def fill(self) -> float:
        return sum(map(bool, self.cells)) / len(self.cells)

    @cached_property
    def variety(self) -> float:
        """The share of values that are different."""
        return len(set(self.values)) / max(len(self.values), 1)

    @cached_property
    def length(self) -> float:
        """Of a usual value."""
        return median(map(length_of, self.values)) if self.values else 0

    @property
    def label(self) -> str:
        return self.path or self.name


@dataclass(eq=False)
class Sample:
    name: str
    columns: list[Column]
    records: str = ""  # where the records are, if a `mapping` has to say so
    format: str = ""  # a built-in one that reads it with no mapping
    headers: tuple[str, ...] = ()  # those that the built-in reader will go by, even under a mapping
    notes: list[str] = field(default_factory=list)

    @property
    def size(self) -> int:
        return len(self.columns[0].cells)


def length_of(value: str) -> float:
    """In Latin letters. A CJK character says as much as two or three."""
    return len(value) * (2.5 if has_cjk(value) else 1)


def cell_of(values: Iterable[str]) -> str:
    return "; ".join(filter(None, (tidy(value[:_LONGEST]) for value in values)))[:_LONGEST]


def columns_from(rows: Sequence[Mapping[tuple[str, str], list[str]]]) -> list[Column]:
    """Each row has its values by path and name."""
    keys = dict.fromkeys(key for row in rows for key in row)
    return [Column(*key, [cell_of(row.get(key, ())) for row in rows]) for key in keys]


def sample_of(name: str, records: Sequence[Record], format_name: str = "") -> Sample:
    """Records that are read already, for other samples to be compared with."""
    columns = [
        Column(its, its, [cell_of(_texts(getattr(record, its))) for record in records], meaning=its)
        for its in DESCRIPTIVE_FIELDS
    ]
    return Sample(name, [column for column in columns if column.values], format=format_name)


def _texts(value: str | tuple[object, ...]) -> list[str]:
    items = value if isinstance(value, tuple) else (value,)
    return [item.value if isinstance(item, Text) else str(item) for item in items]
