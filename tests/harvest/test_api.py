import json
from datetime import UTC, datetime, timedelta

import pytest

from sheaf.demo.oai_server import Answer
from sheaf.model.errors import HarvestError, HeldError, SettingsError
from sheaf.model.pull import Window
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from support import REAL_DATA, needs_real_data, table

CROSSREF = "/works?filter=from-update-date:{from},until-update-date:{until}&cursor={cursor}"


class Crossref:
    """Its cursor is a place that the server keeps: it never changes, and each request moves it on."""

    def __init__(self, days):
        self.works, self.scrolls, self.fail = {f"10.5555/{n}": day for n, day in enumerate(days)}, [], lambda: None

    def __call__(self, request):
        if (cursor := request.query["cursor"]) == "*":
            start, end = (part.partition(":")[2] for part in request.query["filter"].split(","))
            dois = [doi for doi, day in self.works.items() if start <= day <= end]
            cursor = f"{len(self.scrolls)}+/=="
            self.scrolls.append((len(dois), dois))
        total, left = self.scrolls[int(cursor[:-4])]
        items = [{"DOI": doi, "title": [f"Work {doi}"], "type": "journal-article"} for doi in left[:2]]
        del left[:2]
        message = {"total-results": total, "next-cursor": cursor, "items": items}
        return self.fail() or json.dumps({"status": "ok", "message-type": "work-list", "message": message})


def rows(numbers):
    return table(*({"id": n, "title": f"Study {n}"} for n in numbers))


def works(numbers, total=None, **more):
    items = [{"DOI": f"10.5555/{n}", "title": [f"Study {n}"]} for n in numbers]
    message = {"items": items, "total-results": total, **more}
    return json.dumps({"status": "ok", "message-type": "work-list", "message": message})


@pytest.fixture
def api(local_site, web):
    return lambda url, **settings: local_site.add_web("api", "api", web.url + url, **settings)


def test_a_cursor_within_dates(site, web):
    today = datetime.now(UTC).date()
    web.pages["/works"] = crossref = Crossref(["2019-01-01", *["2023-05-05"] * 5])
    site.add_web("api", "api", web.url + CROSSREF, since=2020)
    site.run()
    crossref.works["10.5555/new"] = str(today)
    web.asked()
    site.run()
    assert (len(site.titles()), site.pulls("api")[1].received) == (6, 1)
    assert f"from-update-date:{today - timedelta(1)}" in web.asked()[0]


def test_a_page_that_a_retry_skipped_is_listed_again(local_site, web, api, waits):
    web.pages["/works"] = crossref = Crossref(["2023-05-05"] * 30)
    crossref.fail = lambda: len(web.requests) == 3 and Answer(b"", 504)
    api(CROSSREF, since=2020, retries=1)
    local_site.run()
    assert len(local_site.titles()) == 30


def test_an_expired_cursor_is_begun_again(local_site, web, api):
    web.pages["/works"] = crossref = Crossref(["2023-05-05"] * 6)
    crossref.fail = lambda: len(web.requests) == 2 and Answer(b"No such cursor", 404)
    api(CROSSREF, since=2020)
    local_site.run()
    assert (len(local_site.titles()), local_site.pulls("api")[0].received) == (6, 6)


def test_a_backfill_from_before_since_is_not_retired_later(site, web):
    web.pages["/works"] = crossref = Crossref(["2019-01-01", "2019-07-01", *["2023-05-05"] * 4])
    site.add_web("api", "api", web.url + CROSSREF, since=2020)
    harvest(site.project, "api", Window.parse("2019-01-01", "2019-03-31"))
    consolidate(site.project)
    assert (list(site.titles()), site.cursor()) == (["10.5555/0"], None)
    site.run()
    del crossref.works["10.5555/5"]
    assert (site.reconcile("api").examples, len(site.titles())) == (["10.5555/5"], 4)
    crossref.works["10.5555/5"] = "2023-05-05"
    assert (site.reconcile("api").missing, len(site.titles())) == (1, 5)


def test_dates_in_steps_with_any_format(local_site, web, api):
    web.pages["/day"] = lambda request: rows([request.query["d"]])
    api("/day?d={from:%Y%m%d}", since=2024, step=1)
    harvest(local_site.project, "api", Window.parse("2024-02-28", "2024-03-01"))
    assert web.asked() == ["/day?d=20240228", "/day?d=20240229", "/day?d=20240301"]


