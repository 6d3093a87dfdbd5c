"""Mixed persons: the papers that do not fit the rest. Each is taken out and compared with what is left."""

from collections.abc import Iterator
from math import log10, sqrt
from statistics import median

from sheaf.authority.oeuvre import Claim
from sheaf.authority.sketches import SHARES, Traits, square

_FEWEST = 5  # works
_LOW = 0.25  # of the median fit
_NOTHING = ("no coauthor in common with the rest", "no title word in common", "no other work in its venue")


def fits(each: list[Traits], whole: Traits) -> list[tuple[float, ...]]:
    """For each paper, its cosines with all the others together."""
    squares = list(map(square, whole))
    return [tuple(map(_cosine_without, traits, whole, squares)) for traits in each]


def _cosine_without(part: dict[str, int], whole: dict[str, int], whole_square: float) -> float:
    own, dot = square(part), sum([weight * whole[token] for token, weight in part.items()])
    return (dot - own) / sqrt(own * (whole_square - 2 * dot + own)) if dot > own else 0


def overall(cosines: tuple[float, ...]) -> float:
    return sum(share * cosine for share, cosine in zip(SHARES, cosines, strict=True))


def misfits(claim: Claim, each: list[Traits], whole: Traits) -> Iterator[tuple[int, float, tuple[str, ...]]]:
    """Works, with a score and reasons. Anybody may stray from their subject, so a common name raises the score."""
    if len(each) < _FEWEST:
        return
    found = fits(each, whole)
    usual = median(map(overall, found))
    ranked = sorted(zip(claim.mentions, found, strict=True), key=lambda pair: (overall(pair[1]), pair[0].byline.rank))
    for mention, cosines in ranked[: max(len(ranked) // 10, 1)]:
        commonness = min(log10(mention.form.share) / 4 + 2, 1)
        if overall(cosines) < _LOW * usual and commonness > 0 and not (mention.pin or mention.orcid):
            reasons = [reason for reason, cosine in zip(_NOTHING, cosines, strict=True) if not cosine]
            fit = f"fits {overall(cosines):.2f}, where {usual:.2f} is usual"
            yield mention.work, round((1 - overall(cosines) / usual) * sqrt(commonness), 3), (fit, *reasons)
