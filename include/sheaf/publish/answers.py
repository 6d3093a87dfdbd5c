"""What commands print with `--json`. Each key is named here, so that no change inside Sheaf changes an answer.

But for the fields of a work, an object always has all its keys, and a text that is not known is null.
"""

from typing import TYPE_CHECKING, Any

from sheaf.model.authority import Amendment, Person, Suspicion, Venue
from sheaf.model.decision import Decided
from sheaf.model.mirror import Rejection
from sheaf.model.pull import ALL_COUNTS, Pull
from sheaf.model.record import RecordKey
from sheaf.model.report import Defect, Report
from sheaf.model.roll import Findings
from sheaf.publish.items import Item
from sheaf.publish.jsonl import document

if TYPE_CHECKING:
    from sheaf.onboard.ranking import Ranking, Standing
    from sheaf.pipeline.authority import persons, venues
    from sheaf.pipeline.learning import Evaluation
    from sheaf.pipeline.review import Doubt
    from sheaf.pipeline.search import Found
    from sheaf.pipeline.status import SourceStatus, Status

Answer = dict[str, Any]


def _picked(holder: object, *names: str) -> Answer:
    values = {name: getattr(holder, name) for name in names}
    return {name: None if value == "" else value for name, value in values.items()}


def _key(key: RecordKey) -> Answer:
    return _picked(key, "source", "source_id")


def status(found: "Status") -> Answer:
    totals = _picked(found, "works", "records", "redirects", "doubtful_pairs", "waiting")
    return {"sources": list(map(_source, found.sources))} | totals


def _source(row: "SourceStatus") -> Answer:
    return {
        **_picked(row, "source", "health", "running", "schedule", "fresh_at", "due_at", "warnings"),
        **_picked(row, "live", "quarantined", "rejected_updates", "deleted", "unread_deliveries"),
        "problems": [_picked(problem, "kind", "cause", "remedy") for problem in row.problems],
        "last_pull": row.last_pull and _pull(row.last_pull),
        "last_reconciliation": row.last_reconciliation and _pull(row.last_reconciliation),
    }


def _pull(pull: Pull) -> Answer:
    return {
        **_picked(pull, "id", "kind", "status", "started_at", "finished_at", "error", "warnings"),
        **_picked(pull, *ALL_COUNTS),
        "findings": pull.findings and _findings(pull.findings),
    }


def _findings(findings: Findings) -> Answer:
    counts = _picked(findings, "listed", "missing", "stale", "refetched", "vanished", "retired", "examples")
    return counts | {"gaps": [_picked(gap, "journal", "missing") for gap in findings.gaps]}


def profile(report: Report) -> Answer:
    figures = "field", "filled", "invalid", "completeness", "validity", "by_type"
    return _picked(report, "source", "live", "types") | {
        "fields": [_picked(field, *figures) for field in report.fields],
        "rejections": list(map(_defect, report.rejections)),
        "warnings": list(map(_defect, report.warnings)),
    }


def _defect(defect: Defect) -> Answer:
    examples = [{"source_id": id_, "reason": reason} for id_, reason in defect.examples]
    return _picked(defect, "what", "records") | {"examples": examples}


def quarantined(key: RecordKey, rejection: Rejection) -> Answer:
    return _key(key) | _picked(rejection, "rule", "reason", "line", "raw")


def search(found: "Found") -> Answer:
    """The works have their fields as an export has them."""
    return _picked(found, "total", "has_more") | {
        "widened": [_picked(one, "by", "names") for one in found.widened],
        "works": [document(Item(str(id_), record, {"id": id_})) for id_, record in found.works.items()],
    }


def doubt(pair: "Doubt") -> Answer:
    records = [{"work_id": one.work_id} | _key(one.key) for one in (pair.a, pair.b)]
    return {"probability": pair.match.score, "reasons": pair.match.reasons, "records": records}


def decision(one: Decided) -> Answer:
    return {
        **_picked(one, "id", "kind", "subject", "value", "actor", "note", "decided_at", "undone_by", "undone_at"),
        "sides": [list(map(_key, side)) for side in one.sides],
    }


def person(one: Person) -> Answer:
    first, last = one.years or (None, None)
    return _picked(one, "id", "name", "other_names", "orcid", "works") | {"first_year": first, "last_year": last}


def person_dossier(dossier: "persons.Dossier") -> Answer:
    return person(dossier.person) | {"work_ids": list(dossier.works), "changes": list(map(_change, dossier.changes))}


def suspicion(one: Suspicion) -> Answer:
    work_id, other_id = (one.other_id, None) if one.kind == "mixed" else (None, one.other_id)
    return _picked(one, "kind", "person_id", "score", "reasons") | {"other_id": other_id, "work_id": work_id}


def venue(one: Venue) -> Answer:
    return _picked(one, "id", "name", "kind", "other_names", "issn", "cn", "works")


def venue_dossier(dossier: "venues.Dossier") -> Answer:
    return venue(dossier.venue) | {
        "predecessors": list(map(_relative, dossier.predecessors)),
        "successors": list(map(_relative, dossier.successors)),
        "changes": list(map(_change, dossier.changes)),
    }


def _relative(one: "venues.Relative") -> Answer:
    return _picked(one.venue, "id", "name") | {"date": one.change.date}


def proposal(pair: "venues.Proposal") -> Answer:
    return {"venue_id": pair.a.id, "other_id": pair.b.id} | _picked(pair, "score", "reasons")


def _change(change: Amendment) -> Answer:
    return {"decision": change.id} | _picked(change, "kind", "date", "summary", "actor", "note")


def evaluation(one: "Evaluation") -> Answer:
    return {
        "set": one.name,
        **_picked(one, "records", "doubtful"),
        **_picked(one.accuracy, "blocking_recall", "precision", "recall", "f1", "false_merges", "missed"),
        "fusion": {change: one.fusion[change] for change in ("improved", "unchanged", "degraded")},
    }


def ranking(one: "Ranking") -> Answer:
    about = {"journal": one.journal.name, "issn": sorted(one.journal.issns), "weights": one.weights}
    return about | {"winner": one.standings[0].source, "sources": list(map(_standing, one.standings))}


def _standing(one: "Standing") -> Answer:
    findings = {name: _picked(found, "points", "basis", "detail") for name, found in one.findings.items()}
    adds = one.adds and _picked(one.adds, "works", "years", "fields")
    return _picked(one, "source", "score", "records") | {"findings": findings, "adds": adds}
