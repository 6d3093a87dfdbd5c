"""The Japan Link Center's records: the RDF that it publishes, and the XML in which members deposit DOIs."""

from collections.abc import Iterator

from lxml import etree

from sheaf.clean.text import has_cjk, with_subtitle
from sheaf.formats.xml import dublin_core
from sheaf.formats.xml.markup import RDF, all_at, language_of, text_at, texts_at
from sheaf.formats.xml.parallel import one_person, put_original_first
from sheaf.formats.xml.parsing import Element, local_name
from sheaf.formats.xml.qualified import Statement, add_statements
from sheaf.formats.xml.records import add_paths, add_rest, date_in, entry_of
from sheaf.formats.xml.schema import Schema
from sheaf.model.entry import Entry, Mention

DEPOSIT = {
    "doi": "doi",
    "url": "urls",
    "content_language": "language",
    "book_classification": None,
    "journal_id_list/journal_id[@type='ISSN']": "issn",
    "journal_name": "container",
    "publisher_list/publisher/publisher_name": "publisher",
    "publisher/publisher_name": "publisher",
    "volume": "volume",
    "issue": "issue",
    "first_page": "first_page",
    "last_page": "last_page",
    "isbn": "isbn",
    "keyword_list/keyword": "keywords",
    "abstract_list/abstract": "abstract",
}


def _is_record(element: Element) -> bool:
    if local_name(element) == "content":
        return bool(all_at(element, "title_list/titles"))
    return bool(all_at(element, "doi")) and "doi.org/" in element.get(RDF + "about", "")


def _entries(record: Element) -> Iterator[Entry]:
    etree.strip_elements(record, "{*}citation_list")
    entry = entry_of(record)
    entry.id = text_at(record, "doi").lower()
    if local_name(record) == "content":
        _add_deposit(entry, record)
    else:
        add_statements(entry, _each_person_once(list(dublin_core.statements(entry, record))))
    yield entry


def _each_person_once(statements: list[Statement]) -> Iterator[Statement]:
    """A person is listed in one script and then in the other, with nothing to tie the two."""
    yield from (each for each in statements if each.term != "creator")
    names = [each.mention or Mention(each.value) for each in statements if each.term == "creator"]
    yield from (Statement("creator", str(person), mention=person) for person in _paired(names))


def _paired(names: list[Mention]) -> list[Mention]:
    scripts = [has_cjk(str(name)) for name in names]
    half = len(names) // 2
    if half > 1 and scripts == [scripts[0]] * half + [not scripts[0]] * half:  # one whole list after the other
        return list(map(one_person, zip(names[:half], names[half:], strict=True)))
    people: list[list[Mention]] = []
    for position, name in enumerate(names):
        if position and scripts[position] != scripts[0] == scripts[position - 1]:
            people[-1].append(name)
        else:
            people.append([name])
    return list(map(one_person, people))


def _add_deposit(entry: Entry, content: Element) -> None:
    add_paths(entry, content, DEPOSIT)
    entry.add("type", "classification", content.get("classification", ""))
    for titles in all_at(content, "title_list/titles"):
        entry.add(
            "title", "title", with_subtitle(text_at(titles, "title"), text_at(titles, "subtitle")), language_of(titles)
        )
    put_original_first(entry)
    for creator in all_at(content, "creator_list/creator"):
        mention = one_person(_name(names, creator.get("type")) for names in all_at(creator, "names"))
        mention.orcid = text_at(creator, "researcher_id/id_code[@type='ORCID']")
        mention.affiliations = texts_at(
            creator, "affiliations/affiliation/affiliation_name[1]", "affiliation/affiliation_name[1]"
        )
        entry.add_name("authors", mention)
    for date in all_at(content, "publication_date"):
        entry.add("date", "publication_date", date_in(date))
    for fund in all_at(content, "fund_list/fund"):
        entry.add_grant(text_at(fund, "funder_name"), texts_at(fund, ".//award_number"))
    add_rest(entry, content, (*DEPOSIT, "title_list", "creator_list", "publication_date", "fund_list"))


def _name(names: Element, kind: str | None) -> Mention:
    """A name that is not in parts stands whole in `first_name`."""
    family, given = text_at(names, "last_name"), text_at(names, "first_name")
    return Mention(group=family + given) if kind == "institute" else Mention(family=family, given=given)


FORMAT = Schema(names=("Description", "content"), is_record=_is_record, entries=_entries)
