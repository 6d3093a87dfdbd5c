"""Looking through the quarantine and the warnings."""

from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, func, select

from sheaf.warehouse import codec
from sheaf.warehouse.tables import quarantine, records


class Selection(NamedTuple):
    source: str | None = None
    source_id: str | None = None
    rule: str | None = None


def _conditions(selection: Selection) -> list[ColumnElement[bool]]:
    columns = (records.c.source, records.c.source_id, quarantine.c.rule)
    return [column == value for column, value in zip(columns, selection, strict=True) if value is not None]


def counts(db: Connection, selection: Selection) -> list[tuple[str, str, int]]:
    """By source and rule."""
    keys = (records.c.source, quarantine.c.rule)
    query = select(*keys, func.count()).select_from(records.join(quarantine)).where(*_conditions(selection))
    return sorted((source, rule, n) for source, rule, n in db.execute(query.group_by(*keys)))


def next_ids(db: Connection, selection: Selection, after: int, limit: int, offset: int = 0) -> list[int]:
    query = select(records.c.id).join(quarantine).where(*_conditions(selection), quarantine.c.record_id > after)
    return list(db.scalars(query.order_by(quarantine.c.record_id).offset(offset).limit(limit)))


def reasons(db: Connection, source: str) -> Iterator[tuple[str, str, str]]:
    """The ID, rule and reason of each."""
    query = select(records.c.source_id, *quarantine.c["rule", "reason"]).select_from(records.join(quarantine))
    query = query.where(records.c.source == source).order_by(records.c.id)
    return ((id_, rule, reason) for id_, rule, reason in db.execute(query.execution_options(yield_per=5000)))


def first_reasons(db: Connection, source: str, limit: int) -> list[str]:
    query = select(records.c.source_id, quarantine.c.reason).select_from(records.join(quarantine))
    query = query.where(records.c.source == source).order_by(records.c.id).limit(limit)
    return [f"{id_}: {reason}" for id_, reason in db.execute(query)]


def warnings(db: Connection, source: str) -> Iterator[tuple[str, str]]:
    """The ID of a live record, and one of its warnings."""
    query = select(*records.c["source_id", "warnings"]).where(
        records.c.source == source, records.c.warnings.is_not(None)
    )
    for id_, texts in db.execute(query.order_by(records.c.id).execution_options(yield_per=5000)):
        yield from ((id_, text) for text in codec.decode(texts))
