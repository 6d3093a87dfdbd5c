"""Runs a command, and prints its time and the peak memory of all its processes."""

import os
import re
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

SHEAF = [sys.executable, "-m", "sheaf"]
_SAMPLED_EVERY = 0.5  # seconds


class Cost(NamedTuple):
    seconds: float
    megabytes: int


def measure(label: str, project: Path | None, *arguments: object, server: int | None = None) -> Cost:
    """Of a `sheaf` command. The memory includes that of the process `server`."""
    return cost_of(label, [*SHEAF, *arguments], {"SHEAF_PROJECT": str(project or "")}, server)


def cost_of(label: str, command: Sequence[object], env: Mapping[str, str] = {}, server: int | None = None) -> Cost:
    """What the command prints is shown only if it fails, but for the times of the steps that --debug gives."""
    peak, has_ended, began = 0, threading.Event(), time.monotonic()
    arguments = list(map(str, command))
    process = subprocess.Popen(arguments, env={**os.environ, **env}, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def watch() -> None:
        nonlocal peak
        while not has_ended.wait(_SAMPLED_EVERY):
            peak = max(peak, sum(map(_memory, filter(None, (process.pid, server)))))

    threading.Thread(target=watch, daemon=True).start()
    output = process.communicate()[0].decode(errors="replace")
    has_ended.set()
    cost = Cost(time.monotonic() - began, peak // 10**6)
    print(f"{cost.seconds:7.1f} s {cost.megabytes:6,} MB  {label}", flush=True)
    if steps := re.findall(r"(?m)^(\w+) took (.+)$", output):
        print(" " * 19, ", ".join(map(" ".join, steps)), flush=True)
    if process.returncode:
        print(output[-2000:], file=sys.stderr)
        raise subprocess.CalledProcessError(process.returncode, arguments)
    return cost


def medians(*runs: Callable[[], Cost], times: int = 3) -> list[Cost]:
    """They take turns, so that a slow spell of the machine falls on all."""
    rounds = [[run() for run in runs] for _ in range(times)]
    return [
        Cost(statistics.median(c.seconds for c in its), max(c.megabytes for c in its))
        for its in zip(*rounds, strict=True)
    ]


def _memory(pid: int) -> int:
    """With its descendants. A page that several of them share counts once."""
    total = 0
    with suppress(psutil.Error):
        for process in (root := psutil.Process(pid), *root.children(recursive=True)):
            with suppress(psutil.Error):
                total += process.memory_full_info().pss
    return total


def target(figure: str, *, is_met: bool) -> None:
    print(f"{'':20}{'met' if is_met else 'MISSED'}: {figure}", flush=True)
