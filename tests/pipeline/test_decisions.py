"""What an operator decides takes effect at once, lasts, and can be taken back."""

import json
from contextlib import suppress
from random import Random

import pytest

from sheaf.match.model import KINDS, shipped_json
from sheaf.model.decision import Signature
from sheaf.model.errors import SettingsError, SheafError
from sheaf.model.work import Related
from sheaf.pipeline import catalogue, review
from sheaf.pipeline.consolidate import consolidate, reprocess
from sheaf.pipeline.harvest import harvest, has_news
from support import OTHER_TITLE, TITLE, table

ME = Signature("ops", "checked")


def groups(site):
    return sorted(site.clusters().values())


def install_model(site, log_odds):
    trees = {kind: [log_odds] for kind in KINDS}
    site.project.model_file.write_text(json.dumps(json.loads(shipped_json()) | {"trees": trees}))


@pytest.fixture
def doubt(site):
    """Two works that only their DOIs keep apart."""
    site.drop("a", table({"doi": "10.5555/a"}))
    site.drop("b", table({"doi": "10.5555/b"}))
    site.run()
    return site


@pytest.fixture
def triple(site):
    for source, volume in zip("abc", "112", strict=True):
        site.drop(source, table({"volume": volume, "pages": "45-50", "abstract": "We studied soil." * (source == "c")}))
    site.run()
    assert groups(site) == ["a:1 b:1 c:1"]
    return site


def test_a_merge_settles_a_doubt_and_undoing_it_restores_the_ids(doubt):
    before = doubt.clusters()
    ((a, b, match),), total = review.queue(doubt.project)
    assert (a.work_id, b.work_id, match.reasons[0], total) == (1, 2, "conflict: DOIs differ", 1)
    outcome = review.merge(doubt.project, ["1", "b:1"], ME)
    assert (outcome.work_ids, doubt.clusters(), review.queue(doubt.project)) == ([1], {1: "a:1 b:1"}, ([], 0))
    assert catalogue.look_up(doubt.project, "2").work.id == 1
    review.undo(doubt.project, outcome.decision_id, "boss")
    assert (doubt.clusters(), review.queue(doubt.project)[1]) == (before, 1)
    (decided,) = review.history(doubt.project)
    assert (decided.kind, decided.actor, decided.note, decided.undone_by) == ("same", "ops", "checked", "boss")


def test_keeping_two_works_apart_takes_them_out_of_the_queue_for_good(doubt):
    review.split(doubt.project, ["1"], "2", ME)
    doubt.drop("c", table({"doi": "10.5555/a"}))
    doubt.drop("b", table({"doi": ""}))
    doubt.run()
    assert (groups(doubt), review.queue(doubt.project)) == (["a:1 c:1", "b:1"], ([], 0))


def test_decisions_survive_harvests_another_model_and_reprocessing(triple):
    triple.drop("d", table({"title": OTHER_TITLE}))
    triple.run()
    review.split(triple.project, ["c:1"], None, ME)
    review.merge(triple.project, ["c:1", "d:1"], ME)
    expected = triple.clusters()
    assert sorted(expected.values()) == ["a:1 b:1", "c:1 d:1"]
    triple.drop("c", table({"volume": "1", "pages": "45-50", "abstract": "Revised."}))
    triple.run()
    install_model(triple, 9)
    consolidate(triple.project)
    reprocess(triple.project)
    assert triple.clusters() == expected


def test_a_decision_follows_a_record_whose_id_changes_with_the_settings(doubt):
    review.merge(doubt.project, ["1", "2"], ME)
    doubt.add_folder("b", identity="content")
    consolidate(doubt.project)
    (members,) = groups(doubt)
    assert members.startswith("a:1 b:")
    assert members != "a:1 b:1"


def test_a_decision_does_not_pass_to_another_publication_under_the_same_id(doubt):
    review.merge(doubt.project, ["1", "2"], ME)
    doubt.drop("b", table({"doi": "10.5555/c", "title": OTHER_TITLE}))
    doubt.run()
    assert groups(doubt) == ["a:1", "b:1"]


