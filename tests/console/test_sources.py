from contextlib import suppress

from pages import Console
from sheaf.demo import mishaps, world
from sheaf.model.errors import SheafError
from sheaf.pipeline.consolidate import consolidate
from sheaf.pipeline.harvest import harvest
from support import table


def test_the_morning_after_the_demos_bad_night(local_site):
    console = Console(local_site)
    with world.running(local_site.project, size=120, seed=1) as providers:
        providers.publish(1)
        local_site.run()
        with mishaps.bad_night(providers):
            for name in (mishaps.DOWN, mishaps.GARBLED):
                with suppress(SheafError):
                    harvest(local_site.project, name)
            with suppress(SheafError):
                local_site.reconcile(mishaps.FORGETFUL)
        consolidate(local_site.project)

        home = console.get("/")
        assert home.texts("h1") == ["3 of 5 sources need attention"]
        assert home.texts(".sources .badge") == ["Failed", "Held", "Held", "OK", "OK"]
        kind, why, _, remedy = home.texts(".problem dl > *")[:4]
        assert (kind, "HTTP 503" in why, remedy.startswith("Check that")) == ("Failed pull", True, True)
        console.press(home, "Harvest again")

        held = console.get("/sources/journals")
        assert "compared again since" in console.press(held, "Retire", pull="1").notice
        console.press(held, "Retire")
        local_site.reconcile("journals", confirm=True)
        assert "Held deletion" not in console.get("/sources/journals").text

    garbled = console.get("/sources/citation_index")
    assert next(row for row in garbled.rows(".heat") if row[0] == "Authors")[-2:] == ["100%", "0%"]
    dismissed = console.press(garbled, "Dismiss")
    assert dismissed.texts("h1") == ["citation_index OK"]
    assert "is accepted" in console.press(dismissed, "Accept").notice
    assert console.started == [
        ("harvest_repository", {}),
        ("reconcile_journals", {"confirm": True}),
        ("consolidate", {}),
    ]


def test_a_backfill_is_checked_before_it_starts(local_site):
    local_site.add_folder("文献")
    console = Console(local_site)
    page = console.get("/sources/文献")
    assert "later than" in console.press(page, "Start the backfill", start="2024-05-01", end="2024-01-01").notice
    assert console.press(page, "Start the backfill", start="2024-05-01").notice.startswith("A backfill of 文献")
    assert console.started == [("harvest_文献", {"from": "2024-05-01", "until": None})]
    assert console.get("/sources/文献").notice == ""


def test_a_broken_file_says_what_to_mend_and_a_stale_source_when_it_was_due(local_site):
    local_site.drop("late", table({}))
    local_site.run()
    local_site.sql("UPDATE pulls SET started_at = '2020-01-01 00:00:00', finished_at = '2020-01-01 00:01:00'")
    local_site.add_source("typo", protocol="oai", ulr="x")
    console = Console(local_site)
    broken, stale = console.get("/").texts(".sources tbody")
    assert ("Did you mean 'url'?" in broken, "Harvest now" in broken) == (True, False)
    assert ("was due" in stale, "Harvest now" in stale) == (True, True)
    assert "unknown key" in console.get("/sources/typo").text
