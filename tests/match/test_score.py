import pytest

from sheaf.demo.cases import cases
from sheaf.match.keys import blocking_keys, candidates
from sheaf.match.model import shipped
from sheaf.match.pair import Pair, is_plausible
from sheaf.match.profile import Profile
from sheaf.match.score import judge, matches
from sheaf.model.work import INVERSE
from support import TITLE, record

ARTICLE = {"type": "article", "title": TITLE, "authors": "Müller, Anna; Rossi, Elena", "year": "2020"}
ARTICLE |= {"container": "Journal of Soil Science", "volume": "12", "issue": "3", "pages": "103-110"}
CHINESE = ARTICLE | {"title": "生物炭对稻田有机碳的影响研究", "authors": "张伟;刘敏", "container": "土壤学报"}
ONLINE = {"volume": "", "issue": "", "pages": ""}
BOOK = {"type": "book", "title": "Principles of soil chemistry", "authors": "Rossi, Elena", "year": "2010"}
BOOK |= {"publisher": "Fenwold Press"}
PATENT = {"type": "patent", "title": "一种用于谷物连续干燥的装置及方法", "authors": "陈磊", "year": "2020"}


THESIS = {"type": "thesis", "title": CHINESE["title"], "authors": "张伟", "year": "2020", "institution": "青澜大学"}
MEETING = ARTICLE | ONLINE | {"type": "conference paper", "container": "Proceedings of the Workshop on Soil Carbon"}
ABSTRACT = {"issue": "Suppl 1", "pages": "S42"}
COLUMN = {"title": "Notes from the regional soil survey office", "authors": "Rossi, Elena"}


def match_of(base, ours, theirs):
    """As a consolidation would find it, so by way of blocking."""
    a, b = Profile(record(**base | ours)), Profile(record(**base | theirs))
    assert judge(Pair(a, b), shipped())[:3] == judge(Pair(b, a), shipped())[:3]
    return matches(candidates(enumerate(map(blocking_keys, (a, b)), 1)), {1: a, 2: b}, shipped()).get((1, 2))


def verdict(base, ours, theirs):
    match = match_of(base, ours, theirs)
    return match and match.verdict


