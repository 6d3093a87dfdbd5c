"""Cleaned versions that wait for their checks."""

from collections.abc import Collection, Iterable
from zlib import crc32

from sqlalchemy import Connection, func, select

from sheaf.model.errors import OvertakenError
from sheaf.model.mirror import Arrival
from sheaf.model.pull import Partition, Version
from sheaf.model.record import RecordKey
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import arrivals


def stage(db: Connection, batch: Iterable[Arrival]) -> None:
    rows = [
        {
            # All versions of a record fall in one partition, so no two workers write the same row.
            "bucket": crc32(arrival.key.source_id.encode()) >> 1,
            "pull_id": arrival.pull_id,
            **arrival.key._asdict(),
            **arrival.version._asdict(),
            "line": arrival.line,
            "raw": arrival.raw,
            "data": codec.encode(arrival.record),
            "error": arrival.error,
        }
        for arrival in batch
    ]
    dialect.insert(db, arrivals, rows)


def count(db: Connection) -> int:
    return db.scalar(select(func.count()).select_from(arrivals)) or 0


def sources(db: Connection) -> set[str]:
    return set(db.scalars(select(arrivals.c.source).distinct()))


def next_batch(db: Connection, partition: Partition, after: int, limit: int) -> dict[int, Arrival]:
    query = select(arrivals).where(arrivals.c.id > after, arrivals.c.bucket % partition.total == partition.number)
    return {
        row.id: Arrival(
            RecordKey(row.source, row.source_id),
            Version(row.stamp, row.delivery_id, row.position),
            row.pull_id,
            row.line,
            row.raw,
            codec.decode_optional(row.data),
            row.error,
        )
        for row in db.execute(query.order_by(arrivals.c.id).limit(limit))
    }


def remove(db: Connection, ids: Collection[int]) -> None:
    if db.execute(arrivals.delete().where(dialect.among(db, arrivals.c.id, ids))).rowcount != len(ids):
        raise OvertakenError
