"""DataCite's kernels 2 to 4, and OpenAIRE's guidelines, which add to them."""

from collections.abc import Iterator

from sheaf.clean.text import with_subtitle
from sheaf.formats.xml.markup import all_at, language_of, text_at, text_of, texts_at
from sheaf.formats.xml.parsing import Element
from sheaf.formats.xml.records import add_by_attribute, add_paths, add_rest, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.formats.xml.subjects import add_subject
from sheaf.model.entry import Entry, Mention

FIELDS = {
    "identifier": "identifiers",
    "publisher": "publisher",
    "publicationYear": "year",
    "language": "language",
    "resourceType": "type",
    "description": "abstract",
    "citationTitle": "container",
    "citationVolume": "volume",
    "citationIssue": "issue",
    "citationStartPage": "first_page",
    "citationEndPage": "last_page",
    "citationEdition": "edition",
    "citationConferencePlace": "conference_place",
    "citationConferenceDate": "conference_date",
    "file": "urls",
    "rightsList/rights": None,
}
PUBLISHED_IN = {
    "titles/title": "container",
    "volume": "volume",
    "issue": "issue",
    "firstPage": "first_page",
    "lastPage": "last_page",
    "edition": "edition",
}
ROLES = {"editor": "editors", "supervisor": "supervisors", "translator": "translators"}
DESCRIPTIONS = {"abstract": "abstract", "seriesinformation": "citation"}
IDENTIFIERS = {"doi": "doi", "isbn": "isbn", "issn": "issn", "pmid": "pmid", "url": "urls"}
_OF_THE_WHOLE = {"issn": "issn", "eissn": "issn", "pissn": "issn", "lissn": "issn", "isbn": "isbn"}
_LISTS = ("titles", "creators", "contributors", "subjects", "dates", "descriptions", "fundingReferences")
_LINKS = ("alternateIdentifiers", "relatedIdentifiers", "relatedItems")


def _is_record(resource: Element) -> bool:
    return "datacite.org" in str(resource.tag) or bool(all_at(resource, "titles/title", "creators/creator/creatorName"))


def _entries(resource: Element) -> Iterator[Entry]:
    entry = entry_of(resource)
    entry.id = text_at(resource, "identifier[@identifierType='DOI']").lower()
    add_paths(entry, resource, FIELDS)
    for kind in all_at(resource, "resourceType"):
        entry.add("type", "resourceType", kind.get("resourceTypeGeneral", ""))
    _add_titles(entry, all_at(resource, "titles/title"))
    _add_names(entry, resource)
    for subject in all_at(resource, "subjects/subject"):
        add_subject(entry, subject.get("subjectScheme", ""), text_of(subject), subject.get("classificationCode", ""))
    add_by_attribute(entry, all_at(resource, "dates/date"), "dateType", {"issued": "date"})
    add_by_attribute(entry, all_at(resource, "descriptions/description"), "descriptionType", DESCRIPTIONS)
    _add_links(entry, resource)
    add_funding(entry, all_at(resource, "fundingReferences/fundingReference"))
    add_rest(entry, resource, (*FIELDS, *_LISTS, *_LINKS))
    yield entry


def add_funding(entry: Entry, references: list[Element]) -> None:
    for grant in references:
        entry.add_grant(text_at(grant, "funderName"), texts_at(grant, "awardNumber"), text_at(grant, "fundingStream"))
        add_paths(entry, grant, {"awardTitle": None})


def _add_titles(entry: Entry, titles: list[Element]) -> None:
    subtitles = [title for title in titles if title.get("titleType") == "Subtitle"]
    for title in sorted(titles, key=lambda title: bool(title.get("titleType"))):
        if title.get("titleType") != "Subtitle":
            fitting = [each for each in subtitles if language_of(each) in ("", language_of(title))][:1]
            subtitles = [each for each in subtitles if each not in fitting]
            text = with_subtitle(text_of(title).strip(), "".join(map(text_of, fitting)).strip())
            entry.add("title", "title", text, language_of(title))
    for subtitle in subtitles:
        entry.add(None if "title" in entry.fields else "title", "Subtitle", text_of(subtitle))


def _add_names(entry: Entry, resource: Element) -> None:
    for creator in all_at(resource, "creators/creator"):
        entry.add_name("authors", _mention(creator))
    for contributor in all_at(resource, "contributors/contributor"):
        kind, mention = contributor.get("contributorType", ""), _mention(contributor)
        if kind == "Funder":  # before kernel 4; OpenAIRE's identifier is info:eu-repo/grantAgreement/EC/FP7/282896
            steps = text_at(contributor, "nameIdentifier").partition("grantAgreement/")[2].split("/")
            entry.add_grant(str(mention), steps[2:3], "".join(steps[1:2]))
        else:
            add_contributor(entry, kind, mention)


def add_contributor(entry: Entry, kind: str, mention: Mention) -> None:
    if kind in ("HostingInstitution", "Distributor", "RegistrationAgency", "RightsHolder", "Sponsor"):
        entry.add(None, kind, str(mention))
    else:
        entry.add_name(ROLES.get(kind.lower(), "contributors"), mention)


def mention_of(whole: str, family: str, given: str, *, is_group: bool) -> Mention:
    if is_group:
        return Mention(whole or family, group=whole)
    return Mention(whole, family, given) if family and given else Mention(whole or family)


def _mention(person: Element) -> Mention:
    whole, is_group = text_at(person, "creatorName", "contributorName"), all_at(person, "*[@nameType='Organizational']")
    mention = mention_of(whole, text_at(person, "familyName"), text_at(person, "givenName"), is_group=bool(is_group))
    orcids = (each for each in all_at(person, "nameIdentifier") if "orcid" in str(each.values()).lower())
    mention.orcid = next(map(text_of, orcids), "").strip()
    mention.affiliations = texts_at(person, "affiliation")
    return mention


def _add_links(entry: Entry, resource: Element) -> None:
    """A related DOI is another work's. The ISSN or ISBN of what a work is part of also describes the work."""
    add_by_attribute(entry, all_at(resource, "alternateIdentifiers/*"), "alternateIdentifierType", IDENTIFIERS)
    for related in all_at(resource, "relatedIdentifiers/*"):
        relation, kind = related.get("relationType", "relation"), related.get("relatedIdentifierType", "").lower()
        if relation in ("IsPartOf", "IsPublishedIn"):
            entry.add(_OF_THE_WHOLE.get(kind), relation, text_of(related))
        elif relation not in ("References", "Cites", "IsCitedBy", "IsReferencedBy"):
            entry.add(None, relation, text_of(related))
    for whole in all_at(resource, "relatedItems/relatedItem[@relationType='IsPublishedIn']")[:1]:
        add_paths(entry, whole, PUBLISHED_IN)
        add_by_attribute(entry, all_at(whole, "relatedItemIdentifier"), "relatedItemIdentifierType", _OF_THE_WHOLE)


FORMAT = Schema(names=("resource",), is_record=_is_record, entries=_entries)
