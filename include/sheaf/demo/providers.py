"""Five made-up providers. Each covers part of the catalogue, in its own format and with its own dirt."""

import csv
import io
from collections.abc import Callable
from random import Random
from typing import NamedTuple

from sheaf.demo.oai_server import dublin_core
from sheaf.model.record import DocumentType, Name, Record

Render = Callable[[str, Record, Random], str]
_FULL_WIDTH = {code: code + 0xFEE0 for code in map(ord, "0123456789")}


class Provider(NamedTuple):
    name: str
    sends: str
    trust: float
    languages: tuple[str, ...]
    coverage: dict[DocumentType, float]
    render: Render
    id_pattern: str
    file_name: str = ""  # with a place for the night; empty for OAI-PMH
    encoding: str = "utf-8"
    header: str = ""


def _initialled(name: Name) -> str:
    return str(name) if name.other_names else f"{name.family}, {name.given[0]}."


def _titles(record: Record) -> list[str]:
    return [record.title, *(text.value for text in record.other_titles)] if record.title else []


def _journal_platform(_: str, record: Record, random: Random) -> str:
    """The citation is one string, the DOI a link, and the abstract is in HTML."""
    return dublin_core(
        title=_titles(record),
        creator=list(map(str, record.authors)),
        description=f"<p>{record.abstract}</p>",
        date=f"{record.date}-{2 * int(record.issue):02}-01",
        type="info:eu-repo/semantics/article",
        identifier=f"https://doi.org/{record.doi.upper()}",
        source=[
            f"{record.container}; Vol. {record.volume} No. {record.issue} ({record.date}); {record.pages}",
            *record.issn,
        ],
        language={"zh": "zho", "en": "eng"}[record.language],
    )


def _repository(identifier: str, record: Record, random: Random) -> str:
    """Times of deposit stand before the date, names are initials, and some titles are in capitals or mis-decoded."""
    title, luck = record.title, random.random()
    if luck < 0.15:
        title = title.upper()
    elif luck < 0.2:
        title = title.encode().decode("latin-1")
    return dublin_core(
        title=title,
        creator=list(map(_initialled, record.authors)),
        contributor=list(map(str, record.supervisors)),
        subject=list(record.keywords),
        description=record.abstract,
        publisher=record.institution,
        date=["2023-11-05T09:30:00Z", record.date],
        type={"article": "Article", "conference_paper": "Conference Paper", "thesis": "Thesis"}[record.type],
        identifier=f"https://repository.example.org/{identifier.rpartition(':')[2]}",
        language={"zh": "zh_CN", "en": "en_US"}[record.language],
    )


def _tagged(line: str, tags: list[tuple[str, str]]) -> str:
    return "".join(line.format(tag, value) for tag, value in tags if value)


def _chinese_index(identifier: str, record: Record, random: Random) -> str:
    """Padded issues, full-width digits, abstracts cut short, continued pages, and romanised names in brackets."""
    kinds = {"article": "Journal Article", "conference_paper": "Conference Proceeding", "thesis": "Dissertation/Thesis"}
    romanised = ";".join(other for name in record.authors for other in name.other_names)
    continued = f"+{random.randint(700, 720)}" if record.issue and random.random() < 0.1 else ""
    tags = [
        ("RT", kinds.get(record.type, "Patent")),
        ("AN", identifier),
        ("T1", record.title),
        ("A1", ";".join(map(str, record.authors)) + f";[{romanised}]"),
        ("A2", ";".join(record.applicants)),
        ("A3", ";".join(map(str, record.supervisors))),
        ("AD", "" if record.applicants else ";".join(record.affiliations)),
        ("JF", record.container),
        ("PB", record.institution),
        ("PP", record.conference_place),
        ("YR", record.date.translate(_FULL_WIDTH) if random.random() < 0.2 else record.date),
        ("VO", record.volume),
        ("IS", record.issue and record.issue.zfill(2)),
        ("OP", record.pages + continued),
        ("SN", "".join(record.issn)),
        ("ID", record.patent_number),
        ("CL", record.degree or ("" if record.applicants else record.classification[0])),
        ("K1", "  ".join(record.keywords)),
        ("AB", "<正>" + record.abstract[:40] + "..." if random.random() < 0.3 else record.abstract),
        ("LA", "中文;"),
    ]
    return _tagged("{} {}\r\n", tags) + "".join(f"基金项目:{note}\r\n" for note in record.funding) + "\r\n"


