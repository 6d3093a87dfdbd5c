"""What a column's values look like: the meanings that they point to, and those that they allow."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property
from statistics import median, quantiles

from sheaf.clean.text import has_cjk
from sheaf.clean.vocabulary import document_type
from sheaf.model.record import PEOPLE
from sheaf.onboard import cells, composites
from sheaf.onboard.names import Scores
from sheaf.onboard.sample import Column, length_of

_PEOPLE = {*PEOPLE, "responsibility"}
_DATES = {"date", "year", "online_date", "conference_date", "application_date"}
_EXTENTS = {"pages", "page_count", "physical_description", "first_page", "last_page"}
_TITLES = {"title", "subtitle", "other_titles", "series", "conference"}
_PROSE = {"abstract", "other_abstracts", "contents", "claims"}
_BODIES = {"affiliations", "institution", "applicants", "publisher", "funding", "container", "conference"}
_CODES = {"id", "identifiers", "standard_numbers", "other.number"}
_OTHER_PEOPLE = {f"other.{kind}" for kind in ("record", "related", "detail", "reading", "person", "staff")}
_NUMERIC = {"other.count", "other.rating", "other.discount", "other.size", "other.weight", "other.words"}
# The meanings that values cannot tell from the one that they point to. Only a name can.
_KIN: dict[str, set[str]] = {
    "authors": _PEOPLE | {"family", "given", "applicants", "place"} | _OTHER_PEOPLE,
    "translators": _PEOPLE,
    "date": _DATES | {"other.printed", "other.printing", "other.record", "other.detail", "other.review"},
    "page_count": _EXTENTS | _NUMERIC,
    "pages": _EXTENTS,
    "physical_description": _EXTENTS | {"other.size"},
    "title": _TITLES | {"other.reading"},
    "series": _TITLES | {"keywords", "container"},
    "container": _TITLES | _BODIES | {"other_containers", "citation", "other.source", "discipline", "keywords"},
    "citation": {"container", "other.source"},
    "abstract": _PROSE
    | {f"other.{kind}" for kind in ("biography", "review", "promotion", "excerpt", "note", "detail")},
    "contents": _PROSE,
    "publisher": _BODIES - {"container", "conference"} | {"imprint", "other.brand", "other.seller"},
    "imprint": {"publisher", "container"},
    "affiliations": _BODIES | {"other.holding", "other.biography"},
    "place": {"conference_place", "region", "other.holding", "other.detail", "other.related"},
    "isbn": _CODES - {"id"},
    "issn": {"standard_numbers", "identifiers"},
    "doi": {"identifiers", "id", "urls"},
    "urls": {"identifiers", "id", "other.detail", "other.review", "other.seller", "other.related", "other.image"},
    "classification": _CODES | {"other.holding", "pages"},
    "keywords": {"family", "given", "discipline", "section", "classification", "other.related"},
    "price": {"other.discount"},
    "type": {"degree", "patent_category", "section", "other.source"},
}


def ramp(value: float, low: float, high: float) -> float:
    """0 up to `low`, 1 from `high`."""
    return min(max((value - low) / (high - low), 0), 1)


class Looks:
    def __init__(self, column: Column) -> None:
        self.column = column
        self._shares: dict[cells.Test, float] = {}

    def share(self, test: cells.Test) -> float:
        if test not in self._shares:
            values = self.column.values
            self._shares[test] = sum(bool(test(value)) for value in values) / max(len(values), 1)
        return self._shares[test]

    def most(self, test: cells.Test, low: float = 0.3, high: float = 0.8) -> float:
        return ramp(self.share(test), low, high)

    @cached_property
    def numbers(self) -> list[float]:
        """Empty unless the column is one of numbers. A zero mostly stands for none."""
        found = [number for value in self.column.values if (number := cells.number_in(value)) is not None]
        return [number for number in found if number] if len(found) >= 0.85 * len(self.column.values) else []

    @property
    def is_numbering(self) -> bool:
        """Row numbers start again in the next file."""
        return bool(self.numbers) and max(self.numbers) <= len(self.column.cells) and self.column.variety == 1

    @cached_property
    def text(self) -> float:
        return self.most(cells.is_text)

    @cached_property
    def short_text(self) -> float:
        return self.text * (1 - ramp(self.column.length, 160, 300))

    @cached_property
    def repeats(self) -> float:
        """Whether values recur, as publishers do and titles do not. A few rows cannot show that they do not."""
        return max(1 - ramp(self.column.variety, 0.75, 0.95), 1 - ramp(len(self.column.values), 10, 30))

    @cached_property
    def people(self) -> float:
        """Short titles pass for names, but a column of them has others with words such as "of"."""
        unnamed = self.share(lambda value: cells.has_function_word(value) and not cells.is_byline(value))
        return (self.share(cells.is_byline) - unnamed) * (1 - self.most(cells.is_publisher, 0.15, 0.5))

    @cached_property
    def signs(self) -> Scores:
        """How strongly the values alone point to each meaning."""
        if not self.column.values:
            return {}
        found = self._codes() | self._amounts() | self._phrases()
        found["title"] = self._title() * (1 - ramp(max(found.values()), 0.4, 0.8))
        certainty = 1 - 0.3 / len(self.column.values)
        return {meaning: sign * certainty for meaning, sign in found.items() if sign > 0.05}

    def _codes(self) -> Scores:
        link = self.most(cells.is_link) * (1 - self.most(cells.is_image)) * (1 - self.most(cells.is_doi))
        is_clock = self.share(cells.is_moment) > 0.5 or (len(self.column.values) > 20 and self.column.variety < 0.02)
        return {
            "isbn": 0.98 * self.most(cells.is_isbn),
            "doi": 0.98 * self.most(cells.is_doi),
            "issn": 0.95 * self.most(cells.is_issn, 0.7, 0.95),
            "urls": link * (0.4 + 0.5 * ramp(self.column.variety, 0.7, 0.95)),
            "other.image": 0.95 * self.most(cells.is_image) * (self.column.length < 500),
            "date": self.most(cells.is_date, 0.5, 0.9) * (0.4 if is_clock else 0.92),
            "language": 0.95 * self.most(cells.is_language, 0.6, 0.9),
            "binding": 0.95 * self.most(cells.is_binding),
            "edition": 0.9 * self.most(cells.is_edition),
            "classification": 0.8 * self.most(cells.is_class_number, 0.5, 0.9) * self._is_varied_in_form(),
            "type": 0.8 * self.most(lambda value: len(value) < 50 and document_type(value), 0.5, 0.9),
        }

    def _is_varied_in_form(self) -> bool:
        """Shelf marks are, and stock numbers such as `B0012` or amounts such as `128.5` are not."""
        if self.numbers:
            return self.share(lambda value: value.startswith("0") or len(value) > 6) > 0.1
        return len({(value[0], len(value)) for value in self.column.values}) > 2 or self.share(lambda v: "." in v) > 0.3

    def _amounts(self) -> Scores:
        counted = self.most(cells.is_page_count)
        return {
            "price": max(0.95 * self.most(cells.is_price), self._bare_price()),
            "pages": 0.9 * self.most(cells.is_page_range) * (1 - self.most(cells.is_issn, 0.7, 0.95)),
            "page_count": max(0.95 * counted, self._bare_page_count()),
            "physical_description": 0.9 * self.most(cells.is_extent) * (1 - counted) * (self.column.length < 150),
        }

    def _bare_price(self) -> float:
        """Prices are round or just below it, and ratings stop at ten."""
        if len(numbers := self.numbers) < 5 or max(numbers) <= 10 or min(numbers) < 0 or len(set(numbers)) < 3:
            return 0
        if self.share(cells.is_date) > 0.8:
            return 0
        if any(number % 1 for number in numbers) or self.share(lambda value: value.endswith(".00")) > 0.5:
            usual = sum(round(100 * number) % 10 == 0 or round(100 * number) % 100 in (95, 99) for number in numbers)
            return 0.7 * ramp(usual / len(numbers), 0.4, 0.8) * (median(numbers) < 500)
        in_yen_or_won = sum(number % 10 == 0 or number % 11 == 0 for number in numbers) / len(numbers)
        return 0.7 * ramp(in_yen_or_won, 0.6, 0.9) * (300 <= median(numbers) <= 100_000)

    def _bare_page_count(self) -> float:
        """Books have some hundreds of pages. Counts of votes or sales spread far wider, and row numbers evenly."""
        if len(numbers := self.numbers) < 5 or any(number % 1 for number in numbers) or numbers == sorted(numbers):
            return 0
        low, *_, high = quantiles(numbers, n=10, method="inclusive")
        all_differ = len(numbers) > 100 and self.column.variety == 1
        if all_differ or low <= 0 or not 120 <= median(numbers) <= 650:
            return 0
        return 0.7 * (1 - ramp(high / low, 5, 10))

    def _phrases(self) -> Scores:
        imprint = self.most(composites.is_imprint, 0.25, 0.7)
        citation = self.most(composites.is_citation)
        plain = self.short_text * (1 - max(imprint, citation))
        publisher = self.most(cells.is_publisher, 0.15, 0.6) * plain
        place = self.most(cells.is_place) * plain
        journal = self.most(cells.has_journal_word, 0.15, 0.5) * plain * (0.4 + 0.6 * self.repeats)
        body = self.most(cells.has_institution_word, 0.4, 0.8) * self.text * (1 - max(publisher, imprint, journal))
        contents = self.most(cells.is_contents, 0.2, 0.6)
        prose = self.text * ramp(self.column.length, 70, 160) * self.most(cells.has_sentences, 0.2, 0.6)
        life = self.most(cells.has_life_word, 0.2, 0.5)
        people = ramp(self.people, 0.3, 0.7) * (1 - max(place, journal, imprint, body, self.most(cells.is_binding)))
        people *= 0.3 + 0.7 * ramp(self.column.variety, 0.03, 0.15)
        translated = self.most(cells.has_translator_mark, 0.6, 0.9) * (self.column.length < 30)
        series = self.most(cells.has_series_word, 0.15, 0.45) * plain * max(self.repeats, self.column.fill < 0.8)
        keywords = self._keywords() * (1 - max(people, body, imprint, citation, publisher, series))
        return {
            "imprint": 0.93 * imprint,
            "citation": 0.9 * citation * (1 - imprint),
            "publisher": 0.92 * publisher * (0.5 + 0.5 * max(self.repeats, self.most(cells.is_publisher, 0.5, 0.8))),
            "place": 0.85 * place,
            "container": 0.8 * journal,
            "affiliations": 0.8 * body * (1 - life),
            "funding": 0.85 * self.most(cells.has_funding_word, 0.5, 0.8),
            "contents": 0.9 * contents,
            "abstract": 0.85 * prose * (1 - max(contents, life, people, body, keywords, imprint, citation)),
            "other.biography": 0.85 * prose * life,
            "authors": 0.9 * people * (1 - translated),
            "translators": 0.9 * translated,
            "series": 0.75 * series * (1 - max(publisher, people, keywords)),
            "keywords": 0.8 * keywords,
        }

    def _keywords(self) -> float:
        """Lists of short terms, of which some recur."""
        lists = [cells.terms_in(value) for value in self.column.values]
        terms = Counter(term for each in lists for term in each)
        if not terms or median(map(length_of, terms.elements())) > 30:
            return 0
        several = ramp(sum(len(each) > 1 for each in lists) / len(lists), 0.4, 0.8)
        recurring = ramp(1 - len(terms) / terms.total(), 0.05, 0.3)
        is_parted_firmly = self.share(lambda value: value.count(";") + value.count("；") > 1) > 0.6
        is_prose = self.most(lambda value: "。" in value or value.count(". ") > 1, 0.2, 0.5)
        return self.text * several * max(recurring, 0.8 * is_parted_firmly) * (1 - is_prose)

    def _title(self) -> float:
        """Nothing marks a title, but every record has one, of some words, and few have the same."""
        column = self.column
        is_wordy = self.most(lambda value: " " in value or has_cjk(value), 0.1, 0.5)
        is_whole = 0.5 + 0.5 * ramp(column.fill, 0.6, 1)
        is_varied = 0.7 * ramp(column.variety, 0.15, 0.4) + 0.3 * ramp(column.variety, 0.4, 0.8)
        return 0.78 * self.short_text * is_wordy * is_whole * is_varied * ramp(column.length, 3, 7)

    def sign_of(self, meaning: str) -> float:
        """How strongly the values point to this meaning, or to one that they cannot tell from it."""
        return max((sign for other, sign in self.signs.items() if _covers(other, meaning)), default=0)

    def allows(self, meaning: str) -> float:
        """Whether the values could mean this, if the column's name says so."""
        if not self.column.values:
            return 1
        rival = max((sign for other, sign in self.signs.items() if not _covers(other, meaning)), default=0)
        doubt = ramp(rival, 0.7, 0.85) if rival > self.sign_of(meaning) else 0
        return _ALLOWS.get(meaning, lambda looks: 1)(self) * (1 - doubt)


