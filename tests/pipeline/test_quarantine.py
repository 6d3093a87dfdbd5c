"""Releasing, reviewing, and rules that change."""

import pytest

from sheaf.demo.oai_server import dublin_core
from sheaf.model.errors import SettingsError
from sheaf.pipeline.consolidate import consolidate, reprocess
from sheaf.pipeline.prune import prune
from sheaf.pipeline.quarantine import Selection, release
from support import OTHER_TITLE, TITLE, counts, table

NEEDS_DOI = [{"rule": "required", "field": "doi", "action": "reject"}]


def released(site, *selection, **rule):
    found = release(site.project, Selection(*selection, **rule), "operator")
    consolidate(site.project)
    return +found


def test_records_are_checked_again_when_the_rules_change(site):
    site.drop("a", table({"doi": "10.5555/a"}, {"id": "2", "title": OTHER_TITLE}))
    site.drop("a", table({"title": "Without its DOI"}))
    site.run()
    work_ids = set(site.works())
    site.add_folder("a", checks=NEEDS_DOI)
    site.run()
    assert (site.titles(), site.statuses()["a:2"]) == ({"1": TITLE}, "quarantined")
    site.add_folder("a")
    site.run()
    assert (site.titles(), set(site.works())) == ({"1": "Without its DOI", "2": OTHER_TITLE}, work_ids)


def test_a_release_lasts_and_is_for_that_version_alone(site):
    site.drop("a", table({"title": "Call for Papers"}, {"id": "2", "title": "Contents"}))
    site.run()
    assert released(site, "a", "1") == {"released": 1}
    reprocess(site.project)
    assert site.titles() == {"1": "Call for Papers"}
    assert site.records()["a:1"].state.warnings == ("released, though it is not a scholarly item (call for papers)",)
    site.drop("a", table({"title": "Front Cover"}))
    site.run()
    assert (site.titles(), len(site.works())) == ({"1": "Call for Papers"}, 1)
    assert site.sql("SELECT kind, subject, rule, actor FROM decisions") == [("release", "1", "scholarly", "operator")]


def test_a_release_does_not_waive_later_rules(local_site):
    local_site.drop("a", table({"title": "Call for Papers"}))
    local_site.run()
    released(local_site, "a", "1")
    local_site.add_folder("a", checks=NEEDS_DOI)
    local_site.run()
    assert local_site.records()["a:1"].state.rejection.reason == "it has no doi"


def test_what_cannot_be_read_cannot_be_released(local_site):
    local_site.drop("a", "id,title\n1,Soil\n2,Soil,and water\n")
    local_site.run()
    assert released(local_site, "a", "2") == {"unreadable": 1}


def test_review_holds_new_records_and_changes_until_they_are_approved(site):
    site.add_folder("a", review=True)
    site.drop("a", table({}, {"id": "2", "title": OTHER_TITLE}, {"id": "3", "title": ""}))
    assert (site.run().failures, site.works(), site.health("a").health) == ([], {}, "ok")
    assert released(site, "a", rule="review") == {"released": 2}
    site.drop("a", table({"title": "Changed"}, {"id": "2", "title": OTHER_TITLE}))
    site.run()
    assert counts(site.pulls("a")[1]) == {"received": 2, "unchanged": 1, "quarantined": 1}
    reprocess(site.project)
    assert site.titles() == {"1": TITLE, "2": OTHER_TITLE}
    released(site, "a", "1", "review")
    assert site.titles() == {"1": "Changed", "2": OTHER_TITLE}


def test_a_record_that_is_sent_again_needs_no_second_approval(local_site, repository):
    local_site.add_oai("a", repository, review=True)
    repository.put("oai:1", dublin_core(title=TITLE), "2020-01-01T00:00:00Z")
    local_site.run()
    released(local_site, "a", rule="review")
    repository.put("oai:1", dublin_core(title=TITLE), "2090-01-01T00:00:00Z")
    local_site.run()
    assert prune(local_site.project, "a", 0)["a"]["deliveries"] == 1
    local_site.sql("UPDATE records SET data = replace(data, 'biochar', 'as an older Sheaf cleaned it')")
    reprocess(local_site.project)
    assert local_site.titles() == {"oai:1": TITLE}


