import re
import signal
import subprocess
from datetime import UTC, datetime, timedelta

import pytest
import requests
from lxml import etree
from sickle import Sickle

from serving import MOSS, OPS, PEAT, deletion, fill, served
from sheaf.model.change import BEGINNING
from sheaf.pipeline import outlet, review
from sheaf.publish.server import app, oai
from sheaf.publish.server.oai_request import Place
from sheaf.warehouse import dialect
from support import SHEAF, TITLE, Site, counts, table

DC = "metadataPrefix=oai_dc"
LIST = f"verb=ListRecords&{DC}"


@pytest.fixture(autouse=True)
def small_pages(monkeypatch):
    monkeypatch.setattr(oai, "PAGE", 2)


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    """Of a catalogue that no test changes."""
    with served(fill(Site.create(tmp_path_factory.mktemp("served")))) as address:
        yield address


def ask(url, query):
    """The response's parts. POST must give the same, and both the envelope of section 3.2."""
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    responses = requests.get(f"{url}/oai?{query}"), requests.post(f"{url}/oai", query, headers=form)
    assert {(each.status_code, each.headers["Content-Type"]) for each in responses} == {
        (200, "text/xml; charset=utf-8")
    }
    (date, request, answer), posted = (etree.fromstring(each.content) for each in responses)
    assert etree.tostring(answer) == etree.tostring(posted[2])
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ", date.text)
    assert (posted.tag, request.text) == (f"{{{oai.NAMESPACE}}}OAI-PMH", f"{url}/oai")
    return request, answer


def ids(headers):
    return [int(header.identifier.rpartition(":")[2]) * (-1 if header.deleted else 1) for header in headers]


def test_identify(url):
    facts = {etree.QName(part).localname: part.text for part in ask(url, "verb=Identify")[1]}
    assert list(facts.items()) == [
        ("repositoryName", "Fenwold"),
        ("baseURL", f"{url}/oai"),
        ("protocolVersion", "2.0"),
        ("adminEmail", "ops@example.org"),
        ("earliestDatestamp", next(Sickle(f"{url}/oai").ListIdentifiers(metadataPrefix="mods")).datestamp),
        ("deletedRecord", "persistent"),
        ("granularity", "YYYY-MM-DDThh:mm:ssZ"),
    ]


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_sickle_harvests_it_whole(url, method):
    sickle = Sickle(f"{url}/oai", http_method=method)
    for prefix in [each.metadataPrefix for each in sickle.ListMetadataFormats(identifier="oai:example.org:1")]:
        records = list(sickle.ListRecords(metadataPrefix=prefix))
        assert ids(record.header for record in records) == [1, 3, 4, -6, 2, -5]
        assert records[1].metadata["title"][0] == "稻田土壤有机碳的长期变化"
        assert sickle.GetRecord(identifier="oai:example.org:1", metadataPrefix=prefix).metadata["title"][0] == TITLE
    gone = sickle.GetRecord(identifier="oai:example.org:5", metadataPrefix="oai_dc")
    assert (gone.deleted, gone.xml.find("{*}metadata")) == (True, None)


@pytest.mark.parametrize("prefix", oai.FORMATS)
def test_metadata_can_be_cut_out_of_its_envelope(url, prefix):
    page = requests.get(f"{url}/oai?verb=GetRecord&identifier=oai:example.org:4&metadataPrefix={prefix}").text
    alone = etree.fromstring(re.search("<metadata>(.*)</metadata>", page)[1])
    namespace, _ = alone.get(f"{{{alone.nsmap['xsi']}}}schemaLocation").split()
    assert (namespace, "Tides <and> sediment & salt" in alone.itertext()) == (etree.QName(alone).namespace, True)


def test_sets(url):
    sickle = Sickle(f"{url}/oai")
    chinese = "source:~E7~9F~A5~E7~BD~91"
    expected = {"source:a": [1, -6, 2, -5], "source:A": [4], chinese: [3], "type:thesis": [4]}
    expected |= dict.fromkeys(("source", "type"), [1, 3, 4, -6, 2, -5])  # noqa: RUF024
    names = {each.setSpec: each.setName for each in sickle.ListSets()}
    assert (names.keys() >= expected.keys(), names[chinese]) == (True, "Works with a record from 知网")
    for spec, members in expected.items():
        headers = list(sickle.ListIdentifiers(metadataPrefix="oai_dc", set=spec))
        assert ids(headers) == members
        assert all(any(f"{its}:".startswith(f"{spec}:") for its in header.setSpecs) for header in headers)


