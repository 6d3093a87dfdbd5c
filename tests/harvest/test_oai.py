import gzip
import io
import subprocess
import threading

import pytest
from lxml import etree

from oai_faults import fill, lists_asked, on_page, page
from sheaf.demo.oai_server import Answer, Repository, dublin_core, error
from sheaf.model.errors import HarvestError
from sheaf.model.pull import Window
from sheaf.pipeline import catalogue
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from support import SHEAF, counts


@pytest.mark.field_failure(7, 15)
def test_each_page_is_a_delivery(site, repository):
    fill(repository, 5)
    site.add_oai("repo", repository)
    site.run()
    (pull,) = site.pulls("repo")
    assert (pull.status, pull.deliveries, counts(pull)) == ("complete", 3, {"received": 5, "stored": 5})
    assert lists_asked(repository) == [{"verb": "ListRecords", "metadataPrefix": "oai_dc"}]


@pytest.mark.parametrize(("by_seconds", "expected"), [(True, "2001-05-09T12:00:00Z"), (False, "2001-05-09")])
@pytest.mark.field_failure(10, 11)
def test_the_next_pull_starts_a_day_before_the_providers_clock_at_the_first_page(
    site, repository, by_seconds, expected
):
    fill(repository, 5, stamp="2001-01-01T00:00:00Z")
    repository.now, repository.by_seconds = "2001-05-10T12:00:00Z", by_seconds

    def slow(params, answer):
        repository.now = "2001-05-20T00:00:00Z"
        return answer

    repository.tamper = slow
    site.add_oai("repo", repository)
    site.run()
    site.run()
    assert lists_asked(repository)[1]["from"] == expected
    assert (site.pulls("repo")[1].status, site.pulls("repo")[1].deliveries) == ("complete", 0)


def test_a_second_night_brings_changes_and_deletions(site, repository):
    fill(repository, 3)
    site.add_oai("repo", repository)
    site.run()
    repository.now = "2024-01-02T00:00:00Z"
    repository.put("r0", None)
    repository.put("r1", dublin_core(title="Paper 1, corrected"))
    repository.put("r2", dublin_core(title="Paper 2"))
    repository.put("r3", dublin_core(creator="Rossi, E"))
    site.run()
    assert counts(site.pulls("repo")[1]) == {"received": 4, "stored": 1, "unchanged": 1, "quarantined": 1, "deleted": 1}
    assert site.statuses() == {"repo:r0": "deleted", "repo:r1": "live", "repo:r2": "live", "repo:r3": "quarantined"}
    site.run()  # the overlap brings the same four again
    assert counts(site.pulls("repo")[2]) == {"received": 4, "unchanged": 4}


def test_another_set_starts_from_the_beginning(local_site, repository):
    repository.put("a", dublin_core(title="A"), "2020-01-01T00:00:00Z", sets=("one",))
    repository.put("b", dublin_core(title="B"), "2020-01-01T00:00:00Z", sets=("two",))
    for name, expected in (("one", {"repo:a"}), ("two", {"repo:a", "repo:b"})):
        local_site.add_oai("repo", repository, set=name)
        local_site.run()
        assert set(local_site.records()) == expected


def test_a_failed_pull_keeps_its_pages_and_the_next_goes_on_from_them(site, repository):
    fill(repository, 6)
    repository.tamper = on_page(4, lambda _: Answer(b"", 500), times=1)
    site.add_oai("repo", repository)
    with pytest.raises(HarvestError, match=r"repo: .* answers HTTP 500"):
        harvest(site.project, "repo")
    assert site.sql("SELECT cursor FROM sources") == [(None,)]
    assert site.health("repo").health == "failed"
    repository.now = "2024-01-01T00:05:00Z"
    site.run()
    assert [pull.deliveries for pull in site.pulls("repo")] == [2, 1]
    assert (len(site.records()), site.health("repo").health) == (6, "ok")
    assert "2024-01-01T00:00:00Z" in site.sql("SELECT cursor FROM sources")[0][0]  # when the list began


def test_a_list_that_is_resumed_a_night_later_is_followed_by_that_nights_changes(local_site, repository):
    fill(repository, 6)
    repository.tamper = on_page(4, lambda _: Answer(b"", 500), times=1)
    local_site.add_oai("repo", repository)
    with pytest.raises(HarvestError):
        local_site.run()
    repository.now = "2024-01-02T00:00:00Z"
    repository.put("new", dublin_core(title="New"))
    local_site.run()
    assert (len(local_site.titles()), repository.now in local_site.cursor()) == (7, True)


