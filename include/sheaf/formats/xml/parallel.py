"""Titles and names that a record gives in several languages or scripts."""

from collections.abc import Iterable
from dataclasses import replace

from sheaf.clean.text import has_cjk
from sheaf.clean.vocabulary import clean_language
from sheaf.model.entry import Entry, Mention
from sheaf.model.record import PARALLEL

_READINGS = ("-kana", "-latn", "-hrkt")


def is_reading(language: str) -> bool:
    """A spelling of the sound of a text, as in `ja-Kana`, is never the text to show."""
    return language.lower().endswith(_READINGS)


def rank(language: str, original: str) -> tuple[bool, bool]:
    """Sorts the original language first. Text that declares none is taken to be in it."""
    return is_reading(language), bool(language and original) and clean_language(language) != clean_language(original)


def language_in(entry: Entry) -> str:
    return entry.fields.get("language", [""])[0]


def put_original_first(entry: Entry) -> None:
    """Otherwise, and where no text declares the record's language, the provider's order stays."""
    original = language_in(entry)

    def order(text: str) -> tuple[bool, bool]:
        language = entry.languages.get(text, "")
        return is_reading(language), not language or rank(language, original)[1]

    for field in PARALLEL:
        if len(texts := entry.fields.get(field, [])) > 1 and entry.languages.get(texts[0]):
            texts.sort(key=order)


def one_person(spellings: Iterable[Mention]) -> Mention:
    """The first spelling, with another that is, if possible, in the other script."""
    first, *others = [mention for mention in spellings if str(mention)] or [Mention()]
    others.sort(key=lambda other: has_cjk(str(other)) == has_cjk(str(first)))
    return replace(first, other_name=_written(others[0])) if others else first


def _written(name: Mention) -> str:
    return f"{name.family} {name.given}".strip() if has_cjk(name.family) else str(name)
