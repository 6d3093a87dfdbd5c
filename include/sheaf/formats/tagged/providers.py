"""Habits that a provider has in more than one of its exports."""

from sheaf.formats.tagged.dialect import Pairs, Tags
from sheaf.model.entry import Entry


def is_cnki(tags: Tags, *names: str) -> bool:
    return any("CNKI" in value.upper() or "知网" in value for name in names for value in tags.get(name, ()))


def is_wanfang(tags: Tags, *names: str) -> bool:
    return any("wanfang" in value.lower() or "万方" in value for name in names for value in tags.get(name, ()))


def mesh_terms(tags: Tags) -> list[str]:
    """MEDLINE's headings, without their qualifiers and the star of a major topic."""
    return [heading.partition("/")[0].lstrip("*") for heading in tags.get("MH", ())]


def mend_magtech(entry: Entry, pairs: Pairs) -> None:
    """Magtech's journal sites put a link in braces, and all authors in one value with commas."""
    links = entry.fields.get("urls", [])
    if any(link.startswith("{") for link in links):
        entry.fields["urls"] = [link.strip("{}") for link in links]
        entry.lists_names = len(entry.fields.get("authors", ())) == 1
