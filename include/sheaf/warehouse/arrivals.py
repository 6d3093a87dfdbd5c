"""Cleaned versions that wait for their checks."""

from collections.abc import Collection
from zlib import crc32

from sqlalchemy import Connection, func, select

from sheaf.model.errors import OvertakenError
from sheaf.model.mirror import Arrival
from sheaf.model.pull import Partition, Version
from sheaf.model.record import RecordKey
from sheaf.warehouse import dialect
from sheaf.warehouse.codec import decode_optional, encode
from sheaf.warehouse.tables import arrivals

Row = tuple[object, ...]
_STAGED = arrivals.c.keys()[1:]


def row_of(arrival: Arrival) -> Row:
    # All versions of a record fall in one partition, so no two workers write the same row.
    bucket = crc32(arrival.key.source_id.encode()) >> 1
    described = (arrival.line, arrival.raw, encode(arrival.record), arrival.error)
    return bucket, arrival.pull_id, *arrival.key, *arrival.version, *described


def stage(db: Connection, rows: list[Row]) -> None:
    dialect.insert_tuples(db, arrivals, rows, _STAGED)


def count(db: Connection) -> int:
    return db.scalar(select(func.count()).select_from(arrivals)) or 0


def sources(db: Connection) -> set[str]:
    return set(db.scalars(select(arrivals.c.source).distinct()))


def next_batch(db: Connection, partition: Partition, after: int, limit: int) -> dict[int, int]:
    """Their IDs, each with a number that all versions of its record share."""
    ours = (arrivals.c.id > after, arrivals.c.bucket % partition.total == partition.number)
    return dict(db.execute(select(*arrivals.c["id", "bucket"]).where(*ours).order_by(arrivals.c.id).limit(limit)).all())


def by_id(db: Connection, ids: Collection[int]) -> dict[int, Arrival]:
    rows = db.execute(select(arrivals).where(dialect.among(db, arrivals.c.id, ids)).order_by(arrivals.c.id))
    return {
        id_: Arrival(RecordKey(source, source_id), Version(*version), pull_id, line, raw, decode_optional(data), error)
        for id_, _, pull_id, source, source_id, *version, line, raw, data, error in rows.all()
    }


def remove(db: Connection, ids: Collection[int]) -> None:
    if db.execute(arrivals.delete().where(dialect.among(db, arrivals.c.id, ids))).rowcount != len(ids):
        raise OvertakenError
