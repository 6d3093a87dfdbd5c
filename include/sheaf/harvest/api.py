"""A web API, by a URL template: paged by offset, page or cursor, limited by dates, or led by a running ID."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from functools import partial, reduce
from html import unescape
from typing import Any

from sheaf.harvest.http import WebProvider
from sheaf.harvest.job import Job
from sheaf.harvest.lists import EXPIRED, Page, Part, Walk, has_changed
from sheaf.harvest.provider import Provider
from sheaf.harvest.response import Response
from sheaf.harvest.running_ids import RunningIds
from sheaf.harvest.template import fill, first_number, placeholders
from sheaf.model.delivery import Delivery
from sheaf.model.errors import HarvestError, SettingsError, TransientError
from sheaf.model.identity import source_id
from sheaf.model.pull import digest_of, now_stamp, shifted
from sheaf.model.roll import Header, Listed, Roll

_PAGING = ("offset", "page", "cursor", "after", "id")
_FIRST = {"offset": 0, "page": 1, "after": 0}
_TOTALS = ("message.total-results", "totalResults", "total")
_CURSORS = ("message.next-cursor", "nextCursorMark", "next_cursor")
_ERROR = re.compile(rb'\s*(?:<\?.*?\?>\s*)?(?:<errors?\b|\{\s*"error"\s*:\s*["{t]|error\b)', re.IGNORECASE)
_WIDEST = "/since"  # the note of the earliest `since` under which records came


def connect(job: Job) -> Provider:
    names = placeholders(job.source.url, (*_PAGING, "from", "until"))
    paging = [name for name in _PAGING if name in names]
    if paging[1:] or (paging == ["id"] and len(names) > 1):
        raise SettingsError("`url` has placeholders that do not go together", "Keep one way of paging in it.")
    if names - set(paging) and not ("from" in names and job.source.since):
        raise SettingsError("dates in `url` need a start", "Put {from} in `url`, and add `since: 2020-01-01`.")
    return RunningIds(job) if paging == ["id"] else Api(job, "".join(paging), dated="from" in names)


class Api(WebProvider):
    lists_ids = True

    def __init__(self, job: Job, paging: str, *, dated: bool) -> None:
        super().__init__(job)
        self.paging, self.dated = paging, dated
        self.listed_since = self.source.earliest if dated else ""
        self.scope = digest_of(job.address, self.listed_since, self.source.start or "")
        self.start = (
            self.source.start or "*" if paging == "cursor" else first_number(self.source.start, _FIRST.get(paging, 0))
        )
        self._highest = int(self.start) if paging == "after" else 0
        self._last_page: dict[str, str] = {}
        if not dated:
            self.refuse_backfill("its `url`", "Put {from} and {until} in it, or run `sheaf reconcile`.")

    def pull(self) -> Iterator[Delivery]:
        job = self.job
        cursor = job.cursor_for(self.scope)
        since = shifted(cursor["date"], -self.source.overlap) if cursor else self.listed_since
        if self.paging == "after" and cursor and not self.dated:
            self.start = self._highest = cursor["after"]
        start, end = job.window or (since, "")
        self._compare_since()
        walk = self._walk(job.roll)
        yield from walk.deliveries([Part("", start or self.listed_since, end)])
        if not (cursor or job.window or job.checkpoint or job.failures or len(job.roll)):
            job.warn("the provider lists no records at all. Check `url` and `since`.")
        job.cursor = {"scope": self.scope, "date": walk.began, "after": self._highest}

    def survey(self) -> Iterator[Delivery]:
        """An API lists whole records, so this also brings the missing and the changed."""
        self._compare_since()
        return self._walk(self.job.roll).deliveries([Part("", self.listed_since)])

    def confirm(self, vanished: Roll) -> Iterator[Delivery]:
        yield from self._walk(self.job.memory.new_roll()).acquit([Part("", self.listed_since)], vanished)
        if not self.job.failures:
            self.job.memory.remember({_WIDEST: self.listed_since})

    def _compare_since(self) -> None:
        """A record does not say by which date an API filters it, so one from before `since` looks like a deletion."""
        widest = self.job.memory.recall([_WIDEST]).get(_WIDEST)
        if widest is None or self.listed_since < widest:
            self.job.memory.remember({_WIDEST: self.listed_since})
        elif self.listed_since > widest:
            self.suspicion = " from a list that begins later than it did (see `since`)"

    def _walk(self, roll: Roll) -> Walk:
        return Walk(self.job, roll, self._turn_page, self._if_changed, self.scope, self.dated)

    def _if_changed(self, page: Page, rows: dict[str, Listed]) -> Delivery | None:
        return page.response.delivery(page.date, notes=page.digests) if has_changed(self.job, page) else None

    def _turn_page(self, part: Part, token: str) -> Page:
        place = token or self.start if self.paging == "cursor" else int(token or self.start)
        end = part.end or shifted(now_stamp(), 86_400)  # it is tomorrow somewhere
        dates = {"from": datetime.fromisoformat(part.start or end), "until": datetime.fromisoformat(end)}
        url = fill(self.source.url, {self.paging: place, **dates})
        page = self.client.get(url, partial(self._read, place=place, is_first=not token))
        is_again, self._last_page = page.digests == self._last_page, page.digests
        if self.paging == "page" and token and page.announced and is_again:  # some give the last page for any later one
            return Page(page.response, date=page.date)
        is_whole_list = not token and part.start == self.listed_since
        if self.paging == "cursor" and is_whole_list and page.headers and not (page.token or page.announced):
            self.job.warn("the first answer has neither a cursor nor a total. If there are more pages, set `next`.")
        return page

    def _read(self, response: Response, place: str | int, is_first: bool) -> Page:
        page = Page(response, date=response.date)
        if not is_first and response.is_gone and self.paging != "cursor":
            return page  # past the last page
        if not is_first and response.status in EXPIRED:
            page.broke_off = f"HTTP {response.status}{response.excerpt}"
            return page
        entries = response.entries(self.source, "records")
        if not entries and _ERROR.match(response.body):
            raise TransientError(f"answers with an error{response.excerpt}")
        if any(entry.error and not entry.id for entry in entries):
            self.suspicion = " from a list in which some cannot be read"
        page.headers = [Header(source_id(e, self.source.identity), e.stamp, e.deleted) for e in entries]
        page.digests = {header.id: digest_of(entry.raw) for header, entry in zip(page.headers, entries, strict=True)}
        total = _find(response, self.source.total, _TOTALS, "total" if entries else "")
        page.announced = int(total) if total.isdecimal() and (is_first or self.paging != "after") else 0
        if not self.paging and page.announced > len(entries):
            cause = f"{response.url} gives {len(entries)} of {page.announced} records"
            raise HarvestError(cause, "Put {offset}, {page} or {cursor} in `url`, or set `step` for shorter lists.")
        page.token = self._next(page, place) if entries else ""
        return page

    def _next(self, page: Page, place: Any) -> str:
        match self.paging:
            case "cursor":
                return _find(page.response, self.source.next, _CURSORS, "")
            case "page":
                return str(place + 1)
            case "offset":
                following = place + len(page.headers)
                # A total that has been passed is not the size of the list.
                return "" if page.announced == following - int(self.start) else str(following)
            case "after":
                if not (numbers := [int(header.id) for header in page.headers if header.id.isdecimal()]):
                    raise HarvestError(f"{page.response.url} has no numbers as IDs", "Page it without {after}.")
                self._highest = max(self._highest, *numbers)
                return str(max(numbers))
        return ""


def _find(response: Response, path: str | None, usual: Sequence[str], key: str) -> str:
    """The value at a dotted path in JSON, in an XML element of that name, or in a header of that name."""
    with response.document(None).open() as stream:
        text = stream.read()
    data = None
    with suppress(ValueError):
        data = json.loads(text)
    for each in [path] if path else usual:
        value = reduce(lambda inner, name: inner.get(name) if isinstance(inner, dict) else None, each.split("."), data)
        element = re.search(rf"<(?:\w+:)?{re.escape(each)}(?:\s[^>]*)?>([^<]*)<", text) if data is None else None
        if found := value or (element and unescape(element[1])) or response.headers.get(each):
            return str(found).strip()
    if path and key:
        raise SettingsError(f"{response.url} has nothing at {path!r}", f"Correct `{key}` in the source file.")
    return ""
