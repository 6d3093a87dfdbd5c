"""Files a cell under its column's field, and takes off what a spreadsheet or an export has added to it."""

import re
from collections.abc import Callable
from itertools import pairwise

from sheaf.clean.identifiers import find_isbns, find_issns
from sheaf.clean.text import tidy
from sheaf.formats.tables.columns import SPARE, Column
from sheaf.model.entry import Entry, Mention

FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")  # East Asian spreadsheets take the full-width signs too
_GROUPED = re.compile(r"\d{1,3}(?:[,. \xa0]\d{3}){2,4}")  # shown as a number, with its thousands parted
_NAME_PREFIX = re.compile(r"\b(?:Ma?c|D[eiu]|L[ae]|Van|Fitz)$")
_IMPRINT = re.compile(r"[:：].*[,，].*\d{4}| / .*\d{4}")


def field_in(entry: Entry, column: Column) -> str | None:
    """None for a spare column whose field is filled already."""
    if column.rank != SPARE:
        return column.field
    is_filled = column.field in entry.fields or (column.field == "pages" and "first_page" in entry.fields)
    return None if is_filled else column.field


def add_cell(entry: Entry, field: str | None, column: Column, cell: str) -> None:
    if field in _SPECIAL:
        _SPECIAL[field](entry, column.name, cell)
    else:
        entry.add(field, column.name, cell)


def unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running the cell, or the `="…"` that keeps its zeros."""
    if cell.startswith("'") and FORMULA.match(cell, 1):
        return cell[1:]
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _id(entry: Entry, name: str, cell: str) -> None:
    if entry.id:
        entry.add("id", name, cell)
    else:
        entry.id = tidy(cell)


def _source(entry: Entry, name: str, cell: str) -> None:
    entry.source = entry.source or tidy(cell)
    entry.add(None, "source", cell)


def _isbn(entry: Entry, name: str, cell: str) -> None:
    digits = re.sub(r"\D", "", cell) if _GROUPED.fullmatch(cell) else cell
    entry.add("isbn", name, _with_zeros(digits, 10, find_isbns))


def _issn(entry: Entry, name: str, cell: str) -> None:
    entry.add("issn", name, _with_zeros(cell, 8, find_issns))


def _with_zeros(cell: str, length: int, find: Callable[[str], tuple[str, ...]]) -> str:
    """Stored as a number, it has lost its leading zeros. The check digit tells if that is it."""
    is_short = cell.isdigit() and length - 2 <= len(cell) < length
    return cell.zfill(length) if is_short and find(cell.zfill(length)) else cell


def _groups(entry: Entry, name: str, cell: str) -> None:
    for group in cell.split(";"):
        entry.add_name("authors", Mention(group=group.strip()))


def _glued_authors(entry: Entry, name: str, cell: str) -> None:
    """`Ida MossPer Lind`: a capital inside a word begins the next name, but not in `McDonald`."""
    names = [""]
    for before, letter in pairwise(f" {cell}"):
        if before.islower() and letter.isupper() and " " in names[-1] and not _NAME_PREFIX.search(names[-1]):
            names.append("")
        names[-1] += letter
    entry.add("authors", name, "; ".join(names))


def _unaligned_affiliations(entry: Entry, name: str, cell: str) -> None:
    for place in cell.split(";"):
        entry.add("affiliations", name, place)


def _address(entry: Entry, name: str, cell: str) -> None:
    entry.add("urls" if cell.lstrip().startswith("http") else None, name, cell)


def _publication(entry: Entry, name: str, cell: str) -> None:
    """An imprint in a library's list, and a journal in Google Scholar's."""
    entry.add("imprint" if _IMPRINT.search(cell[:500]) else "container", name, cell)


_SPECIAL: dict[str | None, Callable[[Entry, str, str], None]] = {
    "id": _id,
    "source": _source,
    "isbn": _isbn,
    "issn": _issn,
    "group_authors": _groups,
    "unaligned_affiliations": _unaligned_affiliations,
    "glued_authors": _glued_authors,
    "address": _address,
    "publication": _publication,
    "references": lambda entry, name, cell: None,
}
