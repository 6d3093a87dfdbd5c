"""Where alerts go: the Apprise URLs in SHEAF_ALERTS. Any part of one may be a secret, so none is ever written."""

import logging
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import pbkdf2_hmac
from typing import TYPE_CHECKING, Any

from sheaf.model.alert import Message
from sheaf.model.errors import SettingsError, SheafError

if TYPE_CHECKING:
    from apprise import NotifyBase

VARIABLE = "SHEAF_ALERTS"
_COMMA = re.compile(r",(?=\s|$|\w+://)")  # between two URLs, and not between the recipients of one

# All that is repeated of what Apprise logs: a status of HTTP or SMTP, or a fault of the network.
_STATUS = re.compile(r"(?:\berror=|^Socket Exception: .*?\()([45]\d\d)\b")
_FAULT = re.compile(r"Connection refused|timed out|Name or service not known|certificate verify failed|STARTTLS")


@dataclass(frozen=True)
class Destination:
    number: int
    url: str = field(repr=False)

    @cached_property
    def key(self) -> str:
        """For the warehouse. A slow hash, since whoever reads that could try passwords against a fast one."""
        return pbkdf2_hmac("sha256", os.fsencode(self.url), VARIABLE.encode(), 100_000).hex()

    def service(self) -> "NotifyBase":
        from apprise import Apprise, AppriseAsset

        with _overheard():
            try:
                service = Apprise.instantiate(self.url, AppriseAsset(app_id="Sheaf", app_desc="Sheaf"))
            except Exception:  # its message would quote the URL
                service = None
        if service is None:
            raise SettingsError(
                f"URL {self.number} of {VARIABLE} is not one that Apprise knows",
                "Part the URLs with spaces, and percent-encode the spaces and punctuation in a password.",
            )
        return service

    def __str__(self) -> str:
        return f"URL {self.number} of {VARIABLE} ({self.service().service_name})"

    def send(self, message: Message) -> None:
        from apprise import Apprise, NotifyFormat, NotifyType

        sender, kind = Apprise(self.service()), NotifyType.FAILURE if message.is_alarm else NotifyType.SUCCESS
        with _overheard() as heard:
            # As text, so that what a provider wrote is escaped for a service that takes markup.
            is_sent = sender.notify(message.body, message.title, kind, body_format=NotifyFormat.TEXT)
        if not is_sent:
            raise SheafError(
                f"an alert could not be sent to {self}{_reason(heard)}",
                "Check the address and its login, then try `sheaf alert --test`.",
            )


def configured() -> list[Destination]:
    urls = dict.fromkeys(_COMMA.sub(" ", os.environ.get(VARIABLE, "")).split())
    return [Destination(number, url) for number, url in enumerate(urls, 1)]


def _reason(heard: list[str]) -> str:
    for line in reversed(heard):
        if status := _STATUS.search(line):
            return f": it answers {status[1]}"
        if line.startswith("Socket Exception") and (fault := _FAULT.search(line)):
            return f": {fault[0]}"
    return ""


@contextmanager
def _overheard() -> Iterator[list[str]]:
    """Collects what is logged meanwhile, and lets none of it out: Apprise and urllib3 both log addresses."""
    heard: list[str] = []
    make, logger = logging.getLogRecordFactory(), logging.getLogger("apprise")
    level = logger.level

    def muted(*args: Any, **kwargs: Any) -> logging.LogRecord:
        record = make(*args, **kwargs)
        heard.append(record.getMessage())
        record.msg, record.args, record.exc_info = "", None, None
        record.levelno = logging.NOTSET - 1  # which no handler takes
        return record

    logging.setLogRecordFactory(muted)
    logger.setLevel(logging.DEBUG)  # at which it says why a connection failed
    try:
        yield heard
    finally:
        logger.setLevel(level)
        logging.setLogRecordFactory(make)
