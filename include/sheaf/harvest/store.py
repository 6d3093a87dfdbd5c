"""Where a provider drops files: what a folder, an FTP server and an SFTP server have in common."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from sheaf.model.errors import HarvestError, TransientError

MAX_LISTING = 256 << 20


class File(NamedTuple):
    path: bytes  # from the source's own folder, with slashes; bytes, because a name need not be in any encoding
    size: int
    modified: float | None  # seconds since 1970, if the server tells
    change: str = ""  # anything else that differs once the file is replaced


class Contents(NamedTuple):
    files: list[File]
    folders: list[bytes]  # as paths
    links: list[bytes]  # to folders


class Store(Protocol):
    """Connects when it is first used, and again after `close`.

    Its methods raise `TransientError` if a new connection may help, `OSError` if this one file or folder cannot be
    had, and `HarvestError` or `SettingsError` if nothing can.
    """

    def contents(self, folder: bytes) -> Contents:
        """All that is directly in a folder. The source's own folder is `b""`."""

    def retrieve(self, file: File, offset: int, write: Callable[[bytes], object]) -> None:
        """Passes on the file's bytes from `offset` to its end."""

    def stat(self, file: File) -> File:
        """The file as it is now, described just as `contents` would."""

    def close(self) -> None: ...


def name_of(path: bytes, encoding: str) -> str:
    """A path as text. Bytes that fit neither UTF-8 nor the encoding are spelt out, so two files never share a name."""
    try:
        return path.decode()
    except UnicodeDecodeError:
        return path.decode(encoding, "backslashreplace")


def require_listable(size: int) -> None:
    if size > MAX_LISTING:
        raise HarvestError(f"a folder's listing is longer than {MAX_LISTING >> 20} MB", "Ask the provider to split it.")


def lost_connection(error: BaseException, timeout: float) -> TransientError:
    if isinstance(error, TimeoutError):
        return TransientError(f"gives no answer in {timeout:g} s")
    reason = getattr(error, "strerror", None) or str(error).strip(": .") or "the server hung up"
    return TransientError(f"cannot be reached: {reason}")
