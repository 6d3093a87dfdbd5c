import json
from itertools import count

import pytest

from sheaf.demo.oai_server import Answer
from sheaf.model.errors import HarvestError, SettingsError
from sheaf.model.pull import Window, digest_of
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from support import OTHER_TITLE, REAL_DATA, TITLE, counts, needs_real_data
from web import article_page, rss

A = {"guid": "a", "title": TITLE, "pubDate": "Mon, 01 Jan 2024 00:00:00 GMT"}
B = {"guid": "b", "title": OTHER_TITLE, "pubDate": "Thu, 01 Feb 2024 00:00:00 GMT"}
C = {"guid": "c", "title": "生物炭对稻田有机碳的影响", "pubDate": "Fri, 01 Mar 2024 00:00:00 GMT"}


@pytest.fixture
def poll(local_site, web):
    def run(*items, **settings):
        web.pages["/feed"] = rss(*items)
        local_site.add_web("feed", "feed", f"{web.url}/feed", **settings)
        assert not local_site.run().failures
        return local_site.pulls("feed")[-1]

    return run


def without(item, *tags):
    return {tag: text for tag, text in item.items() if tag not in tags}


def set_state(site, **changes):
    site.sql(f"UPDATE sources SET cursor = '{json.dumps(json.loads(site.cursor()) | changes)}'".replace(":", r"\:"))


def test_leaving_the_feed_is_no_deletion_and_an_unchanged_feed_is_not_archived(site, web):
    site.add_web("feed", "feed", f"{web.url}/feed")
    for items in ([A, B], [B, C], [B, C], []):
        web.pages["/feed"] = rss(*items)
        site.run()
    site.reconcile("feed")
    assert (set(site.titles()), [pull.deliveries for pull in site.pulls("feed")]) == (set("abc"), [1, 1, 0, 0, 0])
    assert site.health("feed").warnings == []


def test_no_overlap_with_the_last_poll_is_a_possible_gap(poll, local_site, sheaf):
    assert poll(A).warnings == []
    assert poll(B, C).warnings[0].startswith("possible gap: none of the feed's 2 items")
    poll(B, C)
    assert "feed: warning: possible gap" in sheaf("--project", local_site.root, "status").out


@pytest.mark.field_failure(27)
@pytest.mark.parametrize("token_is_guid", [False, True])
def test_links_with_a_new_token_at_each_poll(poll, local_site, token_is_guid):
    tokens = count()

    def linked(item):
        link = f"https://example.org/detail?v={next(tokens)}"
        return without(item, "guid") | {"link": link} | ({"guid": link} if token_is_guid else {})

    poll(linked(A), linked(B))
    pull = poll(linked(B), linked(C))
    assert (len(local_site.records()), pull.warnings) == (3, [])
    assert poll(linked(B), linked(C)).deliveries == 0


@pytest.mark.field_failure(27)
@pytest.mark.parametrize(
    ("identity", "expected"),
    [
        ("doi", "10.5555/soil"),
        ("link", "https://example.org/a?id=7"),
        ("title", digest_of(A["title"].casefold(), A["pubDate"])),
    ],
)
def test_a_source_can_name_its_rule_of_identity(poll, local_site, identity, expected):
    for session in "12":
        link = f"https://EXAMPLE.org/a?id=7&amp;sessionid={session}#top"
        poll(
            A | {"guid": session, "link": link, "dc:identifier": "doi:10.5555/SOIL", "description": session},
            identity=identity,
        )
    assert list(local_site.titles()) == [expected]
    assert local_site.records()[f"feed:{expected}"].state.record.abstract == "2"


def test_a_corrected_title_is_an_update(poll, local_site):
    poll(A)
    poll(A | {"title": TITLE + " (corrected)", "pubDate": B["pubDate"]})
    assert local_site.titles() == {"a": TITLE + " (corrected)"}


@pytest.mark.field_failure(28)
def test_rewritten_guids_are_known_by_their_content(poll, local_site):
    poll(A, B)
    pull = poll(A | {"guid": "new-a"}, B | {"guid": "new-b"}, C)
    assert (set(local_site.titles()), "rewritten the GUIDs of 2" in pull.warnings[0]) == (set("abc"), True)


@pytest.mark.field_failure(28)
def test_items_that_share_a_guid_are_all_kept(poll, local_site):
    same = {"guid": "https://example.org/"}
    assert "one GUID to different items" in poll(A | same, B | same).warnings[0]
    poll(B | same)
    poll(C | same)
    assert sorted(local_site.titles().values()) == sorted(item["title"] for item in (A, B, C))


def test_a_column_of_the_same_name_in_each_issue_is_not_one_item(poll, local_site):
    for guid in "12":
        poll({"guid": guid, "title": "Editorial"})
    assert set(local_site.titles()) == {"1", "2"}


@pytest.mark.field_failure(29)
def test_a_doi_among_several_identifiers_is_kept(local_site, web):
    identifiers = "".join(f"<dc:identifier>{text}</dc:identifier>" for text in ("doi:10.5555/x", "pmid:123", "S0001"))
    web.pages["/feed"] = rss(A).replace("</item>", f"{identifiers}</item>")
    local_site.add_web("feed", "feed", f"{web.url}/feed")
    local_site.run()
    record = local_site.records()["feed:a"].state.record
    assert (record.doi, record.pmid) == ("10.5555/x", "123")


