"""RSS 0.9x, 1.0 and 2.0 and Atom, with Dublin Core and PRISM."""

import re
from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import urljoin

from sheaf.clean.identifiers import kind_of
from sheaf.clean.text import fold, tidy
from sheaf.formats.document import Document
from sheaf.formats.web.fallbacks import DUBLIN_CORE, INSTITUTION, ORCID, PRISM, Tag, best_tag, byline, fill
from sheaf.formats.xml.markup import LANGUAGE, RDF, text_at, text_of, texts_at
from sheaf.formats.xml.mending import Bounds
from sheaf.formats.xml.parsing import Element, elements, local_name, root_name
from sheaf.formats.xml.records import entries_of, entry_of
from sheaf.model.entry import Entry
from sheaf.model.errors import FormatError
from sheaf.model.pull import parse_stamp

_BOUNDS = Bounds("item|entry")
# A feed may choose any prefix, and PRISM has a namespace for each version.
_PREFIXES = {
    "purl.org/dc/": "dc.",
    "prismstandard.org/": "prism.",
    "purl.org/rss/1.0/modules/prism": "prism.",
    "purl.org/rss/1.0/modules/content": "content.",
    "arxiv.org/schemas/": "arxiv.",
    "purl.org/rss/1.0/}": "",
    "w3.org/2005/Atom": "",
}
_INHERITED = ("prism.publicationname", "prism.issn", "prism.eissn", "dc.publisher", "dc.language")
_PROSE = ("description", "summary", "content.encoded", "content")
# Lines of a description that are not part of the abstract. Each group is named after its field.
_LINES = [
    re.compile(line, re.IGNORECASE)
    for line in (
        # ScienceDirect
        r"Publication date: ?(?:Available online (?P<online_date>.+)|(?P<date>.*))",
        r"Source: ?(?P<container>.+?)(?:, Volumes? (?P<volume>[^,]+)(?:, Issues? (?P<issue>[^,]+))?(?:, .*)?)?",
        r"Author(?:s|\(s\))?: ?(?P<authors>.*)",
        # Atypon: Wiley, Taylor & Francis, SAGE
        r"(?:(?P<container>.{1,200}?), )?(?:(?P<status>EarlyView|Ahead of Print|Accepted Article)"
        r"|Volume (?P<volume>\w+)(?:, Issue (?P<issue>[\w-]+))?(?:, Page (?P<pages>[\w-]+))?"
        r", (?P<date>[\w /-]{0,30}\d{4}))\.?",
        r"Volume (?P<volume>\w+), Issue (?P<issue>[\w-]+), (?P<date>[\w /-]{0,30}\d{4}), Page (?P<pages>[\w-]+) ?\.?",
        # Nature
        r"(?P<container>.{1,200}?), Published online: (?P<online_date>[^;]+); doi:(?P<doi>\S+)",
        r"DOI: ?(?P<doi>\S+)",
        r"Abstract|\.",
    )
]
FIELDS = {
    "title": "title",
    "link": "urls",
    **PRISM,
    **{
        f"described.{field}": field
        for line in _LINES
        for field in line.groupindex
        if field not in ("authors", "status")
    },
    **{tag: field for tag, field in DUBLIN_CORE.items() if tag != "dc.contributor"},
    "author": "authors",
    "authors": "authors",
    "described.authors": "authors",
    "dc.contributor": "contributors",
    "published": "date",
    "issued": "date",
    "pubdate": "date",
    "updated": "date",
    **dict.fromkeys(_PROSE, "abstract"),
    "category": "keywords",
    "volume": "volume",
    "issue": "issue",
    "startpage": "first_page",
    "endpage": "last_page",
    "doi": "doi",
    "arxiv.doi": "doi",
}
_BREAK = re.compile(r"</?(?:p|br|div|h\d)\b[^<>]*>", re.IGNORECASE)
_CNKI_BYLINE = re.compile(r"\s*((?:[^;；<>。]{1,60}[;；])+[^;；<>。.]{0,30})</br>")
_ARXIV_HEADING = re.compile(r"^\s*arXiv:\S+\s+Announce Type: \S+\s+Abstract:")
_ADDRESS = re.compile(r"[<(]?(?:mailto:)?[\w.+-]{1,64}@[\w.-]+\.\w+[>)]?")


class Feed:
    def recognises(self, head: str) -> bool:
        root = root_name(head)
        return root in ("rss", "feed") or (root == "RDF" and bool(re.search(r"<(?:\w+:)?channel[\s>]", head)))

    def read(self, document: Document) -> Iterator[Entry]:
        if not self.recognises(document.head):  # or a login page would pass for a quiet feed
            raise FormatError("it is not an RSS or Atom feed", "Check the address, or the format.")
        # A pass of its own, because the channel may describe itself after its items.
        described = filter(_is_inherited, elements(document, None, _is_inherited, _BOUNDS))
        channel = [tag for element in described for tag in _tags(element)]
        items = elements(document, ("item", "entry"), _is_in_channel, _BOUNDS)
        return entries_of(items, lambda item: [_entry(item, channel)], "guid")


