"""The review queue, one pair at a time with all that it takes to decide it."""

from collections import Counter
from typing import NamedTuple

from sheaf.pipeline import explaining
from sheaf.pipeline.explaining import Explanation
from sheaf.pipeline.project import Project
from sheaf.warehouse import doubts, membership, mirror, sources


class Case(NamedTuple):
    explanation: Explanation
    sizes: list[int]  # the number of records in each one's work


def at(project: Project, place: int) -> tuple[Case | None, int]:
    """And the length of the queue. A pair has no case while the deletion of one of them is being consolidated."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        pair, total = doubts.at(db, sources.distinct(db), place)
        work_of = membership.works_of(db, pair or ())
        sizes = Counter(membership.members_of(db, work_of.values()).values())
        live = mirror.live(db, work_of)
    if not pair or len(live) < 2:
        return None, total
    a, b = (str(live[record][0]) for record in pair)
    return Case(explaining.in_warehouse(project, a, b), [sizes[work_of[record]] for record in pair]), total