def test_tokens_count_and_can_be_used_again(url):
    query, seen = LIST, []
    while query:
        token = ask(url, query)[1][-1]
        seen.append((token.get("cursor"), token.get("completeListSize"), bool(token.text)))
        query = token.text and f"verb=ListRecords&resumptionToken={token.text}"
    assert seen == [("0", "6", True), ("2", "6", True), ("4", "6", False)]
    assert ask(url, f"{LIST}&set=type:thesis")[1].find("{*}resumptionToken") is None


ERRORS = {
    "badVerb": ["", "verb=", "verb=identify", "verb=Identify&verb=Identify", DC],
    "badArgument": [
        *("verb=Identify&set=a", "verb=Identify&%00%ff=1", "verb=ListSets&" + DC, "verb=ListRecords"),
        *("verb=GetRecord&" + DC, "verb=GetRecord&identifier=a:b", f"verb=GetRecord&{DC}&identifier=a%22%3C%00"),
        *(f"{LIST}&{DC}", f"{LIST}&resumptionToken=x", f"{LIST}&set=", f"{LIST}&set=a::b", f"{LIST}%20"),
        *(f"{LIST}&from={date}" for date in ("junk", "2024", "2024-02-30", "2024-01-01T00:00:00", "0000-01-01")),
        *(f"{LIST}&from=2024-01-01&until={date}" for date in ("2023-12-31", "2025-01-01T00:00:00Z")),
    ],
    "cannotDisseminateFormat": [f"{LIST}x", f"verb=GetRecord&identifier=oai:example.org:1&{DC}x"],
    "idDoesNotExist": [
        *(f"verb=GetRecord&{DC}&identifier=oai:{name}" for name in ("example.org:7", "example.org:01", "other.org:1")),
        "verb=ListMetadataFormats&identifier=oai:example.org:" + "9" * 30,
    ],
    "noRecordsMatch": [
        f"{LIST}&{more}" for more in ("set=nothing", "set=type:patent", "from=9999-12-31", "until=0001-01-01")
    ],
    "badResumptionToken": [
        "verb=ListSets&resumptionToken=x",
        *(f"verb=ListIdentifiers&resumptionToken={token}" for token in ("junk", "x", "%E7%9F%A5%00", "W10")),
        "verb=ListRecords&resumptionToken=" + Place("marc", "", BEGINNING, None).token,
        "verb=ListRecords&resumptionToken=" + Place("mods", "", BEGINNING, None, cursor=-1).token,
    ],
}


@pytest.mark.parametrize("code", ERRORS)
def test_errors(url, code):
    for query in ERRORS[code]:
        request, error = ask(url, query)
        assert (query, error.get("code")) == (query, code)
        assert bool(request.attrib) == (code not in ("badVerb", "badArgument"))


def test_both_ends_of_a_range_are_included(local_site, monkeypatch):
    for row, moment in (({}, "2024-03-01T00:00:00"), (PEAT, "2024-03-01T23:59:59.9"), (MOSS, "2024-03-02T00:00:00")):
        tick_before = datetime.fromisoformat(moment).replace(tzinfo=UTC) - timedelta(microseconds=1)
        monkeypatch.setattr(dialect, "clock", lambda db, now=tick_before: now)
        local_site.drop("a", table(row))
        local_site.run()
    ranges = {
        ("2024-03-01", "2024-03-01"): [1, 2],
        ("2024-03-01T23:59:59Z", "2024-03-01T23:59:59Z"): [2],
        ("2024-03-01T00:00:01Z", "2024-03-02T00:00:00Z"): [2, 3],
        ("0001-01-01", "9999-12-31"): [1, 2, 3],
    }
    with served(local_site) as url:
        for (start, end), expected in ranges.items():
            arguments = {"metadataPrefix": "oai_dc", "set": "source:a", "from": start, "until": end}
            assert ids(Sickle(f"{url}/oai").ListIdentifiers(**arguments)) == expected


