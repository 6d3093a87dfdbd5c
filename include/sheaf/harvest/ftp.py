"""An FTP server as a store of files. Listings follow RFC 3659. LIST is never used: no standard says what it sends."""

import ftplib
import posixpath
import re
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from sheaf.harvest.account import Account
from sheaf.harvest.ftp_session import Session, tls_context
from sheaf.harvest.store import Contents, File, lost_connection, require_listable
from sheaf.harvest.transport import bad_certificate
from sheaf.model.errors import HarvestError, TransientError
from sheaf.model.source import Source

Facts = dict[str, str]

_UNKNOWN_COMMAND = ("500", "501", "502", "504")
_ENTRY = re.compile(r"((?:[^ =;]+=[^;]*;)*) (.+)")
_NO_FILES = re.compile(r"[45]50.*(no files|no such file|empty)", re.IGNORECASE)  # as some say that a folder is empty
_LONG_LINE = re.compile(r"[-dl][-rwxsStT]{9}|\d\d-\d\d-\d+ +\d\d:\d\d|total \d+$")
_TELL = "Tell the provider, or ask for SFTP."


class FtpStore:
    def __init__(self, source: Source, root: Path) -> None:
        self._source, self._account = source, Account.of(source, {"ftp": 21, "ftps": 21})
        self._tls = tls_context(source, root) if self._account.scheme == "ftps" else None
        self._session: Session | None = None
        self._home = self._current = ""
        self._has_mlsd = True

    def contents(self, folder: bytes) -> Contents:
        found = Contents([], [], [])
        with self._inside(folder) as ftp:
            for name, facts in self._entries(ftp).items():
                path, kind = posixpath.join(folder, name.encode("latin-1")), facts.get("type", "").lower()
                if kind == "dir":
                    found.folders.append(path)
                elif name not in (".", ".."):
                    self._sort_out(ftp, path, facts, found)
        return found

    def stat(self, file: File) -> File:
        with self._inside(posixpath.dirname(file.path)) as ftp:
            return _describe(ftp, file.path, self._facts(ftp, _base(file.path)))

    def retrieve(self, file: File, offset: int, write: Callable[[bytes], object]) -> None:
        missing = file.size - offset

        def counting(chunk: bytes) -> None:
            nonlocal missing
            missing -= len(chunk)
            write(chunk)

        try:
            with self._inside(posixpath.dirname(file.path)) as ftp:
                ftp.receive(f"RETR {_base(file.path)}", counting, offset)
        except TransientError:
            if missing:  # otherwise only the server's last word was lost, with the control connection
                raise

    def close(self) -> None:
        if session := self._session:
            self._session = None
            with suppress(OSError, AttributeError):  # there may be no connection to say it on
                session.putcmd("QUIT")
            session.close()

    @contextmanager
    def _inside(self, folder: bytes) -> Iterator[Session]:
        """Commands then name no folder, since servers differ in what they make of a path."""
        with self._explaining():
            ftp = self._session or self._connect()
            if (path := self._absolute(folder)) != self._current:
                ftp.cwd(path)
                self._current = path
            yield ftp

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except ftplib.error_perm as error:
            raise OSError(str(error)) from error
        except BaseException as error:
            self.close()  # a reply may still be on its way, and would be taken for that of the next command
            if isinstance(error, ssl.SSLCertVerificationError):
                raise bad_certificate(self._account.host, error) from error
            if isinstance(error, ftplib.Error):
                raise TransientError(f"answers {error}") from error
            if isinstance(error, OSError | EOFError):
                raise lost_connection(error, self._source.timeout) from error
            raise

    def _connect(self) -> Session:
        self._session = ftp = Session(self._account, self._tls, self._source.timeout)
        try:
            ftp.start(ask_for_utf8=self._source.name_encoding == "utf-8")
            self._home = self._current = self._find_home(ftp)
        except ftplib.error_perm as error:
            raise self._account.refused(error) from None
        return ftp

    def _find_home(self, ftp: Session) -> str:
        """By RFC 1738 the path starts at the login's own folder, but people also write it from the root."""
        for path in (path.decode("latin-1") for path in self._account.paths):
            for reading in (path[1:], path):
                with suppress(ftplib.error_perm, ValueError):
                    if reading:
                        ftp.cwd(reading)
                    return ftp.pwd() or "/"
        raise self._account.no_folder()

    def _absolute(self, folder: bytes) -> str:
        return posixpath.join(self._home, folder.decode("latin-1")) if folder else self._home

    def _entries(self, ftp: Session) -> dict[str, Facts]:
        if self._has_mlsd:
            try:
                return dict(map(_entry, _lines(ftp, "MLSD")))
            except ftplib.error_perm as error:
                if not str(error).startswith(_UNKNOWN_COMMAND):
                    raise
                self._has_mlsd = False
        return {posixpath.basename(line.rstrip("/")): {} for line in _lines(ftp, "NLST")}

    def _facts(self, ftp: Session, name: str) -> Facts:
        """From the same source as in the listing, since MDTM may tell another time than MLSD."""
        if not self._has_mlsd:
            return {}
        with suppress(ftplib.error_perm, IndexError):
            return _entry(ftp.sendcmd(f"MLST {name}").split("\n")[1].removeprefix(" "))[1]
        return self._entries(ftp).get(name, {})

    def _sort_out(self, ftp: Session, path: bytes, facts: Facts, found: Contents) -> None:
        try:
            found.files.append(_describe(ftp, path, facts))
        except ftplib.error_perm:
            if not (real := self._real_folder(ftp, path)):
                if _LONG_LINE.match(_base(path)):
                    raise _unreadable(_base(path)) from None
                found.files.append(File(path, 0, 0))  # so that it fails by name if it is wanted
            elif "link" in facts.get("type", "").lower() or real != self._absolute(path):
                found.links.append(path)
            else:
                found.folders.append(path)

    def _real_folder(self, ftp: Session, path: bytes) -> str | None:
        try:
            ftp.cwd(self._absolute(path))
        except ftplib.error_perm:
            return None
        real = ftp.pwd()
        ftp.cwd(self._current)
        return real