@pytest.mark.parametrize(
    ("base", "ours", "theirs"),
    [
        pytest.param(ARTICLE, {}, {"title": TITLE.upper() + ".", "authors": "Muller A, Rossi E"}, id="spelling"),
        pytest.param(ARTICLE, {}, {"title": TITLE.replace("organic", "orgainc"), "pages": ""}, id="typo"),
        pytest.param(ARTICLE, {}, {"title": TITLE + ": a three-year field trial"}, id="subtitle"),
        pytest.param(ARTICLE, ONLINE, ONLINE | {"container": "J Soil Sci"}, id="abbreviation"),
        pytest.param(ARTICLE, {}, ONLINE | {"year": "2019"}, id="online first"),
        pytest.param(ARTICLE, {}, {"pages": "157"}, id="continued"),
        pytest.param(ARTICLE, {"issue": "3-4"}, {"issue": "4", "pages": ""}, id="double issue"),
        pytest.param(ARTICLE, {"issue": "Z1"}, {"issue": "增刊1", "pages": ""}, id="supplement"),
        pytest.param(CHINESE, {}, {"title": "生物炭對稻田有機碳的影響研究", "authors": "張偉;劉敏"}, id="traditional"),
        pytest.param(CHINESE, {"title": [CHINESE["title"], TITLE]}, ARTICLE | {"authors": "Zhang W"}, id="translated"),
        pytest.param(ARTICLE | ONLINE, {"authors": "Müller, Anna"}, {"authors": "Mueller A"}, id="umlaut"),
        pytest.param(ARTICLE | ONLINE, {"authors": "Wang Xiaoming"}, {"authors": "Wang, X."}, id="name order"),
        pytest.param(ARTICLE, {"title": TITLE + " type II"}, {"title": TITLE + " type 2"}, id="type 2"),
        pytest.param(BOOK, {"title": "Loam"}, {"title": "Loam"}, id="short book title"),
        pytest.param(PATENT, {"application_number": "CN201990000001.7"}, {"patent_number": "ZL201990000001"}, id="zl"),
        pytest.param(BOOK, {"isbn": "0-306-40615-2"}, {"isbn": "9780306406157", "publisher": ""}, id="isbn"),
        pytest.param(PATENT, {"patent_number": "CN900000001A"}, {"patent_number": "CN 900000001 B"}, id="granted"),
        pytest.param(ARTICLE, {"issue": "3"}, {"issue": "4"}, id="two issues with one content"),
        pytest.param(ARTICLE, {"issue": "3 Suppl 1"}, {"issue": "S1"}, id="supplement of an issue"),
        pytest.param(ARTICLE | ABSTRACT, {}, {"volume": "1)", "issue": ""}, id="supplement's number as the volume"),
        pytest.param(ARTICLE | {"issue": ""}, {}, {"pages": "Suppl-10"}, id="first page lost"),
        pytest.param(ARTICLE, {}, {"pages": "e1042"}, id="article number"),
        pytest.param(ARTICLE, {"doi": "10.5555/a"}, ONLINE | {"year": "2018", "doi": "10.5555/A"}, id="long online"),
        pytest.param(ARTICLE, {}, ONLINE | {"pages": "1-8"}, id="online pages"),
        pytest.param(ARTICLE, {"doi": "10.5555/a"}, {"doi": "10.2307/1"}, id="second registrar"),
        pytest.param(ARTICLE, {"doi": "10.5555/a"}, {"doi": "10.5281/z.1; 10.5555/a"}, id="repository's doi"),
        pytest.param(ARTICLE, {}, {"title": TITLE + ". [Review] [33 refs]", "pages": ""}, id="annotated"),
        pytest.param(ARTICLE, {}, {"title": TITLE + ".[Erratum appears in J Soil Sci. 2021;13:9]"}, id="has erratum"),
        pytest.param(ARTICLE, {}, {"title": "[What charcoal does to humus in wet rice soils]"}, id="other translator"),
        pytest.param(
            ARTICLE, {"title": "TNF-α and IL6 " + TITLE}, {"title": "TNF alpha and IL-6 " + TITLE}, id="greek"
        ),
        pytest.param(ARTICLE, {}, {"authors": "Paddy Soils Study Group"}, id="group for its members"),
        pytest.param(ARTICLE | ONLINE, {"authors": "Rossi, Robert"}, {"authors": "Rossi, Bob"}, id="nickname"),
        pytest.param(MEETING, {}, {"container": "WSC Conference"}, id="acronym"),
        pytest.param(MEETING, {"pages": "5-12"}, {"pages": "5-12", "year": "2021"}, id="late proceedings"),
        pytest.param(
            CHINESE | ONLINE,
            {"container": "青澜大学学报(社科版)"},
            {"container": "青澜大学学报：哲学社会科学版"},
            id="journal edition",
        ),
        pytest.param(
            CHINESE,
            {},
            {"title": f"[{TITLE}]", "authors": "Zhang W; Liu M", "container": "Tu Rang Xue Bao"},
            id="only the translation",
        ),
        pytest.param(
            BOOK | {"publisher": ""},
            {"title": "土壤化学原理", "authors": "张伟"},
            {"title": "Tu rang hua xue yuan li", "authors": "Zhang, Wei"},
            id="pinyin",
        ),
        pytest.param(
            ARTICLE | {"container": "토양학회지", "pages": ""},
            {"title": "논 토양의 유기탄소에 대한 바이오차의 효과", "authors": "김민수; 이지은"},
            {"title": "논토양의 유기 탄소에 대한 바이오차의 효과", "authors": "Kim, Min-Su; Lee, Ji-Eun"},
            id="korean",
        ),
        pytest.param(
            ARTICLE | {"container": "土壌学雑誌", "authors": "山田太郎"},
            {"title": "水田土壌におけるバイオ炭の効果"},
            {"title": "水田土壌におけるﾊﾞｲｵ炭の効果", "pages": ""},
            id="japanese",
        ),
        pytest.param(ARTICLE | {"title": "Editorial", "authors": "", "pages": "1"}, {}, {}, id="one editorial"),
        pytest.param(
            ARTICLE, {"title": TITLE + ": dose-response"}, {"title": TITLE + ": dose response"}, id="no reply"
        ),
        pytest.param(ARTICLE | ONLINE, {"title": TITLE + " factor II"}, {"title": TITLE + " factor 2"}, id="factor 2"),
        pytest.param(
            ARTICLE | ONLINE, {"title": "Haemorrhoea " + TITLE}, {"title": "Hemorrhea " + TITLE}, id="british"
        ),
        pytest.param(PATENT, {"patent_number": "US9555111"}, {"patent_number": "US09555111B2"}, id="padded"),
        pytest.param(THESIS, {"degree": "硕士"}, {"year": "2021"}, id="thesis"),
        pytest.param(BOOK, {"edition": "2nd rev. ed."}, {"edition": "Second edition, 3rd impression"}, id="printing"),
        pytest.param(BOOK, {"title": BOOK["title"] + ", vol. 2"}, {"volume": "2"}, id="volume in the title"),
    ],
)
def test_joined(base, ours, theirs):
    assert verdict(base, ours, theirs) == "same"


