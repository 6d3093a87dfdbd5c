"""What the commands on persons and venues have in common."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.terminal import log, print_table, progress_bars, project_of
from sheaf.model.wording import counted

if TYPE_CHECKING:
    from sheaf.model.authority import Amendment, Outcome
    from sheaf.pipeline.project import Project

On = Annotated[str, typer.Option("--on", metavar="DATE", help="When it happened: 2019 or 2019-03-01. Default: today.")]


def refreshed(context: typer.Context) -> "Project":
    """The project, with its persons and venues brought up to its works."""
    from sheaf.pipeline.consolidate import refresh_authority

    project = project_of(context)
    with progress_bars() as progress:
        if waiting := refresh_authority(project, progress):
            log.warning(
                "A consolidation is running, so %s not counted here yet.", counted(waiting, "work is", "works are")
            )
    return project


def print_outcome(outcome: "Outcome", noun: str) -> None:
    number, ids = outcome
    named = f"{noun}{'s' * (len(ids) > 1)} {', '.join(map(str, ids))}"
    print(f"Decision {number} is made; see {named}. To take it back: `sheaf undo {number}`.")


def print_changes(changes: Sequence["Amendment"]) -> None:
    if changes:
        print("\nChanges")
        rows = ([str(one.id), one.date, one.summary, one.actor, one.note] for one in changes)
        print_table(["decision", "date", "what", "who", "why"], rows)
