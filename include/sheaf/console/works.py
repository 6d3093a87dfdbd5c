"""A work with the origin of each field, a record that is in none, and an operator's corrections."""

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from sheaf.console.paging import PageNumber, Paging
from sheaf.console.rendering import Links, path_to
from sheaf.console.review import decided
from sheaf.console.visit import Id, Note, Notice, Required, Typed, Visit, Visiting
from sheaf.pipeline import catalogue, review
from sheaf.pipeline.authority import persons, venues
from sheaf.pipeline.catalogue import Dossier

router = APIRouter()

_RECORDS = 20  # to a page


@router.get("/works/{number}")
def work(visit: Visiting, number: Id, page: PageNumber = 1) -> Response:
    return _show(visit, catalogue.look_up(visit.project, str(number)), page)


@router.get("/records")
def record(visit: Visiting, key: str) -> Response:
    dossier = catalogue.look_up(visit.project, key)
    if dossier.work:
        return RedirectResponse(Links.of(visit.request).to("works", dossier.work.id))
    return _show(visit, dossier, 1)


def _show(visit: Visit, dossier: Dossier, page: int) -> Response:
    paging = Paging.of(page, _RECORDS, len(dossier.records))
    work = dossier.work
    return visit.show(
        "work.html",
        dossier=dossier,
        authors=persons.authors_of(visit.project, work.id) if work else {},
        venue=venues.of_work(visit.project, work.id) if work else None,
        fields=review.OVERRIDABLE,
        paging=paging,
    )


@router.post("/works/{number}/split")
def split(visit: Visiting, number: Id, key: Required, note: Note = "") -> Response:
    def take_out() -> Notice:
        return decided(f"Took {key} out.", review.split(visit.project, [key], None, visit.signature(note)))

    return visit.write("works", path_to("works", number), take_out)


@router.post("/works/{number}/override")
def override(visit: Visiting, number: Id, field: Required, value: Typed = "", note: Note = "") -> Response:
    def set_field() -> Notice:
        values = [line for line in value.splitlines() if line.strip()]
        outcome = review.override(visit.project, str(number), field, values, visit.signature(note))
        return decided(f"`{field}` is {'set' if values else 'blank'}.", outcome)

    return visit.write("works", path_to("works", number), set_field)
