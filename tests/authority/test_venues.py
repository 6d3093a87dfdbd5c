import pytest

from papers import SIGNED, night, paper, venues_of
from sheaf.authority import venues as grouping
from sheaf.model.authority import Naming
from sheaf.model.errors import SheafError
from sheaf.pipeline import review, search
from sheaf.pipeline.authority import venue_changes, venue_lists, venues
from sheaf.pipeline.consolidate import control_authority, reprocess

PRINT, ONLINE, OTHER = "0378-5955", "1878-5891", "2049-3630"
NLM = f"""--------------------------------------------------------
JrId: 1
JournalTitle: Journal of applied loam research
MedAbbr: JALR
ISSN (Print): {PRINT}
ISSN (Online): {ONLINE}
IsoAbbr: J Appl Loam Res
NlmId: 0000001
--------------------------------------------------------
JrId: 2
JournalTitle: Peat (London, England)
MedAbbr: Peat
ISSN (Print): {OTHER}
ISSN (Online):
NlmId: 0000002
"""


def named(text):
    name, *numbers = text.split("|")
    return Naming(
        name, issn=tuple(one for one in numbers if "/" not in one), cn="".join(one for one in numbers if "/" in one)
    )


@pytest.mark.parametrize(
    "expected",
    [
        [[f"Loam|{PRINT}", f"Loam Online|{ONLINE}", f"Lehm|{PRINT}|{ONLINE}", "LOAM"]],
        [
            [
                "The Journal of Applied Loam Research",
                "J. Appl. Loam Res.",
                "J Appl Loam Res",
                "Journal of Applied Loam Research",
            ]
        ],
        [["Natl Soil Rev", "National Soil Review"]],
        [["中华医学杂志", "中華醫學雜誌", "Zhonghua Yi Xue Za Zhi"]],
        [["江南大学学报(社科版)", "江南大学学报:哲学社会科学版"], ["江南大学学报(自然科学版)"], ["江南大学学报"]],
        [["江南大学学报|32-1665/C", "江南大学学报(社科版)|32-1665/C", "江南大学学报哲学社会科学版"]],
        [[f"Medicine|{PRINT}"], [f"Medicine|{OTHER}"], ["Medicine"]],
        [["J Neurol"], ["Journal of Neurology"], ["Journal of Neurolinguistics"]],
        [["Cancer Res", "Cancer Research"], ["Lancet Oncol", "The Lancet Oncology"]],
        [["Cell Res."], ["Cellulose Research"], ["J. Phys."], ["Journal of Physiology"]],
        [
            ["浙江大学学报(理学版)"],
            ["浙江大学学报(管理科学版)"],
            ["浙江大学学报(医学版)"],
            ["浙江大学学报(生物医学版)"],
        ],
        [["Chemical Review"], ["Chemical Reviews"]],
        [["Cell Biology"], ["Cellular Biology"]],
        [["Phys Rev A", "Physical Review A"], ["Physical Review"], ["Physical Review B"]],
        [["Circulation"], ["Circulation: Heart Failure"]],
    ],
)
def test_which_namings_are_one_venue(expected):
    groups = [list(map(named, texts)) for texts in expected]
    assert grouping.group([one for its in groups for one in its], {}, {}) == sorted(map(sorted, groups))


def test_venues_keep_their_ids_as_names_come_together(site):
    night(
        site,
        [
            paper(1, container="J. Appl. Loam Res."),
            paper(2, container="Loam", issn=PRINT),
            paper(3, container="Typo", issn="0378-5956"),
        ],
    )
    before = {one.name: one.id for one in venues.find(site.project)}
    meetings = [paper(n, container=f"Proceedings of the {n}th Workshop on Peat", issn=PRINT) for n in (5, 6)]
    night(site, [paper(4, container="Journal of Applied Loam Research", issn=f"{PRINT}; {ONLINE}"), *meetings])
    assert sorted(venues_of(site).values()) == ["1 2 4", "3", "5 6"]
    venue = venues.look_up(site.project, ONLINE).venue
    assert (venue.issn, venue.works) == ((PRINT, ONLINE), 3)
    assert {venues.look_up(site.project, str(before[name])).venue for name in ("Loam", "J. Appl. Loam Res.")} == {venue}
    assert [(one.kind, one.issn) for text in ("Typo", "peat") for one in venues.find(site.project, text)] == [
        ("journal", ()),
        ("conference", ()),
    ]