@pytest.mark.parametrize(
    ("base", "ours", "theirs"),
    [
        pytest.param(ARTICLE, {"title": TITLE + ", part I"}, {"title": TITLE + ", part II"}, id="parts"),
        pytest.param(
            CHINESE, {"title": CHINESE["title"] + "（上）"}, {"title": CHINESE["title"] + "（下）"}, id="上下"
        ),
        pytest.param(ARTICLE, {}, {"title": "Erratum: " + TITLE, "pages": ""}, id="erratum"),
        pytest.param(ARTICLE, {"doi": "10.5555/a"}, {"doi": "10.5555/b"}, id="dois"),
        pytest.param(ARTICLE, {}, {"type": "thesis"} | ONLINE, id="thesis and article"),
        pytest.param(ARTICLE, {"title": TITLE + " by men"}, {"title": TITLE + " by women", "pages": ""}, id="one word"),
        pytest.param(ARTICLE, {"title": TITLE + " in 2018"}, {"title": TITLE + " in 2019", "pages": ""}, id="number"),
        pytest.param(ARTICLE, {"title": "Editorial"}, {"title": "Editorial", "pages": "190"}, id="editorials"),
        pytest.param(ARTICLE | ONLINE, {"title": "Book review column"}, {"title": "Book review column"}, id="column"),
        pytest.param(ARTICLE | ONLINE, {}, {"authors": "Novak, Peter"}, id="other authors"),
        pytest.param(ARTICLE | {"doi": "10.5555/book"}, {}, {"title": "A glossary", "pages": "200"}, id="shared doi"),
        pytest.param(
            ARTICLE | ONLINE, {"title": TITLE + " hypertension"}, {"title": TITLE + " hypotension"}, id="hypo"
        ),
        pytest.param(ARTICLE | ONLINE, {"title": "Hepatitis A " + TITLE}, {"title": "Hepatitis E " + TITLE}, id="A, E"),
        pytest.param(ARTICLE | ONLINE, {"authors": "Wang, Jing"}, {"authors": "Wang, Jun"}, id="namesakes"),
        pytest.param(CHINESE | ONLINE, {"authors": "王伟"}, {"authors": "王伟东"}, id="longer name"),
        pytest.param(ARTICLE, {}, ONLINE | {"type": "conference paper", "container": "Farm Summit"}, id="extended"),
        pytest.param(ARTICLE | ONLINE | {"type": "thesis"}, {"degree": "MSc"}, {"degree": "PhD"}, id="degrees"),
        pytest.param(BOOK, {"title": TITLE}, {"title": TITLE + ": solutions manual"}, id="companion"),
        pytest.param(BOOK, {"title": "Programming in C"}, {"title": "Programming in C++"}, id="c++"),
        pytest.param(BOOK | {"pages": "1-600"}, {"volume": "1"}, {"volume": "2"}, id="volumes"),
        pytest.param(BOOK, {"edition": "2nd ed."}, {"edition": "Third edition"}, id="editions"),
        pytest.param(BOOK, {"isbn": "9780306406157"}, {"isbn": "9790000000018"}, id="isbns"),
        pytest.param(PATENT, {"patent_number": "CN900000001A"}, {"patent_number": "CN900000002A"}, id="patents"),
        pytest.param(PATENT, {"patent_number": "CN900000001A"}, {}, id="patent without number"),
        pytest.param(ARTICLE | ONLINE, {"title": "?"}, {"title": "!"}, id="empty titles"),
        pytest.param(ARTICLE, {}, ABSTRACT, id="abstract and paper in one journal"),
        pytest.param(ARTICLE, {"issue": ""}, {"issue": "", "pages": "A42"}, id="abstract and paper, no issues"),
        pytest.param(ARTICLE, ONLINE, ABSTRACT, id="abstract and online paper"),
        pytest.param(ARTICLE | ABSTRACT, {}, {"container": "Paddy", "volume": "7"}, id="abstract at two meetings"),
        pytest.param(
            ARTICLE | ABSTRACT | {"doi": "10.5555/supplement"},
            {},
            {"title": "Effects of biochar on methane emission in flooded paddy fields"},
            id="abstracts on one page",
        ),
        pytest.param(ARTICLE | {"pages": "190"}, {}, {"authors": "Novak, Peter"}, id="letters on one page"),
        pytest.param(ARTICLE | {"pages": "190"}, {}, {"title": TITLE + " - Reply"}, id="reply"),
        pytest.param(ARTICLE | {"issue": ""}, {}, {"pages": "900"}, id="later in the volume"),
        pytest.param(ARTICLE, {}, {"pages": "111-118"}, id="printed twice in full"),
        pytest.param(ARTICLE | COLUMN | {"pages": ""}, {}, {"issue": "4"}, id="column in the next issue"),
        pytest.param(ARTICLE | COLUMN, {}, {"volume": "13", "year": "2021"}, id="column on the same page"),
        pytest.param(ARTICLE, {"title": TITLE + ". II. Roots"}, {"title": TITLE + ". III. Roots"}, id="numbered"),
        pytest.param(MEETING, {}, {"year": "2021"}, id="next year's meeting"),
        pytest.param(MEETING, {}, {"container": "Symposium on Rice Growing"}, id="another meeting"),
        pytest.param(
            MEETING | {"pages": "1-6"},
            {"title": "Overview of the fourth workshop on soil carbon"},
            {"title": "Overview of the fifth workshop on soil carbon"},
            id="ordinals",
        ),
        pytest.param(ARTICLE | ONLINE, {}, {"container": "bioRxiv"}, id="preprint"),
        pytest.param(
            {"type": "chapter", "authors": "Rossi, Elena", "container": "Soils", "doi": "10.5555/book", "year": "2020"},
            {"title": "Carbon in wet soils"},
            {"title": "Carbon in dry soils"},
            id="chapters",
        ),
        pytest.param(THESIS, {}, {"authors": "张薇"}, id="homophones"),
        pytest.param(THESIS, {}, {"institution": "青澜师范大学"}, id="universities"),
        pytest.param(BOOK | {"isbn": "9780306406157"}, {}, {"type": "e-book"}, id="print and e-book"),
        pytest.param(BOOK | {"isbn": "9780306406157"}, {}, {"title": "A glossary of rock names"}, id="isbn reused"),
        pytest.param(BOOK, {}, {"year": "2011"}, id="another year's book"),
        pytest.param(BOOK, {"pages": "320"}, {"pages": "410"}, id="extents"),
        pytest.param(ARTICLE | {"doi": "10.5555/a"}, {}, {"title": "Erratum: " + TITLE, "pages": ""}, id="quoted doi"),
        pytest.param(
            ARTICLE | {"doi": "10.5555/b"}, {}, {"title": TITLE + " in drought", "pages": "111-130"}, id="next"
        ),
        pytest.param(BOOK, {"volume": "Bd. I"}, {"volume": "Bd. II"}, id="roman volumes"),
        pytest.param(BOOK, {"edition": "Zweite Auflage"}, {"edition": "Dritte Auflage"}, id="auflagen"),
        pytest.param(BOOK, {"edition": "修订版"}, {"edition": "第1版"}, id="revised"),
        pytest.param(BOOK, {"edition": "개정판"}, {"edition": "초판"}, id="revised in korean"),
        pytest.param(
            BOOK, {"edition": "1st ed."}, {"title": BOOK["title"] + ", 2nd edition"}, id="edition in the title"
        ),
        pytest.param(BOOK, {}, {"edition": "Kindle edition"}, id="kindle"),
        *(
            pytest.param(ARTICLE | ABSTRACT, {"title": f"{TITLE} {ours}"}, {"title": f"{TITLE} {theirs}"}, id=ours)
            for ours, theirs in (
                ("with lime", "without lime"),
                ("prednisone", "prednisolone"),
                ("Austria", "Australia"),
            )
        ),
        *(
            pytest.param(ARTICLE, {}, {"title": form.format(TITLE), "pages": ""}, id=form)
            for form in (
                *("{}: Expression of Concern", "{}: reply to Dr Jones", "Letter to the editor: {}"),
                *("Department of Error: {}", "{} (Journal of Soil Science (2020) 12 (103-110))"),
                *("{}: protocol for a trial", "{}. 2. Mitteilung"),
            )
        ),
        pytest.param(CHINESE, {}, {"title": f"对《{CHINESE['title']}》一文的更正", "pages": ""}, id="更正"),
        pytest.param(ARTICLE | ONLINE, {}, {"year": "2021"}, id="annual"),
        pytest.param(ARTICLE | {"volume": "", "pages": "CD004321"}, {}, {"year": "2021", "issue": "7"}, id="update"),
        pytest.param(THESIS, {"degree": "M.S."}, {"degree": "Ph.D."}, id="abbreviated degrees"),
        pytest.param(THESIS, {"degree": "Magister"}, {"degree": "Doktor"}, id="German degrees"),
        pytest.param(THESIS | {"degree": ""}, {"type": "Master's thesis"}, {"type": "PhD thesis"}, id="genres"),
        pytest.param(PATENT, {"patent_number": "CN201234567U"}, {"patent_number": "CN201234567A"}, id="series"),
    ],
)
def test_kept_apart(base, ours, theirs):
    assert verdict(base, ours, theirs) != "same"


