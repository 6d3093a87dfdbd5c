"""MODS, from libraries, repositories and reference managers."""

from collections.abc import Iterator

from sheaf.clean.text import with_subtitle
from sheaf.clean.vocabulary import document_type
from sheaf.formats.xml.markup import all_at, language_of, text_at, text_of, texts_at
from sheaf.formats.xml.mods_names import add_names
from sheaf.formats.xml.parsing import Element, local_name
from sheaf.formats.xml.records import add_paths, add_rest, add_texts, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry

# The fields that MODS has no element for, as Sheaf writes them: in a note whose type is the field's name.
NOTES = (
    *("online_date", "section", "conference_date", "conference_place", "price", "affiliations"),
    *("applicants", "application_date", "region", "patent_category", "claims"),
)
FIELDS = {
    "genre": "type",
    "abstract": "abstract",
    "language/languageTerm[1]": "language",
    "subject/topic": "keywords",
    "subject/geographic": "keywords",
    "subject/temporal": "keywords",
    "subject/name/namePart[1]": "keywords",
    "classification": "classification",
    "physicalDescription/extent": "physical_description",
    "note[@type='statement of responsibility']": "responsibility",
    "note[@type='funding']": "funding",
    **{f"note[@type='{field}']": field for field in NOTES},
    "location/url": "urls",
    "relatedItem[@type='series']/titleInfo/title": "series",
    "extension/degree/name": "degree",
    "extension/degree/level": "degree",
    "extension/degree/discipline": "discipline",
    "extension/degree/grantor": "institution",
}
IMPRINT = {
    "originInfo/publisher": "publisher",
    "originInfo/agent/namePart": "publisher",
    "originInfo/edition": "edition",
}
PART = {
    "detail[@type='volume']/number": "volume",
    "detail[@type='issue']/number": "issue",
    "detail[@type='number']/number": "issue",
    "detail[@type='page']/number": "pages",
    "extent/start": "first_page",
    "extent/end": "last_page",
    "extent/list": "pages",
    "extent/total": "page_count",
    "text": "citation",
}
IDENTIFIERS = {"doi": "doi", "isbn": "isbn", "issn": "issn", "eissn": "issn", "e-issn": "issn", "pmid": "pmid"}
IDENTIFIERS |= {kind: kind for kind in ("citation", "cn", "patent_number", "application_number")}
IDENTIFIERS |= dict.fromkeys(("", "uri", "url", "hdl", "handle"), "identifiers")
_DATES = (
    "originInfo/dateIssued",
    "part/date",
    "originInfo/copyrightDate",
    "originInfo/dateCreated",
    "originInfo/dateOther",
)
_IN_A_HOST = {"book": "chapter", "conference publication": "conference paper"}
_IN_A_HOST |= dict.fromkeys(("periodical", "journal", "academic journal"), "article")


def _is_record(element: Element) -> bool:
    return not any(local_name(parent) == "mods" for parent in element.iterancestors())


def _entries(mods: Element) -> Iterator[Entry]:
    entry = entry_of(mods)
    entry.id = _lasting_id(mods)
    _add_titles(entry, "title", mods)
    add_paths(entry, mods, FIELDS)
    add_names(entry, mods)
    _add_publication(entry, mods)
    for identifier in all_at(mods, "identifier"):
        kind = identifier.get("type", "").lower()
        entry.add(None if identifier.get("invalid") else IDENTIFIERS.get(kind), kind, text_of(identifier))
    for host in all_at(mods, "relatedItem[@type='host']"):
        (_add_collection if _is_collection(host) else _add_host)(entry, host)
    _add_dates(entry, [mods, *all_at(mods, ".//relatedItem[@type='host']")])
    is_whole_text = "container" not in entry.fields and text_at(mods, "typeOfResource") in ("text", "")
    if is_whole_text and text_at(mods, "originInfo/issuance") == "monographic" and not _has_type(entry):
        entry.add("type", "issuance", "thesis" if all_at(mods, "note[@type='thesis']") else "book")
    add_texts(entry, None, (note for note in all_at(mods, "note") if note.get("type") not in NOTES))
    add_rest(entry, mods, (*FIELDS, "titleInfo", "name", "originInfo", "identifier", "part", "recordInfo"))
    yield entry


