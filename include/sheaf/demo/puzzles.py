"""What the demo adds to the made-up catalogue, so that an operator finds something to look at and to decide."""

from random import Random

from msgspec.structs import replace

from sheaf.demo.vocabulary import Term
from sheaf.model.record import Record

_FUNDERS = [
    Term("Aldermere Research Council", "青澜市自然科学基金"),
    Term("Brackenford Science Foundation", "云岫省自然科学基金"),
    Term("Fenwold Innovation Fund", "栖霞湾市自然科学基金"),
]
_SEASONS = [Term("{} in spring", "春季{}"), Term("{} in autumn", "秋冬{}")]
_FUNDED, _SISTERS = 0.4, 0.015

# In one year a journal takes a new title, and another a new ISSN, which makes it look like two.
CHANGED_IN, OLD_TITLE, NEW_TITLE = "2016", "Journal of Information Studies", "Journal of Data and Knowledge"
_LATER = {OLD_TITLE: (NEW_TITLE, "9998-0002"), "Advances in Soil Science": ("Advances in Soil Science", "9998-0010")}


def with_puzzles(catalogue: list[Record], seed: int) -> list[Record]:
    random, found = Random(seed), []
    for record in catalogue:
        if record.type == "article" and random.random() < _FUNDED:
            record = _funded(record, random)
        if record.container in _LATER and record.date >= CHANGED_IN:
            title, issn = _LATER[record.container]
            record = replace(record, container=title, issn=(issn,))
        is_split = record.type in ("article", "conference_paper") and random.random() < _SISTERS
        found += _sisters(record) if is_split else [record]
    return found


def _funded(record: Record, random: Random) -> Record:
    funder = random.choices(_FUNDERS, [3, 2, 1])[0].said_in(record.language)
    return replace(record, funding=(f"{funder} ({record.date}{random.randint(1000, 9999)})",))


def _sisters(record: Record) -> list[Record]:
    """Two papers of one study. Where a provider gives no pages, only a word tells them apart."""
    first, second = (
        replace(record, title=each.said_in(record.language).format(record.title), other_titles=()) for each in _SEASONS
    )
    start = int(record.pages.partition("-")[0]) + 900
    return [first, replace(second, pages=f"{start}-{start + 6}", doi=record.doi and record.doi + "a")]
