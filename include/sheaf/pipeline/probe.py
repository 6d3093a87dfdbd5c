"""Tries an address as a source, with no project and no warehouse."""

from collections.abc import Collection, Generator, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sheaf.harvest import PROTOCOLS
from sheaf.harvest.http import Client
from sheaf.harvest.job import Job
from sheaf.harvest.probe import Guess, file_protocol, guess
from sheaf.harvest.secrets import connection_from_environment, login_in
from sheaf.model.delivery import NEVER_READ
from sheaf.model.errors import FormatError, HarvestError, SheafError, explained
from sheaf.model.pull import State
from sheaf.model.record import Record
from sheaf.model.roll import Roll
from sheaf.model.source import parse_source
from sheaf.pipeline import parsing
from sheaf.pipeline.versions import identified
from sheaf.warehouse.roll import DiskRoll

_MAX_DELIVERIES = 20


@dataclass
class Probed:
    settings: dict[str, Any]
    notes: list[str]
    records: list[Record] = field(default_factory=list)
    problems: list[SheafError] = field(default_factory=list)  # with the preview


@dataclass
class _NoMemory:
    cleanup: ExitStack

    def recall(self, names: Collection[str]) -> dict[str, str]:
        return {}

    def remember(self, notes: Mapping[str, str], /) -> None:
        pass

    def save_checkpoint(self, checkpoint: State | None) -> None:
        pass

    def book(self, host: str, seconds: float) -> float:
        return 0

    def count_records(self) -> int:
        return 0

    def new_roll(self) -> Roll:
        return self.cleanup.enter_context(closing(DiskRoll()))


def probe(url: str, given: Mapping[str, Any], count: int) -> Probed:
    """`given` are settings that the address needs, such as a login. They outrank what is guessed."""
    with ExitStack() as cleanup:
        job = _job({"protocol": "", "url": url, **given}, cleanup)
        try:
            found = _guess(job, cleanup)
        except Exception as error:
            raise job.secrets.hide_in_error(explained(error)) from None
        # The login in the address is needed for the preview, but has no place in a file.
        user, password = login_in(job.source.url)
        probed = Probed(found.settings | dict(given), found.notes)
        job = _job(({"user": user, "password": password} if user else {}) | probed.settings, cleanup)
        probed.settings |= {"user": user, "password": "${PASSWORD}"} if user else {}
        try:
            probed.records += islice(cleanup.enter_context(closing(_records(job))), count)
        except Exception as error:
            job.failures.append(explained(error))
        probed.problems = [job.secrets.hide_in_error(failure) for failure in job.failures]
        return probed


def _job(settings: dict[str, Any], cleanup: ExitStack) -> Job:
    source = parse_source("probe", {"retries": 1, "settle": 0} | settings)
    job = Job(source, Path.cwd(), Path(cleanup.enter_context(TemporaryDirectory())), _NoMemory(cleanup))
    job.reveal(connection_from_environment)
    cleanup.enter_context(job.secrets.kept_from_logs())
    return job


def _guess(job: Job, cleanup: ExitStack) -> Guess:
    if protocol := job.source.protocol or file_protocol(job.source.url):
        if protocol == "folder" and not (job.source.protocol or Path(job.source.url).expanduser().is_dir()):
            raise HarvestError(f"there is no folder {job.address}", "If it is a web address, begin it with https://.")
        return Guess({"protocol": protocol, "url": job.address})
    return guess(job, cleanup.enter_context(closing(Client(job))))


def _records(job: Job) -> Generator[Record, None, None]:
    PROTOCOLS.require(job.source.protocol)
    with closing(PROTOCOLS[job.source.protocol](job)) as provider:
        for delivery in islice((each for each in provider.pull() if each.role not in NEVER_READ), _MAX_DELIVERIES):
            try:
                entries = (found.entry for found in identified(delivery, delivery.body, job.source.treatment, []))
                yield from filter(None, (parsing.record_of(entry, job.source) for entry in entries))
            except FormatError as error:
                job.failures.append(error)
