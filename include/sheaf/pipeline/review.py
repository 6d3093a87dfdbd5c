"""Operators' say in the catalogue: the review queue, merges, splits, overrides, and undoing them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from sheaf.clean.record import clean
from sheaf.fuse import weights
from sheaf.model.authority import CHANGES
from sheaf.model.decision import Decided, Signature
from sheaf.model.entry import Entry
from sheaf.model.errors import SettingsError, SheafError, suggest
from sheaf.model.mirror import Listing
from sheaf.model.record import DESCRIPTIVE_FIELDS, PARALLEL
from sheaf.model.work import Match
from sheaf.pipeline import consolidate
from sheaf.pipeline.authority.amending import amending
from sheaf.pipeline.busy import Subject
from sheaf.pipeline.catalogue import Named, listings, resolve
from sheaf.pipeline.project import Project
from sheaf.warehouse import amendments, decisions, doubts, matches, membership, pending, profiles, rulings, sources
from sheaf.warehouse.database import Connection

OVERRIDABLE = [field for field in ("type", *DESCRIPTIVE_FIELDS) if field not in PARALLEL.values()]
_ON_WORKS = ("same", "different", "value", "weights")


class Doubt(NamedTuple):
    a: Listing
    b: Listing
    match: Match


class Outcome(NamedTuple):
    decision_id: int
    work_ids: list[int]  # where the records that it names are now
    is_applied: bool  # not while an unfinished consolidation has records left to match
    later: Sequence[int] = ()  # after an undo: the decisions that still hold the same persons or venues

    @property
    def caveat(self) -> str:
        return f"What later decisions say of them still holds: {', '.join(map(str, self.later))}." if self.later else ""


def queue(project: Project, limit: int | None = None) -> tuple[list[Doubt], int]:
    """The likeliest duplicates, and how many there are in all."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        distinct = sources.distinct(db)
        pairs = doubts.likeliest(db, distinct, limit)
        ids = {record for pair in pairs for record in pair}
        listed, judged = listings(db, ids), matches.touching(db, ids)
        return [Doubt(listed[a], listed[b], judged[a, b]) for a, b in pairs], doubts.count(db, distinct)


def merge(project: Project, names: Sequence[str], signature: Signature) -> Outcome:
    """Joins the works of these records, or these works, whatever speaks against it."""
    with _deciding(project) as draft:
        named = [resolve(draft.db, name) for name in names]
        if len({one.work_id for one in named}) < 2:
            raise SheafError(f"they are one work already, {named[0].work_id}", "Name two different works.")
        draft.make("same", signature, [[record for one in _works(named) for record in one.members]])
    return draft.outcome


def split(project: Project, names: Sequence[str], other: str | None, signature: Signature) -> Outcome:
    """Rules that the named records are not `other`, or else not the rest of their work."""
    with _deciding(project) as draft:
        named = [resolve(draft.db, name) for name in names]
        if len(_works(named)) > 1:
            raise SheafError("the records to be taken out are in different works", "Split each work on its own.")
        draft.make("different", signature, _sides(named, resolve(draft.db, other) if other else None))
    return draft.outcome


def _sides(named: list[Named], other: Named | None) -> list[list[int]]:
    members = named[0].members
    if other and other.work_id != named[0].work_id:
        return [members, other.members]
    chosen = {one.record_id for one in named if one.record_id}
    ours = [record for record in members if record in chosen]
    theirs = [other.record_id] if other and other.record_id else [record for record in members if record not in chosen]
    if not ours and other and other.record_id:
        ours = [record for record in members if record != other.record_id]
    if not ours or not theirs or set(ours) & set(theirs):
        listed = f"`sheaf show {named[0].work_id}` lists them"
        remedy = f"Name some of its records as SOURCE:ID ({listed}), or take back a merge with `sheaf undo`."
        raise SheafError(f"that leaves work {named[0].work_id} whole", remedy)
    return [ours, theirs]


def _works(named: list[Named]) -> list[Named]:
    return list({one.work_id: one for one in named}.values())


def override(project: Project, name: str, field: str, values: Sequence[str], signature: Signature) -> Outcome:
    """Gives a field of a work these values, cleaned as a provider's are. No values blank it."""
    if field not in OVERRIDABLE:
        raise SettingsError(f"{field!r} is not a field that can be overridden", suggest(field, OVERRIDABLE))
    with _deciding(project) as draft:
        value = _cleaned(field, list(values))
        draft.make("value", signature, [resolve(draft.db, name).members], field, value)
    return draft.outcome


