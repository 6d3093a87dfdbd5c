"""Journals and conferences: finding one, its lineage, and those that may be one."""

from functools import partial

from fastapi import APIRouter, Response

from sheaf.console.differences import compared
from sheaf.console.paging import PageNumber, Paging, paged
from sheaf.console.rendering import path_to
from sheaf.console.search import works_page
from sheaf.console.visit import Back, Id, Note, Notice, Required, Typed, Verdict, Visiting
from sheaf.pipeline import busy, search
from sheaf.pipeline.authority import venue_changes, venues

router = APIRouter()

_VENUES = 25  # to a page
_SAMPLE = 5  # works of each suspect


@router.get("/venues")
def listed(visit: Visiting, text: str = "", page: PageNumber = 1) -> Response:
    found = venues.find(visit.project, text.strip())
    paging, behind = Paging.of(page, _VENUES, len(found)), busy.unseen_by_authority(visit.project)
    return visit.show("venues.html", text=text, found=found[paging.start : paging.end], paging=paging, behind=behind)


@router.get("/venues/{number}")
def venue(visit: Visiting, number: Id, page: PageNumber = 1) -> Response:
    dossier = venues.look_up(visit.project, str(number))
    found, paging = works_page(visit.project, search.Query(venue=str(number)), page)
    return visit.show("venue.html", dossier=dossier, found=found, paging=paging)


@router.post("/venues/{number}/rename")
def rename(visit: Visiting, number: Id, name: Required, date: Typed = "", note: Note = "") -> Response:
    def change() -> Notice:
        outcome = venue_changes.rename(visit.project, str(number), name, visit.signature(note), date)
        return Notice("The change of title is recorded.", undo=outcome.decision_id)

    return visit.write("authority", path_to("venues", number), change)


@router.get("/review/venues")
def suspects(visit: Visiting, page: PageNumber = 1) -> Response:
    found, paging = paged(page, 1, partial(venues.queue, visit.project))
    proposal = next(iter(found), None)
    pair = (proposal.a, proposal.b) if proposal else ()
    return visit.show(
        "review_venues.html",
        proposal=proposal,
        rows=compared(*pair, ("name", "other_names", "kind", "issn", "cn")) if pair else [],
        samples=[search.find(visit.project, search.Query(venue=str(one.id)), _SAMPLE).works for one in pair],
        paging=paging,
    )


@router.post("/review/venues")
def decide(visit: Visiting, back: Back, a: Required, b: Required, verdict: Verdict, note: Note = "") -> Response:
    def rule() -> Notice:
        if verdict == "same":
            outcome = venue_changes.unite(visit.project, [a, b], visit.signature(note))
            return Notice(f"Merged the venues {a} and {b}.", undo=outcome.decision_id)
        outcome = venue_changes.distinguish(visit.project, a, b, visit.signature(note))
        return Notice(f"Kept the venues {a} and {b} apart.", undo=outcome.decision_id)

    return visit.write("authority", back, rule)
