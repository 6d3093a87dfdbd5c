import re
from urllib.parse import urlsplit

import pytest

from pages import ROUTES, Console, Page
from sheaf.console.charts import years
from sheaf.console.differences import marked
from sheaf.console.wording import address
from sheaf.pipeline import review
from sheaf.pipeline.consolidate import consolidate, control_authority
from sheaf.pipeline.insights import insights
from support import OTHER_TITLE, TITLE, table

MARKUP = "'><x-fault onclick=f> `<x-fault>` {{7*7}} &"


def test_every_page_can_be_reached_and_keeps_harvested_text_as_text(site):
    site.add_folder("a", checks=[{"rule": "required", "field": "abstract", "action": "reject"}])
    site.drop("a", table({"abstract": "Soil."}, {"id": f"/?#{MARKUP}", "title": OTHER_TITLE}))
    site.drop("b", table({"title": f"{TITLE} in spring"}, {"id": MARKUP, "title": f"{TITLE} in autumn"}))
    site.run()
    control_authority(site.project)
    # Cleaning takes markup out, so it is put back: the pages must not rely on that.
    for name in ("records", "works"):
        tainted = MARKUP.replace("'", "''")
        site.sql(f"UPDATE {name} SET data = replace(replace(data, 'Soil', '{tainted}'), 'Anna', '{tainted}')")
    console = Console(site, root="/etl")
    console.press(console.get("/works/1"), "Set it", field="volume", value="7", note=MARKUP)
    waiting, seen = {"/etl/sheaf/"}, {}
    while waiting:
        answer = console.client.get(link := waiting.pop())
        assert answer.status_code == 200, link
        seen[link] = answer.text
        if "/static/" not in link:
            assert "default-src 'none'" in answer.headers["content-security-policy"]
            found = {each.partition("#")[0] for each in Page(answer).tree.xpath("//@href | //@src")} - {""}
            assert all(each.startswith("/etl/") for each in found)
            waiting |= {each for each in found if each.startswith("/etl/sheaf/")} - seen.keys()
    assert not any("<x-fault" in text for text in seen.values())
    assert sum("&lt;x-fault" in text for text in seen.values()) > 5
    paths = {urlsplit(link).path.removeprefix("/etl/sheaf") for link in seen}
    assert [route.path for how, route in ROUTES if how == "GET" and not any(map(route.path_regex.match, paths))] == []


def test_a_new_project_has_all_its_lists(local_site):
    paths = [route.path for how, route in ROUTES if how == "GET" and "{" not in route.path and route.path != "/records"]
    console = Console(local_site)
    assert [path for path in paths if not console.get(path).texts(".empty")] == []


def test_a_stray_year_leaves_the_chart_readable():
    titles = [column.title for column in years({1066: 1, 2020: 5, 2919: 1})]
    assert (len(titles), titles[0].endswith(": 1 work"), "2020: 5 works" in titles) == (41, True, True)


@pytest.mark.parametrize("url", ["javascript:alert(1)", "data:text/html,x", "ftp://example.org", "//example.org"])
def test_only_web_addresses_are_links(url):
    assert (address(url, "urls"), address("https://example.org/a", "urls")) == ("", "https://example.org/a")
    assert address(url, "doi").startswith("https://doi.org/")


@pytest.mark.parametrize(
    ("a", "b", "differing"),
    [
        ("Sleep in men", "SLEEP: in women", [["men"], ["women"]]),
        ("春季稻田的DNA含量", "秋季稻田的RNA含量", [["春", "DNA"], ["秋", "RNA"]]),
        ("한국 도서관 연구", "한국 박물관 연구", [["도서관"], ["박물관"]]),
        ("12", "", [[], []]),
    ],
)
def test_differences_are_marked_by_word_or_by_character(a, b, differing):
    sides = marked(a, b)
    assert [[text for text, differs in side if differs] for side in sides] == differing
    assert ["".join(text for text, _ in side) for side in sides] == [a, b]


