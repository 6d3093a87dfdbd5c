"""A first load and a night of changes, on a small catalogue and on a large one.

    python benchmarks/scale.py BULK [sqlite] [postgresql] [SMALL LARGE]

BULK is a folder of real records as *.csv.gz, from which those to load are made up.
"""

import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import select

import providers
from library import Library, real_rows, skew
from measuring import Cost, measure, target
from sheaf.pipeline.project import Project
from sheaf.warehouse.tables import members, records
from sites import Database, database, folder_source, new_project


class Costs(NamedTuple):
    first: Cost
    night: Cost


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


def load(db: Database, size: int, scratch: Path) -> Costs:
    files = scratch / str(size)
    project, where = project_for(files, scratch / "project"), f"{size:,} records on {db.name}"
    with db.empty():
        first = measure(f"first load of {where}", project, "run", "--debug", server=db.pid)
        print(f"{'':20}{db.size(project) / size:,.0f} bytes a record; {accuracy(project)}", flush=True)
        shutil.copytree(files / "night", project / "drops", dirs_exist_ok=True)
        night = measure("a night of 10,000 changes", project, "run", "--debug", server=db.pid)
        quiet = measure("a night with no changes, one source", project, "run", providers.SOURCES[0], server=db.pid)
        target("under 3 s", is_met=quiet.seconds < 3)
    shutil.rmtree(project)
    return Costs(first, night)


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
                small, large = (load(db, size, scratch) for size in sizes)
            growth = (large.first.seconds / sizes[1]) / (small.first.seconds / sizes[0])
            target(f"a record costs {growth:.2f} times as much", is_met=growth <= 1.3)
            target(f"{large.first.megabytes:,} MB in all", is_met=large.first.megabytes < 2000)
            growth = large.night.seconds / small.night.seconds
            target(f"a night takes {growth:.2f} times as long", is_met=growth <= 1.5)


if __name__ == "__main__":
    names = [word for word in sys.argv[2:] if word.isalpha()] or ["sqlite", "postgresql"]
    main(Path(sys.argv[1]), names, [int(word) for word in sys.argv[2:] if word.isdecimal()] or [100_000, 1_000_000])
