"""An SFTP server as a store of files."""

import posixpath
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import paramiko
from paramiko.sftp import CMD_CLOSE, CMD_OPENDIR, CMD_READDIR, SFTP_EOF, SFTP_OK

from sheaf.harvest.account import Account
from sheaf.harvest.ssh import Ssh
from sheaf.harvest.store import Contents, File, lost_connection, require_listable
from sheaf.model.source import Source

_CHUNK = 1 << 15  # what every server gives for one request
_AHEAD = 4 << 20  # asked for at once, or the speed would be one chunk per round trip


class _RefusedError(OSError):
    """The server's own no, which Paramiko raises just as it does a broken connection."""


class _EndError(EOFError):
    """The end of a listing or a file, as opposed to that of the connection."""


class _Client(paramiko.SFTPClient):
    """Paramiko takes every name for UTF-8, and gives up on a whole folder for one that is not."""

    _request: Any

    def entries(self, folder: bytes) -> Iterator[tuple[bytes, paramiko.SFTPAttributes]]:
        handle, size = self._request(CMD_OPENDIR, folder)[1].get_binary(), 0
        while page := self._next_page(handle):
            require_listable(size := size + len(page.asbytes()))
            for _ in range(page.get_int()):
                name, _long_name = page.get_binary(), page.get_binary()
                yield name, paramiko.SFTPAttributes._from_msg(page)  # type: ignore[attr-defined]
        self._request(CMD_CLOSE, handle)

    def _next_page(self, handle: bytes) -> Any:
        try:
            return self._request(CMD_READDIR, handle)[1]
        except _EndError:
            return None

    def _convert_status(self, reply: paramiko.Message) -> None:
        code, text = reply.get_int(), reply.get_binary().decode(errors="replace")
        if code != SFTP_OK:
            raise _EndError(text) if code == SFTP_EOF else _RefusedError(text or f"SFTP status {code}")


class SftpStore:
    def __init__(self, source: Source, root: Path) -> None:
        self._account, self._timeout = Account.of(source, {"sftp": 22}), source.timeout
        self._ssh = Ssh(source, self._account, root)
        self._transport: paramiko.Transport | None = None
        self._client: _Client | None = None
        self._home = b""

    def contents(self, folder: bytes) -> Contents:
        found = Contents([], [], [])
        with self._connected() as sftp:
            for name, facts in list(sftp.entries(self._locate(folder))):
                if name not in (b".", b".."):
                    self._sort_out(sftp, posixpath.join(folder, posixpath.basename(name)), facts, found)
        return found

    def stat(self, file: File) -> File:
        with self._connected() as sftp:
            return _describe(file.path, sftp.stat(self._locate(file.path)))

    def retrieve(self, file: File, offset: int, write: Callable[[bytes], object]) -> None:
        with self._connected() as sftp:
            remote = sftp.open(self._locate(file.path))  # after a failure, closing it would only wait once more
            for chunk in _chunks(remote, offset, file.size):
                write(chunk)
            remote.close()

    def close(self) -> None:
        if self._transport:
            self._transport.close()
        self._transport = self._client = None

    @contextmanager
    def _connected(self) -> Iterator[_Client]:
        try:
            yield self._client or self._connect()
        except _RefusedError:
            raise
        except BaseException as error:
            self.close()
            if isinstance(error, OSError | EOFError | paramiko.SSHException | paramiko.SFTPError):
                raise lost_connection(error, self._timeout) from error
            raise

    def _connect(self) -> _Client:
        self._transport = self._ssh.connect()
        channel = self._transport.open_session(window_size=2 * _AHEAD)
        channel.settimeout(self._timeout)
        channel.invoke_subsystem("sftp")
        self._home = self._find_home(client := _Client(channel))
        self._client = client
        return client

    def _find_home(self, sftp: _Client) -> bytes:
        """The path starts at the root, or after `/~` at the login's own folder; but people leave that out."""
        for path in self._account.paths:
            for reading in (path, b"." + path.removeprefix(b"/~")):
                with suppress(_RefusedError):
                    if reading and stat.S_ISDIR(sftp.stat(reading).st_mode or stat.S_IFDIR):
                        return reading
        raise self._account.no_folder()

    def _locate(self, path: bytes) -> bytes:
        return posixpath.join(self._home, path) if path else self._home

    def _sort_out(self, sftp: _Client, path: bytes, facts: paramiko.SFTPAttributes, found: Contents) -> None:
        is_link = stat.S_ISLNK(facts.st_mode or 0)
        try:
            facts = sftp.stat(self._locate(path)) if is_link or not facts.st_mode else facts
        except _RefusedError:
            found.files.append(File(path, 0, 0))  # so that it fails by name if it is wanted
            return
        kind = stat.S_IFMT(facts.st_mode or 0) or stat.S_IFREG
        if kind == stat.S_IFDIR and is_link:
            found.links.append(path)
        elif kind == stat.S_IFDIR:
            found.folders.append(path)
        elif kind == stat.S_IFREG:
            found.files.append(_describe(path, facts))


def _describe(path: bytes, facts: paramiko.SFTPAttributes) -> File:
    return File(path, facts.st_size or 0, facts.st_mtime)


def _chunks(remote: paramiko.SFTPFile, offset: int, size: int) -> Iterator[bytes]:
    for start in range(offset, size, _AHEAD):
        spans = [(place, min(_CHUNK, size - place)) for place in range(start, min(start + _AHEAD, size), _CHUNK)]
        for (_, length), chunk in zip(spans, remote.readv(spans), strict=False):
            yield chunk
            if len(chunk) < length:  # what follows would land in the wrong place
                return
