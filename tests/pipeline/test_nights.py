"""What a night does to records and works."""

import pytest

from sheaf.match import keys
from sheaf.model.pull import Partition
from sheaf.pipeline import catalogue, parsing
from sheaf.pipeline.consolidate import reprocess, run_step
from sheaf.pipeline.harvest import harvest, has_news
from sheaf.pipeline.status import status
from sheaf.pipeline.steps import STEPS
from support import OTHER_TITLE, TITLE, counts, table

UNTITLED = {"title": ""}


def test_duplicates_become_one_work_with_members_and_provenance(site):
    site.drop("a", table({"doi": "10.5555/x"}, {"id": "2", "title": OTHER_TITLE}))
    site.drop("b", table({"title": TITLE.upper(), "abstract": "We studied soil."}))
    site.run()
    assert site.clusters() == {1: "a:1 b:1", 2: "a:2"}
    assert site.sql("SELECT title, year, doi FROM works WHERE id = 1") == [(TITLE, 2020, "10.5555/x")]
    origins = """SELECT field, source, strategy FROM provenance JOIN records ON records.id = record_id
                 WHERE work_id = 1 AND field IN ('doi', 'abstract') ORDER BY field"""
    assert site.sql(origins) == [("abstract", "b", "complement"), ("doi", "a", "complement")]


def test_a_second_night_touches_only_what_changed(site):
    others = [
        {"id": f"x{n}", "title": f"Study number {n}", "authors": f"Author{'abcdefghij'[n]}, A"} for n in range(10)
    ]
    site.drop("a", table({}, *others))
    site.run()
    before = dict(site.sql("SELECT id, updated_at FROM works"))
    site.drop("a", table({}, *others))
    site.drop("b", table({"doi": "10.5555/x"}))
    tally = site.run()
    assert (tally.counts["unchanged"], tally.counts["compared"], tally.counts["changed"]) == (11, 1, 1)
    assert [id_ for id_, updated in site.sql("SELECT id, updated_at FROM works") if updated != before[id_]] == [1]
    assert not site.run().counts


def test_a_merge_leaves_a_redirect_and_a_split_gives_the_id_back(site):
    site.drop("a", table({}))
    site.drop("b", table({"title": OTHER_TITLE}))
    site.run()
    site.drop("b", table({}))
    site.run()
    assert site.clusters() == {1: "a:1 b:1"}
    assert catalogue.look_up(site.project, "2").work.id == 1
    site.drop("b", table({"title": OTHER_TITLE}))
    site.run()
    assert site.clusters() == {1: "a:1", 2: "b:1"}
    assert site.sql("SELECT * FROM redirects") == []


def test_redirects_take_one_step_and_follow_their_records(site):
    site.drop("a", table({}, {"id": "2", "title": OTHER_TITLE}, {"id": "3", "title": "Something else entirely"}))
    site.run()
    site.drop("a", table({"id": "3", "title": OTHER_TITLE}))
    site.run()
    site.drop("a", table({"id": "2"}, {"id": "3"}))
    site.run()
    assert site.sql("SELECT work_id, target_id FROM redirects ORDER BY 1") == [(2, 1), (3, 1)]
    site.drop("a", table({"id": "2", "title": OTHER_TITLE}, {"id": "3", "title": OTHER_TITLE}))
    site.run()
    assert site.clusters() == {1: "a:1", 2: "a:2 a:3"}
    assert site.sql("SELECT work_id, target_id FROM redirects") == [(3, 2)]


def test_a_bad_update_leaves_the_last_good_version_live(site):
    site.drop("a", table({}))
    site.run()
    site.drop("a", table(UNTITLED))
    site.run()
    state = site.records()["a:1"].state
    assert (state.status, state.record.title, state.rejection.reason) == ("live", TITLE, "it has no title")
    assert (site.health("a").live, site.health("a").rejected_updates) == (1, 1)
    site.drop("a", table({"title": OTHER_TITLE}))
    site.run()
    assert (site.works()[1].record.title, site.sql("SELECT * FROM quarantine")) == (OTHER_TITLE, [])


