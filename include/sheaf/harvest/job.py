"""One pull, as its protocol sees it."""

import logging
import time
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Protocol, TypeVar

from sheaf.harvest.secrets import Connections, Secrets, reveal, without_user
from sheaf.model.errors import HarvestError, SheafError, TransientError, UnavailableError
from sheaf.model.pull import State, Window
from sheaf.model.roll import Roll
from sheaf.model.source import Source
from sheaf.model.wording import one_line

T = TypeVar("T")
log = logging.getLogger(__name__)

INCOMPLETE = "the list is incomplete"
LONGEST_WAIT = 600
_MAX_OUTAGES = 5
_MAX_WARNINGS = 20
_TRY_LATER = "Check that the provider is up and that `url` is right; the next pull goes on from here."


class Memory(Protocol):
    """What the pipeline keeps for a protocol."""

    def recall(self, names: Collection[str]) -> dict[str, str]:
        """Those of the source's notes that exist."""

    def remember(self, notes: Mapping[str, str], /) -> None:
        """For a note that does not depend on a delivery. One that does goes with that delivery."""

    def save_checkpoint(self, checkpoint: State | None) -> None: ...

    def book(self, host: str, seconds: float) -> float:
        """Takes the next span in which no other source asks this host, and says how long it is until then."""

    def count_records(self) -> int:
        """How many of the source's records the mirror holds."""

    def new_roll(self) -> Roll: ...


@dataclass
class Job:
    source: Source
    root: Path  # of the project
    scratch: Path  # for parts of downloads
    memory: Memory
    window: Window | None = None  # of a backfill
    cursor: State | None = None  # where the last complete pull ended; replace it, and it is saved if this one completes
    checkpoint: State | None = None  # where an interrupted pull of the same window stopped

    secrets: Secrets = field(default_factory=Secrets)
    address: str = ""  # `url` as it is written, which stays the same when a secret in it is changed
    warnings: list[str] = field(default_factory=list)
    failures: list[SheafError] = field(default_factory=list)  # the pull fails, but first it does the rest
    doubts: list[str] = field(default_factory=list)  # why an ID that is not on the roll may still exist
    retried: int = 0
    _outages: int = 0

    @cached_property
    def roll(self) -> Roll:
        """Every ID that the provider has listed in this pull."""
        return self.memory.new_roll()

    def reveal(self, connections: Connections) -> None:
        """Fills the secrets into the settings."""
        self.address = without_user(self.source.url)
        self.source, self.secrets = reveal(self.source, connections)

    def cursor_for(self, scope: str) -> State:
        """Empty if it was saved under other settings, since it says nothing about another list."""
        return dict(self.cursor) if self.cursor and self.cursor.get("scope") == scope else {}

    def note(self, name: str) -> str:
        return self.memory.recall([name]).get(name, "")

    def warn(self, text: str) -> None:
        text = one_line(self.secrets.hide(text))
        if text not in self.warnings and len(self.warnings) < _MAX_WARNINGS:
            log.warning("%s: %s", self.source.name, text)
            self.warnings.append(text)

    @contextmanager
    def carrying_on(self, *, is_list: bool = False) -> Iterator[None]:
        """Notes the failure of one page or file, unless so many fail in a row that asking on would be rude."""
        failures = len(self.failures)
        try:
            yield
            if len(self.failures) == failures:
                self._outages = 0
        except HarvestError as error:
            self._outages += isinstance(error, UnavailableError)
            if self._outages >= _MAX_OUTAGES:
                raise
            self.failures.append(error)
            self.doubts += [INCOMPLETE] * is_list

    def patiently(self, place: str, attempt: Callable[[], T]) -> T:
        """Repeats the attempt, with backoff, for as long as it raises `TransientError`."""
        tries = 0
        while True:
            try:
                return attempt()
            except TransientError as failure:
                tries += 1
                cause = f"{place} {failure}"
                if failure.wait > LONGEST_WAIT:
                    raise UnavailableError(f"{cause} and asks for {failure.wait:.0f} s", "Try later.") from failure
                if tries > self.source.retries:
                    raise UnavailableError(cause + f" ({tries} tries)" * (tries > 1), _TRY_LATER) from failure
                wait = min(max(2 ** (tries - 1), failure.wait), LONGEST_WAIT)
            log.info("%s: %s; trying again in %.0f s", self.source.name, cause, wait)
            self.retried += 1
            time.sleep(wait)
