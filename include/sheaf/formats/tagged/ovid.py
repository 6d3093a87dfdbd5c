"""Ovid's own text. A record begins with `<1>`, and a value follows a tag, or is indented below a label."""

import re

from sheaf.clean.text import tidy
from sheaf.formats.tagged.dialect import Dialect, Table, Tags, first
from sheaf.formats.tagged.lines import Lines
from sheaf.formats.tagged.people import ADDRESS_OF
from sheaf.formats.tagged.providers import mesh_terms

_NUMBER = "record number"
FIELDS: Table = {
    "PT": "type",
    "TI": "title",
    "OT": "title",
    "FA": "authors",
    "AU": "authors",
    "IN": ADDRESS_OF,
    "SO": "citation",
    "YR": "year",
    "DP": "date",
    "JN": "container",
    "PB": "publisher",
    "IS": "issn",
    "IB": "isbn",
    "DO": "doi",
    "PM": "pmid",
    "AB": "abstract",
    "KW": "keywords",
    "MH": "keywords",
    "LG": "language",
}
_LABELS = {
    "Unique Identifier": "UI",
    "Accession Number": "AN",
    "Database": "DB",
    "Publication Type": "PT",
    "Title": "TI",
    "Original Title": "OT",
    "Authors Full Name": "FA",
    "Authors": "AU",
    "Author": "AU",
    "Institution": "IN",
    "Source": "SO",
    "Year of Publication": "YR",
    "Date of Publication": "DP",
    "Publisher": "PB",
    "ISSN": "IS",
    "ISSN Print": "IS",
    "ISSN Electronic": "IS",
    "ISBN": "IB",
    "DOI": "DO",
    "Digital Object Identifier": "DO",
    "PMID": "PM",
    "Abstract": "AB",
    "Keyword Heading": "KW",
    "MeSH Subject Headings": "MH",
    "Language": "LG",
}
_TAGGED = re.compile(r"([A-Z][A-Z0-9])  ?[-–](?: (.*))?")
_LABEL = re.compile(r"[A-Z][\w/()&-]*(?: [A-Z(][\w/()&-]*| of| to| in){0,5}|Link to .{1,50}:")
_PAGES = r"(?P<pages>[\w-]+)"
_SOURCES = [
    # MEDLINE: Soil Letters. 5(2):10-20, 2019 Mar.
    rf"(?P<container>.+?)\. (?P<volume>\d[^(:,]*)?(?:\((?P<issue>[^)]+)\))?(?::{_PAGES}[^,]*)?, (?P<date>\d{{4}}.*)",
    # Embase: Soil Letters. 5(2) (pp 10-20), 2019. Date of Publication: March 2019.
    rf"(?P<container>.+?)\. (?:Conference: .*\. )?(?P<volume>\d+)? ?(?:\((?P<issue>[^)]+)\) )?"
    rf"\((?:pp {_PAGES}|no pagination)\), (?P<date>\d{{4}}).*",
    # PsycInfo: Soil Letters. Vol.5(2), 2019, pp. 10-20.
    rf"(?P<container>.+?)\. Vol\.(?P<volume>\d+)(?:\((?P<issue>[^)]+)\))?,? (?P<date>[^,]*\d{{4}})"
    rf"(?:, pp\. {_PAGES})?.*",
]
_LONGEST_SOURCE = 600


def _split(line: str, previous: str) -> tuple[str, str] | None:
    if re.fullmatch(r"<\d+>", line):
        return _NUMBER, ""
    if found := _TAGGED.fullmatch(line):
        return found[1], found[2] or ""
    return (_LABELS.get(line, line), "") if _LABEL.fullmatch(line) else None


def _adapt(tags: Tags, kind: str) -> Table:
    table: dict[str, str | None] = {"AU": None} if "FA" in tags else {}
    if "AU" in tags:  # Embase writes them on one line, with nothing but spaces after the initials
        tags["AU"] = [name for line in tags["AU"] for name in re.split(r"(?<=[A-Z]\.) +(?=\w{2})", line)]
    tags["IN"] = list(map(tidy, tags.get("IN", ())))
    for name in map(tidy, tags.get("FA", ())):  # MEDLINE has an address for each: "Moss, Ida. University of Leeds."
        tags["IN"] = [f"[{name}]{at[len(name) + 1 :]}" if at.startswith(f"{name}. ") else at for at in tags["IN"]]
    tags["MH"] = mesh_terms(tags)
    source = " ".join(first(tags, "SO").split())[:_LONGEST_SOURCE]
    if found := next(filter(None, (re.fullmatch(style, source) for style in _SOURCES)), None):
        parts = {field: [value] for field, value in found.groupdict().items() if value}
        tags |= parts
        table |= {"SO": None, **{field: field for field in parts}}
    is_medline = "MEDLINE" in first(tags, "DB") or "FA" in tags
    return table | ({"UI": "pmid"} if is_medline else {})


FORMAT = Dialect(
    syntax=Lines(split=_split, starts=(_NUMBER,)),
    marks=(_NUMBER,),
    fields=FIELDS,
    ids=("UI", "AN"),
    separators=dict.fromkeys(["AU", "FA", "IN", "PT", "KW", "MH"], re.compile(r"\n")),
    adapt=_adapt,
)
