"""Sheaf beside Sickle, Splink and bib-dedupe, on the same records and in the same run.

    python benchmarks/peers.py BULK RUNNERS PYTHON [harvest] [dedupe] [small]

BULK is a folder of real records as *.csv.gz. RUNNERS holds run_splink.py and run_bibdedupe.py, and PYTHON is the
interpreter that has the peers.
"""

import shutil
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from random import Random

from library import Row, real_rows
from measuring import Cost, cost_of, measure, medians, target
from providers import COLUMNS, write_csv
from sheaf.demo.oai_server import Repository, dublin_core, serving
from sites import folder_source, new_project

_HARVESTED, _SAMPLED = 100_000, 10_000


class Prepared(Repository):
    """Makes each page once, so that the provider is not what is measured."""

    def answer(self, params):
        pages = vars(self).setdefault("pages", {})
        if (key := (params["verb"], params.get("resumptionToken"))) not in pages:
            pages[key] = super().answer(params)
        return pages[key]


def harvest(rows: Sequence[Row], python: str, scratch: Path, page_size: int) -> None:
    with serving(Prepared(page_size=page_size)) as repository:
        for row in rows[:_HARVESTED]:
            described = {"creator": row["authors"].split("; "), "source": row["container"], "type": row["type"]}
            described |= {"title": row["title"], "date": row["year"], "description": row["abstract"]}
            repository.put(f"oai:example.org:{row['id']}", dublin_core(**described, identifier=row["doi"]))
        loop = [python, Path(__file__).with_name("sickle_loop.py"), repository.url, _HARVESTED]
        cost_of("(the provider makes its pages)", loop)
        source = {"protocol": "oai", "url": repository.url, "delay": 0}
        sickle, ours = medians(
            partial(cost_of, f"Sickle loop, {page_size} records a page", loop),
            partial(in_new_project, "sheaf harvest", scratch, source, "harvest", "only"),
        )
    rates = f"{_HARVESTED / ours.seconds:,.0f} records/s, against {_HARVESTED / sickle.seconds:,.0f}"
    target(rates, is_met=ours.seconds <= sickle.seconds)


def in_new_project(label: str, scratch: Path, source: dict[str, object], *arguments: str) -> Cost:
    cost = measure(label, new_project(scratch / "project", only=source), *arguments)
    shutil.rmtree(scratch / "project")
    return cost


def dedupe(bulk: Path, rows: Sequence[Row], splink: Sequence[object], scratch: Path) -> None:
    table, out = as_one_table(rows, scratch), scratch / "clusters.csv"
    theirs, ours, run = medians(
        partial(cost_of, f"Splink, {len(rows):,} records", [*splink, table, out]),
        partial(measure, "sheaf dedupe", None, "dedupe", *sorted(bulk.glob("*.csv.gz")), "--clusters", out),
        partial(in_new_project, "sheaf run", scratch, folder_source(bulk), "run"),
    )
    factor = theirs.seconds / ours.seconds
    target(
        f"dedupe is {factor:.2f} times as fast, in {ours.megabytes} MB", is_met=factor >= 3 and ours.megabytes < 1000
    )
    target(f"run takes {run.seconds:.0f} s, against {theirs.seconds:.0f}", is_met=run.seconds <= theirs.seconds)


def small(rows: Sequence[Row], bib_dedupe: Sequence[object], scratch: Path) -> None:
    table, out = as_one_table(Random(1).sample(rows, _SAMPLED), scratch), scratch / "clusters.csv"
    theirs, ours = medians(
        partial(cost_of, f"bib-dedupe, {_SAMPLED:,} records", [*bib_dedupe, table, out, "--adapt"]),
        partial(measure, "sheaf dedupe", None, "dedupe", table, "--clusters", out),
    )
    target(f"{(factor := theirs.seconds / ours.seconds):.1f} times as fast", is_met=factor >= 10)


def as_one_table(rows: Sequence[Row], scratch: Path) -> Path:
    write_csv((row | {"source": "bulk"} for row in rows), path := scratch / "records.csv", (*COLUMNS, "source"))
    return path


def main(bulk: Path, runners: Path, python: str, parts: Sequence[str]) -> None:
    rows = real_rows(bulk)
    with tempfile.TemporaryDirectory() as folder:
        for page_size in (1000, 100) if "harvest" in parts else ():
            harvest(rows, python, Path(folder), page_size)
        if "dedupe" in parts:
            dedupe(bulk, rows, [python, runners / "run_splink.py"], Path(folder))
        if "small" in parts:
            small(rows, [python, runners / "run_bibdedupe.py"], Path(folder))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), sys.argv[3], sys.argv[4:] or ["harvest", "dedupe", "small"])
