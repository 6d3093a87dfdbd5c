"""What a source has brought lately, and what of it waits for an operator."""

from collections.abc import Iterable
from dataclasses import dataclass

from sheaf.model.profile import Batch, Profile
from sheaf.model.pull import Pull
from sheaf.model.record import DESCRIPTIVE_FIELDS
from sheaf.model.roll import Gap
from sheaf.pipeline.project import Project
from sheaf.pipeline.report import expected_of
from sheaf.quality.profile import WATCHED
from sheaf.warehouse import batches, profiles, pulls

_HARVESTS, _RECONCILIATIONS, _PROFILED = 30, 5, 8


@dataclass(frozen=True)
class Activity:
    harvests: list[Pull]  # oldest first
    reconciliations: list[Pull]  # latest first
    gaps: list[Gap]  # as the last of them to get that far found them
    held_deletion: Pull | None
    batches: list[Batch]  # held or dismissed
    types: dict[str, int]  # of the live records
    profiled: list[Pull]  # the last harvests that brought sound records
    # For each field, the share of records that have it: by type, and by pull if it is one that is watched.
    by_type: dict[str, list[float]]
    by_pull: dict[str, list[float]]


def recent_harvests(project: Project, names: Iterable[str]) -> dict[str, list[Pull]]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return {name: pulls.newest(db, name, _HARVESTS, kind="incremental")[::-1] for name in names}


def pulls_page(project: Project, name: str, limit: int, offset: int) -> tuple[list[Pull], int]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return pulls.newest(db, name, limit, offset=offset), pulls.total(db, name)


def of_source(project: Project, name: str) -> Activity:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        harvests, verdict = pulls.newest(db, name, _HARVESTS, kind="incremental")[::-1], pulls.last_verdict(db, name)
        fruitful = [pull for pull in harvests if pull.received][-_PROFILED:]
        brought = [(pull, its) for pull in fruitful if (its := profiles.of(db, name, [pull.id])).sound]
        live = profiles.of(db, name, [profiles.LIVE])
        types = dict(sorted(live.types.items(), key=lambda each: -each[1]))
        reconciliations = pulls.newest(db, name, _RECONCILIATIONS, kind="reconciliation")
        finished = (pull.findings for pull in reconciliations if pull.status in ("complete", "held"))
        return Activity(
            harvests=harvests,
            reconciliations=reconciliations,
            gaps=next((findings.gaps for findings in finished if findings), []),
            held_deletion=verdict if verdict and verdict.status == "held" else None,
            batches=[batch for batch in batches.standing(db) if batch.source == name],
            types=types,
            profiled=[pull for pull, _ in brought],
            by_type={field: [live.share(field, kind) for kind in types] for field in _fields(live)},
            by_pull={field: [its.share(field) for _, its in brought] for field in WATCHED},
        )


def _fields(live: Profile) -> list[str]:
    """Those that it has or should have, the watched ones first."""
    expected = expected_of(live)
    fields = dict.fromkeys((*WATCHED, *DESCRIPTIVE_FIELDS, "orcid"))
    return [field for field in fields if live.share(field) or field in expected]
