import json

import numpy as np
import pytest

from sheaf.demo.cases import cases
from sheaf.match import training
from sheaf.match.conflicts import conflict
from sheaf.match.evaluation import accuracy
from sheaf.match.features import matrix
from sheaf.match.model import KINDS, Model, shipped, shipped_json
from sheaf.match.pair import Pair
from sheaf.match.profile import Profile
from sheaf.match.score import SAME
from sheaf.model.errors import SettingsError
from sheaf.model.source import Treatment
from sheaf.pipeline import labelled, learning
from support import REAL_DATA, TITLE, needs_real_data, record


@pytest.fixture(scope="module")
def generated():
    return labelled.generated(cases(400, seed=8))


def pair_of(ours, theirs):
    return Pair(*(Profile(record(**{"title": TITLE, "authors": "Rossi, Elena"} | one)) for one in (ours, theirs)))


def test_a_model_is_written_as_it_was_read():
    assert shipped().to_json() == shipped_json()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "format 2, not 1"),
        ({"trees": {"article": [0]}}, "not a Sheaf model"),
        ({"trees": {kind: [["shoe_size", 0, 0, 1]] for kind in KINDS}}, "no feature 'shoe_size'"),
        ({"trees": {kind: [] for kind in KINDS}}, "not a Sheaf model"),
        ({"trees": {kind: [["year", 0, 0]] for kind in KINDS}}, "not a Sheaf model"),
    ],
)
def test_a_faulty_model_is_refused(change, message):
    with pytest.raises(SettingsError, match=message):
        Model.from_json(json.dumps(json.loads(shipped_json()) | change))


def test_a_pickle_is_not_a_model():
    with pytest.raises(SettingsError, match="not a Sheaf model"):
        Model.from_json(b"\x80\x04\x95\x05\x00\x00\x00\x00\x00\x00\x00K\x01.")


def test_the_trees_are_summed():
    trees = [-1, ["year", 0.5, ["volume", -0.5, -2, 0], 1]]
    model = Model.from_json(json.dumps(json.loads(shipped_json()) | {"trees": dict.fromkeys(KINDS, trees)}))
    pairs = [pair_of({"year": "2020", "volume": "1"}, one) for one in ({"year": "2020"}, {}, {"volume": "2"})]
    assert model.probabilities(pairs).tolist() == [0.5, 0.2689, 0.0474]


@pytest.mark.parametrize("kind", KINDS)
def test_more_agreement_never_makes_a_match_less_likely(generated, kind):
    pairs = [example.pair for example in generated.examples() if example.pair.kind == kind][:200]
    values = matrix(pairs, shipped().features(kind))
    before = shipped().log_odds(kind, values)
    for step in np.eye(values.shape[1], dtype=np.float32):
        assert (shipped().log_odds(kind, values + step) >= before - 1e-9).all()


def test_the_published_features_are_three_valued():
    ours = {"keywords": "soil; water", "section": "News", "date": "2020-03", "affiliations": "Soil Institute"}
    theirs = {"keywords": "Water", "section": "Letters", "date": "2020", "classification": "S15"}
    names = ["title", "keywords", "section", "date", "affiliations", "classification"]
    assert matrix([pair_of(ours, theirs)], names).tolist() == [[1, 1, -1, 1, 0, 0]]


def test_the_published_ratio_counts_characters_and_heeds_serial_marks():
    titles = [
        ("土壤土壤水分", "土壤水分研究"),
        ("土壤水分（上）", "土壤水分（下）"),
        ("soil and water", "soil and water in Fenwold"),
    ]
    pairs = [pair_of({"title": ours}, {"title": theirs}) for ours, theirs in titles]
    assert matrix(pairs, ["title_ratio"])[:, 0].tolist() == pytest.approx([4 / 6, 0, 1])


@pytest.mark.parametrize("method", ["boosting", "tree"])
def test_training_is_repeatable_and_learns(generated, monkeypatch, method):
    monkeypatch.setattr(training, "_ROUNDS", 20)
    examples = generated.examples()
    first, second = (
        training.train({"set": training.lessons(one, method)}, method) for one in (examples, examples[::-1])
    )
    assert first.to_json() == second.to_json()
    unseen = labelled.generated(cases(200, seed=9))
    found = learning.evaluate(unseen, first).accuracy
    assert found.precision > 0.9
    assert found.recall > 0.7


def test_refining_follows_the_labels_and_leaves_the_rest(generated):
    open_cases = [example.pair for example in generated.examples() if not conflict(example.pair)]
    doubtful = open_cases[np.abs(shipped().probabilities(open_cases) - 0.4).argmin()]
    refined = learning.refine([], [training.Example(doubtful, True, 5)] * 12, generated)
    assert shipped().probabilities([doubtful]) < SAME < refined.probabilities([doubtful])
    assert np.mean(np.abs(shipped().probabilities(open_cases) - refined.probabilities(open_cases))) < 0.02


def test_accuracy_counts_pairs_false_merges_and_misses():
    assert accuracy("aaabc", [1, 1, 2, 3, 3], [(0, 1), (0, 2), (3, 4)]) == (2 / 3, 1 / 2, 1 / 3, 2 / 5, 1, 1)


@needs_real_data
@pytest.mark.parametrize(
    ("name", "f1", "false_merges"), [("chinese", 1, 0), ("stroke", 0.9975, 0), ("books_a", 0.9, 5)]
)
def test_the_shipped_model_on_real_sets(name, f1, false_merges):
    found = learning.evaluate(labelled.read(REAL_DATA / "dedupe" / name, Treatment()), shipped())
    assert found.accuracy.f1 >= f1
    assert found.accuracy.false_merges <= false_merges
    assert found.fusion["degraded"] == 0