def test_articles_in_common_are_proposed_and_matching_uses_the_answer(site):
    night(site, [paper(n, container="Loam Letters", volume="") for n in "1234"])
    night(
        site,
        [paper(n, container="Bodenkunde", volume="") for n in "123"]
        + [paper(n, container="Peat", volume="") for n in "45"],
        "b",
    )
    (proposal,), _ = venues.queue(site.project)
    assert ({proposal.a.name, proposal.b.name}, proposal.reasons) == (
        {"Loam Letters", "Bodenkunde"},
        ("3 in common, 100% of the articles of the smaller",),
    )
    before = site.clusters()
    assert len(before) == 9
    decision, _ = venue_changes.unite(site.project, ["Loam Letters", "Bodenkunde"], SIGNED)
    assert (len(site.works()), venues_of(site), venues.queue(site.project)) == (
        6,
        {"Loam Letters": "1 2 3 4", "Peat": "4 5"},
        ([], 0),
    )
    review.undo(site.project, decision, "tester")
    assert (site.clusters(), venues.queue(site.project)[0]) == (before, [proposal])
    venue_changes.distinguish(site.project, "Loam Letters", "Bodenkunde", SIGNED)
    assert venues.queue(site.project) == ([], 0)


def test_a_list_completes_works_with_its_provenance(site, tmp_path):
    (path := tmp_path / "J_Medline.txt").write_text(NLM)
    containers = {"1": "JALR", "2": "Peat", "3": "Journal of Applied Loam Research"}
    night(
        site,
        [paper(n, container=name) for n, name in containers.items()]
        + [paper(4, container="应用壤土研究", issn=ONLINE)],
    )
    night(site, [paper("1", container="J Appl Loam Res")], "b")
    before = site.contents()
    decision, journals, faults = venue_lists.import_list(site.project, path, SIGNED)
    assert (journals, faults) == (2, [])
    works = sorted(site.works().values(), key=lambda work: work.members)
    assert [(len(work.members), work.record.container, work.record.issn) for work in works] == [
        (2, "Journal of applied loam research", (PRINT, ONLINE)),
        (1, "Peat", (OTHER,)),
        (1, "Journal of Applied Loam Research", (PRINT, ONLINE)),
        (1, "应用壤土研究", (ONLINE,)),
    ]
    origin = works[0].provenance["container"]
    assert (origin.strategy, origin.decision, {one.value for one in origin.lost}) == (
        "authority",
        decision,
        {"JALR", "J Appl Loam Res"},
    )
    assert venues_of(site) == {"Journal of applied loam research": "1 3 4", "Peat (London, England)": "2"}
    review.undo(site.project, decision, "tester")
    assert site.contents() == before


def test_a_list_as_a_table_replaces_the_one_of_its_name(local_site, sheaf, tmp_path):
    night(local_site, [paper(1, container="土壤"), paper(2, container="Peat")])
    (path := tmp_path / "list.csv").write_bytes(
        "刊名;简称;ISSN;CN\n土壤研究;土壤;3785955;32-1665/S\nPeat;;1234-5678;\n;x;;\n".encode("gb18030")
    )
    result = sheaf("--project", local_site.root, "venues", "import", path)
    assert (
        result.status,
        "line 3: '1234-5678' is not a valid ISSN" in result.err,
        "line 4: it has no title" in result.err,
    ) == (1, True, True)
    assert sorted((one.record.container, one.record.issn, one.record.cn) for one in local_site.works().values()) == [
        ("Peat", (), ""),
        ("土壤研究", (PRINT,), "32-1665/S"),
    ]
    path.write_text(f"Journal title,ISSN-L\nPeat,{OTHER}\n")
    assert sheaf("--project", local_site.root, "venues", "import", path).status == 0
    assert sorted((one.record.container, one.record.issn) for one in local_site.works().values()) == [
        ("Peat", (OTHER,)),
        ("土壤", ()),
    ]
    path.write_text("a,b\n1,2\n")
    assert (
        "list.csv: it is neither NLM's journal list nor"
        in sheaf("--project", local_site.root, "venues", "import", path).err
    )


def test_the_published_lineage(site, sheaf, monkeypatch):
    monkeypatch.setenv("SHEAF_DATABASE_URL", site.project.database_url or "")
    night(site, [paper(n, container=f"c{n}") for n in range(1, 9)])
    for change in ("rename c1 c2 --on 2001", "split c3 c4 c5", "merge c6 c7 --into c8"):
        assert sheaf("--project", site.root, "venues", *change.split()).status == 0
    reprocess(site.project)
    control_authority(site.project)
    expected = {
        None: "1 2 3 4 5 6 7 8",
        "backward": "1 12 3 34 35 6 7 678",
        "forward": "12 2 345 4 5 68 78 8",
        "semantic": "12 12 345 34 35 68 78 678",
    }
    for lineage, results in expected.items():
        found = (search.find(site.project, search.Query(venue=f"c{n}", lineage=lineage)) for n in range(1, 9))
        assert " ".join("".join(sorted(work.container[1] for work in one.works.values())) for one in found) == results
    assert (
        "Widened by backward lineage: c6; c7\n"
        in sheaf("--project", site.root, "search", "--venue", "c8", "--lineage", "backward").out
    )
    assert "Its lineage is not searched: c2." in sheaf("--project", site.root, "search", "--venue", "c1").err
    (shown,) = sheaf("--project", site.root, "venues", "show", "c2", "--json").lines
    assert [(one["name"], one["date"]) for one in shown["predecessors"]] == [("c1", "2001")]


