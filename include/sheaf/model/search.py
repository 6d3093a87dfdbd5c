"""What is indexed, what is asked, and what is found."""

from collections.abc import Collection, Mapping
from typing import NamedTuple


class Facet(NamedTuple):
    kind: str
    key: str  # the value, folded
    value: str


class Indexed(NamedTuple):
    """A work's words, from those that weigh most to those that weigh least."""

    work_id: int
    title: list[str]
    headings: list[str]  # people and keywords
    rest: list[str]
    facets: list[Facet]


class Phrase(NamedTuple):
    words: tuple[str, ...]
    is_prefix: bool = False  # the last word
    or_words: tuple[str, ...] = ()  # any of these will do in its place


class Criteria(NamedTuple):
    """A query, with its names looked up. None sets no condition."""

    phrases: list[Phrase]
    or_by: Collection[int]  # the persons whose name the text is; their works count as having its words
    persons: Collection[int] | None
    venues: Collection[int] | None
    years: tuple[int, int] | None
    facets: Mapping[str, Collection[str]]
