"""Searching the catalogue."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple, get_args

from sheaf.authority import terms
from sheaf.authority.lineage import Direction, relatives
from sheaf.clean.names import parse_name
from sheaf.model.errors import SettingsError, suggest
from sheaf.model.pull import as_id
from sheaf.model.record import DocumentType, Record
from sheaf.model.search import Criteria
from sheaf.normalise.affiliations import institutions_in
from sheaf.normalise.funders import listed_funder
from sheaf.pipeline.authority import persons as person_lookup
from sheaf.pipeline.authority import venues as venue_lookup
from sheaf.pipeline.project import Project
from sheaf.warehouse import persons, search, venues, works
from sheaf.warehouse.database import Connection

RANKED = 1000  # works; ranking all that have a common word would take as long as the catalogue is large
_YEARS = re.compile(r"([0-9]{4})?(?: ?(-|–|\.\.) ?([0-9]{4})?)?")


@dataclass(frozen=True)
class Query:
    text: str = ""
    author: str = ""  # a name, an ORCID or a person's ID
    venue: str = ""  # a name, an ISSN or a venue's ID
    lineage: Direction | None = None
    year: str = ""  # 2020, 2015-2020, 2015- or -2020
    type: str = ""
    institution: str = ""
    funder: str = ""
    discipline: str = ""
    keyword: str = ""


class Widening(NamedTuple):
    """How more was searched for than was asked."""

    by: str
    names: tuple[str, ...]


class Found(NamedTuple):
    works: dict[int, Record]  # the best first
    total: int
    has_more: bool  # than `total`; those are not ranked
    widened: list[Widening]
    hints: list[str]


def find(project: Project, query: Query, limit: int = 20, offset: int = 0) -> Found:
    with project.warehouse() as warehouse, warehouse.reading() as db:
        lookup = _Lookup(db)
        criteria, most = lookup.criteria(query), max(RANKED, offset + limit)
        ids = search.find(db, criteria, most + 1)
        if not ids and (loose := terms.loosened(criteria.phrases)) != criteria.phrases:
            ids = search.find(db, criteria._replace(phrases=loose), most + 1)
            lookup.widen("characters in any order", [query.text] if ids else [])
        found = works.descriptions(db, ids[offset : offset + limit])
        return Found(found, min(len(ids), most), len(ids) > most, lookup.widened, lookup.hints)


class _Lookup:
    """Turns the names in a query into IDs, and notes what that adds."""

    def __init__(self, db: Connection) -> None:
        self.db = db
        self.widened: list[Widening] = []
        self.hints: list[str] = []

    def widen(self, by: str, names: Collection[str]) -> None:
        if names:
            self.widened.append(Widening(by, tuple(dict.fromkeys(names))))

    def criteria(self, query: Query) -> Criteria:
        if query.lineage and not query.venue:
            raise SettingsError("a lineage is that of a venue", "Name one with --venue.")
        if query.type and query.type not in get_args(DocumentType):
            raise SettingsError(f"{query.type!r} is not a type of work", suggest(query.type, get_args(DocumentType)))
        phrases = terms.phrases(query.text)
        found = Criteria(
            phrases,
            self._renamed(query.text) if 1 < sum(len(one.words) for one in phrases) < 6 else (),
            self._persons(query.author) if query.author else None,
            self._venues(query.venue, query.lineage) if query.venue else None,
            _years(query.year) if query.year else None,
            self._facets(query),
        )
        if not (phrases or query.author or query.venue or found.years or found.facets):
            raise SettingsError("there is nothing to search for", "Give some words, or a filter such as an author.")
        return found

    def _persons(self, text: str) -> list[int]:
        ids = person_lookup.known_as(self.db, text)
        if len(ids) != 1:
            self.hints.append(f"{len(ids):,} persons are known as {text}." if ids else f"No person is known as {text}.")
        self.widen("other names of the author", [name for its in self._other_names(text, ids).values() for name in its])
        return ids

    def _renamed(self, text: str) -> list[int]:
        """A name as the text finds those of its bearer's works too that have another name on them."""
        others = self._other_names(text, [] if as_id(text) else person_lookup.known_as(self.db, text.strip('"')))
        self.widen("other names of the author", [name for its in others.values() for name in its])
        return list(others)

    def _other_names(self, text: str, ids: Collection[int]) -> dict[int, list[str]]:
        if not (wanted := parse_name(text.strip('"')[:200])):
            return {}
        sketches = persons.sketches(self.db, ids)
        found = {
            id_: [str(name) for name in one.names if not person_lookup.is_plainly(name, wanted)]
            for id_, one in sorted(sketches.items())
        }
        return {id_: names for id_, names in found.items() if names}

    def _venues(self, text: str, lineage: Direction | None) -> set[int]:
        ids = set(venue_lookup.known_as(self.db, text))
        if not ids and not as_id(text) and terms.phrases(text):
            partly = list(venue_lookup.containing(self.db, text))
            ids = {one.id for one in partly}
            self.widen("venues with that in their name", [one.name for one in partly])
        elif not as_id(text):
            known = venues.described(self.db, ids).values()
            names = [name for one in known for name in (one.name, *one.other_names)]
            self.widen(
                "other names of the venue", [one for one in names if terms.facet_key(one) != terms.facet_key(text)]
            )
        if not ids:
            self.hints.append(f"No venue with works is known as {text}.")
        kin = relatives(ids, venue_lookup.successions(self.db), lineage or "semantic")
        names = [one.name for _, one in sorted(venues.described(self.db, kin).items())]
        if lineage:
            self.widen(f"{lineage} lineage", names)
        elif kin:
            self.hints.append(f"Its lineage is not searched: {'; '.join(names)}.")
        return ids | kin if lineage else ids

    def _facets(self, query: Query) -> dict[str, set[str]]:
        """An institution or a funder is also looked for under the name that cleaning would give it."""
        funder = listed_funder(query.funder) if query.funder else None
        names = {
            "institution": [query.institution, *(one.name for one in institutions_in(query.institution)[:1])],
            "funder": [query.funder, funder.funder if funder else ""],
            "discipline": [query.discipline],
            "keyword": [query.keyword],
            "type": [query.type],
        }
        for kind, (given, *others) in names.items():
            self.widen(
                f"the {kind}'s usual name",
                [one for one in others if terms.facet_key(one) not in ("", terms.facet_key(given))],
            )
        return {kind: set(map(terms.facet_key, its)) for kind, its in names.items() if its[0]}


def _years(text: str) -> tuple[int, int]:
    found = _YEARS.fullmatch(text.strip())
    if not found or not (found[1] or found[3]) or (found[1] or "0") > (found[3] or "9999"):
        raise SettingsError(f"{text!r} is not a year or a range of years", "Write 2020, 2015-2020, 2015- or -2020.")
    return int(found[1] or 0), int(found[3] or (9999 if found[2] else found[1]))
