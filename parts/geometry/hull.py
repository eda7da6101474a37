"""The convex outline round discs and points, in lines and true arcs."""

from __future__ import annotations

from collections.abc import Iterable
from math import acos, atan2, cos, degrees, dist, radians, sin

from .outline import Outline, Point, bulge, polar, polygon

Disc = tuple[Point, float]  # centre and radius; a point has none
START = 0.123  # degrees; no edge of a real outline faces just this way


def hull(discs: Iterable[Disc]) -> Outline:
    """A straight edge is rolled round them, and passes from disc to disc."""
    given = list(discs)
    current = max(given, key=lambda disc: disc[0][0] * cos(radians(START)) + disc[0][1] * sin(radians(START)) + disc[1])
    facing, handovers = START, []
    while True:
        turn, _, after = min(_overtaking(current, other, facing) for other in given if other != current)
        if (facing := facing + turn) >= START + 360:
            break
        handovers.append((current, facing, after))
        current = after
    vertices = []
    for (before, angle, after), (_, later, _) in zip(handovers, [*handovers[1:], handovers[0]], strict=True):
        arc = bulge((later - angle) % 360) if after[1] else 0.0
        vertices += [polar(before[1], angle, before[0]), (*polar(after[1], angle, after[0]), arc)]
    return polygon(vertices)


def points(*places: Point) -> list[Disc]:
    return [(place, 0.0) for place in places]


def _overtaking(current: Disc, other: Disc, facing: float) -> tuple[float, float, Disc]:
    """How far the edge turns before it touches `other`. Of two that it meets at once, the farther ranks first."""
    (x, y), (u, v), apart = current[0], other[0], dist(current[0], other[0])
    if apart <= abs(current[1] - other[1]):
        return 360.0, 0.0, other
    angle = degrees(atan2(v - y, u - x) - acos((current[1] - other[1]) / apart))
    return round((angle - facing + 1e-6) % 360 - 1e-6, 8), -apart, other
