"""Three providers' files of made-up publications: a first load in which 30% are duplicates, and nights of changes.

A record's ID names its publication, so the right works are known.
"""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from pathlib import Path
from random import Random

from library import Library, Row

SOURCES = ("publisher", "index", "repository")
COLUMNS = ("id", "type", "title", "authors", "year", "container", "volume", "issue", "pages", "doi", "abstract")
NIGHTS = ("night1", "night2", "night3")
_DUPLICATES = 0.3
_IN_A_FILE = 50_000
_NEW, _COPIES, _EDITS, _DELETIONS = 6000, 2000, 1500, 500

Held = dict[str, list[Row]]  # by source


def write(library: Library, size: int, folder: Path) -> Held:
    """Into `first` and each of the `NIGHTS`, a folder for each source. Returns the first load."""
    random, made = library.random, library.works()
    works = list(islice(made, round(size * (1 - _DUPLICATES))))
    vacant = [(number, source) for number in range(len(works)) for source in SOURCES[1:]]
    copies = iter(random.sample(vacant, size - len(works) + _COPIES * len(NIGHTS)))
    first = {SOURCES[0]: works} | _copied(sorted(islice(copies, size - len(works))), works, random)
    _save(first, folder / "first")
    touched = iter(random.sample(works, (_EDITS + _DELETIONS) * len(NIGHTS)))
    for night in NIGHTS:
        own = [*islice(made, _NEW), *(_edited(row, random) for row in islice(touched, _EDITS))]
        _save({SOURCES[0]: own} | _copied(islice(copies, _COPIES), works, random), folder / night)
        deleted = "".join(f"{row['id']}\n" for row in islice(touched, _DELETIONS))
        (folder / night / SOURCES[0] / f"{night}.deleted").write_text(deleted)
    return first


def _copied(wanted: Iterable[tuple[int, str]], works: Sequence[Row], random: Random) -> Held:
    copies = defaultdict(list)
    for number, source in wanted:
        copies[source].append(_as_another_has_it(works[number], random))
    return copies


def _as_another_has_it(row: Row, random: Random) -> Row:
    copy, title = dict(row), row["title"]
    if random.random() < 0.5:
        copy["authors"] = re.sub(r"(\w)[^;]* ([^; ]+)(?=;|$)", r"\2, \1.", row["authors"])
    if random.random() < 0.3:
        copy["title"] = title.lower() + "."
    elif random.random() < 0.1 and len(title) > 30:
        copy["title"] = title[: (slip := random.randrange(len(title)))] + title[slip + 1 :]
    if random.random() < 0.4:
        copy["container"] = re.sub(r"\b([A-Z][a-z]{3})[a-z]{2,}", r"\1.", row["container"])
    chances = {"doi": 0.5, "abstract": 0.5, "pages": 0.2, "issue": 0.1}
    return copy | {field: "" for field, chance in chances.items() if random.random() < chance}


def _edited(row: Row, random: Random) -> Row:
    field, addition = random.choice([("title", ": a second look"), ("abstract", " Corrected."), ("authors", "; Li Na")])
    return row | {field: row[field] + addition}


def _save(held: Mapping[str, list[Row]], folder: Path) -> None:
    for source, rows in held.items():
        (folder / source).mkdir(parents=True)
        for start in range(0, len(rows), _IN_A_FILE):
            write_csv(rows[start : start + _IN_A_FILE], folder / source / f"{folder.name}-{start:07}.csv")


def write_csv(rows: Iterable[Row], path: Path, columns: Sequence[str] = COLUMNS) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, columns)
        table.writeheader()
        table.writerows(rows)
