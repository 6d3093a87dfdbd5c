import csv
import json

import pytest

from sheaf.demo.cases import cases
from sheaf.match import training
from support import OTHER_TITLE, TITLE, table


@pytest.fixture
def project(local_site, sheaf, monkeypatch):
    monkeypatch.setenv("SHEAF_PROJECT", str(local_site.root))
    local_site.drop("a", table({"doi": "10.5555/a", "volume": "4"}, {"id": "2", "title": "Erratum: " + TITLE}))
    local_site.drop("b", table({"doi": "10.5555/b"}))
    assert sheaf("run").status == 0
    return local_site


@pytest.fixture
def quick_training(monkeypatch):
    monkeypatch.setattr("sheaf.demo.cases.cases", lambda: cases(200))
    monkeypatch.setattr(training, "_ROUNDS", 15)


@pytest.fixture
def labelled(tmp_path):
    rows = [("1", TITLE, "x"), ("2", TITLE.upper(), "x"), ("3", OTHER_TITLE, "y"), ("4", "Quite another wording", "y")]
    lines = ["id,title,authors,year,cluster", *(f'{n},{title},"Rossi, Elena",2020,{label}' for n, title, label in rows)]
    (path := tmp_path / "mine.csv").write_text("\n".join(lines))
    return path


def test_from_the_queue_to_a_merge_and_back(project, sheaf):
    assert "conflict: DOIs differ, same title" in sheaf("review").out
    (doubt,) = sheaf("review", "--json").lines
    a, b = (side["work_id"] for side in doubt["records"])
    explained = sheaf("explain", a, b).out
    assert "a:1 and b:1: doubtful" in explained
    assert any(
        line.split() == ["doi", "10.5555/a", "10.5555/b", "different", "DOIs"] for line in explained.splitlines()
    )
    assert sheaf("merge", a, b, "--by", "ops", "--note", "one [b]paper").out.startswith(
        f"Decision 1: they are now work {a}."
    )
    assert sheaf("review").out == "Nothing waits for review.\n"
    shown = sheaf("show", b).out
    assert all(text in shown for text in ("Values that lost", "10.5555/b", "has erratum", "one [b]paper"))
    assert sheaf("undo", 1).out == f"Decision 1 is undone; its records are in works {a}, {b}.\n"
    again = sheaf("undo", 1)
    assert (again.status, "already" in again.err) == (1, True)
    (decided,) = sheaf("decisions", "--json").lines
    assert (decided["actor"], decided["sides"][0][1]) == ("ops", {"source": "b", "source_id": "1"})


def test_an_export_has_overrides_losers_and_related_works(project, sheaf):
    assert sheaf("override", "a:1", "volume", "Vol. 05").status == 0
    work = next(line for line in sheaf("export", "works").lines if line.get("doi") == "10.5555/a")
    lost = [{"value": "4", "from": [{"source": "a", "source_id": "1"}]}]
    assert work["provenance"]["volume"] == {"strategy": "override", "decision": 1, "also": [], "lost": lost}
    assert (work["volume"], work["related"][0]["relation"]) == ("5", "has erratum")
    assert "value volume = 5" in sheaf("decisions").out
    assert [sheaf("override", "a:1", "volume", *more).status for more in ((), ("5", "--blank"))] == [2, 2]


def test_split_and_weights(project, sheaf):
    assert "they are now works" in sheaf("split", "a:1", "b:1").out
    assert sheaf("weights", "--refresh").out.startswith("Decision 2.")
    assert ["a", "any", *["0.80"] * 7] in [line.split() for line in sheaf("weights").out.splitlines()]


def test_dedupe_lists_its_doubts_and_explain_reads_the_same_file(sheaf, tmp_path):
    (path := tmp_path / "in.csv").write_text(table({"doi": "10.5555/a"}, {"id": "=2", "doi": "10.5555/b"}))
    assert sheaf("dedupe", path, "--doubtful", tmp_path / "doubts.csv").status == 0
    (row,) = csv.DictReader((tmp_path / "doubts.csv").read_text().splitlines())
    assert (row["id"], row["other_id"], row["reasons"].split("; ")[0]) == ("1", "'=2", "conflict: DOIs differ")
    assert "doubtful" in sheaf("explain", "1", "=2", "--in", path).out
    assert "'9'" in sheaf("explain", "1", "9", "--in", path).err


def test_evaluate_reads_labels_from_a_column_or_from_a_folder(sheaf, labelled, tmp_path):
    (folder := tmp_path / "set").mkdir()
    (folder / "records.csv").write_text(
        "\n".join(line.rpartition(",")[0] for line in labelled.read_text().splitlines())
    )
    (folder / "truth.csv").write_text("ID;Cluster\r\n1;x\r\n2;x\r\n3;y\r\n4;y\r\n", encoding="utf-16")
    first, second = sheaf("evaluate", labelled, folder, "--json").lines
    assert " ".join(first) == "set records doubtful blocking_recall precision recall f1 false_merges missed fusion"
    assert list(first["fusion"]) == ["improved", "unchanged", "degraded"]
    assert first | {"set": "set"} == second
    assert [first[name] for name in ("records", "precision", "recall", "false_merges", "missed")] == [4, 1, 0.5, 0, 1]
    unlabelled = sheaf("evaluate", folder / "records.csv")
    assert (unlabelled.status, "has no cluster (4 such)" in unlabelled.err) == (2, True)


def test_a_tree_is_printed_as_rules_and_can_be_used(sheaf, labelled, quick_training, tmp_path):
    trained = sheaf("train", labelled, "--method", "tree", "--out", model := tmp_path / "tree.json")
    assert trained.out.startswith("article: the same if\n  ")
    assert "title equal" in trained.out
    assert json.loads(model.read_text())["trained_on"].keys() == {"generated", "mine.csv"}
    assert sheaf("evaluate", labelled, "--model", model, "--json").lines[0]["precision"] == 1


def test_leaving_one_out_trains_without_that_set(sheaf, labelled, quick_training, monkeypatch):
    taught, train = [], training.train
    monkeypatch.setattr(training, "train", lambda sets, method: taught.append(set(sets)) or train(sets, method))
    (other := labelled.with_name("other.csv")).write_text(labelled.read_text())
    assert len(sheaf("evaluate", labelled, other, "--leave-one-out", "--json").lines) == 2
    assert taught == [{"generated", "other.csv"}, {"generated", "mine.csv"}]


def test_a_project_learns_from_its_decisions(project, sheaf, quick_training):
    refused = sheaf("train")
    assert (refused.status, "nothing to learn from" in refused.err) == (2, True)
    project.drop("c", table({"doi": "10.5555/b"}))
    sheaf("run")
    assert sheaf("split", "c:1").status == sheaf("train").status == sheaf("consolidate").status == 0
    assert json.loads(project.project.model_file.read_text())["trained_on"]["decisions"] == 1
    assert project.sql("SELECT count(*) FROM notes WHERE value LIKE '%decisions%'") == [(1,)]
