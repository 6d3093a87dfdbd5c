"""Looks at an address, and works out the source file that would harvest it."""

import re
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from sheaf.formats.reading import detect
from sheaf.formats.web.contents import items
from sheaf.formats.web.html import parse_html
from sheaf.formats.xml.oai_pmh import ROOT
from sheaf.formats.xml.parsing import root_name
from sheaf.harvest.crawl import preset_of
from sheaf.harvest.http import Client
from sheaf.harvest.job import Job
from sheaf.harvest.oai_client import Verbs
from sheaf.harvest.pages import WebPage
from sheaf.harvest.response import Response
from sheaf.model.errors import FormatError, HarvestError

_OAI_ARGUMENTS = {"verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken"}
_ALTERNATIVES = 'link[rel="alternate"][type*="rss"]@href', 'link[rel="alternate"][type*="atom"]@href'
_PAGING = {"cursor": "cursor", "offset": "offset", "start": "offset", "page": "page"}
_SETS_SHOWN = 30


@dataclass
class Guess:
    settings: dict[str, Any]
    notes: list[str] = field(default_factory=list)  # what else the provider offers


def file_protocol(url: str) -> str | None:
    scheme = url.partition("://")[0].lower() if "://" in url else "folder"
    return {"ftp": "ftp", "ftps": "ftp", "sftp": "sftp", "folder": "folder"}.get(scheme)


def guess(job: Job, client: Client) -> Guess:
    """For a web address. `job.address` is the one to write down, since it has no secret filled in."""
    response = client.get(job.source.url, lambda response: response)
    if found := _by_content(job, response):
        return found
    if found := _as_repository(job, client):
        return found
    response.require_success()
    return _as_site(job, response)


def _by_content(job: Job, response: Response) -> Guess | None:
    try:
        head = response.document(None).head
        name = detect(head) if response.status == 200 and root_name(head) != ROOT else "html"
    except FormatError:
        return None
    if name == "html":
        return None
    if name == "feed" and "totalResults" not in head:
        return Guess({"protocol": "feed", "url": job.address})
    return _as_api(job.address, name)


def _as_api(url: str, format_name: str) -> Guess:
    query = dict(parse_qsl(urlsplit(url).query))
    usual = {"crossref": {"cursor": "*"}, "jstage": {"start": "1"}, "feed": {"start": "0"}}.get(format_name, {})
    settings = {"protocol": "api", "url": url, "format": format_name}
    if not (key := next((key for given in (query, usual) for key in _PAGING if key in given), None)):
        return Guess(settings, ["No way of paging was recognised. If it has one, put {offset} or {cursor} in `url`."])
    bare = re.sub(rf"(?<=[?&]){key}=[^&]*&?", "", url).rstrip("?&")
    settings["url"] = f"{bare}{'&' if '?' in bare else '?'}{key}={{{_PAGING[key]}}}"
    if (_PAGING[key], first := (usual | query)[key]) in (("offset", "1"), ("page", "0")):  # it counts otherwise
        settings["start"] = first
    return Guess(settings, ["Each pull lists everything. If it can filter by date, add {from} and {until} to `url`."])


def _as_repository(job: Job, client: Client) -> Guess | None:
    given = dict(parse_qsl(urlsplit(job.source.url).query))
    written, job.source = job.source, job.source.model_copy(update={"url": _base_url(job.source.url), "retries": 0})
    verbs = Verbs(job, client)
    try:
        facts = verbs.ask({"verb": "Identify"}).facts
    except HarvestError:
        job.source = written
        return None
    prefixes, (sets, are_more) = _choices(verbs, "ListMetadataFormats")[0], _choices(verbs, "ListSets")
    prefix = given.get("metadataPrefix") or ("oai_dc" if "oai_dc" in prefixes else next(iter(prefixes), "oai_dc"))
    found = Guess({"protocol": "oai", "url": _base_url(job.address), "prefix": prefix})
    found.settings |= {"set": given["set"]} if given.get("set") else {}
    found.notes += [f"{name}: {value}" for name, value in facts.items() if value and name != "responseDate"]
    found.notes += [f"prefixes: {', '.join(prefixes)}"] * bool(prefixes)
    found.notes += [f"set {spec}: {name}" for spec, name in list(sets.items())[:_SETS_SHOWN]]
    found.notes += ["and more sets"] * (are_more or len(sets) > _SETS_SHOWN)
    return found


def _choices(verbs: Verbs, verb: str) -> tuple[dict[str, str], bool]:
    try:
        reply = verbs.ask({"verb": verb})
    except HarvestError:
        return {}, False
    return reply.choices, bool(reply.token)


def _base_url(url: str) -> str:
    base, _, query = url.partition("?")
    kept = "&".join(pair for pair in query.split("&") if pair and pair.partition("=")[0] not in _OAI_ARGUMENTS)
    return f"{base}?{kept}" if kept else base


def _as_site(job: Job, response: Response) -> Guess:
    try:
        document = response.document(None)
    except FormatError as error:
        raise HarvestError(f"{response.url}: {error.cause}", error.remedy) from error
    page = WebPage(response, document, parse_html(document))
    feeds = [item.url for links in _ALTERNATIVES for item in items(page.root, response.url, links) if item.url]
    notes = [f"It also has a feed: {url}" for url in feeds]
    if preset := preset_of(page):
        hint = ["OJS also speaks OAI-PMH, at the journal's address plus /oai. That is the better source."]
        return Guess({"protocol": "crawl", "url": job.address, "preset": preset}, hint * (preset == "ojs3") + notes)
    if feeds:
        return Guess({"protocol": "feed", "url": feeds[0]}, notes[1:])
    page.refuse_challenge()
    raise HarvestError(
        f"{response.url} is not OAI-PMH, a feed, a known format or a known kind of journal site",
        "For a journal's archive page, write a `crawl` source with `issue_links` and `article_links`.",
    )
