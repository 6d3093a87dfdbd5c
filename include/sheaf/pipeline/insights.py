"""The catalogue in figures: how the sources overlap, what fusion gains, and what was published."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from sheaf.authority import terms
from sheaf.model.work import Member, Work
from sheaf.pipeline.project import Project
from sheaf.warehouse import tallies
from sheaf.warehouse.tallies import Trait

RANKED = ("institution", "keyword", "funder", "discipline", "type")
_TOP = 10


@dataclass(frozen=True)
class Insights:
    """All are numbers of works, the greatest first."""

    sizes: dict[int, int]  # by their number of records
    sources: dict[str, int]
    only: dict[str, int]  # that no other source has
    shared: dict[str, int]  # by two sources
    improved: int  # that have a field beyond their fullest record
    gained: dict[str, int]  # by such a field
    settled: dict[str, int]  # by a field on which their records disagreed
    years: dict[int, int]
    top: dict[str, dict[str, int]]

    @property
    def works(self) -> int:
        return sum(self.sizes.values())

    @property
    def records(self) -> int:
        return sum(size * n for size, n in self.sizes.items())

    @property
    def fields_gained(self) -> int:
        return sum(self.gained.values())

    def in_both(self, a: str, b: str) -> int:
        return self.shared.get(" ".join(sorted((a, b))), 0)


def traits(work: Work, members: Sequence[Member]) -> set[Trait]:
    sources = sorted({key.source for key in work.members})
    found = {(facet.kind, facet.key) for facet in terms.facets(work.record)}
    found |= {("size", str(len(members))), *(("source", name) for name in sources)}
    found |= {("shared", " ".join(two)) for two in combinations(sources, 2)} or {("only", sources[0])}
    return found | _fusion_traits(work, members) if len(members) > 1 else found


def _fusion_traits(work: Work, members: Sequence[Member]) -> set[Trait]:
    fullest = max((member.record.filled for member in sorted(members, key=lambda member: member.key)), key=len)
    fused = {field: origin for field, origin in work.provenance.items() if origin.records}
    gained = {("gained", field) for field in work.record.filled if field in fused and field not in fullest}
    settled = {("settled", field) for field, origin in fused.items() if origin.lost}
    return gained | settled | ({("improved", "")} if gained else set())


def insights(project: Project) -> Insights:
    with project.warehouse() as warehouse, warehouse.reading() as db:

        def by_number(kind: str) -> dict[int, int]:
            return {int(value): n for value, n in tallies.commonest(db, kind).items()}

        return Insights(
            sizes=by_number("size"),
            sources=tallies.commonest(db, "source"),
            only=tallies.commonest(db, "only"),
            shared=tallies.commonest(db, "shared"),
            improved=sum(tallies.commonest(db, "improved").values()),
            gained=tallies.commonest(db, "gained"),
            settled=tallies.commonest(db, "settled"),
            years=by_number("year"),
            top={kind: tallies.commonest(db, kind, _TOP) for kind in RANKED},
        )


def ranking(project: Project, kind: str, limit: int, offset: int) -> tuple[dict[str, int], int]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return tallies.commonest(db, kind, limit, offset), tallies.count_values(db, kind)
