import pytest

from papers import OPTICS, POETRY, SIGNED, csv_of, night, paper, persons_of
from sheaf.model.errors import SheafError
from sheaf.pipeline import review, search
from sheaf.pipeline.authority import person_changes, persons
from sheaf.pipeline.consolidate import control_authority, reprocess

WANGS = [paper(n, "Wang, Wei; Ferrante, Ugo") for n in "12"] + [paper(n, "Wang, Wei; Quill, Ida", OPTICS) for n in "34"]
MAIDEN = [paper(n, "Lindqvist, Solveig; Ferrante, Ugo", year=2010) for n in "ab"]
MARRIED = [paper(n, "Achterberg, Solveig; Ferrante, Ugo") for n in "cd"]


def groups(site, name):
    return sorted(persons_of(site, name).values())


def found_by(site, **query):
    works = site.works()
    return "".join(
        sorted(works[id_].members[0].source_id for id_ in search.find(site.project, search.Query(**query)).works)
    )


def test_a_night_redoes_only_the_blocks_that_it_touched_and_keeps_ids(site):
    night(site, WANGS + MAIDEN)
    before = persons_of(site, "Wang")
    assert sorted(before.values()) == ["1 2", "3 4"]
    assert not control_authority(site.project).counts
    assert night(site, [paper("e", "Lindqvist, S.; Ferrante, Ugo")])["blocks"] == 2
    night(site, [paper("5", "王伟; Quill, Ida", OPTICS)])
    assert persons_of(site, "Wang") == {id_: its.replace("4", "4 5") for id_, its in before.items()}
    assert groups(site, "Lindqvist") == ["a b e"]


def test_an_id_follows_its_work_through_a_merge_and_back(local_site):
    site = local_site
    night(site, [paper(1, "Wang, Wei"), paper(2, "Wang, Wei", OPTICS)])
    before = persons_of(site, "Wang")
    merged = review.merge(site.project, ["a:1", "a:2"], SIGNED)
    control_authority(site.project)
    assert len({persons.look_up(site.project, str(id_)).person.id for id_ in before}) == 1
    review.undo(site.project, merged.decision_id, "tester")
    control_authority(site.project)
    assert persons_of(site, "Wang") == before


def test_a_person_whose_works_are_gone_is_withdrawn(local_site):
    night(local_site, [paper(1, "Lindqvist, Solveig")])
    night(local_site, [paper(1, "Ferrante, Ugo")])
    assert persons.find(local_site.project, "Lindqvist") == []
    assert local_site.sql("SELECT id, works FROM persons ORDER BY id") == [(1, 0), (2, 1)]


def test_a_merge_lasts_and_can_be_undone(site):
    night(site, MARRIED + MAIDEN + [paper("e", "Achterberg, Solveig", year=2001)])
    before = persons_of(site, "Solveig")
    decision, (kept,) = person_changes.merge(
        site.project, list(map(str, before)), SIGNED, "Achterberg, Solveig", "2015"
    )
    assert kept == min(before)
    night(site, [paper("f", "Lindqvist, S.; Ferrante, Ugo"), paper("a", "Quill, Ida; Lindqvist, Solveig K.")])
    reprocess(site.project)
    control_authority(site.project)
    assert persons_of(site, "Solveig") == {kept: "a b c d e f"}
    dossier = persons.look_up(site.project, str(max(before)))
    assert (dossier.note, dossier.person.name) == (
        f"Person {max(before)} was merged into {kept}.",
        "Achterberg, Solveig",
    )
    assert [(one.date, one.actor, one.note) for one in dossier.changes] == [("2015", "tester", "checked")]
    assert found_by(site, author="Solveig Lindqvist") == found_by(site, text="Solveig Lindqvist") == "abcdef"
    review.undo(site.project, decision, "tester")
    assert persons_of(site, "Solveig") == {id_: its.replace("b", "b f") for id_, its in before.items()}


