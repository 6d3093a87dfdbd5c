"""A throwaway PostgreSQL server, from the programs that the machine has. The benchmarks use it too."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg

USER = "nobody" if os.geteuid() == 0 else None  # the server refuses to run as root
MISSING = "PostgreSQL is not installed: `initdb` is neither on PATH nor in /usr/lib/postgresql"


def programs():
    """The folder of the server on PATH, or else of the newest of Debian's, which are kept off it."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    initdb = shutil.which("initdb") or (debian and debian[-1])
    return Path(initdb).resolve().parent if initdb else None


@contextmanager
def own_folder():
    """Not under pytest's folder, which `USER` may not enter."""
    with tempfile.TemporaryDirectory(prefix="sheaf-pg-") as folder:
        if USER:
            shutil.chown(folder, USER)
        yield Path(folder)


class Server:
    """It listens only on a socket in its folder, which no other user may enter."""

    def __init__(self, folder):
        self.folder, self.data, self.log = folder, folder / "data", folder / "log"

    @property
    def pid(self):
        return int((self.data / "postmaster.pid").read_text().split()[0])

    def url(self, database="postgres"):
        return f"postgresql://postgres@/{database}?host={self.folder}"

    def execute(self, statement):
        with psycopg.connect(self.url(), autocommit=True) as admin:
            admin.execute(statement)

    def control(self, action, mode="fast", **options):
        """The mode `immediate` is as a crash: the server must recover from its log."""
        self.run("pg_ctl", action, f"--mode={mode}", "--timeout=600", f"--log={self.log}", **options)

    def run(self, program, *arguments, **options):
        command = [programs() / program, f"--pgdata={self.data}", *arguments]
        done = subprocess.run(command, user=USER, cwd=self.folder, capture_output=True, text=True, **options)
        if done.returncode:
            raise RuntimeError(done.stderr + (self.log.read_text()[-2000:] if self.log.exists() else ""))


@contextmanager
def running(*settings):
    """Each setting is a line of postgresql.conf."""
    if not programs():
        raise RuntimeError(MISSING)
    with own_folder() as folder:
        server = Server(folder)
        server.run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync")
        with (server.data / "postgresql.conf").open("a") as conf:
            print("listen_addresses=''", f"unix_socket_directories='{folder}'", *settings, sep="\n", file=conf)
        server.control("start")
        try:
            yield server
        finally:
            server.control("stop")