@pytest.mark.parametrize(
    ("base", "ours", "theirs", "reason"),
    [
        (ARTICLE, {"doi": "10.5555/a"}, {"doi": "10.5555/b"}, "conflict: DOIs differ"),
        (BOOK | {"isbn": "9780306406157"}, {}, {"year": "2012"}, "conflict: the same ISBN in different years"),
        (
            ARTICLE | ONLINE | {"title": "Book review column"},
            {},
            {},
            "conflict: the title may recur, and nothing places them in one issue",
        ),
    ],
)
def test_doubt_goes_to_review(base, ours, theirs, reason):
    match = match_of(base, ours, theirs)
    assert (match.verdict, match.reasons[0]) == ("doubtful", reason)


@pytest.mark.parametrize(
    ("base", "ours", "theirs", "relation"),
    [
        (ARTICLE, {"title": "Erratum to: " + TITLE, "issue": "9", "pages": "900"}, {}, "erratum of"),
        (ARTICLE, {"title": TITLE + " (vol 12, pg 103, 2020)", "volume": "13", "year": "2021"}, {}, "erratum of"),
        (ARTICLE, {"title": f"Correction: {TITLE}", "authors": "", "pages": "900"}, {}, "erratum of"),
        (CHINESE, {"title": "更正：" + CHINESE["title"], "pages": "900"}, {}, "erratum of"),
        (ARTICLE, {"title": f'Comment on "{TITLE}"', "authors": "Novak, Peter", "pages": "900"}, {}, "reply to"),
        (ARTICLE, ONLINE | {"container": "", "doi": "10.48550/arXiv.1", "year": "2018"}, {}, "preprint of"),
        (BOOK, {"edition": "2", "year": "2015"}, {}, "other edition"),
        (BOOK, {"type": "e-book", "isbn": "9790000000018"}, {"isbn": "9780306406157"}, "other format"),
    ],
)
def test_related_works(base, ours, theirs, relation):
    assert match_of(base, ours, theirs)[::3] == ("related", relation)
    assert match_of(base, theirs, ours).relation == INVERSE[relation]


