"""From an article's lines to an entry's fields, and the validation that nothing slipped into the wrong one."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from sheaf.clean.bylines import split_names
from sheaf.clean.identifiers import clean_doi
from sheaf.clean.names import GROUP
from sheaf.clean.numbering import clean_pages
from sheaf.clean.plausibility import name_fault, pages_fault
from sheaf.clean.text import has_cjk, narrow
from sheaf.formats.text.pages import RAISED
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import Name

# A Chinese journal's article number: ISSN(year)issue-first page-number of pages.
_ARTICLE_NUMBER = re.compile(r"(\d{4}-\d{3}[\dX])\((\d{4})\)(\w{1,4})-(\d{1,5})-(\d{1,3})")
_NUMBERED_PLACE = re.compile(r"(?:^|(?<=[;；\n]))\s*(\d{1,2}|[⁰¹²³⁴-⁹]{1,2})(?:[.．、)）]\s*|\s+|(?=[^\W\d]))")
_CALL = r"[\d¹²³⁴-⁹]{1,2}"
_CALLED_NAME = re.compile(rf"([^\d¹²³⁴-⁹,，;；、*†#]+)((?:{_CALL}(?:[,，]\s?{_CALL})*)?)[,，\s]*[*†#]*")
_ADDRESS = re.compile(r"^[(（].*[)）]$|\d{5}")
_NO_TITLE = re.compile(r"https?://|www\.|©|[\W\d]+$")
_LETTERS_AS_DIGITS = str.maketrans(RAISED, "12345678")
_LETTERED_PLACE = re.compile(r"(?:^|(?<=[;\n(])) ?([a-h])[.)]? (?=[A-Z])")
_DEGREES = re.compile(
    r"(?:, ?(?:M\.?D|Ph\.? ?D|DrPH|MPH|[BM]Sc|MBBS|MSN|RN|DDS|DVM|PharmD|F[AR]C[PS])\.?(?![A-Za-z]| [A-Z]))+"
)
_LONGEST_NAME = 6  # in CJK characters


class Slot(NamedTuple):
    field: str
    mark: str
    lines: list[str]

    @property
    def text(self) -> str:
        return "\n".join(self.lines)


def fill(entry: Entry, slots: Sequence[Slot], heading: dict[str, list[str]]) -> None:
    for slot in slots:
        if slot.field == "article_number":
            _add_article_number(entry, slot.text)
        elif slot.field not in ("authors", "affiliations"):
            entry.add(None if slot.field == "note" else slot.field, slot.mark or "note", slot.text)
    bylines, addresses = ([slot for slot in slots if slot.field == field] for field in ("authors", "affiliations"))
    bare = [_bare(slot.text) for slot in bylines]
    _add_authors(entry, bare, [_places(slot.text) for slot in addresses])
    if any(_begins_with_byline(slot.lines) for slot in addresses):
        entry.error = "it has names where the affiliations should be, so its title may run over two lines"
    entry.fields = {"type": ["article"]} | {field: list(values) for field, values in heading.items()} | entry.fields
    entry.id = clean_doi(narrow(entry.fields.get("doi", [""])[0]))


def _add_article_number(entry: Entry, text: str) -> None:
    entry.add(None, "article_number", text)
    if found := _ARTICLE_NUMBER.search(re.sub(r"[–—]", "-", "".join(narrow(text).split()))):
        first = int(found[4])
        parts = {"issn": found[1], "year": found[2], "issue": found[3], "pages": f"{first}-{first + int(found[5]) - 1}"}
        entry.fields = {field: [value] for field, value in parts.items()} | entry.fields


def _bare(byline: str) -> str:
    """Without degrees, unless family names come first: MD is also a pair of initials."""
    byline = byline.translate(_LETTERS_AS_DIGITS)
    return _DEGREES.sub("", byline) if " " in byline.partition(",")[0] else byline


def _begins_with_byline(lines: list[str]) -> bool:
    """A line that reads as names and holds no institution, above one that does."""
    if not any(map(GROUP.search, lines[1:])) or GROUP.search(lines[0]) or not lines[0][0].isalpha():
        return False
    people = _people(_bare(lines[0]), {"1": ""})
    return not _ADDRESS.search(lines[0]) and not any(_author_fault(person.text) for person in people)


def _places(text: str) -> dict[str, str]:
    """By the numbers that the byline calls them by. Those without one are under their own text."""
    text = _LETTERED_PLACE.sub(lambda found: f"{'abcdefgh'.index(found[1]) + 1} ", text).translate(_LETTERS_AS_DIGITS)
    bare = text[1:-1] if text.startswith(("(", "（")) and text.endswith((")", "）")) else text
    before, *numbered = _NUMBERED_PLACE.split(bare)
    if before.strip():
        return {place: place for place in re.split(r"[;；\n]\s*", bare)}
    return {narrow(n): place.strip(" ;；\n") for n, place in zip(numbered[::2], numbered[1::2], strict=True)}


def _add_authors(entry: Entry, bylines: list[str], addresses: list[dict[str, str]]) -> None:
    """A second byline is the same people in another script."""
    places = addresses[0] if addresses else {}
    each_with_places = zip(bylines, chain(addresses, repeat(places)), strict=False)
    people, *translations = [_people(*pair) for pair in each_with_places] or [[]]
    for byline, others in zip(bylines[1:], translations, strict=True):
        if len(others) != len(people):  # a guess could give one author another's name
            entry.add(None, "authors", byline)
            continue
        for person, other in zip(people, others, strict=True):
            person.other_name = other.text
            person.affiliations = list(dict.fromkeys(person.affiliations + other.affiliations))
    if any(_ADDRESS.search(byline) for byline in bylines):
        entry.error = "it has an address where the authors should be"
    for person in people:
        entry.add_name("authors", person)
    for place in (place for each in addresses for place in each.values()):
        if place not in entry.fields.get("affiliations", ()):
            entry.add("affiliations", "affiliations", place)


def _people(byline: str, places: dict[str, str]) -> list[Mention]:
    """Digits after a name call its affiliations, but only where those are numbered."""
    if not any(map(str.isdigit, places)):
        shared = list(places.values()) if len(places) == 1 else []
        return [Mention(text, affiliations=shared) for text in _names(re.sub(r"[*†#]", "", byline))]
    people = []
    for text, calls in _CALLED_NAME.findall(byline):
        called = [places[n] for n in re.findall(r"\d+", narrow(calls)) if n in places]
        *before, last = _names(re.sub(r"^\s*(?:and|&)\s", "", text)) or [""]
        people += [*map(Mention, before), *[Mention(last, affiliations=called)] * bool(last)]
    return people


def _names(byline: str) -> list[str]:
    # Typesetters widen a name of two characters to match those of three.
    byline = re.sub(
        r"(?<![^\s,，;；、])([\u3400-\u9fff])[ \u3000]{1,4}([\u3400-\u9fff])(?![^\s,，;；、])", r"\1\2", byline
    )
    parts = re.split(r"[,，;；、]|\s(?:and|&)\s", byline)
    if has_cjk(byline) or any(len(part.split()) == 1 for part in parts):
        return [str(name) for name in split_names([byline], listed=True)]
    return [part.strip() for part in parts if part.strip()]


def fault_in(entry: Entry, required: Iterable[str]) -> str:
    for field in required:
        if field not in entry.fields and field not in entry.extra:
            return f"it has no {field.replace('_', ' ')}"
    for text in entry.fields.get("title", ()):
        if _NO_TITLE.match(narrow(text)):
            return f"{text[:40]!r} stands where its title should be"
    for text in entry.fields.get("authors", ()):
        if fault := _author_fault(text):
            return f"the author {text[:40]!r} {fault}"
    for text in entry.fields.get("pages", ()):
        if fault := pages_fault(clean_pages(text)):
            return f"its pages {text[:40]!r} {fault}"
    return ""


def _author_fault(text: str) -> str:
    for name in split_names([text]):
        if name.literal and not GROUP.search(text):
            name = Name(family=name.literal)
        if fault := name_fault(name):
            return fault
        if has_cjk(text) and len(name.family + name.given) > _LONGEST_NAME and "·" not in text:
            return "reads like a phrase"
    return ""
