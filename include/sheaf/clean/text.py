"""Running text: what is repaired for display, and what is folded away for comparison only."""

import html
import html.entities
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache, wraps
from itertools import accumulate
from typing import TypeVar

import ftfy
import opencc

from sheaf.clean import wordlists
from sheaf.clean.latex import RAISED, from_latex

T = TypeVar("T")

HAN = "\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff々"
KANA = "\u3040-\u30ff"
HANGUL = "\uac00-\ud7af"
CJK = HAN + KANA + HANGUL

# Spelt exactly, because "Na" is a surname and an element.
PLACEHOLDERS = {"NA", "N/A", "n/a", "#N/A", "NULL", "null", "None", "NaN", "nan", "-", "--", "无", "暂无", "不详"}
PLACEHOLDERS |= {"[No abstract available]", "No abstract available.", "[No author name available]", "暂无摘要"}
PLACEHOLDERS |= {
    "N.A.",
    "n.a.",
    "\\N",
    "(null)",
    "undefined",
    "#VALUE!",
    "#REF!",
    "#DIV/0!",
    "#NUM!",
    "#NAME?",
    "?",
    "—",
    "無",
    "不詳",
    "未知",
}
PLACEHOLDERS |= {
    "n.d.",
    "[n.d.]",
    "[s.d.]",
    "Not available",
    "not available",
    "No abstract available",
    "[No title available]",
}

_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")
# The Greek letters of SGML, such as &agr;, which HTML does not know.
_GREEK = dict(zip("abgdeziklmnxoprstu", "αβγδεζικλμνξοπρστυ", strict=True))
_GREEK |= {"ee": "η", "th": "θ", "ph": "φ", "kh": "χ", "ps": "ψ", "oh": "ω"}
_ATTRIBUTES = r"""(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))*\s*/?>"""
# Known tags only: in "a<b and c>d" the brackets are text.
_INLINE_TAG = re.compile(
    rf"</?(?:[abiu]|em|strong|su[bp]|inf|sc|scp|italic|bold|span|font|img|pre|small|underline|monospace|roman"
    rf"|ext-link|named-content|styled-content|inline-formula|tex-math|math|m[ino]|mrow|msu[bp]|mtext|(?:jats|mml|ce):[\w-]+)"
    rf"{_ATTRIBUTES}|<正>|<!\[CDATA\[|\]\]>|<!--[^<>]*-->",
    re.IGNORECASE,
)
_POWER = re.compile(r"(?<=\d)<(?:jats:)?sup>([-−+]?\d+)</(?:jats:)?sup>", re.IGNORECASE)  # or 10⁶ would become 106
_BLOCK_TAG = re.compile(
    rf"</?(?:jats:)?(?:p|br|div|h\d|li|ul|ol|sec|title|list-item|table|tbody|t[dhr]|blockquote|hr){_ATTRIBUTES}",
    re.IGNORECASE,
)
COLOUR = re.compile(r"\x1b\[[\d;]*m")  # a terminal's
_INVISIBLE = re.compile(COLOUR.pattern + "|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\ufeff\ufffe\uffff\ud800-\udfff]")
_MOJIBAKE = re.compile("[\xc2-\xef][\x80-\xbfŒœŠšŸŽžƒˆ˜\u2013-\u203a€™]")
# Letters, digits, their signs, and ligatures. Full-width commas, colons and brackets are right in CJK text and stay.
_WRONG_WIDTH = re.compile("[０-９Ａ-Ｚａ-ｚ％＋－．／＝＠＿｡-ﾟﬀ-ﬆ]+")
_WRAPPED = re.compile(rf"(?<=[{HAN}{KANA}，。；：、])\n(?=[{HAN}{KANA}，。；：、,])")
_ACCENT = re.compile("[\u0300-\u036f]")
_UNDECOMPOSED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})
_HAN = re.compile(f"[{HAN}]")
_CJK = re.compile(f"[{CJK}]")
_WORD = re.compile(rf"[{CJK}]|[^\W_{CJK}]+")
# For bytes, which is faster than a pattern: ASCII letters become small, and ASCII signs become spaces.
_PLAIN = bytes(ord(chr(byte).lower() if chr(byte).isalnum() else " ") if byte < 128 else byte for byte in range(256))
_SCRIPTS = {"ja": re.compile(f"[{KANA}]"), "ko": re.compile(f"[{HANGUL}]"), "zh": _HAN}


