"""Weighs a column's name against its values, and against the other columns of its sample."""

from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean, median

from sheaf.clean.text import fold, has_cjk
from sheaf.onboard import cells, composites
from sheaf.onboard.composites import Part
from sheaf.onboard.looks import Looks, ramp
from sheaf.onboard.names import Scores, is_other, is_placeholder, named
from sheaf.onboard.sample import Column, Sample

SURE, POSSIBLE = 0.5, 0.25
# A suggestion's `field` is wider than some keys of a mapping, and goes by the word that booksellers use.
_FIELDS = {"translators": "translator", "keywords": "subjects", "urls": "url", "year": "date"}
_FIELDS |= {"imprint": "publisher", "citation": "container"}
_FIELDS |= dict.fromkeys(("editors", "contributors", "responsibility", "family", "given"), "authors")
_FIELDS |= dict.fromkeys(("page_count", "physical_description", "first_page", "last_page"), "pages")
_REPEATABLE = {"isbn", "issn", "price", "other.image"}  # a table may well have several such columns
_NAME_WEIGHT = 0.85


def field_of(meaning: str) -> str:
    return _FIELDS.get(meaning, meaning)


@dataclass(eq=False)
class Guess:
    sample: Sample
    column: Column
    meaning: str = ""  # the likeliest, even if it is not likely
    confidence: float = 0
    evidence: list[str] = field(default_factory=list)
    overruled: str = ""  # what its name says, if the values say otherwise
    parts: list[Part] = field(default_factory=list)
    group: int = 0

    @property
    def is_sure(self) -> bool:
        return self.confidence >= SURE

    @property
    def field(self) -> str | None:
        return field_of(self.meaning) if self.is_sure and not is_other(self.meaning) else None

    def become(self, meaning: str, confidence: float, *evidence: str) -> None:
        self.meaning, self.confidence, self.evidence = meaning, confidence, list(evidence)
        self.parts = composites.parts_of(self.column, meaning) if self.is_sure else []


def guesses_for(sample: Sample) -> list[Guess]:
    if any(column.meaning for column in sample.columns):
        return [Guess(sample, column, column.meaning, 1, ["format"]) for column in sample.columns]
    looks = list(map(Looks, sample.columns))
    trust = _trust_in_names(sample, looks)
    titles = [each for each in looks if "title" in _names(sample, each.column) and each.signs.get("title", 0) >= SURE]
    for each in looks if titles and trust == 1 else ():
        if each not in titles and "title" in each.signs:
            each.signs["title"] /= 2  # any phrases pass for titles, which is no reason to doubt their name
    guesses = {_weighed(sample, each, trust): each for each in looks}
    for guess in guesses:
        _split_labelled(guess)
    _undo_swaps(guesses)
    _contest(guesses)
    _by_neighbours(guesses)
    return list(guesses)


def _names(sample: Sample, column: Column) -> Scores:
    if fold(column.name) == "booktitle" and not any("title" in named(other.name) for other in sample.columns):
        return {"title": 1}  # beside a title, it is the parent volume's
    return {} if is_placeholder(column.name) else named(column.name)


def _trust_in_names(sample: Sample, looks: list[Looks]) -> float:
    """Where many names are plainly wrong, those that cannot be checked are probably wrong too."""
    checks = [
        max(map(each.allows, names)) for each in looks if each.column.values and (names := _names(sample, each.column))
    ]
    return 0.3 + 0.7 * ramp(fmean(checks), 0.4, 0.7) if len(checks) > 2 else 1


def _weighed(sample: Sample, looks: Looks, trust: float) -> Guess:
    guess, names = Guess(sample, looks.column), _names(sample, looks.column)
    by_name = {meaning: _NAME_WEIGHT * trust * score * looks.allows(meaning) for meaning, score in names.items()}
    if not looks.column.values:
        by_name = {meaning: 0.65 * score for meaning, score in by_name.items()}
    # A name that fits outweighs what the values merely suggest.
    doubt = 1 - ramp(max(by_name.values(), default=0), 0.25, 0.65) * 0.7
    options = [(sign * doubt, meaning, ["values"]) for meaning, sign in looks.signs.items()]
    for meaning, score in by_name.items():
        sign = looks.sign_of(meaning) * ramp(score, 0.25, 0.5) * (1 if meaning in looks.signs else 0.7)
        options.append((1 - (1 - score) * (1 - sign), _refined(meaning, looks), ["name", *["values"] * (sign > 0.3)]))
    if composites.has_statements(looks.column):
        options.append((0.96, "title", ["values"]))
    confidence, meaning, evidence = max(options, default=(0, "", []))
    if confidence >= POSSIBLE:
        guess.become(meaning, confidence, *evidence)
    said = [meaning for meaning, score in names.items() if score >= 0.9 and not is_other(meaning)]
    if said and "name" not in guess.evidence and field_of(guess.meaning) not in map(field_of, said):
        guess.overruled = said[0]
    return guess


