"""The pipeline's matching and fusion on loose files, with no warehouse."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from sheaf.fuse import weights
from sheaf.fuse.work import fuse
from sheaf.match import keys, score
from sheaf.match.cluster import cluster
from sheaf.match.model import Model
from sheaf.match.profile import Profile
from sheaf.model.profile import Profile as FieldCounts
from sheaf.model.source import DEFAULT_TRUST
from sheaf.model.work import INVERSE, Link, Match, Member, Related, Work
from sheaf.pipeline import workers
from sheaf.pipeline.files import Files, Item
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.quality.profile import count

_AT_ONCE = 2000  # pairs


@dataclass
class Blocked:
    """Records, and the pairs of them that are worth comparing. A record goes by its place in `items`."""

    items: Sequence[Item]
    candidates: list[score.Numbers]

    @classmethod
    def read(cls, files: Files, progress: Progress = no_progress) -> "Blocked":
        return cls.of(files.keyed(keys.of_record, progress))

    @classmethod
    def of(cls, keyed: Iterable[tuple[Item, keys.Hashes]]) -> "Blocked":
        items: list[Item] = []

        def numbered() -> Iterator[tuple[int, keys.Hashes]]:
            for item, its in keyed:
                yield len(items), its
                items.append(item)

        return cls(items, keys.candidates(numbered()))

    def profiles(self, numbers: Iterable[int]) -> dict[int, Profile]:
        return {number: Profile(record) for number in numbers if (record := self.items[number].record)}


@dataclass
class Deduplicated:
    items: Sequence[Item]
    clusters: list[list[int]]
    matches: dict[score.Numbers, Match]

    @cached_property
    def numbers(self) -> list[int]:
        """Each record's cluster."""
        found = {index: number for number, members in enumerate(self.clusters, 1) for index in members}
        return [found[index] for index in range(len(self.items))]

    def doubts(self) -> list[tuple[score.Numbers, Match]]:
        """The best pair for each two clusters that may be one, the likeliest first."""
        best: dict[frozenset[int], tuple[score.Numbers, Match]] = {}
        for (a, b), match in sorted(self.matches.items(), key=lambda item: -item[1].score):
            if match.verdict != "related" and self.numbers[a] != self.numbers[b]:
                best.setdefault(frozenset((self.numbers[a], self.numbers[b])), ((a, b), match))
        return list(best.values())

    def works(self) -> Iterator[tuple[Work, list[Member]]]:
        quality, related = self._quality(), self._related()
        for number, indexes in enumerate(self.clusters, 1):
            items = ((self.items[index].key, self.items[index].record) for index in indexes)
            members = [
                Member(key, one, DEFAULT_TRUST, quality[key.source].get(one.type, {})) for key, one in items if one
            ]
            if members:
                work = fuse(number, members)
                yield Work(number, work.record, work.members, work.provenance, tuple(sorted(related[number]))), members

    def _quality(self) -> dict[str, weights.Quality]:
        counts: dict[str, FieldCounts] = defaultdict(FieldCounts)
        for item in self.items:
            if record := item.record:
                count(counts[item.key.source], record)
        return {source: weights.quality(its) for source, its in counts.items()}

    def _related(self) -> dict[int, set[Related]]:
        found = defaultdict(set)
        for (a, b), match in self.matches.items():
            if match.relation and self.numbers[a] != self.numbers[b]:
                found[self.numbers[a]].add(Related(match.relation, self.numbers[b]))
                found[self.numbers[b]].add(Related(INVERSE[match.relation], self.numbers[a]))
        return found


def dedupe(
    blocked: Blocked, model: Model, *, distinct_sources: bool = False, progress: Progress = no_progress
) -> Deduplicated:
    def judged(pairs: list[score.Numbers]) -> tuple[int, dict[score.Numbers, Match]]:
        return len(pairs), score.matches(pairs, blocked.profiles(set(chain(*pairs))), model)

    found: dict[score.Numbers, Match] = {}
    advance = progress("match", len(blocked.candidates))
    number = workers.available(is_worthwhile=len(blocked.candidates) > _AT_ONCE)
    for done, matches in workers.spread(judged, workers.batched(blocked.candidates, _AT_ONCE), number):
        found |= matches
        advance(done)
    links = [
        Link(a, b, match.score, match.verdict == "same")
        for (a, b), match in found.items()
        if match.verdict != "related"
    ]
    record_keys = {index: item.key for index, item in enumerate(blocked.items)}
    distinct = {key.source for key in record_keys.values() if distinct_sources}
    profiles = blocked.profiles({end for link in links for end in link[:2]})
    return Deduplicated(blocked.items, sorted(cluster(record_keys, links, profiles.__getitem__, distinct)), found)
