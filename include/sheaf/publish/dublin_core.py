"""Simple Dublin Core, which every OAI-PMH repository must offer."""

from collections.abc import Iterator

from sheaf.model.record import PARALLEL, Record, Text, texts
from sheaf.publish.markup import Element, element, language, root

NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/"
SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
_DC = "http://purl.org/dc/elements/1.1/"
_TERMS = {
    "creator": ("authors",),
    "contributor": ("editors", "translators", "supervisors", "contributors", "applicants"),
    "subject": ("keywords",),
    "publisher": ("publisher", "institution"),
    "language": ("language",),
    "identifier": ("urls", "patent_number"),
}
_PREFIXES = {"doi": "https://doi.org/", "pmid": "pmid:", "isbn": "urn:isbn:"}


def describe(record: Record) -> Element:
    terms = (element(f"{{{_DC}}}{term}", text.value, **language(text.language)) for term, text in _statements(record))
    return root("dc", NAMESPACE, SCHEMA, {"oai_dc": NAMESPACE, "dc": _DC}, *terms)


def _statements(record: Record) -> Iterator[tuple[str, Text]]:
    for term, field in (("title", "title"), ("description", "abstract")):
        yield from ((term, text) for text in (Text(getattr(record, field)), *getattr(record, PARALLEL[field])))
    for term, fields in _TERMS.items():
        yield from ((term, Text(text)) for field in fields for text in texts(record, field))
    for field, prefix in _PREFIXES.items():
        yield from (("identifier", Text(prefix + text)) for text in texts(record, field))
    yield "date", Text(record.date or record.online_date)
    yield "type", Text("" if record.type == "other" else record.type.replace("_", " "))
    yield from (("source", Text(text)) for text in (_citation(record), *record.issn))


def _citation(record: Record) -> str:
    """As Open Journal Systems writes it, which harvesters have learnt to take apart."""
    numbers = [f"{label} {number}" for label, number in (("Vol.", record.volume), ("No.", record.issue)) if number]
    year = f"({record.year})" if numbers else str(record.year)
    numbering = " ".join([*numbers, year] if record.year else numbers)
    return record.container and "; ".join(filter(None, (record.container, numbering, record.pages)))