def _refined(meaning: str, looks: Looks) -> str:
    """One name serves for several keys of a mapping."""
    if meaning in ("standard_numbers", "identifiers"):
        kinds = {"isbn": cells.is_isbn, "doi": cells.is_doi, "issn": cells.is_issn, "urls": cells.is_link}
        return next((kind for kind, test in kinds.items() if looks.share(test) == 1), meaning)
    finer = {
        "publisher": ["imprint"],
        "container": ["imprint", "citation"],
        "imprint": ["publisher"],
        "pages": ["page_count", "physical_description"],
        "page_count": ["pages", "physical_description"],
        "other.number": ["isbn"],
        "keywords": ["classification"],
    }
    return next((other for other in finer.get(meaning, ()) if looks.signs.get(other, 0) >= SURE), meaning)


def _undo_swaps(guesses: dict[Guess, Looks]) -> None:
    """Where prices are headed "pages", what is headed "price" and looks like pages is pages."""
    swaps = {(guess.field, field_of(guess.overruled)) for guess in guesses if guess.overruled and guess.field}
    for guess, looks in guesses.items():
        for meaning, sign in looks.signs.items():
            if sign >= SURE and "name" in guess.evidence and (guess.field, field_of(meaning)) in swaps:
                guess.overruled = guess.meaning
                guess.become(meaning, sign, "values")


def _contest(guesses: dict[Guess, Looks]) -> None:
    """Of the columns that look like one field, a named one has it, else the fullest and then the first."""
    holders: dict[str, Guess] = {}

    def merit(guess: Guess) -> tuple[bool, float]:
        return "name" in guess.evidence, round(guess.confidence * (0.5 + 0.5 * guess.column.fill) * 20)

    for guess in sorted((guess for guess in guesses if guess.is_sure), key=merit, reverse=True):
        holder = holders.setdefault("publisher" if guess.meaning == "imprint" else guess.meaning, guess)
        if holder is guess or "name" in guess.evidence or guess.meaning in _REPEATABLE:
            continue
        if guess.meaning == "authors":
            guess.become(*_second_byline(guesses[guess], guesses[holder]), "values")
        else:
            guess.become(guess.meaning, min(guess.confidence, 0.45), "values")


def _second_byline(second: Looks, first: Looks) -> tuple[str, float]:
    """Natives, mostly beside foreign authors, are their translators."""
    pairs = [(a, b) for a, b in zip(first.column.cells, second.column.cells, strict=True) if b]
    if second.column.fill < 0.9 and second.share(has_cjk) > 0.8 and second.share(cells.is_foreigner) < 0.2:
        beside_foreigners = fmean(bool(cells.is_foreigner(author)) for author, _ in pairs)
        return "translators", 0.55 + 0.3 * beside_foreigners
    is_same = fmean(name.replace(",", " ").split()[0] in author for author, name in pairs if name.strip(", ")) > 0.3
    return "contributors", 0.6 if is_same else 0.45


def _by_neighbours(guesses: dict[Guess, Looks]) -> None:
    """What only the rest of the table can tell."""
    have = {guess.meaning for guess in guesses if guess.is_sure}
    is_of_articles = bool(have & {"container", "issn", "doi"}) and "isbn" not in have
    for guess, looks in guesses.items():
        if guess.meaning == "pages" and looks.numbers and not is_of_articles:
            guess.meaning = "page_count"
        elif guess.meaning == "page_count" and is_of_articles and guess.evidence == ["values"] and looks.numbers:
            guess.confidence = min(guess.confidence, 0.4)  # as likely a first page
        elif guess.meaning == "id" and (guess.column.variety < 0.95 or looks.is_numbering):
            guess.become("other.number", guess.confidence, *guess.evidence)
        elif guess.meaning in ("family", "given") and not have >= {"family", "given"}:
            guess.confidence = min(guess.confidence, 0.4)
    if is_of_articles and not have & {"volume", "issue"}:
        _find_volume_and_issue(guesses)
    fits = [guess for guess in guesses if guess.meaning == "title" and guess.column.fill > 0.8]
    if fits and "title" not in have:
        best = max(fits, key=lambda guess: guess.confidence)
        best.become("title", min(best.confidence + 0.2, 0.6), *best.evidence)  # every table has one


def _find_volume_and_issue(guesses: dict[Guess, Looks]) -> None:
    """Two columns of small numbers side by side, of which the second stays within a year's issues."""
    for (volume, volumes), (issue, issues) in pairwise(guesses.items()):
        if volume.is_sure or issue.is_sure or not (volumes.numbers and issues.numbers):
            continue
        is_whole = not any(number % 1 for number in volumes.numbers + issues.numbers)
        if is_whole and median(issues.numbers) <= 12 and median(issues.numbers) < median(volumes.numbers) < 300:
            volume.become("volume", 0.55, "values")
            issue.become("issue", 0.55, "values")
            return


def _split_labelled(guess: Guess) -> None:
    """A column of `label: value` pairs is no one field. An abstract with headings has none that we know."""
    parts = []
    for column, pattern in composites.labelled(guess.column):
        inner = _weighed(guess.sample, Looks(column), 1)
        if inner.field and "name" in inner.evidence and inner.meaning not in ("abstract", "id", "type"):
            parts.append(Part(inner.meaning, pattern))
    if parts and not (guess.meaning == "abstract" and "name" in guess.evidence and len(parts) < 3):
        guess.become("other.composite", 0.9, "values")
        guess.parts = parts
