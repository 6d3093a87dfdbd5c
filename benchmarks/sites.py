"""Projects to measure in, on SQLite or on a PostgreSQL server of their own."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from unittest.mock import patch

import psycopg
import yaml

from sheaf.pipeline.project import Project
from sheaf.pipeline.scaffold import scaffold

_ROOT = Path(__file__).parents[1]
sys.path.append(str(_ROOT / "tests"))
import pg_server  # noqa: E402


def new_project(root: Path, **sources: dict[str, object]) -> Path:
    scaffold(root)
    for name, settings in sources.items():
        (root / "include" / "sources" / f"{name}.yaml").write_text(yaml.safe_dump(settings))
    return root


def folder_source(folder: Path) -> dict[str, object]:
    return {"protocol": "folder", "url": str(folder), "settle": 0, "deletions": "*.deleted"}


class SQLite:
    name, pid = "SQLite", None

    @contextmanager
    def empty(self) -> Iterator[dict[str, str]]:
        yield {}

    def size(self, project: Path) -> int:
        return (Project(project).state_folder / "sheaf.db").stat().st_size


class PostgreSQL:
    name = "PostgreSQL"

    def __init__(self, server: pg_server.Server) -> None:
        self.server, self._numbers = server, count()

    @property
    def pid(self) -> int:
        return self.server.pid

    @contextmanager
    def empty(self) -> Iterator[dict[str, str]]:
        """A database that `sheaf` commands use meanwhile, and the variable that names it."""
        self.server.execute(f"CREATE DATABASE {(name := f'warehouse{next(self._numbers)}')}")
        with patch.dict(os.environ, named := {"SHEAF_DATABASE_URL": self.server.url(name)}):
            yield named
        self.server.execute(f"DROP DATABASE {name} WITH (FORCE)")

    def size(self, project: Path) -> int:
        with psycopg.connect(os.environ["SHEAF_DATABASE_URL"]) as db:
            return db.execute("SELECT pg_database_size(current_database())").fetchall()[0][0]


Database = SQLite | PostgreSQL


@contextmanager
def database(name: str) -> Iterator[Database]:
    """PostgreSQL has the settings of the production stack."""
    if name == "sqlite":
        yield SQLite()
        return
    command = yaml.safe_load((_ROOT / "docker-compose.yaml").read_text())["services"]["postgres"]["command"]
    with pg_server.running(*(word for word in command if "=" in word)) as server:
        yield PostgreSQL(server)
