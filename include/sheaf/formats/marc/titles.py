"""A title with its subtitles and parts, and the parallel titles that share its field."""

import re
from collections.abc import Iterable, Iterator

from sheaf.clean.text import has_cjk, with_subtitle
from sheaf.formats.marc.isbd import bare, with_part
from sheaf.formats.marc.record import Field
from sheaf.model.entry import Entry

# What a subfield is to a title: a further work (;), a subtitle (:), a parallel title (=) or a part (.).
MARC21 = {"a": ";", "b": ":", "x": "=", "n": ".", "p": ".", "k": ":", "f": ":"}  # $x is KORMARC's
UNIMARC = {"a": ";", "c": ";", "e": ":", "d": "=", "h": ".", "i": "."}
_INSIDE = re.compile(r" ([:=]) ")


def add_titles(entry: Entry, fields: Iterable[Field], meanings: dict[str, str], language: str = "") -> None:
    """`language` is the code of the subfield that names it."""
    for field in fields:
        for version in field.versions:
            for title in titles_in(version, meanings):
                if title.casefold() not in map(str.casefold, entry.fields.get("title", ())):
                    entry.add("title", field.tag, title, bare(version.first(language)))


def titles_in(field: Field, meanings: dict[str, str]) -> list[str]:
    titles, has_own_part = [""], False
    for mark, text in _pieces(field, meanings):
        if mark == "=":
            titles.append(text)
        elif mark == "." and (len(titles) == 1 or not has_own_part):
            # A volume's number, given once, tells it from its sister volumes in every language.
            titles, has_own_part = [with_part(title, text) for title in titles], len(titles) == 1
        elif mark == ".":
            titles[-1] = with_part(titles[-1], text)
        elif mark == ";":
            titles[-1] = f"{titles[-1]}; {text}" if titles[-1] else text
        else:
            at = -1 if has_cjk(titles[-1]) or not has_cjk(text) else 0  # to the title in its own script
            titles[at] = with_subtitle(titles[at], text)
    return [title for title in titles if title]


def _pieces(field: Field, meanings: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Each piece with the mark that leads to it. MARC 21 has that at the end of the subfield before."""
    before = ""
    for code, value in field.subfields:
        if mark := meanings.get(code):
            stated = [sign for sign in (value[0], before[-1:]) if sign in ("=", ";")]
            # In $a, "E = mc2" is no parallel title.
            parts = _INSIDE.split(value) if code != "a" else [value.replace(" : ", ": ")]
            marks = [stated[0] if stated and code in "ab" and before else mark, *parts[1::2]]
            yield from ((mark, text) for mark, text in zip(marks, map(bare, parts[::2]), strict=True) if text)
        before = value if not code.isdigit() else before