def _is_in_channel(element: Element) -> bool:
    parent = element.getparent()
    return parent is not None and local_name(parent) in ("channel", "feed", "RDF", "rss")


def _is_inherited(element: Element) -> bool:
    return _name(element) in _INHERITED and _is_in_channel(element)


def _entry(item: Element, channel: list[Tag]) -> Entry:
    entry = entry_of(item)
    tags = [tag for element in item.iterchildren("{*}*") for tag in _tags(element)]
    values = {tag.name: tag.value for tag in reversed(tags) if tag.value}
    entry.id = values.get("guid") or item.get(RDF + "about") or values.get("id", "")
    if "arxiv.org/api/errors" in entry.id:
        raise FormatError(f"arXiv refused the query ({values.get('summary', '')})", "Correct the source's address.")
    entry.stamp = parse_stamp(values.get("updated", ""))
    tags = _without_descriptions([tag for tag in tags if tag.name not in ("guid", "id")], values.get("title", ""))
    fill(entry, tags + [tag for tag in channel if tag.name not in values], FIELDS)
    authors = byline(tags, best_tag("authors", tags, FIELDS))
    entry.lists_names = len(authors) == 1
    for author in authors:
        entry.add_name("authors", author)
    _add_from_addresses(entry, item)
    return entry


def _add_from_addresses(entry: Entry, item: Element) -> None:
    """An ID can be the item's link, and either can be a DOI."""
    is_link = entry.id.startswith(("http://", "https://")) and item.find("{*}guid[@isPermaLink='false']") is None
    if is_link and "urls" not in entry.fields:
        entry.add("urls", "id", entry.id)
    for address in (entry.id, *entry.fields.get("urls", ())):
        if kind_of(address) == "doi":
            entry.add("doi", "id", address)


def _name(element: Element) -> str:
    own = f"{element.prefix}." if element.prefix else ""
    prefix = next((prefix for namespace, prefix in _PREFIXES.items() if namespace in str(element.tag)), own)
    return (prefix + local_name(element)).lower()


def _tags(element: Element) -> Iterator[Tag]:
    name, language = _name(element), element.get(LANGUAGE, "")
    if name == "link":
        yield Tag(name, _link(element))
    elif name == "author" and element.find("{*}name") is not None:
        yield Tag(name, _without_address(text_at(element, "name")), language)
        yield from (Tag(name + INSTITUTION, place) for place in texts_at(element, "affiliation"))
        yield from (Tag(name + ORCID, uri) for uri in texts_at(element, "uri") if "orcid.org" in uri)
    else:
        attribute = element.get("term") or element.get(RDF + "resource", "")
        for value in texts_at(element, f"*/{RDF}li") or [text_of(element).strip() or attribute]:
            yield Tag(name, _without_address(value) if FIELDS.get(name) == "authors" else value, language)


def _link(element: Element) -> str:
    """The address of the item itself, not that of an enclosure or a reply."""
    address = (element.get("href") or element.text or "").strip()
    if not address or element.get("rel", "alternate") != "alternate":
        return ""
    with suppress(ValueError):  # it is too broken to resolve, and cleaning will say so
        return urljoin(element.base or "", address)
    return address


def _without_address(author: str) -> str:
    """RSS asks for `jane@example.org (Jane Doe)`."""
    name = _ADDRESS.sub("", author).strip()
    return name[1:-1] if name != author and name.startswith("(") and name.endswith(")") else name


def _without_descriptions(tags: list[Tag], title: str) -> list[Tag]:
    """The tags, with each description parted into the fields that it hides and the abstract that is left."""
    described: dict[str, str] = {}
    parted = []
    for tag in tags:
        if tag.name in _PROSE:
            fields, abstract = _split_description(tag.value)
            described = fields | described
            tag = tag._replace(value="" if fold(tidy(abstract)) == fold(tidy(title)) else abstract)
        parted.append(tag)
    if "status" in described:  # it is in no issue yet, so its cover date is a stand-in
        parted = [tag for tag in parted if not tag.name.startswith("prism.cover")]
    return parted + [Tag(f"described.{field}", value) for field, value in described.items()]


def _split_description(text: str) -> tuple[dict[str, str], str]:
    fields, rest = {}, []
    if authors := _CNKI_BYLINE.match(text):
        fields["authors"], text = authors[1], text[authors.end() :]
    for line in _BREAK.split(_ARXIV_HEADING.sub("", text)):
        plain = tidy(line)
        if found := next((found for pattern in _LINES if (found := pattern.fullmatch(plain))), None):
            fields |= {field: value for field, value in found.groupdict().items() if value}
        else:
            rest.append(line)
    return fields, " ".join(rest)


FORMAT = Feed()
