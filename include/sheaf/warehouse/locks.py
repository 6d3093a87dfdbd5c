"""Locks that die with their process: advisory ones on PostgreSQL, and those of files beside an SQLite file."""

import fcntl
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine, func, select

from sheaf.model.pull import digest_of


class Lock(NamedTuple):
    acquire: Callable[[bool], bool]  # waiting for it or not; says whether it has it
    is_held: Callable[[Connection], bool]  # a server that restarts forgets it


def lock(engine: Engine, name: str, shared: bool) -> AbstractContextManager[Lock]:
    return (_advisory_lock if engine.name == "postgresql" else _file_lock)(engine, digest_of(name), shared)


@contextmanager
def _advisory_lock(engine: Engine, digest: str, shared: bool) -> Iterator[Lock]:
    number = int(digest[:15], 16)
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as db:
        db.detach()  # closed, and so released, rather than returned to the pool
        driver: Any = db.connection.dbapi_connection
        ours = (driver.info.backend_pid, number & 0xFFFFFFFF)

        def acquire(wait: bool) -> bool:
            function = getattr(func, f"pg_{'' if wait else 'try_'}advisory_lock{'_shared' if shared else ''}")
            return db.scalar(select(function(number))) is not False

        def is_held(other: Connection) -> bool:
            query = "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND pid = %s AND objid::bigint = %s"
            return other.exec_driver_sql(query, ours).first() is not None

        yield Lock(acquire, is_held)
        db.execute(select(func.pg_advisory_unlock_all()))  # now, not when the server notices that we have gone


@contextmanager
def _file_lock(engine: Engine, digest: str, shared: bool) -> Iterator[Lock]:
    folder = Path(f"{Path(engine.url.database or '').resolve()}-locks")
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / digest).open("a") as file:

        def acquire(wait: bool) -> bool:
            try:
                fcntl.flock(file, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | (0 if wait else fcntl.LOCK_NB))
            except BlockingIOError:
                return False
            return True

        yield Lock(acquire, lambda db: True)
