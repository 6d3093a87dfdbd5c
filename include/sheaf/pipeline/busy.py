"""For those who would rather not wait for a lock."""

import time

from sheaf.pipeline.consolidate import LOCK
from sheaf.pipeline.project import Project

_TRIES, _PAUSE = 5, 0.1  # another operator's decision holds the lock too, for a moment


def is_consolidating(project: Project) -> bool:
    with project.warehouse() as warehouse:
        for _ in range(_TRIES):
            if not warehouse.is_locked(LOCK, or_shared=True):
                return False
            time.sleep(_PAUSE)
    return True
