"""JATS and the NLM tag sets before it, as PMC, SciELO, J-STAGE and publishers write them, and BITS for books."""

from collections.abc import Iterator

from lxml import etree

from sheaf.clean.text import with_subtitle
from sheaf.formats.xml.jats_names import add_contributors
from sheaf.formats.xml.jats_text import add_abstracts, add_funding, add_keywords, add_subjects
from sheaf.formats.xml.markup import all_at, language_of, text_at, text_of, texts_at
from sheaf.formats.xml.parallel import language_in, put_original_first
from sheaf.formats.xml.parsing import Element, local_name
from sheaf.formats.xml.records import add_by_attribute, add_paths, date_in, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry

# Paths below journal-meta or book-meta.
PARENT = {
    "issn": "issn",
    "issn-l": "issn",
    "isbn": "isbn",
    "publisher/publisher-name[1]": "publisher",
    "publisher/publisher-loc[1]": "place",
    "edition": "edition",
    "book-volume-number": "volume",
    ".//abbrev-journal-title": None,
    "journal-id": None,
}
# Paths below article-meta or book-part-meta.
OWN = {
    "volume": "volume",
    "issue": "issue",
    "numero": "issue",  # SciELO's older files
    "fpage": "first_page",
    "lpage": "last_page",
    "page-range": "pages",
    "isbn": "isbn",
    "issue-title": None,
    "supplement": None,
    "permissions/copyright-statement": None,
}
IDENTIFIERS = {"doi": "doi", "pmid": "pmid"}
_METAS = ("front/article-meta", "book-part-meta", "book-part/book-part-meta", "book-meta")
_ONLINE = {"epub", "electronic", "online", "epreprint", "aop", "ahead-of-print", "epub-original"}
_OF_THE_ISSUE = ("ppub", "print", "epub-ppub", "cover", "collection", "ecollection", "pub", "final", "")
_HREF = "{http://www.w3.org/1999/xlink}href"


def _is_record(element: Element) -> bool:
    return bool(all_at(element, "front/article-meta", "front/journal-meta", "book-meta"))


def _entries(record: Element) -> Iterator[Entry]:
    """A book is followed by its chapters; a wrapper holds one chapter and describes its book."""
    parts = all_at(record, "book-body//book-part", "body//book-part") if local_name(record) == "book" else []
    chapters = [part for part in parts if part.get("book-part-type", "chapter") == "chapter"]
    etree.strip_elements(record, "{*}ref-list")
    for each in [record, *chapters]:
        if metas := all_at(each, *_METAS):
            yield _entry(each, metas[0], all_at(record, "front/journal-meta", "book-meta"))
        elif each is record:
            entry = entry_of(record)
            entry.error = "it has no article-meta"
            yield entry


def _entry(record: Element, meta: Element, parents: list[Element]) -> Entry:
    entry = entry_of(record)
    entry.add("language", "lang", language_of(record))
    _add_titles(entry, meta, language_in(entry))
    add_contributors(entry, meta)
    add_paths(entry, meta, OWN)
    _add_numbers(entry, meta)
    _add_dates(entry, meta)
    for parent in parents:
        _add_parent(entry, parent, meta)
    _add_conference(entry, meta)
    _add_type(entry, record, meta)
    add_subjects(entry, meta)
    add_funding(entry, meta)
    add_abstracts(entry, all_at(meta, "abstract", "trans-abstract"), language_in(entry))
    for translation in all_at(record, "sub-article[@article-type='translation']"):
        for stub in all_at(translation, "front-stub", "front/article-meta"):
            _add_titles(entry, stub, language_of(translation))
            add_abstracts(entry, all_at(stub, "abstract"), language_of(translation))
            add_keywords(entry, stub)
    put_original_first(entry)
    entry.id = entry.fields.get("doi", [""])[0].lower() or text_at(meta, "article-id[@pub-id-type='pmc']")
    return entry


def _add_titles(entry: Entry, meta: Element, language: str, field: str = "title") -> None:
    for group in all_at(meta, "title-group", "book-title-group", "journal-title-group") or [meta]:
        _add_title_group(entry, field, group, language_of(group) or language)
        for translated in all_at(group, "trans-title-group"):
            _add_title_group(entry, field, translated, language_of(translated))