def _covers(seen: str, meaning: str) -> bool:
    return seen == meaning or meaning in _KIN.get(seen, ())


def _within(looks: Looks, low: float, high: float) -> bool:
    return bool(looks.numbers) and low <= median(looks.numbers) <= high


def _pages(looks: Looks) -> float:
    written = looks.most(lambda value: cells.is_page_range(value) or cells.is_extent(value), 0.1, 0.4)
    is_whole = not any(number % 1 for number in looks.numbers)
    mixed = 0 if looks.numbers else looks.most(lambda value: len(value) < 12 and cells.has_digit(value))
    return max(written, mixed, is_whole and _within(looks, 1, 5000))


def _recurring(test: cells.Test) -> Callable[[Looks], float]:
    return lambda looks: looks.short_text * max(looks.repeats, looks.most(test, 0.1, 0.3))


def _people(looks: Looks) -> float:
    """Pen names, bodies and names run together look like nothing in particular, but nor do they read as phrases."""
    return looks.text * max(ramp(looks.people, 0, 0.3), 0.7 * (1 - looks.most(cells.has_function_word, 0.1, 0.3)))


def _small(looks: Looks) -> float:
    return (1 - ramp(looks.column.length, 25, 50)) * looks.most(cells.has_digit, 0.2, 0.5)


