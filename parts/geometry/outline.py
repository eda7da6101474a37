"""Closed plane outlines of lines and arcs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import acos, atan, atan2, ceil, cos, dist, hypot, pi, radians, sin, sqrt, tan
from typing import NamedTuple

from .frames import tidy

Point = tuple[float, float]
Vertex = tuple[float, float, float]  # x, y, and the bulge of the edge that leaves it

GAUSS = ((0.0469100770306680, 0.1184634425280945), (0.2307653449471585, 0.2393143352496832))
GAUSS = (*GAUSS, (0.5, 0.2844444444444444), *((1 - place, weight) for place, weight in GAUSS))


def bulge(sweep: float) -> float:
    """The DXF bulge of an arc that sweeps so many degrees, counter-clockwise positive."""
    return tan(radians(sweep) / 4)


def bulge_through(start: Point, middle: Point, end: Point) -> float:
    """The bulge of the arc through three points."""
    (x, y), (u, v) = (middle[0] - start[0], middle[1] - start[1]), (end[0] - middle[0], end[1] - middle[1])
    return tan(atan2(x * v - y * u, x * u + y * v) / 2)


def polar(radius: float, angle: float, centre: Point = (0.0, 0.0)) -> Point:
    return centre[0] + radius * cos(radians(angle)), centre[1] + radius * sin(radians(angle))


class Edge(NamedTuple):
    start: Point
    end: Point
    bulge: float

    @property
    def sweep(self) -> float:
        """In radians."""
        return 4 * atan(self.bulge)

    @property
    def radius(self) -> float:
        return dist(self.start, self.end) / (2 * abs(sin(self.sweep / 2)))

    @property
    def centre(self) -> Point:
        (x, y), (u, v) = self.start, self.end
        aside = (1 - self.bulge**2) / (4 * self.bulge)
        return (x + u) / 2 - (v - y) * aside, (y + v) / 2 + (u - x) * aside

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.bulge else dist(self.start, self.end)

    def at(self, share: float) -> Point:
        (x, y), (u, v) = self.start, self.end
        if not self.bulge:
            return x + (u - x) * share, y + (v - y) * share
        (middle_x, middle_y), radius = self.centre, self.radius
        angle = atan2(y - middle_y, x - middle_x) + self.sweep * share
        return middle_x + radius * cos(angle), middle_y + radius * sin(angle)

    def distance(self, point: Point) -> float:
        (x, y), (u, v) = self.start, self.end
        if not self.bulge:
            share = ((point[0] - x) * (u - x) + (point[1] - y) * (v - y)) / ((u - x) ** 2 + (v - y) ** 2)
            return dist(point, self.at(min(1.0, max(0.0, share))))
        if self._spans(point):
            return abs(dist(point, self.centre) - self.radius)
        return min(dist(point, self.start), dist(point, self.end))

    def _spans(self, point: Point) -> bool:
        """Whether the arc passes the bearing of `point` from its centre."""
        x, y = self.centre
        turn = atan2(point[1] - y, point[0] - x) - atan2(self.start[1] - y, self.start[0] - x)
        return (turn if self.bulge > 0 else -turn) % (2 * pi) <= abs(self.sweep)

    def extremes(self) -> list[Point]:
        quarters = [polar(self.radius, angle, self.centre) for angle in (0, 90, 180, 270)] if self.bulge else []
        return [self.start, *filter(self._spans, quarters)]

    def samples(self) -> Iterator[tuple[float, float, float]]:
        """Gauss points (x, y, weight × dy) for integrating along the edge."""
        if not self.bulge:
            yield from ((*self.at(place), weight * (self.end[1] - self.start[1])) for place, weight in GAUSS)
            return
        pieces, (middle_x, middle_y), radius = ceil(abs(self.sweep) / 0.8), self.centre, self.radius
        first, step = atan2(self.start[1] - middle_y, self.start[0] - middle_x), self.sweep / pieces
        for piece in range(pieces):
            for place, weight in GAUSS:
                angle = first + step * (piece + place)
                run = radius * cos(angle)
                yield middle_x + run, middle_y + radius * sin(angle), weight * run * step


@dataclass(frozen=True)
class Outline:
    """Always counter-clockwise. Make one with `polygon` or the shapes below it."""

    vertices: tuple[Vertex, ...]

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        ring = (*self.vertices, self.vertices[0])
        return tuple(Edge(start[:2], end[:2], start[2]) for start, end in pairwise(ring))

    @cached_property
    def area(self) -> float:
        """Negative while the outline runs clockwise."""
        chords = sum(start[0] * end[1] - end[0] * start[1] for start, end, _ in self.edges) / 2
        return chords + sum(edge.radius**2 * (edge.sweep - sin(edge.sweep)) / 2 for edge in self.edges if edge.bulge)

    @property
    def perimeter(self) -> float:
        return sum(edge.length for edge in self.edges)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least x, least y, greatest x, greatest y."""
        xs, ys = zip(*(point for edge in self.edges for point in edge.extremes()), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        return right - left, top - bottom

    @property
    def is_circle(self) -> bool:
        return len(self.vertices) == 2 and all(vertex[2] == 1 for vertex in self.vertices)

    def integrals(self, *powers: tuple[int, int]) -> list[float]:
        """The integral of xᵃ·yᵇ over the inside for each (a, b), by Green's theorem."""
        samples = [sample for edge in self.edges for sample in edge.samples() if sample[2]]
        return [sum([x ** (a + 1) * y**b * weight for x, y, weight in samples]) / (a + 1) for a, b in powers]

    @cached_property
    def plane_moments(self) -> tuple[float, ...]:
        """The integrals of 1, x, y, x², xy and y². Most outlines are holes, which have a closed form."""
        if not self.is_circle:
            return tuple(self.integrals((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)))
        (x, y), square = self.edges[0].centre, self.edges[0].radius ** 2
        return tuple(pi * square * mean for mean in (1, x, y, x * x + square / 4, x * y, y * y + square / 4))

    def points(self, tolerance: float = 0.02) -> list[Point]:
        """The outline as a polygon, within `tolerance`."""
        found = []
        for edge in self.edges:
            pieces = ceil(abs(edge.sweep) / (2 * acos(max(0.5, 1 - tolerance / edge.radius)))) if edge.bulge else 1
            found += [edge.start, *(edge.at(index / pieces) for index in range(1, pieces))]
        return found

    def crossings(self, point: Point, direction: Point) -> list[float]:
        """Where the line through `point` crosses the outline, as sorted distances along the unit `direction`."""
        (x, y), (u, v), found = point, direction, []
        for edge in self.edges:
            # Sides are judged just beside the line, so that a vertex on it is counted once.
            before, after = ((end[1] - y) * u - (end[0] - x) * v - 1e-7 for end in (edge.start, edge.end))
            if not edge.bulge:
                if (before > 0) != (after > 0):
                    hit = edge.at(before / (before - after))
                    found.append((hit[0] - x) * u + (hit[1] - y) * v)
                continue
            middle_x, middle_y = edge.centre
            along, aside = (middle_x - x) * u + (middle_y - y) * v, (middle_y - y) * u - (middle_x - x) * v - 1e-7
            if abs(aside) < edge.radius:
                reaches = (along + sign * sqrt(edge.radius**2 - aside**2) for sign in (-1, 1))
                found += [
                    reach for reach in reaches if edge._spans((x + reach * u - 1e-7 * v, y + reach * v + 1e-7 * u))
                ]
        return sorted(found)

    def contains(self, point: Point) -> bool:
        return sum(reach > 0 for reach in self.crossings(point, (0.8, 0.6))) % 2 == 1

    def distance(self, point: Point) -> float:
        return min(edge.distance(point) for edge in self.edges)

    def moved(self, x: float = 0.0, y: float = 0.0, angle: float = 0.0) -> Outline:
        """Turned about the origin, then shifted."""
        along, across = cos(radians(angle)), sin(radians(angle))
        return polygon((x + u * along - v * across, y + u * across + v * along, arc) for u, v, arc in self.vertices)

    def mirrored(self) -> Outline:
        """With x negated."""
        return polygon((-x, y, -arc) for x, y, arc in self.vertices)


def polygon(vertices: Iterable[Sequence[float]]) -> Outline:
    """From (x, y) or (x, y, bulge) in either sense. Repeated points are dropped."""
    return _polygon(tuple(map(tuple, vertices)))


@lru_cache(maxsize=2048)
def _polygon(vertices: tuple[tuple[float, ...], ...]) -> Outline:
    given = [
        (tidy(vertex[0]), tidy(vertex[1]), round(vertex[2], 12) + 0.0 if len(vertex) > 2 else 0.0)
        for vertex in vertices
    ]
    kept = [vertex for vertex, after in pairwise([*given, given[0]]) if dist(vertex[:2], after[:2]) > 1e-4]
    outline = Outline(tuple(kept))
    if outline.area > 0:
        return outline
    return Outline(tuple((*edge.end, -edge.bulge + 0.0) for edge in reversed(outline.edges)))


def rectangle(left: float, bottom: float, right: float, top: float) -> Outline:
    """Edges 0 to 3 are the bottom, right, top and left."""
    (left, right), (bottom, top) = sorted((left, right)), sorted((bottom, top))
    return polygon([(left, bottom), (right, bottom), (right, top), (left, top)])


def centred_rectangle(width: float, height: float, corner_radius: float = 0.0) -> Outline:
    return filleted(rectangle(-width / 2, -height / 2, width / 2, height / 2), corner_radius)


def circle(diameter: float, x: float = 0.0, y: float = 0.0) -> Outline:
    return polygon([(x + diameter / 2, y, 1), (x - diameter / 2, y, 1)])


def hexagon(across_flats: float) -> Outline:
    """With a corner on +x."""
    return polygon(polar(across_flats / sqrt(3), 60 * corner) for corner in range(6))


def sector(inner_radius: float, outer_radius: float, start: float, sweep: float) -> Outline:
    """Part of a ring, counter-clockwise from the angle `start`."""
    half, middle, end = bulge(sweep / 2), start + sweep / 2, start + sweep
    outer = [(*polar(outer_radius, start), half), (*polar(outer_radius, middle), half), polar(outer_radius, end)]
    inner = [(*polar(inner_radius, end), -half), (*polar(inner_radius, middle), -half), polar(inner_radius, start)]
    return polygon(outer + inner)


def wrap(first: Point, first_radius: float, second: Point, second_radius: float) -> Outline:
    """A band drawn tight round two circles. Edges 0 and 2 are the arcs, in that order."""
    heading = atan2(second[1] - first[1], second[0] - first[0]) * 180 / pi
    leave = acos((first_radius - second_radius) / dist(first, second)) * 180 / pi
    return polygon(
        [
            (*polar(first_radius, heading + leave, first), bulge(360 - 2 * leave)),
            polar(first_radius, heading - leave, first),
            (*polar(second_radius, heading - leave, second), bulge(2 * leave)),
            polar(second_radius, heading + leave, second),
        ]
    )


def slot(first: Point, second: Point, width: float) -> Outline:
    """With its end centres at `first` and `second`."""
    return wrap(min(first, second), width / 2, max(first, second), width / 2)


def filleted(outline: Outline, radius: float, corners: Iterable[Point] | None = None) -> Outline:
    """Round the corners between straight edges: all of them, or those at the given points."""
    if not radius:
        return outline
    wanted = None if corners is None else list(corners)
    vertices: list[Sequence[float]] = []
    for before, after in pairwise((outline.edges[-1], *outline.edges)):
        corner = after.start
        if before.bulge or after.bulge or (wanted is not None and all(dist(corner, one) > 1e-3 for one in wanted)):
            vertices.append((*corner, after.bulge))
            continue
        (x, y), (u, v) = ((edge.end[0] - edge.start[0], edge.end[1] - edge.start[1]) for edge in (before, after))
        turn = atan2(x * v - y * u, x * u + y * v)
        setback = radius * abs(tan(turn / 2))
        vertices += [(*before.at(1 - setback / hypot(x, y)), tan(turn / 4)), after.at(setback / hypot(u, v))]
    return polygon(vertices)