@pytest.mark.parametrize(
    ("url", "settings", "place"),
    [
        ("/list?at={offset}", {}, lambda at: at),
        ("/list?at={offset}", {"start": 1}, lambda at: at - 1),
        ("/list?at={page}", {}, lambda at: 2 * at - 2),
        ("/list?at={after}", {}, lambda at: at),
    ],
)
@pytest.mark.parametrize("past_the_end", [rows([]), Answer(b"", 404)], ids=["empty", "404"])
def test_pages_are_read_to_the_end_and_only_changed_ones_are_kept(
    local_site, web, api, url, settings, place, past_the_end
):
    numbers = list(range(1, 7))

    def listing(request):
        found = numbers[place(int(request.query["at"])) :][:2]
        return rows(found) if found else past_the_end

    web.pages["/list"] = listing
    api(url, **settings)
    local_site.run()
    numbers.append(7)
    local_site.run()
    assert (len(local_site.titles()), [pull.deliveries for pull in local_site.pulls("api")]) == (7, [3, 1])


def test_a_list_after_an_id_goes_on_from_the_highest(local_site, web, api):
    web.pages |= {"/list?after=0": rows([3, 9]), "/list?after=9": rows([])}
    api("/list?after={after}")
    for _ in range(3):
        local_site.run()
    assert web.asked() == ["/list?after=0", *["/list?after=9"] * 3]


def test_a_list_after_an_id_keeps_its_start_while_nothing_comes(local_site, web, api):
    web.pages["/list"] = rows([])
    api("/list?after={after}", start=500)
    for _ in range(2):
        local_site.run()
    assert web.asked() == ["/list?after=500"] * 2


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda request: rows([1, 2]), "in a loop"),
        (
            lambda request: Answer(rows([1, 2] * (request.query["at"] == "0")).encode(), 200, (("X-Total", "9"),)),
            "2 of 9",
        ),
        (lambda request: "<html><body>Please log in", "a web page, not records"),
        (
            lambda request: '{"status": "ok", "message-type": "work-list", "message": {"items": [{"DOI"',
            "cannot be read",
        ),
    ],
)
def test_a_list_that_is_wrong_fails(local_site, web, api, answer, cause):
    web.pages["/list"] = answer
    api("/list?at={offset}", total="X-Total" if "of 9" in cause else None)
    with pytest.raises(HarvestError, match=cause):
        local_site.run()
    assert local_site.cursor() is None


def test_running_ids_step_over_holes_which_a_reconciliation_fills(local_site, web, api):
    web.pages |= {f"/r/{n}": rows([n]) for n in (101, 102, 104, 105, 106)}
    api("/r/{id}", start=101, holes=2)
    local_site.run()
    assert web.asked()[-3:] == ["/r/106", "/r/107", "/r/108"]
    web.pages |= {
        "/r/103": rows([103]),
        "/r/107": rows([107]),
        "/r/101": Answer(b"", 410),
        "/r/102": table({"title": "Edited"}),
    }
    local_site.run()
    assert web.asked() == ["/r/107", "/r/108", "/r/109"]
    findings = local_site.reconcile("api")
    assert (findings.missing, findings.retired, local_site.titles()["102"]) == (1, 1, "Edited")
    assert sorted(local_site.titles()) == ["102", "103", "104", "105", "106", "107"]


def test_one_bad_running_id_is_tried_again_and_stops_no_other(local_site, web, api):
    web.pages |= {"/r/1": rows([1]), "/r/2": Answer(b"", 500), "/r/3": rows([3])}
    api("/r/{id}", holes=2)
    with pytest.raises(HarvestError, match="/r/2 answers HTTP 500"):
        local_site.run()
    web.pages["/r/2"] = rows([2])
    web.asked()
    local_site.run()
    assert (len(local_site.titles()), web.asked()) == (3, ["/r/2", "/r/4", "/r/5"])


@pytest.mark.parametrize(
    ("url", "message"),
    [
        ("/{offset}/{page}", "do not go together"),
        ("/{from}", "add `since"),
        ("/{ofset}", "Did you mean 'offset'"),
        ("/{page:q}", "not a format"),
    ],
)
def test_wrong_templates(local_site, api, url, message):
    api(url)
    with pytest.raises(SettingsError, match=message):
        local_site.run()


@needs_real_data
def test_a_real_answer_of_jstage_is_paged_by_its_total(local_site, web, api):
    first = (REAL_DATA / "formats" / "japan" / "jstage-webapi-articles.xml").read_text().replace(">677<", ">6<")
    web.pages |= {"/do?start=1": first, "/do?start=4": first.replace("<prism:doi>10.", "<prism:doi>10.9")}
    api("/do?start={offset}", start=1)
    local_site.run()
    assert (len(local_site.titles()), web.asked()) == (6, ["/do?start=1", "/do?start=4"])


