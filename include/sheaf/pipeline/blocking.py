"""The `block` step: changed records get their blocking keys anew."""

import math

from sheaf.match import keys
from sheaf.model.pull import Partition
from sheaf.pipeline import workers
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.queues import batches, length, workers_for
from sheaf.pipeline.steps import BATCH, Advance, Tally
from sheaf.warehouse import blocks, matches, pending
from sheaf.warehouse.database import Connection, Warehouse

# Records in one transaction. Their keys fall all over the index, so each transaction rewrites much of it.
_AT_ONCE = 40_000


def block(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    """The workers each make the keys for their share of a transaction."""
    waiting, number = workers_for(warehouse, length("block"), partition)
    shares = batches(warehouse, "block", partition, size=math.ceil(min(waiting, _AT_ONCE) / number))
    for made in workers.batched(workers.spread(lambda ids: _keys_of(warehouse, ids), shares, number), number):
        keyed = {id_: its for share in made for id_, its in share.items()}
        # One at a time, or two partitions would each miss the other's records when they count those of a key.
        with warehouse.lock("the blocking keys", is_brief=True), warehouse.writing() as db:
            _save(db, keyed)
        advance(len(keyed))
    return Tally()


def _keys_of(warehouse: Warehouse, ids: list[int]) -> dict[int, keys.Hashes]:
    """A record that is not live has none."""
    found: dict[int, keys.Hashes] = dict.fromkeys(ids, ())
    for some in workers.batched(ids, BATCH):
        with warehouse.reading() as db:
            live = concordance.for_matching(db, some)
        found |= {id_: keys.of_record(record) for id_, (_, record) in live.items()}
    return found


def _save(db: Connection, keyed: blocks.Keyed) -> None:
    lost = blocks.replace_keys(db, keyed)
    # A key that becomes too common, or stops being so, changes the candidates of all its records.
    shared, affected = blocks.update_crowded(db, keyed, lost, keys.largest_block)
    unlinked = matches.forget(db, affected.union(keyed))
    pending.add(db, "cluster", unlinked.union(keyed))
    # One that has lost its links is queued even with no candidate, as that keeps `cluster` from starting too soon.
    due = (id_ for id_, its in keyed.items() if id_ in unlinked or not shared.isdisjoint(its))
    pending.add(db, "match", affected.union(due))
    pending.remove(db, "block", keyed)
