"""Finished work, kept on disk. Every failure here costs time only: a bad entry is a miss, a failed write is dropped."""

from __future__ import annotations

import hashlib
import os
import pickle
import re
import uuid
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from .errors import InputError
from .language import language_of, speaking, wording_version
from .versions import digest, module_version

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

DEFAULT_LIMIT_MB = 2000
ENTRY_NAME = re.compile(r"[0-9a-f]{32}(\.[0-9a-f]{32})?")
KEPT_IN_MEMORY = 2000
MISSING: Any = object()


@dataclass(frozen=True)
class Cache:
    folder: Path | None  # None keeps nothing

    @staticmethod
    def of_user() -> Cache:
        if chosen := os.environ.get("AGROFORGE_CACHE"):
            return Cache(Path(chosen).expanduser().absolute())
        from platformdirs import user_cache_path

        return Cache(user_cache_path("agroforge", appauthor=False))

    def read(self, key: str) -> Any:
        """The stored value, or MISSING."""
        if self.folder is None:
            return MISSING
        path = self.folder / "entries" / key
        try:
            stored = memoryview(path.read_bytes())
            if hashlib.sha256(stored[32:]).digest() != stored[:32]:
                return MISSING
            value = pickle.loads(stored[32:])
        except (OSError, pickle.UnpicklingError, AttributeError, ImportError):
            return MISSING
        with suppress(OSError):
            os.utime(path)  # trimming drops the entries unused for longest
        return value

    def write(self, key: str, value: object) -> None:
        if self.folder is None:
            return
        payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        draft = self.folder / "entries" / f"{key}.{uuid.uuid4().hex}"
        try:
            draft.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(hashlib.sha256(payload).digest() + payload)
            draft.replace(draft.with_name(key))
        except OSError:
            with suppress(OSError):
                draft.unlink()

    def size(self) -> int:
        return sum(status.st_size for _, status in self._entries())

    def trim(self, limit: int) -> None:
        """Drop the entries unused for longest until at most `limit` bytes are left."""
        total = 0
        for path, status in sorted(self._entries(), key=lambda entry: -entry[1].st_mtime):
            total += max(status.st_size, 1)
            if total > limit:
                with suppress(OSError):
                    os.unlink(path)

    def _entries(self) -> Iterator[tuple[str, os.stat_result]]:
        if self.folder is None:
            return
        with suppress(OSError), os.scandir(self.folder / "entries") as listing:
            for entry in listing:
                if ENTRY_NAME.fullmatch(entry.name):  # the folder may be one that the user also keeps things in
                    with suppress(OSError):
                        yield entry.path, entry.stat()


def size_limit() -> int:
    typed = os.environ.get("AGROFORGE_CACHE_MB", str(DEFAULT_LIMIT_MB))
    if not typed.strip().isdecimal():
        raise InputError("AGROFORGE_CACHE_MB is '{value}'. Give whole megabytes, such as 2000.", value=typed)
    return int(typed) * 1_000_000


def key_of(function: Callable[..., Any], arguments: tuple[Any, ...]) -> str:
    versions = module_version(function.__module__), wording_version(language_of(function))
    return digest(versions, function.__module__, function.__qualname__, arguments)


_active = Cache(None)
_recent: OrderedDict[str, Any] = OrderedDict()


def use_cache(cache: Cache) -> None:
    """Make `remembered` functions in this process keep their results in `cache`."""
    global _active
    _active = cache


def remembered(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Do a pure function of descriptions once. Callers share the result, so they must not change it."""

    @wraps(function)
    def recall(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        key = key_of(function, (*arguments, *sorted(named.items())))
        if key in _recent:
            _recent.move_to_end(key)
            return _recent[key]
        if (value := _active.read(key)) is MISSING:
            with speaking(language_of(function)):
                value = function(*arguments, **named)
            _active.write(key, value)
        _recent[key] = value
        if len(_recent) > KEPT_IN_MEMORY:
            _recent.popitem(last=False)
        return value

    recall.stores_itself = True  # pyright: ignore[reportAttributeAccessIssue]
    return recall
