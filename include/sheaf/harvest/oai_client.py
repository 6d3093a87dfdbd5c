"""The verbs of OAI-PMH 2.0, with the allowances that real servers need."""

from dataclasses import dataclass
from functools import cached_property

from sheaf.harvest.http import Client, with_query
from sheaf.harvest.job import Job
from sheaf.harvest.lists import EXPIRED, TELL_PROVIDER, BadListError, ExpiredError, Part
from sheaf.harvest.oai_response import Reply, parse_reply
from sheaf.harvest.response import Response
from sheaf.model.errors import HarvestError, UnavailableError

_GONE = ("idDoesNotExist", "cannotDisseminateFormat")
_REMEDIES = {
    "cannotDisseminateFormat": "Set `prefix` to one that the provider offers; `sheaf probe` lists them.",
    "noSetHierarchy": "Remove `set` from the source file.",
    "badArgument": "Check `url`, `prefix` and `set`. If the provider cannot filter by date, set `full_list: true`.",
    "badVerb": "Give `url` without a `verb` in it.",
}


@dataclass
class Verbs:
    job: Job
    client: Client
    _by_seconds: bool | None = None
    _lists_identifiers: bool = True

    def ask(self, params: dict[str, str], *, unless: tuple[int, ...] = (), error: str = "") -> Reply:
        """A status in `unless` stands for the `error`, where the body does not name one."""
        source = self.job.source

        def read(response: Response) -> Reply:
            if response.status in unless and b"OAI-PMH" not in response.body:
                return Reply(response, error=error, message=f"HTTP {response.status}")
            return parse_reply(response, params["verb"], encoding=source.encoding, digests=source.full_list)

        return self.client.get(with_query(source.url, params), read)

    @cached_property
    def identity(self) -> dict[str, str]:
        try:
            return self.ask({"verb": "Identify"}).facts
        except UnavailableError:
            raise
        except HarvestError:  # its lists may work all the same
            return {}

    def list_records(self, part: Part, token: str) -> Reply:
        return self._checked(self._page("ListRecords", part, token), token)

    def list_identifiers(self, part: Part, token: str) -> Reply:
        if self._lists_identifiers:
            reply = self._page("ListIdentifiers", part, token)
            if reply.error != "badVerb" or token:
                return self._checked(reply, token)
            self._lists_identifiers = False
        return self.list_records(part, token)

    def get_record(self, identifier: str) -> Reply | None:
        """None if the provider says that it has no such record."""
        params = {"verb": "GetRecord", "identifier": identifier, "metadataPrefix": self.job.source.prefix}
        reply = self.ask(params, unless=(404, 410), error=_GONE[0])
        if reply.error in _GONE:
            return None
        if reply.error or [header.id for header in reply.headers] != [identifier]:
            kind = NoGetRecordError if reply.error == "badVerb" else HarvestError
            raise kind(f"GetRecord for {identifier} gives {reply.error or 'no such record'}", "Tell the provider.")
        return reply

    def _page(self, verb: str, part: Part, token: str) -> Reply:
        source = self.job.source
        params = {"verb": verb, "metadataPrefix": source.prefix}
        if token:
            params = (params if source.prefix_with_token else {"verb": verb}) | {"resumptionToken": token}
            return self.ask(params, unless=EXPIRED, error="badResumptionToken")
        params |= {"set": part.set} if part.set else {}
        reply = self.ask(params | self._dates(part))
        if reply.error == "badArgument" and self._by_seconds and (part.start or part.end) and not source.granularity:
            self._by_seconds = False  # it claims seconds but takes only days
            return self.ask(params | self._dates(part))
        return reply

    def _dates(self, part: Part) -> dict[str, str]:
        bounds = {name: stamp for name, stamp in (("from", part.start), ("until", part.end)) if stamp}
        if bounds and self._by_seconds is None:
            stated = self.job.source.granularity or self.identity.get("granularity", "")
            self._by_seconds = stated == "second" or "hh" in stated
        return {name: stamp if self._by_seconds else stamp[:10] for name, stamp in bounds.items()}

    def _checked(self, reply: Reply, token: str) -> Reply:
        """`noRecordsMatch` is how a list is empty. Further on, it may still be how a list ends."""
        said = reply.error + (f" ({reply.message[:200]})" if reply.message else "")
        if reply.error == "noRecordsMatch":
            reply.broke_off = said if token and not reply.token else ""
        elif reply.error == "badResumptionToken":
            raise ExpiredError(f"the provider answers {said}", "If that goes on, set `step` for shorter lists.")
        elif reply.error and token:
            raise BadListError(f"the provider answers {said} to its own token", "Try `prefix_with_token: true`.")
        elif reply.error:
            raise BadListError(f"the provider answers {said}", _REMEDIES.get(reply.error, TELL_PROVIDER))
        return reply


class NoGetRecordError(HarvestError):
    """The provider does not know the verb."""
