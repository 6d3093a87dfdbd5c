"""The last change to each work ID. All that leaves Sheaf is read through it, so a copy can follow exactly.

`changed_at` is unique and rises in the order of commits, so a reader that sees a change has seen all before it.
Members and related works are copied here at fusion, because their own tables run ahead of `works`.
"""

from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, Select, func, select

from sheaf.model.change import BEGINNING, Change, Selection
from sheaf.model.record import RecordKey
from sheaf.model.work import Related
from sheaf.warehouse import codec, dialect, matches, pending
from sheaf.warehouse.database import Warehouse
from sheaf.warehouse.tables import changes, redirects, works
from sheaf.warehouse.works import load, member_keys

_LOCK = "the order of changes"
_STATE = ("status", "target_id", "type", "members", "related", "digest")
_UNKNOWN = dict.fromkeys(_STATE) | {"members": "[]", "related": "[]"}

State = dict[str, Any]


@contextmanager
def writing(warehouse: Warehouse, work_ids: Collection[int]) -> Iterator[Connection]:
    """The transaction that settles these works. Parallel ones take turns only from noting the changes to the commit."""
    with ExitStack() as until_committed, warehouse.writing() as db:
        yield db
        until_committed.enter_context(warehouse.lock(_LOCK, is_brief=True))
        _note(db, {*work_ids, *_dependants(db, work_ids)})


def settled_time(warehouse: Warehouse) -> datetime:
    """The present, at an instant when no change has its time and is yet to be committed."""
    with warehouse.lock(_LOCK, shared=True, is_brief=True), warehouse.reading() as db:
        return dialect.clock(db)


def _dependants(db: Connection, ids: Collection[int]) -> set[int]:
    """The redirects and works that name these, and that no fusion of their own is about to note."""
    found = set(db.scalars(select(redirects.c.work_id).where(dialect.among(db, redirects.c.target_id, ids))))
    found |= {other for related in matches.related(db, ids).values() for _, other in related}
    return found - pending.among(db, "fuse", found)


def _note(db: Connection, ids: set[int]) -> None:
    rows = db.execute(select(changes.c.work_id, *changes.c[_STATE]).where(dialect.among(db, changes.c.work_id, ids)))
    before = {work_id: dict(zip(_STATE, state, strict=True)) for work_id, *state in rows}
    after = _live(db, ids)
    after |= _retired(db, ids - after.keys(), before)
    changed = sorted(id_ for id_ in ids if after[id_] != before.get(id_))
    start = max(dialect.clock(db), latest(db))
    noted = [
        after[work_id] | {"work_id": work_id, "changed_at": start + timedelta(microseconds=number)}
        for number, work_id in enumerate(changed, 1)
    ]
    dialect.delete(db, changes.c.work_id, changed)
    dialect.insert(db, changes, noted)


def _live(db: Connection, ids: Collection[int]) -> dict[int, State]:
    keys, related = member_keys(db, ids), matches.related(db, ids)
    rows = db.execute(select(*works.c["id", "type", "digest"]).where(dialect.among(db, works.c.id, ids)))
    return {
        id_: {"status": "live", "target_id": None, "type": kind, "digest": digest}
        | {"members": codec.encode(sorted(keys[id_])), "related": codec.encode(sorted(related[id_]))}
        for id_, kind, digest in rows
    }


def _retired(db: Connection, ids: Collection[int], before: dict[int, State]) -> dict[int, State]:
    """They keep their type and members, so that whoever follows one type or source hears of their end."""
    query = select(redirects.c.work_id, redirects.c.target_id).where(dialect.among(db, redirects.c.work_id, ids))
    targets = dict(db.execute(query).all())
    return {
        id_: before.get(id_, _UNKNOWN)
        | {"status": "merged" if targets.get(id_) else "withdrawn", "target_id": targets.get(id_)}
        for id_ in ids
    }


def earliest(db: Connection) -> datetime | None:
    moment: datetime | None = db.scalar(select(func.min(changes.c.changed_at)))
    return moment


def latest(db: Connection) -> datetime:
    return db.scalar(select(func.max(changes.c.changed_at))) or BEGINNING


def count(db: Connection, selection: Selection) -> int:
    return db.scalar(select(func.count()).where(*_within(selection))) or 0


def selected(db: Connection, selection: Selection, limit: int, *, with_works: bool = True) -> list[Change]:
    """The oldest first."""
    return _read(db, select(changes).where(*_within(selection)).order_by(changes.c.changed_at).limit(limit), with_works)


def live(db: Connection, after_id: int, limit: int) -> list[Change]:
    query = select(changes).where(changes.c.work_id > after_id, changes.c.status == "live")
    return _read(db, query.order_by(changes.c.work_id).limit(limit))


def of(db: Connection, work_id: int) -> Change | None:
    return next(iter(_read(db, select(changes).where(changes.c.work_id == work_id))), None)


def _within(selection: Selection) -> Iterator[ColumnElement[bool]]:
    yield changes.c.changed_at > selection.after
    if selection.until:
        yield changes.c.changed_at <= selection.until
    if selection.type:
        yield changes.c.type == selection.type
    if selection.source:  # not by LIKE, which ignores case in SQLite
        yield func.replace(changes.c.members, f"[{codec.encode(selection.source)},", "") != changes.c.members


def _read(db: Connection, query: Select[Any], with_works: bool = True) -> list[Change]:
    rows = db.execute(query.add_columns(works.c.data).outerjoin(works, works.c.id == changes.c.work_id)).all()
    fused = {work.id: work for work in load(db, [row.work_id for row in rows])} if with_works else {}
    found = []
    for row in rows:
        members = tuple(map(RecordKey._make, codec.decode(row.members)))
        if work := fused.get(row.work_id):
            work = replace(work, members=members, related=tuple(map(Related._make, codec.decode(row.related))))
        sources = tuple(dict.fromkeys(key.source for key in members))
        record = work.record if work else codec.decode_optional(row.data)
        found.append(Change(row.work_id, row.changed_at, row.status, row.target_id, row.type, sources, record, work))
    return found
