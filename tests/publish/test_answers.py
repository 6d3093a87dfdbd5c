"""The keys of `--json` are public. One may be added here, but none may go."""

import pytest

from papers import OPTICS, POETRY, SIGNED, night, paper
from sheaf.pipeline.authority import person_changes, venue_changes
from support import TITLE, Site, table

PULL = "id kind status started_at finished_at error warnings deliveries received stored unchanged quarantined deleted"
PULL += " findings"
PERSON = "id name other_names orcid works first_year last_year"
VENUE = "id name kind other_names issn cn works"
CHANGE = "decision kind date summary actor note"
KEYS = {
    "status": {
        "": "sources works records redirects doubtful_pairs waiting",
        "sources": "source health running schedule fresh_at due_at warnings live quarantined rejected_updates deleted"
        " unread_deliveries problems last_pull last_reconciliation",
        "sources.problems": "kind cause remedy",
        "sources.last_pull": PULL,
        "sources.last_reconciliation": PULL,
        "sources.last_reconciliation.findings": "listed missing stale refetched vanished retired examples gaps",
        "sources.last_reconciliation.findings.gaps": "journal missing",
    },
    "profile b": {
        "": "source live types fields rejections warnings",
        "fields": "field filled invalid completeness validity by_type",
        "rejections": "what records examples",
        "rejections.examples": "source_id reason",
    },
    "quarantine list": {"": "source source_id rule reason line raw"},
    "search --author Quill": {"": "total has_more widened works", "widened": "by names"},
    "review": {"": "probability reasons records", "records": "work_id source source_id"},
    "decisions": {
        "": "id kind subject value sides actor note decided_at undone_by undone_at",
        "sides": "source source_id",
    },
    "authors find Weber": {"": PERSON},
    "authors show Quill": {"": f"{PERSON} work_ids changes", "changes": CHANGE},
    "authors review": {"": "kind person_id other_id work_id score reasons"},
    "venues find": {"": VENUE},
    "venues show Optics": {"": f"{VENUE} predecessors successors changes", "predecessors": "id name date"},
    "venues review": {"": "venue_id other_id score reasons"},
}


@pytest.fixture(scope="module")
def busy_site(tmp_path_factory):
    site = Site.create(tmp_path_factory.mktemp("answers"))
    sisters = ({"id": n, "title": f"{TITLE} in {n}", "authors": "Lind, Ida"} for n in ("spring", "autumn"))
    site.drop("b", table(*sisters, {"title": ""}))
    papers = [paper(n, "Weber, Hugo; Ferrante, Ugo", volume=1 + 2 * (n > 2), issn="9990-0009") for n in range(6)]
    papers += [paper("g", "Weber, Hugo", POETRY), paper("h", issn="9991-0004")]
    night(site, [*papers, paper("i", topic=OPTICS, container="Optics")])
    site.reconcile("a")
    person_changes.rename(site.project, "Ferrante, Ugo", "Quill, Ugo", SIGNED)
    venue_changes.rename(site.project, "Poetics Quarterly", "Optics", SIGNED)
    site.add_source("typo", ulr="x")
    return site


def objects_at(value, path):
    if isinstance(value, list):
        return [found for each in value for found in objects_at(each, path)]
    if value and path:
        return objects_at(value[path[0]], path[1:])
    return [value] if value else []


@pytest.mark.parametrize("command", KEYS)
def test_the_keys(busy_site, sheaf, command):
    lines = sheaf("--project", busy_site.root, *command.split(), "--json").lines
    for path, keys in KEYS[command].items():
        found = {frozenset(each) for each in objects_at(lines, path.split(".") if path else [])}
        assert (path, found) == (path, {frozenset(keys.split())})


def test_what_is_not_known_is_null(busy_site, sheaf):
    (person,) = sheaf("--project", busy_site.root, "authors", "find", "Weber", "--json").lines
    assert (person["orcid"], person["other_names"], person["first_year"]) == (None, [], 2020)


def test_a_list_that_is_cut_short_says_so(busy_site, sheaf):
    assert sheaf("--project", busy_site.root, "decisions", "--limit", 1).err == "1 more; see --limit.\n"
