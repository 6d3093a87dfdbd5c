"""`sheaf sources rank`."""

from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.files import write_text
from sheaf.cli.listing import AsJson, print_json
from sheaf.cli.terminal import log, print_table, project_of
from sheaf.model.wording import counted, one_line

if TYPE_CHECKING:
    from sheaf.onboard.ranking import Adds, Ranking

sources = typer.Typer(help="Compare the sources of a journal.", no_args_is_help=True, rich_markup_mode=None)

_DETAILED = 3  # journals; of more, only the scores are printed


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
    from sheaf.publish import answers

    project = project_of(context)
    rankings = rank_sources(project, journal or (), urgent=urgent)
    if as_json:
        print_json([list(map(answers.ranking, rankings))])
    elif not rankings:
        print("The warehouse holds no journal's articles yet. Run `sheaf run`.")
    else:
        _print_rankings(rankings, detailed=bool(journal) or len(rankings) <= _DETAILED)
    changes = list(preferences(project, rankings))
    for path, text in changes if apply else ():
        write_text(path, text)
    if changes:
        log.info("next, `sheaf consolidate`" if apply else "With --apply, fusion will prefer the winners.")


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
