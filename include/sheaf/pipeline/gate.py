"""Whether a version goes live: the rules, a source's review, a held batch, and what operators have released."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from sheaf.model.errors import unexpected
from sheaf.model.mirror import Arrival, Mirrored, Rejection
from sheaf.model.pull import Outcome, digest_of
from sheaf.model.source import Treatment
from sheaf.model.wording import one_line
from sheaf.quality import Fault
from sheaf.quality.checking import Faults, check
from sheaf.warehouse import batches, decisions, sources
from sheaf.warehouse.database import Connection
from sheaf.warehouse.decisions import Decision

WAITING = ("batch", "review")  # these say nothing against the record itself
NOT_RULES = ("readable", "checkable", *WAITING)  # the other reasons for quarantine
_RELEASED = "released, though "


def faults_of(arrival: Arrival, treatment: Treatment) -> Faults:
    if arrival.error:
        return [("readable", Fault(arrival.error, rejects=True))]
    try:
        return check(arrival.record, treatment.checks) if arrival.record else []
    except Exception as error:  # a rule that breaks on one record must not hold up the others
        return [("checkable", Fault(unexpected(error).cause, rejects=True))]


def is_faulty(arrival: Arrival, treatment: Treatment) -> bool:
    """A call for papers is set aside, but it is no sign of a broken delivery."""
    return any(fault.rejects and rule != "scholarly" for rule, fault in faults_of(arrival, treatment))


@dataclass
class Gate:
    treatments: Mapping[str, Treatment]
    held: Mapping[int, int]  # from delivery to pull
    released: set[Decision]
    carried: list[Decision] = field(default_factory=list)  # releases that go over to an equal version; to be saved

    @classmethod
    def before(cls, db: Connection, arrivals: Collection[Arrival]) -> "Gate":
        held = batches.keeping_back(db, {arrival.version.delivery_id for arrival in arrivals})
        released = decisions.releases(db, {arrival.key.source_id for arrival in arrivals})
        return cls(sources.treatments(db), held, released)

    def faults(self, arrival: Arrival) -> Faults:
        treatment = self.treatments[arrival.key.source]
        faults = faults_of(arrival, treatment)
        if arrival.record and (pull_id := self.held.get(arrival.version.delivery_id)):
            faults.append(("batch", Fault(f"it came with pull {pull_id}, which is held as a whole", rejects=True)))
        if arrival.record and treatment.review:
            faults.append(("review", Fault("it waits for approval", rejects=True)))
        return faults

    def apply(self, state: Mirrored, arrival: Arrival) -> Outcome:
        faults = self.faults(arrival)
        against = [(rule, fault) for rule, fault in faults if fault.rejects]
        if against and (standing := self._unreleased(against, state, arrival)):
            reasons = [fault.reason for rule, fault in standing if rule not in WAITING] or [standing[0][1].reason]
            rule, reason = standing[0][0], one_line("; ".join(reasons))
            return state.reject(Rejection(arrival.version, rule, reason, arrival.line, arrival.raw, arrival.record))
        warnings = (_RELEASED * fault.rejects + fault.reason for rule, fault in faults if rule not in WAITING)
        return state.accept(arrival.version, arrival.record, tuple(warnings))

    def _unreleased(self, against: Faults, state: Mirrored, arrival: Arrival) -> Faults:
        standing = [(rule, fault) for rule, fault in against if not self.released.issuperset(releases(arrival, [rule]))]
        is_same = arrival.record is not None and arrival.record == state.record
        if is_same and all(rule in WAITING or _RELEASED + fault.reason in state.warnings for rule, fault in standing):
            self.carried += releases(arrival, (rule for rule, _ in standing))
            return []
        return standing


def releases(arrival: Arrival, rules: Iterable[str]) -> list[Decision]:
    """Tied to the text as delivered, which neither reprocessing nor better cleaning changes."""
    version = digest_of(arrival.raw)
    return [Decision("release", *arrival.key, version, rule) for rule in dict.fromkeys(rules)]
