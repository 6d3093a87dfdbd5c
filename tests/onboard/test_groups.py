"""Columns of several sources: the same publications, the clustering, saved groups and the page."""

import json
import sys
from pathlib import Path

import numpy as np
import pytest
from lxml import html

from platforms import as_csv, rows_of
from sheaf.onboard.alignment import aligned
from sheaf.onboard.clustering import WEIGHTS, best_cut, grouped

# Title, subtitle and price. Nothing in the values alone shows what the last two are.
BOOKS = [[row[1], row[2], row[8]] for row in rows_of("pinyin")]
KNOWN = as_csv([["书名", "副标题", "定价"], *BOOKS])
UNKNOWN = as_csv([["c1", "c2", "c3"], *(row[::-1] for row in reversed(BOOKS[10:]))])


def column_of(found, key):
    return [item[key] for item in found.values()]


def test_columns_are_known_by_another_sample_of_the_same_books(suggest):
    assert column_of(suggest({"b.csv": UNKNOWN})["b.csv"], "field") == [None, None, "title"]
    found = suggest({"a.csv": KNOWN, "b.csv": UNKNOWN})
    assert column_of(found["b.csv"], "field") == ["price", "subtitle", "title"]
    assert column_of(found["b.csv"], "group") == [3, 2, 1]
    assert found["b.csv"]["c1"]["evidence"] == ["same publications"]


def test_numbered_headers_join_nothing(suggest):
    tables = {
        f"{seed}.csv": as_csv([["c1", "c2"], *(row[:2] for row in rows_of("readers", 9, seed))]) for seed in (1, 2)
    }
    assert [column_of(found, "group") for found in suggest(tables).values()] == [[1, 2], [3, 2]]


def test_columns_are_known_by_the_warehouse(suggest, site, monkeypatch):
    site.drop("a", as_csv([["书名", "定价"], *(row[::2] for row in BOOKS)]))
    site.run()
    for name in ("SHEAF_PROJECT", "SHEAF_DATABASE_URL"):
        monkeypatch.setenv(name, site.env[name])
    assert suggest({"b.csv": UNKNOWN})["b.csv"]["c1"]["field"] == "price"
    assert suggest({"b.csv": UNKNOWN}, "--alone")["b.csv"]["c1"]["field"] is None


def test_a_new_source_joins_saved_groups_as_a_person_has_corrected_them(suggest, local_site):
    (local_site.project.state_folder / "sheaf.db").unlink()
    project = ("--project", local_site.root)
    first = suggest({"a.csv": KNOWN.replace("副标题", "Beiwerk")}, "--save", *project)
    assert first["a.csv"]["Beiwerk"]["field"] is None
    saved = local_site.root / "include" / "field_groups.json"
    saved.write_text(saved.read_text("utf-8").replace('"meaning":""', '"meaning":"subtitle"'), "utf-8")

    by_values = suggest({"b.csv": UNKNOWN}, "--save", *project)["b.csv"]
    assert (column_of(by_values, "field"), column_of(by_values, "group")) == (["price", "subtitle", "title"], [3, 2, 1])
    assert list(json.loads(saved.read_text("utf-8"))["fields"]) == ["a.csv", "b.csv"]

    others = as_csv([["title", "Beiwerk"], *([f"Vol {row[0]} of it", row[1]] for row in rows_of("readers"))])
    by_name = suggest({"c.csv": others}, *project)["c.csv"]["Beiwerk"]
    assert (by_name["field"], by_name["group"]) == ("subtitle", 2)
    assert not local_site.project.has_warehouse


@pytest.mark.parametrize(
    ("fields", "message"),
    [(3, "it holds no saved groups"), ({"a": [{"column": "x", "meaning": "titel", "group": 1}]}, "'x' cannot mean")],
)
def test_broken_saved_groups_are_named(sheaf, local_site, fields, message):
    (local_site.root / "include" / "field_groups.json").write_text(json.dumps({"fields": fields}))
    result = sheaf("fields", "suggest", local_site.drop("a", KNOWN), "--project", local_site.root)
    assert (result.status, f"include/field_groups.json: {message}" in result.err) == (2, True)


