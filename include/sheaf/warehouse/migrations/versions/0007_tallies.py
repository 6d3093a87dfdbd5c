"""Running counts of works for the console's insights, and an index by which records are counted."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_index("ix_records_source", "records", ["source", "status"])
    op.create_table(
        "tallies",
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("works", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("kind", "key", name="pk_tallies"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_tallies_kind", "tallies", ["kind", "works", "key"])
    op.create_table(
        "tallied",
        sa.Column("work_id", ID, autoincrement=False, nullable=False),
        sa.Column("traits", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("work_id", name="pk_tallied"),
    )
    # The works that there are get counted when they are fused again.
    op.execute("INSERT INTO pending (step, id) SELECT 'fuse', id FROM works WHERE true ON CONFLICT DO NOTHING")
