"""What the fields mean. The records are written as MarcEdit's text, which is the easiest to read."""

import pytest

from support import REAL_DATA, entries, needs_real_data, records, sample


def marc(*lines, leader="nam"):
    return "\n".join([f"=LDR  00000{leader} a2200000   4500", *(f"={line[:3]}  {line[4:]}" for line in lines)])


def one(*lines, leader="nam"):
    (record,) = records(marc(*lines, leader=leader))
    return record


def names(people):
    return [str(name) for name in people]


def titles(record):
    return [record.title, *(title.value for title in record.other_titles)]


def test_a_book_in_marc21():
    book = records(sample("catalogue.mrk"))[0]
    assert (book.type, book.title, book.language) == ("book", "The soils of the delta: a field guide", "en")
    assert (names(book.authors), names(book.translators)) == (["Müller, Anna"], ["Rossi, Élise"])
    assert book.authors[0].orcid == "0000-0002-1825-0097"
    assert (book.place, book.publisher, book.date, book.edition) == ("Leeds", "Furrow Press", "2019", "2")
    assert (book.isbn, book.price, book.page_count) == (("9780306406157",), "$29.00", "321")
    assert (book.series, book.abstract) == ("Field guides", "What lies under the rice.")
    assert (book.keywords, book.classification) == (("Soils", "Vietnam"), ("LCC S592.6", "DDC 631.417"))
    assert (book.doi, book.urls) == ("10.1234/soils", ("https://doi.org/10.1234/soils",))
    assert book.extra["700"] == ("Other, Otto. Collected notes.",)


def test_a_book_in_cnmarc_in_the_same_file():
    book = records(sample("catalogue.mrk"))[1]
    assert titles(book) == ["稻田土壤：野外手册 上册", "Paddy soils", "dao tian tu rang"]
    assert (names(book.authors), book.authors[0].other_names) == (["米勒"], ("Miller, Anna",))
    assert (book.translators[0].family, book.translators[0].other_names) == ("欧阳", ("Ou Yang Fang",))
    assert (book.type, book.language, book.publisher, book.date) == ("book", "zh", "田野出版社", "2001-05")
    assert (book.page_count, book.price, book.classification) == ("374", "CNY28.00", ("S155.2",))
    assert (book.keywords, book.abstract) == (("水稻土", "调查", "中国"), "本书介绍稻田土壤的调查方法。")


def test_the_id_and_the_values_for_a_mapping():
    entry = entries(sample("catalogue.mrk"))[0]
    assert (entry.id, entry.stamp) == ("b1001", "")
    assert (entry.node["490"], entry.node["264$c"]) == (["Field guides ; 12"], ["©2018", "2019."])


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("245 10$aSoils$h[microform] :$ba guide.$nPart 2,$pClay /$cA. Roe.", ["Soils: a guide. Part 2. Clay"]),
        ("245 10$aSoils\xa0:$ba guide.", ["Soils: a guide"]),
        ("245 10$aSols$h[text] =$bSoils : a guide.", ["Sols", "Soils: a guide"]),
        ("245 10$aSols :$bun guide = Soils : a guide.", ["Sols: un guide", "Soils: a guide"]),
        ("245 00$a土壌白書 =$bSoil report : 水田編.$n2018", ["土壌白書：水田編 2018", "Soil report. 2018"]),
        ("245 00$a토양학 =$xSoil science /$d김민수 지음", ["토양학", "Soil science"]),
        ("245 10$aWhy E = mc2 /$cA. Roe.", ["Why E = mc2"]),
        ("245 10$aClay ;$bSilt.", ["Clay; Silt"]),
        ("245 10$a<<The>> soils of the U.S.", ["The soils of the U.S."]),
        ("200 1 $a\x88Les \x89sols$eguide$d= Soils$ea guide", ["Les sols: guide", "Soils: a guide"]),
    ],
)
def test_titles(field, expected):
    assert titles(one(field)) == expected


