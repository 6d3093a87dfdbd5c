"""What operators have said. It is kept apart from what is derived, and replayed."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from sheaf.model.decision import Decided
from sheaf.model.record import RecordKey
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import decision_records, decisions, now, records


class Decision(NamedTuple):
    kind: str  # release, accept or dismiss
    source: str
    subject: str  # a record's ID in its source, or a pull's
    version: str = ""  # the digest of the record as delivered
    rule: str = ""


def record(db: Connection, made: Iterable[Decision], actor: str, note: str = "") -> None:
    signature = {"actor": actor, "note": note, "decided_at": now()}
    dialect.insert(db, decisions, [decision._asdict() | signature for decision in made])


def releases(db: Connection, source_ids: Collection[str]) -> set[Decision]:
    query = select(*decisions.c[Decision._fields]).where(dialect.among(db, decisions.c.subject, source_ids))
    return {Decision(*row) for row in db.execute(query.where(decisions.c.kind == "release"))}


def listed(
    db: Connection,
    *,
    decision_id: int | None = None,
    on: Collection[int] | None = None,
    limit: int | None = None,
    offset: int = 0,
) -> list[Decided]:
    """The latest first: all, or one, or those on some records."""
    query = select(decisions).order_by(decisions.c.id.desc()).offset(offset).limit(limit)
    if decision_id is not None:
        query = query.where(decisions.c.id == decision_id)
    if on is not None:
        tied = select(decision_records.c.decision_id).where(dialect.among(db, decision_records.c.record_id, on))
        query = query.where(decisions.c.id.in_(tied))
    rows = db.execute(query).all()
    sides = _sides(db, [row.id for row in rows])
    return [
        Decided(
            *(row.id, row.kind, f"{row.source}:{row.subject}" if row.source else row.subject),
            codec.decode_value(row.subject, row.value) if row.kind == "value" else None,
            tuple(map(tuple, sides[row.id].values())),
            *(row.actor, row.note, row.decided_at, row.undone_by, row.undone_at),
        )
        for row in rows
    ]


def count(db: Connection) -> int:
    return db.scalar(select(func.count()).select_from(decisions)) or 0


def _sides(db: Connection, ids: Collection[int]) -> dict[int, dict[int, list[RecordKey]]]:
    query = select(*decision_records.c["decision_id", "side"], records.c.source, records.c.source_id)
    query = query.join(records, records.c.id == func.abs(decision_records.c.record_id))
    query = query.where(dialect.among(db, decision_records.c.decision_id, ids)).order_by(decision_records.c.rank)
    sides: dict[int, dict[int, list[RecordKey]]] = defaultdict(lambda: defaultdict(list))
    for decision_id, side, *key in db.execute(query):
        sides[decision_id][side].append(RecordKey(*key))
    return sides
