"""One request by someone who has been admitted: how it is answered, and how it writes."""

import logging
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from http import HTTPStatus
from typing import Annotated, Literal, NamedTuple

from fastapi import Depends, Form, Path, Request, Response
from fastapi.responses import RedirectResponse

from sheaf.console.host import Visitor
from sheaf.console.rendering import Links, page
from sheaf.console.seals import Seal
from sheaf.model.decision import Signature
from sheaf.model.errors import SheafError
from sheaf.model.wording import one_line
from sheaf.pipeline.busy import Subject, busy_error, require_idle
from sheaf.pipeline.project import Project

log = logging.getLogger(__name__)

Id = Annotated[int, Path(ge=1, le=1 << 62)]
Required = Annotated[str, Form(min_length=1)]
Typed = Annotated[str, Form()]
Verdict = Annotated[Literal["same", "different"], Form()]
Note = Annotated[str, Form(max_length=1000)]
Back = Annotated[str, Form(pattern=r"^/[!-~]*$")]  # a page of the console

PATIENCE = 3.0  # seconds
_NOTICE = "sheaf_notice"
_LONGEST_NOTICE = 600  # characters; a cookie holds 4 kB
_writer = ThreadPoolExecutor(1, "sheaf-console")


class Notice(NamedTuple):
    text: str
    is_done: bool = True
    undo: int | None = None  # a decision


_SLOW = Notice(
    "This is taking a while, and goes on in the background. Load the page again to see if it is done.", False
)


@dataclass
class Visit:
    request: Request
    visitor: Visitor
    secret: str
    find_project: Callable[[], Project]

    @cached_property
    def project(self) -> Project:
        return self.find_project()

    @property
    def token(self) -> Seal:
        return Seal(self.secret, "form", self.visitor.name, 24 * 3600)

    @property
    def _notice(self) -> Seal:
        return Seal(self.secret, "notice", self.visitor.name, 60)

    def signature(self, note: str = "") -> Signature:
        return Signature(self.visitor.name, one_line(note))

    def show(self, template: str, **values: object) -> Response:
        left = self._notice.open(self.request.cookies.get(_NOTICE, ""))
        response = page(self.request, template, {"visit": self, "notice": left and Notice(*left), **values})
        if left:
            response.delete_cookie(_NOTICE, path=Links.of(self.request).base)
        return response

    def act(self, back: str, action: Callable[[], Notice]) -> Response:
        """Goes back to a page, which says what came of it."""
        try:
            notice = action()
        except SheafError as error:
            notice = Notice(str(error), False)
        base = Links.of(self.request).base
        response = RedirectResponse(base + back, HTTPStatus.SEE_OTHER)
        sealed = self._notice.close(notice._replace(text=notice.text[:_LONGEST_NOTICE]))
        response.set_cookie(_NOTICE, sealed, path=base, httponly=True)
        return response

    def write(self, subject: Subject, back: str, change: Callable[[], Notice]) -> Response:
        """As `act`, for a change to the warehouse, which may have to wait for a lock."""
        return self.act(back, lambda: self.in_good_time(subject, change))

    def in_good_time(self, subject: Subject, change: Callable[[], Notice]) -> Notice:
        """A step can still take the lock first, or the change be large. So it runs beside the request."""

        def if_idle() -> Notice:
            require_idle(self.project, subject)
            return change()

        outcome = _writer.submit(if_idle)
        try:
            return outcome.result(PATIENCE)
        except TimeoutError:
            if outcome.cancel():
                raise busy_error() from None
            outcome.add_done_callback(_log_failure)
            return _SLOW

    def consolidate(self) -> str:
        """Has a change followed through, and says when it will show."""
        try:
            self.visitor.trigger("consolidate", {})
        except SheafError as error:
            return f"It shows after the next consolidation, which could not be started: {error}"
        return "A consolidation has been started to follow it through."


def _log_failure(outcome: Future[Notice]) -> None:
    if error := outcome.exception():
        log.error("a change made in the console has failed: %s", error)


def _visit(request: Request) -> Visit:
    visit: Visit = request.state.visit
    return visit


Visiting = Annotated[Visit, Depends(_visit)]
