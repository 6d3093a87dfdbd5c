"""Runs the rules on a record, as a source's `checks` adjust them."""

import re
from collections.abc import Iterator, Sequence

from sheaf.clean.text import fold
from sheaf.model.checks import Check
from sheaf.model.record import Record, Text
from sheaf.quality import ON_REQUEST, RULES, Fault

Faults = list[tuple[str, Fault]]  # each with the name of its rule

_NUMBERS = {"year", "volume", "issue", "page_count", "date", "online_date", "conference_date", "application_date"}


def check(record: Record, checks: Sequence[Check] = ()) -> Faults:
    checks = [each for each in checks if not each.type or record.type in each.type]
    unwanted = set(ON_REQUEST).difference([each.rule for each in checks])
    names = [name for name in RULES.names if name not in unwanted]
    found = [(name, fault) for name in names for fault in RULES[name](record)]
    for each in checks:
        found = _adjusted(found, each, record)
    return found


def _adjusted(found: Faults, by: Check, record: Record) -> Faults:
    def is_meant(rule: str, fault: Fault) -> bool:
        return rule == by.rule and (not by.field or fault.field in by.field)

    meant = [fault for rule, fault in found if is_meant(rule, fault)]
    if by.sets_a_standard:
        # A value that is not valid stays a fault. Otherwise the source's standard stands in for ours.
        meant = meant * (by.rule == "pattern") + [fault for field in by.field for fault in _against(by, field, record)]
    judged = [(by.rule, fault._replace(rejects=by.action == "reject")) for fault in meant if by.action != "ignore"]
    return [each for each in found if not is_meant(*each)] + judged


def _against(standard: Check, field: str, record: Record) -> Iterator[Fault]:
    values, label = _values(record, field), field.replace("_", " ")
    if standard.rule == "required" and not any(c.isalnum() for value in values for c in value):
        yield Fault(f"it has no {label}", field=field)
    for value in values:
        if standard.values and fold(value) not in map(fold, standard.values):
            yield Fault(f"{label} {value[:80]!r} is not among the listed values", field=field)
        if standard.pattern and not re.fullmatch(standard.pattern, value):
            yield Fault(f"{label} {value[:80]!r} does not fit {standard.pattern}", field=field)
    if standard.rule == "plausible" and (measured := _measure(record, field)):
        size, what = measured
        if standard.min is not None and size < standard.min:
            yield Fault(f"{what} {size}, below {standard.min}", field=field)
        if standard.max is not None and size > standard.max:
            yield Fault(f"{what} {size}, above {standard.max}", field=field)


def _values(record: Record, field: str) -> list[str]:
    value = tuple(name.orcid for name in record.authors) if field == "orcid" else getattr(record, field)
    values = value if isinstance(value, tuple) else [value]
    return [one.value if isinstance(one, Text) else str(one) for one in values if one]


def _measure(record: Record, field: str) -> tuple[int, str] | None:
    """A number's value, a date's year, a list's length or a text's."""
    values, label = _values(record, field), field.replace("_", " ")
    if not values:
        return None
    if field in _NUMBERS:
        return (int(number[0]), f"its {label} is") if (number := re.match(r"\d{1,9}", values[0])) else None
    if isinstance(getattr(record, field, ()), tuple):
        return len(values), f"the number of its {label} is"
    return len(values[0]), f"the length of its {label} is"
