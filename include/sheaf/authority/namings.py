"""How a record names its venue, and whether one name may stand for another."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

import msgspec
from msgspec.structs import replace

from sheaf.authority.series import acronym_in, is_one_meeting, name_words, series_of
from sheaf.clean import wordlists
from sheaf.clean.text import fold, has_cjk, narrow, unique
from sheaf.match.pinyin import romanise
from sheaf.match.venues import SAME, compare_venues, kind_of
from sheaf.model.authority import Naming
from sheaf.model.pull import number_of
from sheaf.model.record import Record

_NO_VENUE = ("book", "thesis", "patent")
_EDITION = re.compile(r"(.{2,}?(?:学报|學報|杂志|雜誌|(?=[(:.—-]))).*版\)?")
_ONE_LETTER = re.compile(r"j|z|q|n$|new$|r$|royal$")  # words that are cut to their first letter, or lose their second


def naming_of(record: Record) -> Naming | None:
    """The ISSN of one meeting's proceedings is that of a publisher's series, and says nothing of the meeting."""
    if record.type in _NO_VENUE:
        return None
    is_paper = record.type == "conference_paper"
    is_serial = bool(record.issn) or kind_of(record.container) == "journal"
    meeting = record.conference if is_paper or not record.container else ""
    if title := meeting or (
        record.container if is_one_meeting(record.container) or (is_paper and not is_serial) else ""
    ):
        return Naming(series_of(title, is_meeting=True), unique([acronym_in(title)]), is_meeting=True)
    if record.type == "chapter" or not (record.container or record.issn or record.cn):
        return None
    others = tuple(sorted({series_of(text.value) for text in record.other_containers}))
    return Naming(series_of(record.container), others, tuple(sorted(record.issn)), record.cn)


def main_naming(fused: Record, members: Mapping[int, Record], givers: Collection[int | None]) -> Naming | None:
    """That of a record that gave the work its container, with the ISSNs that other records give to the same name.

    A giver of None is an operator's override.
    """
    if None in givers:
        return naming_of(replace(fused, issn=(), cn="", other_containers=(), conference=""))
    named = [(id_, naming) for id_, record in members.items() if (naming := naming_of(record))]
    if not named or fused.type in _NO_VENUE:
        return None
    main = min(named, key=lambda one: (one[0] not in givers, not one[1].name, one[1]))[1]
    if main.is_meeting or len(named) == 1:
        return main
    alike = [main, *(one for _, one in named if likeness(main, one) == SAME)]
    return replace(main, issn=tuple(sorted({number for one in alike for number in one.issn})))


@lru_cache(maxsize=100_000)
def id_of(naming: Naming) -> int:
    """Positive, and the same in any warehouse."""
    return abs(number_of(msgspec.json.encode(naming).decode())) >> 1 | 1


def names_of(naming: Naming) -> tuple[str, ...]:
    return unique([naming.name, *naming.other_names])


def likeness(a: Naming, b: Naming) -> float:
    return compare_venues(names_of(a), names_of(b))


@lru_cache(maxsize=100_000)
def name_key(name: str) -> str:
    return "".join(name_words(name))


def identifiers(naming: Naming) -> list[str]:
    """A CN number's last part is a subject class, which is often left out."""
    return [*naming.issn, *([f"CN {naming.cn.partition('/')[0]}"] if naming.cn else [])]


def exact_keys(naming: Naming) -> set[str]:
    return {*identifiers(naming), *map(name_key, names_of(naming))} - {""}


def all_keys(naming: Naming) -> set[str]:
    """Two namings that share none are never one venue, unless an operator says so."""
    return exact_keys(naming).union(*map(kin_keys, names_of(naming))) - {""}


@lru_cache(maxsize=100_000)
def kin_keys(name: str) -> frozenset[str]:
    """What a name has in common with its abbreviations, its romanisation and its editions."""
    return frozenset([name_key(name), romanise(name_key(name)), outline(name)]) - {""}


def outline(name: str) -> str:
    """The first letters of its words, or a CJK name without its edition."""
    if has_cjk(name):
        return _base(name) or name_key(name)
    return "".join(f"{word[: 1 if _ONE_LETTER.match(word) else 2]}." for word in name_words(name))


def _base(name: str) -> str:
    """学报 of 学报(社科版)."""
    return fold(found[1]) if (found := _EDITION.fullmatch(narrow(name))) else ""


def stands_for(name: str, naming: Naming) -> bool:
    return any(name_key(name) == name_key(full) or _is_short_for(name, full) for full in names_of(naming))


def _is_short_for(name: str, full: str) -> bool:
    if has_cjk(name):  # 社科 takes the first character of each word of 哲学社会科学
        ours, theirs = (name_key(one).removeprefix(_base(one)).removesuffix("版") for one in (name, full))
        return bool(_base(name)) and _base(name) == _base(full) and len(ours) > 1 and _is_within(ours, theirs[::2])
    if has_cjk(full):
        return name_key(name) == romanise(name_key(full))
    short, long = name_words(name), name_words(full)
    return len(short) == len(long) > 1 and all(map(_is_cut_from, short, long))


def _is_cut_from(short: str, long: str) -> bool:
    """`Chem` from Chemistry and `Natl` from National, but not Review from Reviews, nor `Phys` from Physiology."""
    if short == long:
        return True
    if len(short) > len(long) - 2 or short in wordlists.words("whole_words", "sheaf.authority"):
        return False
    if "olog" in long:
        return short == long[: long.index("olog") + 2] or (short == long[: long.index("olog")] and len(short) > 4)
    return long.startswith(short) or (len(short) < 5 and short[0] == long[0] and _is_within(short, long))


def _is_within(short: str, long: str) -> bool:
    letters = iter(long)
    return all(one in letters for one in short)
