"""The commands that fill a project's lists of names."""

from pathlib import Path
from typing import Annotated

import typer

from sheaf.cli.terminal import log, project_of
from sheaf.model.wording import counted

app = typer.Typer(help="Import names of institutions and funders.", no_args_is_help=True)


@app.command()
def ror(
    context: typer.Context,
    dump: Annotated[
        Path, typer.Argument(metavar="DUMP", exists=True, dir_okay=False, help="The zip file, or the JSON file in it.")
    ],
) -> None:
    """Turn a ROR data dump into lists in include/data.

    It replaces institutions.ror.txt and funders.ror.txt, and leaves your own lists alone.
    """
    from sheaf.pipeline.aliases import import_ror

    for path, count in import_ror(project_of(context), dump).items():
        print(f"wrote {path} ({counted(count, 'organisation')})")
    log.info("The next consolidation applies them, also to the records that are stored already.")
