"""Each of these rules has a quick test in front of it, which must let through all that the rule would find."""

import pytest

from sheaf.match.marks import without_annotations, without_notice
from sheaf.match.titles import Title, compare_titles

TITLE = "Biochar and nitrogen in paddy fields"
NOTICES = {
    "erratum": [
        *("Erratum: {}", "Errata to {}", "CORRIGENDUM TO {}", "Addendum: {}", "Retraction note: {}", "Correction: {}"),
        *("Notice of retraction: {}", "Expression of concern: {}", "Department of Error: {}", "{} (Correction)"),
        *("{} (vol 12, pg 345, 2020)", "{} (Soil Science (2020) 12 (345-350))", "{} (Retraction of vol 3)"),
        *("勘误：{}", "撤稿声明 {}", "訂正 {}", "정정 {}", "{}一文的更正"),
    ],
    "reply": [
        *("Reply to {}", "Re: {}", "RE : {}", "A commentary on {}", "Response to: {}", "Letter to the editor: {}"),
        *("Letter regarding article {}", "{}: author's reply", "{} - Rejoinder", "{}-Reply", "{}. Response"),
    ],
}


@pytest.mark.parametrize("kind", NOTICES)
def test_each_wording_of_a_notice_is_known(kind):
    for wording in NOTICES[kind]:
        quoted, found = without_notice(wording.format(TITLE))
        assert (wording, quoted.strip(" :："), found) == (wording, TITLE, kind)


def test_each_kind_of_annotation_is_dropped():
    for note in (" [Review] [33 refs]", " (Structured abstract)", "... including commentary by Lind", "*", "†", "‡"):
        assert without_annotations(TITLE + note) == (TITLE, False)


@pytest.mark.parametrize("word", ["fields", "nitrogen"])
def test_a_slip_at_any_place_in_a_word_is_forgiven(word):
    for at in range(len(word) - 1):
        start, (first, second), end = word[:at], word[at : at + 2], word[at + 2 :]
        for slip in (second, f"q{second}", f"{first}q", f"{first}q{second}", second + first):
            ours, theirs = (Title.of(f"Biochar in {one} soil") for one in (word, start + slip + end))
            assert compare_titles((ours,), (theirs,)).is_same, theirs.words
