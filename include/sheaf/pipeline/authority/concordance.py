"""Looks up what lists and operators have confirmed about the venues of some records."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from sheaf.authority import venues
from sheaf.authority.concordance import Concordance
from sheaf.authority.namings import all_keys, exact_keys, id_of, naming_of, outline
from sheaf.model.authority import Naming
from sheaf.model.pull import number_of
from sheaf.model.record import Record, RecordKey
from sheaf.warehouse import amendments, membership, mirror, namings, pending
from sheaf.warehouse.database import Connection

T = TypeVar("T")


def about(db: Connection, records: Iterable[Record]) -> Concordance:
    listed = {}
    if namings.has_lists(db):
        lists = namings.listed(db, sharing_a_key(db, set(filter(None, map(naming_of, records)))))
        listed = {one.naming: lists[id_][-1] for id_, one in namings.load(db, lists).items()}
    return Concordance(listed, venues.confirmed(amendments.of_venues(db)))


def for_matching(db: Connection, ids: Collection[int]) -> dict[int, tuple[RecordKey, Record]]:
    """Those of the records that are live, each with the name that its venue is confirmed under."""
    live = mirror.live(db, ids)
    confirmed = about(db, (record for _, record in live.values()))
    return {id_: (key, confirmed.for_matching(record)) for id_, (key, record) in live.items()}


@contextmanager
def following_changes(db: Connection) -> Iterator[None]:
    """Queues whatever the decisions on venues that are made or undone meanwhile can affect."""
    ruled, listed = amendments.of_venues(db), namings.listed(db)
    yield
    now_ruled, now_listed = amendments.of_venues(db), namings.listed(db)
    relisted = {id_: one.naming for id_, one in namings.load(db, _differing(listed, now_listed)).items()}
    renamed = _differing(*(venues.confirmed(its) for its in (ruled, now_ruled)))
    # An entry that is in both the old list and the new changes only the provenance of its works.
    renamed |= {naming for id_, naming in relisted.items() if (id_ in listed) != (id_ in now_listed)}
    pending.add(db, "block", membership.members_of(db, namings.works_with(db, sharing_a_key(db, renamed))))
    pending.add(db, "fuse", namings.works_with(db, sharing_a_key(db, relisted.values())))
    repinned = _differing(venues.pins_of(ruled), venues.pins_of(now_ruled))
    pending.add(db, "venues", {*relisted, *map(id_of, repinned)})


def _differing(before: Mapping[T, object], after: Mapping[T, object]) -> set[T]:
    return {key for key in {*before, *after} if before.get(key) != after.get(key)}


def sharing_a_key(db: Connection, named: Iterable[Naming]) -> set[int]:
    return namings.with_keys(db, {number_of(key) for naming in named for key in exact_keys(naming)})


def remember(db: Connection, named: Iterable[Naming]) -> set[int]:
    """Stores those that are new, and returns the IDs of all."""
    by_id = {id_of(naming): naming for naming in named}
    new = by_id.keys() - namings.load(db, by_id).keys()
    namings.add(db, {id_: _keyed(by_id[id_]) for id_ in new})
    return set(by_id)


def _keyed(naming: Naming) -> namings.Keyed:
    key = outline(naming.name)
    return namings.Keyed(naming, number_of(key) if key else 0, set(map(number_of, all_keys(naming))))
