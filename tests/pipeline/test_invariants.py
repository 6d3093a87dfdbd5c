"""Order, batching, partitions and crashes leave no trace in the result."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from random import Random

import pytest

from sheaf.demo import world
from sheaf.demo.oai_server import Repository, dublin_core
from sheaf.match import keys
from sheaf.model.errors import OvertakenError
from sheaf.model.pull import Partition
from sheaf.pipeline import blocking, check, queues, read
from sheaf.pipeline.consolidate import consolidate, reprocess, run_step
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.screening import screen
from sheaf.pipeline.steps import STEPS
from sheaf.warehouse.database import Warehouse
from support import OTHER_TITLE, SHEAF, TITLE, counts, table

SOURCES = ("a", "b", "c")


@pytest.fixture
def small_batches(monkeypatch):
    for module in (read, check, queues):
        monkeypatch.setattr(module, "BATCH", 3)
    monkeypatch.setattr(blocking, "_AT_ONCE", 3)
    monkeypatch.setattr(keys, "WIDE_BLOCK", 4)
    monkeypatch.setattr(keys, "NARROW_BLOCK", 6)


def history(random):
    """Pages of edits to a few records, so alike that they keep merging, conflicting and crowding their keys."""
    pages = []
    for day in range(10, 28):
        repository = Repository()
        for identifier in random.sample("123456", 3):
            metadata = dublin_core(
                title=random.choice([TITLE, TITLE, TITLE + ": a trial", TITLE + ", part II", OTHER_TITLE, ""]),
                creator=random.choice([[], ["Rossi, E"], ["Rossi, Elena", "Novak, Peter"]]),
                date=random.choice(["", "2019", "2020", "2021"]),
                identifier=random.choice(["", "", "10.5555/a", "10.5555/b"]),
                description=random.choice(["", "One view.", "Another view."]),
            )
            repository.put(identifier, metadata if random.random() < 0.85 else None, f"2024-01-{day}T00:00:00Z")
        pages.append(
            (random.choice(SOURCES), repository.answer({"verb": "ListRecords", "metadataPrefix": "oai_dc"}).body)
        )
    return pages


def with_sources(site):
    for name in SOURCES:
        site.add_folder(name, distinct=name == "c")
    return site


def in_partitions(site, total):
    """As Airflow does it: the partitions of a step at the same time, each with its own connection."""
    for step in STEPS:
        partitions = [Partition(n, total) for n in range(total)] if step.parallel else [Partition()]
        with ThreadPoolExecutor() as workers:
            list(workers.map(run_step, [site.project] * total, [step] * total, partitions))


def state_of(site):
    records = {
        key: (state.record, state.rejection and state.rejection.raw) for key, state, _ in site.records().values()
    }
    return records, site.contents()


def assert_counts_add_up(site):
    assert site.sql("SELECT id FROM pulls WHERE received <> stored + unchanged + quarantined + deleted") == []


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.slow
def test_any_order_and_batching_gives_the_same_works(new_site, small_batches, seed):
    random = Random(seed)
    pages = history(random)
    at_once, piecemeal = with_sources(new_site()), with_sources(new_site())
    for source, page in pages:
        at_once.drop(source, page)
    at_once.run()
    issued = set()
    for number, (source, page) in enumerate(random.sample(pages, len(pages)), 1):
        piecemeal.drop(source, page)
        harvest(piecemeal.project, source)
        if number == len(pages) // 2:
            in_partitions(piecemeal, 3)
        elif random.random() < 0.5 or number == len(pages):
            consolidate(piecemeal.project)
            issued |= piecemeal.works().keys()
    assert state_of(piecemeal) == state_of(at_once)
    redirects = dict(piecemeal.sql("SELECT work_id, target_id FROM redirects"))
    assert issued <= redirects.keys() ^ piecemeal.works().keys()  # in one of the two, never in both
    assert not any(redirects.get(target) for target in redirects.values())
    assert_counts_add_up(piecemeal)
    works = piecemeal.works()
    reprocess(piecemeal.project)
    assert piecemeal.works() == works


def test_a_key_that_becomes_crowded_and_thins_out_again(site, monkeypatch):
    monkeypatch.setattr(keys, "largest_block", lambda key: 2)
    site.drop("a", table({}, {"id": "2"}))
    site.run()
    site.drop("a", table({"id": "3"}))
    site.run()
    assert len(site.works()) == 3  # as it would be had all three come at once
    site.drop("a", table({"id": "3", "title": OTHER_TITLE}))
    site.run()
    assert sorted(site.clusters().values()) == ["a:1 a:2", "a:3"]


class Killed(BaseException):
    pass


@pytest.mark.slow
def test_a_consolidation_that_dies_in_any_transaction_is_finished_by_the_next(new_site, small_batches, monkeypatch):
    whole, broken = with_sources(new_site()), with_sources(new_site())
    for site in (whole, broken):
        for source, page in history(Random(9))[:8]:
            site.drop(source, page)
        site.drop("a", table(*({"id": f"x{n}", "volume": n} for n in range(1, 9))))
        for name in SOURCES:
            harvest(site.project, name)
    consolidate(whole.project)
    writing, turns = Warehouse.writing, count()

    @contextmanager
    def every_other_one_dies(self):
        with writing(self) as db:
            yield db
            if next(turns) % 2 == 0:
                raise Killed

    with monkeypatch.context() as patch:
        patch.setattr(Warehouse, "writing", every_other_one_dies)
        for deaths in range(500):  # noqa: B007
            try:
                consolidate(broken.project)
                break
            except Killed:
                continue
    assert 20 < deaths < 499
    assert state_of(broken) == state_of(whole)
    assert [pull.received for pull in broken.pulls("a")] == [pull.received for pull in whole.pulls("a")]
    assert_counts_add_up(broken)


@pytest.mark.slow
def test_two_runs_at_once_on_a_new_warehouse(new_site):
    alone, together = new_site(), new_site(is_migrated=False)
    with (
        world.running(alone.project, size=150, seed=2) as one,
        world.running(together.project, size=150, seed=2) as two,
    ):
        one.publish(1)
        two.publish(1)
        alone.run()
        processes = [subprocess.Popen([*SHEAF, "run"], env=together.env) for _ in range(2)]
        assert [process.wait() for process in processes] == [0, 0]
    assert together.contents() == alone.contents()
    assert_counts_add_up(together)


@pytest.mark.parametrize("step", [read.read, check.check])
def test_a_batch_that_another_worker_has_done_meanwhile_is_not_done_twice(site, monkeypatch, step):
    site.drop("a", table({}))
    harvest(site.project, "a")
    writing = Warehouse.writing

    def overtaken(self):
        monkeypatch.setattr(Warehouse, "writing", writing)
        consolidate(site.project)
        return writing(self)

    with site.project.warehouse() as warehouse:
        if step is check.check:
            read.read(warehouse, Partition(), lambda done: None)
            screen(warehouse)
        monkeypatch.setattr(Warehouse, "writing", overtaken)
        with pytest.raises(OvertakenError):
            step(warehouse, Partition(), lambda done: None)
    assert counts(site.pulls("a")[0]) == {"received": 1, "stored": 1}


def test_a_work_holds_while_only_one_of_two_changed_records_has_its_new_keys(site):
    site.drop("a", table({}, {"id": "2"}))
    site.run()
    other = {"title": OTHER_TITLE, "authors": "Novak, Peter"}
    site.drop("a", table(other, other | {"id": "2"}))
    harvest(site.project, "a")
    for step in STEPS:
        if step.name != "match":
            run_step(site.project, step, Partition(0, 2) if step.name == "block" else Partition())
    assert site.clusters() == {1: "a:1 a:2"}


def test_works_do_not_fall_apart_while_their_matches_are_pending(site):
    site.drop("a", table({}, {"id": "2"}))
    site.run()
    site.drop("a", table({"abstract": "New."}))
    harvest(site.project, "a")
    for step in STEPS:
        if step.name != "match":
            run_step(site.project, step, Partition())
    assert site.clusters() == {1: "a:1 a:2"}
