"""An operator's day against one live stack."""

import sqlite3
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, suppress

import psutil
import pytest

from clock import age
from live import up
from papers import SIGNED, csv_of, paper, persons_of
from receivers import webhook
from sheaf.airflow.api import Api
from sheaf.demo.oai_server import Answer, Repository, dublin_core, serving
from sheaf.pipeline import search
from sheaf.pipeline.authority import person_changes
from sheaf.pipeline.harvest import harvest
from support import SHEAF, Site, table

pytestmark = pytest.mark.stack


@pytest.fixture(scope="module")
def repositories():
    with ExitStack() as servers:
        yield {
            name: servers.enter_context(serving(Repository(page_size=2)))
            for name in ("nightly", "flaky", "keyed", "slow")
        }


@pytest.fixture(scope="module")
def site(tmp_path_factory, repositories):
    site = Site.create(tmp_path_factory.mktemp("live site"))
    site.add_oai("nightly", repositories["nightly"])
    site.add_oai("flaky", repositories["flaky"], schedule=None)
    site.add_oai(
        "keyed", repositories["keyed"], schedule=None, url=repositories["keyed"].url + "?k=${conn.keyed.password}"
    )
    site.add_oai("slow", repositories["slow"], schedule=None, time_limit=20)
    site.add_folder("文献", schedule=None)
    site.add_folder("steady", schedule=None)
    site.add_source("typo", protocol="oai", ulr="x")
    return site


@pytest.fixture(scope="module")
def inbox():
    with webhook() as running:
        yield running


@pytest.fixture(scope="module")
def live(site, inbox):
    with up(site, SHEAF_ALERTS=inbox.url) as live:
        live.api.await_dags(["harvest_nightly", "harvest_flaky", "reconcile_keyed", "harvest_文献", "consolidate"])
        live.api.await_run(live.api.until("the scheduled run", lambda: live.api.runs("harvest_nightly"))[0])
        yield live


def windows(repository):
    return [(asked.get("from"), asked.get("until")) for asked in repository.requests if "metadataPrefix" in asked]


def test_it_listens_on_loopback_only(live):
    addresses = set()
    for process in live.descendants():
        with suppress(psutil.NoSuchProcess):
            addresses |= {c.laddr.ip for c in process.net_connections() if c.status == psutil.CONN_LISTEN}
    assert addresses == {"127.0.0.1"}


def test_an_action_that_waits_for_airflows_database_holds_up_no_other_request(live, site):
    """Or it would wait for ever on a task's request, which cannot commit until it is attended to."""

    def audited():
        return live.api.get("eventLogs", event="post_pool")["total_entries"]

    with ThreadPoolExecutor() as threads, Api(live.api.stack) as other:
        with closing(sqlite3.connect(site.project.state_folder / "airflow" / "airflow.db", timeout=60)) as writer:
            writer.execute("BEGIN IMMEDIATE")
            action = threads.submit(other.post, "pools", {"name": "spare", "slots": 1})
            assert not wait([action], timeout=2).done
            assert audited() == 0
            assert not action.done()
        assert action.result()["name"] == "spare"
    assert live.api.until("the audit entry", audited) == 1


def test_a_second_stack_for_the_project_is_refused(live, site):
    done = subprocess.run([*SHEAF, "up"], env=site.env, capture_output=True, text=True)
    assert (done.returncode, "already running" in done.stderr) == (2, True)


def test_a_scheduled_run_pulls_from_the_cursor_and_a_quiet_one_wakes_nothing(live, repositories):
    run = live.api.runs("harvest_nightly")[0]
    assert (run["run_type"], run["state"], windows(repositories["nightly"])[0]) == (
        "scheduled",
        "success",
        (None, None),
    )
    assert ("announce", "skipped") in live.task_states(run)


def test_a_broken_source_file_is_an_import_error_until_it_is_mended(live, site):
    def errors():
        return live.api.get("importErrors")["import_errors"]

    (error,) = live.api.until("the import error", errors)
    assert "include/sources/typo.yaml: unknown key 'ulr'" in error["stack_trace"]
    site.add_folder("typo", schedule=None)
    live.api.await_dags(["harvest_typo"])
    live.api.until("the import error to clear", lambda: not errors())


