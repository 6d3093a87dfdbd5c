"""The health of each source, and the size of the catalogue."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from sheaf.model.health import GRACE, UNHEALTHY, WORST_FIRST, Health, Kind, Problem, due_after, unusual_silence
from sheaf.model.pull import Pull, PullKind
from sheaf.model.source import Source
from sheaf.pipeline.project import Project
from sheaf.pipeline.pulling import lock_name
from sheaf.pipeline.screening import held_error
from sheaf.warehouse import archive, batches, overview, pulls
from sheaf.warehouse.database import Connection, Warehouse

_WARNINGS_STAND = timedelta(days=7)
_HABIT = 30  # pulls with news
_FAILURES: dict[PullKind, Kind] = {"backfill": "failed backfill", "reconciliation": "failed reconciliation"}
_HEALTH: dict[Kind, Health] = {
    "broken file": "broken",
    "failed pull": "failed",
    "failed backfill": "failed",
    "failed reconciliation": "failed",
    "held deletion": "held",
    "held batch": "held",
    "stale source": "stale",
    "quiet source": "quiet",
    "unreadable delivery": "ok",  # it has failed its own pull, and does not fail the later ones
}


@dataclass(frozen=True)
class Condition:
    """How a source is doing. It is found without counting records, so every run can afford it."""

    source: str
    health: Health
    problems: list[Problem]  # worst first
    running: bool
    schedule: str | None
    fresh_at: datetime | None  # when the last complete nightly pull ended
    due_at: datetime | None  # when the next is expected
    last_pull: Pull | None
    last_reconciliation: Pull | None


@dataclass(frozen=True)
class SourceStatus(Condition):
    warnings: list[str]  # of the last week's pulls
    live: int
    quarantined: int
    rejected_updates: int
    deleted: int
    unread_deliveries: int


@dataclass(frozen=True)
class Status:
    sources: list[SourceStatus]  # worst first
    works: int
    records: int  # live, and so in a work
    redirects: int
    doubtful_pairs: int
    waiting: int  # items that no consolidation has finished with

    @property
    def is_healthy(self) -> bool:
        return not any(row.health in UNHEALTHY for row in self.sources)


def status(project: Project) -> Status:
    with project.warehouse() as warehouse:
        found = conditions(project, warehouse)
        with warehouse.reading() as db:
            counts, unread = overview.records_by_source(db), archive.unread_by_source(db)
            totals = overview.totals(db) | {"waiting": overview.waiting(db)}
            warned = pulls.with_warnings(db, datetime.now(UTC) - _WARNINGS_STAND)
    rows = []
    for condition in found:
        name = condition.source
        its = counts.get(name, Counter())
        rows.append(
            SourceStatus(
                **vars(condition),
                warnings=list(dict.fromkeys(text for pull in warned if pull.source == name for text in pull.warnings)),
                live=its["live"],
                quarantined=its["quarantined"],
                rejected_updates=its["rejected_updates"],
                deleted=its["deleted"],
                unread_deliveries=unread.get(name, 0),
            )
        )
    return Status(rows, **totals)


def conditions(project: Project, warehouse: Warehouse) -> list[Condition]:
    """Of every source that has a file or a history, worst first."""
    sound, broken = project.sources()
    sources = {source.name: source for source in sound}
    noted = [(name, Problem("broken file", error.cause, error.remedy)) for name, error in broken.items()]
    with warehouse.reading() as db:
        latest = pulls.latest(db)
        noted += _undigested(db)
    latest = [_honest(warehouse, pull) for pull in latest]
    found = []
    with warehouse.reading() as db:
        for name in sorted({*sources, *broken, *(pull.source for pull in latest)}):
            deciding = _deciding([pull for pull in latest if pull.source == name])
            known = [problem for source, problem in noted if source == name]
            found.append(_condition(project, db, name, sources.get(name), deciding, known))
    return sorted(found, key=lambda each: WORST_FIRST.index(each.health))


def _condition(
    project: Project, db: Connection, name: str, source: Source | None, deciding: list[Pull], known: list[Problem]
) -> Condition:
    running = any(pull.status == "running" for pull in deciding)
    completed = pulls.last_completed(db, name)
    due_at = _due_at(project, source, deciding) if source else None
    found = [*_setbacks(db, name, deciding), *known]
    if due_at and not running and datetime.now(UTC) > due_at + GRACE:
        found.append(_stale(name, due_at))
    if completed and source and source.enabled:
        found += _silence(db, completed)
    problems = _worst_first(found)
    return Condition(
        source=name,
        health=_health(source, problems, "running" if running else "ok" if deciding else "new"),
        problems=problems,
        running=running,
        schedule=source.schedule if source else None,
        fresh_at=completed.finished_at if completed else None,
        due_at=due_at,
        last_pull=deciding[-1] if deciding else None,
        last_reconciliation=next((pull for pull in deciding if pull.kind == "reconciliation"), None),
    )


def pulls_by_id(project: Project, ids: Collection[int]) -> list[Pull]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return pulls.by_id(db, ids)


def history(project: Project, source: str) -> list[Pull]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return pulls.of_source(db, source)


def problems(project: Project, pull_ids: Collection[int]) -> list[str]:
    """Why those of these pulls failed or are held, and every delivery of their sources that cannot be read."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        found = [(pull.source, pull.error) for pull in pulls.by_id(db, pull_ids) if pull.error]
        found += [problem for problem in archive.unreadable(db) if problem[0] in dict(found)]
        found += [(batch.source, str(held_error(batch))) for batch in batches.standing(db) if batch.pull_id in pull_ids]
    return [f"{source}: {error}" for source, error in dict.fromkeys(found)]


