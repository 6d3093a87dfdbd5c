"""Which deliveries the archive can do without."""

from collections.abc import Collection
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, exists, func, select

from sheaf.warehouse import archive, dialect
from sheaf.warehouse.tables import arrivals, deliveries, delivery_chunks, quarantine, records, unread


class Spare(NamedTuple):
    id: int
    source: str
    size: int  # as stored


def spare(db: Connection, sources: Collection[str], before: datetime, after: int, limit: int) -> list[Spare]:
    """Those that hold no record's newest version or deletion, wait for no step, and may not yet prove readable."""
    unused = [~exists().where(table.c.delivery_id == deliveries.c.id) for table in (records, quarantine, unread)]
    size = select(func.coalesce(func.sum(func.length(delivery_chunks.c.data)), 0))
    query = select(
        deliveries.c.id, deliveries.c.source, size.where(delivery_chunks.c.delivery_id == deliveries.c.id).label("size")
    ).where(
        *unused,
        deliveries.c.id.not_in(select(arrivals.c.delivery_id)),
        deliveries.c.error.is_(None) | archive.is_replaced(),
        dialect.among(db, deliveries.c.source, sources),
        deliveries.c.received_at < before,
        deliveries.c.id > after,
    )
    return [Spare(*row) for row in db.execute(query.order_by(deliveries.c.id).limit(limit))]


def drop(db: Connection, ids: Collection[int]) -> None:
    dialect.delete(db, delivery_chunks.c.delivery_id, ids)
    dialect.delete(db, deliveries.c.id, ids)
