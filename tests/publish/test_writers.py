import csv
import io
import json
import re
import tracemalloc
from contextlib import suppress
from functools import cache
from pathlib import Path

import pyarrow
import pyarrow.parquet
import pytest
from lxml import etree
from msgspec.structs import replace

from sheaf.model.errors import FormatError
from sheaf.model.record import DESCRIPTIVE_FIELDS, Name, Record, RecordKey, as_texts
from sheaf.publish import dublin_core, items, mods, parquet, writers
from support import SAMPLES, Site, entries, record, records

FORMATS = ["jsonl", "csl-json", "ris", "bibtex", "csv", "parquet", "articleset", "wprim"]
AWKWARD = [
    "A } before a { and 50% & #1 for $5 ~ x^2 snake_case DNA",
    r"On $\frac{a}{b_{ij}}$ and \input{notes}",
    "𠮷田と\ue000の研究, «می\u200cخواهم» 한국어",
    '=SUM(1), "quoted" <x> ]] @misc{key,',
]
CITED = ("type", "title", "authors", "editors", "year", "volume", "pages", "doi", "isbn", "abstract", "keywords")


@cache
def samples():
    found = [record(title=title, authors="Rossi, Elena", type="article") for title in AWKWARD]
    for path in sorted(SAMPLES.rglob("*.*")):
        with suppress(FormatError):
            found += records(path.read_bytes())
    assert len(found) > 70
    return found


@pytest.fixture
def written(tmp_path):
    def write(to, given, source_id=None):
        listed = (items.of_record(RecordKey("a", source_id or str(n)), one) for n, one in enumerate(given))
        writers.write(listed, items.ABOUT_RECORD, to, tmp_path / "out")
        return (tmp_path / "out").read_bytes()

    return write


@pytest.fixture(scope="module")
def empty(tmp_path_factory):
    return Site.create(tmp_path_factory.mktemp("empty"))


def values(given):
    return [{field: getattr(one, field) for field in ("type", *DESCRIPTIVE_FIELDS)} for one in given]


def texts(given, fields):
    return [{field: as_texts(getattr(one, field)) for field in fields} for one in given]


@pytest.mark.parametrize("to", ["jsonl", "parquet"])
def test_every_field_reads_back(written, to):
    assert values(records(written(to, samples()))) == values(samples())


def test_every_descriptive_field_reads_back_from_mods():
    read = [records(etree.tostring(mods.describe(one)))[0] for one in samples()]
    assert values(read) == values(samples())


@pytest.mark.parametrize("to", ["csl-json", "ris", "bibtex", "csv"])
def test_what_is_cited_reads_back(written, to):
    fields = [field for field in CITED if (to, field) != ("csv", "authors")]  # a cell cannot say that a name is a group
    assert texts(records(written(to, samples())), fields) == texts(samples(), fields)


def test_an_article_reads_back_from_dublin_core():
    article = {"type": "article", "title": "稻田土壤", "authors": "王小明", "date": "2020-03", "container": "土壤学报"}
    article |= {"pages": "1-9", "doi": "10.5555/a", "issn": "0028-0836", "abstract": "研究了土壤。", "language": "zh"}
    given = [record(**article), record(**article, volume="5", issue="2")]
    read = [records(etree.tostring(dublin_core.describe(one)))[0] for one in given]
    assert values(read) == values(given)


@pytest.mark.parametrize("to", ["articleset", "wprim"])
def test_awkward_titles_read_back_from_an_articleset(written, to):
    assert [one.title for one in records(written(to, samples()[: len(AWKWARD)]))] == AWKWARD


@pytest.mark.parametrize("to", ["articleset", "wprim"])
def test_an_article_with_all_that_an_index_requires_is_valid(written, to, caplog):
    required = {"publisher": "Fenwold Press", "container": "Soil Letters", "issn": ("9990-0009",), "date": "2020-03"}
    dtd = etree.DTD(Path(__file__).with_name("articleset.dtd"))
    articles = etree.fromstring(written(to, [replace(one, **required) for one in samples()]))
    assert (len(articles), [dtd.error_log for one in articles if not dtd.validate(one)]) == (len(samples()), [])
    assert "an index requires" not in caplog.text


def test_ris_keeps_the_journal_of_an_article_from_a_conference(written):
    given = {"title": "Soil", "container": "Soil Letters", "conference": "Peat Congress"}
    article, paper = records(written("ris", [Record(type=kind, **given) for kind in ("article", "conference_paper")]))
    assert (article.container, paper.container, paper.conference) == ("Soil Letters", "Soil Letters", "Peat Congress")


