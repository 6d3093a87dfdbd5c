"""Sources whose every file is the whole catalogue, so that a record which the newest one lacks is gone."""

from sheaf.model.errors import FormatError, HarvestError
from sheaf.model.filenames import matches
from sheaf.model.identity import source_id
from sheaf.model.roll import Findings, Listed
from sheaf.pipeline import parsing
from sheaf.pipeline.consolidate import catch_up
from sheaf.pipeline.pulling import Pulling
from sheaf.pipeline.read import restored
from sheaf.pipeline.retire import retire_vanished
from sheaf.pipeline.steps import BATCH
from sheaf.pipeline.workers import batched
from sheaf.warehouse import archive, pulls


def is_due(run: Pulling) -> bool:
    """Unless nothing has come since a pull that compared the newest file and found all in order."""
    with run.warehouse.reading() as db:
        last, verdict = pulls.last(db, run.name, before=run.id), pulls.last_verdict(db, run.name)
    is_settled = last and verdict and last.status == verdict.status == "complete" and last.kind != "reprocess"
    return bool(run.so_far().deliveries) or not is_settled


def retire_the_rest(run: Pulling, *, confirm: bool = False) -> None:
    source = run.job.source
    with run.warehouse.reading() as db:
        files = [file for file in archive.files(db, run.name) if not matches(file[2], source.deletions)]
    if not files:
        return
    _, delivery_id, name = max(files)
    nameless = _list(run, delivery_id, name)
    run.job.failures += catch_up(run.project, run.warehouse, run.name, run.progress)
    run.findings = Findings(listed=len(run.job.roll))
    suspicion = f" from {name}, in which {nameless} record(s) cannot be read" if nameless else ""
    retire_vanished(run, run.findings, confirm=confirm, suspicion=suspicion)


def _list(run: Pulling, delivery_id: int, name: str) -> int:
    """Puts the file's IDs on the roll. Returns how many of its records are broken, and so may be anyone's."""
    source, broken = run.job.source, 0
    try:
        with restored(run.warehouse, delivery_id) as body:
            found = parsing.entries(body, name, source.treatment)
            for batch in batched((one.entry for one in found), BATCH):
                run.job.roll.enter(Listed(source_id(entry, source.identity), "") for entry in batch)
                broken += sum(bool(entry.error) for entry in batch)
    except FormatError as error:
        raise HarvestError(error.cause, f"{error.remedy} Nothing is retired meanwhile.") from error
    return broken
