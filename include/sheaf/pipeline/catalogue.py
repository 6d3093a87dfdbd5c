"""Getting records and works out of the warehouse."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import IO, NamedTuple

from sheaf.clean.identifiers import clean_doi
from sheaf.model.decision import Decided
from sheaf.model.errors import SheafError
from sheaf.model.mirror import Listing
from sheaf.model.pull import as_id
from sheaf.model.record import RecordKey
from sheaf.model.work import Match, Work
from sheaf.pipeline.project import Project
from sheaf.warehouse import archive, decisions, matches, membership, mirror, overview, works
from sheaf.warehouse.database import Connection


@dataclass(frozen=True)
class Dossier:
    """All that explains a work, or a record that is in none."""

    note: str  # how the ID that was asked for led here
    work: Work | None
    records: list[Listing]
    matches: list[tuple[Listing, Listing, Match]]
    deliveries: dict[int, str]  # the name of each that a record came in
    decisions: list[Decided]
    titles: dict[int, str]  # of the related works


class Named(NamedTuple):
    """A work, or one record of it, as an operator named it."""

    work_id: int
    members: list[int]  # in the order of their keys
    record_id: int | None


def all_records(project: Project) -> Iterator[Listing]:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        for ids in overview.record_pages(db):
            yield from listings(db, ids).values()


def look_up(project: Project, wanted: str) -> Dossier:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        work_id, record_id, note = _find(db, wanted)
        return _dossier(db, work_id, [record_id] if record_id else [], note)


def resolve(db: Connection, wanted: str) -> Named:
    work_id, record_id, _ = _find(db, wanted)
    if not wanted.isdecimal() and not record_id and len(found := works.with_doi(db, clean_doi(wanted))) > 1:
        raise SheafError(f"the works {', '.join(map(str, found))} all have the DOI {wanted}", "Name one by its ID.")
    live = mirror.live(db, membership.members_of(db, [work_id] if work_id else []))
    if not work_id or not live or (record_id and record_id not in live):
        raise SheafError(f"{wanted} is in no current work", f"`sheaf show {wanted}` says why.")
    return Named(work_id, sorted(live, key=lambda id_: live[id_][0]), record_id)


def _find(db: Connection, wanted: str) -> tuple[int | None, int | None, str]:
    """The work and the record, by a work's ID, by `SOURCE:SOURCE_ID`, or by DOI; and how that led there."""
    if (id_ := as_id(wanted)) and (work_id := membership.resolve(db, id_)):
        return work_id, None, "" if work_id == id_ else f"Work {wanted} was merged into {work_id}."
    source, _, source_id = wanted.partition(":")
    for record_id in (state.id for state in mirror.by_key(db, [RecordKey(source, source_id)]).values() if state.id):
        return membership.works_of(db, [record_id]).get(record_id), record_id, ""
    if work_ids := works.with_doi(db, clean_doi(wanted)):
        others = ", ".join(map(str, work_ids[1:]))
        return work_ids[0], None, f"Other works with this DOI: {others}." if others else ""
    raise SheafError(f"nothing is known as {wanted!r}", "Give a work's ID, a DOI, or a record as SOURCE:SOURCE_ID.")


def write_delivery(project: Project, delivery_id: int, out: IO[bytes]) -> None:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        if not 0 < delivery_id < 1 << 62 or archive.describe(db, delivery_id) is None:
            raise SheafError(f"there is no delivery {delivery_id}", "It may have been pruned.")
        archive.restore(db, delivery_id, out)


def _dossier(db: Connection, work_id: int | None, record_ids: Collection[int] = (), note: str = "") -> Dossier:
    work = next(iter(works.load(db, [work_id])), None) if work_id else None
    ids = set(membership.members_of(db, [work_id]) if work_id else record_ids)
    if work_id and not work:
        state = "is still to be fused; run `sheaf consolidate`" if ids else "was withdrawn: all its records are gone"
        note = f"{note} Work {work_id} {state}.".strip()
    pairs = matches.touching(db, ids)
    listed = listings(db, ids.union(*pairs))
    records = sorted((listed[id_] for id_ in ids), key=lambda listing: listing.key)
    versions = [version for listing in records for version in listing.state.versions]
    names = {version.delivery_id: archive.describe(db, version.delivery_id) or "" for version in versions}
    judged = [(listed[a], listed[b], match) for (a, b), match in pairs.items() if match.verdict != "related"]
    titles = works.titles(db, [other for _, other in work.related] if work else [])
    return Dossier(note, work, records, judged, names, decisions.listed(db, on=ids), titles)


def listings(db: Connection, ids: Collection[int]) -> dict[int, Listing]:
    work_of = membership.works_of(db, ids)
    states = mirror.by_id(db, ids)
    return {state.id: Listing(key, state, work_of.get(state.id)) for key, state in states.items() if state.id}
