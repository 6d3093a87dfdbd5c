"""Walking a queue in bounded batches."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from sheaf.model.pull import Partition
from sheaf.pipeline import workers
from sheaf.pipeline.steps import BATCH, Advance, Tally
from sheaf.warehouse import pending
from sheaf.warehouse.database import Connection, Warehouse

Count = Callable[[Connection], int]
Settle = Callable[[Warehouse, list[int]], Counter[str]]


def batches(
    warehouse: Warehouse, queue: pending.Queue, partition: Partition, advance: Advance | None = None, size: int = 0
) -> Iterator[list[int]]:
    """The IDs in ascending order. The caller takes each batch off the queue in the transaction that settles it."""
    ids = [-(1 << 63)]
    while True:
        with warehouse.reading() as db:
            ids = pending.next_batch(db, queue, partition, ids[-1], size or BATCH)
        if not ids:
            return
        yield ids
        if advance:
            advance(len(ids))


def length(queue: pending.Queue) -> Count:
    return partial(pending.count, queue=queue)


def workers_for(warehouse: Warehouse, count: Count, partition: Partition) -> tuple[int, int]:
    """About how many items wait, and how many workers to fork for them."""
    with warehouse.reading() as db:
        waiting = math.ceil(count(db) / partition.total)
    if (number := workers.available(is_worthwhile=waiting > BATCH)) > 1:
        warehouse.disconnect()
    return waiting, number


def drain(queue: pending.Queue, settle: Settle, warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    """For a step whose batches may be settled side by side."""

    def job(ids: list[int]) -> tuple[int, Counter[str]]:
        return len(ids), settle(warehouse, ids)

    _, number = workers_for(warehouse, length(queue), partition)
    tally = Tally()
    for done, counts in workers.spread(job, batches(warehouse, queue, partition), number):
        tally.counts += counts
        advance(done)
    return tally
