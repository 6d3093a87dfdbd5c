"""What the console needs from the server that it is mounted in."""

from collections.abc import Callable, Mapping
from typing import NamedTuple


class Visitor(NamedTuple):
    name: str
    may_read: bool
    may_write: bool
    trigger: Callable[[str, Mapping[str, object]], None]  # starts a DAG in their name, or raises a `SheafError`


class Host(NamedTuple):
    visitor: Callable[..., Visitor]  # a FastAPI dependency, which answers 401 or 403 to anyone not logged in
    secret: str  # the same in all of the server's processes
