import pytest
from hypothesis import given
from hypothesis import strategies as st

from sheaf.model.record import DESCRIPTIVE_FIELDS, Text
from support import record


def test_an_invalid_value_costs_only_itself_and_is_kept():
    cleaned = record(title="T", issn=["9990-0018", "9990-0017"], doi="pending", date="soon")
    assert (cleaned.issn, cleaned.doi, cleaned.date) == (("9990-0017",), "", "")
    assert cleaned.unparsed == {"issn": ("9990-0018",), "doi": ("pending",), "date": ("soon",)}


def test_values_with_no_place_are_kept():
    cleaned = record(title="T", publisher=["First", "Second"], shelf_mark="A 12", identifiers="local-7")
    assert cleaned.publisher == "First"
    assert cleaned.extra == {"publisher": ("Second",), "shelf_mark": ("A 12",), "identifier": ("local-7",)}


def test_further_titles_are_parallel_titles():
    cleaned = record(title=["Soil", "土壤", "Soil", "土のはなし"], subtitle="a history")
    assert cleaned.title == "Soil: a history"
    assert cleaned.other_titles[0] == Text("土壤", "zh")
    assert cleaned.other_titles[-1] == Text("土のはなし", "ja")


def test_the_stated_year_wins_over_a_date_in_another_year():
    assert record(year="2020", date="2020-03-05").date == "2020-03-05"
    assert record(year="2020", date="2019-12-30").date == "2020"


def test_affiliations_and_orcids_go_to_their_authors():
    cleaned = record(authors="Rossi, E; Novak, P", affiliations="; Fenwold", orcids="0000-0002-1825-0097;")
    assert [(name.affiliations, name.orcid) for name in cleaned.authors] == [
        ((), "0000-0002-1825-0097"),
        (("Fenwold",), ""),
    ]


def test_an_orcid_that_names_its_owner_goes_to_that_author():
    cleaned = record(authors="Rossi, E; Novak, P", orcids="Novak, Peter/0000-0002-1825-0097; Rossi, Elena/none")
    assert [name.orcid for name in cleaned.authors] == ["", "0000-0002-1825-0097"]


def test_parts_that_overlap_or_lack_their_year():
    cleaned = record(title="Soil. [Review] [45 refs]", year="2020", date="Mar 15", first_page="10-20", last_page="20")
    assert (cleaned.title, cleaned.date, cleaned.pages) == ("Soil.", "2020-03-15", "10-20")


def test_lists_that_do_not_line_up_are_given_to_nobody():
    cleaned = record(authors="Rossi, E; Novak, P", affiliations="Fenwold", orcids="0000-0002-1825-0097")
    assert not any(name.affiliations or name.orcid for name in cleaned.authors)
    assert (cleaned.affiliations, cleaned.unparsed) == (("Fenwold",), {"orcid": ("0000-0002-1825-0097",)})


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"type": "学位论文"}, "thesis"),
        ({"type": "Book, Section"}, "chapter"),
        ({"type": "info:eu-repo/semantics/conferenceObject"}, "conference_paper"),
        ({"type": "Text", "identifiers": "https://pubmed.ncbi.nlm.nih.gov/123456/"}, "article"),
        ({"isbn": "9780306406157"}, "book"),
        ({"patent_number": "CN900000001A"}, "patent"),
        ({"type": "Dataset"}, "other"),
    ],
)
def test_type_is_stated_or_evident(fields, expected):
    assert record(title="T", **fields).type == expected


_FIELDS = [*DESCRIPTIVE_FIELDS, "type", "year", "subtitle", "orcids", "identifiers", "standard_numbers", "citation"]
_TEXT = st.text("aAbJr.,;:-–/&#<>[]()（）  \n0123456789王明欧阳著김²é", max_size=25)


@given(st.dictionaries(st.sampled_from(_FIELDS), st.lists(_TEXT, min_size=1, max_size=3), max_size=12))
def test_any_values_can_be_cleaned(fields):
    cleaned = record(**fields)
    assert cleaned.title == cleaned.title.strip()
    assert all(str(name) for name in cleaned.authors)


@pytest.mark.parametrize(
    ("title", "subtitle", "whole"),
    [
        ("Soils :", "a guide", "Soils: a guide"),
        ("Soils: A Guide", "a guide", "Soils: A Guide"),
        ("The earth", "art", "The earth: art"),
        ("Poems of the north", "poems", "Poems of the north: poems"),
        ("土壤学导论", "导论", "土壤学导论"),
        ("土壤学", "导论", "土壤学：导论"),
        ("土のはなし", "入門", "土のはなし：入門"),
        ("토양의 이해", "입문", "토양의 이해: 입문"),
    ],
)
def test_a_subtitle_is_joined_as_its_script_has_it(title, subtitle, whole):
    assert record(title=title, subtitle=subtitle).title == whole


def test_what_terminals_and_spreadsheets_leave_is_undone():
    cleaned = record(title="\x1b[32mSoils\x1b[0m", volume="7E+0", issue="1.2E+01")
    assert (cleaned.title, cleaned.volume, cleaned.issue) == ("Soils", "7", "12")
