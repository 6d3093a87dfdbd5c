"""`sheaf fields suggest` and `sheaf sources rank`."""

import json
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from sheaf.cli.files import Encoding, keep_inputs
from sheaf.cli.reports import AsJson
from sheaf.cli.terminal import counted, finish, log, print_table, project_of
from sheaf.model.errors import SettingsError, one_line

if TYPE_CHECKING:
    from sheaf.onboard.ranking import Adds, Ranking
    from sheaf.onboard.suggestion import Suggestion
    from sheaf.pipeline.project import Project

fields = typer.Typer(
    help="Find out what an unknown source's columns mean.", no_args_is_help=True, rich_markup_mode=None
)
sources = typer.Typer(help="Compare the sources of a journal.", no_args_is_help=True, rich_markup_mode=None)

_DETAILED = 3  # journals; of more, only the scores are printed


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
    from sheaf.pipeline.project import use_word_lists

    keep_inputs(paths, write, report)
    if save and alone:
        raise SettingsError("--save adds to the saved groups, which --alone leaves out", "Give only one of them.")
    use_word_lists(context.obj)
    project = project_of(context) if save else None if alone else _project_if_any(context)
    treatment = treatment_of(write if write and write.exists() and write.stat().st_size else None, None, encoding)
    samples = fields.Samples.read(paths, treatment.encoding)
    if samples.found:
        found = fields.suggest_for(samples.found, project, model, write.stem if write else "")
        _print_json(list(map(as_item, found.guesses))) if as_json else _print_suggestion(found)
        if report:
            _write_report(found, report)
        if project and save:
            _write(fields.groups_file(project), fields.groups_with(project, found, model))
        if write and not samples.failures:
            _write(write, fields.source_with(write, treatment, found))
    finish(samples.failures)


def _project_if_any(context: typer.Context) -> "Project | None":
    try:
        return project_of(context)
    except SettingsError:
        return None


def _print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2))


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


def _write(path: Path, text: str) -> None:
    from sheaf.publish import output

    with output.opened(path) as file:
        file.write(text)
    log.info("wrote %s", path)


def _write_report(found: "Suggestion", path: Path) -> None:
    from sheaf.publish.suggestion import page

    _write(path, page(found))


@sources.command()
def rank(
    context: typer.Context,
    journal: Annotated[
        list[str] | None, typer.Option(metavar="NAME|ISSN", help="May be repeated. Default: all journals.")
    ] = None,
    urgent: Annotated[bool, typer.Option("--urgent", help="Weigh speed above completeness.")] = False,
    apply: Annotated[bool, typer.Option("--apply", help="Prefer each winner in fusion, by its source file.")] = False,
    as_json: AsJson = False,
) -> None:
    """Score every source of a journal on 19 indicators, and say what the others add to the best."""
    from sheaf.pipeline.ranking import preferences, rank_sources

    project = project_of(context)
    rankings = rank_sources(project, journal or (), urgent=urgent)
    if as_json:
        _print_json(list(map(_as_item, rankings)))
    elif not rankings:
        print("The warehouse holds no journal's articles yet. Run `sheaf run`.")
    else:
        _print_rankings(rankings, detailed=bool(journal) or len(rankings) <= _DETAILED)
    changes = list(preferences(project, rankings))
    for path, text in changes if apply else ():
        _write(path, text)
    if changes:
        log.info("next, `sheaf consolidate`" if apply else "With --apply, fusion will prefer the winners.")


def _as_item(ranking: "Ranking") -> dict[str, Any]:
    standings = [
        each._asdict()
        | {"findings": {name: found._asdict() for name, found in each.findings.items()}}
        | {"adds": each.adds and each.adds._asdict()}
        for each in ranking.standings
    ]
    about = {"journal": ranking.journal.name, "issn": sorted(ranking.journal.issns), "weights": ranking.weights}
    return about | {"winner": ranking.standings[0].source, "sources": standings}


def _print_rankings(rankings: "list[Ranking]", *, detailed: bool) -> None:
    for ranking in rankings if detailed else ():
        _print_indicators(ranking)
    rows = [
        [
            one_line(ranking.journal.name) * (not each.adds),
            each.source,
            f"{each.score:.1f}",
            each.records,
            _said(each.adds),
        ]
        for ranking in rankings
        for each in ranking.standings
    ]
    print_table(["journal", "source", "score", "records", "adds to the winner"], rows)


def _print_indicators(ranking: "Ranking") -> None:
    from sheaf.model.ranking import INDICATORS

    print(one_line(" ".join([ranking.journal.name, *sorted(ranking.journal.issns)])))
    rows = []
    for name, indicator in INDICATORS.items():
        found = (each.findings[name] for each in ranking.standings)
        cells = [f"{points:.0f} {basis}{f': {detail}' * bool(detail)}" for points, basis, detail in found]
        rows.append([indicator.label, f"{ranking.weights[name]:.3f}", *cells])
    print_table(["indicator", "weight", *(each.source for each in ranking.standings)], rows)
    print()


def _said(adds: "Adds | None") -> str:
    if not adds:
        return "(winner)"
    runs = ([year for _, year in run] for _, run in groupby(enumerate(adds.years), lambda pair: pair[1] - pair[0]))
    years = ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    filled = [f"{name} for {count:,}" for name, count in adds.fields.items()]
    parts = [counted(adds.works, "work") * bool(adds.works), f"years {years}" * bool(years), ", ".join(filled)]
    return "; ".join(filter(None, parts)) or "nothing"
