"""The geometry of the charts, which the templates draw in SVG."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from sheaf.console.wording import utc
from sheaf.model.pull import Pull
from sheaf.model.wording import counted

SHADES = 5
_YEARS = 40


class Column(NamedTuple):
    """In percent of the chart."""

    x: float
    width: float
    height: float
    kind: str
    name: str
    title: str


def _columns(bars: Sequence[tuple[int, str, str, str]], slots: int) -> list[Column]:
    """Flush right. Even nothing has a height, or a failed pull would not show."""
    tallest, step = max((bar[0] for bar in bars), default=0) or 1, 100 / slots
    return [
        Column(round((slot + 0.12) * step, 2), round(0.76 * step, 2), round(max(100 * n / tallest, 1), 1), *about)
        for slot, (n, *about) in enumerate(bars, slots - len(bars))
    ]


def volumes(pulls: Sequence[Pull], slots: int) -> list[Column]:
    def title(pull: Pull) -> str:
        return f"{utc(pull.started_at)}: {pull.status}, {counted(pull.received, 'record')}"

    return _columns([(pull.received, pull.status, "", title(pull)) for pull in pulls[-slots:]], slots)


def years(works: Mapping[int, int]) -> list[Column]:
    """The latest, one by one; all before them are one column. A mistyped 2919 must not push the others out."""
    last = min(max(works), datetime.now(UTC).year + 1)
    first = max(min(works), last - _YEARS + 1)
    bars = [(works.get(year, 0), "", str(year)) for year in range(first, last + 1)]
    if earlier := sum(n for year, n in works.items() if year < first):
        bars.insert(0, (earlier, "earlier", f"Before {first}"))
    return _columns([(n, kind, name, f"{name}: {counted(n, 'work')}") for n, kind, name in bars], max(len(bars), 10))


def shade(share: float) -> int:
    return 0 if not share else min(SHADES, 1 + int(share * SHADES))