def test_sheaf_follows_a_sheaf_that_changes_under_it(local_site, tmp_path, monkeypatch):
    site = Site.create(tmp_path / "upstream")

    def described(records):
        return {(one.type, one.title, one.authors, one.date, one.container) for one in records}

    def is_equal():
        mirrored = [each.state.record for each in local_site.records().values() if each.state.record]
        return described(mirrored) == described(work.record for work in site.works().values())

    respond = oai.respond
    meanwhile = [lambda: review.override(site.project, "1", "title", ["Biochar in paddy fields, revised"], OPS)]
    meanwhile += [lambda: review.undo(site.project, 1, "ops")]

    def changing(*arguments):
        if meanwhile and "resumptionToken" in dict(arguments[-1]):
            meanwhile.pop()()
        return respond(*arguments)

    monkeypatch.setattr(oai, "respond", changing)
    with served(fill(site)) as url:
        local_site.add_web("up", "oai", f"{url}/oai", prefix="mods", overlap=0)
        local_site.run()
        assert (meanwhile, is_equal()) == ([], True)
        site.drop("a", deletion("2"))
        site.drop("b", table(MOSS))
        site.run()
        local_site.run()
        assert is_equal()
        assert counts(max(local_site.pulls("up"), key=lambda pull: pull.id))["stored"] == 1
        local_site.reconcile("up")
        assert (is_equal(), {pull.status for pull in local_site.pulls("up")}) == (True, {"complete"})


def test_a_merged_id_redirects_and_a_withdrawn_one_is_gone(url):
    followed = requests.get(f"{url}/works/5")
    (redirect,) = followed.history
    assert (redirect.status_code, redirect.headers["Cache-Control"], followed.json()["id"]) == (301, "no-cache", 2)
    statuses = {name: requests.get(f"{url}/works/{name}").status_code for name in ("1", "6", "7", "x", "9" * 30, "１")}
    assert list(statuses.values()) == [200, 410, 404, 404, 404, 404]


@pytest.mark.parametrize(("query", "expected"), [("", [1, 2, 3, 4]), ("&since=2020-01-01", [1, 3, 4, 6, 2, 5])])
def test_works_are_paged(url, query, expected):
    link, seen = f"{url}/works?limit=2{query}", []
    while link:
        page = requests.get(link).json()
        link = page["next"]
        assert len(page["works"]) == 2
        seen += [work["id"] for work in page["works"]]
    assert seen == expected


def test_wrong_requests_are_explained(url):
    for query in ("limit=0", "limit=1001", "after=-1", "since=then", "sinse=2024-01-01", "after=1&since=2024-01-01"):
        response = requests.get(f"{url}/works?{query}")
        assert (response.status_code, query.partition("=")[0] in response.json()["error"]) == (400, True)
    for method, path in (("POST", "works"), ("DELETE", "works/1"), ("PUT", "oai")):
        assert requests.request(method, f"{url}/{path}").status_code == 405
    assert requests.post(f"{url}/oai", "x" * 70_000).status_code == 413


def test_a_failing_warehouse_asks_for_patience(url, monkeypatch):
    monkeypatch.setattr(outlet.Outlet, "now", lambda self: 1 / 0)
    response = requests.get(f"{url}/oai?verb=Identify")
    assert (response.status_code, response.headers["Retry-After"], "Zero" in response.text) == (503, "30", False)


def test_an_empty_catalogue_behind_a_proxy(local_site):
    with served(local_site, "https://example.org/catalogue/") as url:
        assert Sickle(f"{url}/oai").Identify().baseURL == "https://example.org/catalogue/oai"
        assert "noRecordsMatch" in requests.get(f"{url}/oai?{LIST}").text
        assert requests.get(f"{url}/works").json() == {"works": [], "next": None}


def test_the_command_serves_on_loopback_until_it_is_stopped(local_site):
    env = local_site.env | {"SHEAF_CONTACT": "ops@example.org"}
    with subprocess.Popen([*SHEAF, "serve", "--port", "0"], env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            assert Sickle(address).Identify().adminEmail == "ops@example.org"
        finally:
            server.send_signal(signal.SIGTERM)
    assert server.returncode == 0


def test_wrong_options_are_refused(local_site, sheaf):
    with app.listen("127.0.0.1", 0) as taken:
        port = taken.getsockname()[1]
        for option, value in (("--port", port), ("--domain", "a b"), ("--url", "example.org"), ("--host", "")):
            result = sheaf("--project", local_site.root, "serve", "--port", port, option, value)
            assert (result.status, option in result.err) == (2, True)
