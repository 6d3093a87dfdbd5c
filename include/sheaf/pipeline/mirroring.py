"""Writes the records that differ, and sends on those whose live content does."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from sheaf.match.work_ids import is_reuse
from sheaf.model.mirror import Mirrored
from sheaf.model.profile import Profile
from sheaf.model.record import RecordKey
from sheaf.quality import profile
from sheaf.warehouse import mirror, pending, profiles
from sheaf.warehouse.database import Connection


class Changes(NamedTuple):
    """Worked out before the transaction, and fit to travel from a worker."""

    rows: list[mirror.Rows]
    # By their places among the rows, since a new record has no ID yet.
    swept: list[int]
    to_block: list[int]
    renewed: list[int]
    profiles: dict[str, Profile]  # by source: what the live records gain and lose


def changes_between(before: Mapping[RecordKey, Mirrored], after: Mapping[RecordKey, Mirrored]) -> Changes:
    changes, absent = Changes([], [], [], [], defaultdict(Profile)), Mirrored()
    for key, new in after.items():
        if new == (old := before.get(key, absent)):
            continue
        place = len(changes.rows)
        changes.rows.append(mirror.rows_of(key, new))
        if old.stale and not new.stale:
            changes.swept.append(place)
        # Reprocessing matches even unchanged records again, since the matcher itself may have changed.
        if new.record != old.record or old.stale:
            changes.to_block.append(place)
        if _is_another_publication(old, new):
            changes.renewed.append(place)
        for record, times in ((old.record, -1), (new.record, 1)):
            if record:
                profile.count(changes.profiles[key.source], record, times=times)
    return changes


def _is_another_publication(old: Mirrored, new: Mirrored) -> bool:
    before = old.record or old.former
    return bool(before and new.record and not old.stale and is_reuse(before, new.record, was_deleted=not old.record))


def save(db: Connection, changes: Changes) -> None:
    ids = mirror.save(db, changes.rows)
    pending.remove(db, "sweep", [ids[place] for place in changes.swept])
    pending.add(db, "block", [ids[place] for place in changes.to_block])
    pending.add(db, "renew", [ids[place] for place in changes.renewed])
    for source, change in sorted(changes.profiles.items()):
        profiles.add(db, source, profiles.LIVE, change)
