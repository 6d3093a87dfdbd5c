"""An issue's text, as it comes from typesetting."""

import gzip
import html
import io

import pytest
import yaml
from lxml import etree

from sheaf.formats.document import Document
from sheaf.onboard.assessment import assess
from support import SAMPLES, entries, records, sample

ISSUE = sample("issue.txt")
ORDER = ["title", "authors", "affiliations", "abstract", "keywords"]
LAYOUT = {
    "ends": "DOI",
    "order": [*ORDER, "classification", "article_number", *ORDER, "doi"],
    "marks": {
        "abstract": ["摘要", "Abstract"],
        "keywords": ["关键词", "Key words"],
        "classification": "中图分类号：",
        "note": "文献标志码",
        "article_number": "文章编号",
        "funding": "基金项目",
        "doi": "DOI",
    },
}
ENGLISH = "".join(
    f"Title: Study {n} of soil\nAnna Müller and Elena Rossi\nAbstract\nWe dug.\nPages: {n}1-{n}9\n"
    "Introduction\nThe soil is deep. Title: none.\n\n"
    for n in range(1, 6)
)


def assessed(text):
    return assess([Document(io.BytesIO(text.encode()))])


def test_the_fields_of_an_article():
    first, second, third = records(ISSUE, text=LAYOUT)
    assert (first.title, first.other_titles[0].value[:18]) == ("生物炭对稻田有机碳的影响", "Effects of biochar")
    assert [(str(name), name.other_names, len(name.affiliations)) for name in first.authors] == [
        ("王小明", ("WANG Xiaoming",), 4),
        ("李静", ("LI Jing",), 2),
        ("欧阳芳", ("OUYANG Fang",), 2),
    ]
    assert first.authors[1].affiliations == (
        "云岫农业科学院，北京 100081",
        "Yunxiu Academy of Agriculture, Beijing 100081",
    )
    assert first.abstract == "目的：研究生物炭的作用。结果：有机碳提高了12%。"
    assert first.other_abstracts[0].value == "We studied biochar. Funding: none was needed."
    assert (first.container, first.year, first.volume, first.issue, first.pages) == (
        "土壤科学学报",
        2020,
        "40",
        "2",
        "98-101",
    )
    assert (first.issn, first.classification, len(first.keywords)) == (("9990-0017",), ("S153",), 5)
    assert (second.funding, second.authors[1].affiliations[0][:4]) == (("国家自然科学基金（41000001）",), "青澜大学")
    assert (third.title, third.doi) == ("盐碱地的磷素形态", "10.5555/soil.2020.02.017")


@pytest.mark.parametrize(
    "saved",
    [
        ISSUE.replace("\n", "\r\n\r\n").encode("gb18030"),
        ISSUE.encode("utf-16"),
        "<html><head><title>x</title></head><body>"
        + "".join(f"<p><b>{html.escape(line[:3])}</b>{html.escape(line[3:])}</p>\n" for line in ISSUE.splitlines()),
        "<div>" + ISSUE.replace("\n", "<br>\n").replace("明1，2", "明<sup>1，2</sup>"),
    ],
    ids=["GB18030", "UTF-16", "paragraphs", "breaks"],
)
def test_however_it_is_saved(saved):
    def essence(found):
        return [(each.title, each.abstract, each.pages, list(map(str, each.authors))) for each in found]

    assert essence(records(saved, text=LAYOUT)) == essence(records(ISSUE, text=LAYOUT))


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("陈磊，赵燕\n", "", "an address where the authors should be"),
        ("秸秆还田与土壤团聚体", "秸秆还田与\n土壤团聚体的稳定性", "may run over two lines"),
        ("陈磊，赵燕", "土壤团聚体的稳定性", "reads like a phrase"),
        ("陈磊，赵燕", "Chen L3i, Zhao Yan", "has digits in it"),
        ("【关键词】秸秆；团聚体", "【关键词】秸秆；\n团聚体", "line 24 has no place in the order"),
        ("Keywords: straw; aggregates", "Keywords: straw\nAbstract: again", "Abstract at line 31 is out of order"),
    ],
)
def test_an_article_that_fails_keeps_its_text_and_costs_no_other(old, new, error):
    first, second, third = entries(ISSUE.replace(old, new), text=LAYOUT)
    assert (first.error, third.error, second.line) == ("", "", 19)
    assert error in second.error
    assert "Straw made aggregates larger." in second.raw


def test_two_articles_without_a_mark_between_them_are_not_taken_for_one():
    joined, third = entries(ISSUE.replace("DOI：10.5555/soil.2020.02.015", ""), text=LAYOUT)
    assert (bool(joined.error), third.error) == (True, "")


