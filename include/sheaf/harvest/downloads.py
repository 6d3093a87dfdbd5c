"""Copies a file from a store, going on from where a broken connection or a killed pull left off."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, TypeVar

from sheaf.harvest.job import Job
from sheaf.harvest.store import File, Store
from sheaf.model.errors import HarvestError, SheafError, TransientError
from sheaf.model.pull import digest_of

T = TypeVar("T")

MAX_FILE = 64 << 30
_KEEP_PARTS = 7 * 86_400


class ChangedError(Exception):
    """The file is no longer as it was listed, so it is still being written."""


def fingerprint(file: File) -> str:
    return f"{file.size}:{file.modified}:{file.change}"


class Downloads:
    def __init__(self, job: Job, store: Store) -> None:
        self._job, self._store = job, store
        self._folder = job.scratch

    def patiently(self, place: str, attempt: Callable[[], T]) -> T:
        """With a new connection for each new try."""

        def reconnecting() -> T:
            try:
                return attempt()
            except TransientError:
                self._store.close()
                raise

        try:
            return self._job.patiently(place, reconnecting)
        except OSError as error:
            cause = f"cannot read {place} ({error.strerror or error})"
            raise HarvestError(
                cause, "Make it readable, or put it in `exclude`; the other files were taken."
            ) from error

    def require_unchanged(self, file: File, name: str) -> None:
        if fingerprint(self.patiently(name, lambda: self._store.stat(file))) != fingerprint(file):
            raise ChangedError

    @contextmanager
    def copy(self, file: File, name: str) -> Iterator[IO[bytes]]:
        """The whole file. A part is kept only for a file of the same size and time, and only if its download fails."""
        if file.size > MAX_FILE:
            raise HarvestError(f"{name} is larger than {MAX_FILE >> 30} GB", "Ask the provider to split it.")
        self._folder.mkdir(parents=True, exist_ok=True)
        part = self._folder / digest_of(self._job.address, file.path.hex(), fingerprint(file))
        with part.open("a+b") as body:
            if file.modified is None:  # nothing would tell a part of its predecessor from a part of it
                body.truncate(0)
                body.seek(0)
            with suppress(ChangedError):
                while not self.patiently(name, lambda: self._continue(file, body)):
                    pass
            part.unlink()
            self.require_unchanged(file, name)
            if body.tell() != file.size:
                raise HarvestError(f"{name} is not of the {file.size} bytes that are listed", "Tell the provider.")
            body.seek(0)
            yield body

    def _continue(self, file: File, body: IO[bytes]) -> bool:
        """Whether it is done. A try that got somewhere is not held against the source's `retries`."""
        start = body.tell()

        def write(chunk: bytes) -> None:
            try:
                body.write(chunk)
            except OSError as error:  # or it would be taken for a fault of the provider's file
                raise SheafError(f"cannot write to {self._folder} ({error.strerror})", "Free some space.") from error
            if body.tell() > file.size:
                raise ChangedError

        try:
            if start < file.size or not file.size:
                self._store.retrieve(file, start, write)
            if body.tell() < file.size:
                self.require_unchanged(file, "the file")
                raise TransientError("breaks off")
        except TransientError:
            gained = body.tell() - start
            if not gained or gained < min(1 << 20, file.size / 4) or not self._job.source.retries:
                raise
            self._store.close()
            return False
        return True

    def tidy(self) -> None:
        """Removes the parts of files that are long gone."""
        for part in self._folder.glob("*"):
            if time.time() - part.stat().st_mtime > _KEEP_PARTS:
                part.unlink()