@pytest.mark.field_failure(1)
def test_a_checkpoint_whose_token_has_expired_starts_the_window_again(local_site, repository):
    fill(repository, 6)
    repository.tamper = on_page(4, lambda _: Answer(b"", 500), times=1)
    local_site.add_oai("repo", repository)
    with pytest.raises(HarvestError):
        harvest(local_site.project, "repo")
    repository.lists.clear()
    local_site.run()
    assert len(local_site.records()) == 6


def test_a_killed_pull_is_reported_and_resumed(site, repository):
    fill(repository, 6)
    reached, released = threading.Event(), threading.Event()

    def stall(answer):
        reached.set()
        released.wait(30)
        return answer

    repository.tamper = on_page(4, stall, times=1)
    site.add_oai("repo", repository)
    with subprocess.Popen([*SHEAF, "harvest", "repo"], env=site.env) as process:
        assert reached.wait(30)
        assert site.health("repo").health == "running"
        process.kill()
    released.set()
    site.run()
    assert [(pull.status, pull.deliveries) for pull in site.pulls("repo")] == [("failed", 2), ("complete", 1)]
    assert (len(site.records()), len(lists_asked(repository))) == (6, 1)


def test_a_pull_that_nobody_holds_is_not_shown_as_running(site, repository):
    site.add_oai("repo", repository)
    site.run()
    site.sql("UPDATE pulls SET status = 'running'")
    assert site.health("repo").health == "failed"
    assert "interrupted" in site.health("repo").problems[0].cause


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        pytest.param(lambda _: Answer(b"", 503, (("Retry-After", "7"),)), [7, 7], id="retry after"),
        pytest.param(lambda _: Answer(b"", 429, (("Retry-After", "3"),)), [3, 3], id="too many requests"),
        pytest.param(lambda _: Answer(b"", 500), [1, 2], id="server error"),
        pytest.param(lambda answer: Answer(answer.body[:-60]), [1, 2], id="truncated page"),
        pytest.param(lambda answer: Answer(answer.body, 200, (("Content-Length", "99999"),)), [1, 2], id="cut"),
        pytest.param(lambda _: Answer(b""), [1, 2], id="empty answer"),
    ],
)
@pytest.mark.field_failure(9)
def test_a_passing_fault_is_tried_again(local_site, repository, waits, fault, expected):
    fill(repository, 4)
    repository.tamper = on_page(2, fault, times=2)
    local_site.add_oai("repo", repository, retries=2)
    local_site.run()
    assert (len(local_site.records()), waits) == (4, expected)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (lambda _: Answer(b"<!DOCTYPE html><html><body>Are you human?"), "a web page, not OAI-PMH"),
        (lambda _: Answer(b"Forbidden", 403), "we are blocked"),
        (lambda _: Answer(b"", 302, (("Location", "http://127.0.0.2:1/oai"),)), "redirects to another host"),
        (page(error("badResumptionToken")), "answers badResumptionToken"),
        (page(error("noRecordsMatch")), "answers noRecordsMatch"),
        (page(""), "neither a list nor an error"),
        (page("<ListRecords/>"), "ends after 2 of 6 records"),
        (page("<ListRecords><resumptionToken>0%2F&amp;0</resumptionToken></ListRecords>"), "in a loop"),
        (page("<ListRecords><resumptionToken>0%2F&amp;2</resumptionToken></ListRecords>"), "one empty page after"),
    ],
)
@pytest.mark.field_failure(2, 8, 25)
def test_an_incomplete_list_fails_and_leaves_the_cursor(local_site, repository, fault, cause):
    fill(repository, 6)
    repository.tamper = on_page(2, fault)
    local_site.add_oai("repo", repository)
    with pytest.raises(HarvestError, match=cause):
        harvest(local_site.project, "repo")
    assert local_site.sql("SELECT cursor FROM sources") == [(None,)]
    repository.tamper = Repository().tamper
    local_site.run()
    assert len(local_site.records()) == 6


def test_an_empty_list_sent_with_an_error_status_is_a_quiet_night(local_site, repository):
    repository.tamper = lambda params, answer: answer._replace(status=422)
    local_site.add_oai("repo", repository)
    assert harvest(local_site.project, "repo").status == "complete"


def test_a_backfill_fetches_its_window_and_leaves_the_cursor(site, repository):
    for day in (1, 2, 3):
        repository.put(f"r{day}", dublin_core(title=f"Day {day}"), f"2023-03-0{day}T12:00:00Z")
    site.add_oai("repo", repository)
    harvest(site.project, "repo", Window.parse("2023-03-02", "2023-03-02"))
    consolidate(site.project)
    assert set(site.records()) == {"repo:r2"}
    assert site.sql("SELECT cursor FROM sources") == [(None,)]