def test_the_original_script_comes_first():
    book = one(
        "100 1 $6880-01$aWang, Fang,$d1960-",
        "245 10$6880-02$aTu rang xue /$cWang Fang zhu.",
        "260   $6880-03$aBeijing :$bTian ye chu ban she,$c2010.",
        "880 1 $6100-01/{dollar}1$a王芳,$d1960-",
        "880 10$6245-02/{dollar}1$a土壤学 /$c王芳著.",
        "880   $6260-03/{dollar}1$b田野出版社,",
        "880   $6520-00/{dollar}1$a土壤学入门。",
    )
    assert (titles(book), book.abstract) == (["土壤学", "Tu rang xue"], "土壤学入门。")
    assert (names(book.authors), book.authors[0].other_names) == (["Wang, Fang"], ("王芳",))
    assert (book.place, book.publisher, book.date) == ("Beijing", "田野出版社", "2010")


def test_a_reading_does_not_displace_a_title_in_latin_letters():
    book = one("245 00$6880-01$aSoil 2020", "880 00$6245-01$aソイル 2020", "880 00$6245-01/(B$aSoiru 2020")
    assert titles(book) == ["Soil 2020", "ソイル 2020", "Soiru 2020"]


def test_unimarc_links_scripts_by_repeating_a_field():
    book = one("200 1 $601$7ba$aPochvy", "200 1 $601$7ca$aПочвы", "700  1$602$aOrlov$bIvan", "700  1$602$aОрлов$bИван")
    assert (titles(book), names(book.authors)) == (["Почвы", "Pochvy"], ["Орлов, Иван"])


@pytest.mark.parametrize(
    ("statement", "heading", "role"),
    [
        ("", "700 1 $aRoe, Ann,$eeditor.", "editors"),
        ("", "700 1 $aRoe, Ann$4http://id.loc.gov/vocabulary/relators/trl", "translators"),
        ("", "700 1 $aRoe, Ann,$eillustrator,$eauthor.", "authors"),
        ("", "700 1 $aRoe, Ann,$eauthor of introduction.", "contributors"),
        ("", "700 1 $aRoe, Ann$4prf", "authors"),
        ("", "710 2 $aSoil Survey.", "authors"),
        ("Ed Roe", "700 1 $aRoe, Ed.", "authors"),
        ("Ann Roe, editor", "700 1 $aRoe, Ann.", "editors"),
        ("Ann Roe, edited by Bo Lund", "700 1 $aRoe, Ann.", "authors"),
        ("edited and translated by Ann Roe", "700 1 $aRoe, Ann.", "editors"),
        ("李文, 王芳 译", "700 1 $a李文", "translators"),
        ("translated by Ann Roe 罗安", "700 1 $aRoe, Ann.", "translators"),
        ("主编王芳", "700 1 $a王芳", "editors"),
        ("[edited by] Ann Roe", "500   $aNo headings.", "editors"),
        ("山田太郎 著", "500   $aNo headings.", "authors"),
    ],
)
def test_roles(statement, heading, role):
    record = one(f"245 00$aSoils /$c{statement}", heading)
    counts = {field: len(getattr(record, field)) for field in ("authors", "editors", "translators", "contributors")}
    assert {field: count for field, count in counts.items() if count} == {role: 1}


@pytest.mark.parametrize(
    "lines",
    [
        ("245 10$aClay", "773 0 $tSoil notes.$x0378-5955$gVol. 24, no. 9 (Sept. 1993), p. 235-48"),
        ("245 10$aClay", "773 0 $tSoil notes$g24(9) 1993, 235-248", "260   $c1993"),
        ("245 10$aClay", "773 0 $tSoil notes$g24 (1993), 9, S. 235-248"),
        ("245 10$aClay", "773 0 $tSoil notes$g1993年第24卷第9期, 235-248页"),
        ("245 10$aClay", "773 0 $tSoil notes$gvolume:24$gyear:1993$gnumber:9$gpages:235-248"),
        ("245 10$aClay", "909 C4$pSoil notes$v24$n9$c235-248$y1993"),
        ("200 1 $aClay", "461  1$tSoil notes$x0378-5955$vVol. 24, n° 9, 1993, p. 235-248"),
        ("200 1 $aClay", "215   $aP. 235-248", "461  1$12001 $aSoil notes$v24", "463  1$12001 $aNo. 9$1210  $d1993"),
    ],
)
def test_articles(lines):
    found = one(*lines, leader="naa")
    assert (found.type, found.container, found.date) == ("article", "Soil notes", "1993")
    assert (found.volume, found.issue, found.pages) == ("24", "9", "235-248")


