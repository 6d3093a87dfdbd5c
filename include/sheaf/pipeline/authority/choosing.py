"""The one person or venue that an operator means."""

from collections.abc import Sequence
from typing import TypeVar

from sheaf.model.authority import Person, Venue
from sheaf.model.errors import SheafError
from sheaf.model.pull import as_id

T = TypeVar("T", Person, Venue)


def only(found: Sequence[T], wanted: str, noun: str, command: str) -> T:
    """`command` is the one that lists them."""
    if not found:
        raise SheafError(f"no {noun} is known as {wanted[:100]!r}", f"`{command}` gives their IDs.")
    if len(found) > 1:
        some = ", ".join(f"{one.id} ({one.name})" for one in found[:5]) + (" and more" if found[5:] else "")
        raise SheafError(f"{wanted!r} fits {len(found)} {noun}s: {some}", "Name one by ID.")
    return found[0]


def redirect_note(wanted: str, id_: int, noun: str) -> str:
    return f"{noun.capitalize()} {wanted} was merged into {id_}." if as_id(wanted) not in (None, id_) else ""
