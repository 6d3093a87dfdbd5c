"""The commands that work on loose files and need no project."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.terminal import finish, log, progress_bars
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted, one_line
from sheaf.pipeline import workers

if TYPE_CHECKING:
    from sheaf.match.model import Model
    from sheaf.model.source import Treatment


class To(StrEnum):
    JSONL = "jsonl"
    CSL_JSON = "csl-json"
    RIS = "ris"
    BIBTEX = "bibtex"
    CSV = "csv"
    PARQUET = "parquet"
    ARTICLESET = "articleset"
    WPRIM = "wprim"


ENDINGS = {".jsonl": To.JSONL, ".json": To.CSL_JSON, ".ris": To.RIS, ".bib": To.BIBTEX}
ENDINGS |= {".csv": To.CSV, ".parquet": To.PARQUET, ".xml": To.ARTICLESET}
_FAULTS_SHOWN = 10

Inputs = Annotated[
    list[Path],
    typer.Argument(metavar="FILE...", exists=True, dir_okay=False, help="In any format; may be compressed."),
]
Format = Annotated[str | None, typer.Option("--format", metavar="NAME", help="The input's format. Default: detected.")]
Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="For input that is not Unicode. Default: guessed.")]
SettingsFile = Annotated[
    Path | None,
    typer.Option(
        "--settings",
        metavar="FILE.yaml",
        exists=True,
        dir_okay=False,
        help="Read as this source would: `mapping`, `text`.",
    ),
]
DistinctSources = Annotated[bool, typer.Option("--distinct-sources", help="No source lists a publication twice.")]
ModelFile = Annotated[
    Path | None,
    typer.Option(
        "--model", metavar="FILE", exists=True, dir_okay=False, help="Default: the project's, else the shipped one."
    ),
]
Output = typer.Option("--out", metavar="FILE", dir_okay=False, help="Default: standard output.")


def format_for(to: To | None, out: Path | None, default: To) -> To:
    return to or (_format_of(out) if out and out.suffix else default)


def _format_of(out: Path) -> To:
    if out.suffix.lower() not in ENDINGS:
        raise SettingsError(f"the ending of {out} names no format", f"End it in one of {', '.join(ENDINGS)}.")
    return ENDINGS[out.suffix.lower()]


def convert(
    context: typer.Context,
    paths: Inputs,
    to: Annotated[To | None, typer.Option(help="Default: by the ending of --out, else csl-json.")] = None,
    out: Annotated[Path | None, Output] = None,
    format_name: Format = None,
    encoding: Encoding = None,
    settings: SettingsFile = None,
) -> None:
    """Read and clean files, and write them in another format."""
    from sheaf.pipeline.files import Files
    from sheaf.publish.items import ABOUT_RECORD, of_record
    from sheaf.publish.writers import write

    to = format_for(to, out, To.CSL_JSON)
    keep_inputs(paths, out)
    files = Files(paths, treatment_of(context, settings, format_name, encoding))
    items = (of_record(item.key, record) for item in files.items() if (record := item.record))
    first = next(items, None)
    if first or not files.failures:
        write(chain([first] if first else [], items), ABOUT_RECORD, to, out)
    finish(files.failures)


@workers.collecting_seldom()
def dedupe(
    context: typer.Context,
    paths: Inputs,
    clusters: Annotated[
        Path | None, typer.Option(metavar="OUT.csv", dir_okay=False, help="Write `id,cluster` for every record.")
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", dir_okay=False, help="Write fused works, in the format of its ending."),
    ] = None,
    doubtful: Annotated[
        Path | None, typer.Option(metavar="OUT.csv", dir_okay=False, help="Write the pairs to review, with reasons.")
    ] = None,
    distinct_sources: DistinctSources = False,
    model: ModelFile = None,
    format_name: Format = None,
    encoding: Encoding = None,
    settings: SettingsFile = None,
) -> None:
    """Find and fuse the duplicates in files, with no warehouse.

    A record's source is its `source` column, else its file. With neither --clusters nor --out, the clusters go to
    standard output.
    """
    from sheaf.pipeline import files, loose
    from sheaf.publish import items, writers

    to = _format_of(out) if out else None
    keep_inputs(paths, out, clusters, doubtful)
    inputs, judge = files.Files(paths, treatment_of(context, settings, format_name, encoding)), model_of(context, model)
    with progress_bars() as progress:
        blocked = loose.Blocked.read(inputs, progress)
        result = loose.dedupe(blocked, judge, distinct_sources=distinct_sources, progress=progress)
    if ids := [item.key.source_id for item in result.items]:
        doubts = [(ids[a], ids[b], match.score, "; ".join(match.reasons)) for (a, b), match in result.doubts()]
        if clusters or not out:
            write_table(clusters, ("id", "cluster"), zip(ids, result.numbers, strict=True))
        if doubtful:
            write_table(doubtful, ("id", "other_id", "probability", "reasons"), doubts)
        if to:
            writers.write((items.of_work(work) for work, _ in result.works()), items.ABOUT_WORK, to, out)
        sizes = counted(len(ids), "record"), counted(len(result.clusters), "work")
        log.info("%s, %s; %s kept apart.", *sizes, counted(len(doubts), "doubtful pair"))
    finish(inputs.failures)


def write_table(path: Path | None, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from sheaf.publish import output, table

    with output.opened(path) as file:
        table.write_rows(chain([header], rows), file)


def write_text(path: Path, text: str) -> None:
    from sheaf.publish import output

    with output.opened(path) as file:
        file.write(text)
    log.info("wrote %s", path)


def assess(context: typer.Context, paths: Inputs, encoding: Encoding = None, settings: SettingsFile = None) -> None:
    """Say whether an issue's text or HTML can be converted.

    Prints the `text` settings for a source file, with the findings as comments. Exits 1 if it cannot be.
    """
    import yaml

    from sheaf.pipeline.assess import assess

    found = assess(paths, treatment_of(context, settings, None, encoding))
    verdict = "can be converted" if found.is_convertible else "cannot be converted as it is"
    print(f"# This text {verdict}: {found.sound} of {counted(len(found.entries), 'article')} pass validation.")
    for finding in found.findings:
        print(f"# {'yes' if finding.is_met else 'NO ':3}  {one_line(finding.text)}")
    for entry in [entry for entry in found.entries if entry.error][:_FAULTS_SHOWN]:
        print(f"# The article at line {entry.line} fails: {one_line(entry.error)}.")
    if found.layout:
        layout = {"text": found.layout.model_dump(mode="json", exclude_defaults=True)}
        print(yaml.safe_dump(layout, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120), end="")
    if not found.is_convertible:
        raise typer.Exit(1)


def treatment_of(
    context: typer.Context, settings: Path | None = None, name: str | None = None, encoding: str | None = None
) -> "Treatment":
    from sheaf.pipeline import files
    from sheaf.pipeline.project import use_word_lists

    use_word_lists(context.obj)
    return files.treatment_of(settings, name, encoding)


def model_of(context: typer.Context, path: Path | None) -> "Model":
    from sheaf.pipeline import models
    from sheaf.pipeline.project import find_if_any

    return models.read(path) if path else models.of_project(find_if_any(context.obj))


def keep_inputs(paths: list[Path], *outputs: Path | None) -> None:
    taken = {path.resolve() for path in paths}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise SettingsError(f"{path} would be overwritten", "Give each output a name of its own.")
        taken.add(path.resolve())
