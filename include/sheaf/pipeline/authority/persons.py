"""Looking persons up."""

from collections.abc import Collection
from typing import NamedTuple

from sheaf.authority.forms import families_of, form_of
from sheaf.authority.names import common_share
from sheaf.clean.identifiers import clean_orcid
from sheaf.clean.names import parse_name
from sheaf.clean.text import fold, words
from sheaf.model.authority import Amendment, Person, Suspicion
from sheaf.model.pull import as_id, number_of
from sheaf.model.record import Name, Record
from sheaf.pipeline.authority.anchors import locate
from sheaf.pipeline.authority.choosing import only, redirect_note
from sheaf.pipeline.project import Project
from sheaf.warehouse import amendments, mentions, persons, suspicions, works
from sheaf.warehouse.database import Connection


class Suspect(NamedTuple):
    """An item of the review queue, with either a work that does not fit or a person who may be the same."""

    suspicion: Suspicion
    person: Person
    other: Person | None
    work: Record | None


class Dossier(NamedTuple):
    note: str  # how the ID that was asked for led here
    person: Person
    works: dict[int, Record]  # the latest first
    changes: list[Amendment]
    suspects: list[Suspect]


def find(project: Project, text: str) -> list[Person]:
    """Those with most works first."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return _bearers(db, text)


def _bearers(db: Connection, text: str) -> list[Person]:
    return sorted(persons.described(db, known_as(db, text)).values(), key=lambda one: (-one.works, one.id))


def known_as(db: Connection, text: str) -> list[int]:
    """By ID, ORCID, family name or name, present or former. `J. Lee` finds Jaeho Lee, but not the other way round."""
    if id_ := as_id(text):
        return list(filter(None, [persons.resolve(db, id_)]))
    if orcid := clean_orcid(text):
        return persons.filed_under(db, [number_of(orcid)]).get(number_of(orcid), [])
    if not (name := parse_name(text[:200])):
        return []
    family = Name(family=text[:200])
    filed = persons.filed_under(db, list(map(number_of, {*form_of(name).blocks, *families_of(family)})))
    sketches = persons.sketches(db, {id_ for ids in filed.values() for id_ in ids})
    return sorted(
        id_
        for id_, its in sketches.items()
        if any(answers_to(one, name) or answers_to(one, family) for one in its.names)
    )


def answers_to(name: Name, wanted: Name) -> bool:
    ours, theirs = form_of(name), form_of(wanted)
    if wanted.family and not wanted.given:
        spelt = [theirs.spellings[0].family] if len(words(wanted.family)) == 1 and theirs.spellings else []
        return ours == theirs or not families_of(name).isdisjoint([fold(wanted.family), *spelt])
    return bool(common_share(ours, theirs)) and (theirs.is_abbreviated or not ours.is_abbreviated)


def is_plainly(name: Name, wanted: Name) -> bool:
    """Whether somebody who asks for one name would expect the other, without being told."""
    return answers_to(name, wanted) and form_of(name).native == form_of(wanted).native


def resolve(db: Connection, wanted: str) -> Person:
    return only(_bearers(db, wanted), wanted, "person", "sheaf authors find NAME")


def look_up(project: Project, wanted: str, limit: int | None = None, offset: int = 0) -> Dossier:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        person = resolve(db, wanted)
        note = redirect_note(wanted, person.id, "person")
        filed = mentions.of_persons(db, [person.id])
        shown = works.latest_first(db, [one.work_id for one in filed])[offset:][:limit]
        suspects = _suspects(db, suspicions.about(db, person.id))
        return Dossier(note, person, works.descriptions(db, shown), _history(db, filed), suspects)


def _history(db: Connection, filed: Collection[mentions.Filed]) -> list[Amendment]:
    found, theirs = amendments.in_blocks(db, {one.block for one in filed}), {one.place for one in filed}
    anchors = amendments.anchors_of(db, [change.id for change in found])
    located = locate(db, (anchor for its in anchors.values() for anchor in its))
    touching = {decision for (decision, _), its in anchors.items() if not theirs.isdisjoint(map(located.get, its))}
    return [change for change in found if change.id in touching]


def authors_of(project: Project, work_id: int) -> dict[int, int]:
    """The person at each position."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return {one.position: one.person_id for one in mentions.of_works(db, [work_id]) if one.person_id}


def queue(
    project: Project, kind: str | None = None, limit: int | None = None, offset: int = 0
) -> tuple[list[Suspect], int]:
    """The likeliest faults, `mixed` or `split` or both, and how many there are in all."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        return _suspects(db, suspicions.ranked(db, kind, limit, offset)), suspicions.count(db, kind)


def _suspects(db: Connection, found: Collection[Suspicion]) -> list[Suspect]:
    others = {kind: [one.other_id for one in found if one.kind == kind] for kind in ("mixed", "split")}
    people = persons.described(db, [*(one.person_id for one in found), *others["split"]])
    described = works.descriptions(db, others["mixed"])
    return [
        Suspect(one, people[one.person_id], people[one.other_id], None)
        if one.kind == "split"
        else Suspect(one, people[one.person_id], None, described.get(one.other_id))
        for one in found
    ]
