from itertools import combinations, count, permutations

import pytest

from sheaf.match.cluster import cluster
from sheaf.match.profile import Profile
from sheaf.match.work_ids import assign_ids
from sheaf.model.decision import Ruling
from sheaf.model.record import RecordKey
from sheaf.model.work import Link
from support import TITLE, record

KEYS = {1: RecordKey("a", "1"), 2: RecordKey("a", "2"), 3: RecordKey("b", "3")}


def test_a_sparse_record_does_not_chain_two_works_and_ties_do_not_follow_the_order():
    profiles = {n: Profile(record(title="T", doi=doi)) for n, doi in {1: "10.5555/a", 2: "10.5555/b", 3: ""}.items()}
    for links in permutations([Link(1, 3, 0.9), Link(2, 3, 0.9)]):
        assert sorted(cluster(KEYS, links, profiles.get, ())) == [[1, 3], [2]]


def test_a_distinct_source_gives_its_best_record_only():
    links = [Link(1, 3, 0.8), Link(2, 3, 0.9)]
    plain = Profile(record(title=TITLE))
    assert sorted(cluster(KEYS, links, lambda _: plain, {"a"})) == [[1], [2, 3]]
    assert cluster(KEYS, links, lambda _: plain, ()) == [[1, 2, 3]]


def clusters_of(descriptions, links, distinct=(), rulings=()):
    """Each record is from a source of its own, unless it names one."""
    keys = {n: RecordKey(fields.get("source", str(n)), str(n)) for n, fields in enumerate(descriptions, 1)}
    profiles = {n: Profile(record(**{"title": TITLE} | fields)) for n, fields in enumerate(descriptions, 1)}
    return sorted(cluster(keys, [Link(*link) for link in links], profiles.get, distinct, rulings))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ({"title": TITLE + ": methods"}, {"title": TITLE + ": results"}),
        ({"authors": "Rossi, Elena"}, {"authors": "Novak, Peter"}),
        ({"volume": "1"}, {"volume": "9"}),
        ({"year": "2010"}, {"year": "2012"}),
        ({"container": "Paddy"}, {"container": "Soil Letters"}),
        ({"type": "thesis"}, {"type": "article"}),
    ],
)
def test_no_number_of_sparse_records_chains_two_works(ours, theirs):
    sparse = range(3, 23)
    links = [(a, b, 0.95) for a, b in combinations(sparse, 2)]
    links += [(end, one, score) for one in sparse for end, score in ((1, 0.9), (2, 0.8))]
    assert clusters_of([ours, theirs, *({} for _ in sparse)], links) == [[1, *sparse], [2]]


def test_one_slip_among_many_sound_copies_does_not_split_a_work():
    sound = {"volume": "6", "pages": "37-66"}
    copies = [sound | {"volume": "7"}, sound, sound, sound, {"volume": "6"}]
    links = [(a, b, 0.99) for a, b in combinations(range(1, 5), 2)] + [(one, 5, 0.9) for one in (2, 3, 4)]
    assert clusters_of(copies, links) == [[1, 2, 3, 4, 5]]
    assert clusters_of([{"doi": "10.5555/a"} | sound, *copies[1:4], {"doi": "10.5555/b"}], links) == [[1, 2, 3, 4], [5]]


def test_between_distinct_sources_a_doubtful_pair_is_joined_if_it_has_no_rival():
    records = [{"source": "a"}, {"source": "b"}, {"source": "b"}]
    assert clusters_of(records, [(1, 2, 0.4, False)], {"a", "b"}) == [[1, 2], [3]]
    assert clusters_of(records, [(1, 2, 0.4, False)], {"a"}) == [[1], [2], [3]]
    assert clusters_of(records, [(1, 2, 0.4, False), (1, 3, 0.4, False)], {"a", "b"}) == [[1], [2], [3]]
    sisters = [{"source": "a", "title": TITLE + " by men"}, {"source": "b", "title": TITLE + " by women"}]
    assert clusters_of(sisters, [(1, 2, 0.4, False)], {"a", "b"}) == [[1], [2]]


def test_a_merge_across_a_conflict_does_not_shut_out_later_copies():
    records = [{"doi": "10.5555/a"}, {"doi": "10.5555/b"}, {"doi": "10.5555/a"}]
    assert clusters_of(records, [(1, 3, 0.9)], rulings=[Ruling(1, "same", (1, 2), ())]) == [[1, 2, 3]]


def test_a_split_holds_against_a_third_record_and_the_later_ruling_wins():
    links, split = [(1, 2, 0.99), (1, 3, 0.9), (2, 3, 0.8)], Ruling(2, "different", (1,), (2,))
    assert clusters_of([{}, {}, {}], links, rulings=[split]) == [[1, 3], [2]]
    assert clusters_of([{}, {}, {}], [], rulings=[split, Ruling(1, "same", (1, 2, 3), ())]) == [[1, 3], [2]]
    assert clusters_of([{}, {}, {}], [], rulings=[split, Ruling(3, "same", (1, 2), ())]) == [[1, 2], [3]]


def test_matching_alone_makes_no_cluster_above_the_limit(monkeypatch):
    monkeypatch.setattr("sheaf.match.cluster.LARGEST", 2)
    assert clusters_of([{}, {}, {}], [(1, 2, 0.9), (2, 3, 0.8)]) == [[1, 2], [3]]


def test_in_a_merge_the_older_id_stays_and_the_other_follows_one_of_its_records():
    assert assign_ids([[1, 2, 3]], {1: 20, 2: 20, 3: 10}, {}, count(30)) == ({1: 10, 2: 10, 3: 10}, {20: 1})


def test_in_a_split_the_larger_part_keeps_the_id():
    assert assign_ids([[1], [2, 3]], {1: 10, 2: 10, 3: 10}, {}, count(30)) == ({1: 30, 2: 10, 3: 10}, {})


def test_an_id_goes_with_most_of_its_records_even_into_a_merge():
    work_of, anchors = assign_ids([[1, 2, 3], [4]], {1: 10, 2: 20, 3: 20, 4: 20}, {}, count(30))
    assert (work_of[4], anchors) == (30, {20: 2})


def test_a_retired_id_is_taken_back_by_a_cluster_that_has_none():
    assert assign_ids([[1], [2]], {1: 10, 2: 10}, {15: 1, 20: 2}, count(30)) == ({1: 10, 2: 20}, {15: 1})


def test_a_work_without_records_retires():
    assert assign_ids([], {1: 10}, {}, count(30)) == ({}, {10: 1})
