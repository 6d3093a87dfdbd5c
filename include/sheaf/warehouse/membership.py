"""Which work each live record belongs to, and what became of the work IDs that are no longer in use."""

from collections.abc import Collection, Mapping

from sqlalchemy import Connection, bindparam, func, select

from sheaf.warehouse import dialect
from sheaf.warehouse.tables import members, now, records, redirects


def works_of(db: Connection, record_ids: Collection[int]) -> dict[int, int]:
    return dict(db.execute(select(members).where(dialect.among(db, members.c.record_id, record_ids))).all())


def members_of(db: Connection, work_ids: Collection[int]) -> dict[int, int]:
    """Like `works_of`, from record to work."""
    return dict(db.execute(select(members).where(dialect.among(db, members.c.work_id, work_ids))).all())


def move(db: Connection, before: Mapping[int, int], after: Mapping[int, int]) -> None:
    leaving = [record for record, work in before.items() if after.get(record) != work]
    joining = {record: work for record, work in after.items() if before.get(record) != work}
    dialect.delete(db, members.c.record_id, leaving)
    dialect.insert(db, members, [{"record_id": record, "work_id": work} for record, work in joining.items()])
    dialect.delete(db, redirects.c.work_id, set(joining.values()))


def hand_on(db: Connection, record_ids: Collection[int]) -> dict[int, int]:
    """Puts a new record that was read from the same place in the archive as one of these into that one's work.

    Returns each one's heir.
    """
    old = records.alias()
    same_place = (old.c.delivery_id == records.c.delivery_id) & (old.c.position == records.c.position)
    query = (
        select(old.c.id, records.c.id, members.c.work_id)
        .select_from(old.join(members, members.c.record_id == old.c.id).join(records, same_place))
        .where(dialect.among(db, old.c.id, record_ids), records.c.status == "live", records.c.id != old.c.id)
    )
    found = db.execute(query).all()
    dialect.upsert(db, members, [{"record_id": heir, "work_id": work} for _, heir, work in found])
    return {record: heir for record, heir, _ in found}


def anchors(db: Connection, record_ids: Collection[int]) -> dict[int, int]:
    """The retired IDs that follow these records, each with its record."""
    query = select(redirects.c.work_id, redirects.c.record_id)
    return dict(db.execute(query.where(dialect.among(db, redirects.c.record_id, record_ids))).all())


def cut_anchors(db: Connection, record_ids: Collection[int]) -> None:
    """The retired IDs that followed these records no longer do."""
    theirs = dialect.among(db, redirects.c.record_id, record_ids)
    db.execute(redirects.update().where(theirs).values(record_id=-redirects.c.record_id))


def redirect(db: Connection, anchored: Mapping[int, int], work_of: Mapping[int, int]) -> None:
    """Points each retired ID at its anchor's work. While the anchor is in none, the ID keeps the target it had."""
    rows = [
        {"work_id": work, "record_id": anchor, "target_id": work_of.get(anchor), "retired_at": now()}
        for work, anchor in anchored.items()
    ]
    dialect.upsert(db, redirects, [row for row in rows if not row["target_id"]])
    dialect.upsert(db, redirects, led := [row for row in rows if row["target_id"]], update=("target_id",))
    if led:  # so that no redirect takes two steps
        follow = redirects.update().where(redirects.c.target_id == bindparam("old")).values(target_id=bindparam("new"))
        db.execute(follow, [{"old": row["work_id"], "new": row["target_id"]} for row in led])


def resolve(db: Connection, work_id: int) -> int | None:
    """The work that an ID now stands for: itself, the one it was merged into, or None if it was never issued."""
    if retired := db.execute(select(redirects.c.target_id).where(redirects.c.work_id == work_id)).first():
        return int(retired.target_id or work_id)
    return work_id if members_of(db, [work_id]) else None


def last_id(db: Connection) -> int:
    """Every ID ever issued has members or a redirect, so none is issued twice."""
    return max(db.scalar(select(func.max(table.c.work_id))) or 0 for table in (members, redirects))
