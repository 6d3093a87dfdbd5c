"""The schema. A change here needs a migration in `migrations/versions`; a test compares the two."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
)

from sheaf.model.pull import ALL_COUNTS

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)

Id = BigInteger().with_variant(Integer, "sqlite")  # SQLite numbers rows only under this spelling


class Moment(TypeDecorator[datetime]):
    """A time in UTC, which SQLite would hand back without its zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


def now() -> datetime:
    return datetime.now(UTC)


def _required(name: str, *kind: Any, **options: Any) -> Column[Any]:
    return Column(name, *kind, nullable=False, **options)


def _version(*, nullable: bool = False) -> list[Column[Any]]:
    return [
        Column("stamp", Text, nullable=nullable),
        Column("delivery_id", Id, nullable=nullable),
        Column("position", Integer, nullable=nullable),
    ]


# Sources and their history

sources = Table(
    "sources",
    metadata,
    Column("name", Text, primary_key=True),
    _required("treatment", Text),
    Column("cursor", Text),
)

pulls = Table(
    "pulls",
    metadata,
    Column("id", Id, primary_key=True),
    _required("source", Text, ForeignKey("sources.name")),
    _required("kind", Text),
    _required("window_start", Text),
    _required("window_end", Text),
    _required("status", Text),
    _required("started_at", Moment),
    Column("finished_at", Moment),
    Column("error", Text),
    Column("checkpoint", Text),
    Column("warnings", Text),
    Column("findings", Text),
    *(_required(count, BigInteger, server_default="0") for count in ALL_COUNTS),
    Index(None, "source", "id"),
)

notes = Table(
    "notes",
    metadata,
    Column("source", Text, primary_key=True),
    Column("key", Text, primary_key=True),  # a digest, since a URL can be too long for an index
    _required("value", Text),
    sqlite_with_rowid=False,
)

hosts = Table("hosts", metadata, Column("name", Text, primary_key=True), _required("free_at", Double))

alerts = Table(
    "alerts",
    metadata,
    Column("destination", Text, primary_key=True),  # a digest, since its URL holds a secret
    Column("subject", Text, primary_key=True),
    Column("kind", Text, primary_key=True),
)

# The archive

deliveries = Table(
    "deliveries",
    metadata,
    Column("id", Id, primary_key=True),
    _required("source", Text, ForeignKey("sources.name")),
    _required("pull_id", Id, ForeignKey("pulls.id")),
    _required("name", Text),
    _required("name_digest", Text),
    _required("stamp", Text),
    _required("role", Text),
    _required("hints", Text),
    _required("sha256", Text),
    _required("size", BigInteger),
    _required("received_at", Moment),
    Column("error", Text),
    Column("repairs", Text),
    Index(None, "source", "name_digest"),
)
Index(
    "ix_deliveries_unreadable",
    deliveries.c.source,
    sqlite_where=deliveries.c.error.is_not(None),
    postgresql_where=deliveries.c.error.is_not(None),
)

delivery_chunks = Table(
    "delivery_chunks",
    metadata,
    Column("delivery_id", Id, ForeignKey("deliveries.id"), primary_key=True),
    Column("number", Integer, primary_key=True),
    _required("data", LargeBinary),
)

# The mirror

records = Table(
    "records",
    metadata,
    Column("id", Id, primary_key=True),
    _required("source", Text),
    _required("source_id", Text),
    _required("status", Text),
    *_version(nullable=True),
    Column("data", Text),
    Column("warnings", Text),
    Column("former", Text),
    UniqueConstraint("source", "source_id"),
    Index(None, "delivery_id", "position"),
    Index(None, "source", "status"),  # so that counting them reads no records
)

quarantine = Table(
    "quarantine",
    metadata,
    Column("record_id", Id, ForeignKey("records.id"), primary_key=True, autoincrement=False),
    *_version(),
    _required("line", Integer),
    _required("rule", Text),
    _required("reason", Text),
    _required("raw", Text),
    Column("data", Text),
    Index(None, "delivery_id"),
)

# Quality

profiles = Table(
    "profiles",
    metadata,
    Column("source", Text, primary_key=True),
    Column("pull_id", Id, primary_key=True),  # 0 for the source's live records
    Column("type", Text, primary_key=True),
    Column("field", Text, primary_key=True),
    _required("filled", BigInteger),
    _required("invalid", BigInteger),
    sqlite_with_rowid=False,
)