def _lasting_id(mods: Element) -> str:
    """A record's number is an ID only together with the catalogue that gave it."""
    numbers = all_at(mods, "recordInfo/recordIdentifier[@source]")
    return f"({numbers[0].get('source')}){text_of(numbers[0]).strip()}" if numbers else ""


def _has_type(entry: Entry) -> bool:
    return any(document_type(genre) for genre in entry.fields.get("type", ()))


def _add_titles(entry: Entry, field: str, holder: Element) -> None:
    infos = sorted(
        all_at(holder, "titleInfo"), key=lambda info: (info.get("usage") != "primary", bool(info.get("type")))
    )
    for info in infos:
        article = text_at(info, "nonSort")
        main = text_at(info, "title") if len(info) else text_of(info)  # DSpace leaves out the inner element
        title = article + ("" if article.endswith(("'", "’", "-")) else " ") + main
        whole = with_subtitle(title.strip(), text_at(info, "subTitle"))
        text = ". ".join([whole.rstrip(" ."), *parts]) if (parts := texts_at(info, "partNumber", "partName")) else whole
        kind = info.get("type", "")
        is_aside = kind in ("abbreviated", "uniform") and field in entry.fields
        entry.add(None if is_aside else field, f"{kind} title", text, language_of(info))


def _add_publication(entry: Entry, holder: Element) -> None:
    add_paths(entry, holder, IMPRINT)
    for place in all_at(holder, "originInfo/place/placeTerm"):
        entry.add(None if place.get("type") == "code" else "place", "placeTerm", text_of(place))
    for part in all_at(holder, "part"):
        add_paths(entry, part, PART)


def _is_collection(host: Element) -> bool:
    """An archive's collection, or a series in one, rather than a journal or a book."""
    return any(
        "collection" in each.get("displayLabel", "").lower() or all_at(each, "typeOfResource[@collection='yes']")
        for each in [host, *all_at(host, ".//relatedItem[@type='host']")]
    )


def _add_collection(entry: Entry, host: Element) -> None:
    """Archives say once, for a whole collection, who made its items."""
    for level in [host, *all_at(host, ".//relatedItem[@type='host']")]:
        entry.add(None, "collection", text_at(level, "titleInfo/title"))
        if "authors" not in entry.fields:
            add_names(entry, level, only="authors")


def _add_host(entry: Entry, host: Element) -> None:
    if "container" in entry.fields:
        entry.add(None, "host", text_at(host, "titleInfo/title"))
        return
    _add_titles(entry, "container", host)
    add_names(entry, host, only="editors")
    _add_publication(entry, host)
    for identifier in all_at(host, "identifier"):
        field = IDENTIFIERS.get(identifier.get("type", "").lower())
        entry.add(field if field in ("issn", "isbn") else None, "host identifier", text_of(identifier))
    for genre in () if _has_type(entry) else texts_at(host, "genre"):
        entry.add("type", "genre", _IN_A_HOST.get(genre, ""))


def _add_dates(entry: Entry, holders: list[Element]) -> None:
    """Its own date, else that of what it is in."""
    for holder in holders:
        for path in _DATES if holder is holders[0] else (_DATES[1], *_DATES):
            if dates := [date for date in all_at(holder, path) if text_of(date).strip()]:
                entry.add("date", path, text_of(min(dates, key=_doubt)))
                return


def _doubt(date: Element) -> tuple[bool, ...]:
    """An encoded date is surer than a transcribed `[c1999?]`, unless it is as vague as `19uu`."""
    return date.get("point") == "end", not date.get("keyDate"), "u" in text_of(date)[2:4], not date.get("encoding")


FORMAT = Schema(names=("mods",), is_record=_is_record, entries=_entries, roots=("modsCollection",))
