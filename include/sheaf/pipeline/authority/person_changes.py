"""Operators' changes to persons. Each pins the mentions that it names; later ones go by the evidence."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from sheaf.authority.bylines import bare
from sheaf.clean.names import parse_name
from sheaf.model.authority import Anchor, Outcome, Party, Person, PersonChange, Place
from sheaf.model.decision import Signature
from sheaf.model.errors import SettingsError, SheafError
from sheaf.model.record import Name
from sheaf.pipeline import catalogue
from sheaf.pipeline.authority.amending import Draft, changing
from sheaf.pipeline.authority.anchors import blocks_of, records_of
from sheaf.pipeline.authority.persons import resolve
from sheaf.pipeline.project import Project
from sheaf.warehouse import amendments, mentions, pending, persons
from sheaf.warehouse.database import Connection
from sheaf.warehouse.mentions import Filed


class _Side(NamedTuple):
    party: Party
    filed: list[Filed]


def merge(project: Project, names: Sequence[str], signature: Signature, name: str = "", date: str = "") -> Outcome:
    with changing(project, signature, date) as draft:
        people = list({one.id: one for one in (resolve(draft.db, wanted) for wanted in names)}.values())
        if len(people) < 2:
            raise SheafError(f"they are one person already, {people[0].id}", "Name two different persons.")
        filed = mentions.of_persons(draft.db, [one.id for one in people])
        _require_no_common_work(filed)
        party = Party(name or people[0].name, min(one.id for one in people), _given(name))
        _pin(draft, "merge persons", f"{' and '.join(map(_label, people))} are one", [_Side(party, filed)])
    return draft.outcome


def rename(project: Project, wanted: str, name: str, signature: Signature, date: str = "") -> Outcome:
    with changing(project, signature, date) as draft:
        person = resolve(draft.db, wanted)
        side = _Side(Party(name, person.id, _parsed(name)), mentions.of_persons(draft.db, [person.id]))
        _pin(draft, "rename person", f"{_label(person)} is now {side.party.given_name}", [side])
    return draft.outcome


def split(
    project: Project,
    wanted: str,
    works: Sequence[str],
    signature: Signature,
    *,
    to: str = "",
    name: str = "",
    date: str = "",
) -> Outcome:
    """Gives some of a person's works to a new person, or else to the one named by `to`."""
    with changing(project, signature, date) as draft:
        person = resolve(draft.db, wanted)
        moved, rest = _parted(draft.db, person, works)
        taker = resolve(draft.db, to) if to else None
        if not rest or (taker and taker.id == person.id):
            remedy = "Name only some of the works, or merge or rename."
            raise SheafError(f"that leaves person {person.id} whole", remedy)
        theirs = mentions.of_persons(draft.db, [taker.id] if taker else [])
        _require_no_common_work([*theirs, *moved])
        mentions.assign(draft.db, {one.place: taker.id if taker else None for one in moved})  # the rest keep the ID
        given = _given(name) or (persons.sketches(draft.db, [taker.id])[taker.id].names[0] if taker else None)
        party = Party(name or (taker or person).name, taker.id if taker else None, given, is_successor=True)
        summary = f"{_label(person)} gives {_works(moved)} to {_label(taker) if taker else name or 'a namesake'}"
        sides = [_Side(Party(person.name, person.id), rest), _Side(party, [*theirs, *moved])]
        _pin(draft, "split person", summary, sides)
    return draft.outcome


def keep(project: Project, wanted: str, signature: Signature) -> Outcome:
    """Confirms that all of a person's works so far are theirs."""
    with changing(project, signature) as draft:
        person = resolve(draft.db, wanted)
        side = _Side(Party(person.name, person.id), mentions.of_persons(draft.db, [person.id]))
        _pin(draft, "keep person", f"{_label(person)} keeps {_works(side.filed)}", [side])
    return draft.outcome


def distinguish(project: Project, a: str, b: str, signature: Signature) -> Outcome:
    with changing(project, signature) as draft:
        people = [resolve(draft.db, wanted) for wanted in (a, b)]
        if people[0].id == people[1].id:
            raise SheafError(f"both are person {people[0].id}", "Part their works with `sheaf authors split`.")
        sides = [_Side(Party(one.name, one.id), mentions.of_persons(draft.db, [one.id])) for one in people]
        _pin(draft, "distinct persons", " is not ".join(map(_label, people)), sides)
    return draft.outcome


def _parted(db: Connection, person: Person, works: Sequence[str]) -> tuple[list[Filed], list[Filed]]:
    """The person's mentions in these works, and the others."""
    filed, chosen = mentions.of_persons(db, [person.id]), {catalogue.resolve(db, work).work_id for work in works}
    if strays := chosen - {one.work_id for one in filed}:
        raise SheafError(
            f"work {min(strays)} is not by {_label(person)}", f"`sheaf authors show {person.id}` lists those that are."
        )
    return [one for one in filed if one.work_id in chosen], [one for one in filed if one.work_id not in chosen]


def _require_no_common_work(filed: Sequence[Filed]) -> None:
    work, times = Counter(one.work_id for one in filed).most_common(1)[0]
    if times > 1:
        remedy = f"If its list of authors is wrong, correct it with `sheaf override {work} authors`."
        raise SheafError(f"both are authors of work {work}, so they cannot be one person", remedy)


def _given(text: str) -> Name | None:
    return _parsed(text) if text else None


def _parsed(text: str) -> Name:
    if not (name := parse_name(text)):
        raise SettingsError(f"{text!r} is not a name", 'Write it as "Family, Given".')
    return bare(name)


def _label(person: Person) -> str:
    return f"{person.name} ({person.id})"


def _works(filed: Sequence[Filed]) -> str:
    return f"work {filed[0].work_id}" if len(filed) == 1 else f"{len(filed)} works"


def _pin(draft: Draft, kind: PersonChange, summary: str, sides: Sequence[_Side]) -> None:
    db, works = draft.db, {one.work_id for side in sides for one in side.filed}
    records, bylines = records_of(db, works), mentions.bylines_of(db, works)
    anchors = [
        [Anchor(record, bylines[work].names[at - 1], at) for work, at, *_ in side.filed for record in records[work]]
        for side in sides
    ]
    names = {anchor.name for its in anchors for anchor in its} | {side.party.given_name for side in sides}
    blocks = {block for name in names if name for block in blocks_of(name)}
    draft.make(kind, summary, [side.party for side in sides])
    amendments.tie_to_mentions(db, draft.id, anchors, blocks)
    pending.add(db, "persons", blocks)
    draft.ids_now = partial(_persons_at, [side.filed[0].place for side in sides])


def _persons_at(places: Sequence[Place], db: Connection) -> list[int]:
    person_of = {one.place: one.person_id for one in mentions.of_works(db, [work for work, _ in places])}
    return list(filter(None, map(person_of.get, places)))
