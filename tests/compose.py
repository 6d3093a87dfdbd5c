"""docker-compose.yaml, read as Compose reads it."""

import re
import subprocess
import sys

import yaml

from support import ROOT

FILE = ROOT / "docker-compose.yaml"


def make_secrets(folder):
    subprocess.run([sys.executable, ROOT / "deploy" / "make_secrets.py"], cwd=folder, check=True, capture_output=True)
    return dict(line.split("=", 1) for line in (folder / ".env").read_text().splitlines())


def services(variables):
    """Raises KeyError for a required variable that is missing."""

    def value(found):
        name, operator, default = found.groups()
        return "$" if not name else variables[name] if operator == "?" else variables.get(name, default)

    return yaml.safe_load(re.sub(r"\$\$|\$\{(\w+):([-?])([^}]*)\}", value, FILE.read_text()))["services"]


def image_environment():
    return dict(re.findall(r"^ENV (?!PATH)(\w+)=(.*)$", (ROOT / "Dockerfile").read_text(), re.MULTILINE))
