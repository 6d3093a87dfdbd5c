"""What a format finds in a delivery, before any cleaning."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any


@dataclass(slots=True)
class Mention:
    """A name of which the provider says more than its text: its parts, or what belongs to it."""

    text: str = ""  # where it is not given in parts or as a group
    family: str = ""
    given: str = ""
    suffix: str = ""
    group: str = ""
    other_name: str = ""  # in another script
    orcid: str = ""
    affiliations: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.family, self.given))) or self.group or self.text


@dataclass(slots=True)
class Entry:
    """One record as the provider wrote it.

    The keys of `fields` are those of `Record`, and a few that cleaning takes apart or puts together: `subtitle`,
    `year`, `first_page`, `last_page`, `orcids`, `standard_numbers` (ISSN or ISBN), `identifiers` (anything),
    `imprint` and `citation`. A second title, abstract or container is the same thing in another language.
    """

    line: int
    raw: str
    id: str = ""  # the provider's own
    stamp: str = ""  # when the provider last changed it, in UTC
    source: str = ""  # a table's `source` column
    deleted: bool = False
    error: str = ""  # why this record, unlike its neighbours, cannot be read
    lists_names: bool = False  # one value holds all authors, so a comma may part two people
    fields: dict[str, list[str]] = field(default_factory=dict)
    extra: dict[str, list[str]] = field(default_factory=dict)
    languages: dict[str, str] = field(default_factory=dict)  # of the values that declare one
    mentions: dict[tuple[str, int], Mention] = field(default_factory=dict)  # by field, and place among its values
    # What a `mapping` reads: an XML or HTML element, a JSON value, or lists of values by column or tag.
    node: Any = field(default=None, compare=False, repr=False)

    def __reduce__(self) -> tuple[type["Entry"], tuple[object, ...]]:
        """How it travels to a worker: faster than by default."""
        return Entry, _values(self)

    def add(self, name: str | None, tag: str, value: str, language: str = "") -> None:
        """Files a value under the field `name` or, where the tag has no field, under the tag itself."""
        if value and not value.isspace():
            (self.fields if name else self.extra).setdefault(name or tag, []).append(value)
            if language:
                self.languages[value] = language

    def add_grant(self, funder: str, numbers: Iterable[str], programme: str = "") -> None:
        """One string for each grant: `Funder, Programme (number)`."""
        source = ", ".join(filter(None, (funder, programme)))
        for grant in [f"{source} ({number})" if source else number for number in numbers] or [source]:
            self.add("funding", "funding", grant)

    def add_name(self, role: str, mention: Mention) -> None:
        """Files a name under a field such as `authors`. An author's affiliations are also the record's."""
        if not (text := str(mention).strip()):
            return
        self.mentions[role, len(self.fields.get(role, ()))] = mention
        self.add(role, role, text)
        for place in mention.affiliations if role == "authors" else ():
            self.add("affiliations", role, place)


_values = attrgetter(*Entry.__dataclass_fields__)
