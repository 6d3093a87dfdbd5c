"""Why two records are one work, or why they are not."""

from dataclasses import dataclass, field
from itertools import product

from sheaf.match import keys, score
from sheaf.match.model import Model
from sheaf.match.pair import Pair
from sheaf.match.profile import Profile
from sheaf.match.reasons import findings
from sheaf.match.referee import discords
from sheaf.model.decision import Decided
from sheaf.model.errors import SheafError
from sheaf.model.record import Record, RecordKey
from sheaf.model.work import Match
from sheaf.pipeline import models
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.catalogue import Named, resolve
from sheaf.pipeline.files import Files
from sheaf.pipeline.project import Project
from sheaf.warehouse import decisions, sources
from sheaf.warehouse.database import Connection

Described = tuple[RecordKey, Record]
_MOST_COMPARED = 30  # records of each work


@dataclass
class Explanation:
    a: Described
    b: Described
    match: Match
    findings: dict[str, str]  # by field
    share_a_key: bool
    work_ids: tuple[int, int] | None = None  # in a warehouse
    obstacles: list[str] = field(default_factory=list)  # to the two works being one
    decisions: list[Decided] = field(default_factory=list)

    @property
    def by_field(self) -> dict[str, str]:
        """The findings, with that on the venue under the field that holds it for this type."""
        venue = {"book": "publisher", "thesis": "institution"}.get(self.a[1].type, "container")
        return {venue if name == "venue" else name: finding for name, finding in self.findings.items()}


def in_files(files: Files, a: str, b: str, model: Model) -> Explanation:
    found = {
        name: (item.key, record)
        for item in files.items()
        for name in (item.key.source_id, str(item.key))
        if name in (a, b) and (record := item.record)
    }
    if missing := [name for name in (a, b) if name not in found]:
        remedy = files.failures[0] if files.failures else "Give an ID as `sheaf dedupe` writes it."
        raise SheafError(f"no record in the files has the ID {missing[0]!r}", remedy)
    return _explained(found[a], found[b], model)


def in_warehouse(project: Project, a: str, b: str, model: Model | None = None) -> Explanation:
    """Of two works, the two records that come closest."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        ours, theirs, model = resolve(db, a), resolve(db, b), model or models.in_force(db)
        live = concordance.for_matching(db, [*ours.members, *theirs.members])
        pairs = [(x, y) for x, y in product(_chosen(ours), _chosen(theirs)) if x != y]
        if not pairs:
            raise SheafError(f"{a} and {b} are one and the same record", "Name two.")
        closest = max((_explained(live[x], live[y], model) for x, y in pairs), key=lambda one: one.match.score)
        closest.work_ids = ours.work_id, theirs.work_id
        closest.decisions = decisions.listed(db, on=live)
        if ours.work_id != theirs.work_id and closest.match.verdict == "same":
            closest.obstacles = _obstacles(db, [live[x] for x in ours.members], [live[y] for y in theirs.members])
        return closest


def _chosen(named: Named) -> list[int]:
    return [named.record_id] if named.record_id else named.members[:_MOST_COMPARED]


def _explained(a: Described, b: Described, model: Model) -> Explanation:
    pair = Pair(Profile(a[1]), Profile(b[1]))
    share_a_key = not keys.blocking_keys(pair.a).isdisjoint(keys.blocking_keys(pair.b))
    return Explanation(a, b, score.judge(pair, model), findings(pair), share_a_key)


def _obstacles(db: Connection, ours: list[Described], theirs: list[Described]) -> list[str]:
    both = {key.source for key, _ in ours} & {key.source for key, _ in theirs} & sources.distinct(db)
    found = [f"{source} is distinct, and has a record in each" for source in sorted(both)]
    for (a, x), (b, y) in product(ours[:_MOST_COMPARED], theirs[:_MOST_COMPARED]):
        if against := discords(Pair(Profile(x), Profile(y))):
            found.append(f"{a} and {b}: {', '.join(sorted(against))}")
    return found