def test_an_older_version_that_comes_later_replaces_nothing(site, repository):
    repository.put("r", dublin_core(title="New"), "2024-01-01T00:00:00Z")
    site.add_oai("repo", repository)
    site.run()
    repository.put("r", dublin_core(title="Old"), "2020-01-01T00:00:00Z")
    harvest(site.project, "repo", Window.parse("2020-01-01", None))
    consolidate(site.project)
    assert site.records()["repo:r"].state.record.title == "New"
    assert counts(site.pulls("repo")[1]) == {"received": 1, "unchanged": 1}


@pytest.mark.parametrize("damage", ["<dc:title>a <b</dc:title>", "<dc:title x:y='1'>a</dc:title>", "<dc:title>a"])
@pytest.mark.field_failure(23)
def test_a_malformed_record_is_quarantined_and_the_list_goes_on(local_site, repository, damage):
    fill(repository, 6)
    repository.put("r2", dublin_core(title="T").replace("<dc:title>T</dc:title>", damage))
    local_site.add_oai("repo", repository)
    local_site.run()
    assert counts(local_site.pulls("repo")[0]) == {"received": 6, "stored": 5, "quarantined": 1}
    rejection = local_site.records()["repo:r2"].state.rejection
    assert ("not well-formed" in rejection.reason, damage in rejection.raw) == (True, True)


@pytest.mark.parametrize("clock", ["2090-01-01T00:00:00Z", "0001-01-01T00:00:00Z"])
def test_one_night_of_a_wrong_clock_loses_nothing(local_site, repository, clock):
    local_site.add_oai("repo", repository)
    repository.now = clock
    local_site.run()
    repository.now = "2024-02-01T00:00:00Z"
    fill(repository, 1)
    local_site.run()
    assert local_site.statuses() == {"repo:r0": "live"}


def test_a_datestamp_far_ahead_does_not_outrank_later_versions(local_site, repository):
    repository.put("r", dublin_core(title="T"), "2204-01-01T00:00:00Z")
    local_site.add_oai("repo", repository, identity="content")
    local_site.run()
    repository.now = "2024-01-02T00:00:00Z"
    repository.put("r", None)
    local_site.run()
    assert local_site.statuses() == {"repo:r": "deleted"}


def test_several_sets_are_one_mirror_and_a_new_set_alone_starts_from_the_beginning(local_site, repository):
    for id_, sets in {"a": ("one",), "b": ("one", "two"), "c": ("three",), "d": ("four",)}.items():
        repository.put(id_, dublin_core(title=id_), "2020-01-01T00:00:00Z", sets)
    local_site.add_oai("repo", repository, set=["one", "two"])
    local_site.run()
    assert (set(local_site.titles()), counts(local_site.pulls("repo")[0])) == ({"a", "b"}, {"received": 2, "stored": 2})
    local_site.add_oai("repo", repository, set=["one", "two", "three"])
    local_site.run()
    assert set(local_site.titles()) == {"a", "b", "c"}
    assert ["from" in asked for asked in lists_asked(repository)[2:]] == [True, True, False]


def test_a_bad_set_fails_the_pull_but_never_starves_the_others(local_site, repository):
    repository.tamper = lambda params, answer: (
        page(error("badArgument"))(answer) if params.get("set") == "bad" else answer
    )
    local_site.add_oai("repo", repository, set=["bad", "good"])
    for id_ in "ab":
        repository.put(id_, dublin_core(title=id_), sets=("good",))
        with pytest.raises(HarvestError, match="set bad: the provider answers badArgument"):
            local_site.run()
    consolidate(local_site.project)
    assert (set(local_site.titles()), local_site.cursor()) == ({"a", "b"}, None)


def test_a_set_that_gives_nothing_on_the_first_night_is_warned_of(local_site, repository):
    local_site.add_oai("repo", repository, set="tpyo")
    local_site.run()
    assert "lists no records at all" in local_site.health("repo").warnings[0]


@pytest.mark.field_failure(11)
@pytest.mark.parametrize("settings", [{}, {"granularity": "day"}])
def test_a_server_that_claims_seconds_but_takes_days(local_site, repository, settings):
    repository.by_seconds = False
    repository.tamper = lambda _, answer: Answer(answer.body.replace(b"YYYY-MM-DD<", b"YYYY-MM-DDThh:mm:ssZ<"))
    local_site.add_oai("repo", repository, **settings)
    local_site.run()
    fill(repository, 1, repository.now)
    local_site.run()
    assert local_site.statuses() == {"repo:r0": "live"}
    assert len(lists_asked(repository)) == (2 if settings else 3)


