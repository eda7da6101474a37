"""Rebuilding into a folder: equal bytes, the user's files, and failures part-way."""

import errno
import random
import shutil
from pathlib import Path

import pytest

from agroforge import api
from agroforge.exports import folder as folders
from agroforge.exports.folder import publish


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def small_package(version, *names):
    listed = ", ".join(f'"{name}"' for name in (*names, "manifest.json"))
    manifest = f'{{"parts": [], "checks": [], "files": [{listed}], "version": {version}}}'
    return {**dict.fromkeys(names, str(version).encode()), "manifest.json": manifest.encode()}


@pytest.fixture
def folder(tmp_path):
    publish(small_package(1, "step/a.step", "step/b.step", "stl/a.stl"), path := tmp_path / "δοκιμή año")
    (path / "step" / "mine.txt").write_bytes(b"mine")
    (path / "empty").mkdir()
    return path


@pytest.mark.parametrize("way", ["exchange", "two renames", "from inside"])
def test_only_files_of_the_earlier_build_are_removed(folder, monkeypatch, way):
    if way == "two renames":
        monkeypatch.setattr(folders, "_exchanged", lambda *_: False)
    if way == "from inside":
        monkeypatch.chdir(folder)
    publish(new := small_package(2, "step/a.step", "flat/a.dxf"), folder)
    assert contents(folder) == {**new, "step/mine.txt": b"mine"}
    assert (folder / "empty").is_dir()
    assert list(folder.parent.iterdir()) == [folder]


def test_a_file_of_the_users_is_never_overwritten(folder):
    with pytest.raises(api.InputError, match=r"mine\.txt"):
        publish(small_package(2, "step/mine.txt"), folder)
    assert (folder / "step" / "mine.txt").read_bytes() == b"mine"


def test_a_full_disk_leaves_the_last_package_whole(folder, monkeypatch):
    before, write = contents(folder), Path.write_bytes

    def write_until_full(path, data):
        if path.name == "manifest.json":
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", write_until_full)
    with pytest.raises(api.BuildError, match="No space left"):
        publish(small_package(2, "step/a.step"), folder)
    assert contents(folder) == before
    assert list(folder.parent.iterdir()) == [folder]


def test_a_build_stopped_between_its_two_renames_is_recovered(folder):
    folder.rename(folder.with_name(f".{folder.name}.agroforge-old"))
    publish(new := small_package(2, "step/a.step"), folder)
    assert contents(folder) == {**new, "step/mine.txt": b"mine"}


def test_after_edits_and_damage_a_cached_package_equals_a_cold_one(package_of, cache, tmp_path):
    chance, settings = random.Random(5), {}
    shutil.copytree(package_of("silage_press"), warm := tmp_path / "warm")
    for key, low, high in (("duty.loose_density", 140, 200), ("duty.repose_angle", 30, 34)):
        for entry in chance.sample(sorted((cache.folder / "entries").iterdir()), 25):
            entry.write_bytes(entry.read_bytes()[: entry.stat().st_size // 2])
        settings[key] = chance.randint(low, high)
        api.build(api.load("silage_press", settings), warm)
    api.build(api.load(warm / "design.toml"), cold := tmp_path / "cold", cache=False, jobs=3)
    first, second = contents(warm), contents(cold)
    assert first.keys() == second.keys()
    assert {name for name in first if first[name] != second[name]} <= {"assembly.step"}
