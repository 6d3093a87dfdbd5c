"""Each author of each work, with the name blocks that it is filed under and the person that it is."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from sheaf.model.authority import Byline, Place
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import bylines, mentions


class Filed(NamedTuple):
    work_id: int
    position: int
    block: int
    bridge: int | None
    person_id: int | None

    @property
    def place(self) -> Place:
        return self.work_id, self.position


def replace(db: Connection, work_ids: Collection[int], new: Mapping[int, Byline], filed: Iterable[Filed]) -> None:
    for table in (bylines, mentions):
        dialect.delete(db, table.c.work_id, work_ids)
    dialect.insert(db, bylines, [{"work_id": id_, "data": codec.encode(byline)} for id_, byline in new.items()])
    dialect.insert(
        db, mentions, [one._asdict() | {"name": str(new[one.work_id].names[one.position - 1])} for one in filed]
    )


def bylines_of(db: Connection, work_ids: Collection[int]) -> dict[int, Byline]:
    rows = db.execute(select(bylines).where(dialect.among(db, bylines.c.work_id, work_ids)))
    return {id_: codec.decode_as(Byline, data) for id_, data in rows}


def of_works(db: Connection, work_ids: Collection[int]) -> list[Filed]:
    return _where(db, dialect.among(db, mentions.c.work_id, work_ids))


def of_persons(db: Connection, person_ids: Collection[int]) -> list[Filed]:
    return _where(db, dialect.among(db, mentions.c.person_id, person_ids))


def in_blocks(db: Connection, blocks: Collection[int]) -> list[Filed]:
    return [one for column in mentions.c["block", "bridge"] for one in _where(db, dialect.among(db, column, blocks))]


def _where(db: Connection, condition: ColumnElement[bool]) -> list[Filed]:
    return list(map(Filed._make, db.execute(select(*mentions.c[Filed._fields]).where(condition)).all()))


def assign(db: Connection, person_of: Mapping[Place, int | None]) -> None:
    rows = [{"work_id": work, "position": at, "person_id": person} for (work, at), person in person_of.items()]
    dialect.update(db, mentions, rows)
