"""Persons, venues and the search index."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "bylines",
        sa.Column("work_id", ID, autoincrement=False, nullable=False),
        sa.Column("data", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("work_id", name="pk_bylines"),
    )
    op.create_table(
        "common_articles",
        sa.Column("naming_id", ID, nullable=False),
        sa.Column("other_id", ID, nullable=False),
        sa.Column("articles", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("naming_id", "other_id", name="pk_common_articles"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "decision_blocks",
        sa.Column("block", sa.BigInteger(), nullable=False),
        sa.Column("decision_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("block", "decision_id", name="pk_decision_blocks"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_decision_blocks_decision_id", "decision_blocks", ["decision_id"])
    op.create_table(
        "facets",
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("work_id", ID, nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("kind", "key", "work_id", name="pk_facets"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_facets_work_id", "facets", ["work_id"])
    op.create_table(
        "listed_namings",
        sa.Column("naming_id", ID, nullable=False),
        sa.Column("decision_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("naming_id", "decision_id", name="pk_listed_namings"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_listed_namings_decision_id", "listed_namings", ["decision_id"])
    op.create_table(
        "mentions",
        sa.Column("work_id", ID, nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("block", sa.BigInteger(), nullable=False),
        sa.Column("bridge", sa.BigInteger()),
        sa.Column("person_id", ID),
        sa.PrimaryKeyConstraint("work_id", "position", name="pk_mentions"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_mentions_block", "mentions", ["block"])
    op.create_index(
        "ix_mentions_bridge",
        "mentions",
        ["bridge"],
        sqlite_where=sa.text("bridge IS NOT NULL"),
        postgresql_where=sa.text("bridge IS NOT NULL"),
    )
    op.create_index("ix_mentions_person_id", "mentions", ["person_id"])
    op.create_table(
        "naming_keys",
        sa.Column("key", sa.BigInteger(), nullable=False),
        sa.Column("naming_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("key", "naming_id", name="pk_naming_keys"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "namings",
        sa.Column("id", ID, autoincrement=False, nullable=False),
        sa.Column("outline", sa.BigInteger(), nullable=False),
        sa.Column("data", sa.Text(), nullable=False),
        sa.Column("venue_id", ID),
        sa.Column("works", sa.Integer(), nullable=False),
        sa.Column("uses", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_namings"),
    )
    op.create_index("ix_namings_venue_id", "namings", ["venue_id"])
    op.create_table(
        "person_keys",
        sa.Column("key", sa.BigInteger(), nullable=False),
        sa.Column("person_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("key", "person_id", name="pk_person_keys"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_person_keys_person_id", "person_keys", ["person_id"])
    op.create_table(
        "persons",
        sa.Column("id", ID, autoincrement=False, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("orcid", sa.Text()),
        sa.Column("works", sa.Integer(), nullable=False),
        sa.Column("target_id", ID),
        sa.Column("block", sa.BigInteger(), nullable=False),
        sa.Column("anchor", sa.Text(), nullable=False),
        sa.Column("sketch", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_persons"),
    )
    op.create_index("ix_persons_block", "persons", ["block"])
    op.create_table(
        "suspicions",
        sa.Column("person_id", ID, nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("other_id", ID, nullable=False),
        sa.Column("score", sa.Double(), nullable=False),
        sa.Column("reasons", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("person_id", "kind", "other_id", name="pk_suspicions"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_suspicions_other_id", "suspicions", ["other_id"])
    op.create_index("ix_suspicions_score", "suspicions", ["score"])
    op.create_table(
        "venues",
        sa.Column("id", ID, autoincrement=False, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("other_names", sa.Text(), nullable=False),
        sa.Column("issn", sa.Text(), nullable=False),
        sa.Column("cn", sa.Text()),
        sa.Column("works", sa.Integer(), nullable=False),
        sa.Column("is_retired", sa.Integer(), nullable=False),
        sa.Column("target_id", ID),
        sa.Column("anchor", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_venues"),
    )
    op.create_index("ix_venues_anchor", "venues", ["anchor"])
    op.create_table(
        "work_namings",
        sa.Column("work_id", ID, nullable=False),
        sa.Column("naming_id", ID, nullable=False),
        sa.Column("is_main", sa.Integer(), nullable=False),
        sa.Column("article", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("work_id", "naming_id", name="pk_work_namings"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_work_namings_article", "work_namings", ["article"])
    op.create_index("ix_work_namings_naming_id", "work_namings", ["naming_id", "is_main"])
    op.add_column("decision_records", sa.Column("author", sa.Text()))
    if op.get_bind().dialect.name == "postgresql":
        op.execute("CREATE TABLE fulltext (work_id bigint PRIMARY KEY, words tsvector NOT NULL)")
        op.execute("CREATE INDEX ix_fulltext_words ON fulltext USING gin (words)")
    else:
        op.execute("CREATE VIRTUAL TABLE fulltext USING fts5(title, headings, rest, tokenize='ascii')")
    op.execute("INSERT INTO pending (step, id) SELECT 'index', id FROM works")