@pytest.mark.parametrize(
    "lines",
    [
        ("245 10$aClay", "773 0 $tSoils.$dLeeds : Furrow, 2001.$z9780306406157$gp. 10-20"),
        ("200 1 $aClay", "463  1$tSoils$cLeeds$nFurrow$d2001$y9780306406157$vp. 10-20"),
    ],
)
def test_chapters(lines):
    found = one(*lines, leader="naa")
    assert (found.type, found.container, found.publisher) == ("chapter", "Soils", "Furrow")
    assert (found.date, found.pages, found.isbn) == ("2001", "10-20", ("9780306406157",))


def test_the_collection_that_a_book_is_sold_in_is_not_its_container():
    book = one("245 10$aClay", "773 0 $tFurrow eBooks")
    assert (book.type, book.container) == ("book", "")


@pytest.mark.parametrize(
    "lines",
    [
        ("245 10$aClay", "502   $aThesis (Ph.D.)--Delta University, 1999.", "700 1 $aRoe, Ann,$edegree supervisor."),
        ("245 10$aClay", "502   $bPh.D.$cDelta University$d1999.", "720 1 $aRoe, Ann$4ths"),
        ("200 1 $aClay", "328  0$bPh.D.$d1999", "702  1$aRoe$bAnn$4727", "712 02$aDelta University$4295"),
        ("200 1 $aClay", "328   $aPh.D. : Geology : Delta University : 1999", "702  1$aRoe$bAnn$4导师"),
    ],
)
def test_theses(lines):
    found = one(*lines)
    assert (found.type, found.degree, found.institution, found.date) == ("thesis", "Ph.D.", "Delta University", "1999")
    assert names(found.supervisors) == ["Roe, Ann"]


@pytest.mark.parametrize(
    "lines",
    [
        ("245 10$aClay", "711 2 $aSoil Congress$n(3rd :$d1999 :$cLyon)", "773 0 $tProceedings$gp. 1-9"),
        ("200 1 $aClay", "712 12$aSoil Congress$d3$f1999$eLyon", "463  1$tProceedings$vp. 1-9"),
    ],
)
def test_conference_papers(lines):
    found = one(*lines, leader="naa")
    assert (found.type, found.conference, found.container) == ("conference_paper", "Soil Congress", "Proceedings")
    assert (found.conference_date, found.conference_place) == ("1999", "Lyon")


def test_a_patent():
    found = one("013   $aUS1234567$bxxu", "100 1 $aRoe, Ann$4inv", "245 10$aA plough", "710 2 $aFurrow Ltd.$4pth")
    assert (found.type, found.patent_number, found.applicants) == ("patent", "US1234567", ("Furrow Ltd.",))
    assert names(found.authors) == ["Roe, Ann"]


@pytest.mark.parametrize(
    ("printed", "coded", "expected"),
    [
        ("平成10", "1998", "1998"),
        ("1420 [1999]", "1999", "1999"),
        ("2001-02.", "2001", "2001"),
        ("c1962.", "1900", "1962"),
    ],
)
def test_dates(printed, coded, expected):
    assert one(f"008 190212s{coded}", "245 10$aClay", f"260   $c{printed}").date == expected


