"""A first load and nights of changes, on a small catalogue and on a large one.

    python benchmarks/scale.py BULK [sqlite] [postgresql] [SMALL LARGE]

BULK is a folder of real records as *.csv.gz, from which those to load are made up.
"""

import os
import shutil
import statistics
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from sqlalchemy import select

import providers
from library import Library, real_rows, skew
from measuring import Cost, measure, medians, target
from sheaf.pipeline.project import Project
from sheaf.warehouse.tables import members, records
from sites import Database, database, folder_source, new_project


class Loaded(NamedTuple):
    size: int
    files: Path
    project: Path
    env: dict[str, str]
    cost: Cost


def generate(bulk: Path, sizes: Sequence[int], scratch: Path) -> None:
    shares = {"real": skew(real := real_rows(bulk))}
    for size in sizes:
        first = providers.write(Library(real), size, scratch / str(size))
        shares[f"{size:,}"] = skew(first[providers.SOURCES[0]])
    for name, its in shares.items():
        print(f"{name}: the 100 commonest", ", ".join(f"{what} have {share:.1%}" for what, share in its.items()))


def project_for(files: Path, root: Path) -> Path:
    """Whose providers have dropped their first load."""
    shutil.copytree(files / "first", root / "drops")
    return new_project(root, **{name: folder_source(root / "drops" / name) for name in providers.SOURCES})


@contextmanager
def load(db: Database, size: int, scratch: Path) -> Iterator[Loaded]:
    files = scratch / str(size)
    project = project_for(files, scratch / f"project of {size}")
    with db.empty() as env:
        cost = measure(f"first load of {size:,} records on {db.name}", project, "run", "--debug", server=db.pid)
        print(f"{'':20}{db.size(project) / size:,.0f} bytes a record; {accuracy(project)}", flush=True)
        yield Loaded(size, files, project, env, cost)
    shutil.rmtree(project)


def load_time(db: Database, size: int, scratch: Path) -> float:
    with load(db, size, scratch) as loaded:
        return loaded.cost.seconds


def night(db: Database, loaded: Loaded, to_come: Iterator[str]) -> Cost:
    shutil.copytree(loaded.files / next(to_come), loaded.project / "drops", dirs_exist_ok=True)
    return run(db, loaded, "10,000 changes", "--debug")


def run(db: Database, loaded: Loaded, news: str, *arguments: str) -> Cost:
    with patch.dict(os.environ, loaded.env):
        return measure(f"a night on {loaded.size:,} with {news}", loaded.project, "run", *arguments, server=db.pid)


def compare(db: Database, few: int, many: int, scratch: Path) -> None:
    """The small load is timed before and after the large one, as it is short enough to fall in one slow spell."""
    times = [load_time(db, few, scratch) for _ in range(2)]
    with load(db, many, scratch) as large:
        times.append(load_time(db, few, scratch))
        with load(db, few, scratch) as small:
            usual = statistics.median([*times, small.cost.seconds])
            growth = (large.cost.seconds / many) / (usual / few)
            target(f"a record costs {growth:.2f} times as much as in a load of {usual:.0f} s", is_met=growth <= 1.3)
            target(f"{large.cost.megabytes:,} MB in all", is_met=large.cost.megabytes < 2000)
            compare_nights(db, small, large)


def compare_nights(db: Database, small: Loaded, large: Loaded) -> None:
    nights = (partial(night, db, each, iter(providers.NIGHTS)) for each in (small, large))
    short, long = (cost.seconds for cost in medians(*nights, times=len(providers.NIGHTS)))
    target(f"a night takes {long:.1f} s, {long / short:.2f} times {short:.1f} s", is_met=long <= 1.5 * short)
    for each in (small, large):
        target("under 3 s", is_met=run(db, each, "no changes, one source", providers.SOURCES[0]).seconds < 3)


def accuracy(project: Path) -> str:
    """Over pairs of records. The copies of a publication have one ID in all sources."""
    with Project.find(project).warehouse() as warehouse, warehouse.reading() as db:
        placed = db.execute(select(members.c.work_id, records.c.source_id).join_from(members, records)).all()
    found, true, both = (
        sum(n * (n - 1) // 2 for n in Counter(its).values()) for its in (*zip(*placed, strict=True), placed)
    )
    return f"precision {both / found:.5f}, recall {both / true:.5f}"


def main(bulk: Path, databases: Sequence[str], sizes: Sequence[int]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        generate(bulk, sizes, scratch := Path(folder))
        for name in databases:
            with database(name) as db:
                compare(db, sizes[0], sizes[1], scratch)


if __name__ == "__main__":
    names = [word for word in sys.argv[2:] if word.isalpha()] or ["sqlite", "postgresql"]
    main(Path(sys.argv[1]), names, [int(word) for word in sys.argv[2:] if word.isdecimal()] or [100_000, 1_000_000])
