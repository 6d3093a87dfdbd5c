"""Identifiers in one spelling each. Every function gives nothing for a value that is not valid."""

import re
from urllib.parse import unquote

from stdnum import isbn, issn
from stdnum.iso7064 import mod_11_2

from sheaf.clean.text import narrow, unique

_DOI = re.compile(r"(?<![\d.])10\.\d{4,9}(?:\.\d+)*/[^\s\"]+")
_FIRST_SLASH = re.compile(r"(10\.\d{4,9})(?:%2[Ff]| ?/ ?)")
_OPENERS = dict(zip(")]>}）", "([<{（", strict=True))
_LONGEST_DOI = 300
_ISSN = re.compile(r"(?<![\d-])\d{4}[- ]?\d{3}[\dXx](?![\d-])")
_ISBN = re.compile(r"(?<!\d)(?:97[89][- ]?)?(?:\d[- ]?){9}[\dXx](?!\d)")
_ORCID = re.compile(r"(\d{4})[- ]?(\d{4})[- ]?(\d{4})[- ]?(\d{3}[\dX])")
_CN = re.compile(r"(?:^|CN:? ?|号: ?)(\d{2}) ?- ?(\d{4})(?![\d-])(?: ?/ ?([A-Z]{1,2}\d*(?:\.\d+)?))?")
_DASH = re.compile("[‐‑‒–—―−]")
_PMID = re.compile(r"(?:(?:pmid|pubmed):?\s*|\S*pubmed(?:\.ncbi\.nlm\.nih\.gov)?/)?(\d{1,9})/?", re.IGNORECASE)
_URL = re.compile(r"(?:https?|ftp)://[^\s;]\S*", re.IGNORECASE)


def clean_doi(text: str) -> str:
    """Folds case and drops what surrounds a DOI. Odd-looking ones can be valid, so nothing inside is repaired."""
    text = _FIRST_SLASH.sub(r"\1/", text, count=1)
    if "doi.org/" in text.partition("10.")[0]:
        text = unquote(re.split("[?#]", text)[0]).rstrip("/")
    if not (found := _DOI.search(text)) or not found[0].isprintable() or len(found[0]) > _LONGEST_DOI:
        return ""
    doi = found[0].lower()
    while (shorter := _without_ending(doi)) != doi:
        doi = shorter
    return doi if _DOI.fullmatch(doi) else ""


def split_dois(text: str) -> list[str]:
    """A repository may give its own DOI beside the publisher's."""
    return re.split(r"[;,|]?\s+(?=\S*10\.\d{4,9}/)", text) if len(_DOI.findall(text)) > 1 else [text]


def _without_ending(doi: str) -> str:
    doi = doi.removesuffix("[doi]").rstrip(".,;。，；")
    is_unopened = (end := doi[-1:]) in _OPENERS and doi.count(end) > doi.count(_OPENERS[end])
    return doi[:-1] if is_unopened else doi


def _plain(text: str) -> str:
    return _DASH.sub("-", narrow(text))


def find_issns(text: str) -> tuple[str, ...]:
    return unique(issn.format(number) for number in _ISSN.findall(_plain(text)) if issn.is_valid(number))


def find_isbns(text: str) -> tuple[str, ...]:
    text = "0" + text if re.fullmatch(r"\d{8}[\dXx]", text) else text  # a spreadsheet drops the zero
    numbers = (number for number in _ISBN.findall(_plain(text)) if isbn.is_valid(number))
    # Zeros pass the check digit, and stand in for a missing number.
    return unique(isbn.compact(number, convert=True) for number in numbers if number.strip("0- "))


def clean_orcid(text: str) -> str:
    found = _ORCID.search(_plain(text).upper())
    return "-".join(found.groups()) if found and mod_11_2.is_valid("".join(found.groups())) else ""


def clean_cn(text: str) -> str:
    found = _CN.search(_plain(text).upper())
    return f"{found[1]}-{found[2]}" + (f"/{found[3]}" if found[3] else "") if found else ""


def clean_pmid(text: str) -> str:
    found = _PMID.fullmatch(text.removesuffix(".0"))
    return found[1] if found else ""


def clean_patent_number(text: str) -> str:
    """`US 7,654,321 B2` and Derwent's `US7654321-B2` are US7654321B2. Of a patent family the first counts."""
    number = re.sub(r"[\s,]", "", _plain(text).partition(";")[0].rpartition(":")[2]).upper()
    number = re.sub(r"(?<=^[A-Z]{2})-(?=\d)|(?<=\d)-(?=[A-Z]\d?$)", "", number)
    return number if re.search(r"\d{3}", number) else ""


def find_urls(text: str) -> tuple[str, ...]:
    return unique(url.rstrip(";") for url in _URL.findall(text))


def kind_of(identifier: str) -> str | None:
    """The field for an identifier that came with no label, as in `dc:identifier`."""
    lower = identifier.lower()
    if _URL.fullmatch(identifier):
        return "doi" if "doi.org/" in lower else "pmid" if clean_pmid(identifier) else "urls"
    if re.fullmatch(r"(?:(?:info:|urn:)?doi[:/ ]*|info:eu-repo/semantics/altidentifier/doi/)?10\.\S+/\S+", lower):
        return "doi"
    if re.fullmatch(r"(?:urn:)?[ep]?-?issn.{8,12}|\d{4}-\d{3}[\dx]", lower):
        return "issn"
    if re.fullmatch(r"(?:urn:)?isbn.{10,40}|97[89][\d-]{10,14}|\d+-\d+-\d+-[\dx]", lower):
        return "isbn"
    return "pmid" if lower.startswith("pmid") or ("pubmed" in lower and clean_pmid(lower)) else None
