"""Blocking keys, and the pairs of records that they bring together."""

from collections.abc import Callable, Collection

from sqlalchemy import Connection, exists, func, select

from sheaf.warehouse import dialect, pending
from sheaf.warehouse.tables import block_keys, crowded_keys


def replace_keys(db: Connection, record_ids: Collection[int], keys: set[tuple[int, int]]) -> tuple[set[int], set[int]]:
    """Gives these records exactly these (key, record) pairs. Returns the keys that gained and that lost a record."""
    theirs = dialect.among(db, block_keys.c.record_id, record_ids)
    old = {(key, record) for key, record in db.execute(block_keys.delete().where(theirs).returning(block_keys))}
    dialect.insert(db, block_keys, [{"key": key, "record_id": record} for key, record in sorted(keys)])
    return {key for key, _ in keys - old}, {key for key, _ in old - keys}


def update_crowded(db: Connection, gained: set[int], lost: set[int], limit: Callable[[int], int]) -> set[int]:
    """Notes which keys more records share than their limit. Returns the records of the keys that crossed that line."""
    was = set(db.scalars(select(crowded_keys.c.key).where(dialect.among(db, crowded_keys.c.key, gained | lost))))
    may_cross = (gained - was) | (lost & was)
    sizes = select(block_keys.c.key, func.count()).where(dialect.among(db, block_keys.c.key, may_cross))
    shared = db.execute(sizes.group_by(block_keys.c.key).having(func.count() > 1))
    are = {key for key, size in shared if size > limit(key)}
    filled, thinned = are - was, (may_cross & was) - are
    dialect.insert(db, crowded_keys, [{"key": key} for key in filled])
    dialect.delete(db, crowded_keys.c.key, thinned)
    return set(db.scalars(select(block_keys.c.record_id).where(dialect.among(db, block_keys.c.key, filled | thinned))))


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
    return {(min(pair), max(pair)) for pair in db.execute(query.distinct())}
