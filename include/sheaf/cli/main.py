"""Assembles the commands, and turns errors into one line and an exit status."""

import io
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from sheaf.cli import (
    alerting,
    aliases,
    authors,
    exports,
    files,
    matching,
    nightly,
    onboarding,
    probing,
    quality,
    ranking,
    reports,
    review,
    searching,
    setup,
    terminal,
    venues,
)
from sheaf.model.errors import explained
from sheaf.pipeline import workers

app = typer.Typer(
    help="Harvest bibliographic metadata into one deduplicated, traceable catalogue.",
    epilog="Exit status: 0 done; 1 something failed or was held, and the rest was done; 2 wrong usage or settings.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
for command in (
    *(setup.init, probing.probe, setup.demo, setup.up),
    *(nightly.run, nightly.harvest, nightly.reconcile, nightly.consolidate, nightly.reprocess, nightly.prune),
    *(searching.authority, searching.search),
    *(reports.status, alerting.alert, reports.show, exports.export, exports.serve, quality.profile),
    *(review.review, matching.explain, review.merge, review.split, review.override, review.decisions, review.undo),
    *(review.weights, matching.train, matching.evaluate),
    *(files.convert, files.dedupe, files.assess),
):
    app.command()(command)
app.add_typer(authors.app, name="authors")
app.add_typer(venues.app, name="venues")
app.add_typer(aliases.app, name="aliases")
app.add_typer(onboarding.fields, name="fields")
app.add_typer(ranking.sources, name="sources")
app.add_typer(quality.quarantine, name="quarantine")


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"sheaf {version('sheaf-etl')}")
        raise typer.Exit


@app.callback()
def options(
    context: typer.Context,
    project: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The project. Default: $SHEAF_PROJECT, else the current folder.")
    ] = None,
    debug: Annotated[bool, typer.Option("--debug", help="Show tracebacks, retries and timings.")] = False,
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    context.obj = project
    terminal.start_logging(debug)


def _global_options_first(arguments: list[str]) -> list[str]:
    """Lets --project and --debug stand after the command too."""
    ours, rest, remaining = [], [], iter(arguments)
    for argument in remaining:
        if argument == "--":
            rest += [argument, *remaining]
        elif argument == "--debug" or argument.startswith("--project="):
            ours.append(argument)
        elif argument == "--project":
            if (folder := next(remaining, None)) is None:
                return [argument]
            ours += [argument, folder]
        else:
            rest.append(argument)
    return ours + rest


def main(arguments: list[str] | None = None) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # exports are UTF-8 in any locale
    try:
        with workers.allowed():
            app(_global_options_first(sys.argv[1:] if arguments is None else arguments), prog_name="sheaf")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except Exception as error:
        terminal.report(explained(error))
        sys.exit(terminal.exit_status([error]))
