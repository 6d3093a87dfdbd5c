"""What a title says beside its subject: a part number, that it is an erratum, or a database's annotation."""

import re

from sheaf.clean.text import narrow

_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"]
_SPELT = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]
ORDINALS = {word: str(n) for n, word in enumerate(_ORDINALS, 1)}
_HAN = "一二三四五六七八九十"
NUMERALS = {word: str(n) for series in (_ROMAN, _SPELT) for n, word in enumerate(series, 1)}
_MARKS = NUMERALS | {word: str(n) for n, word in enumerate(_HAN, 1)} | dict.fromkeys(["續", "continued", "cont"], "续")
_NUMERAL = rf"\d+|{'|'.join(NUMERALS)}"
_CJK_NUMERAL = f"[{_HAN}]{{1,3}}"
_SERIAL_MARK = re.compile(
    rf"\b(?:part|pt|vol|volume|band|bd|teil|tome|partie|parte)\b\.? ?({_NUMERAL}|[a-d])\b"
    rf"|\( ?([上中下续續상중하]|{_CJK_NUMERAL}|\d\d?|{'|'.join(_ROMAN)}|continued|cont)\.? ?\)\W*(?:$|[:—])"
    rf"|\(([上中下续續]|{_CJK_NUMERAL})\)"
    rf"|([上中下])[册冊卷巻篇]|(?:第|その|제)({_CJK_NUMERAL}|\d+)[册冊卷巻篇辑部報报권부보]|之({_CJK_NUMERAL})$"
    rf"|(?<![a-z0-9])(?<!type )(?<!war )(?<!phase )({'|'.join(_ROMAN[:4])})\W*$"
    r"|([前後后])[編编篇]|\b(\d\d?)\. mitteilung"
    rf"|[a-z]{{2}}[.:] ({'|'.join(_ROMAN[1:9])})[.:] "
    # A companion quotes the title of its subject, and C++ is not C.
    r"|(solutions? manual|workbook|study guide|teacher'?s (?:book|guide)"
    r"|protocol(?= for)|(?<=study )protocol|解读|习题|辅导)"
    r"|(?<=[a-z])(\+\+|#)"
)

_BY = r"(?:(?:the )?(?:author|publisher|editor)(?:['’]?s['’]?)? )?"
_CORRECTS = r"errat(?:um|a)(?: notes?)?|corrigend(?:um|a)|addendum|retraction(?: note)?|notice of retraction"
_CORRECTS += "|expression of concern|department of error"
_CORRECTS_CJK = "勘误|勘誤|更正|撤稿(?:声明)?|訂正|정정"
_NOTICES = {
    "erratum": re.compile(
        rf"^\W*(?:{_BY}(?:(?:{_CORRECTS})(?: (?:to|for|of)\b)?|correction(?: to\b|(?= ?[:.]|$)))|{_CORRECTS_CJK})"
        rf"|[(:\[.] ?(?:{_CORRECTS}|correction|{_CORRECTS_CJK})\W*$"
        rf"|一文的(?:{_CORRECTS_CJK})$|\([^()]{{5,}} \(\d{{4}}\) \d+[^()]* \([^()]+\)\)\W*$"  # the last is Embase's
        r"|\((?:vol\.? \d+, pg \w+, \d{4}|retraction of .*)\)\W*$",  # as Web of Science marks a correction
        re.IGNORECASE,
    ),
    "reply": re.compile(
        rf"^\W*(?:{_BY}(?:(?:in )?reply(?: to\b)?|re ?:|(?:a )?comment(?:s|ary)? on\b|response(?: to)? ?[:\"“'‘])"
        r"|letter to the editor ?:(?=.{20})"
        r"|letter (?:by .{3,40} )?regarding(?: article)?|response to (?:the )?letters?(?: regarding(?: article)?)?)"
        rf"|(?:[(:\[.?–]| -) ?{_BY}(?:(?:in )?repl(?:y|ies)(?: to .{{3,30}})?|response|rejoinder)\W*$"
        r"|-reply\W*$",
        re.IGNORECASE,
    ),
}
# All of those have one of these, which are quicker to look for.
_MAY_BE_NOTICE = re.compile(
    rf"err[ao]|corr[ie]|addendum|re(?:tract|pl|spons|joind| ?:)|concern|comment|letter|\)\)|pg |{_CORRECTS_CJK}"
)

# MEDLINE, Embase and the Cochrane Library append these: [Review] [33 refs], [German], [Erratum appears in ...].
_ANNOTATION = re.compile(
    r"(?<=\S)[\s.]*(?:\[(?:erratum|retraction|comment|see|published|republished|reprint|summary for|update)\b.*"
    r"|\[(?:\d+ refs?|review|letter"
    r"|editorial|abstract[^\]]*|in process citation|\d+|electronic resource|texte imprimé|专著"
    r"|(?P<language>(?:article in )?[a-z]+(?:ese|ish|ian|ean)|german|french|dutch|czech|greek|hebrew|slovak|slovene)"
    r"(?:, [a-z]+)*)\]"
    r"|\((?:(?:structured|provisional|extended) abstract|brief record|author's transl)\)"
    r"|\.\.\. ?including commentar.*"
    r"|[*†‡]+)[\s.]*$",
    re.IGNORECASE,
)
_MAY_BE_ANNOTATED = re.compile(r"[])*†‡]|\.\.\.")
_WITH_TRANSLATION = re.compile(r"(.{20,}?)[\s.]*\[(.{20,})\]\W*")


def serial_marks(title: str) -> frozenset[str]:
    """The part of a series that a title names, spelt one way: `Part II`, `(2)` and `（二）` all give 2."""
    marks = (mark for found in _SERIAL_MARK.finditer(narrow(title).lower()) for mark in found.groups() if mark)
    return frozenset(_MARKS.get(mark, mark) for mark in marks)


def without_marks(title: str) -> str:
    return _SERIAL_MARK.sub("", title.lower())


def without_notice(title: str) -> tuple[str, str]:
    """The title that an erratum or a reply quotes, and which of the two it is. Any other title stays whole."""
    for kind, pattern in _NOTICES.items() if _MAY_BE_NOTICE.search(title.casefold()) else ():
        if found := pattern.search(title):
            return title[: found.start()] + title[found.end() :], kind
    return title, ""


def without_annotations(title: str) -> tuple[str, bool]:
    """Also says whether the title is a database's own translation, which another will have worded otherwise."""
    is_translation = False
    while _MAY_BE_ANNOTATED.search(title) and (found := _ANNOTATION.search(title)):
        is_translation |= bool(found["language"]) and found["language"].lower() != "english"
        title = title[: found.start()]
    return title, is_translation or (title.startswith("[") and title.rstrip(". ").endswith("]"))


def parallel_parts(title: str) -> list[str]:
    """The parts of `Original [Translation]` or `Original = Translation`."""
    found = _WITH_TRANSLATION.fullmatch(title) if "[" in title else None
    parts = list(found.groups()) if found else title.split(" = ")
    return parts if len(parts) > 1 and min(map(len, parts)) > 5 else []
