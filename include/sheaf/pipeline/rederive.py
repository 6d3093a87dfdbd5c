"""Deriving a source again from its archive: on request, or because its settings have changed."""

import logging
from dataclasses import replace

from sheaf.clean import wordlists
from sheaf.model.errors import SheafError
from sheaf.model.mirror import Mirrored
from sheaf.model.pull import Partition
from sheaf.model.source import Treatment
from sheaf.pipeline import mirroring, models
from sheaf.pipeline.check import check
from sheaf.pipeline.project import Project
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import Advance, Failure, Tally
from sheaf.warehouse import (
    archive,
    arrivals,
    holdings,
    membership,
    mirror,
    notes,
    pending,
    profiles,
    pulls,
    quarantined,
    rulings,
    sources,
)
from sheaf.warehouse.database import Connection, Warehouse

log = logging.getLogger(__name__)

_LISTS = "word lists"  # the note, of no source, on those that the records were cleaned by


def apply_settings(project: Project, warehouse: Warehouse, reprocess: frozenset[str] = frozenset()) -> Tally:
    """The `settings` step. A source whose file is broken or gone keeps the settings that it had."""
    with warehouse.reading() as db:
        stored = sources.treatments(db)
        lists = wordlists.digest()
        if has_other_lists := lists_have_changed(db):
            reprocess |= {name for name in stored if holdings.count(db, name)}
    models.adopt(warehouse, project)
    current = stored | {source.name: source.treatment for source in project.sources()[0]}
    changed = [name for name in stored if current[name] != stored[name] or name in reprocess]
    # What was read under the old settings must not land in the middle of the new reading.
    tally = check(warehouse, Partition(), lambda done: None) if changed else Tally()
    for name in changed:
        with warehouse.writing() as db:
            _requeue(db, name, stored[name], current[name], name in reprocess)
    if has_other_lists:
        with warehouse.writing() as db:
            notes.remember(db, "", {_LISTS: lists})
    return tally


def lists_have_changed(db: Connection) -> bool:
    return wordlists.digest() != notes.recall(db, "", [_LISTS]).get(_LISTS, "")


def _requeue(db: Connection, name: str, old: Treatment, new: Treatment, reprocess: bool) -> None:
    if new != old:
        log.info("%s: its settings have changed, so its records are looked at again", name)
        sources.set_treatment(db, name, new)
    if (new.trust, new.preferred_for) != (old.trust, old.preferred_for):
        pending.add_source(db, "fuse", name)
    if new.distinct != old.distinct:
        pending.add_source(db, "cluster", name)
    if reprocess or not new.reads_like(old):
        read_again(db, name)
        pending.add_source(db, "sweep", name)
        pending.add_source(db, "index", name)


def read_again(db: Connection, name: str, came_with: int | None = None) -> None:
    """The source's archive, or only what one pull brought."""
    pull_id = pulls.start(db, name, "reprocess", None, None)
    pulls.count(db, pull_id, {"deliveries": archive.mark_all_unread(db, name, pull_id, came_with)})
    pulls.complete(db, pull_id)
    profiles.forget_pulls(db, name, came_with)


def sweep(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    """The `sweep` step: a record that is still stale when the archive has been read has no sound version any more."""
    tally = Tally()
    with warehouse.reading() as db:
        if archive.is_reprocessing(db) or arrivals.count(db):
            return tally
    losing: set[str] = set()
    for ids in batches(warehouse, "sweep", partition, advance):
        with warehouse.writing() as db:
            before = mirror.by_id(db, ids)
            rulings.hand_on(db, membership.hand_on(db, ids))
            after = {key: _withdrawn(state) for key, state in before.items()}
            mirroring.save(db, mirroring.changes_between(before, after))
        tally.counts["swept"] += sum(state.status == "live" for state in before.values())
        losing.update(key.source for key, state in before.items() if state.record)
    for name in sorted(losing):
        with warehouse.writing() as db:
            tally.failures += _fail_if_emptied(db, name)
    return tally


def _fail_if_emptied(db: Connection, name: str) -> list[Failure]:
    """A typing slip in `mapping` or `checks` can reject a whole source, which must not pass for a success."""
    if profiles.of(db, name, [profiles.LIVE]).sound or not (examples := quarantined.first_reasons(db, name, 3)):
        return []
    error = SheafError(
        f"none of its records is live any more ({'; '.join(examples)})",
        f"See `sheaf quarantine list {name}`. Correcting the settings brings them back.",
    )
    pull = next(pull for pull in pulls.latest(db) if (pull.source, pull.kind) == (name, "reprocess"))
    pulls.fail(db, pull.id, str(error))
    return [Failure(name, pull.id, error)]


def _withdrawn(state: Mirrored) -> Mirrored:
    return replace(state, version=None, record=None, warnings=(), stale=False)
