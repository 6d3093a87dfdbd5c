"""Feeds and web pages say one thing in several vocabularies at once. The best tag that has a value fills the field."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sheaf.clean.identifiers import kind_of
from sheaf.clean.text import fold, tidy
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import PARALLEL

Table = Mapping[str, str]  # from tags in lower case to fields, the best tag first

PRISM = {
    "prism.title": "title",
    "prism.publicationname": "container",
    "prism.publicationdate": "date",
    "prism.coverdate": "date",
    "prism.coverdisplaydate": "date",
    "prism.volume": "volume",
    "prism.number": "issue",
    "prism.issueidentifier": "issue",
    "prism.startingpage": "first_page",
    "prism.endingpage": "last_page",
    "prism.pagerange": "pages",
    "prism.section": "section",
    "prism.keyword": "keywords",
    "prism.doi": "doi",
    "prism.issn": "issn",
    "prism.eissn": "issn",
    "prism.isbn": "isbn",
    "prism.url": "urls",
}
DUBLIN_CORE = {
    "dc.title": "title",
    "dc.title.alternative": "title",
    "dc.alternative": "title",
    "dc.creator": "authors",
    "dc.creator.personalname": "authors",
    "dc.contributor.author": "authors",
    "dc.contributor": "authors",
    "dc.contributor.advisor": "supervisors",
    "dc.issued": "date",
    "dc.date.issued": "date",
    "dc.date": "date",
    "dc.date.created": "date",
    "dc.abstract": "abstract",
    "dc.description.abstract": "abstract",
    "dc.description": "abstract",
    "dc.subject": "keywords",
    "dc.publisher": "publisher",
    "dc.language": "language",
    "dc.type": "type",
    "dc.identifier.doi": "doi",
    "dc.identifier": "identifiers",
    "dc.identifier.uri": "identifiers",
    "dc.identifier.pagenumber": "pages",
    "dc.bibliographiccitation": "citation",
    "dc.source": "container",
    "dc.source.issn": "issn",
    "dc.source.volume": "volume",
    "dc.source.issue": "issue",
}
# What belongs to the author before it has that author's tag with one of these endings.
INSTITUTION, ORCID = "_institution", "_orcid"
_FROM_ALL_TAGS = {"doi", "issn", "isbn", "urls", "identifiers", "type"}


class Tag(NamedTuple):
    name: str
    value: str
    language: str = ""


def fill(entry: Entry, tags: Sequence[Tag], table: Table) -> None:
    """Every field but the authors, who are in the `byline`. A tag that is not in the table goes to `extra`."""
    rank = {name: position for position, name in enumerate(table)}
    filled_by: dict[str | None, str] = {}
    for tag in sorted((tag for tag in tags if tidy(tag.value)), key=lambda tag: rank.get(tag.name, len(rank))):
        field = _field(tag, table)
        if field == "authors" or (tag.name.endswith((INSTITUTION, ORCID)) and not field):
            continue
        is_best = not field or field in _FROM_ALL_TAGS or filled_by.setdefault(field, tag.name) == tag.name
        if is_best or (field in PARALLEL and _is_translation(tag, entry.fields[field])):
            entry.add(field, tag.name, tag.value, tag.language)
    _add_implied(entry.fields)


def _add_implied(fields: dict[str, list[str]]) -> None:
    """An article ahead of print has neither an issue to show its type nor a date of its own."""
    if "container" in fields and fields.keys().isdisjoint(("type", "conference", "isbn", "degree")):
        fields["type"] = ["article"]
    if "online_date" in fields and fields.keys().isdisjoint(("date", "year")):
        fields["date"] = fields["online_date"][:1]


def _field(tag: Tag, table: Table) -> str | None:
    field = table.get(tag.name)
    if tag.name == "dc.source" and any(c.isdigit() or c == "/" for c in tag.value):
        return "identifiers"  # not the journal's name, but a citation, an ISSN or an address
    return "doi" if field == "identifiers" and kind_of(tidy(tag.value)) == "doi" else field


def _is_translation(tag: Tag, known: list[str]) -> bool:
    """A lesser tag mostly repeats the best one, perhaps cut short."""
    if not tag.language and not tag.name.endswith("alternative"):
        return False
    text = fold(tidy(tag.value))
    return not any(text.startswith(other) or other.startswith(text) for other in map(fold, map(tidy, known)))


def best_tag(field: str, tags: Sequence[Tag], table: Table) -> str:
    present = {tag.name for tag in tags if table.get(tag.name) == field and tidy(tag.value)}
    return next((name for name in table if name in present), "")


def byline(tags: Sequence[Tag], name: str) -> list[Mention]:
    """The authors under the tag of this name. Two equally long lists in two languages are the same people."""
    by_language: dict[str, list[Mention]] = {}
    authors, author = [], Mention()
    for tag in tags:
        if tag.name == name:
            author = Mention(tag.value)
            if tidy(tag.value):
                authors.append(author)
                by_language.setdefault(tag.language, []).append(author)
        elif tag.name == name + INSTITUTION:
            author.affiliations.append(tag.value)
        elif tag.name == name + ORCID:
            author.orcid = author.orcid or tag.value
    if len(by_language) != 2 or "" in by_language or len({len(names) for names in by_language.values()}) > 1:
        return authors
    for author, other in zip(*by_language.values(), strict=True):
        author.other_name = other.text
    return next(iter(by_language.values()))
