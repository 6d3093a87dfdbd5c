"""What last became of a work ID, for those who keep a copy of the catalogue."""

import re
from contextlib import suppress
from datetime import UTC, datetime
from typing import Literal, NamedTuple

from sheaf.model.errors import SettingsError
from sheaf.model.record import Record
from sheaf.model.work import Work

BEGINNING = datetime(1970, 1, 1, tzinfo=UTC)


class Change(NamedTuple):
    work_id: int
    changed_at: datetime
    status: Literal["live", "merged", "withdrawn"]
    target_id: int | None  # what it was merged into
    type: str | None  # this and its sources are as they last were, if it is no longer live
    sources: tuple[str, ...]
    record: Record | None  # if it is live
    work: Work | None  # likewise, and only if it was asked for: its provenance is slow to read


class Selection(NamedTuple):
    after: datetime = BEGINNING
    until: datetime | None = None  # included
    type: str | None = None
    source: str | None = None


def exact(moment: datetime) -> str:
    """To the microsecond, which is what tells two changes apart."""
    return moment.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="microseconds") + "Z"


def parse_since(text: str) -> datetime:
    """A time without a zone is in UTC."""
    with suppress(ValueError, OverflowError):
        if re.match(r"\d{4}-\d\d-\d\d", text):
            moment = datetime.fromisoformat(text)
            return max(BEGINNING, moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC))
    raise SettingsError(
        f"since {text!r} is not a time", "Give the `changed_at` of the last change that you have, or 2024-03-31."
    )
