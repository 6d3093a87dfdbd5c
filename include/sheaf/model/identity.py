"""Under which ID a source's record is known. It rests on the record as delivered, so better cleaning cannot move it."""

import re
from urllib.parse import parse_qsl, urlencode, urlsplit

from sheaf.model.entry import Entry
from sheaf.model.pull import digest_of
from sheaf.model.source import Identity
from sheaf.model.wording import one_line

_LONGEST_ID = 500
# A record without an ID is known by all its fields but these, so that an edit to one of these is an update.
_DESCRIBING = {"abstract", "keywords", "classification", "language", "affiliations", "orcids", "funding", "urls"}
_DESCRIBING |= {"price", "page_count", "physical_description", "claims", "discipline", "section", "online_date"}
# Two items called "Editorial" that have none of these may differ only elsewhere, so then everything counts.
_TELLING = ("authors", "pages", "first_page", "last_page", "doi", "isbn", "identifiers", "patent_number")
_TRACKING = re.compile(r"utm_\w+|fbclid|gclid|dgcid|af|rss|(?:j|php)?sess(?:ion)?_?id|(?:access_?)?token", re.I)


def source_id(entry: Entry, identity: Identity) -> str:
    given = storable(entry.id)
    # Where versions are dated or deleted, as in OAI-PMH, the ID is all that connects them.
    if given and (identity == "provider" or entry.stamp or entry.deleted):
        return given
    return by_rule(entry, identity) or _by_content(entry)


def by_rule(entry: Entry, identity: Identity) -> str:
    """Nothing if the entry lacks what the rule needs."""
    match identity:
        case "doi":
            return storable(found[0].lower()) if (found := re.search(r"10\.\d+/\S+", first(entry, "doi"))) else ""
        case "link":
            return storable(clean_link(first(entry, "urls")))
        case "title" if title := first(entry, "title"):
            return digest_of(title.casefold(), first(entry, "date", "online_date", "year"))
    return ""


def _by_content(entry: Entry) -> str:
    if "title" not in entry.fields or entry.fields.keys().isdisjoint(_TELLING):
        return digest_of(*entry.raw.split())
    identifying = sorted(entry.fields.keys() - _DESCRIBING)
    return digest_of(*(word for field in identifying for word in " ".join([field, *entry.fields[field]]).split()))


def first(entry: Entry, *fields: str) -> str:
    return next((" ".join(entry.fields[field][0].split()) for field in fields if entry.fields.get(field)), "")


def storable(id_: str) -> str:
    text = one_line(id_)
    return text if len(text) <= _LONGEST_ID else digest_of(text)


def clean_link(url: str) -> str:
    """Without what differs from visit to visit: a session, tracking parameters, and the place on the page."""
    try:
        parts = urlsplit(re.sub(r";jsessionid=[^?#]*", "", url.strip(), flags=re.I))
    except ValueError:
        return url
    pairs = parse_qsl(parts.query, keep_blank_values=True)
    kept = [(name, value) for name, value in pairs if not _TRACKING.fullmatch(name)]
    query = parts.query if kept == pairs else urlencode(kept)
    return parts._replace(netloc=parts.netloc.lower(), query=query, fragment="").geturl()
