"""The pipeline's reading and cleaning on loose files, with no warehouse."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

import msgspec

from sheaf.formats import FORMATS
from sheaf.match.keys import Hashes
from sheaf.model.errors import SettingsError
from sheaf.model.record import Record, RecordKey
from sheaf.model.settings import is_encoding
from sheaf.model.source import Treatment
from sheaf.pipeline import parsing, workers
from sheaf.pipeline.parsing import Found, Part
from sheaf.pipeline.project import read_treatment
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.warehouse import codec
from sheaf.warehouse.roll import DiskCounter

log = logging.getLogger(__name__)

_AT_ONCE = 2000  # entries
_UNTITLED_SHOWN = 3
_AMBIGUOUS = "only the year of a date such as {!r} is kept. Put `date_order: dmy` or `mdy` in a file for --settings."


def treatment_of(settings: Path | None, format_name: str | None, encoding: str | None) -> Treatment:
    """What the command line says outranks a source file."""
    if format_name:
        FORMATS.require(format_name)
    if encoding and not is_encoding(encoding):
        raise SettingsError(f"unknown encoding {encoding!r}", "Try gb18030, big5, shift_jis, euc-kr or cp1252.")
    given = {key: value for key, value in {"format": format_name, "encoding": encoding}.items() if value}
    return (read_treatment(settings) if settings else Treatment()).model_copy(update=given)


class Item(NamedTuple):
    key: RecordKey  # the `source` column or the file, and the record's own ID or its place in the file
    data: str | None  # the record as JSON, which travels faster and takes less room; None if it cannot be read

    @property
    def record(self) -> Record | None:
        return codec.decode_optional(self.data)


class _Cleaned(msgspec.Struct, gc=False):
    """What a worker says of an entry."""

    source: str
    id: str
    member: str
    line: int
    is_deleted: bool
    error: str
    data: str | None = None
    keys: Hashes = ()
    is_untitled: bool = False
    ambiguous_date: str = ""

    @classmethod
    def of(cls, found: Found, record: Record | None, keys_of: Callable[[Record], Hashes]) -> "_Cleaned":
        entry = found.entry
        about = (entry.source, entry.id, found.member, entry.line, entry.deleted, entry.error)
        if not record:
            return cls(*about)
        date, *_ = record.unparsed.get("ambiguous_date") or [""]
        return cls(*about, codec.encode(record), keys_of(record), not record.title, date)


@dataclass
class Files:
    """Some files to read. What cannot be read is added to `failures`, and the rest goes on."""

    paths: Sequence[Path]
    treatment: Treatment = field(default_factory=Treatment)
    failures: list[str] = field(default_factory=list)

    def items(self, progress: Progress = no_progress) -> Iterator[Item]:
        """Every record, under an ID that no other has."""
        return (item for item, _ in self.keyed(lambda record: (), progress))

    def keyed(
        self, keys_of: Callable[[Record], Hashes], progress: Progress = no_progress
    ) -> Iterator[tuple[Item, Hashes]]:
        """The same with each one's keys, which cost least in the worker that has just cleaned it."""
        advance = progress("read", None)
        names = parsing.short_names(self.paths)
        is_large = sum(path.stat().st_size for path in self.paths if path.is_file()) > parsing.WORTH_SPREADING
        parts = (part for path in self.paths for part in parsing.in_parts(self._entries(path), _AT_ONCE))
        cleaned = workers.spread(partial(self._clean, keys_of), parts, workers.available(is_worthwhile=is_large))
        with closing(DiskCounter()) as seen:
            for path in self.paths:
                for position, one in enumerate(self._reported(path, self._to_the_end_of_a_file(cleaned)), 1):
                    if one.is_deleted:
                        continue
                    times = seen.count(id_ := one.id or f"{names[path]}:{position}")
                    key = RecordKey(one.source or names[path], id_ if times == 1 else f"{id_}#{times}")
                    yield Item(key, one.data), one.keys
                    advance(1)

    def _entries(self, path: Path) -> Iterator[Found]:
        with parsing.opened(path) as body:
            for found in parsing.entries(body, str(path), self.treatment):
                found.entry.raw = ""  # half of what would travel, and only a quarantine needs it
                yield found

    def _clean(self, keys_of: Callable[[Record], Hashes], part: Part) -> tuple[list[_Cleaned], Part]:
        records = [parsing.record_of(found.entry, self.treatment) for found in part.found]
        cleaned = [_Cleaned.of(found, record, keys_of) for found, record in zip(part.found, records, strict=True)]
        return cleaned, part._replace(found=[])

    def _to_the_end_of_a_file(self, parts: Iterator[tuple[list[_Cleaned], Part]]) -> Iterator[_Cleaned]:
        for cleaned, part in parts:
            yield from cleaned
            self.failures += [str(part.error)] if part.error else []
            if part.is_last:
                return

    def _reported(self, path: Path, cleaned: Iterable[_Cleaned]) -> Iterator[_Cleaned]:
        """Passes them on, and tells of their faults."""
        is_warned, untitled = False, 0
        for one in cleaned:
            place = f"{path}: {one.member}" if one.member else path
            if one.error:
                self.failures.append(f"{place}, line {one.line}: {one.error}. Correct that record.")
            elif one.is_untitled and (untitled := untitled + 1) <= _UNTITLED_SHOWN:
                log.warning("%s, line %d: this record has no title.", place, one.line)
            if one.ambiguous_date and not is_warned:
                is_warned = True
                log.warning("%s, line %d: %s", place, one.line, _AMBIGUOUS.format(one.ambiguous_date))
            yield one
        if untitled > _UNTITLED_SHOWN:
            log.warning("%s: %d records in all have no title.", path, untitled)
