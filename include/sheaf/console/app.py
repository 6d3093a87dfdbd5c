"""Puts the pages together behind one guard, so that no route can be added without it."""

from collections.abc import Callable
from http import HTTPStatus
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, RedirectResponse
from starlette.exceptions import HTTPException

from sheaf.console import insights, persons, quarantine, review, search, sources, venues, works
from sheaf.console.host import Host, Visitor
from sheaf.console.rendering import STATIC, Links, page
from sheaf.console.visit import Visit
from sheaf.model.errors import SettingsError, SheafError, WarehouseError
from sheaf.pipeline.project import Project

_assets = APIRouter()
ROUTERS = (_assets, *(part.router for part in (sources, quarantine, review, search, works, persons, venues, insights)))


@_assets.get("/static/{name}")
def asset(name: str) -> Response:
    if name not in STATIC:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    return FileResponse(STATIC[name], headers={"Cache-Control": "private, max-age=31536000, immutable"})


def create_app(find_project: Callable[[], Project], host: Host) -> FastAPI:
    async def admit(request: Request, visitor: Annotated[Visitor, Depends(host.visitor)]) -> None:
        if not visitor.may_read:
            raise HTTPException(HTTPStatus.FORBIDDEN, "Your role may not read the DAG `consolidate`, nor these pages.")
        request.state.visit = visit = Visit(request, visitor, host.secret, find_project)
        form = await request.form()
        given = [request.scope["path"], *request.query_params.values(), *map(str, form.values())]
        if any("\0" in text for text in given):  # PostgreSQL cannot even compare with it
            raise HTTPException(HTTPStatus.BAD_REQUEST, "The request holds a null character.")
        if request.method == "GET":
            return
        if not visitor.may_write:
            raise HTTPException(HTTPStatus.FORBIDDEN, "Your role may look, but not change. Ask an operator.")
        if not visit.token.open(str(form.get("token", ""))):
            raise HTTPException(HTTPStatus.FORBIDDEN, "This form has expired. Load its page again, and repeat it.")

    app = FastAPI(dependencies=[Depends(admit)], openapi_url=None)
    for router in ROUTERS:
        app.include_router(router)
    for kind in (HTTPException, RequestValidationError, SheafError):
        app.add_exception_handler(kind, _refusal)
    return app


def _refusal(request: Request, error: Exception) -> Response:
    status, text = _explained(error)
    if visit := getattr(request.state, "visit", None):
        return page(request, "refusal.html", {"visit": visit, "status": status, "text": text}, status)
    if status == HTTPStatus.UNAUTHORIZED and request.method == "GET" and "html" in request.headers.get("accept", ""):
        wanted = quote(request.scope["path"]) + (f"?{request.url.query}" if request.url.query else "")
        return RedirectResponse(Links.of(request).airflow("api", "v2", "auth", "login", next=wanted))
    return page(request, "refusal.html", {"visit": None, "status": status, "text": text}, status)


def _explained(error: Exception) -> tuple[HTTPStatus, str]:
    if isinstance(error, HTTPException):
        status = HTTPStatus(error.status_code)
        usual = {404: "There is no such page.", 401: "Log in to Airflow, then load the page again."}
        return status, usual.get(status, error.detail)
    if isinstance(error, RequestValidationError):
        return HTTPStatus.BAD_REQUEST, " ".join(f"`{each['loc'][-1]}`: {each['msg']}." for each in error.errors())
    if isinstance(error, WarehouseError):
        return HTTPStatus.SERVICE_UNAVAILABLE, str(error)
    return HTTPStatus.BAD_REQUEST if isinstance(error, SettingsError) else HTTPStatus.NOT_FOUND, str(error)
