"""The text, tables and JSON that literature databases export."""

import json

import pytest

from sheaf.model.record import Name
from support import entries, records

OVID_TAGS = """<1>
DB  - Ovid MEDLINE(R)
UI  - 31234567
AU  - Moss I
AU  - Lind P
FA  - Moss, Ida
FA  - Lind, Per
IN  - Lind, Per. University of Leeds.
TI  - Soil life [Review]
SO  - Soil Letters. 5(2):10-20, 2019 Mar.
DO  - https://dx.doi.org/10.5555/a
"""
OVID_LABELS = """Database: Embase <1974 to 2020>

<1>
Title
  Soil life
Source
  Soil Letters. 5(2) (pp 10-20), 2019. Date of Publication: March 2019.
Author
  Moss I. Lind P.
DOI
  10.5555/a
Abstract
  Worms dig.
Link to the Ovid Full Text or citation:
https://example.org/1
"""
DATACITE = {
    "doi": "10.5555/A",
    "creators": [{"name": "Moss, Ida"}, {"familyName": "Lind", "givenName": "Per", "affiliation": [{"name": "Leeds"}]}],
    "titles": [{"title": "Bodenleben", "titleType": "TranslatedTitle"}, {"title": "Soil life"}],
    "publicationYear": 2019,
    "container": {"title": "Soil Letters", "volume": "5", "issue": "2", "firstPage": "10", "lastPage": "20"},
}
OPENALEX = {
    "title": "Soil life",
    "doi": "https://doi.org/10.5555/a",
    "publication_year": 2019,
    "authorships": [{"author": {"display_name": "Ida Moss"}}, {"author": {"display_name": "Per Lind"}}],
    "primary_location": {"source": {"display_name": "Soil Letters"}},
    "biblio": {"volume": "5", "issue": "2", "first_page": "10", "last_page": "20"},
}
ONE_ARTICLE = {
    "ovid tags": OVID_TAGS,
    "ovid from a word processor": OVID_TAGS.replace("  - ", " – "),
    "ovid labels": OVID_LABELS,
    "ovid psycinfo": OVID_TAGS.replace("5(2):10-20, 2019 Mar.", "Vol.5(2), Mar 2019, pp. 10-20."),
    "ris after a stray quote": 'Search: 3" pots\n\nTY  - JOUR\nTI  - Soil life\nAU  - Moss, I\nAU  - Lind, P\n'
    "JO  - Soil Letters\nPY  - 2019\nVO  - 5\nIS  - 2\nSP  - 10-20\nUR  - https://doi.org/10.5555/a\nER  - \n",
    "ris with no space after the dash": "TY  -JOUR\nTI  -Soil life /\nAU  -Moss, I\nAU  -Lind, P\nJO  -Soil Letters\n"
    "PY  -2019\nVL  -5\nIS  -2\nSP  -10\nLP  -20\nDO  -10.5555/a\nER  -\n",
    "feed": "<rss><channel><item><title>Soil life</title><link>https://example.org/doi/full/10.5555/a?af=R</link>"
    "<author>Ida Moss, Per Lind</author><description>Source: Soil Letters&lt;br/>"
    "Volume 5, Issue 2, March 2019, Page 10-20&lt;br/>.</description></item></channel></rss>",
    "datacite api": json.dumps({"data": [{"id": "10.5555/a", "attributes": DATACITE}]}),
    "datacite alone": json.dumps(DATACITE),
    "openalex": json.dumps({"results": [OPENALEX]}),
    "pubmed csv": "Title,Authors,Citation\n"
    'Soil life,"Moss I, Lind P; et al.",Soil Letters. 2019;5(2):10-20. doi: 10.5555/a.',
    "cochrane csv": "CENTRAL ID,Author(s),Title,Source,Year,Volume,Issue,Pages,DOI\n"
    'CN-1,"Moss, I; Lind, P",Soil life,Soil Letters,2019,5,2,10-20,10.5555/a',
    "ebsco csv": "longDBName,title,publicationDate,contributors,source,volume,issue,pageStart,pageEnd,doi\n"
    'X,Soil life,20190301,"Moss, Ida ; Lind, Per",Soil Letters,5,2,10,20,10.5555/a',
    "gb/t 7714": "[1]Moss I,Lind P.Soil life[J].Soil Letters,2019,5(02):10-20.DOI:10.5555/a.\n",
}