def test_a_failed_pull_is_red_and_its_pages_are_still_consolidated(live, site, repositories):
    flaky = repositories["flaky"]
    for n in range(4):
        flaky.put(f"r{n}", dublin_core(title=f"Paper {n}"))
    flaky.tamper = lambda params, answer: Answer(b"", 500) if "resumptionToken" in params else answer
    harvest, consolidation = live.api.night(["flaky"])
    assert (harvest["state"], consolidation["state"]) == ("failed", "success")
    assert "answers HTTP 500" in live.log(harvest, "pull")
    assert site.health("flaky").live == 2


def test_an_unreadable_file_is_red_while_the_others_load_in_partitions(live, site):
    site.drop("文献", table(*({"id": n, "volume": n, "title": f"Study {n}"} for n in range(1, 601))))
    site.drop("文献", "Dear colleague", "note.txt")
    harvest, consolidation = live.api.night(["文献"])
    states = live.task_states(consolidation)
    assert (harvest["state"], consolidation["state"]) == ("success", "failed")
    assert [task for task, state in states if state == "failed"] == ["clean.report"]
    assert states.count(("fuse.fuse", "success")) == 3
    assert "note.txt: its format is not recognised" in live.log(consolidation, "clean.report")
    assert sum(work.members[0].source == "文献" for work in site.works().values()) == 600


def test_backfills_fetch_their_windows_beside_a_nightly_run_and_replace_nothing_newer(live, site, repositories):
    nightly = repositories["nightly"]
    nightly.put("edited", dublin_core(title="New"))
    live.api.night(["nightly"])
    cursor = site.sql("SELECT cursor FROM sources WHERE name = 'nightly'")
    nightly.put("edited", dublin_core(title="Old"), "2023-03-01T12:00:00Z")
    for id_, day in {"march": "2023-03-02", "earlier": "2020-06-01", "outside": "2023-03-09"}.items():
        nightly.put(id_, dublin_core(title=id_), f"{day}T12:00:00Z")
    nightly.put("tonight", dublin_core(title="tonight"))
    # The nightly run sets the cursor to what it was. A backfill that set it would leave its own clock there.
    later = lambda answer: Answer(answer.body.replace(b"<responseDate>2024", b"<responseDate>2025"))  # noqa: E731
    nightly.tamper = lambda params, answer: later(answer) if "until" in params else answer
    live.api.trigger("harvest_nightly")
    dates = {"from_date": "2023-03-01T00:00:00Z", "to_date": "2023-03-03T00:00:00Z"}
    live.api.post("backfills", {"dag_id": "harvest_nightly", **dates})
    live.api.trigger("harvest_nightly", **{"from": "2020-01-01", "until": "2020-12-31"})
    runs = [live.api.await_run(run) for run in live.api.runs("harvest_nightly")]
    assert [run["state"] for run in runs if run["run_type"] == "backfill"] == ["success"] * 2
    assert {run["state"] for run in runs} == {"success"}
    assert set(windows(nightly)) >= {
        ("2023-03-01T02:00:00Z", "2023-03-02T02:00:00Z"),
        ("2023-03-02T02:00:00Z", "2023-03-03T02:00:00Z"),
        ("2020-01-01T00:00:00Z", "2020-12-31T23:59:59Z"),
    }
    live.api.night([])
    titles = {id_: title for id_, title in site.titles().items() if id_ in nightly.records}
    assert titles == {"edited": "New", "march": "march", "earlier": "earlier", "tonight": "tonight"}
    assert site.sql("SELECT cursor FROM sources WHERE name = 'nightly'") == cursor


def test_a_new_source_is_not_reconciled_on_its_first_day(live):
    run = live.api.await_run(live.api.until("the scheduled run", lambda: live.api.runs("reconcile_nightly"))[0])
    assert (run["state"], ("reconcile", "skipped") in live.task_states(run)) == ("success", True)


