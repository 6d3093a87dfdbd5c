"""A document's entries, read as its source's settings say."""

from collections.abc import Iterator

from sheaf.formats.document import Document
from sheaf.formats.reading import read_entries
from sheaf.model.entry import Entry
from sheaf.model.errors import NoRecordsError
from sheaf.model.source import Treatment


def read_as(document: Document, treatment: Treatment) -> Iterator[Entry]:
    if not (treatment.mapping or treatment.text) or not document.head.strip():
        return read_entries(document, treatment.format)
    return _by_own_layout(document, treatment)


def _by_own_layout(document: Document, treatment: Treatment) -> Iterator[Entry]:
    from sheaf.formats.mapping.fields import mapped
    from sheaf.formats.mapping.records import records_in
    from sheaf.formats.text.articles import articles

    mapping, is_empty = treatment.mapping, True
    found = articles(document, treatment.text) if treatment.text else records_in(document, treatment.format, mapping)
    unused = {field for field, extracts in mapping.items() if extracts and field not in ("records", "deleted")}
    for entry in mapped(found, mapping, unused):
        is_empty = False
        yield entry
    if is_empty and (records := mapping.get("records")):
        raise NoRecordsError(f"it holds no records at {records[0].path[0]!r}", "Check `records` in `mapping`.")
    if is_empty:
        raise NoRecordsError("it holds no records", f"Check the file, and `{'text' if treatment.text else 'mapping'}`.")
    for field in sorted(unused):
        paths = " or ".join(repr(path) for extract in mapping[field] for path in extract.path)
        what = "date with the year first for `updated`" if field == "updated" else field
        document.notices.append(f"`mapping` finds no {what} at {paths}")