def repair(text: str) -> str:
    """Undoes damage and markup but leaves white space, by which some lists are parted."""
    while (plain := _repaired_once(text)) != text:  # damage comes in layers, such as an escaped tag
        text = plain
    return text


def _repaired_once(text: str) -> str:
    if "&" in text:
        text = _ENTITY.sub(_character, text)
    if "\\" in text or "$" in text:
        text = from_latex(text)
    if "<" in text or "]]>" in text:
        text = _INLINE_TAG.sub("", _BLOCK_TAG.sub(" ", _POWER.sub(lambda power: power[1].translate(RAISED), text)))
    if not text.isascii():
        if _MOJIBAKE.search(text):
            text = ftfy.fix_encoding(text)
        text = unicodedata.normalize("NFC", _WRONG_WIDTH.sub(lambda run: narrow(run[0]), text))
    return text if text.isprintable() else _INVISIBLE.sub("", text)


def _character(entity: re.Match[str]) -> str:
    name = entity[0][1:]
    if name.endswith("gr;") and (letter := _GREEK.get(name[:-3].lower())):
        return letter.upper() if name[0].isupper() else letter
    # Left to itself, `unescape` would find &not in "&notes;".
    return html.unescape(entity[0]) if name[0] == "#" else html.entities.html5.get(name, entity[0])


def tidy(text: str) -> str:
    """Text as it is displayed."""
    while (plain := _single_spaced(_repaired_once(text))) != text:
        text = plain
    return "" if text in PLACEHOLDERS else text


def _single_spaced(text: str) -> str:
    if text.isprintable() and "  " not in text:
        return text.strip()
    return " ".join(_WRAPPED.sub("", text).split())


def settled(cleaner: Callable[[str], str]) -> Callable[[str], str]:
    """Repeats a cleaner of short values, as taking off one wrapping can bare another: `(Vol. 07).`"""

    @wordlists.derived(4096)
    @wraps(cleaner)
    def repeated(text: str) -> str:
        for _ in range(10):
            text, before = tidy(cleaner(text)), text
            if text == before:
                break
        return text

    return repeated


def narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def words(text: str) -> list[str]:
    """The words of a text without case, accents or traditional forms. Each CJK character is a word."""
    runs = text.encode(errors="surrogatepass").translate(_PLAIN).decode(errors="surrogatepass").split()
    if text.isascii():
        return runs
    return [word for run in runs for word in ([run] if run.isascii() else _folded_words(run))]


def _folded_words(text: str) -> list[str]:
    bare = _ACCENT.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_UNDECOMPOSED)
    bare = unicodedata.normalize("NFC", bare)  # puts Hangul and voiced kana together again
    return _WORD.findall(_simplifier().convert(bare) if _HAN.search(bare) else bare)


def fold(text: str) -> str:
    """The form in which two texts are compared. Never displayed."""
    return "".join(words(text))


@cache
def _simplifier() -> opencc.OpenCC:
    return opencc.OpenCC("t2s")


def has_cjk(text: str) -> bool:
    return not text.isascii() and _CJK.search(text) is not None


def script_language(text: str) -> str:
    """The language that a CJK script gives away. Han characters alone count as Chinese."""
    return next((language for language, script in _SCRIPTS.items() if script.search(text)), "")


def with_subtitle(title: str, subtitle: str) -> str:
    """Unless the title ends in those words already. Korean is punctuated as Western text is."""
    if not title or not (folded := fold(subtitle)):
        return title or subtitle
    if folded in accumulate(reversed(words(title)), lambda ending, word: word + ending):
        return title
    return title.rstrip(" :：") + ("：" if script_language(title) in ("zh", "ja") else ": ") + subtitle


def unique(values: Iterable[T | None]) -> tuple[T, ...]:
    """The values that are not empty, each once, in order."""
    return tuple(dict.fromkeys(filter(None, values)))
