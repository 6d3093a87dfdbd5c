"""Fused works and the origin of each of their fields."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Row, Table, select

from sheaf.model.pull import digest_of
from sheaf.model.record import FIELDS, Record, RecordKey
from sheaf.model.work import Loss, Origin, Work
from sheaf.warehouse import codec, dialect, matches, pending
from sheaf.warehouse.tables import lost_values, members, now, provenance, records, works


def save(db: Connection, fused: Collection[Work], record_ids: Mapping[RecordKey, int]) -> tuple[int, int]:
    """Writes the works that differ from what is stored. Returns how many are new, and how many changed."""
    digests = {work.id: digest_of(str(codec.encode(work))) for work in fused}
    stored = dict(db.execute(select(works.c.id, works.c.digest).where(dialect.among(db, works.c.id, digests))).all())
    changed = [work for work in fused if stored.get(work.id) != digests[work.id]]
    replaced = remove(db, [work.id for work in changed])
    dialect.insert(db, works, [_row(work, digests[work.id]) for work in changed])
    dialect.insert(db, provenance, [row for work in changed for row in _origin_rows(work, record_ids)])
    dialect.insert(db, lost_values, [row for work in changed for row in _loss_rows(work, record_ids)])
    return len(changed) - replaced, replaced


def _row(work: Work, digest: str) -> dict[str, object]:
    record = work.record
    return {
        "id": work.id,
        "type": record.type,
        "title": record.title,
        "year": record.year,
        "container": record.container or None,
        "doi": record.doi or None,
        "data": codec.encode(record),
        "digest": digest,
        "updated_at": now(),
    }


def _origin_rows(work: Work, record_ids: Mapping[RecordKey, int]) -> Iterator[dict[str, object]]:
    for field, origin in work.provenance.items():
        shared = {"work_id": work.id, "field": field, "strategy": origin.strategy, "decision_id": origin.decision}
        for rank, record_id in enumerate([record_ids[key] for key in origin.records] or [None], 1):
            yield shared | {"rank": rank, "record_id": record_id}


def _loss_rows(work: Work, record_ids: Mapping[RecordKey, int]) -> Iterator[dict[str, object]]:
    for field, origin in work.provenance.items():
        given = ((codec.encode(loss.value), record_ids[key]) for loss in origin.lost for key in loss.records)
        for rank, (value, record_id) in enumerate(given, 1):
            yield {"work_id": work.id, "field": field, "rank": rank, "record_id": record_id, "value": value}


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
