"""The last change to each work ID. The next consolidation enters the IDs that exist already."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "changes",
        sa.Column("work_id", ID, autoincrement=False, nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("target_id", ID),
        sa.Column("type", sa.Text()),
        sa.Column("members", sa.Text(), nullable=False),
        sa.Column("related", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text()),
        sa.PrimaryKeyConstraint("work_id", name="pk_changes"),
    )
    op.create_index("ix_changes_changed_at", "changes", ["changed_at"], unique=True)
    op.execute(
        "INSERT INTO pending (step, id) SELECT 'fuse', id FROM works UNION SELECT 'fuse', work_id FROM redirects"
        " EXCEPT SELECT step, id FROM pending"
    )
