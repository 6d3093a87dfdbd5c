"""Works as JSON, in the form of `sheaf export works`."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from fastapi import HTTPException, Response

from sheaf.model.change import Selection, exact, parse_since
from sheaf.model.errors import SettingsError, suggest
from sheaf.pipeline.outlet import Snapshot
from sheaf.publish.items import of_change, of_work
from sheaf.publish.jsonl import document, to_json

_PARAMETERS = ("after", "since", "limit")
_USUAL, _MOST = 100, 1000  # works on a page


def as_json(value: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    return Response(to_json(value), status, headers, "application/json")


def one(snapshot: Snapshot, base_url: str, wanted: str) -> Response:
    change = snapshot.change_of(int(wanted)) if _is_number(wanted) else None
    if change is None:
        raise HTTPException(404, "There is no such work.")
    if change.work:
        return as_json(document(of_work(change.work)))
    if change.target_id:
        return as_json(document(of_change(change)), 301, {"Location": f"{base_url}/{change.target_id}"})
    return as_json(document(of_change(change)), 410)


def page(snapshot: Snapshot, base_url: str, query: Mapping[str, str]) -> Response:
    """The current works by ID or, with `since`, the changes in their order."""
    if unknown := sorted(query.keys() - _PARAMETERS):
        raise SettingsError(f"there is no parameter {unknown[0]!r}", suggest(unknown[0], _PARAMETERS))
    if "since" in query and "after" in query:
        raise SettingsError("`after` and `since` page through different lists", "Give one of them.")
    if not 1 <= (limit := _number(query, "limit", _USUAL)) <= _MOST:
        raise SettingsError(f"limit cannot be {limit}", f"Give a number from 1 to {_MOST}.")
    following: dict[str, Any]
    if "since" in query:
        changes = snapshot.changes(Selection(parse_since(query["since"])), limit + 1)
        items = list(map(of_change, changes[:limit]))
        following = {"since": exact(changes[limit - 1].changed_at)} if changes[limit:] else {}
    else:
        works = snapshot.works(_number(query, "after", 0), limit + 1)
        items = list(map(of_work, works[:limit]))
        following = {"after": works[limit - 1].id} if works[limit:] else {}
    link = f"{base_url}?{urlencode(following | {'limit': limit})}" if following else None
    return as_json({"works": list(map(document, items)), "next": link})


def _number(query: Mapping[str, str], name: str, default: int) -> int:
    if not _is_number(text := query.get(name, str(default))):
        raise SettingsError(f"{name} cannot be {text!r}", "Give a whole number.")
    return int(text)


def _is_number(text: str) -> bool:
    return re.fullmatch("[0-9]{1,18}", text) is not None