def test_after_a_rename_works_under_either_name_join(local_site):
    site = local_site
    night(site, MAIDEN)
    decision, (id_,) = person_changes.rename(site.project, "Lindqvist", "Solveig Achterberg", SIGNED)
    night(site, [*MARRIED, paper("e", "Lindqvist, Solveig")])
    assert persons_of(site, "Solveig") == {id_: "a b c d e"}
    result = search.find(site.project, search.Query(author="Lindqvist, Solveig"))
    assert (result.total, result.widened) == (5, [("other names of the author", ("Achterberg, Solveig",))])
    review.undo(site.project, decision, "tester")
    assert persons_of(site, "Lindqvist") == {id_: "a b e"}


def test_a_split_lasts_and_the_rest_keep_the_id(site):
    night(
        site,
        [paper(n, "Lindqvist, Solveig; Ferrante, Ugo") for n in "ab"]
        + [paper(n, "Lindqvist, Solveig; Quill, Ida", OPTICS) for n in "cde"],
    )
    (old,) = persons_of(site, "Lindqvist")
    _, (kept, new) = person_changes.split(site.project, str(old), ["a:c", "a:d", "a:e"], SIGNED)
    night(site, [paper("f", "Lindqvist, Solveig; Quill, Ida", OPTICS), paper("g", "Lindqvist, Solveig; Ferrante, Ugo")])
    assert (kept, persons_of(site, "Lindqvist")) == (old, {old: "a b g", new: "c d e f"})
    assert persons.queue(site.project, "split") == ([], 0)
    person_changes.split(site.project, str(new), ["a:c"], SIGNED, to=str(old))
    assert persons_of(site, "Lindqvist") == {old: "a b c g", new: "d e f"}
    person_changes.merge(site.project, [str(old), str(new)], SIGNED)
    assert persons_of(site, "Lindqvist") == {old: "a b c d e f g"}


def test_two_authors_of_one_paper_are_never_one_person(local_site):
    night(local_site, [paper(1, "Lindqvist, Solveig; Lindqvist, Solveig; Lindqvist, S.")])
    ids = list(map(str, persons_of(local_site, "Lindqvist")))
    assert len(ids) == 3
    with pytest.raises(SheafError, match="both are authors of work 1"):
        person_changes.merge(local_site.project, ids[:2], SIGNED)
    assert (persons.queue(local_site.project), review.history(local_site.project)) == (([], 0), [])


@pytest.mark.parametrize(
    ("other", "reason"),
    [
        ("Achterberg, Solveig", "the same given name"),
        ("Lindqvsit, Solveig", "a misspelling"),
        ("Lindqvist, Slveig", "a misspelling"),
        ("Solveig, Lindqvist", "the name in another order"),
    ],
)
def test_a_split_person_goes_to_review(local_site, other, reason):
    night(
        local_site,
        MAIDEN + [paper(n, f"{other}; Ferrante, Ugo") for n in "cd"] + [paper("e", "Quill, Solveig", POETRY)],
    )
    (suspect,), _ = persons.queue(local_site.project)
    assert ({suspect.person.name, suspect.other.name}, suspect.suspicion.reasons[0]) == (
        {"Lindqvist, Solveig", other},
        reason,
    )
    person_changes.distinguish(local_site.project, str(suspect.person.id), str(suspect.other.id), SIGNED)
    assert persons.queue(local_site.project) == ([], 0)


def test_one_orcid_under_two_names_goes_to_review(local_site):
    orcid = "0000-0002-1825-0097"
    night(local_site, [paper(1, "Lindqvist, Solveig", orcids=orcid), paper(2, "Quill, Ida", OPTICS, orcids=orcid)])
    assert [one.suspicion.reasons for one in persons.queue(local_site.project)[0]] == [
        ("one ORCID", "names that do not fit")
    ]
    assert len(persons.find(local_site.project, orcid)) == 2


