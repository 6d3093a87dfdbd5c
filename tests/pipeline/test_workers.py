import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from sheaf.airflow.stack import is_alive
from sheaf.demo import world
from sheaf.model.errors import FormatError, SheafError
from sheaf.pipeline import blocking, check, files, loose, parsing, queues, read, workers
from sheaf.pipeline.workers import spread
from support import table


def test_results_come_in_order_from_several_processes():
    found = list(spread(lambda number: (number * 2, os.getpid()), range(20), 3))
    assert [double for double, _ in found] == list(range(0, 40, 2))
    assert len({pid for _, pid in found} - {os.getpid()}) == 3


def test_an_error_in_a_worker_is_raised_as_it_is_and_ends_them_all():
    def job(number):
        if number == 3:
            raise FormatError("it is torn", "Mend it.")
        return os.getpid()

    pids = []
    with pytest.raises(FormatError, match="it is torn"):
        pids.extend(spread(job, range(9), 2))
    assert len(pids) == 3
    assert not any(map(psutil.pid_exists, pids))


def test_a_killed_worker_is_an_error_and_no_endless_wait():
    with pytest.raises(SheafError, match="worker process was killed"):
        list(spread(lambda number: number == 2 and os.kill(os.getpid(), signal.SIGKILL), range(9), 2))


def test_workers_end_when_their_parent_is_killed():
    script = "import itertools, os; from sheaf.pipeline.workers import spread\n"
    script += "for pid in spread(lambda _: os.getpid(), itertools.count(), 2): print(pid, flush=True)"
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        children = [psutil.Process(int(parent.stdout.readline())) for _ in range(2)]
        parent.kill()
        parent.stdout.read()  # until the last process that shares it has gone
    assert not any(map(is_alive, psutil.wait_procs(children, timeout=0.5)[1]))


def test_only_a_command_forks(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(8))
    assert workers.available(is_worthwhile=True) == 1
    with workers.allowed():
        assert (workers.available(is_worthwhile=True), workers.available(is_worthwhile=False)) == (4, 1)
        monkeypatch.setenv("SHEAF_PARTITIONS", "16")
        assert workers.available(is_worthwhile=True) == 8


@pytest.fixture
def forks(monkeypatch):
    """Makes even small jobs worth spreading, and notes each time that workers are started."""
    noted, forked = [], workers._forked
    monkeypatch.setattr(workers, "_forked", lambda job, number: noted.append(number) or forked(job, number))
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(3))
    monkeypatch.setattr(parsing, "WORTH_SPREADING", 0)
    for module, size in (
        (read, "BATCH"),
        (check, "BATCH"),
        (queues, "BATCH"),
        (blocking, "_AT_ONCE"),
        (files, "_AT_ONCE"),
        (loose, "_AT_ONCE"),
    ):
        monkeypatch.setattr(module, size, 20)
    return noted


def test_several_cores_give_the_same_catalogue_as_one(new_site, forks):
    one, several = new_site(), new_site()
    with world.running(one.project, size=80, seed=3) as a, world.running(several.project, size=80, seed=3) as b:
        a.publish(1)
        b.publish(1)
        one.run()
        with workers.allowed():
            several.run()
    assert forks == [3] * 6
    assert several.works() == one.works()
    for query in ("SELECT * FROM tallies", "SELECT * FROM facets", "SELECT received, stored, quarantined FROM pulls"):
        assert sorted(several.sql(query)) == sorted(one.sql(query))


def test_several_cores_dedupe_files_as_one_does(tmp_path, sheaf, forks, monkeypatch):
    rows = [{"id": n, "volume": n // 2, "pages": f"{n // 2}-99"} for n in range(2, 70)]
    (sound := tmp_path / "sound.csv").write_text(table(*rows, {"id": "untitled", "title": ""}))
    (torn := tmp_path / "torn.xml").write_text("<html")
    several = sheaf("dedupe", torn, sound)
    monkeypatch.setenv("SHEAF_PARTITIONS", "1")
    assert sheaf("dedupe", torn, sound) == several
    assert (several.status, "69 records, 35 works" in several.err, forks) == (1, True, [3] * 2)


def test_a_slow_task_does_not_keep_the_other_workers_idle(tmp_path):
    def job(number):
        (tmp_path / str(number)).touch()
        while number == 0 and not (tmp_path / "3").exists():  # which only the other worker can make
            time.sleep(0.01)
        return number

    assert list(spread(job, range(20), 2)) == list(range(20))


def test_versions_in_neighbouring_batches_are_applied_in_turn_and_records_keep_their_ids(new_site, forks):
    rows = [{"id": n % 30, "title": f"Version {n // 30} of paper {n % 30}"} for n in range(90)]
    rows += [{"id": n, "title": f"Paper {n}"} for n in range(100, 200)]
    one, several = new_site(), new_site()
    for site in (one, several):
        site.drop("a", table(*rows))
    one.run()
    with workers.allowed():
        several.run()
    query = "SELECT id, source_id, position, data FROM records ORDER BY id"
    assert several.sql(query) == one.sql(query)
    assert [position for _, _, position, _ in several.sql(query)[:30]] == list(range(61, 91))
