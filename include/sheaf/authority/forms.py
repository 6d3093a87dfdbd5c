"""An author's name in the form in which it is compared, and the blocks that it is filed under."""

import re
import unicodedata
from typing import NamedTuple

from sheaf.authority.commonness import family_share, given_share, is_listed
from sheaf.clean import wordlists
from sheaf.clean.names import is_initials, parse_name
from sheaf.clean.romanised import is_east_asian, is_korean_family, is_syllable, readings, syllables
from sheaf.clean.text import HAN, HANGUL, fold, has_cjk, script_language, words
from sheaf.match.people import formal_name
from sheaf.match.pinyin import reading
from sheaf.model.record import Name

_UNIQUE = 1e-10  # the share of a group's name
_HOMOPHONES = 0.3  # of those who are Wang Wei, so many are 王伟
_UMLAUT = re.compile(r"(?<=[aou])(?<![gq]u)e(?=[^aeiou])")  # Mueller, Koenig
_GIVEN_UMLAUT = re.compile(r"(?<=[ou])(?<![gq]u)e(?=[^aeiou]{2})")  # Juergen, but not Samuel
_SUFFIXES = {"2nd": "ii", "3rd": "iii"}
_ONE_FAMILY = {"lv": "lu", "lyu": "lu", "jeong": "jung", "jo": "cho", "yun": "yoon", "im": "lim"}
_KOREAN_FAMILIES = {"이": "lee", "유": "yoo", "정": "jung", "노": "noh", "구": "koo", "곽": "kwak", "성": "sung"}
_OTHER_ONSET = {"g": "k", "u": "w", "r": "l", "b": "p"}


class Spelling(NamedTuple):
    family: str
    given: tuple[str, ...]  # an initial is a word of one letter

    @property
    def block(self) -> str:
        return f"{self.family} {self.given[0][0]}" if self.given else self.family

    @property
    def share(self) -> float:
        return family_share(self.family) * given_share(self.family, self.given)


class Form(NamedTuple):
    native: str  # a CJK name or a group's, folded
    spellings: tuple[Spelling, ...]  # in Latin letters: as written, and perhaps another way to read it
    blocks: tuple[str, ...]  # one or two; names that share none are never compared
    share: float  # of all authors
    suffix: str = ""
    is_korean: bool = False  # and so compared by sound

    @property
    def letters(self) -> list[str]:
        """The same for a name in any order, in either script, and with or without a hyphen."""
        return sorted((main.family, "".join(main.given))) if (main := next(iter(self.spellings), None)) else []

    @property
    def is_abbreviated(self) -> bool:
        return not self.native and len("".join(self.spellings[0].given[:1])) < 2


@wordlists.derived(200_000)
def form_of(name: Name) -> Form:
    """Of a name without its ORCID and affiliations, which would only fill the cache."""
    if name.literal or not fold(name.family):
        whole = fold(str(name)) or str(name)
        return Form(whole, (), (whole[:100],), _UNIQUE)
    written = [name, *filter(None, map(parse_name, name.other_names))]
    latin = [one for one in written if fold(one.family) and not has_cjk(str(one))]
    if native := next((one for one in written if has_cjk(str(one))), None):
        return _native_form(native, [_spelling(one) for one in latin[:1]])
    spellings = tuple(dict.fromkeys([main := _spelling(name), _other_reading(name, main) or main]))
    blocks, suffix = tuple(dict.fromkeys(one.block for one in spellings)), fold(name.suffix)
    is_korean = is_korean_family(main.family) and not is_syllable(main.family)  # Han and Song are Chinese too
    return Form("", spellings, blocks, main.share, _SUFFIXES.get(suffix, suffix), is_korean)


def _spelling(name: Name) -> Spelling:
    """Providers cut a long name in different places, so only its last word counts as the family name."""
    *rest, last = _family_words(name.family)
    return _spelt(last, (*_given_words(name.given), *rest))


def _spelt(family: str, given: tuple[str, ...]) -> Spelling:
    family = _ONE_FAMILY.get(family, family)
    if not is_east_asian(family):
        first = [_GIVEN_UMLAUT.sub("", formal_name(word)) for word in given[:1]]
        return Spelling(_short_vowel(_UMLAUT.sub("", family))[:100], (*first, *given[1:]))
    is_western = bool(given) and is_listed("given", formal_name(given[0]))
    return Spelling(family, (formal_name(given[0]), *given[1:]) if is_western else _by_syllable(given))