def _honest(warehouse: Warehouse, pull: Pull) -> Pull:
    """A pull that was killed could not say so itself, but its lock is gone."""
    if pull.status != "running" or warehouse.is_locked(lock_name(pull.source)):
        return pull
    with warehouse.reading() as db:
        (pull,) = pulls.by_id(db, [pull.id])  # it may have finished just now
    return replace(pull, status="failed", error=pulls.INTERRUPTED) if pull.status == "running" else pull


def _deciding(latest: list[Pull]) -> list[Pull]:
    """The last pull, nightly pull and reconciliation: none of these makes good another's failure."""
    return [pull for pull in latest if pull.kind in ("incremental", "reconciliation") or pull is latest[-1]]


def _undigested(db: Connection) -> Iterator[tuple[str, Problem]]:
    for source, error in archive.unreadable(db):
        yield source, Problem.parse("unreadable delivery", error)
    for batch in batches.standing(db):
        if batch.verdict == "held":
            held = held_error(batch)
            yield batch.source, Problem("held batch", held.cause, held.remedy)


def _setbacks(db: Connection, name: str, deciding: list[Pull]) -> Iterator[Problem]:
    for pull in reversed(deciding):
        if pull.status == "failed":
            yield Problem.parse(_FAILURES.get(pull.kind, "failed pull"), pull.error or "")
    # A drop is held until a later pull has compared the list again, which one that fails has not.
    if (verdict := pulls.last_verdict(db, name)) and verdict.status == "held":
        yield Problem.parse("held deletion", verdict.error or "")


def _due_at(project: Project, source: Source, deciding: list[Pull]) -> datetime | None:
    """Counted from the last try, since a failure is reported as such; before the first, from the source file."""
    if not (source.enabled and source.schedule):
        return None
    tried = next((pull.finished_at or pull.started_at for pull in deciding if pull.kind == "incremental"), None)
    # A copy may keep a file's time of modification, but not this one.
    written = datetime.fromtimestamp(project.source_file(source.name).stat().st_ctime, UTC)
    return due_after(source.schedule, tried or written)


def _stale(name: str, due_at: datetime) -> Problem:
    return Problem(
        "stale source",
        f"a pull was due at {due_at:%Y-%m-%d %H:%M} UTC, and none has run",
        f"Check that harvest_{name} is not paused and that Airflow's scheduler and workers are up, "
        "or that cron starts `sheaf run`.",
    )


def _silence(db: Connection, completed: Pull) -> Iterator[Problem]:
    news = pulls.times_of_news(db, completed.source, _HABIT)
    if (silence := unusual_silence(news, completed.started_at)) and not archive.has_unread(db, completed.id):
        yield Problem(
            "quiet source",
            f"its pulls succeed, but have brought nothing new for {silence.days} days, which is unusual for it",
            f"See whether the provider has moved or stopped; `sheaf reconcile {completed.source}` finds any gap.",
        )


def _worst_first(problems: list[Problem]) -> list[Problem]:
    """An unreadable delivery is also the error of its pull, and is told once."""
    told = {problem.cause for problem in problems if problem.kind != "unreadable delivery"}
    once = dict.fromkeys(each for each in problems if each.kind != "unreadable delivery" or each.cause not in told)
    return sorted(once, key=lambda problem: WORST_FIRST.index(_HEALTH[problem.kind]))


def _health(source: Source | None, problems: list[Problem], otherwise: Health) -> Health:
    healths = [_HEALTH[problem.kind] for problem in problems]
    if "broken" not in healths and not (source and source.enabled):
        return "disabled" if source else "removed"
    return min([*healths, otherwise], key=WORST_FIRST.index)