def _base(path: bytes) -> str:
    return posixpath.basename(path).decode("latin-1")


def _lines(ftp: Session, command: str) -> list[str]:
    listing = bytearray()

    def keep(chunk: bytes) -> None:
        listing.extend(chunk)
        require_listable(len(listing))

    try:
        ftp.receive(command, keep)
    except (ftplib.error_perm, ftplib.error_temp) as error:
        if listing or not _NO_FILES.match(str(error)):
            raise
    return [line for line in re.split(r"[\r\n]+", listing.decode("latin-1")) if line]


def _entry(line: str) -> tuple[str, Facts]:
    if not (found := _ENTRY.fullmatch(line)):
        raise _unreadable(line)
    facts = {key.lower(): value for key, _, value in (fact.partition("=") for fact in found[1].split(";"))}
    # The line for the folder itself may hold its whole path, whose end could be the name of something in it.
    return "." if facts.get("type", "").lower() in ("cdir", "pdir") else posixpath.basename(found[2]), facts


def _describe(ftp: Session, path: bytes, facts: Facts) -> File:
    # The facts of a link are those of the link, while SIZE and MDTM follow it.
    known = facts if facts.get("type", "").lower() == "file" else {}
    size = known.get("size") or _ask_size(ftp, _base(path))
    if not size.isdecimal():
        raise _unreadable(f"{size} {_base(path)}")
    return File(path, int(size), _time(known.get("modify") or _ask_time(ftp, _base(path))))


def _ask_size(ftp: Session, name: str) -> str:
    try:
        return ftp.sendcmd(f"SIZE {name}")[4:].strip()
    except ftplib.error_perm as error:
        if str(error).startswith(("500", "502")):
            raise HarvestError("the server tells no file's size, so no download could be checked", _TELL) from None
        raise


def _ask_time(ftp: Session, name: str) -> str:
    try:
        return ftp.sendcmd(f"MDTM {name}")[4:].strip()
    except ftplib.error_perm:
        return ""


def _time(text: str) -> float | None:
    whole, _, fraction = text.partition(".")
    try:
        return datetime.strptime(f"{whole}Z", "%Y%m%d%H%M%S%z").timestamp() + float(f"0.{fraction}")
    except ValueError:
        return None


def _unreadable(line: str) -> HarvestError:
    return HarvestError(f"the server's listing has a line that cannot be read: {line[:100]!r}", _TELL)
