"""The mentions that are taken to be one person's, and what they have to show."""

from collections.abc import Iterable, Mapping, Sequence
from math import sqrt
from typing import NamedTuple

from sheaf.authority.bylines import stems
from sheaf.authority.forms import Form, form_of
from sheaf.authority.names import are_at_odds
from sheaf.authority.pins import Pin, are_apart
from sheaf.clean import wordlists
from sheaf.model.authority import Byline, Place
from sheaf.model.record import Name

_NEIGHBOURS = 15  # on either side; in a paper of thousands, these are enough to know the team by


class Mention(NamedTuple):
    work: int
    position: int  # from 1
    byline: Byline
    form: Form
    pin: Pin | None = None
    aliases: tuple[tuple[int, Name], ...] = ()  # the names that operators have given its bearer, by decision

    @classmethod
    def of(cls, work: int, position: int, byline: Byline) -> "Mention":
        return cls(work, position, byline, form_of(byline.names[position - 1]))

    @property
    def place(self) -> Place:
        return self.work, self.position

    @property
    def name(self) -> Name:
        return self.byline.names[self.position - 1]

    @property
    def forms(self) -> tuple[Form, ...]:
        return (self.form, *(form_of(name) for _, name in self.aliases)) if self.aliases else (self.form,)

    @property
    def orcid(self) -> str:
        return self.byline.orcids[self.position - 1]

    @property
    def team(self) -> Sequence[tuple[tuple[str, float], ...]]:
        """The keys of each coauthor's name."""
        own, everybody = self.position - 1, self.byline.coauthors
        return everybody[max(own - _NEIGHBOURS, 0) : own] + everybody[own + 1 : own + 1 + _NEIGHBOURS]


class Claim:
    """Some mentions as one person's, with all that could forbid their joining others."""

    __slots__ = ("forms", "mentions", "orcids", "sides", "works")

    def __init__(self, mention: Mention) -> None:
        self.mentions, self.forms, self.works = [mention], frozenset(mention.forms), {mention.work}
        self.orcids = {mention.orcid} - {""}
        self.sides = dict(mention.pin.sides) if mention.pin else {}

    def can_join(self, other: "Claim") -> bool:
        if self.orcids and other.orcids and self.orcids.isdisjoint(other.orcids):
            return False
        is_barred = are_apart(self.sides, other.sides) or _names_conflict(self.forms, other.forms)
        return not is_barred and self.works.isdisjoint(other.works)

    def absorb(self, other: "Claim") -> None:
        self.mentions += other.mentions
        self.forms |= other.forms
        self.works |= other.works
        self.orcids |= other.orcids
        self.sides |= other.sides


class Bag:
    """Tokens, each as many times as there are works that have it."""

    __slots__ = ("counts", "square")

    def __init__(self, counts: dict[str, int]) -> None:
        self.counts = counts
        self.square = sum([count * count for count in counts.values()])

    @classmethod
    def of(cls, lists: Iterable[Iterable[str]]) -> "Bag":
        counts: dict[str, int] = {}
        for tokens in lists:
            for token in tokens:
                counts[token] = counts.get(token, 0) + 1
        return cls(counts)

    def add(self, other: "Bag") -> None:
        self.square += other.square + 2 * self._dot(other.counts)
        for token, count in other.counts.items():
            self.counts[token] = self.counts.get(token, 0) + count

    def cosine(self, other: "Bag") -> float:
        dot = self.square and self._dot(other.counts)
        return dot / sqrt(self.square * other.square) if dot else 0

    def _dot(self, theirs: Mapping[str, int]) -> int:
        ours = self.counts
        return sum([ours[token] * theirs[token] for token in ours.keys() & theirs.keys()])


class Oeuvre:
    """A claim, with the evidence by which it is compared."""

    __slots__ = ("claim", "coauthors", "fields", "places", "venues", "words", "years")

    def __init__(self, claim: Claim) -> None:
        bylines = [mention.byline for mention in claim.mentions]
        self.claim = claim
        self.years = span([byline.year for byline in bylines])
        self.coauthors = {key: rarity for one in claim.mentions for keys in one.team for key, rarity in keys}
        self.words = Bag.of([byline.words for byline in bylines])
        self.venues = Bag.of([[byline.venue] for byline in bylines if byline.venue])
        self.fields = Bag.of([_field_words(byline.venue) for byline in bylines])
        self.places = Bag.of([mention.byline.places[mention.position - 1] for mention in claim.mentions])

    def __len__(self) -> int:
        return len(self.claim.mentions)

    def absorb(self, other: "Oeuvre") -> None:
        self.claim.absorb(other.claim)
        self.coauthors |= other.coauthors
        self.years = span([*(self.years or ()), *(other.years or ())])
        for bag in ("words", "venues", "fields", "places"):
            getattr(self, bag).add(getattr(other, bag))


def span(years: Iterable[int]) -> tuple[int, int] | None:
    known = list(filter(None, years))
    return (min(known), max(known)) if known else None


@wordlists.derived(50_000)
def _field_words(venue: str) -> tuple[str, ...]:
    return stems([venue])


@wordlists.derived(100_000)
def _names_conflict(ours: frozenset[Form], theirs: frozenset[Form]) -> bool:
    """J. Lee may be Jaeho or Jinho, but not both."""
    return any(are_at_odds(a, b) for a in ours - theirs for b in theirs - ours)
