"""The commands that explain, train and measure the matcher."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.files import DistinctSources, ModelFile, model_of, treatment_of
from sheaf.cli.listing import AsJson, print_json
from sheaf.cli.terminal import log, print_table, progress_bars, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted

if TYPE_CHECKING:
    from sheaf.match.model import Model
    from sheaf.pipeline.labelled import Labelled
    from sheaf.pipeline.learning import Evaluation

_SETS = "A table with a `cluster` column, or a folder with records.* and truth.* (`id,cluster`)."
_ID = "A work's ID, a DOI, or a record as SOURCE:SOURCE_ID; with --in, a record's ID."


class Method(StrEnum):
    BOOSTING = "boosting"
    TREE = "tree"


Learner = Annotated[Method, typer.Option(help="Boosted trees, or the published information-gain tree.")]


def explain(
    context: typer.Context,
    a: Annotated[str, typer.Argument(metavar="A", help=_ID)],
    b: Annotated[str, typer.Argument(metavar="B")],
    paths: Annotated[
        list[Path] | None,
        typer.Option("--in", metavar="FILE", exists=True, dir_okay=False, help="Look in this file, not the warehouse."),
    ] = None,
    model: ModelFile = None,
) -> None:
    """Say why two records are one work, or why they are not."""
    from sheaf.cli.dossier import print_explanation
    from sheaf.pipeline import explaining
    from sheaf.pipeline.files import Files

    if paths:
        found = explaining.in_files(Files(paths, treatment_of(context)), a, b, model_of(context, model))
    else:
        found = explaining.in_warehouse(project_of(context), a, b, model_of(context, model) if model else None)
    print_explanation(found)


def train(
    context: typer.Context,
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[SET...]", exists=True, help=_SETS)] = None,
    method: Learner = Method.BOOSTING,
    fresh: Annotated[bool, typer.Option("--fresh", help="Start from nothing, not from the shipped model.")] = False,
    decisions: Annotated[bool, typer.Option(help="Learn from the project's merges and splits too.")] = True,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", dir_okay=False, help="Default: the project's include/model.json.")
    ] = None,
) -> None:
    """Learn a model from labelled files and from decisions.

    A project matches by its include/model.json from the next consolidation on. A tree is also printed as rules.
    """
    from sheaf.pipeline import labelled, learning
    from sheaf.pipeline.project import find_if_any
    from sheaf.publish import output

    project = find_if_any(context.obj)
    if not (target := out or (project and project.model_file)):
        raise SettingsError("this is no project, so the model has no place", "Name a file with --out.")
    sets = _sets(context, paths or [])
    decided = labelled.decided(project) if project and decisions else []
    if fresh or method is Method.TREE:
        model = learning.train(sets, decided, _cases(), method.value)
    else:
        model = learning.refine(sets, decided, _cases())
    with output.opened(target) as file:
        file.write(model.to_json())
    if method is Method.TREE:
        _print_rules(model)
    sizes = "; ".join(f"{name}, {counted(pairs, 'pair')}" for name, pairs in model.stored.trained_on.items())
    log.info("%s is trained on: %s.", target, sizes)


def _print_rules(model: "Model") -> None:
    from sheaf.match.model import KINDS
    from sheaf.match.score import SAME

    for kind in KINDS:
        print(f"{kind}: the same if")
        for conditions, chance in model.rules(kind):
            if chance >= SAME:
                print(f"  {', '.join(conditions) or 'nothing is in conflict'} ({chance:.2f})")


def evaluate(
    context: typer.Context,
    paths: Annotated[list[Path], typer.Argument(metavar="SET...", exists=True, help=_SETS)],
    model: ModelFile = None,
    distinct_sources: DistinctSources = False,
    leave_one_out: Annotated[
        bool, typer.Option("--leave-one-out", help="Score each set by a fresh model of the others.")
    ] = False,
    method: Learner = Method.BOOSTING,
    as_json: AsJson = False,
) -> None:
    """Score blocking, matching and fusion against labelled files."""
    from sheaf.pipeline import learning
    from sheaf.publish import answers

    if (model and leave_one_out) or (method is Method.TREE and not leave_one_out):
        raise SettingsError("--leave-one-out trains by --method, and --model is trained already", "Use one of the two.")
    sets = _sets(context, paths)
    with progress_bars() as progress:
        if leave_one_out:
            judged = learning.leave_one_out(sets, _cases(), method.value, progress)
        else:
            judged = ((one, model_of(context, model)) for one in sets)
        found = [learning.evaluate(one, its, distinct_sources=distinct_sources) for one, its in judged]
    if as_json:
        print_json(map(answers.evaluation, found))
    else:
        headers = ["set", "records", "blocking recall", "precision", "recall", "F1", "false merges", "missed"]
        print_table([*headers, "for review", "improved", "unchanged", "degraded"], map(_row, found))


def _row(one: "Evaluation") -> list[object]:
    *shares, false_merges, missed = one.accuracy
    fusion = [one.fusion["improved"], one.fusion["unchanged"], one.fusion["degraded"]]
    return [one.name, one.records, *(f"{share:.4f}" for share in shares), false_merges, missed, one.doubtful, *fusion]


def _sets(context: typer.Context, paths: list[Path]) -> "list[Labelled]":
    from sheaf.pipeline import labelled

    treatment = treatment_of(context)
    return [labelled.read(path, treatment) for path in paths]


def _cases() -> "Labelled":
    from sheaf.demo.cases import cases
    from sheaf.pipeline import labelled

    return labelled.generated(cases())
