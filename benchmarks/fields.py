"""Measures `sheaf fields suggest` on labelled tables and on the published field names.

    python benchmarks/fields.py FOLDER [MODEL]

FOLDER has the tables, `columns.tsv` (file, column, meaning), `platform-fields.tsv` and `correct-groups.tsv`.
"""

import csv
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np

from sheaf.onboard import clustering, distances
from sheaf.onboard.guess import field_of
from sheaf.onboard.names import named
from sheaf.onboard.suggestion import suggest
from sheaf.onboard.vectors import character_ngrams, load_model
from sheaf.pipeline.samples import Samples

LABELS = {"title", "subtitle", "authors", "translator", "publisher", "place", "date", "isbn", "pages", "price", "url"}
LABELS |= {"language", "edition", "series", "subjects", "classification", "abstract", "contents", "binding"}
HEADERS = {
    "as given": lambda names: names,
    "c1, c2, ...": lambda names: [f"c{n}" for n in range(1, len(names) + 1)],
    "moved by one": lambda names: names[1:] + names[:1],
}


def table(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def columns(folder, encode):
    truth = {(row["file"], row["column"]): row["meaning"] for row in table(folder / "columns.tsv")}
    given = Samples.read(sorted({folder / file for file, _ in truth})).found
    mappable = sum(meaning in LABELS for meaning in truth.values())
    for label, rename in HEADERS.items():
        samples = []
        for sample in given:
            names = rename([column.name for column in sample.columns])
            renamed = [replace(column, name=name) for column, name in zip(sample.columns, names, strict=True)]
            samples.append(replace(sample, columns=renamed))
        for way, runs in {"together": [samples], "each alone": [[sample] for sample in samples]}.items():
            said = [guess for run in runs for guess in suggest(run, encode=encode).guesses if guess.field in LABELS]
            right = sum(truth[guess.sample.name, guess.column.path] == guess.field for guess in said)
            print(f"headers {label}, {way}: precision {right / len(said):.3f}, recall {right}/{mappable}")


def published_names(folder, encode):
    names = sorted({row["field"] for row in table(folder / "platform-fields.tsv")})
    labels = table(folder / "correct-groups.tsv")
    true = {frozenset((a["field"], b["field"])) for a, b in combinations(labels, 2) if a["group"] == b["group"]}
    true = {pair for pair in true if len(pair) == 2}
    listed = [max(scores, key=scores.get) if (scores := named(name)) else "" for name in names]
    for label, meanings in {"without": [""] * len(names), "with": listed}.items():
        matrices = dict.fromkeys(distances.STATISTICS, np.where(np.eye(len(names)), 0, np.nan))
        matrices["names"] = distances.name_distances(names, meanings, encode)
        cuts = {name: clustering.best_cut(matrix) for name, matrix in matrices.items()}
        groups = clustering.grouped(matrices, cuts, list(map(field_of, meanings)))
        said = {frozenset((names[a], names[b])) for group in groups for a, b in combinations(group, 2)}
        right = len(said & true)
        figures = f"P {right / len(said):.3f}, R {right / len(true):.3f}, F1 {2 * right / (len(said) + len(true)):.3f}"
        print(f"{len(names)} names {label} the synonym list: {figures}")


if __name__ == "__main__":
    encoder = load_model(sys.argv[2]) if sys.argv[2:] else character_ngrams
    columns(Path(sys.argv[1]), encoder)
    published_names(Path(sys.argv[1]), encoder)
