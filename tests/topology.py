"""The services of docker-compose.yaml as plain processes, with its commands, settings and health checks.

What a container would have to itself is replaced: its ports by free ones on loopback, its folders, and its host name.
"""

import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress

import psutil

import compose
import pg_server
from sheaf.airflow.stack import HOST, Stack, free_port
from support import ROOT, Site

COMPONENTS = ("api-server", "scheduler", "dag-processor", "triggerer")


class Topology:
    def __init__(self, folder):
        self.folder = folder
        self.ports = {port: str(free_port()) for port in ("5432", "6379", "8080")}
        self.secrets = compose.make_secrets(folder)
        self.services = compose.services(self.secrets)
        self.sheaf_env = {}
        self.site = Site.create(folder / "project", self.environment("worker")["SHEAF_DATABASE_URL"])
        self.stack = Stack(f"http://{HOST}:{self.ports['8080']}", self.secrets["ADMIN_PASSWORD"], folder)
        self.workers = [f"worker-{n}" for n in range(self.services["worker"]["deploy"]["replicas"])]

    def service(self, name):
        return self.services[re.sub(r"-\d+$", "", name)]

    def local(self, text):
        text = re.sub(r"\b(postgres|redis|api-server|localhost)(?=:\d+)", HOST, str(text))
        text = re.sub(rf"\b({'|'.join(self.ports)})\b", lambda port: self.ports[port[0]], text)
        return re.sub(r"^/(?=project|airflow)", f"{self.folder}/", text)

    def environment(self, name):
        settings = compose.image_environment() | self.service(name)["environment"]
        outside = {key: value for key, value in os.environ.items() if key.startswith(("PYTHON", "LANG", "HOME"))}
        return {
            **outside,
            "PATH": os.pathsep.join([sysconfig.get_path("scripts"), str(pg_server.programs()), os.environ["PATH"]]),
            "HOSTNAME": name,
            "AIRFLOW__API__HOST": HOST,
            "AIRFLOW__API__PORT": self.ports["8080"],
            "AIRFLOW__CORE__HOSTNAME_CALLABLE": "hostname.of_service",
            **self.sheaf_env,
            **{key: self.local(value) for key, value in settings.items()},
        }

    def run(self, name, *command, **options):
        """As `docker compose exec` would."""
        options = {"env": self.environment(name), "cwd": self.folder, "capture_output": True, "text": True} | options
        return subprocess.run(list(map(str, command)), **options)

    def start(self, name, *options):
        self.stack.spawn(name, [*map(self.local, self.service(name)["command"]), *options], self.environment(name))

    def initialise(self):
        done = self.run("init", *self.services["init"]["command"])
        assert done.returncode == 0, done.stdout + done.stderr

    def is_healthy(self, name):
        kind, *test = map(self.local, self.service(name)["healthcheck"]["test"])
        return self.run(name, *(["sh", "-c"] if kind == "CMD-SHELL" else []), *test).returncode == 0

    def await_health(self, *names):
        deadline = time.monotonic() + 600
        for name in names:
            while not self.is_healthy(name):
                self.stack.require_running()
                assert time.monotonic() < deadline, f"{name} is not healthy; see {self.folder}"
                time.sleep(2)

    def processes(self, name):
        """Also those that have left their parent, as a container would hold them."""
        found = []
        for process in psutil.process_iter():
            with suppress(psutil.Error):
                env = process.environ()
                if self.stack.mark in env.values() and env.get("HOSTNAME") == name:
                    found.append(process)
        return found

    def kill(self, name):
        """As when its machine loses power: all are stopped first, so that none can report the end of another."""
        processes = self.processes(name)
        for act in (psutil.Process.suspend, psutil.Process.kill):
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    act(process)
        self.stack.processes.pop(name).wait()

    @contextmanager
    def database(self):
        """Does what the postgres image does with a new volume."""
        with pg_server.own_folder() as data, ExitStack() as cleanup:
            env = self.environment("postgres") | {"PGDATA": str(data), "PGHOST": HOST, "PGPORT": self.ports["5432"]}
            env |= {"PGUSER": "postgres", "PGPASSWORD": env["POSTGRES_PASSWORD"]}
            owner = {"env": env, "user": pg_server.USER, "cwd": data}
            with tempfile.NamedTemporaryFile("w") as password:
                print(env["POSTGRES_PASSWORD"], file=password, flush=True)
                if pg_server.USER:
                    shutil.chown(password.name, pg_server.USER)
                initdb = ("initdb", "--username=postgres", f"--pwfile={password.name}", "--auth=scram-sha-256")
                self.run("postgres", *initdb, "--no-sync", **owner, check=True)
            log = cleanup.enter_context((self.folder / "postgres.log").open("w"))
            command = [*self.services["postgres"]["command"], "-h", HOST, "-k", "", "-c", "fsync=off"]
            self.server = cleanup.enter_context(subprocess.Popen(command, stderr=log, **owner))
            cleanup.callback(self.run, "postgres", "pg_ctl", "stop", "--mode=fast", **owner)
            self.await_health("postgres")
            script = ROOT / "deploy" / "databases.sql"
            self.run("postgres", "psql", "-v", "ON_ERROR_STOP=1", "-f", script, env=env, check=True)
            yield

    @contextmanager
    def running(self):
        (config := self.folder / "airflow" / "config").mkdir(parents=True)
        (config / "hostname.py").write_text("import os\ndef of_service(): return os.environ['HOSTNAME']\n")
        with self.database(), ExitStack() as cleanup:
            cleanup.callback(self.stack.stop)
            self.start("redis", "--bind", HOST, "--port", self.ports["6379"], "--set-proc-title", "no")
            self.await_health("redis")
            self.initialise()
            for name in COMPONENTS:
                self.start(name)
            self.await_health("api-server")
            for name in self.workers:
                self.start(name)
            self.await_health(*COMPONENTS, *self.workers)
            yield self
