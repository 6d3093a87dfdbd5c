"""Fused works and the origin of each of their fields."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, Table, select

from sheaf.model.pull import digest_of
from sheaf.model.record import FIELDS, Record, RecordKey
from sheaf.model.work import Loss, Origin, Work
from sheaf.warehouse import codec, dialect, matches, pending
from sheaf.warehouse.tables import lost_values, members, now, provenance, records, works


class Rows(NamedTuple):
    """A work as its tables hold it. Made before the transaction, for which other workers may be waiting."""

    work: Mapping[str, object]
    origins: list[tuple[object, ...]]
    losses: list[tuple[object, ...]]


def rows_of(work: Work, record_ids: Mapping[RecordKey, int]) -> Rows:
    record = work.record
    row = {
        "id": work.id,
        "type": record.type,
        "title": record.title,
        "year": record.year,
        "container": record.container or None,
        "doi": record.doi or None,
        "data": (data := codec.encode(record)),
        "digest": digest_of(str(data), str(codec.encode([work.members, work.provenance]))),
        "updated_at": now(),
    }
    return Rows(row, _origin_rows(work, record_ids), list(_loss_rows(work, record_ids)))


def _origin_rows(work: Work, record_ids: Mapping[RecordKey, int]) -> list[tuple[object, ...]]:
    return [
        (work.id, field, rank, record_ids[key] if key else None, origin.strategy, origin.decision)
        for field, origin in work.provenance.items()
        for rank, key in enumerate(origin.records or [None], 1)
    ]


def _loss_rows(work: Work, record_ids: Mapping[RecordKey, int]) -> Iterator[tuple[object, ...]]:
    for field, origin in work.provenance.items():
        if origin.lost:
            given = ((record_ids[key], codec.encode(loss.value)) for loss in origin.lost for key in loss.records)
            yield from ((work.id, field, rank, *its) for rank, its in enumerate(given, 1))


def save(db: Connection, fused: Mapping[int, Rows]) -> tuple[int, int]:
    """Writes the works that differ from what is stored. Returns how many are new, and how many changed."""
    stored = dict(db.execute(select(works.c.id, works.c.digest).where(dialect.among(db, works.c.id, fused))).all())
    changed = {id_: rows for id_, rows in sorted(fused.items()) if stored.get(id_) != rows.work["digest"]}
    replaced = remove(db, changed)
    dialect.insert(db, works, [rows.work for rows in changed.values()])
    dialect.insert_tuples(db, provenance, [row for rows in changed.values() for row in rows.origins])
    dialect.insert_tuples(db, lost_values, [row for rows in changed.values() for row in rows.losses])
    return len(changed) - replaced, replaced


def remove(db: Connection, ids: Collection[int]) -> int:
    """Every change to a work passes through here, and has it indexed again."""
    pending.add(db, "index", ids)
    for table in (provenance, lost_values):
        dialect.delete(db, table.c.work_id, ids)
    return db.execute(works.delete().where(dialect.among(db, works.c.id, ids))).rowcount


def load(db: Connection, ids: Collection[int]) -> list[Work]:
    keys, origins, related = member_keys(db, ids), _origins(db, ids), matches.related(db, ids)
    rows = db.execute(select(works.c.id, works.c.data).where(dialect.among(db, works.c.id, ids)).order_by(works.c.id))
    return [
        Work(id_, codec.decode_record(data), tuple(sorted(keys[id_])), origins[id_], tuple(sorted(related[id_])))
        for id_, data in rows
    ]


def member_keys(db: Connection, ids: Collection[int]) -> dict[int, list[RecordKey]]:
    query = select(members.c.work_id, records.c.source, records.c.source_id).join_from(members, records)
    keys = defaultdict(list)
    for work_id, *key in db.execute(query.where(dialect.among(db, members.c.work_id, ids))):
        keys[work_id].append(RecordKey(*key))
    return keys


def _origins(db: Connection, ids: Collection[int]) -> dict[int, dict[str, Origin]]:
    origins: dict[int, dict[str, Origin]] = defaultdict(dict)
    lost = _losses(db, ids)
    for row in sorted(_with_keys(db, provenance, ids), key=lambda row: FIELDS.index(row.field)):
        first = Origin(row.strategy, (), tuple(lost.get((row.work_id, row.field), ())), row.decision_id)
        origin = origins[row.work_id].get(row.field, first)
        givers = (*origin.records, RecordKey(row.source, row.source_id)) if row.record_id else ()
        origins[row.work_id][row.field] = origin._replace(records=givers)
    return origins


def _losses(db: Connection, ids: Collection[int]) -> dict[tuple[int, str], list[Loss]]:
    givers = defaultdict(list)
    for row in _with_keys(db, lost_values, ids):
        givers[row.work_id, row.field, row.value].append(RecordKey(row.source, row.source_id))
    found = defaultdict(list)
    for (work_id, field, value), keys in givers.items():
        found[work_id, field].append(Loss(codec.decode_value(field, value), tuple(keys)))
    return found


def _with_keys(db: Connection, table: Table, ids: Collection[int]) -> Sequence[Row[Any]]:
    query = select(table, records.c.source, records.c.source_id).outerjoin(records, records.c.id == table.c.record_id)
    return db.execute(query.where(dialect.among(db, table.c.work_id, ids)).order_by(table.c.rank)).all()


def with_doi(db: Connection, doi: str) -> list[int]:
    return list(db.scalars(select(works.c.id).where(works.c.doi == doi).order_by(works.c.id)))


def titles(db: Connection, ids: Collection[int]) -> dict[int, str]:
    return dict(db.execute(select(works.c.id, works.c.title).where(dialect.among(db, works.c.id, ids))).all())


def descriptions(db: Connection, ids: Collection[int]) -> dict[int, Record]:
    """In the order given."""
    found = dict(db.execute(select(works.c.id, works.c.data).where(dialect.among(db, works.c.id, ids))).all())
    return {id_: codec.decode_record(found[id_]) for id_ in ids if id_ in found}


def latest_first(db: Connection, ids: Collection[int]) -> list[int]:
    query = select(works.c.id).where(dialect.among(db, works.c.id, ids))
    return list(db.scalars(query.order_by(works.c.year.desc().nulls_last(), works.c.id.desc())))


def givers(db: Connection, ids: Collection[int], field: str) -> dict[int, list[int | None]]:
    """The records that gave a field, or None for an override. What an authority list gave is left out."""
    query = select(provenance.c.work_id, provenance.c.record_id).where(dialect.among(db, provenance.c.work_id, ids))
    found = defaultdict(list)
    for id_, record_id in db.execute(query.where(provenance.c.field == field, provenance.c.strategy != "authority")):
        found[id_].append(record_id)
    return found
