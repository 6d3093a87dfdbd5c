"""Two records, persons or venues side by side, with what differs marked."""

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from sheaf.console.wording import values
from sheaf.model.record import DESCRIPTIVE_FIELDS, Record

_LONGEST = 500  # characters of a value
# Scripts without spaces are compared character by character.
_TOKEN = re.compile(r"[\u2e80-\u9fff\U00020000-\U0003ffff]|[^\W\u2e80-\u9fff\U00020000-\U0003ffff]+|.", re.DOTALL)

Marked = list[tuple[str, bool]]  # pieces of a text, and whether the other lacks each


class Row(NamedTuple):
    field: str
    a: Marked
    b: Marked
    finding: str = ""


def side_by_side(a: Record, b: Record, found: Mapping[str, str]) -> list[Row]:
    """The fields that either has, those that the matcher has judged first."""
    fields = sorted((*DESCRIPTIVE_FIELDS, "type"), key=lambda field: field not in found)
    return [row._replace(finding=found.get(row.field, "")) for row in compared(a, b, fields)]


def compared(a: object, b: object, fields: Iterable[str]) -> list[Row]:
    rows = (Row(field, *marked(_text(a, field), _text(b, field))) for field in fields)
    return [row for row in rows if row.a or row.b]


def _text(one: object, field: str) -> str:
    text = "; ".join(each.value for each in values(getattr(one, field)))
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"


def marked(a: str, b: str) -> tuple[Marked, Marked]:
    """Neither case nor punctuation alone is a difference, nor a value that one side lacks."""
    ours, theirs = _TOKEN.findall(a), _TOKEN.findall(b)
    folded = [[token.casefold() for token in side] for side in (ours, theirs)]
    blocks = SequenceMatcher(None, folded[0], folded[1], autojunk=False).get_matching_blocks()

    def pieces(tokens: list[str], side: int) -> Marked:
        shared = {block[side] + n for block in blocks for n in range(block.size)}
        runs = groupby(enumerate(tokens), key=lambda each: bool(a and b) and each[0] not in shared)
        texts = [("".join(token for _, token in run), differs) for differs, run in runs]
        return [(text, differs and any(map(str.isalnum, text))) for text, differs in texts]

    return pieces(ours, 0), pieces(theirs, 1)
