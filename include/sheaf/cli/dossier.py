"""Prints a work or a record so that each value can be traced."""

from collections import Counter
from collections.abc import Mapping, Sequence

from rich.cells import cell_len, set_cell_size

from sheaf.cli.terminal import print_table
from sheaf.model.authority import CHANGES, VENUE_LIST
from sheaf.model.decision import Decided
from sheaf.model.mirror import Listing
from sheaf.model.record import FIELDS, Grant, Institution, Record, RecordKey, as_texts, texts
from sheaf.model.wording import printable
from sheaf.model.work import Work
from sheaf.pipeline.catalogue import Dossier
from sheaf.pipeline.explaining import Explanation

_WIDEST_VALUE, _RAW_LINES = 70, 40
_COMPARED = {"type", "authors", "date", "container", "volume", "issue", "pages", "publisher", "institution", "edition"}
_COMPARED |= {"doi", "isbn", "degree", "physical_description", "patent_number", "application_number"}


def print_dossier(dossier: Dossier) -> None:
    if dossier.note:
        print(dossier.note)
    if dossier.work:
        print_work(dossier.work)
    if dossier.records:
        print("\nRecords" if dossier.work else "Record")
    for listing in dossier.records:
        _print_record(listing, dossier.deliveries)
    if dossier.matches:
        print("\nMatches")
    for a, b, match in dossier.matches:
        apart = "" if a.work_id == b.work_id else f", kept apart as works {a.work_id} and {b.work_id}"
        print(f"  {a.key} and {b.key}\n    {match.verdict} ({match.score:.2f}){apart}: {', '.join(match.reasons)}")
    if dossier.work and dossier.work.related:
        print("\nRelated works")
        for relation, other in dossier.work.related:
            print(f"  {relation} {other}: {_shortened(dossier.titles.get(other, ''))}")
    if dossier.decisions:
        print("\nDecisions")
        print_decisions(dossier.decisions)


def print_decisions(decisions: Sequence[Decided]) -> None:
    def row(one: Decided) -> list[object]:
        value = f" = {'; '.join(as_texts(one.value)) or 'blank'}" if one.kind == "value" else ""
        records = " | ".join(_shortened(" ".join(map(str, side))) for side in one.sides)
        undone = f"by {one.undone_by}, {one.undone_at:%Y-%m-%d}" if one.undone_at else ""
        is_plain = one.kind == "weights" or (one.kind in CHANGES and one.kind != VENUE_LIST)
        what = _shortened(one.subject if is_plain else f"{one.kind} {one.subject}{value}")
        return [str(one.id), f"{one.decided_at:%Y-%m-%d %H:%M}", one.actor, what, records, one.note, undone]

    print_table(["decision", "when (UTC)", "who", "what", "records", "why", "undone"], map(row, decisions))


def print_explanation(found: Explanation) -> None:
    (a, ours), (b, theirs), match = found.a, found.b, found.match
    verdict = f"{match.verdict} ({match.relation})" if match.relation else match.verdict
    print(f"{a} and {b}: {verdict}, with a probability of {match.score:.2f}.")
    for reason in match.reasons:
        if reason not in found.findings.values():
            print(f"  {reason}")
    print()
    findings = found.by_field
    fields = [field for field in FIELDS if field in findings or field in _COMPARED]
    rows = ([field, *(_shortened("; ".join(texts(one, field))) for one in (ours, theirs))] for field in fields)
    print_table(["field", str(a), str(b), "found"], ([*row, findings.get(row[0], "")] for row in rows if any(row[1:])))
    if not found.share_a_key:
        print("\nThey share no blocking key, so a consolidation does not compare them.")
    if found.work_ids:
        first, second = found.work_ids
        print(f"\nBoth are in work {first}." if first == second else f"\nThey are in the works {first} and {second}.")
    for obstacle in found.obstacles:
        print(f"  kept apart: {obstacle}")
    if found.decisions:
        print("\nDecisions")
        print_decisions(found.decisions)


def citation(record: Record | None) -> str:
    """On one line."""
    if record is None:
        return "(no longer live)"
    who = f"{record.authors[0]}{' et al.' * (len(record.authors) > 1)}" if record.authors else ""
    where = " ".join(filter(None, (record.volume, record.issue and f"({record.issue})", record.pages)))
    venue = record.container or record.institution or record.publisher
    return " | ".join(filter(None, (_shortened(record.title), who, record.date, _shortened(venue), where)))


def print_citations(works: Mapping[int, Record]) -> None:
    width = max(map(len, map(str, works)), default=0)
    for id_, record in works.items():
        print(f"{id_:>{width}}  {citation(record)}")


def print_work(work: Work) -> None:
    sources = Counter(key.source for key in work.members)

    def label(key: RecordKey) -> str:
        return key.source if sources[key.source] == 1 else str(key)

    print(f"Work {work.id}: {work.record.title}\n")
    rows = (
        [
            field,
            _shortened("; ".join(texts(work.record, field))),
            ", ".join(map(label, origin.records)) or f"decision {origin.decision}",
            origin.strategy,
        ]
        for field, origin in work.provenance.items()
    )
    print_table(["field", "value", "from", "by"], rows)
    lost = [
        [field, _shortened("; ".join(as_texts(loss.value))), ", ".join(map(label, loss.records))]
        for field, origin in work.provenance.items()
        for loss in origin.lost
    ]
    if lost:
        print("\nValues that lost")
        print_table(["field", "value", "from"], lost)
    _print_parts("Institutions", work.record.institutions)
    _print_parts("Grants", work.record.grants)


def _print_parts(heading: str, items: Sequence[Institution | Grant]) -> None:
    """A column for each part that any of them has."""
    if items:
        parts = [part for part in items[0].__struct_fields__ if any(getattr(item, part) for item in items)]
        print(f"\n{heading}")
        print_table(parts, ([getattr(item, part) for part in parts] for item in items))


def _print_record(listing: Listing, deliveries: dict[int, str]) -> None:
    state = listing.state
    print(f"  {listing.key} ({state.status})")
    if version := state.version:
        print(f"    as of {version.time}, record {version.position} of {deliveries[version.delivery_id]}")
    for warning in state.warnings:
        print(f"    warning: {warning}")
    if rejection := state.rejection:
        subject = "a later version is" if state.record else "it is"
        print(f"    {subject} in quarantine by the rule `{rejection.rule}`: {rejection.reason}")
        print(f"    at line {rejection.line} of {deliveries[rejection.version.delivery_id]}:")
        for line in rejection.raw.splitlines()[:_RAW_LINES]:
            print("      | " + printable(line))


def _shortened(text: str) -> str:
    return text if cell_len(text) <= _WIDEST_VALUE else set_cell_size(text, _WIDEST_VALUE - 1).rstrip() + "…"
