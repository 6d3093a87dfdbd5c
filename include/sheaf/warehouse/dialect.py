"""All that differs between SQLite and PostgreSQL: connecting, locking and writing in bulk."""

import fcntl
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, datetime
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from typing import Any

import msgspec
from sqlalchemy import (
    URL,
    Column,
    ColumnElement,
    Connection,
    Engine,
    Table,
    any_,
    create_engine,
    event,
    func,
    literal,
    select,
)
from sqlalchemy.dialects import postgresql, sqlite

from sheaf.model.pull import digest_of

Rows = Sequence[Mapping[str, Any]]
Acquire = Callable[[bool], bool]  # takes a lock, waiting for it or not, and says whether it has it

_SQLITE_PATIENCE = 900  # seconds; archiving one very large file is a single transaction


@lru_cache(maxsize=4)  # an engine remembers its compiled SQL, even when its connections have been closed
def connect(url: URL) -> Engine:
    if url.get_backend_name() == "postgresql":
        patience = {} if "connect_timeout" in url.query else {"connect_timeout": 15}
        return create_engine(url, pool_pre_ping=True, connect_args={"client_encoding": "utf8", **patience})
    engine = create_engine(url, connect_args={"timeout": _SQLITE_PATIENCE, "isolation_level": None})
    event.listen(engine, "connect", _configure_sqlite)
    event.listen(engine, "begin", _begin_sqlite)
    return engine


def _configure_sqlite(connection: Any, _: object) -> None:
    for pragma in ("journal_mode=WAL", "synchronous=NORMAL", "foreign_keys=ON", "cache_size=-65536"):
        connection.execute(f"PRAGMA {pragma}")


def _begin_sqlite(db: Connection) -> None:
    # A reader that turns writer fails at once if another has written meanwhile, so writers say so up front.
    db.exec_driver_sql("BEGIN" if db.get_execution_options().get("snapshot") else "BEGIN IMMEDIATE")


def for_reading(engine: Engine) -> Engine:
    """The engine, with transactions that see one moment and block no writer."""
    if engine.name == "postgresql":
        return engine.execution_options(isolation_level="REPEATABLE READ")
    return engine.execution_options(snapshot=True)


def lock(engine: Engine, name: str, shared: bool) -> AbstractContextManager[Acquire]:
    """A lock that the system releases when its process dies."""
    return (_advisory_lock if engine.name == "postgresql" else _file_lock)(engine, digest_of(name), shared)


@contextmanager
def _advisory_lock(engine: Engine, digest: str, shared: bool) -> Iterator[Acquire]:
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as db:
        db.detach()  # closed, and so released, rather than returned to the pool

        def acquire(wait: bool) -> bool:
            function = getattr(func, f"pg_{'' if wait else 'try_'}advisory_lock{'_shared' if shared else ''}")
            return db.scalar(select(function(int(digest[:15], 16)))) is not False

        yield acquire
        db.execute(select(func.pg_advisory_unlock_all()))  # now, not when the server notices that we have gone


@contextmanager
def _file_lock(engine: Engine, digest: str, shared: bool) -> Iterator[Acquire]:
    folder = Path(f"{Path(engine.url.database or '').resolve()}-locks")
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / digest).open("a") as file:

        def acquire(wait: bool) -> bool:
            try:
                fcntl.flock(file, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | (0 if wait else fcntl.LOCK_NB))
            except BlockingIOError:
                return False
            return True

        yield acquire


def clock(db: Connection) -> datetime:
    """The database's own time, on which workers on different machines agree."""
    if db.dialect.name != "postgresql":
        return datetime.now(UTC)
    moment: datetime = db.execute(select(func.clock_timestamp())).scalar_one()
    return moment.astimezone(UTC)


def among(db: Connection, column: ColumnElement[Any], values: Collection[int] | Collection[str]) -> ColumnElement[bool]:
    """`column IN values` with one bound parameter, so that the number of values has no limit."""
    if db.dialect.name == "postgresql":
        return column == any_(literal(list(values), postgresql.ARRAY(column.type)))
    items = func.json_each(msgspec.json.encode(list(values)).decode()).table_valued("value")
    return column.in_(select(items.c.value))


def insert(db: Connection, table: Table, rows: Rows) -> None:
    if not rows:
        return
    columns = list(rows[0])
    names = ", ".join(f'"{column}"' for column in columns)
    if db.dialect.name != "postgresql":
        marks = ", ".join("?" * len(columns))
        db.exec_driver_sql(
            f"INSERT INTO {table.name} ({names}) VALUES ({marks})", _for_sqlite(db, table, rows, columns)
        )
        return
    cursor: Any = db.connection.cursor()
    with cursor, cursor.copy(f"COPY {table.name} ({names}) FROM STDIN") as copy:
        for row in rows:
            copy.write_row([row[column] for column in columns])


def _for_sqlite(db: Connection, table: Table, rows: Rows, columns: Sequence[str]) -> list[tuple[Any, ...]]:
    """Column by column, to spare SQLAlchemy's work on each row."""
    values = []
    for name in columns:
        convert = table.c[name].type.dialect_impl(db.dialect).bind_processor(db.dialect)
        its = map(itemgetter(name), rows)
        values.append(map(convert, its) if convert else its)
    return list(zip(*values, strict=True))


def upsert(
    db: Connection, table: Table, rows: Rows, *, update: Collection[str] = (), add: Collection[str] = ()
) -> None:
    """Inserts the rows. Where the primary key is taken, sets the `update` columns and adds to the `add` columns."""
    if not rows:
        return
    statement = (postgresql.insert if db.dialect.name == "postgresql" else sqlite.insert)(table)
    key = [column.name for column in table.primary_key]
    sums = {name: table.c[name] + statement.excluded[name] for name in add}
    if new := {name: statement.excluded[name] for name in update} | sums:
        statement = statement.on_conflict_do_update(index_elements=key, set_=new)
    else:
        statement = statement.on_conflict_do_nothing(index_elements=key)
    # Workers that write the same rows in the same order cannot deadlock.
    db.execute(statement, sorted(rows, key=lambda row: [row[name] for name in key]))


def update(db: Connection, table: Table, rows: Rows) -> None:
    """Sets the given columns of the rows that have these primary keys."""
    if not rows:
        return
    key, columns = [column.name for column in table.primary_key], list(rows[0])
    changed = [name for name in columns if name not in key]
    if db.dialect.name != "postgresql":
        new, chosen = (glue.join(f'"{name}" = ?' for name in its) for glue, its in ((", ", changed), (" AND ", key)))
        db.exec_driver_sql(f"UPDATE {table.name} SET {new} WHERE {chosen}", _for_sqlite(db, table, rows, changed + key))
        return
    arrays = (literal([row[name] for row in rows], postgresql.ARRAY(table.c[name].type)) for name in columns)
    given = func.unnest(*arrays).table_valued(*columns).render_derived().c
    statement = table.update().where(*(table.c[name] == given[name] for name in key))
    db.execute(statement.values({name: given[name] for name in changed}))


def delete(db: Connection, column: Column[Any], values: Collection[int]) -> None:
    if values:
        db.execute(column.table.delete().where(among(db, column, values)))
