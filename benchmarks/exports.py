"""Time and memory of each export, and the time of a whole OAI-PMH harvest, on a made-up catalogue.

python benchmarks/exports.py [WORKS]        with SHEAF_DATABASE_URL, in that warehouse, which must be empty
"""

import csv
import os
import re
import subprocess
import sys
import tempfile
import time
from datetime import UTC, datetime
from pathlib import Path
from random import Random
from string import ascii_lowercase

import requests

from measuring import measure
from sheaf.pipeline.scaffold import scaffold

FORMATS = ("jsonl", "csl-json", "ris", "bibtex", "csv", "parquet", "wprim")
CHANGED = 100


def deliver(project: Path, name: str, numbers: range) -> None:
    random = Random(name)
    vocabulary = ["".join(random.choices(ascii_lowercase, k=7)) for _ in range(20_000)]

    def words(count: int) -> str:
        return " ".join(random.choices(vocabulary, k=count)).capitalize()

    with (project / "drop" / name).open("w", newline="") as file:
        (table := csv.writer(file)).writerow(["id", "title", "authors", "year", "journal", "doi", "abstract"])
        for n in numbers:
            authors = "; ".join(f"{words(1)}, {words(1)}" for _ in range(4))
            table.writerow([n, words(9), authors, 2000 + n % 25, "Soil Letters", f"10.5555/{n}", words(120)])
    measure(f"load {len(numbers):,} works", project, "run")


def harvest(project: Path) -> None:
    command = [sys.executable, "-m", "sheaf", "--project", str(project), "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, requests.Session() as session:
        try:
            url = server.stdout.readline().split()[-1]
            for prefix in ("oai_dc", "mods"):
                began, count, query = time.monotonic(), 0, {"metadataPrefix": prefix}
                while query:
                    page = session.get(url, params={"verb": "ListRecords", **query}).text
                    count += page.count("<header")
                    token = re.search(r"<resumptionToken[^>]*>([^<]+)</resumptionToken>", page[-1000:])
                    query = token and {"resumptionToken": token[1]}
                print(f"harvest {count:,} as {prefix}\n  {time.monotonic() - began:.1f} s", flush=True)
        finally:
            server.terminate()


def main(size: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        scaffold(project := Path(folder))
        (project / "drop").mkdir()
        (project / "include" / "sources" / "made.yaml").write_text("protocol: folder\nurl: drop\nsettle: 0\n")
        deliver(project, "1.csv", range(size))
        for to in FORMATS:
            measure(to, project, "export", "works", "--to", to, "--out", os.devnull)
        since = datetime.now(UTC).isoformat()
        deliver(project, "2.csv", range(size, size + CHANGED))
        measure(f"the last {CHANGED}", project, "export", "works", "--since", since, "--out", os.devnull)
        harvest(project)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100_000)
