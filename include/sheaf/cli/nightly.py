"""The commands that do the work of a night."""

from collections import Counter, defaultdict
from collections.abc import Collection
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.alerting import alerting
from sheaf.cli.terminal import exit_status, finish, log, print_table, progress_bars, project_of, report
from sheaf.model.errors import SheafError, WarehouseError
from sheaf.model.pull import COUNTS, Window
from sheaf.model.wording import counted, printable

if TYPE_CHECKING:
    from sheaf.pipeline.project import Project
    from sheaf.pipeline.steps import Tally

SourceName = Annotated[str, typer.Argument(help="The name of a file in include/sources, without .yaml.")]


def run(
    context: typer.Context,
    sources: Annotated[list[str] | None, typer.Argument(help="Default: all that are enabled.")] = None,
) -> None:
    """Harvest, then consolidate, without Airflow.

    A source that fails is reported, and the others go on.
    """
    from sheaf.pipeline import consolidate

    project = project_of(context)
    with alerting(project, "consolidate"):
        pull_ids, errors = _harvest_all(project, sources or _enabled_or_broken(project))
        with progress_bars() as progress:
            tally = consolidate.consolidate(project, progress)
        _summarise(project, tally, pull_ids)
        for failure in tally.failures:
            report(str(failure))
        if errors or tally.failures:
            raise typer.Exit(exit_status(errors))


def _enabled_or_broken(project: "Project") -> list[str]:
    sound, broken = project.sources()
    names = sorted([*(source.name for source in sound if source.enabled), *broken])
    if not names:
        log.warning("No source is enabled. Add a YAML file to %s.", project.sources_folder)
    return names


def _harvest_all(project: "Project", names: list[str]) -> tuple[list[int], list[SheafError]]:
    from sheaf.pipeline import harvest

    pull_ids, errors = [], []
    with progress_bars() as progress:
        for name in dict.fromkeys(names):
            try:
                pull_ids.append(harvest.harvest(project, name, progress=progress).id)
            except WarehouseError:
                raise
            except SheafError as error:
                report(error)
                errors.append(error)
    return pull_ids, errors


def harvest(
    context: typer.Context,
    source: SourceName,
    start: Annotated[str | None, typer.Option("--from", metavar="DATE", help="Backfill from this date.")] = None,
    end: Annotated[str | None, typer.Option("--until", metavar="DATE", help="Backfill to this date, included.")] = None,
) -> None:
    """Fetch a source's changes into the archive.

    With --from or --until (2024-03-31 or 2024-03-31T18:00:00Z) it fetches that window and leaves the cursor alone.
    """
    from sheaf.pipeline import harvest

    with alerting(project := project_of(context)):
        with progress_bars() as progress:
            pull = harvest.harvest(project, source, Window.parse(start, end), progress)
        news = f"{counted(pull.deliveries, 'delivery', 'deliveries')} archived; next, `sheaf consolidate`"
        print(f"{source}: {news if pull.deliveries else 'nothing new'}.")


def reconcile(
    context: typer.Context,
    source: SourceName,
    confirm: Annotated[bool, typer.Option("--confirm", help="Retire the records that the last run held.")] = False,
) -> None:
    """Compare all that a provider has with the mirror.

    Fetches the missing and the stale, retires the vanished, refetches a rotating slice, and reports gaps in volumes
    and issues. A large drop is held, with exit status 1, until it is confirmed.
    """
    from sheaf.pipeline import reconcile

    with alerting(project := project_of(context)):
        with progress_bars() as progress:
            pull = reconcile.reconcile(project, source, confirm=confirm, progress=progress)
        for line in pull.findings.lines if pull.findings else ():
            print(f"{source}: {printable(line)}.")
        if pull.stored or pull.deleted:
            print("The mirror has changed; next, `sheaf consolidate`.")


def consolidate(context: typer.Context) -> None:
    """Clean, check, deduplicate and fuse whatever is pending."""
    from sheaf.pipeline import consolidate

    project = project_of(context)
    with alerting(project, "consolidate"):
        with progress_bars() as progress:
            tally = consolidate.consolidate(project, progress)
        _summarise(project, tally)
        finish(tally.failures)


def reprocess(
    context: typer.Context, source: Annotated[str | None, typer.Argument(help="Default: all sources.")] = None
) -> None:
    """Derive records and works again from the archive.

    Needs no network and keeps work IDs. Use it after an upgrade that reads, cleans or matches better.
    """
    from sheaf.pipeline import consolidate

    project = project_of(context)
    with alerting(project):
        with progress_bars() as progress:
            tally = consolidate.reprocess(project, source, progress)
        _summarise(project, tally)
        finish(tally.failures)


def prune(
    context: typer.Context,
    source: Annotated[str | None, typer.Argument(help="Default: all sources.")] = None,
    days: Annotated[int, typer.Option("--older-than", min=0, max=36_500, metavar="DAYS", help="Keep newer ones.")] = 30,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
) -> None:
    """Drop old deliveries that no record needs.

    What holds a record's newest version or its deletion stays, and so does what could not be read.
    """
    from sheaf.pipeline import prune

    dropped = prune.prune(project_of(context), source, days, dry_run=dry_run)
    for name, counts in sorted(dropped.items()):
        what = f"{counted(counts['deliveries'], 'delivery', 'deliveries')} ({counts['bytes'] / 1e6:,.1f} MB)"
        print(f"{name}: {what} {'would be dropped' if dry_run else 'dropped'}.")
    if not dropped:
        print(f"Nothing older than {counted(days, 'day')} can be dropped.")


def _summarise(project: "Project", tally: "Tally", pull_ids: Collection[int] = ()) -> None:
    from sheaf.pipeline.status import pulls_by_id

    by_source: dict[str, Counter[str]] = defaultdict(Counter)
    for pull in pulls_by_id(project, tally.pull_ids.union(pull_ids)):
        by_source[pull.source].update({count: getattr(pull, count) for count in COUNTS})
    if by_source:
        rows = ([name, *(counts[count] for count in COUNTS)] for name, counts in sorted(by_source.items()))
        print_table(["source", *COUNTS], rows)
    changes = [
        f"{tally.counts[kind]:,} {kind}" for kind in ("new", "changed", "merged", "withdrawn") if tally.counts[kind]
    ]
    print(f"Works: {', '.join(changes) or 'no change'}.")
