import pytest
import yaml

from sheaf.demo.oai_server import Answer, dublin_core
from support import TITLE, sample, table
from web import article_page, rss

FEED = rss({"guid": "1", "title": TITLE})
OJS = {
    "/archive": '<div class="obj_issue_summary"><a class="title" href="/issue">Vol. 1 No. 1 (2020)</a></div>',
    "/issue": '<div class="obj_article_summary"><h3 class="title"><a href="/article">Soil</a></h3></div>',
    "/article": article_page(TITLE),
}


@pytest.fixture
def probe(sheaf, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda url, *options: sheaf("probe", url, "--with", "delay=0", *options)


def harvests(site, printed):
    (site.project.sources_folder / "probed.yaml").write_text(printed)
    site.run()
    return list(site.titles().values())


@pytest.mark.parametrize("query", ["", "?verb=Identify", "?verb=ListRecords&metadataPrefix=oai_dc"])
def test_a_repository(local_site, repository, probe, query):
    repository.put("r", dublin_core(title=TITLE, creator="王小明", date="2020"), sets=("soil",))
    done = probe(repository.url + query)
    assert yaml.safe_load(done.out) == {"protocol": "oai", "url": repository.url, "prefix": "oai_dc", "delay": 0}
    for line in ("repositoryName: Made-up repository", "prefixes: oai_dc", "set soil: Soil", "  other · 王小明 · 2020"):
        assert f"# {line}\n" in done.out
    assert (done.status, harvests(local_site, done.out)) == (0, [TITLE])


@pytest.mark.parametrize(
    ("pages", "path", "expected"),
    [
        ({"/feed": FEED}, "/feed", {"protocol": "feed"}),
        (
            {"/": '<link rel="alternate" type="application/rss+xml" href="/feed">', "/feed": FEED},
            "/",
            {"protocol": "feed"},
        ),
        (OJS, "/archive", {"protocol": "crawl", "preset": "ojs3"}),
        ({"/all.csv": table({})}, "/all.csv", {"protocol": "api", "format": "csv"}),
    ],
)
def test_what_it_prints_is_a_source_that_works(local_site, web, probe, pages, path, expected):
    web.pages |= pages
    done = probe(web.url + path)
    assert (done.status, yaml.safe_load(done.out).items() >= expected.items(), f"# - {TITLE}" in done.out) == (
        0,
        True,
        True,
    )
    assert harvests(local_site, done.out) == [TITLE]


@pytest.mark.parametrize(("name", "paging"), [("crossref.json", "cursor={cursor}"), ("jstage.xml", "start={offset}")])
def test_a_known_api_is_given_its_paging(web, probe, name, paging):
    web.pages["/works"] = sample(name)
    assert (
        yaml.safe_load(probe(f"{web.url}/works?q=soil", "--records", 1).out)["url"]
        == f"{web.url}/works?q=soil&{paging}"
    )


@pytest.mark.parametrize(
    ("query", "paging", "start"),
    [("page=0", "page={page}", "0"), ("page=3", "page={page}", None), ("start=1", "start={offset}", "1")],
)
def test_the_paging_in_the_address_is_kept_with_its_first_number(web, probe, query, paging, start):
    web.pages["/search"] = FEED.replace("<channel>", "<channel><totalResults>1</totalResults>")
    printed = yaml.safe_load(probe(f"{web.url}/search?{query}", "--records", 1).out)
    assert (printed["url"], printed.get("start")) == (f"{web.url}/search?{paging}", start)


def test_a_folder_is_only_looked_at(probe, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.csv").write_text(table({"title": "Line\nprotocol: x"}, {"title": "Second"}))
    done = probe("in", "--records", 1)
    assert (yaml.safe_load(done.out)["protocol"], "Second" in done.out) == ("folder", False)
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["a.csv", "in"]


def test_a_password_in_the_address_is_used_but_not_printed(web, probe):
    web.pages["/feed"] = lambda request: FEED if "Authorization" in request.headers else Answer(b"", 401)
    done = probe(f"{web.url}/feed".replace("//", "//me:hunter2@"))
    assert (TITLE in done.out, "hunter2" in done.out + done.err, "password: ${PASSWORD}" in done.out) == (
        True,
        False,
        True,
    )


@pytest.mark.parametrize(
    ("page", "cause"), [("<p>Welcome", "is not OAI-PMH, a feed"), (Answer(b"", 403), "we are blocked")]
)
def test_an_address_that_offers_nothing(web, probe, page, cause):
    web.pages["/"] = page
    done = probe(f"{web.url}/")
    assert (done.status, done.out, cause in done.err) == (1, "", True)


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("article_links=#main a", "#main a"),
        ("article_links=div #main a", "div #main a"),
        ("not_found=error: none", "error: none"),
        ("pattern=*.xml", "*.xml"),
        ("set=1:30", "1:30"),
        ("set=[a, 010]", ["a", "010"]),
        ("headers={Accept: text/xml}", {"Accept": "text/xml"}),
        ("subfolders=false", False),
        ("schedule=null", None),
    ],
)
def test_a_given_setting_is_printed_as_it_was_meant(probe, tmp_path, given, meant):
    (tmp_path / "drops").mkdir()
    assert yaml.safe_load(probe("drops", "--with", given).out)[given.partition("=")[0]] == meant
