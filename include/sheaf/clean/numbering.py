"""Volumes, issues and pages."""

import re

from sheaf.clean.calendars import NUMERAL, from_numeral
from sheaf.clean.text import narrow, settled

_DASH = re.compile(r"\s*[-‐‑‒–—―−~〜]+\s*")
_NO_PAGES = re.compile(r"\(?\b(?:no pagination(?: specified)?|n\.? ?pag\b\.?|unpaged)\)?", re.IGNORECASE)
_VOLUME_LABEL = r"(?:vol(?:ume)?|band|bd|jg|tome|v(?=\.))(?![a-z])\.?"
_ISSUE_LABEL = r"(?:nos?|nr|number|issues?|iss|heft|n(?=[.°]))(?![a-z])[.°]?"
_LABEL = re.compile(rf"^(?:(?:{_VOLUME_LABEL}|{_ISSUE_LABEL})\s*|[第제#])|(?:期合刊|[卷巻期号號권호])$", re.IGNORECASE)
_PADDING = re.compile(r"(?<![\w.])0+(?=\d)")
_SPREADSHEET_FLOAT = re.compile(r"\d{1,9}\.0+|\d(?:\.\d{1,9})?E\+0?\d")
_SUPPLEMENT_WORD = r"(?:增刊|増刊|supp?l?(?:emento?)?\.?)"
_SUPPLEMENT = re.compile(rf"(?:(\d+)[ ,_]*)?(?:{_SUPPLEMENT_WORD}[ _]*(\d*|[A-Z])|(?<![\d ])[sz] ?(\d+))", re.I)
_DOUBLE = re.compile(r"(\d+) ?(?:[/&、,+]|and) ?(\d+)")
_PAGE_LABEL = re.compile(r"^(?:(?:pages?|pp|pgs?)(?![a-z])\.?|p[. ]|S\. |第) ?|[页頁쪽]$", re.IGNORECASE)
_CONTINUATION = re.compile(r"\s*(?:[,+、]|;(?= ?\d)|[,(]?下?[转轉]第?)\s*")
_PLAIN_RANGE = re.compile("[0-9]+[-–][0-9]+")
_RANGE = re.compile(r"([A-Za-z]*)(\d{1,9})-\1?(\d{1,9})", re.IGNORECASE)
_OWN_PAGES = re.compile(r"(\d{4,}[0-9A-Z]{1,2})(?:-1)?-\1-\d{1,3}")  # an article number, with its pages counted from 1
_MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
_MONTH = "|".join(_MONTHS)
_TAKEN_FOR_DATE = re.compile(rf"(\d\d?)-({_MONTH})|({_MONTH})-(\d\d)|(\d\d?)月(\d\d?)日")

_PAGES = r"(?: ?[:,] ?(?:pp?\. ?|S\. )?(?P<pages>[A-Za-z]*\d[\w+,. -]*))?"
_YEAR = r"(?P<year>(?:1[6-9]|20)\d\d)"
_RUN_TOGETHER = [
    re.compile(style + _PAGES, re.IGNORECASE)
    for style in (
        rf"(?:{_VOLUME_LABEL} ?)?(?P<volume>\d+)(?:/(?P<issue>[\d-]+))? ?\({_YEAR}[\d-]*\)",
        rf"(?:{_YEAR}[,;，] ?(?=\d*\())(?P<volume>\d+)?\((?P<issue>[^()]+)\)",
        rf"(?:{_VOLUME_LABEL} ?)?(?P<volume>[\w-]*\d) ?\( ?(?P<issue>[^()]+)\)",
        rf"(?:{_VOLUME_LABEL} ?)?(?P<volume>\d+)[, ]*{_ISSUE_LABEL} ?(?P<issue>[\w/-]+)(?:,? \(?{_YEAR}\)?)?",
        rf"(?P<volume>\d+),? (?P<issue>{_SUPPLEMENT_WORD} ?\w{{0,2}})",
        rf"(?:{_YEAR}年 ?)?(?:第?(?P<volume>\w+?)[卷巻권][, ]*)?[第제]?(?P<issue>[\w-]+?)[期号號호]",
        r"(?P<volume>\d+)(?= ?: ?\d+-\d)",
    )
]


