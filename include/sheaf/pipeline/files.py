"""The pipeline's reading and cleaning on loose files, with no warehouse."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from sheaf.formats import FORMATS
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
    record: Record | None  # None if it cannot be read


Keys = tuple[int, ...]
# An entry's source, ID, member, line, deletion and error; its record as JSON, which travels faster; and its keys.
_Cleaned = tuple[str, str, str, int, bool, str, str | None, Keys]


@dataclass
class Files:
    """Some files to read. What cannot be read is added to `failures`, and the rest goes on."""

    paths: Sequence[Path]
    treatment: Treatment = field(default_factory=Treatment)
    failures: list[str] = field(default_factory=list)

    def items(self, progress: Progress = no_progress) -> Iterator[Item]:
        """Every record, under an ID that no other has."""
        return (item for item, _ in self.keyed(lambda record: (), progress))

    def keyed(self, keys_of: Callable[[Record], Keys], progress: Progress = no_progress) -> Iterator[tuple[Item, Keys]]:
        """The same with each one's keys, which cost least in the worker that has just cleaned it."""
        advance = progress("read", None)
        names = parsing.short_names(self.paths)
        is_large = sum(path.stat().st_size for path in self.paths if path.is_file()) > parsing.WORTH_SPREADING
        parts = (part for path in self.paths for part in parsing.in_parts(self._entries(path), _AT_ONCE))
        cleaned = workers.spread(partial(self._clean, keys_of), parts, workers.available(is_worthwhile=is_large))
        with closing(DiskCounter()) as seen:
            for path in self.paths:
                for source, id_, record, keys in self._records(path, names[path], self._to_the_end_of_a_file(cleaned)):
                    own_id = id_ if (times := seen.count(id_)) == 1 else f"{id_}#{times}"
                    yield Item(RecordKey(source, own_id), record), keys
                    advance(1)

    def _entries(self, path: Path) -> Iterator[Found]:
        with parsing.opened(path) as body:
            for found in parsing.entries(body, str(path), self.treatment):
                found.entry.raw = ""  # half of what would travel, and only a quarantine needs it
                yield found

    def _clean(self, keys_of: Callable[[Record], Keys], part: Part) -> tuple[list[_Cleaned], Part]:
        records = [parsing.record_of(found.entry, self.treatment) for found in part.found]
        cleaned = []
        for (entry, member, _), record in zip(part.found, records, strict=True):
            about = (entry.source, entry.id, member, entry.line, entry.deleted, entry.error)
            cleaned.append((*about, codec.encode(record), keys_of(record) if record else ()))
        return cleaned, part._replace(found=[])

    def _to_the_end_of_a_file(self, parts: Iterator[tuple[list[_Cleaned], Part]]) -> Iterator[_Cleaned]:
        for cleaned, part in parts:
            yield from cleaned
            self.failures += [str(part.error)] if part.error else []
            if part.is_last:
                return

    def _records(
        self, path: Path, name: str, cleaned: Iterable[_Cleaned]
    ) -> Iterator[tuple[str, str, Record | None, Keys]]:
        is_warned, untitled = False, 0
        for position, (source, id_, member, line, is_deleted, error, data, keys) in enumerate(cleaned, 1):
            place, record = f"{path}: {member}" if member else path, codec.decode_optional(data)
            if error:
                self.failures.append(f"{place}, line {line}: {error}. Correct that record.")
            elif record and not record.title and (untitled := untitled + 1) <= _UNTITLED_SHOWN:
                log.warning("%s, line %d: this record has no title.", place, line)
            if record and (dates := record.unparsed.get("ambiguous_date")) and not is_warned:
                is_warned = True
                log.warning("%s, line %d: %s", place, line, _AMBIGUOUS.format(dates[0]))
            if not is_deleted:
                yield source or name, id_ or f"{name}:{position}", record, keys
        if untitled > _UNTITLED_SHOWN:
            log.warning("%s: %d records in all have no title.", path, untitled)
