"""A follower that applies the changes has the catalogue, whenever it looks."""

import csv
import io
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import timedelta
from random import Random

import pyarrow.parquet
import pytest
from sqlalchemy import event

from serving import CHINESE, MOSS, OPS, PEAT, deletion, fill
from sheaf.model.change import BEGINNING, Selection
from sheaf.model.errors import SheafError
from sheaf.model.pull import Partition
from sheaf.pipeline import outlet, queues, review
from sheaf.pipeline.consolidate import consolidate, reprocess, run_step
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.steps import STEPS
from sheaf.publish.items import of_change, of_work
from sheaf.publish.jsonl import document
from sheaf.warehouse import changes, dialect
from support import OTHER_TITLE, ROOT, TITLE, entries, table

ROWS = [{}, {"title": f"Erratum: {TITLE}"}, {"title": OTHER_TITLE}, CHINESE, PEAT, MOSS]
FUSE = next(step for step in STEPS if step.name == "fuse")


class Follower:
    def __init__(self, site):
        self.site, self.since, self.lines, self.moves = site, BEGINNING, {}, set()

    def follow(self):
        """Also checks that it then has what a whole export would have given at that moment."""
        with outlet.opened(self.site.project) as catalogue, catalogue.snapshot() as snapshot:
            lines = [document(of_change(change)) for change in snapshot.all_changes(self.since)]
            self.since = snapshot.latest()
            whole = {work.id: document(of_work(work)) for work in snapshot.all_works()}
        for line in lines:
            del line["changed_at"]
            self.moves.add((self.lines.get(line["id"], {}).get("status"), line["status"]))
            self.lines[line["id"]] = line
        assert self.having("live") == {id_: line | {"status": "live"} for id_, line in whole.items()}
        return [(line["id"], line["status"], line.get("target_id")) for line in lines]

    def having(self, *statuses):
        return {id_: line for id_, line in self.lines.items() if line["status"] in statuses}

    def check(self):
        """Against the tables themselves, which agree with each other once a consolidation is over."""
        self.follow()
        works = {id_: document(of_work(work)) | {"status": "live"} for id_, work in self.site.works().items()}
        retired = {id_: line["target_id"] for id_, line in self.having("merged", "withdrawn").items()}
        assert (self.having("live"), retired) == (
            works,
            dict(self.site.sql("SELECT work_id, target_id FROM redirects")),
        )


class Killed(BaseException):
    pass


class Weather:
    """Things that happen to a catalogue."""

    def __init__(self, site, random):
        self.site, self.project, self.random = site, site.project, random
        self.decisions = []

    def name(self):
        return f"{self.random.choice('ab')}:{self.random.randrange(len(ROWS))}"

    def deliver(self):
        source, id_ = self.name().split(":")
        row = ROWS[int(id_)] if self.random.random() < 0.7 else self.random.choice(ROWS)
        self.site.drop(source, table(row | {"id": id_, "abstract": self.random.choice(["", "We looked closely."])}))
        harvest(self.project, source)

    def delete(self):
        source, id_ = self.name().split(":")
        self.site.drop(source, deletion(id_))
        harvest(self.project, source)

    def merge(self):
        self.decisions.append(review.merge(self.project, [self.name(), self.name()], OPS).decision_id)

    def split(self):
        self.decisions.append(review.split(self.project, [self.name()], None, OPS).decision_id)

    def undo(self):
        if self.decisions:
            review.undo(self.project, self.decisions.pop(self.random.randrange(len(self.decisions))), "ops")

    def consolidate(self):
        consolidate(self.project)

    def happen(self):
        events = [self.deliver, self.delete, self.merge, self.merge, self.split, self.undo, self.consolidate]
        with suppress(SheafError, Killed):
            self.random.choice(events)()


