"""The versions of records in one delivery, read as its role and its hints say."""

import re
from collections.abc import Iterable, Iterator
from datetime import timedelta
from typing import IO

from sheaf.formats import FORMATS
from sheaf.formats.deletions import read_retirement
from sheaf.formats.document import Document
from sheaf.formats.web.contents import read_contents
from sheaf.formats.web.html import parse_html
from sheaf.model.delivery import UNDATED, Delivery, Hints
from sheaf.model.entry import Entry
from sheaf.model.identity import by_rule, source_id
from sheaf.model.mirror import Arrival
from sheaf.model.pull import Version, digest_of, stamp_of
from sheaf.model.record import RecordKey
from sheaf.model.source import Treatment
from sheaf.model.wording import one_line
from sheaf.pipeline import parsing
from sheaf.pipeline.parsing import Found
from sheaf.warehouse.archive import Unread

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def arrivals_of(found: Iterable[Found], delivery: Unread, treatment: Treatment) -> Iterator[Arrival]:
    """Of the entries that follow the delivery's `position`."""
    # A version dated years ahead by mistake would outrank every later one.
    latest = max(delivery.stamp, stamp_of(delivery.received_at + timedelta(days=2)))
    for position, (entry, member, id_) in enumerate(found, delivery.position + 1):
        record = parsing.record_of(entry, treatment)
        stamp = _stamp_of(entry, delivery.hints.floors.get(id_, ""), delivery, latest)
        raw = _storable(f"[in {member}]\n{entry.raw}" if member else entry.raw)
        key, version = RecordKey(delivery.source, id_), Version(stamp, delivery.id, position)
        yield Arrival(key, version, delivery.pull_id, entry.line, raw, record, entry.error and one_line(entry.error))


def _storable(text: str) -> str:
    return text if text.isascii() and "\0" not in text else _UNSTORABLE.sub("\ufffd", text)


def identified(
    delivery: Unread | Delivery, body: IO[bytes], treatment: Treatment, repairs: list[str]
) -> Iterator[Found]:
    for entry, member, _ in _entries(delivery, body, treatment, repairs):
        if _is_wanted(id_ := _id_of(entry, delivery, treatment), entry, delivery.hints):
            if delivery.hints.fallback:
                entry.fields = delivery.hints.fallback | entry.fields
            yield Found(entry, member, id_)


def _entries(delivery: Unread | Delivery, body: IO[bytes], treatment: Treatment, repairs: list[str]) -> Iterator[Found]:
    encoding = treatment.encoding or delivery.hints.charset or None
    if delivery.role == "records":
        yield from parsing.entries(body, delivery.name, treatment.model_copy(update={"encoding": encoding}), repairs)
        return
    with parsing.located(delivery.name):
        if delivery.role == "retirement":
            yield from map(Found, read_retirement(body))
        elif layout := delivery.hints.layout:
            yield from map(Found, read_contents(parse_html(Document(body, encoding)), delivery.name, layout))
        else:
            yield from map(Found, FORMATS["html"].read(Document(body, encoding)))


def _id_of(entry: Entry, delivery: Unread | Delivery, treatment: Treatment) -> str:
    """An ID that the protocol gave stands, since that is the one it lists and remembers."""
    hints = delivery.hints
    by_setting = by_rule(entry, treatment.identity) if hints.only is None else ""
    given = hints.subject or (hints.ids and (by_setting or hints.ids.get(digest_of(entry.raw))))
    return given or source_id(entry, treatment.identity if delivery.role == "records" else "provider")


def _is_wanted(id_: str, entry: Entry, hints: Hints) -> bool:
    return (hints.only is None or id_ in hints.only) and not (entry.deleted and id_ in hints.spared)


def _stamp_of(entry: Entry, floor: str, delivery: Unread, latest: str) -> str:
    if delivery.role == "retirement":
        return entry.stamp
    if delivery.stamp == UNDATED:
        return UNDATED
    stamp = entry.stamp and max(entry.stamp, floor)
    return stamp if "" < stamp <= latest else delivery.stamp
