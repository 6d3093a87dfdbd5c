"""A provider's answer, and how to tell a refusal from it."""

import html
import io
import re
from collections.abc import Mapping
from contextlib import suppress
from email.utils import parsedate_to_datetime
from typing import Any, NamedTuple

from sheaf.formats.document import Document
from sheaf.formats.packing import LimitError
from sheaf.formats.treated import read_as
from sheaf.model.delivery import Delivery, Hints, Role
from sheaf.model.entry import Entry
from sheaf.model.errors import FormatError, HarvestError, NoRecordsError, TransientError, UnavailableError
from sheaf.model.pull import now_stamp, stamp_of
from sheaf.model.settings import is_encoding
from sheaf.model.source import Source
from sheaf.model.wording import one_line

_WEB_PAGE = re.compile(r"<(?:!doctype html|html|head|body|title|script)[\s>]", re.IGNORECASE)
_CHALLENGE = re.compile(
    r"captcha|cf-chl|challenge-platform|just a moment|checking your browser|are (?:you )?(?:a )?(?:human|robot)"
    r"|not a (?:ro)?bot|access denied|验证码|安全验证|人机验证|访问过于频繁|アクセスが制限|접근이 차단",
    re.IGNORECASE,
)
_ASK_FOR_ACCESS = "Check `url` and any login; if they are right, ask the provider for access."


class Response(NamedTuple):
    url: str  # after redirects; like the body, without secrets
    status: int
    body: bytes
    headers: Mapping[str, str]

    @property
    def charset(self) -> str:
        """Servers say Latin-1 and UTF-8 by default, whatever the bytes are, so only another name tells us anything."""
        found = re.search(r"charset=[\"']?([\w.-]+)", self.headers.get("Content-Type", "").lower())
        name = found[1] if found else ""
        return name if name and is_encoding(name) and not name.startswith("utf") and name != "iso-8859-1" else ""

    @property
    def date(self) -> str:
        """By the provider's clock if it tells, else by ours."""
        try:
            return stamp_of(parsedate_to_datetime(self.headers.get("Date", "")))
        except (ValueError, OverflowError):
            return now_stamp()

    @property
    def is_gone(self) -> bool:
        return self.status in (404, 410)

    @property
    def excerpt(self) -> str:
        """In brackets, what an API says is wrong. Nothing for a web page, or for a mere "Not found"."""
        text = one_line(self.body[:1000].decode(errors="replace"))
        return (
            f" ({text[:200]})" if len(text) > 12 and "\ufffd" not in text[:200] and not _WEB_PAGE.search(text) else ""
        )

    def document(self, encoding: str | None) -> Document:
        return Document(io.BytesIO(self.body), encoding or self.charset)

    def says(self, phrase: str | None, encoding: str | None) -> bool:
        """For the sites that send "not found" as a success."""
        if not phrase or self.status != 200:
            return False
        with suppress(FormatError), self.document(encoding).open() as text:
            return phrase in html.unescape(text.read())
        return False

    def entries(self, source: Source, expected: str) -> list[Entry]:
        """All its records, which may be none. An answer that cannot be read is asked for again."""
        if self.status == 204:
            return []
        self.require_success()
        document = None
        try:
            document = self.document(source.encoding)
            return list(read_as(document, source))
        except NoRecordsError:
            self.refuse_web_page(document, expected)
            return []
        except LimitError as error:
            raise HarvestError(f"{self.url}: {error.cause}", "Tell the provider.") from error
        except FormatError as error:
            self.refuse_web_page(document, expected)
            raise TransientError(f"sends what cannot be read: {error.cause}") from error

    def delivery(self, stamp: str, role: Role = "records", notes: Mapping[str, str] = {}, **hints: Any) -> Delivery:
        return Delivery(self.url, io.BytesIO(self.body), stamp, role, Hints(charset=self.charset, **hints), notes=notes)

    def require_success(self) -> None:
        if self.status in (401, 403, 407, 451):
            raise UnavailableError(f"we are blocked by {self.url} (HTTP {self.status})", _ASK_FOR_ACCESS)
        if self.status != 200:
            raise HarvestError(
                f"{self.url} answers HTTP {self.status}{self.excerpt}", "Check `url` in the source file."
            )

    def refuse_web_page(self, document: Document | None, expected: str) -> None:
        """For an answer that is not what was expected."""
        if document and _WEB_PAGE.match(re.sub(r"^(?:\s|<\?.*?\?>|<!--.*?-->)*", "", document.head, flags=re.DOTALL)):
            cause = f"{self.url} answers with a web page, not {expected}, so we may be blocked"
            raise UnavailableError(cause, _ASK_FOR_ACCESS)

    def refuse_challenge(self, document: Document) -> None:
        """For a web page that has nothing of what was expected on it."""
        if _CHALLENGE.search(document.head):
            raise UnavailableError(f"we are blocked by a test for robots at {self.url}", _ASK_FOR_ACCESS)
