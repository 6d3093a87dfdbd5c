"""Each run against a source, with its checkpoint, counts and outcome."""

from collections.abc import Collection, Mapping
from dataclasses import fields
from datetime import datetime
from typing import Any, Literal

import msgspec
from sqlalchemy import ColumnElement, Connection, bindparam, func, select, true

from sheaf.model.pull import ALL_COUNTS, Pull, PullKind, State, Window
from sheaf.model.roll import Findings
from sheaf.warehouse import codec, dialect
from sheaf.warehouse.tables import now, pulls

INTERRUPTED = "the pull was interrupted. Run it again; it goes on where it stopped."
_ADD = (  # made once, since it runs for every page
    pulls.update()
    .where(pulls.c.id == bindparam("pull"))
    .values({name: pulls.c[name] + bindparam(f"more_{name}") for name in ALL_COUNTS})
)


def start(db: Connection, source: str, kind: PullKind, window: Window | None, checkpoint: State | None) -> int:
    start, end = window or Window()
    values = {"source": source, "kind": kind, "window_start": start, "window_end": end}
    new = pulls.insert().values(**values, status="running", started_at=now(), checkpoint=codec.encode(checkpoint))
    return int(db.execute(new.returning(pulls.c.id)).scalar_one())


def last_checkpoint(db: Connection, source: str, kind: PullKind, window: Window | None) -> State | None:
    """Where the last pull of the same kind and window stopped, unless it completed."""
    start, end = window or Window()
    alike = (pulls.c.source == source, pulls.c.kind == kind, pulls.c.window_start == start, pulls.c.window_end == end)
    state: State | None = codec.decode(
        db.scalar(select(pulls.c.checkpoint).where(*alike).order_by(pulls.c.id.desc()).limit(1))
    )
    return state


def set_checkpoint(db: Connection, pull_id: int, checkpoint: State | None) -> None:
    dialect.update(db, pulls, [{"id": pull_id, "checkpoint": codec.encode(checkpoint)}])


def complete(db: Connection, pull_id: int) -> None:
    db.execute(pulls.update().where(pulls.c.id == pull_id).values(finished_at=now(), checkpoint=None))
    # A consolidation may already have found one of its deliveries unreadable.
    db.execute(pulls.update().where(pulls.c.id == pull_id, pulls.c.status == "running").values(status="complete"))


def annotate(db: Connection, pull_id: int, warnings: list[str], findings: Findings | None) -> None:
    values = {"warnings": codec.encode(warnings or None), "findings": codec.encode(findings)}
    db.execute(pulls.update().where(pulls.c.id == pull_id).values(values))


def fail(db: Connection, pull_id: int, error: str, status: Literal["failed", "held"] = "failed") -> None:
    finished_at = func.coalesce(pulls.c.finished_at, now())
    db.execute(pulls.update().where(pulls.c.id == pull_id).values(status=status, error=error, finished_at=finished_at))


def fail_interrupted(db: Connection, source: str) -> None:
    """For the holder of the source's lock, who knows that no other pull can still be running."""
    running = (pulls.c.source == source, pulls.c.status == "running")
    db.execute(pulls.update().where(*running).values(status="failed", error=INTERRUPTED))


def count(db: Connection, pull_id: int, counts: Mapping[str, int]) -> None:
    db.execute(_ADD, {"pull": pull_id} | {f"more_{name}": counts.get(name, 0) for name in ALL_COUNTS})


def by_id(db: Connection, ids: Collection[int]) -> list[Pull]:
    return _where(db, dialect.among(db, pulls.c.id, ids))


def of_source(db: Connection, source: str) -> list[Pull]:
    return _where(db, pulls.c.source == source)


def newest(db: Connection, source: str, limit: int, *, offset: int = 0, kind: PullKind | None = None) -> list[Pull]:
    """The latest first."""
    its = select(pulls.c.id).where(pulls.c.source == source, pulls.c.kind == kind if kind else true())
    return _where(db, pulls.c.id.in_(its.order_by(pulls.c.id.desc()).offset(offset).limit(limit)))[::-1]


def total(db: Connection, source: str) -> int:
    return db.scalar(select(func.count()).where(pulls.c.source == source)) or 0


def latest(db: Connection) -> list[Pull]:
    """The last pull of each kind from each source, oldest first."""
    return _where(db, pulls.c.id.in_(select(func.max(pulls.c.id)).group_by(pulls.c.source, pulls.c.kind)))


def last(db: Connection, source: str, *, before: int | None = None) -> Pull | None:
    return _last(db, pulls.c.source == source, pulls.c.id < before if before else true())


def last_verdict(db: Connection, source: str) -> Pull | None:
    """The last pull that compared a list with the mirror, and either finished or was held."""
    return _last(db, pulls.c.source == source, pulls.c.findings.is_not(None), pulls.c.status.in_(["complete", "held"]))


def _last(db: Connection, *conditions: ColumnElement[bool]) -> Pull | None:
    return next(iter(_where(db, pulls.c.id == select(func.max(pulls.c.id)).where(*conditions).scalar_subquery())), None)


def first_started(db: Connection, source: str) -> datetime | None:
    query = select(pulls.c.started_at).where(pulls.c.source == source).order_by(pulls.c.id).limit(1)
    first: datetime | None = db.scalar(query)
    return first


def last_completed(db: Connection, source: str) -> Pull | None:
    """The last nightly pull that went through."""
    return _last(db, pulls.c.source == source, pulls.c.kind == "incremental", pulls.c.status == "complete")


def times_of_news(db: Connection, source: str, limit: int) -> list[datetime]:
    """When the last nightly pulls that changed something began, oldest first."""
    fruitful = (pulls.c.source == source, pulls.c.kind == "incremental", pulls.c.received > pulls.c.unchanged)
    return sorted(db.scalars(select(pulls.c.started_at).where(*fruitful).order_by(pulls.c.id.desc()).limit(limit)))


def with_warnings(db: Connection, since: datetime) -> list[Pull]:
    return _where(db, pulls.c.warnings.is_not(None) & (pulls.c.started_at > since))


def _where(db: Connection, condition: ColumnElement[bool]) -> list[Pull]:
    query = select(*(pulls.c[field.name] for field in fields(Pull))).where(condition).order_by(pulls.c.id)
    return [Pull(**_decoded(row._asdict())) for row in db.execute(query)]


def _decoded(row: dict[str, Any]) -> dict[str, Any]:
    findings = row["findings"] and msgspec.json.decode(row["findings"], type=Findings)
    return row | {"warnings": codec.decode(row["warnings"]) or [], "findings": findings}
