"""Seeded nights of additions, changes, deletions and merges of works, against one run over the same."""

from random import Random

import pytest

from papers import OPTICS, POETRY, SIGNED, SOIL, csv_of, paper
from sheaf.model.errors import SheafError
from sheaf.pipeline import review
from sheaf.pipeline.authority import persons, venues
from sheaf.pipeline.consolidate import control_authority
from support import Site

SEEDS, NIGHTS, RECORDS = range(2), 6, 16
NAMES = ["Wang, Wei", "Wang, W.", "王伟", "Wei, Wang", "Lee, J.", "Lee, Jaeho", "Lee, Jinho", "García Márquez, Gabriel"]
NAMES += ["García, G.", "Lindqvist, Solveig", "Lindqvsit, Solveig", "Achterberg, Solveig", "Ferrante, Ugo", "Quill, I."]
VENUES = ["Journal of Loam Research", "J. Loam Res.", "Journal of Loam Resources", "Peat", "PEAT", "Soil Letters"]
ISSNS = ["", "", "", "0378-5955", "1878-5891", "2049-3630"]


def drawn(random, id_):
    authors = "; ".join(random.sample(NAMES, random.randint(1, 3)))
    where = {"container": random.choice(VENUES), "issn": random.choice(ISSNS)}
    return paper(id_, authors, (SOIL, OPTICS, POETRY)[id_ % 3], year=2010 + id_ % 7, **where)


def new_site(root):
    site = Site.create(root)
    site.add_folder("a", deletions=["*.del"])
    return site


def grouped(rows):
    return {key: tuple(sorted(row[1:] for row in rows if row[0] == key)) for key, *_ in rows}


def state(site):
    """By what their IDs stand for."""
    works = site.clusters()
    rows = site.sql("SELECT person_id, work_id, position FROM mentions")
    people = grouped([(person, works[work], at) for person, work, at in rows])
    rows = site.sql("SELECT venue_id, work_id FROM work_namings JOIN namings ON id = naming_id WHERE is_main = 1")
    places = grouped([(venue, works[work]) for venue, work in rows])
    doubts = [one.suspicion for one in persons.queue(site.project)[0]]
    return {
        "works": sorted(works.values()),
        "persons": sorted(people.values()),
        "names": sorted((people[id_], name) for id_, name in site.sql("SELECT id, name FROM persons WHERE works > 0")),
        "venues": sorted(places.values()),
        "titles": sorted((one.name, one.works, one.issn, one.other_names) for one in venues.find(site.project)),
        "mixed": sorted((people[one.person_id], works[one.other_id]) for one in doubts if one.kind == "mixed"),
        "split": sorted(
            (*sorted([people[one.person_id], people[one.other_id]]), one.score) for one in doubts if one.kind == "split"
        ),
    }


def lived(site, seed):
    """The live papers at the end, and the merges that were made."""
    random, live, merged = Random(seed), {}, []
    for night in range(NIGHTS):
        new = {id_: drawn(random, id_) for id_ in random.sample(range(RECORDS), 5)}
        site.drop("a", csv_of(new.values()))
        live |= new
        if spare := sorted(live.keys() - new.keys() - {id_ for pair in merged for id_ in pair}):
            del live[gone := random.choice(spare)]
            site.drop("a", f"{gone}\n", f"{night}.del")
        site.run()
        if night % 2:
            pair = random.sample(sorted(live), 2)
            if merge(site, pair):
                merged.append(pair)
        control_authority(site.project)
    return live, merged


def merge(site, pair):
    try:
        return review.merge(site.project, [f"a:{id_}" for id_ in pair], SIGNED)
    except SheafError:
        return None


@pytest.mark.parametrize("seed", SEEDS)
def test_nights_give_what_one_run_gives(tmp_path, seed):
    live, merged = lived(nightly := new_site(tmp_path / "nightly"), seed)
    (whole := new_site(tmp_path / "whole")).drop("a", csv_of(live.values()))
    whole.run()
    for pair in merged:
        merge(whole, pair)
    control_authority(whole.project)
    ours, theirs = state(nightly), state(whole)
    differing = {part: sorted(set(ours[part]) ^ set(theirs[part])) for part in ours if ours[part] != theirs[part]}
    assert not differing, differing
