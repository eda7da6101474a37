"""Reads from an outline what someone marking it out needs: its corners, its arcs, and whether it is a known shape."""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from itertools import pairwise
from math import degrees, pi, tan
from typing import NamedTuple

from ...parts.geometry.outline import Edge, Outline
from .marks import Box, Spot, heading, unit

TANGENT = 0.002  # radians
WIDEST_FILLET = 0.76 * pi


class Arc(NamedTuple):
    centre: Spot
    radius: float
    sweep: float  # degrees, of all its pieces
    spots: tuple[Spot, ...]  # on it
    fillet: bool


class Teeth(NamedTuple):
    centre: Spot
    repeats: int
    root_diameter: float
    tip_diameter: float
    tooth: tuple[Edge, ...]


class Slot(NamedTuple):
    ends: tuple[Spot, Spot]  # the centres of its two arcs
    width: float

    @property
    def length(self) -> float:
        return abs(self.ends[1] - self.ends[0]) + self.width


def corners_and_arcs(outline: Outline) -> tuple[list[Spot], list[Arc]]:
    """A rounded corner is given as the point where its two sides would meet."""
    corners: list[Spot] = []
    arcs: dict[tuple[float, ...], Arc] = {}
    edges = outline.edges
    for before, edge, after in zip((edges[-1], *edges), edges, (*edges[1:], edges[0]), strict=False):
        if not _is_smooth(before, edge):
            corners.append(complex(*edge.start))
        if not edge.bulge:
            continue
        smooth = _is_smooth(before, edge) and _is_smooth(edge, after)
        corner = complex(*edge.start) + _heading(edge, -1) * edge.radius * abs(tan(edge.sweep / 2))
        near = Box(*outline.bounds).grown(0.2 * edge.radius).crossing(corner, corner) is not None
        fillet = smooth and near and not before.bulge and not after.bulge and abs(edge.sweep) < WIDEST_FILLET
        corners += [corner] if fillet else []
        key = tuple(round(figure, 2) for figure in (*edge.centre, edge.radius))
        known = arcs.get(key, Arc(complex(*edge.centre), edge.radius, 0.0, (), fillet))
        spots = tuple(complex(*edge.at(share)) for share in (0.45, 0.7, 0.25, 0.85))
        arcs[key] = known._replace(sweep=known.sweep + abs(degrees(edge.sweep)), spots=known.spots + spots)
    return corners, list(arcs.values())


def slot_of(outline: Outline) -> Slot | None:
    ends = [edge for edge in outline.edges if abs(edge.bulge - 1) < 1e-4]
    if len(outline.edges) != 4 or len(ends) != 2 or abs(ends[0].radius - ends[1].radius) > 1e-3:
        return None
    return Slot((complex(*ends[0].centre), complex(*ends[1].centre)), 2 * ends[0].radius)


def rectangle_of(outline: Outline) -> Box | None:
    """If it is one, with square corners, and lies square to the axes."""
    box = Box(*outline.bounds)
    return box if len(outline.edges) == 4 and abs(box.size.real * box.size.imag - outline.area) < 1e-3 else None


def flats_of(outline: Outline) -> tuple[Spot, Spot] | None:
    """The middles of two opposite sides of a regular hexagon."""
    spots = [complex(x, y) for x, y, bulge in outline.vertices if not bulge]
    if not len(spots) == len(outline.vertices) == 6:
        return None
    centre = sum(spots) / 6
    if any(abs((one - centre) * heading(60) + centre - later) > 0.01 for one, later in pairwise(spots)):
        return None
    top = max(((one + later) / 2 for one, later in pairwise([*spots, spots[0]])), key=lambda at: round(at.imag, 3))
    return 2 * centre - top, top


def teeth_of(outline: Outline) -> Teeth | None:
    """Of a gear, a sprocket or a ratchet: any outline that repeats five times or more round its middle."""
    spots = [complex(x, y) for x, y, _ in outline.vertices]
    if len(spots) < 14:
        return None
    centre = sum(spots) / len(spots)
    for count in (count for count in range(len(spots), 4, -1) if len(spots) % count == 0):
        step, turn = len(spots) // count, heading(360 / count)
        if all(
            abs((spot - centre) * turn + centre - later) < 0.01
            for spot, later in zip(spots, spots[step:], strict=False)
        ):
            tooth = outline.edges[:step]
            tip = max(abs(complex(*edge.at(share / 32)) - centre) for edge in tooth for share in range(33))
            return Teeth(
                centre, count, 2 * min(edge.distance((centre.real, centre.imag)) for edge in tooth), 2 * tip, tooth
            )
    return None


def first_of_even_ring(spots: Sequence[Spot], centre: Spot) -> float | None:
    """The least angle among spots that are equally spaced round the centre. None if they are not."""
    angles = sorted(round(degrees(phase(spot - centre)), 3) % 360 for spot in spots)
    even = all(abs(angle - angles[0] - 360 * index / len(spots)) < 0.01 for index, angle in enumerate(angles))
    return angles[0] if even else None


def extremes(outline: Outline) -> tuple[Spot, Spot, Spot, Spot]:
    """Its leftmost, lowest, rightmost and highest points, each as far up or right as it can be."""
    spots = [complex(round(x, 5), round(y, 5)) for edge in outline.edges for x, y in edge.extremes()]
    return (
        max(spots, key=lambda spot: (-spot.real, spot.imag)),
        max(spots, key=lambda spot: (-spot.imag, spot.real)),
        max(spots, key=lambda spot: (spot.real, spot.imag)),
        max(spots, key=lambda spot: (spot.imag, spot.real)),
    )


def _heading(edge: Edge, end: int) -> complex:
    return unit(complex(*edge.end) - complex(*edge.start)) * heading(end * degrees(edge.sweep) / 2)


def _is_smooth(before: Edge, after: Edge) -> bool:
    return abs(phase(_heading(after, -1) / _heading(before, 1))) < TANGENT