def test_a_bad_record_and_a_bad_file_stop_nothing_else(site):
    site.drop("a", table({}, {"id": "2"} | UNTITLED) + '"3","never closed\n')
    site.drop("a", "Dear colleague, here is the file.", "note.txt")
    (failure,) = site.run().failures
    assert str(failure).startswith("a: note.txt: its format is not recognised")
    assert sorted(site.statuses().values()) == ["live", "quarantined", "quarantined"]
    (pull,) = site.pulls("a")
    assert (pull.status, counts(pull)) == ("failed", {"received": 3, "stored": 1, "quarantined": 2})


def test_an_unreadable_file_is_listed_until_it_is_replaced(local_site):
    local_site.drop("a", "", "week.csv")
    local_site.run()
    local_site.run()
    assert list(map(str, local_site.health("a").problems)) == ["week.csv: it is empty. Get the file again."]
    local_site.drop("a", table({}), "week.csv")
    local_site.run()
    assert local_site.health("a").problems == []
    assert not reprocess(local_site.project).failures


def test_work_left_by_a_consolidation_that_stopped_is_shown_and_wakes_the_next(local_site):
    local_site.drop("a", table({}))
    harvest(local_site.project, "a")
    run_step(local_site.project, STEPS[1], Partition())
    harvest(local_site.project, "a")
    assert (has_news(local_site.project, "a"), status(local_site.project).waiting) == (True, 1)
    local_site.run()
    assert (has_news(local_site.project, "a"), status(local_site.project).waiting) == (False, 0)


@pytest.mark.parametrize("line", ["news: from the desk", "no colon"], ids=["sound", "broken"])
def test_a_changed_word_list_wakes_the_consolidation(local_site, line):
    local_site.drop("a", table({}))
    local_site.run()
    harvest(local_site.project, "a")
    assert not has_news(local_site.project, "a")
    local_site.project.lists_folder.mkdir(exist_ok=True)
    (local_site.project.lists_folder / "notices.txt").write_text(line)
    assert has_news(local_site.project, "a")


def test_a_fault_of_ours_costs_one_record(local_site, monkeypatch):

    clean = parsing.clean
    monkeypatch.setattr(parsing, "clean", lambda entry, order: 1 / 0 if entry.id == "2" else clean(entry, order))
    local_site.drop("a", table({}, {"id": "2"}))
    local_site.run()
    assert local_site.statuses() == {"a:1": "live", "a:2": "quarantined"}


def test_awkward_text_is_stored_as_text(site):
    text = "Robert'); DROP TABLE works; -- 100% \\N \\ :name 𠮷"
    site.drop("a", table({"id": "x" * 4000, "title": text}, {"id": "nul\x00", "title": "", "abstract": "\x00"}))
    site.run()
    assert site.sql("SELECT title FROM works") == [(text,)]
    assert sorted(site.statuses().values()) == ["live", "quarantined"]


def test_doubt_keeps_records_apart_and_is_noted(site):
    site.drop("a", table({"title": "Book review column"}, {"id": "2", "title": "Book review column"}))
    site.run()
    assert len(site.works()) == 2
    assert site.sql("SELECT verdict FROM matches") == [("doubtful",)]


def test_a_crowded_key_is_not_compared_pair_by_pair(site, monkeypatch):
    monkeypatch.setattr(keys, "largest_block", lambda key: 3)
    place = {"title": "Editorial", "authors": "", "issue": "1", "pages": "1"}
    editorials = [place | {"id": n, "year": 1990 + n, "volume": n} for n in range(1, 21)]
    site.drop("a", table(*editorials))
    site.drop("b", table(editorials[0]))
    assert site.run().counts["compared"] == 1
    assert site.clusters()[1] == "a:1 b:1"
