"""Crossref's XML: deposits, and the unixref and unixsd answers to queries."""

from collections.abc import Iterator

from lxml import etree

from sheaf.clean.text import with_subtitle
from sheaf.formats.xml.jats_text import add_abstracts
from sheaf.formats.xml.markup import all_at, language_of, text_at, text_of, texts_at
from sheaf.formats.xml.parsing import Element, local_name
from sheaf.formats.xml.records import add_paths, date_in, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry, Mention

TYPES = {
    "journal_article": "journal article",
    "conference_paper": "conference paper",
    "book": "book",
    "dissertation": "dissertation",
    "posted_content": "posted content",
    "report-paper": "report",
    "standard": "standard",
    "dataset": "dataset",
    "peer_review": "peer review",
}
# Paths below a work, and below the journal, issue, event or book that it is part of.
FIELDS = {
    "full_title": "container",
    "proceedings_title": "container",
    "abbrev_title": None,
    "issn": "issn",
    "isbn": "isbn",
    "journal_volume/volume": "volume",
    "volume": "volume",
    "issue": "issue",
    "special_numbering": "issue",
    "pages/first_page": "first_page",
    "pages/last_page": "last_page",
    "pages/other_pages": None,
    "edition_number": "edition",
    "series_metadata/titles/title": "series",
    "series_metadata/issn": "issn",
    "publisher/publisher_name": "publisher",
    "publisher/publisher_place": "place",
    "conference_name": "conference",
    "conference_location": "conference_place",
    "conference_acronym": None,
    "degree": "degree",
    "group_title": None,
    "program/license_ref": None,
}
ROLES = {"author": "authors", "editor": "editors", "translator": "translators"}
_VOLUMES = tuple(
    f"{kind}_metadata"
    for kind in ("book", "book_series", "book_set", "report-paper", "report-paper_series", "standard")
)
_AROUND = ("journal_metadata", "journal_issue", "event_metadata", "proceedings_metadata", "proceedings_series_metadata")


def _is_record(element: Element) -> bool:
    if local_name(element) in ("journal_article", "conference_paper"):
        return bool(all_at(element, "titles", "doi_data", "contributors"))
    return bool(all_at(element, "doi_data", "titles/title", *_VOLUMES)) and any(
        local_name(parent) in ("crossref", "doi_batch") for parent in element.iterancestors()
    )


def _entries(record: Element) -> Iterator[Entry]:
    """An answer about a chapter describes its book too, but only a deposit registers both."""
    etree.strip_elements(record, "{*}citation_list", "{*}component_list")
    kind = record.get("type") or TYPES[local_name(record)]
    if not (volumes := all_at(record, *_VOLUMES)):
        yield _entry(record, kind, all_at(record, *(f"../{name}" for name in _AROUND)))
        return
    chapters = all_at(record, ".//content_item")
    is_deposit = any(local_name(parent) == "doi_batch" for parent in record.iterancestors())
    if not chapters or (is_deposit and all_at(volumes[0], "doi_data")):
        yield _entry(volumes[0], kind, [])
    for chapter in chapters:
        yield _entry(chapter, "chapter", volumes)


def _entry(work: Element, kind: str, around: list[Element]) -> Entry:
    entry = entry_of(work)
    entry.id = text_at(work, "doi_data/doi").lower()
    entry.add("type", "type", kind)
    entry.add("language", "language", next(filter(None, map(language_of, [work, *around])), ""))
    add_paths(entry, work, {"doi_data/doi": "doi", "doi_data/resource": "urls"})
    _add_titles(entry, "title", work)
    for holder in [work, *around]:
        add_paths(entry, holder, FIELDS)
        _add_names(entry, holder, is_own=holder is work)
        if holder is not work and local_name(holder) in _VOLUMES:
            _add_titles(entry, "container", holder)
    if kind == "conference paper" and "container" not in entry.fields and "series" in entry.fields:
        entry.fields["container"] = entry.fields.pop("series")
    number = text_at(work, *(f"publisher_item/item_number[@item_number_type='article{dash}number']" for dash in "_-"))
    entry.add(None if "first_page" in entry.fields else "pages", "item_number", number)
    entry.add(
        "institution" if kind == "dissertation" else "publisher", "", text_at(work, "institution/institution_name")
    )
    for query in work.iterancestors("{*}query"):  # only unixsd names a journal's publisher
        add_paths(entry, query, {"crm-item[@name='publisher-name']": "publisher"})
    _add_dates(entry, [work, *around])
    add_abstracts(entry, all_at(work, "abstract"))
    _add_funding(entry, work)
    return entry


