import io
import tracemalloc
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sheaf.clean.record import clean
from sheaf.formats import FORMATS
from sheaf.formats.document import Document
from sheaf.formats.marc import iso2709
from sheaf.formats.reading import read_entries
from sheaf.model.errors import FormatError
from support import entries, records

CNMARC = {"100": "  $a20020204d2001    em y0chiy0110    ea"}


def iso(fields, encoding="utf-8", label=" "):
    """A record from the text or bytes of each tag. In text, `$` begins a subfield."""
    directory = body = b""
    for tag, value in fields.items():
        data = (value if isinstance(value, bytes) else value.replace("$", "\x1f").encode(encoding)) + b"\x1e"
        directory += b"%b%04d%05d" % (tag.encode(), len(data), len(body))
        body += data
    base = 25 + len(directory)
    return b"%05dnam %b22%05d a 4500%b\x1e%b\x1d" % (base + len(body) + 1, label.encode(), base, directory, body)


def books(encoding="utf-8"):
    fields = ({"001": f"b{n}", "245": f"10$a土壤学 {n}", "260": "  $c2001", "500": "  $aA note."} for n in (1, 2, 3))
    return [iso(each, encoding) for each in fields]


def outcome(data):
    return [(entry.line, entry.id, entry.error or entry.fields["title"][0]) for entry in entries(data)]


SOUND = [(n, f"b{n}", f"土壤学 {n}") for n in (1, 2, 3)]
WHOLE = b"".join(books())


@pytest.mark.parametrize(
    "data",
    [
        WHOLE,
        b"\r\n".join(books()) + b"\r\n\x1a",
        b"\xef\xbb\xbf" + b"\xef\xbb\xbf".join(books()),
        b"".join(book.ljust(512, b"\0") for book in books()),
        b"".join(book.ljust(512) for book in books()),
        b"".join(book.decode("gbk").encode() for book in books("gbk")),
        b"".join(b"00000" + book[5:] for book in books()),
        b"".join(b"     " + book[5:] for book in books()),
        WHOLE.replace(b"\x1d", b""),
        WHOLE.replace(b"\x1d", b"\n"),
        WHOLE.replace(b"\x1e\x1d", b"\x1d"),
        WHOLE.replace(b"\x1e", b"\x1e\r\n"),
        WHOLE.decode().encode("utf-16"),
        WHOLE.replace(b"nam ", "nam\xa0".encode()),
        b"\n".join(WHOLE[start : start + 40] for start in range(0, len(WHOLE), 40)),
    ],
    ids=range(15),
)
def test_files_as_they_are_saved(data):
    assert outcome(data) == SOUND


def test_fields_stored_in_another_order_than_the_directory():
    data = books()[0]
    assert outcome(data[:36] + data[48:60] + data[36:48] + data[60:]) == SOUND[:1]


def test_a_stray_terminator_in_a_field():
    assert outcome(WHOLE.replace(b"A note", b"A\x1enote")) == SOUND


@pytest.mark.parametrize("position", [0, 1, 2])
@pytest.mark.parametrize(
    ("damage", "error"),
    [
        (lambda data: data[:-20], "cut short in field 260"),
        (lambda data: data[:30] + b"?" + data[30:], "directory is damaged"),
        (lambda data: data.replace(b"\x1e  \x1fc2001", b""), "field 260"),
    ],
)
def test_a_broken_record_costs_only_itself(position, damage, error):
    found = outcome(b"".join(damage(book) if n == position else book for n, book in enumerate(books())))
    line, _, message = found.pop(position)
    assert (line, found) == (position + 1, SOUND[:position] + SOUND[position + 1 :])
    assert error in message


@given(st.integers(0, len(books()[1]) - 2), st.integers(0, 30), st.binary(max_size=8))
def test_no_damage_to_one_record_reaches_its_neighbours(start, length, noise):
    first, second, third = books()
    found = entries(first + second[:start] + noise + second[start + length : -1] + b"\x1d" + third)
    assert (found[0].fields["title"], found[-1].fields["title"]) == (["土壤学 1"], ["土壤学 3"])


