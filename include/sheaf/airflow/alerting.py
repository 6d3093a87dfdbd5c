"""Alerts under Airflow: a task at the end of each run, and a DAG for when nothing runs."""

import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from airflow.providers.standard.operators.empty import EmptyOperator
from airflow.sdk import DAG, conf, get_current_context, task
from airflow.sdk.exceptions import AirflowFailException, AirflowSkipException

from sheaf.airflow.common import DAG_OPTIONS, TASK_OPTIONS, final_if_futile
from sheaf.model.errors import SheafError
from sheaf.pipeline import destinations
from sheaf.pipeline.project import Project

if TYPE_CHECKING:
    from sheaf.model.health import Kind
    from sheaf.pipeline.alerts import Run

log = logging.getLogger(__name__)

_PULLING_TASKS = {
    "failed pull": ("harvest", "pull"),
    "failed backfill": ("harvest", "pull"),
    "failed reconciliation": ("reconcile", "reconcile"),
}


def alerts_dag(project: Project) -> DAG:
    @task(doc_md="Sends the alerts and recoveries that are due, and fails if one cannot be sent.")
    def alert() -> None:
        if unsent := _check(project, is_job=False):
            raise AirflowFailException("\n".join(map(str, unsent)))

    with DAG(
        "alerts",
        description="Notices stale sources, and sends the alerts that no other run has.",
        schedule="*/15 * * * *",
        tags={"sheaf"},
        default_args=TASK_OPTIONS,
        **DAG_OPTIONS,
    ) as dag:
        alert()
    return dag


def end_with_alert(project: Project, last: Sequence[Any], *, is_job: bool = False) -> None:
    """Ends a DAG after these tasks. In a job, which belongs to no source, a task that fails is itself an incident."""

    @task(trigger_rule="all_done", doc_md="Sends the alerts and recoveries that are due.")
    def alert() -> None:
        # This run has done its work. It is the `alerts` DAG that tries again, and turns red.
        for error in _check(project, is_job=is_job):
            log.error("%s", error)

    # Airflow colours a run by its leaves. Were `alert` the only one, a failed run would be green.
    complete = EmptyOperator(task_id="complete", trigger_rule="none_failed", doc_md="Keeps a failed run red.")
    for leaf in (alert(), complete):
        leaf.set_upstream(last)


def _check(project: Project, *, is_job: bool) -> list[SheafError]:
    if not destinations.configured():
        raise AirflowSkipException(f"{destinations.VARIABLE} is not set.")
    from sheaf.pipeline import alerts

    url = conf.get("api", "base_url", fallback="") or f"http://localhost:{conf.get('api', 'port', fallback='8080')}"
    with final_if_futile():
        return alerts.check(project, _this_run() if is_job else None, url, _is_retrying)


def _this_run() -> "Run":
    from sheaf.pipeline.alerts import Run

    this: Any = get_current_context()["ti"]
    states = this.get_task_states(this.dag_id, run_ids=[this.run_id])[this.run_id]
    # A report fails for a source's problem, which has an alert of its own.
    failed = sorted(name for name, state in states.items() if state == "failed" and not name.endswith(".report"))
    remedy = "Read the task's log, mend the cause, and trigger the DAG again; nothing is lost."
    return Run(this.dag_id, SheafError(f"{', '.join(failed)} failed in {this.run_id}", remedy) if failed else None)


def _is_retrying(source: str, kind: "Kind") -> bool:
    if kind not in _PULLING_TASKS:
        return False
    dag, task_id = _PULLING_TASKS[kind]
    this: Any = get_current_context()["ti"]
    unfinished = ["up_for_retry", "scheduled", "queued", "running"]
    return bool(this.get_ti_count(f"{dag}_{source}", task_ids=[task_id], states=unfinished))
