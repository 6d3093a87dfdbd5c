"""Chinese, Korean and Japanese names in Latin letters: which word is the family name, and whose name it is."""

import re

from sheaf.clean import wordlists
from sheaf.clean.text import fold, words

_PINYIN = (
    r"(?:[jqx](?:iang|iong|iao|ian|ing|uan|ia|ie|in|iu|ue|un|i|u)"
    r"|(?:[zcs]h|[gkh])(?:uang|uai|ua)"
    r"|(?:[zcs]h?|[dtnlgkhr])(?:ang|eng|ong|uan|ai|an|ao|en|ou|ui|un|uo|a|e|u)|(?:[zcs]h?|r)i"
    r"|[bpmdtnl](?:iang|iao|ian|ing|ie|in|iu|i)|[bpmfw](?:ang|eng|ai|an|ao|ei|en|a|o|u)|[nl]ei|[nl]v"
    r"|y(?:ang|ing|ong|uan|an|ao|in|ou|ue|un|a|e|i|u)|ai|an|ao|en|er)"
)
_KOREAN = r"(?:ch|sh|[bdghjkmnsty]|w)?[yw]?(?:eo|eu|ae|oo|ee|ou|ui|[aeiou])(?:ng|[hklmn])?"
_SYLLABLE = re.compile(_PINYIN)
_TWO_SYLLABLES = re.compile(rf"{_PINYIN}[-'’ ]?{_PINYIN}")
# The second begins with a consonant, or it would be written with an apostrophe: Jinan is Ji-nan.
_PARTED = re.compile(rf"({_PINYIN})((?![aeiou]){_PINYIN})")
_KOREAN_GIVEN = re.compile(rf"{_KOREAN}[- ]{_KOREAN}|(?=.*(?:eo|eu|ae|oo|hy|hee|young)){_KOREAN}{_KOREAN}")
_PLAIN = re.compile(r"([A-Z][a-z]+) ([A-Z][a-z]+(?:[-'’ ][A-Za-z][a-z]+)?)")
_PLAIN_REVERSED = re.compile(r"([^,]+) ([A-Z][a-z]+)")
_VIETNAMESE = re.compile(r"(?:Nguy[eễ]n|Tr[aầ]n|L[eê]|Ph[aạ]m|Ho[aà]ng|Hu[yỳ]nh|V[uũ]) (?:V[aă]n|Th[iị]) [^,]+$")
_ALSO_JAPANESE = {"ai", "mai", "mei", "ren", "shu", "yu"}  # Ai Sano is not 艾
_IN_OTHER_SYSTEMS = frozenset(
    words("chan cheung chiang chiu chou chow ho hsieh hsu hung kuo lam lau leung ng tsai tseng wong yeh")
)

SURE = 2


def is_syllable(word: str) -> bool:
    return _SYLLABLE.fullmatch(word.lower()) is not None


def syllables(word: str) -> tuple[str, ...]:
    """`xiaoming` as xiao and ming. Any other word stays whole."""
    found = None if is_syllable(word) else _PARTED.fullmatch(word)
    return found.groups() if found else (word,)


@wordlists.derived(50_000)
def is_east_asian(family: str) -> bool:
    """Whether a family name in lower case is a Chinese or Korean one, which goes with given names made of syllables."""
    natives = _readings().get(family, ())
    return family in _IN_OTHER_SYSTEMS or (
        family not in ("mori", "hayashi") and any(map(_is_chinese_or_korean, natives))
    )


def is_korean_family(family: str) -> bool:
    return any("가" <= name <= "힣" for name in _readings().get(family, ()))


def _is_chinese_or_korean(family: str) -> bool:
    return len(family) == 1 or family in wordlists.words("surnames")


@wordlists.derived(50_000)
def leaning(name: str) -> int | None:
    """How far a name such as `Wang Wei` seems to begin with its family name, from -SURE to SURE.

    None where the question does not arise, as for `Anna Müller` and `Wang, Wei`.
    """
    if _VIETNAMESE.match(name):
        return SURE
    if _readings().keys().isdisjoint(name.lower().split()):
        return None
    if (found := _PLAIN.fullmatch(name)) and _is_full_given(found[2].lower(), found[1].lower()):
        return SURE
    if (last := _PLAIN_REVERSED.fullmatch(name)) and _is_full_given(last[1].lower(), last[2].lower()):
        return -SURE
    pair = name.lower().split()
    if not found or len(pair) != 2 or not all(is_syllable(word) or word in _readings() for word in pair):
        return None
    first, second = ((word in _readings()) + (word in wordlists.words("leading_surnames")) for word in pair)
    return (first > second) - (first < second)


def _is_full_given(given: str, family: str) -> bool:
    """A given name of two syllables cannot be taken for a family name. In `Wei Ming Chen` the last word can."""
    if family not in _readings() or given in _readings() or is_syllable(given):
        return False
    if " " in given and (family not in wordlists.words("leading_surnames") or _is_leading(given.split()[-1])):
        return False
    if family in _ALSO_JAPANESE and re.fullmatch(r"(?:[bdghkl-nrstwyz][aeiou]){2}", given):
        return False
    return bool(_TWO_SYLLABLES.fullmatch(given) or (is_korean_family(family) and _KOREAN_GIVEN.fullmatch(given)))


def _is_leading(word: str) -> bool:
    return word in wordlists.words("leading_surnames") or word in ("li", "lee", "chen", "yang", "lin", "xu")


def in_byline_order(names: list[str]) -> list[str]:
    """Puts a comma in each name whose order its neighbours show better than it does itself, as of `Li Yang`."""
    leanings = list(map(leaning, names))
    if len(names) < 2 or not any(lean is not None and abs(lean) < SURE for lean in leanings):
        return names
    total = sum(
        -(" " in name and "," not in name) if lean is None else lean for name, lean in zip(names, leanings, strict=True)
    )
    return [
        ", ".join(name.split()[:: 1 if total > 0 else -1]) if lean is not None and abs(lean) < SURE else name
        for name, lean in zip(names, leanings, strict=True)
    ]


def reads_as(family: str, romanised: str) -> bool | None:
    """Whether a name in Latin letters holds this family name. None if its reading is not known."""
    known = _readings_of().get(fold(family))
    return not known.isdisjoint(words(romanised)) if known else None


def readings(family: str) -> list[str]:
    """The ways in which a CJK family name is written in Latin letters."""
    return sorted(_readings_of().get(fold(family), ()))


@wordlists.derived()
def _readings() -> dict[str, list[str]]:
    readings: dict[str, list[str]] = {}
    for item in wordlists.words("readings"):
        reading, _, names = item.partition("=")
        readings.setdefault(reading.lower(), []).extend(names.split(","))
    return readings


@wordlists.derived()
def _readings_of() -> dict[str, set[str]]:
    by_name: dict[str, set[str]] = {}
    for reading, names in _readings().items():
        for name in names:
            by_name.setdefault(fold(name), set()).add(reading)
    return by_name
