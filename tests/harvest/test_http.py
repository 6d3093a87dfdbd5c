"""The one client, seen through a feed."""

import base64
import gzip
import threading
import traceback
from itertools import repeat

import pytest
import trustme

from sheaf.demo.oai_server import Answer
from sheaf.harvest import transport
from sheaf.harvest.response import Response
from sheaf.model.errors import HarvestError, SettingsError
from sheaf.pipeline import catalogue
from sheaf.pipeline.harvest import harvest
from sheaf.warehouse.tables import metadata
from web import redirect, rss, serving_web

FEED = rss({"guid": "1", "title": "Soil"})
SECRET = "s3cr3t/+key-0123"


@pytest.fixture
def pull(local_site, web):
    web.pages["/feed"] = FEED

    def run(url="/feed", name="feed", **settings):
        local_site.add_web(name, "feed", web.url + url if url.startswith("/") else url, **settings)
        return harvest(local_site.project, name)

    return run


@pytest.fixture
def other():
    with serving_web() as running:
        running.pages["/feed"] = FEED
        yield running


def test_the_user_agent_has_the_contact_address(pull, web, monkeypatch):
    monkeypatch.setenv("SHEAF_CONTACT", "ops@example.org")
    pull()
    pull(contact="https://example.org/harvester")
    agents = [request.headers["User-Agent"] for request in web.requests]
    assert agents == ["Sheaf/0.1.0 (mailto:ops@example.org)", "Sheaf/0.1.0 (https://example.org/harvester)"]


def test_sources_on_one_host_share_its_pace(site, web, waits):
    web.pages |= {"/feed": FEED, "/old": redirect("/feed")}
    for name in "ab":
        site.add_web(name, "feed", f"{web.url}/old", delay=100)
        harvest(site.project, name)
    assert waits == pytest.approx([100, 100, 100], abs=20)


def test_a_wait_longer_than_we_will_sit_out_is_not_cut_short(pull, web, waits):
    web.pages["/feed"] = Answer(b"", 429, (("Retry-After", "86400"),))
    with pytest.raises(HarvestError, match="asks for 86400 s"):
        pull(retries=5)
    assert (len(web.requests), waits) == (1, [])


@pytest.mark.field_failure(30)
@pytest.mark.parametrize(
    ("settings", "drip", "cause"),
    [
        ({"timeout": 0.2}, 30, "gives no answer in 0.2 s"),
        ({"deadline": 0.3}, 0.01, "does not finish its answer in 0.3 s"),
    ],
)
def test_a_server_that_stalls_or_drips_is_left(pull, web, settings, drip, cause):
    over = threading.Event()
    web.pages["/feed"] = Answer(b" " for _ in iter(lambda: over.wait(drip), True))
    with pytest.raises(HarvestError, match=cause):
        pull(**settings)
    over.set()


@pytest.mark.parametrize(
    "answer",
    [
        Answer(b"", 200, (("Content-Length", "999999999999"),)),
        Answer(repeat(b" " * 65536)),
        Answer(gzip.compress(b" " * (8 << 20)), 200, (("Content-Encoding", "gzip"),)),
        Answer(repeat(b" " * 65536), 302, (("Location", "/feed"),)),
    ],
    ids=["announced", "endless", "packed", "in a redirect"],
)
def test_an_answer_beyond_the_limit_is_refused_and_not_asked_for_again(pull, web, monkeypatch, answer):
    monkeypatch.setattr(transport, "MAX_RESPONSE", 1 << 20)
    web.pages["/feed"] = answer
    with pytest.raises(HarvestError, match="more than 1 MB"):
        pull(retries=3)
    assert len(web.requests) == 1


@pytest.mark.parametrize("form", ["{}/feed", "http://127.0.0.1\\@{host}/feed", "//{host}/feed"])
def test_a_redirect_to_a_host_that_is_not_named_is_not_followed(pull, web, other, form):
    web.pages["/old"] = redirect(form.format(other.url, host=other.url.removeprefix("http://")))
    with pytest.raises(HarvestError, match="redirects to another host"):
        pull("/old")
    assert other.requests == []


