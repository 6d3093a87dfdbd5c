"""Templates, and what they may call. All that they print is escaped."""

from collections.abc import Mapping
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple, Self
from urllib.parse import quote, urlencode

from fastapi import Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sheaf.console import charts, wording

_HERE = Path(__file__).parent
STATIC = {path.name: path for path in (_HERE / "static").iterdir()}
_EDITION = blake2b(b"".join(STATIC[name].read_bytes() for name in sorted(STATIC)), digest_size=6).hexdigest()
_HEADERS = {
    # Should harvested text ever get past the escaping, it can neither run nor load anything.
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
    "img-src 'self'; form-action 'self'; frame-ancestors 'self'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

_templates = Environment(
    loader=FileSystemLoader(_HERE / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters |= wording.FILTERS
_templates.globals |= {"charts": charts, "edition": _EDITION}


def path_to(*parts: object, **query: object) -> str:
    """Parameters without a value are left out."""
    given = urlencode({name: value for name, value in query.items() if value not in (None, "")})
    return "/" + "/".join(quote(str(part), safe="") for part in parts) + (f"?{given}" if given else "")


class Links(NamedTuple):
    base: str  # where the console is mounted, one level below Airflow's own pages
    parts: list[str]
    query: dict[str, str]

    @classmethod
    def of(cls, request: Request) -> Self:
        base = request.scope["root_path"]
        return cls(base, request.scope["path"].removeprefix(base).split("/")[1:], dict(request.query_params))

    def to(self, *parts: object, **query: object) -> str:
        return self.base + path_to(*parts, **query)

    def airflow(self, *parts: object, **query: object) -> str:
        return self.base.rpartition("/")[0] + path_to(*parts, **query)

    def here(self, **changes: object) -> str:
        """Within the console."""
        return path_to(*self.parts, **{**self.query, **changes})


def page(request: Request, template: str, values: Mapping[str, object], status: int = 200) -> Response:
    text = _templates.get_template(template).render({"links": Links.of(request), "notice": None, **values})
    return HTMLResponse(text, status, _HEADERS)
