"""Airflow's components as child processes, for one project on one machine, listening on loopback only."""

import fcntl
import json
import os
import secrets
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import requests

from sheaf.model.errors import SettingsError, SheafError
from sheaf.pipeline.project import Project

if TYPE_CHECKING:
    import psutil

HOST = "127.0.0.1"
USER = "admin"
# The log servers would listen on every interface, and on one machine the logs are read from disk anyway.
COMPONENTS = {
    "api-server": [],
    "scheduler": ["--skip-serve-logs"],
    "dag-processor": [],
    "triggerer": ["--skip-serve-logs"],
}
_AIRFLOW = [sys.executable, "-m", "airflow"]
_START_WITHIN, _STOP_WITHIN = 300, 15
_MARK = "SHEAF_STACK"  # in the environment of every process of a stack, however it has detached itself


@dataclass
class Stack:
    url: str
    password: str
    logs: Path
    processes: dict[str, subprocess.Popen[bytes]] = field(default_factory=dict)
    mark: str = field(default_factory=secrets.token_hex)

    def spawn(self, name: str, command: list[str], env: Mapping[str, str]) -> subprocess.Popen[bytes]:
        with (self.logs / f"{name}.log").open("wb") as log:
            self.processes[name] = subprocess.Popen(
                command,
                # Airflow's processes rename themselves, which without SPT_NOENV overwrites the mark.
                env={**env, _MARK: self.mark, "SPT_NOENV": "1"},
                cwd=self.logs,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,  # so that Ctrl-C reaches only us, and the stop is orderly
            )
        return self.processes[name]

    def require_running(self) -> None:
        for name, process in self.processes.items():
            if process.poll() is not None:
                raise SheafError(f"Airflow's {name} has stopped", f"See {self.logs / name}.log.")

    def wait(self) -> None:
        """Until interrupted, or until a component stops."""
        while True:
            self.require_running()
            time.sleep(1)

    def stop(self) -> None:
        """Asks the components to stop, then ends whatever is left of them. A task cut short is simply run again."""
        try:
            for process in self.processes.values():
                process.terminate()
            deadline = time.monotonic() + _STOP_WITHIN
            for process in self.processes.values():
                with suppress(subprocess.TimeoutExpired):
                    process.wait(max(0, deadline - time.monotonic()))
        finally:  # a second Ctrl-C gets here at once
            _kill_marked(self.mark)


def _kill_marked(mark: str) -> None:
    import psutil

    killed: set[psutil.Process] = set()
    for _ in range(_STOP_WITHIN * 10):  # again and again, since one may fork while we look
        for process in psutil.process_iter():
            with suppress(psutil.Error):
                if process.environ().get(_MARK) == mark:
                    process.kill()
                    killed.add(process)
        if not killed:
            return
        time.sleep(0.1)
        killed = set(filter(is_alive, killed))


def is_alive(process: "psutil.Process") -> bool:
    import psutil

    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


def require_airflow() -> None:
    if not find_spec("airflow") or not find_spec("psutil"):
        raise SettingsError("Airflow is not installed", "Install Sheaf with its `airflow` extra.")


@contextmanager
def running(project: Project, port: int, environment: Mapping[str, str]) -> Iterator[Stack]:
    """A healthy stack, all of which is stopped on leaving. `AIRFLOW__*` settings in `environment` override ours."""
    require_airflow()
    home = project.state_folder / "airflow"
    with ExitStack() as cleanup:
        cleanup.enter_context(_claim(project, home, port))
        stack = Stack(f"http://{HOST}:{port}", _prepare(home), home / "logs")
        env = {**_defaults(home), **environment, **_fixed(project, home, port)}
        cleanup.callback(stack.stop)
        if stack.spawn("migrate", [*_AIRFLOW, "db", "migrate"], env).wait():
            raise SheafError("Airflow's own database could not be set up", f"See {stack.logs}/migrate.log.")
        stack.processes.clear()
        for name, options in COMPONENTS.items():
            stack.spawn(name, [*_AIRFLOW, name, *options], env)
        _await_health(stack)
        yield stack


