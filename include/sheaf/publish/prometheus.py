"""The status in Prometheus's text format: https://prometheus.io/docs/instrumenting/exposition_formats/"""

from collections.abc import Callable, Iterable
from datetime import datetime

from sheaf.model.health import UNHEALTHY, WORST_FIRST
from sheaf.pipeline.status import SourceStatus, Status

Sample = tuple[dict[str, str], int]

_OF_A_SOURCE: dict[str, tuple[str, Callable[[SourceStatus], int | None]]] = {
    "healthy": ("0 if it is broken, failed, held or stale.", lambda row: int(row.health not in UNHEALTHY)),
    "last_success_timestamp_seconds": ("When its last complete nightly pull ended.", lambda row: _epoch(row.fresh_at)),
    "due_timestamp_seconds": ("When its next pull is expected.", lambda row: _epoch(row.due_at)),
    "live_records": ("Its live records.", lambda row: row.live),
    "quarantined_records": (
        "Its records and updates in quarantine.",
        lambda row: row.quarantined + row.rejected_updates,
    ),
    "unread_deliveries": ("Its deliveries that wait to be read.", lambda row: row.unread_deliveries),
}


def metrics(status: Status) -> str:
    healths = (
        ({"source": row.source, "health": health}, int(row.health == health))
        for row in status.sources
        for health in WORST_FIRST
    )
    gauges = [_gauge("source_health", "1 for the health that a source has.", healths)]
    for name, (meaning, read) in _OF_A_SOURCE.items():
        samples = (({"source": row.source}, value) for row in status.sources if (value := read(row)) is not None)
        gauges.append(_gauge(f"source_{name}", meaning, samples))
    for name, meaning, total in (
        ("works", "Current works.", status.works),
        ("doubtful_pairs", "Pairs that wait for review.", status.doubtful_pairs),
        ("waiting_items", "Deliveries, records and works that wait for consolidation.", status.waiting),
    ):
        gauges.append(_gauge(name, meaning, [({}, total)]))
    return "".join(gauges)


def _gauge(name: str, meaning: str, samples: Iterable[Sample]) -> str:
    lines = [f"# HELP sheaf_{name} {meaning}", f"# TYPE sheaf_{name} gauge"]
    lines += [f"sheaf_{name}{_labels(labels)} {value}" for labels, value in samples]
    return "\n".join(lines) + "\n"


def _labels(labels: dict[str, str]) -> str:
    # The name of a broken source file may hold anything.
    escapes = str.maketrans({"\\": r"\\", '"': r"\"", "\n": r"\n"})
    pairs = ",".join(f'{name}="{value.translate(escapes)}"' for name, value in labels.items())
    return f"{{{pairs}}}" if pairs else ""


def _epoch(moment: datetime | None) -> int | None:
    return int(moment.timestamp()) if moment else None
