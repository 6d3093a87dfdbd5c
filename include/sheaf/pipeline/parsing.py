"""From bytes to cleaned records: the part that the nightly job and the commands on loose files share."""

import logging
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import IO, NamedTuple

from sheaf.clean.record import clean
from sheaf.formats import packing
from sheaf.formats.deletions import read_deletion_list
from sheaf.formats.document import Document
from sheaf.formats.treated import read_as
from sheaf.model.entry import Entry
from sheaf.model.errors import FormatError, explained, summary_of, unexpected
from sheaf.model.filenames import matches
from sheaf.model.record import Record
from sheaf.model.source import Treatment
from sheaf.model.wording import one_line
from sheaf.normalise import normalise

log = logging.getLogger(__name__)

WORTH_SPREADING = 1 << 19  # bytes to read; for fewer, workers would cost more than they save


class Found(NamedTuple):
    entry: Entry
    member: str = ""  # the file that it is in, if that is inside an archive
    source_id: str = ""  # once a source's settings have given it one


class Part(NamedTuple):
    """Some entries of one file, fit to travel to a worker."""

    found: list[Found]
    is_last: bool = False
    error: FormatError | None = None  # if the file breaks off after these


def in_parts(entries: Iterable[Found], size: int) -> Iterator[Part]:
    batch, error = [], None
    try:
        for found in entries:
            found.entry.node = None  # it may hold on to a whole tree, and cannot travel
            batch.append(found)
            if len(batch) == size:
                yield Part(batch)
                batch = []
    except FormatError as failure:
        error = failure
    yield Part(batch, True, error)


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """A file that a user has named, which may be a pipe."""
    try:
        with path.open("rb") as file:
            yield file if file.seekable() else BytesIO(file.read())
    except OSError as error:
        raise FormatError(f"{path}: it cannot be read ({error.strerror})", "Check its permissions.") from error


def short_names(paths: Collection[Path]) -> dict[Path, str]:
    """Without their folders, unless those are needed to tell them apart."""
    times = Counter(path.name for path in set(paths))
    return {path: one_line(path.name if times[path.name] == 1 else str(path)) for path in paths}


def entries(body: IO[bytes], place: str, treatment: Treatment, repairs: list[str] | None = None) -> Iterator[Found]:
    """Raises `FormatError`, after all that can be read, if the whole or a member of an archive cannot be."""
    faults: list[FormatError] = []
    is_empty = True
    with located(place):
        for name, inner in packing.members(body, treatment.members and treatment.members + treatment.deletions, faults):
            is_empty, document = False, None
            try:
                with located(name):
                    document = Document(inner, treatment.encoding)
                    if document.doubt:
                        document.repairs += [document.doubt] * ("damaged" in document.doubt)
                        log.warning("%s: %s.", f"{place}: {name}" if name else place, document.doubt)
                    yield from (Found(entry, name) for entry in _read(document, name or place, treatment))
            except FormatError as fault:
                faults.append(fault)
            else:
                if repairs is not None:
                    repairs += [repair for repair in document.repairs if repair not in repairs]
            for notice in document.notices if document else ():
                log.warning("%s: %s.", f"{place}: {name}" if name else place, notice)
        if faults:
            raise summary_of(faults)
        if is_empty:
            raise FormatError("it is an archive with no metadata in it", "Check the archive, and `members`.")


def _read(document: Document, name: str, treatment: Treatment) -> Iterator[Entry]:
    if matches(name, treatment.deletions):
        return read_deletion_list(document)
    return read_as(document, treatment)


@contextmanager
def located(place: str) -> Iterator[None]:
    """Makes any fault in reading a `FormatError` that names the place."""
    try:
        yield
    except Exception as error:
        if isinstance(error, OSError) and error.errno:
            raise  # a full disk is not the file's fault, and reading it later will work
        failure = explained(error)
        raise FormatError(f"{place}: {failure.cause}" if place else failure.cause, failure.remedy) from error


def record_of(entry: Entry, treatment: Treatment) -> Record | None:
    """None for a deletion, and for an entry that cannot be read, whose `error` then says why."""
    if entry.deleted or entry.error:
        return None
    try:
        return normalise(clean(entry, treatment.date_order))
    except Exception as error:  # one record must not stop its neighbours, even by a fault of ours
        log.debug("cleaning failed at line %d", entry.line, exc_info=True)
        entry.error = unexpected(error).cause
        return None
