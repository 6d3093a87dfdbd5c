"""Lists of names, in the many ways that providers part them."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from sheaf.clean import wordlists
from sheaf.clean.cjk_names import are_japanese, is_inverted, is_whole_name
from sheaf.clean.names import GROUP, INVERTED_BEFORE_CJK, SUFFIX, is_initials, parse_name, with_capitals_first
from sheaf.clean.roles import credits_in, may_have_mark
from sheaf.clean.romanised import in_byline_order
from sheaf.clean.text import CJK, has_cjk, repair, tidy
from sheaf.model.record import Name

_PLAIN_NAME = r"(?:[A-Z][a-zà-öø-ÿ]++[ -](?:[A-Z]\. )?)++[A-Z][a-zà-öø-ÿ]++"
_PLAIN_LIST = re.compile(rf"{_PLAIN_NAME}(?:; {_PLAIN_NAME})*+")
_ROMANISED = re.compile(r"\[([A-Za-z][^\[\]]*)\]\s*$")
_SEMICOLON = re.compile(r"[;；|](?! ?id_orcid)|、| / (?!and )|(?<=[^\x00-\x7f])%")  # Wanfang parts names by %
_TIGHT_COMMA = re.compile(r"(?<=[^\s,]),+(?=[A-Z][a-z])")  # Rossi, Elena,Lind, Per
_FOOTNOTE = re.compile(r"\d(?<=[a-z]{2}\d)(?:,\d)*(?=\*?(?:[,;]| and |$))")
_SCOPUS_ID = re.compile(r" \(\d{6,}\)")
_SHORT_THEN_FULL = re.compile(r"(?:^|(?<=;))\s*[^,;()]{1,60}, [A-Z]{1,5} \(([^,;()]+, [^;()]+)\)")  # Ide, E (Ide, Eva)
_AND = re.compile(r"\s+(?:and|AND|&)\s+")
_CJK_BREAK = re.compile(rf"(?:(?<=[{CJK})）])\s*/\s*|(?<=[{CJK}]{{2}})\s{{2,}})(?=[{CJK}\[(（【〔])")
_CJK_COMMA = re.compile(r"[,，](?![^(（]*[)）])(?!\d)")  # not in brackets, and not between footnote numbers
_GLUED = re.compile(r"(?<=\b[A-Z]\.)(?=[^\W\d_][^\s.])")  # Ahmed H. A.May D. W.
# Degrees and "et al.". "MD" and "MA" are also initials, so they count only after a whole name, or before a degree.
_NOT_NAME = re.compile(
    r",?(?: \.\.\.)? (?:\[?et\.? al\.?\]?|\[and \w+(?: others)?\]|\[u\.a\.\])(?=[\s.,;]|$)"
    r"|(?<=[a-z]{2}), M\.?D\.?(?=, (?:Ph\.? ?D|MPH|MSc|FRCP))"
    r"|(?:,\s*| ?\()(?:Ph\.? ?D|MPH|MSc|FRCP)\.?\)?(?=\s*(?:[,;]|$))"
)
_DOCTOR = re.compile(
    r"([^,;]+, [A-Z][a-z]+(?: [A-Z]\.?| [A-Z][a-z]+)?), "
    r"(?:M\.?D\.?|(?:[A-Z]\w{0,3}\. ?){2,3}[^,;]*(?:Institute|University)[^,;]*)"
)
# As PubMed writes them: Moss IJ. In "Walker II, Edward D." the capitals are a suffix.
_SHORT_NAME = re.compile(r"[^,]+[^\WA-Z] (?!(?:III?|IV)$)[A-Z]{1,3}(?: Jr| Sr| \d[a-z]{2})?\.?")
_AND_OTHERS = re.compile(rf"(?:(?<=[{CJK}]{{2}})\s*(?:\[?等\]?|\[?ほか\]?)|\s+[외他等])(?=\s*(?:[,，;；、/]|$))")


class Named(NamedTuple):
    """The text of one name in a byline."""

    text: str
    field: str = ""  # where a role mark puts it
    romanised: str = ""
    is_group: bool = False


def split_names(values: Sequence[str], *, listed: bool = False) -> tuple[Name, ...]:
    """The names in some values, whatever their roles."""
    return tuple(filter(None, parse_together([named for value in values for named in named_in(value, listed=listed)])))


def plain_list(values: Sequence[str]) -> list[Name]:
    """The names, if they are just capitalised words and initials parted by semicolons, which need no rule."""
    byline = "; ".join(values)
    if not _PLAIN_LIST.fullmatch(byline) or may_have_mark(byline):
        return []
    return list(filter(None, map(parse_name, in_byline_order(byline.split("; ")))))


def named_in(value: str, *, listed: bool, of_book: bool = True) -> list[Named]:
    """Unless `listed`, a value with one comma is one person, family name first."""
    value = repair(value).strip()
    if "(" in value:
        value = _SHORT_THEN_FULL.sub(r"\1", _SCOPUS_ID.sub("", value))
    if value.endswith(",") and value.count(",") == 1 and " " in value and not listed and not has_cjk(value):
        return [Named(value[:-1], is_group=True)]  # how reference managers mark a group
    if (unmarked := _FOOTNOTE.subn("", value))[1] > 1:  # one alone is likelier a slip
        value = unmarked[0]
    romanised = _ROMANISED.search(value) if has_cjk(value) else None
    byline = value[: romanised.start()] if romanised else value
    if any(sign in byline for sign in (" al", "[", ",", "(")):
        byline = _NOT_NAME.sub("", doctor[1] if (doctor := _DOCTOR.fullmatch(byline)) else byline)
    names = list(_credited(byline, listed, of_book))
    others = [tidy(other) for other in _split(romanised[1], listed=True)] if romanised else []
    if len(others) != len(names):
        return names  # a guess could give one author another's name
    return [named._replace(romanised=other) for named, other in zip(names, others, strict=True)]


def parse_together(byline: list[Named]) -> list[Name | None]:
    """Names that stand together follow one convention, so the clear ones decide the order of the others."""
    names = map(parse_name, in_byline_order(with_capitals_first([named.text for named in byline])))
    return [name and _as_told(name, named) for name, named in zip(names, byline, strict=True)]


def _as_told(name: Name, named: Named) -> Name:
    if named.is_group:
        return Name(literal=tidy(named.text))
    return replace(name, other_names=(named.romanised,)) if named.romanised else name


def _credited(value: str, listed: bool, of_book: bool) -> Iterator[Named]:
    for text, field, last_field in credits_in(value, of_book=of_book):
        names = [name for name in _split(_AND_OTHERS.sub("", text) if has_cjk(text) else text, listed) if name]
        yield from (Named(name, field) for name in names[:-1])
        yield from (Named(name, field if last_field is None else last_field) for name in names[-1:])


def _split(value: str, listed: bool) -> list[str]:
    if _SEMICOLON.search(value):
        return [name for part in _SEMICOLON.split(value) for name in _split_part(part.strip(), listed=False)]
    parts = _TIGHT_COMMA.split(value) if ", " in value else []
    if len(parts) > 1 and sum(" " in part for part in parts) > 2 * len(parts) / 3:
        return [name for part in parts for name in _split(part.strip(" ,"), listed=False)]
    parts = _AND.split(value)
    # "Food and Drug Administration", "Centers for Disease Control and Prevention"
    is_one_group = "," not in value and GROUP.search(value) and (" " not in parts[0] or GROUP.search(parts[0]))
    if len(parts) > 1 and not is_one_group:
        # "A B, C D and E F" lists by commas too; "B, A and D, C" does not.
        by_commas = "," not in parts[-1] and " " in parts[-1].strip() and len(parts) == 2
        return [name for part in parts for name in _split_part(part, listed=by_commas)]
    return [name for line in value.split("\n") for name in _split_part(line.strip(), listed)]


def _split_part(text: str, listed: bool) -> list[str]:
    if text.isascii() and "," not in text and "." not in text:
        return [text]
    if INVERTED_BEFORE_CJK.fullmatch(text):
        return [text]
    if has_cjk(text):
        return [name for part in _CJK_BREAK.split(text) for name in _split_cjk(part)]
    if "," in text:
        return [text] if GROUP.search(text) and not listed else _split_commas(text, listed)
    return _GLUED.split(text) if listed and re.search(r"\b[A-Z]\.$|\.[A-Z][a-z]+ [A-Z]\.", text) else [text]


def _split_cjk(text: str) -> list[str]:
    """`张鼎 王夏` and `张鼎,王夏` are two people each; `山田 太郎` and `長谷川, 真理子` are one."""
    parts = [part.strip() for part in _CJK_COMMA.split(text) if part.strip() and not re.match(r"\s*\d{4}-", part)]
    if len(parts) == 2 and is_inverted(*parts, spaced=", " in text):
        return [", ".join(parts)]
    return [name for part in parts for name in _split_spaces(part)]


def _split_spaces(text: str) -> list[str]:
    if are_japanese(names := text.split("・")) or (len(names) > 1 and "".join(names).isascii()):
        return names
    words = text.split()
    return words if all(map(is_whole_name, words)) or all(re.search(r"\w[·・]\w", word) for word in words) else [text]


def _split_commas(text: str, listed: bool) -> list[str]:
    parts = [part.strip() for part in text.split(",") if part.strip()]
    named = [part for part in parts if not SUFFIX.fullmatch(part) and not part[0].isdigit()]
    if len(named) <= 2 and not listed and not all(map(_SHORT_NAME.fullmatch, named)):
        return [text]
    names: list[str] = []
    for part in parts:
        if names and _continues(names[-1], part):
            names[-1] += f", {part}"
        else:
            names.append(part)
    return names


def _continues(name: str, part: str) -> bool:
    """Whether what follows a comma is the rest of the name before it."""
    if SUFFIX.fullmatch(part) or part[0].isdigit():
        return True
    if "," in name:
        return False
    particles = wordlists.words("particles")
    bare_family = sum(word.lower() not in particles for word in name.split()) <= 1
    only_initials = is_initials(part) and not re.match(r"[A-Z]{2,} ", part)  # "XU Y" is a name
    return bare_family or only_initials or " " not in part
