"""The arguments of an OAI-PMH request, and the list that they or a resumption token ask for.

Sections are those of https://www.openarchives.org/OAI/openarchivesprotocol.html
"""

import re
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Annotated, NamedTuple, Self

import msgspec

from sheaf.model.change import BEGINNING

_LIST = ({"metadataPrefix"}, {"from", "until", "set", "resumptionToken"})
# Section 4: the arguments that each verb requires, and those that it allows.
_ARGUMENTS: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), {"resumptionToken"}),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}
_WORD = r"[A-Za-z0-9_.!~*'()-]+"
_DATE = r"\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ)?"
# A response repeats the arguments, so they must be of the types that its schema gives them.
_SYNTAX = {
    "metadataPrefix": _WORD,
    "set": rf"{_WORD}(?::{_WORD})*",
    "from": _DATE,
    "until": _DATE,
    "identifier": r"(?:[\w;/?:@&=+$,.!~*'()-]|%[0-9A-Fa-f]{2})+",
    "resumptionToken": r".+",
}
_TICK = timedelta(microseconds=1)

Moment = Annotated[datetime, msgspec.Meta(tz=True)]
Count = Annotated[int, msgspec.Meta(ge=0)]


class OaiError(Exception):
    """Section 3.6."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def checked(pairs: Sequence[tuple[str, str]]) -> dict[str, str]:
    verbs = [value for name, value in pairs if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _ARGUMENTS:
        raise OaiError("badVerb", f"Give `verb` once, as one of: {', '.join(_ARGUMENTS)}.")
    if len(arguments := dict(pairs)) < len(pairs):
        raise OaiError("badArgument", "An argument is repeated.")
    (required, optional), given = _ARGUMENTS[verbs[0]], arguments.keys() - {"verb"}
    if unknown := given - required - optional:
        raise OaiError("badArgument", f"{verbs[0]} does not take {min(unknown)!r}.")
    if "resumptionToken" in given and len(given) > 1:
        raise OaiError("badArgument", "`resumptionToken` goes with no argument but `verb`.")
    if "resumptionToken" not in given and (missing := required - given):
        raise OaiError("badArgument", f"{verbs[0]} needs `{min(missing)}`.")
    for name in sorted(given):
        if not re.fullmatch(_SYNTAX[name], arguments[name], re.ASCII):
            raise OaiError("badArgument", f"`{name}` cannot be {arguments[name]!r}.")
    return arguments


class Place(NamedTuple):
    """A list, and how far it has been read. A token is just this, so it never expires."""

    prefix: str
    set: str
    after: Moment
    until: Moment | None
    cursor: Count = 0
    size: Count = 0

    @classmethod
    def of(cls, arguments: Mapping[str, str]) -> Self:
        if token := arguments.get("resumptionToken"):
            with suppress(ValueError, OverflowError, msgspec.DecodeError):
                place = msgspec.json.decode(urlsafe_b64decode(token + "=="), type=cls)
                until = place.until and place.until.astimezone(UTC)
                return place._replace(after=place.after.astimezone(UTC), until=until)
            raise OaiError("badResumptionToken", "This repository has not issued that token. Begin the list again.")
        return cls(arguments["metadataPrefix"], arguments.get("set", ""), *_bounds(arguments))

    @property
    def token(self) -> str:
        return urlsafe_b64encode(msgspec.json.encode(self)).decode().rstrip("=")


def _bounds(arguments: Mapping[str, str]) -> tuple[datetime, datetime | None]:
    """Sections 2.7.1 and 3.3.1: both ends are included, each with its whole day or second."""
    start, end = arguments.get("from", ""), arguments.get("until", "")
    if start and end and len(start) != len(end):
        raise OaiError("badArgument", "`from` and `until` must both be days, or both be times.")
    if end and start > end:
        raise OaiError("badArgument", "`from` is later than `until`.")
    after = max(_moment(start, "T00:00:00Z"), BEGINNING) - _TICK if start else BEGINNING
    return after, _moment(end, "T23:59:59Z").replace(microsecond=999_999) if end else None


def _moment(text: str, time_of_day: str) -> datetime:
    try:
        return datetime.fromisoformat(text if "T" in text else text + time_of_day)
    except ValueError:
        raise OaiError("badArgument", f"{text} is not a date.") from None
