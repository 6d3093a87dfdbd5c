"""Faults in the middle of a large consolidation. After each kind, the works must equal those of an undisturbed run.

python benchmarks/faults.py BULK [sqlite] [postgresql] [RECORDS]
"""

import json
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path

import psutil
from sqlalchemy import func, select

from measuring import SHEAF, target
from providers import SOURCES
from scale import generate, project_for
from sheaf.pipeline.project import Project
from sheaf.warehouse import archive, arrivals, pending, tables
from sites import Database, PostgreSQL, database

STEPS = ("read", "check", "block", "match", "cluster", "fuse", "index")
_CAP = 17 << 20  # bytes; a segment of PostgreSQL's log just fits


def start(project: Path, *arguments: str, **options: object) -> psutil.Popen:
    command = [*SHEAF, "--project", str(project), *arguments]
    return psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)


def finish(process: psutil.Popen, status: int = 0) -> str:
    output, errors = process.communicate()
    if process.returncode != status or "Traceback" in errors:
        raise RuntimeError(f"exit status {process.returncode}, not {status}: {errors}")
    if status > 0:
        print(f"    {errors.strip()[:200]}", flush=True)
    return output


def midway(project: Path, step: str) -> psutil.Popen:
    """A consolidation in which the step has done a third of its queue."""
    process, most = start(project, "consolidate"), 0
    count = {"read": archive.count_unread, "check": arrivals.count}.get(step) or (lambda db: pending.count(db, step))
    with Project.find(project).warehouse() as warehouse:
        while process.poll() is None:
            with warehouse.reading() as db:
                most = max(most, waiting := count(db))
            if 0 < waiting < most * 2 / 3 + (step == "read"):
                return process
            time.sleep(0.1)
    raise RuntimeError(f"it was never seen in the middle of {step}: {process.communicate()}")


def killed(project: Path, db: Database) -> None:
    for step in STEPS:
        (process := midway(project, step)).kill()
        finish(process, -9)


def workers_killed(project: Path, db: Database) -> None:
    for step in ("check", "block", "fuse"):
        (process := midway(project, step)).children()[0].kill()
        finish(process, 1)


def two_at_once(project: Path, db: Database) -> None:
    for process in [start(project, "consolidate"), start(project, "consolidate")]:
        finish(process)


def out_of_space(project: Path, db: Database) -> None:
    """From the middle of a step on, no file may be written beyond a cap."""
    for step in ("read", "block", "fuse"):
        (process := midway(project, step)).kill()
        finish(process, -9)
        if isinstance(db, PostgreSQL):
            db.server.control("restart", "fast", preexec_fn=_cap)
            finish(start(project, "consolidate"), 1)
            db.server.control("restart", "immediate")
        else:
            finish(start(project, "consolidate", preexec_fn=_cap), 1)


def _cap() -> None:
    resource.setrlimit(resource.RLIMIT_FSIZE, (_CAP, _CAP))


def restarted(project: Path, db: PostgreSQL) -> None:
    for step, mode in (("check", "fast"), ("block", "immediate"), ("fuse", "immediate")):
        process = midway(project, step)
        db.server.control("restart", mode)
        finish(process, 1)


def outcome(project: Path) -> object:
    """The works but for their IDs, and what is counted and indexed beside them."""
    works = Counter()
    for line in finish(start(project, "export", "works", "--to", "jsonl")).split("\n")[:-1]:
        work = json.loads(line)
        lasting = {key: value for key, value in work.items() if key not in ("id", "related", "changed_at")}
        works[sha256(json.dumps(lasting, sort_keys=True).encode()).digest()] += 1
    counts = tables.pulls.c["source", "received", "stored", "unchanged", "quarantined", "deleted"]
    with Project.find(project).warehouse() as warehouse, warehouse.reading() as db:
        sizes = [db.scalar(select(func.count()).select_from(one)) for one in (tables.facets, tables.matches)]
        return works, sizes, *(sorted(db.execute(select(one)).all()) for one in (counts, tables.tallies))


def after(fault: Callable, db: Database, files: Path) -> object:
    project = project_for(files, files / "project")
    with db.empty():
        for source in SOURCES:
            finish(start(project, "harvest", source))
        fault(project, db)
        finish(start(project, "consolidate"))
        found = outcome(project)
    shutil.rmtree(project)
    return found


def main(bulk: Path, databases: list[str], size: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        generate(bulk, [size], Path(folder))
        files, undisturbed = Path(folder, str(size)), None
        for name in databases:
            with database(name) as db:
                undisturbed = undisturbed or after(lambda project, db: None, db, files)
                for fault in [killed, workers_killed, two_at_once, out_of_space] + [restarted] * (db.pid is not None):
                    is_same = after(fault, db, files) == undisturbed
                    target(f"the same works on {db.name}: {fault.__name__.replace('_', ' ')}", is_met=is_same)


if __name__ == "__main__":
    names = [word for word in sys.argv[2:] if word.isalpha()] or ["sqlite", "postgresql"]
    main(Path(sys.argv[1]), names, next((int(word) for word in sys.argv[2:] if word.isdecimal()), 100_000))
