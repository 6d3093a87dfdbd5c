"""What the harvester needs to know of an OAI-PMH response. The records in it are read later."""

from dataclasses import dataclass, field

from lxml import etree

from sheaf.formats.document import Document
from sheaf.formats.packing import LimitError
from sheaf.formats.xml import oai_pmh
from sheaf.formats.xml.parsing import Element, local_name, root_name
from sheaf.harvest.lists import Page
from sheaf.harvest.response import Response
from sheaf.model.errors import FormatError, HarvestError, TransientError
from sheaf.model.identity import storable
from sheaf.model.pull import digest_of, parse_stamp
from sheaf.model.roll import Header

_ANSWERS = ("error", *oai_pmh.VERBS)
_FACTS = ("responseDate", "repositoryName", "granularity", "earliestDatestamp", "deletedRecord")
_ITEMS = ("record", "metadataFormat", "set", "resumptionToken")
_TAGS = (*_ANSWERS, *_FACTS, *_ITEMS)
_EARLIEST_CLOCK = "1990"


@dataclass(slots=True)
class Reply(Page):
    error: str = ""  # a code of the protocol, section 3.6
    message: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)  # each prefix or set, with its name
    sets: list[str] = field(default_factory=list)  # of the last record


def parse_reply(response: Response, verb: str, *, encoding: str | None = None, digests: bool = False) -> Reply:
    """Reads the body whatever the status, because some servers send the protocol's errors as 4xx."""
    try:
        document = response.document(encoding)
        if root_name(document.head) == oai_pmh.ROOT:
            return _reply(response, document, verb, digests)
    except LimitError as error:
        raise HarvestError(f"{response.url}: {error.cause}", "Tell the provider.") from error
    except FormatError as error:
        response.require_success()
        raise TransientError(f"sends a broken page: {error.cause}") from error
    response.require_success()
    response.refuse_web_page(document, "OAI-PMH")
    raise TransientError("sends something that is not OAI-PMH")


def _reply(response: Response, document: Document, verb: str, digests: bool) -> Reply:
    reply = Reply(response)
    answered = False
    # In a list of records, a header with no record round it would never be read, so it must not count.
    for element in oai_pmh.parts(document, (*_TAGS, "header") if verb == "ListIdentifiers" else _TAGS):
        if (name := local_name(element)) in ("record", "header"):
            header = element if name == "header" else next(element.iterchildren("{*}header"), element)
            _add_record(reply, element, header, digests)
            continue
        text = (element.text or "").strip()
        answered |= name in _ANSWERS
        if name in ("metadataFormat", "set"):
            key = element.findtext("{*}metadataPrefix") or element.findtext("{*}setSpec", "")
            reply.choices[key.strip()] = element.findtext("{*}setName", "").strip()
        elif name == "resumptionToken":
            size = element.get("completeListSize", "").strip()
            reply.token, reply.announced = text, int(size) if size.isdecimal() and len(size) < 12 else 0
        elif name == "error":
            reply.error, reply.message = element.get("code", "error"), text
        else:
            reply.facts[name] = text
    reply.date = stamp if (stamp := parse_stamp(reply.facts.get("responseDate", ""))) > _EARLIEST_CLOCK else ""
    if not reply.error:
        response.require_success()
    if not answered:
        raise TransientError("sends an envelope with neither a list nor an error in it")
    return reply


def _add_record(reply: Reply, element: Element, header: Element, digests: bool) -> None:
    id_, stamp, reply.sets = "", "", []
    for child in header.iterchildren("{*}*"):  # several times as fast as finding each
        name, text = local_name(child), child.text or ""
        if name == "identifier":
            id_ = id_ or storable(text)
        elif name == "datestamp":
            stamp = parse_stamp(text)
        elif name == "setSpec":
            reply.sets.append(text.strip())
    digest = digest_of(etree.tostring(element, encoding="unicode", with_tail=False)) if digests or not id_ else ""
    reply.headers.append(Header(id_ or digest, stamp, header.get("status") == "deleted"))
    if digests:
        reply.digests[id_ or digest] = digest