def weather(site, seed, monkeypatch, rounds):
    """Returns each pair of statuses that the follower saw an ID go between."""
    random, follower, writing = Random(seed), Follower(site), changes.writing

    @contextmanager
    def watched(warehouse, ids):
        """The follower looks in while a fusion is uncommitted, and some fusions never commit."""
        with writing(warehouse, ids) as db:
            yield db
            if stormy and random.random() < 0.3:
                follower.follow()
            if stormy and random.random() < 0.2:
                raise Killed

    monkeypatch.setattr(changes, "writing", watched)
    monkeypatch.setattr(queues, "BATCH", 2)
    site.drop("a", table(*(row | {"id": str(n)} for n, row in enumerate(ROWS))))
    site.drop("b", table({"id": "0"}, {"id": "2", "title": OTHER_TITLE}))
    harvest(site.project, "a"), harvest(site.project, "b")
    events = Weather(site, random)
    for _ in range(rounds):
        stormy = False
        events.consolidate()
        follower.check()
        stormy = True
        for _ in range(6):
            events.happen()
    stormy = False
    events.consolidate()
    follower.check()
    return follower.moves


@pytest.mark.parametrize("seed", [29])
def test_a_follower_equals_the_catalogue(local_site, monkeypatch, seed):
    moves = weather(local_site, seed, monkeypatch, rounds=5)
    assert moves >= {("live", "merged"), ("merged", "merged"), ("merged", "live"), ("live", "withdrawn")}


def test_each_fate_of_an_id_is_told(site):
    site.drop("a", table({}, {"id": "2", "title": f"Erratum: {TITLE}"}, PEAT, MOSS))
    site.run()
    one, erratum, peat, moss = (site.records()[f"a:{id_}"].work_id for id_ in "12pm")
    assert one < erratum < peat < moss
    (follower := Follower(site)).follow()
    review.merge(site.project, ["a:p", "a:m"], OPS)
    assert follower.follow() == [(peat, "live", None), (moss, "merged", peat)]
    second = review.merge(site.project, ["a:2", "a:p"], OPS)
    assert follower.follow() == [(erratum, "live", None), (peat, "merged", erratum), (moss, "merged", erratum)]
    review.undo(site.project, second.decision_id, "ops")
    assert {(erratum, "live", None), (peat, "live", None), (moss, "merged", peat)} <= set(follower.follow())
    site.drop("a", deletion("2"))
    site.run()
    assert follower.follow() == [(one, "live", None), (erratum, "withdrawn", None)]  # it has no erratum now
    reprocess(site.project)
    assert follower.follow() == []
    follower.check()


def test_a_work_changes_when_a_related_one_gets_another_id(local_site):
    for rows in ([PEAT], [{}, {"id": "2", "title": f"Erratum: {TITLE}"}]):
        local_site.drop("a", table(*rows))
        local_site.run()
    (follower := Follower(local_site)).follow()
    review.merge(local_site.project, ["a:2", "a:p"], OPS)
    follower.check()


def in_two_partitions(site):
    site.drop("a", table({}, PEAT))
    harvest(site.project, "a")
    for step in STEPS[: STEPS.index(FUSE)]:
        run_step(site.project, step, Partition())
    return [lambda n=n: run_step(site.project, FUSE, Partition(n, 2)) for n in range(2)]


def test_nothing_overtakes_a_change_that_is_slow_to_commit(site, monkeypatch):
    first, second = in_two_partitions(site)
    noted, go_on, note = threading.Event(), threading.Event(), changes._note

    def slow(db, ids):
        note(db, ids)
        if not noted.is_set():
            noted.set()
            go_on.wait()

    monkeypatch.setattr(changes, "_note", slow)
    follower = Follower(site)
    with outlet.opened(site.project) as catalogue, ThreadPoolExecutor() as pool:

        def harvester():
            now = catalogue.now()
            with catalogue.snapshot() as snapshot:
                return now, snapshot.count(Selection(until=now))

        try:
            fusions = [pool.submit(first)]
            assert noted.wait(30)
            fusions.append(pool.submit(second))
            asking = pool.submit(harvester)
            with suppress(TimeoutError):
                fusions[1].result(0.3)  # its chance to overtake
            assert follower.follow() == []
        finally:
            go_on.set()
        for fusion in fusions:
            fusion.result()
        now, seen = asking.result()
        with catalogue.snapshot() as snapshot:
            assert snapshot.count(Selection(until=now)) == seen
    follower.check()


