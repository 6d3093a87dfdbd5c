"""Which person or venue carries on which ID. The rules are those for works."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import TypeVar

from sheaf.match.work_ids import assign_ids

T = TypeVar("T", bound=Hashable)


def carry_on(
    clusters: Sequence[Sequence[T]], claims: Mapping[T, int], anchors: Mapping[int, T], fresh: Iterator[int]
) -> tuple[dict[T, int], dict[int, T]]:
    """The ID of each item, and the anchor of each ID that has one: of a retired ID, the item that it leads to.

    `claims` and `anchors` are as they stood. An ID keeps its anchor for as long as it can, so that it finds its way
    back when a merge is undone.
    """
    members = [item for cluster in clusters for item in cluster]
    known = set(members)
    held = {id_: item for id_, item in anchors.items() if item in known}
    # The rules go by number, and favour the lowest, so anchors come first.
    items = list(dict.fromkeys([*(item for id_, item in held.items() if claims.get(item) == id_), *members]))
    number = {item: place for place, item in enumerate(items)}
    claimed = {number[item]: id_ for item, id_ in claims.items() if item in known}
    current = set(claimed.values())
    waiting = {id_: number[item] for id_, item in held.items() if id_ not in current}
    after, retired = assign_ids([[number[item] for item in cluster] for cluster in clusters], claimed, waiting, fresh)
    id_of = {item: after[number[item]] for item in members}
    new = {id_of[cluster[0]]: cluster[0] for cluster in clusters}
    kept = {id_: item for id_, item in held.items() if id_of[item] == id_}
    return id_of, new | kept | {id_: items[at] for id_, at in retired.items()}
