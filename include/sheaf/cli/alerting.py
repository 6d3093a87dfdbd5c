"""Alerts without Airflow."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.terminal import exit_status, project_of, report
from sheaf.model.errors import SettingsError, SheafError, WarehouseError, explained

if TYPE_CHECKING:
    from sheaf.pipeline.project import Project


def alert(
    context: typer.Context,
    test: Annotated[bool, typer.Option("--test", help="Send a test message to every destination instead.")] = False,
) -> None:
    """Send the alerts and recoveries that are due.

    SHEAF_ALERTS holds the destinations, as Apprise URLs. Every run does this when it ends; a cron line of its own also
    notices when nothing runs.
    """
    from sheaf.pipeline import alerts, destinations

    project = project_of(context)
    if not destinations.configured():
        raise SettingsError(
            f"{destinations.VARIABLE} is not set",
            "Set it to Apprise URLs, such as mailtos://USER:PASSWORD@example.org?to=ops@example.org.",
        )
    errors = alerts.send_test(project, lambda where: print(f"Sent to {where}.")) if test else alerts.check(project)
    for error in errors:
        report(error)
    if errors:
        raise typer.Exit(exit_status(errors))


@contextmanager
def alerting(project: "Project", job: str = "") -> Iterator[None]:
    """Sends what is due, however the work inside ends. With a `job`, an error that stops it is an incident too."""
    try:
        yield
    except WarehouseError:  # and that is where alerts are noted
        raise
    except Exception as error:
        _check(project, job, None if isinstance(error, typer.Exit | BrokenPipeError) else explained(error))
        raise
    if not _check(project, job, None):
        raise typer.Exit(1)


def _check(project: "Project", job: str, error: SheafError | None) -> bool:
    from sheaf.pipeline import alerts

    unsent = alerts.check(project, alerts.Run(job, error) if job else None)
    for failure in unsent:
        report(failure)
    return not unsent
