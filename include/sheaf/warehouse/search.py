"""Finds works by their words, persons, venues and facets."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import Connection, Select, select

from sheaf.model.search import Criteria, Indexed
from sheaf.warehouse import dialect, fulltext, works
from sheaf.warehouse.tables import facets, mentions, namings, work_namings


def index(db: Connection, work_ids: Collection[int], found: Sequence[Indexed]) -> None:
    fulltext.replace(db, work_ids, found)
    dialect.delete(db, facets.c.work_id, work_ids)
    dialect.insert(db, facets, [{"work_id": one.work_id, **facet._asdict()} for one in found for facet in one.facets])


def find(db: Connection, criteria: Criteria, most: int) -> list[int]:
    """The best first, or with no words the latest. Of more than `most`, only those last added are looked at."""
    filters = _filters(db, criteria)
    if not criteria.phrases:
        return _latest(db, filters, most)
    query = fulltext.matching(db, criteria.phrases)
    id_ = query.selected_columns.id
    # The sum keeps SQLite from running the text query once for each work that passes a filter.
    query = query.where(*((id_ + 0).in_(one) for one in filters)).order_by(id_.desc()).limit(most)
    found = [id_ for id_, _ in sorted(db.execute(query), key=lambda row: (row.rank, -row.id))]
    theirs = _latest(db, [_by(db, criteria.or_by), *filters], most) if criteria.or_by else []
    return list(dict.fromkeys([*theirs, *found]))[:most]


def _latest(db: Connection, filters: Sequence[Select[Any]], most: int) -> list[int]:
    first, *others = filters
    id_ = first.selected_columns[0]
    chosen = first.where(*((id_ + 0).in_(one) for one in others)).distinct().order_by(id_.desc()).limit(most)
    return works.latest_first(db, db.scalars(chosen).all())


def _filters(db: Connection, criteria: Criteria) -> list[Select[Any]]:
    """The narrowest first, as a rule."""
    found = [] if criteria.persons is None else [_by(db, criteria.persons)]
    if criteria.venues is not None:
        theirs = select(namings.c.id).where(dialect.among(db, namings.c.venue_id, criteria.venues))
        found.append(
            select(work_namings.c.work_id).where(work_namings.c.naming_id.in_(theirs), work_namings.c.is_main == 1)
        )
    for kind, keys in criteria.facets.items():
        found.append(select(facets.c.work_id).where(facets.c.kind == kind, facets.c.key.in_(keys)))
    if criteria.years:
        years = facets.c.key.between(f"{criteria.years[0]:04}", f"{criteria.years[1]:04}")
        found.append(select(facets.c.work_id).where(facets.c.kind == "year", years))
    return found


def _by(db: Connection, person_ids: Collection[int]) -> Select[Any]:
    return select(mentions.c.work_id).where(dialect.among(db, mentions.c.person_id, person_ids))
