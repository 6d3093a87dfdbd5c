"""The `persons` step. It redoes only the name blocks that were touched."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import count

from sheaf.authority import misfits, sketches, variants
from sheaf.authority import persons as clustering
from sheaf.authority.ids import carry_on
from sheaf.authority.oeuvre import Claim, Mention
from sheaf.authority.pins import Ruled, pins
from sheaf.model.authority import Amendment, Anchor, Place, Sketch, Suspicion
from sheaf.model.pull import Partition, number_of
from sheaf.pipeline.authority.anchors import blocks_of, locate, records_of
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import NAMES_BATCH, Advance, Tally
from sheaf.warehouse import amendments, mentions, pending, persons, suspicions
from sheaf.warehouse.database import Connection, Warehouse


@dataclass
class _Surroundings:
    blocks: set[int] = field(default_factory=set)
    claims: dict[Place, int | None] = field(default_factory=dict)  # every mention, with its person so far
    persons: dict[int, "persons.Stored"] = field(default_factory=dict)
    changes: dict[int, Amendment] = field(default_factory=dict)
    followed: set[tuple[int, int]] = field(default_factory=set)  # the blocks that each change's mentions are in now


def identify(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    tally = Tally()
    for blocks in batches(warehouse, "persons", partition, advance, NAMES_BATCH):
        tally.add(settle(warehouse, blocks))
    return tally


def settle(warehouse: Warehouse, blocks: Collection[int]) -> Tally:
    with warehouse.reading() as db:
        old = _surroundings(db, blocks)
        claims = [claim for block in clustering.blocks(_mentions(db, old)) for claim in clustering.cluster(block)]
        located = locate(db, (one.anchor for one in old.persons.values()))
        before = {id_: located[one.anchor] for id_, one in old.persons.items() if one.anchor in located}
        person_of, after = carry_on(
            sorted([mention.place for mention in claim.mentions] for claim in claims),
            {place: id_ for place, id_ in old.claims.items() if id_},
            before,
            count(persons.last_id(db) + 1),
        )
        anchors = _anchors(db, claims, {id_: place for id_, place in after.items() if place != before.get(id_)})
    anchors = {id_: one.anchor for id_, one in old.persons.items()} | anchors
    new, mixed = _described(claims, person_of, anchors)
    for id_ in old.persons.keys() - new.keys():
        target = person_of[after[id_]] if id_ in after else old.persons[id_].target_id
        new[id_] = _stored(id_, anchors[id_], old.persons[id_].sketch)._replace(is_retired=True, target_id=target)
    changed = {id_: one for id_, one in new.items() if one != old.persons.get(id_)}
    keys = {id_: map(number_of, variants.keys_filed(one.sketch)) for id_, one in changed.items() if not one.is_retired}
    with warehouse.writing() as db:
        persons.save(db, changed.values(), keys)
        mentions.assign(db, {place: id_ for place, id_ in person_of.items() if id_ != old.claims[place]})
        amendments.file_under(db, old.followed)
        suspicions.forget(db, "mixed", old.persons)
        suspicions.forget(db, "split", changed.keys() & old.persons.keys())
        suspicions.add(db, mixed)
        pending.add(db, "variants", keys)
        pending.remove(db, "persons", old.blocks)
    tally = Tally()
    tally.counts.update(blocks=len(old.blocks), persons=len(changed))
    return tally


def _surroundings(db: Connection, blocks: Collection[int]) -> _Surroundings:
    """All that a name, a person or a decision connects to these blocks."""
    found, frontier = _Surroundings(), set(blocks)
    while frontier:
        found.blocks |= frontier
        filed, anchored = mentions.in_blocks(db, frontier), persons.anchored_in(db, frontier)
        ruled = {change.id: change for change in amendments.in_blocks(db, frontier)}
        theirs = {*anchored, *(one.person_id for one in filed if one.person_id)} - found.persons.keys()
        filed += mentions.of_persons(db, theirs)
        found.claims |= {(one.work_id, one.position): one.person_id for one in filed}
        found.persons |= anchored | persons.by_id(db, theirs - anchored.keys())
        found.changes |= ruled
        frontier = {block for one in filed for block in (one.block, one.bridge) if block}
        frontier |= {found.persons[id_].block for id_ in theirs} | amendments.blocks_of(db, ruled)
        frontier -= found.blocks
    return found


def _mentions(db: Connection, old: _Surroundings) -> list[Mention]:
    bylines = mentions.bylines_of(db, {work for work, _ in old.claims})
    found = {place: Mention.of(*place, bylines[place[0]]) for place in sorted(old.claims)}
    anchors = amendments.anchors_of(db, old.changes)
    located = locate(db, (anchor for its in anchors.values() for anchor in its))
    sides: dict[int, list[set[Place]]] = defaultdict(list)
    for (decision, side), its in sorted(anchors.items()):
        sides[decision].append(places := {located[one] for one in its if located.get(one) in found})
        party = old.changes[decision].parties[side]
        for place in places:
            inherited = () if party.is_successor else found[place].aliases  # those were somebody else's names
            given = [(decision, party.given_name)] if party.given_name else []
            found[place] = found[place]._replace(aliases=(*inherited, *given))
            old.followed.update((block, decision) for block in blocks_of(found[place].name))
    for place, pin in pins(Ruled(*ruled) for ruled in sides.items()).items():
        found[place] = found[place]._replace(pin=pin)
    return list(found.values())


def _anchors(db: Connection, claims: Collection[Claim], places: Mapping[int, Place]) -> dict[int, Anchor]:
    names = {mention.place: mention.name for claim in claims for mention in claim.mentions}
    records = records_of(db, {work for work, _ in places.values()})
    return {id_: Anchor(min(records[work], default=0), names[work, at], at) for id_, (work, at) in places.items()}


def _described(
    claims: Collection[Claim], person_of: Mapping[Place, int], anchors: Mapping[int, Anchor]
) -> tuple[dict[int, persons.Stored], list[Suspicion]]:
    new, mixed = {}, []
    for claim in claims:
        id_, each = person_of[claim.mentions[0].place], list(map(sketches.traits_of, claim.mentions))
        whole = sketches.total(each)
        new[id_] = _stored(id_, anchors[id_], sketches.sketch(claim, whole))
        mixed += [Suspicion("mixed", id_, *found) for found in misfits.misfits(claim, each, whole)]
    return new, mixed


def _stored(id_: int, anchor: Anchor, sketch: Sketch) -> persons.Stored:
    return persons.Stored(id_, blocks_of(anchor.name)[0], anchor, sketch)
