"""The marks in a byline that say who wrote, edited or translated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sheaf.clean.text import CJK

_CJK_ROLE = (
    r"(?:副?[总總]?主[编編]|[编編改选選翻监監审審共][著译譯訳编編纂写绘校修]|[著译譯][绘注校]|[校点點][注校订]"
    r"|出品|插[图画]|口述|整理|[著译譯訳编編撰绘繪])"
)
_SPACED_ROLE = r"(?:[文图圖注画作저역편글]|지음|옮김|엮음|그림|편저|번역|감수|공저|編集)"  # these also end names
_WESTERN_ROLE = (
    r"(?:[Aa]uthors?|[Ee]ditors?|[Tt]ranslators?|[Ii]llustrators?|[Cc]ompilers?|Hrsg|Hg|[eé]ds?|Eds|Ed(?=\.?\))"
    r"|Verfasser(?:In)?|Herausgeber(?:In)?|Übersetzer(?:In)?|Autor(?:in)?|Auteur"
    r"|trans|transl?(?=\.)|Trans(?=\.?\))|tr(?=\.)|ill(?:us)?(?=\.)|comp(?=\.))"
)
_MARK = re.compile(
    rf"(?:^|(?<=[\s,，;；/]))(?P<before>(?:作绘?|[著译譯编編绘])者(?:[:：]|\s)|(?:主编|翻译)[:：])"
    rf"|(?:^|(?<=[;.])\s|(?<=;))\[?(?P<phrase>(?:(?:[a-z]|\w+e[dn]\b|Text|Foreword|Illustrations)[^;]{{0,60}}?\s)??[Bb]y"
    r"|(?:[Hh]rsg\.|[Hh]erausgegeben|[üÜ]bersetzt) von"
    rf"|[Ee]ditors?[,:])\s"
    rf"|\s*[(（\[](?P<bracketed>{_CJK_ROLE}|{_WESTERN_ROLE})\.?[)）\]]"
    r"|\. (?P<french>Auteur(?: du texte)?|Éditeur scientifique|Traducteur|Illustrateur|Préfacier)$"
    rf"|(?:,\s*| (?=editor|author|translator))(?P<appended>{_WESTERN_ROLE})\.?(?=\s*(?:[,;]|$))"
    rf"|(?:(?:[\s/]+|(?<=[等)）]))(?P<spaced>{_CJK_ROLE}|{_SPACED_ROLE})|(?<=[{CJK}]{{2}})(?P<glued>{_CJK_ROLE}))"
    r"(?=[\s,，;；、/:：.]|$)"
)
_MAY_HAVE_MARK = re.compile(rf"[{CJK}(\[]|by\s|von\s|ditor|author|translator|teur|Préf|,\s*(?:{_WESTERN_ROLE})")
_FIELDS = {
    "translators": re.compile("[译譯訳]|옮김|역|^tr|translat|bersetz", re.IGNORECASE),
    "": re.compile(
        "[著撰作文저글]|口述|编[写绘]|지음|auth?or|auteur|verfasser|^by$|written|prepared|text", re.IGNORECASE
    ),
    "editors": re.compile(r"(?<!改)[编編]|엮음|편|^[eé]d|edit|^comp|^h(?:rs)?g|herausg", re.IGNORECASE),
}
_LAST_STATEMENT = re.compile(r"(?s).*(?:[;；/]|[\[(（〔【][^\])）〕】]{1,5}[\])）〕】][^,，、]+[,，])")


class Credit(NamedTuple):
    """Part of a byline."""

    text: str
    field: str = ""  # where the names belong, if not in the field that they came in
    last_field: str | None = None  # where the last name belongs, if a mark covers it alone


def may_have_mark(byline: str) -> bool:
    return _MAY_HAVE_MARK.search(byline) is not None


def credits_in(byline: str, *, of_book: bool) -> Iterator[Credit]:
    """Only `of_book` is the last character of `张思译` taken for a mark: in a journal it is part of the name."""
    start, announced = 0, ""
    for mark in _MARK.finditer(byline) if may_have_mark(byline) else ():
        text, word = byline[start : mark.start()], mark[mark.lastgroup or 0]
        if mark["glued"] and not of_book and len(word) == 1 and not re.search(f"[{CJK}]{{3}}$", text):
            continue
        if mark["before"] or mark["phrase"]:
            yield from _announced(text, announced)
            announced = _field(word)
        else:
            yield from _marked(text, word, announced)
            announced = ""
        start = mark.end()
    yield from _announced(byline[start:].lstrip(" ,，:：./") if start else byline, announced)


def _announced(text: str, field: str) -> Iterator[Credit]:
    if text.strip():
        yield Credit(text, field)


def _marked(text: str, word: str, announced: str) -> Iterator[Credit]:
    """`(eds.)` covers all names before it, `(ed.)` one, and `译` those back to a semicolon, a slash or a foreigner."""
    text, is_western = text.strip(" ,，:：/"), word[0] < "\u3000"
    co_editors = _field(word) == "editors" and not re.search(r"[/\[(（〔【]", text)  # 李静; 张伟 主编
    if not is_western and not co_editors and (earlier := _LAST_STATEMENT.match(text)):
        yield Credit(earlier[0].rstrip(" ,，/"), announced)
        text = text[earlier.end() :]
    covers_all = word.endswith(("s", "g")) and word.lower() != "trans" if is_western else word != "出品"
    yield Credit(text, _field(word)) if covers_all else Credit(text, announced, _field(word))


def _field(word: str) -> str:
    return next((field for field, pattern in _FIELDS.items() if pattern.search(word)), "contributors")
