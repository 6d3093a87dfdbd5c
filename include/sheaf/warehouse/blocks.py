"""Blocking keys, and the pairs of records that they bring together."""

from collections.abc import Callable, Collection

from sqlalchemy import Connection, exists, func, select

from sheaf.warehouse import dialect, pending
from sheaf.warehouse.tables import block_keys, crowded_keys

Limit = Callable[[int], int]  # how many records may share a key


def replace_keys(db: Connection, record_ids: Collection[int], rows: list[tuple[int, int]]) -> set[int]:
    """Gives these records those (key, record) pairs, best in the order of the keys. Returns the keys that lost one."""
    theirs = select(block_keys).where(dialect.among(db, block_keys.c.record_id, record_ids))
    old = {(key, record) for key, record in db.execute(theirs)}
    lost = old.difference(rows) if old else old
    dialect.delete(db, block_keys.c.record_id, renewed := {record for _, record in lost})
    dialect.insert_tuples(db, block_keys, [row for row in rows if row[1] in renewed or row not in old] if old else rows)
    return {key for key, _ in lost}


def update_crowded(db: Connection, keys: Collection[int], lost: set[int], limit: Limit) -> tuple[set[int], set[int]]:
    """Notes which of the keys more records now share than their limit, and which of the lost ones no longer.

    Returns those of the keys that bring records together, and the records of all that crossed the line.
    """
    was = set(db.scalars(select(crowded_keys.c.key).where(dialect.among(db, crowded_keys.c.key, [*keys, *lost]))))
    sizes = _shared(db, [key for key in keys if key not in was])
    filled = {key for key, size in sizes.items() if size > limit(key)}
    left = _shared(db, lost & was)
    thinned = {key for key in lost & was if left.get(key, 0) <= limit(key)}
    dialect.insert(db, crowded_keys, [{"key": key} for key in filled])
    dialect.delete(db, crowded_keys.c.key, thinned)
    crossed = db.scalars(select(block_keys.c.record_id).where(dialect.among(db, block_keys.c.key, filled | thinned)))
    return sizes.keys() - filled, set(crossed)


def _shared(db: Connection, keys: Collection[int]) -> dict[int, int]:
    """Those that several records have, with their number."""
    sizes = select(block_keys.c.key, func.count()).where(dialect.among(db, block_keys.c.key, keys))
    return dict(db.execute(sizes.group_by(block_keys.c.key).having(func.count() > 1)).all())


def candidates(db: Connection, record_ids: Collection[int]) -> set[tuple[int, int]]:
    """The pairs that these records are part of, lower ID first."""
    ours, theirs = block_keys.alias(), block_keys.alias()
    query = (
        select(ours.c.record_id, theirs.c.record_id)
        .join_from(ours, theirs, ours.c.key == theirs.c.key)
        .where(dialect.among(db, ours.c.record_id, record_ids), ours.c.record_id != theirs.c.record_id)
        .where(~exists().where(crowded_keys.c.key == ours.c.key))
        # Where both are still to be matched, the pair is left to the higher one.
        .where((theirs.c.record_id < ours.c.record_id) | ~pending.holds("match", theirs.c.record_id))
    )
    return {(a, b) if a < b else (b, a) for a, b in db.execute(query.distinct()).all()}
