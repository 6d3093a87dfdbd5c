"""Two changes that an operator might have recorded, so that a venue and a person have a lineage."""

from sheaf.demo.puzzles import CHANGED_IN, NEW_TITLE, OLD_TITLE
from sheaf.model.decision import Signature
from sheaf.pipeline.authority import person_changes, persons, venue_changes, venues
from sheaf.pipeline.project import Project

_SIGNED = Signature("demo", "made up")


def record_changes(project: Project) -> None:
    """A small catalogue may lack either."""
    old, new = (venues.find(project, title) for title in (OLD_TITLE, NEW_TITLE))
    if old and new:
        venue_changes.rename(project, str(old[0].id), str(new[0].id), _SIGNED, CHANGED_IN)
    for person in persons.find(project, "Okafor")[:1]:
        person_changes.rename(project, str(person.id), person.name.replace("Okafor", "Okafor-Lind"), _SIGNED, "2021")
