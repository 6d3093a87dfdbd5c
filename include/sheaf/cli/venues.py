"""`sheaf venues`: journals and series of conferences."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.changing import On, print_changes, print_outcome, refreshed
from sheaf.cli.files import Encoding, treatment_of
from sheaf.cli.listing import AsJson, Limit, close_list, limit_of, print_json
from sheaf.cli.signing import By, Note, signature
from sheaf.cli.terminal import finish, print_table, progress_bars, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted

if TYPE_CHECKING:
    from sheaf.model.authority import Venue

app = typer.Typer(help="Find, review and change journals and conferences.", no_args_is_help=True)

_WHICH = "A venue's ID, an ISSN, or a name that only one venue has."
_NEW = "A venue, or a new title."
Which = Annotated[str, typer.Argument(metavar="VENUE", help=_WHICH)]


@app.command()
def find(
    context: typer.Context,
    text: Annotated[str, typer.Argument(help="Part of a name, an abbreviation, an ISSN or a CN number.")] = "",
    limit: Limit = None,
    as_json: AsJson = False,
) -> None:
    """List venues, the largest first."""
    from sheaf.pipeline.authority import venues
    from sheaf.publish import answers

    found = venues.find(refreshed(context), text)
    shown = found[: limit_of(limit, as_json)]
    if as_json:
        print_json(map(answers.venue, shown))
    elif shown:
        rows = ([str(one.id), one.name, one.kind, one.works, _numbers(one)] for one in shown)
        print_table(["venue", "name", "kind", "works", "numbers"], rows)
    close_list(len(shown), len(found), "No venue is found.", as_json)


def _numbers(venue: "Venue") -> str:
    return ", ".join([*venue.issn, *([f"CN {venue.cn}"] if venue.cn else [])])


@app.command()
def show(context: typer.Context, which: Which, as_json: AsJson = False) -> None:
    """Show a venue's names, numbers and lineage. `sheaf search --venue` lists its works."""
    from sheaf.pipeline.authority import venues
    from sheaf.publish import answers

    dossier = venues.look_up(refreshed(context), which)
    if as_json:
        print_json([answers.venue_dossier(dossier)])
        return
    note, venue, predecessors, successors, changes = dossier
    print(f"{note}\nVenue {venue.id}: {venue.name}".lstrip())
    print(f"  {', '.join(filter(None, (venue.kind, counted(venue.works, 'work'), _numbers(venue))))}")
    for name in venue.other_names:
        print(f"  also: {name}")
    for side, its in (("predecessor", predecessors), ("successor", successors)):
        for one, change in its:
            print(f"  {side}: {one.name} ({one.id}), {change.date}")
    print_changes(changes)


@app.command()
def review(context: typer.Context, limit: Limit = None, as_json: AsJson = False) -> None:
    """List the pairs of venues that may be one, the likeliest first. Settle each with `merge` or `distinct`."""
    from sheaf.pipeline.authority import venues
    from sheaf.publish import answers

    found, total = venues.queue(refreshed(context), limit_of(limit, as_json))
    if as_json:
        print_json(map(answers.proposal, found))
    else:
        for a, b, score, reasons in found:
            print(f"{a.id} and {b.id} ({score:.2f}): {'; '.join(reasons)}")
            print("".join(f"  {one.id}  {one.name}  {_numbers(one)}".rstrip() + "\n" for one in (a, b)))
    close_list(len(found), total, "Nothing waits for review.", as_json)


@app.command("import")
def import_(
    context: typer.Context,
    path: Annotated[
        Path, typer.Argument(metavar="FILE", exists=True, dir_okay=False, help="NLM's J_Medline.txt, or a table.")
    ],
    encoding: Encoding = None,
    note: Note = "",
    by: By = None,
) -> None:
    """Import an authority list of journals. It replaces one that had the same file name.

    Works get their journal's full title and a missing ISSN from it, and matching knows its names for one journal's.
    """
    from sheaf.pipeline.authority.venue_lists import import_list

    project, encoding = project_of(context), treatment_of(context, encoding=encoding).encoding
    with progress_bars() as progress:
        number, journals, faults = import_list(project, path, signature(by, note), encoding, progress)
    print(f"Decision {number} lists {counted(journals, 'journal')}. To take it back: `sheaf undo {number}`.")
    finish(faults)


@app.command()
def rename(
    context: typer.Context,
    which: Which,
    new: Annotated[str, typer.Argument(metavar="NEW", help=_NEW)],
    on: On = "",
    note: Note = "",
    by: By = None,
) -> None:
    """Record that a venue changed its title. Each title keeps its own works, and they are linked."""
    from sheaf.pipeline.authority import venue_changes

    print_outcome(venue_changes.rename(project_of(context), which, new, signature(by, note), on), "venue")


@app.command()
def split(
    context: typer.Context,
    which: Which,
    new: Annotated[list[str], typer.Argument(metavar="NEW...", help=_NEW)],
    assigned: Annotated[
        list[str] | None, typer.Option("--work", metavar="ID=NEW", help="Count this work as NEW's. Repeat for more.")
    ] = None,
    on: On = "",
    note: Note = "",
    by: By = None,
) -> None:
    """Record that a venue split into others, or that one branched off. It keeps the works that are not assigned."""
    from sheaf.pipeline.authority import venue_changes

    works: dict[str, list[str]] = {title: [] for title in new}
    for text in assigned or ():
        title = next((one for one in new if text.endswith(f"={one}")), None)
        if title is None:
            raise SettingsError(f"--work {text} names none of the new venues", f"Write it as --work '12={new[0]}'.")
        works[title].append(text.removesuffix(f"={title}"))
    print_outcome(venue_changes.split(project_of(context), which, works, signature(by, note), on), "venue")


@app.command()
def merge(
    context: typer.Context,
    names: Annotated[list[str], typer.Argument(metavar="VENUE VENUE...", help=_WHICH)],
    into: Annotated[str, typer.Option(metavar="NEW", help=f"They were different, and became this. {_NEW}")] = "",
    on: On = "",
    note: Note = "",
    by: By = None,
) -> None:
    """Make one venue of several, under the first one's name; or with --into, record a merger."""
    from sheaf.pipeline.authority import venue_changes

    if len(names) < 2:
        raise SettingsError("it takes two to merge", "Name another venue.")
    project, signed = project_of(context), signature(by, note)
    if into:
        print_outcome(venue_changes.merge(project, names, into, signed, on), "venue")
    else:
        print_outcome(venue_changes.unite(project, names, signed, on), "venue")


@app.command()
def distinct(
    context: typer.Context,
    which: Which,
    other: Annotated[
        str, typer.Argument(metavar="OTHER", help="Another venue, or a name or ISSN that is not this one's.")
    ],
    note: Note = "",
    by: By = None,
) -> None:
    """Keep two venues apart, or take a name or an ISSN out of one."""
    from sheaf.pipeline.authority import venue_changes

    print_outcome(venue_changes.distinguish(project_of(context), which, other, signature(by, note)), "venue")
