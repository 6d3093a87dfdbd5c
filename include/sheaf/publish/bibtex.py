"""BibTeX in UTF-8, with BibLaTeX's fields where BibTeX has none. No harvested text becomes a command."""

import re
from collections.abc import Iterable, Iterator
from typing import TextIO
from urllib.parse import quote

from sheaf.clean.vocabulary import degree_level
from sheaf.formats.tagged.bibtex_text import ESCAPES
from sheaf.model.record import Name, Record, texts
from sheaf.publish.items import Item
from sheaf.publish.markup import plain

TYPES = {"conference_paper": "inproceedings", "chapter": "incollection", "other": "misc"}
NAMES = {"author": "authors", "editor": "editors", "translator": "translators", "advisor": "supervisors"}
TEXTS = {
    "year": "year",
    "series": "series",
    "volume": "volume",
    "number": "issue",
    "pagetotal": "page_count",
    "edition": "edition",
    "eventtitle": "conference",
    "eventdate": "conference_date",
    "venue": "conference_place",
    "publisher": "publisher",
    "address": "place",
    "issn": "issn",
    "isbn": "isbn",
    "pmid": "pmid",
    "language": "language",
    "affiliations": "affiliations",
    "keywords": "keywords",
    "abstract": "abstract",
}
BY_TYPE = {
    "article": {"journal": "container"},
    "thesis": {"type": "degree", "school": "institution"},
    "patent": {"number": "patent_number", "type": "patent_category", "address": "region"},
    "other": {"journal": "container"},
}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_ESCAPES = str.maketrans(ESCAPES)
_THESES = {"master": "mastersthesis", "doctor": "phdthesis"}


def write(items: Iterable[Item], out: TextIO) -> None:
    for item in items:
        if item.citable:
            fields = "".join(f"  {tag} = {value},\n" for tag, value in _fields(item.record) if value != "{}")
            out.write(f"@{_type(item.record)}{{{_key(item.id)},\n{fields}}}\n\n")


def _type(record: Record) -> str:
    if record.type != "thesis":
        return TYPES.get(record.type, record.type)
    return _THESES.get(degree_level(record), "thesis")


def _key(id_: str) -> str:
    """What a key cannot hold is spelt in hexadecimal, so that two IDs never share one."""
    return re.sub(r"[^A-Za-z0-9:./_-]", lambda found: "+" + found[0].encode().hex(), id_)


def _fields(record: Record) -> Iterator[tuple[str, str]]:
    for tag, field in NAMES.items():
        yield tag, _braced(" and ".join(map(_name, getattr(record, field))))
    yield "holder", _braced(" and ".join(_braced(_escaped(name)) for name in record.applicants))
    yield "title", _braced(_with_capitals_kept(record.title))
    yield "origtitle", _braced(_escaped("".join(texts(record, "other_titles")[:1])))
    for tag, field in (BY_TYPE.get(record.type, {"booktitle": "container"}) | _texts_of(record.type)).items():
        yield tag, _braced(_escaped("; ".join(texts(record, field))))
    if "-" in record.date:
        yield "month", _MONTHS[int(record.date[5:7]) - 1]
        yield "date", _braced(record.date)
    yield "pages", _braced(_escaped(record.pages).replace("-", "--"))
    yield "doi", _braced(_verbatim(record.doi))
    yield "url", _braced(_verbatim("".join(record.urls[:1])))


def _texts_of(kind: str) -> dict[str, str]:
    return {tag: field for tag, field in TEXTS.items() if tag not in BY_TYPE.get(kind, ())}


def _braced(text: str) -> str:
    return f"{{{text}}}"


def _escaped(text: str) -> str:
    return plain(text).translate(_ESCAPES)


def _with_capitals_kept(title: str) -> str:
    """Styles put titles in lower case, which `DNA` and `pH` must not follow."""
    return re.sub(r"\b[A-Za-z0-9]+[A-Z][A-Za-z0-9]*\b", r"{\g<0>}", _escaped(title))


def _verbatim(link: str) -> str:
    """Styles print it as it stands, so it cannot have escapes."""
    return re.sub(r"[\\{}^]", lambda found: quote(found[0]), plain(link))


def _name(name: Name) -> str:
    if name.literal or not name.given:
        return _braced(_escaped(name.inverted))
    parts = (_escaped(part) for part in (name.family, name.suffix, name.given) if part)
    return ", ".join(_braced(part) if re.search(r",|\band\b", part, re.IGNORECASE) else part for part in parts)
