"""Blocking: only records that share a key are compared.

A key that too many records share is not used. Its records still meet by their narrower keys, so an oversized block is
refined and never compared pair by pair.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations

from sheaf.clean.text import fold
from sheaf.match.profile import Profile
from sheaf.match.titles import Title
from sheaf.model.pull import number_of

# How many records may share a key. A narrow one is shared by little but the copies of one publication.
WIDE_BLOCK, NARROW_BLOCK = 40, 400
_EDGE = 14  # letters at either end of a title

Key = tuple[str | int, ...]


def blocking_keys(profile: Profile) -> set[int]:
    """Signed 64-bit hashes, odd for a narrow key. A collision costs one needless comparison."""
    wide = {number_of(*key) & ~1 for key in _wide_keys(profile) if all(key)}  # a key with an empty part matches nothing
    return wide | {number_of(*key) | 1 for key in _narrow_keys(profile) if all(key)}


def largest_block(key: int) -> int:
    return NARROW_BLOCK if key & 1 else WIDE_BLOCK


def candidates(profiles: Mapping[int, Profile]) -> list[tuple[int, int]]:
    """The pairs that share a key, lower number first."""
    blocks = defaultdict(list)
    for number in sorted(profiles):
        for key in blocking_keys(profiles[number]):
            blocks[key].append(number)
    usable = {tuple(block) for key, block in blocks.items() if 1 < len(block) <= largest_block(key)}
    return sorted({pair for block in usable for pair in combinations(block, 2)})


def _narrow_keys(profile: Profile) -> Iterator[Key]:
    author, place = _author(profile), profile.place
    team = " ".join(one.key for one in profile.people[:2])
    yield "pmid", profile.record.pmid
    yield "patent", profile.patent
    yield "application", profile.application
    yield "pages", place.first_page, place.last_page, author
    for title in profile.titles:
        if title.weight >= 2:
            text = title.latin
            yield "work", text, author or profile.year or place.volume
            yield "team's start", text.removeprefix("the")[:_EDGE], team
            yield "team's end", text[-_EDGE:], team
        else:  # "Editorial" is everywhere, and only its place tells one from another
            where = f"{place.volume or profile.year or ''}:{min(place.issues, default='')}:{place.first_page}"
            yield "item", title.latin, where, f"{author}:{fold(''.join(profile.venues[:1]))}"


def _wide_keys(profile: Profile) -> Iterator[Key]:
    author, place, year = _author(profile), profile.place, profile.year
    yield from (("doi", doi) for doi in profile.dois)
    yield from (("isbn", isbn) for isbn in profile.record.isbn)
    yield "range", place.first_page, place.last_page, year
    yield "page", place.first_page, place.volume or year, author
    yield "team", year, " ".join(sorted(one.key for one in profile.people)[:2])  # in whatever order they are listed
    for one in profile.people[:2]:
        yield "issue", place.volume, min(place.issues, default="-"), one.key, _venue(profile)
    for title in profile.titles:
        yield from _title_keys(title, author, year, place.volume)


def _title_keys(title: Title, author: str, year: int, volume: str) -> Iterator[Key]:
    text = title.latin
    yield "title", text
    if title.weight < 2:
        yield "column", text, volume or year, author
    yield "start", text[:_EDGE], author
    yield "end", text[-_EDGE:], author
    yield "opening", text[: 2 * _EDGE], volume or year
    yield "closing", text[-2 * _EDGE :], volume or year
    # These outlast a heading before the title and a subtitle after it.
    yield "words", *sorted(sorted(set(title.words), key=lambda word: (-len(word), word))[:3]), year * (not title.cjk)


def _author(profile: Profile) -> str:
    return profile.people[0].key if profile.people else ""


def _venue(profile: Profile) -> str:
    """Its first letter, which an abbreviation keeps."""
    return Title.of(profile.venues[0].removeprefix("The ")[:1]).latin[:1] if profile.venues else ""