def test_letters_in_pages_and_required_fields():
    layout = assessed(ENGLISH).layout.model_dump() | {"required": ["title", "pages"]}
    found = entries(
        ENGLISH.replace("21-29", "see text").replace("Pages: 31-39\nIntroduction\nThe soil", "It"), text=layout
    )
    assert [entry.error for entry in found[:3]] == ["", "its pages 'see text' are not page numbers", "it has no pages"]


@pytest.mark.parametrize(("text", "count"), [(ISSUE, 3), (ENGLISH, 5)], ids=["Chinese", "English with bodies"])
def test_the_assessment_gives_settings_that_work(text, count):
    found = assessed(text)
    read = records(text, text=found.layout.model_dump())
    assert (found.is_convertible, len(read)) == (True, count)
    assert all(record.authors and record.abstract and record.pages for record in read)


@pytest.mark.parametrize(
    ("text", "finding"),
    [
        ("Soil is deep.\nWe dug.\n" * 5, "No mark of a field"),
        (
            "Soil\nAnna Müller\nAbstract: a\nDOI: 1\nWater\nElena Rossi\nKeywords: b\nDOI: 2\nAir\nPer Lind\nDOI: 3\n",
            "keep the order",
        ),
    ],
)
def test_the_assessment_says_why_not(text, finding):
    found = assessed(text)
    assert not found.is_convertible
    assert any(finding in each.text for each in found.findings if not each.is_met)


def test_from_assessment_to_articleset_and_back(sheaf, tmp_path):
    (settings := tmp_path / "soil.yaml").write_text(sheaf("assess", SAMPLES / "issue.txt").out, "utf-8")
    result = sheaf("convert", SAMPLES / "issue.txt", "--settings", settings, "--to", "wprim")
    assert "3 article(s) have no publisher" in result.err
    article = etree.fromstring(result.out.encode()).find("Article")
    assert [article.findtext(f".//{tag}") for tag in ("JournalTitle", "Language", "FirstName", "LastName")] == [
        *("Journal of Soil Science", "Chinese", "Xiaoming", "WANG")
    ]
    assert article.findtext(".//Month") == "03"
    assert [place.text for place in article.findall(".//Author[2]//Affiliation")] == [
        "Yunxiu Academy of Agriculture, Beijing 100081"
    ]
    with settings.open("a", encoding="utf-8") as file:
        yaml.safe_dump({"mapping": {"publisher": {"constant": "Soil <&> Press"}}}, file)
    result = sheaf("convert", SAMPLES / "issue.txt", "--settings", settings, "--out", tmp_path / "out.xml")
    back = records((tmp_path / "out.xml").read_bytes())[0]
    assert (result.err, back.publisher, back.pages, back.year) == ("", "Soil <&> Press", "98-101", 2020)
    assert "生物炭对稻田有机碳的影响" in (back.title, back.other_titles[0].value)


def test_a_source_of_text_quarantines_what_fails(local_site):
    local_site.add_folder("soil", text=LAYOUT)
    local_site.drop("soil", ISSUE.replace("陈磊，赵燕", "陈磊@赵燕"), "issue.txt")
    local_site.run()
    (held,) = (each.state.rejection for each in local_site.records().values() if each.state.rejection)
    assert (len(local_site.works()), held.line, held.raw[:4]) == (2, 19, "秸秆还田")


MEDICAL = "Fenwold Medical Journal\nVol. 12, No. 3, September 2021\nISSN 9990-0017\n\n" + "".join(
    f"{label}Malaria in district {n}\nMaria L. Santos, MD1, Jose dela Cruz, MD, PhD2 and Sukarno1,2\n"
    "1Department of Medicine, Fenwold University\n2Harbour Institute of Health\n"
    f"ABSTRACT\nWe counted.\nPages: {n}1-{n}5, 99\nhttps://doi.org/10.5555/fmj.{n}\n\n"
    for n, label in enumerate(["ORIGINAL ARTICLE\n", "", "·论著·\n\n"], 1)
)


def by_assessment(text):
    return records(text, text=assessed(text).layout.model_dump())


def test_a_masthead_labels_and_bare_dois_are_not_titles():
    found = by_assessment(MEDICAL)
    assert [(each.title, each.section, each.doi) for each in found] == [
        ("Malaria in district 1", "ORIGINAL ARTICLE", "10.5555/fmj.1"),
        ("Malaria in district 2", "", "10.5555/fmj.2"),
        ("Malaria in district 3", "论著", "10.5555/fmj.3"),
    ]
    assert {(each.container, each.issn, each.date) for each in found} == {
        ("Fenwold Medical Journal", ("9990-0017",), "2021-09")
    }


