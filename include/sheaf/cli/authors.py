"""`sheaf authors`: the persons behind the names."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from sheaf.cli import files
from sheaf.cli.changing import On, print_changes, print_outcome, refreshed
from sheaf.cli.listing import AsJson, Limit, close_list, limit_of, print_json
from sheaf.cli.signing import By, Note, signature
from sheaf.cli.terminal import finish, log, print_table, progress_bars, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted

if TYPE_CHECKING:
    from sheaf.model.authority import Person
    from sheaf.pipeline.authority.persons import Suspect

app = typer.Typer(help="Find, review and change the persons behind authors' names.", no_args_is_help=True)

_WHO = "A person's ID, an ORCID, or a name that only one person has."
Who = Annotated[str, typer.Argument(metavar="PERSON", help=_WHO)]
Works = Annotated[list[str] | None, typer.Option("--work", metavar="ID", help="A work's ID or DOI. Repeat for more.")]


@app.command()
def cluster(
    context: typer.Context,
    paths: files.Inputs,
    out: Annotated[Path | None, files.Output] = None,
    format_name: files.Format = None,
    encoding: files.Encoding = None,
    settings: files.SettingsFile = None,
) -> None:
    """Tell apart the authors in files, with no warehouse.

    Writes `id,position,person` as CSV for every author of every record.
    """
    from sheaf.pipeline.authority import loose
    from sheaf.pipeline.files import Files

    files.keep_inputs(paths, out)
    inputs = Files(paths, files.treatment_of(context, settings, format_name, encoding))
    with progress_bars() as progress:
        rows = loose.cluster(inputs, progress)
    if rows or not inputs.failures:
        files.write_table(out, ("id", "position", "person"), rows)
        log.info("%s, %s.", counted(len(rows), "mention"), counted(max((row[2] for row in rows), default=0), "person"))
    finish(inputs.failures)


@app.command()
def find(
    context: typer.Context,
    name: Annotated[str, typer.Argument(help="A name, present or former; a family name; or an ORCID.")],
    limit: Limit = None,
    as_json: AsJson = False,
) -> None:
    """List the persons of a name, those with most works first."""
    from sheaf.pipeline.authority import persons
    from sheaf.publish import answers

    found = persons.find(refreshed(context), name)
    shown = found[: limit_of(limit, as_json)]
    if as_json:
        print_json(map(answers.person, shown))
    elif shown:
        rows = ([str(one.id), one.name, one.works, _years(one), one.orcid, "; ".join(one.other_names)] for one in shown)
        print_table(["person", "name", "works", "years", "ORCID", "also"], rows)
    close_list(len(shown), len(found), f"No person is known as {name}.", as_json)


@app.command()
def show(context: typer.Context, who: Who, limit: Limit = None, as_json: AsJson = False) -> None:
    """Show a person's names, works and changes."""
    from sheaf.cli.dossier import print_citations
    from sheaf.pipeline.authority import persons
    from sheaf.publish import answers

    dossier = persons.look_up(refreshed(context), who, limit_of(limit, as_json))
    if as_json:
        print_json([answers.person_dossier(dossier)])
        return
    note, person, works, changes, suspects = dossier
    facts = {"also": "; ".join(person.other_names), "ORCID": person.orcid, "years": _years(person)}
    print(f"{note}\nPerson {person.id}: {person.name}".lstrip())
    print("".join(f"  {label}: {fact}\n" for label, fact in facts.items() if fact))
    print_citations(works)
    close_list(len(works), person.works, "", as_json)
    print_changes(changes)
    if suspects:
        print("\nTo review")
    for one in suspects:
        _print_suspect(one)


@app.command()
def review(
    context: typer.Context,
    kind: Annotated[Literal["mixed", "split"] | None, typer.Option(help="Only this kind.")] = None,
    limit: Limit = None,
    as_json: AsJson = False,
) -> None:
    """List the persons that may be two (mixed), and the pairs that may be one (split), the likeliest first.

    Settle the first kind with `split` or `keep`, and the second with `merge` or `distinct`.
    """
    from sheaf.pipeline.authority import persons
    from sheaf.publish import answers

    found, total = persons.queue(refreshed(context), kind, limit_of(limit, as_json))
    if as_json:
        print_json(answers.suspicion(one.suspicion) for one in found)
    else:
        for one in found:
            _print_suspect(one)
    close_list(len(found), total, "Nothing waits for review.", as_json)


def _print_suspect(suspect: "Suspect") -> None:
    from sheaf.cli.dossier import citation

    kind, _, other_id, score, reasons = suspect.suspicion
    print(f"{kind} ({score:.2f}): {'; '.join(reasons)}")
    for one in filter(None, (suspect.person, suspect.other)):
        print(f"  person {one.id}  {', '.join(filter(None, (one.name, counted(one.works, 'work'), _years(one))))}")
    print(f"  work {other_id}  {citation(suspect.work)}\n" if kind == "mixed" else "")


def _years(person: "Person") -> str:
    return "-".join(map(str, dict.fromkeys(person.years or ())))


@app.command()
def rename(context: typer.Context, who: Who, name: str, on: On = "", note: Note = "", by: By = None) -> None:
    """Give a person a new name.

    The old one still finds them, and works under either can join them. If they are already there under the new name
    too, use `merge --name`.
    """
    from sheaf.pipeline.authority import person_changes

    print_outcome(person_changes.rename(project_of(context), who, name, signature(by, note), on), "person")


@app.command()
def split(
    context: typer.Context,
    who: Who,
    works: Works = None,
    to: Annotated[str, typer.Option(metavar="PERSON", help="Who gets them. Default: a new person.")] = "",
    name: Annotated[str, typer.Option(metavar="TEXT", help="The name of whoever gets them.")] = "",
    on: On = "",
    note: Note = "",
    by: By = None,
) -> None:
    """Take works away from a person, who keeps the ID."""
    from sheaf.pipeline.authority import person_changes

    if not works:
        raise SettingsError("it takes a work to split a person", "Name those that are somebody else's with --work.")
    outcome = person_changes.split(project_of(context), who, works, signature(by, note), to=to, name=name, date=on)
    print_outcome(outcome, "person")


@app.command()
def merge(
    context: typer.Context,
    names: Annotated[list[str], typer.Argument(metavar="PERSON PERSON...", help=_WHO)],
    name: Annotated[str, typer.Option(metavar="TEXT", help="The name to show. Default: the usual one.")] = "",
    on: On = "",
    note: Note = "",
    by: By = None,
) -> None:
    """Make one person of several. The older ID stays, and the others lead to it."""
    from sheaf.pipeline.authority import person_changes

    if len(names) < 2:
        raise SettingsError("it takes two to merge", "Name another person.")
    print_outcome(person_changes.merge(project_of(context), names, signature(by, note), name, on), "person")


@app.command()
def keep(context: typer.Context, who: Who, note: Note = "", by: By = None) -> None:
    """Confirm that all of a person's works so far are theirs."""
    from sheaf.pipeline.authority import person_changes

    print_outcome(person_changes.keep(project_of(context), who, signature(by, note)), "person")


@app.command()
def distinct(
    context: typer.Context,
    who: Who,
    other: Annotated[str, typer.Argument(metavar="PERSON")],
    note: Note = "",
    by: By = None,
) -> None:
    """Keep two persons apart."""
    from sheaf.pipeline.authority import person_changes

    print_outcome(person_changes.distinguish(project_of(context), who, other, signature(by, note)), "person")
