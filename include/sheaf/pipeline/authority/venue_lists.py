"""Importing an authority list of journals."""

import logging
from pathlib import Path
from typing import NamedTuple

from sheaf.authority import lists
from sheaf.formats.document import Document
from sheaf.model.authority import VENUE_LIST
from sheaf.model.decision import Signature
from sheaf.model.errors import FormatError
from sheaf.model.wording import one_line
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.authority.amending import amending
from sheaf.pipeline.project import Project
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.warehouse import namings, rulings

log = logging.getLogger(__name__)


class Imported(NamedTuple):
    decision_id: int
    journals: int
    faults: list[str]  # of single rows


def import_list(
    project: Project, path: Path, signature: Signature, encoding: str | None = None, progress: Progress = no_progress
) -> Imported:
    """It replaces a list of the same file name."""
    try:
        rows = _read(path, encoding)
    except FormatError as error:
        raise error.at(path) from None
    entries = {row.naming for row in rows if row.naming}
    with amending(project, progress) as db:
        id_ = rulings.make(db, VENUE_LIST, signature, subject=one_line(path.name), value=len(entries))
        namings.add_list(db, id_, concordance.remember(db, entries))
    faults = [f"{path}, line {row.line}: {row.fault}. Correct it." for row in rows if row.fault]
    return Imported(id_, len(entries), faults)


def _read(path: Path, encoding: str | None) -> list[lists.Listed]:
    with path.open("rb") as file:
        rows = list(lists.read(document := Document(file, encoding)))
    if document.doubt:
        log.warning("%s: %s.", path, document.doubt)
    if not any(row.naming for row in rows):
        raise FormatError("it lists no journal", "Check that its title column is filled.")
    return rows
