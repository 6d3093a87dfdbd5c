"""A seeded catalogue of made-up publications: the truth that each provider then describes in its own way."""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random
from typing import NamedTuple, TypeVar

from msgspec.structs import replace
from stdnum import ean, issn

from sheaf.demo import vocabulary as words
from sheaf.demo.vocabulary import Field, Term
from sheaf.model.record import DocumentType, Name, Record, Text

T = TypeVar("T")

SHARES: dict[DocumentType, int] = {"article": 55, "conference_paper": 15, "thesis": 12, "book": 10, "patent": 8}
_LOOK_ALIKES = 0.06


class _Topic(NamedTuple):
    field: Field
    subject: Term
    aspect: Term
    setting: Term
    town: Term
    language: str

    def say(self, term: Term) -> str:
        return term.said_in(self.language)

    def fill(self, template: Term, language: str = "", **numbers: int) -> str:
        terms = template, self.subject, self.aspect, self.setting
        text, subject, aspect, setting = (term.said_in(language or self.language) for term in terms)
        text = text.format(s=subject, a=aspect, p=setting, **numbers)
        return text[0].upper() + text[1:]

    @property
    def university(self) -> str:
        return self.say(Term(f"University of {self.town.en}", f"{self.town.zh}大学"))


def generate(size: int, seed: int) -> list[Record]:
    """Each is a different publication, though some are made to look like the one before."""
    return list(islice(_Generator(seed).publications(), size))


