"""Narrower blocking keys for Chinese titles and names. The next consolidation gives every live record its new ones."""

from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.execute(
        "INSERT INTO pending (step, id) SELECT 'block', id FROM records WHERE status = 'live' ON CONFLICT DO NOTHING"
    )
