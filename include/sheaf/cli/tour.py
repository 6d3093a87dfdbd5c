"""What `sheaf demo` does and prints."""

import os
import shlex
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from sheaf.airflow import stack
from sheaf.airflow.api import Api
from sheaf.cli.dossier import print_work
from sheaf.cli.setup import stay_up
from sheaf.cli.terminal import log, print_table, progress_bars
from sheaf.demo import history, mishaps, outcome, world
from sheaf.model.errors import SheafError
from sheaf.model.wording import counted
from sheaf.pipeline.consolidate import consolidate, control_authority
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.project import Project

NIGHTS = ("the first load", "new, corrected, broken and deleted records")


def tour(folder: Path | None, *, size: int, seed: int, airflow: bool, stay: bool) -> None:
    if airflow:
        stack.require_airflow()
    print("All data in this demo is made up: the titles, the people, the journals and the providers.", flush=True)
    with ExitStack() as cleanup:
        providers = cleanup.enter_context(world.running(world.new_project(folder), size=size, seed=seed))
        project, names = providers.project, providers.project.source_names
        night: Callable[[], None] = partial(_night_in_process, project, names)
        if airflow:
            log.info("Starting Airflow; this takes up to a minute.")
            # Settings meant for the user's own Airflow or alerts must not send the demo there.
            ours = {
                name: value for name, value in os.environ.items() if not name.startswith(("AIRFLOW", "SHEAF_ALERTS"))
            }
            running = cleanup.enter_context(stack.running(project, stack.free_port(), ours))
            night = partial(_night_in_airflow, api := cleanup.enter_context(Api(running)), names)
        for number, news in enumerate(NIGHTS, 1):
            log.info("Night %d: %s.", number, news)
            providers.publish(number)
            night()
        control_authority(project)
        history.record_changes(project)
        _print_outcome(outcome.measure(providers), project)
        if stay:
            log.info("Night 3, for the console: a provider is down, one loses records, and one sends a bad file.")
            _bad_night_in_airflow(api, providers)
            stay_up(running)


def _night_in_process(project: Project, names: list[str]) -> None:
    with progress_bars() as progress:
        for name in names:
            harvest(project, name, progress=progress)
        for failure in consolidate(project, progress).failures:
            raise failure.error.at(failure.source)


def _night_in_airflow(api: Api, names: list[str]) -> None:
    for run in api.night(names):
        log.info("  %s: %s", run["dag_id"], run["state"])
        if run["state"] != "success":
            raise SheafError(f"the DAG {run['dag_id']} failed", f"See the logs in {api.stack.logs}.")


def _bad_night_in_airflow(api: Api, providers: world.World) -> None:
    with mishaps.bad_night(providers):
        api.await_run(api.trigger(f"reconcile_{mishaps.FORGETFUL}"))
        api.night([mishaps.DOWN, mishaps.GARBLED])


def _print_outcome(result: outcome.Outcome, project: Project) -> None:
    print()
    print_table(["source", "sends", "received", "quarantined", "deleted", "live"], result.sources)
    print()
    figures = result.figures
    totals = {
        "works": figures.works,
        "duplicates fused": figures.records - figures.works,
        "duplicates missed": result.missed,
        "false merges": result.false_merges,
        "fields gained": figures.fields_gained,
    }
    print_table(list(totals), [list(totals.values())])
    improved = counted(figures.improved, "work")
    print(f"\nFields gained: those that a work has and its fullest record lacks, in {improved}.\n")
    print_work(result.example)
    print(f"\nLook further with: sheaf --project {shlex.quote(str(project.root))} show {result.example.id}", flush=True)
