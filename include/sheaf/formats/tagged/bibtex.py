"""BibTeX and BibLaTeX, with the fields that Scopus, Web of Science and Magtech add."""

import re

from sheaf.formats.tagged.bibtex_parents import WithParents
from sheaf.formats.tagged.bibtex_syntax import blocks
from sheaf.formats.tagged.bibtex_text import mentions, unbraced, verbatim
from sheaf.formats.tagged.dialect import Pairs, Table, Tags, first
from sheaf.formats.tagged.values import count_or_pages, date_if_so
from sheaf.model.entry import Entry

_KEYWORDS = ("author_keywords", "keywords", "keyword", "keywords-plus")
FIELDS: Table = {
    "@": "type",
    "document_type": "type",
    "type": "type",
    "title": "title",
    "origtitle": "title",
    "subtitle": "subtitle",
    "author": None,  # see _ROLES
    **dict.fromkeys(["affiliation", "affiliations"], "affiliations"),
    **dict.fromkeys(["funding_details", "funding-acknowledgement"], "funding"),
    "orcid-numbers": "orcids",
    "year": "year",
    "date": date_if_so,
    "earlyaccessdate": "online_date",
    **dict.fromkeys(["journal", "journaltitle", "booktitle"], "container"),
    "series": "series",
    "volume": "volume",
    "number": "issue",
    "issue": "issue",
    "pages": "pages",
    **dict.fromkeys(["numpages", "pagetotal", "page_count"], "page_count"),
    "eventtitle": "conference",
    "eventdate": "conference_date",
    "venue": "conference_place",
    "publisher": "publisher",
    "address": "place",
    "location": "place",
    "edition": "edition",
    "issn": "issn",
    "eissn": "issn",
    "isbn": "isbn",
    "doi": "doi",
    "pmid": "pmid",
    "pubmed_id": "pmid",
    "url": "urls",
    "ee": "urls",
    "howpublished": lambda value: "urls" if value.startswith("http") else None,
    "abstract": "abstract",
    **dict.fromkeys(_KEYWORDS, "keywords"),
    "language": "language",
    "langid": "language",
}
BY_TYPE: dict[str, Table] = {
    "thesis": {"type": "degree", "school": "institution", "institution": "institution", "pages": count_or_pages},
    "book": {"booktitle": "title", "pages": count_or_pages, "number": None},
    "chapter": {"number": None},
    "patent": {
        "number": "patent_number",
        "type": "patent_category",
        **dict.fromkeys(["holder", "assignee"], "applicants"),
        **dict.fromkeys(["location", "address", "nationality"], "region"),
    },
}
_ROLES = {"author": "authors", "editor": "editors", "translator": "translators", "advisor": "supervisors"}
_VERBATIM = {"url", "ee", "doi", "howpublished", "eprint", "file"}
_DEGREES = {"phdthesis": "PhD", "mastersthesis": "Master", "masterthesis": "Master", "mathesis": "Master"}
_BOOKS = {"collection", "mvbook", "mvcollection", "mvproceedings", "reference"}


def _genre(tags: Tags) -> str:
    return "book" if first(tags, "@") in _BOOKS else ""


def _rewrite(tags: Tags, kind: str) -> None:
    if "funding_details" in tags:  # Scopus writes the funder's name twice
        tags["funding_details"] = [re.sub(r"^(.{5,200}?)\1", r"\1", text) for text in tags["funding_details"]]
    if "holder" in tags:
        tags["holder"] = [str(holder) for holder in mentions(first(tags, "holder"))]
    for tag in tags.keys() - _ROLES.keys():
        tags[tag] = [verbatim(value) if tag in _VERBATIM else unbraced(value) for value in tags[tag]]
    for tag in tags.keys() & _KEYWORDS:
        tags[tag] = [term for value in tags[tag] for term in _terms(value)]
    if "month" in tags and "year" in tags and "date" not in tags:
        month, day = tags.pop("month")[0], tags.pop("day", [""])[0]
        tags["date"] = [f"{first(tags, 'year')}-{month}-{day}" if month.isdigit() else f"{month} {day}".strip()]
    if kind == "thesis" and (level := first(tags, "type", "@")) != "thesis":
        tags["type"] = [_DEGREES.get(level, level)]


def _adapt(tags: Tags, kind: str) -> Table:
    _rewrite(tags, kind)
    table: dict[str, str | None] = {}
    if "pages" not in tags:
        table |= dict.fromkeys(["art_number", "article-number", "articleno"], "pages")
        table["eid"] = None if first(tags, "eid").startswith("2-s2") else "pages"  # Scopus's is an ID
    if kind == "conference_paper" and "address" in tags:  # as ACM has them
        table["location"] = "conference_place"
    if kind == "other":  # a report, which has a number but no issue
        table |= {"institution": "publisher"} | ({} if "journal" in tags else {"number": None})
    if first(tags, "eprinttype").lower() in ("pubmed", "pmid"):
        table["eprint"] = "pmid"
    return table


def _terms(value: str) -> list[str]:
    separator = next((mark for mark in ";；,，" if mark in value), "\n")
    return [" ".join(term.split()) for term in value.split(separator)]


def _finish(entry: Entry, pairs: Pairs) -> None:
    for tag, role in _ROLES.items():
        for value in entry.extra.pop(tag, ()):
            for mention in mentions(value):
                entry.add_name(role, mention)
    # Magtech's journal sites, known by naming the journal as its publisher, part authors by commas.
    if "eid" in entry.node and entry.node.get("publisher", "") == entry.node.get("journal"):
        entry.lists_names = len(entry.fields.get("authors", ())) == 1


FORMAT = WithParents(
    syntax=blocks,
    marks=("@",),
    fields=FIELDS,
    by_type=BY_TYPE,
    ids=("unique-id",),
    skipped=("references", "cited-references"),
    genre=_genre,
    adapt=_adapt,
    finish=_finish,
)
