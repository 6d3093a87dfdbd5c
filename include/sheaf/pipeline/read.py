"""The `read` step: archived deliveries become cleaned arrivals."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from sheaf.model.errors import FormatError
from sheaf.model.profile import Profile
from sheaf.model.pull import Partition
from sheaf.model.source import Treatment
from sheaf.pipeline import parsing, workers
from sheaf.pipeline.parsing import Found
from sheaf.pipeline.screening import profile_of
from sheaf.pipeline.steps import BATCH, Advance, Failure, Tally
from sheaf.pipeline.versions import arrivals_of, identified
from sheaf.warehouse import archive, arrivals, batches, mirror, pending, profiles, pulls, sources
from sheaf.warehouse.database import Connection, Warehouse

_IN_MEMORY = 32 << 20


class _Ending(NamedTuple):
    error: FormatError | None  # if it breaks off; the records before the break are kept
    repairs: list[str]


class _Task(NamedTuple):
    delivery: archive.Unread  # the entries follow its `position`
    found: list[Found]
    ending: _Ending | None  # of its last


class _Cleaned(NamedTuple):
    delivery: archive.Unread
    rows: list[arrivals.Row]
    profile: Profile
    ending: _Ending | None


def read(warehouse: Warehouse, partition: Partition, advance: Advance, source: str | None = None) -> Tally:
    tally = Tally()
    while True:
        with warehouse.reading() as db:
            waiting, treatments = archive.next_unread(db, partition, BATCH, source), sources.treatments(db)
        if not waiting:
            return tally
        for cleaned in _cleaned_parts(warehouse, waiting, treatments):
            with warehouse.writing() as db:
                _stage(db, cleaned)
                error = cleaned.ending and _finish(db, cleaned.delivery, cleaned.ending)
            if cleaned.ending:
                tally.counts["deliveries"] += 1
                tally.pull_ids.add(cleaned.delivery.pull_id)
                tally.failures += [Failure(cleaned.delivery.source, cleaned.delivery.pull_id, error)] if error else []
                advance(1)


@contextmanager
def restored(warehouse: Warehouse, delivery_id: int) -> Iterator[IO[bytes]]:
    with SpooledTemporaryFile(_IN_MEMORY) as body:
        with warehouse.reading() as db:
            archive.restore(db, delivery_id, body)
        yield body


def _cleaned_parts(
    warehouse: Warehouse, waiting: list[archive.Unread], treatments: Mapping[str, Treatment]
) -> Iterator[_Cleaned]:
    def clean(task: _Task) -> _Cleaned:
        treatment = treatments[task.delivery.source]
        batch = list(arrivals_of(task.found, task.delivery, treatment))
        return _Cleaned(task.delivery, list(map(arrivals.row_of, batch)), profile_of(batch, treatment), task.ending)

    tasks = (task for delivery in waiting for task in _tasks(warehouse, delivery, treatments[delivery.source]))
    is_large = sum(delivery.size for delivery in waiting) > parsing.WORTH_SPREADING
    return workers.spread(clean, tasks, workers.available(is_worthwhile=is_large))


def _tasks(warehouse: Warehouse, delivery: archive.Unread, treatment: Treatment) -> Iterator[_Task]:
    repairs: list[str] = []
    with restored(warehouse, delivery.id) as body:
        unstaged = islice(identified(delivery, body, treatment, repairs), delivery.position, None)
        for found, is_last, error in parsing.in_parts(unstaged, BATCH):
            yield _Task(delivery, found, _Ending(error, repairs) if is_last else None)
            delivery = delivery._replace(position=delivery.position + len(found))


def _stage(db: Connection, cleaned: _Cleaned) -> None:
    delivery, rows = cleaned.delivery, cleaned.rows
    if not rows:
        return
    archive.move_position(db, delivery.id, delivery.position, delivery.position + len(rows))
    if not delivery.position:  # if it has been read before, its records are now judged afresh
        mirror.clear_quarantine(db, delivery.id)
    arrivals.stage(db, rows)
    pulls.count(db, delivery.pull_id, {"received": len(rows)})
    batches.touch(db, delivery.source, delivery.came_with, is_reread=delivery.came_with != delivery.pull_id)
    profiles.add(db, delivery.source, delivery.came_with, cleaned.profile)


def _finish(db: Connection, delivery: archive.Unread, ending: _Ending) -> FormatError | None:
    """Returns the error, unless a later file of the same name has made it moot."""
    error = ending.error
    archive.mark_read(db, delivery.id, str(error) if error else None, "; ".join(ending.repairs) or None)
    if not error:
        return None
    # A wrong `format` makes files unreadable on reprocessing. What they gave before must stand.
    pending.remove(db, "sweep", mirror.from_delivery(db, delivery.id))
    if archive.was_replaced(db, delivery.id):
        return None
    pulls.fail(db, delivery.pull_id, str(error))
    return error