@pytest.mark.parametrize(
    ("base", "ours"),
    [
        (ARTICLE, {"title": "Erratum: " + TITLE, "container": "Paddy", "volume": "2", "authors": "Novak, Peter"}),
        (BOOK, {"year": "2015", "authors": "Novak, Peter"}),
        (BOOK | {"volume": "1"}, {"volume": "2"}),
    ],
)
def test_a_title_alone_relates_nothing(base, ours):
    assert match_of(base, ours, {}) is None


@pytest.mark.parametrize(("authors", "expected"), [("Rossi, E.", True), ("", True), ("Okafor, Chidi", False)])
def test_unlike_titles_in_one_place_get_a_closer_look_unless_all_their_authors_differ(authors, expected):
    theirs = {"title": "Wirkung von Pflanzenkohle auf den Humus in Reisböden", "authors": authors}
    assert is_plausible(Pair(Profile(record(**ARTICLE)), Profile(record(**ARTICLE | theirs)))) == expected


def test_a_match_gives_its_reasons():
    assert match_of(ARTICLE, {}, {"pages": "157"}).reasons == (
        *("same title", "same authors", "same journal", "same year"),
        *("same volume", "same issue", "continued on another page"),
    )


def test_a_verdict_depends_on_neither_the_order_of_a_pair_nor_its_company():
    profiles = dict(enumerate(Profile(one) for one, _ in cases(150, seed=3)))
    pairs = candidates((number, blocking_keys(one)) for number, one in profiles.items())
    together = matches(pairs, profiles, shipped())
    reverse = matches([(b, a) for a, b in reversed(pairs)], profiles, shipped())
    assert len(together) > 300
    assert {pair: match[:3] for pair, match in together.items()} == {p[::-1]: m[:3] for p, m in reverse.items()}
    assert all(matches([pair], profiles, shipped()) == {pair: together[pair]} for pair in list(together)[::20])
