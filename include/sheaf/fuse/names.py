"""Lists of people. One list gives the order, and each name in it is completed from the others."""

from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

from sheaf.clean.text import fold, has_cjk, unique
from sheaf.fuse.strategies import Choice, Offer, groups, plainness, undisputed, with_losers
from sheaf.match.people import may_be_same, person, somebody
from sheaf.model.record import Name
from sheaf.model.work import Origin

Names = tuple[Name, ...]
_MOST_COMPARISONS = 250_000  # some papers have thousands of authors


def fuse_names(offers: list[Offer], members: int) -> Choice:
    """No name is ever added to the chosen list, so nobody is doubled."""
    lists = list(dict.fromkeys(offer.value for offer in offers))
    if len(lists) == 1:
        return undisputed(offers, members)
    aligned = {(ours, theirs): _aligned(ours, theirs) for ours in lists for theirs in lists}

    def merit(names: Names) -> tuple[bool, float, bool, int]:
        backing = sum(offer.weight * _share(names, offer.value, aligned[names, offer.value]) for offer in offers)
        has_people = any(somebody(name) and not name.literal for name in names)
        return has_people, round(backing, 6), has_cjk(str(names[0])), sum(map(_fullness, names))

    base = names = max(lists, key=merit)
    givers = [offer.member.key for offer in offers if offer.value == base]
    for offer in offers:
        if (fuller := _completed(names, offer.value, aligned[base, offer.value])) != names:
            givers.append(offer.member.key)
            names = fuller
    if len(groups(offers)) == 1:
        return Choice(names, Origin("agreement", unique([*givers, *(offer.member.key for offer in offers)])))
    has_all = all(len(aligned[base, other]) == len(other) for other in lists)
    return with_losers(Choice(names, Origin("rule" if has_all else "vote", unique(givers))), offers)


def _share(names: Names, others: Names, places: dict[int, int]) -> float:
    """Of the others, that these names include. Two scripts that cannot be aligned may still say the same."""
    is_translated = has_cjk(str(names[0])) != has_cjk(str(others[0]))
    return min(len(names) / len(others), 1) if is_translated else len(places) / len(others)


def _fullness(name: Name) -> int:
    return len(fold(name.given))


def _aligned(ours: Sequence[Name], theirs: Sequence[Name]) -> dict[int, int]:
    """Where each of our names stands among theirs. A name that fits two people is left out."""
    a, b = list(map(person, ours)), list(map(person, theirs))
    if all(map(may_be_same, a, b)):
        return {place: place for place in range(min(len(a), len(b)))}
    if len(a) * len(b) > _MOST_COMPARISONS:
        return {place: place for place, (x, y) in enumerate(zip(a, b, strict=False)) if may_be_same(x, y)}
    fits = [[place for place, other in enumerate(b) if may_be_same(one, other)] for one in a]
    claims = Counter(place for fit in fits for place in fit)
    return {place: fit[0] for place, fit in enumerate(fits) if len(fit) == 1 and claims[fit[0]] == 1}


def _completed(names: Names, others: Names, places: dict[int, int]) -> Names:
    taken = {name.orcid for name in names}
    return tuple(
        _fuller(name, others[places[place]], taken) if place in places else name for place, name in enumerate(names)
    )


def _fuller(name: Name, other: Name, taken: set[str]) -> Name:
    is_native, is_other_native = has_cjk(str(name)), has_cjk(str(other))
    spelling, romanised = name, name.other_names or other.other_names
    if is_native != is_other_native:
        spelling, latin = (name, other) if is_native else (other, name)
        romanised = spelling.other_names or (latin.inverted,)
    elif name.family and fold(name.family) == fold(other.family):
        spelling = replace(
            name,
            family=min(name.family, other.family, key=plainness),
            given=min(name.given, other.given, key=lambda given: (-len(fold(given)), plainness(given))),
            suffix=name.suffix or other.suffix,
        )
    return replace(
        spelling,
        other_names=romanised,
        orcid=name.orcid or (other.orcid if other.orcid not in taken else ""),
        affiliations=max(name.affiliations, other.affiliations, key=len),
    )