def test_only_the_web_is_followed_to(pull, web, tmp_path):
    web.pages |= {"/file": redirect(tmp_path.as_uri()), "/loop": redirect("/loop")}
    with pytest.raises(HarvestError, match="not a web address"):
        pull("/file")
    with pytest.raises(HarvestError, match="redirects without end"):
        pull("/loop")


def test_credentials_stay_with_the_sources_own_host(pull, web, other):
    web.pages |= {"/older": redirect("/old"), "/old": redirect(f"{other.url}/feed")}
    pull("/older", hosts=other.url, user="读者", password="hunter2", headers={"X-Api-Key": SECRET})
    login = "Basic " + base64.b64encode("读者:hunter2".encode()).decode()
    sent = [
        (each.headers.get("Authorization"), each.headers.get("X-Api-Key")) for each in web.requests + other.requests
    ]
    assert sent == [(login, SECRET), (login, SECRET), (None, None)]


def test_a_key_in_the_query_does_not_follow_a_redirect(pull, web, other, monkeypatch):
    monkeypatch.setenv("KEY", SECRET)
    web.pages["/old"] = lambda request: redirect(other.url + request.target)
    with pytest.raises(HarvestError, match="would get our secret"):
        pull("/old?k=${KEY}", hosts=other.url)
    assert other.requests == []


def test_a_proxy_is_used_and_outranks_the_environment(pull, web, other, monkeypatch):
    monkeypatch.setenv("http_proxy", web.url)
    pull(proxy=other.url.replace("//", "//me:hunter2@"))
    assert (web.requests, other.requests[0].target) == ([], f"{web.url}/feed")
    assert other.requests[0].headers["Proxy-Authorization"].startswith("Basic ")


def test_a_private_authority_must_be_named(pull, local_site):
    authority = trustme.CA()
    authority.cert_pem.write_to_path(local_site.root / "ca.pem")
    with serving_web(authority.issue_cert("127.0.0.1")) as secure:
        secure.pages["/feed"] = FEED
        with pytest.raises(HarvestError, match=r"certificate of .* is not valid .*`ca_bundle`"):
            pull(f"{secure.url}/feed", retries=5)
        assert pull(f"{secure.url}/feed", ca_bundle="ca.pem").deliveries == 1


def test_an_entity_loads_nothing(pull, local_site, web, tmp_path):
    (tmp_path / "private").write_text("confidential")
    entities = f'<!ENTITY a SYSTEM "{(tmp_path / "private").as_uri()}"><!ENTITY b SYSTEM "{web.url}/entity">'
    web.pages["/feed"] = f'<!DOCTYPE rss SYSTEM "{web.url}/dtd" [{entities}]>' + rss({"guid": "1", "title": "&a; &b;"})
    pull()
    local_site.run()
    assert (local_site.titles(), set(web.asked())) == ({"1": "&a; &b;"}, {"/feed"})


@pytest.mark.parametrize(
    ("url", "settings"),
    [
        ("/feed?k=${KEY}", {}),
        ("/feed?api_key=s3cr3t%2F%2Bkey-0123", {}),
        ("/feed", {"headers": {"X-Token": "Bearer ${conn.provider.password}"}}),
        ("http://me:${KEY}@{host}/feed", {}),
    ],
)
def test_a_secret_reaches_the_provider_and_nothing_else(
    pull, local_site, web, monkeypatch, caplog, waits, url, settings
):
    monkeypatch.setenv("KEY", SECRET)
    monkeypatch.setenv("AIRFLOW_CONN_PROVIDER", "http://me:s3cr3t%2F%2Bkey-0123@example.org")
    url = url.replace("{host}", web.url.removeprefix("http://"))
    caplog.set_level("DEBUG")
    web.pages["/feed"] = lambda request: rss(
        {"guid": "1", "title": f"{request.target} {request.headers.get('X-Token')}"}
    )
    pull(url, **settings)
    (request,) = web.requests
    login = base64.b64decode(request.headers.get("Authorization", "Basic ")[6:]).decode()
    assert SECRET in f"{request.query} {request.headers} {login}"
    web.pages["/feed"] = Answer(b"", 200, (("Content-Length", "9"),))
    with pytest.raises(HarvestError) as failure:
        pull(url, retries=1, **settings)
    with (local_site.root / "kept").open("wb") as kept:
        catalogue.write_delivery(local_site.project, 1, kept)
    stored = [local_site.sql(f"SELECT * FROM {table}") for table in metadata.tables]
    told = traceback.format_exception(failure.value.with_traceback(None))
    assert "s3cr3t" not in f"{told}{caplog.text}{stored}{(local_site.root / 'kept').read_text()}"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"password": "${NOT_SET}"}, "the environment variable NOT_SET is not set"),
        ({"password": "${conn.nowhere.password}"}, "set AIRFLOW_CONN_NOWHERE"),
        ({"password": ["hunter2"]}, "'password' cannot be what it is"),
        ({"headers": {"X-Key": "hunter2\nInjected: yes"}}, "the header 'X-Key' cannot be sent"),
        ({"ca_bundle": "nowhere.pem"}, "Correct `ca_bundle`"),
        ({"proxy": "socks"}, "`proxy` is not a web address"),
    ],
)
def test_wrong_connection_settings(pull, settings, message):
    with pytest.raises(SettingsError, match=message) as failure:
        pull(**settings)
    assert "hunter2" not in str(failure.value)


