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


def option(label: str, default: str | None, options: tuple[str, ...]) -> Any:
    """A field of a duty or shop that is one of a few names."""
    return field(default=default, metadata={"input": Input(label, default=default, options=options)})


def inputs_of(table: type) -> dict[str, Input]:
    return {column.name: column.metadata["input"] for column in fields(table)}
