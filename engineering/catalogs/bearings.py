"""Rolling bearings. Ratings are in newtons."""

from __future__ import annotations

from dataclasses import dataclass

from .table import Row, load, named


@dataclass(frozen=True)
class FlangeUnit(Row):
    bore: float
    dynamic_rating: float
    static_rating: float
    square: float
    bolt_centres: float
    flange: float  # this and the next three are heights above the mounting face
    housing: float
    width: float
    ball_centre: float
    bolt: float
    mass: float


@dataclass(frozen=True)
class BallBearing(Row):
    bore: float
    diameter: float
    width: float
    dynamic_rating: float
    static_rating: float
    mass: float


def flange_units() -> tuple[FlangeUnit, ...]:
    return load("flange_units", FlangeUnit)


def ball_bearing(name: str) -> BallBearing:
    return named(load("ball_bearings", BallBearing), name)
