"""Persons: finding one, their works and changes, and those who may be mixed up or split."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Form, Response

from sheaf.console.differences import compared
from sheaf.console.paging import PageNumber, Paging, paged
from sheaf.console.rendering import path_to
from sheaf.console.visit import Back, Id, Note, Notice, Required, Typed, Verdict, Visiting
from sheaf.model.errors import SettingsError
from sheaf.pipeline import busy
from sheaf.pipeline.authority import person_changes, persons

router = APIRouter()

_PERSONS, _WORKS = 25, 20  # to a page
_SAMPLE = 5  # works of each suspect


@router.get("/persons")
def listed(visit: Visiting, text: str = "", page: PageNumber = 1) -> Response:
    found = persons.find(visit.project, text) if text.strip() else []
    paging, behind = Paging.of(page, _PERSONS, len(found)), busy.unseen_by_authority(visit.project)
    return visit.show("persons.html", text=text, found=found[paging.start : paging.end], paging=paging, behind=behind)


@router.get("/persons/{number}")
def person(visit: Visiting, number: Id, page: PageNumber = 1) -> Response:
    def fetch(limit: int, offset: int) -> tuple[persons.Dossier, int]:
        found = persons.look_up(visit.project, str(number), limit, offset)
        return found, found.person.works

    dossier, paging = paged(page, _WORKS, fetch)
    return visit.show("person.html", dossier=dossier, paging=paging)


@router.post("/persons/{number}/rename")
def rename(visit: Visiting, number: Id, name: Required, date: Typed = "", note: Note = "") -> Response:
    def change() -> Notice:
        outcome = person_changes.rename(visit.project, str(number), name, visit.signature(note), date)
        return Notice(f"Person {number} is renamed.", undo=outcome.decision_id)

    return visit.write("authority", path_to("persons", number), change)


@router.post("/persons/{number}/split")
def split(visit: Visiting, number: Id, work: Annotated[list[str] | None, Form()] = None, note: Note = "") -> Response:
    def change() -> Notice:
        if not work:
            raise SettingsError("no work is ticked", "Tick those that are somebody else's.")
        outcome = person_changes.split(visit.project, str(number), work, visit.signature(note))
        return Notice("The works are now a namesake's.", undo=outcome.decision_id)

    return visit.write("authority", path_to("persons", number), change)


@router.get("/review/persons")
def suspects(visit: Visiting, page: PageNumber = 1) -> Response:
    found, paging = paged(page, 1, partial(persons.queue, visit.project, None))
    suspect = next(iter(found), None)
    people = [one for one in (suspect.person, suspect.other) if one] if suspect else []
    return visit.show(
        "review_persons.html",
        suspect=suspect,
        rows=compared(people[0], people[1], ("name", "other_names", "orcid")) if people[1:] else [],
        samples=[persons.look_up(visit.project, str(one.id), _SAMPLE).works for one in people],
        paging=paging,
    )


@router.post("/review/persons")
def decide(visit: Visiting, back: Back, a: Required, b: Required, verdict: Verdict, note: Note = "") -> Response:
    def rule() -> Notice:
        if verdict == "same":
            outcome = person_changes.merge(visit.project, [a, b], visit.signature(note))
            return Notice(f"Merged the persons {a} and {b}.", undo=outcome.decision_id)
        outcome = person_changes.distinguish(visit.project, a, b, visit.signature(note))
        return Notice(f"Kept the persons {a} and {b} apart.", undo=outcome.decision_id)

    return visit.write("authority", back, rule)


@router.post("/review/persons/work")
def decide_work(visit: Visiting, back: Back, a: Required, b: Required, verdict: Verdict, note: Note = "") -> Response:
    def rule() -> Notice:
        if verdict == "same":
            outcome = person_changes.keep(visit.project, a, visit.signature(note))
            return Notice(f"Person {a} keeps all their works.", undo=outcome.decision_id)
        outcome = person_changes.split(visit.project, a, [b], visit.signature(note))
        return Notice(f"Work {b} is now a namesake's.", undo=outcome.decision_id)

    return visit.write("authority", back, rule)
