"""The commands that get a user started."""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.terminal import log, project_of, stoppable

if TYPE_CHECKING:
    from sheaf.airflow.stack import Stack


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help="New or existing.")]) -> None:
    """Make a project with its DAGs and example sources.

    Files that are there already are left as they are.
    """
    from sheaf.pipeline.scaffold import scaffold

    for path in scaffold(folder):
        print(f"wrote {path}")
    print(f"Describe a source in {folder / 'include' / 'sources'}, then run `sheaf run` or `sheaf up` in {folder}.")


def demo(
    airflow: Annotated[bool, typer.Option("--airflow", help="Run the DAGs in a live Airflow; takes minutes.")] = False,
    stay: Annotated[bool, typer.Option("--stay", help="As --airflow, with a bad night; then leave the UI up.")] = False,
    folder: Annotated[
        Path | None,
        typer.Option("--dir", metavar="DIR", help="Where to make its project. Default: a temporary folder."),
    ] = None,
    size: Annotated[int, typer.Option(min=50, help="The number of publications.")] = 1000,
    seed: Annotated[int, typer.Option(help="Another seed makes another catalogue.")] = 1,
) -> None:
    """Run two nights against made-up providers."""
    from sheaf.cli.tour import tour

    with stoppable():
        tour(folder, size=size, seed=seed, airflow=airflow or stay, stay=stay)


def up(
    context: typer.Context, port: Annotated[int, typer.Option(min=1, max=65535, help="The port of the UI.")] = 8080
) -> None:
    """Serve Airflow and the console on loopback, until Ctrl-C.

    Enabled sources are harvested on their schedules, the first time at once.
    """
    from sheaf.airflow import stack

    project = project_of(context)
    stack.require_airflow()
    for error in project.sources()[1].values():
        log.warning("warning: %s", error)
    if not (project.root / "plugins" / "sheaf_console.py").exists():
        log.warning("warning: the project lacks the console's plugin. `sheaf init %s` adds it.", project.root)
    with project.warehouse():  # a wrong address should show here, not in the first task
        log.info("Starting Airflow; this takes up to a minute.")
    with stoppable(), suppress(KeyboardInterrupt), stack.running(project, port, os.environ) as running:
        stay_up(running)
    log.info("Airflow has stopped.")


def stay_up(running: "Stack") -> None:
    from sheaf.airflow.stack import USER

    print(f"Airflow:  {running.url}\nUser:     {USER}\nPassword: {running.password}", flush=True)
    log.info("The console is under Sheaf in its menu: %s/plugin/sheaf", running.url)
    log.info("Logs are in %s. Ctrl-C stops it.", running.logs)
    with suppress(KeyboardInterrupt):
        running.wait()
    log.info("Stopping.")
