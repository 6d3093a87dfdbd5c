import gc
import ipaddress
import os
import shutil
import socket
import time
from itertools import count

import pytest
from hypothesis import settings

import pg_server
from file_servers import SERVERS, dropping
from sheaf.clean import wordlists
from sheaf.cli.main import main
from sheaf.demo.oai_server import Repository, serving
from sheaf.warehouse.database import open_warehouse
from support import Result, Site
from web import serving_web

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

_database_numbers = count()


def pytest_collection_finish():
    gc.freeze()  # or every full collection would search all the tests and their modules


@pytest.fixture(autouse=True)
def isolated(monkeypatch):
    """No test sees the developer's warehouse or proxy or another test's word lists, or reaches beyond loopback."""
    for name in list(os.environ):
        if name.startswith("SHEAF_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    wordlists.extend_from(None)
    resolve = socket.getaddrinfo

    def loopback_only(host, *args, **kwargs):
        assert host == "localhost" or ipaddress.ip_address(host).is_loopback, f"a test tried to reach {host}"
        return resolve(host, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", loopback_only)


@pytest.fixture(scope="session")
def postgres():
    if not pg_server.programs():
        pytest.skip(pg_server.MISSING)
    with pg_server.running("fsync=off") as server:  # no test pulls the plug
        server.execute("CREATE DATABASE empty")
        with open_warehouse(server.url("empty")):
            pass
        yield server


@pytest.fixture(scope="session")
def empty_warehouse(tmp_path_factory):
    """Migrated once and then copied, as migrating takes longer than most tests do."""
    with open_warehouse(path := tmp_path_factory.mktemp("empty") / "sheaf.db"):
        pass
    return path


def with_warehouse(site, empty):
    site.project.state_folder.mkdir()
    shutil.copy(empty, site.project.state_folder)
    return site


@pytest.fixture(params=["sqlite", "postgresql"])
def new_site(request, tmp_path, empty_warehouse):
    """Makes empty projects, each with its own warehouse. A test that uses it runs once on each database."""

    def make(*, is_migrated=True):
        name = f"site{next(_database_numbers)}"
        if request.param == "sqlite":
            site = Site.create(tmp_path / name)
            return with_warehouse(site, empty_warehouse) if is_migrated else site
        server = request.getfixturevalue("postgres")
        server.execute(f"CREATE DATABASE {name}" + " TEMPLATE empty" * is_migrated)
        return Site.create(tmp_path / name, server.url(name))

    return make


@pytest.fixture
def site(new_site):
    return new_site()


@pytest.fixture
def local_site(tmp_path, empty_warehouse):
    """For what does not depend on the database."""
    return with_warehouse(Site.create(tmp_path / "site"), empty_warehouse)


@pytest.fixture
def repository():
    with serving(Repository(page_size=2)) as running:
        yield running


@pytest.fixture
def web():
    with serving_web() as running:
        yield running


@pytest.fixture
def drop(request, local_site):
    """For tests marked `over(...)`."""
    with dropping(local_site, SERVERS[request.param]) as running:
        yield running


@pytest.fixture
def waits(monkeypatch):
    """The harvester's pauses, noted and not sat through. Its clocks move on as if they had been."""
    noted = []
    for name in ("time", "monotonic"):
        monkeypatch.setattr(time, name, lambda real=getattr(time, name): real() + sum(noted))  # noqa: B008
    monkeypatch.setattr(time, "sleep", lambda seconds: seconds > 0.5 and noted.append(round(seconds)))
    return noted


@pytest.fixture
def sheaf(capsys):
    """Runs the command in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        return Result(stop.value.code, *capsys.readouterr())

    return run
