"""Sorts namings into venues: by operators' word, then by ISSN and CN number, then by name."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from sheaf.authority.namings import exact_keys, id_of, identifiers, kin_keys, likeness, name_key, names_of, stands_for
from sheaf.authority.pins import Pin, Ruled, are_apart, pins
from sheaf.clean.text import unique
from sheaf.model.authority import Amendment, Naming, Venue
from sheaf.model.pull import number_of

_LINEAGE = 0  # in place of a decision


def pins_of(changes: Iterable[Amendment]) -> dict[Naming, Pin]:
    def sides(change: Amendment) -> list[tuple[Naming, ...]]:
        each = [party.namings for party in change.parties]
        return [sum(each, ())] if change.kind == "same venue" else each

    return pins(Ruled(change.id, sides(change)) for change in changes)


def confirmed(changes: Collection[Amendment]) -> dict[Naming, str]:
    """The namings that operators have declared to be one venue's, each with a name that stands for them all."""
    pinned = pins_of(changes)
    united = sorted(
        {one for change in changes if change.kind == "same venue" for party in change.parties for one in party.namings}
    )
    names = {pinned[naming].group: naming.name for naming in united}
    return {naming: names[pinned[naming].group] for naming in united}


class _Group:
    def __init__(self, naming: Naming, pin: Pin | None, list_ids: Iterable[int]) -> None:
        self.namings = [naming]
        self.sides = dict.fromkeys(list_ids, id_of(naming))  # each entry of a list is a venue of its own
        if pin and pin.sides:  # and so is each title in a lineage, however far from the others
            self.sides[_LINEAGE] = number_of(*pin.group)
        acronyms = set(map(name_key, naming.other_names)) if naming.is_meeting else set()
        self.marks = (set(naming.issn), set(identifiers(Naming(cn=naming.cn))), acronyms)

    def contradicts(self, other: "_Group") -> bool:
        """Two venues can have one name, and differ in their ISSNs, CN numbers or acronyms."""
        pairs = zip(self.marks, other.marks, strict=True)
        return any(a and b and a.isdisjoint(b) for a, b in pairs) or are_apart(self.sides, other.sides)


class _Groups(dict[Naming, _Group]):
    def join(self, a: _Group, b: _Group) -> None:
        a, b = self[a.namings[0]], self[b.namings[0]]
        if a is not b:
            a.namings += b.namings
            a.sides |= b.sides
            for ours, theirs in zip(a.marks, b.marks, strict=True):
                ours.update(theirs)
            self.update(dict.fromkeys(b.namings, a))

    def of(self, namings: Iterable[Naming]) -> list[_Group]:
        return list(dict.fromkeys(self[naming] for naming in namings))


def group(
    namings: Iterable[Naming], pinned: Mapping[Naming, Pin], listed: Mapping[Naming, Sequence[int]]
) -> list[list[Naming]]:
    """`listed` gives the lists that each entry is in."""
    ordered = sorted(namings, key=lambda one: (one not in pinned, one not in listed, one))
    groups = _Groups({one: _Group(one, pinned.get(one), listed.get(one, ())) for one in ordered})
    for first, *others in _by(lambda one: [pinned[one].group] if one in pinned else [], ordered).values():
        for other in others:
            groups.join(groups[first], groups[other])
    namesakes = _by(lambda one: unique([name_key(one.name)]), ordered)
    for bearers in namesakes.values():
        _join_ruled_names(groups, bearers, [one for one in bearers if one in pinned])
    _join_by_identifiers(groups, ordered)
    for bearers in namesakes.values():
        _join_namesakes(groups, bearers)
    _join_short_forms(groups, ordered)
    return sorted(sorted(one.namings) for one in groups.of(ordered))


def _by(keys_of: Callable[[Naming], Iterable[object]], namings: Iterable[Naming]) -> dict[object, list[Naming]]:
    found = defaultdict(list)
    for naming in namings:
        for key in keys_of(naming):
            found[key].append(naming)
    return found


