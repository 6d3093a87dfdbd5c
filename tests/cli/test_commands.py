import json
import os
import pty
import subprocess
import sys

import pytest
from typer.main import get_command

from sheaf.cli.main import app
from sheaf.demo.oai_server import Answer
from support import OTHER_TITLE, SHEAF, TITLE, table


def commands(group, path=()):
    for name, command in getattr(group, "commands", {}).items():
        yield (*path, name)
        yield from commands(command, (*path, name))


@pytest.fixture
def filled(site, sheaf, monkeypatch):
    for name in ("SHEAF_PROJECT", "SHEAF_DATABASE_URL"):
        monkeypatch.setenv(name, site.env[name])
    site.drop(
        "a", table({"doi": "10.5555/x"}, {"id": "2", "title": "[bold]=1+1[/]"}, {"id": "3", "title": ""}), "a.csv"
    )
    site.drop("b", table({"abstract": "We studied soil."}))
    assert sheaf("run").status == 0
    return site


def test_every_command_has_help(sheaf):
    paths = list(commands(get_command(app)))
    assert ("venues", "import") in paths
    for path in paths:
        usage, _, description, *_ = sheaf(*path, "--help").out.splitlines()
        assert (usage.startswith(f"Usage: sheaf {' '.join(path)} "), description.startswith("  ")) == (True, True), path


def test_help_imports_nothing_heavy():
    done = subprocess.run([sys.executable, "-X", "importtime", "-m", "sheaf", "--help"], capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"sqlalchemy", "pydantic", "lxml", "requests", "airflow", "rapidfuzz"}


def test_init_makes_a_project_that_runs_and_overwrites_nothing(sheaf, tmp_path):
    assert sheaf("init", tmp_path).status == 0
    (tmp_path / "dags" / "harvest.py").write_text("# mine")
    assert "wrote" not in sheaf("init", tmp_path).out
    assert ((tmp_path / "dags" / "harvest.py").read_text(), (tmp_path / ".gitignore").read_text()) == (
        "# mine",
        "var/\n",
    )
    result = sheaf("run", "--project", tmp_path)
    assert (result.status, "No source is enabled" in result.err) == (0, True)


def test_a_failed_source_gives_one_line_and_the_others_go_on(local_site, repository, sheaf):
    repository.tamper = lambda params, answer: Answer(b"", 403)
    local_site.add_oai("a_repo", repository)
    local_site.drop("b", table({}))
    result = sheaf("--project", local_site.root, "run")
    (line,) = result.err.splitlines()
    assert line.startswith("error: a_repo: ")
    assert line.endswith("(HTTP 403). Check `url` and any login; if they are right, ask the provider for access.")
    assert (result.status, result.out.splitlines()[-1]) == (1, "Works: 1 new.")
    status = sheaf("--project", local_site.root, "status")
    assert (status.status, status.out.splitlines()[2].split()[:2]) == (1, ["a_repo", "failed"])
    assert "Traceback" in sheaf("--project", local_site.root, "run", "--debug").err


def test_retries_are_shown_only_with_debug(local_site, repository, sheaf, monkeypatch):
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    repository.tamper = lambda params, answer: Answer(b"", 503)
    local_site.add_oai("repo", repository, retries=2)
    (line,) = sheaf("--project", local_site.root, "harvest", "repo").err.splitlines()
    assert "answers HTTP 503 (3 tries)" in line
    assert sheaf("--project", local_site.root, "harvest", "repo", "--debug").err.count("trying again") == 2


def test_a_broken_source_file_is_wrong_settings_and_the_others_go_on(local_site, sheaf):
    local_site.add_source("a", protocol="oai", ulr="x")
    local_site.drop("b", table({}))
    result = sheaf("--project", local_site.root, "run")
    assert (result.status, result.err) == (2, "error: include/sources/a.yaml: unknown key 'ulr'. Did you mean 'url'?\n")
    assert len(local_site.works()) == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["harvest", "inbx"], "Did you mean 'inbox'?"),
        (["harvest", "off"], "enabled: true"),
        (["harvest", "inbox", "--from", "last week"], "is not a date"),
        (["harvest", "inbox", "--from", "2024-02-01", "--until", "2024-01-01"], "Swap them"),
        (["reprocess", "inbox"], "Harvest it first"),
        (["export", "works", "--out", "works.xlsx"], "names no format"),
        (["export", "works", "--to", "jsonl", "--out", "works.jsonl.gz"], "would not be compressed"),
        (["status", "--project", "/"], "not a Sheaf project"),
        (["export", "works", "--out", "no/such/folder.jsonl"], "cannot write"),
    ],
)
def test_wrong_usage(local_site, sheaf, monkeypatch, arguments, message):
    local_site.add_folder("inbox")
    local_site.add_folder("off", enabled=False)
    monkeypatch.chdir(local_site.root)
    result = sheaf(*arguments)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_harvest_consolidate_and_reprocess(filled, sheaf):
    filled.drop("b", table({"id": "2", "title": OTHER_TITLE}))
    assert sheaf("harvest", "b").out.startswith("b: 1 delivery archived")
    assert filled.health("b").unread_deliveries == 1
    assert sheaf("consolidate").out.endswith("Works: 1 new.\n")
    assert sheaf("reprocess", "b").out.endswith("Works: no change.\n")


def test_status_as_json(filled, sheaf):
    status = json.loads(sheaf("status", "--json").out)
    first = status["sources"][0]
    assert (status["works"], status["records"]) == (2, 3)
    assert (first["source"], first["health"], first["live"], first["quarantined"]) == ("a", "ok", 2, 1)
    assert first["last_pull"]["received"] == 3


def test_export(filled, sheaf):
    records = sheaf("export", "records", "--to", "jsonl").lines
    assert [[line[key] for key in ("source", "source_id", "status", "title", "work_id")] for line in records] == [
        ["a", "1", "live", TITLE, 1],
        ["a", "2", "live", "[bold]=1+1[/]", 2],
        ["a", "3", "quarantined", None, None],
        ["b", "1", "live", TITLE, 1],
    ]
    work = sheaf("export", "works", "--to", "jsonl").lines[0]
    assert (work["id"], work["title"]) == (1, TITLE)
    assert work["members"] == [{"source": "a", "source_id": "1"}, {"source": "b", "source_id": "1"}]
    assert work["provenance"]["abstract"] == {"strategy": "complement", "source": "b", "source_id": "1", "also": []}


def test_show(filled, sheaf):
    shown = sheaf("show", "1").out
    assert ["doi", "10.5555/x", "a", "complement"] in [line.split() for line in shown.splitlines()]
    assert "same title, same authors" in shown
    assert sheaf("show", "b:1").out == sheaf("show", "https://doi.org/10.5555/X").out == shown
    assert sheaf("show", "2").out.count("[bold]=1+1[/]") == 2
    assert 'it has no title\n    at line 4 of a.csv (delivery 1):\n      | "3","article",""' in sheaf("show", "a:3").out
    assert sheaf("show", "99").status == sheaf("show", "9" * 30).status == 1


def test_progress_bars_show_on_a_terminal(local_site):
    local_site.drop("a", table({}))
    ours, theirs = pty.openpty()
    with subprocess.Popen(
        [*SHEAF, "run"], env=local_site.env | {"TERM": "xterm"}, stderr=theirs, stdout=subprocess.PIPE
    ) as process:
        os.close(theirs)
        drawn = b""
        try:
            while chunk := os.read(ours, 4096):
                drawn += chunk
        except OSError:  # how Linux ends a terminal
            os.close(ours)
        assert b"harvest a" in drawn
        assert b"\x1b" not in process.stdout.read()
