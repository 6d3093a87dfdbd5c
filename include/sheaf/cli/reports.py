"""The commands that look into the warehouse."""

import io
import sys
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.listing import AsJson, print_json
from sheaf.cli.terminal import print_table, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted, printable

if TYPE_CHECKING:
    from sheaf.pipeline.status import Status

_GAPS_SHOWN = 5


def status(
    context: typer.Context,
    as_json: AsJson = False,
    prometheus: Annotated[bool, typer.Option("--prometheus", help="Print Prometheus's text format.")] = False,
) -> None:
    """Show the health of each source, worst first.

    Exits 1 if a source has failed, is held or is stale, or its file is broken.
    """
    from sheaf.pipeline import status
    from sheaf.publish import answers
    from sheaf.publish.prometheus import metrics

    if as_json and prometheus:
        raise SettingsError("--json and --prometheus exclude each other", "Give one of them.")
    found = status.status(project_of(context))
    if as_json:
        print_json([answers.status(found)])
    elif prometheus:
        print(metrics(found), end="")
    else:
        _print_status(found)
    if not found.is_healthy:
        raise typer.Exit(1)


def _print_status(found: "Status") -> None:
    rows, unused = [], [row.source for row in found.sources if row.health == "disabled" and not row.last_pull]
    for row in (row for row in found.sources if row.source not in unused):
        last = f"{row.last_pull.started_at:%Y-%m-%d %H:%M}" if row.last_pull else "never"
        held = row.quarantined + row.rejected_updates
        rows.append([row.source, row.health, last, row.live, held, row.deleted, row.unread_deliveries])
    print_table(["source", "health", "last pull (UTC)", "live", "in quarantine", "deleted", "unread"], rows)
    if unused:
        print(f"\nDisabled, and never pulled: {', '.join(unused)}.")
    doubts = f"; {counted(found.doubtful_pairs, 'doubtful pair')}" if found.doubtful_pairs else ""
    print(f"\n{counted(found.works, 'work')} from {counted(found.records, 'record')}{doubts}.")
    if found.waiting:
        print("Work is pending. If no consolidation is under way, run `sheaf consolidate`.")
    for row in found.sources:
        for problem in row.problems:
            print(f"{row.source}: {problem}")
        for warning in row.warnings:
            print(f"{row.source}: warning: {warning}")
        if (pull := row.last_reconciliation) and pull.findings and (gaps := pull.findings.gaps):
            shown = "; ".join(f"{gap.journal} {gap.missing}".strip() for gap in gaps[:_GAPS_SHOWN])
            print(f"{row.source}: {counted(len(gaps), 'gap')}: {printable(shown)}{'; …' * (len(gaps) > _GAPS_SHOWN)}")


def show(
    context: typer.Context,
    wanted: Annotated[str, typer.Argument(metavar="ID", help="A work's ID, a DOI, or a record as SOURCE:SOURCE_ID.")],
    delivery: Annotated[bool, typer.Option("--delivery", help="ID is a delivery's: print it as received.")] = False,
) -> None:
    """Show a work with its records, reasons and provenance.

    The ID of a merged work leads to the work that it became. A quarantined record is shown as it was delivered.
    """
    from sheaf.cli.dossier import print_dossier
    from sheaf.pipeline import catalogue

    if not delivery:
        print_dossier(catalogue.look_up(project_of(context), wanted))
    elif not wanted.isdecimal():
        raise SettingsError(f"{wanted!r} is not the ID of a delivery", "Give its number.")
    elif sys.stdout.isatty():  # a provider's bytes must not drive the terminal
        catalogue.write_delivery(project_of(context), int(wanted), body := io.BytesIO())
        print("\n".join(map(printable, body.getvalue().decode(errors="replace").splitlines())))
    else:
        catalogue.write_delivery(project_of(context), int(wanted), sys.stdout.buffer)
