"""The `index` step: changed works go into the search index, and are passed on to authority control."""

from collections import Counter

from sheaf.authority import terms
from sheaf.warehouse import pending, search, works
from sheaf.warehouse.database import Warehouse


def index(warehouse: Warehouse, ids: list[int]) -> Counter[str]:
    with warehouse.reading() as db:
        found = [terms.indexed(id_, record) for id_, record in works.descriptions(db, ids).items()]
    with warehouse.writing() as db:
        search.index(db, ids, found)
        pending.add(db, "mentions", ids)
        pending.remove(db, "index", ids)
    return Counter()
