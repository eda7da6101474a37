"""Reads and writes design files."""

from __future__ import annotations

import codecs
import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ...runtime.errors import InputError
from ..rounding import figure
from .design import FORMAT, TABLES, Design
from .fields import Input
from .rows import NEXT_ROW, row_shape
from .values import literal

LARGEST_FILE = 256_000  # bytes
CURLY_VALUE = re.compile(r"^([^#\n\"'=]*=[ \t]*)[“”„‘’](.*?)[“”‘’\"]([ \t]*(?:#.*)?)$", re.MULTILINE)
TABLE_NOTES = {
    "duty": "What the machine must do. Any unit of the right kind will serve; a bare number is in the unit shown.",
    "choices": "Pin any size that the sizing would choose. It is then checked, not resized.",
    "shop": "What the shop that builds it can do.",
}


def read_text(path: Path) -> str:
    """A text file in any of the encodings that editors save."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError("Cannot read {path}: {cause}.", path=path, cause=error.strerror) from None
    if len(data) > LARGEST_FILE:
        raise InputError("{path} is larger than {size} kB. Is it the right file?", path=path, size=LARGEST_FILE // 1000)
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError:
            continue
    raise InputError("{path} is not text. Save it as UTF-8.", path=path)


def read_design_file(path: Path) -> tuple[str, dict[str, object]]:
    """The machine's name, and the values as typed by their dotted keys."""
    text = CURLY_VALUE.sub(lambda line: f"{line[1]}{json.dumps(line[2], ensure_ascii=False)}{line[3]}", read_text(path))
    try:
        pairs = list(_flatten(tomllib.loads(text)))
    except tomllib.TOMLDecodeError as error:
        number = re.search(r"line (\d+)", str(error))
        raise InputError(
            "{path} is not valid TOML: {cause}.\n  {line}\n"
            'Write each line as key = "value", with the unit inside the quotes.',
            path=path,
            cause=error,
            line=text.rstrip("\n").split("\n")[: int(number[1]) if number else None][-1][:120],
        ) from None
    except (RecursionError, ValueError):
        raise InputError("{path} has a value that is too long or nested too deeply.", path=path) from None
    typed: dict[str, object] = {}
    for key, value in pairs:
        if key in typed:
            raise InputError("{path} gives {key} twice. Keep one.", path=path, key=key)
        typed[key] = value
    if typed.pop("format", FORMAT) != FORMAT:
        raise InputError("{path} is not in format {known}. Upgrade agroforge to open it.", path=path, known=FORMAT)
    if not isinstance(machine := typed.pop("machine", None), str):
        raise InputError('{path} names no machine. Put a line like machine = "silage_press" at its top.', path=path)
    return machine, typed


def plain_key(key: str) -> str:
    return re.sub(r"[\s-]+", "_", key.strip().casefold())


def _flatten(document: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    for name, content in document.items():
        if isinstance(content, dict):
            yield from ((f"{plain_key(name)}.{plain_key(key)}", value) for key, value in content.items())
        else:
            yield plain_key(name), content


def design_text(design: Design) -> str:
    """The design as a file, with every input's meaning, unit and range. What is left to the sizing is a comment."""
    lines = [f"# {design.schema.summary}", f"format = {FORMAT}", f'machine = "{design.machine}"']
    lines.append(f"title = {_literal(design.title, '')}" if design.title else '# title = "Shown on the drawings"')
    for table in TABLES:
        lines += ["", f"[{table}]", f"# {TABLE_NOTES[table]}"]
        for key, described, value in design.inputs():
            if key.startswith(f"{table}."):
                setting = _setting(key.split(".")[1], _sample(described) if value is None else value, described)
                lines += ["", f"# {_explanation(described)}", *("# " * (value is None) + line for line in setting)]
    return "\n".join(lines) + "\n"


def _setting(name: str, value: float | str, described: Input) -> list[str]:
    if not described.columns:
        return [f"{name} = {_literal(value, described.unit)}"]
    return [f"{name} = [", *(f"    {_literal(row.strip(), '')}," for row in str(value).split(NEXT_ROW)), "]"]


def _sample(described: Input) -> float | str:
    if described.default is not None:
        return described.default
    return next(iter(described.options), "") if described.minimum is None else described.minimum


def _explanation(described: Input) -> str:
    if described.minimum is not None and described.maximum is not None:
        allowed = f"{figure(described.minimum)} to {figure(described.maximum)} {described.unit}".strip()
    elif described.columns:
        allowed = f'a list of "{row_shape(described)}"'
    else:
        allowed = ", ".join(described.options) or "a name from the catalog"
        allowed += ", or a name of your own" * described.open_ended
    return f"{described.label}: {allowed}" + (f". Instead of {described.instead_of}" if described.instead_of else "")


def _literal(value: float | str, unit: str) -> str:
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)
    return f'"{literal(value, unit)}"' if unit else literal(value, unit)
