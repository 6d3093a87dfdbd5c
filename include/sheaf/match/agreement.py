"""The three-valued comparison of the published method: 1 equal, -1 different, 0 missing."""

from collections.abc import Collection


def agree(ours: object, theirs: object) -> int:
    return 0 if not (ours and theirs) else 1 if ours == theirs else -1


def meet(ours: Collection[object], theirs: Collection[object]) -> int:
    """For lists: one item in common is enough."""
    return 0 if not (ours and theirs) else -1 if set(ours).isdisjoint(theirs) else 1
