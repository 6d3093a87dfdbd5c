"""`sheaf fields suggest`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.files import Encoding, keep_inputs, write_text
from sheaf.cli.listing import AsJson, print_json
from sheaf.cli.terminal import finish, log, print_table, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted, one_line

if TYPE_CHECKING:
    from sheaf.onboard.suggestion import Suggestion

fields = typer.Typer(
    help="Find out what an unknown source's columns mean.", no_args_is_help=True, rich_markup_mode=None
)


@fields.command()
def suggest(
    context: typer.Context,
    paths: Annotated[
        list[Path], typer.Argument(metavar="FILE...", exists=True, dir_okay=False, help="Tables, JSON or XML.")
    ],
    as_json: AsJson = False,
    write: Annotated[
        Path | None,
        typer.Option(metavar="FILE.yaml", dir_okay=False, help="Put the first file's `mapping` in this source file."),
    ] = None,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE.html", dir_okay=False, help="Write a page with the evidence.")
    ] = None,
    save: Annotated[bool, typer.Option("--save", help="Keep the groups in the project, for later sources.")] = False,
    alone: Annotated[bool, typer.Option("--alone", help="Use neither the warehouse nor saved groups.")] = False,
    model: Annotated[
        str, typer.Option(metavar="NAME", help="A sentence-transformers or BERT model. Default: character n-grams.")
    ] = "",
    encoding: Encoding = None,
) -> None:
    """Suggest how the columns of sample files map to each other and to Sheaf's fields."""
    from sheaf.onboard.remarks import as_item
    from sheaf.pipeline import fields
    from sheaf.pipeline.files import treatment_of
    from sheaf.pipeline.project import find_if_any, use_word_lists
    from sheaf.pipeline.samples import Samples

    keep_inputs(paths, write, report)
    if save and alone:
        raise SettingsError("--save adds to the saved groups, which --alone leaves out", "Give only one of them.")
    use_word_lists(context.obj)
    project = project_of(context) if save else None if alone else find_if_any(context.obj)
    treatment = treatment_of(write if write and write.exists() and write.stat().st_size else None, None, encoding)
    samples = Samples.read(paths, treatment.encoding)
    if samples.found:
        found = fields.suggest_for(samples.found, project, model, write.stem if write else "")
        if as_json:
            print_json([list(map(as_item, found.guesses))])
        else:
            _print_suggestion(found)
        if report:
            _write_report(found, report)
        if project and save:
            write_text(fields.groups_file(project), fields.groups_with(project, found, model))
        if write and not samples.failures:
            write_text(write, fields.source_with(write, treatment, found))
    finish(samples.failures)


def _print_suggestion(found: "Suggestion") -> None:
    from sheaf.onboard.remarks import examples_of, remark_on, status_of

    for sample in found.samples:
        print(f"{sample.name} ({counted(sample.size, 'record')} sampled)")
        rows = [
            [
                one_line(guess.column.label),
                guess.field or f"({status_of(guess)})",
                f"{guess.confidence:.2f}" if guess.meaning else "",
                guess.group,
                one_line(" | ".join(examples_of(guess, 24)[:2])),
                remark_on(guess),
            ]
            for guess in found.of(sample)
        ]
        print_table(["column", "field", "confidence", "group", "samples", "remark"], rows)
        print()
    if unsure := sum(status_of(guess) == "unsure" for guess in found.guesses):
        log.info("Unsure, and so left unmapped: %s.", counted(unsure, "column"))


def _write_report(found: "Suggestion", path: Path) -> None:
    from sheaf.publish.suggestion import page

    write_text(path, page(found))
