"""The steps by name only, so that a DAG file can lay them out without importing them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from sheaf.model.errors import SheafError

BATCH = 1000  # records in one transaction
NAMES_BATCH = 5000  # name blocks or persons; most are tiny, and those of one batch share the reading of their works

# Called with how many more items are done.
Advance = Callable[[int], None]
# Called with a label and the number of items, if known, when a piece of work begins.
Progress = Callable[[str, int | None], Advance]


def no_progress(label: str, total: int | None) -> Advance:
    return lambda done: None


class Step(NamedTuple):
    group: str
    name: str
    parallel: bool
    summary: str


STEPS = (
    Step("clean", "settings", False, "Queues again whatever a changed source file affects."),
    Step("clean", "read", True, "Reads and cleans the records in new deliveries."),
    Step("quality", "check", True, "Holds odd batches, and puts each new version in the mirror or in quarantine."),
    Step("quality", "sweep", False, "After reprocessing, retires the records that the archive no longer gives."),
    Step("dedup", "block", True, "Renews the blocking keys of changed records."),
    Step("dedup", "match", True, "Scores changed records against those that share a key."),
    Step("dedup", "cluster", False, "Groups matched records into works, keeping their IDs."),
    Step("fuse", "fuse", True, "Fuses the changed works and notes the origin of each field."),
    Step("fuse", "index", True, "Puts the changed works in the search index."),
)
AUTHORITY_STEPS = (
    Step("authority", "mentions", False, "Notes the authors and the venue of each changed work."),
    Step("authority", "venues", False, "Sorts the journal and conference names that were touched into venues."),
    Step("authority", "persons", False, "Sorts the name blocks that were touched into persons, keeping their IDs."),
    Step("authority", "variants", False, "Looks for the changed persons under other names, for review."),
)


class Failure(NamedTuple):
    source: str
    pull_id: int
    error: SheafError

    def __str__(self) -> str:
        return str(self.error.at(self.source))


@dataclass
class Tally:
    """What some steps did."""

    counts: Counter[str] = field(default_factory=Counter)
    failures: list[Failure] = field(default_factory=list)  # the rest of the work was done
    pull_ids: set[int] = field(default_factory=set)  # the pulls whose counts moved

    def add(self, other: "Tally") -> None:
        self.counts += other.counts
        self.failures += other.failures
        self.pull_ids |= other.pull_ids
