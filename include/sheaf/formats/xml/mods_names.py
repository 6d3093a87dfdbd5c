"""The names in a MODS record, by their roles."""

from sheaf.clean.names import SUFFIX
from sheaf.formats.xml.markup import all_at, text_at, text_of, texts_at
from sheaf.formats.xml.parallel import one_person
from sheaf.formats.xml.parsing import Element
from sheaf.model.entry import Entry, Mention

# MARC's relator terms and codes.
ROLES = {
    "authors": "author|aut|creator|cre|dissertant|dis|inventor|inv|artist|art|composer|cmp|photographer|pht",
    "editors": "editor|edt",
    "translators": "translator|trl",
    "supervisors": "thesis advisor|ths|advisor|degree supervisor|dgs|supervisor",
    "institution": "degree grantor|degree granting institution|dgg",
    "funding": "funder|fnd|sponsor|spn",
}


def add_names(entry: Entry, holder: Element, only: str = "") -> None:
    """Names with the same `altRepGroup` are one name in several scripts."""
    groups: dict[str | int, list[Element]] = {}
    for position, name in enumerate(all_at(holder, "name")):
        link = name.get("altRepGroup", "00")  # which in MARC means that there is none
        groups.setdefault(position if link == "00" else link, []).append(name)
    for names in groups.values():
        role, mention = _role(names[0]), one_person(map(_mention, names))
        if role in ("institution", "funding", "conference"):
            entry.add(role, role, str(mention))
        elif only in ("", role):
            entry.add_name(role, mention)


def _role(name: Element) -> str:
    if name.get("type") == "conference":
        return "conference"
    terms = {term.lower().rstrip(" .,").rpartition("/")[2] for term in texts_at(name, "role/roleTerm", "role/text")}
    known = (role for role, words in ROLES.items() if terms.intersection(words.split("|")))
    return next(known, "contributors") if terms else "authors"


def _mention(name: Element) -> Mention:
    plain = [text_of(part).strip() for part in all_at(name, "namePart") if not part.get("type")]
    if name.get("type") in ("corporate", "conference"):
        return Mention(group=". ".join(part.rstrip(".") for part in plain) or text_at(name, "displayForm"))
    return Mention(
        ", ".join(plain) or text_at(name, "displayForm"),
        family=text_at(name, "namePart[@type='family']"),
        given=" ".join(texts_at(name, "namePart[@type='given']")),
        suffix=next(filter(SUFFIX.fullmatch, texts_at(name, "namePart[@type='termsOfAddress']")), ""),
        orcid=text_at(name, "nameIdentifier[@type='orcid']", "nameIdentifier[@type='ORCID']"),
        affiliations=texts_at(name, "affiliation"),
    )
