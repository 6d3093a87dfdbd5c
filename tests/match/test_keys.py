from msgspec.structs import replace

from sheaf.match.keys import NARROW_BLOCK, blocking_keys, candidates
from sheaf.match.profile import Profile
from sheaf.model.record import Name, Record
from support import TITLE, record


def editorial(number):
    """Of one of 50 journals, each with one editor, ten issues a year and forty years."""
    journal, year, issue = number % 50, number // 500, number // 50 % 10
    editor = Name(family="Editor" + chr(97 + journal % 26) * (1 + journal // 26), given="E.")
    place = {"date": str(1980 + year), "volume": str(year + 1), "issue": str(issue + 1), "pages": "1"}
    return Record(type="article", title="Editorial", authors=(editor,), container=f"Journal {journal}", **place)


def test_a_common_title_is_refined_and_its_duplicates_still_meet():
    profiles = {number: Profile(editorial(number % 20_000)) for number in range(20_100)}
    pairs = set(candidates((number, blocking_keys(profile)) for number, profile in profiles.items()))
    assert {(number, number + 20_000) for number in range(100)} <= pairs
    assert len(pairs) < 6 * len(profiles)


def test_records_with_nothing_but_a_common_title_are_not_compared():
    assert candidates(enumerate([blocking_keys(Profile(Record(title="Editorial")))] * (NARROW_BLOCK + 1))) == []


def test_what_is_missing_is_no_key():
    assert blocking_keys(Profile(record(title="?", doi="n/a", isbn="0000000000", year="2020"))) == set()


def test_records_meet_whichever_field_is_missing():
    whole = {"title": TITLE, "authors": "Rossi, Elena", "year": "2020", "volume": "12", "pages": "103"}
    for field in whole:
        assert blocking_keys(Profile(record(**whole))) & blocking_keys(Profile(record(**whole | {field: ""})))


def test_one_editor_s_editorials_in_many_journals_are_refined_too():
    plain = editorial(0)
    records = (replace(plain, container=f"Journal {n}", volume="", issue="", pages="") for n in range(300))
    assert candidates(enumerate(blocking_keys(Profile(one)) for one in records)) == []


def test_in_one_issue_an_author_meets_their_name_in_another_script_but_not_every_wang():
    def keys(author, title):
        return blocking_keys(Profile(record(title=title, authors=author, year="2020", volume="12", issue="3")))

    assert keys("王小明", "稻田土壤有机碳的长期变化") & keys("Wang, X.", TITLE)
    assert keys("김민수", "논 토양의 유기탄소 변화") & keys("Kim, Min-Soo", TITLE)
    assert not keys("王小明", "稻田土壤有机碳的长期变化") & keys("Wang, Lei", TITLE)


def meet(shared, ours, theirs):
    return set.intersection(*(blocking_keys(Profile(record(**shared | own))) for own in (ours, theirs)))


def test_a_stock_ending_does_not_bring_chinese_titles_together_but_a_telling_one_does():
    team, ours = {"authors": "王小明;李华"}, {"title": "遥感技术在稻田土壤监测中的应用"}
    assert not meet(team, ours, {"title": "案例教学法在护理实习中的应用"})
    assert meet(team, ours, {"title": "专题报告：遥感技术在稻田土壤监测中的应用"})


def test_pages_alone_bring_an_author_to_their_name_in_another_script_but_not_to_every_wang():
    pages, ours = {"pages": "11-16"}, {"title": "稻田土壤有机碳的长期变化", "authors": "王小明"}
    assert meet(pages, ours, {"title": TITLE, "authors": "Wang, X."})
    assert not meet(pages, ours, {"title": TITLE, "authors": "Wang, Lei"})
