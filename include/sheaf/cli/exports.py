"""The commands that get the catalogue out."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sheaf.cli.files import Output, To, format_for
from sheaf.cli.terminal import log, project_of, stoppable
from sheaf.model.errors import SettingsError
from sheaf.model.wording import counted

if TYPE_CHECKING:
    from sheaf.pipeline.project import Project
    from sheaf.publish.items import Item

_NO_CONTACT = "nobody@sheaf.invalid"


class What(StrEnum):
    RECORDS = "records"
    WORKS = "works"


def export(
    context: typer.Context,
    what: Annotated[What, typer.Argument(help="Every source's records, or the current works.")],
    to: Annotated[To | None, typer.Option(help="Default: by the ending of --out, else jsonl.")] = None,
    out: Annotated[Path | None, Output] = None,
    since: Annotated[
        str | None,
        typer.Option(metavar="TIME", help="Only the works changed, merged or withdrawn after this date or time."),
    ] = None,
) -> None:
    """Write all records, all works, or the changes to works.

    An export of works ends by saying which --since gives all that changes after it.
    """
    from sheaf.model.change import parse_since
    from sheaf.pipeline import catalogue
    from sheaf.publish import items, writers

    if since is not None and what is What.RECORDS:
        raise SettingsError("--since follows works, not records", "Run `sheaf export works --since`.")
    project, to = project_of(context), format_for(to, out, To.JSONL)
    with stoppable():  # so that a kill leaves no draft behind
        if what is What.WORKS:
            _export_works(project, None if since is None else parse_since(since), to, out)
        else:
            writers.write(map(items.of_listing, catalogue.all_records(project)), items.ABOUT_LISTING, to, out)


def _export_works(project: "Project", since: datetime | None, to: To, out: Path | None) -> None:
    from sheaf.model.change import exact
    from sheaf.pipeline import outlet
    from sheaf.publish import items, writers

    with outlet.opened(project) as catalogue, catalogue.snapshot() as snapshot:
        if since is None:
            writers.write(map(items.of_work, snapshot.all_works()), items.ABOUT_WORK, to, out)
        else:
            changes = map(items.of_change, snapshot.all_changes(since))
            writers.write(changes if to in writers.WITH_STATUS else _warning(changes, to), items.ABOUT_CHANGE, to, out)
        log.info("For what changes after this, pass --since %s", exact(snapshot.latest()))


def _warning(changes: "Iterable[Item]", to: To) -> "Iterator[Item]":
    """Passes them on, and then warns of those that the format has to leave out."""
    retired = 0
    for item in changes:
        retired += item.is_retired
        yield item
    if retired:
        ids = counted(retired, "merged or withdrawn ID")
        log.warning("warning: %s has no place for %s. To follow those, use jsonl, csv or parquet.", to, ids)


def serve(
    context: typer.Context,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Where to listen. 0.0.0.0 lets anyone read, with no login.")
    ] = "127.0.0.1",
    url: Annotated[str | None, typer.Option("--url", metavar="URL", help="The public address, behind a proxy.")] = None,
    name: Annotated[str | None, typer.Option(help="The repository's name. Default: that of the project.")] = None,
    domain: Annotated[
        str, typer.Option(metavar="NAME", help="For identifiers, oai:NAME:WORK_ID. Choose it once.")
    ] = "sheaf.local",
) -> None:
    """Serve the works read-only, until Ctrl-C.

    OAI-PMH is at /oai, and JSON at /works.

    The administrator's e-mail address is $SHEAF_CONTACT.
    """
    from sheaf.pipeline import outlet
    from sheaf.publish.server import app
    from sheaf.publish.server.oai import Identity

    if not host.strip():  # which would mean every address
        raise SettingsError("--host is empty", "Give an address, such as 127.0.0.1.")
    if url is not None and not (re.fullmatch(r"https?://[^\s/?#][^\s?#]*", url) and url.isascii()):
        raise SettingsError(f"--url cannot be {url!r}", "Write it as https://example.org/catalogue.")
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9-]*(?:\.[A-Za-z][A-Za-z0-9-]*)+", domain):
        raise SettingsError(f"--domain cannot be {domain!r}", "Write it as catalogue.example.org.")
    project = project_of(context)
    with outlet.opened(project) as catalogue, app.listen(host, port) as socket:
        identity = Identity(name or project.root.name, _admin_email(), domain)
        address = (url or f"http://{f'[{host}]' if ':' in host else host}:{socket.getsockname()[1]}").rstrip("/")
        with stoppable(), suppress(KeyboardInterrupt):
            print(f"OAI-PMH: {address}/oai\nJSON:    {address}/works", flush=True)
            app.server(app.application(catalogue, identity, url)).run([socket])


def _admin_email() -> str:
    contact = os.environ.get("SHEAF_CONTACT", "").removeprefix("mailto:")
    if re.fullmatch(r"[^\s@:]+@[^\s@]+\.[^\s@]+", contact):
        return contact
    log.warning("warning: SHEAF_CONTACT is no e-mail address, so harvesters are told to write to %s.", _NO_CONTACT)
    return _NO_CONTACT
