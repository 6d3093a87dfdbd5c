"""What all changes to persons and venues have in common."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta

from sheaf.model.authority import Outcome, Party
from sheaf.model.decision import Signature
from sheaf.model.errors import SettingsError
from sheaf.pipeline import consolidate
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.warehouse import amendments
from sheaf.warehouse.database import Connection


@contextmanager
def amending(project: Project, progress: Progress = no_progress) -> Iterator[Connection]:
    """A transaction for a change. That commits together with its place in the queues, so a crash only delays it."""
    with project.warehouse() as warehouse, warehouse.lock(consolidate.LOCK):
        # First what is pending, or the change would name mentions and namings that are about to go.
        consolidate.resume(project, warehouse, "block", "persons", progress)
        with warehouse.writing() as db, concordance.following_changes(db):
            yield db
        consolidate.resume(project, warehouse, "block", "variants", progress)


@dataclass
class Draft:
    """A change while it is being made."""

    db: Connection
    signature: Signature
    date: str
    id: int = field(init=False)
    ids_now: Callable[[Connection], list[int]] = field(init=False)  # of its parties, once it has taken effect
    outcome: Outcome = field(init=False)  # once the `with` block has ended

    def make(self, kind: str, summary: str, parties: Sequence[Party], sides: Sequence[Sequence[int]] = ()) -> None:
        self.id = amendments.make(self.db, kind, summary, self.date, parties, self.signature, sides)


@contextmanager
def changing(project: Project, signature: Signature, date: str = "") -> Iterator[Draft]:
    date = _checked_date(date)
    with amending(project) as db:
        yield (draft := Draft(db, signature, date))
    with project.warehouse() as warehouse, warehouse.reading() as db:
        draft.outcome = Outcome(draft.id, draft.ids_now(db))


def _checked_date(text: str) -> str:
    """When it happened in the world: a year, a month or a day. Today, if none is given."""
    today = datetime.now(UTC).date()
    if not text:
        return today.isoformat()
    try:
        day = date.fromisoformat(text + "-01-01"[len(text) - 4 :] if re.fullmatch(r"\d{4}(-\d\d){0,2}", text) else "")
    except ValueError:
        raise SettingsError(f"{text!r} is not a date", "Write it as 2019, 2019-03 or 2019-03-01.") from None
    if day > today + timedelta(days=1):  # east of Greenwich it may be tomorrow
        raise SettingsError(f"{text} is in the future", "Record the change when it has happened.")
    return text