@pytest.mark.parametrize(
    ("names", "other", "expected"),
    [
        (["a:1"], None, ["a:1", "b:1 c:1"]),
        (["a:1", "c:1"], None, ["a:1 c:1", "b:1"]),
        (["a:1"], "c:1", ["a:1 b:1", "c:1"]),
        (["1"], "b:1", ["a:1 c:1", "b:1"]),
    ],
)
def test_ways_to_split(triple, names, other, expected):
    review.split(triple.project, names, other, ME)
    assert groups(triple) == expected


def test_an_override_outranks_the_sources_until_it_is_undone(triple):
    outcome = review.override(triple.project, "1", "authors", ["Novak, Peter", "张伟"], ME)
    review.override(triple.project, "a:1", "abstract", [], ME)
    triple.drop("d", table({"volume": "1", "pages": "45-50", "abstract": "Longer."}))
    triple.run()
    reprocess(triple.project)
    work = triple.works()[1]
    assert (list(map(str, work.record.authors)), work.record.abstract) == (["Novak, Peter", "张伟"], "")
    origin = work.provenance["authors"]
    assert (origin.strategy, origin.decision, origin.lost[0].value[0].family) == ("override", 1, "Müller")
    review.undo(triple.project, outcome.decision_id, "ops")
    assert triple.works()[1].record.authors[0].family == "Müller"


def test_after_a_split_an_override_stays_with_the_larger_part(triple):
    review.override(triple.project, "1", "title", ["Corrected"], ME)
    review.split(triple.project, ["a:1"], None, ME)
    titles = {len(work.members): work.record.title for work in triple.works().values()}
    assert titles == {2: "Corrected", 1: TITLE}


@pytest.mark.parametrize(
    ("act", "error", "message"),
    [
        (lambda project: review.merge(project, ["a:1", "b:1"], ME), SheafError, "one work already"),
        (lambda project: review.merge(project, ["1", "z:9"], ME), SheafError, "nothing is known"),
        (lambda project: review.split(project, ["1"], None, ME), SheafError, "leaves work 1 whole"),
        (lambda project: review.split(project, ["a:1"], "a:1", ME), SheafError, "leaves work 1 whole"),
        (lambda project: review.override(project, "1", "titel", ["x"], ME), SettingsError, "title"),
        (lambda project: review.override(project, "1", "doi", ["none"], ME), SettingsError, "not a valid doi"),
        (lambda project: review.override(project, "1", "title", ["Two", "words"], ME), SettingsError, "quote"),
        (lambda project: review.override(project, "1", "title", [], ME), SettingsError, "cannot do without"),
        (lambda project: review.undo(project, 5, "ops"), SheafError, "no decision 5"),
    ],
)
def test_a_mistaken_decision_is_refused_and_not_stored(local_site, act, error, message):
    local_site.drop("a", table({}))
    local_site.drop("b", table({}))
    local_site.run()
    with pytest.raises(error, match=message):
        act(local_site.project)
    assert review.history(local_site.project) == []


def test_lost_values_are_stored_and_a_deleted_record_withdraws_its_own(triple):
    query = "SELECT field, value FROM lost_values"
    assert (triple.sql(query), triple.works()[1].record.abstract) == ([("volume", '"2"')], "We studied soil.")
    triple.add_folder("c", deletions=["*.del"])
    triple.drop("c", "1\n", "gone.del")
    triple.run()
    assert (triple.sql(query), triple.works()[1].record.abstract) == ([], "")


def test_weights_stay_frozen_until_they_are_refreshed(site):
    fillers = [{"id": n, "title": f"Study {n}", "authors": f"Author{'x' * n}, A."} for n in range(2, 26)]
    site.add_folder("a", trust=0.6)
    site.add_folder("b", trust=0.5)
    site.drop("a", table({"abstract": "One view."}, *fillers))
    site.drop("b", table({"abstract": "Two hues."}, *(row | {"abstract": "Some."} for row in fillers)))
    site.run()
    abstract = lambda: catalogue.look_up(site.project, "a:1").work.record.abstract  # noqa: E731
    assert abstract() == "One view."
    outcome = review.refresh_weights(site.project, ME)
    assert (abstract(), review.frozen_weights(site.project)["a"][1]["article"]["abstract"]) == ("Two hues.", 0.52)
    site.drop("a", table(*(row | {"abstract": "Some."} for row in fillers)))
    site.run()
    reprocess(site.project)
    assert abstract() == "Two hues."
    review.undo(site.project, outcome.decision_id, "ops")
    assert abstract() == "One view."


