from itertools import combinations
from random import Random

from sheaf.warehouse import blocks, pending

LIMIT = 3


def save(db, keyed):
    lost = blocks.replace_keys(db, keyed)
    blocks.update_crowded(db, keyed, lost, lambda key: LIMIT)


def test_the_candidates_follow_the_keys_through_every_change(site):
    random, now = Random(1), {}
    keys = [-(1 << 63), (1 << 63) - 1, *range(40)]
    with site.project.warehouse() as warehouse, warehouse.writing() as db:
        for size in [30, 1, 2, 10] * 8:
            changed = {id_: random.sample(keys, random.randrange(9)) for id_ in random.sample(range(1, 41), size)}
            save(db, changed)
            now |= changed
            sharers = ([id_ for id_ in sorted(now) if key in now[id_]] for key in keys)
            pairs = {pair for ids in sharers if len(ids) <= LIMIT for pair in combinations(ids, 2)}
            assert blocks.candidates(db, changed) == {pair for pair in pairs if changed.keys() & set(pair)}


def test_a_pair_of_waiting_records_is_left_to_the_higher(site):
    with site.project.warehouse() as warehouse, warehouse.writing() as db:
        save(db, {1: [7], 2: [7], 3: [7]})
        pending.add(db, "match", [1, 2])
        assert blocks.candidates(db, [1]) == {(1, 3)}
        assert blocks.candidates(db, [2]) == {(1, 2), (2, 3)}