@pytest.mark.field_failure(31)
@pytest.mark.parametrize("how", ["time passes", "reconciliation"])
def test_requests_are_conditional_but_not_for_ever(local_site, web, how):
    items = [A]
    validators = (("ETag", '"never changes"'), ("Last-Modified", A["pubDate"]))
    web.pages["/feed"] = lambda request: (
        Answer(b"", 304) if "If-None-Match" in request.headers else Answer(rss(*items).encode(), 200, validators)
    )
    local_site.add_web("feed", "feed", f"{web.url}/feed")
    local_site.run()
    items.append(B)
    local_site.run()
    assert (set(local_site.titles()), web.requests[1].headers["If-Modified-Since"]) == ({"a"}, A["pubDate"])
    if how == "reconciliation":
        local_site.reconcile("feed")
    else:
        set_state(local_site, read_whole="2024-01-01T00:00:00Z")
        local_site.run()
    assert set(local_site.titles()) == {"a", "b"}


@pytest.mark.field_failure(31)
def test_an_old_batch_is_reported_and_undoes_nothing(poll, local_site):
    poll(A)
    poll(A | {"description": "Added later."}, B)
    assert "gone back to a batch of 2024-01-01" in poll(A).warnings[0]
    assert local_site.records()["feed:a"].state.record.abstract == "Added later."


@pytest.mark.field_failure(31)
def test_unusual_silence_is_reported(poll, local_site):
    poll(A)
    set_state(local_site, news=[f"2024-01-0{day}T00:00:00Z" for day in (1, 2, 3)])
    assert "nothing new since 2024-01-03" in poll(A).warnings[0]


@pytest.mark.field_failure(25)
@pytest.mark.parametrize("settings", [{}, {"format": "feed"}])
def test_a_challenge_is_not_an_empty_feed(local_site, web, settings):
    web.pages["/feed"] = "<!DOCTYPE html><html><head><title>Just a moment...</title></head></html>"
    local_site.add_web("feed", "feed", f"{web.url}/feed", **settings)
    with pytest.raises(HarvestError, match="a web page, not a feed, so we may be blocked"):
        local_site.run()


def test_a_followed_item_is_read_from_its_page_once(poll, local_site, web):
    web.pages["/a"] = article_page(TITLE, author="Müller, Anna", volume="12")
    item = A | {"link": "/a", "description": "Only the feed has this."}
    assert counts(poll(item, follow=True)) == {"received": 1, "stored": 1}
    web.asked()
    poll(item, B, follow=True)
    record = local_site.records()["feed:a"].state.record
    assert (record.volume, record.abstract, web.asked()) == ("12", "Only the feed has this.", ["/feed"])
    assert set(local_site.titles()) == {"a", "b"}


def test_an_item_whose_page_fails_stands_until_the_page_comes(poll, local_site, web):
    with pytest.raises(HarvestError, match="there is no page"):
        poll(A | {"link": f"{web.url}/a"}, follow=True)
    consolidate(local_site.project)
    assert local_site.titles() == {"a": TITLE}
    web.pages["/a"] = article_page(TITLE, volume="12")
    poll(A | {"link": f"{web.url}/a"}, follow=True)
    assert local_site.records()["feed:a"].state.record.volume == "12"


def test_a_feed_cannot_be_backfilled(poll, local_site):
    poll(A)
    with pytest.raises(SettingsError, match="Add a `crawl` source"):
        harvest(local_site.project, "feed", Window.parse("2020-01-01", None))
    assert local_site.health("feed").health == "failed"


@needs_real_data
@pytest.mark.parametrize(
    ("name", "items"),
    [
        ("cnki-journal-rss2", 20),
        ("cnjournals-chinese-rss2", 10),
        ("wiley-rss2-prism", 66),
        ("ojs-atom", 9),
        ("jstage-atom-empty", 0),
    ],
)
def test_real_feeds(local_site, web, name, items):
    web.pages["/feed"] = (REAL_DATA / "formats" / "feeds" / f"{name}.xml").read_bytes()
    local_site.add_web("feed", "feed", f"{web.url}/feed")
    local_site.run()
    web.pages["/feed"] = web.pages["/feed"].replace(b"detail?v=", b"detail?v=another")
    local_site.run()
    assert (len(local_site.records()), local_site.pulls("feed")[1].deliveries) == (items, 0)


def test_an_undated_item_that_each_volume_has_is_not_one_item(local_site, web):
    local_site.add_web("feed", "feed", f"{web.url}/feed")
    for n in (1, 2):
        feed = rss({"guid": n, "title": "Editorial Board and Table of Contents", "prism:volume": n})
        web.pages["/feed"] = feed.replace("<rss", '<rss xmlns:prism="http://prismstandard.org/namespaces/basic/2.0/"')
        local_site.run()
    assert [listing.state.record.volume for listing in local_site.records().values()] == ["1", "2"]
