"""Persons from loose files, with no warehouse."""

from sheaf.authority import persons
from sheaf.authority.bylines import byline_of
from sheaf.authority.oeuvre import Mention
from sheaf.pipeline.files import Files
from sheaf.pipeline.steps import Progress, no_progress
from sheaf.pipeline.workers import collecting_seldom


@collecting_seldom()
def cluster(files: Files, progress: Progress = no_progress) -> list[tuple[str, int, int]]:
    """Each mention's record, position and person. Persons are numbered as they first appear."""
    ids, mentions = [], []
    for work, item in enumerate(files.items(progress)):
        ids.append(item.key.source_id)
        if (record := item.record) and record.authors:
            byline = byline_of(record)
            mentions += [Mention.of(work, position, byline) for position in range(1, len(byline.names) + 1)]
    advance, first_of = progress("persons", len(mentions)), {}
    for block in persons.blocks(mentions):
        for claim in persons.cluster(block):
            first_of.update(dict.fromkeys((mention.place for mention in claim.mentions), claim.mentions[0].place))
        advance(len(block))
    numbers: dict[tuple[int, int], int] = {}
    return [
        (ids[one.work], one.position, numbers.setdefault(first_of[one.place], len(numbers) + 1)) for one in mentions
    ]
