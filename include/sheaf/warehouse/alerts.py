"""The incidents of which each destination has been told, and not yet that they are over."""

from sqlalchemy import Connection, select

from sheaf.model.alert import Incident
from sheaf.warehouse.tables import alerts


def told(db: Connection, destination: str) -> list[Incident]:
    query = select(alerts.c.subject, alerts.c.kind).where(alerts.c.destination == destination)
    return sorted(Incident(*row) for row in db.execute(query))


def remember(db: Connection, destination: str, incident: Incident) -> None:
    db.execute(alerts.insert().values(destination=destination, **incident._asdict()))


def forget(db: Connection, destination: str, incident: Incident) -> None:
    db.execute(alerts.delete().filter_by(destination=destination, **incident._asdict()))
