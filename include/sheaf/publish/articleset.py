"""The ArticleSet that publishers send to PubMed and to regional indexes. These want English first."""

import logging
from collections import Counter
from collections.abc import Iterable
from typing import TextIO

import pycountry
from lxml import etree
from msgspec.structs import replace

from sheaf.clean.names import parse_name
from sheaf.clean.romanised import reads_as
from sheaf.clean.text import has_cjk, script_language
from sheaf.model.record import PARALLEL, Name, Record, Text
from sheaf.publish.items import Item
from sheaf.publish.markup import Element, element, filled

log = logging.getLogger(__name__)

_NEEDED = {"PublisherName": "publisher", "JournalTitle": "container", "Issn": "issn", "PubDate": "date"}
_PROLOG = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ArticleSet PUBLIC "-//NLM//DTD PubMed 2.7//EN" "https://dtd.nlm.nih.gov/ncbi/pubmed/in/PubMed.dtd">
"""


def write(items: Iterable[Item], out: TextIO, *, for_wprim: bool = False) -> None:
    """An article that lacks what an index requires is written all the same, and counted in a warning."""
    lacking: Counter[str] = Counter()
    out.write(_PROLOG + "<ArticleSet>\n")
    for record in (item.record for item in items if item.citable):
        article = _article(record, for_wprim)
        lacking.update(field for tag, field in _NEEDED.items() if article.find(f"Journal/{tag}") is None)
        etree.indent(article)
        out.write(etree.tostring(article, encoding="unicode") + "\n")
    out.write("</ArticleSet>\n")
    for field, count in lacking.items():
        log.warning("%d article(s) have no %s, which an index requires; `mapping` can give a constant.", count, field)


def write_for_wprim(items: Iterable[Item], out: TextIO) -> None:
    """With languages in full, and family names in capitals."""
    write(items, out, for_wprim=True)


def _article(record: Record, for_wprim: bool) -> Element:
    title, other_titles = _english_first(record, "title")
    abstract, other_abstracts = _english_first(record, "abstract")
    language = record.language or script_language(record.title)
    parts = [
        _journal(record),
        element("ArticleTitle", title),
        element("VernacularTitle", *(text.value for text in other_titles[:1])),
        *_pages(record.pages),
        element("ELocationID", record.doi, EIdType="doi"),
        element("Language", _language_name(language) if for_wprim else language.upper()),
        element("AuthorList", *(_author(name, for_wprim) for name in record.authors)),
        element("Abstract", abstract),
        *(element("OtherAbstract", text.value, Language=text.language or "und") for text in other_abstracts),
        element(
            "ObjectList",
            *(element("Object", element("Param", word, Name="value"), Type="keyword") for word in record.keywords),
        ),
    ]
    return filled(etree.Element("Article"), *parts)


def _english_first(record: Record, field: str) -> tuple[str, list[Text]]:
    """The English text, or nothing, and the others. A text in Latin letters is English unless it says otherwise."""
    main = getattr(record, field)
    texts = [Text(main, script_language(main))] * bool(main) + list(getattr(record, PARALLEL[field]))
    stated = [text for text in texts if text.language == "en"]
    latin = [text for text in texts if not text.language and not has_cjk(text.value)]
    english, *_ = [*stated, *latin, Text("")]
    others = [replace(text, language=text.language or record.language) for text in texts if text is not english]
    return english.value, others


def _journal(record: Record) -> Element | None:
    status = "ppublish" if record.date else "epublish" if record.volume else "aheadofprint"
    parts = zip(("Year", "Month", "Day"), (record.date or record.online_date).split("-"), strict=False)
    return element(
        "Journal",
        element("PublisherName", record.publisher),
        element("JournalTitle", _english_first(record, "container")[0] or record.container),
        element("Issn", *record.issn[:1]),
        element("Volume", record.volume),
        element("Issue", record.issue),
        element("PubDate", *(element(tag, part) for tag, part in parts), PubStatus=status),
    )


def _pages(pages: str) -> list[Element | None]:
    """An article that is continued later has the pages of its first part."""
    first, _, last = pages.partition(",")[0].partition("-")
    return [element("FirstPage", first), element("LastPage", last)]


def _author(name: Name, for_wprim: bool) -> Element | None:
    shown = _romanised(name) or name
    places = [place for place in name.affiliations if not has_cjk(place)] or name.affiliations
    person = [
        element("FirstName", shown.given) if shown.given else etree.Element("FirstName", EmptyYN="Y"),
        element("LastName", shown.family.upper() if for_wprim else shown.family),
        element("Suffix", shown.suffix),
    ]
    return element(
        "Author",
        *(person if shown.family else [element("CollectiveName", str(shown))]),
        *(element("AffiliationInfo", element("Affiliation", place)) for place in places),
        element("Identifier", name.orcid, Source="ORCID"),
    )


def _romanised(name: Name) -> Name | None:
    """The characters say which word of `Ouyang Fang` is the family name."""
    spelling = next((other for other in name.other_names if has_cjk(str(name)) and not has_cjk(other)), "")
    parsed = parse_name(spelling) if spelling else None
    if parsed and reads_as(name.family, parsed.given) and not reads_as(name.family, parsed.family):
        return replace(parsed, family=parsed.given, given=parsed.family)
    return parsed


def _language_name(code: str) -> str:
    language = pycountry.languages.get(**{"alpha_2" if len(code) == 2 else "alpha_3": code})
    return str(language.name) if language else code
