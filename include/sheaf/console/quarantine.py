"""The records that were kept back, and their release."""

from collections import defaultdict

from fastapi import APIRouter, Response

from sheaf.console.paging import PageNumber, Paging
from sheaf.console.visit import Back, Note, Notice, Required, Typed, Visiting
from sheaf.model.wording import counted
from sheaf.pipeline import quarantine
from sheaf.pipeline.quarantine import Selection

router = APIRouter()

_RECORDS = 20  # to a page


@router.get("/quarantine")
def listed(visit: Visiting, rule: str = "", source: str = "", page: PageNumber = 1) -> Response:
    groups: dict[str, dict[str, int]] = defaultdict(dict)
    chosen = 0
    for name, its_rule, n in quarantine.summary(visit.project, Selection()):
        groups[its_rule][name] = n
        chosen += n if rule in ("", its_rule) and source in ("", name) else 0
    paging = Paging.of(page, _RECORDS, chosen)
    listings = quarantine.page(visit.project, Selection(source or None, rule=rule or None), paging.size, paging.start)
    return visit.show("quarantine.html", groups=groups, rule=rule, source=source, listings=listings, paging=paging)


@router.post("/quarantine/release")
def release(
    visit: Visiting,
    back: Back,
    source: Required,
    rule: Required,
    source_id: Typed = "",
    note: Note = "",
) -> Response:
    def let_go() -> Notice:
        counts = quarantine.release(visit.project, Selection(source, source_id or None, rule), *visit.signature(note))
        unreadable = f"{counted(counts['unreadable'], 'record')} cannot be read, and must be sent again. "
        if not counts["released"]:
            return Notice(unreadable if counts["unreadable"] else "That is no longer in quarantine.", False)
        released = f"{counted(counts['released'], 'record')} released. "
        return Notice(released + unreadable * bool(counts["unreadable"]) + visit.consolidate())

    return visit.write("records", back, let_go)