def test_another_model_is_news_and_judges_every_pair_again(triple):
    harvest(triple.project, "a")
    assert not has_news(triple.project, "a")
    install_model(triple, -1)
    assert has_news(triple.project, "a")
    consolidate(triple.project)
    assert (groups(triple), review.queue(triple.project)[1]) == (["a:1", "b:1", "c:1"], 3)
    triple.project.model_file.write_text("{")
    with pytest.raises(SettingsError, match=r"model\.json: it is not a Sheaf model"):
        consolidate(triple.project)
    triple.project.model_file.unlink()
    consolidate(triple.project)
    assert triple.clusters() == {1: "a:1 b:1 c:1"}


def test_a_match_that_a_conflict_keeps_out_of_its_work_is_reviewed_unless_a_source_rules_it_out(site):
    site.drop("a", table({"volume": "1"}, {"id": "2", "volume": "9"}))
    site.drop("b", table({}))
    site.run()
    assert [match.verdict for *_, match in review.queue(site.project)[0]] == ["same"]
    site.add_folder("a", distinct=True)
    consolidate(site.project)
    assert review.queue(site.project) == ([], 0)


def test_related_works_follow_their_records(site):
    site.drop("a", table({"id": "e", "title": "Erratum: " + TITLE}, {}))
    site.drop("b", table({}))
    site.run()
    paper, erratum = sorted(site.works().values(), key=lambda work: work.record.title)
    assert (paper.related, erratum.related) == (
        (Related("has erratum", erratum.id),),
        (Related("erratum of", paper.id),),
    )
    site.drop("a", table({"id": "e", "title": OTHER_TITLE}))
    site.run()
    assert [work.related for work in site.works().values()] == [(), ()]


def random_row(random, number):
    titles = [TITLE, TITLE, TITLE + ": a trial", "Erratum: " + TITLE]
    row = {"id": number, "title": random.choice(titles), "year": random.choice(["2019", "2020", "2021"])}
    return row | {"volume": random.choice(["", "5", "6"]), "abstract": random.choice(["", "One view.", "Two hues."])}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_edits_and_decisions_in_any_batching_give_what_one_run_gives_and_every_id_resolves(local_site, seed):
    site, random, issued = local_site, Random(seed), set()
    for name in "abc":
        site.add_folder(name, distinct=name != "a", deletions=["*.del"])
        site.drop(name, table(*(random_row(random, number) for number in "123")))
    site.run()
    for turn in range(14):
        issued |= site.works().keys()
        live = [key for key, status in site.statuses().items() if status == "live"]
        a, b = random.sample(live, 2)
        acts = [
            lambda: review.merge(site.project, [a, b], ME),  # noqa: B023
            lambda: review.split(site.project, [a], b, ME),  # noqa: B023
            lambda: review.override(site.project, a, "section", [f"Part {turn}"], ME),  # noqa: B023
            lambda: review.undo(site.project, random.randint(1, 4), "ops"),
        ]
        with suppress(SheafError):
            random.choice(acts)()
        if turn % 4 == 3:
            site.drop(a[0], a[2:] + "\n", f"{turn}.del")
        else:
            site.drop(random.choice("abc"), table(random_row(random, random.choice("1234"))))
        if random.random() < 0.6:
            site.run()
    site.run()
    piecemeal = site.works()
    assert len(review.history(site.project)) > 5
    assert all(catalogue.look_up(site.project, str(work_id)) for work_id in issued)
    for derived in ("matches", "block_keys", "record_keys", "crowded_keys", "provenance", "lost_values", "works"):
        site.sql(f"DELETE FROM {derived}")
    reprocess(site.project)
    assert site.works() == piecemeal


@pytest.mark.parametrize("leaver", ["a:1", "b:1"])
def test_after_an_even_split_an_override_stays_with_the_id(local_site, leaver):
    local_site.drop("a", table({}))
    local_site.drop("b", table({}))
    local_site.run()
    review.override(local_site.project, "1", "title", ["Corrected"], ME)
    review.split(local_site.project, [leaver], None, ME)
    assert [work.record.title for work in local_site.works().values()] == ["Corrected", TITLE]
