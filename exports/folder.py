"""Puts a package's files in place all at once, and keeps whatever else the user has in the folder."""

from __future__ import annotations

import ctypes
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..runtime.errors import BuildError, InputError, message
from ..runtime.versions import digest

CURRENT_FOLDER, RENAME_EXCHANGE, RENAME_SWAP = -100, 2, 2  # constants of renameat2 on Linux and renamex_np on macOS


def read_manifest(folder: Path) -> dict[str, Any] | None:
    """None if the folder holds no package."""
    try:
        record = json.loads((folder / "manifest.json").read_bytes())
    except (OSError, ValueError, RecursionError):
        return None
    whole = isinstance(record, dict) and all(isinstance(record.get(key), list) for key in ("parts", "checks", "files"))
    return record if whole else None


def check_destination(folder: Path) -> None:
    if (blocker := next((path for path in (folder, *folder.parents) if path.exists()), None)) and not blocker.is_dir():
        raise InputError("{path} is a file, not a folder. Give another folder with -o.", path=blocker)


def publish(files: Mapping[str, bytes], folder: Path) -> None:
    from filelock import FileLock

    folder = folder.resolve()
    new, old = (folder.with_name(f".{folder.name}.agroforge-{state}") for state in ("new", "old"))
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(Path(tempfile.gettempdir(), f"agroforge-{digest(str(folder), str(Path.home()))}.lock")):
            if old.exists() and not folder.exists():  # an earlier build was stopped between its two renames
                old.rename(folder)
            _remove(new, old)
            ours = {str(name) for name in (read_manifest(folder) or {}).get("files", ())}
            _refuse_to_overwrite(files, folder, ours)
            try:
                for name, content in files.items():
                    (new / name).parent.mkdir(parents=True, exist_ok=True)
                    (new / name).write_bytes(content)
                _put_in_place(new, old, folder, ours, set(files))
            finally:
                _remove(new, *([old] if folder.exists() else []))
    except OSError as error:
        raise BuildError(
            "Cannot write the package to {folder}: {cause}. Free some space, close its files or give another folder.",
            folder=folder,
            cause=message(error.strerror) if error.strerror else error,
        ) from None


def _refuse_to_overwrite(files: Mapping[str, bytes], folder: Path, ours: set[str]) -> None:
    for name in files:
        path = folder / name
        if name not in ours and os.path.lexists(path) and not (path.is_file() and path.read_bytes() == files[name]):
            raise InputError("{path} was not written by agroforge. Move it, or give another folder with -o.", path=path)


def _put_in_place(new: Path, old: Path, folder: Path, ours: set[str], names: set[str]) -> None:
    if not folder.exists():
        new.rename(folder)
        return
    # A shell inside the folder would be left in the old one, and a mount point cannot be renamed.
    if not Path.cwd().is_relative_to(folder) and not os.path.ismount(folder):
        _link_others(folder, new, ours | names)
        if _exchanged(new, folder):
            return
        with suppress(PermissionError):  # Windows renames no folder that has a file open
            folder.rename(old)
        if not folder.exists():
            new.rename(folder)
            return
    _replace_one_by_one(new, folder, ours, names)


def _link_others(folder: Path, new: Path, ours: set[str]) -> None:
    """Give the user's own files a second name in the new folder. The old folder stays whole meanwhile."""
    shutil.copymode(folder, new)
    our_folders = {Path(name).parent for name in ours}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if path.is_dir() and not path.is_symlink():
            if name not in our_folders:
                (new / name).mkdir(parents=True, exist_ok=True)
        elif name.as_posix() not in ours:
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            try:
                os.link(path, new / name, follow_symlinks=False)
            except (OSError, NotImplementedError):
                shutil.copy2(path, new / name, follow_symlinks=False)


def _exchanged(first: Path, second: Path) -> bool:
    """Swap two folders in one step, where the system can."""
    if sys.platform == "win32":
        return False
    library, one, other = ctypes.CDLL(None), os.fsencode(first), os.fsencode(second)
    if hasattr(library, "renameat2"):
        return library.renameat2(CURRENT_FOLDER, one, CURRENT_FOLDER, other, RENAME_EXCHANGE) == 0
    return hasattr(library, "renamex_np") and library.renamex_np(one, other, RENAME_SWAP) == 0


def _replace_one_by_one(new: Path, folder: Path, ours: set[str], names: set[str]) -> None:
    for name in names:
        if (folder / name).exists():
            (folder / name).open("ab").close()  # find a locked file before changing anything
    for name in sorted(names, key=lambda name: name == "manifest.json"):
        (folder / name).parent.mkdir(exist_ok=True)
        shutil.move(new / name, folder / name)
    for path in list(folder.rglob("*")):
        if path.relative_to(folder).as_posix() in ours - names:
            path.unlink()


def _remove(*folders: Path) -> None:
    for folder in folders:
        shutil.rmtree(folder, ignore_errors=True)
