"""Volume, centroid and inertia, as integrals that simply add and subtract."""

from __future__ import annotations

from collections.abc import Iterable
from math import cos, radians, sin
from typing import NamedTuple

from .frames import ORIGIN, WORLD, Frame, Vector
from .outline import Outline


class Moments(NamedTuple):
    volume: float = 0.0
    first: Vector = ORIGIN  # ∫ p dV
    second: tuple[Vector, ...] = (ORIGIN, ORIGIN, ORIGIN)  # rows of ∫ p pᵀ dV

    def plus(self, other: Moments) -> Moments:
        rows = tuple(mine + theirs for mine, theirs in zip(self.second, other.second, strict=True))
        return Moments(self.volume + other.volume, self.first + other.first, rows)

    def less(self, others: Iterable[Moments]) -> Moments:
        return self.plus(total(others).scaled(-1))

    def scaled(self, factor: float) -> Moments:
        return Moments(self.volume * factor, self.first * factor, tuple(row * factor for row in self.second))

    @property
    def centroid(self) -> Vector:
        return self.first * (1 / self.volume)

    def placed(self, frame: Frame) -> Moments:
        if frame == WORLD:
            return self
        origin, first = frame.origin, frame.direction(self.first)
        half = [frame.direction(row) for row in self.second]
        turned = [frame.direction(Vector(half[0][row], half[1][row], half[2][row])) for row in range(3)]
        whole = first + origin * self.volume
        return Moments(
            self.volume, whole, tuple(turned[row] + first * origin[row] + origin * whole[row] for row in range(3))
        )

    def about(self, point: Vector, direction: Vector) -> float:
        """∫ r² dV about a line. Times the density it is the moment of inertia."""
        rows = self.placed(Frame.at(point, direction).inverse()).second
        return rows[0].x + rows[1].y


def total(parts: Iterable[Moments]) -> Moments:
    result = Moments()
    for part in parts:
        result = result.plus(part)
    return result


def of_prism(outline: Outline, height: float) -> Moments:
    area, x, y, xx, xy, yy = outline.plane_moments
    middle = height / 2
    rows = Vector(xx, xy, x * middle), Vector(xy, yy, y * middle), Vector(x * middle, y * middle, area * height**2 / 3)
    return Moments(area, Vector(x, y, area * middle), rows).scaled(height)


def of_revolution(outline: Outline, sweep: float) -> Moments:
    """An outline in (r, z), swept counter-clockwise about z from +x."""
    r, rr, rz, rrr, rrz, rzz = outline.integrals((1, 0), (2, 0), (1, 1), (3, 0), (2, 1), (1, 2))
    angle = radians(sweep)
    of_cos, of_sin, of_both = sin(angle), 1 - cos(angle), sin(angle) ** 2 / 2
    of_cos_squared = angle / 2 + sin(2 * angle) / 4
    rows = (
        Vector(rrr * of_cos_squared, rrr * of_both, rrz * of_cos),
        Vector(rrr * of_both, rrr * (angle - of_cos_squared), rrz * of_sin),
        Vector(rrz * of_cos, rrz * of_sin, rzz * angle),
    )
    return Moments(r * angle, Vector(rr * of_cos, rr * of_sin, rz * angle), rows)


def of_lump(volume: float, at: Vector) -> Moments:
    """A small volume, as if all of it were at one point."""
    return Moments(1.0, at, (at * at.x, at * at.y, at * at.z)).scaled(volume)
