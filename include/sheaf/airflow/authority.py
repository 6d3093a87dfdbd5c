"""The DAG that keeps persons and venues up to the works."""

from typing import Any

from airflow.sdk import DAG, chain, task

from sheaf.airflow.alerting import end_with_alert
from sheaf.airflow.common import DAG_OPTIONS, LONG_TIMEOUT, TASK_OPTIONS, final_if_futile
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import AUTHORITY_STEPS, Step


def authority_dag(project: Project, schedule: str | None) -> DAG:
    with DAG(
        "authority",
        description="Sorts the authors and venues of changed works into persons and venues.",
        schedule=schedule,
        tags={"sheaf"},
        default_args=TASK_OPTIONS,
        **DAG_OPTIONS,
    ) as dag:
        chain(*(tasks := [_step_task(project, step) for step in AUTHORITY_STEPS]))
        end_with_alert(project, tasks[-1:], is_job=True)
    return dag


def _step_task(project: Project, step: Step) -> Any:
    @task(task_id=step.name, execution_timeout=LONG_TIMEOUT, doc_md=step.summary)
    def run() -> dict[str, int]:
        from sheaf.pipeline.consolidate import control_authority

        # With the steps before it, for whatever a consolidation has changed since the last task.
        with final_if_futile():
            return dict(control_authority(project, last=step.name).counts)

    return run()
