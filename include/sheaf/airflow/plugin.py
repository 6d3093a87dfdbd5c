"""Mounts the console. Every Airflow process loads the plugins, so the console is imported only when first asked for."""

import asyncio
from functools import cached_property
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, urlsplit

if TYPE_CHECKING:
    from starlette.types import ASGIApp, Receive, Scope, Send

PREFIX = "/sheaf"
# An ear of wheat, in a colour that shows on the light menu, the dark one and the chosen item.
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="#c68a1c"><path d="M11.2 9h1.6v15h-1.6z'
    "M12 0q5 4.5 0 9q-5-4.5 0-9M12 15Q4 15 4 7q8 0 8 8q0-8 8-8q0 8-8 8M12 22q-8 0-8-8q8 0 8 8q0-8 8-8q0 8-8 8"
    '"/></svg>'
)


class _Console:
    def __init__(self, plugin_file: str) -> None:
        self._plugin_file = plugin_file

    @cached_property
    def _app(self) -> "ASGIApp":
        from sheaf.airflow.dags import project_of
        from sheaf.airflow.hosting import host
        from sheaf.console.app import create_app

        return create_app(lambda: project_of(self._plugin_file), host())

    async def __call__(self, scope: "Scope", receive: "Receive", send: "Send") -> None:
        app = await asyncio.to_thread(lambda: self._app)  # the server also answers the running tasks meanwhile
        await app(scope, receive, send)


class _WithSlash:
    """Redirects /sheaf to /sheaf/. The mount matches only the latter, and Airflow's UI takes every other path."""

    def __init__(self, app: "ASGIApp") -> None:
        self._app = app

    async def __call__(self, scope: "Scope", receive: "Receive", send: "Send") -> None:
        app = self._app
        if scope["type"] == "http" and scope["path"] in (PREFIX, scope.get("root_path", "") + PREFIX):
            from starlette.responses import RedirectResponse

            app = RedirectResponse(f".{PREFIX}/")  # relative, and so right behind any proxy
        await app(scope, receive, send)


def middlewares() -> list[dict[str, Any]]:
    return [{"name": "Sheaf", "middleware": _WithSlash}]


def apps(plugin_file: str) -> list[dict[str, Any]]:
    return [{"name": "Sheaf", "app": _Console(plugin_file), "url_prefix": PREFIX}]


def views() -> list[dict[str, Any]]:
    from airflow.configuration import conf

    root = urlsplit(conf.get("api", "base_url", fallback="")).path.rstrip("/")
    place = {"href": f"{root}{PREFIX}/", "destination": "nav", "url_route": "sheaf", "nav_top_level": True}
    return [{"name": "Sheaf", "icon": f"data:image/svg+xml,{quote(_ICON)}", **place}]
