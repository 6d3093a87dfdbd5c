"""Opens a warehouse, brings it up to date, and hands out transactions and locks."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from sheaf.model.errors import SettingsError, WarehouseError
from sheaf.warehouse import dialect, locks, migrations

__all__ = ["Connection", "Warehouse", "open_warehouse"]
log = logging.getLogger(__name__)


class Warehouse:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._reader = dialect.for_reading(engine)
        self._held: list[locks.Lock] = []

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self._reader.begin() as db:
            yield db

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One transaction: all of it is committed, or none."""
        with self._engine.begin() as db:
            # Another process may have taken a lock that the server has lost, while our pool simply connected again.
            if self._held and not self._held[0].is_held(db):
                raise WarehouseError("the warehouse was restarted, or cut us off", "Run again; nothing is lost.")
            yield db

    @contextmanager
    def lock(self, name: str, *, shared: bool = False, is_brief: bool = False) -> Iterator[None]:
        with locks.lock(self._engine, name, shared) as lock:
            if not lock.acquire(False):
                (log.debug if is_brief else log.info)("waiting for another process to finish with %s", name)
                lock.acquire(True)
            self._held += [] if is_brief else [lock]
            try:
                yield
            finally:
                self._held = [other for other in self._held if other is not lock]

    def disconnect(self) -> None:
        """Before a fork, since no connection can serve two processes. The next transaction connects again."""
        self._engine.dispose()

    def is_locked(self, name: str, *, or_shared: bool = False) -> bool:
        with locks.lock(self._engine, name, shared=not or_shared) as lock:
            return not lock.acquire(False)


@contextmanager
def open_warehouse(location: str | Path) -> Iterator[Warehouse]:
    """A database URL, or the path of an SQLite file. A failure of the database inside becomes a `WarehouseError`."""
    url = _url(location)
    engine = dialect.connect(url)
    try:
        warehouse = Warehouse(engine)
        _migrate(warehouse)
        yield warehouse
    except (DBAPIError, engine.dialect.loaded_dbapi.Error) as error:
        cause = str(getattr(error, "orig", error)).strip().split("\n")[0]
        raise WarehouseError(
            f"the warehouse {url.set(query={}).render_as_string(hide_password=True)} fails: {cause}",
            "Check that it is running, writable and not out of space, then run again; nothing is lost.",
        ) from error
    finally:
        engine.dispose()


def _url(location: str | Path) -> URL:
    try:
        url = URL.create("sqlite", database=str(location)) if isinstance(location, Path) else make_url(location)
    except (ArgumentError, ValueError):
        url = URL.create("")
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    raise SettingsError(
        "SHEAF_DATABASE_URL names neither PostgreSQL nor an SQLite file",
        "Write postgresql://USER:PASSWORD@HOST/DATABASE or sqlite:////absolute/path.db.",
    )


def _migrate(warehouse: Warehouse) -> None:
    # Also covers the first connection, since two processes cannot switch an SQLite file to WAL at once.
    with warehouse.lock("the schema"):
        with warehouse.reading() as db:
            if migrations.is_current(db):
                return
        with warehouse.writing() as db:
            migrations.upgrade(db)
