"""Parquet: the keys of JSON Lines as columns, with lists and names nested. The columns never depend on the data."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import islice
from typing import IO, Any

import pyarrow as pa
from msgspec import inspect
from pyarrow.parquet import ParquetWriter

from sheaf.model.record import Record
from sheaf.publish.items import Item
from sheaf.publish.jsonl import document, to_json

ROW_GROUP = 5000
_ABOUT = {
    **dict.fromkeys(("id", "work_id", "target_id"), pa.int64()),
    **dict.fromkeys(("source", "source_id", "status", "provenance"), pa.string()),
    "changed_at": pa.timestamp("us", "UTC"),
    "warnings": pa.list_(pa.string()),
    "quarantine": pa.struct({"rule": pa.string(), "reason": pa.string()}),
    "members": pa.list_(pa.struct({"source": pa.string(), "source_id": pa.string()})),
    "related": pa.list_(pa.struct({"relation": pa.string(), "work_id": pa.int64()})),
}


def write(items: Iterable[Item], out: IO[bytes], about: Sequence[str]) -> None:
    described = [pa.field("year", pa.int32()), *_type_of(inspect.type_info(Record))]
    schema = pa.schema([*(pa.field(name, _ABOUT[name]) for name in about), *described])
    rows, gate = map(_row, items), _Gate(out)
    with ParquetWriter(gate, schema, compression="zstd") as writer:
        try:
            while group := list(islice(rows, ROW_GROUP)):
                writer.write_table(pa.Table.from_pylist(group, schema))
        except BaseException:
            gate.out = None
            raise


class _Gate:
    """pyarrow adds the footer even after an error, with which half an export in a pipe would pass for a whole one."""

    closed = False

    def __init__(self, out: IO[bytes] | None) -> None:
        self.out = out

    def write(self, data: bytes) -> None:
        if self.out:
            self.out.write(data)


def _type_of(kind: inspect.Type) -> Any:
    match kind:
        case inspect.StructType():
            return pa.struct({field.name: _type_of(field.type) for field in kind.fields})
        case inspect.VarTupleType():
            return pa.list_(_type_of(kind.item_type))
        case inspect.DictType():
            return pa.map_(pa.string(), _type_of(kind.value_type))
    return pa.string()


def _row(item: Item) -> dict[str, Any]:
    row = dict(document(item))
    if "provenance" in row:  # JSON, as the values that lost have the types of all fields
        row["provenance"] = to_json(row["provenance"])
    if "changed_at" in row:
        row["changed_at"] = datetime.fromisoformat(row["changed_at"])
    return row
