"""Cataloguers' punctuation, which parts the subfields and belongs to none."""

import re

from sheaf.clean.text import has_cjk
from sheaf.formats.marc.record import Field

# Not <<红楼梦>>, which is a book's title in quotation marks.
_NON_SORTING = re.compile(r"<<([^<>\u3040-\uffff]{1,12})>>|¬([^¬]{1,12})¬|^¬|(?<= )¬(?=\w)")
_ABBREVIATION = re.compile(
    r"(?:(?<![^\s.(-])[A-ZÀ-ÞĀ-ſА-Я][\u0300-\u036f]*|\.[a-z]|\.\.|\b(?:Jr|Sr|Inc|Co|Corp|Ltd|Bros|etc|Univ|Dept|Pub"
    r"|[eé]d|rev|enl|Aufl|Ausg|izd|ill|[Vv]ols?|p|v))\.$"
)
_MARKS = " \xa0/:;=,，：；／＝"


def bare(text: str) -> str:
    """Without the marks around it, those for sorting, and a full stop that ends no abbreviation."""
    if "<<" in text or "¬" in text:
        text = _NON_SORTING.sub(r"\1\2", text)
    text = text.strip(_MARKS)
    return text[:-1].rstrip(_MARKS) if text.endswith(".") and not _ABBREVIATION.search(text[-8:]) else text


def unbracketed(text: str) -> str:
    """Brackets say that the cataloguer supplied it, and may open in one subfield and close in another."""
    text = bare(text.replace("[", "").replace("]", ""))
    is_unknown = re.fullmatch(r"(?i)s\. ?[ln]\.?|.* not identified|出版[地者社]不[详詳明]|발행.불명", text)
    return "" if is_unknown else text


def joined(field: Field, codes: str, between: str = " ") -> str:
    return between.join(filter(None, map(bare, field.values(codes))))


def with_part(title: str, part: str) -> str:
    mark = " " if has_cjk(title) or title.endswith((".", "?", "!")) else ". "
    return title + mark + part if title and part else title or part
