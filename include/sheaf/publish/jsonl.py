"""JSON Lines: every field under its own name. Nothing is left out."""

from collections.abc import Iterable
from typing import Any, TextIO

import msgspec

from sheaf.publish.items import Item


def write(items: Iterable[Item], out: TextIO) -> None:
    for item in items:
        out.write(to_json(document(item)) + "\n")


def document(item: Item) -> dict[str, Any]:
    if item.is_retired:
        return item.about
    record = item.record
    always = {"type": record.type, "title": record.title or None, "year": record.year}
    return item.about | always | dict(msgspec.to_builtins(record))


def to_json(value: object) -> str:
    # Some readers end a line at these, so they are not written bare.
    text = msgspec.json.encode(value).decode()
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")
