"""A run against a source: what it asks for, what it brings and how that adds up."""

import re
from calendar import monthrange
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from hashlib import blake2b
from typing import Any, Literal, NamedTuple, get_args

from sheaf.model.errors import SettingsError
from sheaf.model.roll import Findings

State = dict[str, Any]  # a protocol's own notes, kept as JSON
PullKind = Literal["incremental", "backfill", "reconciliation", "reprocess"]
Outcome = Literal["stored", "unchanged", "quarantined", "deleted"]
COUNTS: tuple[str, ...] = ("received", *get_args(Outcome))  # of records
ALL_COUNTS = ("deliveries", *COUNTS)

_STAMP = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ", re.ASCII)


def digest_of(*parts: str) -> str:
    return blake2b("\x1f".join(parts).encode(errors="replace"), digest_size=12).hexdigest()


def number_of(*parts: object) -> int:
    """A digest that fits a signed 64-bit column."""
    return int.from_bytes(
        blake2b("|".join(map(str, parts)).encode(errors="replace"), digest_size=8).digest(), signed=True
    )


def as_id(text: str) -> int | None:
    """The ID that a user has typed, if it is one."""
    return int(text) if text.isdecimal() and len(text) < 19 else None


def stamp_of(moment: datetime) -> str:
    """A moment as text that sorts in time order. One without a zone is taken as UTC."""
    utc = moment.astimezone(UTC) if moment.tzinfo else moment
    return utc.replace(tzinfo=None).isoformat(timespec="seconds") + "Z"


def now_stamp() -> str:
    return stamp_of(datetime.now(UTC))


def shifted(stamp: str, seconds: float) -> str:
    return stamp_of(datetime.fromisoformat(stamp) + timedelta(seconds=seconds))


def parse_stamp(text: str) -> str:
    """The stamp of an ISO 8601 date or time, or nothing if it is neither."""
    try:
        moment = datetime.fromisoformat(text.strip())
        return text if _STAMP.fullmatch(text) else stamp_of(moment)
    except (ValueError, OverflowError):
        return ""


class Window(NamedTuple):
    """The stamps that bound a backfill, both included. An empty one leaves that end open."""

    start: str = ""
    end: str = ""

    @classmethod
    def parse(cls, start: str | None, end: str | None) -> "Window | None":
        if not start and not end:
            return None
        window = cls(_bound("from", start, "T00:00:00"), _bound("until", end, "T23:59:59"))
        if window.end and window.start > window.end:
            raise SettingsError(f"from ({start}) is later than until ({end})", "Swap them.")
        return window

    def holds(self, stamp: str) -> bool:
        return self.start <= stamp and (not self.end or stamp <= self.end)


def _bound(name: str, text: str | None, time_of_day: str) -> str:
    if not text:
        return ""
    day = _edge_of(text, is_start=name == "from") if re.fullmatch(r"\d{4}(?:-(?:0[1-9]|1[0-2]))?", text) else text
    if stamp := parse_stamp(day + time_of_day if len(day) <= len("YYYY-MM-DD") else day):
        return stamp
    raise SettingsError(f"{name} {text!r} is not a date", "Write it as 2024-03-31 or 2024-03-31T18:00:00Z.")


def _edge_of(period: str, *, is_start: bool) -> str:
    """The first or the last day of a year or a month."""
    year, month = int(period[:4]), int(period[5:] or (1 if is_start else 12))
    return f"{year:04}-{month:02}-{1 if is_start else monthrange(year, month)[1]:02}"


class Version(NamedTuple):
    """Orders the versions of a record: by the provider's clock, then by their place in the archive."""

    stamp: str
    delivery_id: int
    position: int

    @property
    def time(self) -> str:
        return self.stamp.partition(" ")[0]


class Partition(NamedTuple):
    """A worker's share of a queue: the items whose key leaves `number` when divided by `total`."""

    number: int = 0
    total: int = 1


@dataclass(frozen=True, slots=True)
class Pull:
    """Once its deliveries are consolidated, received = stored + unchanged + quarantined + deleted."""

    id: int
    source: str
    kind: PullKind
    status: Literal["running", "complete", "failed", "held"]
    started_at: datetime
    finished_at: datetime | None
    error: str | None
    deliveries: int
    received: int
    stored: int
    unchanged: int
    quarantined: int
    deleted: int
    warnings: list[str]
    findings: Findings | None
