"""How alike two titles are."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct
from rapidfuzz import fuzz
from rapidfuzz.distance import OSA, Prefix

from sheaf.clean import wordlists
from sheaf.clean.text import fold, has_cjk, words
from sheaf.match.marks import NUMERALS, ORDINALS
from sheaf.match.pinyin import romanise

PUBLISHED_THRESHOLD = 0.85

_SMALL = frozenset(words("a an and are as at by for from in into is its of on or s the to with st nd rd th"))
_SMALL |= frozenset(words("das de del der des die du el en et la le les und von")) | frozenset("的与和及之の")
_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "κ": "kappa", "μ": "mu", "ω": "omega"}
_SPELLINGS = NUMERALS | ORDINALS | _GREEK | {"vs": "versus"}
_PARTS = re.compile(rf"\d+|[{''.join(_GREEK)}](?![α-ω])|\D+?(?=\d|[{''.join(_GREEK)}](?![α-ω])|$)")
_ENDINGS = frozenset(["", *words("s e es ed y ies ly al ic ical atic ing ion ions ation ational ive")])
_NEGATIONS = frozenset(words("no not non without 不 无 非"))
_MOST_WORDS = 120  # a longer one is an abstract in the wrong field
# A letter or two apart, and opposite in meaning.
_CONTRARY = re.compile(r"hyp(?:er|o)|int(?:er|ra)|m[ai]cro|end?o|ex[ot]|a[bd]|pr[eo]|su[bp]")


class Title(Struct, frozen=True, order=True, cache_hash=True, gc=False):
    words: tuple[str, ...]
    folded: str
    cjk: bool
    is_translation: bool

    @classmethod
    def of(cls, text: str, *, is_translation: bool = False) -> "Title":
        parts = words(text)[:_MOST_WORDS]
        if not (text.isascii() and "".join(parts).isalpha()):
            parts = [part for word in parts for part in _parts(word)]
        spelt = tuple(map(_SPELLINGS.get, parts, parts))
        return cls(spelt, "".join(spelt), has_cjk(text), is_translation)

    @property
    def latin(self) -> str:
        return romanise(self.folded) if self.cjk else self.folded

    @property
    def weight(self) -> float:
        return _weight(self.words)


class Likeness(NamedTuple):
    """Of the closest of two records' titles. Lengths are in words, of which a CJK one has two characters."""

    ours: str  # folded, in one script
    theirs: str
    ratio: float  # words in common over the words of the shorter title (Li, Hu, Li and Xiao, 2022)
    shared: float  # distinctive words that both have
    swapped: float  # words that each has and the other lacks: "in men", "in women"
    added: float  # words that only one has beyond those, as with a subtitle
    other_numbers: bool

    @property
    def is_same(self) -> bool:
        return not self.swapped and not self.added


@wordlists.derived(4096)  # the copies of a publication have few spellings among them
def compare_titles(ours: tuple[Title, ...], theirs: tuple[Title, ...]) -> Likeness | None:
    """None where nothing can be said: a title is missing, or they are in different languages."""
    found = [alike for a in ours for b in theirs if (alike := _likeness(*sorted((a, b))))]
    return min(found, key=lambda alike: (alike.swapped, alike.added, -alike.shared, alike), default=None)


def _likeness(a: Title, b: Title) -> Likeness | None:
    if a.folded == b.folded:
        return Likeness(a.folded, b.folded, 1, max(a.weight, b.weight), 0, 0, False)
    if a.cjk != b.cjk:
        is_romanised = fuzz.ratio(a.latin, b.latin, score_cutoff=92)
        return Likeness(a.latin, b.latin, 1, (a if a.cjk else b).weight, 0, 0, False) if is_romanised else None
    only_a, only_b = _own_words(a, b), _own_words(b, a)
    fewer, more = sorted((_length(only_a), _length(only_b)))
    ratio = (Counter(a.words) & Counter(b.words)).total() / min(len(a.words), len(b.words))
    if fewer and (a.is_translation or b.is_translation):
        return None
    shared = min(_weight(word for word in title.words if word not in own) for title, own in ((a, only_a), (b, only_b)))
    if shared and _generic()[0] >= only_a | only_b:  # "(panel session)" and "(Panel Abstract)"
        fewer = 0
    elif {"1"} in (only_a, only_b) and not any(word.isdecimal() for word in (only_a | only_b) - {"1"}):
        fewer = 0  # the mark of a footnote
    if not _NEGATIONS.isdisjoint(only_a | only_b) and more <= 1:
        fewer = more
    other_numbers = all(any(map(str.isdecimal, own)) for own in (only_a, only_b))
    return Likeness(a.folded, b.folded, ratio, shared, fewer, more - fewer, other_numbers)


