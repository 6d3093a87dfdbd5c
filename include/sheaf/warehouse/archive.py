"""Deliveries as received, compressed in chunks, and the queue of those not yet read."""

import hashlib
from datetime import datetime
from typing import IO, NamedTuple

import msgspec
import zstandard
from sqlalchemy import ColumnElement, Connection, case, exists, func, literal, select

from sheaf.model.delivery import NEVER_READ, Delivery, Hints, Role
from sheaf.model.errors import OvertakenError
from sheaf.model.pull import Partition, digest_of
from sheaf.warehouse import codec
from sheaf.warehouse.tables import deliveries, delivery_chunks, now, pulls, unread

CHUNK = 4 << 20


class Unread(NamedTuple):
    id: int
    source: str
    name: str
    stamp: str
    role: Role
    hints: Hints
    received_at: datetime
    size: int
    came_with: int  # the pull that fetched it
    pull_id: int  # the pull that its records count towards
    position: int  # how many of them are already staged


def store(db: Connection, source: str, pull_id: int, delivery: Delivery) -> int:
    named = {"name": delivery.name, "name_digest": digest_of(delivery.name), "stamp": delivery.stamp}
    described = {"role": delivery.role, "hints": codec.encode(delivery.hints), "sha256": "", "size": 0}
    new = deliveries.insert().values(**named, **described, source=source, pull_id=pull_id, received_at=now())
    delivery_id: int = db.execute(new.returning(deliveries.c.id)).scalar_one()
    digest, size = hashlib.sha256(), 0
    for number, chunk in enumerate(iter(lambda: delivery.body.read(CHUNK), b"")):
        digest.update(chunk)
        size += len(chunk)
        data = zstandard.ZstdCompressor(write_checksum=True).compress(chunk)
        db.execute(delivery_chunks.insert(), {"delivery_id": delivery_id, "number": number, "data": data})
    db.execute(deliveries.update().where(deliveries.c.id == delivery_id).values(sha256=digest.hexdigest(), size=size))
    if delivery.role not in NEVER_READ:
        db.execute(unread.insert(), {"delivery_id": delivery_id, "pull_id": pull_id, "position": 0})
    return delivery_id


def restore(db: Connection, delivery_id: int, out: IO[bytes]) -> None:
    """Writes the bytes as they were received, holding one chunk at a time."""
    its = delivery_chunks.c.delivery_id == delivery_id
    for number in range(db.scalar(select(func.count()).where(its)) or 0):
        data = db.execute(select(delivery_chunks.c.data).where(its, delivery_chunks.c.number == number)).scalar_one()
        out.write(zstandard.decompress(data))


def is_replaced() -> ColumnElement[bool]:
    """Whether another delivery has come under a delivery's name."""
    later = deliveries.alias()
    same_name = (later.c.source == deliveries.c.source, later.c.name_digest == deliveries.c.name_digest)
    return exists().where(*same_name, later.c.id > deliveries.c.id)


def was_replaced(db: Connection, delivery_id: int) -> bool:
    return bool(db.scalar(select(deliveries.c.id).where(deliveries.c.id == delivery_id, is_replaced())))


def files(db: Connection, source: str) -> list[tuple[str, int, str]]:
    """The stamp, ID and name of each delivery of records."""
    its = (deliveries.c.source == source, deliveries.c.role == "records")
    return [
        (stamp, id_, name) for stamp, id_, name in db.execute(select(*deliveries.c["stamp", "id", "name"]).where(*its))
    ]


def describe(db: Connection, delivery_id: int) -> str | None:
    """Its name, with whatever had to be mended to read it."""
    row = db.execute(select(*deliveries.c["name", "repairs"]).where(deliveries.c.id == delivery_id)).first()
    if not row:
        return None
    return f"{row.name} (delivery {delivery_id}" + (f"; repaired: {row.repairs})" if row.repairs else ")")


def count_unread(db: Connection) -> int:
    return db.scalar(select(func.count()).select_from(unread)) or 0


def next_unread(db: Connection, partition: Partition, limit: int, source: str | None = None) -> list[Unread]:
    # Reprocessing takes the newest first, or each record would pass through all its old versions again.
    order = case((pulls.c.kind == "reprocess", -deliveries.c.id), else_=deliveries.c.id)
    columns = [
        *deliveries.c[Unread._fields[:-3]],
        deliveries.c.pull_id.label("came_with"),
        unread.c.pull_id,
        unread.c.position,
    ]
    query = (
        select(*columns)
        .select_from(unread.join(deliveries).join(pulls, pulls.c.id == unread.c.pull_id))
        .where(unread.c.delivery_id % partition.total == partition.number)
    )
    if source:
        query = query.where(deliveries.c.source == source)
    rows = db.execute(query.order_by(order).limit(limit))
    return [Unread(*row)._replace(hints=msgspec.json.decode(row.hints, type=Hints)) for row in rows]


def move_position(db: Connection, delivery_id: int, old: int, new: int) -> None:
    ours = (unread.c.delivery_id == delivery_id, unread.c.position == old)
    if not db.execute(unread.update().where(*ours).values(position=new)).rowcount:
        raise OvertakenError


def mark_read(db: Connection, delivery_id: int, error: str | None, repairs: str | None) -> None:
    db.execute(unread.delete().where(unread.c.delivery_id == delivery_id))
    db.execute(deliveries.update().where(deliveries.c.id == delivery_id).values(error=error, repairs=repairs))


def mark_all_unread(db: Connection, source: str, pull_id: int, came_with: int | None = None) -> int:
    """Queues the source's archive, or what one pull brought, under this pull, but for what no step has touched yet."""
    its = select(deliveries.c.id).where(deliveries.c.source == source, deliveries.c.role.not_in(NEVER_READ))
    its = its.where(deliveries.c.pull_id == came_with) if came_with else its
    db.execute(unread.delete().where(unread.c.delivery_id.in_(its), unread.c.position > 0))
    rows = its.add_columns(literal(pull_id), literal(0)).where(~exists().where(unread.c.delivery_id == deliveries.c.id))
    db.execute(unread.insert().from_select(["delivery_id", "pull_id", "position"], rows))
    return db.scalar(select(func.count()).where(unread.c.pull_id == pull_id)) or 0


def unread_by_source(db: Connection) -> dict[str, int]:
    query = select(deliveries.c.source, func.count()).select_from(unread.join(deliveries)).group_by(deliveries.c.source)
    return dict(db.execute(query).all())


def unreadable(db: Connection) -> list[tuple[str, str]]:
    """The source and error of each delivery that could not be read, unless another has come under its name."""
    query = select(deliveries.c.source, deliveries.c.error).where(deliveries.c.error.is_not(None), ~is_replaced())
    return sorted((source, error) for source, error in db.execute(query))


def is_reprocessing(db: Connection) -> bool:
    return bool(db.scalar(select(exists().where(unread.c.pull_id == pulls.c.id, pulls.c.kind == "reprocess"))))


def has_unread(db: Connection, pull_id: int) -> bool:
    return bool(db.scalar(select(exists().where(unread.c.pull_id == pull_id))))
