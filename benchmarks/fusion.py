"""Fusion against the truth, on made-up publications.

python benchmarks/fusion.py [PUBLICATIONS]
"""

import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random

from sheaf.clean.text import fold
from sheaf.demo import world
from sheaf.demo.catalogue import generate
from sheaf.demo.providers import PROVIDERS
from sheaf.demo.sightings import sighting
from sheaf.fuse.gain import Merit, change
from sheaf.fuse.work import fuse
from sheaf.model.record import DESCRIPTIVE_FIELDS, Record, RecordKey, texts
from sheaf.model.work import Member
from sheaf.pipeline import catalogue, outlet
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.project import Project
from sheaf.pipeline.scaffold import scaffold

SEED = 11
Case = tuple[Record, list[Record], Record]  # fused, its records, the truth


def likeness_to(truth: Record) -> Merit:
    """A point for each field that is right, and of a list the share of its items that are there."""
    wanted = {field: items for field in DESCRIPTIVE_FIELDS if (items := _items(truth, field))}
    return lambda record: sum(len(items & _items(record, field)) / len(items) for field, items in wanted.items())


def _items(record: Record, field: str) -> set[str]:
    # Providers make up a month and a day.
    return set(map(fold, [record.date[:4]] if field == "date" else texts(record, field))) - {""}


def from_providers(size: int) -> Iterator[Case]:
    """The demo's five, through the whole pipeline."""
    with tempfile.TemporaryDirectory() as folder:
        scaffold(Path(folder))
        with world.running(project := Project(Path(folder)), size=size, seed=SEED) as providers:
            providers.publish(1)
            for provider in PROVIDERS:
                harvest(project, provider.name)
        consolidate(project)
        records, truth = defaultdict(list), dict(enumerate(providers.catalogue, 1))
        for _, state, work_id in catalogue.all_records(project):
            records[work_id].append(state.record)
        with outlet.opened(project) as opened, opened.snapshot() as snapshot:
            works = list(snapshot.all_works())
        for work in works:
            yield work.record, records[work.id], truth[providers.truth[work.members[0]]]


def from_slips(size: int) -> Iterator[Case]:
    """Three copies of each, equally trusted, with random gaps and errors."""
    random = Random(SEED)
    for truth in generate(size, SEED):
        records = [sighting(truth, random) for _ in range(3)]
        yield (
            fuse(1, (Member(RecordKey(str(n), "1"), one, 0.8) for n, one in enumerate(records))).record,
            records,
            truth,
        )


if __name__ == "__main__":
    for cases in (from_providers, from_slips):
        found = cases(int(sys.argv[1]) if sys.argv[1:] else 3000)
        changes = Counter(change(fused, records, likeness_to(truth)) for fused, records, truth in found if records[1:])
        print(cases.__name__, changes.total(), dict(changes))