@contextmanager
def _claim(project: Project, home: Path, port: int) -> Iterator[None]:
    if not (project.root / "dags").is_dir():
        raise SettingsError(f"{project.root} has no dags folder", "Run `sheaf init` on it; that overwrites nothing.")
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    with (home / "stack.lock").open("a") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise SettingsError("Airflow is already running for this project", "Stop that one first.") from None
        try:
            socket.create_server((HOST, port)).close()
        except OSError as error:
            raise SettingsError(f"port {port} is not free", "Choose another with --port.") from error
        yield


def _prepare(home: Path) -> str:
    """Writes Airflow's home. Returns the password, which is made once and kept."""
    for folder in ("config", "logs"):
        (home / folder).mkdir(exist_ok=True)
    (home / "config" / "airflow_local_settings.py").write_text("import sheaf.airflow.local_settings\n")
    passwords = home / "passwords.json"
    if not passwords.exists():
        passwords.write_text(json.dumps({USER: secrets.token_urlsafe(12)}))
        passwords.chmod(0o600)
    return str(json.loads(passwords.read_text())[USER])


def _defaults(home: Path) -> dict[str, str]:
    return {
        "AIRFLOW__CORE__PARALLELISM": "4",  # each slot is a process that is forked at once
        "AIRFLOW__CORE__LOAD_EXAMPLES": "False",
        "AIRFLOW__DATABASE__SQL_ALCHEMY_CONN": f"sqlite:///{home / 'airflow.db'}?timeout=60".replace("%", "%%"),
        "AIRFLOW__DAG_PROCESSOR__REFRESH_INTERVAL": "30",
        "AIRFLOW__DAG_PROCESSOR__PARSING_PROCESSES": "1",
        # The first tasks start while the API server is still loading, and would give up on it after some 15 s.
        "AIRFLOW__WORKERS__EXECUTION_API_RETRIES": "8",
        "AIRFLOW__WORKERS__EXECUTION_API_TIMEOUT": "30",
    }


def _fixed(project: Project, home: Path, port: int) -> dict[str, str]:
    url = f"http://{HOST}:{port}"
    return {
        "SHEAF_PROJECT": str(project.root),
        "SHEAF_DATABASE_URL": project.database_url or "",
        "AIRFLOW_HOME": str(home),
        "AIRFLOW_CONFIG": str(home / "airflow.cfg"),
        "AIRFLOW__CORE__DAGS_FOLDER": str(project.root / "dags"),
        "AIRFLOW__CORE__PLUGINS_FOLDER": str(project.root / "plugins"),
        "AIRFLOW__CORE__EXECUTOR": "LocalExecutor",
        "AIRFLOW__CORE__HOSTNAME_CALLABLE": "sheaf.airflow.local_settings.loopback",
        "AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_USERS": f"{USER}:admin",
        "AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_PASSWORDS_FILE": str(home / "passwords.json"),
        "AIRFLOW__CORE__EXECUTION_API_SERVER_URL": f"{url}/execution/",
        "AIRFLOW__API__HOST": HOST,
        "AIRFLOW__API__PORT": str(port),
        # Workers must reach the API server directly, whatever proxy the providers need.
        "no_proxy": ",".join(filter(None, [os.environ.get("no_proxy") or os.environ.get("NO_PROXY"), HOST])),
    }


def _await_health(stack: Stack) -> None:
    deadline = time.monotonic() + _START_WITHIN
    with requests.Session() as session:
        session.trust_env = False
        while time.monotonic() < deadline:
            stack.require_running()
            with suppress(requests.RequestException):
                answer = session.get(f"{stack.url}/api/v2/monitor/health", timeout=5)
                if answer.ok and all(part["status"] == "healthy" for part in answer.json().values()):
                    return
            time.sleep(0.5)
    raise SheafError(f"Airflow did not come up in {_START_WITHIN} s", f"See the logs in {stack.logs}.")
