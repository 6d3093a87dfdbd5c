"""The name of a journal or a series of meetings, without what changes from volume to volume."""

import re
from functools import lru_cache

from sheaf.clean.text import narrow, words
from sheaf.match.venues import FILLERS, kind_of

_UNITS = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth"
_ORDINAL = (
    rf"\b(?:(?:twenty|thirty|forty|fifty|sixty)[- ])?(?:{_UNITS})\b(?! (?:language|world))"
    r"|\b(?:tenth|eleventh|twelfth|\w+teenth|\w+tieth|\d+(?:st|nd|rd|th|e|ème|ère))\b"
    r"|^(?-i:(?=[IVXL]{2})[IVXL]+)\b"
    r"|第[\d一二三四五六七八九十百]+[届屆次回]|제 ?\d+ ?[회차]"
)
_YEAR = (
    r"(?:[-'’ ]|(?<=[A-Z\u3400-\u9fff])|^)(?:19|20)\d\d(?!\d)(?:年度?|년도?)?"
    r"|(?<=[A-Z])[-'’ ]+\d\d?\b"  # LREC'08
)
_OF_ONE_MEETING = re.compile(rf"(?i:{_ORDINAL})|{_YEAR}")
_PROCEEDINGS = re.compile(
    r"^(?:in:? )?(?:proceedings|proc\.|actes)(?: (?:of|de|du|des))?(?: (?:the|la))? |(?:论文集|予稿集)$", re.I
)
_VOLUME = re.compile(r"[,:;.]? *[-(]? ?\b(?:vol(?:ume|\.)?|tome|band) ?\d.*| \(\d\)$", re.IGNORECASE)
_TRACK = re.compile(
    r"[:,.(] ?(?:(?:long|short|poster|demo) papers|posters|system demonstrations|tutorial abstracts"
    r"|articles (?:courts|longs))\)?$",
    re.I,
)
_GATHERING = re.compile(
    r"\b(?:conference|workshop|symposium|congress|meeting)\b(?! (?:series|abstracts|proceedings$))", re.I
)
_ACRONYM_AND_YEAR = re.compile(r"[A-Z][A-Za-z/-]*[A-Z](?:[-'’ ]*(?:19|20)\d\d\b|['’]\d\d\b|-\d\d$)")
_ACRONYM = re.compile(r" ?\([^() ]*[A-Z][^() ]*[A-Z][^() ]* ?\)")


@lru_cache(maxsize=100_000)
def is_one_meeting(name: str) -> bool:
    """Unlike the Proceedings of the Royal Society, which is a journal."""
    title = _VOLUME.sub("", name).partition(" Conference:")[0]
    if _ACRONYM_AND_YEAR.match(title):
        return True
    return kind_of(title) == "meeting" and bool(_OF_ONE_MEETING.search(title) or _GATHERING.search(title))


@lru_cache(maxsize=100_000)
def series_of(name: str, is_meeting: bool = False) -> str:
    """`Proceedings of the Ninth Conference on Machine Translation` gives `Conference on Machine Translation`."""
    series = _VOLUME.sub("", name).partition(". Conference:")[0]
    if is_meeting or is_one_meeting(name):
        series = re.sub(r" \d\d?$", "", series)
        series = " ".join(_OF_ONE_MEETING.sub("", _TRACK.sub("", series)).split())
        series = _ACRONYM.sub("", _PROCEEDINGS.sub("", series)).removeprefix("The ")
    return re.sub(r" ?\( ?\)", "", series).strip(" ,:;-") or name


@lru_cache(maxsize=100_000)
def acronym_in(name: str) -> str:
    found = _ACRONYM.search(_OF_ONE_MEETING.sub("", name))
    return found[0].strip(" ()") if found else ""


@lru_cache(maxsize=100_000)
def name_words(name: str) -> tuple[str, ...]:
    """A letter at the end names a section, as in Physical Review A, and so is no filler."""
    found = words(narrow(name))
    return tuple(word for word in found[:-1] if word not in FILLERS - {"acm", "ieee"}) + tuple(found[-1:])
