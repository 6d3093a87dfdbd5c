"""The health of all sources, a source's history, and what an operator sets off from there."""

from functools import partial
from http import HTTPStatus
from typing import Annotated, Literal

from fastapi import APIRouter, Form, HTTPException, Response

from sheaf.console.paging import PageNumber, Paging, paged
from sheaf.console.rendering import path_to
from sheaf.console.visit import Back, Notice, Typed, Visiting
from sheaf.model.errors import SheafError
from sheaf.model.health import UNHEALTHY
from sheaf.model.pull import Window
from sheaf.pipeline import activity, quarantine, status

router = APIRouter()
PullId = Annotated[int, Form(ge=1, le=1 << 62)]

_SOURCES, _PULLS, _GAPS = 50, 15, 10  # to a page


@router.get("/")
def overview(visit: Visiting, page: PageNumber = 1) -> Response:
    found = status.status(visit.project)
    paging = Paging.of(page, _SOURCES, len(found.sources))
    rows = found.sources[paging.start : paging.end]
    return visit.show(
        "sources.html",
        status=found,
        ailing=[row for row in found.sources if row.health in (*UNHEALTHY, "quiet")],
        rows=rows,
        harvests=activity.recent_harvests(visit.project, [row.source for row in rows]),
        paging=paging,
    )


@router.get("/sources/{name}")
def source(visit: Visiting, name: str, page: PageNumber = 1, gaps: PageNumber = 1) -> Response:
    row = next((row for row in status.status(visit.project).sources if row.source == name), None)
    if row is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    found = activity.of_source(visit.project, name)
    pulls, paging = paged(page, _PULLS, partial(activity.pulls_page, visit.project, name))
    return visit.show(
        "source.html", row=row, activity=found, pulls=pulls, paging=paging, gaps=Paging.of(gaps, _GAPS, len(found.gaps))
    )


@router.post("/sources/{name}/harvest")
def harvest(visit: Visiting, name: str, back: Back, start: Typed = "", end: Typed = "") -> Response:
    def begin() -> Notice:
        window = Window.parse(start, end)
        visit.visitor.trigger(f"harvest_{name}", {"from": start or None, "until": end or None} if window else {})
        return Notice(f"A {'backfill' if window else 'harvest'} of {name} has been started.")

    return visit.act(back, begin)


@router.post("/sources/{name}/reconcile")
def reconcile(visit: Visiting, name: str, back: Back) -> Response:
    def begin() -> Notice:
        visit.visitor.trigger(f"reconcile_{name}", {})
        return Notice(f"A reconciliation of {name} has been started.")

    return visit.act(back, begin)


@router.post("/sources/{name}/deletion")
def confirm_deletion(visit: Visiting, name: str, pull: PullId) -> Response:
    def begin() -> Notice:
        held = activity.of_source(visit.project, name).held_deletion
        if not held or held.id != pull:
            raise SheafError("the provider's list has been compared again since", "Look at what is held now.")
        visit.visitor.trigger(f"reconcile_{name}", {"confirm": True})
        return Notice("A reconciliation has been started, and will retire the records that are still gone.")

    return visit.act(path_to("sources", name), begin)


@router.post("/sources/{name}/batch")
def decide_batch(
    visit: Visiting, name: str, pull: PullId, verdict: Annotated[Literal["accept", "dismiss"], Form()]
) -> Response:
    def decide() -> Notice:
        quarantine.decide_batches(visit.project, name, pull, visit.visitor.name, accept=verdict == "accept")
        if verdict == "accept":
            return Notice(f"Pull {pull} is accepted. {visit.consolidate()}")
        return Notice(f"Pull {pull} is dismissed. Its records stay in quarantine.")

    return visit.write("records", path_to("sources", name), decide)
