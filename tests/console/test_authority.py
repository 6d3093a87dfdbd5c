from pages import Console
from papers import OPTICS, POETRY, night, paper, persons_of, venues_of
from sheaf.pipeline import busy

SOLVEIG = [paper(n, "Lindqvist, Solveig; Ferrante, Ugo") for n in "ab"]


def test_a_split_person_is_merged_and_that_is_undone(local_site):
    night(local_site, [*SOLVEIG, *(paper(n, "Lindqvsit, Solveig; Ferrante, Ugo") for n in "cd")])
    console = Console(local_site)
    page = console.get("/review/persons")
    assert (sorted(page.texts("mark")), "a misspelling" in page.text) == (["Lindqvist", "Lindqvsit"], True)
    merged = console.press(page, "Same person")
    (id_,) = persons_of(local_site, "Solveig")
    assert "are one" in console.get(f"/persons/{id_}").texts(".timeline li")[0]
    assert "No persons wait" in console.press(console.press(merged, "Undo"), "Different").text
    assert sorted(persons_of(local_site, "Solveig").values()) == ["a b", "c d"]


def test_a_work_that_does_not_fit_is_given_away_or_kept(local_site):
    night(local_site, [*(paper(n, "Weber, Hugo; Ferrante, Ugo") for n in "abcdef"), paper("g", "Weber, Hugo", POETRY)])
    console = Console(local_site)
    parted = console.press(console.get("/review/persons"), "Different")
    assert sorted(persons_of(local_site, "Weber").values()) == ["a b c d e f", "g"]
    assert "No persons wait" in console.press(console.press(parted, "Undo"), "Same person").text
    (id_,) = persons_of(local_site, "Weber")

    page = console.press(console.get(f"/persons/{id_}"), "Record the new name", name="Weber-Quill, Hugo", date="2021")
    assert (page.texts("h1"), page.texts(".timeline strong")[0]) == (["Weber-Quill, Hugo"], "2021")
    assert console.get("/persons", text="Hugo Weber").texts("tr > th > a") == ["Weber-Quill, Hugo"]
    assert "No work is ticked" in console.press(page, "They are somebody").notice
    console.press(page, "They are somebody", work=["1", "2"])
    assert sorted(len(works.split()) for works in persons_of(local_site, "Weber").values()) == [2, 5]


def test_an_undo_minds_the_backlog_of_authority_and_names_what_still_holds(local_site, monkeypatch):
    night(local_site, SOLVEIG)
    console, (id_,) = Console(local_site), persons_of(local_site, "Solveig")
    renamed = console.press(console.get(f"/persons/{id_}"), "Record the new name", name="Quill, Solveig")
    console.press(renamed, "Record the new name", name="Reed, Solveig")
    with monkeypatch.context() as patch:
        patch.setattr(busy, "_MOST_WAITING", 1)
        for queue, dag in (("mentions", "authority"), ("block", "consolidate")):
            local_site.sql(f"INSERT INTO pending SELECT '{queue}', id FROM works")
            assert f"2 items wait for the DAG {dag}" in console.press(renamed, "Undo").notice
    notice = console.press(renamed, "Undo").notice
    assert notice == "Decision 1 is undone. What later decisions say of them still holds: 2."


def test_venues_are_reviewed_and_show_their_lineage(local_site):
    issns = {"a": "9990-0009", "b": "9991-0004"}
    night(local_site, [*(paper(n, issn=issn) for n, issn in issns.items()), paper("c", topic=OPTICS)])
    console = Console(local_site)
    page = console.get("/review/venues")
    assert "the same name" in page.text
    apart = console.press(page, "Different")
    assert "No venues wait" in apart.text
    console.press(console.press(apart, "Undo"), "Same venue")
    assert venues_of(local_site) == {"Soil Letters": "a b", "Optics Today": "c"}

    (link,) = console.get("/venues", text="soil").tree.xpath("//th/a/@href")
    page = console.press(console.get(link.removeprefix("/sheaf")), "Record the new", name="Optics Today", date="2019")
    assert page.texts("[aria-label=Successors] li") == ["Optics Today1 work · 2019"]
    found = [console.get("/search", venue="Soil Letters", lineage=way).texts("h2") for way in ("", "forward")]
    assert found == [["2 works"], ["3 works"]]


def test_each_figure_of_the_insights_leads_to_its_works(local_site):
    about = {"affiliations": "Peking University", "funding": "NSFC (123456)", "keywords": "Soil Carbon"}
    night(local_site, [*(paper(n, **about) for n in range(21)), paper("x", year=2018, keywords="soil carbon")])
    console = Console(local_site)
    rows = console.get("/insights").tree.xpath("//table[@class='bars']//tr[th/a]")
    counted = {row.xpath("th/a/@href")[0]: row[-1].text for row in rows}
    assert sorted(counted.values()) == ["21", "21", "22", "22"]
    for link, works in counted.items():
        assert console.get(link.removeprefix("/sheaf")).texts("h2") == [f"{works} works"]
    assert len(console.get("/search", text="soil", page=7).texts(".works li")) == 2
    assert "is not a year" in console.get("/search", year="soon").notice
