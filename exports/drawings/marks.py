"""What a sheet is made of. A point on paper is a complex number: millimetres to the right, and up."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import atan, ceil, degrees, radians
from typing import NamedTuple

from ...parts.geometry.outline import Outline
from .lettering import SMALL, number, width_of

Spot = complex
ARROW = 2.5  # mm long


class Pen(NamedTuple):
    width: float
    colour: int  # in a CAD program's own palette
    line_type: str = "Continuous"


LINE_TYPES = {"HIDDEN2": (2.5, 1.0), "CENTER2": (7.0, 1.0, 1.0, 1.0), "DIVIDE2": (7.0, 1.0, 1.0, 1.0, 1.0, 1.0)}
LAYERS = {
    "VISIBLE": Pen(0.4, 7),
    "DETAIL": Pen(0.25, 7),  # outlines too dense for the thick pen
    "THIN": Pen(0.18, 7),
    "HIDDEN": Pen(0.18, 8, "HIDDEN2"),
    "CENTRE": Pen(0.18, 1, "CENTER2"),
    "BEND": Pen(0.25, 3, "DIVIDE2"),
    "DIMENSIONS": Pen(0.18, 5),
    "HATCH": Pen(0.13, 8),
    "NOTES": Pen(0.18, 7),
    "FRAME": Pen(0.5, 7),
    "WARNING": Pen(0.5, 1),
}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(spots: Iterable[Spot]) -> Box:
        spots = list(spots)
        xs, ys = [spot.real for spot in spots], [spot.imag for spot in spots]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def low(self) -> Spot:
        return complex(self.left, self.bottom)

    @property
    def high(self) -> Spot:
        return complex(self.right, self.top)

    @property
    def size(self) -> complex:
        return self.high - self.low

    @property
    def centre(self) -> Spot:
        return (self.low + self.high) / 2

    @property
    def corners(self) -> tuple[Spot, ...]:
        return self.low, complex(self.right, self.bottom), self.high, complex(self.left, self.top)

    def moved(self, by: complex) -> Box:
        return Box(self.left + by.real, self.bottom + by.imag, self.right + by.real, self.top + by.imag)

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def joined(self, other: Box) -> Box:
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def reach(self, direction: complex) -> float:
        return max(along(corner, direction) for corner in self.corners)

    def crossing(self, start: Spot, end: Spot) -> tuple[float, float] | None:
        """The shares of a line between which it is inside."""
        enter, leave = 0.0, 1.0
        for first, last, low, high in (
            (start.real, end.real, self.left, self.right),
            (start.imag, end.imag, self.bottom, self.top),
        ):
            if (first <= low and last <= low) or (first >= high and last >= high):
                return None
            if first != last:
                one, other = (low - first) / (last - first), (high - first) / (last - first)
                enter, leave = max(enter, min(one, other)), min(leave, max(one, other))
        return (enter, leave) if enter < leave else None


class Stroke(NamedTuple):
    spots: tuple[Spot, ...]
    layer: str = "VISIBLE"
    closed: bool = False
    bulges: tuple[float, ...] = ()  # of the edge that leaves each spot; none if all are straight
    filled: bool = False

    def moved(self, by: complex, scale: complex = 1) -> Stroke:
        return tuple.__new__(Stroke, (tuple([spot * scale + by for spot in self.spots]), *self[1:]))  # for speed

    @property
    def is_circle(self) -> bool:
        return self.bulges == (1, 1) and self.closed

    @property
    def ring(self) -> tuple[Spot, ...]:
        return (*self.spots, self.spots[0]) if self.closed else self.spots

    def path(self) -> Sequence[Spot]:
        """With arcs as short chords."""
        if not self.bulges:
            return self.ring
        spots = [self.spots[0]]
        for (start, end), bulge in zip(pairwise(self.ring), self.bulges, strict=False):
            if bulge:
                centre, sweep = arc_centre(start, end, bulge), 4 * atan(bulge)
                pieces = ceil(abs(sweep) * (1 + abs(start - centre)) ** 0.5)
                spots += [centre + (start - centre) * rect(1, sweep * index / pieces) for index in range(1, pieces)]
            spots.append(end)
        return spots


class Text(NamedTuple):
    """One line, centred in height on `at`."""

    text: str
    at: Spot
    align: float = 0.0  # the share of its length that lies before `at`: 0, 0.5 or 1
    height: float = SMALL
    angle: float = 0.0
    layer: str = "NOTES"
    squeeze: float = 1.0

    def moved(self, by: complex) -> Text:
        return self._replace(at=self.at + by)

    def within(self, room: float) -> Text:
        return self._replace(squeeze=min(1.0, int(100 * room / max(width_of(self.text, self.height), 1)) / 100))

    @property
    def length(self) -> float:
        return width_of(self.text, self.height) * self.squeeze

    @property
    def corners(self) -> list[Spot]:
        """From the start of its baseline, counter-clockwise."""
        length, turn = self.length, heading(self.angle)
        flat = Box(-self.align * length, -self.height / 2, (1 - self.align) * length, self.height / 2)
        return [self.at + corner * turn for corner in flat.corners]

    @property
    def box(self) -> Box:
        return Box.around(self.corners)


class Hatch(NamedTuple):
    rings: tuple[tuple[Spot, ...], ...]  # filled by the odd-even rule
    angle: float = 45.0
    spacing: float = 2.0  # 0 fills it solid

    def moved(self, by: complex, scale: complex = 1) -> Hatch:
        return self._replace(rings=tuple(tuple(spot * scale + by for spot in ring) for ring in self.rings))


class Dimension(NamedTuple):
    """What it prints is always worked out from its spots.

    linear: two ends, and a spot on its line. x and y: the datum, the feature, and the end of its leader.
    radius: the centre and a spot on the arc. diameter: two opposite spots. angle: the apex, a spot on each leg
    (counter-clockwise), and one on its arc.
    """

    kind: str
    spots: tuple[Spot, ...]
    factor: float  # true size over size on paper
    template: str = "<>"
    decimals: int = 1
    direction: complex = 1  # of a linear dimension
    marks: tuple[Stroke | Text, ...] = ()

    def moved(self, by: complex) -> Dimension:
        return self._replace(
            spots=tuple(spot + by for spot in self.spots), marks=tuple(mark.moved(by) for mark in self.marks)
        )

    @property
    def value(self) -> float:
        first, second, *others = self.spots
        if self.kind == "angle":
            return degrees(phase((others[0] - first) / (second - first))) % 360
        direction = {"linear": self.direction, "x": 1, "y": 1j}.get(self.kind)
        return abs(second - first if direction is None else along(second - first, direction)) * self.factor

    @property
    def printed(self) -> str:
        pattern = {"radius": "R{}", "diameter": "Ø{}", "angle": "{}°"}.get(self.kind, "{}")
        return self.template.replace("<>", pattern.format(number(self.value, self.decimals)))


Mark = Stroke | Text | Hatch | Dimension


def along(spot: Spot, direction: complex) -> float:
    return spot.real * direction.real + spot.imag * direction.imag


def heading(angle: float) -> complex:
    return rect(1, radians(angle))


def unit(direction: complex) -> complex:
    return direction / abs(direction) if direction else 1 + 0j


def arc_centre(start: Spot, end: Spot, bulge: float) -> Spot:
    return (start + end) / 2 + (end - start) * 1j * (1 - bulge**2) / (4 * bulge)


def line(*spots: Spot, layer: str = "NOTES") -> Stroke:
    return Stroke(spots, layer)


def ring(centre: Spot, radius: float, layer: str = "VISIBLE", filled: bool = False) -> Stroke:
    return Stroke((centre + radius, centre - radius), layer, True, (1, 1), filled)


def arrow(tip: Spot, direction: complex, layer: str = "DIMENSIONS") -> Stroke:
    back = -direction * ARROW
    return Stroke((tip, tip + back * (1 + 0.15j), tip + back * (1 - 0.15j)), layer, True, filled=True)


def traced(outline: Outline, layer: str = "VISIBLE") -> Stroke:
    if outline.is_circle:
        return ring(complex(*outline.edges[0].centre), outline.edges[0].radius, layer)
    bulges = tuple(vertex[2] for vertex in outline.vertices)
    return Stroke(tuple(complex(x, y) for x, y, _ in outline.vertices), layer, True, bulges if any(bulges) else ())


def plain(marks: Iterable[Mark]) -> Iterator[Stroke | Text | Hatch]:
    """With each dimension as the lines and text that show it."""
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from mark.marks
        else:
            yield mark
