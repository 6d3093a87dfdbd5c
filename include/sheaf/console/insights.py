"""The catalogue in figures."""

from functools import partial
from http import HTTPStatus

from fastapi import APIRouter, HTTPException, Response

from sheaf.console.paging import PageNumber, Paging, paged
from sheaf.console.visit import Visiting
from sheaf.pipeline import insights

router = APIRouter()

_SOURCES, _VALUES = 20, 50  # to a page


@router.get("/insights")
def overview(visit: Visiting, page: PageNumber = 1) -> Response:
    found = insights.insights(visit.project)
    return visit.show("insights.html", found=found, paging=Paging.of(page, _SOURCES, len(found.sources)))


@router.get("/insights/{kind}")
def ranking(visit: Visiting, kind: str, page: PageNumber = 1) -> Response:
    if kind not in ("year", *insights.RANKED):
        raise HTTPException(HTTPStatus.NOT_FOUND)
    counts, paging = paged(page, _VALUES, partial(insights.ranking, visit.project, kind))
    return visit.show("ranking.html", kind=kind, counts=counts, paging=paging)
