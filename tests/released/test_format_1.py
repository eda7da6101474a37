"""Files that a release wrote. They are never regenerated: every later release must open them as they are."""

import json
import shutil
from pathlib import Path

import pytest

from agroforge import api

STORED = Path(__file__).with_name("format_1")
PACKAGE = STORED / "package"
MANIFEST = json.loads((PACKAGE / "manifest.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", sorted(STORED.glob("*.toml")), ids=lambda path: path.stem)
def test_a_design_file_still_gives_the_reference_duty(path):
    assert api.load(path) == api.load(path.stem)


def test_a_package_opens_with_every_input_and_its_title():
    design = api.load(PACKAGE)
    read = {key: value for key, _, value in design.inputs()}
    assert {key: read[key] for key in MANIFEST["inputs"]} == {
        key: entry["value"] for key, entry in MANIFEST["inputs"].items()
    }
    assert design.title == "Molino nº 2"


def test_a_package_keeps_its_part_numbers_and_the_names_of_its_figures():
    model = api.size(api.load(PACKAGE))
    made = {part["number"]: part["name"] for part in model.parts if part["stock"] != "bought"}
    assert {
        part["number"]: part["name"] for part in MANIFEST["parts"] if part["stock"] != "bought"
    }.items() <= made.items()
    assert set(MANIFEST["values"]) <= set(model.values)


def test_a_package_is_rebuilt_in_place_with_every_key_and_check(tmp_path):
    folder = shutil.copytree(PACKAGE, tmp_path / "package")
    manifest = api.build(api.load(folder), folder, only=["bom"])
    assert set(MANIFEST) <= set(manifest)
    assert manifest["fingerprint"] == MANIFEST["fingerprint"]
    assert {check["name"] for check in MANIFEST["checks"]} <= {check["name"] for check in manifest["checks"]}
    assert len(api.diff(PACKAGE, folder)["same"]) > 0.9 * len(MANIFEST["parts"])
