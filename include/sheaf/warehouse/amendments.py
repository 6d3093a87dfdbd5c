"""Operators' changes to persons and venues. They are decisions like any other, and tied to records in the same way."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple, get_args

from sqlalchemy import ColumnElement, Connection, select

from sheaf.model.authority import Amendment, Anchor, Party, VenueChange
from sheaf.model.decision import Signature
from sheaf.model.record import Name
from sheaf.warehouse import codec, dialect, rulings
from sheaf.warehouse.tables import decision_blocks, decision_records, decisions

_STANDS = decisions.c.undone_at.is_(None)


class _Value(NamedTuple):
    date: str
    parties: tuple[Party, ...]


def make(
    db: Connection,
    kind: str,
    summary: str,
    date: str,
    parties: Sequence[Party],
    signature: Signature,
    sides: Sequence[Sequence[int]] = (),
) -> int:
    return rulings.make(db, kind, signature, sides, summary[:500], _Value(date, tuple(parties)))


def tie_to_mentions(
    db: Connection, decision_id: int, sides: Sequence[Sequence[Anchor]], blocks: Collection[int]
) -> None:
    tied = enumerate((side, anchor) for side, anchors in enumerate(sides) for anchor in anchors)
    rows = [
        {
            "decision_id": decision_id,
            "rank": rank,
            "side": side,
            "record_id": one.record_id,
            "author": codec.encode(one[1:]),
        }
        for rank, (side, one) in tied
    ]
    dialect.insert(db, decision_records, rows)
    file_under(db, [(block, decision_id) for block in blocks])


def file_under(db: Connection, pairs: Iterable[tuple[int, int]]) -> None:
    """Blocks, each with a decision that bears on it."""
    dialect.upsert(db, decision_blocks, [{"block": block, "decision_id": id_} for block, id_ in pairs])


def in_blocks(db: Connection, blocks: Collection[int]) -> list[Amendment]:
    tied = select(decision_blocks.c.decision_id).where(dialect.among(db, decision_blocks.c.block, blocks))
    return _where(db, decisions.c.id.in_(tied))


def blocks_of(db: Connection, decision_ids: Collection[int]) -> set[int]:
    theirs = dialect.among(db, decision_blocks.c.decision_id, decision_ids)
    return set(db.scalars(select(decision_blocks.c.block).where(theirs)))


def anchors_of(db: Connection, decision_ids: Collection[int]) -> dict[tuple[int, int], list[Anchor]]:
    """By decision and side."""
    found, theirs = defaultdict(list), dialect.among(db, decision_records.c.decision_id, decision_ids)
    for row in db.execute(select(decision_records).where(theirs)):
        found[row.decision_id, row.side].append(Anchor(row.record_id, *codec.decode_as(tuple[Name, int], row.author)))
    return found


def of_venues(db: Connection) -> list[Amendment]:
    return _where(db, decisions.c.kind.in_(get_args(VenueChange)))


def assignments(db: Connection, record_ids: Collection[int]) -> dict[int, tuple[int, Party]]:
    """The venue that the latest split has given each of these records to, with that decision."""
    tied = select(decision_records).join(decisions, decisions.c.id == decision_records.c.decision_id)
    tied = tied.where(
        _STANDS, decisions.c.kind == "split venue", dialect.among(db, decision_records.c.record_id, record_ids)
    )
    rows = db.execute(tied.order_by(decisions.c.id)).all()
    splits = {one.id: one for one in _where(db, dialect.among(db, decisions.c.id, {row.decision_id for row in rows}))}
    return {row.record_id: (row.decision_id, splits[row.decision_id].parties[row.side]) for row in rows}


def _where(db: Connection, condition: ColumnElement[bool]) -> list[Amendment]:
    found = []
    for row in db.execute(select(decisions).where(_STANDS, condition).order_by(decisions.c.id)):
        date, parties = codec.decode_as(_Value, row.value)
        found.append(Amendment(row.id, row.kind, row.subject, date, parties, row.actor, row.note, row.decided_at))
    return found


def later_ones(db: Connection, decision_id: int) -> list[int]:
    """The standing changes that were made after this one to any of its mentions or namings."""
    ours, theirs = decision_records.alias(), decision_records.alias()
    query = select(theirs.c.decision_id).join(ours, ours.c.record_id == theirs.c.record_id)
    query = query.where(ours.c.decision_id == decision_id, ours.c.author == theirs.c.author)
    found = _where(db, decisions.c.id.in_(query))
    value = db.scalar(
        select(decisions.c.value).where(decisions.c.id == decision_id, decisions.c.kind.in_(get_args(VenueChange)))
    )
    named = {one for party in codec.decode_as(_Value, value).parties for one in party.namings} if value else set()
    found += [one for one in of_venues(db) if any(not named.isdisjoint(party.namings) for party in one.parties)]
    return [change.id for change in found if change.id > decision_id]
