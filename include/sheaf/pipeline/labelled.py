"""Records whose clusters are known: from labelled files, from the generator, or from operators' decisions."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, product
from pathlib import Path

from sheaf.clean.text import tidy
from sheaf.match import keys
from sheaf.match.pair import Pair, look_alike, share_a_place
from sheaf.match.profile import Profile
from sheaf.match.training import Example
from sheaf.model.errors import SettingsError
from sheaf.model.record import Record, RecordKey
from sheaf.model.source import Treatment
from sheaf.pipeline import parsing
from sheaf.pipeline.files import Files, Item
from sheaf.pipeline.loose import Blocked
from sheaf.pipeline.project import Project
from sheaf.warehouse import codec, mirror, rulings

_USUAL_COPIES = 4
_GENERATED_WEIGHT, _DECISION_WEIGHT = 0.5, 5


@dataclass
class Labelled:
    name: str
    blocked: Blocked
    truth: list[Hashable]  # each record's cluster
    weight: float = 1

    def examples(self) -> list[Example]:
        """The pairs of a large cluster count for less, or one much-cited paper would outweigh a whole set."""
        sizes, profiles, truth = Counter(self.truth), self.blocked.profiles(range(len(self.truth))), self.truth
        return [
            Example(
                pair,
                truth[a] == truth[b],
                self.weight * min(1, _USUAL_COPIES / max(sizes[truth[a]], sizes[truth[b]])) ** 1.5,
            )
            for a, b in self.blocked.candidates
            # Even neighbours by other authors, which are never scored: they teach how little a place alone is worth.
            if look_alike(pair := Pair(profiles[a], profiles[b])) or share_a_place(pair)
        ]


def generated(cases: Iterable[tuple[Record, int]]) -> Labelled:
    records, truth = zip(*cases, strict=True)
    items = (Item(RecordKey("generated", str(number)), codec.encode(record)) for number, record in enumerate(records))
    keyed = zip(items, map(keys.of_record, records), strict=True)
    return Labelled("generated", Blocked.of(keyed), list(truth), _GENERATED_WEIGHT)


def read(path: Path, treatment: Treatment) -> Labelled:
    """A folder with `records.*` and `truth.*`, or a table with a `cluster` column."""
    records = _named(path, "records") if path.is_dir() else path
    files = Files([records], treatment)
    blocked = Blocked.read(files)
    items = blocked.items
    if files.failures:
        raise SettingsError(files.failures[0].rstrip("."), "Labelled records must all be readable.")
    labels = (
        dict(_labels(_named(path, "truth")))
        if path.is_dir()
        else {item.key.source_id: _own_label(item.record) for item in items}
    )
    if missing := [item.key.source_id for item in items if not labels.get(item.key.source_id)]:
        remedy = "Give each a value in a `cluster` column, or name a folder with records.csv and truth.csv."
        raise SettingsError(f"{path}: record {missing[0]!r} has no cluster ({len(missing):,} such)", remedy)
    return Labelled(path.resolve().name, blocked, [labels[item.key.source_id] for item in items])


def _named(folder: Path, stem: str) -> Path:
    if len(found := sorted(folder.glob(f"{stem}.*"))) != 1:
        raise SettingsError(
            f"{folder} has {len(found)} files named {stem}.*", "It needs one `records` and one `truth`."
        )
    return found[0]


def _own_label(record: Record | None) -> str:
    return next((values[0] for tag, values in record.extra.items() if tag.lower() == "cluster"), "") if record else ""


def _labels(path: Path) -> Iterator[tuple[str, str]]:
    """Read as any table is, so in whatever way it was saved."""
    as_titles = Treatment.model_validate({"mapping": {"id": "id", "title": "cluster"}})
    with parsing.opened(path) as file:
        for entry, *_ in parsing.entries(file, str(path), as_titles):
            yield tidy(entry.id), tidy("".join(entry.fields.get("title", ())))


def decided(project: Project) -> list[Example]:
    """The pairs that standing merges and splits name. Of two decisions on one pair, the later counts."""
    with project.warehouse() as warehouse, warehouse.reading() as db:
        standing = sorted(rulings.rulings(db))
        live = mirror.live(db, {record for ruling in standing for record in (*ruling.ours, *ruling.theirs)})
    profiles = {id_: Profile(record) for id_, (_, record) in live.items()}
    examples = {}
    for ruling in standing:
        pairs = list(combinations(ruling.ours, 2) if ruling.kind == "same" else product(ruling.ours, ruling.theirs))
        for a, b in (sorted(pair) for pair in pairs if profiles.keys() >= set(pair)):
            examples[a, b] = Example(
                Pair(profiles[a], profiles[b]), ruling.kind == "same", _DECISION_WEIGHT / len(pairs)
            )
    return list(examples.values())