def _bare(text: str) -> str:
    text = _DASH.sub("-", " ".join(_NO_PAGES.sub("", narrow(text)).split())).strip(" ,.;:")
    if text.count("(") != text.count(")") or re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", text):
        text = text.strip("()[]")
    return str(round(float(text))) if _SPREADSHEET_FLOAT.fullmatch(text) else text


def split_numbering(text: str) -> dict[str, str]:
    """The fields in a value such as `12(3): 45-67` or `第12卷第3期`. Empty if it is just one number."""
    if text.isdecimal():
        return {}
    text = _bare(text)
    found = next(filter(None, (style.fullmatch(text) for style in _RUN_TOGETHER)), None)
    fields = {field: value for field, value in found.groupdict().items() if value} if found else {}
    return fields if len(fields) > 1 else {}


@settled
def clean_volume(text: str) -> str:
    """`Vol. 07` is 7. Some providers write 0 for a journal without volumes."""
    number = _PADDING.sub("", _LABEL.sub("", _bare(text)).strip())
    if re.fullmatch(NUMERAL, number):
        return from_numeral(number)
    return "" if number == "0" else number


@settled
def clean_issue(text: str) -> str:
    """As a volume, with one spelling for a supplement (`S1`, `3 Suppl 1`) and one for a double issue (`3-4`)."""
    number = clean_volume(text)
    if supplement := _SUPPLEMENT.fullmatch(re.sub("[()]", "", number)):
        issue, mark = supplement[1], (supplement[2] or supplement[3] or "").lstrip("0").upper()
        return f"S{mark}" if mark.isdecimal() and not issue else " ".join(filter(None, (issue, "Suppl", mark)))
    if (pair := _before_spreadsheet(number)) and pair[1] == pair[0] + 1:
        return f"{pair[0]}-{pair[1]}"
    return f"{double[1]}-{double[2]}" if (double := _DOUBLE.fullmatch(number)) else number


@settled
def clean_pages(text: str) -> str:
    """Ranges in full (`671-82` is 671-682), and continuations after a comma (`66+70` is 66,70)."""
    if _PLAIN_RANGE.fullmatch(text):
        return _full_range(text.replace("–", "-"))
    text = _PAGE_LABEL.sub("", _bare(text))
    # 23-Aug was 8-23 in one country, and 23-8, short for 23-28, in another.
    if (pair := _before_spreadsheet(text)) and not (text[-1].islower() and pair[1] % 10 < pair[0] < 10 <= pair[1]):
        text = f"{pair[0]}-{pair[1]}"
    return ",".join(_full_range(part.strip("-页頁")) for part in _CONTINUATION.split(text) if part)


def _before_spreadsheet(text: str) -> list[int]:
    """The two numbers of a range that a spreadsheet took for a date: `01-Feb` was 1-2."""
    found = _TAKEN_FOR_DATE.fullmatch(text)
    parts = filter(None, found.groups()) if found else ()
    return sorted(_MONTHS.index(part) + 1 if part in _MONTHS else int(part) for part in parts)


def _full_range(part: str) -> str:
    start, _, end = part.partition("-")
    if start == end or _OWN_PAGES.fullmatch(part):
        return start
    if not (found := _RANGE.fullmatch(part)):
        return part
    prefix, first, last = found.groups()
    if not prefix and first.startswith("0") and len(first) == len(last) <= 4:  # longer ones are article numbers
        first, last = str(int(first)), str(int(last))
    whole = first[: max(len(first) - len(last), 0)] + last
    if int(whole) == int(first):
        return prefix + first
    return f"{prefix}{first}-{prefix}{whole}" if int(whole) > int(first) else part
