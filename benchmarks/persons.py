"""Measures how authors are told apart, and fits the weights that do it.

    python benchmarks/persons.py AUTHORS BULK [--fit]

AUTHORS holds labelled sets, each a folder with records.csv.gz and truth.csv.gz. BULK holds unlabelled tables, from
which further sets are made: its authors with rare names are taken to be one person each, and are given other names.
"""

import csv
import gc
import gzip
import json
import sys
from collections import Counter, defaultdict
from importlib.resources import files
from math import exp
from pathlib import Path
from random import Random

from msgspec.structs import replace
from sklearn.linear_model import LogisticRegression

from sheaf.authority import odds, persons
from sheaf.authority.bylines import bare, byline_of
from sheaf.authority.forms import form_of
from sheaf.authority.oeuvre import Mention
from sheaf.clean.romanised import is_east_asian
from sheaf.pipeline.files import Files

# How much each made-up set counts in the fit, beside 1 for a real one.
MADE_UP = {"namesakes": 0.4, "prolific": 0.5, "unique": 0.4, "initials": 0.15, "abbreviated": 0.6}


def mentions_of(records):
    bylines = enumerate(map(byline_of, records))
    return [Mention.of(work, at, byline) for work, byline in bylines for at in range(1, len(byline.names) + 1)]


def labelled_blocks(records, truth):
    return [block for block in persons.blocks(mentions_of(records)) if any(one.place in truth for one in block)], truth


def real_set(folder):
    items = list(Files([folder / "records.csv.gz"]).items())
    place = {item.key.source_id: index for index, item in enumerate(items)}
    with gzip.open(folder / "truth.csv.gz", "rt", encoding="utf-8") as file:
        truth = {(place[row["id"]], int(row["position"])): row["person"] for row in csv.DictReader(file)}
    return labelled_blocks([item.record for item in items], truth)


def bulk_records(folder):
    return [replace(item.record, abstract="") for item in Files(sorted(folder.iterdir())).items()]


def identity(name):
    """Chris and Christopher D. are taken to be one person, if the family name is the same."""
    family, given = form_of(name).spellings[0]
    return family, "".join(given) if is_east_asian(family) else "".join(given[:1])[:4]


def made_up_sets(records):
    random, places = Random(1), defaultdict(list)
    for work, record in enumerate(records):
        for position, author in enumerate(record.authors, 1):
            places[bare(author)].append((work, position))
    names = [name for name, its in places.items() if len(name.given) > 2 and len(its) < 120 and not name.literal]
    random.shuffle(names)

    def between(low, high):
        return [name for name in names if low < form_of(name).share < high]

    def of_families(low, high, count):
        sizes = Counter(name.family for name in names if form_of(name).share < 1e-5)
        chosen = set([family for family, size in sizes.items() if low <= size < high][:count])
        return [(name, name) for name in names if name.family in chosen]

    def made(renamings, initials=0.0, no_middle=0.0):
        changed, truth = {}, {}
        for old, new in renamings:
            for work, position in places[old]:
                authors = [new if at == position else one for at, one in enumerate(records[work].authors, 1)]
                cut = random.random()
                if cut < initials + no_middle:
                    givens = [one.given[:1] if cut < initials else one.given.partition(" ")[0] for one in authors]
                    authors = [replace(one, given=given) for one, given in zip(authors, givens, strict=True)]
                if work not in changed:
                    truth[len(changed), position] = identity(old)
                    changed[work] = replace(records[work], authors=tuple(authors))
        return labelled_blocks(list(changed.values()), truth)

    rare, common = iter(between(0, 1e-7)), between(3e-5, 1)
    prolific = iter([name for name in between(0, 2e-6) if len(places[name]) > 11])
    return {
        "namesakes": made([(next(rare), name) for name in common[:60] for _ in range(random.randint(8, 45))]),
        "prolific": made([(next(prolific), name) for name in common[60:160] for _ in range(random.randint(2, 6))]),
        "unique": made([(next(rare), name) for name in between(1e-7, 2e-5)[:1800]]),
        "initials": made(of_families(6, 30, 150), initials=1),
        "abbreviated": made(of_families(2, 80, 700), initials=0.3, no_middle=0.3),
    }


def b_cubed(labelled, weights, pairs=None):
    """F1, precision and recall. The pairs that are judged on the way are added to `pairs`, with their labels."""
    blocks, truth = labelled

    def label(oeuvre):
        votes = Counter(truth[one.place] for one in oeuvre.claim.mentions if one.place in truth)
        return max(votes, key=votes.get, default=None)

    def judge(a, b, signs):
        if pairs is not None and (ours := label(a)) and (theirs := label(b)):
            pairs.append((signs, ours == theirs))
        return odds.log_odds(signs, weights)

    claims = [claim for block in blocks for claim in persons.cluster(block, judge)]
    both = [(truth[one.place], n) for n, claim in enumerate(claims) for one in claim.mentions if one.place in truth]
    cells, true, said = Counter(both), Counter(label for label, _ in both), Counter(n for _, n in both)
    precision = sum(cells[cell] / said[cell[1]] for cell in both) / len(both)
    recall = sum(cells[cell] / true[cell[0]] for cell in both) / len(both)
    return f"F1 {2 * precision * recall / (precision + recall):.3f} (precision {precision:.3f}, recall {recall:.3f})"


def fit(sets):
    """Twice over, so that the second fit also sees the pairs that the first one's merges bring about."""
    first = {"commonness": -1.2, "rarest_coauthor": 1, "words": 4, "places": 3, "venues": 1}
    weights, pairs = [first.get(name, 0) for name in odds.Signs._fields], defaultdict(list)
    for _ in range(2):
        rows, stakes = [], []
        for name, labelled in sets.items():
            b_cubed(labelled, weights, pairs[name])
            sizes = [exp(0.7 * signs.smaller + 0.4 * signs.larger) for signs, _ in pairs[name]]  # mentions at stake
            scale = MADE_UP.get(name, 1) * 10_000 / sum(sizes)
            rows, stakes = rows + pairs[name], stakes + [size * scale for size in sizes]
        model = LogisticRegression(fit_intercept=False, max_iter=1000).fit(*zip(*rows, strict=True), stakes)
        weights = model.coef_[0].round(2).tolist()
    return odds.Signs(*weights)


def main(authors, bulk, *options):
    gc.disable()
    real = {folder.name: real_set(folder) for folder in sorted(Path(authors).iterdir())}
    sets = real | made_up_sets(bulk_records(Path(bulk)))
    weights = fit(sets) if "--fit" in options else odds.shipped()
    if "--fit" in options:
        text = json.dumps(weights._asdict(), indent=2) + "\n"
        Path(str(files("sheaf.authority") / "data" / "weights.json")).write_text(text, encoding="utf-8")
    for name, labelled in sets.items():
        print(f"{name}, {len(labelled[1])} mentions: {b_cubed(labelled, weights)}", flush=True)
    for name in real if "--fit" in options else ():
        print(f"{name}, left out of the fit: {b_cubed(real[name], fit({n: s for n, s in sets.items() if n != name}))}")


if __name__ == "__main__":
    main(*sys.argv[1:])
