"""Doubtful pairs, one at a time, and the decisions made so far."""

from fastapi import APIRouter, Response

from sheaf.console.differences import side_by_side
from sheaf.console.paging import PageNumber, Paging
from sheaf.console.visit import Back, Id, Note, Notice, Required, Verdict, Visiting
from sheaf.pipeline import doubtful, review
from sheaf.pipeline.review import Outcome

router = APIRouter()

_DECISIONS = 25  # to a page


def decided(text: str, outcome: Outcome) -> Notice:
    return Notice(text + _delay(outcome), undo=outcome.decision_id)


def _delay(outcome: Outcome) -> str:
    return "" if outcome.is_applied else " It takes effect with the next consolidation."


@router.get("/review")
def works(visit: Visiting, page: PageNumber = 1) -> Response:
    case, total = doubtful.at(visit.project, page)
    found = case.explanation if case else None
    rows = side_by_side(found.a[1], found.b[1], found.by_field) if found else []
    return visit.show("review.html", case=case, rows=rows, paging=Paging.of(page, 1, total))


@router.post("/review")
def decide(visit: Visiting, back: Back, a: Required, b: Required, verdict: Verdict, note: Note = "") -> Response:
    def rule() -> Notice:
        if verdict == "same":
            outcome = review.merge(visit.project, [a, b], visit.signature(note))
            return decided(f"Merged {a} and {b}.", outcome)
        return decided(f"Kept {a} and {b} apart.", review.split(visit.project, [a], b, visit.signature(note)))

    return visit.write("works", back, rule)


@router.get("/review/decisions")
def decisions(visit: Visiting, page: PageNumber = 1) -> Response:
    paging = Paging.of(page, _DECISIONS, review.count_decisions(visit.project))
    found = review.history(visit.project, paging.size, paging.start)
    return visit.show("decisions.html", decisions=found, paging=paging)


@router.post("/review/decisions/{number}/undo")
def undo(visit: Visiting, number: Id, back: Back) -> Response:
    def take_back() -> Notice:
        outcome = review.undo(visit.project, number, visit.visitor.name)
        return Notice(f"Decision {number} is undone.{_delay(outcome)} {outcome.caveat}".strip())

    return visit.act(back, lambda: visit.in_good_time(review.subject_of(visit.project, number), take_back))
