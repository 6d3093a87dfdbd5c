import pytest

from sheaf.authority.forms import form_of
from sheaf.authority.names import common_share
from sheaf.authority.series import is_one_meeting, series_of
from sheaf.clean.names import parse_name


def form(text):
    return form_of(parse_name(text))


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("Müller, Anna", "Anna Mueller"),
        ("Müller, Anna", "Muller A"),
        ("Müller, Anna", "Müller Anna"),
        ("Smith, John A.", "Smith, John"),
        ("Smith, John Adam", "Smith JA"),
        ("Quill, Chris", "Christopher D. Quill"),
        ("Quill, Bill", "William Quill"),
        ("Quill, Bill", "Quill, B."),
        ("Ji-Woo Park", "Park, Jiwoo"),
        ("Ji-Woo Park", "Park, J.-W."),
        ("Wang, Xiaoming", "Xiao-Ming Wang"),
        ("Wang, Xiaoming", "Wang XM"),
        ("Li, Yang", "Yang, Li"),
        ("王小明", "Wang, Xiaoming"),
        ("張偉", "张伟"),
        ("曾国强", "Zeng, Guoqiang"),
        ("吕明", "Lv, Ming"),
        ("김민수", "Kim, Min-Soo"),
        ("이경희", "Kyung Hee Lee"),
        ("박우진", "Park, W."),
        ("田中太郎(Tanaka, Taro)", "Taro Tanaka"),
        ("田中太郎(Tanaka, Taro)", "田中 太郎"),
        ("García Márquez, Gabriel", "Gabriel García Márquez"),
        ("García Márquez, Gabriel", "García, G."),
        ("van Genabith, Josef", "Genabith, Josef van"),
        ("O'Brien, Mary", "OBrien, M."),
        ("Gabriel Ortega Márquez", "Ortega, Gabriel"),
        ("König, Jürgen", "Koenig, Juergen"),
        ("De Luca, Ugo", "DeLuca, U."),
        ("Satō, Ken", "Satoh, Ken"),
        ("Kim, Min-Soo", "Kim, Minsu"),
        ("Quill, Erling, Jr.", "Quill, Erling"),
        ("S. Daniel Lee", "Daniel Lee"),
        ("Иванов Иван Иванович", "Иванов, И. И."),
    ],
)
def test_names_that_may_be_one_persons_share_a_block(a, b):
    assert common_share(form(a), form(b)) == common_share(form(b), form(a)) > 0
    assert set(form(a).blocks) & set(form(b).blocks)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("Smith, John A.", "Smith, John B."),
        ("Smith, John", "Smith, Jane"),
        ("Smith, Paul", "Smith, Paula"),
        ("Wang, Wei", "Wang, Weiming"),
        ("Quill, Joseph", "Quill, Josephine"),
        ("Quill, Erling, Jr.", "Quill, Erling, Sr."),
        ("García López, Ana", "García Pérez, Ana"),
        ("Song, Kang", "Song, Gang"),
        ("Wang, Jin", "Wang, Jing"),
        ("Wang, Xiaoming", "Wang XL"),
        ("Zhang, Wei", "Zheng, Wei"),
        ("王伟", "王威"),
        ("김민수", "김민서"),
        ("Soil Study Group", "Soil Study Team"),
    ],
)
def test_names_that_cannot_be(a, b):
    assert common_share(form(a), form(b)) == 0


def test_commonness():
    names = ["Wang, W.", "Wang, Wei", "王伟", "Smith, John", "Smith, John A.", "Ozisikyilmaz, Berkin"]
    assert sorted(names, key=lambda name: -form(name).share) == names


@pytest.mark.parametrize(
    ("name", "series", "is_meeting"),
    [
        ("Proceedings of the Twenty-Third Conference on Soil (CoS 2019)", "Conference on Soil", True),
        ("Proceedings of the 4th Annual Meeting on Soil (Volume 2: Short Papers)", "Annual Meeting on Soil", True),
        ("Proceedings of the Workshop on Second Language Learning", "Workshop on Second Language Learning", True),
        ("XII International Congress on Soil", "International Congress on Soil", True),
        ("COVID-19 Research", "COVID-19 Research", False),
        ("ICSS'08", "ICSS", True),
        ("第十二届全国土壤学术会议论文集", "全国土壤学术会议", True),
        ("Soil Letters, Volume 20, Number 3, September 1994", "Soil Letters", False),
        ("Proceedings of the National Academy of Sciences", "Proceedings of the National Academy of Sciences", False),
        ("Journal of Physics: Conference Series", "Journal of Physics: Conference Series", False),
        ("Nineteenth-Century Literature", "Nineteenth-Century Literature", False),
    ],
)
def test_a_series_is_named_without_its_volume(name, series, is_meeting):
    assert (series_of(name), is_one_meeting(name)) == (series, is_meeting)
