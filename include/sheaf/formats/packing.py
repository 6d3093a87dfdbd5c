"""Compressed files and archives, opened within limits. A member's name is only ever a label, never a path."""

import bz2
import copy
import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import IO, Any, NamedTuple

from sheaf.model.errors import FormatError
from sheaf.model.filenames import is_clutter, is_companion, matches, natural
from sheaf.model.wording import one_line

ANY_RATIO = 64 << 20  # bytes that anything may unpack to
MAX_RATIO = 500  # metadata packs to between a fifth and a fortieth
MAX_UNPACKED = 256 << 30
MAX_DEPTH = 3
_IN_MEMORY = 32 << 20
_COMPRESSED: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
_FULL_TEXT = [f"*.{ending}" for ending in ("pdf", "epub", "jpg", "jpeg", "png", "gif", "tif", "tiff", "dtd", "xsd")]
_ARCHIVES = ("*.zip", "*.tar", "*.tar.*", "*.tgz")
_DAMAGE = (EOFError, OSError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError, NotImplementedError)

Opener = Callable[[], IO[bytes] | None]


class Member(NamedTuple):
    name: str  # empty for a file that is no archive
    body: IO[bytes]


class LimitError(FormatError):
    """It would unpack to more than any real metadata does."""


def _require_within_limit(unpacked: int, packed: int) -> None:
    if unpacked > min(max(ANY_RATIO, MAX_RATIO * packed), MAX_UNPACKED):
        raise LimitError(
            f"it unpacks to more than {MAX_RATIO} times its size, or to more than {MAX_UNPACKED >> 30} GB",
            "If it really is metadata, unpack it yourself.",
        )


@contextmanager
def explaining_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        if isinstance(error, OSError) and error.errno:
            raise  # our disk, not their file
        raise FormatError(f"it is damaged or cut short ({error})", "Get the file again.") from error


class _Metered(io.RawIOBase):
    """Compares what has come out with what has gone in so far, so that a bomb is refused early."""

    def __init__(self, unpacked: io.BufferedIOBase, packed: IO[bytes]) -> None:
        self._unpacked, self._packed = unpacked, packed

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = 0) -> int:
        return self._unpacked.seek(offset, whence)

    def readinto(self, buffer: Any) -> int:
        _require_within_limit(self._unpacked.tell(), self._packed.tell())
        return self._unpacked.readinto(buffer)


def start_of(body: IO[bytes], size: int = 8) -> bytes:
    body.seek(0)
    start = body.read(size)
    body.seek(0)
    return start


def decompressed(body: IO[bytes]) -> IO[bytes]:
    start = start_of(body)
    unpack = next((unpack for magic, unpack in _COMPRESSED.items() if start.startswith(magic)), None)
    return body if unpack is None else io.BufferedReader(_Metered(unpack(body), body), 1 << 16)


def office_parts(body: IO[bytes]) -> Iterator[tuple[str, bytes]]:
    """The parts of an Office document in chunks, within the limits, before a library that has none unpacks it."""
    packed, unpacked = body.seek(0, io.SEEK_END), 0
    with explaining_damage(), zipfile.ZipFile(body) as archive:
        _require_readable(archive)
        for part in map(copy.copy, archive.infolist()):
            part.file_size = MAX_UNPACKED  # zipfile would stop at the stated size, which may be false
            with archive.open(part) as stream:
                while chunk := stream.read(1 << 20):
                    _require_within_limit(unpacked := unpacked + len(chunk), packed)
                    yield part.filename, chunk


def members(body: IO[bytes], patterns: Sequence[str], faults: list[FormatError]) -> Iterator[Member]:
    """The files in a zip or tar archive in the order of their names, or else the file itself.

    A member that cannot be unpacked is added to `faults`, and the others go on.
    """
    return _Unpacking(body.seek(0, io.SEEK_END), patterns, faults).walk(Member("", body), 0)


@dataclass
class _Unpacking:
    packed: int
    patterns: Sequence[str]
    faults: list[FormatError]
    unpacked: int = 0  # over all members and levels, or many small bombs would pass

    def walk(self, file: Member, depth: int) -> Iterator[Member]:
        with ExitStack() as cleanup:
            with explaining_damage():
                inside = self._index(file.body, cleanup)
            if inside is None:
                yield file
                return
            if depth == MAX_DEPTH:
                raise LimitError(f"it has archives nested more than {MAX_DEPTH} deep", "Unpack it yourself.")
            for name, opener in sorted(inside, key=lambda member: natural(member[0])):
                label = one_line(f"{file.name}/{name}".lstrip("/"))
                if not is_clutter(name) and (self._is_wanted(label) or matches(name, _ARCHIVES)):
                    yield from self._enter(label, opener, depth + 1)

    def _is_wanted(self, name: str) -> bool:
        return matches(name, self.patterns) if self.patterns else not (is_companion(name) or matches(name, _FULL_TEXT))

    def _enter(self, name: str, opener: Opener, depth: int) -> Iterator[Member]:
        try:
            with ExitStack() as cleanup:
                with explaining_damage():
                    body = self._spool(opener() or io.BytesIO(), cleanup)
                    if (inner := decompressed(body)) is not body:
                        body = self._spool(inner, cleanup)
                yield from self.walk(Member(name, body), depth)
        except LimitError:
            raise
        except FormatError as fault:
            self.faults.append(fault.at(name))

    def _index(self, body: IO[bytes], cleanup: ExitStack) -> list[tuple[str, Opener]] | None:
        inner = decompressed(body)
        start = start_of(inner, 262)
        is_zip = start.startswith((b"PK\x03\x04", b"PK\x05\x06"))
        if not is_zip and start[257:] != b"ustar":
            return None
        whole = body if inner is body else self._spool(inner, cleanup)
        if is_zip:
            return _zip_index(cleanup.enter_context(zipfile.ZipFile(whole)))
        tar = cleanup.enter_context(tarfile.TarFile(fileobj=whole, errors="replace"))
        return [(member.name, partial(tar.extractfile, member)) for member in tar if member.isfile()]

    def _spool(self, stream: IO[bytes], cleanup: ExitStack) -> IO[bytes]:
        spool = cleanup.enter_context(SpooledTemporaryFile(_IN_MEMORY))  # noqa: SIM115
        while chunk := stream.read(1 << 20):
            self.unpacked += spool.write(chunk)
            _require_within_limit(self.unpacked, self.packed)
        spool.seek(0)
        return spool


def _zip_index(archive: zipfile.ZipFile) -> list[tuple[str, Opener]] | None:
    files = [member for member in archive.infolist() if not member.is_dir()]
    if "[Content_Types].xml" in archive.namelist():  # an Office document is one file
        return None
    _require_readable(archive)
    for member in files:
        _require_within_limit(member.file_size, member.compress_size)
    return [(member.filename, partial(archive.open, member)) for member in files]


def _require_readable(archive: zipfile.ZipFile) -> None:
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise FormatError("it is encrypted", "Ask the provider for an archive without a password.")
    if any(member.header_offset < 0 for member in archive.infolist()):
        raise zipfile.BadZipFile("bytes are missing before its index")
