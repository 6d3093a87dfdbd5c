"""MEDLINE's text, which PubMed saves as .nbib or .txt. It gives the same record as PubMed's XML."""

import re

from sheaf.formats.tagged.dialect import Dialect, Pairs, Table, Tags, first
from sheaf.formats.tagged.lines import Lines
from sheaf.formats.tagged.providers import mesh_terms
from sheaf.formats.tagged.values import doi_if_so
from sheaf.formats.xml.pubmed import without_brackets
from sheaf.model.entry import Entry, Mention

FIELDS: Table = {
    "PT": "type",
    "PMID": "pmid",
    "TI": "title",
    "TT": "title",
    "AD": "affiliations",
    "GR": "funding",
    "DP": "date",
    "DEP": "online_date",
    "JT": "container",
    "BTI": "container",
    "CTI": "series",
    "VI": "volume",
    "IP": "issue",
    "PG": "pages",
    "PB": "publisher",
    "EN": "edition",
    "IS": "issn",
    "ISBN": "isbn",
    "LID": doi_if_so,
    "AID": doi_if_so,
    "AB": "abstract",
    "OT": "keywords",
    "MH": "keywords",
    "LA": "language",
    **dict.fromkeys(["OWN", "FAU", "AU", "TA", "SO"]),
}
BY_TYPE: dict[str, Table] = {"book": {"BTI": "title", "PL": "place"}, "chapter": {"PL": "place"}}
_ROLES = {"FAU": "authors", "AU": "authors", "CN": "authors", "FED": "editors", "ED": "editors"}
_LINE = re.compile(r"([A-Z][A-Z0-9]{1,3}) {0,2}[-–](?:\s(.*))?")
_NEVER = re.compile("(?!)")


def _split(line: str, previous: str) -> tuple[str, str] | None:
    return (found[1], found[2] or "") if (found := _LINE.fullmatch(line)) else None


def _genre(tags: Tags) -> str:
    return ("chapter" if "TI" in tags else "book") if "BTI" in tags else ""


def _adapt(tags: Tags, kind: str) -> Table:
    tags["TI"] = [without_brackets(title.replace("\n", " ")) for title in tags.get("TI", ())]
    tags["MH"] = mesh_terms(tags)
    table: dict[str, str | None] = {} if "JT" in tags else {"TA": "container"}
    if "AB" not in tags or first(tags, "OABL") not in ("", "eng"):
        tags["OAB"] = [text for text in tags.get("OAB", ()) if not text.startswith("Abstract available from")]
        table["OAB"] = "abstract"
    return table


def _finish(entry: Entry, pairs: Pairs) -> None:
    """An author's short name, ORCID and addresses follow the full name."""
    entry.id = first(entry.node, "PMID")
    names: list[tuple[str, Mention]] = []
    before = ""
    for tag, wrapped in pairs:
        value = wrapped.replace("\n", " ")
        if tag in _ROLES and before != f"F{tag}":
            names.append((_ROLES[tag], Mention(group=value) if tag == "CN" else Mention(text=value)))
        elif names and tag == "AD" and before in (*_ROLES, "AUID", "AD"):
            names[-1][1].affiliations.append(value)
        elif names and tag == "AUID" and value.upper().startswith("ORCID"):
            names[-1][1].orcid = value
        before = tag
    for role, mention in names:
        entry.add_name(role, mention)
    for tag in (*_ROLES, "AUID"):
        entry.extra.pop(tag, None)


FORMAT = Dialect(
    syntax=Lines(split=_split, starts=("PMID", "PMC"), opens=FIELDS),
    marks=("PMID", "FAU", "OWN"),
    fields=FIELDS,
    by_type=BY_TYPE,
    separators=dict.fromkeys(["OT", "MH"], _NEVER),  # each is one term, however many lines it takes
    genre=_genre,
    adapt=_adapt,
    finish=_finish,
)
