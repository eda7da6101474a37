"""Runs jobs in worker processes, unless the cache already holds their result.

Workers are fresh interpreters on every platform. Unlike `multiprocessing` they never import the caller's script, and
a crash or a hang is traced to the job that caused it.
"""

from __future__ import annotations

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Self, TypeVar

from .cache import MISSING, Cache, key_of
from .errors import BuildError, Message
from .language import language_of, translated

Result = TypeVar("Result")
Progress = Callable[[str, int, int], None]  # what has just finished, jobs done, jobs asked for

JOB_SECONDS = 600
MOST_WORKERS = 4  # by default: each holds its own copy of the kernel, about 600 MB
SINGLE_THREADED = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# Linux otherwise hands each large array back to the system, and asking for it again doubles a picture's time.
KEEPING_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(128 << 20)}


@dataclass(order=True)
class _Job:
    rank: tuple[int, int]
    label: str = field(compare=False)
    key: str = field(compare=False)
    function: Callable[..., Any] = field(compare=False)
    arguments: tuple[Any, ...] = field(compare=False)
    language: str = field(compare=False)
    future: Future[Any] = field(compare=False)


class Runner:
    """Use as a context manager: leaving it stops every worker."""

    def __init__(
        self, cache: Cache, jobs: int | None = None, progress: Progress | None = None, patience: float = JOB_SECONDS
    ) -> None:
        self.cache = cache
        self.progress = progress
        self.computed = 0  # jobs that the cache did not hold
        self._patience = patience
        self._most = jobs or min(os.cpu_count() or 1, MOST_WORKERS)
        self._waiting: queue.PriorityQueue[tuple[int, _Job | int]] = queue.PriorityQueue()
        self._pending: dict[str, Future[Any]] = {}
        self._processes: list[subprocess.Popen[bytes]] = []
        self._threads: list[threading.Thread] = []
        self._order = count()
        self._done = 0
        self._lock = threading.RLock()
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._closed = True
            for process in self._processes:
                process.kill()
        for index in range(len(self._threads)):
            self._waiting.put((0, index))
        for thread in self._threads:
            thread.join()
        for future in self._pending.values():
            future.cancel()  # wakes any thread still waiting

    def submit(
        self, label: str, function: Callable[..., Result], *arguments: Any, long: bool = False
    ) -> Future[Result]:
        """Start `function(*arguments)`: a module-level, pure function of descriptions.

        `label` names the work in progress and in errors. `long` jobs go first, so that none is left running alone.
        """
        key = key_of(function, arguments)
        with self._lock:
            if key in self._pending:
                return self._pending[key]
        future: Future[Result] = Future()
        if (value := self.cache.read(key)) is not MISSING:
            future.set_result(value)
            return future
        with self._lock:
            if self._closed:
                raise CancelledError
            if key in self._pending:  # another thread asked meanwhile
                return self._pending[key]
            self._pending[key] = future
            self.computed += 1
            rank, shown = (not long, next(self._order)), translated(label) if isinstance(label, Message) else label
            self._waiting.put((1, _Job(rank, shown, key, function, arguments, language_of(function), future)))
            if len(self._threads) < min(self._most, len(self._pending)):
                self._threads.append(threading.Thread(target=self._attend, daemon=True))
                self._threads[-1].start()
        return future

    def _attend(self) -> None:
        """Feed one worker, replacing it if it dies."""
        process = None
        while isinstance(job := self._waiting.get()[1], _Job) and not self._closed:
            try:
                if process is None or process.poll() is not None:
                    _reap(process)
                    process = self._start()
                value = self._ask(process, job)
                if not hasattr(job.function, "stores_itself"):
                    self.cache.write(job.key, value)
                job.future.set_result(value)
            except Exception as error:
                job.future.set_exception(error)
            with self._lock:
                del self._pending[job.key]
                self._done += 1
            if self.progress and not self._closed:
                self.progress(job.label, self._done, self.computed)
        _reap(process)

    def _start(self) -> subprocess.Popen[bytes]:
        # -P: a user's folder may hold a file that shadows a library.
        command = [sys.executable, "-P", "-m", "agroforge.runtime.worker"]
        environment = {**os.environ, **SINGLE_THREADED, **KEEPING_MEMORY, "PYTHONHASHSEED": "0"}
        with self._lock:
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
            self._processes.append(process)
            if self._closed:
                process.kill()
        return process

    def _ask(self, process: subprocess.Popen[bytes], job: _Job) -> Any:
        assert process.stdin and process.stdout
        request = pickle.dumps((self.cache, job.function, job.arguments, job.language), pickle.HIGHEST_PROTOCOL)
        hung = threading.Event()
        alarm = threading.Timer(self._patience, lambda: (hung.set(), process.kill()))
        alarm.daemon = True
        alarm.start()
        try:
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            status, value = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            process.kill()
            process.wait()
            if hung.is_set():
                raise BuildError(
                    "Work on {label} was stopped after {seconds:g} s. Change a size slightly and build again.",
                    label=job.label,
                    seconds=self._patience,
                ) from None
            raise BuildError(
                "The CAD kernel crashed on {label}. If memory is short, build again with --jobs 1.", label=job.label
            ) from None
        finally:
            alarm.cancel()
        if status == "refused":
            raise value
        if status == "failed":
            raise BuildError("Work on {label} failed: {cause}", label=job.label, cause=value)
        return value


def _reap(process: subprocess.Popen[bytes] | None) -> None:
    if process is not None:
        process.kill()
        with suppress(OSError), process:
            pass
