import pytest

from sheaf.clean.record import clean
from sheaf.model.entry import Entry, Mention
from support import record


def shown(names):
    return "; ".join(name.literal or f"{name.family}/{name.given}".rstrip("/") for name in names)


def roles(cleaned):
    return " | ".join(map(shown, (cleaned.authors, cleaned.editors, cleaned.translators, cleaned.contributors))).rstrip(
        " |"
    )


@pytest.mark.parametrize(
    ("byline", "expected"),
    [
        ("Ide, E (Ide, Eva); Moss, IJ (Moss, Ida J.)", "Ide/Eva; Moss/Ida J."),
        ("Ide, Eva (57190000001); Moss, Ida (7004212771)", "Ide/Eva; Moss/Ida"),
        ("Wang Xiaoming", "Wang/Xiaoming"),
        ("Xiaoming Wang", "Wang/Xiaoming"),
        ("Chen Yu-bo", "Chen/Yu-bo"),
        ("Zhang Xiao Ming", "Zhang/Xiao Ming"),
        ("Wei Ming Chen", "Chen/Wei Ming"),
        ("Ouyang Fang; Sima Xiangru", "Ouyang/Fang; Sima/Xiangru"),
        ("Wei Ouyang", "Ouyang/Wei"),
        ("Wang Wei", "Wang/Wei"),
        ("Wei Wang", "Wang/Wei"),
        ("Li Yang; Zhou Jianguo", "Li/Yang; Zhou/Jianguo"),
        ("Li Yang; Jianguo Zhou", "Yang/Li; Zhou/Jianguo"),
        ("Sun Li; Anna Müller; Per Lind", "Li/Sun; Müller/Anna; Lind/Per"),
        ("Xiaoming LI", "Li/Xiaoming"),
        ("Kim Min-su; Park Jiyoung", "Kim/Min-su; Park/Jiyoung"),
        ("Kim Novak; Lee Harding; Yu Sakai", "Novak/Kim; Harding/Lee; Sakai/Yu"),
        ("WANG XIAOMING; ZHANG WEI", "Wang/Xiaoming; Zhang/Wei"),
        ("Ai Sano; Nguyen Van An", "Sano/Ai; Nguyen/Van An"),
        ("YAMADA Taro", "Yamada/Taro"),
    ],
)
def test_the_order_of_a_romanised_name(byline, expected):
    assert shown(record(authors=byline).authors) == expected


def test_names_in_separate_tags_are_one_byline():
    entry = Entry(1, "")
    for text in ("Li Yang", "Zhou Jianguo"):
        entry.add_name("authors", Mention(text))
    assert shown(clean(entry).authors) == "Li/Yang; Zhou/Jianguo"


@pytest.mark.parametrize(
    ("byline", "expected"),
    [
        ("ERIK ÕISMAA", "Õismaa/Erik"),
        ("O'NEIL-MCKAY, JR", "O'Neil-McKay/JR"),
        ("ŞAHİN, AYŞE", "Şahin/Ayşe"),
        ("Meer, CJLM", "Meer/CJLM"),
        (
            "Rossi, E. M. (Elena Maria),Lind, Per,Fenwold Station (U.S.),",
            "Rossi/Elena Maria; Lind/Per; Fenwold Station (U.S.)",
        ),
        ("Rossi NA; Lind, Per, MD", "Rossi/NA; Lind/Per"),
        ("Elena Rossi1,2, Per Lind2*", "Rossi/Elena; Lind/Per"),
        ("王明[1,2];李静[1]", "王/明; 李/静"),
        ("山田太郎・佐藤花子", "山田/太郎; 佐藤/花子"),
        ("Stand by Me Group", "Stand by Me Group"),
        ("UNESCO", "UNESCO"),
        ("Walsh II, Guy", "Walsh/Guy"),
        ("RossiE.M.; LindqvistPer; H.Novak", "Rossi/E.M.; Lindqvist/Per; Novak/H."),
        ("Prof. Elena Rossi†; Per Lind <per@example.org>", "Rossi/Elena; Lind/Per"),
        ("[英] 毛尔; （美）简・诺瓦克（Jane Novak）; [清] 王小明", "毛尔; 简·诺瓦克; 王/小明"),
        ("王小明 教授", "王/小明"),
    ],
)
def test_spellings(byline, expected):
    assert shown(record(authors=byline).authors) == expected


@pytest.mark.parametrize(
    ("byline", "expected"),
    [
        ("[法]让・诺瓦克 著 李静 译", "让·诺瓦克 |  | 李/静"),
        ("（英）诺瓦克（著),王明、李静译 青澜文化 出品", "诺瓦克 |  | 王/明; 李/静 | 青澜文化"),
        ("（英）诺瓦克，译者 李静，青澜文化 出品", "诺瓦克 |  | 李/静 | 青澜文化"),
        ("王明，李静等 编著；张鼎 主编", "王/明; 李/静 | 张/鼎"),
        ("王明 / 李静 绘", "王/明 |  |  | 李/静"),
        ("山田太郎 著 ; 田中実 訳", "山田/太郎 |  | 田中/実"),
        ("김철수 지음 ; 이영희 옮김", "김/철수 |  | 이/영희"),
        ("Rossi, Elena; Novak, P. (Ed.)", "Rossi/Elena | Novak/P."),
        ("Elena Rossi, Per Lind (Translator)", "Rossi/Elena |  | Lind/Per"),
        ("Elena Rossi, Ed Novak (eds.); Per Lind", "Lind/Per | Rossi/Elena; Novak/Ed"),
        ("Rossi, E., & Lind, P. (Eds.)", " | Rossi/E.; Lind/P."),
        ("Novak, Ed", "Novak/Ed"),
    ],
)
def test_a_role_mark_moves_a_person(byline, expected):
    assert roles(record(authors=byline)) == expected


def test_an_institution_beside_a_name_is_an_affiliation():
    cleaned = record(authors="王明(青澜大学);李静")
    assert [(str(name), name.affiliations) for name in cleaned.authors] == [("王明", ("青澜大学",)), ("李静", ())]
    assert cleaned.affiliations == ("青澜大学",)


def test_in_a_journal_a_name_may_end_like_a_role_mark():
    assert roles(record(authors="张思译;王明", container="土壤学报")) == "张/思译; 王/明"


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("by Elena Rossi and Per Lind ; translated by P. Novak.", "Rossi/Elena; Lind/Per |  | Novak/P."),
        ("Elena Rossi ; with a new preface", "Rossi/Elena"),
        ("Elena Rossi ; edited, with notes, by Per Lind ... [et al.]", "Rossi/Elena | Lind/Per"),
        ("(美)简·诺瓦克著；李静译", "简·诺瓦克 |  | 李/静"),
    ],
)
def test_a_statement_of_responsibility_gives_names_where_there_are_none(statement, expected):
    assert roles(record(responsibility=statement)) == expected
    assert roles(record(responsibility=statement, authors="Haddad, O")) == "Haddad/O"


@pytest.mark.parametrize("byline", ["王明; 李静; WANG Ming; LI Jing", "Ming Wang; 王明; Jing Li; 李静"])
def test_people_named_in_two_scripts_are_named_once(byline):
    authors = record(authors=byline).authors
    assert [(str(name), name.other_names) for name in authors] == [("王明", ("Wang, Ming",)), ("李静", ("Li, Jing",))]


@pytest.mark.parametrize("byline", ["王明; 李静; WANG Ming; Per Lind", "王明; 李静; Wang J; Li M; Zhou K"])
def test_coauthors_in_another_script_stay(byline):
    assert len(record(authors=byline).authors) == byline.count(";") + 1
