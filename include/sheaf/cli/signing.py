"""Who makes a decision, and why."""

import getpass
from typing import Annotated

import typer

from sheaf.model.decision import Signature
from sheaf.model.wording import one_line

Note = Annotated[str, typer.Option(metavar="TEXT", help="Why; kept with the decision.")]
By = Annotated[str | None, typer.Option(metavar="NAME", help="Who decides. Default: your login.")]


def signature(by: str | None = None, note: str = "") -> Signature:
    return Signature(one_line(by or "") or _login(), one_line(note))


def _login() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # a container's user may have no name
        return "unknown"
