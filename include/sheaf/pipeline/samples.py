"""Reads the sample files of a source that is being onboarded."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from sheaf.formats import packing
from sheaf.formats.document import Document
from sheaf.model.errors import FormatError
from sheaf.model.wording import one_line
from sheaf.onboard.reading import read_sample
from sheaf.onboard.sample import Sample
from sheaf.pipeline.parsing import located, opened, short_names

log = logging.getLogger(__name__)

_MEMBERS = 10  # of an archive


@dataclass
class Samples:
    """What cannot be read is added to `failures`, and the rest goes on."""

    found: list[Sample] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)

    @classmethod
    def read(cls, paths: Sequence[Path], encoding: str | None = None) -> "Samples":
        samples = cls()
        for path, name in short_names(paths).items():
            try:
                samples._add(path, name, encoding)
            except FormatError as error:
                samples.failures.append(str(error))
        return samples

    def _add(self, path: Path, name: str, encoding: str | None) -> None:
        faults: list[FormatError] = []
        before = len(self.found)
        with opened(path) as body, located(str(path)):
            for member, inner in islice(packing.members(body, (), faults), _MEMBERS):
                try:
                    with located(member):
                        self.found.append(_sample(Document(inner, encoding), f"{name}/{member}" if member else name))
                except FormatError as fault:
                    faults.append(fault)
        self.failures += [str(fault.at(path)) for fault in faults]
        if not faults and len(self.found) == before:
            raise FormatError(f"{path}: it is an archive with no metadata in it", "Check the archive.")


def _sample(document: Document, name: str) -> Sample:
    sample = read_sample(document, name)
    if sample.format:
        sample.notes.append(f"it is {sample.format}, which is read with no mapping")
    for notice in filter(None, (document.doubt, *document.notices, *sample.notes)):
        log.warning("%s: %s.", name, one_line(notice))
    return sample
