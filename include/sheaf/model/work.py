"""Matches between records, and the works fused from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from sheaf.model.record import Record, RecordKey

Strategy = Literal["agreement", "complement", "rule", "vote", "union", "override", "authority"]
Verdict = Literal["same", "doubtful", "related", "different"]
# What one publication is to another, and what the other is to it.
INVERSE = {"erratum of": "has erratum", "reply to": "has reply", "preprint of": "has preprint"}
INVERSE |= {back: forth for forth, back in INVERSE.items()} | {name: name for name in ("other edition", "other format")}


class Match(NamedTuple):
    verdict: Verdict
    score: float
    reasons: tuple[str, ...]
    relation: str = ""  # of the first record to the second


class Link(NamedTuple):
    """Two records, by their IDs, that were found to be the same, or perhaps the same."""

    a: int
    b: int
    score: float
    is_sure: bool = True


class Member(NamedTuple):
    key: RecordKey
    record: Record
    trust: float
    quality: Mapping[str, float] = MappingProxyType({})  # of its source's fields, as last measured

    def weight(self, field: str) -> float:
        return self.trust * self.quality.get(field, 1)


class Loss(NamedTuple):
    """A value that was not chosen, and the records that gave it."""

    value: Any
    records: tuple[RecordKey, ...]


class Origin(NamedTuple):
    """How a field's value was chosen, and the records that gave it, the main one first."""

    strategy: Strategy
    records: tuple[RecordKey, ...]
    lost: tuple[Loss, ...] = ()
    decision: int | None = None  # an override or an authority list comes from this, and from no record


class Related(NamedTuple):
    relation: str  # what a work is to the other
    work_id: int


@dataclass(frozen=True, slots=True)
class Work:
    id: int
    record: Record
    members: tuple[RecordKey, ...]
    provenance: dict[str, Origin]
    related: tuple[Related, ...] = ()
