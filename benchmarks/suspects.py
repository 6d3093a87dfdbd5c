"""The two experiments of Lee (2007), on the detectors of mixed and split persons.

    python benchmarks/suspects.py BULK

BULK is a folder of tables. Each experiment takes 100 authors: the most prolific, or any with ten works or more.
"""

import gc
import sys
from collections import defaultdict
from pathlib import Path
from random import Random
from string import ascii_lowercase

from msgspec.structs import replace

from persons import bulk_records, mentions_of
from sheaf.authority import misfits, persons, sketches, variants
from sheaf.authority.oeuvre import Claim, Mention

AUTHORS, PLANTINGS = 100, 10


def claim_of(mentions):
    claim, *others = map(Claim, mentions)
    for other in others:
        claim.absorb(other)
    return claim


def sketch_of(claim):
    return sketches.sketch(claim, sketches.total(list(map(sketches.traits_of, claim.mentions))))


def planted(chosen, mentions, random):
    """The shares of trials in which somebody else's paper ranks in the last 10% and 20%. A tie counts against it."""
    ranks = []
    for claim in chosen * PLANTINGS:
        stranger = next(one for one in iter(lambda: random.choice(mentions), None) if one.work not in claim.works)
        each = list(map(sketches.traits_of, [*claim.mentions, stranger]))
        fits = list(map(misfits.overall, misfits.fits(each, sketches.total(each))))
        ranks.append(sum(fit <= fits[-1] for fit in fits) / len(fits))
    return [sum(rank <= last for rank in ranks) / len(ranks) for last in (0.1, 0.2)]


def renamed(name, random):
    """Initials, or in 15% of cases a typo."""
    if random.random() < 0.85:
        return replace(name, given=f"{name.given[0]}.")
    part = random.choice(["family", "given"])
    text = getattr(name, part)
    at = random.randrange(len(text))
    return replace(
        name, **{part: text[:at] + random.choice(ascii_lowercase.replace(text[at].lower(), "")) + text[at + 1 :]}
    )


def halves(claim, random):
    shuffled, name = random.sample(claim.mentions, len(claim.mentions)), renamed(sketch_of(claim).names[0], random)
    changed = []
    for work, position, byline, *_ in shuffled[::2]:
        names = tuple(name if at == position else one for at, one in enumerate(byline.names, 1))
        changed.append(Mention.of(work, position, replace(byline, names=names)))
    return sketch_of(claim_of(shuffled[1::2])), sketch_of(claim_of(changed))


def split(chosen, everybody, random):
    """The share of authors whose renamed half is among the top five for the other half."""
    known = [half for claim in chosen for half in halves(claim, random)]
    known += [sketch for claim, sketch in everybody.items() if claim not in chosen]
    filed = defaultdict(list)
    for id_, sketch in enumerate(known):
        for key in variants.keys_filed(sketch):
            filed[key].append(id_)
    found = 0
    for id_ in range(0, 2 * len(chosen), 2):
        candidates = variants.candidates(filed[key] for key in variants.keys_sought(known[id_])) - {id_}
        top = variants.ranked(known[id_], {other: known[other] for other in candidates})[: variants.SHOWN]
        found += id_ + 1 in (other for other, *_ in top)
    return found / len(chosen)


def main(bulk):
    gc.disable()
    random, mentions = Random(1), mentions_of(bulk_records(Path(bulk)))
    everybody = {claim: sketch_of(claim) for block in persons.blocks(mentions) for claim in persons.cluster(block)}
    named = [claim for claim, sketch in everybody.items() if len(sketch.names[0].given) > 2 and sketch.works >= 10]
    prolific = sorted(named, key=lambda claim: -len(claim.mentions))[:AUTHORS]
    print(f"{len(everybody):,} persons, {len(named):,} with ten works or more")
    for label, draws in (
        ("most prolific", [prolific] * 5),
        ("at random", [random.sample(named, AUTHORS) for _ in range(5)]),
    ):
        tenth, fifth = (
            sum(shares) / 5 for shares in zip(*(planted(one, mentions, random) for one in draws), strict=True)
        )
        found = sum(split(chosen, everybody, random) for chosen in draws) / 5
        print(f"{label}: planted in the last 10% {tenth:.1%}, last 20% {fifth:.1%}; half in the top five {found:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
