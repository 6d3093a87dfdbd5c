"""Persons, current and retired, and the keys by which they are found."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, func, select

from sheaf.model.authority import Anchor, Person, Sketch
from sheaf.warehouse import codec, dialect, retired
from sheaf.warehouse.tables import person_keys, persons


class Stored(NamedTuple):
    id: int
    block: int  # of the anchor
    anchor: Anchor
    sketch: Sketch  # as it last was, if the ID is retired
    is_retired: bool = False
    target_id: int | None = None


def by_id(db: Connection, ids: Collection[int]) -> dict[int, Stored]:
    return _where(db, dialect.among(db, persons.c.id, ids))


def anchored_in(db: Connection, blocks: Collection[int]) -> dict[int, Stored]:
    return _where(db, dialect.among(db, persons.c.block, blocks))


def _where(db: Connection, condition: ColumnElement[bool]) -> dict[int, Stored]:
    rows = db.execute(select(*persons.c["id", "block", "anchor", "sketch", "works", "target_id"]).where(condition))
    return {
        id_: Stored(id_, block, codec.decode_as(Anchor, anchor), codec.decode_as(Sketch, sketch), not works, target)
        for id_, block, anchor, sketch, works, target in rows
    }


def sketches(db: Connection, ids: Collection[int]) -> dict[int, Sketch]:
    """Of those that are current."""
    query = select(persons.c.id, persons.c.sketch).where(dialect.among(db, persons.c.id, ids), persons.c.works > 0)
    return {id_: codec.decode_as(Sketch, sketch) for id_, sketch in db.execute(query)}


def described(db: Connection, ids: Collection[int]) -> dict[int, Person]:
    found = {}
    for id_, sketch in sketches(db, ids).items():
        name, *others = dict.fromkeys(text for name in sketch.names for text in (str(name), *name.other_names))
        found[id_] = Person(id_, name, tuple(others), sketch.orcid, sketch.works, sketch.years)
    return found


def save(db: Connection, changed: Collection[Stored], keys: Mapping[int, Iterable[int]]) -> None:
    ids = [one.id for one in changed]
    dialect.delete(db, persons.c.id, ids)
    dialect.delete(db, person_keys.c.person_id, ids)
    dialect.insert(db, persons, list(map(_row, changed)))
    filed = sorted((key, id_) for id_, its in keys.items() for key in its)
    dialect.insert(db, person_keys, [{"key": key, "person_id": id_} for key, id_ in filed])


def _row(one: Stored) -> dict[str, object]:
    return {
        "id": one.id,
        "name": str(one.sketch.names[0]),
        "orcid": one.sketch.orcid or None,
        "works": 0 if one.is_retired else one.sketch.works,
        "target_id": one.target_id,
        "block": one.block,
        "anchor": codec.encode(one.anchor),
        "sketch": codec.encode(one.sketch),
    }


def filed_under(db: Connection, keys: Collection[int]) -> dict[int, list[int]]:
    found = defaultdict(list)
    for key, id_ in db.execute(select(person_keys).where(dialect.among(db, person_keys.c.key, keys))).all():
        found[key].append(id_)
    return found


def resolve(db: Connection, id_: int) -> int | None:
    """The person that an ID now stands for. None if it was never issued, or all its works are gone."""
    return retired.follow(db, persons, persons.c.works > 0, id_)


def last_id(db: Connection) -> int:
    return db.scalar(select(func.max(persons.c.id))) or 0