@pytest.mark.parametrize("export", ONE_ARTICLE)
def test_one_article_from_each(export):
    (found,) = records(ONE_ARTICLE[export])
    assert (found.title, found.year, found.doi) == ("Soil life", 2019, "10.5555/a")
    assert [name.family for name in found.authors] == ["Moss", "Lind"]
    assert (found.container, found.volume, found.issue, found.pages) == ("Soil Letters", "5", "2", "10-20")


def test_ovid_records_with_their_details():
    first, second = records(f"{OVID_TAGS}\n{OVID_LABELS.partition('2020>')[2]}")
    assert first.pmid == "31234567"
    assert first.authors[1] == Name(family="Lind", given="Per", affiliations=("University of Leeds.",))
    assert (second.pmid, second.abstract) == ("", "Worms dig.")


def test_cochranes_pmid():
    assert records("TY  - JOUR\nTI  - Soil\nC3  - PUBMED 31234567,EMBASE 6234\nER  - \n")[0].pmid == "31234567"


def test_a_full_date_beside_the_year_in_ris():
    assert records("TY  - JOUR\nTI  - Soil\nY1  - 2019/03/05\nPY  - 2019\nER  - \n")[0].date == "2019-03-05"


def test_pubmed_central_puts_its_own_number_first():
    found = records("".join(f"PMC - PMC{n}\nPMID- {n}\nTI  - Soil\n\n" for n in "12"))
    assert [(each.pmid, each.extra["PMC"]) for each in found] == [("1", ("PMC1",)), ("2", ("PMC2",))]


def test_wolters_kluwers_tags():
    assert records('<html><head><meta name="wkhealth_title" content="Soil life">')[0].title == "Soil life"


def test_springer_runs_names_together():
    (found,) = records("Item Title,Item DOI,Authors\nSoil,10.5555/a,Ida MossJoAnn McDonaldPer J. Lind\n")
    assert list(map(str, found.authors)) == ["Moss, Ida", "McDonald, JoAnn", "Lind, Per J."]


def test_wanfang_parts_values_by_per_cent_signs():
    (found,) = records("【篇名】土壤研究\n【作者】王明%李静\n【关键词】土壤%5%盐水\n【年，卷(期)】2019，56(3)\n")
    assert (list(map(str, found.authors)), found.keywords) == (["王明", "李静"], ("土壤", "5%盐水"))
    assert (found.date, found.volume, found.issue) == ("2019", "56", "3")


def test_a_list_of_references():
    text = "[1]李静.水分研究[D].青澜大学,2018.\n摘要:研究了水分。\n\n[2]王明.春耕[N].青澜日报,2019-03-05(002).\n"
    assert [(entry.line, bool(entry.error)) for entry in entries(text)] == [(1, False), (4, True)]
    (thesis,) = records(text)
    assert (thesis.type, thesis.title, thesis.abstract) == ("thesis", "水分研究", "研究了水分。")


def test_bibtex_takes_from_its_crossref_what_a_part_shares():
    paper, _, orphan = records(
        "@inproceedings{a, title={Soil life}, publisher={Own}, crossref={Conf19}}\n"
        "@proceedings{conf19, title={Soil Days}, year=2019, publisher={Heron}, doi={10.5555/all}, pages={300}}\n"
        "@inproceedings{b, title={Worms}, crossref={missing}}\n"
    )
    assert (paper.title, paper.container, paper.date) == ("Soil life", "Soil Days", "2019")
    assert (paper.publisher, paper.doi, paper.pages) == ("Own", "", "")
    assert (orphan.title, orphan.container) == ("Worms", "")


def test_a_host_in_datacites_json_is_no_contributor():
    people = [{"name": "Fen Archive", "contributorType": "HostingInstitution"}, {"name": "Ek, Bo"}]
    (found,) = records(json.dumps(DATACITE | {"contributors": people}))
    assert [name.family for name in found.contributors] == ["Ek"]


def test_marc_in_json():
    title = {"ind1": "0", "ind2": "0", "subfields": [{"a": "Soil letters."}, {"b": " "}]}
    fields = [{"001": "12"}, {"022": {"subfields": [{"a": "9990-0017"}]}}, {"245": title}]
    text = json.dumps([{"leader": "00000cas a2200000 a 4500", "fields": fields}])
    (serial,) = records(text)
    assert (entries(text)[0].id, serial.title, serial.issn) == ("12", "Soil letters", ("9990-0017",))
    assert (serial.type, serial.genre) == ("other", "serial")