def _add_titles(entry: Entry, field: str, holder: Element) -> None:
    for titles in all_at(holder, "titles"):
        subtitles: dict[Element, str] = {}
        for subtitle in all_at(titles, "subtitle"):  # each follows its title
            subtitles[next(subtitle.itersiblings("{*}*", preceding=True), subtitle)] = text_of(subtitle).strip()
        for title in all_at(titles, "title", "original_language_title"):
            text = with_subtitle(text_of(title).strip(), subtitles.get(title, ""))
            entry.add(field, field, text, language_of(title))


def _add_names(entry: Entry, holder: Element, *, is_own: bool) -> None:
    names = all_at(holder, "contributors/*", "person_name")
    if all_at(holder, "contributors/person_name[@sequence='first']"):  # some put that person's employer before them
        names.sort(key=lambda name: local_name(name) == "organization" and name.get("sequence") == "first")
    for name in names:
        role = ROLES.get(name.get("contributor_role", "author"), "contributors")
        entry.add_name(role if is_own or role == "editors" else "contributors", _mention(name))


def _mention(name: Element) -> Mention:
    if local_name(name) == "organization":
        return Mention(group=text_of(name).strip())
    parts = ("institution_department", "institution_name", "institution_place")
    places = [", ".join(texts_at(place, *parts)) for place in all_at(name, "affiliations/institution")]
    others = all_at(name, "alt-name/name")
    return Mention(
        family=text_at(name, "surname"),
        given=text_at(name, "given_name"),
        suffix=text_at(name, "suffix"),
        other_name=" ".join(texts_at(others[0], "surname", "given_name")) if others else text_at(name, "alt-name/*"),
        orcid=text_at(name, "ORCID"),
        affiliations=texts_at(name, "affiliation") + places,
    )


def _add_dates(entry: Entry, holders: list[Element]) -> None:
    """The date in print, the work's own or else its issue's, and failing that the date online."""
    dates = [
        date
        for holder in holders
        for date in all_at(
            holder, "publication_date", "approval_date", "posted_date", "review_date", "database_date/publication_date"
        )
    ]
    online = [date for date in dates if date.get("media_type") == "online"]
    for date in ([date for date in dates if date not in online] or online)[:1]:
        entry.add("date", "publication_date", date_in(date))
    for date in online[:1]:
        entry.add("online_date", "publication_date", date_in(date))
    for held in (date for holder in holders for date in all_at(holder, "conference_date")):
        start = "-".join(filter(None, (held.get(f"start_{part}") for part in ("year", "month", "day"))))
        entry.add("conference_date", "conference_date", start or text_of(held))


def _add_funding(entry: Entry, work: Element) -> None:
    for program in all_at(work, "program", "crossmark/custom_metadata/program"):
        for group in all_at(program, "assertion[@name='fundgroup']") or [program]:
            numbers = texts_at(group, ".//assertion[@name='award_number']")
            # A funder's identifier is nested in its name.
            funders = [(name.text or "").strip() for name in all_at(group, ".//assertion[@name='funder_name']")]
            for funder in funders or [""]:
                entry.add_grant(funder, numbers)


FORMAT = Schema(
    names=tuple(TYPES),
    is_record=_is_record,
    entries=_entries,
    roots=("doi_batch", "doi_records", "crossref_result"),
)
