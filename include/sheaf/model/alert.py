"""What operators are told, and of what."""

from typing import NamedTuple

from sheaf.model.health import Kind

# The kinds of problem that raise an alert, and what is said when each is over.
RECOVERIES: dict[Kind, str] = {
    "broken file": "Its source file is sound again.",
    "failed pull": "Its last pull was complete.",
    "failed backfill": "Its last backfill was complete.",
    "failed reconciliation": "Its last reconciliation went through.",
    "held deletion": "No deletion is held any more.",
    "held batch": "No batch is held any more.",
    "stale source": "No pull is overdue any more.",
    "failed run": "Its last run went through.",
}


class Incident(NamedTuple):
    """It lasts as long as its subject has a problem of this kind, however the cause changes."""

    subject: str  # a source or, for a failed run, a job such as `consolidate`
    kind: Kind


class Message(NamedTuple):
    title: str
    body: str
    is_alarm: bool
