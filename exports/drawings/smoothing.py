"""Turns the chords of a meshed arc back into the arc."""

from __future__ import annotations

from cmath import phase
from math import tan

from .marks import Spot, Stroke, ring

SHARPEST = 0.55  # radians between two chords of one arc
FEWEST_CHORDS = 3
ROUNDNESS = 0.015  # mm


def with_arcs(stroke: Stroke) -> Stroke:
    spots, kept, bulges, start = stroke.spots, [], [], 0
    while start < len(spots) - 1:
        end, centre = _longest_arc(spots, start)
        if centre is None:
            kept.append(spots[start])
            bulges.append(0.0)
        elif end - start == len(spots) - 1 and spots[0] == spots[-1]:
            return ring(centre, abs(spots[0] - centre), stroke.layer)
        else:
            turns = (phase((spots[index + 1] - centre) / (spots[index] - centre)) for index in range(start, end))
            kept.append(spots[start])
            bulges.append(tan(sum(turns) / 4))
        start = end
    return Stroke((*kept, spots[-1]), stroke.layer, False, (*bulges, 0.0)) if any(bulges) else stroke


def _longest_arc(spots: tuple[Spot, ...], start: int) -> tuple[int, Spot | None]:
    """Where the arc that begins at `start` ends, and its centre. With no arc there, the next spot and None."""
    found: tuple[int, Spot | None] = start + 1, None
    for end in range(start + FEWEST_CHORDS, len(spots)):
        third = max(1, (end - start) // 3)
        if (centre := _centre(spots[start], spots[start + third], spots[start + 2 * third])) is None:
            break
        radius = abs(spots[start] - centre)
        new = range(start + 1 if found[1] is None else end, end + 1)
        if any(
            abs(abs(spots[index] - centre) - radius) > ROUNDNESS
            or abs(spots[index] - spots[index - 1]) > _chord(radius)
            for index in new
        ):
            break
        found = end, centre
    return found


def _chord(radius: float) -> float:
    """The longest that a mesh has on an arc."""
    return min(SHARPEST * radius, 2.5 * radius**0.5)


def _centre(first: Spot, second: Spot, third: Spot) -> Spot | None:
    ratio = (third - first) / (second - first) if second != first else 0j
    return first + (second - first) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag) if abs(ratio.imag) > 1e-4 else None