@pytest.mark.parametrize("label", [" ", "a"])
@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"L'\xe2et\xe2e \xe1a \xa1\xe2od\xe2z", "L'été à Łódź"),
        (b"Vi\xf2\xe3et Nam", "Việt Nam"),
        (b"\x1b$1!04!BX\x1b(B 2", "中文 2"),
        (b"\x1b$1!04 !BX\x1b(B", "中 文"),
        (b"\x1b$)1\xa1\xb0\xb4\x1b)!E \xe2e", "中 é"),
        (b"\x1b(NmIR\x1b(B H\x1bb2\x1bsO", "Мир H₂O"),
        (b"Lost \x1b$1~~~\x1b(B character", "Lost \ufffd character"),
        ("L'été à Łódź".encode(), "L'été à Łódź"),
        ("Société für Böden".encode("cp1252"), "Société für Böden"),
        ("García y el café".encode("cp1252"), "García y el café"),
        ("土壌の研究".encode("iso2022_jp"), "土壌の研究"),
    ],
)
def test_the_bytes_tell_the_encoding_whatever_the_leader_says(data, title, label):
    assert records(iso({"245": b"10\x1fa" + data}, label=label))[0].title == title


@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"\x88L'\x89\xc2et\xc2e du gar\xd0con et l'\xfauvre", "L'été du garçon et l'œuvre"),
        ("\x88L'\x89été du garçon".encode("latin-1"), "L'été du garçon"),
        ("État de la société".encode("latin-1"), "État de la société"),
    ],
)
def test_iso_5426_and_latin_1_in_unimarc(data, title):
    assert records(iso({"200": b"1 \x1fa" + data}))[0].title == title


@pytest.mark.parametrize(
    ("fields", "title", "encoding"),
    [
        (CNMARC, "土壤", "gbk"),
        (CNMARC, "朱镕基谈稻田土壤的调查方法", "gbk"),
        (CNMARC, "稻田土壤的調查與研究", "gb18030"),
        (CNMARC, "稻田土壤的調查與研究", "big5"),
        ({"040": "  $bkor"}, "논 토양의 연구", "cp949"),
        ({"040": "  $bjpn"}, "水田土壌の研究", "cp932"),
        ({"040": "  $bjpn"}, "水田土壌の研究", "euc_jp"),
        ({"101": "  $arus"}, "Почвы рисовых полей", "cp1251"),
        ({}, "中国南方稻田土壤的调查方法与研究进展", "gbk"),
    ],
)
def test_national_code_pages_are_guessed_aloud(fields, title, encoding):
    data = iso(fields | {"245" if "040" in fields else "200": f"1 $a{title}"}, encoding)
    (entry,) = read_entries(document := Document(io.BytesIO(data)))
    assert (clean(entry).title, "name the encoding" in document.notices[0]) == (title, True)


def test_a_record_that_names_no_language_is_read_like_the_one_before():
    data = b"".join(iso(fields | {"245": "10$a土壌学"}, "euc_jp") for fields in ({"040": "  $bjpn"}, {}))
    assert [record.title for record in records(data)] == ["土壌学", "土壌学"]


@pytest.mark.parametrize(("title", "encoding"), [("똠방", "euc-kr"), ("土", "shift_jis"), ("Почвы", "koi8-r")])
def test_a_stated_encoding_is_for_the_records_that_are_not_unicode(title, encoding):
    data = iso({"245": f"10$a{title}"}, {"euc-kr": "cp949"}.get(encoding, encoding)) + iso({"245": "10$aÉté"})
    assert [record.title for record in records(data, encoding=encoding)] == [title, "Été"]


@pytest.mark.parametrize("text", ["title\n" + "1234567890" * 9, "<a>" + WHOLE.decode(), '\x1e{"title": "Clay"}\n'])
def test_other_files_are_not_claimed(text):
    assert not FORMATS["marc"].recognises(text)


def test_xml_that_is_called_iso_2709():
    with pytest.raises(FormatError, match="marcxml"):
        entries("<collection/>", "marc")


@pytest.mark.parametrize("ending", [b"\x1d", b""])
def test_memory_does_not_grow_with_the_file(ending, monkeypatch):
    monkeypatch.setattr(iso2709, "_CHUNK", 20_000)
    document = Document(BytesIO((iso({"245": "10$aClay", "500": "  $a" + "note " * 1800})[:-1] + ending) * 400))
    entries(WHOLE)  # loads the word lists
    tracemalloc.start()
    count = sum(not entry.error for entry in iso2709.FORMAT.read(document))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 400
    assert peak < 1_000_000