class _Generator:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.serial = 0
        self.next_page: dict[tuple[str, int, int], int] = {}

    def publications(self) -> Iterator[Record]:
        makers = {"article": self._article, "conference_paper": self._paper, "thesis": self._thesis}
        makers |= {"book": self._book, "patent": self._patent}
        while True:
            (kind,) = self.random.choices(list(SHARES), list(SHARES.values()))
            topic = self._topic()
            record = makers[kind](topic)
            yield from self._look_alikes(record, topic) if self.random.random() < _LOOK_ALIKES else [record]

    def _skewed(self, options: Sequence[T]) -> T:
        """As in real catalogues, the first few are far more common than the rest."""
        return self.random.choices(options, [1 / rank for rank in range(1, len(options) + 1)])[0]

    def _number(self) -> int:
        self.serial += 1
        return self.serial

    def _topic(self) -> _Topic:
        field = self.random.choice(words.FIELDS)
        terms = [self.random.choice(terms) for terms in (field.subjects, field.aspects, field.settings, words.TOWNS)]
        return _Topic(field, terms[0], terms[1], terms[2], terms[3], self.random.choice(["zh", "en"]))

    def _people(self, topic: _Topic, most: int) -> tuple[Name, ...]:
        return tuple(dict.fromkeys(self._person(topic) for _ in range(self.random.randint(1, most))))

    def _person(self, topic: _Topic) -> Name:
        if topic.language == "en":
            return Name(family=self._skewed(words.FAMILY_EN), given=self.random.choice(words.GIVEN_EN))
        family, given = self._skewed(words.FAMILY_ZH), self.random.sample(words.GIVEN_ZH, self.random.randint(1, 2))
        romanised = f"{family.en.upper()} {''.join(part.en for part in given).capitalize()}"
        return Name(family=family.zh, given="".join(part.zh for part in given), other_names=(romanised,))

    def _common(self, topic: _Topic, kind: DocumentType, titles: list[Term], most_authors: int) -> Record:
        template = self.random.choice(titles)
        return Record(
            type=kind,
            title=topic.fill(template),
            other_titles=(Text(topic.fill(template, "en"), "en"),) if topic.language == "zh" else (),
            language=topic.language,
            authors=self._people(topic, most_authors),
            affiliations=(topic.university,),
            date=str(self.random.randint(2008, 2023)),
            abstract=topic.fill(words.ABSTRACT, n=self.random.randint(3, 36), m=self.random.randint(4, 60)),
            keywords=tuple(map(topic.say, (topic.subject, topic.aspect, topic.setting))),
            classification=(topic.field.class_number,),
        )

    def _pages(self, container: str, year: int, issue: int) -> str:
        first = self.next_page.get((container, year, issue), 100 * issue + 1)
        self.next_page[container, year, issue] = first + (length := self.random.randint(3, 12))
        return f"{first}-{first + length - 1}"

    def _article(self, topic: _Topic) -> Record:
        record, series = self._common(topic, "article", words.PAPER_TITLES, 5), self._skewed(words.JOURNALS)
        journal = topic.say(series).format(topic.say(topic.field.name))
        digits = f"999{words.FIELDS.index(topic.field)}{words.JOURNALS.index(series)}{int(topic.language == 'zh')}0"
        year, issue = int(record.date), self.random.randint(1, 6)
        return replace(
            record,
            container=journal,
            issn=(issn.format(digits + issn.calc_check_digit(digits)),),
            volume=str(year - 1990),
            issue=str(issue),
            pages=self._pages(journal, year, issue),
            doi=f"10.5555/demo.{year}.{self._number()}",  # the prefix that is kept for examples
        )

    def _paper(self, topic: _Topic) -> Record:
        record, field = self._common(topic, "conference_paper", words.PAPER_TITLES, 4), topic.field.name
        year = record.date
        volume = topic.say(Term(f"Proceedings of the {year} Conference on {field.en}", f"{year}年{field.zh}年会论文集"))
        return replace(
            record, container=volume, conference_place=topic.say(topic.town), pages=self._pages(volume, 0, 0)
        )

    def _thesis(self, topic: _Topic) -> Record:
        return replace(
            self._common(topic, "thesis", words.PAPER_TITLES, 1),
            degree=topic.say(self.random.choice([Term("Master", "硕士"), Term("Doctor", "博士")])),
            institution=topic.university,
            supervisors=self._people(topic, 1),
        )

    def _isbn(self) -> tuple[str]:
        digits = f"9790{self._number():08}"  # a range that no book is given
        return (digits + ean.calc_check_digit(digits),)

    def _book(self, topic: _Topic) -> Record:
        price = self.random.randint(20, 120)
        return replace(
            self._common(topic, "book", words.BOOK_TITLES, 2),
            publisher=topic.say(Term(f"{topic.town.en} Press", f"{topic.town.zh}出版社")),
            place=topic.say(topic.town),
            isbn=self._isbn(),
            page_count=str(self.random.randint(120, 640)),
            price=topic.say(Term(f"${price}.00", f"{price}.00元")),
        )

    def _patent(self, topic: _Topic) -> Record:
        record, office = self._common(topic, "patent", words.PATENT_TITLES, 3), topic.say(Term("US", "CN"))
        return replace(
            record,
            date=f"{record.date}-{self.random.randint(1, 12):02}-{self.random.randint(1, 28):02}",
            patent_number=f"{office}9{self._number():08}A",
            application_date=f"{int(record.date) - 1}-{self.random.randint(1, 12):02}-15",
            applicants=(topic.university,),
        )

    def _look_alikes(self, record: Record, topic: _Topic) -> list[Record]:
        """Pairs that a careless matcher would merge."""
        if record.type == "book":
            second = topic.say(Term("2nd ed.", "第2版"))
            return [record, replace(record, edition=second, isbn=self._isbn(), date=str(int(record.date) + 1))]
        if record.type == "patent":
            return [record, replace(record, patent_number=self._patent(topic).patent_number)]
        article = replace(self._article(topic), title=record.title, other_titles=(), authors=record.authors)
        if record.type == "thesis":
            return [replace(record, date=article.date), article]
        if record.type == "conference_paper":
            return [record]
        pages = self._pages(article.container, int(article.date), int(article.issue))
        twin = replace(article, pages=pages, doi=f"{article.doi}b")
        if self.random.random() < 0.5:
            return [article, replace(twin, title=topic.say(Term("Erratum: ", "更正：")) + article.title)]
        first, second = topic.say(Term(": Part I", "（上）")), topic.say(Term(": Part II", "（下）"))
        return [replace(article, title=article.title + first), replace(twin, title=article.title + second)]
