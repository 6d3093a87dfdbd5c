"""Split persons: two who may be one. Candidates come by name, and are ranked by how alike their work is."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import islice
from math import log10

from rapidfuzz.distance import OSA

from sheaf.authority.commonness import given_share
from sheaf.authority.forms import Form, Spelling, families_of, form_of
from sheaf.authority.names import common_share
from sheaf.authority.pins import are_apart
from sheaf.authority.sketches import likeness
from sheaf.clean.romanised import is_east_asian, is_syllable
from sheaf.model.authority import Sketch

_CROWDED = 12  # persons; a key that more have makes no candidates
SHOWN = 5  # for each person
_LOWEST = 0.15
_COAUTHORS = 10  # the heaviest
_NEW_FAMILY = "the same given name"


def keys_filed(sketch: Sketch) -> set[str]:
    """Those under which a person is found."""
    families = {family for name in sketch.names for family in families_of(name)}
    return _keys(sketch, min(sketch.works + 2, _COAUTHORS)) | families


def keys_sought(sketch: Sketch) -> set[str]:
    return _keys(sketch, _COAUTHORS)


def _keys(sketch: Sketch, coauthors: int) -> set[str]:
    """A slip or a marriage leaves either the family name or the given name, and the coauthors."""
    forms = _forms(sketch)
    mains = [form.spellings[0] for form in forms if form.spellings]
    parts = {part for main in mains for part in (main.family, _first_name(main)) if len(part) > 1}
    parts.update(form.native[-2:] for form in forms if form.native and not form.spellings)
    keys = {f"{part}+{coauthor}" for part in parts for coauthor in islice(sketch.coauthors, coauthors)}
    return keys.union(*(form.blocks for form in forms), filter(None, [sketch.orcid]))


def _forms(sketch: Sketch) -> set[Form]:
    return set(map(form_of, sketch.names))


def _first_name(spelling: Spelling) -> str:
    return "".join(spelling.given[: 2 if is_east_asian(spelling.family) else 1])


def candidates(filed: Iterable[Collection[int]]) -> set[int]:
    """From the persons under each key that was sought."""
    return {id_ for ids in filed if len(ids) <= _CROWDED for id_ in ids}


def ranked(ours: Sketch, others: Mapping[int, Sketch]) -> list[tuple[int, float, tuple[str, ...]]]:
    """Those that are worth a look, the likeliest first, with a score and reasons."""
    found = [(id_, *judged) for id_, theirs in others.items() if (judged := _judge(ours, theirs))]
    return sorted(found, key=lambda one: (-one[1], one[0]))


def _judge(a: Sketch, b: Sketch) -> tuple[float, tuple[str, ...]] | None:
    if are_apart(a.sides, b.sides) or (a.orcid and b.orcid and a.orcid != b.orcid):
        return None
    if (alike := likeness(a, b)) < _LOWEST / 2 and not (a.orcid and b.orcid):
        return None
    weight, kinship = max(_kinship(form_of(x), form_of(y)) for x in a.names for y in b.names)
    if a.orcid and b.orcid:
        return round(0.5 + weight / 2, 3), ("one ORCID", kinship or "names that do not fit")
    if kinship == _NEW_FAMILY and a.years and b.years and min(a.years[1], b.years[1]) > max(a.years[0], b.years[0]):
        weight /= 2  # both names were in use for years
    if (score := weight * alike**0.5) < _LOWEST:
        return None
    return round(score, 3), (kinship, *_in_common(a, b))


def _kinship(a: Form, b: Form) -> tuple[float, str]:
    """How one name may have become the other, weighed by how unlikely that is to be chance."""
    if share := common_share(a, b):
        return _rarity(share), "the same name" if a == b else "names that fit"
    if not a.spellings or not b.spellings:
        is_renamed = len(a.native) > 3 and not a.spellings and not b.spellings and a.native[-2:] == b.native[-2:]
        return (0.4, _NEW_FAMILY) if is_renamed else (0, "")
    x, y, rarity = a.spellings[0], b.spellings[0], _rarity(min(a.share, b.share))
    if a.native and b.native:
        return (0.5 * rarity, "names that sound alike") if x == y else (0, "")
    if a.letters == b.letters:
        return rarity, "the name in another order"
    if _is_slip(x, y):
        is_pinyin = all(map(is_syllable, (*x.given, x.family, *y.given, y.family)))  # Wang is no slip for Yang
        return rarity * (0.3 if is_pinyin else 0.9), "a misspelling"
    ours, theirs = ({word for word in (one.family, *one.given) if len(word) > 1} for one in (x, y))
    if len(ours & theirs) > 1 and not is_east_asian(x.family):
        return 0.7 * rarity, "a part of the name left out"
    if _first_name(x) == _first_name(y) and len(_first_name(x)) > 1 and x.family != y.family:
        return 0.1 * -log10(given_share(x.family, x.given[:2])) * (0.5 if is_east_asian(x.family) else 1.5), _NEW_FAMILY
    return 0, ""


def _is_slip(a: Spelling, b: Spelling) -> bool:
    """Two sets of initials that differ are two persons'."""
    ours, theirs = ("".join((*one.given, " ", one.family)) for one in (a, b))
    is_spelt = a.given == b.given or min(len(_first_name(a)), len(_first_name(b))) > len(a.given)
    return is_spelt and OSA.distance(ours, theirs, score_cutoff=2) <= 1 + (len(ours) > 15)


def _rarity(share: float) -> float:
    """From 0.4 for W. Wang, who still counts if the work is much alike, to 1."""
    return min(max(-log10(share) / 7, 0.4), 1)


def _in_common(a: Sketch, b: Sketch) -> Iterator[str]:
    kinds = {"coauthor": (a.coauthors, b.coauthors), "title word": (a.words, b.words), "venue": (a.venues, b.venues)}
    for kind, (ours, theirs) in kinds.items():
        if count := len(ours.keys() & theirs.keys()):
            yield f"{count} {kind}{'s' * (count > 1)} in common"
