"""The `agroforge` command."""

from __future__ import annotations

import json
import os
import sys
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import click

from ..api import model
from ..assemblies.registry import MACHINES, recipe_for, size_design
from ..engineering.inputs.design import Design, make_design
from ..engineering.inputs.design_file import design_text, plain_key, shop_text
from ..engineering.inputs.fields import Input
from ..engineering.inputs.values import read_value
from ..exports.comparison import compare
from ..exports.manifest import sizing_record
from ..exports.package import WRITERS, FailedChecksError, write_package
from ..runtime.cache import Cache, size_limit
from ..runtime.errors import AgroforgeError, InputError, joined, message, verbatim
from ..runtime.language import ENGLISH, current_language, english_name, speaking, system_language
from .console import prepare_streams, print_table, progress_bar, say, tell
from .language import add_language_option, command_language, translate_commands
from .tables import print_comparison, print_sizing

design_argument = click.argument("design")
settings_option = click.option(
    "--set", "settings", multiple=True, metavar="KEY=VALUE", help='Change an input: "duty.throughput=800 kg/h".'
)
shop_option = click.option("--shop", type=Path, metavar="FILE", help="A shop file: its stock and its prices.")
poses_option = click.option(
    "--pose", "poses", multiple=True, metavar="MOTION=FRACTION", help="Show a motion part-way: tilt=0.5."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON instead of tables.")
Typed = tuple[str, ...]


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
def app() -> None:
    """Sizes, models and verifies farm machines, and writes the files that a shop needs to build them.

    DESIGN is a design file, or a machine's name for its reference duty.
    """


@app.command("list")
def list_machines() -> None:
    """List the machines."""
    print_table(("Name", "What it is"), ((verbatim(name), recipe_for(name).schema.summary) for name in MACHINES))


@app.command()
@click.argument("machine")
@click.argument("file", required=False, type=Path)
def init(machine: str, file: Path | None) -> None:
    """Write a design file with every input explained, or a shop file if MACHINE is "shop". It never overwrites."""
    name = plain_key(machine)
    if name == "shop" or english_name(name, ["shop"]):
        text = shop_text()
    else:
        all_english = current_language() == system_language() == ENGLISH
        design = make_design(recipe_for(machine).schema, {} if all_english else {"language": current_language()})
        text = design_text(design, starter=True)
    _write_new(file or Path(f"{name}.toml"), text.encode())


@app.command()
@design_argument
@settings_option
@shop_option
@json_option
def size(design: str, settings: Typed, shop: Path | None, as_json: bool) -> None:
    """Size a design and show each check with its margin. No solids are built."""
    sizing = size_design(_load(design, settings, shop))
    if as_json:
        print(json.dumps(sizing_record(sizing.design, sizing.calculation), indent=1))
    else:
        print_sizing(sizing)
    if failures := sizing.calculation.failures:
        raise FailedChecksError(failures)


@app.command()
@design_argument
@click.option("--output", "-o", type=Path, metavar="DIR", help="Default: out/NAME.")
@settings_option
@shop_option
@click.option("--only", metavar="KINDS", help=message("Any of {kinds}.", kinds=",".join(WRITERS)))
@poses_option
@click.option("--no-cache", is_flag=True, help="Neither read nor write the cache.")
@click.option("--jobs", type=click.IntRange(1, 64), metavar="N", help="Worker processes.")
@click.option("--force", is_flag=True, help="Write a design that fails its checks, marked NOT VERIFIED.")
def build(
    design: str,
    output: Path | None,
    settings: Typed,
    shop: Path | None,
    only: str | None,
    poses: Typed,
    no_cache: bool,
    jobs: int | None,
    force: bool,
) -> None:
    """Size, model and verify a design, and write its build package."""
    loaded = _load(design, settings, shop)
    folder = output or Path(
        "out", Path(design).stem if Path(design).is_file() and Path(design).stem != "design" else loaded.machine
    )
    kinds = None if only is None else [kind.strip().lower() for kind in only.split(",") if kind.strip()]
    with progress_bar() as progress:
        package = write_package(
            loaded,
            folder,
            only=kinds,
            pose=_shares(poses),
            use_cache=not no_cache,
            jobs=jobs,
            force=force,
            progress=progress,
        )
    if package.previous and package.previous.get("machine") == loaded.machine:
        print_comparison(compare(package.previous, package.manifest))
    parts = package.manifest["parts"]
    pieces, mass = sum(part["quantity"] for part in parts), sum(part["quantity"] * part["mass"] for part in parts)
    passed = message("all {count} checks pass", count=len(package.manifest["checks"]))
    totals = message("{parts} part numbers, {pieces} pieces, {mass:.0f} kg", parts=len(parts), pieces=pieces, mass=mass)
    say(joined(": ", (verbatim(folder), joined(", ", (totals, "NOT VERIFIED" if package.failures else passed)))))
    if package.failures:
        raise FailedChecksError(package.failures)


@app.command()
@design_argument
@settings_option
@shop_option
@click.option("--part", metavar="NUMBER", help="Show one part or subassembly.")
@poses_option
@click.option("--play", metavar="MOTION", help="Load a motion into the viewer's player.")
@click.option("--loaded", is_flag=True, help="Show what the machine carries too, such as its bale.")
@click.option("--watch", is_flag=True, help="Show it again whenever the file is saved.")
@click.option("--port", type=click.IntRange(1, 65535), envvar="OCP_PORT", default=3939, help="The viewer's port.")
def preview(
    design: str,
    settings: Typed,
    shop: Path | None,
    part: str | None,
    poses: Typed,
    play: str | None,
    loaded: bool,
    watch: bool,
    port: int,
) -> None:
    """Show a design in ocp-vscode."""
    from .preview import Preview

    shown = Preview(lambda: _load(design, settings, shop), port, part, _shares(poses), play, loaded)
    if not watch:
        shown.once()
        return
    with suppress(KeyboardInterrupt):
        shown.watch(Path(design))


@app.command()
@click.argument("old")
@click.argument("new")
@settings_option
@shop_option
@json_option
def diff(old: str, new: str, settings: Typed, shop: Path | None, as_json: bool) -> None:
    """Compare two designs or packages part by part. --set and --shop change NEW."""
    result = model.diff(old, _load(new, settings, shop) if settings or shop else new)
    print(json.dumps(result, indent=1)) if as_json else print_comparison(result)


@app.command()
@click.option("--clear", is_flag=True, help="Empty it.")
def cache(clear: bool) -> None:
    """Show where the cache is and how much it holds."""
    store = Cache.of_user()
    if clear:
        store.trim(0)
    used, most = store.size() / 1e6, size_limit() / 1e6
    say(message("{folder}: {used:.0f} MB of at most {most:.0f} MB", folder=store.folder, used=used, most=most))


def _write_new(path: Path, content: bytes) -> None:
    try:
        with path.open("xb") as stream:
            stream.write(content)
    except FileExistsError:
        raise InputError("{path} exists already. Give another name, or delete it first.", path=path) from None
    except OSError as error:
        raise InputError("Cannot write {path}: {cause}.", path=path, cause=message(error.strerror or "")) from None
    print(path)


def _pairs(option: str, typed: Typed, example: str) -> dict[str, str]:
    for text in typed:
        if "=" not in text:
            raise InputError(
                "{option} {text} has no '='. Write it like {option} {example}.",
                option=option,
                text=text,
                example=example,
            )
    return {key.strip(): value.strip() for key, value in (text.split("=", 1) for text in typed)}


def _load(design: str, settings: Typed, shop: Path | None) -> Design:
    loaded = model.load(design, _pairs("--set", settings, '"duty.throughput=800 kg/h"'), shop=shop)
    return replace(loaded, language=current_language())


def _shares(poses: Typed) -> dict[str, float]:
    share = Input("Share of the motion", "", 0, 1, 0.5)
    return {
        name: float(read_value(f"--pose {name}", text, share))
        for name, text in _pairs("--pose", poses, "drive=0.25").items()
    }


def main() -> None:
    prepare_streams()
    add_language_option(app)
    language = system_language()
    try:
        language = command_language(app, sys.argv[1:]) or language
        with speaking(language):
            translate_commands(app)
            app(prog_name="agroforge", windows_expand_args=False)
    except AgroforgeError as error:
        sys.stdout.flush()
        if os.environ.get("AGROFORGE_DEBUG"):
            raise
        with speaking(language):
            tell(error.message)
        sys.exit(error.exit_status)
