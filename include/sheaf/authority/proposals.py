"""Venues that may be one, for an operator to decide."""

from sheaf.authority.namings import name_key
from sheaf.match.venues import SAME, compare_venues
from sheaf.model.authority import Naming

_FEWEST, _LEAST_SHARE = 2, 0.1  # of articles in common
_BY_NAME = {"the same name": 0.4, "one name may be short for the other": 0.25, "": 0}


def kinship(a: Naming, b: Naming) -> str:
    """Of two that begin their words alike. Two with ISSNs of their own need the very same name."""
    if name_key(a.name) == name_key(b.name):
        return "the same name"
    is_alike = not (a.issn and b.issn) and compare_venues((a.name,), (b.name,)) == SAME
    return "one name may be short for the other" if is_alike else ""


def judge(in_common: int, smaller: int, kin: str) -> tuple[float, tuple[str, ...]] | None:
    """A score and its reasons, from the articles that two have in common and those that the smaller has in all."""
    share = min(in_common / max(smaller, 1), 1)
    if not kin and (in_common < _FEWEST or share < _LEAST_SHARE):
        return None
    doubt = (1 - share * in_common / (in_common + 1)) * (1 - _BY_NAME[kin])
    overlap = f"{in_common:,} in common, {share:.0%} of the articles of the smaller" if in_common else ""
    return round(1 - doubt, 3), tuple(filter(None, (overlap, kin)))