def test_an_issn_above_the_name_of_the_journal():
    first = by_assessment("ISSN 9990-0017\n" + MEDICAL.replace("ISSN 9990-0017", ""))[0]
    assert (first.container, first.issn) == ("Fenwold Medical Journal", ("9990-0017",))


def test_the_next_issue_is_not_of_the_same_month():
    found = by_assessment(MEDICAL.replace("·论著·", "Vol. 13, No. 1, 2022"))
    assert [each.date for each in found] == ["2021-09", "2021-09", "2022"]


def lettered(a, b):
    text = MEDICAL.replace("MD1", f"MD{a}").replace("PhD2", f"PhD{b}").replace("o1,2", f"o{a},{b}")
    return text.replace("1Dep", f"{a}Dep").replace("2Har", f"{b}Har")


@pytest.mark.parametrize(
    "text",
    [
        MEDICAL,
        MEDICAL.replace(" ", "\xa0"),
        lettered("ᵃ", "ᵇ"),
        lettered("ᵃ", "ᵇ").replace("ᵃDep", "a Dep").replace("ᵇHar", "b Har"),
        "<p>" + lettered("<sup>a</sup>", "<sup>b</sup>").replace("\n", "<p>"),
    ],
    ids=["digits", "fixed spaces", "raised letters", "plain letters", "HTML"],
)
def test_degrees_and_calls_are_no_part_of_a_name(text):
    assert [(str(name), [place[:4] for place in name.affiliations]) for name in by_assessment(text)[0].authors] == [
        ("Santos, Maria L.", ["Depa"]),
        ("dela Cruz, Jose", ["Harb"]),
        ("Sukarno", ["Depa", "Harb"]),
    ]


@pytest.mark.parametrize(
    ("title", "error"),
    [("Malaria in the\nEastern Highlands", "may run over two lines"), ("www.example.org", "where its title should be")],
)
def test_lines_that_slip_into_another_field_fail(title, error):
    found = entries(MEDICAL.replace("Malaria in district 2", title), text=assessed(MEDICAL).layout.model_dump())
    assert (found[0].error, error in found[1].error, found[2].error) == ("", True, "")


def test_footnotes_from_word_stay_with_the_article_that_calls_them():
    call = '<a href="#_ftn{0}" name="_ftnref{0}"><span><![if !supportFootnotes]>[{0}]<![endif]></span></a>'
    note = '<div id=ftn{0}><p><a href="#_ftnref{0}" name="_ftn{0}">[{0}]</a> {1}</p></div>'
    page = "<p>" + MEDICAL.replace("\n", "<p>")
    page = page.replace("district 1", "district 1" + call.format(1)).replace(
        "district 2", "district 2" + call.format(2)
    )
    found = by_assessment(
        f"{page}<div><hr>{note.format(1, 'Funding: Fenwold Trust')}{note.format(2, 'Invited.')}</div>"
    )
    assert [(each.title, each.funding, each.extra.get("note")) for each in found] == [
        ("Malaria in district 1", ("Fenwold Trust",), None),
        ("Malaria in district 2", (), ("Invited.",)),
        ("Malaria in district 3", (), None),
    ]


def test_a_footnote_is_the_last_choice_for_an_edge():
    text = "".join(f"DOI: 10.5555/{n}\nSoil\nAnna Müller\nAbstract: We dug.\nReceived: 2020\n" for n in range(3))
    assert assessed(text).layout.starts == ("DOI",)


def test_continued_pages_in_an_articleset(sheaf, tmp_path):
    (tmp_path / "a.csv").write_text('title,pages\nSoil,"11-15, 99"\n')
    article = etree.fromstring(sheaf("convert", tmp_path / "a.csv", "--to", "articleset").out.encode())
    assert (article.findtext(".//FirstPage"), article.findtext(".//LastPage")) == ("11", "15")


@pytest.mark.parametrize("gap", ["\u3000", "<span>&nbsp;&nbsp; </span>"])
def test_a_wide_gap_sets_off_a_mark_in_a_page_too(gap):
    page = f"<p>红壤的磷素<p>王{gap}伟，李晓红<p>摘要{gap}研究了磷素。<p>DOI: 10.5555/1"
    layout = {
        "ends": "DOI",
        "order": ["title", "authors", "abstract", "doi"],
        "marks": {"abstract": "摘要", "doi": "DOI"},
    }
    (found,) = records(page, text=layout)
    assert (found.abstract, list(map(str, found.authors))) == ("研究了磷素。", ["王伟", "李晓红"])


def test_a_compressed_sample(sheaf, tmp_path):
    (tmp_path / "issue.gz").write_bytes(gzip.compress(ISSUE.encode()))
    assert "3 of 3 articles pass" in sheaf("assess", tmp_path / "issue.gz").out
