"""The commands by which an operator has a say in the catalogue."""

from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.listing import AsJson, Limit, close_list, limit_of, print_json
from sheaf.cli.signing import By, Note, signature
from sheaf.cli.terminal import log, print_table, project_of
from sheaf.model.errors import SettingsError
from sheaf.model.wording import one_line

if TYPE_CHECKING:
    from sheaf.pipeline.review import Doubt, Outcome

_ID = "A work's ID, a DOI, or a record as SOURCE:SOURCE_ID."


def review(context: typer.Context, limit: Limit = None, as_json: AsJson = False) -> None:
    """List the works that may be duplicates, the likeliest first.

    Look at a pair with `sheaf explain A B`, and settle it with `sheaf merge A B` or `sheaf split A B`.
    """
    from sheaf.pipeline import review
    from sheaf.publish import answers

    doubts, total = review.queue(project_of(context), limit_of(limit, as_json))
    if as_json:
        print_json(map(answers.doubt, doubts))
    else:
        for doubt in doubts:
            _print_doubt(doubt)
    close_list(len(doubts), total, "Nothing waits for review.", as_json)


def _print_doubt(doubt: "Doubt") -> None:
    from sheaf.cli.dossier import citation

    a, b, match = doubt
    print(f"{a.work_id} and {b.work_id} ({match.score:.2f}): {', '.join(match.reasons)}")
    if match.verdict == "same":
        print("  These two match, but other records of their works are in conflict.")
    print("".join(f"  {one.key}  {citation(one.state.record)}\n" for one in (a, b)))


def merge(
    context: typer.Context,
    names: Annotated[list[str], typer.Argument(metavar="ID ID...", help=_ID)],
    note: Note = "",
    by: By = None,
) -> None:
    """Make one work of several.

    It holds through later harvests, retraining and reprocessing. The older ID stays, and the others lead to it.
    """
    from sheaf.pipeline import review

    if len(names) < 2:
        raise SettingsError("it takes two to merge", "Name another work or record.")
    _report(review.merge(project_of(context), names, signature(by, note)), "they are now")


def split(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="A", help=_ID)],
    other: Annotated[str | None, typer.Argument(metavar="[B]", help="Default: the rest of A's work.")] = None,
    together: Annotated[
        list[str] | None, typer.Option("--with", metavar="SOURCE:ID", help="A further record that goes with A.")
    ] = None,
    note: Note = "",
    by: By = None,
) -> None:
    """Take a record out of its work, or keep two works apart.

    It holds through later harvests, retraining and reprocessing.
    """
    from sheaf.pipeline import review

    _report(review.split(project_of(context), [name, *(together or ())], other, signature(by, note)), "they are now")


def override(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="ID", help=_ID)],
    field: Annotated[str, typer.Argument(help="As `sheaf show` names it.")],
    values: Annotated[list[str] | None, typer.Argument(metavar="VALUE...", help="Several for a list.")] = None,
    blank: Annotated[bool, typer.Option("--blank", help="Give the field no value.")] = False,
    note: Note = "",
    by: By = None,
) -> None:
    """Set a field of a work, whatever its sources say."""
    from sheaf.pipeline import review

    if bool(values) == blank:
        raise SettingsError("it takes either a value or --blank", "Give one of the two.")
    outcome = review.override(project_of(context), name, field, values or (), signature(by, note))
    _report(outcome, f"`{field}` is {'blank' if blank else 'set'} in")


def undo(
    context: typer.Context,
    number: Annotated[int, typer.Argument(metavar="N", min=1, max=1 << 62, help="As `sheaf decisions` lists it.")],
    by: By = None,
) -> None:
    """Take back a decision.

    That is a merge, a split, an override, a change to a person or a venue, a list, or new weights.
    """
    from sheaf.pipeline import review

    outcome = review.undo(project_of(context), number, signature(by).actor)
    print(f"Decision {number} is undone{_whereabouts(outcome, '; its records are in')}.")
    if outcome.later:
        log.warning("%s", outcome.caveat)


def decisions(context: typer.Context, limit: Limit = None, as_json: AsJson = False) -> None:
    """List who decided what, when and why, the latest first."""
    from sheaf.cli.dossier import print_decisions
    from sheaf.pipeline import review
    from sheaf.publish import answers

    found = review.history(project := project_of(context), limit_of(limit, as_json))
    if as_json:
        print_json(map(answers.decision, found))
    elif found:
        print_decisions(found)
    close_list(len(found), review.count_decisions(project), "Nothing has been decided.", as_json)


def weights(
    context: typer.Context,
    refresh: Annotated[bool, typer.Option("--refresh", help="Measure them anew, and fuse again.")] = False,
    note: Note = "",
    by: By = None,
) -> None:
    """Show what each source's vote weighs, field by field.

    A weight is the source's `trust` times the quality of that field, which stays as it is until --refresh.
    """
    from sheaf.pipeline import review

    project, shown = project_of(context), ("title", "authors", "date", "container", "volume", "pages", "abstract")
    if refresh:
        _report(review.refresh_weights(project, signature(by, note)), "")
    rows = [
        [one_line(source), kind, *(f"{trust * fields.get(field, 1):.2f}" for field in shown)]
        for source, (trust, quality) in review.frozen_weights(project).items()
        for kind, fields in (quality or {"any": {}}).items()
    ]
    print_table(["source", "type", *shown], rows)


def _report(outcome: "Outcome", lead: str) -> None:
    number = outcome.decision_id
    print(f"Decision {number}{_whereabouts(outcome, ': ' + lead)}. To take it back: `sheaf undo {number}`.")


def _whereabouts(outcome: "Outcome", lead: str) -> str:
    if not outcome.is_applied:
        return "; it takes effect with the next `sheaf consolidate`"
    ids = outcome.work_ids
    return f"{lead} work{'s' * (len(ids) > 1)} {', '.join(map(str, ids))}" if ids else ""
