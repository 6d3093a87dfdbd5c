"""Paging that goes wrong, and what a pull does about it before it gives up."""

import re

import pytest

from oai_faults import as_last_page, edited, fill, lists_asked, on_page, on_verb, page, records_asked, without_size
from sheaf.demo.oai_server import Answer, Repository, dublin_core, error
from sheaf.model.errors import HarvestError
from sheaf.model.pull import Window
from sheaf.pipeline.consolidate import consolidate
from support import counts


@pytest.fixture
def site(local_site, repository):
    local_site.add_oai("repo", repository)
    return local_site


def fill_by_day(repository, days):
    for day in days:
        repository.put(f"r{day}", dublin_core(title=f"Day {day}"), f"2023-03-{day:02}T00:00:00Z")


@pytest.mark.field_failure(1)
@pytest.mark.parametrize(
    "expiry",
    [page(error("badResumptionToken")), page(error("noRecordsMatch")), lambda _: Answer(b"Gone", 422)],
    ids=["by the protocol", "as an empty list", "by status"],
)
def test_a_token_that_expires_is_recovered_from_in_the_same_pull(site, repository, expiry):
    fill(repository, 7)
    repository.tamper = on_page(4, expiry, times=1)
    site.run()
    assert counts(site.pulls("repo")[0]) == {"received": 7, "stored": 7}


@pytest.mark.field_failure(1)
@pytest.mark.parametrize("by_seconds", [True, False])
@pytest.mark.parametrize("days", [range(1, 25), range(24, 0, -1), [n * 7 % 25 for n in range(1, 25)]], ids=str)
def test_a_list_that_always_outlives_its_tokens_is_halved_by_date(site, repository, days, by_seconds):
    fill_by_day(repository, days)
    repository.by_seconds, repository.tamper = by_seconds, on_page(6, page(error("badResumptionToken")))
    site.run()
    assert len(site.titles()) == 24


def test_halves_that_a_server_answers_with_nothing_are_no_success(site, repository):
    fill_by_day(repository, range(1, 13))
    expire, nothing = on_page(6, page(error("badResumptionToken"))), page(error("noRecordsMatch"))
    repository.tamper = lambda params, answer: (
        nothing(answer) if {"from", "until"} & set(params) else expire(params, answer)
    )
    with pytest.raises(HarvestError, match="the list ends after 0"):
        site.run()
    assert (site.cursor(), site.sql("SELECT checkpoint FROM pulls")) == (None, [(None,)])


@pytest.mark.field_failure(2, 3)
@pytest.mark.parametrize("tokens_differ", [False, True])
def test_tokens_that_never_end_fail_after_a_few_pages(site, repository, tokens_differ):
    fill(repository, 2)
    records = "".join(map(repository.record, repository.records))

    def again(params, answer):
        token = f'<resumptionToken completeListSize="2">t{len(repository.requests) * tokens_differ}</resumptionToken>'
        return page(f"<ListRecords>{records}{token}</ListRecords>")(answer)

    repository.tamper = again
    with pytest.raises(HarvestError, match="in a loop"):
        site.run()
    assert (len(repository.requests), site.cursor(), site.pulls("repo")[0].deliveries) == (6, None, 6)


@pytest.mark.field_failure(4)
def test_a_short_list_is_measured_against_the_size_on_its_first_page(site, repository):
    fill(repository, 10)
    repository.tamper = on_page(2, lambda answer: as_last_page(edited('Size="10"', 'Size="4"')(answer)))
    with pytest.raises(HarvestError, match="ends after 4 of 10"):
        site.run()


@pytest.mark.field_failure(4)
def test_a_full_list_without_a_size_is_measured_against_the_last(site, repository):
    fill(repository, 10)
    site.add_oai("repo", repository, full_list=True)
    site.run()
    repository.tamper = lambda params, answer: as_last_page(without_size(answer))
    with pytest.raises(HarvestError, match="has 2 records, where we hold 10"):
        site.run()


def test_a_size_that_is_a_little_too_high_is_a_warning(site, repository):
    fill(repository, 19)
    repository.tamper = on_verb("ListRecords", edited('Size="19"', 'Size="20"'))
    site.run()
    assert (site.health("repo").health, "19 of 20" in site.health("repo").warnings[0]) == ("ok", True)


@pytest.mark.field_failure(5)
@pytest.mark.parametrize("last", ["<ListRecords/>", error("noRecordsMatch")])
def test_an_extra_page_with_nothing_on_it_is_an_end_if_the_counts_agree(site, repository, last):
    fill(repository, 4)
    one_more = on_page(2, edited("></resumptionToken>", ">extra</resumptionToken>"))
    repository.tamper = lambda params, answer: (
        page(last)(answer) if "extra" in params.values() else one_more(params, answer)
    )
    site.run()
    assert (len(site.titles()), [params.get("resumptionToken") for params in repository.requests][2:]) == (4, ["extra"])


