"""The `mentions` step: who and which venue each changed work names."""

from collections.abc import Collection, Iterator, Mapping

from sheaf.authority.bylines import byline_of
from sheaf.authority.namings import id_of, main_naming, naming_of
from sheaf.clean.text import words
from sheaf.model.authority import Byline, Naming, Place
from sheaf.model.pull import Partition, number_of
from sheaf.model.record import Record
from sheaf.pipeline.authority import anchors, concordance
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import Advance, Tally
from sheaf.warehouse import amendments, mentions, mirror, namings, pending, works
from sheaf.warehouse.database import Connection, Warehouse
from sheaf.warehouse.mentions import Filed

_DISTINCTIVE = 5  # words of a title


def note(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    tally = Tally()
    for ids in batches(warehouse, "mentions", partition, advance):
        with warehouse.reading() as db:
            described = works.descriptions(db, ids)
            bylines = {id_: byline_of(record) for id_, record in described.items() if record.authors}
            old = mentions.of_works(db, ids)
            filed = list(_filed(bylines, _claims(old, mentions.bylines_of(db, ids), bylines)))
            uses = dict(_uses(db, described))
        with warehouse.writing() as db:
            mentions.replace(db, ids, bylines, filed)
            concordance.remember(db, uses.values())
            pending.add(db, "venues", namings.replace_uses(db, ids, uses))
            pending.add(db, "persons", {block for one in (*old, *filed) for block in (one.block, one.bridge) if block})
            pending.remove(db, "mentions", ids)
        tally.counts["works"] += len(ids)
    return tally


def _claims(old: Collection[Filed], before: Mapping[int, Byline], after: Mapping[int, Byline]) -> dict[Place, int]:
    """An author who is still there keeps their person, until their block is sorted again."""
    found = {}
    for work, was, _, _, person in sorted(old):
        names = after[work].names if work in after else ()
        if person and (position := anchors.position_of(before[work].names[was - 1], was, names)):
            found[work, position] = person
    return found


def _filed(bylines: Mapping[int, Byline], claims: Mapping[Place, int]) -> Iterator[Filed]:
    for work, byline in bylines.items():
        for position, name in enumerate(byline.names, 1):
            block, *bridge = anchors.blocks_of(name)
            yield Filed(work, position, block, bridge[0] if bridge else None, claims.get((work, position)))


def _uses(db: Connection, described: Mapping[int, Record]) -> Iterator[tuple[namings.Use, Naming]]:
    records_of = anchors.records_of(db, described)
    ids = [record for its in records_of.values() for record in its]
    live, assigned, givers = (
        mirror.live(db, ids),
        amendments.assignments(db, ids),
        works.givers(db, described, "container"),
    )
    for work, fused in described.items():
        members = {id_: live[id_][1] for id_ in records_of[work] if id_ in live}
        main = main_naming(fused, members, givers.get(work, ()))
        if splits := [assigned[id_] for id_ in members if id_ in assigned]:
            main = max(splits, key=lambda split: split[0])[1].namings[0]
        title = words(fused.title)
        article = number_of("".join(title), fused.year) if len(title) >= _DISTINCTIVE else work
        for naming in filter(None, {main, *map(naming_of, members.values())}):
            yield namings.Use(work, id_of(naming), int(naming == main), article), naming
