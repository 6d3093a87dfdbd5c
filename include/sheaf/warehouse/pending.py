"""The records, works and names that each step has yet to look at. This is why a night costs only what changed."""

from collections.abc import Collection
from typing import Literal

from sqlalchemy import ColumnElement, Connection, Select, exists, func, literal, select

from sheaf.model.pull import Partition
from sheaf.warehouse import dialect
from sheaf.warehouse.tables import members, pending, records

ConsolidationQueue = Literal["sweep", "block", "match", "renew", "cluster", "fuse", "index"]
Queue = ConsolidationQueue | Literal["mentions", "venues", "persons", "variants"]


def holds(queue: Queue, id_column: ColumnElement[int]) -> ColumnElement[bool]:
    return exists().where(pending.c.step == queue, pending.c.id == id_column)


def add(db: Connection, queue: Queue, ids: Collection[int]) -> None:
    if ids:
        dialect.insert_missing(db, pending, select(literal(queue), dialect.each(db, set(ids))))


def add_source(db: Connection, queue: Queue, source: str) -> None:
    """Queues all of a source's records or, for `fuse` and `index`, their works."""
    column = members.c.work_id if queue in ("fuse", "index") else records.c.id
    rows: Select[str, int] = select(literal(queue), column).distinct()
    rows = rows.select_from(records.outerjoin(members)).where(records.c.source == source, column.is_not(None))
    dialect.insert_missing(db, pending, rows)


def add_live(db: Connection, queue: Queue) -> None:
    dialect.insert_missing(db, pending, select(literal(queue), records.c.id).where(records.c.status == "live"))


def count(db: Connection, queue: Queue) -> int:
    return db.scalar(select(func.count()).where(pending.c.step == queue)) or 0


def next_batch(db: Connection, queue: Queue, partition: Partition, after: int, limit: int) -> list[int]:
    ours = (pending.c.step == queue, pending.c.id > after, pending.c.id % partition.total == partition.number)
    return list(db.scalars(select(pending.c.id).where(*ours).order_by(pending.c.id).limit(limit)))


def among(db: Connection, queue: Queue, ids: Collection[int]) -> set[int]:
    return set(db.scalars(select(pending.c.id).where(pending.c.step == queue, dialect.among(db, pending.c.id, ids))))


def remove(db: Connection, queue: Queue, ids: Collection[int]) -> None:
    db.execute(pending.delete().where(pending.c.step == queue, dialect.among(db, pending.c.id, ids)))