batches = Table(
    "batches",
    metadata,
    Column("pull_id", Id, primary_key=True, autoincrement=False),
    _required("source", Text),
    _required("verdict", Text),
    _required("reason", Text),
    _required("due", Integer, index=True),  # 1 if it has grown since it was judged
    Index(None, "source", "pull_id"),
)

decisions = Table(
    "decisions",
    metadata,
    Column("id", Id, primary_key=True),
    _required("kind", Text),
    _required("source", Text),
    _required("subject", Text, index=True),
    _required("version", Text),
    _required("rule", Text),
    _required("actor", Text),
    _required("note", Text),
    _required("decided_at", Moment),
    Column("value", Text),
    Column("undone_by", Text),
    Column("undone_at", Moment),
)

decision_records = Table(
    "decision_records",
    metadata,
    Column("decision_id", Id, primary_key=True),
    Column("rank", Integer, primary_key=True),
    _required("side", Integer),
    _required("record_id", Id, index=True),  # negative once its ID has been given to another publication
    Column("author", Text),  # in a change to a person: the name, and its position then
    sqlite_with_rowid=False,
)

# Matching

block_keys = Table(
    "block_keys",
    metadata,
    Column("key", BigInteger, primary_key=True),
    Column("record_id", Id, primary_key=True),
    sqlite_with_rowid=False,
)

# The same by record, in one row each. An index on `block_keys` would double the cost of writing it.
record_keys = Table(
    "record_keys",
    metadata,
    Column("record_id", Id, primary_key=True, autoincrement=False),
    _required("packed", LargeBinary),  # 64-bit integers, little-endian
)

crowded_keys = Table("crowded_keys", metadata, Column("key", Id, primary_key=True, autoincrement=False))

matches = Table(
    "matches",
    metadata,
    Column("record_id", Id, primary_key=True),  # the lower of the two
    Column("other_id", Id, primary_key=True, index=True),
    _required("verdict", Text),
    _required("score", Double),
    _required("reasons", Text),
    Column("relation", Text),  # what the first record is to the other
    sqlite_with_rowid=False,
)

# The catalogue

works = Table(
    "works",
    metadata,
    Column("id", Id, primary_key=True, autoincrement=False),
    _required("type", Text),
    _required("title", Text),
    Column("year", Integer),
    Column("container", Text),
    Column("doi", Text, index=True),
    _required("data", Text),
    _required("digest", Text),
    _required("updated_at", Moment),
)

members = Table(
    "members",
    metadata,
    Column("record_id", Id, ForeignKey("records.id"), primary_key=True, autoincrement=False),
    _required("work_id", Id, index=True),
)

provenance = Table(
    "provenance",
    metadata,
    Column("work_id", Id, primary_key=True),
    Column("field", Text, primary_key=True),
    Column("rank", Integer, primary_key=True),
    Column("record_id", Id),
    _required("strategy", Text),
    Column("decision_id", Id),  # of an override, which comes from no record
    sqlite_with_rowid=False,
)

lost_values = Table(
    "lost_values",
    metadata,
    Column("work_id", Id, primary_key=True),
    Column("field", Text, primary_key=True),
    Column("rank", Integer, primary_key=True),
    _required("record_id", Id),
    _required("value", Text),
)

redirects = Table(
    "redirects",
    metadata,
    Column("work_id", Id, primary_key=True, autoincrement=False),
    Column("target_id", Id, index=True),
    _required("record_id", Id, index=True),  # the anchor: the ID leads to whichever work this record is in
    _required("retired_at", Moment),
)

changes = Table(
    "changes",
    metadata,
    Column("work_id", Id, primary_key=True, autoincrement=False),
    _required("changed_at", Moment, index=True, unique=True),
    _required("status", Text),
    Column("target_id", Id),
    Column("type", Text),
    _required("members", Text),
    _required("related", Text),
    Column("digest", Text),
)

# Persons

bylines = Table(
    "bylines", metadata, Column("work_id", Id, primary_key=True, autoincrement=False), _required("data", Text)
)

mentions = Table(
    "mentions",
    metadata,
    Column("work_id", Id, primary_key=True),
    Column("position", Integer, primary_key=True),
    _required("name", Text),
    _required("block", BigInteger, index=True),
    Column("bridge", BigInteger),  # the name's second block
    Column("person_id", Id, index=True),
    sqlite_with_rowid=False,
)
Index(
    "ix_mentions_bridge",
    mentions.c.bridge,
    sqlite_where=mentions.c.bridge.is_not(None),
    postgresql_where=mentions.c.bridge.is_not(None),
)