def test_rows_are_aligned_only_by_keys_that_name_one():
    theirs = [["title:poems"], ["isbn:1", "title:poems"], ["title:odes"]]
    assert aligned([["title:poems"], ["title:odes"], ["isbn:1", "title:verse"]], theirs) == [(1, 2), (2, 1)]


def matrix_of(size, *groups, within=0.1):
    matrix = np.ones((size, size))
    for group in groups:
        matrix[np.ix_(group, group)] = within
    np.fill_diagonal(matrix, 0)
    return matrix


def test_the_cut_is_where_the_silhouette_is_highest():
    assert best_cut(np.minimum(matrix_of(6, [0, 1], [2, 3], [4, 5]), matrix_of(6, [0, 1, 2, 3], within=0.5))) == 0.1


@pytest.mark.parametrize(
    ("name", "link", "groups"),
    [
        ("mean", [2, 3], [[0, 1, 2], [3, 4, 5], [6]]),
        ("minimum", [5, 6], [[0, 1, 2], [3, 4, 5], [6]]),
        ("median", [4, 5, 6], [[0, 1, 2], [3, 4, 5, 6]]),
    ],
)
def test_one_weak_link_chains_no_groups(name, link, groups):
    matrices = dict.fromkeys(WEIGHTS, matrix_of(7)) | {"names": matrix_of(7, [0, 1, 2], [3, 4, 5])}
    found = grouped(matrices | {name: matrix_of(7, link)}, dict.fromkeys(WEIGHTS, 0.2), [""] * 7)
    assert sorted(map(sorted, found)) == groups


def test_the_page_stands_alone_and_keeps_text_as_text(suggest, tmp_path):
    hostile = "<script>alert(1)</script>\x01"
    suggest({"a.csv": KNOWN, "b.csv": UNKNOWN.replace("c2", hostile, 1)}, "--report", "r.html")
    page = html.fromstring((tmp_path / "r.html").read_text("utf-8"))
    assert not page.xpath("//script | //link | //*[@src or @href]")
    assert len(page.xpath("//svg")) == 5
    assert {"副标题 · 2", f"{hostile[:-1]}  · 2"} <= set(page.xpath("//svg/text/text()"))
    assert page.xpath("(//table)[3]/tr[2]/td/text()")[:4] == ["a.csv", "b.csv", "0%", "100%"]


def test_a_model_needs_its_extra(sheaf, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "sentence_transformers", None)
    (path := tmp_path / "a.csv").write_text(KNOWN, "utf-8")
    result = sheaf("fields", "suggest", path, "--model", "bert-base-chinese")
    assert (result.status, ".[embeddings]" in result.err) == (2, True)


@pytest.fixture
def model():
    """Its folder in Hugging Face's cache, since no test downloads."""
    pytest.importorskip("sentence_transformers", reason="the `embeddings` extra is not installed")
    from huggingface_hub import try_to_load_from_cache

    name = "sentence-transformers/all-MiniLM-L6-v2"
    if not isinstance(config := try_to_load_from_cache(name, "config.json"), str):
        pytest.skip(f"run `sheaf fields suggest FILE --model {name}` once, which downloads the model")
    return Path(config).parent


def test_a_model_joins_names_that_share_no_letters(suggest, model):
    rows = [[row[1], row[7]] for row in rows_of("readers")]
    tables = {"a.csv": as_csv([["title", "automobiles"], *rows[:9]]), "b.csv": as_csv([["title", "cars"], *rows[50:]])}
    plain, embedded = suggest(tables), suggest(tables, "--model", model)
    assert plain["a.csv"]["automobiles"]["group"] != plain["b.csv"]["cars"]["group"]
    assert embedded["a.csv"]["automobiles"]["group"] == embedded["b.csv"]["cars"]["group"]
    found = suggest({"a.csv": KNOWN, "b.csv": UNKNOWN}, "--model", model)
    assert found["b.csv"]["c1"]["field"] == "price"
