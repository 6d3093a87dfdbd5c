"""The `check` step: arrivals go into the mirror or into quarantine."""

import logging
from collections import Counter, defaultdict, deque
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from sheaf.model.errors import SheafError
from sheaf.model.mirror import Arrival, Mirrored
from sheaf.model.pull import Partition, Pull
from sheaf.model.record import RecordKey
from sheaf.pipeline import mirroring, workers
from sheaf.pipeline.gate import Gate
from sheaf.pipeline.queues import workers_for
from sheaf.pipeline.screening import screen, still_held
from sheaf.pipeline.steps import BATCH, Advance, Failure, Tally
from sheaf.warehouse import archive, arrivals, decisions, mirror, profiles, pulls
from sheaf.warehouse.database import Connection, Warehouse

log = logging.getLogger(__name__)

_TOO_MANY_FOR_CHANCE = 3  # one or two bad records may be all that a quiet night brings


class _Batch(NamedTuple):
    ids: list[int]
    must_wait: bool  # an earlier one that is not yet saved has versions of the same records


class _Judged(NamedTuple):
    changes: mirroring.Changes
    carried: list[decisions.Decision]
    outcomes: dict[int, Counter[str]]  # by pull


def check(warehouse: Warehouse, partition: Partition, advance: Advance) -> Tally:
    """Workers judge the batches, which are saved in order, so that records get the same IDs on any number of cores."""

    def ahead(batch: _Batch) -> tuple[list[int], _Judged | None]:
        return batch.ids, None if batch.must_wait else _judged(warehouse, batch.ids)

    tally = Tally(failures=screen(warehouse))
    unsaved: deque[set[int]] = deque()
    _, number = workers_for(warehouse, arrivals.count, partition)
    for ids, judged in workers.spread(ahead, _batches(warehouse, partition, unsaved), number):
        tally.add(_save(warehouse, ids, judged or _judged(warehouse, ids)))
        unsaved.popleft()
        advance(len(ids))
    with warehouse.writing() as db:
        tally.failures = still_held(db, tally.failures) + _fail_fruitless(db, tally.pull_ids)
    return tally


def _batches(warehouse: Warehouse, partition: Partition, unsaved: deque[set[int]]) -> Iterator[_Batch]:
    """Adds the records of each to `unsaved`."""
    after = 0
    while True:
        with warehouse.reading() as db:
            found = arrivals.next_batch(db, partition, after, BATCH)
        if not found:
            return
        records, after = set(found.values()), max(found)
        must_wait = not all(map(records.isdisjoint, unsaved))
        unsaved.append(records)
        yield _Batch(list(found), must_wait)


def _judged(warehouse: Warehouse, ids: list[int]) -> _Judged:
    with warehouse.reading() as db:
        batch = arrivals.by_id(db, ids).values()
        before = mirror.by_key(db, {arrival.key for arrival in batch})
        gate = Gate.before(db, batch)
    states, outcomes = _apply_all(batch, before, gate)
    return _Judged(mirroring.changes_between(before, states), gate.carried, outcomes)


def _save(warehouse: Warehouse, ids: list[int], judged: _Judged) -> Tally:
    with warehouse.writing() as db:
        arrivals.remove(db, ids)
        mirroring.save(db, judged.changes)
        decisions.record(db, judged.carried, "sheaf", "the same as the live version")
        for pull_id, counts in sorted(judged.outcomes.items()):
            pulls.count(db, pull_id, counts)
    return Tally(sum(judged.outcomes.values(), Counter()), pull_ids=set(judged.outcomes))


def _fail_fruitless(db: Connection, pull_ids: Collection[int]) -> list[Failure]:
    """A pull whose every record went into quarantine has failed, however well it was fetched."""
    failures = []
    for pull in pulls.by_id(db, pull_ids):
        is_fruitless = pull.quarantined == pull.received >= _TOO_MANY_FOR_CHANCE
        if (
            is_fruitless
            and pull.status != "failed"
            and not archive.has_unread(db, pull.id)
            and _is_all_faulty(db, pull)
        ):
            examples = "; ".join(f"{id_}: {reason}" for id_, reason in mirror.rejections_from(db, pull.id, 3))
            remedy = f"Look at one with `sheaf show {pull.source}:ID`, and correct the settings or tell the provider."
            error = SheafError(f"all {pull.received:,} records of the pull are in quarantine ({examples})", remedy)
            pulls.fail(db, pull.id, str(error))
            failures.append(Failure(pull.source, pull.id, error))
    return failures


def _is_all_faulty(db: Connection, pull: Pull) -> bool:
    """And not just waiting for an operator, or set aside as notices. A reprocessing has no profile of its own."""
    return pull.kind != "reprocess" and not profiles.of(db, pull.source, [pull.id]).sound


def _apply_all(
    batch: Iterable[Arrival], before: dict[RecordKey, Mirrored], gate: Gate
) -> tuple[dict[RecordKey, Mirrored], dict[int, Counter[str]]]:
    states = defaultdict(Mirrored, {key: replace(state) for key, state in before.items()})
    outcomes: dict[int, Counter[str]] = defaultdict(Counter)
    reused = defaultdict(list)
    for arrival in batch:
        if _reuses_id(states[arrival.key], arrival):
            reused[arrival.key.source].append(arrival.key.source_id)
        outcomes[arrival.pull_id][gate.apply(states[arrival.key], arrival)] += 1
    for source, ids in reused.items():
        log.warning(
            "%s: the ID %r is given to different publications (%d such), and the later is taken as an update. "
            "If its IDs mean nothing, set `identity: content`.",
            *(source, ids[0], len(ids)),
        )
    return states, outcomes


def _reuses_id(state: Mirrored, arrival: Arrival) -> bool:
    old, new = state.record, arrival.record
    if not (old and new and state.version) or state.stale or not new.title or old.title == new.title:
        return False
    in_one_file = state.version.delivery_id == arrival.version.delivery_id
    return in_one_file or bool(old.authors and new.authors and set(old.authors).isdisjoint(new.authors))
