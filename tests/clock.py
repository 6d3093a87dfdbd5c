"""Lets time pass."""

from datetime import timedelta

from sqlalchemy import select

from sheaf.warehouse.tables import pulls


def age(site, **span):
    """Makes every pull so much older."""
    with site.project.warehouse() as warehouse, warehouse.writing() as db:
        for id_, started, finished in db.execute(select(pulls.c.id, pulls.c.started_at, pulls.c.finished_at)).all():
            earlier = {
                "started_at": started - timedelta(**span),
                "finished_at": finished and finished - timedelta(**span),
            }
            db.execute(pulls.update().where(pulls.c.id == id_).values(earlier))
