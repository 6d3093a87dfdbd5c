"""Freezes a small demo warehouse of the present schema into tests/frozen, for `warehouse/test_frozen.py`.

python tests/freeze.py
"""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

import pg_server
from sheaf.demo import world
from support import SHEAF, Site

FROZEN = Path(__file__).with_name("frozen")
_SIGNED = ("--by", "operator")
_QUESTIONS = (
    ("export", "works", "--to", "jsonl"),
    ("export", "records", "--to", "jsonl"),
    ("decisions", "--json"),
    ("quarantine", "list", "--json"),
    ("review", "--json"),
    ("authors", "show", "1", "--json"),
    ("venues", "show", "1", "--json"),
    ("search", "--author", "Renamed, Made-Up", "--json"),
    ("search", "overridden", "--json"),
)


def sheaf(site, *arguments):
    return subprocess.run(
        [*SHEAF, *map(str, arguments)], env=site.env, capture_output=True, text=True, check=True
    ).stdout


def fill(site):
    """Two nights of the demo, and a decision of each kind."""
    with world.running(site.project, size=16, seed=1) as providers:
        for night in (1, 2):
            providers.publish(night)
            site.run()
    (a, b), (c, d) = (
        site.sql("SELECT id FROM works WHERE type = 'article' ORDER BY id LIMIT 2"),
        sorted(site.works().values(), key=lambda work: -len(work.members))[:2],
    )
    sheaf(site, "split", c.members[0], *_SIGNED)
    sheaf(site, "override", d.id, "title", "An overridden title", *_SIGNED)
    sheaf(site, "merge", *a, *b, *_SIGNED)
    sheaf(site, "authority")
    sheaf(site, "authors", "rename", 1, "Renamed, Made-Up", *_SIGNED)
    sheaf(site, "venues", "merge", 1, 2, *_SIGNED)
    sheaf(site, "consolidate")
    sheaf(site, "authority")


def freeze(site, database, dump):
    fill(site)
    ((schema,),) = site.sql("SELECT version_num FROM sheaf_version")
    (folder := FROZEN / schema / database).mkdir(parents=True)
    sql = subprocess.run(dump, capture_output=True, text=True, check=True).stdout
    (folder / "warehouse.sql").write_text("".join(line for line in sql.splitlines(True) if not line.startswith("\\")))
    answers = {json.dumps(question): sheaf(site, *question).splitlines() for question in _QUESTIONS}
    lines = (f'{{"asked": {asked}, "answer": {line}}}\n' for asked, its in answers.items() for line in its)
    (folder / "answers.jsonl").write_text("".join(lines))
    shutil.copytree(site.project.sources_folder, folder / "sources")


def main():
    with tempfile.TemporaryDirectory() as folder, pg_server.running() as server:
        site = Site.create(Path(folder, "sqlite"))
        freeze(site, "sqlite", ["sqlite3", site.project.state_folder / "sheaf.db", ".dump"])
        dump = [pg_server.programs() / "pg_dump", "--inserts", "--no-owner", server.url()]
        freeze(Site.create(Path(folder, "postgresql"), server.url()), "postgresql", dump)


if __name__ == "__main__":
    main()