def _short_vowel(family: str) -> str:
    """Satō is also written Satoh and Satou."""
    return family[:-1] if family.endswith(("oh", "ou")) and is_listed("family", family[:-1]) else family


def _by_syllable(given: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(part for word in given for part in syllables(word))


def _family_words(family: str) -> list[str]:
    found = words(re.sub("['’]", "", family))
    return [word for word in found if word not in wordlists.words("particles")] or found


def _given_words(given: str) -> list[str]:
    found = words(re.sub(r"['’]|\(.*\)", "", given))
    if is_initials(given):
        return list("".join(found))
    if found and not is_syllable(found[0]):  # in Wen De it is half of the name
        found[1:] = [word for word in found[1:] if word not in ("de", "da", "van", "von")]
    return found


def _other_reading(name: Name, main: Spelling) -> Spelling | None:
    family, given = _family_words(name.family), _given_words(name.given)
    if len(family) > 1:  # García Márquez also signs as García
        return _spelt(family[0], tuple(given))
    if (whole := fold(name.family)) != family[0] and given:  # De Luca is also DeLuca
        return _spelt(whole, tuple(given))
    if len(given) > 1 and is_listed("family", given[-1]) and _is_only_a_family_name(given[-1]):
        return _spelt(given[-1], tuple(given[:-1]))  # Gabriel García Márquez, with no comma
    if given and main.given[0][0] != given[0][0]:  # Bill is William, but signs with a B
        return Spelling(main.family, tuple(given))
    if len(given) > 1 and len(given[0]) == 1 and len(given[1]) > 2:  # S. Daniel Lee goes by Daniel
        return _spelt(family[0], tuple(given[1:]))
    if given and min(map(len, given)) > 1:
        swapped = _spelt("".join(given), tuple(family))
        is_known = is_east_asian(swapped.family) or is_listed("given", family[0]) or is_listed("family", swapped.family)
        return swapped if is_known and swapped.share > main.share / 30 else None
    return None


def _is_only_a_family_name(word: str) -> bool:
    return not is_listed("given", word) and not is_east_asian(word)


def _native_form(name: Name, latin: list[Spelling]) -> Form:
    whole, read = fold(str(name)), _romanised(name)
    spellings = tuple(dict.fromkeys([*read[:1], *latin, *read[1:]]))
    blocks = tuple(dict.fromkeys([*([] if read else [whole]), *(one.block for one in spellings)]))[:2]
    if read:
        is_korean = script_language(whole) == "ko"
        return Form(whole, spellings, blocks, read[0].share * (1 if is_korean else _HOMOPHONES), "", is_korean)
    family = next(iter(readings(name.family)), "unlisted")
    return Form(whole, spellings, blocks, family_share(family) * 2e-3)


def _romanised(name: Name) -> list[Spelling]:
    """How a Japanese name is read cannot be told from its characters."""
    family, given = fold(name.family), fold(name.given)
    if re.fullmatch(f"[{HANGUL}]{{2,5}}", family + given) and given:
        known = _KOREAN_FAMILIES.get(family) or next(iter(readings(family)), "".join(map(_korean, family)))
        first, *rest = map(_korean, given)
        onsets = dict.fromkeys([first, _OTHER_ONSET.get(first[0], first[0]) + first[first[0] != "u" :]])
        return [Spelling(_ONE_FAMILY.get(known, known), (onset, *rest)) for onset in onsets]
    if name.family not in wordlists.words("surnames") or not re.fullmatch(f"[{HAN}]{{1,2}}", given):
        return []
    usual, known_as = "".join(map(reading, family)), [one for one in readings(family) if is_east_asian(one)]
    known = usual if usual in known_as or not known_as else known_as[0]  # 曾 and 单 are read otherwise as names
    return [Spelling(_ONE_FAMILY.get(known, known), tuple(map(reading, given)))]


def _korean(syllable: str) -> str:
    """Unicode names each syllable by its romanisation."""
    return unicodedata.name(syllable).split()[-1].lower()


def families_of(name: Name) -> set[str]:
    """The family names by which somebody might look for it."""
    return {fold(name.family), *(spelling.family for spelling in form_of(name).spellings)} - {""}
