"""Signs that a cleaned value is really something else, such as an address among the authors."""

import re
from functools import lru_cache

from sheaf.clean.text import CJK, HAN, HANGUL
from sheaf.model.record import Name

_NOT_IN_A_NAME = re.compile(r"[@=<>{}|\\?!%$#:：。？！]|https?\b|www\.")
# Japanese names reach seven characters. Longer ones are transcriptions, whose parts a dot divides.
_TOO_LONG = re.compile(f"[{HAN}]{{8}}|[{HANGUL}]{{8}}")
_MOST_WORDS = 7  # Spanish, Malay and Arabic names with their particles; one word is a whole name in Indonesia
_PROSE = re.compile(r"\b(?:of|the|for|with|from|and|among|using)\b")
_PAGE = r"(?:[A-Za-z]{0,6}[ .]?\d[\d.]*(?:[A-Za-z]{1,2}\d*)?|[ivxlc]+|[IVXLC]+)"
_PAGES = re.compile(rf"{_PAGE}(?:[-,:]{_PAGE})*|(?:.*,)?[{CJK}]*[封插页頁][{CJK}\d-]*")


@lru_cache(50_000)
def name_fault(name: Name) -> str:
    """What is wrong with a person's name by Western, Austronesian and CJK conventions, if anything."""
    text = f"{name.given} {name.family}"
    if any(map(str.isdigit, text)):
        return "has digits in it"
    if _NOT_IN_A_NAME.search(text):
        return "has signs in it that no name has"
    if len(text.split()) > _MOST_WORDS or _PROSE.search(text) or _TOO_LONG.search(name.family + name.given):
        return "reads like a phrase"
    return ""


def pages_fault(pages: str) -> str:
    if pages and not _PAGES.fullmatch(pages):
        return "are not page numbers"
    ends = re.fullmatch(r"(\d{1,9})-(\d{1,9})", pages)
    return "run backwards" if ends and int(ends[1]) > int(ends[2]) else ""
