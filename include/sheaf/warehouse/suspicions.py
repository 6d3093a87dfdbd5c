"""The review queue of persons: works that do not fit, and pairs who may be one."""

from collections.abc import Collection, Iterable

from sqlalchemy import ColumnElement, Connection, func, select

from sheaf.model.authority import Suspicion
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import suspicions


def forget(db: Connection, kind: str, person_ids: Collection[int]) -> None:
    for column in suspicions.c[("person_id", "other_id") if kind == "split" else ("person_id",)]:
        db.execute(suspicions.delete().where(suspicions.c.kind == kind, dialect.among(db, column, person_ids)))


def add(db: Connection, found: Iterable[Suspicion]) -> None:
    rows = [one._asdict() | {"reasons": codec.encode(one.reasons)} for one in found]
    dialect.upsert(db, suspicions, rows, update=("score", "reasons"))


def ranked(db: Connection, kind: str | None, limit: int | None, offset: int = 0) -> list[Suspicion]:
    return _where(db, _of(kind), limit, offset)


def about(db: Connection, person_id: int) -> list[Suspicion]:
    is_other = (suspicions.c.kind == "split") & (suspicions.c.other_id == person_id)
    return _where(db, [(suspicions.c.person_id == person_id) | is_other])


def count(db: Connection, kind: str | None) -> int:
    return db.scalar(select(func.count()).select_from(suspicions).where(*_of(kind))) or 0


def _of(kind: str | None) -> list[ColumnElement[bool]]:
    return [suspicions.c.kind == kind] if kind else []


def _where(
    db: Connection, conditions: list[ColumnElement[bool]], limit: int | None = None, offset: int = 0
) -> list[Suspicion]:
    query = select(*suspicions.c[Suspicion._fields]).where(*conditions).limit(limit).offset(offset)
    rows = db.execute(query.order_by(suspicions.c.score.desc(), suspicions.c.person_id, suspicions.c.other_id))
    return [Suspicion._make([*row[:-1], tuple(codec.decode(row.reasons))]) for row in rows]
