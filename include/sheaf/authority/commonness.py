"""How many authors bear a name. The figures are fixed, so that a name's persons depend on that name alone."""

from collections.abc import Sequence

from sheaf.clean import wordlists
from sheaf.clean.romanised import is_east_asian, is_syllable

_MILLION = 1e6
_INITIAL = 0.07
_RARE_GIVEN, _RARE_SYLLABLE = 3e-4, 2e-3
_ABROAD = 0.1  # a Western given name before a Chinese family name


def family_share(family: str) -> float:
    """Among all authors."""
    unlisted = 100 if is_east_asian(family) else 30 if len(family) < 5 else 10 if len(family) < 8 else 3
    return _shares("family").get(family, unlisted / _MILLION)


def given_share(family: str, given: Sequence[str]) -> float:
    """Among the bearers of that family name."""
    share = 1.0
    for place, word in enumerate(given[:3]):
        # Middle names are often left out, so their having one in common says less than its rarity would.
        share *= _word_share(family, word, len(given)) if place == 0 else max(_word_share(family, word, 2), 0.01)
    return share


def _word_share(family: str, word: str, words: int) -> float:
    if len(word) == 1:
        return _INITIAL
    if not is_east_asian(family):
        return _shares("given").get(word, _RARE_GIVEN)
    if word in _shares("syllable") or is_syllable(word):
        return _shares("syllable").get(word, _RARE_SYLLABLE) * (0.5 if words == 1 else 1)
    return max(_shares("given").get(word, 0) * _ABROAD, _RARE_GIVEN)


def is_listed(kind: str, word: str) -> bool:
    return word in _shares(kind)


@wordlists.derived()
def _shares(kind: str) -> dict[str, float]:
    lines = (line.partition(":") for line in wordlists.lines("sheaf.authority", f"{kind}_shares"))
    return {name: int(number) / _MILLION for number, _, names in lines if number.isdecimal() for name in names.split()}
