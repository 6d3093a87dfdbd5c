"""The catalogue as exports and the server give it out: each work as it was last fused."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from sheaf.model.change import Change, Selection
from sheaf.model.work import Work
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import BATCH
from sheaf.warehouse import changes, pending, sources
from sheaf.warehouse.database import Connection, Warehouse

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Snapshot:
    """One moment of the catalogue, however long it is read."""

    _db: Connection

    def earliest(self) -> datetime | None:
        return changes.earliest(self._db)

    def latest(self) -> datetime:
        """Every change that this snapshot lacks is later."""
        return changes.latest(self._db)

    def sources(self) -> list[str]:
        return sorted(sources.treatments(self._db))

    def change_of(self, work_id: int) -> Change | None:
        return changes.of(self._db, work_id)

    def count(self, selection: Selection) -> int:
        return changes.count(self._db, selection)

    def changes(self, selection: Selection, limit: int, *, with_works: bool = True) -> list[Change]:
        return changes.selected(self._db, selection, limit, with_works=with_works)

    def works(self, after_id: int, limit: int) -> list[Work]:
        return [change.work for change in changes.live(self._db, after_id, limit) if change.work]

    def all_changes(self, after: datetime) -> Iterator[Change]:
        while page := self.changes(Selection(after), BATCH):
            yield from page
            after = page[-1].changed_at

    def all_works(self) -> Iterator[Work]:
        after_id = 0
        while page := self.works(after_id, BATCH):
            yield from page
            after_id = page[-1].id


@dataclass(frozen=True)
class Outlet:
    _warehouse: Warehouse

    def now(self) -> datetime:
        """A snapshot that is taken afterwards has every change from before this time."""
        return changes.settled_time(self._warehouse)

    @contextmanager
    def snapshot(self) -> Iterator[Snapshot]:
        with self._warehouse.reading() as db:
            yield Snapshot(db)


@contextmanager
def opened(project: Project) -> Iterator[Outlet]:
    with project.warehouse() as warehouse:
        with warehouse.reading() as db:
            if waiting := pending.count(db, "fuse"):
                log.warning(
                    "warning: %d work(s) wait for fusion, and are given as they were. "
                    "If no consolidation is under way, run `sheaf consolidate`.",
                    waiting,
                )
        yield Outlet(warehouse)