def test_the_commands(local_site, sheaf):
    site = local_site
    site.drop(
        "a",
        csv_of(
            [paper(n, "Weber, Hugo; Ferrante, Ugo") for n in "abcdef"] + [paper("g", "Weber, Hugo", POETRY), *WANGS]
        ),
    )
    site.run()

    def authors(*arguments):
        return sheaf("--project", site.root, "authors", *arguments)

    (weber,) = authors("find", "H. Weber", "--json").lines
    (mixed,) = authors("review", "--kind", "mixed", "--json").lines
    assert (mixed["person_id"], site.clusters()[mixed["work_id"]]) == (weber["id"], "a:g")
    assert "no coauthor in common with the rest" in authors("show", weber["id"]).out
    assert "To take it back: `sheaf undo 1`" in authors("keep", "Weber, Hugo").out
    assert authors("review", "--kind", "mixed").out == "Nothing waits for review.\n"
    assert (
        authors(
            "split", weber["id"], "--work", "a:g", "--name", "Weber, Hugo B.", "--on", "2024-02", "--by", "ops"
        ).status
        == 0
    )
    assert [one["name"] for one in authors("find", "Weber", "--json").lines] == ["Weber, Hugo", "Weber, Hugo B."]
    assert "gives work" in sheaf("--project", site.root, "decisions").out
    faults = {
        ("show", "Wang, Wei"): (1, "fits 2 persons"),
        ("show", "999"): (1, "no person is known as '999'"),
        ("split", weber["id"], "--work", "a:1"): (1, "is not by Weber, Hugo"),
        ("rename", weber["id"], "et al."): (2, "is not a name"),
        ("rename", weber["id"], "Weber, H.", "--on", "2024-13"): (2, "is not a date"),
        ("rename", weber["id"], "Weber, H.", "--on", "2919"): (2, "2919 is in the future"),
        ("merge", weber["id"], weber["id"]): (1, "one person already"),
    }
    for arguments, (status, cause) in faults.items():
        result = authors(*arguments)
        assert (result.status, cause in result.err) == (status, True), result


def test_a_person_and_their_new_name_outlast_a_corrected_spelling(local_site):
    night(local_site, [paper(1, "Lindqvsit, Solveig")])
    _, (id_,) = person_changes.rename(local_site.project, "Lindqvsit", "Berg, Solveig", SIGNED)
    night(local_site, [paper(1, "Lindqvist, Solveig")])
    night(local_site, [paper(2, "Lindqvist, Solveig")])
    dossier = persons.look_up(local_site.project, "Solveig Berg")
    assert (dossier.person.id, dossier.person.works, len(dossier.changes)) == (id_, 2, 1)


def test_a_split_passes_on_no_name_and_an_undo_names_what_still_holds(local_site):
    site = local_site
    night(site, [*MAIDEN, paper("c", "Lindqvist, Solveig"), paper("d", "Quill, Ida")])
    renamed, (id_,) = person_changes.rename(site.project, "Lindqvist", "Berg, Solveig", SIGNED)
    person_changes.split(site.project, str(id_), ["a:a"], SIGNED, to="Quill")
    person_changes.split(site.project, str(id_), ["a:c"], SIGNED)
    assert [one.name for one in persons.find(site.project, "Solveig Berg")] == ["Berg, Solveig"]
    assert [(one.name, one.works) for one in persons.find(site.project, "Quill")] == [("Quill, Ida", 2)]
    assert review.undo(site.project, renamed, "tester").later == [renamed + 1, renamed + 2]


def test_a_family_name_finds_its_bearers(local_site):
    families = {"王": "王伟", "김": "김민수", "田中": "田中太郎", "van der Berg": "van der Berg, Jan"}
    families |= {"García López": "García López, Ana", "Mueller": "Müller, Anna"}
    night(local_site, [paper(n, name) for n, name in enumerate([*families.values(), "López, Eva"])])
    assert {
        family: "; ".join(one.name for one in persons.find(local_site.project, family)) for family in families
    } == families
