"""What the terms of Dublin Core and its extensions mean, however a provider spells them out."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from sheaf.clean.identifiers import clean_doi, kind_of
from sheaf.formats.xml.subjects import add_subject
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import PEOPLE

# In lower case, and the better of two terms for one field first. A qualifier that is not listed is ignored for
# the elements in `_BROAD`; for the others, it sends the value to `extra`.
TERMS = {
    "title": "title",
    "title.subtitle": "subtitle",
    "title.alternative": "title",
    "alternative": "title",
    "creator": "authors",
    "contributor.author": "authors",
    "author": "authors",
    "contributor.editor": "editors",
    "contributor.translator": "translators",
    "contributor.advisor": "supervisors",
    "contributor.supervisor": "supervisors",
    "advisor": "supervisors",
    "contributor.department": None,
    "contributor.affiliation": "affiliations",
    "contributor.institution": "affiliations",
    "contributor": "contributors",
    "subject": "keywords",
    "keyword": "keywords",
    "abstract": "abstract",
    "description.abstract": "abstract",
    "description.sponsorship": "funding",
    "sponsor": "funding",
    "publisher": "publisher",
    "publisher.place": "place",
    "issued": "date",
    "date.issued": "date",
    "publicationdate": "date",
    "publication_date": "date",
    "dategranted": "date",
    "type": "type",
    "materialtype": "type",
    "language": "language",
    "doi": "doi",
    "identifier.doi": "doi",
    "version_of_record": "identifiers",
    "identifier.pmid": "pmid",
    "identifier.isbn": "isbn",
    "identifier.issn": "issn",
    "identifier.eissn": "issn",
    "isbn": "isbn",
    "issn": "issn",
    "eissn": "issn",
    "identifier.citation": "citation",
    "bibliographiccitation": "citation",
    "identifier": "identifiers",
    "source": "identifiers",
    "publicationname": "container",
    "relation.journal": "container",
    "citation.title": "container",
    "relation.ispartof": "container",
    "relation.ispartofseries": "series",
    "seriestitle": "series",
    "volume": "volume",
    "publicationvolume": "volume",
    "citation.volume": "volume",
    "number": "issue",
    "issue": "issue",
    "citation.issue": "issue",
    "pagerange": "pages",
    "startingpage": "first_page",
    "citation.startpage": "first_page",
    "citation.spage": "first_page",
    "endingpage": "last_page",
    "citation.endpage": "last_page",
    "citation.epage": "last_page",
    "edition": "edition",
    "price": "price",
    "extent": "physical_description",
    "format.extent": "physical_description",
    "responsibility": "responsibility",
    "degree.name": "degree",
    "degreename": "degree",
    "qualificationname": "degree",
    "description.degree": "degree",
    "degree.level": "degree",
    "qualificationlevel": "degree",
    "degree.discipline": "discipline",
    "degree.grantor": "institution",
    "institution": "institution",
}
_BROAD = {"title", "creator", "contributor", "subject", "publisher", "type", "language", "identifier"}
_ORDER = {term: position for position, term in enumerate(TERMS)}
_LESSER_DATES = ("date", "date.created", "created", "date.copyright", "datecopyrighted", "date.submitted")
_INSTITUTION = re.compile(
    r"universi|institut|depart[ae]?ment|\bdept\b|fa[ck]ul[td]|school|college|hospital|academy|laborato|cent(?:er|re|ro)\b",
    re.IGNORECASE,
)
_OWN_IDENTIFIER = "info:eu-repo/semantics/altIdentifier/doi/"
_AUDIENCES = ("International audience", "National audience")  # HAL's note on nearly every record


class Statement(NamedTuple):
    term: str  # `element` or `element.qualifier`
    value: str
    language: str = ""
    mention: Mention | None = None


def add_statements(entry: Entry, statements: Iterable[Statement]) -> None:
    descriptions = []
    for each in sorted(statements, key=_precedence):
        field = TERMS.get(_known(each.term))
        if each.term == "description":
            descriptions.append(each._replace(term="audience") if each.value in _AUDIENCES else each)
        elif field == "keywords":
            add_subject(entry, each.term.partition(".")[2], each.value)
        elif field in PEOPLE and each.mention:
            entry.add_name(field, each.mention)
        elif field == "authors" and (affiliated := _with_affiliation(each.value)):
            entry.add_name(field, affiliated)
        else:
            entry.add(field, each.term, each.value, each.language)
    _add_descriptions(entry, descriptions)
    _add_related_doi(entry)
    for term in _LESSER_DATES:
        if "date" not in entry.fields and term in entry.extra:
            entry.fields["date"] = sorted(entry.extra.pop(term), key=_likely_published)


def _precedence(statement: Statement) -> tuple[int, bool]:
    return _ORDER.get(_known(statement.term), len(_ORDER)), statement.term.lower().startswith("title.")


@lru_cache(maxsize=1024)
def _known(term: str) -> str:
    element = (term := term.lower()).partition(".")[0]
    return element if term not in TERMS and element in _BROAD else term


def _with_affiliation(creator: str) -> Mention | None:
    """Older versions of Open Journal Systems write `Moss, Ida; University of Leeds`."""
    name, _, place = creator.partition("; ")
    is_both = name.count(",") == 1 and _INSTITUTION.search(place.partition(";")[0]) and not _INSTITUTION.search(name)
    return Mention(name, affiliations=[place]) if is_both else None


def _add_related_doi(entry: Entry) -> None:
    """A relation is another work, unless it has OpenAIRE's prefix or is the official link in EPrints."""
    is_eprints = not {"PeerReviewed", "NonPeerReviewed"}.isdisjoint(entry.fields.get("type", ()))
    links = (link.strip() for link in entry.extra.get("relation", ()))
    dois = {clean_doi(link) for link in links if kind_of(link) == "doi" and (is_eprints or _OWN_IDENTIFIER in link)}
    if len(dois) == 1 and "doi" not in map(kind_of, entry.fields.get("identifiers", ())):
        entry.add("doi", "relation", dois.pop())


def _add_descriptions(entry: Entry, descriptions: list[Statement]) -> None:
    """Beside an abstract, or beside a far longer description, a description is a note such as `Includes index`."""
    has_abstract = "abstract" in entry.fields
    longest = max((len(each.value.encode()) for each in descriptions), default=0)
    for each in descriptions:
        is_note = has_abstract or each.term == "audience" or len(each.value.encode()) * 4 < longest
        entry.add(None if is_note else "abstract", each.term, each.value, each.language)


def _likely_published(date: str) -> tuple[bool, bool, str, int]:
    """Repositories list the times of deposit beside the date of publication, which is the earliest plain date."""
    year = re.search(r"\d{4}", date)
    return "embargo" in date, not year or bool(re.search(r"T\d\d:", date)), year[0] if year else "", -len(date)
