"""The manual says what the code does, and the code keeps what the manual promises."""

import inspect
import json
import os
import pkgutil
import re
import subprocess
import sys
import tomllib

import typer
import yaml

from pages import ROUTES
from sheaf.cli.files import To
from sheaf.cli.main import app
from sheaf.formats import FORMATS
from sheaf.harvest import PROTOCOLS
from sheaf.model.pull import ALL_COUNTS
from sheaf.model.record import FIELDS
from sheaf.model.source import Source
from sheaf.pipeline.consolidate import control_authority
from sheaf.publish import answers
from sheaf.publish.server.app import application
from sheaf.quality import RULES
from sheaf.warehouse.tables import metadata
from support import ROOT, SHEAF, counts, entries, sample, table

PACKAGE = ROOT / "include" / "sheaf"
GUIDE = "../CONTRIBUTING.md"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *(ROOT / "docs").rglob("*.md")]

LIST_DAGS = """
import json, pathlib, runpy
from airflow.sdk import DAG
found = [each for file in pathlib.Path("dags").glob("*.py") for each in runpy.run_path(str(file.resolve())).values()]
print(json.dumps({dag.dag_id: list(dag.params) for dag in found if isinstance(dag, DAG)}))
"""


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def section(name, heading):
    return page(name).split(f"# {heading}\n")[1].partition("\n#")[0]


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def quoted(text):
    return re.findall(r"`([^`]+)`", text)


def rows(text):
    """What is quoted in each cell of the tables' bodies."""
    lines = re.findall(r"^\|(?! ---)(.*)\|$(?!\n\| ---)", text, re.MULTILINE)
    return [[quoted(cell) for cell in re.split(r"(?<!\\)\|", line)] for line in lines]


def first_column(text):
    return [name for row in rows(text) for name in row[0]]


def options_in(text):
    return set(re.findall(r"--[a-z][\w-]*", text))


def commands(command, words=()):
    """The options of each command that can be run, each by its first name, or as a switch's negation."""
    options = {(each.secondary_opts or each.opts)[0] for each in command.params if each.param_type_name == "option"}
    below = getattr(command, "commands", {})
    if not (below and words) or command.invoke_without_command:
        yield " ".join(words), options
    for name, each in below.items():
        yield from commands(each, (*words, name))


def test_the_listed_commands_and_options_are_those_that_exist():
    opening, *parts = page("commands.md").partition("## Environment")[0].split("\n## ")
    listed = {"": options_in(opening.partition("\n|")[0]) - {"--help"}}
    for part in parts:
        shared = options_in(part.partition("\n|")[0].partition("also takes")[2])
        for usage in first_column(part):
            listed[re.match(r"[a-z]+( [a-z]+\b(?!\\))?", usage)[0]] = options_in(usage) | shared
    assert listed == dict(commands(typer.main.get_command(app)))


def test_the_listed_variables_are_read():
    code = "".join(path.read_text("utf-8") for path in PACKAGE.rglob("*.py"))
    read = set(re.findall(r'"(SHEAF_\w+)"', code)) - {"SHEAF_STACK"}  # by which `sheaf up` marks its own processes
    assert set(first_column(section("commands.md", "Environment"))) == read
    composed = re.findall(r"\$\{(\w+):-", (ROOT / "docker-compose.yaml").read_text("utf-8"))
    assert set(first_column(section("production.md", "Settings"))) == set(composed)


def test_the_listed_source_keys_are_those_that_exist():
    pages = "".join(map(page, ("sources.md", "protocols.md", "connections.md", "reconciliation.md", "quality.md")))
    tables = "".join(re.findall(r"^\| Key \|.*?\n\n", pages, re.MULTILINE | re.DOTALL))
    assert sorted(first_column(tables)) == sorted(Source.model_fields.keys() - {"name"})


