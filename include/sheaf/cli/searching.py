"""`sheaf search`, and the step that keeps its persons and venues current."""

from typing import Annotated, Literal

import typer

from sheaf.cli.alerting import alerting
from sheaf.cli.changing import refreshed
from sheaf.cli.listing import AsJson, print_json
from sheaf.cli.terminal import log, progress_bars, project_of
from sheaf.model.wording import counted

_NAMES_SHOWN = 12


def authority(context: typer.Context) -> None:
    """Bring persons and venues up to the works.

    The `authority` DAG does so each night.
    """
    from sheaf.pipeline.consolidate import control_authority

    with alerting(project := project_of(context), "authority"), progress_bars() as progress:
        counts = control_authority(project, progress).counts
    changed = f"{counted(counts['persons'], 'person')} and {counted(counts['venues'], 'venue')} changed"
    print(f"{counted(counts['works'], 'work')} read, {counted(counts['blocks'], 'name block')} redone; {changed}.")


def search(
    context: typer.Context,
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[TEXT]", help='Words, "a phrase", or the start of a word*.')
    ] = None,
    author: Annotated[str, typer.Option(metavar="PERSON", help="A name, present or former; an ORCID; an ID.")] = "",
    venue: Annotated[
        str, typer.Option("--venue", metavar="VENUE", help="A name, an abbreviation, an ISSN, an ID.")
    ] = "",
    lineage: Annotated[
        Literal["backward", "forward", "semantic"] | None,
        typer.Option(help="Add the venue's predecessors, its successors, or both."),
    ] = None,
    year: Annotated[str, typer.Option(metavar="YEARS", help="2020, 2015-2020, 2015- or -2020.")] = "",
    kind: Annotated[str, typer.Option("--type", metavar="TYPE", help="article, conference_paper, thesis, book…")] = "",
    institution: Annotated[
        str, typer.Option(metavar="NAME", help="An author's, or the one that granted a degree.")
    ] = "",
    funder: Annotated[str, typer.Option(metavar="NAME", help="Its name or its acronym.")] = "",
    limit: Annotated[int, typer.Option(min=1, max=10**9, metavar="N", help="How many to list.")] = 20,
    as_json: AsJson = False,
) -> None:
    """Find works by their words, persons and venues.

    The words are those of titles, authors, keywords, venues and abstracts.
    """
    from sheaf.cli.dossier import print_citations
    from sheaf.pipeline import search
    from sheaf.publish import answers

    query = search.Query(" ".join(words or ()), author, venue, lineage, year, kind, institution, funder)
    found = search.find(refreshed(context) if author or venue else project_of(context), query, limit)
    for hint in found.hints:
        log.info("%s", hint)
    if as_json:
        print_json([answers.search(found)])
        return
    for by, names in found.widened if found.works else ():
        more = f"; and {len(names) - _NAMES_SHOWN} more" if names[_NAMES_SHOWN:] else ""
        print(f"Widened by {by}: {'; '.join(names[:_NAMES_SHOWN])}{more}")
    print_citations(found.works)
    total = f"more than {found.total:,} works" if found.has_more else counted(found.total, "work")
    print(
        f"{len(found.works)} of {total}; see --limit." if found.total > len(found.works) else f"{total.capitalize()}."
    )
