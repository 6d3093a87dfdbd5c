"""Values that the browser holds for us and cannot forge: the token in each form, and the notice after a write."""

import hmac
import json
import time
from base64 import urlsafe_b64decode, urlsafe_b64encode
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Seal:
    """What it seals is good for one purpose and one user."""

    secret: str
    purpose: str
    user: str
    lifetime: int  # seconds

    def close(self, value: object) -> str:
        body = json.dumps([int(time.time()) + self.lifetime, value], ensure_ascii=False)
        text = urlsafe_b64encode(body.encode()).decode().rstrip("=")
        return f"{text}.{self._signature(text)}"

    def open(self, sealed: str) -> Any:
        """None if it is forged, another's, or too old."""
        text, _, signature = sealed.partition(".")
        if not sealed.isascii() or not hmac.compare_digest(signature, self._signature(text)):
            return None
        expiry, value = json.loads(urlsafe_b64decode(text + "=="))
        return value if time.time() < expiry else None

    def _signature(self, text: str) -> str:
        return hmac.new(
            self.secret.encode(), json.dumps([self.purpose, self.user, text]).encode(), "sha256"
        ).hexdigest()
