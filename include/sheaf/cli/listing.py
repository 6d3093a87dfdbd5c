"""What the commands that list things have in common."""

from collections.abc import Iterable
from typing import Annotated

import typer

from sheaf.cli.terminal import log

Limit = Annotated[int | None, typer.Option(min=1, max=10**9, metavar="N", help="Default: 20, or all with --json.")]


def limit_of(limit: int | None, as_json: bool) -> int | None:
    return limit or (None if as_json else 20)


def print_json(answers: Iterable[object]) -> None:
    """A line for each."""
    from sheaf.publish.jsonl import to_json

    for answer in answers:
        print(to_json(answer))


def close_list(shown: int, total: int, empty: str, as_json: bool) -> None:
    if not total and not as_json:
        print(empty)
    elif total > shown:
        log.info("%s more; see --limit.", f"{total - shown:,}")
