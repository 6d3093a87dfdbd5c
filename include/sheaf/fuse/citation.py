"""Date, volume, issue and pages, which are taken together so that they never cite a place that no source knows."""

from sheaf.fuse.rules import best, exact_date
from sheaf.fuse.strategies import Choice, Offer, Rule, choose, groups, offers_of, with_losers
from sheaf.match.places import Place, compare_places, has_slipped
from sheaf.model.work import Member, Origin, Strategy

FIELDS = ("date", "volume", "issue", "pages")


def fuse_citation(members: list[Member]) -> dict[str, Choice]:
    """The records that agree on the volume and issue speak. One that is not yet in an issue only fills their gaps."""
    places = {member.key: Place.of(member.record) for member in members}
    printed = [member for member in members if member.record.volume or member.record.issue]

    def fits(a: Member, b: Member) -> bool:
        found = compare_places(places[a.key], places[b.key])
        return found.volume >= 0 and found.issue >= 0

    def backing(member: Member) -> float:
        """A whole citation counts for more than a bare volume."""
        stated = ((other, field) for other in printed for field in FIELDS if getattr(other.record, field))
        return round(sum(other.weight(field) for other, field in stated if fits(member, other)), 6)

    party: list[Member] = []
    for member in sorted(printed, key=backing, reverse=True):
        if all(fits(member, other) for other in party):
            party.append(member)
    volumes = {places[member.key].volume for member in party}
    reserves = [member for member in members if member not in printed or places[member.key].volume in volumes]
    choices = {}
    for field in FIELDS:
        offers = offers_of(field, party) or _usable(field, offers_of(field, reserves), is_printed=bool(party))
        if offers:
            strategy: Strategy = "rule" if len(party) == len(printed) else "vote"
            choices[field] = _choice(field, offers, members, strategy)
    return choices


def _usable(field: str, offers: list[Offer], *, is_printed: bool) -> list[Offer]:
    """Before it is in an issue, a paper counts its pages from 1."""
    if field == "pages" and is_printed:
        return [offer for offer in offers if not offer.value.startswith("1-")]
    return offers


def _choice(field: str, offers: list[Offer], members: list[Member], outranked_by: Strategy) -> Choice:
    if field == "date":  # the year that comes with the pages outweighs one that comes with a bare volume
        offers = sorted(map(_by_completeness, offers), key=lambda offer: -offer.weight)
    choice = choose(offers, len(members), _RULES.get(field))
    choice = _with_continuations(choice, offers) if field == "pages" else choice
    everyone = offers_of(field, members)
    if len(groups(everyone)) == 1:
        return choose(everyone, len(members))
    origin = choice.origin
    strategy = outranked_by if origin.strategy in ("agreement", "complement") else origin.strategy
    choice = with_losers(Choice(choice.value, origin._replace(strategy=strategy)), everyone)
    lost = tuple(loss for loss in choice.origin.lost if set(loss.records).isdisjoint(origin.records))
    return Choice(choice.value, choice.origin._replace(lost=lost))


def _by_completeness(offer: Offer) -> Offer:
    return offer._replace(weight=offer.weight * sum(bool(getattr(offer.member.record, field)) for field in FIELDS))


def _continues(later: Offer, earlier: Offer) -> bool:
    ours, theirs = Place.of(later.member.record), Place.of(earlier.member.record)
    is_behind = ours.first_page > max(theirs.first_page, theirs.last_page) + 1 > 2
    return is_behind and bool(ours.issues & theirs.issues) and not ours.is_long and not ours.is_numbered


def _page_range(offers: list[Offer]) -> list[Offer]:
    """A range beats a first page, and one with its continuation beats the same without."""
    if any(Place.of(offer.member.record).is_numbered for offer in offers):  # `1-14` only counts its pages
        offers = best(offers, lambda offer: not offer.value.startswith("1-"))
    starts = [offer for offer in offers if not any(_continues(offer, other) for other in offers)]
    ranges = best(starts, lambda offer: (_is_legible(offer), "-" in offer.value))
    return [offer for offer in ranges if not any(other.value.startswith(offer.value + ",") for other in ranges)]


def _is_legible(offer: Offer) -> bool:
    return bool(Place.of(offer.member.record).starts)


def _with_continuations(choice: Choice, offers: list[Offer]) -> Choice:
    """Pages 103-105 and page 107 of one issue are 103-105,107."""
    main = next(offer for offer in offers if offer.member.key == choice.origin.records[0])
    rest = [offer for offer in offers if _continues(offer, main) and offer.value not in main.value.split(",")]
    if not rest:
        return choice
    pages = sorted({offer.value for offer in rest}, key=lambda text: (len(text), text))
    givers = (*choice.origin.records, *(offer.member.key for offer in rest))
    return Choice(",".join([choice.value, *pages]), Origin("union", givers))


def _true_volume(offers: list[Offer]) -> list[Offer]:
    places = [Place.of(offer.member.record) for offer in offers]
    return [
        offer
        for offer, place in zip(offers, places, strict=True)
        if not any(has_slipped(place, other) for other in places)
    ]


def _double_issue(offers: list[Offer]) -> list[Offer]:
    return best(offers, lambda offer: "-" in offer.value)


_RULES: dict[str, Rule] = {"date": exact_date, "volume": _true_volume, "issue": _double_issue, "pages": _page_range}
