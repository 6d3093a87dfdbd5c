"""Operators' changes to venues.

A title is a venue of its own. So a rename, a split or a merger leaves the old one its works, and links the new one.
"""

from collections.abc import Mapping, Sequence
from functools import partial

from msgspec.structs import replace

from sheaf.authority.namings import id_of, name_key, stands_for
from sheaf.authority.series import series_of
from sheaf.clean.text import tidy
from sheaf.model.authority import Naming, Outcome, Party, Venue, VenueChange
from sheaf.model.decision import Signature
from sheaf.model.errors import SettingsError, SheafError
from sheaf.model.pull import as_id
from sheaf.pipeline import catalogue
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.authority.amending import Draft, changing
from sheaf.pipeline.authority.venues import known_as, resolve
from sheaf.pipeline.project import Project
from sheaf.warehouse import namings, pending
from sheaf.warehouse.database import Connection


def unite(project: Project, names: Sequence[str], signature: Signature, date: str = "") -> Outcome:
    """They have always been one venue. The first one's name stays."""
    with changing(project, signature, date) as draft:
        parties = _existing(draft.db, names)
        _pin(draft, "same venue", f"{' and '.join(map(_label, parties))} are one", parties)
    return draft.outcome


def distinguish(project: Project, a: str, b: str, signature: Signature) -> Outcome:
    """If `b` is one of `a`'s own names or ISSNs, that is taken out of it."""
    with changing(project, signature) as draft:
        parties = [replace(one, is_successor=False) for one in _succession(draft.db, a, [b], must_exist=True)]
        _pin(draft, "distinct venues", " is not ".join(map(_label, parties)), parties)
    return draft.outcome


def rename(project: Project, old: str, new: str, signature: Signature, date: str = "") -> Outcome:
    with changing(project, signature, date) as draft:
        parties = _succession(draft.db, old, [new])
        _pin(draft, "rename venue", " became ".join(map(_label, parties)), parties)
    return draft.outcome


def split(
    project: Project, old: str, new: Mapping[str, Sequence[str]], signature: Signature, date: str = ""
) -> Outcome:
    """`new` gives each successor the works that are to be counted as its own."""
    with changing(project, signature, date) as draft:
        before, *after = _succession(draft.db, old, list(new))
        works = [[catalogue.resolve(draft.db, work) for work in its] for its in new.values()]
        work_ids = [work.work_id for its in works for work in its]
        _require_own(draft.db, before, work_ids)
        summary = f"{_label(before)} split into {' and '.join(map(_label, after))}"
        records = [[id_ for work in its for id_ in work.members] for its in works]
        _pin(draft, "split venue", summary, [before, *after], [[], *records])
        pending.add(draft.db, "mentions", work_ids)
    return draft.outcome


def merge(project: Project, names: Sequence[str], into: str, signature: Signature, date: str = "") -> Outcome:
    """They were different venues, and became one. That may be one of them, which absorbs the rest."""
    with changing(project, signature, date) as draft:
        before = _existing(draft.db, names)
        if absorbing := [one for one in before if _is_called(one, into)]:
            before.remove(absorbing[0])
            after = replace(absorbing[0], is_successor=True)
        else:
            holder = next((one for one in before if one.id in known_as(draft.db, into)), before[0])
            shrunk, after = _succession(draft.db, str(holder.id), [into])
            before = [shrunk if one is holder else one for one in before]
        _pin(
            draft, "merge venues", f"{' and '.join(map(_label, before))} merged into {_label(after)}", [*before, after]
        )
    return draft.outcome


def _party(db: Connection, venue: Venue) -> Party:
    """Its most used naming comes first, and stands for it in the lineage."""
    its = sorted(namings.load(db, namings.of_venues(db, [venue.id])).values(), key=lambda one: (-one.works, one.naming))
    return Party(venue.name, venue.id, namings=tuple(one.naming for one in its))


def _existing(db: Connection, names: Sequence[str]) -> list[Party]:
    found = {one.id: one for one in (resolve(db, name) for name in names)}
    if len(found) < 2:
        raise SheafError(f"they are one venue already, {min(found)}", "Name two different venues.")
    return [_party(db, one) for one in found.values()]


def _succession(db: Connection, old: str, new: Sequence[str], *, must_exist: bool = False) -> list[Party]:
    """A venue and its successors. Each is another venue, or a title that so far was one of its names, or a new one."""
    before, after = _party(db, resolve(db, old)), []
    for text in new:
        if must_exist or as_id(text):
            resolve(db, text)
        if (ids := known_as(db, text)) and before.id not in ids:
            after.append(replace(_party(db, resolve(db, text)), is_successor=True))
        else:
            before, part = _carved(before, text)
            after.append(part)
    if len({one.id or name_key(one.name) for one in after}) < len(after):
        raise SheafError("two of the new titles are one venue", "Name each once.")
    return [before, *after]


def _carved(whole: Party, text: str) -> tuple[Party, Party]:
    name = series_of(tidy(text))
    if not any(map(str.isalpha, name)) and name not in {one for its in whole.namings for one in its.issn}:
        raise SettingsError(f"{text!r} is not a title", "Give the new venue's name or ID.")

    def is_new(naming: Naming) -> bool:
        is_short = stands_for(naming.name, Naming(name)) and not stands_for(naming.name, Naming(whole.name))
        return name in naming.issn or name_key(naming.name) == name_key(name) or is_short

    taken, left = tuple(filter(is_new, whole.namings)), tuple(one for one in whole.namings if not is_new(one))
    if not left:
        raise SheafError(f"{text!r} is all of venue {whole.id}", "Name another venue, or a title that differs.")
    if taken and name in taken[0].issn:
        name = taken[0].name or name
    old_name = whole.name if name_key(whole.name) != name_key(name) else left[0].name or whole.name
    new = Party(name, namings=taken or (Naming(name, is_meeting=left[0].is_meeting),), is_successor=True)
    return Party(old_name, whole.id, namings=left), new


def _is_called(party: Party, text: str) -> bool:
    return as_id(text) == party.id or name_key(party.name) == name_key(text)


def _require_own(db: Connection, venue: Party, work_ids: Sequence[int]) -> None:
    if len(set(work_ids)) < len(work_ids):
        raise SheafError("a work is given to two venues", "Name each work once.")
    main = namings.main_of(db, work_ids)
    stored = namings.load(db, main.values())
    for work in work_ids:
        if work not in main or stored[main[work]].venue_id != venue.id:
            raise SheafError(
                f"work {work} is not in {_label(venue)}", f"`sheaf search --venue {venue.id}` lists those that are."
            )


def _label(party: Party) -> str:
    return f"{party.name} ({party.id})" if party.id else party.name


def _pin(
    draft: Draft, kind: VenueChange, summary: str, parties: Sequence[Party], sides: Sequence[Sequence[int]] = ()
) -> None:
    draft.make(kind, summary, parties, sides)
    concordance.remember(draft.db, (naming for party in parties for naming in party.namings))
    # A title that is taken out of a venue does not take its ID along.
    namings.assign(draft.db, {id_of(naming): None for party in parties if not party.id for naming in party.namings})
    draft.ids_now = partial(_venues_of, [id_of(party.namings[0]) for party in parties])


def _venues_of(naming_ids: Sequence[int], db: Connection) -> list[int]:
    stored = namings.load(db, naming_ids)
    return list(dict.fromkeys(filter(None, (stored[id_].venue_id for id_ in naming_ids))))
