"""How many works have each trait, such as a year or a funder. Kept up as works are fused, so reading it is cheap."""

from collections import Counter
from collections.abc import Collection, Mapping

from sqlalchemy import Connection, func, select

from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import tallied, tallies

Trait = tuple[str, str]  # a kind and a value


def recount(db: Connection, work_ids: Collection[int], traits: Mapping[int, Collection[Trait]]) -> None:
    """These works now have those traits. One that is not among them is gone."""
    change = Counter(trait for its in traits.values() for trait in its)
    before = tallied.delete().where(dialect.among(db, tallied.c.work_id, work_ids)).returning(tallied.c.traits)
    change.subtract((kind, value) for its in db.scalars(before).all() for kind, value in codec.decode(its))
    dialect.insert(db, tallied, [{"work_id": id_, "traits": codec.encode(sorted(its))} for id_, its in traits.items()])
    rows = [{"kind": kind, "value": value, "works": n} for (kind, value), n in change.items() if n]
    dialect.upsert(db, tallies, rows, add=("works",))
    if lessened := {kind for (kind, _), n in change.items() if n < 0}:
        db.execute(tallies.delete().where(tallies.c.kind.in_(lessened), tallies.c.works == 0))


def commonest(db: Connection, kind: str, limit: int | None = None, skip: int = 0) -> dict[str, int]:
    query = select(*tallies.c["value", "works"]).where(tallies.c.kind == kind)
    # Both descending, as the index has them.
    return dict(
        db.execute(query.order_by(tallies.c.works.desc(), tallies.c.value.desc()).offset(skip).limit(limit)).all()
    )


def count_values(db: Connection, kind: str) -> int:
    return db.scalar(select(func.count()).where(tallies.c.kind == kind)) or 0