def _parts(word: str) -> Sequence[str]:
    """`SGLT2` is `SGLT-2`, and `TNFα` is `TNF alpha`."""
    return (word,) if word.isalpha() and (word.isascii() or len(word) == 1) else _PARTS.findall(word)


def _own_words(title: Title, other: Title) -> set[str]:
    """Those that the other title has in no spelling."""
    ours, theirs = set(title.words) - set(other.words), set(other.words) - set(title.words)
    has_letter = any(len(word) == 1 and word.isascii() and word.isalpha() and word != "s" for word in theirs)
    small = _SMALL - {"a"} if has_letter else _SMALL  # hepatitis A, hepatitis E
    left = ours - small
    latin = {word for word in left if word.isascii()}
    return left - _recut(latin, theirs, title, other) - _slipped(latin, theirs)


def _recut(ours: set[str], theirs: set[str], title: Title, other: Title) -> set[str]:
    """`post-stroke` and `poststroke`, but not `stable` and `unstable`: the pieces must make up the whole."""
    wholes = [word for word in ours if word in other.folded and word in _runs(other)]
    joined = [word for word in theirs if word in title.folded and word in _runs(title)]
    found = {word for word in wholes for part in theirs if part in word and _may_be_cut(word, part)}
    return found | {word for whole in joined for word in ours if word in whole and _may_be_cut(word, whole)}


def _runs(title: Title) -> Iterator[str]:
    return ("".join(title.words[start : start + size]) for start in range(len(title.words)) for size in (2, 3))


def _may_be_cut(ours: str, theirs: str) -> bool:
    """A number is cut only into numbers: 1,000 and 1000."""
    return theirs.isdecimal() or not ours.isdecimal()


def _slipped(ours: set[str], theirs: set[str]) -> set[str]:
    clues = frozenset().union(*map(_clues, theirs))
    near = [word for word in ours if not clues.isdisjoint(_clues(word))]  # seldom any, which spares the pairs
    return {a for a in near for b in theirs if not _clues(a).isdisjoint(_clues(b)) and _is_slip(a, b)}


def _is_slip(a: str, b: str) -> bool:
    """One letter wrong, or another ending. Two letters can turn Austria into Australia."""
    if min(len(a), len(b)) < 4:
        return a + "s" == b or b + "s" == a
    is_misspelt = min(len(a), len(b)) > 4 and (_is_one_off(a, b) or _is_one_off(_plain(a), _plain(b)))
    if not (is_misspelt or _share_a_stem(a, b)):
        return False
    ours, theirs = _CONTRARY.match(a), _CONTRARY.match(b)
    return not (ours and theirs and ours[0] != theirs[0])


def _is_one_off(a: str, b: str) -> bool:
    return OSA.distance(a, b, score_cutoff=1) <= 1


def _share_a_stem(a: str, b: str) -> bool:
    stem = Prefix.similarity(a, b)
    return stem >= 4 and any(cut >= 4 and {a[cut:], b[cut:]} <= _ENDINGS for cut in (stem, stem - 1))


@lru_cache(20_000)
def _clues(word: str) -> frozenset[str]:
    """A slip leaves one of these as it is, so most words need no closer look. A number admits of none."""
    plain = _plain(word)
    return frozenset(() if word.isdecimal() else (word.rstrip("s")[:4], f"{plain[:2]}-", f"-{plain[-2:]}"))


@lru_cache(20_000)
def _plain(word: str) -> str:
    """In American spelling, and as a scanner may misread it."""
    return word.replace("ae", "e").replace("oe", "e").replace("our", "or").replace("z", "s").replace("rn", "m")


def _length(parts: Iterable[str]) -> float:
    return sum(0.5 if has_cjk(word) else 1 for word in parts)


def _weight(parts: Iterable[str]) -> float:
    """The words that make a title unlikely to recur."""
    generic, phrases = _generic()
    kept = [word for word in parts if word not in _SMALL and word not in generic]
    if all(map(str.isascii, kept)):
        return 0 if all(map(str.isdecimal, kept)) else len(kept)
    return max(_length(kept) - sum(len(found) for found in phrases.findall("".join(kept))) / 2, 0)


@wordlists.derived()
def _generic() -> tuple[frozenset[str], re.Pattern[str]]:
    listed = {fold(word) for line in wordlists.lines("sheaf.match", "generic_words") for word in line.split()}
    phrases = sorted(filter(has_cjk, listed), key=lambda phrase: (-len(phrase), phrase))
    return frozenset(listed), re.compile("|".join(phrases))
