"""Works and queries as the words of the search index. Both databases get the same words, and so find the same works."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from sheaf.clean.text import fold, has_cjk, narrow, words
from sheaf.model.record import PEOPLE, Record
from sheaf.model.search import Facet, Indexed, Phrase

_LONGEST, _MOST = 100, 5000  # letters of a word, and words of a field; PostgreSQL has limits on both
_PLURALS = (("", "s"), ("", "es"), ("y", "ies"))
_TERM = re.compile(r'["“”「」](.*?)(?:["“”「」]|$)|([^\s"“”「」,;、。]+)')


def indexed(work_id: int, record: Record) -> Indexed:
    titles = [record.title, *(text.value for text in record.other_titles)]
    people = [text for role in PEOPLE for name in getattr(record, role) for text in (str(name), *name.other_names)]
    rest = [record.container, record.conference, record.publisher, record.institution, record.doi, *record.isbn]
    rest += [record.patent_number, *(text.value for text in record.other_containers), record.abstract]
    rest += [text.value for text in record.other_abstracts]
    return Indexed(work_id, _tokens(titles), _tokens([*people, *record.keywords]), _tokens(rest), facets(record))


def _tokens(texts: Iterable[str]) -> list[str]:
    """Each CJK character is a word, so that any run of them is found as a phrase."""
    return [word for word in words(" ".join(texts))[:_MOST] if len(word) <= _LONGEST]


def facets(record: Record) -> list[Facet]:
    values: dict[str, Sequence[str]] = {
        "type": [record.type],
        "year": [f"{record.year:04}"] if record.year else [],
        "institution": [*(one.name for one in record.institutions), record.institution],
        "funder": [grant.funder for grant in record.grants],
        "discipline": record.disciplines,
        "keyword": record.topics,
    }
    found = {(kind, facet_key(value)): value for kind, its in values.items() for value in reversed(its)}
    return [Facet(kind, key, value) for (kind, key), value in found.items() if key]


@lru_cache(20_000)
def facet_key(value: str) -> str:
    return fold(value)[:_LONGEST]


def phrases(text: str) -> list[Phrase]:
    """All must be there. Quotation marks make a phrase, and a closing * a prefix; no other sign means anything."""
    found = []
    for quoted, bare in _TERM.findall(narrow(text[:1000])):
        its, is_prefix = tuple(_tokens([quoted or bare])), (quoted or bare).endswith("*")
        is_word = bare and len(its) == 1 and not is_prefix
        found += [Phrase(its, is_prefix, _other_numbers(its[0]) if is_word else ())] if its else []
    return found


def _other_numbers(word: str) -> tuple[str, ...]:
    """What may be its English plural or singular. One that is no word finds nothing."""
    if not re.fullmatch("[a-z]{3,}", word):
        return ()
    swaps = [*_PLURALS, *(pair[::-1] for pair in _PLURALS)]
    stems = [(word.removesuffix(old), old + new, new) for old, new in swaps if word.endswith(old)]
    return tuple(stem + new for stem, both, new in stems if len(stem) > 2 and (both != "es" or stem[-1] in "sxzho"))


def loosened(wanted: Iterable[Phrase]) -> list[Phrase]:
    """Chinese is typed without spaces, so a long run may be several words. This asks only for its characters."""
    found = []
    for phrase in wanted:
        is_run = len(phrase.words) > 3 and has_cjk("".join(phrase.words))
        found += [Phrase((word,)) for word in phrase.words] if is_run else [phrase]
    return found
