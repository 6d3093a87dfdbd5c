"""The DAG files, parsed by Airflow in a process of their own."""

import json
import os
import subprocess
import sys

import pytest

from support import Site

PARSE = """
import json, sys
from airflow.dag_processing.dagbag import DagBag
before = set(sys.modules)
bag = DagBag(sys.argv[1])
def reddens(task):
    after = task.downstream_list
    return not after or any(each.trigger_rule in ("all_success", "none_failed") and reddens(each) for each in after)
print(json.dumps({
    "errors": {name.rpartition("/")[2]: error for name, error in bag.import_errors.items()},
    "imported": sorted(set(sys.modules) - before),
    "dags": {
        dag.dag_id: {
            "timetable": type(dag.timetable).__name__,
            "groups": list(dag.task_group.children),
            "mapped": [task.task_id for task in dag.tasks if task.is_mapped],
            "careless": [t.task_id for t in dag.tasks if not (t.doc_md and t.execution_timeout and reddens(t))],
        }
        for dag in bag.dags.values()
    },
}))
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site.create(tmp_path_factory.mktemp("dags"))
    site.add_source("repo", protocol="oai", url="https://example.org/oai", schedule="@weekly")
    site.add_source("知网", protocol="folder", url="drops", schedule=None)
    site.add_source("off", protocol="folder", url="drops", enabled=False)
    site.add_source("typo", protocol="oai", ulr="x")
    site.add_source("late", protocol="oai", url="x", schedule="61 * * * *")
    return site


@pytest.fixture(scope="module")
def parsed(site):
    env = {name: value for name, value in os.environ.items() if not name.startswith(("SHEAF", "AIRFLOW"))}
    env["AIRFLOW_HOME"] = str(site.root / "airflow")
    done = subprocess.run([sys.executable, "-c", PARSE, site.root / "dags"], env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def test_broken_files_are_named_and_the_other_dags_stand(parsed):
    pulling = {"harvest_repo", "harvest_知网", "reconcile_repo", "reconcile_知网"}
    assert set(parsed["dags"]) == pulling | {"consolidate", "authority", "alerts"}
    assert list(parsed["errors"]) == ["check_sources.py"]
    assert "include/sources/typo.yaml: unknown key 'ulr'" in parsed["errors"]["check_sources.py"]
    assert "include/sources/late.yaml: 'schedule'" in parsed["errors"]["check_sources.py"]


def test_consolidate_has_four_groups_mapped_over_partitions(parsed):
    dag = parsed["dags"]["consolidate"]
    assert dag["groups"] == ["clean", "quality", "dedup", "fuse", "complete", "alert"]
    assert dag["mapped"] == ["clean.read", "quality.check", "dedup.block", "dedup.match", "fuse.fuse", "fuse.index"]


def test_every_task_is_described_and_timed_and_turns_its_run_red_if_it_fails(parsed):
    assert {name: dag["careless"] for name, dag in parsed["dags"].items() if dag["careless"]} == {}


def test_a_scheduled_harvest_has_real_intervals_to_backfill(parsed):
    assert parsed["dags"]["harvest_repo"]["timetable"] == "CronDataIntervalTimetable"


def test_only_a_scheduled_source_is_reconciled_on_a_schedule(parsed):
    timetables = [parsed["dags"][f"reconcile_{name}"]["timetable"] for name in ("repo", "知网")]
    assert timetables == ["CronTriggerTimetable", "NullTimetable"]


def test_parsing_touches_no_warehouse_and_imports_nothing_heavy(site, parsed):
    heavy = ("sheaf.warehouse", "sheaf.clean", "sheaf.match", "lxml", "rapidfuzz", "opencc", "ftfy", "zstandard")
    assert "sheaf.airflow.dags" in parsed["imported"]
    assert [name for name in parsed["imported"] if name.startswith(heavy)] == []
    assert not site.project.state_folder.exists()
