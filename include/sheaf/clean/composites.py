"""Values that providers run together or take apart, moved into the fields of a record before those are cleaned."""

import re
from functools import lru_cache

from sheaf.clean import identifiers
from sheaf.clean.books import BINDING, PRICE, count_pages, is_imprint, split_imprint
from sheaf.clean.citations import split_citation, split_source
from sheaf.clean.dates import clean_date
from sheaf.clean.numbering import clean_pages, split_numbering
from sheaf.clean.text import tidy, unique, with_subtitle
from sheaf.clean.vocabulary import document_type

Values = dict[str, list[str]]

_INDEXERS_NOTE = re.compile(r"(?: \[(?:Review|References|\d+ refs|Article in \w+)\]\.?){1,3}\s*$")
_TRANSLATION = re.compile(r"(.{10,}); \[([^\[\]]{5,})\]")  # as Scopus gives the original title
_PAGES_NOTE = re.compile(r"(?<=\d)[;,] ?((?:author reply|discussion|quiz|passim)\b.*)", re.IGNORECASE)
_PATENT_NUMBER = re.compile(r"[A-Z]{2} ?\d[\d,./-]{4,}(?: ?[A-Z]\d?)?")
_NO_LANGUAGE = {"und", "zxx", "mul", "mis", "other", "undetermined", "undefined"}
_DOI_LINK = re.compile(r"\s*https?://(?:(?:dx\.|www\.)?doi\.org|[^/\s]+/doi/(?:abs|full))/(10\.[^\s?#]+)\S*\s*")
_ONLINE = re.compile(r"\b(?:Epub|(?:available|published) online|online first)\b|网络首发|网络出版", re.IGNORECASE)
_CITED = re.compile(r"\[[JMDC](?:/OL)?\][.．/]")
_ENDS_IN_NUMBERS = re.compile(
    r"(?:\d[-–+]\w*\d|[:：] ?\w*\d|\d ?[(（]\w{1,3}[)）]|[Nn]o\. ?\d+)(?:,? \(?\d{4}\)?)?\.?\s*$"
)
_EXTENT = re.compile(r"\d\]? ?(?:pp?|pages|Seiten|Bl|leaves)\b(?!\.? ?\d)|\d S\.|[Oo]nline[- ][Rr]es+ource|\d ?cm")
_ABSTRACT_HEADING = re.compile(r"^\s*(?:<(jats:title|h\d)>\s*abstract\s*</\1>|abstract *\n)", re.IGNORECASE)


def rearranged(fields: Values) -> Values:
    """What has no field is left under a name that is not one, and so ends up in `extra`."""
    raw = {field: list(values) for field, values in fields.items()}
    for step, reads in _STEPS.items():
        if not raw.keys().isdisjoint(reads):
            step(raw)
    if "abstract" in raw:
        raw["abstract"] = [_ABSTRACT_HEADING.sub("", text) for text in raw["abstract"]]
    return raw


def take(raw: Values, field: str) -> tuple[str, ...]:
    return unique(map(tidy, raw.pop(field))) if field in raw else ()


def _sort_standard_numbers(raw: Values) -> None:
    for number in take(raw, "standard_numbers"):
        found = {"isbn": identifiers.find_isbns(number), "issn": identifiers.find_issns(number)}
        found["cn"] = unique([identifiers.clean_cn(number)])
        for field in [field for field in found if found[field]] or ["issn" if len(number) < 10 else "isbn"]:
            raw.setdefault(field, []).append(number)


def _sort_identifiers(raw: Values) -> None:
    for identifier in take(raw, "identifiers"):
        field = identifiers.kind_of(identifier) or ("citation" if " " in identifier else "identifier")
        is_patent = _PATENT_NUMBER.fullmatch(identifier) and document_type(_first(raw, "type")) == "patent"
        field = "patent_number" if is_patent else field
        raw.setdefault(field, []).append(identifier)


def _find_doi_in_links(raw: Values) -> None:
    """Links to several DOIs do not say which is the record's own."""
    links = filter(None, map(_DOI_LINK.fullmatch, raw["urls"]))
    dois = unique(identifiers.clean_doi(f"doi.org/{link[1]}") for link in links)
    if len(dois) == 1:
        _fill(raw, {"doi": dois[0]})


def _set_aside_no_language(raw: Values) -> None:
    for code in raw.pop("language"):
        raw.setdefault("language_note" if code.strip().lower() in _NO_LANGUAGE else "language", []).append(code)


def _fill(raw: Values, fields: dict[str, str]) -> None:
    """What the provider gave in a field of its own is not replaced by part of a composite."""
    for field, value in fields.items():
        if value and not any(map(tidy, raw.get(field, ()))):
            raw[field] = [value]


def _first(raw: Values, field: str) -> str:
    return tidy(raw[field][0]) if raw.get(field) else ""


def _replace(raw: Values, field: str, parts: dict[str, str]) -> None:
    """Puts its parts in the place of the first value of a field."""
    if parts:
        rest = raw.pop(field)[1:]
        _fill(raw, parts)
        if rest:
            raw.setdefault(field, []).extend(rest)


def _split_citations(raw: Values) -> None:
    if _CITED.search(raw.get("title", [""])[0]):
        _replace(raw, "title", parts if "title" in (parts := split_citation(_first(raw, "title"), "")) else {})
    for citation in raw.get("citation", ()):
        _fill(raw, split_citation(tidy(citation), _first(raw, "title").rstrip(".")))


