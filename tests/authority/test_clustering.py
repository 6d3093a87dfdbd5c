import csv
import io
from collections import defaultdict
from random import Random

import pytest

from papers import OPTICS, POETRY, SOIL, csv_of, paper
from sheaf.authority import persons
from sheaf.authority.bylines import byline_of
from sheaf.authority.oeuvre import Mention
from sheaf.model.record import Name, Record

ORCID, OTHER_ORCID = "0000-0002-1825-0097", "0000-0001-5109-3700"


@pytest.fixture
def first_authors(sheaf, tmp_path):
    """Which of the papers' first authors are one person."""

    def run(papers):
        (tmp_path / "in.csv").write_text(csv_of(papers), encoding="utf-8")
        result = sheaf("authors", "cluster", tmp_path / "in.csv")
        groups = defaultdict(str)
        for row in csv.DictReader(io.StringIO(result.out)):
            groups[row["person"]] += row["id"] if row["position"] == "1" else ""
        return sorted("".join(sorted(ids)) for ids in groups.values() if ids)

    return run


def test_every_mention_has_a_row(sheaf, tmp_path):
    (tmp_path / "in.csv").write_text(csv_of([paper(1, "Wang, Wei; Soil Study Group; Wang, Wei"), paper(2, "")]))
    result = sheaf("authors", "cluster", tmp_path / "in.csv", "--out", tmp_path / "out.csv")
    assert (result.status, result.err) == (0, "3 mentions, 3 persons.\n")
    assert (tmp_path / "out.csv").read_text().split() == ["id,position,person", "1,1,1", "1,2,2", "1,3,3"]


@pytest.mark.parametrize(("name", "expected"), [("Ozisikyilmaz, Berkin", ["12"]), ("Wang, Wei", ["1", "2"])])
def test_a_name_alone_joins_only_if_it_is_rare(first_authors, name, expected):
    assert first_authors([paper(1, f"{name}; Ferrante, Ugo"), paper(2, f"{name}; Quill, Ida", OPTICS)]) == expected


def test_namesakes_are_told_apart_by_their_coauthors_in_any_script(first_authors):
    soil = ["Wang, Wei; Ferrante, Ugo", "王伟; Ferrante, U.", "Wang W; Ferrante U"]
    optics = ["Wei Wang; Ida Quillfeldt", "Wang, Wei; Quillfeldt, Ida"]
    papers = [paper(n, authors) for n, authors in enumerate(soil)]
    assert first_authors(papers + [paper(n, authors, OPTICS) for n, authors in enumerate(optics, 3)]) == ["012", "34"]


def test_chinese_records_alone(first_authors):
    soil = {"container": "土壤学报", "affiliations": "南京农业大学资源与环境科学学院"}
    optics = {"container": "光学学报", "affiliations": "浙江大学光电系"}
    papers = [
        paper(1, "王伟; 欧阳晓岚", title="生物炭对稻田土壤有机碳的影响", **soil),
        paper(2, "王伟; 诸葛青松", title="稻田土壤有机碳的矿化特征", **soil),
        paper(3, "王伟; 司马若谷", title="光纤激光器中的孤子脉冲", **optics),
        paper(4, "王威; 欧阳晓岚", title="生物炭与稻田土壤氮素", **soil),
    ]
    assert first_authors(papers) == ["12", "3", "4"]


def test_an_initial_does_not_join_two_given_names(first_authors):
    papers = [paper(n, f"Lee, {given}; Quillfeldt, Ida") for n, given in enumerate(["Jaeho", "J.", "Jinho"])]
    assert first_authors(papers) in (["01", "2"], ["0", "12"])


def test_an_orcid_is_checked_against_the_name(first_authors):
    papers = [
        paper(1, "Wang, Wei", orcids=ORCID),
        paper(2, "Wang, W.", OPTICS, orcids=ORCID),
        paper(3, "Wang, Wen", POETRY, orcids=ORCID),
        paper(4, "Ozisikyilmaz, Berkin", orcids=ORCID),
        paper(5, "Ozisikyilmaz, Berkin", orcids=OTHER_ORCID),
    ]
    assert first_authors(papers) in (["12", "3", "4", "5"], ["1", "23", "4", "5"])


def test_the_order_of_records_does_not_matter(first_authors):
    random, names = Random(3), ["Wang, Wei", "Wang, W.", "Wang, Wen", "王伟"]
    teams = ["Li, Na", "Chen, Jun", "Quill, Ida", "Liu, Yang", "Smith, John"] + [
        f"Zhao, {one}" for one in POETRY.split()
    ]
    topics = [SOIL, OPTICS, POETRY]
    papers = [
        paper(chr(0x4E00 + n), f"{random.choice(names)}; {random.choice(teams)}", random.choice(topics))
        for n in range(60)
    ]
    expected = first_authors(papers)
    assert 3 < len(expected) < 50
    assert first_authors(random.sample(papers, 60)) == expected


def test_a_crowded_name_is_not_compared_pair_by_pair():
    random, judged = Random(1), []

    def byline(n):
        team = [
            Name(family="Wang", given="Wei"),
            Name(family=f"Quill{chr(97 + n % 20)}{chr(97 + n // 20 % 25)}", given="Ida"),
        ]
        return byline_of(Record(title=" ".join(random.sample(SOIL.split(), 4)), authors=tuple(team), container="Soil"))

    claims = persons.cluster(
        [Mention.of(n, 1, byline(n)) for n in range(1000)], lambda *pair: judged.append(pair) or -1
    )
    assert len(claims) == 500
    assert len(judged) < 20 * 500
