"""Venues, current and retired, and the pairs of them that may be one."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, func, select

from sheaf.model.authority import Naming, Venue
from sheaf.warehouse import codec, dialect, retired
from sheaf.warehouse.tables import common_articles, namings, venues


class Stored(NamedTuple):
    venue: Venue
    anchor: int
    is_retired: bool = False
    target_id: int | None = None


def by_id(db: Connection, ids: Collection[int]) -> dict[int, Stored]:
    return _where(db, dialect.among(db, venues.c.id, ids))


def anchored_in(db: Connection, naming_ids: Collection[int]) -> dict[int, Stored]:
    return _where(db, dialect.among(db, venues.c.anchor, naming_ids))


def _where(db: Connection, condition: ColumnElement[bool]) -> dict[int, Stored]:
    rows = db.execute(select(venues).where(condition))
    return {row.id: Stored(_venue(row), row.anchor, bool(row.is_retired), row.target_id) for row in rows}


def _venue(row: Row[Any]) -> Venue:
    other_names, issn = (tuple(codec.decode(text)) for text in (row.other_names, row.issn))
    return Venue(row.id, row.name, row.kind, other_names, issn, row.cn or "", row.works)


def described(db: Connection, ids: Collection[int]) -> dict[int, Venue]:
    return {id_: one.venue for id_, one in by_id(db, ids).items() if not one.is_retired}


def largest_first(db: Connection) -> Iterator[Venue]:
    return map(
        _venue, db.execute(select(venues).where(venues.c.is_retired == 0).order_by(venues.c.works.desc(), venues.c.id))
    )


def save(db: Connection, changed: Collection[Stored]) -> None:
    dialect.delete(db, venues.c.id, [one.venue.id for one in changed])
    rows = [
        venue._asdict()
        | {"other_names": codec.encode(venue.other_names), "issn": codec.encode(venue.issn), "cn": venue.cn or None}
        | {"anchor": anchor, "is_retired": int(is_retired), "target_id": target_id}
        for venue, anchor, is_retired, target_id in changed
    ]
    dialect.insert(db, venues, rows)


def resolve(db: Connection, id_: int) -> int | None:
    """The venue that an ID now stands for. None if it was never issued, or nothing names it any more."""
    return retired.follow(db, venues, venues.c.is_retired == 0, id_)


def last_id(db: Connection) -> int:
    return db.scalar(select(func.max(venues.c.id))) or 0


def articles(db: Connection, ids: Collection[int]) -> Counter[int]:
    """How many works have a record that names each."""
    query = select(namings.c.venue_id, func.sum(namings.c.uses)).where(dialect.among(db, namings.c.venue_id, ids))
    return Counter({id_: int(uses) for id_, uses in db.execute(query.group_by(namings.c.venue_id))})


def articles_in_common(db: Connection) -> Counter[tuple[int, int]]:
    """For each two venues that have any. Their namings may overlap, so the best pair of those speaks for them."""
    a, b = namings.alias(), namings.alias()
    joined = common_articles.join(a, a.c.id == common_articles.c.naming_id).join(
        b, b.c.id == common_articles.c.other_id
    )
    query = select(a.c.venue_id, b.c.venue_id, common_articles.c.articles).select_from(joined)
    found: Counter[tuple[int, int]] = Counter()
    for ours, theirs, articles in db.execute(query.where(a.c.venue_id != b.c.venue_id, common_articles.c.articles > 0)):
        found |= {(min(ours, theirs), max(ours, theirs)): articles}
    return found


def of_one_outline(db: Connection) -> list[list[tuple[int, Naming]]]:
    """The namings in use that begin their words alike but are in different venues, each with its venue."""
    used = (namings.c.uses > 0, namings.c.outline != 0, namings.c.venue_id.is_not(None))
    shared = select(namings.c.outline).where(*used).group_by(namings.c.outline)
    shared = shared.having(func.count(namings.c.venue_id.distinct()).between(2, 10))
    query = select(*namings.c["outline", "venue_id", "data"]).where(*used, namings.c.outline.in_(shared))
    found = defaultdict(list)
    for outline, id_, data in db.execute(query):
        found[outline].append((id_, codec.decode_as(Naming, data)))
    return list(found.values())
