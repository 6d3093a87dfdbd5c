"""What is confirmed about venues, by a list or by an operator, and what records and works gain from it.

Nothing that is merely inferred from other records counts here, or a match would depend on the order of arrival.
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace as changed

from msgspec.structs import replace

from sheaf.authority.namings import exact_keys, identifiers, likeness, name_key, names_of, naming_of
from sheaf.clean.text import has_cjk
from sheaf.match.venues import SAME
from sheaf.model.authority import Naming
from sheaf.model.record import FIELDS, Record, Text
from sheaf.model.work import Loss, Origin, Work

_QUALIFIER = re.compile(r" \(.*\)$| [:=] .*")  # NLM's `Lancet (London, England)`


class Concordance:
    def __init__(self, listed: Mapping[Naming, int], united: Mapping[Naming, str]) -> None:
        """The decision that imported each entry, and the common name of each naming that an operator has united."""
        self._listed, self._united = listed, united
        self._entries: dict[str, set[Naming]] = defaultdict(set)
        self._ruled: dict[str, set[Naming]] = defaultdict(set)
        for index, namings in ((self._entries, listed), (self._ruled, united)):
            for naming in namings:
                for key in exact_keys(naming):
                    index[key].add(naming)

    def for_matching(self, record: Record) -> Record:
        """With one more name, which all records of its venue get."""
        if not (self._listed or self._united) or not (naming := naming_of(record)):
            return record
        entry = self._entry(naming)
        names = {self._united[one] for one in _bearers(self._ruled, naming)}
        names = (names if len(names) == 1 else set()) | ({entry.name} if entry else set())
        return replace(record, other_containers=(*record.other_containers, *map(Text, sorted(names - {""}))))

    def completed(self, work: Work) -> Work:
        """With its journal's full title and, if it has none, its ISSN. An override stands."""
        record = work.record
        if not self._listed or not (naming := naming_of(record)) or not (entry := self._entry(naming)):
            return work
        gains = {
            "container": entry.name if _is_fuller(entry, record.container) else "",
            "issn": () if record.issn else entry.issn,
        }
        gains["cn"] = "" if record.cn else entry.cn
        origins = dict(work.provenance)
        for field, value in gains.items():
            old = origins.get(field)
            if value and not (old and old.strategy == "override"):
                lost = (Loss(getattr(record, field), old.records), *old.lost) if old else ()
                origins[field] = Origin(
                    "authority", (), tuple(one for one in lost if one.value != value), self._listed[entry]
                )
                record = replace(record, **{field: value})
        return changed(work, record=record, provenance={field: origins[field] for field in FIELDS if field in origins})

    def _entry(self, naming: Naming) -> Naming | None:
        found = [] if naming.is_meeting else _bearers(self._entries, naming)
        latest = max(map(self._listed.__getitem__, found), default=0)
        found = [entry for entry in found if self._listed[entry] == latest]
        return found[0] if len(found) == 1 else None


def _bearers(index: Mapping[str, set[Naming]], naming: Naming) -> list[Naming]:
    """Those with one of its identifiers, or else with its name. Where several have the identifier, the name decides."""
    numbered = {one for key in identifiers(naming) for one in index.get(key, ())}
    named = {one for one in index.get(name_key(naming.name), ()) if not (naming.issn and one.issn) or one in numbered}
    return list(numbered & named or numbered or named)


def _is_fuller(entry: Naming, name: str) -> bool:
    """A title in another script stays, and so does one that the list does not know, which may be an earlier one."""
    if not name:
        return True
    if name_key(name) in (name_key(entry.name), name_key(_QUALIFIER.sub("", entry.name))):
        return False
    is_known = name_key(name) in map(name_key, names_of(entry)) or likeness(Naming(name), entry) == SAME
    return is_known and has_cjk(name) == has_cjk(entry.name) and len(name_key(name)) < len(name_key(entry.name))
