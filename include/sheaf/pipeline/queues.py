"""Walking a queue in bounded batches."""

from collections.abc import Iterator

from sheaf.model.pull import Partition
from sheaf.pipeline.steps import BATCH, Advance
from sheaf.warehouse import pending
from sheaf.warehouse.database import Warehouse


def batches(
    warehouse: Warehouse, queue: pending.Queue, partition: Partition, advance: Advance, size: int = 0
) -> Iterator[list[int]]:
    """The IDs in ascending order. The caller takes each batch off the queue in the transaction that settles it."""
    ids = [-(1 << 63)]
    while True:
        with warehouse.reading() as db:
            ids = pending.next_batch(db, queue, partition, ids[-1], size or BATCH)
        if not ids:
            return
        yield ids
        advance(len(ids))
