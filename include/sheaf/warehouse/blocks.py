"""Blocking keys, and the pairs of records that they bring together."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from operator import itemgetter

from sqlalchemy import Connection, exists, func, select

from sheaf.warehouse import dialect, pending
from sheaf.warehouse.tables import block_keys, crowded_keys


def replace_keys(
    db: Connection, record_ids: Collection[int], keys: Mapping[int, set[int]], limit: Callable[[int], int]
) -> tuple[set[int], set[int]]:
    """Gives these records those keys, and notes which keys are crowded: shared by more records than their limit.

    Returns the ones that now have candidates, and all records of the keys that became crowded or ceased to be.
    """
    old = defaultdict(set)
    for key, record in db.execute(select(block_keys).where(dialect.among(db, block_keys.c.record_id, record_ids))):
        old[record].add(key)
    dialect.delete(db, block_keys.c.record_id, [record for record, its in old.items() if its != keys.get(record)])
    rows = [(key, record) for record, its in keys.items() if its != old.get(record) for key in its]
    dialect.insert_tuples(db, block_keys, sorted(rows, key=itemgetter(0)))

    now = set().union(*keys.values())
    lost = {key for record, its in old.items() for key in its.difference(keys.get(record, ()))}
    was = set(db.scalars(select(crowded_keys.c.key).where(dialect.among(db, crowded_keys.c.key, now | lost))))
    sizes = _shared(db, (now - was) | (lost & was))
    are = {key for key, size in sizes.items() if size > limit(key)}
    filled, thinned = are - was, (lost & was) - are
    dialect.insert(db, crowded_keys, [{"key": key} for key in filled])
    dialect.delete(db, crowded_keys.c.key, thinned)
    upset = db.scalars(select(block_keys.c.record_id).where(dialect.among(db, block_keys.c.key, filled | thinned)))
    usable = sizes.keys() - are
    return {record for record, its in keys.items() if not usable.isdisjoint(its)}, set(upset)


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
