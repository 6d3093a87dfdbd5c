"""Whether two names are those of one journal, meeting, publisher or university."""

import re
from collections.abc import Sequence
from functools import lru_cache

from rapidfuzz import fuzz
from rapidfuzz.distance import LCSseq

from sheaf.clean.text import has_cjk, narrow, words
from sheaf.match.pinyin import romanise

SAME, AKIN, DIFFERENT = 1.0, 0.5, -1.0

FILLERS = frozenset(words("a an and at de der des du et for fur in la le of on the und y acm ieee"))
FILLERS |= frozenset(words("suppl supplement supplements co gmbh inc ltd press publishers publishing verl verlag"))
_OF_ANY_MEETING = frozenset(words("annual conf conference congress int international meeting proc proceedings"))
# What follows these is a subtitle, a place, a parallel title or the meeting that filled a supplement.
_SUBTITLE = re.compile(r" ?[:(\[=/;—]| - |\.? Conference:")
_KINDS = {
    "report": re.compile(r"\b(?:tech(?:nical)?\.? ?rep|tr\b|working paper|thesis|dissertation)", re.IGNORECASE),
    "meeting": re.compile(
        r"\b(?:conf|proc\b|proceedings|workshop|symp|congress|meeting|tagung)|会议|年会|论文集|研讨会|大会|予稿|학술대회",
        re.IGNORECASE,
    ),
    "journal": re.compile(r"\b(?:journal|j|trans|transactions|zeitschrift|revue|revista)\b|学报|杂志|雑誌", re.I),
}


@lru_cache(maxsize=100_000)
def kind_of(name: str) -> str:
    """`report`, `meeting` or `journal`, if the name says so."""
    own = name.partition(" Conference:")[0]
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(own)), "")


@lru_cache(maxsize=100_000)
def years_in(name: str) -> frozenset[str]:
    """The years that the name of a meeting gives."""
    return frozenset(re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", name))


@lru_cache(maxsize=100_000)
def compare_venues(ours: tuple[str, ...], theirs: tuple[str, ...]) -> float:
    """The best likeness of any two of their names, or 0 if nothing can be said."""
    found = [alike for a in ours for b in theirs if (alike := _likeness(a, b))]
    return max(found, default=0)


def _likeness(a: str, b: str) -> float:
    if has_cjk(a) != has_cjk(b):  # a translated name says nothing, but a romanised one does
        pairs = ((romanise("".join(x)), romanise("".join(y))) for x in _forms(a) for y in _forms(b))
        return SAME if any(fuzz.ratio(x, y, score_cutoff=90) for x, y in pairs) else 0
    if not _forms(a) or not _forms(b):
        return 0
    if has_cjk(a):
        return _cjk_likeness(_forms(a), _forms(b))
    best = max(_latin_likeness(*sorted((x, y), key=_size)) for x in _forms(a) for y in _forms(b))
    return 0 if best == DIFFERENT and _is_opaque(a, b) else best


def _is_opaque(a: str, b: str) -> bool:
    """A meeting's acronym need not come from its name, and reports are cited by any mix of series and institute."""
    kinds = {kind_of(a), kind_of(b)}
    return kinds == {"report"} or (kinds == {"meeting"} and _is_acronym(a) != _is_acronym(b))


@lru_cache(maxsize=100_000)
def _is_acronym(name: str) -> bool:
    own = [word for word in re.findall(r"[A-Za-z]+", name) if word.lower() not in FILLERS | _OF_ANY_MEETING]
    return len(own) == 1 and own[0].isupper()


@lru_cache(maxsize=100_000)
def _forms(name: str) -> list[tuple[str, ...]]:
    """Its words, and then those before any subtitle."""
    texts = dict.fromkeys((name, _SUBTITLE.split(narrow(name), maxsplit=1)[0]))
    forms = (tuple(word for word in words(text) if word not in FILLERS and not word[0].isdigit()) for text in texts)
    return list(filter(None, forms))


def _size(parts: Sequence[str]) -> tuple[int, Sequence[str]]:
    return sum(map(len, parts)), parts


def _cjk_likeness(ours: list[tuple[str, ...]], theirs: list[tuple[str, ...]]) -> float:
    """学报(社科版) is 学报:哲学社会科学版, and either is 学报. 北京大学 is not 北京师范大学."""
    short, long = sorted(("".join(ours[0]), "".join(theirs[0])), key=len)
    if ours[-1] == theirs[-1]:
        return SAME if LCSseq.similarity(short, long) >= len(short) - 1 else AKIN
    if long.startswith(short):
        return SAME if long.endswith("版") else AKIN
    return AKIN if short in long or fuzz.ratio(short, long, score_cutoff=90) else DIFFERENT


def _latin_likeness(short: tuple[str, ...], long: tuple[str, ...]) -> float:
    if "".join(short) == "".join(long) or (len(short) == len(long) and all(map(_abbreviates, short, long))):
        return SAME
    initials = "".join(word[0] for word in long)
    if "".join(short) == initials and len(initials) > 2:
        return SAME
    own = [part for part in short if part not in _OF_ANY_MEETING] or list(short)
    found = sum((len(part) > 2 and part in initials) or any(_abbreviates(part, word) for word in long) for part in own)
    return AKIN if found >= 0.8 * len(own) else DIFFERENT


@lru_cache(maxsize=100_000)
def _abbreviates(a: str, b: str) -> bool:
    """`Chem` for Chemistry, `Natl` for National, or a slip of the pen."""
    short, long = sorted((a, b), key=len)
    if long.startswith(short) or fuzz.ratio(short, long, score_cutoff=85):
        return True
    return 2 < len(short) < 5 and short[0] == long[0] and LCSseq.similarity(short, long) == len(short)
