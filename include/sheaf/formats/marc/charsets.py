"""The encoding of each record: what its bytes prove, else what we are told, else a guess. Its own label often lies."""

import io
import re
from functools import cached_property

from sheaf.formats.document import Document
from sheaf.formats.encoding import choose_encoding, widened
from sheaf.formats.marc.marc8 import ESCAPE, from_iso5426, from_marc8
from sheaf.formats.marc.record import Field, MarcRecord

# By the language of cataloguing: a narrow code page, which other text does not fit, and the wider one to read it in.
_NATIONAL = {
    "chi": {"gb2312": "gb18030", "big5": "cp950"},
    "jpn": {"euc_jp": "euc_jp", "shift_jis": "cp932"},
    "kor": {"euc_kr": "cp949"},
    "rus": {"cp1251": "cp1251"},
}
_ASCII = bytes(range(0x80))
# Words of another script, as against accents here and there. A second byte in Big5 or Shift-JIS may be ASCII.
_DENSE = re.compile(rb"[\x80-\xff]{4,}|(?:[\x81-\xdf][\x40-\xff]|[\xe0-\xff][\x80-\xff]){3,}")
# What Windows-1252 turns into: accents that fit no letter, and capitals inside words.
_MISREAD = re.compile(
    "[\ufffd\u0300-\u0303\u0309\u030a\u030c\u0315\u0324]|[ -@][\u0300-\u036f]|[a-z][ØŁŒÆĐÞ]|[^\x00-\x7f]\u0308"
)
_NON_SORTING = re.compile("ˆ([^ˆ‰]{1,20})‰|˜([^˜œ]{1,20})œ")  # their marks, in Windows-1252


class Decoder:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._latest = ""

    def decode(self, leader: str, tags: list[str], values: list[bytes]) -> list[str]:
        data = b"\x1e".join(values)
        text = self._proven(data, leader)
        if text is None:
            text = self._legacy(data, MarcRecord(leader, map(Field.parse, tags, data.decode("latin-1").split("\x1e"))))
        return text.split("\x1e")

    def _proven(self, data: bytes, leader: str) -> str | None:
        if data.isascii() and b"\x1b" in data:
            return _decoded(data, "iso2022_jp_ext") if re.search(rb"\x1b\$[@B]", data) else from_marc8(data)
        try:
            return data.decode()
        except UnicodeDecodeError:
            text = data.decode(errors="replace")
        foreign = len(text) - len(data) + _high(data)
        if text.count("\ufffd") <= foreign / (2 if leader[9] == "a" else 4):
            return text
        return from_marc8(data) if ESCAPE.search(data) else None

    def _legacy(self, data: bytes, outline: MarcRecord) -> str:
        if self._stated:
            return _decoded(data, self._stated)
        if sum(map(_high, _DENSE.findall(data))) > _high(data) / 2:
            # A record that names no language is probably encoded like the one before it.
            before = self._latest if self._latest and _fits(data, self._latest) else ""
            self._latest = _national(data, outline) or before or self._guess_for_file(data)
            return self._guess(data, self._latest)
        if text := _with_accents_first(data, outline):
            return text
        return _NON_SORTING.sub(r"\1\2", self._guess(data, "cp1252"))

    def _guess(self, data: bytes, encoding: str) -> str:
        notice = f"MARC records are read as {encoding}; if that is wrong, name the encoding"
        if notice not in self._document.notices:
            self._document.notices.append(notice)
        return _decoded(data, encoding)

    def _guess_for_file(self, data: bytes) -> str:
        """One record is little to go by."""
        sample = b"\x1e".join([data, self._document.head.encode("latin-1", "ignore")])
        lines = [line for line in re.split(rb"\x1e|\x1f.", sample) if "\ufffd" in line.decode(errors="replace")]
        return choose_encoding(io.BytesIO(b"\n".join(lines) + b"\n"), None)[0]

    @cached_property
    def _stated(self) -> str:
        """In its wider form. A record that comes this far is known not to be Unicode."""
        stated = self._document.stated_encoding
        name = widened(stated) if stated else ""
        return "" if name.startswith(("utf", "ascii")) else name


def _with_accents_first(data: bytes, outline: MarcRecord) -> str:
    """In MARC-8 or ISO 5426, unless that gives nonsense. The one that the record names is allowed more of it."""
    if not outline.is_unimarc:
        readers = {from_marc8: outline.leader[9] != "a"}
    elif (is_named := outline.first("100", "a")[28:30] == "03") or re.search(rb"[\xc1-\xd6][A-Za-z]", data):
        readers = {from_iso5426: is_named, from_marc8: False}
    else:
        readers = {from_marc8: False}
    for read, is_named in readers.items():
        if len(_MISREAD.findall(text := read(data))) < _high(data) / (4 if is_named else 10):
            return text
    return ""


def _decoded(data: bytes, encoding: str) -> str:
    """Field by field, or half a character at the end of one could swallow its terminator."""
    return "\x1e".join(value.decode(encoding, "replace") for value in data.split(b"\x1e"))


def _high(data: bytes) -> int:
    return len(data.translate(None, _ASCII))


def _fits(data: bytes, encoding: str) -> bool:
    return data.decode(encoding, "replace").count("\ufffd") <= _high(data) / 20


def _national(data: bytes, outline: MarcRecord) -> str:
    if outline.is_unimarc:
        language = outline.first("100", "a")[22:25].strip() or outline.first("101", "a")
    else:
        language = outline.first("040", "b") or outline.first("008")[35:38]
    for narrow, wide in _NATIONAL.get(language, {}).items():
        if _fits(data, narrow):
            return wide
    return ""
