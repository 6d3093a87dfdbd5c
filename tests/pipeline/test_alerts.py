"""Once for an incident and once for its end, whatever happens in between."""

import logging
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest

from clock import age
from receivers import SECRET, mail_server, webhook
from sheaf.demo.oai_server import Answer, dublin_core
from sheaf.model.errors import SheafError
from sheaf.pipeline import alerts, consolidate, status
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.quarantine import decide_batches
from support import table


@pytest.fixture
def inbox(monkeypatch):
    with webhook() as running:
        monkeypatch.setenv("SHEAF_ALERTS", running.url)
        monkeypatch.delenv("AIRFLOW__API__BASE_URL", raising=False)
        yield running


@pytest.fixture
def told(sheaf, local_site, inbox):
    """Runs a command, and returns the titles of the messages that it sent."""

    def run(*arguments):
        sheaf("--project", local_site.root, *arguments)
        return inbox.titles()

    return run


def answer(repository, status):
    repository.tamper = lambda params, answer: answer if status == 200 else Answer(b"", status)


def fail(site, repository):
    site.add_oai("repo", repository)
    answer(repository, 500)
    with pytest.raises(SheafError):
        harvest(site.project, "repo")


def test_under_cron_a_failing_source_is_told_once_whatever_its_cause_becomes(local_site, repository, told):
    local_site.add_oai("repo", repository)
    nights = []
    for code in (200, 500, 404, 200, 200, 500):
        answer(repository, code)
        nights.append(told("run"))
    assert nights == [[], ["repo: failed pull"], [], ["repo: recovered from failed pull"], [], ["repo: failed pull"]]


def test_an_alert_has_the_cause_the_remedy_and_a_link(local_site, inbox, monkeypatch):
    local_site.drop("知网", "", "week.csv")
    local_site.run()
    monkeypatch.setenv("AIRFLOW__API__BASE_URL", "https://example.org/airflow/")
    alerts.check(local_site.project)
    link = "https://example.org/airflow/plugin/sheaf/sheaf/sources/%E7%9F%A5%E7%BD%91"
    assert inbox.messages == [("[Sheaf] 知网: failed pull", f"week.csv: it is empty.\nGet the file again.\n\n{link}")]


def test_mail_keeps_a_providers_markup_as_text(local_site, monkeypatch):
    local_site.drop("知网", "", "<img src=x>.csv")
    local_site.run()
    with mail_server() as mail:
        monkeypatch.setenv("SHEAF_ALERTS", f"{mail.url}&format=html")
        assert alerts.check(local_site.project) == []
    ((subject, body),) = mail.messages
    assert (subject, "<img" in body, "&lt;img" in body) == ("[Sheaf] 知网: failed pull", False, True)


def test_a_source_that_is_no_longer_pulled_goes_stale(local_site, told):
    local_site.add_folder("a")
    told("run")
    age(local_site, days=2)
    assert [told("alert"), told("alert"), told("run")] == [["a: stale source"], [], ["a: recovered from stale source"]]


def test_so_does_one_that_was_never_pulled(local_site, told, monkeypatch):
    class Later(datetime):
        now = staticmethod(lambda zone: datetime.now(UTC) + timedelta(days=2))

    local_site.add_folder("a")
    assert told("alert") == []
    monkeypatch.setattr(status, "datetime", Later)
    assert told("alert") == ["a: stale source"]


def test_a_held_deletion_lasts_through_a_failed_reconciliation(local_site, repository, told):
    local_site.add_oai("repo", repository)
    for n in range(6):
        repository.put(f"r{n}", dublin_core(title=f"Paper {n}"))
    told("run")
    repository.records = dict(list(repository.records.items())[:2])
    assert told("reconcile", "repo") == ["repo: held deletion"]
    answer(repository, 500)
    assert told("reconcile", "repo") == ["repo: failed reconciliation"]
    answer(repository, 200)
    assert told("reconcile", "repo") == ["repo: recovered from failed reconciliation"]
    assert told("reconcile", "repo", "--confirm") == ["repo: recovered from held deletion"]


def test_a_held_batch(local_site, told):
    for first, change, expected in ((0, {}, []), (25, {"authors": ""}, ["a: held batch"])):
        local_site.drop("a", table(*({"id": n, "title": f"Study {n}"} | change for n in range(first, first + 25))))
        assert told("run") == expected
    decide_batches(local_site.project, "a", None, "operator", accept=False)
    assert told("alert") == ["a: recovered from held batch"]


