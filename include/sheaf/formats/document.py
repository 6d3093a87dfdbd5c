"""The one place where bytes become text."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from sheaf.clean.text import COLOUR
from sheaf.formats.encoding import choose_encoding
from sheaf.formats.packing import decompressed, explaining_damage, start_of
from sheaf.model.errors import FormatError

HEAD = 1 << 16
# A leader and a directory, in the first record or, if that is broken, in one of the next few.
ISO_2709 = r"(?!\s*<)(?:[^\x1d]*+\x1d){0,3}?[^<\x1d\x1e]{24,40}?[\w\r\n]{12,}+(?<=[\d\r\n]{9})\x1e"
# Parquet, workbooks, and MARC, in which each record has an encoding of its own and counts its length in bytes.
_BINARY = re.compile(rb"PAR1\x15|PK\x03\x04|\xd0\xcf\x11\xe0|" + ISO_2709.encode())


class Document:
    """A seekable stream of bytes, unpacked and decoded. It can be read more than once; line ends become `\\n`."""

    def __init__(self, body: IO[bytes], encoding: str | None = None) -> None:
        self.repairs: list[str] = []  # what a reader had to mend
        self.notices: list[str] = []  # what else a reader has to warn of
        self.stated_encoding = encoding
        with explaining_damage():
            self._bytes = decompressed(body)
            if (start := start_of(self._bytes, HEAD)).startswith(b"%PDF"):
                raise FormatError("it is a PDF", "Supply the metadata, not the full text.")
            self.is_binary = bool(_BINARY.match(start))
            self.encoding, self.doubt = ("latin-1", "") if self.is_binary else choose_encoding(self._bytes, encoding)
            with self.open() as text:
                self.head = text.read(HEAD)

    def binary(self) -> IO[bytes]:
        """Its bytes from the start, for a format that is not text. The `head` of one has a character for each."""
        self._bytes.seek(0)
        return self._bytes

    @contextmanager
    def open(self) -> Iterator[IO[str]]:
        self._bytes.seek(0)
        text = io.TextIOWrapper(self._bytes, self.encoding, errors="replace")
        try:
            yield text
        finally:
            if not self._bytes.closed:
                text.detach()  # or it would close the stream

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line with its number. Joined files have a byte-order mark in the middle; logged ones, colours."""
        with self.open() as text:
            for number, line in enumerate(text, 1):
                yield number, (COLOUR.sub("", line) if "\x1b" in line else line).lstrip("\ufeff")
