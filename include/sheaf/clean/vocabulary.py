"""Providers' words for document types, degrees and languages."""

import re
import sys
from functools import lru_cache
from typing import cast

import pycountry

from sheaf.clean.text import fold
from sheaf.clean.wordlists import derived, synonyms
from sheaf.model.record import DocumentType, Record

_LANGUAGES = {
    "zh": "中 中文 汉语 简体中文 繁体中文 中国语 cn",
    "en": "英 英文 英语 영어 british american ukenglish usenglish",
    "ja": "日 日文 日语 日本语 jp",
    "ko": "韩文 韩语 韩国语 한국어",
    "de": "德文 德语 deutsch ngerman",
    "fr": "法文 法语 francais",
    "es": "西班牙文 西班牙语 espanol",
    "ru": "俄文 俄语 русскии",
}
_DEGREES = {
    "doctor": re.compile(r"博士|박사|do[ck]tor|ph\.? ?d|\bd\.? ?phil|\bed\.? ?d\b", re.IGNORECASE),
    "master": re.compile(r"[硕碩修]士|석사|master|magist|\bm\.? ?(?:sc?|a|phil|eng)\b", re.IGNORECASE),
}
_OWN_NAMES = {name: code for code, names in _LANGUAGES.items() for name in names.split()}


@derived()
def _types() -> dict[str, str]:
    """Interned, because msgspec leaves a default such as "other" out only if it is the very same object."""
    return {fold(word): sys.intern(meaning) for word, meaning in synonyms("sheaf.clean", "types").items()}


@derived(1024)
def document_type(word: str) -> DocumentType | None:
    known = _types().get(fold(word.removeprefix("info:eu-repo/semantics/")))
    return cast("DocumentType | None", known)


def degree_level(record: Record) -> str:
    """doctor, master or nothing."""
    texts = (record.degree, record.genre)
    return next((level for text in texts for level, pattern in _DEGREES.items() if pattern.search(text)), "")


@lru_cache(maxsize=1024)
def clean_language(text: str) -> str:
    """`EN`, `eng`, `en_US` and `English` are all en. Of several languages the first counts."""
    word = re.split(r"[-_;；,/]", text)[0].strip().lower()
    if code := _OWN_NAMES.get(fold(word)):
        return code
    keys = {2: ["alpha_2"], 3: ["bibliographic", "alpha_3"]}.get(len(word), ["name"])
    for key in keys:
        if language := pycountry.languages.get(**{key: word}):
            return str(getattr(language, "alpha_2", language.alpha_3))
    return ""
