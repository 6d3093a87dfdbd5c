"""What the pipeline has yet to do, for those who would rather be told than kept waiting."""

import time
from typing import Literal

from sheaf.model.errors import SheafError
from sheaf.pipeline.consolidate import LOCK
from sheaf.pipeline.project import Project
from sheaf.warehouse import pending
from sheaf.warehouse.database import Warehouse

Subject = Literal["records", "works", "authority"]

_TRIES, _PAUSE = 5, 0.1  # another operator's decision holds the lock too, for a moment
_MOST_WAITING = 2000  # items; a few seconds' work
# A decision first empties these queues, which is otherwise the job of the DAG named.
_OF_WORKS: dict[pending.Queue, str] = dict.fromkeys(("cluster", "fuse", "index"), "consolidate")
_OF_MATCHING: dict[pending.Queue, str] = dict.fromkeys(("block", "match"), "consolidate")
_OF_AUTHORITY: dict[pending.Queue, str] = dict.fromkeys(("mentions", "venues", "persons", "variants"), "authority")
_AHEAD = {"records": {}, "works": _OF_WORKS, "authority": _OF_MATCHING | _OF_WORKS | _OF_AUTHORITY}


def unseen_by_authority(project: Project) -> int:
    """How many works have changed since persons and venues were last brought up to them."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return pending.count(db, "mentions")


def busy_error() -> SheafError:
    return SheafError("nothing was changed, since a consolidation or another change is running", "Try again shortly.")


def require_idle(project: Project, subject: Subject) -> None:
    """Raises if a decision on this subject would now take long."""
    with project.warehouse() as warehouse:
        if _stays_locked(warehouse):
            raise busy_error()
        with warehouse.reading() as db:
            for queue, dag_id in _AHEAD[subject].items():
                if (waiting := pending.count(db, queue)) > _MOST_WAITING:
                    cause = f"nothing was changed, since {waiting:,} items wait for the DAG `{dag_id}`"
                    raise SheafError(cause, "Try again when it has run.")


def _stays_locked(warehouse: Warehouse) -> bool:
    for _ in range(_TRIES):
        if not warehouse.is_locked(LOCK, or_shared=True):
            return False
        time.sleep(_PAUSE)
    return True
