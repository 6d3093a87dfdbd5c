"""A project: a folder of source files, and the warehouse that goes with it. Light enough for DAG files to import."""

import os
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from sheaf.formats import FORMATS
from sheaf.harvest import PROTOCOLS
from sheaf.model.errors import SettingsError, suggest
from sheaf.model.source import Source, Treatment, parse_source
from sheaf.pipeline.yaml_reading import read_yaml
from sheaf.quality import RULES

if TYPE_CHECKING:
    from sheaf.warehouse.database import Warehouse


@dataclass(frozen=True)
class Project:
    root: Path
    database_url: str | None = field(default=None, repr=False)  # else SQLite in `var/`

    @classmethod
    def find(cls, folder: Path | None = None) -> "Project":
        root = Path(folder or os.environ.get("SHEAF_PROJECT") or ".").expanduser().resolve()
        project = cls(root, os.environ.get("SHEAF_DATABASE_URL"))
        if not project.sources_folder.is_dir():
            raise SettingsError(
                f"{project.root} is not a Sheaf project (it has no include/sources)",
                "Make one with `sheaf init DIR`, or point to one with --project.",
            )
        return project

    @property
    def sources_folder(self) -> Path:
        return self.root / "include" / "sources"

    @property
    def lists_folder(self) -> Path:
        return self.root / "include" / "data"

    @property
    def model_file(self) -> Path:
        return self.root / "include" / "model.json"

    @property
    def state_folder(self) -> Path:
        return self.root / "var"

    @property
    def source_names(self) -> list[str]:
        return list(self._source_files())

    @property
    def has_warehouse(self) -> bool:
        return bool(self.database_url) or (self.state_folder / "sheaf.db").exists()

    def source_file(self, name: str) -> Path:
        return self._source_files()[name][0]

    def source(self, name: str) -> Source:
        files = self._source_files()
        if name not in files:
            remedy = suggest(name, list(files)) if files else f"Add {name}.yaml there."
            raise SettingsError(f"there is no source {name!r} in {self.sources_folder}", remedy)
        return self._load(files[name])

    def sources(self) -> tuple[list[Source], dict[str, SettingsError]]:
        """The sound sources, enabled or not, and what is wrong with each of the others."""
        sound, broken = [], {}
        for name, paths in self._source_files().items():
            try:
                sound.append(self._load(paths))
            except SettingsError as error:
                broken[name] = error
        return sound, broken

    def _source_files(self) -> dict[str, list[Path]]:
        files: dict[str, list[Path]] = {}
        for path in sorted(self.sources_folder.iterdir(), key=lambda path: (path.stem, path.name)):
            if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
                files.setdefault(path.stem, []).append(path)
        return files

    def _load(self, paths: list[Path]) -> Source:
        try:
            if len(paths) > 1:
                raise SettingsError(f"{paths[1].name} has the same name", "Remove or rename one of them.")
            return _read_source(paths[0])
        except SettingsError as error:
            raise error.at(paths[0].relative_to(self.root)) from None

    def warehouse(self) -> "AbstractContextManager[Warehouse]":
        """Whatever opens it may clean records, so this also puts the project's word lists in force."""
        from sheaf.clean import wordlists
        from sheaf.warehouse.database import open_warehouse

        wordlists.extend_from(self.lists_folder)
        return open_warehouse(self.database_url or self.state_folder / "sheaf.db")


def find_if_any(folder: Path | None) -> Project | None:
    """For the commands that need no project, but work as it would if they are run in one."""
    try:
        return Project.find(folder)
    except SettingsError:
        if folder:
            raise
        return None


def use_word_lists(folder: Path | None) -> None:
    from sheaf.clean import wordlists

    project = find_if_any(folder)
    wordlists.extend_from(project.lists_folder if project else None)
    wordlists.digest()


def _read_source(path: Path) -> Source:
    source = parse_source(path.stem, read_yaml(path))
    PROTOCOLS.require(source.protocol)
    _require_known_parts(source)
    return source


def read_treatment(path: Path) -> Treatment:
    """From a source file, which for loose files needs no `protocol` or `url`."""
    try:
        settings = read_yaml(path)
        source = parse_source("loose", {"protocol": "", "url": "."} | settings if isinstance(settings, dict) else None)
        _require_known_parts(source)
    except SettingsError as error:
        raise error.at(path) from None
    return source.treatment


def _require_known_parts(treatment: Treatment) -> None:
    if treatment.format:
        FORMATS.require(treatment.format)
    for check in treatment.checks:
        RULES.require(check.rule)
