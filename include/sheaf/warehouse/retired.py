"""Where a retired ID of a person or a venue leads."""

from sqlalchemy import ColumnElement, Connection, Table, select


def follow(db: Connection, table: Table, is_current: ColumnElement[bool], id_: int) -> int | None:
    """None if the ID was never issued, or leads to nothing that is current."""
    seen = set()
    while row := db.execute(select(is_current, table.c.target_id).where(table.c.id == id_)).first():
        if row[0]:
            return id_
        seen.add(id_)
        if (id_ := row.target_id) in (None, *seen):
            break
    return None
