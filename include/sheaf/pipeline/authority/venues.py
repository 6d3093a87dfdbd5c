"""Looking venues up."""

from collections.abc import Callable, Iterator
from itertools import combinations, product
from typing import NamedTuple

from sheaf.authority import proposals
from sheaf.authority.lineage import Succession
from sheaf.authority.namings import id_of, identifiers, kin_keys, name_key, names_of, stands_for
from sheaf.authority.pins import are_apart
from sheaf.authority.series import series_of
from sheaf.authority.venues import pins_of
from sheaf.clean.identifiers import clean_cn, find_issns
from sheaf.model.authority import Amendment, Naming, Party, Venue
from sheaf.model.pull import as_id, number_of
from sheaf.pipeline.authority.choosing import only, redirect_note
from sheaf.pipeline.project import Project
from sheaf.warehouse import amendments, namings, venues
from sheaf.warehouse.database import Connection


class Relative(NamedTuple):
    venue: Venue
    change: Amendment


class Dossier(NamedTuple):
    note: str  # how the ID that was asked for led here
    venue: Venue
    predecessors: list[Relative]
    successors: list[Relative]
    changes: list[Amendment]


class Proposal(NamedTuple):
    a: Venue
    b: Venue
    score: float
    reasons: tuple[str, ...]


def find(project: Project, text: str = "") -> list[Venue]:
    """Those known by the text, and then those that have it in a name. The largest come first."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        exact = sorted(venues.described(db, known_as(db, text)).values(), key=lambda one: -one.works)
        partly = [] if exact and as_id(text) else [one for one in containing(db, text) if one not in exact]
        return exact + partly


def containing(db: Connection, text: str) -> Iterator[Venue]:
    key = name_key(text)
    return (
        one for one in venues.largest_first(db) if any(key in name_key(name) for name in (one.name, *one.other_names))
    )


def known_as(db: Connection, text: str) -> list[int]:
    """By ID, ISSN, CN number, any of its names, or else an abbreviation of one."""
    if id_ := as_id(text):
        return list(filter(None, [venues.resolve(db, id_)]))
    name = series_of(text[:500])
    numbers = identifiers(Naming(issn=find_issns(text), cn=clean_cn(text)))
    keys = {*numbers, *kin_keys(name)}
    found = namings.load(db, namings.with_keys(db, list(map(number_of, keys)))).values()
    tests: tuple[Callable[[Naming], bool], ...] = (
        lambda naming: not set(numbers).isdisjoint(identifiers(naming)),
        lambda naming: name_key(name) == name_key(naming.name),
        lambda naming: name_key(name) in map(name_key, names_of(naming)),
        lambda naming: stands_for(name, naming),
    )
    for test in tests:
        if ids := {one.venue_id for one in found if one.venue_id and test(one.naming)}:
            return sorted(ids)
    return []


def resolve(db: Connection, wanted: str) -> Venue:
    found = list(venues.described(db, known_as(db, wanted)).values())
    return only(found, wanted, "venue", "sheaf venues find TEXT")


def look_up(project: Project, wanted: str) -> Dossier:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        venue, edges = resolve(db, wanted), successions(db)
        note = redirect_note(wanted, venue.id, "venue")
        known = venues.described(db, {id_ for edge in edges if venue.id in edge[:2] for id_ in edge[:2]})
        its = namings.of_venues(db, [venue.id])
        return Dossier(
            note,
            venue,
            [Relative(known[before], change) for before, after, change in edges if after == venue.id],
            [Relative(known[after], change) for before, after, change in edges if before == venue.id],
            [one for one in amendments.of_venues(db) if any(id_of(party.namings[0]) in its for party in one.parties)],
        )


def of_work(project: Project, work_id: int) -> Venue | None:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        named = namings.load(db, namings.main_of(db, [work_id]).values()).values()
        return next(iter(venues.described(db, [one.venue_id for one in named if one.venue_id]).values()), None)


def successions(db: Connection) -> list[Succession]:
    ruled = amendments.of_venues(db)
    stored = namings.load(db, {id_of(party.namings[0]) for change in ruled for party in change.parties})

    def now(parties: tuple[Party, ...], *, after: bool) -> set[int]:
        firsts = (stored[id_of(one.namings[0])] for one in parties if one.is_successor == after)
        return {one.venue_id for one in firsts if one.venue_id}

    return [
        Succession(before, after, change)
        for change in ruled
        for before, after in sorted(product(now(change.parties, after=False), now(change.parties, after=True)))
        if before != after
    ]


def queue(project: Project, limit: int | None = None, offset: int = 0) -> tuple[list[Proposal], int]:
    """The venues that are likeliest to be one, and how many such pairs there are in all."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        common, alike = venues.articles_in_common(db), _alike(db)
        ids = {id_ for pair in (*common, *alike) for id_ in pair}
        known, sizes, sides = venues.described(db, ids), venues.articles(db, ids), _sides(db)
    found = [
        Proposal(known[a], known[b], *judged)
        for a, b in sorted({*common, *alike})
        if not are_apart(sides.get(a, {}), sides.get(b, {}))
        and (judged := proposals.judge(common[a, b], min(sizes[a], sizes[b]), alike.get((a, b), "")))
    ]
    found.sort(key=lambda one: -one.score)
    return found[offset:][:limit], len(found)


def _alike(db: Connection) -> dict[tuple[int, int], str]:
    pairs = (pair for its in venues.of_one_outline(db) for pair in combinations(sorted(its), 2))
    found = sorted(
        (reason, a, b) for (a, ours), (b, theirs) in pairs if a != b and (reason := proposals.kinship(ours, theirs))
    )
    return {(a, b): reason for reason, a, b in found}


def _sides(db: Connection) -> dict[int, dict[int, int]]:
    """Where operators' decisions have put each venue."""
    pinned = pins_of(amendments.of_venues(db))
    found: dict[int, dict[int, int]] = {}
    for one in namings.load(db, list(map(id_of, pinned))).values():
        found.setdefault(one.venue_id or 0, {}).update(pinned[one.naming].sides)
    return found
