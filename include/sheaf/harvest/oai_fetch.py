"""Gets particular records from an OAI-PMH repository, by whichever way takes fewer requests."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from sheaf.harvest.job import Job
from sheaf.harvest.lists import Page, Part, Walk
from sheaf.harvest.oai_client import NoGetRecordError, Verbs
from sheaf.model.delivery import Delivery, retirement
from sheaf.model.errors import HarvestError, UnavailableError
from sheaf.model.pull import now_stamp, shifted
from sheaf.model.roll import Listed, Roll

_WORTH_A_LIST = 10  # records, below which each is asked for by itself
_RECORDS_A_PAGE = 100  # a usual size, to weigh a list against single requests
_MAX_REFUSALS = 5


def delivery_of(page: Page, rows: dict[str, Listed], *, is_final: bool = False) -> Delivery:
    """Where an ID is both live and deleted, live wins unless this is the answer to asking again."""
    doubted = {id_: row.latest for id_, row in rows.items() if row.tombstone is not None}
    floors = {id_: doubted[id_] for id_, stamp, _ in page.headers if stamp < doubted.get(id_, "")}
    spared = [] if is_final else [id_ for id_ in doubted if rows[id_].disputed]
    return page.response.delivery(page.date or now_stamp(), notes=page.digests, floors=floors, spared=spared)


@dataclass
class Fetch:
    job: Job
    verbs: Verbs
    sets: list[str]
    wanted: Roll  # each is discarded once it has come
    _errors: dict[str, HarvestError] = field(default_factory=dict)  # by ID

    def deliveries(self) -> Iterator[Delivery]:
        """What one way does not bring is tried by the other."""
        ways = [self._by_list, self._singly]
        for way in ways if self._list_is_cheaper() else reversed(ways):
            yield from way() if len(self.wanted) else ()
        if not len(self.wanted):
            return
        examples = ", ".join(self.wanted.some(3))
        lost = f"the provider lists {len(self.wanted)} record(s) that it does not give, such as {examples}"
        # Where it says that it has none such, they may have gone since the list was made.
        if not (failed := self.wanted.look_up(self._errors)):
            self.job.warn(f"{lost}.")
            return
        remedy = "Tell the provider, or put their IDs in `exclude`."
        self.job.failures.append(HarvestError(f"{lost}: {self._errors[min(failed)].cause}", remedy))

    def _span(self) -> tuple[str, str]:
        if self.job.source.full_list:
            return "", ""
        return min(listed.earliest for listed in self.wanted), max(listed.latest for listed in self.wanted)

    def _list_is_cheaper(self) -> bool:
        if len(self.wanted) <= _WORTH_A_LIST:
            return False
        start, end = self._span()
        in_span = sum(start <= listed.latest <= (end or "9") for listed in self.job.roll)
        return len(self.wanted) > in_span / _RECORDS_A_PAGE

    def _by_list(self) -> Iterator[Delivery]:
        job, (start, end) = self.job, self._span()
        walk = Walk(job, job.memory.new_roll(), self.verbs.list_records, self._if_wanted, dated=bool(end))
        # A second more, for the providers that take `until` as "before".
        return walk.deliveries([Part(name, start, end and shifted(end, 1)) for name in self.sets])

    def _if_wanted(self, page: Page, rows: dict[str, Listed]) -> Delivery | None:
        asked = self.wanted.look_up(rows)
        self.wanted.discard([id_ for id_, row in asked.items() if not row.disputed or rows[id_].stamp is not None])
        return delivery_of(page, self.job.roll.look_up(rows) | asked) if asked else None

    def _singly(self) -> Iterator[Delivery]:
        refusals = 0
        for listed in self.wanted:
            try:
                reply = self.verbs.get_record(listed.id)
            except HarvestError as error:
                self._errors[listed.id] = HarvestError(error.cause, error.remedy)  # without the answer in its traceback
                refusals += isinstance(error, UnavailableError | NoGetRecordError)
                if refusals == _MAX_REFUSALS:
                    return
                continue
            refusals = 0
            if reply:
                yield delivery_of(reply, {listed.id: listed}, is_final=True)
            elif listed.stamp is None:  # the list has it as deleted, too
                yield retirement({listed.id: listed.latest})
            else:
                continue
            self.wanted.discard([listed.id])
