"""The demo's project, its running providers, and what they publish each night."""

import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

import yaml
from msgspec.structs import replace

from sheaf.demo.catalogue import generate
from sheaf.demo.oai_server import Repository, serving
from sheaf.demo.providers import PROVIDERS, Provider
from sheaf.demo.puzzles import with_puzzles
from sheaf.model.errors import SettingsError
from sheaf.model.record import Record, RecordKey
from sheaf.pipeline.project import Project
from sheaf.pipeline.scaffold import scaffold

_MARKER = ".sheaf-demo"
_ON_FIRST_NIGHT = 0.85
# Shares of a provider's records, one after another on the line from 0 to 1.
_UNTITLED, _MENDED, _REVISED, _SPOILT, _DELETED = 0.01, 0.02, 0.06, 0.07, 0.09


def new_project(folder: Path | None) -> Project:
    """In a new or empty folder, or in that of an earlier demo. Its warehouse is always its own SQLite file."""
    root = (folder or Path(tempfile.mkdtemp(prefix="sheaf-demo-"))).resolve()
    if (root / _MARKER).exists():
        for part in ("dags", "plugins", "include", "drops", "var"):
            shutil.rmtree(root / part, ignore_errors=True)
    elif root.is_dir() and any(root.iterdir()):
        raise SettingsError(f"{root} is not empty", "Give the demo a new folder.")
    for path in scaffold(root):
        if path.suffix == ".yaml":
            path.unlink()
    (root / _MARKER).touch()
    return Project(root)


@dataclass
class World:
    project: Project
    catalogue: list[Record]
    seed: int
    repositories: dict[str, Repository]
    truth: dict[RecordKey, int] = field(default_factory=dict)  # the publication that each record describes

    def publish(self, night: int) -> None:
        for provider in PROVIDERS:
            if provider.file_name:
                self._drop_changes(provider, night)
                continue
            repository = self.repositories[provider.name]
            repository.now = f"2024-03-{3 * night:02}T02:00:00Z"
            for identifier, text in self._changes(provider, night):
                repository.put(identifier, text, stamp=f"2024-03-{3 * night - 2:02}T12:00:00Z")

    def _drop_changes(self, provider: Provider, night: int) -> None:
        if texts := [text for _, text in self._changes(provider, night) if text]:  # a file cannot announce a deletion
            self.drop(provider, night, texts)

    def drop(self, provider: Provider, night: int, texts: Iterable[str]) -> None:
        path = self.project.root / "drops" / provider.name / provider.file_name.format(night)
        path.write_bytes("".join([provider.header, *texts]).encode(provider.encoding))

    def _changes(self, provider: Provider, night: int) -> Iterator[tuple[str, str | None]]:
        for number, record in enumerate(self.catalogue, 1):
            random = Random(f"{self.seed} {provider.name} {number}")
            if record.language not in provider.languages or random.random() >= provider.coverage.get(record.type, 0):
                continue
            versions = _versions(record, random)
            if night in versions:
                identifier, version = provider.id_pattern.format(number), versions[night]
                self.truth[RecordKey(provider.name, identifier)] = number
                yield identifier, provider.render(identifier, version, random) if version else None


def _versions(record: Record, random: Random) -> dict[int, Record | None]:
    """What a provider sends of one publication, by night. None is a deletion."""
    if random.random() >= _ON_FIRST_NIGHT:
        return {2: record}
    untitled, fate = replace(record, title=""), random.random()
    histories: dict[float, dict[int, Record | None]] = {
        _UNTITLED: {1: untitled},
        _MENDED: {1: untitled, 2: record},
        _REVISED: {1: replace(record, abstract="", keywords=(), price=""), 2: record},
        _SPOILT: {1: record, 2: untitled},
        _DELETED: {1: record, 2: None},
    }
    return next((history for share, history in histories.items() if fate < share), {1: record})


@contextmanager
def running(project: Project, *, size: int, seed: int) -> Iterator[World]:
    """Starts the providers, and writes a source file for each. They publish nothing until asked."""
    with ExitStack() as servers:
        repositories = {}
        for provider in PROVIDERS:
            settings: dict[str, object]
            if provider.file_name:
                (project.root / "drops" / provider.name).mkdir(parents=True)
                settings = {"protocol": "folder", "url": f"drops/{provider.name}", "settle": 0}
                settings |= {} if provider.encoding.startswith("utf") else {"encoding": provider.encoding}
            else:
                repositories[provider.name] = repository = servers.enter_context(serving(Repository()))
                settings = {"protocol": "oai", "url": repository.url, "delay": 0, "retries": 0}
            settings |= {"schedule": None, "trust": provider.trust}
            (project.sources_folder / f"{provider.name}.yaml").write_text(yaml.safe_dump(settings, sort_keys=False))
        yield World(project, with_puzzles(generate(size, seed), seed), seed, repositories)