def test_a_rename_that_keeps_the_issn(local_site):
    site = local_site
    night(
        site,
        [paper(1, container="Loam", issn=PRINT), *(paper(n, container="Loam and Peat", issn=PRINT) for n in (2, 3))],
    )
    (old,) = venues.find(site.project)
    decision, (kept, new) = venue_changes.rename(site.project, "Loam", "Loam and Peat", SIGNED)
    venue_changes.rename(site.project, str(new), "Earth Matters", SIGNED)
    night(site, [paper(4, container="Earth Matters", issn=PRINT), paper(5, container="LOAM", issn=PRINT)])
    assert (kept, venues_of(site)) == (old.id, {"Loam": "1 5", "Loam and Peat": "2 3", "Earth Matters": "4"})
    assert search.find(site.project, search.Query(venue="Loam", lineage="forward")).total == 5
    review.undo(site.project, decision + 1, "tester")
    review.undo(site.project, decision, "tester")
    assert venues.look_up(site.project, str(new)).venue.id == old.id
    assert list(venues_of(site).values()) == ["1 2 3 4 5"]


def test_a_split_takes_its_works_along(local_site, sheaf):
    site = local_site
    night(site, [paper(n, container="Loam") for n in "123"] + [paper(4, container="Peat")])
    with pytest.raises(SheafError, match="is not in Loam"):
        venue_changes.split(site.project, "Loam", {"Loam A": ["a:4"]}, SIGNED)
    result = sheaf(
        "--project",
        site.root,
        "venues",
        "split",
        "Loam",
        "Loam A",
        "Loam B",
        "--work",
        "a:1=Loam A",
        "--work",
        "a:2=Loam B",
    )
    assert result.status == 0, result
    night(site, [paper("1", container="Loam", pages="1-9"), paper(5, container="Loam B")])
    assert venues_of(site) == {"Loam A": "1", "Loam B": "2 5", "Loam": "3", "Peat": "4"}
    review.undo(site.project, 1, "tester")
    assert venues_of(site) == {"Loam": "1 2 3", "Loam B": "5", "Peat": "4"}


def test_one_venue_absorbs_another_and_a_wrong_name_is_taken_out(local_site):
    site = local_site
    night(
        site,
        [paper(1, container="Loam", issn=PRINT), paper(2, container="Peat"), paper(3, container="Clay", issn=PRINT)],
    )
    venue_changes.distinguish(site.project, "Loam", "Clay", SIGNED)
    venue_changes.merge(site.project, ["Loam", "Peat"], "Loam", SIGNED)
    dossier = venues.look_up(site.project, "Loam")
    assert ([one.venue.name for one in dossier.predecessors], dossier.successors) == (["Peat"], [])
    assert venues_of(site) == {"Loam": "1", "Peat": "2", "Clay": "3"}


def test_conferences_of_one_name_are_told_apart_by_their_acronyms_and_proposed(local_site):
    names = ["Conference on Soil (CS 2019)", "2nd Conference on Soil (CS)", "Conference on Soil (ISCON)"]
    names += ["Advances in Peat 32", "Advances in Peat 33"]
    night(local_site, [paper(n, type="conference_paper", container=name) for n, name in enumerate(names)])
    assert [one.works for one in venues.find(local_site.project)] == [2, 2, 1]
    assert [one.reasons for one in venues.queue(local_site.project)[0]] == [("the same name",)]


def test_a_merge_and_an_id_outlast_new_issns_and_titles(local_site):
    site = local_site
    night(site, [paper(1, container="Loam"), paper(2, container="Lehm"), paper(3, container="Peat")])
    _, (united,) = venue_changes.unite(site.project, ["Loam", "Lehm"], SIGNED)
    peat = venues.look_up(site.project, "Peat").venue.id
    night(site, [paper(4, container="Loam", issn=PRINT), paper(5, container="Lehm", issn=ONLINE)])
    for title in ("Peat", "Turf"):
        night(site, [paper(3, container=title, issn=OTHER)])
    assert {one.id: (one.name, one.works) for one in venues.find(site.project)} == {
        united: ("Loam", 4),
        peat: ("Turf", 1),
    }
    assert venues.look_up(site.project, "Peat").venue.id == peat
