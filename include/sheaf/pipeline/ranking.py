"""Ranks the sources of each journal by what the warehouse holds from them."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cache
from itertools import groupby, islice
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryFile

from pydantic import ValidationError

from sheaf.model.errors import FormatError, SettingsError
from sheaf.model.ranking import Scoring
from sheaf.model.settings import explained
from sheaf.model.source import Treatment
from sheaf.onboard.indicators import form_of
from sheaf.onboard.journals import Journal, Naming, journals_of
from sheaf.onboard.ranking import Ranking, Survey, rank
from sheaf.pipeline import parsing, source_files
from sheaf.pipeline.project import Project
from sheaf.pipeline.yaml_reading import read_yaml
from sheaf.warehouse import archive, sources, survey
from sheaf.warehouse.database import Connection

log = logging.getLogger(__name__)

_ENTRIES = 200  # of a delivery, to see its form


def rank_sources(project: Project, wanted: Sequence[str] = (), *, urgent: bool = False) -> list[Ranking]:
    """For the journals of these names or ISSNs, or else for all."""
    scoring, (sound, broken) = _scoring(project), project.sources()
    for error in broken.values():
        log.warning("%s", error)
    with project.warehouse() as warehouse, warehouse.reading() as db:
        journals = journals_of(filter(None, map(_naming, survey.live_records(db))))
        surveys = _surveys(survey.live_records(db), _chosen(journals, wanted))
        treatments = sources.treatments(db)
        form = cache(lambda source, delivery_id: _form(db, delivery_id, treatments[source]))
        for each in surveys.values():
            for source, holding in each.holdings.items():
                holding.form = form(source, holding.delivery_id)
    declared = {source.name: source.declares for source in sound}
    rankings = (rank(journal, each, declared, scoring, urgent=urgent) for journal, each in surveys.items())
    return sorted(rankings, key=lambda ranking: (ranking.journal.name, sorted(ranking.journal.marks)))


def _scoring(project: Project) -> Scoring:
    path = project.root / "include" / "ranking.yaml"
    try:
        return Scoring.model_validate(read_yaml(path) or {}) if path.exists() else Scoring()
    except ValidationError as error:
        raise explained(error).at(path.relative_to(project.root)) from None
    except SettingsError as error:
        raise error.at(path.relative_to(project.root)) from None


def _naming(live: survey.Live) -> Naming | None:
    marks = live.marks
    return (
        (marks.container, marks.issn)
        if marks.type in ("article", "other") and (marks.container or marks.issn)
        else None
    )


def _chosen(journals: dict[Naming, Journal], wanted: Sequence[str]) -> dict[Naming, Journal]:
    chosen, every = set(), set(journals.values())
    for text in wanted:
        if not (found := {journal for journal in every if journal.is_called(text)}):
            names = {journal.name.lower(): journal.name for journal in every}
            near = get_close_matches(text.lower(), names, n=1)
            remedy = f"Did you mean {names[near[0]]!r}?" if near else "`sheaf sources rank` lists the journals."
            raise SettingsError(f"no live record is of a journal with the name or ISSN {text!r}", remedy)
        chosen |= found
    return {naming: journal for naming, journal in journals.items() if journal in chosen or not wanted}


def _surveys(records: Iterable[survey.Live], journals: Mapping[Naming, Journal]) -> dict[Journal, Survey]:
    surveys: dict[Journal, Survey] = defaultdict(Survey)
    for _, work in groupby(records, attrgetter("work_id")):
        members = defaultdict(list)
        for live in work:
            if (naming := _naming(live)) and (journal := journals.get(naming)):
                surveys[journal].holdings[live.source].add(record := live.record(), live.stamp, live.delivery_id)
                members[journal].append((live.source, record))
        for journal, own in members.items():
            surveys[journal].add_work(own)
    return surveys


def _form(db: Connection, delivery_id: int, treatment: Treatment) -> dict[str, float]:
    """Empty if the delivery cannot be read on its own."""
    with TemporaryFile() as body:
        archive.restore(db, delivery_id, body)
        body.seek(0)
        try:
            entries = [found.entry for found in islice(parsing.entries(body, "", treatment), _ENTRIES)]
        except FormatError:
            return {}
    sound = [entry for entry in entries if entry.fields]
    return form_of(sound) if sound else {}


def preferences(project: Project, rankings: Sequence[Ranking]) -> Iterator[tuple[Path, str]]:
    """The source files that change, with their new texts, if each winner is preferred for its journal."""
    contested = [ranking for ranking in rankings if len(ranking.standings) > 1]
    decided = {mark for ranking in contested for mark in ranking.journal.marks}
    for source in project.sources()[0]:
        won = {mark for each in contested if each.standings[0].source == source.name for mark in each.journal.marks}
        if (marks := set(source.preferred_for) - decided | won) != set(source.preferred_for):
            path = project.source_file(source.name)
            yield path, source_files.with_key(path, "preferred_for", sorted(marks))
