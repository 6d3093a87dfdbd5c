"""A record's blocking keys in one row. The next consolidation fills both tables."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.drop_index("ix_block_keys_record_id")
    op.create_table(
        "record_keys",
        sa.Column("record_id", ID, autoincrement=False, nullable=False),
        sa.Column("packed", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("record_id", name="pk_record_keys"),
    )
    op.execute("DELETE FROM block_keys")
    op.execute("DELETE FROM crowded_keys")
    op.execute(
        "INSERT INTO pending (step, id) SELECT 'block', id FROM records WHERE status = 'live' ON CONFLICT DO NOTHING"
    )
