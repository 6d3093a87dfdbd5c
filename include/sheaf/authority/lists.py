"""Authority lists of journals: NLM's text file, or a table with a row for each."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from sheaf.clean import wordlists
from sheaf.clean.identifiers import clean_cn, find_issns
from sheaf.clean.text import fold, tidy, unique
from sheaf.formats.document import Document
from sheaf.formats.tables.cells import unguarded
from sheaf.formats.tables.delimited import Delimited
from sheaf.formats.tables.excel import Excel
from sheaf.formats.tables.rows import Header, Row, Table
from sheaf.model.authority import Naming
from sheaf.model.errors import FormatError

_NLM = re.compile(r"^JournalTitle:", re.MULTILINE)
_BARE_ISSN = re.compile(r"\b\d{4,7}[\dXx]\b(?!-)")


class Listed(NamedTuple):
    line: int
    naming: Naming | None
    fault: str


class _Journals(Table):
    def find_header(self, rows: Iterable[Row]) -> Header | None:
        headers = (header for header in map(Header.of, rows) if "name" in map(_meaning, header.names))
        return max(headers, key=self.merit, default=None)

    def merit(self, header: Header) -> tuple[int, int]:
        return 0, sum(bool(_meaning(name)) for name in header.names)

    def no_header(self) -> FormatError:
        return FormatError(
            "it is neither NLM's journal list nor a table of journals", "Name a column `title` or `刊名`."
        )


class _Text(_Journals, Delimited):
    pass


class _Workbook(_Journals, Excel):
    pass


def read(document: Document) -> Iterator[Listed]:
    if _NLM.search(document.head):
        yield from _nlm(document)
        return
    for entry in (_Workbook() if _Workbook().recognises(document.head) else _Text()).read(document):
        yield Listed(entry.line, None, entry.error) if entry.error else _listed(entry.line, entry.node)


def _nlm(document: Document) -> Iterator[Listed]:
    """Lines of `Tag: value`, and a line of dashes between journals."""
    values: dict[str, list[str]] = defaultdict(list)
    start = 1
    for number, line in chain(document.lines(), [(0, "--")]):
        tag, colon, value = line.partition(":")
        if colon:
            values[tag].append(value)
        elif line.startswith("--"):
            if values:
                yield _listed(start, values)
            values, start = defaultdict(list), number + 1


def _listed(line: int, values: Mapping[str, Sequence[str]]) -> Listed:
    found: dict[str, list[str]] = defaultdict(list)
    for header, cells in values.items():
        found[_meaning(header)] += filter(None, (tidy(unguarded(cell)) for cell in cells))
    if not found["name"]:
        return Listed(line, None, "it has no title")
    if "\ufffd" in "".join(found["name"]):
        return Listed(line, None, "its title has bytes that are not in the file's encoding")
    # A spreadsheet takes an ISSN with no hyphen for a number, and drops its zeros.
    numbers = [cell if "-" in cell else _BARE_ISSN.sub(lambda bare: bare[0].zfill(8), cell) for cell in found["issn"]]
    wrong = [cell for cell in numbers if any(map(str.isdigit, cell)) and not find_issns(cell)]
    name, *others = found["name"] + [tidy(part) for cell in found["other_names"] for part in re.split("[;；|]", cell)]
    issn, cn = tuple(sorted(find_issns(" ".join(numbers)))), clean_cn(" ".join(found["cn"]))
    naming = Naming(name, unique(other for other in others if other != name), issn, cn)
    return Listed(line, naming, f"{wrong[0]!r} is not a valid ISSN, and is left out" if wrong else "")


def _meaning(header: str) -> str:
    return _meanings().get(fold(header[:100]), "")


@wordlists.derived()
def _meanings() -> dict[str, str]:
    return {fold(header): field for header, field in wordlists.synonyms("sheaf.authority", "list_headers").items()}