def test_the_listed_fields_and_parts_are_those_that_exist():
    assert {name for _, names in rows(section("formats.md", "The record")) for name in names} == {*FIELDS} - {"type"}
    families = rows(section("formats.md", "Formats"))
    assert {name for _, names in families for name in names} - {"mapping", "text", "sheaf assess"} == {*FORMATS.names}
    assert first_column(section("quality.md", "Rules").partition("| Type")[0]) == RULES.names
    assert set(rows(section("sources.md", "Keys"))[0][2]) == set(PROTOCOLS.names)
    assert set(first_column(section("exports.md", "Formats"))) == set(To)


def test_the_listed_word_lists_take_their_examples(local_site):
    local_site.project.lists_folder.mkdir()
    for names, _, [line] in rows(page("word-lists.md")):
        for name in names:
            (local_site.project.lists_folder / f"{name}.txt").write_text(line.replace("\\|", "|"), "utf-8")
    local_site.drop("a", "Title,Verfasserangabe,Keywords\nSoil,Ida Moss,black carbon\n")
    assert local_site.run().failures == []
    [work] = local_site.works().values()
    assert (str(work.record.authors[0]), work.record.topics) == ("Moss, Ida", ("biochar",))


def test_the_listed_metrics_are_printed(local_site, sheaf):
    local_site.add_folder("a")
    printed = sheaf("--project", local_site.root, "status", "--prometheus").out
    listed = {name.partition("{")[0] for name in first_column(section("alerts.md", "Monitoring"))}
    assert listed == set(re.findall(r"# TYPE (\w+)", printed))


def test_the_listed_keys_of_json_are_written():
    """tests/publish/test_answers.py sees them printed."""
    listed = {key for _, keys in rows(page("json.md")) for key in keys}
    assert listed <= {*re.findall(r'"(\w+)"', inspect.getsource(answers)), *ALL_COUNTS}


def test_the_listed_columns_exist():
    listed = rows(section("warehouse.md", "Tables to query"))
    assert len(listed) == 18
    for [name], _, columns in listed:
        assert set(columns) <= set(metadata.tables[name].columns.keys())


def test_the_listed_dags_and_parameters_are_those_that_exist(local_site):
    local_site.add_folder("a")
    env = local_site.env | {"AIRFLOW_HOME": str(local_site.root / "airflow")}
    output = subprocess.check_output([sys.executable, "-c", LIST_DAGS], cwd=local_site.root, env=env, text=True)
    listed = {name.replace("<source>", "a"): params for [name], params in rows(section("interface.md", "DAGs"))}
    assert listed == json.loads(output.splitlines()[-1])


def test_the_listed_routes_exist():
    def shapes(paths):
        return {re.sub(r"\{.*?\}|ID|NAME", "*", path) for path in paths}

    (_, served), (_, console) = rows(section("interface.md", "Routes"))
    assert shapes(served) == shapes(route.path for route in application(None, None).routes)
    assert shapes(console) <= shapes(route.path for method, route in ROUTES if method == "GET")
    assert console == first_column(section("console.md", "Pages"))


def test_the_listed_python_names_exist():
    listed = {name: members for [name], members in rows(section("interface.md", "Python"))}
    for name, members in listed.items():
        kind = pkgutil.resolve_name(name)
        of_instances = kind.__init__.__code__.co_names if inspect.isfunction(kind.__init__) else ()
        assert set(members) <= {*dir(kind), *of_instances}, name
    imported = re.findall(r"^from (sheaf\S+) import (.*)", page(GUIDE), re.MULTILINE)
    assert set(map(".".join, imported)) <= set(listed)


def install_the_example_package(folder):
    """As pip would lay it out."""
    for code in blocks(GUIDE, "python"):
        path = folder / code.splitlines()[0].removeprefix("# ")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(code, "utf-8")
    groups = tomllib.loads(blocks(GUIDE, "toml")[0])["project"]["entry-points"]
    (about := folder / "shelf-1.0.dist-info").mkdir()
    (about / "METADATA").write_text("Name: shelf\nVersion: 1.0\n")
    points = (f"[{group}]\n{name} = {target}\n" for group, named in groups.items() for name, target in named.items())
    (about / "entry_points.txt").write_text("".join(points))


