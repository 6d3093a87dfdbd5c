"""Numbers, times and values as a page says them."""

import re
from datetime import UTC, datetime
from urllib.parse import quote

from markupsafe import Markup

from sheaf.model.record import Text
from sheaf.model.wording import counted, percent

_UNITS = (("day", 86_400, 2), ("hour", 3_600, 1), ("minute", 60, 1))  # each from so many of it on
_LABELS = {field: field.upper() for field in ("doi", "pmid", "issn", "isbn", "orcid", "cn")}
_LABELS |= {"urls": "URLs", "container": "Published in", "other_containers": "Also called"}
_RESOLVERS = {"doi": "https://doi.org/", "pmid": "https://pubmed.ncbi.nlm.nih.gov/", "orcid": "https://orcid.org/"}


def number(value: float) -> str:
    return f"{value:,}"


def span(seconds: float) -> str:
    for unit, length, least in _UNITS:
        if seconds >= least * length:
            return counted(int(seconds // length), unit)
    return counted(int(seconds), "second")


def utc(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M} UTC"


def relative(moment: datetime) -> str:
    past = (datetime.now(UTC) - moment).total_seconds()
    return "just now" if abs(past) < 60 else f"{span(past)} ago" if past > 0 else f"in {span(-past)}"


def label(field: str) -> str:
    return _LABELS.get(field) or field.replace("_", " ").capitalize()


def sentence(text: str) -> Markup:
    """A message of ours, with its `commands` set as such. A first word that may be a name or an address stays."""
    text = text[0].upper() + text[1:] if re.match(r"[a-z]+ ", text) else text
    pieces = enumerate(re.split(r"`([^`]+)`", text))
    return Markup().join(Markup("<code>{}</code>").format(piece) if n % 2 else piece for n, piece in pieces)


def values(value: object) -> list[Text]:
    """Those of a field, whatever it holds."""
    several = value if isinstance(value, tuple) else [value]
    return [one if isinstance(one, Text) else Text(str(one)) for one in several if one]


def address(value: str, field: str) -> str:
    """Where a value leads, if that is a web page."""
    if field in _RESOLVERS:
        return _RESOLVERS[field] + quote(value)
    return value if field == "urls" and re.fullmatch(r"(?i)https?://\S+", value) else ""


FILTERS = {
    each.__name__: each for each in (number, counted, percent, span, utc, relative, label, sentence, values, address)
}
