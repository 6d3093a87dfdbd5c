"""Replays operators' changes, for persons and venues alike: what stays together, and what stays apart."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T", bound=Hashable)
Sides = Mapping[int, int]  # by decision


class Ruled(NamedTuple, Generic[T]):
    """The items of each side belong together, and apart from those of the other sides."""

    decision: int
    sides: Sequence[Collection[T]]


class Pin(NamedTuple):
    group: tuple[int, int]
    sides: Sides


def pins(rulings: Iterable[Ruled[T]]) -> dict[T, Pin]:
    """The later of two rulings wins."""
    group_of: dict[T, tuple[int, int]] = {}
    sides_of: dict[T, dict[int, int]] = defaultdict(dict)
    for decision, sides in sorted(rulings, key=lambda ruled: ruled.decision):
        if len(sides) == 1:
            joined = {group_of[item] for item in sides[0] if item in group_of}
            items = {*sides[0], *(item for item, group in group_of.items() if group in joined)}
            group_of |= dict.fromkeys(items, (decision, 0))
            _forgive([sides_of[item] for item in items])
            continue
        for side, members in enumerate(sides):
            for item in members:
                group_of[item], sides_of[item][decision] = (decision, side), side
    return {item: Pin(group, sides_of[item]) for item, group in group_of.items()}


def _forgive(together: list[dict[int, int]]) -> None:
    """A merge cancels the splits that stood between its parts."""
    taken = {pair for sides in together for pair in sides.items()}
    one_side = dict(taken)
    for decision in {decision for decision, side in taken if one_side[decision] != side}:
        for sides in together:
            sides.pop(decision, None)


def are_apart(ours: Sides, theirs: Sides) -> bool:
    return bool(ours) and any(theirs.get(decision, side) != side for decision, side in ours.items())