persons = Table(
    "persons",
    metadata,
    Column("id", Id, primary_key=True, autoincrement=False),
    _required("name", Text),
    Column("orcid", Text),
    _required("works", Integer),  # 0 once the ID is retired
    Column("target_id", Id),
    _required("block", BigInteger, index=True),
    _required("anchor", Text),  # the mention that the ID follows
    _required("sketch", Text),
)

person_keys = Table(
    "person_keys",
    metadata,
    Column("key", BigInteger, primary_key=True),
    Column("person_id", Id, primary_key=True, index=True),
    sqlite_with_rowid=False,
)

decision_blocks = Table(
    "decision_blocks",
    metadata,
    Column("block", BigInteger, primary_key=True),
    Column("decision_id", Id, primary_key=True, index=True),
    sqlite_with_rowid=False,
)

suspicions = Table(
    "suspicions",
    metadata,
    Column("person_id", Id, primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("other_id", Id, primary_key=True, index=True),
    _required("score", Double, index=True),
    _required("reasons", Text),
    sqlite_with_rowid=False,
)

# Venues

venues = Table(
    "venues",
    metadata,
    Column("id", Id, primary_key=True, autoincrement=False),
    _required("name", Text),
    _required("kind", Text),
    _required("other_names", Text),
    _required("issn", Text),
    Column("cn", Text),
    _required("works", Integer),
    _required("is_retired", Integer),
    Column("target_id", Id),
    _required("anchor", BigInteger, index=True),  # the naming that the ID follows
)

namings = Table(
    "namings",
    metadata,
    Column("id", Id, primary_key=True, autoincrement=False),
    _required("outline", BigInteger),
    _required("data", Text),
    Column("venue_id", Id, index=True),
    _required("works", Integer),  # whose main naming it is
    _required("uses", Integer),  # by any record of a work
)

naming_keys = Table(
    "naming_keys",
    metadata,
    Column("key", BigInteger, primary_key=True),
    Column("naming_id", Id, primary_key=True),
    sqlite_with_rowid=False,
)

listed_namings = Table(
    "listed_namings",
    metadata,
    Column("naming_id", Id, primary_key=True),
    Column("decision_id", Id, primary_key=True, index=True),
    sqlite_with_rowid=False,
)

work_namings = Table(
    "work_namings",
    metadata,
    Column("work_id", Id, primary_key=True),
    Column("naming_id", Id, primary_key=True),
    _required("is_main", Integer),
    _required("article", BigInteger, index=True),  # the same for works of one title and year
    Index(None, "naming_id", "is_main"),
    sqlite_with_rowid=False,
)

common_articles = Table(
    "common_articles",
    metadata,
    Column("naming_id", Id, primary_key=True),  # the lower of the two
    Column("other_id", Id, primary_key=True),
    _required("articles", Integer),
    sqlite_with_rowid=False,
)

# Search. The full-text index itself is each database's own; see `fulltext`.

facets = Table(
    "facets",
    metadata,
    Column("kind", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("work_id", Id, primary_key=True, index=True),
    _required("value", Text),
    sqlite_with_rowid=False,
)

# Insights

tallies = Table(
    "tallies",
    metadata,
    Column("kind", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    _required("works", BigInteger),
    Index(None, "kind", "works", "key"),
    sqlite_with_rowid=False,
)

tallied = Table(
    "tallied",
    metadata,
    Column("work_id", Id, primary_key=True, autoincrement=False),
    _required("traits", Text),  # under which it is counted in `tallies`
)

# Queues. A step takes rows from one and adds rows to the next in a single transaction.

unread = Table(
    "unread",
    metadata,
    Column("delivery_id", Id, ForeignKey("deliveries.id"), primary_key=True, autoincrement=False),
    _required("pull_id", Id),
    _required("position", Integer),
)

arrivals = Table(
    "arrivals",
    metadata,
    Column("id", Id, primary_key=True),
    _required("bucket", Integer),
    _required("pull_id", Id),
    _required("source", Text),
    _required("source_id", Text),
    *_version(),
    _required("line", Integer),
    _required("raw", Text),
    Column("data", Text),
    _required("error", Text),
)

pending = Table(
    "pending",
    metadata,
    Column("step", Text, primary_key=True),
    Column("id", Id, primary_key=True),  # of whatever that step works on
    sqlite_with_rowid=False,
)
