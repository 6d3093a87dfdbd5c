"""The one HTTP client: paced, patient, and confined to the hosts that the source names."""

import io
import os
import re
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from importlib.metadata import version
from typing import Any, TypeVar
from urllib.parse import urlencode, urljoin

from protego import Protego

from sheaf.formats.packing import decompressed, explaining_damage
from sheaf.harvest import transport
from sheaf.harvest.account import local_file
from sheaf.harvest.hosts import Hosts, Origin
from sheaf.harvest.job import LONGEST_WAIT, Job
from sheaf.harvest.provider import Provider
from sheaf.harvest.response import Response
from sheaf.harvest.secrets import Secrets, login_in, without_user
from sheaf.model.errors import FormatError, HarvestError, SettingsError, TransientError

T = TypeVar("T")

AGENT = "Sheaf"
_MAX_REDIRECTS = 10
_MAX_ROBOTS = 512 << 10  # RFC 9309 lets a crawler stop reading here
_PASSING = {408, 425, 429, 500, 502, 503, 504, 520, 521, 522, 523, 524}


class DisallowedError(HarvestError):
    """robots.txt asks crawlers to stay away from this address."""


class Client:
    def __init__(self, job: Job) -> None:
        self._job, source = job, job.source
        self.hosts = Hosts(source.url, source.hosts)
        self._session = transport.Session()
        self._session.auth = lambda request: request  # or a login in ~/.netrc would go to any host, and replace ours
        self._session.headers["User-Agent"] = _user_agent(source.contact or os.environ.get("SHEAF_CONTACT"))
        self._headers = _valid_headers(source.headers)
        self._options = _options(job)
        user, password = login_in(source.url)
        user, password = source.user or user, source.password or password
        self._login = (user.encode(), password.encode()) if user else None
        self._robots: dict[Origin, Protego] = {}
        self._not_before: dict[str, float] = {}

    def close(self) -> None:
        self._session.close()

    def get(self, url: str, read: Callable[[Response], T], headers: Mapping[str, str] = {}, robots: bool = False) -> T:
        """What `read` makes of the answer. It may raise `TransientError` to have the request repeated."""
        return self._job.patiently(self.public(url), lambda: read(self._follow(without_user(url), headers, robots)))

    def public(self, url: str) -> str:
        return self._job.secrets.hide_in_url(url)

    def _follow(self, url: str, headers: Mapping[str, str], robots: bool) -> Response:
        secrets, how = self._job.secrets, "a link leads"
        for _ in range(_MAX_REDIRECTS):
            origin, place = self._origin(url, how), self.public(url)
            if robots and not self._rules(origin).can_fetch(url, AGENT):
                raise DisallowedError(f"robots.txt disallows {place}", f"Ask the provider to allow {AGENT}.")
            answer = self._request(origin, url, place, headers)
            if answer.status in _PASSING:
                raise TransientError(f"answers HTTP {answer.status}", transport.retry_after(answer))
            if not answer.location:
                return Response(place, answer.status, _without_secrets(answer.body, secrets), answer.headers)
            url, how = without_user(resolve(url, answer.location)), f"{place} redirects"
        raise HarvestError(f"{how} without end", "Check `url` in the source file.")

    def _origin(self, url: str, how: str) -> Origin:
        public = self.public(url)
        if not (origin := Origin.of(url)):
            raise HarvestError(f"{how} to {public[:200]}, which is not a web address", "Tell the provider.")
        if not self.hosts.allow(origin):
            raise HarvestError(f"{how} to another host, {public}", f"If you trust it, add {origin.name} to `hosts`.")
        if not self.hosts.trust(origin) and any(secret in url for secret in self._job.secrets.sent_openly):
            raise HarvestError(f"{how} to {public}, which would get our secret", "If it has moved, change `url`.")
        return origin

    def _request(self, origin: Origin, url: str, place: str, headers: Mapping[str, str]) -> transport.Answer:
        options = self._options | {"headers": dict(headers)}
        if self.hosts.trust(origin):
            options |= {"headers": {**self._headers, **headers}, "auth": self._login}
        delay = self._delay(origin)
        if (early := self._not_before.get(origin.host, 0) - time.monotonic()) > 0:
            time.sleep(early)
        if delay:
            time.sleep(max(0.0, self._job.memory.book(origin.host, delay)))
        try:
            return transport.get(self._session, url, place, self._job.source.deadline, **options)
        finally:
            self._not_before[origin.host] = time.monotonic() + delay

    def _delay(self, origin: Origin) -> float:
        asked = self._robots[origin].crawl_delay(AGENT) if origin in self._robots else None
        return max(self._job.source.delay, min(asked or 0, LONGEST_WAIT))

    def _rules(self, origin: Origin) -> Protego:
        """RFC 9309: a missing robots.txt allows everything, and one that cannot be reached allows nothing."""
        if origin not in self._robots:
            response = self.get(f"{origin.scheme}://{origin.name}/robots.txt", lambda response: response)
            text = response.body[:_MAX_ROBOTS].decode("utf-8-sig", "replace") if response.status == 200 else ""
            self._robots[origin] = Protego.parse(text)
            self._not_before[origin.host] += self._delay(origin) - self._job.source.delay
        return self._robots[origin]