def test_an_email_address_as_the_user_in_an_address(pull, local_site, web):
    pull(web.url.replace("//", "//me@example.org:hunter2@") + "/feed")
    assert base64.b64decode(web.requests[0].headers["Authorization"][6:]) == b"me@example.org:hunter2"
    assert local_site.sql("SELECT name FROM deliveries") == [(f"{web.url}/feed",)]


@pytest.mark.parametrize("protocol", ["feed", "ftp"])
@pytest.mark.parametrize("mark", "#/?")
def test_a_password_that_breaks_the_address_is_refused_and_not_shown(local_site, web, protocol, mark):
    url = web.url.replace("//", f"//me:hunter{mark}2@")
    local_site.add_web("a", protocol, url.replace("http", "ftp") if protocol == "ftp" else url, timeout=1)
    with pytest.raises(SettingsError, match="Write those as %2F") as failure:
        harvest(local_site.project, "a")
    assert "hunter" not in str(failure.value)


@pytest.mark.parametrize("echo", ["s3cr3t/&amp;key", "s3cr3t\\/&key", "s3cr3t%2f%26key"])
def test_a_secret_that_is_echoed_with_escapes(pull, local_site, web, monkeypatch, echo):
    monkeypatch.setenv("KEY", "s3cr3t/&key")
    web.pages["/feed"] = rss({"guid": "1", "title": f"Results for {echo}"})
    pull("/feed?k=${KEY}")
    local_site.run()
    assert local_site.titles() == {"1": "Results for REDACTED"}


def test_a_secret_that_is_echoed_in_undeclared_gzip(pull, local_site, web, monkeypatch):
    monkeypatch.setenv("KEY", SECRET)
    web.pages["/feed"] = gzip.compress(rss({"guid": "1", "title": f"Results for {SECRET}"}).encode())
    pull("/feed?k=${KEY}")
    local_site.run()
    assert local_site.titles() == {"1": "Results for REDACTED"}


def test_no_login_is_taken_from_netrc(pull, web, other, tmp_path, monkeypatch):
    (tmp_path / "netrc").write_text("default login me password hunter2")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))
    web.pages["/feed"], other.pages["/feed"] = redirect(f"{other.url}/feed"), FEED
    pull(headers={"Authorization": "Bearer ours"}, hosts=other.url)
    assert [each.requests[0].headers.get("Authorization") for each in (web, other)] == ["Bearer ours", None]


def test_only_a_file_drop_is_a_snapshot(pull):
    with pytest.raises(SettingsError, match="`snapshot` is for file drops"):
        pull(snapshot=True)


@pytest.mark.parametrize(
    ("stated", "taken"),
    [("ISO-8859-1", ""), ("UTF-8", ""), ("nonsense", ""), ("ISO-8859-13", "iso-8859-13"), ('"GBK"', "gbk")],
)
def test_a_stated_charset_counts_unless_it_is_a_servers_default(stated, taken):
    assert Response("", 200, b"", {"Content-Type": f"text/html; charset={stated}"}).charset == taken