def test_pairs_are_decided_and_taken_back(local_site):
    titles = [f"{title} in {season}" for title in (TITLE, OTHER_TITLE) for season in ("spring", "autumn")]
    local_site.drop("a", table(*({"id": n, "title": title} for n, title in enumerate(titles))))
    local_site.run()
    console = Console(local_site)
    last = console.get("/review", page=9)
    assert (last.texts(".pager span"), last.texts("mark")) == (["Case 2 of 2"], ["spring", "autumn"])
    merged = console.press(last, "Same", note="A slip")
    assert (len(local_site.works()), merged.texts(".pager span")) == (3, ["Case 1 of 1"])
    undone = console.press(merged, "Undo")
    assert "already" in console.press(merged, "Undo").notice
    done = console.press(console.press(undone, "Different"), "Different")
    assert (len(local_site.works()), "No works wait" in done.text) == (4, True)
    first = console.get("/review/decisions").rows("table")[-1]
    assert (first[2], first[3], first[5], first[6]) == ("operator", "Merged", "A slip", "Undone by operator")


def test_the_quarantine_is_paged_and_released_by_record_or_by_rule(local_site):
    local_site.add_folder("a", review=True)
    local_site.drop("a", table(*({"id": n, "title": f"{TITLE} {n}"} for n in range(22)), {"id": "x", "title": ""}))
    local_site.run()
    console = Console(local_site)
    assert console.get("/quarantine").texts(".rail a") == ["All rules", "Required 1", "a 1", "Review 22", "a 22"]
    second = console.get("/quarantine", source="a", rule="review", page=2)
    assert [re.findall(r"fields (\d+)", raw) for raw in second.texts("pre")] == [["20"], ["21"]]
    fewer = console.press(second, "Let it go live")
    assert fewer.notice.startswith("1 record released")
    assert console.press(fewer, "Let 21 records").notice.startswith("21 records released")
    assert "no longer in quarantine" in console.press(second, "Let it go live").notice
    assert ([key for key, status in local_site.statuses().items() if status != "live"], len(console.started)) == (
        ["a:x"],
        2,
    )


def test_a_work_shows_where_each_field_came_from_and_can_be_corrected(local_site):
    local_site.drop("a", table({"doi": "10.5555/a#1", "authors": "Müller, A.; Rossi, E."}))
    local_site.drop("b", table({"volume": "4"}))
    local_site.run()
    console = Console(local_site)
    page = console.get("/records", key="b:1")
    fields = {name: rest for name, *rest in page.rows("div > .fields")}
    assert fields["Volume"] == ["4", "b", "Only this record has it"]
    assert "Not chosen, from a: Müller, A.; Rossi, E." in fields["Authors"][0]
    assert page.tree.xpath("//a[@rel='noreferrer external']/@href")[0] == "https://doi.org/10.5555/a%231"
    assert "not a valid doi" in console.press(page, "Set it", field="doi", value="nonsense").notice
    console.press(page, "Set it", field="keywords", value="rice\r\n\r\nsoil")
    assert local_site.works()[1].record.keywords == ("rice", "soil")
    console.press(page, "It is another")
    assert [each.kind for each in review.history(local_site.project)] == ["different", "value"]


def test_the_insights_follow_each_change(site):
    site.drop("a", table({"doi": "10.5555/a"}, {"id": "2", "title": OTHER_TITLE, "year": "2018"}))
    site.add_folder("b", deletions="*.del")
    site.drop("b", table({"volume": "4"}))
    site.run()
    found = insights(site.project)
    assert (found.works, found.records, found.in_both("b", "a"), found.only) == (2, 3, 1, {"a": 1})
    assert (found.gained, found.improved, found.years) == ({"volume": 1}, 1, {2020: 1, 2018: 1})
    assert Console(site).get("/insights").rows(".heat")[1] == ["a", "2", "50%", "", "—", "50%"]
    site.drop("b", "1\n", "gone.del")
    site.drop("a", table({"id": "2", "title": OTHER_TITLE, "year": "2019"}))
    site.run()
    site.sql("INSERT INTO pending SELECT 'fuse', id FROM works")
    consolidate(site.project)
    found = insights(site.project)
    assert (found.sources, found.shared, found.gained, found.years) == ({"a": 2}, {}, {}, {2020: 1, 2019: 1})