def shifting(repository, lists):
    """In the first so many lists, the second page repeats a record in place of another."""
    swap = edited("r2<", "r1<")
    return lambda params, answer: swap(answer) if len(repository.lists) <= lists else answer


@pytest.mark.field_failure(6)
def test_pages_that_shift_are_listed_again_until_every_id_has_come(site, repository):
    fill(repository, 20)
    repository.tamper = shifting(repository, 1)
    site.run()
    assert (len(site.titles()), site.pulls("repo")[0].deliveries) == (20, 11)


@pytest.mark.field_failure(6)
def test_a_list_that_always_repeats_instead_fails_unless_that_is_allowed(site, repository):
    fill(repository, 20)
    repository.tamper = shifting(repository, 99)
    with pytest.raises(HarvestError, match="19 of 20 records, and repeats 1 instead"):
        site.run()
    site.add_oai("repo", repository, allow_repeats=True)
    site.run()
    assert site.health("repo").health == "ok"


def test_a_record_that_changes_within_its_datestamp_and_comes_again_is_kept(site, repository):
    fill(repository, 2)
    first = "".join(map(repository.record, repository.records))
    again = re.sub("(?<=<dc:title>)[^<]+", "Revised", repository.record("r1"))

    def two_pages(params, answer):
        body = again if "resumptionToken" in params else f"{first}<resumptionToken>more</resumptionToken>"
        return page(f"<ListRecords>{body}</ListRecords>")(answer)

    repository.tamper = two_pages
    site.run()
    assert site.titles() == {"r0": "Paper 0", "r1": "Revised"}


@pytest.mark.field_failure(7)
def test_the_prefix_goes_with_a_token_only_by_a_setting(site, repository):
    class Demanding(Repository):
        def _resume(self, params):
            return Repository._resume(self, params) if params.pop("metadataPrefix", None) else error("badArgument")

    fill(repository, 4)
    repository.__class__ = Demanding
    with pytest.raises(HarvestError, match="prefix_with_token: true"):
        site.run()
    site.add_oai("repo", repository, prefix_with_token=True)
    site.run()
    assert len(site.titles()) == 4


@pytest.mark.field_failure(8)
def test_an_empty_page_with_a_token_is_followed(site, repository):
    fill(repository, 6)
    repository.tamper = on_page(2, edited(r"<record>.*</record>(.*)&amp;4", r"\1&amp;2"), times=3)
    site.run()
    assert (len(site.titles()), len(lists_asked(repository))) == (6, 1)


def with_tombstone(repository, offset, stamp, get_record=lambda answer: answer):
    tombstone = (
        f'<record><header status="deleted"><identifier>r2</identifier><datestamp>{stamp}</datestamp></header></record>'
    )

    def tamper(params, answer):
        if params["verb"] == "GetRecord":
            return get_record(answer)
        return Answer(re.sub(rb'(?=<resumptionToken[^>]*cursor="%d")' % offset, tombstone.encode(), answer.body))

    repository.tamper = tamper


@pytest.mark.field_failure(18)
@pytest.mark.parametrize("offset", [0, 2, 4], ids=["before", "beside", "after"])
@pytest.mark.parametrize("stamp", ["2023-06-01T00:00:00Z", "2023-12-01T00:00:00Z"])
@pytest.mark.parametrize(
    ("get_record", "expected"),
    [
        pytest.param(lambda answer: answer, "live", id="confirmed"),
        pytest.param(lambda answer: Answer(b"", 500), "live", id="unsure"),
        pytest.param(
            edited("<header>(.*)<metadata>.*</metadata>", r'<header status="deleted">\1'), "deleted", id="gone"
        ),
    ],
)
def test_an_id_listed_both_live_and_deleted_is_asked_after(site, repository, offset, stamp, get_record, expected):
    fill(repository, 6)
    with_tombstone(repository, offset, stamp, get_record)
    site.run()
    consolidate(site.project)
    assert (site.statuses()["repo:r2"], records_asked(repository)) == (expected, ["r2"])


def test_a_window_of_whole_years_or_months():
    assert Window.parse("2023", "2024-02") == ("2023-01-01T00:00:00Z", "2024-02-29T23:59:59Z")


def test_a_header_that_stands_in_for_a_record_leaves_the_list_short(site, repository):
    fill(repository, 2)
    repository.tamper = on_verb(
        "ListRecords", edited(r"<record>(<header><identifier>r1<.*?</header>).*?</record>", r"\1")
    )
    with pytest.raises(HarvestError, match="ends after 1 of 2"):
        site.run()
