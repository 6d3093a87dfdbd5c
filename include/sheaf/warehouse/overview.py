"""Queries over the whole warehouse, for status and export. Only `waiting` is cheap enough for a nightly step."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import get_args

from sqlalchemy import Connection, func, select

from sheaf.warehouse import doubts, sources
from sheaf.warehouse.pending import ConsolidationQueue
from sheaf.warehouse.tables import (
    arrivals,
    members,
    pending,
    quarantine,
    records,
    redirects,
    unread,
    works,
)

_PAGE = 1000


def record_pages(db: Connection) -> Iterator[list[int]]:
    ids = [0]
    while ids := list(
        db.scalars(select(records.c.id).where(records.c.id > ids[-1]).order_by(records.c.id).limit(_PAGE))
    ):
        yield ids


def records_by_source(db: Connection) -> dict[str, Counter[str]]:
    """Records of each status, and under `rejected_updates` the live ones whose newest version is in quarantine."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    query = select(records.c.source, records.c.status, func.count(), func.count(quarantine.c.record_id))
    for source, status, total, held in db.execute(
        query.outerjoin(quarantine).group_by(records.c.source, records.c.status)
    ):
        counts[source][status] = total
        counts[source]["rejected_updates"] += held if status == "live" else 0
    return counts


def totals(db: Connection) -> dict[str, int]:
    counted = {"works": works, "records": members, "redirects": redirects}
    counts = {name: db.scalar(select(func.count()).select_from(table)) or 0 for name, table in counted.items()}
    return counts | {"doubtful_pairs": doubts.count(db, sources.distinct(db))}


def waiting(db: Connection) -> int:
    """How many deliveries, records and works wait for some step."""
    queued = select(func.count()).where(pending.c.step.in_(get_args(ConsolidationQueue)))
    counts = [select(func.count()).select_from(table) for table in (unread, arrivals)]
    return sum(db.scalar(query) or 0 for query in (*counts, queued))
