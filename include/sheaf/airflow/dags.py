"""Builds the DAGs. Parsing reads the source files and nothing else; tasks import the pipeline when they run."""

import logging
import os
from datetime import timedelta
from itertools import groupby
from pathlib import Path
from typing import Any
from urllib.parse import quote

from airflow.sdk import (
    DAG,
    Asset,
    AssetAny,
    Connection,
    CronDataIntervalTimetable,
    Param,
    TaskGroup,
    get_current_context,
    task,
)
from airflow.sdk.exceptions import AirflowFailException, AirflowNotFoundException, AirflowSkipException

from sheaf.airflow.alerting import end_with_alert
from sheaf.airflow.common import DAG_OPTIONS, LONG_TIMEOUT, TASK_OPTIONS, final_if_futile
from sheaf.model.pull import Partition, Window, stamp_of
from sheaf.model.source import Source
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import STEPS, Step

log = logging.getLogger(__name__)


def project_of(dag_file: str) -> Project:
    return Project.find(Path(os.environ.get("SHEAF_PROJECT") or Path(dag_file).parents[1]))


def enabled_sources(project: Project) -> list[Source]:
    return [source for source in project.sources()[0] if source.enabled]


def require_sound_sources(project: Project) -> None:
    if broken := project.sources()[1]:
        raise ValueError("These sources have no DAG until they are mended:\n" + "\n".join(map(str, broken.values())))


def _deliveries(source: Source) -> Asset:
    return Asset(name=f"deliveries_{source.name}", uri=f"sheaf://deliveries/{quote(source.name)}")


def source_dags(project: Project, source: Source) -> list[DAG]:
    return [harvest_dag(project, source), reconcile_dag(project, source)]


def harvest_dag(project: Project, source: Source) -> DAG:
    @task(**_pull_options(source), doc_md="Archives what the provider has changed.")
    def pull() -> dict[str, int]:
        from sheaf.pipeline.harvest import harvest

        with final_if_futile():
            done = harvest(project, source.name, _window(get_current_context()), connections=_connection)
        return {"pull": done.id, "deliveries": done.deliveries}

    return _pulling_dag(
        f"harvest_{source.name}",
        *(project, source, pull),
        description=f"Harvests {source.name} by {source.protocol}.",
        # A plain cron string would give each backfill run an empty window.
        schedule=CronDataIntervalTimetable(source.schedule, timezone="UTC") if source.schedule else None,
        params={
            "from": Param(None, type=["null", "string"], description="Backfill from this date, as 2024-03-01."),
            "until": Param(None, type=["null", "string"], description="Backfill up to and including this date."),
        },
    )


def reconcile_dag(project: Project, source: Source) -> DAG:
    @task(**_pull_options(source), doc_md="Lists all IDs, fetches the missing and retires the vanished.")
    def reconcile() -> dict[str, int]:
        from sheaf.pipeline import reconcile

        context: Any = get_current_context()
        if context["dag_run"].run_type == "scheduled" and not reconcile.is_worth_reconciling(project, source.name):
            raise AirflowSkipException("The source is less than a day old.")
        with final_if_futile():
            done = reconcile.reconcile(
                project, source.name, confirm=context["params"]["confirm"], connections=_connection
            )
        for line in done.findings.lines if done.findings else ():
            log.info("%s", line)
        return {"pull": done.id, "deliveries": done.deliveries}

    return _pulling_dag(
        f"reconcile_{source.name}",
        *(project, source, reconcile),
        description=f"Compares all that {source.name} has with the mirror.",
        schedule=source.reconcile,
        params={"confirm": Param(False, type="boolean", description="Retire the records that the last run held.")},
    )


def _pull_options(source: Source) -> dict[str, Any]:
    return {
        # Backfills ignore `max_active_runs`; this keeps their tasks from filling the workers while they wait in line.
        "max_active_tis_per_dag": 1,
        "execution_timeout": timedelta(seconds=source.time_limit),
        "retries": TASK_OPTIONS["retries"] if source.retries else 0,
    }


