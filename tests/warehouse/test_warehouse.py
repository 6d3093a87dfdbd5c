import io
import threading
from random import Random

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from sheaf.model.errors import SettingsError, WarehouseError
from sheaf.pipeline.harvest import harvest
from sheaf.warehouse import archive, fulltext, migrations, tables
from sheaf.warehouse.database import open_warehouse


def test_the_migrations_give_exactly_the_declared_tables(site):
    def is_declared(name, kind, parents):
        return kind != "table" or not name.startswith(fulltext.NAME)

    with site.project.warehouse() as warehouse, warehouse.writing() as db:
        assert migrations.is_current(db)
        options = {"version_table": migrations.VERSION_TABLE, "include_name": is_declared}
        context = MigrationContext.configure(db, opts=options)
        assert compare_metadata(context, tables.metadata) == []


def test_a_warehouse_from_a_later_version_is_refused(site):
    site.sql("UPDATE sheaf_version SET version_num = '9999'")
    with pytest.raises(WarehouseError, match="later Sheaf"):
        site.works()


def test_a_delivery_comes_back_byte_for_byte(site, monkeypatch):
    monkeypatch.setattr(archive, "CHUNK", 1000)
    data = Random(1).randbytes(3500)
    site.drop("a", data)
    harvest(site.project, "a")
    restored = io.BytesIO()
    with site.project.warehouse() as warehouse, warehouse.reading() as db:
        archive.restore(db, 1, restored)
    assert (restored.getvalue(), site.sql("SELECT count(*) FROM delivery_chunks")) == (data, [(4,)])


def test_a_delivery_is_not_kept_without_its_checkpoint(site, monkeypatch):
    def die(*args):
        raise KeyboardInterrupt

    site.drop("a", "title\nOne\n")
    monkeypatch.setattr("sheaf.warehouse.pulls.set_checkpoint", die)
    with pytest.raises(KeyboardInterrupt):
        harvest(site.project, "a")
    assert site.sql("SELECT count(*) FROM deliveries") == [(0,)]


def test_a_lock_is_shared_or_held_alone(site):
    order = []
    with site.project.warehouse() as warehouse:

        def alone():
            with warehouse.lock("x"):
                order.append("alone")

        with warehouse.lock("x", shared=True), warehouse.lock("x", shared=True):
            waiter = threading.Thread(target=alone)
            waiter.start()
            waiter.join(0.2)
            order.append("shared")
        waiter.join()
        assert not warehouse.is_locked("x")
    assert order == ["shared", "alone"]


@pytest.mark.parametrize("new_site", ["postgresql"], indirect=True)
def test_nothing_is_written_under_a_lock_that_the_server_has_lost(site):
    def go_on_after_a_cut():
        with site.project.warehouse() as warehouse, warehouse.lock("x"):
            ours = (
                "locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
            )
            site.sql(f"SELECT pg_terminate_backend(pid, 5000) FROM pg_locks WHERE {ours}")
            with warehouse.writing() as db:
                db.execute(tables.hosts.insert().values(name="late", free_at=0))

    with pytest.raises(WarehouseError, match="restarted, or cut us off"):
        go_on_after_a_cut()
    assert site.sql("SELECT * FROM hosts") == []


def test_a_database_that_cannot_be_reached_is_named_without_its_password(tmp_path):
    url = f"postgresql://sheaf:hunter2@/catalogue?host={tmp_path}"
    with pytest.raises(WarehouseError, match=r"sheaf:\*\*\*@/catalogue fails") as failure, open_warehouse(url):
        pass
    assert "hunter2" not in str(failure.value)


def test_a_file_that_is_no_database(tmp_path):
    (tmp_path / "notes.db").write_text("Some notes, and long enough to have a header. " * 9)
    with pytest.raises(WarehouseError, match="not a database"), open_warehouse(tmp_path / "notes.db"):
        pass


@pytest.mark.parametrize("url", ["mysql://localhost/x", "sqlite://", "catalogue.db"])
def test_other_databases_are_refused(url):
    with pytest.raises(SettingsError, match="SHEAF_DATABASE_URL"), open_warehouse(url):
        pass
