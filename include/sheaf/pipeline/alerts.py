"""Tells each destination of an incident once, and once more when it is over.

Nothing is queued. A check compares what is wrong now with what each destination has been told, so any process may
make one at any time, and the next one makes good a send that failed.
"""

import os
import shlex
import socket
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import quote

from sheaf.model.alert import RECOVERIES, Incident, Message
from sheaf.model.errors import SheafError
from sheaf.model.health import Kind, Problem
from sheaf.model.wording import one_line
from sheaf.pipeline import destinations
from sheaf.pipeline.destinations import Destination
from sheaf.pipeline.project import Project
from sheaf.pipeline.status import Condition, conditions
from sheaf.warehouse import alerts, archive, arrivals
from sheaf.warehouse.database import Warehouse

_SHOWN, _LONGEST = 5, 1000  # problems in a message, and characters of a cause
_UNWATCHED = ("disabled", "removed")

# Whether the failure of a source, of this kind, is about to be tried again.
Retrying = Callable[[str, Kind], bool]


class Run(NamedTuple):
    """How a job that belongs to no source has just ended."""

    job: str
    error: SheafError | None = None


def check(
    project: Project, run: Run | None = None, airflow_url: str = "", retrying: Retrying = lambda source, kind: False
) -> list[SheafError]:
    """Sends what is due. Returns why destinations could not be told; the others were."""
    if not (configured := destinations.configured()):
        return []
    # The sources are looked at under the lock too, or a slow worker would announce what another has seen end.
    with project.warehouse() as warehouse, warehouse.lock("alerts"):
        with warehouse.reading() as db:
            unjudged = {*archive.unread_by_source(db), *arrivals.sources(db)}
        found = {each.source: each for each in conditions(project, warehouse)}
        situation = _Situation(project, airflow_url or _airflow_url(), found, unjudged, run, retrying)
        return _each(configured, lambda destination: _tell(warehouse, destination, situation))


def send_test(project: Project, sent: Callable[[Destination], None]) -> list[SheafError]:
    body = f"Alerts of this project will come here.\n\n{_pointer(project, _airflow_url(), 'plugin/sheaf')}"

    def tell(destination: Destination) -> None:
        destination.send(Message("[Sheaf] Test alert", body, is_alarm=False))
        sent(destination)

    return _each(destinations.configured(), tell)


@dataclass
class _Situation:
    project: Project
    airflow_url: str
    conditions: dict[str, Condition]
    unjudged: set[str]  # sources with deliveries that may yet fail their pull or be held
    run: Run | None
    retrying: Retrying
    open: dict[Incident, list[Problem]] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        for source, condition in self.conditions.items():
            for problem in () if condition.health in _UNWATCHED else condition.problems:
                if problem.kind in RECOVERIES:
                    self.open.setdefault(Incident(source, problem.kind), []).append(problem)
        if self.run and (error := self.run.error):
            self.open[Incident(self.run.job, "failed run")] = [Problem("failed run", error.cause, error.remedy)]

    def news(self, told: list[Incident]) -> Iterator[tuple[Incident, Message | None]]:
        """The incidents that have begun, worst first, then those that are over. One of these may end in silence."""
        for incident, problems in self.open.items():
            if incident not in told and not self.retrying(*incident):
                yield incident, self._message(incident, incident.kind, map(_told, problems[:_SHOWN]), is_alarm=True)
        for incident in told:
            if incident not in self.open and self._is_over(incident):
                yield incident, self._recovery(incident)

    def _is_over(self, incident: Incident) -> bool:
        """A problem that is merely out of sight is not over: the next try is under way, or its file cannot be read."""
        if incident.kind == "failed run":
            return self.run is not None and self.run.job == incident.subject
        condition = self.conditions.get(incident.subject)
        if not condition or condition.health in _UNWATCHED or incident.kind == "broken file":
            return True
        return not (condition.running or condition.health == "broken" or incident.subject in self.unjudged)

    def _recovery(self, incident: Incident) -> Message | None:
        lines = [RECOVERIES[incident.kind]]
        if incident.kind != "failed run":
            condition = self.conditions.get(incident.subject)
            if not condition or condition.health in _UNWATCHED:
                return self._message(incident, f"{incident.kind} closed", ["The source is disabled or removed."])
            if incident.kind == "failed backfill" and condition.last_pull and condition.last_pull.kind != "backfill":
                return None  # a later pull hides it, but has not fetched its window
            lines += [f"Still open: {_told(problem)}" for problem in condition.problems[:_SHOWN]]
        return self._message(incident, f"recovered from {incident.kind}", lines)

    def _message(self, incident: Incident, what: str, lines: Iterable[str], is_alarm: bool = False) -> Message:
        name = quote(incident.subject, safe="")
        page = f"dags/{name}" if incident.kind == "failed run" else f"plugin/sheaf/sheaf/sources/{name}"
        body = "\n\n".join([*lines, _pointer(self.project, self.airflow_url, page)])
        return Message(one_line(f"[Sheaf] {incident.subject}: {what}"), body, is_alarm)


def _each(configured: list[Destination], tell: Callable[[Destination], None]) -> list[SheafError]:
    errors = []
    for destination in configured:
        try:
            tell(destination)
        except SheafError as error:
            errors.append(error)
    return errors


def _tell(warehouse: Warehouse, destination: Destination, situation: _Situation) -> None:
    destination.service()  # a wrong URL should show before the night on which it is needed
    with warehouse.reading() as db:
        told = alerts.told(db, destination.key)
    for incident, message in situation.news(told):
        # Sent before it is noted: a process that is killed in between repeats a message, but loses none.
        if message:
            destination.send(message)
        with warehouse.writing() as db:
            (alerts.forget if incident in told else alerts.remember)(db, destination.key, incident)


def _told(problem: Problem) -> str:
    cause = one_line(problem.cause)
    return f"{cause[:_LONGEST]}{'…' if cause[_LONGEST:] else '.'}\n{problem.remedy}".strip()


def _airflow_url() -> str:
    return os.environ.get("AIRFLOW__API__BASE_URL", "")


def _pointer(project: Project, airflow_url: str, page: str) -> str:
    if airflow_url:
        return f"{airflow_url.rstrip('/')}/{page}"
    return f"On {socket.gethostname()}: sheaf --project {shlex.quote(str(project.root))} status"
