import gzip
import io
import tarfile
import zipfile

import pytest

from sheaf.formats import packing
from sheaf.model.errors import FormatError
from sheaf.model.source import Treatment
from sheaf.pipeline import parsing


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def tarred(files, mode="w:gz"):
    with tarfile.open(fileobj=(out := io.BytesIO()), mode=mode) as archive:
        link = tarfile.TarInfo("link.csv")
        link.type, link.linkname = tarfile.SYMTYPE, "elsewhere.csv"
        archive.addfile(link)
        for name, data in files.items():
            (member := tarfile.TarInfo(name)).size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return out.getvalue()


def csv(title):
    return f"title,year\n{title},2020\n".encode()


def read(data, found=None, **settings):
    found = [] if found is None else found
    for entry, member, _ in parsing.entries(io.BytesIO(data), "drop", Treatment(**settings)):
        found.append((member, entry.id if entry.deleted else entry.fields["title"][0]))
    return found


@pytest.mark.parametrize(
    "pack", [zipped, tarred, lambda files: tarred(files, "w"), lambda files: tarred(files, "w:xz")]
)
def test_members_come_in_the_order_of_their_names_without_clutter(pack):
    files = {"u10.csv": csv("ten"), "u9.csv.gz": gzip.compress(csv("nine")), "文献/in.zip": zipped({"a.csv": csv("a")})}
    files |= dict.fromkeys(["README.txt", "__MACOSX/._u10.csv", "u10.csv.md5", "paper.PDF"], b"not for us")
    assert read(pack(files)) == [("u9.csv.gz", "nine"), ("u10.csv", "ten"), ("文献/in.zip/a.csv", "a")]


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_a_members_name_never_becomes_a_path(pack, tmp_path, monkeypatch):
    (tmp_path / "here").mkdir()
    monkeypatch.chdir(tmp_path / "here")
    assert len(read(pack({"../up.csv": csv("a"), str(tmp_path / "absolute.csv"): csv("b")}))) == 2
    assert list(tmp_path.rglob("*")) == [tmp_path / "here"]


def test_a_bad_member_is_named_and_the_others_are_read():
    files = {"a.txt": b"Dear colleague", "b.csv.gz": gzip.compress(csv("b"))[:-9], "c.csv": csv("c")}
    with pytest.raises(FormatError, match=r"drop: a\.txt: its format is not .*; b\.csv\.gz: it is damaged"):
        read(zipped(files), found := [])
    assert found == read(zipped(files), members="c*") == [("c.csv", "c")]


def test_a_deletion_list_among_the_members():
    listed = '\ufeffID\r\n# withdrawn\r\n7,2024-01-01\r\n\r\n"8"\r\n10.1002/(SICI)1;2-X\r\n'.encode()
    found = read(zipped({"a.csv": csv("a"), "a.del": listed}), members="*.csv", deletions="*.del")
    assert [value for _, value in found] == ["a", "7", "8", "10.1002/(SICI)1;2-X"]


BLANK = b"\n" * (3 << 20)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        pytest.param(zipped({}), "no metadata in it", id="empty"),
        pytest.param(zipped({"a.csv": csv("a")})[:-30], "damaged or cut short", id="cut zip"),
        pytest.param(tarred({"a.csv": csv("a") * 999}, "w")[:5000], "damaged or cut short", id="cut tar"),
        pytest.param(zipped({"[Content_Types].xml": ""}), "no workbook", id="workbook"),
        pytest.param(zipped({"a": zipped({"b": zipped({"c": zipped({"d.csv": csv("d")})})})}), "nested", id="deep"),
        pytest.param(zipped({"a.csv": BLANK}), "500 times", id="zip bomb"),
        pytest.param(tarred({"a.csv": BLANK}, "w:bz2"), "500 times", id="tar bomb"),
        pytest.param(gzip.compress(BLANK * 30), "500 times", id="gzip bomb"),
        pytest.param(tarred({f"{n}.gz": gzip.compress(BLANK[: 1 << 19]) for n in range(9)}), "500 times", id="many"),
    ],
)
def test_what_cannot_be_unpacked(data, cause, monkeypatch):
    monkeypatch.setattr(packing, "ANY_RATIO", 1 << 20)
    with pytest.raises(FormatError, match=cause):
        read(data)


def test_nesting_beyond_reason_is_refused_in_plain_words():
    with pytest.raises(FormatError, match="nested too deep"):
        read(("<rss><channel><item>" + "<a>" * 5000 + "</a>" * 5000 + "</item></channel></rss>").encode())


def test_entities_that_would_expand_without_end_stay_text():
    entities = "<!ENTITY e0 'ha'>" + "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(10))
    text = f"<!DOCTYPE rss [{entities}]><rss><channel><item><title>&e10;</title></item></channel></rss>"
    assert read(text.encode()) == [("", "&e10;")]
