"""Blocking: only records that share a key are compared.

A key that too many records share is not used. Its records still meet by their narrower keys, so an oversized block is
refined and never compared pair by pair. Keys are stored, so a change to them needs a migration that queues `block`.
"""

from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from itertools import combinations, compress, count

import numpy as np
from xxhash import xxh3_64_intdigest

from sheaf.match.profile import Profile
from sheaf.match.titles import Title
from sheaf.model.record import Record

# How many records may share a key. A narrow one is shared by little but the copies of one publication.
WIDE_BLOCK, NARROW_BLOCK = 40, 400
_EDGE = 14  # letters at either end of a title

Key = tuple[str, ...]
Hashes = tuple[int, ...]  # of one record's keys


def blocking_keys(profile: Profile) -> set[int]:
    """Signed 64-bit hashes, odd for a narrow key. A collision costs one needless comparison."""
    keys = _Keys(profile)
    return {key & ~1 for key in _hashed(keys.wide())} | {key | 1 for key in _hashed(keys.narrow())}


def of_record(record: Record) -> Hashes:
    return tuple(blocking_keys(Profile(record)))


def _hashed(keys: Iterable[Key]) -> list[int]:
    """By a faster hash than that of `number_of`. A key with an empty part matches nothing."""
    return [xxh3_64_intdigest("|".join(key).encode("utf-8", "replace")) - (1 << 63) for key in keys if "" not in key]


def largest_block(key: int) -> int:
    return NARROW_BLOCK if key & 1 else WIDE_BLOCK


def candidates(keyed: Iterable[tuple[int, Collection[int]]]) -> list[tuple[int, int]]:
    """The pairs that share a key, from each record's number and keys in the order of the numbers."""
    keys, numbers = array("q"), array("q")
    for number, its in keyed:
        keys.extend(its)
        numbers.extend([number] * len(its))
    # Most keys belong to one record alone, and are dropped before they cost a list each.
    ordered = np.sort(keys)
    shared = set(ordered[1:][ordered[1:] == ordered[:-1]].tolist())
    blocks = defaultdict(list)
    for place in compress(count(), map(shared.__contains__, keys)):
        blocks[keys[place]].append(numbers[place])
    usable = {tuple(block) for key, block in blocks.items() if len(block) <= largest_block(key)}
    return sorted({pair for block in usable for pair in combinations(block, 2)})


class _Keys:
    """The parts that keys are made of, each as text and empty if it is not known."""

    def __init__(self, profile: Profile) -> None:
        place, self.profile = profile.place, profile
        self.titles = [(title, title.latin, title.weight >= 2) for title in profile.titles]
        self.names = [one.key for one in profile.people]
        self.signatures = [one.signature for one in profile.people]  # for the keys that would hold every Wang
        self.author = self.names[0] if self.names else ""
        self.venue = _folded(profile.venues[0]) if profile.venues else ""
        self.volume, self.issue = place.volume, str(min(place.issues, default="-"))
        self.year, self.first, self.last = (
            str(profile.year or ""),
            str(place.first_page or ""),
            str(place.last_page or ""),
        )

    def narrow(self) -> Iterator[Key]:
        author, team = self.author, " ".join(self.names[:2])
        yield "pmid", self.profile.record.pmid
        yield "patent", self.profile.patent.number
        yield "application", self.profile.patent.application
        yield "pages", self.first, self.last, "".join(self.signatures[:1])
        for title, text, is_telling in self.titles:
            if is_telling:
                edge = 2 * _EDGE if title.cjk and len(self.names) < 2 else _EDGE
                yield "work", text, author or self.year or self.volume
                yield "team's start", text.removeprefix("the")[:edge], team
                yield "team's end", _end(title, text), team
            else:  # "Editorial" is everywhere, and only its place tells one from another
                yield "item", text, f"{self.volume or self.year}:{self.issue}:{self.first}:{author}:{self.venue}"

    def wide(self) -> Iterator[Key]:
        author, volume, year = self.author, self.volume, self.year
        for doi in self.profile.dois:
            yield "doi", doi
        for isbn in self.profile.record.isbn:
            yield "isbn", isbn
        # An abbreviation keeps the first letter. Without the venue, every volume would share its pages with others.
        yield "range", self.first, self.last, year, volume + self.venue[:1] if volume else self.venue
        yield "page", self.first, volume or year, author
        yield "team", year, " ".join(sorted(self.signatures)[:2])  # in whatever order they are listed
        for name in self.signatures[:2]:
            yield "issue", volume, self.issue, name, self.venue[:1]
        for title, text, is_telling in self.titles:
            yield "title", text
            if not is_telling:
                yield "column", text, volume or year, author
            yield "start", text[:_EDGE], author
            yield "end", _end(title, text), author
            yield "opening", text[: 2 * _EDGE], volume or year
            yield "closing", text[-2 * _EDGE :], volume or year
            if not title.cjk:  # the longest words outlast a heading before the title and a subtitle after it
                yield "words", *sorted(sorted(sorted(set(title.words)), key=len, reverse=True)[:3]), year


def _end(title: Title, text: str) -> str:
    """In pinyin, 中的应用 or 研究进展 alone would fill the edge, and a great many titles end so."""
    return text[-2 * _EDGE if title.cjk else -_EDGE :]


@lru_cache(4096)
def _folded(venue: str) -> str:
    return Title.of(venue.removeprefix("The ")).latin
