"""Spreads batches over the cores, in forked processes.

The standard library's pools wait for ever on a worker that is killed as it answers, so each has a pipe of its own.
"""

import gc
import multiprocessing
import os
import signal
import sys
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from sheaf.model.errors import SettingsError, SheafError

T = TypeVar("T")
R = TypeVar("R")

_AHEAD = 3  # tasks for each worker that may be handed out while an earlier result is awaited
_may_fork = ContextVar("may_fork", default=False)


def most_partitions() -> int:
    setting = os.environ.get("SHEAF_PARTITIONS", "4")
    if not setting.isdecimal() or not 1 <= int(setting) <= 1024:  # the most that Airflow maps by default
        raise SettingsError(f"SHEAF_PARTITIONS cannot be {setting!r}", "Set it to a number from 1 to 1024.")
    return int(setting)


@contextmanager
def allowed() -> Iterator[None]:
    """For the command line. A server has threads that a fork would cut short, and an Airflow task has neighbours."""
    token = _may_fork.set(sys.platform == "linux")
    try:
        yield
    finally:
        _may_fork.reset(token)


def available(*, is_worthwhile: bool) -> int:
    return min(len(os.sched_getaffinity(0)), most_partitions()) if is_worthwhile and _may_fork.get() else 1


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Steps make millions of small objects and hardly any cycles, yet Python would search them all again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 20, 100)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def batched(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def spread(job: Callable[[T], R], tasks: Iterable[T], workers: int) -> Iterator[R]:
    """Like `map`, and in order. The workers inherit `job` before the first task is taken; tasks and results travel."""
    if workers < 2:
        yield from map(job, tasks)
        return
    with _forked(job, workers) as idle:
        busy: dict[Connection, list[Any]] = {}  # each with the slot for its result
        slots: deque[list[Any]] = deque()
        for task in tasks:
            while not idle or (len(slots) > _AHEAD * workers and not slots[0]):
                idle += _finished(busy)
            slots.append([])
            busy[pipe := idle.pop()] = slots[-1]
            with suppress(ConnectionError):  # its answer will be missed
                pipe.send(task)
            yield from _in_order(slots)
        while busy:
            _finished(busy)
            yield from _in_order(slots)


def _finished(busy: dict[Connection, list[Any]]) -> list[Connection]:
    """Waits for whichever workers are first, so that none stands idle behind a slower one."""
    ready = wait(list(busy))
    pipes = [pipe for pipe in busy if pipe in ready]
    for pipe in pipes:
        busy.pop(pipe).append(_received(pipe))
    return pipes


def _in_order(slots: deque[list[Any]]) -> Iterator[Any]:
    while slots and slots[0]:
        (result,) = slots.popleft()
        if isinstance(result, Exception):
            raise result
        yield result


@contextmanager
def _forked(job: Callable[[Any], Any], number: int) -> Iterator[list[Connection]]:
    context = multiprocessing.get_context("fork")
    pipes: list[Connection] = []
    processes = []
    try:
        for _ in range(number):
            ours, theirs = context.Pipe()
            pipes.append(ours)
            with theirs:
                (process := context.Process(target=_work, args=(job, theirs, pipes), daemon=True)).start()
            processes.append(process)
        yield list(pipes)
    finally:
        for process in processes:
            process.kill()
            process.join()
        for pipe in pipes:
            pipe.close()


def _work(job: Callable[[Any], Any], pipe: Connection, parents_ends: list[Connection]) -> None:
    """Until the parent has gone."""
    for end in parents_ends:
        end.close()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, closefd=False)  # noqa: SIM115 (a progress bar may hold the old)
    gc.freeze()
    with suppress(EOFError, ConnectionError):
        while True:
            pipe.send(_attempted(job, pipe.recv()))


def _attempted(job: Callable[[T], R], task: T) -> R | Exception:
    try:
        return job(task)
    except Exception as error:
        error.add_note(traceback.format_exc())
        return error


def _received(pipe: Connection) -> Any:
    try:
        return pipe.recv()
    except (EOFError, OSError):
        raise SheafError(
            "a worker process was killed, perhaps for lack of memory",
            "Run again, with a lower SHEAF_PARTITIONS if it recurs; nothing is lost.",
        ) from None
