"""Tables of made-up papers, for the tests of persons, venues and search."""

import csv
import io
from random import Random

from sheaf.model.decision import Signature
from sheaf.pipeline.consolidate import control_authority

SIGNED = Signature("tester", "checked")
SOIL = "biochar carbon nitrogen paddy tillage compost erosion salinity humus loam irrigation manure"
OPTICS = "laser photon cavity lattice soliton grating plasmon fibre prism lens mirror pulse"
POETRY = "sonnet elegy ballad metre rhyme stanza lyric ode epic verse idyll couplet"
_COLUMNS = ("id", "type", "title", "authors", "affiliations", "orcids", "year", "container", "issn", "cn")
_COLUMNS += ("volume", "pages", "abstract", "funding", "keywords")


def paper(id_, authors="Okonkwo, Adaeze", topic=SOIL, **fields):
    """Its title is drawn from the topic's words, and differs enough from any other's to be a work of its own."""
    random = Random(str(id_))
    title = " ".join(
        [*random.sample(topic.split(), 3), *("".join(random.choices("bdklmnaeiou", k=7)) for _ in range(3))]
    )
    container = {SOIL: "Soil Letters", OPTICS: "Optics Today", POETRY: "Poetics Quarterly"}[topic]
    base = {"id": id_, "type": "article", "title": title.capitalize(), "authors": authors, "year": 2020}
    return base | {"container": container, "volume": random.randint(1, 900)} | fields


def csv_of(papers):
    text = io.StringIO()
    writer = csv.DictWriter(text, _COLUMNS)
    writer.writeheader()
    writer.writerows(papers)
    return text.getvalue()


def night(site, papers, source="a"):
    site.drop(source, csv_of(papers))
    site.run()
    return control_authority(site.project).counts


def persons_of(site, name):
    """Each person who has a mention with this in it, as the IDs of the records that have them."""
    rows = site.sql(
        "SELECT person_id, source_id, name FROM mentions JOIN members USING (work_id)"
        " JOIN records ON records.id = record_id ORDER BY source_id"
    )
    chosen = {person for person, _, written in rows if name in written}
    return {person: " ".join(id_ for other, id_, _ in rows if other == person) for person in sorted(chosen)}


def venues_of(site):
    """The IDs of the records in each venue, by its name."""
    rows = site.sql(
        "SELECT venues.name, source_id FROM work_namings JOIN namings ON namings.id = naming_id AND is_main = 1"
        " JOIN venues ON venues.id = venue_id JOIN members USING (work_id) JOIN records ON records.id = record_id"
    )
    return {name: " ".join(sorted({id_ for other, id_ in rows if other == name})) for name, _ in rows}
