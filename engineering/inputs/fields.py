"""How a machine declares its inputs: as dataclass fields that carry their meaning, unit and range."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any


@dataclass(frozen=True)
class Input:
    label: str
    unit: str = ""
    minimum: float | None = None  # a number has both limits; a name has neither
    maximum: float | None = None
    default: float | str | None = None  # None: chosen to suit the rest of the duty
    whole: bool = False
    options: tuple[str, ...] = ()
    instead_of: str | None = None  # giving this input replaces that one, as a herd replaces the throughput
    open_ended: bool = False  # a name of the user's own may stand in place of the options
    columns: tuple[Input, ...] = ()  # of a list of rows, which is kept as one line of text


def quantity(
    label: str,
    unit: str,
    default: float | None,
    minimum: float,
    maximum: float,
    *,
    whole: bool = False,
    instead_of: str | None = None,
) -> Any:
    """A numeric field of a duty or shop."""
    described = Input(label, unit, minimum, maximum, default, whole, instead_of=instead_of)
    return field(default=None if instead_of else default, metadata={"input": described})


def option(label: str, default: str | None, options: tuple[str, ...], *, open_ended: bool = False) -> Any:
    """A field of a duty or shop that is one of a few names."""
    described = Input(label, default=default, options=options, open_ended=open_ended)
    return field(default=default, metadata={"input": described})


def listing(label: str, columns: tuple[Input, ...], sample: str, instead_of: str) -> Any:
    """A field of a duty that is a list of rows, such as a recipe. `rows.rows_of` reads its text."""
    return field(default=None, metadata={"input": Input(label, default=sample, instead_of=instead_of, columns=columns)})


def inputs_of(table: type) -> dict[str, Input]:
    return {column.name: column.metadata["input"] for column in fields(table)}
