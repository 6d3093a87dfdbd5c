"""From an entry to a record: which cleaner each field gets, and the fields that depend on each other."""

from collections.abc import Callable
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from sheaf.clean import identifiers
from sheaf.clean.authors import with_affiliations, with_orcids
from sheaf.clean.books import clean_edition, clean_price, clean_publisher
from sheaf.clean.composites import Values, rearranged, take
from sheaf.clean.dates import DateOrder, clean_date, is_ambiguous
from sheaf.clean.lists import split_keywords, split_list
from sheaf.clean.numbering import clean_issue, clean_pages, clean_volume
from sheaf.clean.people import invalid_orcids, people
from sheaf.clean.places import clean_place
from sheaf.clean.text import fold, script_language, tidy, unique
from sheaf.clean.vocabulary import clean_language, document_type
from sheaf.model.entry import Entry
from sheaf.model.record import FIELDS, NORMALISED_FIELDS, PARALLEL, PEOPLE, DocumentType, Record, Text

T = TypeVar("T")

DATES = {"date", "online_date", "conference_date", "application_date"}
PLACES = {"place", "conference_place"}
LISTS: dict[str, Callable[[list[str]], tuple[str, ...]]] = {
    "keywords": split_keywords,
    "affiliations": split_list,
    "applicants": split_list,
    "classification": split_list,
    "funding": split_list,
}
# A value that these cleaners refuse is kept in `unparsed`.
CODES: dict[str, Callable[[str], str]] = {
    "language": clean_language,
    "doi": identifiers.clean_doi,
    "pmid": identifiers.clean_pmid,
    "cn": identifiers.clean_cn,
    "patent_number": identifiers.clean_patent_number,
    "application_number": identifiers.clean_patent_number,
}
CODE_LISTS: dict[str, Callable[[str], tuple[str, ...]]] = {
    "issn": identifiers.find_issns,
    "isbn": identifiers.find_isbns,
    "urls": identifiers.find_urls,
}
FORMS: dict[str, Callable[[str], str]] = {
    "volume": clean_volume,
    "issue": clean_issue,
    "pages": clean_pages,
    "page_count": clean_volume,
    "publisher": clean_publisher,
    "edition": clean_edition,
    "price": clean_price,
}
_KNOWN = frozenset(FIELDS) - {"extra", "unparsed", *PARALLEL.values(), *NORMALISED_FIELDS}


class _Draft(NamedTuple):
    values: dict[str, Any]
    extra: Values
    unparsed: Values


def clean(entry: Entry, date_order: DateOrder | None = None) -> Record:
    """Every value of the entry goes to its field, to `unparsed` or to `extra`.

    `date_order` says whether the provider means 1 February or 2 January by 01/02/2024.
    """
    raw = rearranged(entry.fields)
    genres, orcids = take(raw, "type"), raw.pop("orcids", [])
    draft = _Draft(people(raw, entry), {tag: list(values) for tag, values in entry.extra.items()}, {})
    for field, values in raw.items():
        if field in DATES:
            _clean_dates(draft, field, values, date_order)
        elif field not in PEOPLE:
            _clean_field(draft, field, values, entry)
    authors = draft.values.get("authors", ())
    if places := raw.get("affiliations"):
        authors = with_affiliations(authors, places, lined_up=entry.lists_names)
    if own := [place for name in authors for place in name.affiliations]:
        draft.values["affiliations"] = unique([*draft.values.get("affiliations", ()), *own])
    draft.values["authors"], draft.unparsed["orcid"] = with_orcids(authors, orcids)
    draft.unparsed["orcid"] += invalid_orcids(entry)
    _settle_type(draft, genres)
    return Record(**draft.values, extra=_tidied(draft.extra), unparsed=_tidied(draft.unparsed))


def _clean_field(draft: _Draft, field: str, raw: list[str], entry: Entry) -> None:
    if field not in _KNOWN:
        draft.extra.setdefault(field, []).extend(raw)
    elif field in PLACES:
        _clean_places(draft, field, unique(map(tidy, raw)))
    elif field in LISTS:
        draft.values[field] = LISTS[field](raw)
    elif field in PARALLEL:
        draft.values.update(_parallel(field, raw, entry.languages))
    elif field in CODE_LISTS:
        draft.values[field] = unique(chain.from_iterable(_valid(draft, field, raw, CODE_LISTS[field])))
    elif field in CODES:
        raw = [part for text in raw for part in identifiers.split_dois(text)] if field == "doi" else raw
        _set_first(draft, field, unique(_valid(draft, field, raw, CODES[field])))
    else:
        texts = unique(map(tidy, raw))
        _set_first(draft, field, unique(map(FORMS[field], texts)) if field in FORMS else texts)


def _clean_dates(draft: _Draft, field: str, raw: list[str], order: DateOrder | None) -> None:
    _set_first(draft, field, unique(_valid(draft, field, raw, lambda text: clean_date(text, order))))
    if not order:
        draft.unparsed.setdefault("ambiguous_date", []).extend(filter(is_ambiguous, map(tidy, raw)))


def _clean_places(draft: _Draft, field: str, texts: tuple[str, ...]) -> None:
    """The city is kept for comparing. A statement that says more goes to `extra`."""
    if city := next(filter(None, map(clean_place, texts)), ""):
        draft.values[field] = city
        draft.extra.setdefault(field, []).extend(text for text in texts if fold(text) != fold(city))


def _valid(draft: _Draft, field: str, raw: list[str], cleaner: Callable[[str], T]) -> list[T]:
    results = {text: cleaner(text) for text in unique(map(tidy, raw))}
    draft.unparsed[field] = [text for text, result in results.items() if not result]
    return [result for result in results.values() if result]


def _set_first(draft: _Draft, field: str, values: tuple[str, ...]) -> None:
    if values:
        draft.values[field] = values[0]
    if values[1:]:
        draft.extra.setdefault(field, []).extend(values[1:])


def _parallel(field: str, raw: list[str], declared: dict[str, str]) -> dict[str, Any]:
    if len(raw) == 1:
        return {field: tidy(raw[0])}
    languages: dict[str, str] = {}
    for value in raw:
        languages.setdefault(tidy(value), declared.get(value, ""))
    main, *others = unique(languages) or [""]
    return {field: main, PARALLEL[field]: tuple(Text(text, _language(text, languages[text])) for text in others)}


def _settle_type(draft: _Draft, genres: tuple[str, ...]) -> None:
    values = draft.values
    stated = next((genre for genre in genres if document_type(genre)), "")
    _set_first(draft, "genre", unique([stated, *genres]))
    values["type"] = document_type(stated) or _evident_type(values)
    if values["type"] == "thesis" and "institution" not in values:
        values["institution"] = values.pop("publisher", "") or values.pop("container", "")
    if values["type"] == "book" and values.get("pages", "").isdecimal() and "page_count" not in values:
        values["page_count"] = values.pop("pages")


def _evident_type(values: dict[str, Any]) -> DocumentType:
    has = {field for field, value in values.items() if value}
    if has & {"patent_number", "application_number"}:
        return "patent"
    if "degree" in has:
        return "thesis"
    if "conference" in has:
        return "conference_paper"
    if "isbn" in has and "container" not in has:
        return "book"
    return "article" if has & {"issn", "cn", "pmid"} or has >= {"container", "issue"} else "other"


def _language(text: str, declared: str) -> str:
    return (declared and clean_language(declared)) or script_language(text)


def _tidied(values: Values) -> dict[str, tuple[str, ...]]:
    return {tag: texts for tag in sorted(values) if values[tag] and (texts := unique(map(tidy, values[tag])))}
