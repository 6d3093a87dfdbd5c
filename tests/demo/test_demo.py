from collections import Counter

from sickle import Sickle

from sheaf.demo import outcome, world
from sheaf.demo.catalogue import generate
from sheaf.demo.oai_server import dublin_core
from sheaf.match import keys
from sheaf.match.model import shipped
from sheaf.pipeline.files import Files
from sheaf.pipeline.loose import Blocked, dedupe


def test_the_catalogue_follows_its_seed_and_has_every_type_in_both_languages():
    catalogue = generate(300, seed=1)
    assert catalogue == generate(300, seed=1) != generate(300, seed=2)
    assert len(Counter((record.type, record.language) for record in catalogue)) == 10


def test_another_harvester_reads_the_server(repository):
    for n in range(5):
        repository.put(f"r{n}", dublin_core(title=f"Paper {n} & more") if n else None)
    found = list(Sickle(repository.url).ListRecords(metadataPrefix="oai_dc", ignore_deleted=True))
    assert [record.metadata["title"] for record in found] == [[f"Paper {n} & more"] for n in range(1, 5)]


def test_two_nights_find_the_known_duplicates_and_keep_the_ids(site):
    with world.running(site.project, size=400, seed=5) as providers:
        providers.publish(1)
        site.run()
        first = {key: listing.work_id for key, listing in site.records().items() if listing.work_id}
        providers.publish(2)
        site.run()
        result = outcome.measure(providers)
    assert (result.missed, result.false_merges) == (0, 0)
    assert result.figures.records - result.figures.works > 200
    assert all(listing.work_id in (first[key], None) for key, listing in site.records().items() if key in first)


def test_dedupe_on_files_agrees_with_the_warehouse(local_site):
    with world.running(local_site.project, size=400, seed=6) as providers:
        providers.publish(1)
        for name in providers.repositories:
            (local_site.project.sources_folder / f"{name}.yaml").unlink()
    local_site.run()
    files = Files(sorted(local_site.root.glob("drops/*/*")))
    titled = [(item, its) for item, its in files.keyed(keys.of_record) if item.record.title]  # others are quarantined
    loose = [work for work, _ in dedupe(Blocked.of(titled), shipped()).works()]
    stored = local_site.works().values()
    clusters = [{frozenset(key.source_id for key in work.members) for work in works} for works in (loose, stored)]
    assert clusters[0] == clusters[1]


def test_the_command_says_that_its_data_is_made_up_and_spares_the_real_warehouse(sheaf, tmp_path, monkeypatch):
    monkeypatch.setenv("SHEAF_DATABASE_URL", f"sqlite:///{tmp_path}/real.db")
    first, second = (sheaf("demo", "--dir", tmp_path / "demo", "--size", "100") for _ in range(2))
    assert (first.status, first.out) == (0, second.out)
    assert all(words in first.out for words in ("made up", "quarantined", "fields gained", "complement"))
    assert not (tmp_path / "real.db").exists()


def test_it_does_not_move_into_a_folder_in_use(sheaf, local_site):
    assert sheaf("demo", "--dir", local_site.root).status == 2
    assert (local_site.root / "dags" / "harvest.py").exists()
