"""A worker process: reads pickled jobs from standard input and answers each on standard output."""

from __future__ import annotations

import gc
import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from types import ModuleType
from typing import Any

from .cache import use_cache
from .errors import AgroforgeError
from .language import speaking

# Modules that the libraries import and no job uses, with the names taken from them. The kernel's binding loads every
# part of VTK, and PyNite's shear walls load pyplot: together 1.5 s in each worker.
UNUSED = {"vtk": (), "Pynite.ShearWall": ("ShearWall",)}


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # the kernel prints to standard output
    jobs: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(jobs,), daemon=True).start()
    while True:
        answers.write(_answer(jobs.get()))
        answers.flush()


def _leave_out_unused() -> None:
    for module, names in UNUSED.items():
        vars(sys.modules.setdefault(module, ModuleType(module))).update(dict.fromkeys(names))


def _listen(jobs: queue.SimpleQueue[bytes]) -> None:
    # On its own thread, so that the worker ends with its parent even in the middle of a job. It reads a copy of the
    # pipe: on Windows, loading a library blocks while another thread waits on standard input itself.
    requests = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    try:
        while True:
            jobs.put(pickle.load(requests))
    finally:
        os._exit(0)


def _answer(job: bytes) -> bytes:
    outcome: tuple[str, Any]
    try:
        cache, function, arguments, language = pickle.loads(job)
        use_cache(cache)
        with speaking(language):
            return pickle.dumps(("done", function(*arguments)), pickle.HIGHEST_PROTOCOL)
    except AgroforgeError as error:
        outcome = "refused", error
    except Exception as error:
        outcome = "failed", traceback.format_exc() if os.environ.get("AGROFORGE_DEBUG") else repr(error)
    return pickle.dumps(outcome)


if __name__ == "__main__":
    sys.setrecursionlimit(5000)
    gc.set_threshold(50_000)  # at the usual 700, a fifth of the time goes on sifting objects that are all still in use
    _leave_out_unused()
    serve()
