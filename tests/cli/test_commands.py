"""The commands, run as a user runs them."""

import json
import os
import shutil
import socket
import subprocess
import sys

import pytest

from agroforge import api
from agroforge.parts.kernel.loading import diagnose


@pytest.fixture
def run(tmp_path):
    def command(*arguments, python=(), **environment):
        line = [sys.executable, *python, "-m", "agroforge.cli", *map(str, arguments)]
        environment = {**os.environ, "PYTHONIOENCODING": "utf-8", **environment}
        environment.pop("AGROFORGE_DEBUG", None)
        done = subprocess.run(line, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert "Traceback" not in done.stderr
        return done

    return command


def test_list_names_every_machine(run):
    assert [
        line.split()[0] for line in run("list").stdout.splitlines()[2:] if line
    ] == api.machines() + api.components()


def test_init_writes_a_file_that_sizes_and_never_overwrites(run, tmp_path):
    assert run("init", "silage_press").returncode == 0
    assert "200 to 1150 kg/h" in (text := (tmp_path / "silage_press.toml").read_text(encoding="utf-8"))
    record = json.loads(run("size", "silage_press.toml", "--json", "--set", "duty.throughput=0,8 t/h").stdout)
    assert record["inputs"]["duty.throughput"] == {"value": 800, "unit": "kg/h", "min": 200, "max": 1150}
    assert run("init", "silage_press").returncode == 2
    assert (tmp_path / "silage_press.toml").read_text(encoding="utf-8") == text


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (("size", "silage_pres"), 2, "Did you mean 'silage_press'"),
        (("size", "missing.toml"), 2, "Cannot read missing.toml"),
        (("size", "silage_press", "--set", "duty.throughput"), 2, "has no '='"),
        (("size", "silage_press", "--set", "duty.throughput=5000"), 2, "from 200 to 1150 kg/h"),
        (("size", "silage_press", "--set", "choices.chain_size=45"), 2, "No. 40, No. 50"),
        (("size", "silage_press", "--set", "duty.engine_torque=10"), 1, "Leave out duty.engine_torque"),
        (("build", "silage_press", "--only", "stpe"), 2, "Did you mean 'step'"),
        (("build", "silage_press", "--pose", "tlit=1"), 2, "Did you mean 'tilt'"),
        (("build", "silage_press", "--pose", "tilt=90"), 2, "from 0 to 1"),
        (("build", "silage_press", "--set", "choices.spring_wire=6"), 1, "spring.stress"),
        (("preview", "silage_press", "--part", "SP-999"), 2, "Unknown part"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(run, tmp_path, arguments, status, words):
    done = run(*arguments)
    assert (done.returncode, words in done.stderr) == (status, True), done.stderr
    assert list(tmp_path.iterdir()) == []


def test_a_console_without_the_signs_gets_plain_ones(run):
    done = run("size", "silage_press", PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert ">= 1.25" in done.stdout
    assert "kg/m3" in done.stdout


def test_force_writes_a_failing_design_and_still_fails(run, tmp_path):
    done = run("build", "silage_press", "--set", "choices.hopper_sheet=1.5", "--force", "--only", "bom")
    assert (done.returncode, "NOT VERIFIED" in done.stdout) == (1, True)
    assert json.loads((tmp_path / "out/silage_press/manifest.json").read_bytes())["verified"] is False


def test_diff_and_a_rebuild_say_which_parts_changed(run, tmp_path, package_of):
    change = "--set", "duty.loose_density=150"
    result = json.loads(run("diff", package_of("silage_press"), "silage_press", "--json", *change).stdout)
    assert [(part["name"], part["changes"]) for part in result["changed"]] == [
        ("Hopper panel", ["width 720.4 → 660.4"])
    ]
    assert result["new"] == result["gone"] == []
    shutil.copytree(package_of("silage_press"), tmp_path / "press")
    assert "width 720.4 → 660.4" in run("build", "silage_press", "-o", "press", "--only", "bom", *change).stdout
    assert sorted(path.name for path in (tmp_path / "press").iterdir()) == [
        "bom.csv",
        "bom.xlsx",
        "design.toml",
        "manifest.json",
    ]


def test_quick_commands_never_load_the_kernel(run, package_of):
    unchanged = "build", "silage_press", "-o", package_of("silage_press")
    for arguments in (("--help",), ("list",), ("init", "silage_press"), ("size", "silage_press"), unchanged):
        done = run(*arguments, PYTHONPROFILEIMPORTTIME="1")
        assert done.returncode == 0
        assert not {line.split("|")[-1].strip() for line in done.stderr.splitlines()} & {"OCP", "cadquery", "numpy"}


def test_preview_says_how_to_start_a_viewer(run):
    with socket.socket() as reserved:  # bound but not listening, so nothing else can answer there
        reserved.bind(("127.0.0.1", 0))
        done = run("preview", "silage_press", "--port", reserved.getsockname()[1])
    assert (done.returncode, "-m ocp_viewer" in done.stderr) == (1, True)


def test_a_broken_kernel_gets_its_repair_command(run, tmp_path):
    (broken := tmp_path / "broken").mkdir()
    (broken / "cadquery.py").write_text("raise ImportError(\"cannot import name 'IVtkOCC_Shape'\")")
    path = os.pathsep.join([str(broken), os.environ.get("PYTHONPATH", "")])
    done = run("build", "silage_press", "--no-cache", PYTHONPATH=path)
    assert (done.returncode, "--force-reinstall --no-deps cadquery-ocp==" in done.stderr) == (1, True)
    assert "apt-get install libgl1" in str(diagnose(ImportError("libGL.so.1: cannot open shared object file")))
