"""The review queue: two works that may be one, and on which no operator has ruled."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import Connection, Select, case, exists, func, select

from sheaf.warehouse.tables import decision_records, decisions, matches, members, records


def _open(distinct: Collection[str]) -> Select[Any]:
    """Doubtful pairs, and matches that a conflict elsewhere in the cluster kept apart; the best for each two works."""
    ours, theirs = members.alias(), members.alias()
    works = ours.c.work_id, theirs.c.work_id
    both = case((works[0] < works[1], works[0]), else_=works[1]), works[0] + works[1]
    order = matches.c.score.desc(), *matches.primary_key
    place = func.row_number().over(partition_by=both, order_by=order).label("place")
    query = select(*matches.c["record_id", "other_id", "score"], place).select_from(
        matches.join(ours, ours.c.record_id == matches.c.record_id).join(
            theirs, theirs.c.record_id == matches.c.other_id
        )
    )
    query = query.where(matches.c.verdict != "related", works[0] != works[1], ~exists(_rulings_between(*works)))
    if distinct:
        query = query.where(~exists(_sources_in_both(*works, distinct)))
    ranked = query.subquery()
    return select(ranked.c.record_id, ranked.c.other_id, ranked.c.score).where(ranked.c.place == 1)


def _rulings_between(work: Any, other: Any) -> Select[Any]:
    a, b, in_a, in_b = decision_records.alias(), decision_records.alias(), members.alias(), members.alias()
    return select(decisions.c.id).where(
        *(in_a.c.work_id == work, a.c.record_id == in_a.c.record_id),
        *(in_b.c.work_id == other, b.c.record_id == in_b.c.record_id),
        *(a.c.decision_id == decisions.c.id, b.c.decision_id == decisions.c.id, a.c.side != b.c.side),
        *(decisions.c.kind == "different", decisions.c.undone_at.is_(None)),
    )


def _sources_in_both(work: Any, other: Any, distinct: Collection[str]) -> Select[Any]:
    """A source that lists nothing twice has thereby said that the two differ."""
    in_a, in_b = members.alias(), members.alias()
    # Looked up and not joined: SQLite would start from the source, and go through all its records for each pair.
    ours, theirs = (
        select(records.c.source).where(records.c.id == each.c.record_id).correlate(each).scalar_subquery()
        for each in (in_a, in_b)
    )
    query = select(in_a.c.record_id).join_from(in_a, in_b, ours == theirs)
    return query.where(in_a.c.work_id == work, in_b.c.work_id == other, ours.in_(distinct))


def count(db: Connection, distinct: Collection[str]) -> int:
    return db.scalar(select(func.count()).select_from(_open(distinct).subquery())) or 0


def likeliest(db: Connection, distinct: Collection[str], limit: int | None) -> list[tuple[int, int]]:
    query = _open(distinct)
    record, other, score = list(query.selected_columns)
    rows = db.execute(query.order_by(score.desc(), record, other).limit(limit))
    return [(row.record_id, row.other_id) for row in rows]


def at(db: Connection, distinct: Collection[str], place: int) -> tuple[tuple[int, int] | None, int]:
    """The pair at a place in the queue, counted from 1, or else the last; and how many there are. In one pass."""
    query = _open(distinct)
    record, other, score = list(query.selected_columns)
    number = func.row_number().over(order_by=(score.desc(), record, other)).label("number")
    queue = query.add_columns(number, func.count().over().label("total")).subquery()
    row = db.execute(select(queue).where(queue.c.number <= place).order_by(queue.c.number.desc()).limit(1)).first()
    return ((row.record_id, row.other_id), row.total) if row else (None, 0)
