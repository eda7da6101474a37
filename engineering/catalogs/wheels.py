"""Wheels. The rating is the kg that one may carry."""

from __future__ import annotations

from dataclasses import dataclass

from .table import Row, load, named


@dataclass(frozen=True)
class Wheel(Row):
    diameter: float
    width: float
    rim_diameter: float
    studs: int
    stud: float
    stud_circle: float
    shank: float  # of the stub axle
    rating: float
    tyre_mass: float
    rim_mass: float
    hub_mass: float


def wheel(name: str) -> Wheel:
    return named(load("wheels", Wheel), name)