def _pulling_dag(dag_id: str, project: Project, source: Source, pull: Any, **options: Any) -> DAG:
    @task(outlets=[_deliveries(source)], trigger_rule="all_done", doc_md="Wakes `consolidate` if anything came.")
    def announce() -> None:
        from sheaf.pipeline.harvest import has_news

        with final_if_futile():
            if not has_news(project, source.name):
                raise AirflowSkipException("Nothing new.")

    tags = {"sheaf", dag_id.partition("_")[0]}
    with DAG(dag_id, tags=tags, default_args=TASK_OPTIONS, **options, **DAG_OPTIONS) as dag:
        pulled = pull()
        # `announce` also follows a failed pull, whose pages are kept, and so says nothing of how that ended.
        end_with_alert(project, [pulled, pulled >> announce()])
    return dag


def _connection(conn_id: str) -> dict[str, Any] | None:
    try:
        found = Connection.get(conn_id)
    except AirflowNotFoundException:
        return None
    return {**found.extra_dejson, **{key: getattr(found, key) for key in ("host", "port", "login", "password")}}


def _window(context: Any) -> Window | None:
    run, params = context["dag_run"], context["params"]
    if asked := Window.parse(params.get("from"), params.get("until")):
        return asked
    if run.run_type == "backfill":
        return Window(stamp_of(run.data_interval_start), stamp_of(run.data_interval_end))
    return None


def consolidate_dag(project: Project, sources: list[Source]) -> DAG:
    with DAG(
        "consolidate",
        description="Cleans, checks, deduplicates and fuses whatever is pending.",
        # The events only wake it. Airflow can drop one, so the work itself is read from the warehouse.
        schedule=AssetAny(*map(_deliveries, sources)) if sources else None,
        tags={"sheaf"},
        # A step with no partitions is skipped, which must not skip those after it.
        default_args={**TASK_OPTIONS, "trigger_rule": "none_failed"},
        **DAG_OPTIONS,
    ) as dag:
        previous: Any = None
        reports = []
        for group, steps in groupby(STEPS, key=lambda step: step.group):
            with TaskGroup(group):
                for step in steps:
                    first, last = _step_tasks(project, step)
                    if previous is not None:
                        previous >> first
                    if step.name in ("read", "check"):
                        reports.append(_report(project)(last))
                    previous = last
        end_with_alert(project, [*reports, previous], is_job=True)
    return dag


def _step_tasks(project: Project, step: Step) -> tuple[Any, Any]:
    @task(task_id=f"plan_{step.name}", doc_md="Divides the pending work into partitions.")
    def plan() -> list[list[int]]:
        from sheaf.pipeline import consolidate

        with final_if_futile():
            return [list(partition) for partition in consolidate.plan(project, step)]

    @task(task_id=step.name, execution_timeout=LONG_TIMEOUT, doc_md=step.summary)
    def run(partition: list[int]) -> dict[str, Any]:
        from sheaf.pipeline import consolidate

        with final_if_futile():
            tally = consolidate.run_step(project, step, Partition(*partition))
        for failure in tally.failures:
            log.error("%s", failure)
        return {**tally.counts, "failed_pulls": sorted({failure.pull_id for failure in tally.failures})}

    if not step.parallel:
        whole = run(list(Partition()))
        return whole, whole
    partitions = plan()
    return partitions, run.expand(partition=partitions)


def _report(project: Project) -> Any:
    """Beside the chain: it turns the run red while the other deliveries go on."""

    @task(trigger_rule="all_success", doc_md="Fails on an unreadable delivery, a fruitless pull or a held batch.")
    def report(results: list[dict[str, Any]]) -> None:
        from sheaf.pipeline.status import problems

        if failed := {pull_id for result in results for pull_id in result["failed_pulls"]}:
            raise AirflowFailException("\n".join(problems(project, failed)))

    return report