def test_class_numbers():
    lines = ["056   $a813", "080   $a54", "084   $a913$2njb/10", "084   $aTP391$2clc", "084   $aUE13$2kktb"]
    book = one("245 10$aClay", *lines)
    assert (book.classification, book.extra["084"]) == (("KDC 813", "UDC 54", "NDC 913", "TP391"), ("UE13 (kktb)",))
    assert not one("200 1 $aArgile", "690   $aFonds local").classification


def test_deletions_and_records_of_other_kinds():
    found = entries("\n".join([marc("001 7", leader="dam"), marc("001 7", leader="dx "), marc("005 1", leader="dam")]))
    assert [(entry.id, entry.deleted) for entry in found] == [("7", True), ("", False), ("", False)]
    assert "not a bibliographic record" in found[1].error
    assert "no 001" in found[2].error


def test_text_pasted_from_a_web_page_or_without_its_first_line():
    text = sample("catalogue.mrk")
    assert records(text.replace("  ", "\xa0 ", 5)) == records(text)
    assert [entry.error for entry in entries(text.partition("\n")[2], "mrk")] == ["its leader is damaged", ""]


def test_marcedit_spells_out_accents():
    assert one("245 10$aL'{acute}et{acute}e {copy}").title == "L'été ©"


RECORD = """<m:record xmlns:m="{}"><m:leader>00000nam0-2200000---4500</m:leader>
<m:controlfield tag="001">{}</m:controlfield><!-- a note -->
<m:datafield tag="200" ind1="1" ind2=""><m:subfield code="a">{}</m:subfield></m:datafield></m:record>"""


@pytest.mark.parametrize("namespace", ["http://www.loc.gov/MARC21/slim", "info:lc/xmlns/marcxchange-v2"])
@pytest.mark.parametrize(
    ("whole", "each"),
    [
        ("<collection>{}</collection>", "{}"),
        (
            "<searchRetrieveResponse><records>{}</records></searchRetrieveResponse>",
            "<record><recordData>{}</recordData></record>",
        ),
        ("<OAI-PMH><ListRecords>{}</ListRecords></OAI-PMH>", "<record><header/><metadata>{}</metadata></record>"),
    ],
)
def test_xml_in_any_wrapper_and_around_a_broken_record(whole, each, namespace):
    texts = (RECORD.format(namespace, *values) for values in enumerate(["Clay", "<b>Silt", "Sand"]))
    found = entries(whole.format("".join(map(each.format, texts))))
    assert [entry.fields.get("title") or bool(entry.error) for entry in found] == [["Clay"], True, ["Sand"]]


@needs_real_data
@pytest.mark.parametrize(
    ("name", "count", "title", "family", "year"),
    [
        ("marc/marc21-loc-books.mrc", 20, "The pragmatic programmer", "Hunt", 2000),
        ("marc/marc21-marc8-diacritics.mrc", 1, "Escape from loneliness", "Tournier", 1962),
        ("marc/marc21-880-chinese.mrc", 1, "乔布斯的秘密日记", "Lyons", 2010),
        ("marc/marc21-880-japanese.mrc", 1, "日本", "Hayashiya", 1971),
        ("marc/marc21-utf8-ndl-japan.mrc", 233, "これからの本の話をしよう", "萩野", 2019),
        ("marc/unimarc-italian.mrc", 1, "L'altra faccia della spirale", "Asimov", 1996),
        ("marc/marcxml-loc-collection.xml", 2, "The Great Ray Charles", "Charles", 1957),
        ("marc/cnmarc-xml-in-sru.xml", 10, "'94中国发展报告", "叶", 1994),
        ("oai-pmh/hindawi-marcxml.xml", 1, "“Pi of the Sky” Detector", "Małek", 2010),
    ],
)
def test_real_files(name, count, title, family, year):
    first, *others = records((REAL_DATA / "formats" / name).read_bytes())
    assert (len(others) + 1, (first.authors or first.editors)[0].family, first.year) == (count, family, year)
    assert first.title.startswith(title)
    assert all(record.title and record.date for record in others)
