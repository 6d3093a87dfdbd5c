"""The built-in rules."""

import re
from collections.abc import Iterator

from sheaf.clean import wordlists
from sheaf.clean.names import is_initials
from sheaf.clean.plausibility import name_fault, pages_fault
from sheaf.model.record import DocumentType, Record
from sheaf.quality import Fault

EXPECTED: dict[DocumentType, tuple[str, ...]] = {
    "article": ("authors", "year", "container"),
    "conference_paper": ("authors", "year"),
    "thesis": ("authors", "year", "institution"),
    "book": ("year", "publisher"),
    "chapter": ("year", "container"),
    "patent": ("patent_number", "applicants"),
    "other": (),
}
DICTIONARIES = {"degree": ("degrees", "a known level"), "institution": ("grantors", "one that grants degrees")}
_FIRST_YEAR, _LAST_YEAR = 1450, 2050
_LONGEST_TITLE = 1000


def required(record: Record) -> Iterator[Fault]:
    if not any(map(str.isalnum, record.title)):
        yield Fault("it has no title", rejects=True, field="title")
    for field in EXPECTED[record.type]:
        if not getattr(record, field):
            yield Fault(f"it has no {field.replace('_', ' ')}", field=field)


def pattern(record: Record) -> Iterator[Fault]:
    for field, values in record.unparsed.items():
        if field == "ambiguous_date":
            yield Fault(f"only the year of {values[0]!r} is certain; set `date_order`", field="date")
        else:
            yield Fault(f"{field} {values[0][:80]!r} is not valid and is not used", field=field)


def dictionary(record: Record) -> Iterator[Fault]:
    for field, (name, what) in DICTIONARIES.items() if record.type == "thesis" else ():
        if (value := getattr(record, field)) and not _listed(name).search(value.replace(".", "")):
            yield Fault(f"{field} {value[:80]!r} is not {what}", field=field)


@wordlists.derived()
def _listed(name: str) -> re.Pattern[str]:
    """A Latin word counts only at the start of a word, and a short one only as a whole word."""
    words = (word.strip() for line in wordlists.lines("sheaf.quality", name) for word in line.split("|"))
    bounded = (
        re.escape(word) if not word.isascii() else rf"(?<![a-z]){re.escape(word)}" + "(?![a-z])" * (len(word) < 4)
        for word in filter(None, words)
    )
    return re.compile("|".join(bounded), re.IGNORECASE)


def plausible(record: Record) -> Iterator[Fault]:
    if lost := record.title.count("\ufffd"):
        yield Fault("its title has characters lost to a wrong encoding", lost > len(record.title) / 4, "title")
    if len(record.title) > _LONGEST_TITLE:
        yield Fault("its title is as long as an abstract", field="title")
    if record.year and not _FIRST_YEAR <= record.year <= _LAST_YEAR:
        yield Fault(f"year {record.year} is unlikely", field="year")
    if record.date and record.application_date[:4] > record.date[:4]:
        yield Fault("it was published before it was applied for", field="application_date")
    if record.pages and (fault := pages_fault(record.pages)):
        yield Fault(f"pages {record.pages[:80]!r} {fault}", field="pages")
    for name in record.authors:
        if fault := name_fault(name):
            yield Fault(f"the name {str(name)[:80]!r} {fault}", field="authors")
            break


def full_names(record: Record) -> Iterator[Fault]:
    if short := next((name for name in record.authors if is_initials(name.given)), None):
        yield Fault(f"the name {str(short)!r} is not spelt out", field="authors")
