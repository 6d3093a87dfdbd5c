"""From mentions to the records that they came from, and back."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence

from sheaf.authority.forms import form_of
from sheaf.authority.names import common_share, is_corrected
from sheaf.clean import wordlists
from sheaf.model.authority import Anchor, Place
from sheaf.model.pull import number_of
from sheaf.model.record import Name
from sheaf.warehouse import membership, mentions
from sheaf.warehouse.database import Connection


@wordlists.derived(200_000)
def blocks_of(name: Name) -> tuple[int, ...]:
    return tuple(map(number_of, form_of(name).blocks))


def records_of(db: Connection, work_ids: Collection[int]) -> dict[int, list[int]]:
    found = defaultdict(list)
    for record, work in sorted(membership.members_of(db, work_ids).items()):
        found[work].append(record)
    return found


def locate(db: Connection, anchors: Iterable[Anchor]) -> dict[Anchor, Place]:
    """Where each is now, if its record is live and its work still has such an author."""
    anchors = list(anchors)
    work_of = membership.works_of(db, {anchor.record_id for anchor in anchors})
    bylines, found = mentions.bylines_of(db, set(work_of.values())), {}
    for anchor in anchors:
        work = work_of.get(anchor.record_id, 0)
        if work in bylines and (position := position_of(anchor.name, anchor.position, bylines[work].names)):
            found[anchor] = work, position
    return found


def position_of(name: Name, was: int, names: Sequence[Name]) -> int | None:
    """Since then the name may have been spelt out or corrected, or an author added before it."""
    if tuple(names[was - 1 : was]) == (name,):
        return was
    form = form_of(name)
    fitting = [(one != name, abs(at - was), at) for at, one in enumerate(names, 1) if common_share(form, form_of(one))]
    if fitting:
        return min(fitting)[2]
    return was if any(is_corrected(name, one) for one in names[was - 1 : was]) else None
