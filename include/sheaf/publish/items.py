"""What a writer is given: a description, and what Sheaf knows about it."""

from typing import Any, NamedTuple

from sheaf.model.change import Change, exact
from sheaf.model.mirror import Listing
from sheaf.model.record import Record, RecordKey
from sheaf.model.work import Origin, Work

# The keys of `about` in each kind of item. A table needs them before its first row, and when it has none.
ABOUT_RECORD = ("source", "source_id")
ABOUT_LISTING = (*ABOUT_RECORD, "status", "work_id", "warnings", "quarantine")
ABOUT_WORK = ("id", "members", "provenance", "related")
ABOUT_CHANGE = (*ABOUT_WORK, "status", "changed_at", "target_id")


class Item(NamedTuple):
    id: str
    record: Record
    about: dict[str, Any]
    citable: bool = True  # formats with no place for a status leave out the rest

    @property
    def is_retired(self) -> bool:
        """A work ID that is merged or withdrawn describes nothing."""
        return "target_id" in self.about


def of_record(key: RecordKey, record: Record) -> Item:
    return Item(key.source_id, record, key._asdict())


def of_listing(listing: Listing) -> Item:
    key, state, work_id = listing
    about = {**key._asdict(), "status": state.status, "work_id": work_id, "warnings": state.warnings}
    record = state.record
    if rejection := state.rejection:
        about["quarantine"] = {"rule": rejection.rule, "reason": rejection.reason}
        record = record or rejection.record
    return Item(str(key), record or Record(), about, citable=state.status == "live")


def of_work(work: Work) -> Item:
    provenance = {field: _origin(origin) for field, origin in work.provenance.items()}
    about = {"id": work.id, "members": [key._asdict() for key in work.members], "provenance": provenance}
    related = [one._asdict() for one in work.related]
    return Item(str(work.id), work.record, about | ({"related": related} if related else {}))


def of_change(change: Change) -> Item:
    about = {"id": change.work_id, "status": change.status, "changed_at": exact(change.changed_at)}
    if change.work:
        item = of_work(change.work)
        return item._replace(about=about | item.about)
    return Item(str(change.work_id), Record(), about | {"target_id": change.target_id}, citable=False)


def _origin(origin: Origin) -> dict[str, Any]:
    main, *others = [key._asdict() for key in origin.records] or [{"decision": origin.decision}]
    lost = [{"value": loss.value, "from": [key._asdict() for key in loss.records]} for loss in origin.lost]
    return {"strategy": origin.strategy, **main, "also": others} | ({"lost": lost} if lost else {})
