"""What holds for any input. Texts are built from the pieces that the cleaners look for, so that their rules meet."""

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sheaf.clean import books, identifiers, numbering
from sheaf.clean.bylines import plain_list, split_names
from sheaf.clean.dates import clean_date
from sheaf.clean.places import clean_place
from sheaf.clean.record import clean
from sheaf.clean.text import fold, tidy
from sheaf.clean.vocabulary import clean_language
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import PARALLEL, Name, Text
from support import record

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)


def texts(pieces):
    return st.lists(st.sampled_from([*pieces.split(), *" \n,.;:-/()[]"]), max_size=8).map("".join)


PROSE = texts(r"Soil é 土 壤 ， Ａ & amp; lt; gt; &#10; < i > <i> </sup> Ã © \ \" u { } $ ^ _ 2 \alpha \emph NA ́ ​")
NUMBERS = texts(
    "0 1 07 12 345 2019 – + S Z e pp Vol No Suppl 增刊 第 期 卷 页 十 二 年 月 民国 May Feb xi .0 ed 版 元 定价"
)
CODES = texts(
    "10.5555/ x doi.org/ %28 9990-0017 0306406152 0000-0002-1825-0097 CN 11-9999 /G3 US 900 B2 https:// eng 中文"
)
PLACES = texts("Xiamen NEW Hotel s.l s.n 中国 福建 省 厦门 市 ? Press 2019")
NAMES = texts("Wang WANG Xiaoming Li Anna MÜLLER van J. JR Jr. 王 小明 欧阳 山田 김 · 译 著 (ed.) [美] Group")

CLEANERS = [
    (tidy, PROSE),
    (fold, PROSE),
    (clean_language, CODES),
    *((cleaner, NUMBERS) for cleaner in (numbering.clean_volume, numbering.clean_issue, numbering.clean_pages)),
    *((cleaner, NUMBERS) for cleaner in (clean_date, books.clean_edition, books.clean_price)),
    *((cleaner, PLACES) for cleaner in (clean_place, books.clean_publisher)),
    *((cleaner, CODES) for cleaner in (identifiers.clean_doi, identifiers.clean_orcid, identifiers.clean_cn)),
    *((cleaner, CODES) for cleaner in (identifiers.clean_pmid, identifiers.clean_patent_number)),
]


@pytest.mark.parametrize(("cleaner", "inputs"), CLEANERS, ids=[cleaner.__name__ for cleaner, _ in CLEANERS])
@seeded
@given(data=st.data())
def test_a_clean_value_stays_as_it_is(cleaner, inputs, data):
    once = cleaner(data.draw(inputs))
    assert cleaner(once) == once


@seeded
@given(CODES)
def test_a_number_that_was_found_is_found_again(text):
    for find in (identifiers.find_issns, identifiers.find_isbns, identifiers.find_urls):
        assert find(" ".join(find(text))) == find(text)


def as_entry(cleaned):
    """What a format would find in a faithful export of the record."""
    entry = Entry(1, "", extra={tag: list(values) for tag, values in cleaned.extra.items()})
    fields = {other: field for field, other in PARALLEL.items()}
    entry.add("type", "", cleaned.genre)
    for field in cleaned.filled:
        value = getattr(cleaned, field)
        for item in value if isinstance(value, tuple) else [value]:
            if isinstance(item, Name):
                other = item.other_names[0] if item.other_names else ""
                parts = (item.family, item.given, item.suffix, item.literal, other, item.orcid)
                entry.add_name(field, Mention("", *parts, list(item.affiliations)))
            elif isinstance(item, Text):
                entry.add(fields[field], "", item.value, item.language)
            else:
                entry.add(field, "", item)
    return entry


FIELDS = dict.fromkeys(["title", "subtitle", "abstract", "container"], PROSE)
FIELDS |= dict.fromkeys(
    ["date", "year", "volume", "issue", "pages", "edition", "price", "physical_description"], NUMBERS
)
FIELDS |= dict.fromkeys(["doi", "standard_numbers", "language", "patent_number"], CODES)
FIELDS |= dict.fromkeys(["place", "publisher", "imprint"], PLACES)
FIELDS |= dict.fromkeys(["authors", "editors", "responsibility"], NAMES)


@seeded
@given(st.fixed_dictionaries({}, optional=FIELDS))
def test_a_clean_record_stays_as_it_is(fields):
    once = msgspec.structs.replace(record(**fields), unparsed={})
    assert clean(as_entry(once)) == once


@seeded
@given(
    st.lists(st.sampled_from(["圖書館", "Café", "STRASSE", "Straße", "ışık", "ガス", "각", "Ёж", "α-1"]), min_size=1)
)
def test_folding_never_changes_what_is_displayed(words):
    text = " ".join(words)
    cleaned = record(title=text, subtitle=fold(text), abstract=text, container=text, series=text)
    assert (cleaned.title, cleaned.abstract, cleaned.container, cleaned.series) == (text,) * 4


WORDS = ["Wei", "Wang", "Li", "Yang", "Anna", "Müller", "Van", "Der", "Jr", "Group", "Editor", "Et", "Al", "And", "J."]


@settings(seeded, max_examples=300)
@given(st.lists(st.lists(st.sampled_from(WORDS), min_size=2, max_size=3).map(" ".join), min_size=1, max_size=4))
def test_the_shortcut_for_plain_bylines_gives_what_the_rules_give(names):
    if plain := plain_list([byline := "; ".join(names)]):
        assert tuple(plain) == split_names([byline], listed=True) == split_names(names)
