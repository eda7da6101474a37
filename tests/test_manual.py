"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from agroforge import api
from agroforge.cli.main import app
from agroforge.cli.options import kinds_in, load_design

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")))
}
FENCE = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
SLOW = ("build", "preview", "sweep")  # their own tests run them; here their arguments are read and their designs sized


def blocks(page, *languages):
    return [text for language, text in FENCE.findall(PAGES[page]) if language in languages]


def commands(page):
    lines = (line for text in blocks(page, "", "sh") for line in text.splitlines())
    found = (re.search(r"(?:^|&& )agroforge (.*)", line) for line in lines)
    return [shlex.split(one[1], comments=True) for one in found if one]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copytree(ROOT / "examples" / "workshop", tmp_path / "workshop")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("number", range(len(blocks("docs/api.md", "python"))))
def test_python_example(number, clone):
    before = set(clone.iterdir())
    exec(blocks("docs/api.md", "python")[number], {})
    assert set(clone.iterdir()) > before


@pytest.mark.parametrize(("page", "text"), [(page, text) for page in PAGES for text in blocks(page, "toml")])
def test_design_file(page, text, clone):
    machine = Path(page).stem if page.startswith("docs/machines") else "waste_grinder"
    heading = "" if text.startswith("machine") else f'machine = "{machine}"\n'
    Path("design.toml").write_text(heading + text, encoding="utf-8")
    assert api.size(api.load("design.toml")).ok


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_commands(page, clone):
    if not any(name == "init" for name, *_ in commands(page)):
        Path("press.toml").write_text('machine = "silage_press"', encoding="utf-8")
    for name, *arguments in commands(page):
        if name not in SLOW:
            assert subprocess.run([sys.executable, "-m", "agroforge.cli", name, *arguments]).returncode == 0
            continue
        given = app.commands[name].make_context(name, arguments).params
        kinds_in(given.get("only"))
        assert api.size(load_design(given["design"], given["settings"], given["shop"])).ok


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    for target in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', FENCE.sub("", PAGES[page])):
        file, _, anchor = target.partition("#")
        path = (ROOT / page).parent / file if file else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings], target
