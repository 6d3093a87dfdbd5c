import pytest

from papers import SIGNED, csv_of, night, paper
from sheaf.model.errors import SettingsError
from sheaf.pipeline import review, search
from sheaf.pipeline.search import Query

PAPERS = [
    paper(1, "Müller, Anna", title="Neural networks for soil maps", year=2019, funding="NSFC (41771234)"),
    paper(2, "王伟", title="基於深度學習的圖像識別", affiliations="清华大学计算机系", container="计算机学报"),
    paper(
        3,
        "Quill, Ida",
        title="Maps of peat",
        abstract="A neural network helps. One approach, two studies. " + "x" * 3000,
        type="thesis",
    ),
    paper(
        4,
        "김민수",
        title="토양의 유기탄소 분석",
        abstract="深度不同的土壤。学习。",
        container="Journal of Applied Loam",
    ),
    paper(5, "山田太郎", title="機械学習による土壌分類", year=1999),
]


def test_what_is_found(site):
    night(site, PAPERS)
    ids = {work.id: work.members[0].source_id for work in site.works().values()}
    expected = {
        Query("neural network"): "13",
        Query('"networks for soil"'): "1",
        Query('"soil networks"'): "",
        Query("neur* MULLER"): "1",
        Query("approaches study"): "3",
        Query("studi*"): "3",
        Query('"network"'): "3",
        Query("深度学习"): "2",
        Query("深度学习图像识别"): "2",
        Query("學習 土壌"): "5",
        Query("유기탄소"): "4",
        Query("王伟"): "2",
        Query("neural' OR 1=1; -- \\ & | ! ( NEAR:*"): "",
        Query('maps AND "'): "",
        Query("map", type="thesis"): "3",
        Query("map", year="-2019"): "1",
        Query(year="1999-2019"): "15",
        Query(author="Wei Wang"): "2",
        Query(author="Mueller, A.", year="2019"): "1",
        Query("neural", author="Nobody, N."): "",
        Query(venue="J Appl Loam"): "4",
        Query(venue="计算机"): "2",
        Query(institution="Tsinghua University"): "2",
        Query(funder="国家自然科学基金委员会"): "1",
    }
    assert {query: "".join(map(ids.get, search.find(site.project, query).works)) for query in expected} == expected


def test_the_index_follows_the_works(site):
    site.drop("a", csv_of([paper(1, title="Biochar in paddy fields"), paper(2, title="Compost in paddy fields")]))
    site.run()
    review.override(site.project, "a:1", "title", ["Charcoal in rice fields"], SIGNED)
    assert [search.find(site.project, Query(text)).total for text in ("biochar", "charcoal", "fields")] == [0, 1, 2]
    review.merge(site.project, ["a:1", "a:2"], SIGNED)
    assert search.find(site.project, Query("fields")).total == 1


def test_a_common_word_ranks_only_so_many_works(local_site, sheaf, monkeypatch):
    monkeypatch.setattr(search, "RANKED", 3)
    night(local_site, [paper(n) for n in range(5)])
    assert sheaf("--project", local_site.root, "search", "okonkwo", "--limit", 2).out.endswith(
        "2 of more than 3 works; see --limit.\n"
    )
    (found,) = sheaf("--project", local_site.root, "search", "okonkwo", "--json").lines
    assert (found["total"], found["has_more"]) == (5, False)
    assert found["works"][0]["authors"] == [{"family": "Okonkwo", "given": "Adaeze"}]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (Query("?!"), "nothing to search for"),
        (Query(year="2020-2010"), "not a year"),
        (Query(type="artcle"), "Did you mean 'article'"),
        (Query("x", lineage="forward"), "that of a venue"),
    ],
)
def test_a_wrong_query(local_site, query, cause):
    with pytest.raises(SettingsError, match=cause):
        search.find(local_site.project, query)
