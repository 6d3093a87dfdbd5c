"""A folder on this machine as a store of files."""

import os
from collections.abc import Callable
from pathlib import Path

from sheaf.harvest.store import Contents, File
from sheaf.model.errors import HarvestError, SettingsError
from sheaf.model.source import Source


class FolderStore:
    def __init__(self, source: Source, root: Path) -> None:
        self._folder = root / os.path.expanduser(source.url)  # noqa: PTH111 (which raises for an unknown user)
        if not self._folder.is_dir():
            raise HarvestError(f"there is no folder {self._folder}", "Create it, or correct `url` in the source file.")
        if (root / "var").resolve().is_relative_to(self._folder.resolve()):
            raise SettingsError("`url` takes in the project's own files", "Give the source a folder of its own.")

    def _locate(self, path: bytes) -> Path:
        return self._folder / os.fsdecode(path)

    def contents(self, folder: bytes) -> Contents:
        found = Contents([], [], [])
        for place in self._locate(folder).iterdir():
            path = os.fsencode(place.relative_to(self._folder))
            if place.is_dir() and place.is_symlink():
                found.links.append(path)
            elif place.is_dir():
                found.folders.append(path)
            elif place.is_file():  # opening a pipe would wait for ever
                found.files.append(self.stat(File(path, 0, None)))
            elif place.is_symlink() and not place.exists():
                found.files.append(File(path, 0, 0))  # so that it fails by name when it is opened
        return found

    def stat(self, file: File) -> File:
        status = self._locate(file.path).stat()
        # The change time catches a file of the same size that was copied in with the old modification time.
        return File(file.path, status.st_size, status.st_mtime, str(status.st_ctime_ns))

    def retrieve(self, file: File, offset: int, write: Callable[[bytes], object]) -> None:
        with self._locate(file.path).open("rb") as body:
            body.seek(offset)
            while chunk := body.read(1 << 20):
                write(chunk)

    def close(self) -> None:
        pass
