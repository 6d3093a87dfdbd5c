import gzip
import os
import time

import pytest

from sheaf.model.errors import HarvestError, SettingsError
from sheaf.pipeline.harvest import harvest
from support import OTHER_TITLE, counts, sample, table


def title(site):
    return site.records()["drop:1"].state.record.title


def test_files_of_any_format_in_any_subfolder_are_taken_once(site):
    site.drop("drop", sample("articles.ris"), "a.txt")
    site.drop("drop", gzip.compress(sample("refworks.txt").encode()), "2024/b.gz")
    for clutter in (".DS_Store", "~$lock.csv", "c.csv.part", ".git/config"):
        site.drop("drop", "not for us", clutter)
    site.run()
    site.run()
    assert [(pull.deliveries, counts(pull)) for pull in site.pulls("drop")] == [
        (2, {"received": 6, "stored": 6}),
        (0, {}),
    ]


def test_a_file_replaced_under_its_name_is_newer_even_with_an_old_date(local_site):
    local_site.drop("drop", table({"title": "First"}), "all.csv", modified=2000)
    local_site.run()
    local_site.drop("drop", table({"title": "Later"}), "all.csv", modified=1000)
    local_site.run()
    assert title(local_site) == "Later"


def test_an_old_file_that_is_only_touched_does_not_undo_a_later_one(local_site):
    old = local_site.drop("drop", table({"title": "Old"}))
    local_site.drop("drop", table({"title": "New"}))
    local_site.run()
    old.touch()
    local_site.run()
    assert (title(local_site), local_site.pulls("drop")[1].deliveries) == ("New", 0)


def test_a_file_that_has_not_settled_waits_for_the_next_pull(local_site, caplog):
    local_site.add_folder("drop", settle=3600)
    path = local_site.drop("drop", table({}), modified=int(time.time()))
    assert harvest(local_site.project, "drop").deliveries == 0
    assert "left for the next pull" in caplog.text
    os.utime(path, (1000, 1000))
    assert harvest(local_site.project, "drop").deliveries == 1


def test_a_file_that_grows_during_the_wait_is_left(local_site, monkeypatch):
    local_site.add_folder("drop", settle=4)
    path = local_site.drop("drop", table({}), modified=int(time.time()))
    monkeypatch.setattr(time, "sleep", lambda seconds: path.write_text(table({}, {"id": "2"})))
    assert harvest(local_site.project, "drop").deliveries == 0


def test_a_missing_folder_fails(local_site):
    local_site.add_source("drop", protocol="folder", url="nowhere")
    with pytest.raises(HarvestError, match=r"drop: there is no folder .*nowhere\. Create it"):
        harvest(local_site.project, "drop")


def test_a_file_that_cannot_be_opened_fails_the_pull_but_not_the_other_files(local_site):
    local_site.drop("drop", table({}), "b.csv").with_name("a.csv").symlink_to("gone")
    with pytest.raises(HarvestError, match=r"a\.csv"):
        harvest(local_site.project, "drop")
    assert local_site.pulls("drop")[0].deliveries == 1


def test_a_file_name_that_is_not_unicode(site):
    site.drop("drop", table({}), os.fsdecode("目录.csv".encode("gbk")))
    site.run()
    assert site.statuses() == {"drop:1": "live"}


def test_records_without_ids_are_known_again_by_their_content(local_site):
    local_site.drop("drop", table({"id": ""}, {"id": "", "title": OTHER_TITLE}))
    local_site.run()
    local_site.drop("drop", table({"id": "", "title": OTHER_TITLE}, {"id": "", "abstract": "Now with an abstract."}))
    local_site.run()
    assert counts(local_site.pulls("drop")[1]) == {"received": 2, "stored": 1, "unchanged": 1}
    assert len(local_site.records()) == 2


def test_thin_records_without_ids_do_not_overwrite_each_other(local_site):
    local_site.drop("drop", "title,year,abstract\nEditorial,2020,On spring.\nEditorial,2020,On autumn.\n")
    local_site.run()
    assert len(local_site.records()) == 2


def test_ids_that_mean_nothing_are_warned_of_and_can_be_set_aside(local_site, caplog):
    local_site.drop("drop", table({}, {"title": OTHER_TITLE}))
    local_site.run()
    assert "identity: content" in caplog.text
    local_site.add_folder("drop", identity="content")
    local_site.run()
    assert len(local_site.works()) == 2


def test_any_field_but_a_describing_one_tells_records_without_ids_apart(local_site):
    local_site.drop(
        "drop", "type,title,authors,university\nthesis,融资研究,王伟,青澜大学\nthesis,融资研究,王伟,云岫大学\n"
    )
    local_site.run()
    assert len(local_site.records()) == 2


def test_of_two_files_with_one_time_the_later_name_wins_whichever_came_first(local_site):
    for name in "ba":
        local_site.drop("drop", table({"title": name}), f"{name}.csv", modified=1000)
        local_site.run()
    assert title(local_site) == "b"


def test_a_linked_folder_is_not_passed_over_in_silence(local_site, tmp_path):
    local_site.drop("drop", table({})).with_name("more").symlink_to(tmp_path)
    pull = harvest(local_site.project, "drop")
    assert (pull.deliveries, "more is a link to a folder" in pull.warnings[0]) == (1, True)
    local_site.add_folder("drop", exclude="more")
    assert not harvest(local_site.project, "drop").warnings


def test_the_project_itself_is_not_a_source(local_site):
    local_site.add_source("drop", protocol="folder", url=".")
    with pytest.raises(SettingsError, match="a folder of its own"):
        harvest(local_site.project, "drop")
