"""Warehouses that earlier releases wrote, as `tests/freeze.py` dumped them. Those files are never edited."""

import json
import shutil
import sqlite3
from contextlib import closing
from itertools import groupby

import psycopg
import pytest

from freeze import FROZEN
from sheaf.pipeline.consolidate import consolidate, reprocess
from sheaf.pipeline.harvest import harvest
from support import table


@pytest.fixture(params=sorted(FROZEN.iterdir()), ids=lambda path: path.name)
def thawed(request, new_site, monkeypatch):
    site = new_site(is_migrated=False)
    folder = request.param / ("postgresql" if site.project.database_url else "sqlite")
    shutil.copytree(folder / "sources", site.project.sources_folder, dirs_exist_ok=True)
    dump = (folder / "warehouse.sql").read_text("utf-8")
    if site.project.database_url:
        with psycopg.connect(site.project.database_url) as db:
            db.execute(dump)
    else:
        site.project.state_folder.mkdir()
        with closing(sqlite3.connect(site.project.state_folder / "sheaf.db")) as db:
            db.executescript(dump)
    for name in ("SHEAF_PROJECT", "SHEAF_DATABASE_URL"):
        monkeypatch.setenv(name, site.env[name])
    return site, list(map(json.loads, (folder / "answers.jsonl").read_text("utf-8").splitlines()))


def but_for_new_keys(now, then):
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: but_for_new_keys(now[key], then[key]) for key in now.keys() & then.keys()}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(but_for_new_keys, now, then))
    return now


def test_it_gives_the_answers_that_it_gave(thawed, sheaf):
    _, answers = thawed
    for asked, lines in groupby(answers, key=lambda line: line["asked"]):
        then = [line["answer"] for line in lines]
        assert but_for_new_keys(sheaf(*asked).lines, then) == then, asked


def test_it_takes_new_records_and_is_derived_again_with_its_ids_and_decisions(thawed):
    site, _ = thawed
    clusters = site.clusters()
    work = next(work for work in site.works().values() if work.record.type == "article" and len(work.members) == 1)
    fields = {
        field: getattr(work.record, field) for field in ("title", "container", "year", "volume", "issue", "pages")
    }
    site.drop("newcomer", table(fields | {"authors": "; ".join(map(str, work.record.authors))}))
    harvest(site.project, "newcomer")
    consolidate(site.project)
    clusters[work.id] = " ".join(sorted([clusters[work.id], "newcomer:1"]))
    assert site.clusters() == clusters  # so the stored blocking keys are still of use
    reprocess(site.project)
    assert site.clusters() == clusters
    assert "An overridden title" in {work.record.title for work in site.works().values()}
