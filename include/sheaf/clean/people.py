"""The people of a record: each in the field for their role, with what the provider says of them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from sheaf.clean import wordlists
from sheaf.clean.bylines import Named, named_in, parse_together, plain_list
from sheaf.clean.identifiers import clean_orcid
from sheaf.clean.lists import split_list
from sheaf.clean.names import is_initials, person
from sheaf.clean.roles import Credit, credits_in
from sheaf.clean.romanised import reads_as
from sheaf.clean.text import has_cjk, repair, tidy, unique
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import PEOPLE, Name

_MAY_BE_LIST = re.compile(r"[,，;；、|/]|\s(?:and|&)\s")
# A further statement that opens with a phrase, such as "with a preface", and does not say "by" whom.
_REMARK = re.compile(r";\s*\[?[a-z](?![^;]*\b(?:by|von)\s)[^;]*")


class _Found(NamedTuple):
    named: Named
    mention: Mention | None = None
    name: Name | None = None  # where the provider gave its parts


def people(fields: dict[str, list[str]], entry: Entry) -> dict[str, tuple[Name, ...]]:
    """A statement of responsibility gives the names only where no other field does."""
    by_role: dict[str, list[Name]] = {}
    for field in PEOPLE:
        if field not in fields:
            continue
        if not entry.mentions and (names := plain_list(fields[field])):  # the usual byline
            by_role.setdefault(field, []).extend(names)
        else:
            _file(by_role, field, list(_found_under(field, fields, entry)))
    if "responsibility" in fields and not any(by_role.values()):
        _file(by_role, "authors", list(_found_in_statement(" ; ".join(fields["responsibility"]))))
    return {role: _paired(names) for role, names in by_role.items()}


def invalid_orcids(entry: Entry) -> list[str]:
    return [mention.orcid for mention in entry.mentions.values() if mention.orcid and not clean_orcid(mention.orcid)]


def _found_under(field: str, fields: dict[str, list[str]], entry: Entry) -> Iterator[_Found]:
    of_book = "container" not in fields and "degree" not in fields
    for position, value in enumerate(fields[field]):
        mention = entry.mentions.get((field, position))
        if mention and (name := _from_parts(mention)):
            yield _Found(Named(""), mention, name)
        elif mention and not entry.lists_names and not _MAY_BE_LIST.search(value):
            # Here a space never parts two people, though `高田 文子` looks like two Chinese names.
            yield _Found(_one_name(value), mention)
        else:
            several = named_in(value, listed=entry.lists_names, of_book=of_book)
            yield from (_Found(named, mention if len(several) == 1 else None) for named in several)


def _one_name(value: str) -> Named:
    first, *more = [credit for credit in credits_in(tidy(value), of_book=False) if credit.text] or [Credit(value)]
    return Named(value) if more else Named(first.text, first.last_field or first.field)


def _found_in_statement(statement: str) -> Iterator[_Found]:
    for part in _REMARK.sub("", repair(statement)).split(";"):
        text = re.sub(r"(?<=\w\w)\.$", "", part.strip(" /"))
        supplied = re.fullmatch(r"\[([^\[\]]*)\]\.?", text)  # by the cataloguer
        yield from map(_Found, named_in(supplied[1] if supplied else text, listed=True))


def _from_parts(mention: Mention) -> Name | None:
    family, given = tidy(mention.family), "NA" if mention.given == "NA" else tidy(mention.given)  # N. A.
    # A family name that stands alone is mostly a whole name, unless it begins like "van der Meer".
    if family and (given or (" " in family and family.split()[0] in wordlists.words("particles"))):
        return person(family, given, tidy(mention.suffix))
    return Name(literal=group) if (group := tidy(mention.group)) else None


def _file(by_role: dict[str, list[Name]], field: str, found: list[_Found]) -> None:
    parsed = parse_together([each.named for each in found])
    for (named, mention, given_name), parsed_name in zip(found, parsed, strict=True):
        if name := given_name or parsed_name:
            names = by_role.setdefault(named.field or field, [])
            names.append(_with_details(name, mention) if mention else name)


def _with_details(name: Name, mention: Mention) -> Name:
    other_name = tidy(mention.other_name)
    return replace(
        name,
        other_names=unique([*name.other_names, other_name if other_name != tidy(str(mention)) else ""]),
        orcid=clean_orcid(mention.orcid) or name.orcid,
        affiliations=split_list(mention.affiliations) or name.affiliations,
    )


def _paired(names: list[Name]) -> tuple[Name, ...]:
    """Joins a byline that names everyone twice, in a CJK script and romanised, where the family names prove it."""
    native = [name for name in names if has_cjk(name.family)] if len(names) % 2 == 0 else []
    if not native or len(names) != 2 * len(native) or any(name.other_names for name in native):
        return tuple(names)
    pairs = list(zip(native, (name for name in names if not has_cjk(name.family)), strict=True))
    proofs = [reads_as(own.family, latin.inverted) for own, latin in pairs]
    if False in proofs or 2 * proofs.count(True) < len(pairs) or (len(pairs) == 1 and is_initials(pairs[0][1].given)):
        return tuple(names)
    return tuple(
        replace(
            own,
            other_names=(latin.inverted,),
            orcid=own.orcid or latin.orcid,
            affiliations=unique(own.affiliations + latin.affiliations),
        )
        for own, latin in pairs
    )
