"""The `match` and `cluster` steps. Each redoes only the surroundings of the records that changed."""

from collections import Counter
from collections.abc import Collection
from functools import cache
from itertools import count

from sheaf.match import cluster as clustering
from sheaf.match import score
from sheaf.match.profile import Profile
from sheaf.match.work_ids import assign_ids
from sheaf.model.pull import Partition
from sheaf.model.work import Link
from sheaf.pipeline import models
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import Advance, Tally
from sheaf.warehouse import blocks, matches, membership, mirror, pending, rulings, sources
from sheaf.warehouse.database import Connection, Warehouse


def match(warehouse: Warehouse, ids: list[int]) -> Counter[str]:
    with warehouse.reading() as db:
        pairs = blocks.candidates(db, ids)
        live = concordance.for_matching(db, {id_ for pair in pairs for id_ in pair})
        model = models.in_force(db)
    profiles = {id_: Profile(record) for id_, (_, record) in live.items()}
    found = score.matches(((a, b) for a, b in pairs if a in live and b in live), profiles, model)
    with warehouse.writing() as db:
        matches.add(db, found)
        pending.add(db, "cluster", ids)
        pending.remove(db, "match", ids)
    return Counter(compared=len(pairs))


def cluster(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    tally = Tally()
    with warehouse.reading() as db:
        if pending.count(db, "match"):  # left by a run that died; with their links missing, works would fall apart
            return tally
    for ids in batches(warehouse, "cluster", partition, advance):
        with warehouse.reading() as db:
            distinct = sources.distinct(db)
            records, links, before = _surroundings(db, ids, distinct)
            fresh = count(membership.last_id(db) + 1)
            # A record that is now another publication leaves a ghost, under its negative ID, to be withdrawn.
            ghosts = {id_: -id_ for id_ in pending.among(db, "renew", records)}
            claims = {ghosts.get(record, record): work for record, work in before.items()}
            anchored = {work: ghosts.get(record, record) for work, record in membership.anchors(db, records).items()}
            after, anchors = assign_ids(_clusters(db, records, links, distinct, ghosts), claims, anchored, fresh)
        with warehouse.writing() as db:
            membership.cut_anchors(db, ghosts)
            rulings.cut(db, ghosts)
            pending.remove(db, "renew", ghosts)
            membership.move(db, before, after)
            membership.redirect(db, anchors, after)
            pending.add(db, "fuse", {*before.values(), *after.values()})
            pending.remove(db, "cluster", records)
        retired = anchors.keys() & before.values()
        tally.counts.update("merged" if anchors[work] in after else "withdrawn" for work in retired)
    return tally


def _surroundings(db: Connection, ids: list[int], distinct: set[str]) -> tuple[set[int], set[Link], dict[int, int]]:
    """All records that a link, a work or a decision connects to these, with those links and each record's work."""
    records: set[int] = set()
    links: set[Link] = set()
    work_of: dict[int, int] = {}
    frontier = set(ids)
    while frontier:
        records |= frontier
        found = matches.links(db, frontier, distinct)
        fellows = membership.members_of(db, set(membership.works_of(db, frontier).values()))
        links |= found
        work_of |= fellows
        frontier = {*fellows, *rulings.fellows(db, frontier), *(end for link in found for end in link[:2])} - records
    return records, links, work_of


def _clusters(
    db: Connection, records: set[int], links: set[Link], distinct: set[str], renewed: Collection[int]
) -> list[list[int]]:
    live = mirror.live_keys(db, records)
    usable = [link for link in links if link.a in live and link.b in live]
    linked = concordance.for_matching(db, {end for link in usable for end in link[:2]})
    ruled = [ruling.without(renewed) for ruling in rulings.rulings(db, records)]
    return sorted(clustering.cluster(live, usable, cache(lambda id_: Profile(linked[id_][1])), distinct, ruled))
