"""Whatever a provider does and wherever we are killed, one calm harvest and reconciliation make the mirror right."""

from contextlib import contextmanager, suppress
from dataclasses import dataclass
from random import Random

import pytest

from fickle import Fickle, FickleApi, FickleFeed, FickleJournal, FickleRepository, FickleSnapshots
from sheaf.model.errors import FormatError, HarvestError, HeldError, SettingsError
from sheaf.model.pull import Window
from sheaf.pipeline.consolidate import catch_up, consolidate, reprocess
from sheaf.pipeline.harvest import harvest
from sheaf.pipeline.prune import prune
from sheaf.pipeline.reconcile import reconcile
from sheaf.pipeline.steps import no_progress
from sheaf.warehouse.database import Warehouse
from support import Site

SEEDS = {FickleRepository: 6, FickleApi: 4, FickleJournal: 3, FickleSnapshots: 2, FickleFeed: 2}


class Killed(BaseException):
    pass


@pytest.fixture
def fuse(monkeypatch):
    """Holds how many transactions are left. The last one is rolled back, and the process dies with no farewell."""
    left, writing = [-1], Warehouse.writing

    @contextmanager
    def mortal(self):
        with writing(self) as db:
            yield db
            left[0] -= 1
            if not left[0]:
                raise Killed

    monkeypatch.setattr(Warehouse, "writing", mortal)
    return left


@dataclass
class Trial:
    site: Site
    provider: Fickle
    random: Random
    fuse: list

    def harvest(self):
        return harvest(self.site.project, "source")

    def backfill(self):
        with suppress(SettingsError):  # not every protocol has dates
            harvest(self.site.project, "source", Window.parse("2023-12-01", f"2024-01-{self.random.randint(1, 9):02}"))

    def reconcile(self):
        reconcile(self.site.project, "source", confirm=self.random.random() < 0.5)

    def attempt(self, action):
        """The pull, if it was a harvest that completed. Nothing else may move the cursor."""
        before, pull = self._cursor(), None
        self.fuse[0] = self.random.randint(1, 12) if self.random.random() < 0.3 else -1
        with suppress(FormatError, HarvestError, Killed):
            pull = action()
        self.fuse[0] = -1
        assert (action == self.harvest and pull) or self._cursor() == before
        deleted = self.site.sql("SELECT source_id FROM records WHERE status = 'deleted'")
        assert not self.provider.never_withdrawn() & {id_ for (id_,) in deleted}
        return pull

    def _cursor(self):
        return self.site.sql("SELECT cursor FROM sources WHERE cursor IS NOT NULL")

    def a_day_passes(self, changes):
        for _ in range(changes):
            self.provider.change()
        self.provider.end_day()

    def stormy_days(self):
        project = self.site.project
        others = [self.backfill, lambda: consolidate(project), lambda: prune(project, None, 0)]
        for day in range(6):
            self.a_day_passes(self.random.randrange(6) if day else 25)
            for action in self.random.choices([*[self.harvest, self.reconcile] * 2, *others], k=2):
                self.attempt(action)

    def a_calm_day(self):
        self.provider.stormy = False
        self.provider.end_day()
        with suppress(FormatError, HarvestError):  # it reports a broken file of the week, or a large drop
            self.harvest()
        consolidate(self.site.project)
        try:
            self.site.reconcile("source")
        except HeldError:
            self.site.reconcile("source", confirm=True)
        assert self.site.titles() == self.provider.expected()

    def candid_days(self):
        """With no reconciliation to make up for it, a night that is green must have lost nothing, then or before."""
        self.provider.candid = self.provider.stormy = True
        for _ in range(4):
            self.a_day_passes(16)
            if pull := self.attempt(self.harvest):
                if any("a reconciliation fetches" in warning for warning in pull.warnings):
                    return
                catch_up_all(self.site)
                assert self.provider.is_followed_by(self.site.titles())


def catch_up_all(site):
    with site.project.warehouse() as warehouse:
        catch_up(site.project, warehouse, "source", no_progress)


def check(site, provider, random, fuse):
    trial = Trial(site, provider, random, fuse)
    trial.stormy_days()
    trial.a_calm_day()
    assert sum(len(work.members) for work in site.works().values()) == len(provider.held)
    assert all(p.received == p.stored + p.unchanged + p.quarantined + p.deleted for p in site.pulls("source"))
    reprocess(site.project)
    assert site.titles() == provider.expected()
    trial.candid_days()


@pytest.mark.parametrize(("kind", "seed"), [(kind, seed) for kind, seeds in SEEDS.items() for seed in range(seeds)])
@pytest.mark.slow
def test_the_mirror_equals_the_provider(local_site, repository, web, waits, fuse, kind, seed):
    (provider := kind(random := Random(seed))).start(local_site, repository, web)
    check(local_site, provider, random, fuse)


@pytest.mark.parametrize("seed", [100, 101])
@pytest.mark.slow
def test_on_either_database(site, repository, web, waits, fuse, seed):
    (provider := FickleRepository(random := Random(seed))).start(site, repository, web)
    check(site, provider, random, fuse)
