"""Operators' decisions on works: same, different, this value. Each is tied to the records that it was made on."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from sqlalchemy import ColumnElement, Connection, bindparam, select

from sheaf.model.decision import Override, Ruling, Signature
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import decision_records, decisions, members, now

WEIGHTS = "field weights"  # the subject of the decisions that freeze them

_STANDS = decisions.c.undone_at.is_(None)


def make(
    db: Connection,
    kind: str,
    signature: Signature,
    sides: Sequence[Sequence[int]] = (),
    subject: str = "",
    value: object = None,
) -> int:
    row = {"kind": kind, "source": "", "subject": subject, "version": "", "rule": "", "value": codec.encode(value)}
    made = decisions.insert().values(**row, **signature._asdict(), decided_at=now()).returning(decisions.c.id)
    id_: int = db.execute(made).scalar_one()
    tied = enumerate((side, record) for side, records in enumerate(sides) for record in records)
    rows = [{"decision_id": id_, "rank": rank, "side": side, "record_id": record} for rank, (side, record) in tied]
    dialect.insert(db, decision_records, rows)
    return id_


def undo(db: Connection, decision_id: int, actor: str) -> list[int]:
    """Returns the records that it was made on."""
    db.execute(decisions.update().where(decisions.c.id == decision_id).values(undone_by=actor, undone_at=now()))
    tied = decision_records.c.decision_id == decision_id, decision_records.c.record_id > 0
    return list(db.scalars(select(decision_records.c.record_id).where(*tied)))


def _on(db: Connection, record_ids: Collection[int]) -> ColumnElement[bool]:
    touched = decision_records.alias()
    return decisions.c.id.in_(select(touched.c.decision_id).where(dialect.among(db, touched.c.record_id, record_ids)))


def _tied(db: Connection, *conditions: ColumnElement[bool]) -> Sequence[Any]:
    """A row for each record of the standing decisions, with the work that it is in."""
    joined = decisions.join(decision_records, decision_records.c.decision_id == decisions.c.id).outerjoin(
        members, members.c.record_id == decision_records.c.record_id
    )
    columns = (*decisions.c["id", "kind", "subject", "value"], *decision_records.c["side", "record_id"])
    query = select(*columns, members.c.work_id).select_from(joined)
    query = query.where(_STANDS, decision_records.c.record_id > 0, *conditions)
    return db.execute(query.order_by(decisions.c.id, decision_records.c.rank)).all()


def fellows(db: Connection, record_ids: Collection[int]) -> set[int]:
    """All records that a standing decision on works names together with one of these."""
    return {
        row.record_id for row in _tied(db, decisions.c.kind.in_(["same", "different", "value"]), _on(db, record_ids))
    }


def rulings(db: Connection, record_ids: Collection[int] | None = None) -> list[Ruling]:
    """Those on these records, or all."""
    sides: dict[tuple[int, Any], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    chosen = [] if record_ids is None else [_on(db, record_ids)]
    for row in _tied(db, decisions.c.kind.in_(["same", "different"]), *chosen):
        sides[row.id, row.kind][row.side].append(row.record_id)
    return [Ruling(id_, kind, tuple(ours), tuple(theirs)) for (id_, kind), (ours, theirs) in sides.items()]


def overrides(db: Connection, record_ids: Collection[int]) -> dict[int, list[Override]]:
    """By work. After a split, an override stays with the part that has most of its records, or else the older ID."""
    homes: dict[tuple[int, str, str], Counter[int]] = defaultdict(Counter)
    for row in _tied(db, decisions.c.kind == "value", members.c.work_id.is_not(None), _on(db, record_ids)):
        homes[row.id, row.subject, row.value][row.work_id] += 1
    found = defaultdict(list)
    for (id_, field, value), works in homes.items():
        found[max(sorted(works), key=works.__getitem__)].append(Override(id_, field, codec.decode_value(field, value)))
    return found


def weights(db: Connection) -> dict[str, dict[str, dict[str, float]]]:
    """As last frozen: by source, document type and field."""
    query = select(decisions.c.value).where(decisions.c.subject == WEIGHTS, decisions.c.kind == "weights", _STANDS)
    return codec.decode(db.scalar(query.order_by(decisions.c.id.desc()).limit(1))) or {}


def hand_on(db: Connection, heirs: Mapping[int, int]) -> None:
    """What was decided of each record now holds of its heir."""
    named = db.scalars(
        select(decision_records.c.record_id).where(dialect.among(db, decision_records.c.record_id, heirs))
    )
    if moves := [{"old": old, "new": heirs[old]} for old in set(named)]:
        moved = decision_records.update().where(decision_records.c.record_id == bindparam("old"))
        db.execute(moved.values(record_id=bindparam("new")), moves)


def cut(db: Connection, record_ids: Collection[int]) -> None:
    """These records are other publications now, of which nothing has been decided."""
    theirs = dialect.among(db, decision_records.c.record_id, record_ids)
    db.execute(decision_records.update().where(theirs).values(record_id=-decision_records.c.record_id))
