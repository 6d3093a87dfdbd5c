"""The speed of authority control and of search.

    python benchmarks/authority.py BULK [PROJECT]

BULK is a folder of tables. They are loaded into a new project, unless PROJECT has them already. SHEAF_DATABASE_URL may
name an empty PostgreSQL database.
"""

import csv
import statistics
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path
from random import Random

from measuring import measure
from sheaf.pipeline import search
from sheaf.pipeline.files import Files
from sheaf.pipeline.project import Project
from sheaf.pipeline.scaffold import scaffold
from sheaf.pipeline.search import Query

QUERIES = [
    Query("dependency parsing"),
    Query("language"),
    Query("neural machine translation"),
    Query('"word sense disambiguation"'),
    Query("summar*"),
    Query("机器翻译"),
    Query("Dan Roth"),
    Query("translation", year="2015-2020"),
    Query("model", type="conference_paper", year="2024"),
    Query(author="Iryna Gurevych"),
    Query(author="Y. Wang"),
    Query("parsing", author="Manning, Christopher"),
    Query(venue="Computational Linguistics", lineage="semantic"),
    Query("attention", venue="Conference on Empirical Methods in Natural Language Processing"),
    Query(year="2019"),
]


def write(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "title", "authors", "container", "year"), *rows])


def by_wei_wang(records):
    """Real papers, each with its first author renamed."""
    for n, record in enumerate(records):
        yield n, record.title, "; ".join(["Wang, Wei", *map(str, record.authors[1:])]), record.container, record.year


def sequels(records):
    """A further paper by the authors of each."""
    for n, record in enumerate(records):
        yield n, " ".join(reversed(record.title.split())), "; ".join(map(str, record.authors)), "A New Journal", 2026


def time_searches(project):
    for query in QUERIES:
        times = []
        for _ in range(7):
            began = time.perf_counter()
            found = search.find(project, query)
            times.append(1000 * (time.perf_counter() - began))
        asked = {name: value for name, value in vars(query).items() if value}
        print(f"  {statistics.median(times):4.0f} ms  {found.total}{'+' * found.has_more} works  {asked}", flush=True)


def main(bulk, folder=None):
    scratch, paths = Path(tempfile.mkdtemp()), sorted(Path(bulk).resolve().iterdir())
    records = Random(1).sample([item.record for item in Files(paths).items() if item.record.authors], 20_000)
    write(scratch / "wang.csv", by_wei_wang(records))
    measure("files", None, "authors", "cluster", *map(str, paths), "--out", str(scratch / "out.csv"))
    measure(
        "20,000 Wei Wangs", None, "authors", "cluster", str(scratch / "wang.csv"), "--out", str(scratch / "out.csv")
    )
    scaffold(root := Path(folder or scratch / "project"))
    for name, url in (("bulk", paths[0].parent), ("night", night := root / "night")):
        (root / "include" / "sources" / f"{name}.yaml").write_text(f"protocol: folder\nurl: {url}\nsettle: 0\n")
    night.mkdir(exist_ok=True)
    if not folder:
        measure("harvest and consolidation", root, "run", "bulk")
    measure("authority control, the first time", root, "authority")
    write(night / "night.csv", sequels(islice(records, 100)))
    measure("100 new works", root, "run", "night")
    measure("authority control after them", root, "authority")
    time_searches(Project.find(root))


if __name__ == "__main__":
    main(*sys.argv[1:])