def _add_title_group(entry: Entry, field: str, group: Element, language: str) -> None:
    originals = all_at(group, "article-title", "title", "book-title", "journal-title")
    for titles, subtitles in [
        (originals, all_at(group, "subtitle")),
        (all_at(group, "trans-title"), all_at(group, "trans-subtitle")),
    ]:
        for title in titles:
            own = language_of(title)
            fitting = (each for each in subtitles if language_of(each) in ("" if title is titles[0] else own, own))
            text = with_subtitle(text_of(title).strip(), next(map(text_of, fitting), "").strip())
            entry.add(field, field, text, own or ("" if originals and title not in originals else language))


def _add_parent(entry: Entry, parent: Element, meta: Element) -> None:
    add_paths(entry, parent, PARENT)
    if parent is meta:
        return
    _add_titles(entry, parent, "", "container")
    if "container" not in entry.fields:
        name = text_at(parent, ".//abbrev-journal-title", "journal-id[@journal-id-type='nlm-ta']")
        entry.add("container", "journal", name)
    if local_name(parent) == "book-meta":
        add_contributors(entry, parent, only="editors")
        if "date" not in entry.fields:
            _add_dates(entry, parent)


def _add_numbers(entry: Entry, meta: Element) -> None:
    identifiers = all_at(meta, "article-id", "book-part-id", "book-id")
    for attribute in ("pub-id-type", "book-part-id-type", "book-id-type"):
        add_by_attribute(entry, [each for each in identifiers if each.get(attribute)], attribute, IDENTIFIERS)
    entry.add(None if "first_page" in entry.fields else "pages", "elocation-id", text_at(meta, "elocation-id"))
    for count in all_at(meta, "counts/page-count", "counts/book-page-count"):
        entry.add("page_count", "page-count", count.get("count", "").lstrip("0"))
    for link in all_at(meta, "self-uri"):
        if (address := link.get(_HREF) or text_of(link)).startswith("http"):  # others name files of the package
            entry.add("urls", "self-uri", address)


def _add_dates(entry: Entry, meta: Element) -> None:
    """The date that is cited is the issue's. An article that is in a volume but has no such date appeared online."""
    dates: dict[str, str] = {}
    for date in all_at(meta, "pub-date"):
        kind = (date.get("pub-type") or date.get("date-type", "")).lower()
        if kind in ("", "pub", "publication", "published", "original-publication"):
            kind = date.get("publication-format", "pub").lower()
        if text := date_in(date):
            dates.setdefault(kind, text)
    online = next((dates[kind] for kind in dates if kind in _ONLINE), "")
    issued = next((dates[kind] for kind in _OF_THE_ISSUE if kind in dates), "")
    if not issued and ("volume" in entry.fields or not online):
        issued = online or next(iter(dates.values()), "")
    entry.add("online_date", "pub-date", online)
    entry.add("date", "pub-date", issued)
    for date in all_at(meta, "history/date"):
        kind = date.get("date-type", "date")
        entry.add("online_date" if kind in ("online", "published") and not online else None, kind, date_in(date))


def _add_conference(entry: Entry, meta: Element) -> None:
    """Of an event, its series and its sessions, the event is the one with a date or a place."""
    if conferences := all_at(meta, "conference"):
        event = max(conferences, key=lambda each: len(texts_at(each, "conf-date", "conf-loc")))
        entry.add("conference", "conf-name", text_at(event, "conf-name", "conf-acronym"))
        entry.add("conference_place", "conf-loc", text_at(event, "conf-loc"))
        for date in all_at(event, "conf-date"):
            entry.add("conference_date", "conf-date", date_in(date))
    if "container" not in entry.fields:
        entry.add("container", "conf-name", text_at(meta, "conference[@content-type='volume']/conf-name"))


def _add_type(entry: Entry, record: Element, meta: Element) -> None:
    stated = record.get("article-type", "")
    if local_name(meta) != "article-meta":
        entry.add("type", "type", "book" if local_name(meta) == "book-meta" else "chapter")
    elif stated.startswith(("proceeding", "conf")) or ("conference" in entry.fields and "issue" not in entry.fields):
        entry.add("type", "type", "conference paper")
    entry.add("type", "article-type", stated)


FORMAT = Schema(
    names=("article", "book", "book-part-wrapper"),
    is_record=_is_record,
    entries=_entries,
    roots=("pmc-articleset",),
)
