"""The routes, and the web server that carries them."""

import logging
import socket
from collections.abc import Awaitable, Callable
from urllib.parse import parse_qsl

import uvicorn
from fastapi import FastAPI, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from sheaf.model.errors import SettingsError, explained
from sheaf.pipeline.outlet import Outlet
from sheaf.publish.server import oai, works
from sheaf.publish.server.works import as_json

log = logging.getLogger(__name__)

_LONGEST_FORM = 1 << 16  # bytes
_READ = ["GET", "HEAD"]
# Without `no-cache` a browser would remember a redirect for good, though its merge can be undone.
_HEADERS = {"Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff"}


def application(outlet: Outlet, identity: oai.Identity, url: str | None = None) -> FastAPI:
    """`url` is the server's public address. Without one, links repeat the address that was asked for."""
    app = FastAPI(openapi_url=None)
    app.middleware("http")(_guarded)
    app.exception_handler(HTTPException)(_refusal)

    def link(request: Request, path: str) -> str:
        return (url or str(request.base_url)).rstrip("/") + path

    @app.api_route("/", methods=_READ)
    def index(request: Request) -> Response:
        return as_json({"name": identity.name, "oai": link(request, "/oai"), "works": link(request, "/works")})

    @app.api_route("/oai", methods=[*_READ, "POST"])
    async def repository(request: Request) -> Response:
        form = await _form(request) if request.method == "POST" else b""
        query = b"&".join((request.scope["query_string"], form)).decode(errors="replace")
        pairs = parse_qsl(query, keep_blank_values=True)
        body = await run_in_threadpool(oai.respond, outlet, identity, link(request, "/oai"), pairs)
        return Response(body, media_type="text/xml")

    @app.api_route("/works", methods=_READ)
    def many(request: Request) -> Response:
        with outlet.snapshot() as snapshot:
            return works.page(snapshot, link(request, "/works"), request.query_params)

    @app.api_route("/works/{wanted}", methods=_READ)
    def one(request: Request, wanted: str) -> Response:
        with outlet.snapshot() as snapshot:
            return works.one(snapshot, link(request, "/works"), wanted)

    return app


async def _form(request: Request) -> bytes:
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > _LONGEST_FORM:
            raise HTTPException(413, "That is too long for an OAI-PMH request.")
    return body


async def _guarded(request: Request, answer: Callable[[Request], Awaitable[Response]]) -> Response:
    try:
        response = await answer(request)
    except SettingsError as error:
        response = as_json({"error": str(error)}, 400)
    except Exception as error:  # such as a database that is restarting; harvesters come back after a 503
        log.error("error: %s", explained(error), exc_info=log.isEnabledFor(logging.DEBUG))
        response = as_json({"error": "The catalogue cannot be read just now."}, 503, {"Retry-After": "30"})
    response.headers.update(_HEADERS)
    return response


def _refusal(request: Request, error: HTTPException) -> Response:
    return as_json({"error": error.detail}, error.status_code, error.headers)


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:  # the latter for a name that is no host's
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise SettingsError(f"cannot listen on {host}, port {port} ({cause})", "Change --port or --host.") from error


def server(app: FastAPI) -> uvicorn.Server:
    return uvicorn.Server(uvicorn.Config(app, log_level="warning", lifespan="off", timeout_graceful_shutdown=10))
