"""The catalogue as an OAI-PMH 2.0 repository. An item is a work ID; one that is merged or withdrawn is deleted.

Lists run in the order of changes. A work that changes while a list is read moves to its end, so none is skipped.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple, get_args
from urllib.parse import quote

from lxml import etree

from sheaf.model.change import Change, Selection
from sheaf.model.pull import stamp_of
from sheaf.model.record import DocumentType
from sheaf.pipeline.outlet import Outlet, Snapshot
from sheaf.publish import dublin_core, mods
from sheaf.publish.markup import Content, Element, filled, plain, root
from sheaf.publish.server.oai_request import OaiError, Place, checked

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
FORMATS = {"oai_dc": dublin_core, "mods": mods}
PAGE = 200


class Identity(NamedTuple):
    name: str
    email: str
    domain: str  # in every identifier


def respond(outlet: Outlet, identity: Identity, base_url: str, pairs: Sequence[tuple[str, str]]) -> bytes:
    # Before the snapshot, because a harvester's next `from` is this time.
    now, arguments = outlet.now(), {}
    try:
        arguments = checked(pairs)
        with outlet.snapshot() as snapshot:
            answer = _oai(arguments["verb"], *_Verbs(snapshot, identity, base_url, now, arguments).answer())
    except OaiError as error:
        answer = _oai("error", str(error), code=error.code)
        arguments = {} if error.code == "badArgument" else arguments  # section 3.2
    parts = _oai("responseDate", stamp_of(now)), _oai("request", base_url, **arguments), answer
    envelope = root("OAI-PMH", NAMESPACE, NAMESPACE + "OAI-PMH.xsd", {None: NAMESPACE}, *parts)
    return etree.tostring(envelope, encoding="UTF-8", xml_declaration=True)


def _oai(tag: str, /, *content: Content, **attributes: str) -> Element:
    made = etree.Element(f"{{{NAMESPACE}}}{tag}", {name: plain(value) for name, value in attributes.items()})
    return filled(made, *content)


def _set_of(kind: str, name: str) -> str:
    """A setSpec is ASCII with no percent signs, and a source may have a Chinese name."""
    return f"{kind}:{quote(name).replace('%', '~')}"


@dataclass(frozen=True)
class _Verbs:
    snapshot: Snapshot
    identity: Identity
    base_url: str
    now: datetime
    arguments: Mapping[str, str]

    def answer(self) -> Iterator[Element]:
        return {
            "Identify": self._identify,
            "ListMetadataFormats": self._list_formats,
            "ListSets": self._list_sets,
            "GetRecord": self._get_record,
            "ListIdentifiers": self._list,
            "ListRecords": self._list,
        }[self.arguments["verb"]]()

    def _identify(self) -> Iterator[Element]:
        yield _oai("repositoryName", self.identity.name)
        yield _oai("baseURL", self.base_url)
        yield _oai("protocolVersion", "2.0")
        yield _oai("adminEmail", self.identity.email)
        yield _oai("earliestDatestamp", stamp_of(self.snapshot.earliest() or self.now))
        yield _oai("deletedRecord", "persistent")
        yield _oai("granularity", "YYYY-MM-DDThh:mm:ssZ")

    def _list_formats(self) -> Iterator[Element]:
        if "identifier" in self.arguments:
            self._named()
        for prefix, its in FORMATS.items():
            parts = _oai("metadataPrefix", prefix), _oai("schema", its.SCHEMA), _oai("metadataNamespace", its.NAMESPACE)
            yield _oai("metadataFormat", *parts)

    def _list_sets(self) -> Iterator[Element]:
        if "resumptionToken" in self.arguments:
            raise OaiError("badResumptionToken", "The sets come in one response, with no token.")
        for spec, (name, _) in self._sets().items():
            yield _oai("set", _oai("setSpec", spec), _oai("setName", name))

    def _sets(self) -> dict[str, tuple[str, Selection]]:
        sets = {"type": ("Works by type", Selection())}
        for kind in get_args(DocumentType):
            sets[_set_of("type", kind)] = f"Works of the type {kind.replace('_', ' ')}", Selection(type=kind)
        sets["source"] = "Works by source", Selection()
        for source in self.snapshot.sources():
            sets[_set_of("source", source)] = f"Works with a record from {source}", Selection(source=source)
        return sets

    def _get_record(self) -> Iterator[Element]:
        yield self._record(self._named(), self._offered(self.arguments["metadataPrefix"]))

    def _named(self) -> Change:
        found = re.fullmatch(rf"oai:{re.escape(self.identity.domain)}:([1-9]\d{{0,17}})", self.arguments["identifier"])
        if found and (change := self.snapshot.change_of(int(found[1]))):
            return change
        raise OaiError("idDoesNotExist", f"There is no such item. Identifiers are oai:{self.identity.domain}:WORK_ID.")

    def _offered(self, prefix: str) -> str:
        if prefix not in FORMATS:
            code = "badResumptionToken" if "resumptionToken" in self.arguments else "cannotDisseminateFormat"
            raise OaiError(code, f"The formats are: {', '.join(FORMATS)}.")
        return prefix

    def _list(self) -> Iterator[Element]:
        place = Place.of(self.arguments)
        prefix, selection = self._offered(place.prefix), self._selection(place)
        whole = self.arguments["verb"] == "ListRecords"
        found = self.snapshot.changes(selection, PAGE + 1, with_works=False)
        if not found:
            raise OaiError("noRecordsMatch", "No item has that set and those dates.")
        yield from (self._record(change, prefix) if whole else self._header(change) for change in found[:PAGE])
        if found[PAGE:] or place.cursor:  # section 3.5: a list in parts ends with an empty token
            size = place.size or self.snapshot.count(selection)
            following = place._replace(after=found[:PAGE][-1].changed_at, cursor=place.cursor + PAGE, size=size)
            token = following.token if found[PAGE:] else ""
            yield _oai("resumptionToken", token, completeListSize=str(size), cursor=str(place.cursor))

    def _selection(self, place: Place) -> Selection:
        sets = self._sets() if place.set else {"": ("", Selection())}
        if place.set not in sets:
            raise OaiError("noRecordsMatch", "There is no such set. ListSets names them.")
        return sets[place.set][1]._replace(after=place.after, until=place.until)

    def _record(self, change: Change, prefix: str) -> Element:
        metadata = _oai("metadata", FORMATS[prefix].describe(change.record)) if change.record else None
        return _oai("record", self._header(change), metadata)

    def _header(self, change: Change) -> Element:
        kinds = [_set_of("type", change.type)] if change.type else ["type"]
        sources = [_set_of("source", name) for name in change.sources] or ["source"]
        return _oai(
            "header",
            _oai("identifier", f"oai:{self.identity.domain}:{change.work_id}"),
            _oai("datestamp", stamp_of(change.changed_at)),
            *(_oai("setSpec", spec) for spec in (*kinds, *sources)),
            **({} if change.status == "live" else {"status": "deleted"}),
        )
