"""Whether two names can be those of one person, and how far two lists of names agree."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct
from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from sheaf.clean import wordlists
from sheaf.clean.names import is_initials, parse_name
from sheaf.clean.romanised import is_east_asian, is_korean_family, readings
from sheaf.clean.text import fold, has_cjk, words
from sheaf.match.pinyin import reading
from sheaf.model.record import Name

_GROUP = re.compile(r"\b(?:group|study|trial|committee|consortium|collaborat\w+|investigators|society|team)\b", re.I)
_NOBODY = {"anonymous", "anon", "unknown", "noauthor", "noauthorslisted", "佚名", "etal"}


class Spelling(Struct, frozen=True, order=True, gc=False):
    surname: str  # its longest word; for a group, all of its name
    given: str  # empty if there are initials only
    initials: str
    whole: str


class Person(Struct, frozen=True, order=True, cache_hash=True, gc=False):
    native: str  # a CJK name, folded. Many share one romanisation, so two of these are compared as they are.
    spellings: tuple[Spelling, ...]  # in Latin letters
    is_group: bool
    key: str  # the same for most spellings of a name, in either script
    signature: str  # the key, with an initial where that alone would bring every Wang together

    @classmethod
    def of(cls, native: str, spellings: tuple[Spelling, ...], is_group: bool) -> "Person":
        key, initial = (spellings[0].surname, spellings[0].initials[:1]) if spellings else (native, "")
        return cls(native, spellings, is_group, key, key + initial if _is_chinese(key) else key)


@wordlists.derived(50_000)
def _is_chinese(surname: str) -> bool:
    """Not one that may be Korean, since a name in Hangul gives no initial."""
    return is_east_asian(surname) and not is_korean_family(surname)


class Overlap(NamedTuple):
    common: float
    fewer: int
    more: int
    same_first: bool


@wordlists.derived(10_000)
def person(name: Name) -> Person:
    if not name.other_names and not has_cjk(text := str(name)):  # most names
        return Person.of("", (_spelling(name),), bool(name.literal or _GROUP.search(text)))
    forms = [name, *filter(None, map(parse_name, name.other_names))]
    native = next((form for form in forms if has_cjk(str(form))), None)
    spellings = [_spelling(form) for form in forms if not has_cjk(str(form))]
    if native and native.family:
        spellings = [*_romanised(native), *spellings]
    is_group = bool(name.literal or _GROUP.search(str(name)))
    return Person.of(fold(str(native)) if native else "", tuple(spellings), is_group)


@wordlists.derived(100_000)
def somebody(name: Name) -> Person | None:
    """None for `Anonymous`, and for a lone initial, which is what a faulty split leaves over."""
    whole = fold(text := str(name))
    is_initial = len(whole) < 3 and not has_cjk(whole) and is_initials(text.replace(",", ""))
    return None if whole in _NOBODY or is_initial else person(name)


def _spelling(name: Name) -> Spelling:
    if name.literal:
        return Spelling(fold(name.literal), "", "", fold(name.literal))
    family, given = words(name.family), words(name.given)
    surname, whole = max(reversed(family), key=len, default=""), "".join(family + given)
    if is_initials(name.given):
        return Spelling(surname, "", "".join(given), whole)
    first = formal_name(given[0]) if given else ""
    return Spelling(surname, first, "".join(word[0] for word in given) + first[:1], whole)


def formal_name(given: str) -> str:
    """William for Bill."""
    return _full_names().get(given, given)


@wordlists.derived()
def _full_names() -> dict[str, str]:
    return wordlists.synonyms("sheaf.match", "nicknames")


def _romanised(name: Name) -> list[Spelling]:
    """In pinyin. Of a name in Hangul only the family name can be told."""
    family, given = ("".join(map(reading, fold(part))) for part in (name.family, name.given))
    initials = "".join(reading(character)[0] for character in fold(name.given))
    if not given.isascii():
        given = initials = ""
    known = readings(name.family)
    surnames = [family] if family.isascii() and (family in known or not known) else []
    return [Spelling(one, given, initials, one + given) for one in dict.fromkeys([*surnames, *known])]


def may_be_same(a: Person, b: Person) -> bool:
    if a.native and b.native:
        return a.native == b.native
    return any(_alike(x, y) for x in a.spellings for y in b.spellings)


def _alike(a: Spelling, b: Spelling) -> bool:
    if a.whole == b.whole:
        return True
    if a.surname == b.surname or _is_misspelt(a.surname, b.surname):
        return _given_names_fit(a, b)
    return _is_garbled(a, b) or _is_garbled(b, a)


def _is_misspelt(a: str, b: str) -> bool:
    """Short names are left alone: Zhang is not Zheng."""
    return max(len(a), len(b)) > 5 and OSA.distance(a, b, score_cutoff=2) <= (1 if min(len(a), len(b)) < 9 else 2)


def _given_names_fit(a: Spelling, b: Spelling) -> bool:
    if len(a.given) > 1 and len(b.given) > 1:
        short, long = sorted((a.given, b.given), key=len)
        # Nick is Nicholas and Jochen is Joachen, but Jing is not Jun.
        return long.startswith(short[:-1] if len(short) > 3 else short) or fuzz.ratio(short, long) > 85
    return not a.initials or not b.initials or not set(a.initials).isdisjoint(b.initials)


def _is_garbled(a: Spelling, b: Spelling) -> bool:
    """Providers swap the parts of a name, run them together, and split compound surnames elsewhere."""
    swapped = a.surname == b.given and (b.surname == a.given or b.surname[:1] in a.initials)
    return bool(a.surname) and (swapped or (len(a.surname) > 4 and a.surname in b.whole))


@lru_cache(4096)
def overlap(ours: tuple[Person, ...], theirs: tuple[Person, ...]) -> Overlap | None:
    """None where nothing can be said: one list is empty, or names only a group, or is in a script we cannot read."""
    if not ours or not theirs:
        return None
    if ours == theirs:
        return Overlap(len(ours), len(ours), len(ours), True)
    fewer, more = sorted((ours, theirs), key=lambda people: (len(people), people))
    left, strangers = list(more), []
    for one in fewer:
        if twin := next((other for other in left if one == other or may_be_same(one, other)), None):
            left.remove(twin)
        else:
            strangers.append(one)
    # A namesake counts half: people go by their middle name, or by a Western one.
    namesakes = set.intersection(*({one.key for one in side if not one.native} for side in (strangers, left)))
    common = len(fewer) - len(strangers) + len(namesakes) / 2
    is_unlike = _is_only_groups(ours) != _is_only_groups(theirs) or bool(ours[0].native) != bool(theirs[0].native)
    if is_unlike and not common:
        return None
    return Overlap(common, len(fewer), len(more), may_be_same(ours[0], theirs[0]))


def _is_only_groups(people: Sequence[Person]) -> bool:
    return all(one.is_group for one in people)
