"""The manual says what the code does."""

import re

from sheaf.formats import FORMATS
from sheaf.model.record import FIELDS
from sheaf.model.source import KEYS
from sheaf.pipeline.consolidate import control_authority
from sheaf.warehouse.tables import metadata
from support import ROOT, table


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_every_source_key_and_field_is_documented():
    pages = "".join(map(page, ("sources.md", "protocols.md", "connections.md", "reconciliation.md", "quality.md")))
    tables = "".join(re.findall(r"^\| Key \|.*?\n\n", pages, re.MULTILINE | re.DOTALL))
    assert sorted(re.findall(r"^\| `(\w+)` \|", tables, re.MULTILINE)) == sorted(KEYS)
    assert set(FIELDS) <= set(re.findall(r"`(\w+)`", page("formats.md")))


def test_every_way_of_failing_has_its_test():
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    proved = {number for marked in re.findall(r"mark\.field_failure\((.*)\)", code) for number in marked.split(", ")}
    assert proved == set(re.findall(r"^\| (\d+) \|", page("failures.md"), re.MULTILINE))


def test_the_documented_columns_exist():
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", page("warehouse.md"), re.MULTILINE)
    assert len(rows) == 18
    for name, columns in rows:
        assert set(re.findall(r"`(\w+)`", columns)) <= set(metadata.tables[name].columns.keys())


def test_the_example_queries(site):
    site.drop("a", table({"abstract": "We studied soil."}, {"id": "2", "title": ""}))
    site.run()
    control_authority(site.project)
    queries = re.findall(r"```sql\n(.*?)```", page("warehouse.md"), re.DOTALL)
    authors = [(name, "Journal of Soil Science", 1) for name in ("Müller, Anna", "Rossi, Elena")]
    assert list(map(site.sql, queries)) == [[("a", 1)], authors, [("a", "it has no title", 1)]]


def test_every_format_is_listed():
    families = page("formats.md").partition("## The record")[0]
    assert set(FORMATS.names) <= set(re.findall(r"`([\w-]+)`", families))


def test_every_link_leads_somewhere():
    for path in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for target, _, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(#([^)]*))?\)", path.read_text("utf-8")):
            linked = path.parent / target if target else path
            assert linked.exists(), path
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8").lower(), re.MULTILINE) if anchor else []
            assert not anchor or anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings], path