@pytest.mark.field_failure(12)
def test_datestamps_in_local_time_hide_nothing(local_site, repository):
    repository.now = "2024-01-02T02:00:00Z"
    local_site.add_oai("repo", repository)
    local_site.run()
    fill(repository, 1, "2024-01-01T19:00:00Z")  # an hour later, eight hours west
    for _ in range(2):
        local_site.run()
    assert [counts(pull) for pull in local_site.pulls("repo")[1:]] == [
        {"received": 1, "stored": 1},
        {"received": 1, "unchanged": 1},
    ]


@pytest.mark.field_failure(1, 15)
def test_steps_leave_the_first_list_open_and_redo_only_the_one_that_failed(local_site, repository):
    for year in (1985, 2000, 2020):  # the server says that its earliest is from 1990
        repository.put(str(year), dublin_core(title="T"), f"{year}-06-01T00:00:00Z")
    repository.tamper = lambda params, answer: Answer(b"", 500) if params.get("from", "") > "2009" else answer
    local_site.add_oai("repo", repository, step=3650)
    with pytest.raises(HarvestError):
        local_site.run()
    repository.tamper, failed = Repository().tamper, lists_asked(repository)[-1]
    repository.requests.clear()
    local_site.run()
    assert (set(local_site.titles()), lists_asked(repository)[0]) == ({"1985", "2000", "2020"}, failed)


@pytest.mark.field_failure(16)
def test_a_full_list_archives_only_the_pages_that_changed(site, repository):
    fill(repository, 6)
    refusal = page(error("badArgument"))
    repository.tamper = lambda params, answer: refusal(answer) if "from" in params else answer
    site.add_oai("repo", repository, full_list=True)
    site.run()
    repository.now = "2024-02-01T00:00:00Z"
    site.run()
    repository.put("r3", dublin_core(title="Edited"), "2023-06-01T00:00:00Z")
    site.run()
    assert ([pull.deliveries for pull in site.pulls("repo")], site.titles()["r3"]) == ([3, 0, 1], "Edited")


@pytest.mark.field_failure(22)
@pytest.mark.parametrize(
    ("damage", "title", "repair"),
    [
        (lambda body: b"PHP Warning: oops\n" + body, "Paper 0", "text before the XML"),
        (lambda body: body.replace(b"Paper 0", b"Paper\x0b0"), "Paper 0", "control characters"),
        (lambda body: body.replace(b"Paper 0", b"R&D caf&eacute;"), "R&D café", "bare & or <, or HTML entities"),
        (lambda body: body.replace(b"Paper 0", "Café über naïve déjà ".encode() + b"\xff"), "Café über", "damaged"),
        (gzip.compress, "Paper 0", ""),
    ],
    ids=["junk", "control", "entities", "utf-8", "gzip"],
)
def test_damage_is_repaired_and_recorded_and_the_bytes_are_kept(local_site, repository, sheaf, damage, title, repair):
    fill(repository, 4)
    sent = []
    repository.tamper = lambda params, answer: sent.append(damage(answer.body)) or Answer(sent[-1])
    local_site.add_oai("repo", repository)
    local_site.run()
    assert (len(local_site.titles()), local_site.titles()["r0"].startswith(title)) == (4, True)
    assert repair in sheaf("--project", local_site.root, "show", "repo:r0").out.partition("(delivery 1")[2]
    catalogue.write_delivery(local_site.project, 1, kept := io.BytesIO())
    assert kept.getvalue() == sent[0]


@pytest.mark.field_failure(24)
def test_namespaces_of_the_envelope_stay_with_each_record(local_site, repository):
    declaration = b' xmlns:dc="http://purl.org/dc/elements/1.1/"'
    repository.put("good", dublin_core(title="T"))
    repository.put("bad", dublin_core(creator="Rossi, E"))
    repository.tamper = lambda _, answer: Answer(
        answer.body.replace(declaration, b"").replace(b"<OAI-PMH", b"<OAI-PMH" + declaration)
    )
    local_site.add_oai("repo", repository)
    local_site.run()
    cut_out = etree.fromstring(local_site.records()["repo:bad"].state.rejection.raw)
    assert local_site.titles() == {"good": "T"}
    assert cut_out.findtext(".//{http://purl.org/dc/elements/1.1/}creator") == "Rossi, E"


@pytest.mark.field_failure(26)
def test_a_pull_whose_every_record_is_bad_has_failed(site, repository):
    for n in range(5):
        repository.put(f"r{n}", dublin_core(creator="Rossi, E"))
    site.add_oai("repo", repository)
    (failure,) = site.run().failures
    assert "all 5 records of the pull are in quarantine (r0: it has no title; r1:" in str(failure)
    assert site.health("repo").health == "failed"
