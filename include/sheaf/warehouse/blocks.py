"""Blocking keys, and the pairs of records that they bring together."""

import struct
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from itertools import chain
from operator import itemgetter

from sqlalchemy import Connection, func, select

from sheaf.warehouse import dialect, pending
from sheaf.warehouse.tables import block_keys, crowded_keys, record_keys

Keyed = Mapping[int, Collection[int]]  # each record's keys
Limit = Callable[[int], int]  # how many records may share a key


def replace_keys(db: Connection, keyed: Keyed) -> set[int]:
    """Returns the keys that have lost a record."""
    old = _keys_of(db, keyed)
    lost = [(key, id_) for id_, its in old.items() for key in set(its).difference(keyed[id_])]
    gained = {**keyed, **{id_: set(keyed[id_]).difference(its) for id_, its in old.items()}}
    dialect.delete_tuples(db, block_keys, lost)
    rows = [(key, id_) for id_, its in gained.items() for key in its]
    rows.sort(key=itemgetter(0))  # so that each page of the table is visited once
    dialect.insert_tuples(db, block_keys, rows)
    dialect.delete(db, record_keys.c.record_id, old)
    packed = [(id_, struct.pack(f"<{len(its)}q", *its)) for id_, its in keyed.items() if its]
    dialect.insert_tuples(db, record_keys, packed)
    return {key for key, _ in lost}


def _keys_of(db: Connection, record_ids: Collection[int]) -> dict[int, tuple[int, ...]]:
    rows = db.execute(select(record_keys).where(dialect.among(db, record_keys.c.record_id, record_ids)))
    return {id_: struct.unpack(f"<{len(packed) // 8}q", packed) for id_, packed in rows.all()}


def update_crowded(db: Connection, keyed: Keyed, lost: set[int], limit: Limit) -> tuple[set[int], set[int]]:
    """Notes which of their keys more records now share than their limit, and which of the lost ones no longer.

    Returns those of their keys that bring records together, and the records of all that crossed the line.
    """
    keys = list(chain.from_iterable(keyed.values()))
    was = _crowded(db, [*keys, *lost])
    sizes = _shared(db, [key for key in keys if key not in was])
    filled = {key for key, size in sizes.items() if size > limit(key)}
    left = _shared(db, lost & was)
    thinned = {key for key in lost & was if left.get(key, 0) <= limit(key)}
    dialect.insert(db, crowded_keys, [{"key": key} for key in filled])
    dialect.delete(db, crowded_keys.c.key, thinned)
    crossed = db.scalars(select(block_keys.c.record_id).where(dialect.among(db, block_keys.c.key, filled | thinned)))
    return sizes.keys() - filled, set(crossed)


def _crowded(db: Connection, keys: Collection[int]) -> set[int]:
    """Those of the keys that are, and perhaps others: while there are few, it is quicker to read them all."""
    query = select(crowded_keys.c.key)
    if db.scalar(query.offset(len(keys) // 4).limit(1)) is not None:
        query = query.where(dialect.among(db, crowded_keys.c.key, keys))
    return set(db.scalars(query))


def _shared(db: Connection, keys: Collection[int]) -> dict[int, int]:
    """Those that several records have, with their number."""
    sizes = select(block_keys.c.key, func.count()).where(dialect.among(db, block_keys.c.key, keys))
    return dict(db.execute(sizes.group_by(block_keys.c.key).having(func.count() > 1)).all())


def candidates(db: Connection, record_ids: Collection[int]) -> set[tuple[int, int]]:
    """The pairs that these records are part of, lower ID first."""
    ours, keys = set(record_ids), set(chain.from_iterable(_keys_of(db, record_ids).values()))
    blocks = _blocks(db, keys - _crowded(db, keys))
    # Where both are still to be matched, the pair is left to the higher one.
    waiting = ours | pending.among(db, "match", set(chain.from_iterable(blocks)) - ours)
    placed = [(id_, block) for block in blocks for id_ in ours.intersection(block)]
    with_lower = {(a, b) for b, block in placed for a in block if a < b}
    return with_lower | {(a, b) for a, block in placed for b in block if a < b and b not in waiting}


def _blocks(db: Connection, keys: Collection[int]) -> set[tuple[int, ...]]:
    """The records of each key, in order."""
    found = defaultdict(list)
    for key, id_ in db.execute(select(block_keys).where(dialect.among(db, block_keys.c.key, keys))).all():
        found[key].append(id_)
    return {tuple(sorted(ids)) for ids in found.values() if len(ids) > 1}
