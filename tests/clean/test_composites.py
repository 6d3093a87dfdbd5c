import pytest

from support import record


def values(cleaned, fields):
    return "|".join(getattr(cleaned, field) for field in fields.split())


@pytest.mark.parametrize("field", ["imprint", "publisher"])
@pytest.mark.parametrize(
    ("imprint", "expected"),
    [
        ("Fenwold, Mass. : Heron Press, [1985] ©1985", "Fenwold|Heron Press|1985"),
        ("Berlin ; New York : Heron, Inc., c2012.", "Berlin|Heron, Inc.|2012"),
        ("Reston : Heron ; Denver : Crane [distributor], 1995.", "Reston|Heron|1995"),
        ("[S.l.] : [s.n.], [1999?]", "||1999"),
        ("北京市：青澜出版社，2019.05", "北京|青澜出版社|2019-05"),
        ("臺北:青瀾書局,民國108年", "臺北|青瀾書局|2019"),
        ("First edition. New York : Heron, 2015.", "New York|Heron|2015"),
        ("London: Heron Books", "London|Heron Books|"),
        ("Heron Press, 2001", "|Heron Press|2001"),
    ],
)
def test_imprints(field, imprint, expected):
    assert values(record(**{field: imprint}), "place publisher date") == expected


@pytest.mark.parametrize("name", ["Editora 2000", "Heron: Crane", "Heron Press: Journals", "Heron/Crane"])
def test_a_publisher_that_only_looks_like_an_imprint(name):
    assert values(record(publisher=name), "place publisher date") == f"|{name}|"


def test_a_shop_listing():
    book = record(imprint="[美] 简·诺瓦克 / 李静 / 青澜出版社 / 2011-6 / 39.50元")
    assert (str(*book.authors), str(*book.translators)) == ("简·诺瓦克", "李静")
    assert values(book, "publisher date price") == "青澜出版社|2011-06|39.50元"
    assert len(record(imprint="王明 / 李静 / 青澜出版社 / 2011").authors) == 2


def test_a_field_of_its_own_wins_over_part_of_a_composite():
    assert values(record(imprint="Bern : Heron, 1999", date="2001"), "place date") == "Bern|2001"


def test_an_isbn_with_binding_and_price():
    book = record(isbn="978-0-306-40615-7(精装) : CNY45.00")
    assert (book.isbn, book.price, book.extra) == (("9780306406157",), "CNY45.00", {"binding": ("精装",)})


@pytest.mark.parametrize(
    ("fields", "count"),
    [
        ({"physical_description": "xii, 345 p., [8] p. of plates ; 24 cm"}, "345"),
        ({"physical_description": "12,267页 ; 21cm"}, "267"),
        ({"pages": "1 online resource (iv, 387p.)"}, "387"),
        ({"pages": "191 页", "type": "book"}, "191"),
        ({"page_count": "320 pages"}, "320"),
    ],
)
def test_page_counts(fields, count):
    assert values(record(**fields), "pages page_count") == f"|{count}"


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"volume": "12(3): 45-67"}, "||12|3|45-67"),
        ({"volume": "9 (8) (no pagination)"}, "||9|8|"),
        ({"volume": "vol.9 (1992), "}, "|1992|9||"),
        ({"volume": "24 Suppl 3"}, "||24|S3|"),
        ({"volume": "Vol. 5, No. 2 (2019)"}, "|2019|5|2|"),
        ({"volume": "60/3(2015), 432-437"}, "|2015|60|3|432-437"),
        ({"volume": "第十二卷第3期"}, "||12|3|"),
        ({"issue": "2019年第03期"}, "|2019||3|"),
        ({"issue": "3 (Suppl 1)"}, "|||3 Suppl 1|"),
        ({"container": "Soil Letters 12(3): 45-67"}, "Soil Letters||12|3|45-67"),
        ({"container": "土壤学报,2019(2):10-20"}, "土壤学报|2019||2|10-20"),
        ({"container": "Soil Workshop, 2019, 3-5"}, "Soil Workshop, 2019, 3-5||||"),
        ({"container": "Proceedings of Soil 2019: Volume 2"}, "Proceedings of Soil 2019: Volume 2||||"),
    ],
)
def test_numbers_run_together(fields, expected):
    assert values(record(**fields), "container date volume issue pages") == expected


@pytest.mark.parametrize("title", ["", "On soil"])
@pytest.mark.parametrize(
    "citation",
    [
        "[1] ROSSI E, LIND P. On soil[J]. Soil Letters, 2019, 5(2): 10-20. DOI:10.5555/x.",
        "Rossi E, Lind P. On soil. Soil Letters. 2019;5(2):10-20. doi: 10.5555/x.",
        "Rossi, E., & Lind, P. (2019). On soil. Soil Letters, 5(2), 10–20. https://doi.org/10.5555/x",
    ],
)
def test_citation_styles(citation, title):
    cited = record(citation=citation, title=title)
    assert (
        values(cited, "title container date volume issue pages doi") == "On soil|Soil Letters|2019|5|2|10-20|10.5555/x"
    )


@pytest.mark.parametrize(
    ("citation", "expected"),
    [
        ("王明,李静.土壤[M].北京:青澜出版社,2019:12-15.", "book|土壤||北京|青澜出版社||2019|"),
        ("王明.土壤[D].南京:青澜大学,2019.", "thesis|土壤||南京||青澜大学|2019|"),
        (
            "王明.土壤[C]//土壤会议论文集.北京:青澜出版社,2019:12-15.",
            "conference_paper|土壤|土壤会议论文集|北京|青澜出版社||2019|12-15",
        ),
    ],
)
def test_a_title_that_is_a_whole_citation(citation, expected):
    cited = record(title=citation)
    assert values(cited, "type title container place publisher institution date pages") == expected
    assert str(cited.authors[0]) == "王明"


def test_a_fuller_place_is_kept_beside_the_city():
    paper = record(conference_place="Xiamen, Fujian, China")
    assert (paper.conference_place, paper.extra) == ("Xiamen", {"conference_place": ("Xiamen, Fujian, China",)})


@pytest.mark.parametrize(
    ("kind", "identifier", "number"),
    [
        ("patent", "CN104123456A", "CN104123456A"),
        ("Patent", "US 7,654,321 B2", "US7654321B2"),
        ("book", "BA123456", ""),
    ],
)
def test_a_patents_number_is_found_among_its_identifiers(kind, identifier, number):
    assert record(title="A pump", type=kind, identifiers=identifier).patent_number == number
