"""The `variants` step: each changed person is compared with those who may be the same under another name."""

from collections import defaultdict
from collections.abc import Collection

from sheaf.authority import variants
from sheaf.model.authority import Suspicion
from sheaf.model.pull import Partition, number_of
from sheaf.pipeline.queues import batches
from sheaf.pipeline.steps import NAMES_BATCH, Advance, Tally
from sheaf.warehouse import mentions, pending, persons, suspicions
from sheaf.warehouse.database import Connection, Warehouse


def look_for(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    for ids in batches(warehouse, "variants", partition, advance, NAMES_BATCH):
        settle(warehouse, ids)
    return Tally()


def settle(warehouse: Warehouse, ids: Collection[int]) -> None:
    with warehouse.reading() as db:
        found = _suspicions(db, ids)
    with warehouse.writing() as db:
        suspicions.add(db, found)
        pending.remove(db, "variants", ids)


def _suspicions(db: Connection, ids: Collection[int]) -> list[Suspicion]:
    ours = persons.sketches(db, ids)
    sought = {id_: list(map(number_of, variants.keys_sought(sketch))) for id_, sketch in ours.items()}
    filed = persons.filed_under(db, {key for keys in sought.values() for key in keys})
    candidates = {id_: variants.candidates(filed.get(key, ()) for key in keys) - {id_} for id_, keys in sought.items()}
    sketches = ours | persons.sketches(db, set().union(*candidates.values()) - ours.keys())
    likely = {
        id_: variants.ranked(ours[id_], {other: sketches[other] for other in its}) for id_, its in candidates.items()
    }
    works = defaultdict(set)
    for one in mentions.of_persons(
        db, {each for id_, its in likely.items() for other, *_ in its for each in (id_, other)}
    ):
        works[one.person_id].add(one.work_id)
    found = {}
    for id_, its in likely.items():
        for other, score, reasons in [one for one in its if works[id_].isdisjoint(works[one[0]])][: variants.SHOWN]:
            found[frozenset((id_, other))] = Suspicion("split", min(id_, other), max(id_, other), score, reasons)
    return list(found.values())
