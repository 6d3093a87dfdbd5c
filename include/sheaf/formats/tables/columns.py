"""What a column's name means, by the list of headers and by the columns beside it. Keys in JSON are read alike."""

import re
from typing import NamedTuple

from sheaf.clean.text import CJK, fold, narrow
from sheaf.clean.wordlists import derived, synonyms
from sheaf.model.record import DESCRIPTIVE_FIELDS, PARALLEL, PEOPLE

# Columns are read in this order. A spare one counts only in a row that has nothing else for its field.
BEST, PLAIN, FURTHER, SPARE = range(4)

_RANKED = {"full_names": ("authors", BEST), "group_authors": ("group_authors", FURTHER)}
_RANKED |= {other: (field, FURTHER) for field, other in PARALLEL.items()}
_OF_PUBLICATIONS = {"authors", "isbn", "doi", "publisher", "container", "imprint"}
# What a field, or a column with none, is in a table that also has a column that gives its provider away.
_BESIDE = {
    "affiliations": {"authorswithaffiliations": "unaligned_affiliations"},  # Scopus: not one an author
    "authors": {"itemdoi": "glued_authors"},  # Springer
    "contributors": {"longdbname": "authors"},  # EBSCO
    "source": {"longdbname": "container", "centralid": "container"},  # EBSCO and Cochrane
    "key": {"itemtype": "id"},  # Zotero
}
_PREFIX = re.compile(r"^(?:dc|dcterms|prism)[.:_]", re.IGNORECASE)
_REMARK = re.compile(r"(?<=\S)\s*[(\[【][^()\[\]]*[)\]】]\W*$|[_.-](?:zh|cn|en|ja|ko)$", re.IGNORECASE)
_BILINGUAL = re.compile(rf"([A-Za-z][A-Za-z ]*)[-/\s]+([{CJK}]+|[A-Z]+)|([{CJK}]+)[-/\s]+([A-Za-z][A-Za-z ]*)")


class Column(NamedTuple):
    position: int
    name: str
    field: str | None
    rank: int = PLAIN


@derived(256)
def columns_of(names: tuple[str, ...]) -> tuple[Column, ...]:
    """In the order in which they are to be read."""
    columns = [Column(position, name or "unnamed", *meaning(name)) for position, name in enumerate(names)]
    return tuple(sorted(_in_context(columns), key=lambda column: column.rank))


def has_title(columns: tuple[Column, ...]) -> bool:
    """A column such as `name` is a title only among others that describe a publication."""
    fields = {column.field for column in columns if column.field}
    is_plain = any(column.field == "title" and column.rank != SPARE for column in columns)
    return is_plain or ("title" in fields and len(fields) > 2 and bool(fields & _OF_PUBLICATIONS))


@derived(4096)
def meaning(name: str) -> tuple[str | None, int]:
    """The field and the rank of a name on its own."""
    if len(name) > 80:
        return None, PLAIN
    known, name = _meanings(), _PREFIX.sub("", narrow(name))
    if found := known.get(name.lower()) or known.get(fold(name)):
        return found
    # CNKI heads a column in two languages: "Title-题名".
    if (both := _BILINGUAL.fullmatch(name)) and (not name.isascii() or both[1] == both[2]):
        parts = (both[2] or both[3], both[1] or both[4])
        return next(filter(None, (known.get(fold(part)) for part in parts)), (None, PLAIN))
    if (found := known.get(fold(name).rstrip("0123456789"))) and found[0] in (*PEOPLE, "keywords", "affiliations"):
        return found  # a column for each: "作者2"
    if (bare := _REMARK.sub("", name)) != name and (field := meaning(bare)[0]) not in (None, "id", "source"):
        return field, max(meaning(bare)[1], FURTHER if field in (*PARALLEL, "keywords", "issn", "isbn") else SPARE)
    return None, PLAIN


@derived()
def _meanings() -> dict[str, tuple[str, int]]:
    listed = synonyms("sheaf.formats", "headers")
    own = {field: field for field in (*DESCRIPTIVE_FIELDS, *listed.values()) if not field.endswith("?")}
    meanings = {
        fold(name): (field[:-1], SPARE) if field.endswith("?") else _RANKED.get(field, (field, PLAIN))
        for name, field in (own | listed).items()
    }
    # "booktitle" is BibTeX's parent volume, but folds to the same as "book title", a book's own.
    return meanings | {"book title": ("title", PLAIN), "book_title": ("title", PLAIN)}


def _in_context(columns: list[Column]) -> list[Column]:
    names = {fold(column.name) for column in columns}
    fields = [column.field for column in columns if column.rank != SPARE]
    authors = min((c for c in columns if c.field == "authors"), key=lambda column: column.rank, default=None)
    titles = [fold(column.name) for column in columns if column.field == "title" and column.rank == PLAIN]
    changed = []
    for column in columns:
        name, field, rank = fold(column.name), column.field, column.rank
        if field == "authors" and authors and column.name != authors.name and not name[-1].isdigit():
            rank = SPARE  # a second spelling of the same people
        elif field == "title" and name in ("booktitle", "书名") and set(titles) - {"booktitle", "书名"}:
            field, rank = "container", SPARE  # beside a chapter's own title
        elif name == "booktitle" and not titles:
            field, rank = "title", PLAIN
        elif field == "pages" and "container" not in fields and ("price" in fields or "binding" in names):
            field = "page_count"  # a bookseller's list
        elif name == "affiliations" and "addresses" in names:
            rank = SPARE  # Web of Science: the institutions of the addresses again
        else:
            field = next((new for sign, new in _BESIDE.get(field or name, {}).items() if sign in names), field)
        changed.append(column._replace(field=field, rank=rank))
    return changed
