"""A nightly pull or a backfill."""

from sheaf.harvest.secrets import Connections, connection_from_environment
from sheaf.model.errors import SettingsError
from sheaf.model.pull import Pull, Window
from sheaf.pipeline.project import Project
from sheaf.pipeline.pulling import pulling
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.warehouse import overview, pulls, sources
from sheaf.warehouse.database import Connection


def harvest(
    project: Project,
    name: str,
    window: Window | None = None,
    progress: Progress = no_progress,
    connections: Connections = connection_from_environment,
) -> Pull:
    """Pulls from the cursor or, as a backfill, one window. Raises unless the pull is complete."""
    with pulling(project, name, "backfill" if window else "incremental", window, progress, connections) as run:
        run.archive(run.provider.pull(), "harvest")
        if run.job.source.snapshot:
            from sheaf.pipeline import snapshots  # with all the stages, which take half a second to import

            if snapshots.is_due(run):
                snapshots.retire_the_rest(run)
    return run.outcome


def has_news(project: Project, name: str) -> bool:
    """Whether to consolidate: the last pull brought something, work is waiting, or settings differ."""
    from sheaf.pipeline import models

    treatment = project.source(name).treatment
    with project.warehouse() as warehouse, warehouse.reading() as db:
        last = pulls.last(db, name)
        return (
            bool(last and last.deliveries)
            or overview.waiting(db) > 0
            or sources.treatments(db).get(name, treatment) != treatment
            or _lists_are_news(db)
            or models.is_news(db, project)
        )


def _lists_are_news(db: Connection) -> bool:
    from sheaf.pipeline import rederive

    try:
        return rederive.lists_have_changed(db)
    except SettingsError:  # for the consolidation to report; the harvest was sound
        return True
