"""Persons and venues, what each work says of them, and how operators have changed them."""

from datetime import datetime
from typing import Literal, NamedTuple, get_args

import msgspec

from sheaf.model.record import Name

Place = tuple[int, int]  # of a mention: a work, and a position among its authors
PersonChange = Literal["merge persons", "split person", "rename person", "keep person", "distinct persons"]
VenueChange = Literal["same venue", "distinct venues", "rename venue", "split venue", "merge venues"]
VENUE_LIST = "venue list"
CHANGES = (*get_args(PersonChange), *get_args(VenueChange), VENUE_LIST)  # kinds of decision


class Byline(msgspec.Struct, frozen=True, array_like=True, gc=False):
    """What a work tells of its authors, worked out once for all of them."""

    rank: str  # orders works the same way in any warehouse
    year: int
    words: tuple[str, ...]
    venue: str
    names: tuple[Name, ...]  # without ORCID and affiliations
    orcids: tuple[str, ...]
    places: tuple[tuple[str, ...], ...]  # the words of each author's affiliations
    coauthors: tuple[tuple[tuple[str, float], ...], ...]  # the keys of each author's name, with their rarity


class Anchor(NamedTuple):
    """A mention, in terms that outlast any change of work IDs or of the order of authors."""

    record_id: int
    name: Name
    position: int  # decides between two authors of one name


class Sketch(msgspec.Struct, frozen=True, array_like=True, gc=False):
    """Enough of a person to compare with one in another name block."""

    names: tuple[Name, ...]  # the one to show comes first
    orcid: str
    works: int
    years: tuple[int, int] | None
    coauthors: dict[str, int]  # weights, the heaviest first
    words: dict[str, int]
    venues: dict[str, int]
    sides: dict[int, int]  # where operators' splits have put it


class Person(NamedTuple):
    id: int
    name: str
    other_names: tuple[str, ...]
    orcid: str
    works: int
    years: tuple[int, int] | None


class Suspicion(NamedTuple):
    kind: Literal["mixed", "split"]
    person_id: int
    other_id: int  # the work that does not fit, or the person who may be the same
    score: float
    reasons: tuple[str, ...]


class Naming(msgspec.Struct, frozen=True, omit_defaults=True, order=True, gc=False):
    """One way in which a record, a list or an operator names a venue."""

    name: str = ""
    other_names: tuple[str, ...] = ()
    issn: tuple[str, ...] = ()
    cn: str = ""
    is_meeting: bool = False


class Venue(NamedTuple):
    id: int
    name: str
    kind: str  # journal or conference
    other_names: tuple[str, ...]
    issn: tuple[str, ...]
    cn: str
    works: int


class Party(msgspec.Struct, frozen=True, omit_defaults=True):
    """One side of a change, as it stood then."""

    name: str
    id: int | None = None  # None for one that the change brought about
    given_name: Name | None = None  # to a person, by the operator
    namings: tuple[Naming, ...] = ()  # of a venue
    is_successor: bool = False


class Amendment(NamedTuple):
    id: int  # of the decision
    kind: str
    summary: str
    date: str  # when it happened in the world, as far as that is known
    parties: tuple[Party, ...]
    actor: str
    note: str
    decided_at: datetime


class Outcome(NamedTuple):
    decision_id: int
    ids: list[int]  # of the persons or venues that a change leaves, side by side
