"""Web pages, fetched as a crawler should: only where robots.txt allows."""

from collections.abc import Generator, Mapping
from typing import NamedTuple

from rapidfuzz import fuzz

from sheaf.formats import FORMATS
from sheaf.formats.document import Document
from sheaf.formats.web.contents import Element, text_of
from sheaf.formats.web.html import parse_html
from sheaf.harvest.http import Client, DisallowedError
from sheaf.harvest.job import Job
from sheaf.harvest.response import Response
from sheaf.model.delivery import UNDATED, Delivery
from sheaf.model.entry import Entry
from sheaf.model.errors import FormatError, HarvestError
from sheaf.model.filenames import matches
from sheaf.model.identity import first
from sheaf.model.pull import now_stamp

_LONGEST_CHALLENGE = 2000  # characters; a real page may have a captcha in a corner
_ALIKE = 60  # per cent
_OF_AN_ARTICLE = ("doi", "volume", "issue", "first_page", "pages")


class WebPage(NamedTuple):
    response: Response
    document: Document
    root: Element

    def refuse_challenge(self) -> None:
        shown = self.root.xpath("//text()[not(parent::script or parent::style)]")
        if sum(len(text.strip()) for text in shown) < _LONGEST_CHALLENGE:
            self.response.refuse_challenge(self.document)


class Pages:
    def __init__(self, client: Client, job: Job) -> None:
        self._client, self._job, self._source = client, job, job.source

    def get_if_there(self, url: str) -> WebPage | None:
        response = self._client.get(url, lambda response: response, robots=True)
        if response.is_gone or response.says(self._source.not_found, self._source.encoding):
            return None
        response.require_success()
        try:
            document = response.document(self._source.encoding)
            return WebPage(response, document, parse_html(document))
        except FormatError as error:
            raise HarvestError(f"{response.url}: {error.cause}", "Select links to web pages only.") from error

    def get(self, url: str) -> WebPage:
        if page := self.get_if_there(url):
            return page
        raise HarvestError(f"there is no page {self._client.public(url)}", "Tell the provider, or put it in `exclude`.")

    def try_article(self, listed: Entry, id_: str, notes: Mapping[str, str]) -> Generator[Delivery, None, bool]:
        """Delivers the page of an article in a feed or a table of contents, and says whether it could."""
        if matches(listed.fields["urls"][0], self._source.exclude):
            return False
        with self._job.carrying_on():
            try:
                if delivery := self._article(listed, id_, notes):
                    yield delivery
                    return True
                self._job.warn(
                    "some articles' pages describe something else, so only what lists them is used for those."
                )
            except DisallowedError:
                self._job.warn("robots.txt disallows some articles' pages, so only what lists them is used for those.")
        return False

    def _article(self, listed: Entry, id_: str, notes: Mapping[str, str]) -> Delivery | None:
        page = self.get(listed.fields["urls"][0])
        fallback = dict(listed.fields)
        if "title" in (described := next(FORMATS["html"].read(page.document))).fields:
            if _is_another(described, first(listed, "title")):
                page.refuse_challenge()
                return None
            return page.response.delivery(now_stamp(), "page", notes, subject=id_, fallback=fallback)
        page.refuse_challenge()
        # It may be an error page. So it replaces nothing, and is asked for again unless it at least shows the title.
        title = first(listed, "title")
        is_its_page = _is_title(title) and title in text_of(page.root)
        if not _is_title(title):
            fallback.pop("title", None)
        return page.response.delivery(UNDATED, "page", notes if is_its_page else {}, subject=id_, fallback=fallback)


def _is_another(described: Entry, title: str) -> bool:
    """Some sites put the same Dublin Core on all their pages, even on a login or an error page."""
    if "citation_title" in described.raw.lower() or first(described, *_OF_AN_ARTICLE) or not _is_title(title):
        return False
    return all(fuzz.token_set_ratio(title.casefold(), own.casefold()) < _ALIKE for own in described.fields["title"])


def _is_title(text: str) -> bool:
    """As against the "Abstract" or "Read more" of a link."""
    return len(text.split()) > 2 or sum(character > "\u3000" for character in text) > 4
