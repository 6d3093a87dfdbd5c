"""Tells a journal's own notices from papers. A paper can be about such a notice, so a word alone proves nothing."""

import re
from collections.abc import Iterator

from sheaf.clean import wordlists
from sheaf.clean.text import fold, has_cjk, narrow
from sheaf.model.record import Record
from sheaf.quality import Fault

# Which journal, year, volume or issue the notice is of.
_OCCASION = re.compile(
    r"《[^》]*》(?:杂志|雜誌|编辑部)?|本[刊期]|\d{4} ?年度?|第? ?[\d一二三四五六七八九十~-]+ ?[卷巻期号號届屆]"
    r"|(?:\b(?:for|of|to|in) )?\b(?:vol(?:ume)?s?|no|number|issue|part)\b\.? ?\d[\d-]*|(?:\b(?:for|of|in) )?\d+"
    r"|\b(?:first|second|final)(?= call)",
    re.IGNORECASE,
)
_BREAK = re.compile(r"[:|/(]|\s[-–]+\s|—+|\.\s|\s(?=(?:for|on) (?:an? |the )?special)", re.IGNORECASE)
_EVENT = re.compile(
    r"special (?:issue|section)|\b(?:conference|symposium|workshop|congress)\b.*\d{4}|\d(?:st|nd|rd|th)\b"
    r"|《[^》]*》|本刊|\d{4} ?年|第.{1,4}[届屆卷]|专[刊栏辑题]|[研讨年大]会",
    re.IGNORECASE,
)
# How the title of a Chinese paper begins, or ties its topic to an approach.
_ESSAY = re.compile(r"^(?:[试略再浅小漫刍简也]?[论谈析议说评]|如何|怎样|从|基于)|(?:[的与和及]|\s).{0,6}$")
_NOBODY = re.compile(r"本刊|编辑部|編輯部|编委会|editor", re.IGNORECASE)
_LONGEST = 200


def scholarly(record: Record) -> Iterator[Fault]:
    is_candidate = record.type not in ("book", "thesis", "patent") and len(record.title) < _LONGEST
    if is_candidate and not _is_clearly_a_paper(record) and _has_hint(record.title) and (kind := _kind_of(record)):
        yield Fault(f"it is not a scholarly item ({kind})", rejects=True, field="title")


def _is_clearly_a_paper(record: Record) -> bool:
    return (len(record.abstract) > _LONGEST or bool(record.abstract and record.keywords)) and _is_signed(record)


def _is_signed(record: Record) -> bool:
    return any(name.family and not _NOBODY.search(str(name)) for name in record.authors)


@wordlists.derived()
def _notices() -> dict[str, str]:
    return {fold(title): kind for title, kind in wordlists.synonyms("sheaf.quality", "notices").items()}


def _has_hint(title: str) -> bool:
    """Spares most titles the folding."""
    title = narrow(title).lower()
    return any(map(title.__contains__, _hints())) or (not title.isascii() and max(title) >= "\u3000")


@wordlists.derived()
def _hints() -> set[str]:
    titles = wordlists.synonyms("sheaf.quality", "notices")
    return {max(title.lower().split(), key=len) for title in titles if title.isascii() and title}


def _kind_of(record: Record) -> str | None:
    title = _without_container(narrow(record.title), record.container)
    if (kind := _named(title)) or (_is_signed(record) and not _EVENT.search(title)):
        return kind
    first, *rest = _BREAK.split(title)
    return (rest and (_named(first) or _named(rest[-1]))) or (_ends_as_notice(title) if has_cjk(title) else None)


def _without_container(title: str, container: str) -> str:
    if not container or container.lower() not in title.lower() or fold(container) == fold(title):
        return title
    return re.sub(rf"^{re.escape(container)}|{re.escape(container)}$", " ", title, flags=re.I)


def _named(text: str) -> str | None:
    return _notices().get(fold(text)) or _notices().get(fold(_OCCASION.sub(" ", text)))


def _ends_as_notice(title: str) -> str | None:
    """In Chinese the head noun comes last. 目录 alone is also any catalogue, so a short one needs its occasion."""
    text = fold(re.sub(r"\([^()]*\)\s*$", "", title))
    if text.startswith("欢迎订阅"):
        return _notices().get("欢迎订阅")
    notice = max((notice for notice in _notices() if has_cjk(notice) and text.endswith(notice)), key=len, default="")
    is_call = _notices().get(notice) in ("call for papers", "guide for authors")
    if not notice or (_ESSAY.search(text[: -len(notice)]) and not text.startswith("关于")):
        return None
    return _notices()[notice] if len(notice) > 3 or (is_call and _EVENT.search(title)) else None
