"""One row for each record of each source, and the quarantine beside it."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, select

from sheaf.model.mirror import Mirrored, Rejection
from sheaf.model.pull import Version
from sheaf.model.record import Record, RecordKey
from sheaf.warehouse import codec, dialect, pending
from sheaf.warehouse.tables import deliveries, quarantine, records

_NO_VERSION = dict.fromkeys(Version._fields)


def by_key(db: Connection, keys: Collection[RecordKey]) -> dict[RecordKey, Mirrored]:
    found: dict[RecordKey, Mirrored] = {}
    for source, ids in _by_source(keys).items():
        found |= _where(db, (records.c.source == source) & dialect.among(db, records.c.source_id, ids))
    return found


def by_id(db: Connection, ids: Collection[int]) -> dict[RecordKey, Mirrored]:
    return _where(db, dialect.among(db, records.c.id, ids))


def _by_source(keys: Collection[tuple[str, str]]) -> dict[str, list[str]]:
    grouped = defaultdict(list)
    for source, source_id in keys:
        grouped[source].append(source_id)
    return grouped


def _where(db: Connection, condition: ColumnElement[bool]) -> dict[RecordKey, Mirrored]:
    query = select(records, pending.holds("sweep", records.c.id).label("stale")).where(condition)
    rows = db.execute(query.order_by(records.c.id)).all()
    held = db.execute(select(quarantine).where(dialect.among(db, quarantine.c.record_id, [row.id for row in rows])))
    rejections = {row.record_id: _rejection(row) for row in held}
    return {
        RecordKey(row.source, row.source_id): Mirrored(
            row.id,
            Version(row.stamp, row.delivery_id, row.position) if row.delivery_id else None,
            codec.decode_optional(row.data),
            tuple(codec.decode(row.warnings) or ()),
            rejections.get(row.id),
            codec.decode_optional(row.former),
            bool(row.stale),
        )
        for row in rows
    }


def _rejection(row: Row[Any]) -> Rejection:
    version = Version(row.stamp, row.delivery_id, row.position)
    return Rejection(version, row.rule, row.reason, row.line, row.raw, codec.decode_optional(row.data))


class Rows(NamedTuple):
    """A record as its tables hold it."""

    id: int | None  # None if it is new
    record: dict[str, Any]
    quarantined: dict[str, Any] | None


def rows_of(key: RecordKey, state: Mirrored) -> Rows:
    record = {
        **key._asdict(),
        "status": state.status,
        **(state.version._asdict() if state.version else _NO_VERSION),
        "data": codec.encode(state.record),
        "warnings": codec.encode(state.warnings or None),
        "former": codec.encode(state.former),
    }
    return Rows(state.id, record, _quarantine_row(state.rejection) if state.rejection else None)


def _quarantine_row(rejection: Rejection) -> dict[str, Any]:
    version, rule, reason, line, raw, record = rejection
    return {**version._asdict(), "rule": rule, "reason": reason, "line": line, "raw": raw, "data": codec.encode(record)}


def save(db: Connection, rows: Sequence[Rows]) -> list[int]:
    """Writes the records and their quarantine, and returns the records' IDs in the same order."""
    old = [{"id": one.id, **one.record} for one in rows if one.id]
    dialect.upsert(db, records, old, update=("status", *Version._fields, "data", "warnings", "former"))
    dialect.delete(db, quarantine.c.record_id, [one.id for one in rows if one.id])
    added = iter(_add(db, [one.record for one in rows if not one.id]))
    ids = [one.id or next(added) for one in rows]
    held = [{"record_id": id_, **one.quarantined} for id_, one in zip(ids, rows, strict=True) if one.quarantined]
    dialect.insert(db, quarantine, held)
    return ids


def _add(db: Connection, rows: list[dict[str, Any]]) -> list[int]:
    dialect.insert(db, records, rows)
    keys, ids = [(row["source"], row["source_id"]) for row in rows], {}
    for source, source_ids in _by_source(keys).items():
        added = (records.c.source == source, dialect.among(db, records.c.source_id, source_ids))
        for source_id, id_ in db.execute(select(records.c.source_id, records.c.id).where(*added)).all():
            ids[source, source_id] = id_
    return [ids[key] for key in keys]


def live(db: Connection, ids: Collection[int]) -> dict[int, tuple[RecordKey, Record]]:
    query = select(records.c.id, records.c.source, records.c.source_id, records.c.data)
    rows = db.execute(query.where(dialect.among(db, records.c.id, ids), records.c.status == "live"))
    return {
        id_: (RecordKey(source, source_id), codec.decode_record(data)) for id_, source, source_id, data in rows.all()
    }


def live_keys(db: Connection, ids: Collection[int]) -> dict[int, RecordKey]:
    query = select(records.c.id, records.c.source, records.c.source_id)
    rows = db.execute(query.where(dialect.among(db, records.c.id, ids), records.c.status == "live"))
    return {id_: RecordKey(source, source_id) for id_, source, source_id in rows.all()}


def clear_quarantine(db: Connection, delivery_id: int) -> None:
    db.execute(quarantine.delete().where(quarantine.c.delivery_id == delivery_id))


def from_delivery(db: Connection, delivery_id: int) -> list[int]:
    return list(db.scalars(select(records.c.id).where(records.c.delivery_id == delivery_id)))


def rejections_from(db: Connection, pull_id: int, limit: int) -> list[tuple[str, str]]:
    """The ID and the reason of some records that this pull brought into quarantine."""
    query = select(records.c.source_id, quarantine.c.reason).select_from(records.join(quarantine))
    query = query.join(deliveries, deliveries.c.id == quarantine.c.delivery_id).where(deliveries.c.pull_id == pull_id)
    return [(source_id, reason) for source_id, reason in db.execute(query.order_by(records.c.id).limit(limit))]