def test_the_characters_tell_the_romanised_family_name(written):
    author = Name(family="欧阳", given="芳", other_names=("Ouyang Fang",))
    found = etree.fromstring(written("wprim", [Record(title="Soil", authors=(author,))])).find(".//Author")
    assert [part.text for part in found] == ["Fang", "OUYANG"]


# How many records a reader other than Sheaf's finds. None is installed for RIS and BibTeX.
COUNTERS = {
    "jsonl": lambda data: len(list(map(json.loads, data.decode().splitlines()))),
    "csl-json": lambda data: len(json.loads(data)),
    "csv": lambda data: len(list(csv.DictReader(data.decode().splitlines(), strict=True))),
    "parquet": lambda data: pyarrow.parquet.read_table(io.BytesIO(data), use_threads=False).num_rows,
    "articleset": lambda data: len(etree.fromstring(data)),
    "wprim": lambda data: len(etree.fromstring(data)),
    "ris": lambda data: sum(line.startswith("ER  -") for line in data.decode().splitlines()),
    "bibtex": lambda data: sum(line.startswith("@") for line in data.decode().splitlines()),
}


@pytest.mark.parametrize("to", FORMATS)
def test_control_characters_break_no_record_apart(written, to):
    text = "a\x00\x1b\x0b\x85\u2028\uffff\r\nER  - \n@misc{b,"
    one = Record(title=text, abstract=text, authors=(Name(family=text, given=text),), urls=(text,), keywords=(text,))
    data = written(to, [one, one], source_id=text)
    assert (COUNTERS[to](data), [entry.error for entry in entries(data)]) == (2, ["", ""])


@pytest.mark.parametrize("to", FORMATS)
def test_an_empty_catalogue_gives_a_sound_file(empty, sheaf, tmp_path, to):
    for arguments in (["records"], ["works"], ["works", "--since", "2024-01-01"]):
        assert sheaf("--project", empty.root, "export", *arguments, "--to", to, "--out", tmp_path / "out").status == 0
        assert COUNTERS[to]((tmp_path / "out").read_bytes()) == 0


def test_bibtex_has_balanced_braces_and_no_harvested_command(written):
    text = written("bibtex", samples()[: len(AWKWARD)], source_id="知 {1},").decode()
    assert all(line.count("{") == line.count("}") for line in text.splitlines() if line.startswith(" "))
    commands = {f"text{word}" for word in ("backslash", "braceleft", "braceright", "asciitilde", "asciicircum")}
    assert set(re.findall(r"\\([a-z]+)", text)) == commands
    assert text.startswith("@article{+e79fa5+20+7b1+7d+2c,\n")
    assert "{DNA}" in text


@pytest.mark.parametrize(
    ("degree", "kind"), [("硕士", "mastersthesis"), ("Ph.D.", "phdthesis"), ("DPhil", "phdthesis"), ("", "thesis")]
)
def test_bibtex_claims_no_degree(written, degree, kind):
    assert written("bibtex", [Record(type="thesis", title="Soil", degree=degree)]).startswith(f"@{kind}{{".encode())


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-1", "@A1", "＝1+1", "\t=1", " \r\n=1", "\u3000=1"])
def test_no_cell_is_a_formula(written, cell):
    (row,) = csv.DictReader(io.StringIO(written("csv", [Record(title=cell)]).decode("utf-8-sig")))
    assert row["title"].startswith("'")


def test_parquet_that_breaks_off_in_a_pipe_is_unreadable(monkeypatch):
    def broken():
        yield from [items.of_record(RecordKey("a", "1"), Record(title="Soil"))] * 3
        raise KeyboardInterrupt

    monkeypatch.setattr(parquet, "ROW_GROUP", 2)
    with pytest.raises(KeyboardInterrupt):
        parquet.write(broken(), pipe := io.BytesIO(), items.ABOUT_RECORD)
    with pytest.raises(FormatError, match="damaged, or not Parquet"):
        entries(pipe.getvalue())


@pytest.mark.parametrize("to", FORMATS)
def test_a_writer_holds_few_records_at_once(monkeypatch, tmp_path, to):
    monkeypatch.setattr(parquet, "ROW_GROUP", 5)
    many = (
        items.of_record(RecordKey("a", "1"), Record(title="Soil", abstract=f"{n} " * 5000)) for n in range(100, 200)
    )
    tracemalloc.start()
    writers.write(many, items.ABOUT_RECORD, to, tmp_path / "out")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1_000_000  # they come to twice that


def test_a_replaced_file_keeps_its_permissions(written, tmp_path):
    (tmp_path / "out").touch(0o600)
    written("jsonl", [])
    assert (tmp_path / "out").stat().st_mode & 0o777 == 0o600
