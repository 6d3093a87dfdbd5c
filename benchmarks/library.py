"""Made-up publications, as skewed as the real records that they are drawn from.

Each made-up volume has the year, pages and team sizes of a real one. Titles follow the real ones word by word, so
common openings stay common. A tenth of the volumes are Chinese, from a made-up vocabulary.
"""

import csv
import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random

from sheaf.clean.text import fold

Row = dict[str, str]

_CHINESE, _JOURNALS = 0.1, 0.5  # shares of the volumes
_REAL_NAMES, _RETURNING = 0.3, 0.5  # shares of the authors; the rest are new people
_FAMILIES = "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许邓韩冯曹彭曾肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢"
_GIVEN = "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华文玉兰红建国志晓海永春小东鹏飞雪婷宇浩欣"
_CHARACTERS = "学理化生物数据网络系统模型算法经济管教育医药临床治疗环境能源材料结构技术工程信息图书资水土农业市场社会"
_PATTERNS = ("基于{}{}的{}{}研究", "{}{}对{}{}的影响", "{}{}{}研究进展", "{}{}在{}{}中的应用", "{}{}与{}{}分析")


def real_rows(bulk: Path) -> list[Row]:
    rows = []
    for path in sorted(bulk.glob("*.csv.gz")):
        with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
            rows += csv.DictReader(file)
    return rows


class Chain:
    """Texts in which each word follows the last as often as it does in some real ones."""

    def __init__(self, texts: Sequence[str]) -> None:
        self._next = defaultdict(list)
        for text in texts:
            for word, following in pairwise(["", *text.split(), ""]):
                self._next[word].append(following)

    def text(self, random: Random, fewest: int) -> str:
        words: list[str] = []
        while len(words) < 22:
            if word := random.choice(self._next[words[-1] if words else ""]):
                words.append(word)
            elif len(words) >= fewest:
                break
            else:
                words.append(random.choice(self._next[""]))
        return " ".join(words)


class Library:
    def __init__(self, real: Sequence[Row], seed: int = 1) -> None:
        self.random = Random(seed)
        volumes = defaultdict(list)
        for row in real:
            volumes[row["container"], row["year"]].append(row)
        self._volumes = list(volumes.values())
        self._titles, self._venues = Chain([row["title"] for row in real]), Chain([name for name, _ in volumes])
        self._recurring = {title for title, n in Counter(row["title"] for row in real).items() if n > 2}
        self._sentences = [one for row in real[::5] for one in re.findall(r"[A-Z][^.]{30,}\.", row["abstract"])]
        self._names = [name for row in real for name in row["authors"].split("; ") if " " in name]
        self._givens, self._families = defaultdict(list), defaultdict(list)
        for given, _, family in (name.rpartition(" ") for name in self._names):
            self._givens[family].append(given)
            self._families[given].append(family)
        self._people: list[str] = []
        self._terms = [a + b for a in _CHARACTERS for b in _CHARACTERS if a != b]
        self.random.shuffle(self._terms)
        self._zipf = list(accumulate(1 / (rank + 3) for rank in range(len(self._terms))))
        self._serials: dict[bool, list[str]] = {False: [], True: []}
        self._issues: Counter[tuple[str, str]] = Counter()
        self._made = 0

    def works(self) -> Iterator[Row]:
        while True:
            yield from self._volume(self.random.choice(self._volumes))

    def _volume(self, model: list[Row]) -> Iterator[Row]:
        random, year = self.random, model[0]["year"]
        is_chinese = random.random() < _CHINESE
        if is_chinese or random.random() < _JOURNALS:
            self._issues[(name := self._serial(is_chinese)), year] += 1
            volume = str(int(year) - 1950 + len(name) % 13)
            place = {"type": "article", "container": name, "volume": volume, "issue": str(self._issues[name, year])}
        else:
            name = re.sub(r"\b(?:19|20)\d\d\b", year, self._venues.text(random, 6))
            place = {"type": "inproceedings", "container": name, "volume": "", "issue": ""}
        for row in model:
            self._made += 1
            team = range(row["authors"].count(";") + bool(row["authors"]))
            yield place | {
                "id": f"w{self._made}",
                "title": self._chinese_title() if is_chinese else self._title(row["title"]),
                "authors": "; ".join(self._chinese_name() if is_chinese else self._name() for _ in team),
                "year": year,
                "pages": row["pages"],
                "doi": row["doi"] and f"10.5555/{year}.{self._made}",
                "abstract": "" if is_chinese else row["abstract"] and " ".join(random.sample(self._sentences, 7)),
            }

    def _serial(self, is_chinese: bool) -> str:
        """A journal that has had many issues is the likelier to have the next."""
        issued = self._serials[is_chinese]
        if issued and self.random.random() < 0.8:
            name = self.random.choice(issued)
        elif is_chinese:
            name = "".join(self._chinese_terms(2)) + self.random.choice(["学报", "杂志", "研究"])
        else:
            subject = " ".join(re.findall(r"[A-Z][a-z]{4,}", self._titles.text(self.random, 12))[:2])
            name = self.random.choice(["Journal of {}", "{} Letters", "International Journal of {}"]).format(subject)
        issued.append(name)
        return name

    def _title(self, real: str) -> str:
        return real if real in self._recurring else self._titles.text(self.random, min(len(real.split()), 6))

    def _name(self) -> str:
        random = self.random
        if (chance := random.random()) < _REAL_NAMES:
            return random.choice(self._names)
        if chance < _REAL_NAMES + _RETURNING and self._people:
            name = random.choice(self._people)
        else:  # of one culture, as they have a bearer in common
            given = random.choice(self._names).rpartition(" ")[0]
            akin = random.choice(self._givens[random.choice(self._families[given])])
            name = f"{given} {random.choice(self._families[akin])}"
        self._people.append(name)
        return name

    def _chinese_terms(self, number: int) -> list[str]:
        return self.random.choices(self._terms, cum_weights=self._zipf, k=number)

    def _chinese_title(self) -> str:
        return self.random.choice(_PATTERNS).format(*self._chinese_terms(4))

    def _chinese_name(self) -> str:
        family = _FAMILIES[int(len(_FAMILIES) * self.random.random() ** 2.2)]
        return family + "".join(self.random.choices(_GIVEN, k=self.random.choice([1, 2, 2])))


def skew(rows: Sequence[Row]) -> dict[str, float]:
    """The share of the records that have one of the hundred commonest values."""
    values = {
        "title openings": (fold(row["title"])[:14] for row in rows),
        "first authors' family names": (_family(row["authors"].partition(";")[0]) for row in rows),
        "venues": (row["container"] for row in rows),
        "page ranges": (row["pages"] for row in rows),
    }
    counted = {name: Counter(filter(None, its)) for name, its in values.items()}
    return {name: sum(n for _, n in its.most_common(100)) / len(rows) for name, its in counted.items()}


def _family(name: str) -> str:
    return name.rpartition(" ")[2] if " " in name else name[:1]
