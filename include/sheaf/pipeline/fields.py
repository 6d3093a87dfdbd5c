"""Suggests fields for sample files, with whatever a project knows already."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from sheaf.model.errors import SettingsError, SheafError
from sheaf.model.source import Treatment
from sheaf.onboard import saved
from sheaf.onboard.alignment import keys_in
from sheaf.onboard.mapping import mapping_of
from sheaf.onboard.sample import ROWS, Sample, sample_of
from sheaf.onboard.suggestion import Suggestion, suggest
from sheaf.onboard.vectors import character_ngrams, load_model
from sheaf.pipeline.project import Project
from sheaf.pipeline.source_files import with_key
from sheaf.warehouse import survey


def suggest_for(
    samples: Sequence[Sample], project: Project | None, model: str = "", without_source: str = ""
) -> Suggestion:
    """A source that is being mapped must not be compared with what a former mapping made of it."""
    groups = _saved_groups(project) if project else saved.Saved()
    if groups.model != model:
        groups.cuts = {}  # other vectors have other distances
    catalogue = partial(_catalogued, project, without_source) if project and project.has_warehouse else None
    return suggest(samples, groups, catalogue, load_model(model) if model else character_ngrams)


def _catalogued(project: Project, without_source: str, keys: set[str]) -> Sample | None:
    def is_wanted(live: survey.Live) -> bool:
        marks = live.marks
        own = [f"doi:{marks.doi}", *(f"isbn:{isbn}" for isbn in marks.isbn), *keys_in("title", marks.title)]
        return live.source != without_source and not keys.isdisjoint(own)

    fullest: dict[int, survey.Live] = {}
    with project.warehouse() as warehouse, warehouse.reading() as db:
        for live in filter(is_wanted, survey.live_records(db)):
            if live.work_id not in fullest and len(fullest) == ROWS:
                break
            fullest[live.work_id] = max(live, fullest.get(live.work_id, live), key=lambda each: len(each.data))
    return sample_of("warehouse", [live.record() for live in fullest.values()]) if fullest else None


def groups_file(project: Project) -> Path:
    return project.root / "include" / "field_groups.json"


def _saved_groups(project: Project) -> saved.Saved:
    if not (path := groups_file(project)).exists():
        return saved.Saved()
    try:
        return saved.decode(path.read_bytes())
    except SettingsError as error:
        raise error.at(path.relative_to(project.root)) from None


def groups_with(project: Project, suggestion: Suggestion, model: str = "") -> str:
    """The new text of the project's file of groups."""
    groups = _saved_groups(project)
    groups.cuts = (groups.cuts if groups.model == model else {}) | suggestion.tried_cuts
    groups.model = model
    groups.add(suggestion.guesses, suggestion.keys)
    return saved.encode(groups)


def source_with(path: Path, treatment: Treatment, suggestion: Suggestion) -> str:
    """The new text of a source file, with the first sample's mapping in it."""
    sample = suggestion.samples[0]
    if sample.format:
        raise SettingsError(f"{sample.name} needs no mapping", "Leave out --write, or name another file first.")
    if treatment.text or (treatment.format and sample.records):
        raise SettingsError(f"{path} says how to read another layout", "Take `format` or `text` out of it.")
    mapping = mapping_of(sample, suggestion.of(sample))
    if not mapping.get("title"):
        raise SheafError(
            f"{sample.name}: no column is surely the title, so {path} is left as it is",
            "Try a longer sample, or add a known source's file that has the same publications.",
        )
    return with_key(path, "mapping", mapping)
