"""The odds that two oeuvres are one person's: a logistic model of a few plain signs."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from math import log, log1p, log10, sqrt
from operator import mul
from typing import NamedTuple

from sheaf.authority.forms import Form
from sheaf.authority.names import common_share
from sheaf.authority.namesakes import Crowd
from sheaf.authority.oeuvre import Oeuvre
from sheaf.clean import wordlists

Weights = Sequence[float]


class Signs(NamedTuple):
    base: float
    # The names
    commonness: float
    is_respelt: float  # one lacks a middle name, say
    is_abbreviated: float  # both have an initial
    is_expanded: float  # only one has
    rivals: float
    # How all mentions of the name hang together: one person's papers mostly do, and namesakes' do not
    oeuvres: float
    cohesion: float
    dominance: float
    # The two oeuvres
    smaller: float
    larger: float
    rarest_coauthor: float
    coauthors: float
    team: float  # to have no coauthor in common says more of large teams
    words: float
    venues: float
    fields: float
    breadth: float  # large oeuvres of one field look alike, whoever wrote them
    reach: float
    has_places: float
    places: float
    gap: float


@cache
def shipped() -> Weights:
    stored = json.loads(files("sheaf.authority").joinpath("data", "weights.json").read_text(encoding="utf-8"))
    return Signs(**stored)


def signs(a: Oeuvre, b: Oeuvre, crowds: Mapping[Form, Crowd]) -> Signs | None:
    """None if they cannot be one person's."""
    share, ours, theirs = _closest(a.claim.forms, b.claim.forms)
    if not share or not a.claim.can_join(b.claim):
        return None
    oeuvres, mentions, largest, rivals = max(crowds[ours], crowds[theirs], key=lambda crowd: crowd[::-1])
    common = [a.coauthors[key] for key in a.coauthors.keys() & b.coauthors.keys()]
    fewer, is_expanded = min(len(a.coauthors), len(b.coauthors)), ours.is_abbreviated != theirs.is_abbreviated
    smaller, larger = sorted((len(a), len(b)))
    topic = sqrt(a.words.cosine(b.words)), sqrt(a.venues.cosine(b.venues)), sqrt(a.fields.cosine(b.fields))
    has_places = bool(a.places.square and b.places.square)
    return Signs(
        1,
        max(log10(share) + 8, 0),
        ours.letters != theirs.letters and not is_expanded,
        ours.is_abbreviated and theirs.is_abbreviated,
        is_expanded,
        log1p(rivals),
        log(min(oeuvres, 100)),
        log(mentions / oeuvres),
        (largest - 1) / (mentions + 2),
        log(smaller),
        log(larger),
        max(common, default=0),
        sqrt(len(common) / fewer) if common else 0,
        log1p(fewer),
        *topic,
        sum(topic) * log(smaller),
        sum(topic) * log(larger),
        has_places,
        a.places.cosine(b.places) if has_places else 0,
        log1p(max(a.years[0] - b.years[1], b.years[0] - a.years[1], 0)) if a.years and b.years else 0.5,
    )


@wordlists.derived(100_000)
def _closest(ours: frozenset[Form], theirs: frozenset[Form]) -> tuple[float, Form, Form]:
    """The two names that have most in common."""
    pairs = ((common_share(a, b), a, b) for a in ours for b in theirs)
    return min(pairs, key=lambda pair: (not pair[0], pair[0], pair[1] != pair[2], sorted(pair[1:])))


def log_odds(found: Signs, weights: Weights) -> float:
    return float(sum(map(mul, found, weights)))
