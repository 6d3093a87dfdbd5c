"""Sources that are late or silent, and what is said of a problem."""

import json
from datetime import UTC, datetime, timedelta

import pytest
from prometheus_client.parser import text_string_to_metric_families

from clock import age
from sheaf.model.errors import SheafError
from sheaf.model.health import Problem, due_after, unusual_silence
from sheaf.pipeline.harvest import harvest
from support import table

MONDAY = datetime(2024, 3, 4, 2, tzinfo=UTC)


@pytest.mark.parametrize(
    ("schedule", "last", "due"),
    [
        ("0 2 * * *", 0, 24),
        ("0 2 * * *", 0.5, 24.5),
        ("0 2 * * *", -1, 23),  # a crontab that pulls an hour before the file says
        ("0 2 * * 1-5", 72.5, 96.5),
        ("0 2 * * 1-5", 96.5, 168.5),  # no weekend is missed
        ("0 * * * *", 0.25, 1.25),
    ],
)
def test_the_next_pull_is_due_one_turn_later(schedule, last, due):
    assert due_after(schedule, MONDAY + timedelta(hours=last)) == MONDAY + timedelta(hours=due)


@pytest.mark.parametrize(
    ("days", "today", "is_unusual"),
    [
        ([0, 1, 2, 3, 4], 7, False),
        ([0, 1, 2, 3, 4], 8, True),
        ([0, 1, 2, 3], 99, False),
        ([0, 30, 61, 91, 122], 180, False),
        ([0, 30, 61, 91, 122], 190, True),
    ],
)
def test_silence_is_measured_against_the_sources_own_habit(days, today, is_unusual):
    news = [MONDAY + timedelta(days=day) for day in days]
    assert bool(unusual_silence(news, MONDAY + timedelta(days=today))) == is_unusual


@pytest.mark.parametrize(
    "cause",
    ["a.csv: it is empty", "it says (No. Go away)", "the provider's 'St. Olaf' is gone", 'it says "No. Go" and :)'],
)
def test_a_stored_error_is_parted_into_cause_and_remedy(cause):
    problem = Problem.parse("failed pull", str(SheafError(cause, "Wait. Then run it again.")))
    assert (problem.cause, problem.remedy) == (cause, "Wait. Then run it again.")


def test_a_source_is_stale_three_hours_after_a_pull_was_due(site):
    site.add_folder("by_hand", schedule=None)
    site.drop("nightly", table({}))
    assert site.health("nightly").health == "new"
    site.run()
    age(site, hours=26)
    assert site.health("nightly").health == "ok"
    age(site, hours=2)
    assert (site.health("nightly").health, site.health("by_hand").health) == ("stale", "ok")
    assert "harvest_nightly is not paused" in site.health("nightly").problems[0].remedy


def test_a_source_that_succeeds_with_nothing_new_is_quiet_but_not_unhealthy(local_site, sheaf):
    for night in range(5):
        local_site.drop("a", table({"id": night}))
        local_site.run()
        age(local_site, days=1)
    age(local_site, days=5)
    harvest(local_site.project, "a")
    status = sheaf("--project", local_site.root, "status")
    assert (status.status, local_site.health("a").health, "nothing new for 6 days" in status.out) == (0, "quiet", True)
    local_site.drop("a", table({"id": 9}))
    harvest(local_site.project, "a")
    assert local_site.health("a").health == "ok"


def test_status_exits_1_in_every_format_and_lists_the_worst_first(local_site, sheaf):
    local_site.drop("知网", table({}))
    local_site.run()
    age(local_site, days=2)
    local_site.add_folder("a")
    local_site.add_source('z"\\', protocol="oai")
    plain, as_json, text = (
        sheaf("--project", local_site.root, "status", *flag) for flag in ([], ["--json"], ["--prometheus"])
    )
    assert (plain.status, as_json.status, text.status) == (1, 1, 1)
    assert [row["health"] for row in json.loads(as_json.out)["sources"]] == ["broken", "stale", "new"]
    values = {
        (sample.name, *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(text.out)
        for sample in family.samples
    }
    assert [values["sheaf_source_healthy", name] for name in ('z"\\', "知网", "a")] == [0, 0, 1]
    assert values["sheaf_source_health", "知网", "stale"] == values["sheaf_works",] == 1
    fresh_at = local_site.pulls("知网")[0].finished_at
    assert values["sheaf_source_last_success_timestamp_seconds", "知网"] == int(fresh_at.timestamp())
    assert sheaf("--project", local_site.root, "status", "--json", "--prometheus").status == 2