def _join_if_plain(groups: _Groups, ours: _Group, candidates: Iterable[_Group]) -> None:
    """Where a name fits two venues it joins neither."""
    fitting = [one for one in groups.of(other.namings[0] for other in candidates) if not ours.contradicts(one)]
    if len(fitting) == 1:
        groups.join(fitting[0], ours)


def _join_ruled_names(groups: _Groups, bearers: Sequence[Naming], ruled: Sequence[Naming]) -> None:
    """What an operator said of a name holds of its later namings, unless they are plainly another journal's."""
    for naming in bearers if ruled else ():
        fitting = groups.of(one for one in ruled if not (one.issn and naming.issn) or set(one.issn) & set(naming.issn))
        if len(fitting) == 1 and not are_apart(fitting[0].sides, groups[naming].sides):
            groups.join(fitting[0], groups[naming])


def _join_by_identifiers(groups: _Groups, ordered: Sequence[Naming]) -> None:
    bearers: dict[str, list[Naming]] = defaultdict(list)
    for naming in ordered:
        earlier = groups.of(other for key in identifiers(naming) for other in bearers[key])
        for other in sorted(earlier, key=lambda one: -max(likeness(naming, each) for each in one.namings)):
            if not are_apart(groups[naming].sides, groups[other.namings[0]].sides):
                groups.join(other, groups[naming])
        for key in identifiers(naming):
            bearers[key].append(naming)


def _join_namesakes(groups: _Groups, bearers: Sequence[Naming]) -> None:
    for naming in bearers:  # first those that have the same marks or none, so that they count as one
        ours = groups[naming]
        groups.join(
            next(one for one in groups.of(bearers) if one.marks == ours.marks and not ours.contradicts(one)), ours
        )
    for naming in sorted(bearers, key=lambda one: any(groups[one].marks)):
        if not (ours := groups[naming]).marks[0]:
            _join_if_plain(groups, ours, (one for one in groups.of(bearers) if one is not ours))


def _join_short_forms(groups: _Groups, ordered: Sequence[Naming]) -> None:
    kin = _by(lambda one: {key for name in names_of(one) for key in kin_keys(name)}, ordered)
    for naming in sorted(ordered, key=lambda one: -len(name_key(one.name))):
        others = {one for key in kin_keys(naming.name) for one in kin[key] if groups[one] is not groups[naming]}
        fuller = (one for one in others if name_key(one.name) != name_key(naming.name) and stands_for(naming.name, one))
        _join_if_plain(groups, groups[naming], groups.of(fuller))


def describe(id_: int, works: Mapping[Naming, int], preferred: Sequence[str]) -> Venue:
    """Its name is an operator's or a list's, or else the usual one of those that are not short for another."""
    used: Counter[str] = Counter()
    for naming, count in sorted(works.items()):
        used[naming.name] += count
    names = unique([*sorted(used, key=lambda name: -used[name]), *sorted(n for one in works for n in one.other_names)])
    full = [name for name in names[:10] if name in used and not any(_is_short(name, other) for other in names[:10])]
    issn = tuple(sorted({number for naming in works for number in naming.issn}))
    cn = max(naming.cn for naming in works)
    name = unique([*preferred, *full, *names, *issn, cn])[0]
    is_meeting = {naming.is_meeting for naming in works if works[naming]} or {naming.is_meeting for naming in works}
    kind = "conference" if is_meeting == {True} else "journal"
    return Venue(id_, name, kind, tuple(other for other in names if other != name), issn, cn, sum(works.values()))


def _is_short(name: str, other: str) -> bool:
    return name_key(name) != name_key(other) and stands_for(name, Naming(other))


def heirs(unused: Iterable[Naming], groups: Sequence[Sequence[Naming]]) -> dict[Naming, int]:
    """For namings that no work has any more: the place of the one group that has their name or number."""
    bearers = defaultdict(set)
    for place, namings in enumerate(groups):
        for key in set().union(*map(exact_keys, namings)):
            bearers[key].add(place)
    found = {naming: set().union(*(bearers[key] for key in exact_keys(naming))) for naming in unused}
    return {naming: min(places) for naming, places in found.items() if len(places) == 1}
