"""The J-STAGE WebAPI: Atom with elements of its own, most of which have a Japanese and an English child."""

import re
from collections.abc import Iterator
from itertools import takewhile

from sheaf.formats.document import Document
from sheaf.formats.xml.markup import all_at, text_at, texts_at
from sheaf.formats.xml.mending import Bounds
from sheaf.formats.xml.parsing import Element, elements, local_name, root_name
from sheaf.formats.xml.records import entries_of, entry_of
from sheaf.model.entry import Entry, Mention
from sheaf.model.errors import FormatError
from sheaf.model.pull import parse_stamp

BILINGUAL = {"article_title": "title", "material_title": "container", "article_link": "urls"}
FIELDS = {
    "issn": "issn",
    "eIssn": "issn",
    "volume": "volume",
    "number": "issue",
    "startingPage": "first_page",
    "endingPage": "last_page",
    "pubyear": "year",
    "doi": "doi",
    "cdjournal": None,
    "cdvols": None,
    "joi": None,
}
_LANGUAGES = ("ja", "en")
_NO_RESULTS = "ERR_001"


class JStage:
    def recognises(self, head: str) -> bool:
        return root_name(head) == "feed" and bool(re.search(r"<result>\s*<status>|<servicecd>|<cdjournal>", head))

    def read(self, document: Document) -> Iterator[Entry]:
        if not self.recognises(document.head):
            raise FormatError("it is not an answer of the J-STAGE WebAPI", "Check the address, or the format.")
        parts = elements(document, ("result", "entry"), lambda element: True, Bounds("entry"))
        return entries_of(takewhile(_has_results, parts), _entries, "doi")


def _entries(element: Element) -> Iterator[Entry]:
    if local_name(element) == "entry" and not all_at(element, "vols_title"):  # which would make it an issue
        yield _entry(element)


def _has_results(result: Element) -> bool:
    """A warning, such as that there are more results than one page holds, comes with a sound page."""
    status = text_at(result, "status")
    if status not in ("", "0", _NO_RESULTS) and not status.startswith("WARN"):
        message = text_at(result, "message") or "no message"
        raise FormatError(f"J-STAGE answered {status} ({message})", "Check the query, or try again later.")
    return status != _NO_RESULTS


def _entry(article: Element) -> Entry:
    entry = entry_of(article)
    entry.id = text_at(article, "doi") or text_at(article, "id")
    entry.stamp = parse_stamp(text_at(article, "updated"))
    for tag, field in BILINGUAL.items():
        for language in _LANGUAGES:
            entry.add(field, tag, text_at(article, f"{tag}/{language}"), language)
    if "title" not in entry.fields:
        entry.add("title", "title", text_at(article, "title"))
    for tag, name in FIELDS.items():
        entry.add(name, tag, text_at(article, tag))
    _add_authors(entry, article)
    return entry


def _add_authors(entry: Entry, article: Element) -> None:
    bylines = (texts_at(article, f"author/{language}/name") for language in _LANGUAGES)
    names, others = sorted(bylines, key=len, reverse=True)
    if len(others) != len(names):  # a guess could give one author another's name
        for other in others:
            entry.add(None, "author", other)
        others = [""] * len(names)
    for name, other in zip(names, others, strict=True):
        entry.add_name("authors", Mention(name, other_name=other))


FORMAT = JStage()
