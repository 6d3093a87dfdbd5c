"""Dublin Core as XML elements: simple or qualified, with ETD-MS, UKETD, PRISM or DC-NDL, and as RDF."""

import re
from collections.abc import Iterator

from sheaf.formats.xml.markup import LANGUAGE, RDF, all_at, text_at, text_of, texts_at
from sheaf.formats.xml.parsing import Element, local_name
from sheaf.formats.xml.qualified import Statement, add_statements
from sheaf.formats.xml.records import entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry, Mention

_CORE = re.compile(r"\{(?:https?://purl\.org/dc/|https?://www\.ndltd\.org/|info:srw/schema/1/dc)")
_NDL = "{http://ndl.go.jp/dcndl/"
_EXTENSIONS = (_NDL, "{http://prismstandard.org/", "{http://naca.central.cranfield.ac.uk/", "{http://www.rioxx.net/")
# These may be in a namespace of the terms, or hold terms that have none.
_HOLDERS = ("dc", "thesis", "qualifieddc", "rioxx", "uketddc")
_QUALIFIERS = ("{http://www.w3.org/2001/XMLSchema-instance}type", RDF + "datatype", "role", "scheme")
_REFERENCES = ("references", "isReferencedBy")


def _is_core(element: Element) -> bool:
    return _CORE.match(str(element.tag)) is not None and local_name(element) not in _HOLDERS


def _is_term(element: Element) -> bool:
    return _is_core(element) or (str(element.tag).startswith(_EXTENSIONS) and local_name(element) not in _HOLDERS)


def _is_record(element: Element) -> bool:
    if local_name(element) == "dc" and all_at(element, "title"):
        return True
    if not any(map(_is_core, element)) or _is_core(element):
        return False
    if str(element.tag).startswith(_NDL):  # beside a book, there are its record's history and its copies
        return local_name(element) == "BibResource"
    if local_name(element) in ("DIDLInfo", "Statement") and not all_at(element, "title"):
        return False  # DIDL dates and describes its own parts in Dublin Core
    return not any(_is_term(parent) for parent in element.iterancestors())  # or it is a term's value


def _entries(holder: Element) -> Iterator[Entry]:
    entry = entry_of(holder)
    add_statements(entry, statements(entry, holder))
    yield entry


def statements(entry: Entry, holder: Element) -> Iterator[Statement]:
    """What is not a term goes straight to the entry's `extra`."""
    has_agents = bool(all_at(holder, "creator/*/name"))
    for element in holder.iterchildren("{*}*"):
        name = local_name(element)
        if name == "degree" and len(element):
            yield from (Statement(f"degree.{local_name(part)}", text_of(part)) for part in all_at(element, "*"))
        elif name == "creator" and has_agents and not len(element):  # the same people again, as text
            entry.add("responsibility" if str(holder.tag).startswith(_NDL) else None, name, text_of(element))
        elif _is_term(element) or (local_name(holder) == "dc" and "{" not in str(element.tag)):
            yield from () if name in _REFERENCES else _values(element)
        elif len(element):
            yield from statements(entry, element)
        else:
            entry.add(None, name, text_of(element))


def _values(element: Element) -> Iterator[Statement]:
    """RDF may put a value in a list, or in a node with its reading and other details."""
    term, language = _term(element), element.get(LANGUAGE, "")
    if not len(element):
        yield Statement(term, element.text, language) if element.text else _linked(term, element)
    elif items := all_at(element, f"*/{RDF}li"):
        yield from (Statement(term, text_of(item), item.get(LANGUAGE, language)) for item in items)
    elif nodes := [node for node in all_at(element, "*", ".") if all_at(node, "value", "name", "familyName")]:
        for node in nodes:
            yield from _described(term, node, language)
    else:
        yield Statement(term, text_of(element), language)


def _described(term: str, node: Element, language: str) -> Iterator[Statement]:
    value, reading = text_at(node, "value", "name"), text_at(node, "transcription")
    mention = Mention(value, text_at(node, "familyName"), text_at(node, "givenName"), other_name=reading)
    yield Statement(term, value, language, mention)
    if term == "title":
        yield Statement("alternative", reading, "ja")
    if term == "publisher":
        yield from (Statement("publisher.place", place) for place in texts_at(node, "location"))


def _linked(term: str, element: Element) -> Statement:
    """A value that is only a link says something as a label, a class number or an identifier."""
    link = element.get(RDF + "resource", "")
    if label := next((str(value) for key, value in element.items() if str(key).endswith("}label")), ""):
        return Statement(term, label)
    if found := re.search(r"/class/(\w+)/(.+?)(?:/about)?$", link):
        return Statement(f"{term}.{found[1]}", found[2])
    return Statement(term if term.startswith("identifier") else f"{term} link", link)


def _term(element: Element) -> str:
    name = local_name(element)
    if name not in ("identifier", "subject", "contributor"):
        return name
    qualifier = next(filter(None, map(element.get, _QUALIFIERS)), "")
    return f"{name}.{re.split('[:/#]', qualifier)[-1]}" if qualifier else name


FORMAT = Schema(names=None, is_record=_is_record, entries=_entries)
