"""CSL-JSON, one array. Fields that CSL lacks go in `custom`."""

from collections.abc import Iterable
from typing import Any, TextIO

import msgspec

from sheaf.model.record import Name
from sheaf.publish.items import Item
from sheaf.publish.jsonl import to_json

TYPES = {"article": "article-journal", "conference_paper": "paper-conference", "other": "document"}
TEXTS = {
    "title": "title",
    "language": "language",
    "container": "container-title",
    "section": "section",
    "volume": "volume",
    "issue": "issue",
    "pages": "page",
    "page_count": "number-of-pages",
    "conference": "event-title",
    "conference_place": "event-place",
    "degree": "genre",
    "publisher": "publisher",
    "institution": "publisher",
    "place": "publisher-place",
    "edition": "edition",
    "series": "collection-title",
    "patent_number": "number",
    "region": "jurisdiction",
    "doi": "DOI",
    "pmid": "PMID",
    "abstract": "abstract",
}
NAMES = {"authors": "author", "editors": "editor", "translators": "translator", "contributors": "contributor"}
DATES = {"date": "issued", "online_date": "available-date", "conference_date": "event-date"}
DATES |= {"application_date": "submitted"}
LISTS = {"keywords": "keyword", "issn": "ISSN", "isbn": "ISBN"}


def write(items: Iterable[Item], out: TextIO) -> None:
    out.write("[")
    for number, item in enumerate(item for item in items if item.citable):
        out.write((",\n" if number else "\n") + to_json(csl_item(item)))
    out.write("\n]\n")


def csl_item(item: Item) -> dict[str, Any]:
    record = item.record
    rest: dict[str, Any] = msgspec.to_builtins(record)
    rest.pop("type", None)
    csl: dict[str, Any] = {"id": item.id, "type": TYPES.get(record.type, record.type)}
    for field, variable in TEXTS.items():
        if field in rest and variable not in csl:
            csl[variable] = rest.pop(field)
    for field, variable in NAMES.items():
        if names := getattr(record, field):
            csl[variable] = list(map(_name, names))
            if not any(name.orcid or name.affiliations or name.other_names for name in names):
                del rest[field]
    csl |= {variable: _date(rest.pop(field)) for field, variable in DATES.items() if field in rest}
    if "available-date" in csl:  # or an article ahead of print would be cited as undated
        csl.setdefault("issued", csl["available-date"])
    csl |= {variable: _joined(rest.pop(field)) for field, variable in LISTS.items() if field in rest}
    if record.urls:
        csl["URL"] = record.urls[0]
    if record.other_titles:
        rest["other_titles"] = [text.value for text in record.other_titles]
    return csl | {"custom": item.about | rest}


def _joined(values: list[str]) -> str:
    return ("; " if any("," in value for value in values) else ", ").join(values)


def _name(name: Name) -> dict[str, str]:
    return {part: value for part in ("family", "given", "suffix", "literal") if (value := getattr(name, part))}


def _date(iso: str) -> dict[str, list[list[int]]]:
    return {"date-parts": [list(map(int, iso.split("-")))]}