def test_a_clock_that_goes_back_hides_nothing(local_site, monkeypatch):
    first, second = in_two_partitions(local_site)
    first()
    (follower := Follower(local_site)).follow()
    monkeypatch.setattr(dialect, "clock", lambda db: follower.since - timedelta(hours=1))
    second()
    follower.check()


def test_the_changes_are_found_by_index(local_site):
    local_site.drop("a", table({}, PEAT, MOSS))
    local_site.run()
    with outlet.opened(local_site.project) as catalogue, catalogue.snapshot() as snapshot:
        asked, db = [], snapshot._db
        event.listen(db, "before_cursor_execute", lambda *call: asked.append(call[2:4]))
        assert len(list(snapshot.all_changes(snapshot.latest() - timedelta(microseconds=2)))) == 2
        plans = [
            row[-1]
            for query, values in list(asked)
            for row in db.exec_driver_sql(f"EXPLAIN QUERY PLAN {query}", values)
        ]
    assert [plan for plan in plans if plan.startswith("SCAN") and "VIRTUAL TABLE" not in plan] == []


def test_export_since(local_site, sheaf, monkeypatch, tmp_path):
    monkeypatch.setenv("SHEAF_PROJECT", str(fill(local_site).root))
    since = sheaf("export", "works").err.split()[-1]
    assert sheaf("export", "works", "--since", since)[1:] == (
        "",
        f"For what changes after this, pass --since {since}\n",
    )
    review.merge(local_site.project, ["3", "4"], OPS)
    result = sheaf("export", "works", "--since", since)
    live, merged = result.lines
    assert (live["id"], live["status"], len(live["members"])) == (3, "live", 2)
    assert merged == {"id": 4, "status": "merged", "changed_at": result.err.split()[-1], "target_id": 3}
    assert [(entry.id, entry.deleted) for entry in entries(result.out)] == [("3", False), ("4", True)]

    rows = csv.DictReader(io.StringIO(sheaf("export", "works", "--since", since, "--to", "csv").out))
    assert {name: cell for name, cell in list(rows)[1].items() if cell} == {k: str(v) for k, v in merged.items()}
    sheaf("export", "works", "--since", "1970-01-01", "--out", tmp_path / "w.parquet")
    columns = pyarrow.parquet.read_table(tmp_path / "w.parquet").sort_by("id").to_pydict()
    assert columns["target_id"] == [None, None, None, 3, 2, None]
    assert columns["authors"][0][0]["family"] == "Müller"
    assert "no place for 1 merged or withdrawn ID" in sheaf("export", "works", "--since", since, "--to", "ris").err


@pytest.mark.parametrize(
    "arguments", [("works", ""), ("works", "20240101"), ("works", "2024-02-30"), ("records", "2024-01-01")]
)
def test_a_wrong_since_is_refused(local_site, sheaf, arguments):
    result = sheaf("--project", local_site.root, "export", arguments[0], "--since", arguments[1])
    assert (result.status, "since" in result.err) == (2, True)


def test_the_example_queries(site):
    queries = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "exports.md").read_text("utf-8"), re.DOTALL)
    other = "-- SQLite" if site.project.database_url else "-- PostgreSQL"
    by_year, sources, origin, resolved, changed, authors = map(fill(site).sql, (q for q in queries if other not in q))
    assert by_year == [(2020, "article", 3), (2020, "thesis", 1)]
    assert sources == [("a", "2"), ("a", "p")]
    assert ("title", "agreement", "a", "1") in origin
    assert resolved == [(2,)]
    assert [row[1:4] for row in changed[-3:]] == [(6, "withdrawn", None), (2, "live", None), (5, "merged", 2)]
    assert (3, "欧阳", "芳") in authors
