"""How many works have each trait, such as a year or a funder. Kept up as works are fused, so reading it is cheap."""

from collections import Counter
from collections.abc import Collection, Mapping

from sqlalchemy import Connection, func, select

from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import facets, tallied, tallies

Trait = tuple[str, str]  # a kind and a key


def recount(db: Connection, work_ids: Collection[int], traits: Mapping[int, Collection[Trait]]) -> None:
    """These works now have those traits. One that is not among them is gone."""
    change = Counter(trait for its in traits.values() for trait in its)
    before = tallied.delete().where(dialect.among(db, tallied.c.work_id, work_ids)).returning(tallied.c.traits)
    change.subtract((kind, key) for its in db.scalars(before).all() for kind, key in codec.decode(its))
    dialect.insert(db, tallied, [{"work_id": id_, "traits": codec.encode(sorted(its))} for id_, its in traits.items()])
    rows = [{"kind": kind, "key": key, "works": n} for (kind, key), n in change.items() if n]
    dialect.upsert(db, tallies, rows, add=("works",))
    if lessened := {kind for (kind, _), n in change.items() if n < 0}:
        db.execute(tallies.delete().where(tallies.c.kind.in_(lessened), tallies.c.works == 0))


def commonest(db: Connection, kind: str, limit: int | None = None, offset: int = 0) -> dict[str, int]:
    """A facet is counted under its folded key, and named as one of its works spells it."""
    query = select(tallies).where(tallies.c.kind == kind).offset(offset).limit(limit)
    page = query.order_by(tallies.c.works.desc(), tallies.c.key.desc()).subquery()  # as the index has them
    spelt = select(facets.c.value).where(facets.c.kind == kind, facets.c.key == page.c.key).order_by(facets.c.work_id)
    named = select(func.coalesce(spelt.limit(1).scalar_subquery(), page.c.key), page.c.works)
    return dict(db.execute(named.order_by(page.c.works.desc(), page.c.key.desc())).all())


def count_values(db: Connection, kind: str) -> int:
    return db.scalar(select(func.count()).where(tallies.c.kind == kind)) or 0
