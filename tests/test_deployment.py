"""What can be said of docker-compose.yaml and the Dockerfile without a Docker engine, and the runbook's backups."""

import os
import re
import shutil
import stat
import subprocess

import pytest
import yaml

import compose
import pg_server
from sheaf.model.decision import Signature
from sheaf.pipeline.consolidate import reprocess
from sheaf.pipeline.review import merge
from support import OTHER_TITLE, ROOT, table


@pytest.fixture
def secrets(tmp_path):
    return compose.make_secrets(tmp_path)


def test_secrets_are_private_different_every_time_and_never_replaced(tmp_path, secrets):
    assert {stat.S_IMODE((tmp_path / name).stat().st_mode) for name in (".env", "sheaf.env")} == {0o600}
    assert compose.make_secrets(tmp_path) == secrets
    (tmp_path / ".env").write_text("WORKERS=5\nADMIN_PASSWORD=mine")
    again = compose.make_secrets(tmp_path)
    assert (again.pop("WORKERS"), again["ADMIN_PASSWORD"]) == ("5", "mine")
    assert len({*again.values(), *secrets.values()}) == 2 * len(secrets)


def test_no_secret_has_a_default_or_is_written_out(secrets):
    assert set(re.findall(r"\$\{(\w+):\?", compose.FILE.read_text())) == set(secrets)
    for service in compose.services(secrets).values():
        for name, value in service["environment"].items():
            if re.search("PASSWORD|SECRET|_KEY|AUTH$", name) or "@" in str(value):
                assert any(secret in value for secret in secrets.values()), name


def test_every_service_is_checked_restarted_and_kept_to_loopback(secrets):
    services = compose.services(secrets)
    assert services.pop("init")["restart"] == "no"
    assert all(
        service["healthcheck"]["test"] and service["restart"] == "unless-stopped" for service in services.values()
    )
    ports = {name: service["ports"] for name, service in services.items() if "ports" in service}
    assert ports == {"postgres": ["127.0.0.1:5432:5432"], "api-server": ["127.0.0.1:8080:8080"]}
    assert "container_name" not in services["worker"]  # which would allow only one


def test_nothing_runs_as_root_or_writes_to_the_host(secrets):
    assert re.findall(r"^USER (.*)", (ROOT / "Dockerfile").read_text(), re.MULTILINE) == ["50000:50000"]
    for name, service in compose.services(secrets).items():
        assert service.get("user") == (None if service["image"].startswith("sheaf-etl") else name)
        assert all(volume.endswith(":ro") for volume in service["volumes"] if volume.startswith("."))


@pytest.mark.stack
@pytest.mark.skipif(not shutil.which("docker-compose"), reason="needs docker-compose, but no engine")
def test_compose_accepts_the_file_only_with_secrets_and_reads_it_as_these_tests_do(tmp_path):
    def config():
        env = {"PATH": os.environ["PATH"]}
        return subprocess.run(["docker-compose", "config"], cwd=tmp_path, env=env, capture_output=True, text=True)

    shutil.copy(compose.FILE, tmp_path)
    (tmp_path / "sheaf.env").touch()
    assert "run make secrets" in config().stderr
    ours = compose.services(compose.make_secrets(tmp_path))
    theirs = yaml.safe_load(config().stdout)["services"]
    for name, service in ours.items():
        assert theirs[name]["environment"] == {key: str(value) for key, value in service["environment"].items()}


def commands(heading):
    """The shell blocks under a heading of the runbook."""
    section = (ROOT / "docs" / "runbook.md").read_text("utf-8").partition(f"### {heading}\n")[2].partition("\n#")[0]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)


def test_the_runbooks_backup_restores_everything_and_the_next_run_catches_up(new_site):
    site, restored = new_site(), new_site(is_migrated=False)
    env = {}
    if site.project.database_url:
        env["PATH"] = f"{pg_server.programs()}{os.pathsep}{os.environ['PATH']}"
    elif not shutil.which("sqlite3"):
        pytest.skip("needs the sqlite3 command")
    backup, restore = commands("PostgreSQL" if site.project.database_url else "SQLite")
    site.drop("知网", table({}, {"id": 2, "title": OTHER_TITLE}, {"id": 3, "title": ""}))
    site.run()
    merge(site.project, ["1", "2"], Signature("operator"))
    saved = site.works(), site.records(), site.pulls("知网")
    with site.project.warehouse() as warehouse, warehouse.reading():  # it is in use
        subprocess.run(["sh", "-ec", backup], cwd=site.root, env=site.env | env, check=True)
    site.drop("知网", table({"id": 4, "title": "After the backup", "year": 1999}))
    site.run()

    shutil.copytree(site.root, restored.root, ignore=shutil.ignore_patterns("var"), dirs_exist_ok=True)
    subprocess.run(["sh", "-ec", restore], cwd=restored.root, env=restored.env | env, check=True)
    assert (restored.works(), restored.records(), restored.pulls("知网")) == saved
    restored.run()
    assert (restored.clusters(), restored.contents()) == (site.clusters(), site.contents())
    assert reprocess(restored.project).failures == []
    assert restored.clusters() == site.clusters()
