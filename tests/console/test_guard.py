import threading
import time

import pytest

from pages import ROUTES, Console, filled
from sheaf.console import visit
from sheaf.pipeline import busy, review
from sheaf.pipeline.consolidate import LOCK
from support import TITLE, table

WRITES = [filled(route) for method, route in ROUTES if method != "GET"]


@pytest.fixture
def doubted(local_site):
    local_site.drop("a", table({"title": f"{TITLE} in spring"}, {"id": "2", "title": f"{TITLE} in autumn"}))
    local_site.run()
    return local_site


def token_of(console):
    return console.get("/review").tree.forms[0].fields["token"]


@pytest.mark.parametrize(("user", "status"), [("", 401), ("stranger", 403)])
def test_every_route_needs_a_login_that_may_read(local_site, user, status):
    client = Console(local_site, user).client
    assert {client.request(method, filled(route)).status_code for method, route in ROUTES} == {status}
    assert [client.get(f"/sheaf/{name}").status_code for name in ("openapi.json", "docs")] == [404, 404]


def test_a_browser_is_sent_to_the_login_and_back_under_any_root(local_site):
    client = Console(local_site, "", root="/etl").client
    answer = client.get("/etl/sheaf/sources/文献?page=2", headers={"accept": "text/html"}, follow_redirects=False)
    login, _, wanted = answer.headers["location"].partition("?next=")
    assert (login, wanted) == (
        "/etl/api/v2/auth/login",
        "%2Fetl%2Fsheaf%2Fsources%2F%25E6%2596%2587%25E7%258C%25AE%3Fpage%3D2",
    )


def test_every_write_needs_the_role_and_a_fresh_token_of_ones_own(doubted, monkeypatch):
    operator, viewer = Console(doubted), Console(doubted, "viewer")
    own, anothers = token_of(operator), token_of(Console(doubted, "operator 2"))

    def refusals(console, **form):
        answers = [console.client.post(path, data=form, follow_redirects=False) for path in WRITES]
        return {(each.status_code, "not change" in each.text, "expired" in each.text) for each in answers}

    assert refusals(viewer, token=own) == {(403, True, False)}
    for form in ({}, {"token": "x.é"}, {"token": own[:-1]}, {"token": anothers}):
        assert refusals(operator, **form) == {(403, False, True)}
    assert {status for status, *_ in refusals(operator, token=own)} == {400, 303}  # admitted, but lacking fields
    monkeypatch.setattr(time, "time", lambda now=time.time(): now + 2 * 86_400)  # noqa: B008
    assert refusals(operator, token=own) == {(403, False, True)}
    assert (operator.started, review.history(doubted.project)) == ([], [])


def test_a_viewer_is_offered_no_write(doubted):
    console = Console(doubted, "viewer")
    pages = [console.get(path) for path in ("/", "/sources/a", "/review", "/works/1")]
    assert [(page.status, page.tree.cssselect("[method=post]")) for page in pages] == [(200, [])] * 4


@pytest.mark.parametrize("back", ["https://example.org/", "/\r\nx: y"])
def test_a_write_leads_back_only_into_the_console(doubted, back):
    console = Console(doubted)
    assert console.press(console.get("/review"), "Same", back=back).status == 400


def test_bad_addresses_are_explained(doubted):
    console = Console(doubted)
    expected = {
        "/works/99": 404,
        "/works/x": 400,
        f"/works/{10**30}": 400,
        "/sources/b": 404,
        "/static/..%2Fapp.py": 404,
    }
    expected |= {"/records?key=%00": 400, "/quarantine?page=0": 400, "/insights/size": 404, "/quarantine?page=99": 200}
    assert {path: console.get(path).status for path in expected} == expected
    assert "Give a work's ID" in console.get("/works/99").text


@pytest.mark.parametrize("shared", [False, True])
def test_a_write_during_a_consolidation_is_refused_and_not_left_waiting(doubted, shared):
    console = Console(doubted)
    with doubted.project.warehouse() as warehouse, warehouse.lock(LOCK, shared=shared):
        assert "Nothing was changed" in console.press(console.get("/review"), "Same").notice
    assert review.history(doubted.project) == []


def test_a_decision_does_not_take_on_the_backlog_of_a_dag(doubted, monkeypatch):
    monkeypatch.setattr(busy, "_MOST_WAITING", 1)
    console = Console(doubted)
    doubted.sql("INSERT INTO pending SELECT 'fuse', id FROM works")
    assert "2 items wait for the DAG consolidate" in console.press(console.get("/review"), "Same").notice
    assert review.history(doubted.project) == []


def test_a_slow_write_goes_on_behind_the_page(doubted, monkeypatch):
    console, released, merge = Console(doubted), threading.Event(), review.merge
    monkeypatch.setattr(review, "merge", lambda *given: released.wait(30) and merge(*given))
    monkeypatch.setattr(visit, "PATIENCE", 0.2)
    page = console.get("/review")
    assert "goes on in the background" in console.press(page, "Same").notice
    assert "Nothing was changed" in console.press(page, "Different").notice
    released.set()
    visit._writer.submit(bool).result()
    assert [decision.kind for decision in review.history(doubted.project)] == ["same"]
