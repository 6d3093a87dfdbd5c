"""What an operator does with the quarantine: look, release, approve, and decide on held batches."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sheaf.model.errors import SettingsError, SheafError, suggest
from sheaf.model.mirror import Arrival, Listing, Mirrored
from sheaf.model.profile import Batch
from sheaf.model.record import RecordKey
from sheaf.pipeline import mirroring, rederive
from sheaf.pipeline.consolidate import LOCK, harvested
from sheaf.pipeline.gate import NOT_RULES, Gate, releases
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import BATCH
from sheaf.quality import RULES
from sheaf.quality.checking import Faults
from sheaf.warehouse import batches, decisions, mirror, quarantined
from sheaf.warehouse.database import Connection
from sheaf.warehouse.decisions import Decision
from sheaf.warehouse.quarantined import Selection

__all__ = ["Selection", "decide_batches", "explain", "listings", "page", "release", "summary"]


def summary(project: Project, selection: Selection) -> list[tuple[str, str, int]]:
    _require_rule(selection)
    with project.warehouse() as warehouse:
        harvested(project, warehouse, selection.source)
        with warehouse.reading() as db:
            return quarantined.counts(db, selection)


def _require_rule(selection: Selection) -> None:
    known = [*RULES.names, *NOT_RULES]
    if selection.rule and selection.rule not in known:
        raise SettingsError(f"unknown rule {selection.rule!r}", suggest(selection.rule, known))


def listings(project: Project, selection: Selection) -> Iterator[Listing]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        ids = [0]
        while ids := quarantined.next_ids(db, selection, ids[-1], BATCH):
            yield from (Listing(key, state, None) for key, state in mirror.by_id(db, ids).items())


def page(project: Project, selection: Selection, limit: int, offset: int) -> list[Listing]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        states = mirror.by_id(db, quarantined.next_ids(db, selection, 0, limit, offset))
    return [Listing(key, state, None) for key, state in states.items()]


def explain(project: Project, key: RecordKey) -> Faults:
    """All that the rules find in a quarantined version, with what would be only a warning."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        arrivals = _arrivals(mirror.by_key(db, [key]))
        if not arrivals:
            raise SheafError(f"{key} is not in quarantine", "Name a record from `sheaf quarantine list`.")
        return Gate.before(db, arrivals).faults(arrivals[0])


def release(project: Project, selection: Selection, actor: str, note: str = "") -> Counter[str]:
    """Counts the `released`, and the `unreadable`, of which there is no record to release."""
    _require_rule(selection)
    counts: Counter[str] = Counter()
    with project.warehouse() as warehouse, warehouse.lock(LOCK):
        harvested(project, warehouse, selection.source)
        ids = [0]
        while ids:
            with warehouse.writing() as db:
                ids = quarantined.next_ids(db, selection, ids[-1], BATCH)
                released = _release(db, mirror.by_id(db, ids), actor, note)
            counts.update(released=released, unreadable=len(ids) - released)
    return counts


def _release(db: Connection, before: dict[RecordKey, Mirrored], actor: str, note: str) -> int:
    arrivals = [arrival for arrival in _arrivals(before) if arrival.record]
    gate, after = Gate.before(db, arrivals), {key: replace(state) for key, state in before.items()}
    for arrival in arrivals:
        made = releases(arrival, (rule for rule, fault in gate.faults(arrival) if fault.rejects))
        gate.carried += [decision for decision in made if decision not in gate.released]
        gate.released.update(made)
        gate.apply(after[arrival.key], arrival)
    decisions.record(db, gate.carried, actor, note)
    mirroring.save(db, mirroring.changes_between(before, after))
    return len(arrivals)


def _arrivals(states: dict[RecordKey, Mirrored]) -> list[Arrival]:
    held = {key: state.rejection for key, state in states.items() if state.rejection}
    return [
        Arrival(key, its.version, 0, its.line, its.raw, its.record, "" if its.record else its.reason)
        for key, its in held.items()
    ]


def decide_batches(project: Project, name: str, pull_id: int | None, actor: str, *, accept: bool) -> list[Batch]:
    """An accepted batch is read again and checked as usual. A dismissed one stays in quarantine, without alarm."""
    with project.warehouse() as warehouse, warehouse.lock(LOCK):
        harvested(project, warehouse, name)
        with warehouse.writing() as db:
            its = [batch for batch in batches.standing(db) if batch.source == name]
            chosen = [batch for batch in its if (batch.pull_id == pull_id if pull_id else batch.verdict == "held")]
            if not chosen:
                raise SheafError(f"{name}: no such batch is held", "See `sheaf status`.")
            for batch in chosen:
                batches.decide(db, batch.pull_id, "accepted" if accept else "dismissed", batch.reason)
                decisions.record(db, [Decision("accept" if accept else "dismiss", name, str(batch.pull_id))], actor)
                if accept:
                    rederive.read_again(db, name, batch.pull_id)
    return chosen
