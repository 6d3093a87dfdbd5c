"""A source's quality, as a report that its provider can act on."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from sheaf.model.profile import ALL, Profile, total
from sheaf.model.record import DESCRIPTIVE_FIELDS
from sheaf.model.report import Defect, FieldQuality, Report
from sheaf.pipeline.consolidate import harvested
from sheaf.pipeline.gate import WAITING
from sheaf.pipeline.project import Project
from sheaf.quality.rules import EXPECTED
from sheaf.warehouse import profiles, quarantined

_EXAMPLES = 5
_VALUE = re.compile(r"""(?<!\w)(['"]).*?\1(?!\w)|(?<=year )\d+|(?<=is )\d+| \(.*\)$""")


def report(project: Project, name: str) -> Report:
    with project.warehouse() as warehouse:
        harvested(project, warehouse, name)
        with warehouse.reading() as db:
            live = profiles.of(db, name, [profiles.LIVE])
            held = ((id_, reason) for id_, rule, reason in quarantined.reasons(db, name) if rule not in WAITING)
            rejections, warnings = _grouped(held), _grouped(quarantined.warnings(db, name))
    expected = expected_of(live)
    fields = [
        FieldQuality(
            field,
            filled := total(live.filled, field),
            invalid,
            completeness=live.share(field),
            validity=filled / (filled + invalid) if filled + invalid else None,
            by_type={kind: live.share(field, kind) for kind in sorted(live.types)},
        )
        for field in ("title", "year", *DESCRIPTIVE_FIELDS[1:], "orcid")
        if (invalid := total(live.invalid, field)) or total(live.filled, field) or field in expected
    ]
    return Report(name, total(live.filled, ALL), dict(sorted(live.types.items())), fields, rejections, warnings)


def expected_of(live: Profile) -> set[str]:
    """The fields that records of its types should have."""
    return {field for kind, fields in EXPECTED.items() if kind in live.types for field in fields}


def _grouped(faults: Iterable[tuple[str, str]]) -> list[Defect]:
    """Faults that differ only in their values are one defect."""
    counts: Counter[str] = Counter()
    examples = defaultdict(list)
    for id_, reason in faults:
        counts[kind := _VALUE.sub("…", reason).removesuffix("…")] += 1
        if counts[kind] <= _EXAMPLES:
            examples[kind].append((id_, reason))
    return [Defect(kind, n, examples[kind]) for kind, n in counts.most_common()]