def test_the_example_protocol_format_and_rule(local_site, web, tmp_path):
    install_the_example_package(folder := tmp_path / "packages")
    settings = yaml.safe_load(blocks(GUIDE, "yaml")[0].replace("https://example.org", web.url))
    local_site.add_source("shelf", **settings, delay=0)
    env = local_site.env | {"PYTHONPATH": os.pathsep.join([str(folder), *sys.path])}

    def run():
        return subprocess.run([*SHEAF, "run"], env=env, capture_output=True).returncode, web.asked()

    web.pages["/files.txt"] = "1.txt\n2.txt\n"
    web.pages["/1.txt"] = "#shelflist\nA1 :: Soil and water :: Ida Moss :: 2019\nA2 :: RICE :: Li Jing :: 2020\nA3 :: ?"
    assert run() == (1, ["/files.txt", "/1.txt", "/2.txt"])
    web.pages["/2.txt"] = "#shelflist\nA1 :: Soil, air and water :: Ida Moss :: 2019\n"
    assert run() == (0, ["/files.txt", "/2.txt"])
    assert json.loads(local_site.cursor()) == {"files": 2}
    assert list(map(counts, local_site.pulls("shelf"))) == [
        {"received": 3, "stored": 1, "quarantined": 2},
        {"received": 1, "stored": 1},
    ]
    [work] = local_site.works().values()
    assert (work.record.title, work.record.authors[0].family, work.record.year) == ("Soil, air and water", "Moss", 2019)
    assert local_site.sql("SELECT rule FROM quarantine ORDER BY rule") == [("capitals",), ("readable",)]


def test_the_example_queries(site):
    site.drop("a", table({"abstract": "We studied soil."}, {"id": "2", "title": ""}))
    site.run()
    control_authority(site.project)
    authors = [(name, "Journal of Soil Science", 1) for name in ("Müller, Anna", "Rossi, Elena")]
    assert list(map(site.sql, blocks("warehouse.md", "sql"))) == [[("a", 1)], authors, [("a", "it has no title", 1)]]


def test_the_example_layout_reads_an_issue():
    found = entries(sample("issue.txt"), **yaml.safe_load(blocks("formats/text.md", "yaml")[0]))
    assert [entry.error for entry in found] == ["", "", ""]


def test_every_way_of_failing_has_its_test():
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    proved = {number for marked in re.findall(r"mark\.field_failure\((.*)\)", code) for number in marked.split(", ")}
    assert proved == set(re.findall(r"^\| (\d+) \|", page("failures.md"), re.MULTILINE))


def test_the_modules_and_tables_that_maintainers_are_sent_to_exist():
    for name in re.findall(r"`([\w/]+(?:\.py|/))`", page("architecture.md") + page(GUIDE)):
        assert any((folder / name).exists() for folder in (PACKAGE, PACKAGE / "pipeline", ROOT)), name
    steps = [row for row in rows(section("architecture.md", "The way of a record")) if len(row) == 4]
    assert {name for *_, tables in steps for name in tables} <= set(metadata.tables)


def links(path):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text("utf-8")):
        yield (path.parent / target).resolve() if target else path, anchor


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text("utf-8").lower(), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_every_link_leads_somewhere():
    found = [(path.name, *link) for path in PAGES for link in links(path)]
    assert [link for link in found if not link[1].exists() or (link[2] and link[2] not in anchors(link[1]))] == []


def test_every_page_is_in_a_table_of_contents():
    listed = {linked for path in (ROOT / "README.md", ROOT / "docs" / "formats.md") for linked, _ in links(path)}
    assert {path.resolve() for path in PAGES[1:]} <= listed
