"""Which venues came before and after one another (Lee, 2007)."""

from collections.abc import Collection, Iterable
from typing import Literal, NamedTuple

from sheaf.model.authority import Amendment

Direction = Literal["backward", "forward", "semantic"]


class Succession(NamedTuple):
    predecessor: int
    successor: int
    change: Amendment


def relatives(venues: Collection[int], successions: Collection[Succession], direction: Direction) -> set[int]:
    """Predecessors of predecessors, or successors of successors, or both; but never a sibling."""
    forward = [(one.predecessor, one.successor) for one in successions]
    found = _reach(venues, forward) if direction != "backward" else set()
    found |= _reach(venues, [edge[::-1] for edge in forward]) if direction != "forward" else set()
    return found.difference(venues)


def _reach(start: Iterable[int], edges: Collection[tuple[int, int]]) -> set[int]:
    found, frontier = set(), set(start)
    while frontier:
        found |= frontier
        frontier = {end for begin, end in edges if begin in frontier} - found
    return found