@lru_cache(maxsize=4096)
def _ends_in_numbers(ending: str) -> bool:
    return _ENDS_IN_NUMBERS.search(ending) is not None


def _split_container(raw: Values) -> None:
    """Proceedings have numbers in their names, so only a value that goes on to an issue or to pages is split."""
    if _ends_in_numbers(raw["container"][0][-25:]):
        parts = split_source(text := _first(raw, "container"))
        if "issue" in parts or (parts.keys() >= {"volume", "pages"} and re.search(r"[:：] ?\w*\d|pp\.", text)):
            _replace(raw, "container", parts)


def _split_numbering(raw: Values) -> None:
    if "volume" in raw:
        _replace(raw, "volume", split_numbering(_first(raw, "volume")))
    if "issue" in raw:
        parts = split_numbering(issue := _first(raw, "issue"))
        if parts.keys() & {"year", "pages"} or re.search("[卷巻]|^[Vv]ol", issue):  # "3 (Suppl 1)" is just an issue
            _replace(raw, "issue", parts)


def _split_imprints(raw: Values) -> None:
    if "publisher" in raw and is_imprint(publisher := _first(raw, "publisher")):
        _replace(raw, "publisher", split_imprint(publisher))
    for imprint in take(raw, "imprint"):
        _fill(raw, split_imprint(imprint))


def _split_isbns(raw: Values) -> None:
    for text in map(tidy, raw.get("isbn", ())):
        price, binding = PRICE.search(text), BINDING.search(text)
        _fill(raw, {"price": price[0] if price else "", "binding": binding[0] if binding else ""})


def _count_pages(raw: Values) -> None:
    if "pages" in raw and _EXTENT.search(raw["pages"][0]):
        extent = _first(raw, "pages")
        _replace(raw, "pages", {"physical_description": extent, "page_count": count_pages(extent)})
    if "pages" not in raw and re.fullmatch(r"\d+-\d+", span := _first(raw, "page_count")):
        _replace(raw, "page_count", {"pages": span})
    if "page_count" in raw and (count := count_pages(_first(raw, "page_count"))):
        raw["page_count"][0] = count
    if "physical_description" in raw:
        _fill(raw, {"page_count": count_pages(_first(raw, "physical_description"))})


def _part_dates(raw: Values) -> None:
    if (online := _ONLINE.search(text := _first(raw, "date"))) and clean_date(text[online.end() :]):
        _replace(raw, "date", {"date": text[: online.start()].strip(" (["), "online_date": text[online.end() :]})


def _join_pages(raw: Values) -> None:
    if ends := take(raw, "first_page")[:1] + take(raw, "last_page")[:1]:
        raw.setdefault("pages", []).append(ends[0] if "-" in clean_pages(ends[0]) else "-".join(ends))


def _part_pages_note(raw: Values) -> None:
    """MEDLINE goes on to the pages of a reply or a discussion."""
    if note := _PAGES_NOTE.search(pages := raw["pages"][0]):
        raw["pages"][0], raw["pages_note"] = pages[: note.start()], [note[1]]


def _join_title(raw: Values) -> None:
    if (titles := raw.get("title")) and "[" in titles[0] and (note := _INDEXERS_NOTE.search(titles[0])):
        titles[0], raw["title_note"] = titles[0][: note.start()], [note[0]]
    if titles:  # a catalogue's mark before the statement of responsibility
        titles[0] = titles[0].removesuffix(" /")
    if titles and titles[0].endswith("]") and (both := _TRANSLATION.fullmatch(titles[0])):
        titles[:1] = both.groups()
    for subtitle in take(raw, "subtitle"):
        titles = raw.setdefault("title", [""])
        titles[0] = with_subtitle(tidy(titles[0]), subtitle)


def _choose_date(raw: Values) -> None:
    """The stated year is the one that is cited; a fuller date comes before it only if it lies in that year."""
    if not (years := take(raw, "year")):
        return
    if "date" not in raw:
        raw["date"] = list(years)
        return
    year = clean_date(years[0])
    dates = [_in_year(date, year[:4]) for date in take(raw, "date")]
    raw["date"] = dates if year and dates and clean_date(dates[0]).startswith(year) else [*years, *dates]


def _in_year(date: str, year: str) -> str:
    """Completes a date such as "Mar 15" or "3月15日"."""
    completed = f"{year}年{date}" if "月" in date else f"{date} {year}"
    return completed if not clean_date(date) and "-" in clean_date(completed) else date


# In order, each with the fields that give it something to do.
_STEPS = {
    _sort_standard_numbers: {"standard_numbers"},
    _sort_identifiers: {"identifiers"},
    _split_citations: {"title", "citation"},
    _find_doi_in_links: {"urls"},
    _set_aside_no_language: {"language"},
    _split_container: {"container"},
    _split_numbering: {"volume", "issue"},
    _split_imprints: {"publisher", "imprint"},
    _split_isbns: {"isbn"},
    _count_pages: {"pages", "page_count", "physical_description"},
    _join_pages: {"first_page", "last_page"},
    _part_pages_note: {"pages"},
    _join_title: {"title", "subtitle"},
    _part_dates: {"date"},
    _choose_date: {"year"},
}
