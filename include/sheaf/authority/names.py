"""Whether two names can be one person's, and how much that says."""

import re

from rapidfuzz import fuzz

from sheaf.authority.commonness import is_listed
from sheaf.authority.forms import Form, Spelling
from sheaf.clean import wordlists
from sheaf.clean.romanised import is_east_asian, is_syllable
from sheaf.clean.text import fold, has_cjk
from sheaf.model.record import Name

# Korean sounds that are romanised in several ways: Gyeong-su is Kyung-Soo.
_SOUNDS = {"you": "yu", "eo": "u", "oo": "u", "woo": "u", "ee": "i", "yi": "i"}
_SOUNDS |= {"k": "g", "p": "b", "t": "d", "sh": "s", "r": "l"}
_SOUND = re.compile("|".join(sorted(_SOUNDS, key=len, reverse=True)))


@wordlists.derived(500_000)
def common_share(a: Form, b: Form) -> float:
    """The share of authors whose names have all that these two have in common; 0 if they cannot be one person's."""
    if a.suffix and b.suffix and a.suffix != b.suffix:
        return 0
    if a == b or (a.native and b.native):
        return min(a.share, b.share) if a.native == b.native else 0
    # One of the two must be read as it is written, or García López would be García Pérez.
    pairs = [(x, y) for x in a.spellings for y in b.spellings if x == a.spellings[0] or y == b.spellings[0]]
    found = [_shared(x, y, a.is_korean or b.is_korean) for x, y in pairs if x.family == y.family]
    return min(filter(None, found), default=0)


def _shared(a: Spelling, b: Spelling, is_korean: bool) -> float:
    ours, theirs = "".join(a.given), "".join(b.given)
    if ours == theirs or (is_korean and len(ours) > 2 and _by_sound(ours) == _by_sound(theirs)):  # Ji-Woo and Jiwoo
        return max(a.share, b.share)
    few, many = sorted((a.given, b.given), key=len)
    common = _common_words(few, many, is_east_asian(a.family))
    return Spelling(a.family, common).share if common else 0


def _by_sound(given: str) -> str:
    return _SOUND.sub(lambda found: _SOUNDS[found[0]], given)


def _common_words(few: tuple[str, ...], many: tuple[str, ...], is_syllabic: bool) -> tuple[str, ...]:
    """The shorter of each pair of words that fit. Middle names may be left out, but not half of Wei-Ming."""
    if not few or not _fit(few[0], many[0]):
        return ()
    if is_syllabic and len(few) == 1 < len(many) and min(map(len, (few[0], many[1]))) > 1 and not _is_western(many):
        return ()
    common, rest = [min(few[0], many[0], key=len)], iter(many[1:])
    for word in few[1:]:
        if (twin := next((other for other in rest if _fit(word, other)), None)) is None:
            return ()
        common.append(min(word, twin, key=len))
    return tuple(common)


def _is_western(given: tuple[str, ...]) -> bool:
    return any(is_listed("given", word) or len(word) > 6 for word in given[:2])


def _fit(a: str, b: str) -> bool:
    short, long = sorted((a, b), key=len)
    return a == b or (long.startswith(short) and (len(short) == 1 or _is_short_form(short, long)))


def _is_short_form(short: str, long: str) -> bool:
    """Ben and Dan are Chinese syllables too."""
    is_usual = short in wordlists.words("short_names", "sheaf.authority") and len(long) - len(short) > 1
    return is_usual and (is_listed("given", long) or not is_syllable(short))


def are_at_odds(a: Form, b: Form) -> bool:
    """Names in different blocks are not, since one person may have both 田中太郎 and Tanaka, or a former name."""
    return not common_share(a, b) and not set(a.blocks).isdisjoint(b.blocks)


def is_corrected(old: Name, new: Name) -> bool:
    """Whether one may be a slip for the other, where both stand in the same place of one record."""
    return fuzz.ratio(fold(str(old)), fold(str(new))) >= (50 if has_cjk(str(old)) else 80)
