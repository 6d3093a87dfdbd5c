"""Finding works."""

from dataclasses import fields
from typing import Any, Literal, get_args

from fastapi import APIRouter, Response

from sheaf.console.paging import PageNumber, Paging, paged
from sheaf.console.visit import Visiting
from sheaf.model.errors import SettingsError
from sheaf.model.record import DocumentType
from sheaf.pipeline import search
from sheaf.pipeline.project import Project

router = APIRouter()

_WORKS = 20  # to a page


def works_page(project: Project, query: search.Query, page: int) -> tuple[search.Found, Paging]:
    def fetch(limit: int, offset: int) -> tuple[search.Found, int]:
        found = search.find(project, query, limit, offset)
        return found, found.total

    return paged(min(page, search.RANKED // _WORKS), _WORKS, fetch)


@router.get("/search")
def works(
    visit: Visiting, lineage: Literal["", "backward", "forward", "semantic"] = "", page: PageNumber = 1
) -> Response:
    given = visit.request.query_params
    asked: dict[str, Any] = {field.name: given.get(field.name, "").strip() for field in fields(search.Query)}
    asked["lineage"] = lineage if lineage and asked["venue"] else None
    found, paging, fault = None, None, ""
    try:
        if any(asked.values()):
            found, paging = works_page(visit.project, search.Query(**asked), page)
    except SettingsError as error:  # said beside the form, which keeps what was typed
        fault = str(error)
    return visit.show("search.html", asked=asked, found=found, paging=paging, fault=fault, types=get_args(DocumentType))
