"""The `fuse` step: changed works are fused again and loaded into the catalogue."""

from collections import Counter, defaultdict

from sheaf.fuse import work as fusion
from sheaf.model.work import Member
from sheaf.pipeline.authority import concordance
from sheaf.pipeline.insights import traits
from sheaf.warehouse import changes, membership, mirror, pending, rulings, sources, tallies, works
from sheaf.warehouse.database import Warehouse


def fuse(warehouse: Warehouse, ids: list[int]) -> Counter[str]:
    with warehouse.reading() as db:
        work_of = membership.members_of(db, ids)
        live, treatments = mirror.live(db, work_of), sources.treatments(db)
        weights, overrides = rulings.weights(db), rulings.overrides(db, work_of)
        confirmed = concordance.about(db, (record for _, record in live.values()))
    clusters = defaultdict(list)
    for id_, (key, record) in live.items():
        quality = weights.get(key.source, {}).get(record.type, {})
        clusters[work_of[id_]].append(Member(key, record, treatments[key.source].trust_in(record), quality))
    fused = [fusion.fuse(work_id, members, overrides.get(work_id, ())) for work_id, members in clusters.items()]
    fused = list(map(confirmed.completed, fused))
    counted = {work.id: traits(work, clusters[work.id]) for work in fused}
    record_ids = {key: id_ for id_, (key, _) in live.items()}
    rows = {work.id: works.rows_of(work, record_ids) for work in fused}
    with changes.writing(warehouse, ids) as db:
        new, changed = works.save(db, rows)
        works.remove(db, set(ids) - clusters.keys())
        tallies.recount(db, ids, counted)
        pending.remove(db, "fuse", ids)
    return Counter(new=new, changed=changed)