def test_a_held_drop_is_red_until_it_is_confirmed_and_a_connections_secret_stays_secret(live, site, repositories):
    keyed = repositories["keyed"]
    keyed.page_size = 100
    live.api.post("connections", {"connection_id": "keyed", "conn_type": "generic", "password": "hunter2-hunter2"})
    for n in range(6):
        keyed.put(f"k{n}", dublin_core(title=f"Keyed {n}"))
    filled = live.api.await_run(live.api.trigger("reconcile_keyed"))
    keyed.records = dict(list(keyed.records.items())[:2])
    held = live.api.await_run(live.api.trigger("reconcile_keyed"))
    assert (filled["state"], held["state"], site.health("keyed").health) == ("success", "failed", "held")
    assert "6 listed; 6 missing" in live.log(filled, "reconcile")
    assert "4 of 6 records have vanished" in live.log(held, "reconcile")
    assert live.api.await_run(live.api.trigger("reconcile_keyed", confirm=True))["state"] == "success"
    live.api.night([])
    assert sum(work.members[0].source == "keyed" for work in site.works().values()) == 2
    assert {params["k"] for params in keyed.requests} == {"hunter2-hunter2"}
    logs = (site.project.state_folder / "airflow" / "logs").rglob("*.log")
    assert [log for log in logs if b"hunter2" in log.read_bytes()] == []


def test_a_held_batch_is_red_in_the_quality_group_while_another_source_loads(live, site):
    def articles(numbers, **change):
        return table(*({"id": n, "title": f"Steady study {n}"} | change for n in numbers))

    site.drop("steady", articles(range(25)))
    site.drop("文献", table({"id": "beside", "title": "Beside a held batch"}))
    harvest(site.project, "steady")
    site.drop("steady", articles(range(25, 50), authors=""))
    harvest(site.project, "steady")
    harvest(site.project, "文献")
    run = live.api.await_run(live.api.trigger("consolidate"))
    assert (run["state"], [task for task, state in live.task_states(run) if state == "failed"]) == (
        "failed",
        ["quality.report"],
    )
    assert "0% of its records have authors" in live.log(run, "quality.report")
    assert (site.health("steady").health, site.health("steady").live) == ("held", 25)
    assert "Beside a held batch" in {work.record.title for work in site.works().values()}


def test_authority_follows_the_works_and_keeps_an_operators_change(live, site):
    def night(*papers):
        site.drop("文献", csv_of(papers))
        live.api.night(["文献"])
        assert live.api.await_run(live.api.trigger("authority"))["state"] == "success"

    night(paper("old", "Lindqvist, Solveig"), paper("new", "Achterberg, Solveig"))
    _, (person,) = person_changes.merge(site.project, ["Lindqvist", "Achterberg"], SIGNED)
    night(paper("newer", "Achterberg, Solveig"))
    assert persons_of(site, "Solveig") == {person: "new newer old"}
    assert search.find(site.project, search.Query(author="Lindqvist", venue="Soil Letters")).total == 3


def test_a_pull_that_overruns_its_time_limit_is_ended_and_reported(live, site, repositories, inbox):
    released = threading.Event()
    repositories["slow"].tamper = lambda params, answer: released.wait(120) and answer
    run = live.api.await_run(live.api.trigger("harvest_slow"))
    released.set()
    assert (run["state"], "timed out" in live.log(run, "pull")) == ("failed", True)
    assert "interrupted" in dict(inbox.messages)["[Sheaf] slow: failed pull"]


def test_a_step_that_fails_is_red_and_reported_until_a_run_goes_through(live, site, inbox):
    site.project.model_file.write_text("no model")
    failed = live.api.await_run(live.api.trigger("consolidate"))
    site.project.model_file.unlink()
    assert (failed["state"], ("alert", "success") in live.task_states(failed)) == ("failed", True)
    assert "clean.settings failed" in dict(inbox.messages)["[Sheaf] consolidate: failed run"]
    assert live.api.await_run(live.api.trigger("consolidate"))["state"] == "success"
    assert inbox.titles()[-1] == "consolidate: recovered from failed run"


def test_the_alerts_dag_notices_a_source_whose_own_dag_does_not_run(live, site, inbox):
    age(site, days=2)
    for _ in range(2):
        assert live.api.await_run(live.api.trigger("alerts"))["state"] == "success"
    assert inbox.titles() == ["nightly: stale source"]