_ALLOWS: dict[str, Callable[[Looks], float]] = {
    **dict.fromkeys(_PEOPLE, _people),
    **dict.fromkeys(_DATES, lambda looks: max(looks.most(cells.has_year, 0.2, 0.6), 0.8 * _within(looks, 30e3, 50e3))),
    **dict.fromkeys(_EXTENTS, _pages),
    **dict.fromkeys(_TITLES | {"family", "given", "other_containers"}, lambda looks: looks.short_text),
    **dict.fromkeys(_PROSE, lambda looks: looks.text * ramp(looks.column.length, 10, 30)),
    **dict.fromkeys(_NUMERIC | {"volume", "issue", "other.printing"}, _small),
    **dict.fromkeys(("keywords", "affiliations", "funding", "imprint", "citation"), lambda looks: looks.text),
    **dict.fromkeys(
        ("id", "other.number"), lambda looks: looks.most(lambda value: value.isascii() and " " not in value)
    ),
    "title": lambda looks: looks.short_text * ramp(looks.column.variety, 0.1, 0.4),
    "publisher": _recurring(lambda value: cells.is_publisher(value) or composites.is_imprint(value)),
    "container": _recurring(lambda value: cells.has_journal_word(value) or composites.is_imprint(value)),
    "place": _recurring(cells.is_place),
    "binding": _recurring(cells.is_binding),
    "type": _recurring(document_type),
    "language": lambda looks: looks.most(cells.is_language, 0.2, 0.6),
    "edition": lambda looks: max(looks.most(cells.is_edition, 0.1, 0.4), _within(looks, 1, 10)),
    "price": lambda looks: max(looks.most(cells.is_price, 0.1, 0.4), _small(looks) * (not _within(looks, 1e6, 1e20))),
    "classification": lambda looks: looks.most(lambda value: len(value) < 60 and cells.has_digit(value), 0.2, 0.6),
    "isbn": lambda looks: looks.most(cells.is_isbn, 0.15, 0.4),
    "issn": lambda looks: looks.most(lambda value: cells.is_issn(value) or len(value) in (7, 8), 0.1, 0.4),
    "doi": lambda looks: looks.most(cells.is_doi, 0.1, 0.4),
    "pmid": lambda looks: _within(looks, 1, 1e9),
    "urls": lambda looks: looks.most(lambda value: cells.is_link(value) or value.startswith("/"), 0.1, 0.5),
    "other.image": lambda looks: looks.most(lambda value: cells.is_image(value) or cells.is_link(value), 0.1, 0.5),
}
