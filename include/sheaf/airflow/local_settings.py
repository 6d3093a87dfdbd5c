"""Loaded into each component of the local stack, as its `airflow_local_settings`."""

import asyncio

from sqlalchemy import Connection, Engine, event
from sqlalchemy.orm import Session


def loopback() -> str:
    return "127.0.0.1"


@event.listens_for(Engine, "savepoint")
def _write_lock_first(connection: Connection, name: str) -> None:
    """Creating a backfill reads and then writes inside a savepoint, which SQLite refuses as "database is locked"."""
    driver = connection.connection.dbapi_connection
    if driver and connection.dialect.driver == "pysqlite" and not driver.in_transaction:
        driver.execute("BEGIN IMMEDIATE")


@event.listens_for(Session, "before_commit")
def _audit_in_a_thread(session: Session) -> None:
    """The API commits its audit log on the event loop, which a task's request needs to give up SQLite's write lock."""
    try:
        loop = asyncio.get_running_loop()
    except RuntimeError:
        return
    entries = [row for row in session.new if row.__tablename__ == "log"]
    if entries and (engine := session.get_bind().engine).driver == "pysqlite":
        for entry in entries:
            session.expunge(entry)
        loop.run_in_executor(None, _store, engine, entries)


def _store(engine: Engine, entries: list[object]) -> None:
    with Session(engine) as session, session.begin():
        session.add_all(entries)
