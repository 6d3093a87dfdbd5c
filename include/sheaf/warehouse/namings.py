"""The ways in which venues are named, by works and by authority lists."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import combinations
from typing import NamedTuple

from sqlalchemy import Connection, Select, func, select

from sheaf.model.authority import VENUE_LIST, Naming
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import common_articles, decisions, listed_namings, naming_keys, namings, work_namings


class Keyed(NamedTuple):
    naming: Naming
    outline: int
    keys: Collection[int]


class Stored(NamedTuple):
    naming: Naming
    venue_id: int | None
    works: int
    uses: int


class Use(NamedTuple):
    work_id: int
    naming_id: int
    is_main: int
    article: int


def add(db: Connection, new: Mapping[int, Keyed]) -> None:
    rows = [
        {"id": id_, "outline": one.outline, "data": codec.encode(one.naming), "works": 0, "uses": 0}
        for id_, one in new.items()
    ]
    dialect.insert(db, namings, rows)
    dialect.insert(db, naming_keys, [{"key": key, "naming_id": id_} for id_, one in new.items() for key in one.keys])


def load(db: Connection, ids: Collection[int]) -> dict[int, Stored]:
    query = select(*namings.c["id", "data", "venue_id", "works", "uses"]).where(dialect.among(db, namings.c.id, ids))
    return {id_: Stored(codec.decode_as(Naming, data), *rest) for id_, data, *rest in db.execute(query)}


def with_keys(db: Connection, keys: Collection[int]) -> set[int]:
    return set(db.scalars(select(naming_keys.c.naming_id).where(dialect.among(db, naming_keys.c.key, keys))))


def of_venues(db: Connection, venue_ids: Collection[int]) -> set[int]:
    return set(db.scalars(select(namings.c.id).where(dialect.among(db, namings.c.venue_id, venue_ids))))


def assign(db: Connection, venue_of: Mapping[int, int | None]) -> None:
    dialect.update(db, namings, [{"id": id_, "venue_id": venue} for id_, venue in venue_of.items()])


def works_with(db: Connection, ids: Collection[int]) -> set[int]:
    return set(db.scalars(select(work_namings.c.work_id).where(dialect.among(db, work_namings.c.naming_id, ids))))


def main_of(db: Connection, work_ids: Collection[int]) -> dict[int, int]:
    query = select(work_namings.c.work_id, work_namings.c.naming_id).where(work_namings.c.is_main == 1)
    return dict(db.execute(query.where(dialect.among(db, work_namings.c.work_id, work_ids))).all())


def replace_uses(db: Connection, work_ids: Collection[int], new: Collection[Use]) -> set[int]:
    """Keeps the counts that follow from them, and returns the namings whose counts have moved."""
    old = list(
        map(Use._make, db.execute(select(work_namings).where(dialect.among(db, work_namings.c.work_id, work_ids))))
    )
    articles = {use.article for use in (*old, *new)}
    before = _in_common(db, articles)
    dialect.delete(db, work_namings.c.work_id, work_ids)
    dialect.insert(db, work_namings, [use._asdict() for use in new])
    pairs = _in_common(db, articles)
    pairs.subtract(before)
    moves = [{"naming_id": a, "other_id": b, "articles": by} for (a, b), by in pairs.items() if by]
    dialect.upsert(db, common_articles, moves, add=("articles",))
    return _recount(db, old, new)


def _in_common(db: Connection, articles: Collection[int]) -> Counter[tuple[int, int]]:
    named = defaultdict(set)
    query = select(work_namings.c.article, work_namings.c.naming_id)
    for article, naming_id in db.execute(query.where(dialect.among(db, work_namings.c.article, articles))):
        named[article].add(naming_id)
    # What dozens of journals print in one year is a joint statement, and no sign that they are one.
    return Counter(pair for ids in named.values() if len(ids) <= 10 for pair in combinations(sorted(ids), 2))


def _recount(db: Connection, old: Iterable[Use], new: Iterable[Use]) -> set[int]:
    works: Counter[int] = Counter()
    uses: Counter[int] = Counter()
    for sign, its in ((-1, old), (1, new)):
        for use in its:
            works[use.naming_id] += sign * use.is_main
            uses[use.naming_id] += sign
    moved = load(db, [id_ for id_ in uses if works[id_] or uses[id_]])
    rows = [{"id": id_, "works": one.works + works[id_], "uses": one.uses + uses[id_]} for id_, one in moved.items()]
    dialect.update(db, namings, rows)
    return set(moved)


def _standing_lists() -> Select[int]:
    """A list replaces an earlier one of its name."""
    standing = (decisions.c.kind == VENUE_LIST, decisions.c.undone_at.is_(None))
    return select(func.max(decisions.c.id)).where(*standing).group_by(decisions.c.subject)


def has_lists(db: Connection) -> bool:
    return db.scalar(_standing_lists().limit(1)) is not None


def add_list(db: Connection, decision_id: int, ids: Iterable[int]) -> None:
    dialect.insert(db, listed_namings, [{"naming_id": id_, "decision_id": decision_id} for id_ in ids])


def listed(db: Connection, ids: Collection[int] | None = None) -> dict[int, list[int]]:
    """The lists that each of these namings is in, or each that is in any; the latest last."""
    query = select(listed_namings).where(listed_namings.c.decision_id.in_(_standing_lists()))
    query = query if ids is None else query.where(dialect.among(db, listed_namings.c.naming_id, ids))
    found = defaultdict(list)
    for id_, decision_id in db.execute(query.order_by(listed_namings.c.decision_id)):
        found[id_].append(decision_id)
    return found