def test_a_pull_is_no_recovery_while_it_runs_or_until_its_deliveries_are_read(local_site, repository, inbox):
    def check_meanwhile(params, answer):
        alerts.check(local_site.project)
        return answer

    fail(local_site, repository)
    alerts.check(local_site.project)
    repository.put("1", dublin_core(title="Paper"))
    repository.tamper = check_meanwhile
    harvest(local_site.project, "repo")
    alerts.check(local_site.project)
    assert inbox.titles() == ["repo: failed pull"]
    consolidate.consolidate(local_site.project)
    alerts.check(local_site.project)
    assert inbox.titles() == ["repo: recovered from failed pull"]


def test_a_broken_file_hides_no_incident_and_disabling_closes_it(local_site, told):
    local_site.add_folder("a")
    told("run")
    age(local_site, days=2)
    assert told("alert") == ["a: stale source"]
    local_site.add_folder("a", typo=1)
    assert told("alert") == ["a: broken file"]
    local_site.add_folder("a", enabled=False)
    assert told("alert") == ["a: broken file closed", "a: stale source closed"]


def test_a_nightly_pull_is_no_recovery_of_a_backfill(local_site, repository, told):
    local_site.add_oai("repo", repository)
    for then, expected in (
        (["run"], []),
        (["harvest", "repo", "--from", "2020"], ["repo: recovered from failed backfill"]),
    ):
        answer(repository, 500)
        assert told("harvest", "repo", "--from", "2020") == ["repo: failed backfill"]
        answer(repository, 200)
        assert told(*then) == expected


def test_a_consolidation_that_breaks_off_is_an_incident(local_site, told):
    local_site.drop("a", table({}))
    local_site.project.model_file.write_text("no model")
    assert [told("run"), told("run"), told("alert")] == [["consolidate: failed run"], [], []]
    local_site.project.model_file.unlink()
    assert told("consolidate") == ["consolidate: recovered from failed run"]


def test_a_failed_send_is_made_good_for_that_destination_alone(site, repository, inbox, monkeypatch):
    fail(site, repository)
    with mail_server() as mail:
        monkeypatch.setenv("SHEAF_ALERTS", f"{mail.url},{inbox.url}")
        mail.refuses = True
        (error,) = alerts.check(site.project)
        assert "URL 1 of SHEAF_ALERTS (E-Mail): it answers 535" in str(error)
        assert (mail.titles(), inbox.titles()) == ([], ["repo: failed pull"])
        mail.refuses = False
        assert (alerts.check(site.project), mail.titles(), inbox.titles()) == ([], ["repo: failed pull"], [])
    assert SECRET not in str(site.sql("SELECT * FROM alerts"))


def test_workers_that_race_send_one_alert(site, repository, inbox):
    fail(site, repository)
    with ThreadPoolExecutor(4) as workers:
        assert list(workers.map(alerts.check, [site.project] * 4)) == [[]] * 4
    assert inbox.titles() == ["repo: failed pull"]


def test_a_test_alert_names_each_outcome_and_no_secret(local_site, sheaf, inbox, monkeypatch, caplog):
    with webhook() as gone:
        pass
    with webhook() as refusing, caplog.at_level(logging.DEBUG):
        refusing.refuses = True
        wrong = [f"nosuch://{SECRET}", f"json://[{SECRET}", f"json://127.0.0.1/?method={SECRET}"]
        monkeypatch.setenv("SHEAF_ALERTS", " ".join([refusing.url, gone.url, inbox.url, *wrong]))
        done = sheaf("--project", local_site.root, "--debug", "alert", "--test")
    assert (done.status, done.out, inbox.titles()) == (2, "Sent to URL 3 of SHEAF_ALERTS (JSON).\n", ["Test alert"])
    assert "URL 1 of SHEAF_ALERTS (JSON): it answers 503" in done.err
    assert "URL 2 of SHEAF_ALERTS (JSON): Connection refused" in done.err
    assert done.err.count("error: URL") == len(wrong)
    assert "hunter2" not in (done.err + caplog.text).lower()


def test_a_wrong_destination_fails_a_run_but_stops_none(local_site, sheaf, monkeypatch):
    assert sheaf("--project", local_site.root, "alert").status == 2
    local_site.drop("a", table({}))
    monkeypatch.setenv("SHEAF_ALERTS", "ops@example.org")
    done = sheaf("--project", local_site.root, "run")
    assert (done.status, "URL 1 of SHEAF_ALERTS is not" in done.err, local_site.clusters()) == (1, True, {1: "a:1"})
