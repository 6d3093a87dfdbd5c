"""One HTTP request, within limits of time and size."""

import ssl
import threading
from concurrent.futures import Future
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import requests

from sheaf.model.errors import HarvestError, TransientError, UnavailableError

MAX_RESPONSE = 256 << 20


class Answer(NamedTuple):
    status: int
    body: bytes
    headers: requests.structures.CaseInsensitiveDict[str]
    location: str | None  # where it redirects to


class Session(requests.Session):
    """For one source, whose options are the same in every request."""

    def __init__(self) -> None:
        super().__init__()
        self._settings: dict[tuple[str, str], Any] = {}

    def merge_environment_settings(self, url: Any, *args: Any, **kwargs: Any) -> Any:
        """Once for each server, where `requests` would search the whole environment for proxies with every page."""
        if (server := urlsplit(url)[:2]) not in self._settings:
            self._settings[server] = super().merge_environment_settings(url, *args, **kwargs)
        return self._settings[server]

    def resolve_redirects(self, *args: Any, **kwargs: Any) -> Any:
        """Even when it does not follow a redirect, `requests` would read its body without a limit."""
        return iter(())


def get(session: Session, url: str, place: str, deadline: float, **options: Any) -> Answer:
    """In a thread, because a socket's timeout starts again with every byte that a server lets drip."""
    result: Future[Answer] = Future()
    begun: list[requests.Response] = []

    def work() -> None:
        try:
            with session.get(url, allow_redirects=False, stream=True, **options) as answer:
                begun.append(answer)
                body = _body(answer, place)
                result.set_result(Answer(answer.status_code, body, answer.headers, session.get_redirect_target(answer)))
        except Exception as error:
            result.set_exception(error)

    (worker := threading.Thread(target=work, daemon=True)).start()
    worker.join(deadline)
    if not result.done():
        for answer in begun:
            with suppress(OSError, ValueError, RuntimeError):
                answer.raw.shutdown()
        raise TransientError(f"does not finish its answer in {deadline:g} s")
    try:
        return result.result()
    except requests.RequestException as error:
        raise _explained(error, place, options["timeout"]) from error


def _body(answer: requests.Response, place: str) -> bytes:
    stated = answer.headers.get("Content-Length", "")
    size = int(stated) if stated.isdecimal() and len(stated) < 20 else 0
    chunks: list[bytes] = []
    received = 0
    stream = answer.iter_content(1 << 18)
    while max(size, received) <= MAX_RESPONSE:
        if not (chunk := next(stream, b"")):
            return b"".join(chunks)
        chunks.append(chunk)
        received += len(chunk)
    raise HarvestError(f"{place} sends more than {MAX_RESPONSE >> 20} MB in one answer", "Ask for smaller pages.")


def retry_after(answer: Answer) -> float:
    value = answer.headers.get("Retry-After", "0").strip()
    try:
        return (
            float(value) if value[:1].isdigit() else (parsedate_to_datetime(value) - datetime.now(UTC)).total_seconds()
        )
    except (ValueError, TypeError):
        return 0


def bad_certificate(place: str, error: ssl.SSLCertVerificationError) -> UnavailableError:
    remedy = "If its authority is a private one, name that one's certificate in `ca_bundle`."
    return UnavailableError(f"the certificate of {place} is not valid ({error.verify_message})", remedy)


def _explained(error: requests.RequestException, place: str, timeout: float) -> Exception:
    """The innermost cause in plain words. The messages of `requests` nest three deep and quote the whole URL."""
    cause: BaseException = error
    while inner := cause.__cause__ or cause.__context__:
        cause = inner
    if isinstance(cause, ssl.SSLCertVerificationError):
        return bad_certificate(place, cause)
    if isinstance(error, requests.Timeout) or isinstance(cause, TimeoutError):
        return TransientError(f"gives no answer in {timeout:g} s")
    if isinstance(error, requests.exceptions.ChunkedEncodingError | requests.exceptions.ContentDecodingError):
        return TransientError("breaks off its answer")
    route = " through the proxy" if isinstance(error, requests.exceptions.ProxyError) else ""
    reason = cause.strerror or cause if isinstance(cause, OSError) else type(cause).__name__
    return TransientError(f"cannot be reached{route}: {reason}")
