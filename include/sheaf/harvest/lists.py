"""Pages through a provider's list, and proves that it was whole. OAI-PMH and web APIs differ only in how they ask."""

import logging
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

from sheaf.harvest.job import INCOMPLETE, Job
from sheaf.harvest.response import Response
from sheaf.model.delivery import Delivery
from sheaf.model.errors import HarvestError
from sheaf.model.pull import State, now_stamp, shifted
from sheaf.model.roll import Header, Listed, Roll

log = logging.getLogger(__name__)

LEAST_SHARE = 0.9  # of the announced size, which is only an estimate
TELL_PROVIDER = "The next pull lists the same dates again; if that fails too, tell the provider."
EXPIRED = (400, 404, 410, 422)  # what servers answer to a token that they no longer know
_MAX_EMPTY_PAGES = 50
_MAX_KNOWN_PAGES = 5
_MAX_FUTILE_PASSES = 4
_MAX_PASSES = 3
_STALE_LIST = 3600  # seconds


class Part(NamedTuple):
    """One list: a set between two stamps, both included. An empty stamp leaves that end open."""

    set: str = ""
    start: str = ""
    end: str = ""
    least: int = 0  # records that it is known to have


@dataclass(slots=True)
class Page:
    response: Response
    headers: list[Header] = field(default_factory=list)
    token: str = ""  # for the next page
    announced: int = 0
    date: str = ""  # the provider's clock
    digests: dict[str, str] = field(default_factory=dict)  # of each record; with these, an unchanged page is not kept
    broke_off: str = ""  # an error that is an end only if the announced size has been reached


def has_changed(job: Job, page: Page) -> bool:
    return not page.digests or job.memory.recall(page.digests) != page.digests


class BadListError(HarvestError):
    """The list itself is wrong, so there is no use in resuming it."""


class ExpiredError(BadListError):
    """The provider has lost its place in the list."""


@dataclass
class _Count:
    """One list, over all passes through it."""

    first_turn: int
    announced: int
    listed: int = 0  # distinct IDs
    # Of the present pass:
    carried: int = 0  # IDs that an interrupted pull got before the token at which this pass began
    repeats: int = 0
    news: int = 0
    stamps: list[str] = field(default_factory=list)  # a sample, to split the list by


