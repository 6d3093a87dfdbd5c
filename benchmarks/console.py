"""How long the console's pages take on a project's warehouse, without Airflow's check of the login.

python benchmarks/console.py PROJECT
"""

import statistics
import sys
import time
from pathlib import Path

from fastapi import FastAPI
from fastapi.testclient import TestClient

from sheaf.console.app import create_app
from sheaf.console.host import Host, Visitor
from sheaf.console.rendering import path_to
from sheaf.pipeline import insights, status
from sheaf.pipeline.authority import persons, venues
from sheaf.pipeline.consolidate import control_authority
from sheaf.pipeline.project import Project

TIMES = 7
COMMON_NAME, COMMON_WORD = "Wang", "the"


def pages(project: Project) -> list[str]:
    """Each kind of page, for its largest subject, and the far end of each long list."""
    source = max(status.status(project).sources, key=lambda row: row.live).source
    person, venue = persons.find(project, COMMON_NAME)[0].id, venues.find(project)[0].id
    work = next(iter(persons.look_up(project, str(person), 1).works))
    year = next(iter(insights.insights(project).years))
    lists = ["/quarantine", "/review", "/review/persons", "/review/venues", "/review/decisions", "/venues"]
    lists += [f"/venues/{venue}", f"/persons/{person}", "/insights/keyword"]
    return [
        *("/", path_to("sources", source), f"/works/{work}", "/insights"),
        *(path + page for path in lists for page in ("", "?page=100000")),
        *(path_to("search", text=COMMON_WORD, page=page) for page in (None, 50)),
        path_to("search", text=COMMON_WORD, year=year, type="article"),
        path_to("search", author=COMMON_NAME),
        path_to("persons", text=COMMON_NAME),
        path_to("venues", text="workshop"),
    ]


def milliseconds(client: TestClient, path: str) -> float:
    began = time.perf_counter()
    client.get("/sheaf" + path).raise_for_status()
    return 1000 * (time.perf_counter() - began)


if __name__ == "__main__":
    project, server = Project.find(Path(sys.argv[1])), FastAPI()
    control_authority(project)
    visitor = Visitor("benchmark", True, True, lambda *_: None)
    server.mount("/sheaf", create_app(lambda: project, Host(lambda: visitor, "benchmark")))
    print(f"{status.status(project).works:,} works\n first  median (ms)")
    with TestClient(server) as client:
        for path in pages(project):
            first, *later = (milliseconds(client, path) for _ in range(1 + TIMES))
            print(f"{first:6.0f} {statistics.median(later):7.0f}  {path}", flush=True)
