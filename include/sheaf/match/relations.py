"""Publications that are not the same, but belong together: errata, replies, preprints and editions."""

from collections.abc import Set

from sheaf.match.conflicts import Conflict
from sheaf.match.pair import DISTINCTIVE, Pair
from sheaf.match.venues import DIFFERENT
from sheaf.model.work import INVERSE

_NOTICES = {"erratum": "erratum of", "reply": "reply to"}
_OF_FORMATS = {Conflict.MEDIA, Conflict.ISBNS, Conflict.DOIS, Conflict.EXTENTS}
_OF_EDITIONS = _OF_FORMATS | {Conflict.EDITIONS, Conflict.PRINTINGS, Conflict.YEARS}


def may_be_related(pair: Pair) -> bool:
    return pair.a.notice != pair.b.notice or pair.a.is_preprint != pair.b.is_preprint or pair.kind == "book"


def relation(pair: Pair, apart: Set[Conflict]) -> str:
    """What the first record is to the second, given the conflicts that keep them apart."""
    if pair.titles is None or pair.titles.other_numbers or Conflict.PARTS in apart:
        return ""
    if Conflict.NOTICE in apart:
        return _notice(pair)
    if not pair.people or pair.people.common < max(pair.people.fewer / 2, 1):
        return ""
    if Conflict.PREPRINT in apart and pair.titles.swapped <= 1 and pair.titles.shared >= DISTINCTIVE:
        return "preprint of" if pair.a.is_preprint else INVERSE["preprint of"]
    if pair.kind == "book" and not pair.titles.swapped and apart <= _OF_EDITIONS:
        return "other format" if Conflict.MEDIA in apart and apart <= _OF_FORMATS else "other edition"
    return ""


def _notice(pair: Pair) -> str:
    notice, subject = (pair.a, pair.b) if pair.a.notice else (pair.b, pair.a)
    is_earlier = notice.year and notice.year < subject.year - 1  # online, it may precede the paper's issue
    is_by_others = notice.notice == "erratum" and pair.people and not pair.people.common and pair.venue <= 0
    if subject.notice or not pair.has_same_title or pair.venue == DIFFERENT or is_earlier or is_by_others:
        return ""
    name = _NOTICES[notice.notice]
    return name if notice is pair.a else INVERSE[name]
