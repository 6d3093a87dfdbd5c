"""Assesses samples of an issue's text."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from sheaf.formats.document import Document
from sheaf.model.source import Treatment
from sheaf.onboard import assessment
from sheaf.pipeline.parsing import located


def assess(paths: Sequence[Path], treatment: Treatment) -> assessment.Assessment:
    documents = []
    for path in paths:
        with located(str(path)):
            documents.append(Document(BytesIO(path.read_bytes()), treatment.encoding))
    return assessment.assess(documents, treatment.text)
