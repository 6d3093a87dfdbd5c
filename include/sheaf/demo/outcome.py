"""What the demo's nights came to, measured against the truth that the generator knows."""

from dataclasses import dataclass

from sheaf.demo.providers import PROVIDERS
from sheaf.demo.world import World
from sheaf.model.work import Work
from sheaf.pipeline import outlet, status
from sheaf.pipeline.insights import Insights, insights


@dataclass(frozen=True)
class Outcome:
    sources: list[tuple[str, str, int, int, int, int]]  # name, format, received, quarantined, deleted, live
    figures: Insights
    missed: int
    false_merges: int
    example: Work


def measure(world: World) -> Outcome:
    project = world.project
    with outlet.opened(project) as catalogue, catalogue.snapshot() as snapshot:
        works = list(snapshot.all_works())
    # Each work should be one publication, and each publication one work.
    cells = {(work.id, world.truth[key]) for work in works for key in work.members}
    live = {row.source: row.live for row in status.status(project).sources}
    return Outcome(
        sources=[_source_row(world, provider.name, provider.sends, live[provider.name]) for provider in PROVIDERS],
        figures=insights(project),
        missed=len(cells) - len({publication for _, publication in cells}),
        false_merges=len(cells) - len(works),
        example=max(works, key=_interest),
    )


def _interest(work: Work) -> tuple[object, ...]:
    """The best example has many records, and fields that only one of them gave."""
    complements = sum(origin.strategy == "complement" for origin in work.provenance.values())
    return len(work.members), complements, len(work.provenance), work.members


def _source_row(world: World, name: str, sends: str, live: int) -> tuple[str, str, int, int, int, int]:
    pulls = status.history(world.project, name)
    received, quarantined, deleted = (sum(getattr(p, n) for p in pulls) for n in ("received", "quarantined", "deleted"))
    return name, sends, received, quarantined, deleted, live
