"""The output formats, by name."""

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TextIO

from sheaf.model.errors import SettingsError
from sheaf.publish import articleset, bibtex, csl, jsonl, output, ris, table
from sheaf.publish.items import Item

WITH_STATUS = ("jsonl", "csv", "parquet")  # the others hold only what can be cited


def write(items: Iterable[Item], about: Sequence[str], format_name: str, path: Path | None) -> None:
    """To a file, or to standard output. `about` has the keys that the items' own may have."""
    writers: dict[str, Callable[[Iterable[Item], TextIO], None]] = {
        "jsonl": jsonl.write,
        "csl-json": csl.write,
        "ris": ris.write,
        "bibtex": bibtex.write,
        "csv": partial(table.write, about=about),
        "parquet": partial(_write_parquet, about=about),
        "articleset": articleset.write,
        "wprim": articleset.write_for_wprim,
    }
    with output.opened(path, format_name) as file:
        writers[format_name](items, file)


def _write_parquet(items: Iterable[Item], out: TextIO, about: Sequence[str]) -> None:
    if out is sys.stdout and out.isatty():
        raise SettingsError("Parquet is not text, and cannot be shown", "Name a file with --out.")
    from sheaf.publish import parquet  # pyarrow is slow to import

    parquet.write(items, out.buffer, about)
