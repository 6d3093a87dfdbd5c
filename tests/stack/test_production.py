"""The production topology: PostgreSQL, Redis, Airflow's components and two Celery workers."""

import shutil
import subprocess
from contextlib import suppress

import psutil
import psycopg
import pytest
import requests

import pg_server
from live import Live
from receivers import SECRET, webhook
from sheaf.airflow.api import Api
from sheaf.demo import world
from sheaf.demo.oai_server import Answer, Repository, dublin_core, serving
from support import SHEAF, Site
from topology import COMPONENTS, Topology

pytestmark = [
    pytest.mark.stack,
    pytest.mark.skipif(not shutil.which("redis-server"), reason="needs redis-server"),
    pytest.mark.skipif(not pg_server.programs(), reason=pg_server.MISSING),
]

# While the test has lock 1, each partition of `match` stands inside its transaction, its rows not yet committed.
GATE = """
CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END';
CREATE TRIGGER gate AFTER INSERT ON matches EXECUTE FUNCTION gate()
"""


@pytest.fixture(scope="module")
def inbox():
    with webhook() as running:
        yield running


@pytest.fixture(scope="module")
def topology(tmp_path_factory, inbox):
    topology = Topology(tmp_path_factory.mktemp("production"))
    topology.sheaf_env["SHEAF_ALERTS"] = inbox.url
    with topology.running():
        yield topology


@pytest.fixture(scope="module")
def live(topology):
    with Api(topology.stack) as api:
        yield Live(None, api)


def test_it_listens_on_loopback_only(topology):
    processes = [psutil.Process(topology.server.pid)]
    processes += [process for name in ("redis", *COMPONENTS, *topology.workers) for process in topology.processes(name)]
    addresses = set()
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            addresses |= {tuple(c.laddr) for c in process.net_connections() if c.status == psutil.CONN_LISTEN}
    assert addresses == {("127.0.0.1", int(port)) for port in topology.ports.values()}


def test_each_server_wants_its_password(topology):
    url, secrets = topology.site.project.database_url, topology.secrets
    with pytest.raises(psycopg.OperationalError, match="password authentication failed"):
        psycopg.connect(url.replace(secrets["SHEAF_DB_PASSWORD"], "wrong"))
    with pytest.raises(psycopg.OperationalError, match="permission denied"):
        psycopg.connect(url, dbname="airflow")
    assert "NOAUTH" in topology.run("worker-0", "redis-cli", "-p", topology.ports["6379"], "ping").stdout
    assert requests.get(f"{topology.stack.url}/api/v2/dags", timeout=60).status_code == 401


def test_starting_again_changes_nothing(topology):
    topology.initialise()
    with Api(topology.stack) as api:
        assert api.get("version")["version"]


def test_a_viewer_finds_the_console_and_the_page_that_an_alert_links_to(topology, live):
    url, login = topology.stack.url, {"username": "viewer", "password": "only-for-this-test"}
    person = {"role": "Viewer", "firstname": "A", "lastname": "Viewer", "email": "viewer@example.org"}
    options = [f"--{name}={value}" for name, value in (login | person).items()]
    topology.run("api-server", "airflow", "users", "create", *options, check=True)
    topology.site.add_folder("看", enabled=False)
    token = requests.post(f"{url}/auth/token", json=login, timeout=90).json()["access_token"]
    for path in ("/api/v2/plugins", "/sheaf/sources/看"):
        assert requests.get(url + path, timeout=90).status_code == 401
        assert requests.get(url + path, headers={"Authorization": f"Bearer {token}"}, timeout=90).status_code == 200


def test_a_pull_alerts_only_when_its_retries_are_spent_and_a_settings_error_has_none(topology, live, inbox):
    site, api = topology.site, live.api
    with serving(Repository()) as flaky:
        flaky.put("1", dublin_core(title="Paper"))
        flaky.tamper = lambda params, answer: Answer(b"", 500)
        site.add_oai("flaky", flaky, schedule=None, retries=1)
        site.add_oai("错", flaky, schedule=None, retries=1, password="${UNSET}")
        api.await_dags(["harvest_flaky", "harvest_错", "alerts"])
        retried = api.trigger("harvest_flaky")
        api.until("the first failure", lambda: ("pull", "up_for_retry") in live.task_states(retried))
        final = api.await_run(api.trigger("harvest_错"))
        flaky.tamper = lambda params, answer: answer
        assert (final["state"], [pull.status for pull in site.pulls("错")]) == ("failed", ["failed"])
        assert inbox.messages[0][1].endswith(f"{topology.stack.url}/plugin/sheaf/sheaf/sources/%E9%94%99")
        assert (api.await_run(retried)["state"], inbox.titles()) == ("success", ["错: failed pull"])
        api.night([])
    inbox.refuses = True
    for name in ("flaky", "错"):
        site.project.source_file(name).unlink()
    assert api.await_run(api.trigger("alerts"))["state"] == "failed"
    inbox.refuses = False
    assert (api.await_run(api.trigger("alerts"))["state"], inbox.titles()) == ("success", ["错: failed pull closed"])
    assert [log for log in topology.folder.rglob("*.log") if SECRET.encode() in log.read_bytes()] == []


def stuck_in_match(topology, api):
    """The partitions of `match`, once all four wait to write: each worker has room for two."""
    tasks = api.get("dags/consolidate/dagRuns/~/taskInstances", task_id="dedup.match", state="running")
    waiting = topology.site.sql("SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND objid = 1 AND NOT granted")
    return len(waiting) == 4 and tasks["task_instances"]


def test_two_workers_share_a_night_and_the_death_of_one_changes_nothing(topology, live, inbox, tmp_path):
    site, api = topology.site, live.api
    plain = Site.create(tmp_path / "plain")
    with world.running(plain.project, size=1500, seed=1) as providers:
        providers.publish(1)
        shutil.copytree(plain.root, site.root, dirs_exist_ok=True)
        subprocess.run([*SHEAF, "run"], env=plain.env, check=True, capture_output=True)
        names = plain.project.source_names
        api.await_dags([f"harvest_{name}" for name in names])
        # So that one run has all the work to divide.
        topology.run("scheduler", "airflow", "dags", "pause", "consolidate", check=True)
        assert {api.await_run(run)["state"] for run in [api.trigger(f"harvest_{name}") for name in names]} == {
            "success"
        }
    with psycopg.connect(site.project.database_url) as db:
        db.execute(GATE)
        db.commit()
        db.execute("SELECT pg_advisory_xact_lock(1)")
        topology.run("scheduler", "airflow", "dags", "unpause", "consolidate", check=True)
        run = api.trigger("consolidate")
        victim, *others = api.until("both workers to be stuck", lambda: stuck_in_match(topology, api))
        assert {task["hostname"] for task in (victim, *others)} == set(topology.workers)
        topology.kill(victim["hostname"])
    assert api.await_run(run)["state"] == "success"
    api.night([])
    path = f"dags/consolidate/dagRuns/{victim['dag_run_id']}/taskInstances/dedup.match/{victim['map_index']}"
    again = api.get(path)
    assert (again["try_number"], {again["hostname"], victim["hostname"]}) == (2, set(topology.workers))
    assert not topology.is_healthy(victim["hostname"])
    assert len(plain.works()) > 1000
    assert {key: work for key, work in site.contents().items() if key[0].source in names} == plain.contents()
    assert inbox.titles() == []
