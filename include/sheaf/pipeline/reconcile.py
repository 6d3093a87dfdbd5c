"""Compares all of a provider's IDs with the mirror, and makes good what nightly pulls cannot see."""

import json
import math
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import islice

from sheaf.harvest.secrets import Connections, connection_from_environment
from sheaf.model.filenames import matches
from sheaf.model.pull import Pull
from sheaf.model.roll import Findings, Listed, Roll
from sheaf.pipeline import snapshots
from sheaf.pipeline.consolidate import catch_up
from sheaf.pipeline.project import Project
from sheaf.pipeline.pulling import Pulling, pulling
from sheaf.pipeline.retire import retire_vanished
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.pipeline.workers import batched
from sheaf.quality.gaps import find_gaps
from sheaf.warehouse import holdings, pulls
from sheaf.warehouse.holdings import Holding

_LEAST_SLICE = 10
_ROTATION = "/rotation"  # the note of where the last slice ended


def reconcile(
    project: Project,
    name: str,
    *,
    confirm: bool = False,
    progress: Progress = no_progress,
    connections: Connections = connection_from_environment,
) -> Pull:
    """Raises unless it is complete and nothing is held. `confirm` lets the drop that was last held go through."""
    with pulling(project, name, "reconciliation", None, progress, connections) as run:
        run.findings = Findings()
        unreadable = catch_up(project, run.warehouse, name, progress)
        run.archive(run.provider.survey(), "list")
        if run.job.source.snapshot:
            snapshots.retire_the_rest(run, confirm=confirm)
        elif run.provider.lists_ids:
            _compare(run, run.findings, confirm)
        run.job.failures += unreadable + catch_up(project, run.warehouse, name, progress)
        with run.warehouse.reading() as db:
            run.findings.gaps = find_gaps(holdings.placings(db, name))
    return run.outcome


def is_worth_reconciling(project: Project, name: str) -> bool:
    """Not on the source's first day, when a harvest has just listed everything or is about to."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        first = pulls.first_started(db, name)
    return bool(first and first < datetime.now(UTC) - timedelta(days=1))


def _compare(run: Pulling, findings: Findings, confirm: bool) -> None:
    job = run.job
    findings.listed = len(job.roll)
    wanted = _differing(run, findings)
    refetch, reached = _next_slice(run, wanted)
    findings.refetched = len(refetch)
    # Apart, because a slice is one run of dates, which a single list may bring.
    for roll in filter(len, (wanted, refetch)):
        run.archive(run.provider.fetch(roll), "fetch")
    job.memory.remember({_ROTATION: json.dumps(reached)})
    retire_vanished(run, findings, confirm=confirm, suspicion=run.provider.suspicion)


def _differing(run: Pulling, findings: Findings) -> Roll:
    wanted = run.job.memory.new_roll()
    advance = run.progress(f"compare {run.name}", findings.listed)
    for page in run.job.roll.pages():
        with run.warehouse.reading() as db:
            held = holdings.among(db, run.name, [listed.id for listed in page])
        differing = [listed for listed in page if _differs(listed, held.get(listed.id)) and _may_ask(run, listed)]
        missing = sum(listed.id not in held or held[listed.id].deleted for listed in differing)
        findings.missing += missing
        findings.stale += len(differing) - missing
        wanted.enter(_outranking(listed, held.get(listed.id)) for listed in differing)
        advance(len(page))
    return wanted


def _differs(listed: Listed, held: Holding | None) -> bool:
    if not held or held.deleted:
        return listed.stamp is not None
    return listed.tombstone is not None or listed.latest > held.stamp


def _outranking(listed: Listed, held: Holding | None) -> Listed:
    """A record that is deleted or restored under an old date must still outrank what we hold."""
    is_flipped = held and (held.deleted or listed.tombstone is not None)
    return listed._replace(tombstone=held.stamp) if held and is_flipped and held.stamp > listed.latest else listed


def _may_ask(run: Pulling, listed: Listed) -> bool:
    return not run.job.source.exclude or not matches(listed.id, run.job.source.exclude)


def _next_slice(run: Pulling, wanted: Roll) -> tuple[Roll, tuple[str, str]]:
    """The next share of the listed records by age, going round; and the stamp and ID at which it ends."""
    job, chosen = run.job, run.job.memory.new_roll()
    stamp, id_ = json.loads(job.note(_ROTATION) or '["", ""]')
    share, reached = job.source.refetch, (stamp, id_)
    size = min(len(job.roll), max(_LEAST_SLICE, math.ceil(share * len(job.roll)))) if share else 0

    def going_round() -> Iterator[Listed]:
        yield from job.roll.by_age((stamp, id_))
        yield from job.roll.by_age(("", ""))

    for batch in batched(islice(going_round(), size), 5000):
        fetched = wanted.look_up([listed.id for listed in batch])
        chosen.enter(listed for listed in batch if listed.id not in fetched and _may_ask(run, listed))
        reached = (batch[-1].stamp or "", batch[-1].id)
    return chosen, reached
