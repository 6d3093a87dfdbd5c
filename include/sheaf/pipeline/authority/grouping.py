"""The `venues` step. It redoes only the surroundings of the namings that were touched."""

from collections.abc import Collection, Mapping, Sequence
from itertools import count

from sheaf.authority import venues as clustering
from sheaf.authority.ids import carry_on
from sheaf.authority.namings import all_keys, id_of
from sheaf.authority.pins import Pin
from sheaf.model.authority import Amendment, Naming
from sheaf.model.pull import Partition, number_of
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import Advance, Tally
from sheaf.warehouse import amendments, namings, pending, venues
from sheaf.warehouse.database import Connection, Warehouse


def group(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    tally = Tally()
    for ids in batches(warehouse, "venues", partition, advance):
        with warehouse.writing() as db:
            tally.counts["venues"] += _regroup(db, ids)
    return tally


def _regroup(db: Connection, ids: Collection[int]) -> int:
    ruled = amendments.of_venues(db)
    pinned = clustering.pins_of(ruled)
    stored = _surroundings(db, ids, pinned)
    listed = {stored[id_].naming: lists for id_, lists in namings.listed(db, stored).items()}
    used = {one.naming for one in stored.values() if one.uses or one.naming in pinned}
    # An entry of a list is no venue until something appears in it.
    groups = [one for one in clustering.group(used.union(listed), pinned, listed) if not used.isdisjoint(one)]
    claims = {id_: one.venue_id for id_, one in stored.items() if one.venue_id}
    old = venues.by_id(db, set(claims.values())) | venues.anchored_in(db, stored)
    clusters = [[id_of(one) for one in sorted(its, key=lambda one: one not in used)] for its in groups]
    gone = sorted({stored[id_].naming for id_ in claims}.difference(*groups))
    # A naming that is gone stays with its venue, so that the ID lasts and the old name still leads to it.
    for naming, place in clustering.heirs(gone, groups).items():
        clusters[place].append(id_of(naming))
    anchored = {id_: one.anchor for id_, one in old.items()}
    venue_of, anchors = carry_on(clusters, claims, anchored, count(venues.last_id(db) + 1))
    new = {id_: _retired(one, anchors.get(id_), venue_of) for id_, one in old.items()}
    for its in groups:
        id_, works = venue_of[id_of(its[0])], {one: stored[id_of(one)].works for one in its}
        new[id_] = venues.Stored(clustering.describe(id_, works, _preferred(works, ruled, listed)), anchors[id_])
    venues.save(db, changed := [one for id_, one in new.items() if one != old.get(id_)])
    namings.assign(db, {id_: venue_of.get(id_) for id_, one in stored.items() if venue_of.get(id_) != one.venue_id})
    pending.remove(db, "venues", {*ids, *stored})
    return len(changed)


def _surroundings(db: Connection, ids: Collection[int], pinned: Mapping[Naming, Pin]) -> dict[int, namings.Stored]:
    """All namings that a key, a venue or a decision connects to these."""
    found: dict[int, namings.Stored] = {}
    frontier = set(ids)
    while new := namings.load(db, frontier):
        found |= new
        groups = {pinned[one.naming].group for one in new.values() if one.naming in pinned}
        frontier = namings.with_keys(db, {number_of(key) for one in new.values() for key in all_keys(one.naming)})
        frontier |= namings.of_venues(db, {one.venue_id for one in new.values() if one.venue_id})
        frontier |= {id_of(naming) for naming, pin in pinned.items() if pin.group in groups}
        frontier -= found.keys()
    return found


def _retired(old: venues.Stored, anchor: int | None, venue_of: Mapping[int, int]) -> venues.Stored:
    target = venue_of[anchor] if anchor else old.target_id
    return venues.Stored(old.venue._replace(works=0), anchor or old.anchor, True, target)


def _preferred(
    members: Collection[Naming], ruled: Sequence[Amendment], listed: Mapping[Naming, list[int]]
) -> list[str]:
    """The names that operators gave, the latest first, and then those of lists."""
    given = [
        party.name
        for change in reversed(ruled)
        for party in change.parties
        if party.namings[0] in members and change.kind != "distinct venues"
    ]
    return given + [one.name for one in sorted(members, key=lambda one: -listed.get(one, [0])[-1]) if one in listed]