@dataclass
class Walk:
    job: Job
    roll: Roll
    turn_page: Callable[[Part, str], Page]  # by its token, which is empty for the first page
    deliver: Callable[[Page, dict[str, Listed]], Delivery | None]  # a page, with all that is known of its IDs
    scope: str = ""  # a checkpoint says nothing about another list
    dated: bool = True  # the provider can filter by date
    began: str = ""  # the provider's clock at the first page: whatever changed while we were paging is newer
    carried: int = 0

    _todo: deque[Part] = field(default_factory=deque)
    _failed: list[Part] = field(default_factory=list)
    _clock: str = ""
    _turn: int = 0
    _expiries: int = 0
    _futile: int = 0
    _expected: int = 0

    def deliveries(self, parts: list[Part]) -> Iterator[Delivery]:
        saved = self.job.checkpoint if self.job.checkpoint and self.job.checkpoint.get("scope") == self.scope else {}
        sets = list(dict.fromkeys(part.set for part in parts))
        self.began = saved.get("began", "")
        yield from self._lists(map(Part._make, saved["parts"]) if saved else parts, saved, len(sets) > 1)
        if saved and not (self._failed or self.job.window) and self._clock > shifted(self.began, _STALE_LIST):
            # That was an earlier night's list, and this night must not end without its own changes.
            start = shifted(self.began, -self.job.source.overlap) if self.dated else ""
            self.began = self._clock
            yield from self._lists((Part(name, start) for name in sets), {}, len(sets) > 1)
        listed = len(self.roll) + self.carried
        if not self._failed and listed < LEAST_SHARE * self._expected:
            raise BadListError(f"shorter lists give {listed} of {self._expected} records", TELL_PROVIDER)

    def acquit(self, parts: list[Part], vanished: Roll) -> Iterator[Delivery]:
        """Lists a second time, where nothing else can confirm an absence: pages that shift may skip a record unseen."""
        yield from self.deliveries(parts)
        for page in vanished.pages():
            ids = [listed.id for listed in page]
            vanished.discard(ids if self._failed else self.roll.look_up(ids))

    def _lists(self, parts: Iterable[Part], saved: State, several: bool) -> Iterator[Delivery]:
        """A set whose list is wrong fails the pull, but only after the other sets."""
        self._todo = deque(parts)
        while self._todo:
            try:
                yield from self._list(self._next_part(), saved)
            except BadListError as error:
                self._give_up_set(error.at(f"set {self._todo[0].set}") if several else error)
            saved = {}
            self.job.memory.save_checkpoint(self._checkpoint())
        # Going on from a bad set would never come back to the good ones, and a half may have been cut in vain.
        if self._failed and (several or any(part.least for part in self._failed)):
            self.job.memory.save_checkpoint(None)

    def _give_up_set(self, error: BadListError) -> None:
        self.job.failures.append(error)
        self._doubt(INCOMPLETE)
        bad = self._todo[0].set
        self._failed += [part for part in self._todo if part.set == bad]
        self._todo, self._futile = deque(part for part in self._todo if part.set != bad), 0

    def _doubt(self, reason: str) -> None:
        if self.roll is self.job.roll:  # any other list is only a way to fetch some records
            self.job.doubts.append(reason)

    def _checkpoint(self, **place: object) -> State | None:
        parts = [*self._todo, *self._failed]
        return {"scope": self.scope, "began": self.began, "parts": parts, **place} if parts and self.began else None

    def _next_part(self) -> Part:
        part, days = self._todo[0], self.job.source.step
        if self.dated and days and part.start:
            cut = shifted(part.start[:10], days * 86_400)
            if cut < (part.end or now_stamp()):
                self._split(cut, least=0)
        return self._todo[0]

    def _split(self, cut: str, least: int) -> None:
        """Both halves include the cut, because some providers take `until` as "before"."""
        part = self._todo.popleft()
        self._todo.extendleft([part._replace(start=cut, least=least), part._replace(end=cut, least=least)])

    def _list(self, part: Part, saved: State) -> Iterator[Delivery]:
        tally = _Count(self._turn + 1, saved.get("announced", part.least), carried=saved.get("listed", 0))
        token = saved.get("token", "")
        for passes in count(1):
            retried, before = self.job.retried, tally.listed
            try:
                yield from self._pass(part, token, tally)
            except ExpiredError as error:
                if self._has_split(part, tally, error):
                    return
            else:
                # Repeats mean that pages shifted. A page that is asked for twice may have been skipped.
                shaky = tally.repeats or token or self.job.retried > retried
                if not (shaky and self._lacking(tally) and passes < _MAX_PASSES and tally.listed > before):
                    break
            tally, token = _Count(tally.first_turn, tally.announced, tally.listed), ""
        self._judge(tally)
        self.carried += tally.carried
        self._todo.popleft()

    def _has_split(self, part: Part, tally: _Count, error: ExpiredError) -> bool:
        """One expiry may be chance, and the list is begun again. After that it is too long, and is halved."""
        self._expiries += 1
        self._futile = 0 if tally.news else self._futile + 1
        if self._futile >= _MAX_FUTILE_PASSES:
            raise error
        log.info("%s: %s; listing those dates again", self.job.source.name, error.cause)
        inside = sorted(stamp for stamp in tally.stamps if part.start < stamp < (part.end or now_stamp()))
        if not (self.dated and inside and self._expiries > 1):
            return False
        self._expected = max(self._expected, tally.announced)
        self._split(inside[len(inside) // 2], least=1)
        return True

    def _pass(self, part: Part, token: str, tally: _Count) -> Iterator[Delivery]:
        self._turn += 1
        asked = now_stamp()
        page = self._resume(part, token) if token else self.turn_page(part, "")
        self._clock = page.date or asked
        self.began = self.began or self._clock
        empty = known = 0
        while True:
            tally.announced = max(tally.announced, page.announced)
            if page.broke_off and (not tally.announced or self._lacking(tally)):
                raise ExpiredError(f"the provider answers {page.broke_off} in the middle of a list", TELL_PROVIDER)
            # A repeat is kept too: its record may have changed, within the second or day of its stamp.
            before = tally.news + tally.repeats
            rows, advanced = self._call_roll(page.headers, tally)
            yield from self._commit(page, rows if tally.news + tally.repeats > before else {}, tally)
            empty, known = (0, 0 if advanced else known + 1) if page.headers else (empty + 1, known)
            if known >= _MAX_KNOWN_PAGES:
                raise BadListError("the provider's pages lead back to earlier ones, in a loop", TELL_PROVIDER)
            if empty > _MAX_EMPTY_PAGES:
                raise BadListError("the provider's tokens lead to one empty page after another", TELL_PROVIDER)
            if not page.token:
                return
            page = self.turn_page(part, page.token)

    def _resume(self, part: Part, token: str) -> Page:
        try:
            return self.turn_page(part, token)
        except HarvestError as error:  # some servers answer an old token with HTTP 500
            raise ExpiredError(error.cause, error.remedy) from error

    def _commit(self, page: Page, rows: dict[str, Listed], tally: _Count) -> Iterator[Delivery]:
        # After the last page the checkpoint is the list's start, until the list has been judged.
        place = {"token": page.token, "listed": tally.listed + tally.carried, "announced": tally.announced}
        checkpoint = self._checkpoint(**place) if page.token else self._checkpoint()
        if rows and (delivery := self.deliver(page, rows)):
            yield replace(delivery, checkpoint=checkpoint)
        elif rows:
            self.job.memory.save_checkpoint(checkpoint)

    def _call_roll(self, headers: list[Header], tally: _Count) -> tuple[dict[str, Listed], bool]:
        """Enters a page's IDs. Also says whether any of them had not yet come in this pass."""
        rows, advanced = self.roll.look_up([header.id for header in headers]), False
        for id_, stamp, deleted in headers:
            old = rows.get(id_) or Listed(id_)
            held = old.tombstone if deleted else old.stamp
            newest = max(held or "", stamp)
            live, tombstone = (old.stamp, newest) if deleted else (newest, old.tombstone)
            rows[id_] = new = Listed(id_, live, tombstone, self._turn)
            tally.news += held != newest
            tally.listed += held is None or old.turn < tally.first_turn
            tally.repeats += old.turn == self._turn and not new.disputed
            advanced |= held is None or old.turn != self._turn
        self.roll.enter(rows.values())
        tally.stamps += [header.stamp for header in headers[:1] + headers[-1:]]
        return rows, advanced

    def _lacking(self, tally: _Count) -> int:
        excused = tally.repeats if self.job.source.allow_repeats else 0
        return max(0, tally.announced - tally.listed - tally.carried - excused)

    def _judge(self, tally: _Count) -> None:
        got = tally.announced - self._lacking(tally)
        short = f"the list ends after {got} of {tally.announced} records"
        repeating = tally.repeats and not self.job.source.allow_repeats
        if repeating and got < tally.announced:
            remedy = "Tell the provider that its order is unstable; if it only lists some twice, set `allow_repeats`."
            raise BadListError(f"{short}, and repeats {tally.repeats} instead", remedy)
        if got < LEAST_SHARE * tally.announced:
            raise BadListError(short, TELL_PROVIDER)
        if got < tally.announced:
            self._doubt(short)
            self.job.warn(f"{short}. Its size may be an estimate; a reconciliation fetches whatever is missing.")
        if repeating:
            self._doubt(f"the list repeats {tally.repeats} record(s)")
