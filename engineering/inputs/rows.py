"""An input that is a list of rows. It is kept as one line of text, so that it is shown and saved like any other."""

from __future__ import annotations

from typing import Any

from ...runtime.errors import InputError
from .fields import Input
from .values import literal, read_value

NEXT_ROW, NEXT_CELL = "|", ";"  # not a comma, which may be a decimal mark
MOST_ROWS = 30


def read_rows(key: str, typed: object, described: Input) -> str:
    """From a list of texts, or one text with bars between its rows. Each cell is put in its documented unit."""
    return f" {NEXT_ROW} ".join(
        f"{NEXT_CELL} ".join(
            cell if isinstance(cell, str) else literal(cell, column.unit)
            for cell, column in zip(row, described.columns, strict=True)
        )
        for row in rows_of(key, typed, described)
    )


def rows_of(key: str, typed: object, described: Input) -> list[tuple[Any, ...]]:
    texts = typed if isinstance(typed, list | tuple) else [typed]
    lines = [line.strip() for text in texts for line in str(text).split(NEXT_ROW) if line.strip()]
    if not all(isinstance(text, str) for text in texts) or not 1 <= len(lines) <= MOST_ROWS:
        raise InputError(
            '{key} must be a list of 1 to {most} rows, each in quotes, like ["{example}"].',
            key=key,
            most=MOST_ROWS,
            example=_example(described),
        )
    return [_row(f"{key}[{number}]", line, described) for number, line in enumerate(lines, 1)]


def row_shape(described: Input) -> str:
    return f"{NEXT_CELL} ".join(" or ".join(column.options) or column.label for column in described.columns)


def _row(key: str, line: str, described: Input) -> tuple[Any, ...]:
    cells = [cell.strip() for cell in line.split(NEXT_CELL)]
    if len(cells) != len(described.columns):
        raise InputError(
            '{key} must give "{shape}", with semicolons between. Write it like "{example}".',
            key=key,
            shape=row_shape(described),
            example=_example(described),
        )
    pairs = zip(cells, described.columns, strict=True)
    return tuple(read_value(f"{key} {column.label}", cell, column) for cell, column in pairs)


def _example(described: Input) -> str:
    return str(described.default).split(NEXT_ROW)[0].strip()
