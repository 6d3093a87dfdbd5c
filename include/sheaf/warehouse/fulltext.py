"""The full-text index: FTS5 on SQLite, and a `tsvector` under GIN on PostgreSQL.

Words come ready made, with nothing but letters and digits in them, so neither database's own parser has a say.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import BigInteger, Column, Connection, MetaData, Select, Table, Text, cast, func, literal_column, select
from sqlalchemy.dialects.postgresql import TSQUERY, TSVECTOR

from sheaf.model.search import Indexed, Phrase
from sheaf.warehouse import dialect

NAME = "fulltext"
_FTS5 = Table(NAME, MetaData(), Column("rowid", BigInteger))
_GIN = Table(NAME, MetaData(), Column("work_id", BigInteger), Column("words", TSVECTOR))


def replace(db: Connection, work_ids: Collection[int], works: Sequence[Indexed]) -> None:
    if db.dialect.name == "postgresql":
        dialect.delete(db, _GIN.c.work_id, work_ids)
        dialect.insert(db, _GIN, [{"work_id": work.work_id, "words": _vector(work)} for work in works])
    else:
        dialect.delete(db, _FTS5.c.rowid, work_ids)
        # One to a statement: FTS5 would write out its buffer after each run of rows.
        if rows := [(work.work_id, *map(" ".join, (work.title, work.headings, work.rest))) for work in works]:
            db.exec_driver_sql(f"INSERT INTO {NAME} (rowid, title, headings, rest) VALUES (?, ?, ?, ?)", rows)


def _vector(work: Indexed) -> str:
    places, place = defaultdict(list), 0
    for weight, words in zip(("A", "B", ""), (work.title, work.headings, work.rest), strict=True):
        for place, word in enumerate(words, place + 2):  # noqa: B020 (the gap keeps a phrase within one field)
            places[word].append(f"{place}{weight}")
    return " ".join([f"{word}:{','.join(its)}" for word, its in places.items()])


def matching(db: Connection, phrases: Sequence[Phrase]) -> Select[Any, Any]:
    """The works that have all the phrases, as `id` and `rank`. The best has the lowest rank."""
    if db.dialect.name == "postgresql":
        terms = ([" <-> ".join(one.words) + ":*" * one.is_prefix, *one.or_words] for one in phrases)
        query = cast(" & ".join(f"({' | '.join(either)})" for either in terms), TSQUERY)
        rank = -func.ts_rank(_GIN.c.words, query, 1)
        return select(_GIN.c.work_id.label("id"), rank.label("rank")).where(_GIN.c.words.op("@@")(query))
    terms = ([f'"{" ".join(one.words)}"' + "*" * one.is_prefix, *one.or_words] for one in phrases)
    text = " AND ".join(f"({' OR '.join(either)})" for either in terms)
    table = literal_column(NAME, Text)
    return select(_FTS5.c.rowid.label("id"), func.bm25(table, 10, 4, 1).label("rank")).where(table.op("MATCH")(text))
