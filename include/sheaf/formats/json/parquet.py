"""Parquet. A row is read as the JSON object that has its columns for keys."""

from collections.abc import Iterator
from typing import Any

import msgspec

from sheaf.formats.document import Document
from sheaf.formats.json.keyed import fill
from sheaf.model.entry import Entry
from sheaf.model.errors import FormatError

_ROWS = 1000  # in memory at once


class Parquet:
    def recognises(self, head: str) -> bool:
        return head.startswith("PAR1\x15")

    def read(self, document: Document) -> Iterator[Entry]:
        for number, row in enumerate(_rows(document), 1):
            raw = msgspec.json.encode(_without_nulls(row), enc_hook=str).decode()
            entry = Entry(number, raw, node=msgspec.json.decode(raw))
            fill(entry, entry.node)
            yield entry


def _rows(document: Document) -> Iterator[dict[str, Any]]:
    from pyarrow import ArrowException
    from pyarrow.parquet import ParquetFile

    try:
        for batch in ParquetFile(document.binary(), pre_buffer=False).iter_batches(_ROWS, use_threads=False):
            yield from batch.to_pylist(maps_as_pydicts="lossy")
    except (ArrowException, OSError, ValueError) as error:
        raise FormatError(f"it is damaged, or not Parquet ({error})", "Get the file again.") from error


def _without_nulls(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_nulls(inner) for key, inner in value.items() if inner is not None}
    return list(map(_without_nulls, value)) if isinstance(value, list) else value


FORMAT = Parquet()
