"""What can be wrong with a source, and when it counts as late or as silent."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Literal, Self, get_args

from croniter import croniter

Health = Literal["broken", "failed", "held", "stale", "quiet", "running", "new", "ok", "disabled", "removed"]
WORST_FIRST: tuple[Health, ...] = get_args(Health)
UNHEALTHY: tuple[Health, ...] = ("broken", "failed", "held", "stale")

Kind = Literal[
    "broken file",
    "failed pull",
    "failed backfill",
    "failed reconciliation",
    "held deletion",
    "held batch",
    "stale source",
    "unreadable delivery",
    "quiet source",
    "failed run",  # of a job that belongs to no source
]

GRACE = timedelta(hours=3)  # for a queue, a restart or a change of the clocks
_LEAST_SILENCE = timedelta(days=3)
_LEAST_HABIT = 5  # pulls with news


@dataclass(frozen=True)
class Problem:
    kind: Kind
    cause: str
    remedy: str

    @classmethod
    def parse(cls, kind: Kind, error: str) -> Self:
        """From an error as the warehouse keeps it. Its cause is one sentence, but for what that quotes."""
        depth = 0
        for mark in re.finditer(r"""[()]|"[^"]*"|\B'[^']*'|\. (?=[A-Z])""", error):
            depth = max(0, depth + {"(": 1, ")": -1}.get(mark[0], 0))
            if mark[0] == ". " and not depth:
                return cls(kind, error[: mark.start()], error[mark.end() :])
        return cls(kind, error.rstrip("."), "")

    def __str__(self) -> str:
        return f"{self.cause}. {self.remedy}".strip()


def due_after(schedule: str, last: datetime) -> datetime:
    """One turn of the schedule later, and not its next tick: a crontab may pull at another hour than the file names."""
    ticks = croniter(schedule, last)
    following: datetime = ticks.get_next(datetime)
    preceding: datetime = ticks.get_prev(datetime)
    return last + (following - preceding)


def unusual_silence(news: Sequence[datetime], pulled: datetime) -> timedelta | None:
    """How long nothing has come, if that is twice the longest pause between these earlier changes."""
    if len(news) < _LEAST_HABIT:
        return None
    longest = max(later - earlier for earlier, later in pairwise(news))
    silence = pulled - news[-1]
    return silence if silence > max(2 * longest, _LEAST_SILENCE) else None
