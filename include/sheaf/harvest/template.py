"""URL templates: `{name}`, or `{name:format}` as in `{issue:02}` and `{from:%Y}`."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from urllib.parse import quote

from sheaf.model.errors import SettingsError, suggest

_PLACEHOLDER = re.compile(r"\{(\w+)(?::([^{}]*))?\}")


def placeholders(url: str, known: Sequence[str]) -> set[str]:
    names = {found[1] for found in _PLACEHOLDER.finditer(url)}
    if name := min(names - set(known), default=""):
        raise SettingsError(f"`url` has an unknown placeholder {{{name}}}", suggest(name, known))
    return names


def fill(url: str, values: Mapping[str, str | int | datetime]) -> str:
    def text_of(found: re.Match[str]) -> str:
        value = values[found[1]]
        try:
            return quote(format(value, found[2] or ("%Y-%m-%d" if isinstance(value, datetime) else "")), safe="*:")
        except ValueError:
            raise SettingsError(f"{found[0]} in `url` is not a format", "Write {issue:02} or {from:%Y%m%d}.") from None

    return _PLACEHOLDER.sub(text_of, url)


def first_number(start: str | None, default: int) -> int:
    if start is not None and not start.isdecimal():
        raise SettingsError(f"`start` cannot be {start!r}", "For this `url` it should be a whole number.")
    return default if start is None else int(start)