def _cleaned(field: str, values: list[str]) -> object:
    if not values and field in ("type", "title"):
        raise SettingsError(f"a work cannot do without its {field}", "Give a value.")
    record = clean(Entry(1, "", lists_names=True, fields={field: values} if values else {}))
    value = getattr(record, field)
    if len(values) > 1 and not isinstance(value, tuple):
        raise SettingsError(f"`{field}` takes one value", "Put quotes round one that has spaces.")
    is_unknown_type = field == "type" and value == "other" and values != ["other"]
    if values and (not value or field in record.unparsed or is_unknown_type):
        raise SettingsError(f"{'; '.join(values)!r} is not a valid {field}", "Correct it.")
    return value


def frozen_weights(project: Project) -> dict[str, tuple[float, weights.Quality]]:
    """Each source's trust, and the quality of its fields as last refreshed."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        frozen = rulings.weights(db)
        return {name: (its.trust, frozen.get(name, {})) for name, its in sorted(sources.treatments(db).items())}


def refresh_weights(project: Project, signature: Signature) -> Outcome:
    with _deciding(project) as draft:
        db = draft.db
        measured = {name: weights.quality(profiles.of(db, name, [profiles.LIVE])) for name in sources.treatments(db)}
        with _fusing_anew(db):
            draft.make("weights", signature, subject=rulings.WEIGHTS, value=measured)
    return draft.outcome


@contextmanager
def _fusing_anew(db: Connection) -> Iterator[None]:
    """Queues the works of the sources whose weights change meanwhile."""
    before = rulings.weights(db)
    yield
    after = rulings.weights(db)
    for name in sorted(name for name in {*before, *after} if before.get(name, {}) != after.get(name, {})):
        pending.add_source(db, "fuse", name)


def subject_of(project: Project, decision_id: int) -> Subject:
    """Of a decision that can be undone."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return "works" if _undoable(db, decision_id).kind in _ON_WORKS else "authority"


def undo(project: Project, decision_id: int, actor: str) -> Outcome:
    if subject_of(project, decision_id) == "authority":
        with amending(project) as db:
            _undoable(db, decision_id)
            pending.add(db, "mentions", membership.works_of(db, rulings.undo(db, decision_id, actor)).values())
            pending.add(db, "persons", amendments.blocks_of(db, [decision_id]))
            return Outcome(decision_id, [], True, amendments.later_ones(db, decision_id))
    with _deciding(project) as draft, _fusing_anew(draft.db):
        _undoable(draft.db, decision_id)
        draft.id, draft.records = decision_id, rulings.undo(draft.db, decision_id, actor)
    return draft.outcome


def _undoable(db: Connection, decision_id: int) -> Decided:
    found = next(iter(decisions.listed(db, decision_id=decision_id)), None)
    if found is None:
        raise SheafError(f"there is no decision {decision_id}", "`sheaf decisions` lists them.")
    if found.kind not in (*_ON_WORKS, *CHANGES):
        remedy = "Only those on works, persons and venues can be undone."
        raise SheafError(f"decision {decision_id} is about the quarantine", remedy)
    if found.undone_by:
        raise SheafError(f"{found.undone_by} has undone decision {decision_id} already", "Decide it anew if need be.")
    return found


def history(project: Project, limit: int | None = None, offset: int = 0) -> list[Decided]:
    """The latest first."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return decisions.listed(db, limit=limit, offset=offset)


def count_decisions(project: Project) -> int:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return decisions.count(db)


class _Draft:
    """A decision while it is being made."""

    id: int
    outcome: Outcome

    def __init__(self, db: Connection) -> None:
        self.db = db
        self.records: list[int] = []

    def make(
        self,
        kind: str,
        signature: Signature,
        sides: Sequence[Sequence[int]] = (),
        subject: str = "",
        value: object = None,
    ) -> None:
        self.id = rulings.make(self.db, kind, signature, sides, subject, value)
        self.records = [record for side in sides for record in side]


@contextmanager
def _deciding(project: Project) -> Iterator[_Draft]:
    """The decision commits together with its place in the queue, so a crash only delays its effect."""
    with project.warehouse() as warehouse, warehouse.lock(consolidate.LOCK):
        with warehouse.writing() as db:
            yield (draft := _Draft(db))
            pending.add(db, "cluster", draft.records)
        consolidate.resume(project, warehouse, "cluster", "index")
        with warehouse.reading() as db:
            work_ids = sorted(set(membership.works_of(db, draft.records).values()))
            draft.outcome = Outcome(draft.id, work_ids, not pending.among(db, "cluster", draft.records))