def _citation_index(identifier: str, record: Record, random: Random) -> str:
    """Abbreviated journals, short page ranges, typing slips, lost DOIs and now and then a wrong ISSN."""
    title, luck = record.title, random.random()
    if luck < 0.1:
        title = title.replace("tion", "toin", 1)
    first, _, last = record.pages.partition("-")
    abbreviated = " ".join(word[:4] for word in record.container.split() if len(word) > 2)
    number = "".join(record.issn or record.isbn) or record.patent_number
    tags = [
        ("TY", {"article": "JOUR", "conference_paper": "CONF", "book": "BOOK", "patent": "PAT"}[record.type]),
        ("AN", identifier),
        ("TI", title and title + "."),
        *(("AU", _initialled(name)) for name in record.authors),
        ("AD", "; ".join(record.affiliations)),
        ("JO", abbreviated) if record.type == "article" else ("T2", record.container),
        ("PY", record.date[:4] + "///"),
        ("VL", record.volume),
        ("IS", record.issue),
        ("SP", first),
        ("EP", last[1:] if len(first) == len(last) > 2 and first[0] == last[0] else last),
        ("ET", record.edition),
        ("PB", record.publisher or "; ".join(record.applicants)),
        ("SN", "0" + number[1:] if record.issn and luck > 0.95 else number),
        ("DO", record.doi if random.random() < 0.6 else ""),
        *(("N1", f"Funding details: {note}") for note in record.funding),
        *(("KW", keyword) for keyword in record.keywords),
        ("AB", record.abstract if record.type != "article" else ""),
    ]
    return _tagged("{}  - {}\n", tags) + "ER  - \n\n"


def _library(identifier: str, record: Record, random: Random) -> str:
    """A spreadsheet: Chinese headers, roles after names, spaces in numbers and NA for what is missing."""
    role = " 著" if record.type == "book" and record.language == "zh" else ""
    isbn = "".join(f"{number[:3]}-{number[3:12]}-{number[12]}" for number in record.isbn)
    cells = [identifier, {"book": "图书", "patent": "专利"}[record.type], record.title]
    cells += ["; ".join(map(str, record.authors)) + role, record.date.replace("-", "/"), record.publisher, record.place]
    cells += [record.edition, isbn, record.page_count, record.price, record.classification[0]]
    cells += [record.patent_number.replace("9", " 9", 1), record.application_date, "; ".join(record.applicants)]
    row = io.StringIO()
    csv.writer(row).writerow(cell or "NA" for cell in cells)
    return row.getvalue()


BOTH = ("en", "zh")
PROVIDERS = [
    Provider("journals", "Dublin Core by OAI-PMH", 0.9, BOTH, {"article": 0.75}, _journal_platform, "oai:journals:{}"),
    Provider(
        "repository",
        "Dublin Core by OAI-PMH",
        0.6,
        BOTH,
        {"article": 0.25, "conference_paper": 0.6, "thesis": 0.9},
        _repository,
        "oai:repository:{}",
    ),
    Provider(
        "chinese_index",
        "RefWorks in GB18030",
        0.8,
        ("zh",),
        {"article": 0.9, "conference_paper": 0.8, "thesis": 0.8, "patent": 0.7},
        _chinese_index,
        "ZH{:06}",
        file_name="export-{}.txt",
        encoding="gb18030",
    ),
    Provider(
        "citation_index",
        "RIS",
        0.7,
        ("en",),
        {"article": 0.8, "conference_paper": 0.8, "book": 0.6, "patent": 0.6},
        _citation_index,
        "CI{:06}",
        file_name="week-{}.ris",
    ),
    Provider(
        "library",
        "CSV from a spreadsheet",
        0.8,
        BOTH,
        {"book": 0.95, "patent": 0.8},
        _library,
        "L{:05}",
        file_name="accessions-{}.csv",
        encoding="utf-8-sig",
        header="记录号,类型,题名,作者,日期,出版社,出版地,版次,ISBN,页数,定价,分类号,公开号,申请日,申请人\r\n",
    ),
]
