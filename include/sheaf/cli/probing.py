"""`sheaf probe`: the source file goes to standard output, and all that was seen is in its comments."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from sheaf.cli.terminal import finish
from sheaf.model.errors import SettingsError
from sheaf.model.wording import one_line

if TYPE_CHECKING:
    from sheaf.model.record import Record


def probe(
    url: Annotated[str, typer.Argument(metavar="URL", help="A web, FTP or SFTP address, or a folder.")],
    given: Annotated[
        list[str] | None,
        typer.Option("--with", metavar="KEY=VALUE", help="A setting that it needs, such as user=me. May be repeated."),
    ] = None,
    count: Annotated[int, typer.Option("--records", min=0, help="How many records to preview.")] = 3,
) -> None:
    """Print a source file for whatever an address offers.

    Nothing is stored. To keep the file: sheaf probe URL > include/sources/NAME.yaml
    """
    import yaml

    from sheaf.pipeline import probe

    probed = probe.probe(url, dict(map(_setting, given or [])), count)
    preview = [line for record in probed.records for line in _lines(record)]
    print(yaml.safe_dump(probed.settings, allow_unicode=True, sort_keys=False, width=1000), end="")
    for block in filter(None, (probed.notes, preview and ["Its first records, cleaned:", *preview])):
        print("", *(f"# {line[:2] if line.startswith(' ') else ''}{one_line(line)}" for line in block), sep="\n")
    finish(probed.problems)


def _setting(text: str) -> tuple[str, Any]:
    from sheaf.pipeline.yaml_reading import read_value

    key, equals, value = text.partition("=")
    if not equals:
        raise SettingsError(f"--with {key!r} has no value", "Write it as KEY=VALUE.")
    return key, value if key in ("user", "password") else read_value(value)


def _lines(record: "Record") -> list[str]:
    authors = "; ".join(map(str, record.authors[:3])) + "; …" * bool(record.authors[3:])
    numbers = record.volume + f"({record.issue})" * bool(record.issue)
    details = (authors, record.container, str(record.year or ""), numbers, record.pages, record.doi)
    return [f"- {record.title or '(no title)'}", "  " + " · ".join([record.type, *filter(None, details)])]
