"""PubMed's XML, from EFetch or from the baseline and update files."""

import re
from collections.abc import Iterable

from lxml import etree

from sheaf.formats.xml.markup import text_at, text_of, texts_at
from sheaf.formats.xml.parsing import Element
from sheaf.formats.xml.records import add_paths, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry, Mention

# Paths below a record's MedlineCitation or BookDocument.
CITATION = {
    "PMID": "pmid",
    "KeywordList/Keyword": "keywords",
    "MeshHeadingList/MeshHeading/DescriptorName": "keywords",
    "MedlineJournalInfo/ISSNLinking": "issn",
    "MedlineJournalInfo/MedlineTA": None,
}
# Paths below its Article or BookDocument.
ARTICLE = {
    "Journal/Title": "container",
    "Journal/ISSN": "issn",
    "Journal/JournalIssue/Volume": "volume",
    "Journal/JournalIssue/Issue": "issue",
    "Pagination/MedlinePgn": "pages",
    "Pagination/StartPage": "first_page",
    "Pagination/EndPage": "last_page",
    "Language": "language",
    "PublicationTypeList/PublicationType": "type",
    "PublicationType": "type",
    "Book/Publisher/PublisherName": "publisher",
    "Book/Publisher/PublisherLocation": "place",
    "Book/CollectionTitle": "series",
    "Book/Edition": "edition",
    "Book/Volume": "volume",
    "Book/Isbn": "isbn",
}
DATES = {
    "Journal/JournalIssue/PubDate": "date",
    "Book/PubDate": "date",
    "ArticleDate": "online_date",
    "ContributionDate": None,
}
_RECORDS = ("PubmedArticle", "PubmedBookArticle")
_DELETIONS = ("DeleteCitation", "DeleteDocument")
# Brackets around the whole title mark a translation. "[3H]Leucine and [14C]" only begins and ends with one.
_TRANSLATED = re.compile(r"\[((?:[^\[\]]|\[[^\[\]]*\])*?)(?: \(author's transl\))?\]\.?")
_PART = re.compile(r"(\d+) (?:\( ?Pt (\w+)\)|(Suppl.*))")  # an issue, given as part of the volume
_NO_TITLE = ("not available", "in process citation")


def _entries(element: Element) -> Iterable[Entry]:
    return map(_deletion, element.iterfind("PMID")) if element.tag in _DELETIONS else [_entry(element)]


def _deletion(pmid: Element) -> Entry:
    entry = entry_of(pmid)
    entry.id, entry.deleted = text_of(pmid).strip(), True
    return entry


def _entry(record: Element) -> Entry:
    etree.strip_elements(record, "ReferenceList")
    entry = entry_of(record)
    entry.id = text_at(record, "PMID", "*/PMID")
    citation = next(record.iterchildren("MedlineCitation", "BookDocument"), record)
    article = citation if citation.tag == "BookDocument" else citation.find("Article")
    if article is None or not entry.id:
        entry.error = "it has no PMID or no Article"
        return entry
    _add_titles(entry, article)
    add_paths(entry, citation, CITATION)
    add_paths(entry, article, ARTICLE)
    if part := _PART.fullmatch(text_at(article, "Journal/JournalIssue/Volume")):
        entry.fields["volume"] = [part[1]]
        entry.add("issue", "Volume", part[2] or part[3])
    _add_dates(entry, article)
    _add_names(entry, article)
    _add_abstracts(entry, [*article.iterfind("Abstract"), *citation.iterfind("OtherAbstract")])
    _add_identifiers(entry, [*record.iterfind("*/ArticleIdList/ArticleId"), *article.iterfind(".//ELocationID")])
    for grant in article.iterfind("GrantList/Grant"):
        entry.add_grant(text_at(grant, "Agency"), texts_at(grant, "GrantID"))
    return entry


def _add_titles(entry: Entry, article: Element) -> None:
    title, original = text_at(article, "ArticleTitle"), text_at(article, "VernacularTitle")
    if book := text_at(article, "Book/BookTitle"):
        entry.add("type", "Book", "chapter" if title else "book")
        entry.add("container" if title else "title", "BookTitle", book)
    entry.add("title", "ArticleTitle", without_brackets(title))
    vernacular = next((code for code in texts_at(article, "Language") if code != "eng"), "")
    entry.add("title", "VernacularTitle", original, vernacular)


def without_brackets(title: str) -> str:
    if translated := _TRANSLATED.fullmatch(title):
        return "" if translated[1].lower() in _NO_TITLE else translated[1]
    return title


def _add_dates(entry: Entry, article: Element) -> None:
    """A date is a year, month and day, or a year and season, or a MedlineDate such as `1998 Dec-1999 Jan`."""
    for path, field in DATES.items():
        entry.add(field, path, "-".join(texts_at(article, f"{path}[1]/*")))


def _add_names(entry: Entry, article: Element) -> None:
    own = article.findall("AuthorList")
    for names in own + article.findall("Book/AuthorList"):
        role = "editors" if names.get("Type") == "editors" else "authors"
        if role == "authors" and names not in own and "authors" in entry.fields:
            role = "contributors"  # they wrote the book, but not this chapter
        for author in filter(_is_valid, names.iterfind("Author")):
            entry.add_name(role, _mention(author))


def _mention(author: Element) -> Mention:
    return Mention(
        family=text_at(author, "LastName"),
        given=text_at(author, "ForeName") or text_at(author, "Initials"),
        suffix=text_at(author, "Suffix"),
        group=text_at(author, "CollectiveName"),
        orcid=text_at(author, "Identifier[@Source='ORCID']"),
        affiliations=texts_at(author, ".//Affiliation"),
    )


def _is_valid(element: Element) -> bool:
    """A name or a DOI that an erratum has corrected stays in the record, marked as not valid."""
    return element.get("ValidYN") != "N"


def _add_abstracts(entry: Entry, abstracts: list[Element]) -> None:
    """One in each language: a second in English is an indexer's or a summary for lay readers."""
    by_language: dict[str, str] = {}
    for abstract in abstracts:
        text = " ".join(map(labelled, abstract.iterfind("AbstractText")))
        if text.strip() and not text.startswith("Abstract available from the publisher"):
            by_language.setdefault(abstract.get("Language", "eng"), text)
    for language, text in by_language.items():
        entry.add("abstract", "Abstract", text, language)


def labelled(section: Element) -> str:
    label = section.get("Label", "")
    return text_of(section) if label in ("", "UNLABELLED") else f"{label}: {text_of(section)}"


def _add_identifiers(entry: Entry, identifiers: list[Element]) -> None:
    for identifier in filter(_is_valid, identifiers):
        kind = identifier.get("IdType") or identifier.get("EIdType", "pubmed")
        if kind != "pubmed":
            entry.add("doi" if kind == "doi" else None, kind, text_of(identifier))


FORMAT = Schema(
    names=_RECORDS + _DELETIONS,
    is_record=lambda element: True,
    entries=_entries,
    roots=("PubmedArticleSet", "PubmedBookArticleSet"),
    id_tag="PMID",
)
# The files that NLM leased until 2016 have the citations with no PubmedArticle around them.
MEDLINE_FORMAT = Schema(
    names=("MedlineCitation", "DeleteCitation"),
    is_record=lambda element: next(element.iterancestors("PubmedArticle", "PubmedArticleSet"), None) is None,
    entries=_entries,
    roots=("MedlineCitationSet",),
    id_tag="PMID",
)
