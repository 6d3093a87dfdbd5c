"""The commands for the quarantine, and a source's quality report."""

from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from sheaf.cli.listing import AsJson, Limit, close_list, limit_of, print_json
from sheaf.cli.nightly import SourceName
from sheaf.cli.signing import By, Note, signature
from sheaf.cli.terminal import finish, print_table, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted, one_line, percent, printable

quarantine = typer.Typer(help="Look into rejected records and held batches.")

AnySource = Annotated[str | None, typer.Argument(help="Default: all sources.")]
RuleName = Annotated[str | None, typer.Option("--rule", metavar="RULE", help="Only what this rule keeps back.")]
PullId = Annotated[int | None, typer.Option("--pull", min=1, metavar="N", help="Default: all that are held.")]
_NEXT = "next, `sheaf consolidate`"
_WIDEST = 60


@quarantine.callback(invoke_without_command=True)
def overview(context: typer.Context) -> None:
    if context.invoked_subcommand is None:
        from sheaf.pipeline.quarantine import Selection, summary

        if rows := summary(project_of(context), Selection()):
            print_table(["source", "rule", "records"], rows)
        else:
            print("The quarantine is empty.")


@quarantine.command("list")
def list_records(
    context: typer.Context,
    source: AnySource = None,
    rule: RuleName = None,
    limit: Limit = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a line of JSON for each, with its text.")] = False,
) -> None:
    """List the records in quarantine, with their reasons."""
    from sheaf.pipeline.quarantine import Selection, listings, summary
    from sheaf.publish import answers

    project, selection = project_of(context), Selection(source, rule=rule)
    total = sum(n for *_, n in summary(project, selection))
    found = islice(listings(project, selection), limit_of(limit, as_json))
    held = ((key, state.rejection) for key, state, _ in found if state.rejection)
    if as_json:
        print_json(answers.quarantined(key, its) for key, its in held)
        return
    rows = [
        [str(key), its.rule, its.reason, one_line(its.record.title if its.record else "")[:_WIDEST]]
        for key, its in held
    ]
    if rows:
        print_table(["record", "rule", "reason", "title"], rows)
    close_list(len(rows), total, "Nothing like that is in quarantine.", as_json)


@quarantine.command()
def explain(context: typer.Context, record: Annotated[str, typer.Argument(metavar="SOURCE:ID")]) -> None:
    """Show a record as it was delivered, and all that the rules find in it."""
    from sheaf.cli.dossier import print_dossier
    from sheaf.model.record import RecordKey
    from sheaf.pipeline import catalogue, quarantine

    project, (source, _, id_) = project_of(context), record.partition(":")
    faults = quarantine.explain(project, key := RecordKey(source, id_))
    dossier = catalogue.look_up(project, record)
    print_dossier(
        replace(
            dossier, work=None, matches=[], decisions=[], records=[each for each in dossier.records if each.key == key]
        )
    )
    print()
    rows = ([rule, "rejects" if fault.rejects else "warns", printable(fault.reason)] for rule, fault in faults)
    print_table(["rule", "action", "reason"], rows)


@quarantine.command()
def release(
    context: typer.Context,
    records: Annotated[list[str], typer.Argument(metavar="SOURCE[:ID]...", help="A whole source needs --rule.")],
    rule: RuleName = None,
    note: Note = "",
    by: By = None,
) -> None:
    """Let records go live despite the rules.

    It holds for this version of each, also after reprocessing.
    """
    from sheaf.pipeline import quarantine

    chosen = [quarantine.Selection(name.partition(":")[0], name.partition(":")[2] or None, rule) for name in records]
    if not rule and (whole := next((each for each in chosen if each.source_id is None), None)):
        raise SettingsError(f"{whole.source} is a whole source", "Name records as SOURCE:ID, or add --rule.")
    released, failures = 0, []
    for name, selection in zip(records, chosen, strict=True):
        counts = quarantine.release(project_of(context), selection, *signature(by, note))
        released += counts["released"]
        if unreadable := counts["unreadable"]:
            failures.append(f"{name}: {counted(unreadable, 'record')} cannot be read at all. Have it sent again.")
        elif not counts["released"]:
            failures.append(f"{name}: nothing like that is in quarantine. See `sheaf quarantine list`.")
    if released:
        print(f"{counted(released, 'record')} released; {_NEXT}.")
    finish(failures)


@quarantine.command()
def approve(
    context: typer.Context,
    records: Annotated[list[str], typer.Argument(metavar="SOURCE[:ID]...")],
    note: Note = "",
    by: By = None,
) -> None:
    """Let records go live that wait for review, and have no other fault."""
    release(context, records, "review", note, by)


@quarantine.command()
def accept(context: typer.Context, source: SourceName, pull: PullId = None, by: By = None) -> None:
    """Let a held batch through the usual checks, and take it as the source's new normal."""
    from sheaf.pipeline.quarantine import decide_batches

    for batch in decide_batches(project_of(context), source, pull, signature(by).actor, accept=True):
        print(f"{source}: pull {batch.pull_id} accepted; {_NEXT}.")


@quarantine.command()
def dismiss(context: typer.Context, source: SourceName, pull: PullId = None, by: By = None) -> None:
    """Leave a held batch in quarantine, and end the alarm."""
    from sheaf.pipeline.quarantine import decide_batches

    for batch in decide_batches(project_of(context), source, pull, signature(by).actor, accept=False):
        print(f"{source}: pull {batch.pull_id} dismissed; its records stay in quarantine.")


def profile(
    context: typer.Context,
    source: SourceName,
    as_json: AsJson = False,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.html", dir_okay=False, help="Write a page for the provider.")
    ] = None,
) -> None:
    """Report how complete and how valid each field of a source is."""
    from sheaf.pipeline.report import report
    from sheaf.publish import answers, output
    from sheaf.publish.report import write_page

    found = report(project_of(context), source)
    if out:
        with output.opened(out) as file:
            write_page(found, file)
    if as_json:
        print_json([answers.profile(found)])
    elif not out:
        print(f"{source}: {counted(found.live, 'live record')}.\n")
        rows = (
            [f.field, f.filled, percent(f.completeness, 1), f.invalid, percent(f.validity, 1)] for f in found.fields
        )
        print_table(["field", "filled", "complete", "not valid", "valid"], rows)
        for heading, defects in (("rejected", found.rejections), ("warning", found.warnings)):
            if defects:
                print()
                rows = ([printable(each.what), each.records, each.examples[0][0]] for each in defects)
                print_table([heading, "records", "such as"], rows)
