"""What differs between SQLite and PostgreSQL in connecting and in writing in bulk."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import UTC, datetime
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from typing import Any

import msgspec
from sqlalchemy import (
    URL,
    BigInteger,
    Column,
    ColumnElement,
    Connection,
    Engine,
    Select,
    Table,
    any_,
    cast,
    create_engine,
    event,
    func,
    literal,
    select,
    true,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.types import NullType, TypeEngine

Rows = Sequence[Mapping[str, Any]]

_RUN = 50  # rows in one statement
_SQLITE_PATIENCE = 900  # seconds; archiving one very large file is a single transaction
_SQLITE_SETTINGS = (
    "page_size=8192",  # of a new file; the default holds only a few records
    "journal_mode=WAL",
    "synchronous=NORMAL",
    "foreign_keys=ON",
    "cache_size=-65536",
    "temp_store=MEMORY",
    "secure_delete=OFF",  # some builds write zeros over every queue that is emptied
    "wal_autocheckpoint=8192",  # pages; each checkpoint waits for the disk
    "journal_size_limit=268435456",
)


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
    for pragma in _SQLITE_SETTINGS:
        connection.execute(f"PRAGMA {pragma}")


def _begin_sqlite(db: Connection) -> None:
    # A reader that turns writer fails at once if another has written meanwhile, so writers say so up front.
    db.exec_driver_sql("BEGIN" if db.get_execution_options().get("snapshot") else "BEGIN IMMEDIATE")


def for_reading(engine: Engine) -> Engine:
    """The engine, with transactions that see one moment and block no writer."""
    if engine.name == "postgresql":
        return engine.execution_options(isolation_level="REPEATABLE READ")
    return engine.execution_options(snapshot=True)


def clock(db: Connection) -> datetime:
    """The database's own time, on which workers on different machines agree."""
    if db.dialect.name != "postgresql":
        return datetime.now(UTC)
    moment: datetime = db.execute(select(func.clock_timestamp())).scalar_one()
    return moment.astimezone(UTC)


def among(db: Connection, column: ColumnElement[Any], values: Collection[int] | Collection[str]) -> ColumnElement[bool]:
    """`column IN values` with one bound parameter, so that the number of values has no limit."""
    if db.dialect.name == "postgresql":
        return column == any_(_array(values, column.type))
    return column.in_(select(each(db, values)))


def each(db: Connection, values: Collection[int] | Collection[str]) -> ColumnElement[Any]:
    """The values as a column, in ascending order. On PostgreSQL they must be numbers."""
    if db.dialect.name == "postgresql":
        return func.unnest(_array(values, BigInteger()))
    return func.json_each(msgspec.json.encode(sorted(values)).decode()).table_valued("value").c.value


def _array(values: Collection[int] | Collection[str], kind: TypeEngine[Any]) -> ColumnElement[Any]:
    ordered = sorted(values)
    if not ordered or isinstance(ordered[0], str):
        return literal(ordered, postgresql.ARRAY(kind))
    # As one text, since the driver would convert a list number by number.
    return cast(literal(f"{{{msgspec.json.encode(ordered).decode()[1:-1]}}}", NullType()), postgresql.ARRAY(kind))


def insert_missing(db: Connection, table: Table, rows: Select[*tuple[Any, ...]]) -> None:
    statement = (postgresql.insert if db.dialect.name == "postgresql" else sqlite.insert)(table)
    db.execute(statement.from_select(table.c.keys(), rows.where(true())).on_conflict_do_nothing())


def insert(db: Connection, table: Table, rows: Rows) -> None:
    if rows:
        columns = list(rows[0])
        insert_tuples(db, table, list(zip(*_by_column(db, table, rows, columns), strict=True)), columns)


def insert_tuples(db: Connection, table: Table, rows: list[tuple[Any, ...]], columns: Iterable[str] = ()) -> None:
    """For the longest tables: plain numbers and texts, by default for all columns in their order."""
    if not rows:
        return
    names = _listed(columns or table.c.keys())
    if db.dialect.name != "postgresql":
        _in_runs(db, f"INSERT INTO {table.name} ({names}) VALUES ", rows)
        return
    cursor: Any = db.connection.cursor()
    with cursor, cursor.copy(f"COPY {table.name} ({names}) FROM STDIN") as copy:
        for row in rows:
            copy.write_row(row)