class WebProvider(Provider):
    def __init__(self, job: Job) -> None:
        super().__init__(job)
        if self.source.snapshot:  # it would take the last page for the whole catalogue
            raise SettingsError("`snapshot` is for file drops", "Remove it; `sheaf reconcile` finds what has vanished.")
        self.client = Client(job)

    def close(self) -> None:
        self.client.close()


def resolve(base: str, link: str) -> str:
    try:
        return urljoin(base, link.strip())
    except ValueError:
        return link


def with_query(url: str, params: Mapping[str, str]) -> str:
    return f"{url.partition('#')[0].rstrip('?&')}{'&' if '?' in url.rstrip('?') else '?'}{urlencode(params)}"


def _without_secrets(body: bytes, secrets: Secrets) -> bytes:
    """A body that is compressed without saying so stays as it is, unless there is a secret inside."""
    if secrets.sent_openly:
        with suppress(FormatError), explaining_damage():  # whoever reads it will say what is wrong
            plain = decompressed(io.BytesIO(body)).read(transport.MAX_RESPONSE + 1)
            if len(plain) <= transport.MAX_RESPONSE and (hidden := secrets.hide_in_body(plain)) != plain:
                return hidden
    return secrets.hide_in_body(body)


def _user_agent(contact: str | None) -> str:
    if contact and not (contact.isascii() and contact.isprintable()):
        raise SettingsError("`contact` cannot go into a header", "Give an e-mail or web address in ASCII.")
    address = contact and (contact if ":" in contact else f"mailto:{contact}")
    return f"{AGENT}/{version('sheaf-etl')}" + (f" ({address})" if address else "")


def _valid_headers(headers: Mapping[str, str]) -> dict[str, str]:
    for name, value in headers.items():
        if not re.fullmatch(r"[\w-]+", name, re.ASCII) or not (value.isascii() and value.isprintable()):
            raise SettingsError(f"the header {name!r} cannot be sent", "Write its name and value in plain ASCII.")
    return {name: value.strip() for name, value in headers.items()}


def _options(job: Job) -> dict[str, Any]:
    """Given with each request, where they outrank the environment; on the session they would not."""
    source = job.source
    options: dict[str, Any] = {"timeout": source.timeout}
    if source.proxy:
        if not Origin.of(source.proxy):
            raise SettingsError("`proxy` is not a web address", "Write it as http://proxy.example.org:3128.")
        options["proxies"] = {"http": source.proxy, "https": source.proxy}
    if source.ca_bundle:
        options["verify"] = str(local_file(job.root, "ca_bundle", source.ca_bundle))
    return options
