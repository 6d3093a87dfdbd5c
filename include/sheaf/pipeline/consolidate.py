"""Runs the steps: all in turn for the command line, or one partition at a time for Airflow."""

import logging
import math
import time
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from sheaf.model.errors import SettingsError, SheafError, suggest
from sheaf.model.pull import Partition
from sheaf.pipeline import dedup, indexing, rederive, workers
from sheaf.pipeline.authority import grouping, identify, mentions, variants
from sheaf.pipeline.blocking import block
from sheaf.pipeline.check import check
from sheaf.pipeline.fuse import fuse
from sheaf.pipeline.project import Project
from sheaf.pipeline.queues import Count, drain, length
from sheaf.pipeline.read import read
from sheaf.pipeline.steps import AUTHORITY_STEPS, STEPS, Advance, Progress, Step, Tally, no_progress
from sheaf.warehouse import archive, arrivals, sources
from sheaf.warehouse.database import Warehouse

log = logging.getLogger(__name__)

# Steps of different kinds never overlap: the partitions of one share this lock, and everything else holds it alone.
LOCK = "consolidation"


class _Queued(NamedTuple):
    count: Count
    run: Callable[[Warehouse, Partition, Advance], Tally]
    worth_a_task: int = 250  # items; a task takes seconds to start


_QUEUED = {
    "read": _Queued(archive.count_unread, read, worth_a_task=1),
    "check": _Queued(arrivals.count, check),
    "sweep": _Queued(length("sweep"), rederive.sweep),
    "block": _Queued(length("block"), block, 5000),
    "match": _Queued(length("match"), partial(drain, "match", dedup.match)),
    "cluster": _Queued(length("cluster"), dedup.cluster),
    "fuse": _Queued(length("fuse"), partial(drain, "fuse", fuse)),
    "index": _Queued(length("index"), partial(drain, "index", indexing.index), 2000),
    "mentions": _Queued(length("mentions"), mentions.note),
    "venues": _Queued(length("venues"), grouping.group),
    "persons": _Queued(length("persons"), identify.identify),
    "variants": _Queued(length("variants"), variants.look_for),
}


def consolidate(project: Project, progress: Progress = no_progress) -> Tally:
    """Takes everything that is pending through all steps."""
    with project.warehouse() as warehouse, warehouse.lock(LOCK):
        return resume(project, warehouse, "settings", "index", progress)


def reprocess(project: Project, name: str | None = None, progress: Progress = no_progress) -> Tally:
    """Derives one source, or all, again from the archive, with no network."""
    with project.warehouse() as warehouse, warehouse.lock(LOCK):
        tally = rederive.apply_settings(project, warehouse, frozenset(harvested(project, warehouse, name)))
        tally.add(resume(project, warehouse, "settings", "index", progress))
        return tally


def harvested(project: Project, warehouse: Warehouse, name: str | None) -> list[str]:
    """The source of this name, or else all that the warehouse knows."""
    with warehouse.reading() as db:
        known = sorted(sources.treatments(db))
    if name and name not in known:
        remedy = suggest(name, known) if known and name not in project.source_names else "Harvest it first."
        raise SettingsError(f"the archive holds nothing from {name!r}", remedy)
    return [name] if name else known


def catch_up(project: Project, warehouse: Warehouse, name: str, progress: Progress) -> list[SheafError]:
    """Brings one source's mirror up to its archive, so that it can be compared. Returns what failed in that."""
    with warehouse.lock(LOCK):
        tally = rederive.apply_settings(project, warehouse)
        tally.add(read(warehouse, Partition(), progress("read", None), name))
        for step in STEPS:
            if step.group == "quality":
                tally.add(_run(project, warehouse, step, Partition(), progress))
    return [failure.error for failure in tally.failures if failure.source == name]


def control_authority(project: Project, progress: Progress = no_progress, last: str = "variants") -> Tally:
    """Brings persons and venues up to the works."""
    with project.warehouse() as warehouse, warehouse.lock(LOCK):
        return resume(project, warehouse, "fuse", last, progress)


def refresh_authority(project: Project, progress: Progress = no_progress) -> int:
    """The same before a look-up, unless that would mean waiting. Returns how many works it has not seen."""
    with project.warehouse() as warehouse:
        waiting = {step.name: _waiting(warehouse, step) for step in (STEPS[-1], *AUTHORITY_STEPS)}
        if warehouse.is_locked(LOCK):
            return waiting["index"] + waiting["mentions"]
    if any(waiting.values()):
        control_authority(project, progress)
    return 0


def resume(project: Project, warehouse: Warehouse, first: str, last: str, progress: Progress = no_progress) -> Tally:
    """Some steps alone, which is all that a decision needs. The caller holds the lock."""
    steps, tally = (*STEPS, *AUTHORITY_STEPS), Tally()
    names = [step.name for step in steps]
    for step in steps[names.index(first) : names.index(last) + 1]:
        tally.add(_run(project, warehouse, step, Partition(), progress))
    return tally


def plan(project: Project, step: Step) -> list[Partition]:
    """The partitions in which a parallel step should run: none if it has nothing to do."""
    with project.warehouse() as warehouse:
        waiting = _waiting(warehouse, step)
    total = min(workers.most_partitions(), math.ceil(waiting / _QUEUED[step.name].worth_a_task))
    return [Partition(number, total) for number in range(total)]


def run_step(project: Project, step: Step, partition: Partition) -> Tally:
    with (
        project.warehouse() as warehouse,
        warehouse.lock(LOCK, shared=step.parallel),
        warehouse.lock(f"partition {partition.number} of {step.name}"),
    ):
        return _run(project, warehouse, step, partition, no_progress)


@workers.collecting_seldom()
def _run(project: Project, warehouse: Warehouse, step: Step, partition: Partition, progress: Progress) -> Tally:
    if step.name == "settings":
        return rederive.apply_settings(project, warehouse)
    if not (waiting := _waiting(warehouse, step)):
        return Tally()
    began = time.monotonic()
    tally = _QUEUED[step.name].run(warehouse, partition, progress(step.name, waiting))
    log.debug("%s took %.1f s", step.name, time.monotonic() - began)
    return tally


def _waiting(warehouse: Warehouse, step: Step) -> int:
    with warehouse.reading() as db:
        return _QUEUED[step.name].count(db)