def _in_runs(db: Connection, start: str, rows: list[tuple[Any, ...]]) -> None:
    """SQLite takes short rows much faster when one statement holds many."""
    width = len(rows[0])
    marks, whole = f"({', '.join('?' * width)})", len(rows) - len(rows) % _RUN
    if runs := list(zip(*[chain.from_iterable(rows[:whole])] * (width * _RUN), strict=True)):
        db.exec_driver_sql(start + ", ".join([marks] * _RUN), runs)
    if rest := rows[whole:]:
        db.exec_driver_sql(start + marks, rest)


def upsert(
    db: Connection, table: Table, rows: Rows, *, update: Collection[str] = (), add: Collection[str] = ()
) -> None:
    """Inserts the rows. Where the primary key is taken, sets the `update` columns and adds to the `add` columns."""
    if not rows:
        return
    key, columns = [column.name for column in table.primary_key], list(rows[0])
    new = [f'"{name}" = excluded."{name}"' for name in update]
    new += [f'"{name}" = {table.name}."{name}" + excluded."{name}"' for name in add]
    conflict = f"ON CONFLICT ({_listed(key)}) DO " + (f"UPDATE SET {', '.join(new)}" if new else "NOTHING")
    # Workers that write the same rows in the same order cannot deadlock.
    values = _by_column(db, table, sorted(rows, key=itemgetter(*key)), columns)
    start = f"INSERT INTO {table.name} ({_listed(columns)})"
    if db.dialect.name == "postgresql":
        db.exec_driver_sql(f"{start} SELECT * FROM {_unnested(db, table, columns)} {conflict}", tuple(values))
    else:
        marks = ", ".join("?" * len(columns))
        db.exec_driver_sql(f"{start} VALUES ({marks}) {conflict}", list(zip(*values, strict=True)))


def update(db: Connection, table: Table, rows: Rows) -> None:
    """Sets the given columns of the rows that have these primary keys."""
    if not rows:
        return
    key = [column.name for column in table.primary_key]
    changed = [name for name in rows[0] if name not in key]
    values = _by_column(db, table, rows, columns := changed + key)
    if db.dialect.name == "postgresql":
        new = ", ".join(f'"{name}" = given."{name}"' for name in changed)
        chosen = " AND ".join(f'{table.name}."{name}" = given."{name}"' for name in key)
        given = f"{_unnested(db, table, columns)} AS given ({_listed(columns)})"
        db.exec_driver_sql(f"UPDATE {table.name} SET {new} FROM {given} WHERE {chosen}", tuple(values))
    else:
        new, chosen = (glue.join(f'"{name}" = ?' for name in its) for glue, its in ((", ", changed), (" AND ", key)))
        db.exec_driver_sql(f"UPDATE {table.name} SET {new} WHERE {chosen}", list(zip(*values, strict=True)))


def _listed(columns: Iterable[str]) -> str:
    return ", ".join(f'"{name}"' for name in columns)


def _unnested(db: Connection, table: Table, columns: Iterable[str]) -> str:
    """Rows from an array for each column."""
    return f"unnest({', '.join(f'%s::{table.c[name].type.compile(db.dialect)}[]' for name in columns)})"


def _by_column(db: Connection, table: Table, rows: Rows, columns: Iterable[str]) -> list[list[Any]]:
    """The values as the driver takes them, without SQLAlchemy's work on each row."""
    values = []
    for name in columns:
        convert = table.c[name].type.dialect_impl(db.dialect).bind_processor(db.dialect)
        its = map(itemgetter(name), rows)
        values.append(list(map(convert, its) if convert else its))
    return values


def delete(db: Connection, column: Column[Any], values: Collection[int]) -> None:
    if values:
        db.execute(column.table.delete().where(among(db, column, values)))


def delete_tuples(db: Connection, table: Table, rows: list[tuple[Any, ...]]) -> None:
    """By their primary keys."""
    if not rows:
        return
    key, rows = [column.name for column in table.primary_key], sorted(rows)
    start = f"DELETE FROM {table.name} WHERE ({_listed(key)})"
    if db.dialect.name == "postgresql":
        columns = tuple(map(list, zip(*rows, strict=True)))
        db.exec_driver_sql(f"{start} IN (SELECT * FROM {_unnested(db, table, key)})", columns)
    else:
        db.exec_driver_sql(f"{start} = ({', '.join('?' * len(key))})", rows)
