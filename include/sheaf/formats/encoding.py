"""Which encoding a file is in: what its bytes prove, else what we are told, else a guess."""

import codecs
import re
from typing import IO

from sheaf.formats.code_pages import Evidence, Reading, telling_word
from sheaf.model.errors import FormatError
from sheaf.model.settings import is_encoding

_BOMS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Files labelled with a standard's name are mostly in Windows' wider version of it.
_WIDER = {"gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950", "shift_jis": "cp932", "euc_kr": "cp949"}
_WIDER |= {"iso8859-1": "cp1252", "iso8859-9": "cp1254", "tis-620": "cp874"}
_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]+)")
_META = re.compile(rb"<!--.*?-->|<meta\s[^<>]*?charset\s*=\s*[\"']?\s*(?:x-)?([\w.-]+)", re.IGNORECASE | re.DOTALL)
_TO_JAPANESE = re.compile(rb"\x1b\$[@B]")
_SURELY_UTF8 = re.compile(r"[\u3040-\ud7af]{3}|[\u0400-\u04ff]{5}")
_NAME_IT = "name the encoding (`encoding:` in the source file, or --encoding)"
_CLOSE = 4.0  # nats
_ASCII = bytes(range(128))
_CHUNK = 1 << 20
_SAMPLE = 1 << 16


def choose_encoding(stream: IO[bytes], setting: str | None) -> tuple[str, str]:
    """The encoding, and any doubt about it. Reads the stream to its end, since one late byte can decide."""
    head = stream.read(_SAMPLE)
    stream.seek(0)
    foreign, broken, sample = _survey(stream)
    marked = _marked(head)
    if marked and marked != "utf-8-sig":
        return marked, ""
    if not foreign and (shifted := _shifted(head, setting)):
        return shifted, ""
    # Text in another encoding is almost never valid UTF-8, so a few broken bytes among good ones are damage.
    if marked or broken <= foreign / 4:
        damage = f"it is UTF-8 but for {broken} damaged character(s), shown as \ufffd" if broken > 0 else ""
        return marked or "utf-8", damage
    evidence = Evidence(sample)
    if stated := setting or _declared(head):
        encoding, doubt = _checked(evidence, widened(stated), is_setting=bool(setting))
    else:
        encoding, doubt = _guessed(evidence)
    return encoding, "; ".join(filter(None, (doubt, _flaw(sample, encoding))))


def widened(encoding: str) -> str:
    name = codecs.lookup(encoding).name
    return _WIDER.get(name, name)


def _guessed(evidence: Evidence) -> tuple[str, str]:
    best, *others = evidence.readings()
    if not evidence.is_writing(best):
        raise FormatError("its encoding cannot be told", f"Save it as UTF-8, or {_NAME_IT}.")
    rival = next((other for other in others if other.text != best.text), None)
    if rival and rival.cost - best.cost < _CLOSE:
        return best.encoding, f"read as {_shown(best, rival)}, but it may be {_shown(rival, best)}; if so, {_NAME_IT}"
    return best.encoding, f"read as {best.encoding}; if that is wrong, {_NAME_IT}"


def _checked(evidence: Evidence, stated: str, *, is_setting: bool) -> tuple[str, str]:
    """A setting is how a wrong guess is put right, so it is overruled only where the bytes cannot be read by it."""
    if evidence.is_slight:
        return stated, ""
    told, best = evidence.reading_as(stated), evidence.readings()[0]
    is_impossible = told.damage > 0.1 or stated.startswith(("utf-16", "utf-32"))
    if is_impossible and not evidence.is_writing(best):
        raise FormatError(
            f"it is not in {stated}, and its encoding cannot be told", f"Save it as UTF-8, or {_NAME_IT}."
        )
    if not is_impossible and (told.cost < best.cost + _CLOSE or not evidence.is_writing(best)):
        return stated, ""
    if is_impossible or (not is_setting and told.cost > 1.3 * best.cost + _CLOSE):
        return best.encoding, f"it is said to be in {stated} but is not, and was read as {_shown(best, told)}"
    return stated, f"read as {_shown(told, best)} as stated, but it looks like {_shown(best, told)}; if so, {_NAME_IT}"


def _shown(reading: Reading, other: Reading) -> str:
    return f"{reading.encoding} ({telling_word(reading, other)!r})"


def _flaw(sample: bytes, encoding: str) -> str:
    """What no one encoding puts right."""
    lines = (line.decode("utf-8", "replace") for line in sample.split(b"\n"))
    if any("\ufffd" not in line and _SURELY_UTF8.search(line) for line in lines):
        return "some of its lines are UTF-8, as if two files were joined, and are damaged; keep such files apart"
    return "it has damaged characters, shown as \ufffd" if "\ufffd" in sample.decode(encoding, "replace") else ""


def _marked(head: bytes) -> str | None:
    for bom, encoding in _BOMS.items():
        if head.startswith(bom):
            return encoding
    if b"\0" not in head:
        return None
    # CJK text in UTF-16 has few zero bytes, and on either side, but its line ends tell.
    for encoding in ("utf-16-le", "utf-16-be"):
        text = head.decode(encoding, "replace")
        if text.count("\n") > max(1, head.count(b"\n") / 2) and "\ufffd" not in text[:-1]:
            return encoding
    # Each ASCII character has a zero byte, always on the same side.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 50 and max(even, odd) > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _shifted(head: bytes, setting: str | None) -> str | None:
    """The encodings that write CJK in ASCII bytes, between marks."""
    if setting and (name := codecs.lookup(setting).name).startswith(("iso2022", "hz")):
        return name
    if _TO_JAPANESE.search(head):
        return "iso2022_jp_ext"
    return "iso2022_kr" if b"\x1b$)C" in head else None


def _declared(head: bytes) -> str | None:
    """By XML or HTML. A declaration outlives a change of encoding, so one that says Unicode is known to be wrong."""
    labels = [found[1]] if (found := _DECLARED.match(head)) else []
    if head.lstrip().startswith(b"<"):
        labels += filter(None, _META.findall(head))
    names = (label.decode().lower() for label in labels)
    return next((name for name in names if not name.startswith("utf") and is_encoding(name)), None)


def _survey(stream: IO[bytes]) -> tuple[int, int, bytes]:
    """Read as UTF-8: how many characters are not ASCII, how many of those are broken, and some of their lines."""
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    foreign = broken = 0
    sample = b""
    while chunk := stream.read(_CHUNK):
        if chunk.isascii():
            continue
        text = decoder.decode(chunk)
        foreign += len(text) - len(chunk) + len(chunk.translate(None, _ASCII))
        broken += text.count("\ufffd") - chunk.count("\ufffd".encode()) if "\ufffd" in text else 0
        if broken > 0 and len(sample) < _SAMPLE:
            lines = chunk.splitlines()[bool(sample) : -1 if len(chunk) == _CHUNK else None]  # whole ones only
            sample += b"\n".join(line for line in lines if not line.isascii()) + b"\n"
    return foreign, broken, sample[: sample.find(b"\n", _SAMPLE)]
