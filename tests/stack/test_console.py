"""The console in a real browser, inside a live Airflow."""

import json
import shutil
import sys
from contextlib import contextmanager, suppress

import pytest
import requests
from playwright.sync_api import expect, sync_playwright

from live import up
from pages import ROUTES, filled
from sheaf.demo.oai_server import Answer, Repository, dublin_core, serving
from sheaf.model.errors import HeldError
from sheaf.pipeline import review
from support import OTHER_TITLE, TITLE, Site, table

CHROMIUM = shutil.which("chromium")
pytestmark = [pytest.mark.stack, pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")]
PASSWORDS = {"admin": "first", "ops": "second", "guest": "third"}
# `sheaf up` has only an administrator.
WITH_ROLES = """
import sys
from sheaf.airflow import stack
from sheaf.cli.main import main
users, fixed = {"AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_USERS": "admin:admin,ops:op,guest:viewer"}, stack._fixed
stack._fixed = lambda *given: fixed(*given) | users
main(sys.argv[1:])
"""
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def repository():
    with serving(Repository()) as running:
        for n in range(20):
            running.put(f"r{n}", dublin_core(title=f"{OTHER_TITLE}, part {n}"))
        yield running


@pytest.fixture(scope="module")
def site(tmp_path_factory, repository):
    site = Site.create(tmp_path_factory.mktemp("console"))
    site.add_oai("repo", repository, schedule=None)
    site.add_folder("文献", schedule=None)
    titles = [f"{TITLE} in {season}" for season in ("spring", "autumn")]
    site.drop("文献", table(*({"id": n, "title": title, "doi": f"10.5555/{n}" * n} for n, title in enumerate(titles))))
    site.run()
    (home := site.project.state_folder / "airflow").mkdir()
    (home / "passwords.json").write_text(json.dumps(PASSWORDS))
    return site


@pytest.fixture(scope="module")
def live(site):
    with up(site, [sys.executable, "-c", WITH_ROLES]) as live:
        live.api.await_dags(["harvest_repo", "reconcile_repo", "consolidate"])
        yield live


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@contextmanager
def logged_in(browser, live, path, **options):
    """As someone who has followed a link. Nothing may be asked of another host, and no script may fail."""
    url, faults = live.api.stack.url, []
    with browser.new_context(base_url=url, **options) as context:
        context.route(lambda asked: not asked.startswith(url), lambda route: faults.append(route) or route.abort())
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        page.goto(path)
        page.fill("[name=username]", "ops")
        page.fill("[name=password]", PASSWORDS["ops"])
        page.click("[type=submit]")
        page.wait_for_url(lambda now: "/auth/" not in now)
        yield page
    assert faults == []


def test_airflows_login_and_roles_guard_every_route(live):
    def answers(user, method):
        with requests.Session() as session:
            session.trust_env, url = False, live.api.stack.url
            if user:
                token = session.post(f"{url}/auth/token", json={"username": user, "password": PASSWORDS[user]}).json()
                session.cookies["_token"] = token["access_token"]
            return [session.request(method, url + filled(route)) for how, route in ROUTES if how == method]

    assert {each.status_code for method in ("GET", "POST") for each in answers(None, method)} == {401}
    assert {each.status_code for each in answers("guest", "GET")} == {200, 400, 404}
    assert {(each.status_code, "not change" in each.text) for each in answers("guest", "POST")} == {(403, True)}
    assert {(each.status_code, "expired" in each.text) for each in answers("ops", "POST")} == {(403, True)}


def test_an_alerts_link_leads_through_the_login_to_the_source(browser, live):
    with logged_in(browser, live, "/sheaf/sources/文献") as page:
        expect(page.locator("h1")).to_have_text("文献 OK")


def test_the_address_without_its_last_slash_leads_to_the_sources(live):
    answer = requests.get(f"{live.api.stack.url}/sheaf", allow_redirects=False, timeout=90)
    assert answer.is_redirect
    assert answer.headers["Location"].endswith("/sheaf/")


def test_from_a_failure_to_its_log_and_its_remedy(browser, live, repository):
    sound, repository.tamper = repository.tamper, lambda params, answer: Answer(b"", 503)
    live.api.await_run(live.api.trigger("harvest_repo"))
    repository.tamper = sound
    with logged_in(browser, live, "/") as page:
        page.get_by_role("link", name="Sheaf").click()
        console = page.frame_locator("iframe")
        expect(console.locator(".problem")).to_contain_text("HTTP 503")
        console.locator(".problem").get_by_role("link", name="Task log").click()
        page.wait_for_url("**/dags/harvest_repo/runs/*/tasks/pull")
        expect(page.get_by_test_id("virtualized-list")).to_contain_text("HTTP 503")
        page.go_back()
        console.get_by_role("button", name="Harvest again").click()
        expect(console.locator(".notice")).to_contain_text("has been started")
        run = live.api.await_run(live.api.runs("harvest_repo")[-1])
        assert (run["state"], run["triggering_user_name"]) == ("success", "ops")
        page.reload()
        expect(console.locator("h1")).to_have_text("No source needs attention")


def test_a_held_deletion_is_confirmed(browser, live, site, repository):
    for n in range(10):
        del repository.records[f"r{n}"]
    with suppress(HeldError):
        site.reconcile("repo")
    with logged_in(browser, live, "/sheaf/sources/repo") as page:
        page.get_by_text("Confirm the deletion").click()
        page.get_by_role("button", name="Retire 10 records").click()
        expect(page.locator(".notice")).to_contain_text("has been started")
    assert live.api.await_run(live.api.runs("reconcile_repo")[-1])["state"] == "success"
    assert site.health("repo").deleted == 10


def test_review_by_keyboard_in_airflows_frame_and_theme(browser, live, site):
    live.api.night([])  # until no consolidation runs
    with logged_in(browser, live, "/", color_scheme="dark", permissions=["clipboard-read", "clipboard-write"]) as page:
        page.goto("/plugin/sheaf/sheaf/review")
        console = page.frame_locator("iframe")
        expect(console.locator("mark")).to_have_text(["spring", "autumn"])
        expect(console.locator("html")).to_have_attribute("data-theme", "dark")
        console.get_by_label("Note").press_sequentially("sd")
        for key in ("Enter", "Escape"):  # neither typing nor Enter decides anything
            page.keyboard.press(key)
        for key, said in (("s", "Merged"), ("u", "undone"), ("d", "apart")):
            page.keyboard.press(key)
            expect(console.locator(".notice")).to_contain_text(said)
            page.frames[1].wait_for_load_state()
        decided = [(one.kind, one.actor, one.note, one.undone_by) for one in review.history(site.project)]
        assert decided == [("different", "ops", "", None), ("same", "ops", "sd", "ops")]

        page.goto("/plugin/sheaf/sheaf/records?key=文献:1")
        console.get_by_role("link", name="10.5555/1").first.click()
        expect(console.locator("#toast")).to_contain_text("copied")
        assert page.evaluate("navigator.clipboard.readText()") == "https://doi.org/10.5555/1"