@pytest.mark.parametrize(
    ("url", "settings", "answer", "cause"),
    [
        ("/list?at={offset}", {}, works([], 50), "ends after 0 of 50"),
        ("/list?day={from}", {"since": 2020}, works([1, 2], 50), "gives 2 of 50 records. Put {offset}"),
        ("/list?at={page}", {}, works([1, 2], 50), "ends after 2 of 50"),
        ("/list?at={offset}", {"format": "ris"}, "<error>Quota exceeded</error>", "Quota exceeded"),
        ("/list?at={offset}", {}, Answer(b'{"message": "No such filter"}', 400), "HTTP 400 .*No such filter"),
    ],
    ids=["empty", "unpaged", "paging ignored", "error as success", "error with a reason"],
)
def test_a_first_answer_that_is_not_all_is_no_quiet_night(local_site, web, api, url, settings, answer, cause):
    web.pages["/list"] = answer
    api(url, **settings)
    with pytest.raises(HarvestError, match=cause):
        local_site.run()
    assert local_site.cursor() is None


@pytest.mark.parametrize("past_the_end", [Answer(b"", 400), works([3, 4], 4)], ids=["400", "the last page again"])
def test_numbered_pages_end_once_the_total_has_come(local_site, web, api, past_the_end):
    web.pages |= {"/list?p=1": works([1, 2], 4), "/list?p=2": works([3, 4], 4), "/list": past_the_end}
    api("/list?p={page}")
    local_site.run()
    assert (len(local_site.titles()), len(web.asked())) == (4, 3)


def test_a_total_that_is_too_low_does_not_end_the_list(local_site, web, api):
    web.pages["/list"] = lambda request: works(range(7)[int(request.query["at"]) :][:2], 3)
    api("/list?at={offset}")
    local_site.run()
    assert len(local_site.titles()) == 7


def test_a_cursor_is_found_in_json_with_a_record_on_each_line(local_site, web, api):
    web.pages["/list?c=*"] = works([1, 2], **{"next-cursor": "x"}).replace('{"DOI', '\n{"DOI')
    web.pages["/list?c=x"] = works([3])
    api("/list?c={cursor}")
    local_site.run()
    assert (len(local_site.titles()), local_site.pulls("api")[0].warnings) == (3, [])


@pytest.mark.parametrize(
    ("url", "answer", "warning"),
    [
        ("/list?c={cursor}", works([1, 2], continuation="x"), "neither a cursor nor a total"),
        ("/list?at={offset}", works([], 0), "no records at all"),
        ("/list?id={id}", Answer(b"", 404), "no record at 1"),
    ],
    ids=["cursor", "list", "running ID"],
)
def test_a_first_pull_that_suggests_wrong_settings_is_warned_of(local_site, web, api, url, answer, warning):
    web.pages["/list"] = answer
    api(url)
    assert warning in harvest(local_site.project, "api").warnings[0]


def test_a_record_that_shifting_pages_skip_is_not_retired(local_site, web, api):
    numbers, changes = list(range(20)), []

    def listing(request):
        answer = works(numbers[int(request.query["at"]) :][:5], len(numbers))
        numbers[:] = changes.pop() if changes else numbers
        return answer

    web.pages["/list"] = listing
    api("/list?at={offset}")
    local_site.run()
    changes.append(list(range(1, 21)))  # one goes and one comes, so the total stays and number 5 is never sent
    findings = local_site.reconcile("api")
    assert (findings.examples, findings.retired, "10.5555/5" in local_site.titles()) == (["10.5555/5"], 0, True)


def test_what_a_later_since_leaves_out_is_not_retired_unasked(local_site, web, api):
    web.pages["/works"] = crossref = Crossref(["2020-06-01", *["2023-05-05"] * 12])
    api(CROSSREF, since=2020)
    local_site.run()
    api(CROSSREF, since=2021)
    local_site.run()
    with pytest.raises(HeldError, match=r"1 of 13 records have vanished.*`since`"):
        local_site.reconcile("api")
    assert local_site.reconcile("api", confirm=True).retired == 1
    del crossref.works["10.5555/1"]
    assert local_site.reconcile("api").retired == 1


def test_a_running_id_is_asked_after_before_it_is_retired(local_site, web, api):
    web.pages |= {f"/r/{n}": rows([n]) for n in range(1, 13)}
    api("/r/{id}", holes=1)
    local_site.run()
    api("/r/{id}", holes=1, start=2)
    assert (local_site.reconcile("api").retired, len(local_site.titles())) == (0, 12)


def test_one_answer_for_every_running_id_is_not_counted_for_ever(local_site, web, api):
    web.pages |= {"/r?id=1": rows([1]), "/r": table({"title": "No such record"})}
    api("/r?id={id}", holes=3)
    with pytest.raises(HarvestError, match="up to 4, give the same record"):
        local_site.run()
    web.pages["/r?id=2"] = rows([2])
    api("/r?id={id}", holes=3, not_found="No such record")
    local_site.run()
    assert local_site.titles()["2"] == "Study 2"