def test_review_can_be_switched_on_and_off(local_site):
    local_site.drop("a", table({}))
    local_site.run()
    local_site.add_folder("a", review=True)
    local_site.drop("a", table({"id": "2", "title": OTHER_TITLE}))
    local_site.run()
    assert set(local_site.titles()) == {"1"}
    local_site.add_folder("a")
    local_site.run()
    assert set(local_site.titles()) == {"1", "2"}


def test_a_projects_own_word_list_takes_effect_at_the_next_consolidation(local_site):
    local_site.drop("a", table({"title": "From the Desk"}))
    local_site.run()
    local_site.project.lists_folder.mkdir(exist_ok=True)
    (own := local_site.project.lists_folder / "notices.txt").write_text("news: from the desk\r\n", "utf-16")
    local_site.run()
    assert local_site.records()["a:1"].state.rejection.reason == "it is not a scholarly item (news)"
    assert not local_site.run().pull_ids
    own.unlink()
    local_site.run()
    assert local_site.statuses() == {"a:1": "live"}


@pytest.fixture
def run(local_site, sheaf):
    local_site.drop("a", table({"title": "Contents"}, {"id": "b:2", "title": "Front Cover", "year": ""}))
    local_site.run()
    return lambda *arguments: sheaf("--project", local_site.root, "quarantine", *arguments)


def test_the_commands(local_site, run):
    assert run().out.split()[-3:] == ["a", "scholarly", "2"]
    assert "a:b:2    scholarly   it is not a scholarly item (cover or masthead)" in run("list").out
    assert [line["source_id"] for line in run("list", "a", "--json").lines] == ["1", "b:2"]
    assert "1 more" in run("list", "--limit", "1").err
    explained = run("explain", "a:b:2").out
    assert '| "b:2","article","Front Cover"' in explained
    assert "warns     it has no year" in explained
    assert run("release", "a:b:2", "--note", "wanted", "--by", "ops").out.startswith("1 record released")
    assert local_site.sql("SELECT actor, note FROM decisions") == [("ops", "wanted")]
    assert run("release", "a", "--rule", "scholarly").out.startswith("1 record released")
    assert run().out == "The quarantine is empty.\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("release a", 2, "is a whole source"),
        ("accept a --pull 0", 2, "--pull"),
        ("release a:9", 1, "nothing like that is in quarantine"),
        ("approve a", 1, "nothing like that is in quarantine"),
        ("list b", 2, "holds nothing from 'b'"),
        ("explain a:9", 1, "is not in quarantine"),
        ("accept a", 1, "no such batch is held"),
    ],
)
def test_commands_that_can_do_nothing_say_so(run, arguments, status, message):
    result = run(*arguments.split())
    assert (result.status, message in result.err) == (status, True)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("notice.txt", b"", "Did you mean 'notices'"),
        ("notices.mine.txt", b"from the desk", "has no colon"),
        ("surnames.txt", "仝".encode("gbk"), "not Unicode"),
    ],
)
def test_a_faulty_word_list_is_named_before_any_record_is_read_by_it(local_site, name, content, message):
    local_site.drop("a", table({}))
    local_site.project.lists_folder.mkdir(exist_ok=True)
    (local_site.project.lists_folder / name).write_bytes(content)
    with pytest.raises(SettingsError, match=message):
        local_site.run()
    assert (local_site.records(), local_site.health("a").unread_deliveries) == ({}, 1)


def test_a_source_says_which_way_its_dates_are_written(local_site):
    local_site.drop("a", "id,title,date\n1,Soil,01/02/2024\n")
    local_site.run()
    assert "set `date_order`" in local_site.records()["a:1"].state.warnings[0]
    local_site.add_folder("a", date_order="dmy")
    local_site.run()
    assert local_site.records()["a:1"].state.record.date == "2024-02-01"
