"""Files that a provider drops in a folder or on a server. Each new or changed file is a delivery."""

import math
import time
from abc import abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import UTC, datetime
from typing import IO, NamedTuple

from sheaf.harvest.checksums import SideFiles, hash_of
from sheaf.harvest.downloads import ChangedError, Downloads, fingerprint
from sheaf.harvest.folder import FolderStore
from sheaf.harvest.job import Job
from sheaf.harvest.provider import Provider
from sheaf.harvest.secrets import without_user
from sheaf.harvest.sequence import stamps_in_order
from sheaf.harvest.store import File, Store, name_of
from sheaf.model.delivery import Delivery
from sheaf.model.errors import HarvestError
from sheaf.model.filenames import is_clutter, is_companion, matches, natural
from sheaf.model.pull import stamp_of

_WORTH_WAITING = 5  # seconds; a file that needs longer to settle is left for the next pull
_MAX_DEPTH = 20
_RECHECKED = "/rechecked"  # the note of where the last slice ended


class _Taken(NamedTuple):
    """Our note on a file."""

    stamp: str = ""
    sha256: str = ""
    fingerprint: str = ""

    def __str__(self) -> str:
        return "\t".join(self)


class Drop(Provider):
    is_remote = True

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        self.store = self.connect()
        self._downloads = Downloads(job, self.store)
        self._files: dict[str, File] = {}
        self._sides = SideFiles((), self._open)

    @abstractmethod
    def connect(self) -> Store: ...

    def close(self) -> None:
        self.store.close()

    def pull(self) -> Iterator[Delivery]:
        return self._take(recheck=0)

    def survey(self) -> Iterator[Delivery]:
        """Also fetches a rotating share of the known files, since one can be replaced without a sign."""
        return self._take(recheck=self.source.refetch)

    def _take(self, recheck: float) -> Iterator[Delivery]:
        self._downloads.tidy()
        self._files = dict(self._walk(b"", 0))
        self._sides = SideFiles(self._files, self._open)
        names = sorted(filter(self._is_wanted, self._files), key=natural)
        if self._files and not names and self.source.pattern:
            self.job.warn(f"none of its {len(self._files)} files fits `pattern`.")
        taken = {name: _Taken(*note.split("\t")) for name, note in self.job.memory.recall(names).items()}
        again = self._next_slice([name for name in names if name in taken], recheck)
        due = [name for name in names if taken.get(name, _Taken()).fingerprint != self._fingerprint(name)]
        times = {name: _time_of(self._files[name]) for name in self._settled(self._in_window(due)) + again}
        stamps = stamps_in_order(times, {name: note.stamp for name, note in taken.items()}, self.source.order)
        for name in sorted(stamps, key=lambda name: (stamps[name], natural(name))):
            with self.job.carrying_on():
                yield from self._deliver(name, stamps[name], taken.get(name, _Taken()))
        if again:
            self.job.memory.remember({_RECHECKED: again[-1]})

    def _walk(self, folder: bytes, depth: int) -> Iterator[tuple[str, File]]:
        place = self._name(folder) if folder else without_user(self.source.url)
        if depth > _MAX_DEPTH:
            raise HarvestError(f"{place} is more than {_MAX_DEPTH} folders deep", "Put it in `exclude`.")
        files, folders, links = self._downloads.patiently(place, lambda: self.store.contents(folder))
        yield from ((self._name(file.path), file) for file in files)
        for link in filter(self._is_wanted_folder, links):
            self.job.warn(f"{self._name(link)} is a link to a folder, so it is not followed. Make it a source itself.")
        for inner in filter(self._is_wanted_folder, folders):
            with self.job.carrying_on():
                yield from self._walk(inner, depth + 1)

    def _name(self, path: bytes) -> str:
        name = name_of(path, self.source.name_encoding)
        return name if name.isprintable() else ascii(name)[1:-1]

    def _is_wanted_folder(self, path: bytes) -> bool:
        name = self._name(path)
        return self.source.subfolders and not is_clutter(name) and not matches(name, self.source.exclude)

    def _is_wanted(self, name: str) -> bool:
        source = self.source
        is_marker = bool(source.marker) and name.endswith(source.marker or "")
        if is_clutter(name) or is_companion(name) or is_marker or matches(name, source.exclude):
            return False
        return not source.pattern or matches(name, source.pattern + source.deletions)

    def _next_slice(self, names: list[str], share: float) -> list[str]:
        last = natural(self.job.note(_RECHECKED)) if share else ""
        return sorted(names, key=lambda name: natural(name) <= last)[: math.ceil(share * len(names))]

    def _fingerprint(self, name: str) -> str:
        """A checksum that comes or changes later is a reason to look again."""
        return " ".join(fingerprint(self._files[each]) for each in (name, *self._sides.beside(name)))

    def _in_window(self, names: list[str]) -> list[str]:
        window = self.job.window
        return [name for name in names if not window or window.holds(_time_of(self._files[name]))]

    def _settled(self, names: list[str]) -> list[str]:
        """Waits once for all that will soon have settled. Each is compared with its listing when it is taken."""
        waits = {name: self._wait_for(name) for name in names}
        for name in names:
            if waits[name] > _WORTH_WAITING:
                self._leave(name)
        time.sleep(max((wait for wait in waits.values() if wait <= _WORTH_WAITING), default=0))
        return [name for name in names if waits[name] <= _WORTH_WAITING]

    def _wait_for(self, name: str) -> float:
        if marker := self.source.marker:
            return 0 if {name + marker, name.rpartition(".")[0] + marker} & self._files.keys() else math.inf
        modified, settle = self._files[name].modified, self.source.settle
        age = -1 if modified is None else time.time() - modified
        if age < 0:  # a clock that runs ahead tells us nothing
            return min(settle, _WORTH_WAITING)
        # A server's clock may be hours behind, so a file of the last day is watched for a moment whatever its age.
        return max(settle - age, min(settle, 1) if self.is_remote and age < 86_400 else 0)

    def _leave(self, name: str) -> None:
        self.job.warn(f"{name} may still be being written; it is left for the next pull.")

    def _deliver(self, name: str, stamp: str, before: _Taken) -> Iterator[Delivery]:
        try:
            self._downloads.require_unchanged(self._files[name], name)
            with self._open(name) as body:
                self._sides.verify(name, body)
                note = _Taken(stamp, hash_of(body), self._fingerprint(name))
                if note.sha256 == before.sha256:
                    # Only touched. Taking it again would let its old records override those of later files.
                    self.job.memory.remember({name: str(note._replace(stamp=before.stamp))})
                else:
                    yield Delivery(name, body, f"{stamp} {natural(name)}", notes={name: str(note)})
        except ChangedError:
            self._leave(name)

    def _open(self, name: str) -> AbstractContextManager[IO[bytes]]:
        return self._downloads.copy(self._files[name], name)


def _time_of(file: File) -> str:
    return stamp_of(datetime.fromtimestamp(max(0, min(file.modified or math.inf, time.time())), UTC))


class FolderDrop(Drop):
    is_remote = False

    def connect(self) -> Store:
        return FolderStore(self.source, self.job.root)


class FtpDrop(Drop):
    def connect(self) -> Store:
        from sheaf.harvest.ftp import FtpStore

        return FtpStore(self.source, self.job.root)


class SftpDrop(Drop):
    def connect(self) -> Store:
        from sheaf.harvest.sftp import SftpStore  # slow to import

        return SftpStore(self.source, self.job.root)
