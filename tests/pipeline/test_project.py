import sys

import pytest

from sheaf.model.errors import SettingsError
from sheaf.pipeline.project import Project
from sheaf.pipeline.scaffold import TEMPLATES
from sheaf.registry import Registry
from support import ROOT

SOUND = "protocol: oai\nurl: https://example.org/oai\n"


def load(site, content, name="repo"):
    (site.project.sources_folder / f"{name}.yaml").write_bytes(
        content if isinstance(content, bytes) else content.encode()
    )
    return site.project.source(name)


def test_only_protocol_and_url_are_required(local_site):
    source = load(local_site, SOUND)
    assert (source.schedule, source.delay, source.retries, source.trust, source.distinct) == (
        "0 2 * * *",
        1,
        5,
        0.8,
        False,
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(local_site, encoding):
    assert load(local_site, (SOUND + "set: 2024 # 年\n").replace("\n", "\r\n").encode(encoding)).set == ("2024",)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SOUND + "shedule: '@daily'", "unknown key 'shedule'. Did you mean 'schedule'?"),
        ("protocol: oai", "the key 'url' is missing"),
        ("protocol: aoi\nurl: x", "unknown protocol 'aoi'. Did you mean 'oai'?"),
        (SOUND + "format: xyzzy", "unknown format 'xyzzy'. Choose from: "),
        (SOUND + "trust: 7", "'trust' cannot be 7. It should be less than or equal to 1."),
        (SOUND + "schedule: nightly", "'schedule' cannot be 'nightly'. It should be a cron line"),
        (SOUND + "schedule: 0 0 31 2 *", "It should be a cron line"),
        (SOUND + "encoding: zip", "It should be an encoding"),
        (SOUND + "schedule: @daily", "line 3 is not valid YAML"),
        (SOUND + "url: other", "line 3 is not valid YAML ('url' is set twice)"),
        (SOUND + "set: 2024-13-45", "Put quotes round that value"),
        (SOUND + "enabled: !!bool x", "a value in it cannot be read"),
        ("protocol:oai", "a plain colon and a space"),
        ("", "it holds no settings"),
        ("# 图书馆\n".encode("gbk"), "Save it as UTF-8"),
    ],
)
def test_a_wrong_file_is_named_with_the_cause_and_the_remedy(local_site, content, message):
    with pytest.raises(SettingsError) as failure:
        load(local_site, content)
    assert str(failure.value).startswith("include/sources/repo.yaml: ")
    assert message in str(failure.value)


@pytest.mark.parametrize("written", ["1:30", "1.10", "010", "09", "1_000", "+5", "0x1F", "7", "2.5"])
def test_a_name_that_looks_like_a_number_stays_as_it_is_written(local_site, written):
    content = f"protocol: oai\nurl: x\nset: {written}\ntrust: 0.50\ndelay: .5\noverlap: 86_400\nretries: 03\n"
    (local_site.project.sources_folder / "a.yaml").write_text(content)
    source = local_site.project.source("a")
    assert (source.set, source.trust, source.delay, source.overlap, source.retries) == ((written,), 0.5, 0.5, 86_400, 3)


def test_a_name_that_airflow_would_refuse(local_site):
    with pytest.raises(SettingsError, match="Rename the file"):
        load(local_site, SOUND, "my repo (copy)")


def test_the_checkout_is_a_project_with_the_same_files_that_init_writes():
    for template in [*TEMPLATES.glob("*/*.py"), *TEMPLATES.glob("include/sources/*")]:
        assert (ROOT / template.relative_to(TEMPLATES)).read_text() == template.read_text()
    sound, broken = Project(TEMPLATES).sources()
    assert (broken, {source.enabled for source in sound}) == ({}, {False})


def test_another_package_can_add_a_part(tmp_path, monkeypatch):
    (tmp_path / "extra-1.0.dist-info").mkdir()
    (tmp_path / "extra-1.0.dist-info" / "METADATA").write_text("Name: extra\nVersion: 1.0\n")
    (tmp_path / "extra-1.0.dist-info" / "entry_points.txt").write_text("[sheaf.rules]\nmine = extra_rules:rule\n")
    (tmp_path / "extra_rules.py").write_text("rule = 'found'")
    monkeypatch.syspath_prepend(tmp_path)
    rules = Registry("rule", {})
    assert (rules.names, "extra_rules" in sys.modules) == (["mine"], False)
    assert rules["mine"] == "found"
