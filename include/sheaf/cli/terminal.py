"""Results go to standard output; progress, warnings and errors to standard error."""

import logging
import signal
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import typer

from sheaf.model.errors import SettingsError, SheafError

if TYPE_CHECKING:
    from sheaf.pipeline.project import Project
    from sheaf.pipeline.steps import Advance, Progress

log = logging.getLogger("sheaf")
_WIDTH_OF_A_PIPE = 200


class _Stderr(logging.Handler):
    """Looks the stream up each time, since progress bars replace it to keep lines above themselves."""

    def emit(self, record: logging.LogRecord) -> None:
        print(self.format(record), file=sys.stderr)


def start_logging(debug: bool) -> None:
    log.handlers = [_Stderr()]
    log.setLevel(logging.DEBUG if debug else logging.INFO)
    # A failed source is one line, without the retries that led to it.
    log.getChild("harvest").setLevel(logging.DEBUG if debug else logging.WARNING)


def project_of(context: typer.Context) -> "Project":
    from sheaf.pipeline.project import Project

    return Project.find(context.obj)


def report(error: SheafError | str) -> None:
    cause = error if isinstance(error, SheafError) and log.isEnabledFor(logging.DEBUG) else None
    log.error("error: %s", error, exc_info=cause)


def finish(failures: Sequence[object]) -> None:
    """Reports what failed while the rest was done."""
    for failure in failures:
        report(str(failure))
    if failures:
        raise typer.Exit(1)


def exit_status(errors: Iterable[object]) -> int:
    return 2 if any(isinstance(error, SettingsError) for error in errors) else 1


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Cells are printed as text, never read as Rich's markup."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    rows = list(rows)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, header in enumerate(headers):
        numeric = any(isinstance(row[index], int) for row in rows)
        table.add_column(header, justify="right" if numeric else "left", overflow="fold", no_wrap=index == 0)
    for row in rows:
        table.add_row(*(Text(f"{cell:,}" if isinstance(cell, int) else str(cell)) for cell in row))
    console = Console(width=None if sys.stdout.isatty() else _WIDTH_OF_A_PIPE)
    with console.capture() as capture:
        console.print(table)
    print("\n".join(line.rstrip() for line in capture.get().splitlines()))


@contextmanager
def progress_bars() -> Iterator["Progress"]:
    """One bar at a time, on a terminal only."""
    from sheaf.pipeline.steps import no_progress

    if not sys.stderr.isatty():
        yield no_progress
        return
    from rich import progress
    from rich.console import Console

    label = progress.TextColumn("{task.description}", markup=False)
    columns = (label, progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeElapsedColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:

        def begin(description: str, total: int | None) -> "Advance":
            for finished in bars.task_ids:
                bars.remove_task(finished)
            bar = bars.add_task(description, total=total)
            return lambda done: bars.advance(bar, done)

        yield begin


@contextmanager
def stoppable() -> Iterator[None]:
    """Treats a kill or a closed terminal as Ctrl-C, so that child processes are not left behind."""
    # Under nohup a closed terminal is meant to be ignored.
    hangup = [] if signal.getsignal(signal.SIGHUP) is signal.SIG_IGN else [signal.SIGHUP]
    before = {
        kind: signal.signal(kind, signal.default_int_handler) for kind in (signal.SIGINT, signal.SIGTERM, *hangup)
    }
    try:
        yield
    finally:
        for kind, handler in before.items():
            signal.signal(kind, handler)
