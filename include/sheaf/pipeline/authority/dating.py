"""When a change happened in the world, which may be long before it is recorded."""

import re
from datetime import UTC, date, datetime

from sheaf.model.errors import SettingsError


def checked_date(text: str) -> str:
    """A year, a month or a day. Today, if none is given."""
    if not text:
        return f"{datetime.now(UTC):%Y-%m-%d}"
    try:
        date.fromisoformat(text + "-01-01"[len(text) - 4 :] if re.fullmatch(r"\d{4}(-\d\d){0,2}", text) else "")
    except ValueError:
        raise SettingsError(f"{text!r} is not a date", "Write it as 2019, 2019-03 or 2019-03-01.") from None
    return text
