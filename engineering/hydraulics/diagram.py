"""The circuit in ISO 1219-1 symbols. Positions are millimetres on paper; oil rises from the tractor at the bottom."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import atan2, cos, radians, sin

from ...runtime.errors import message
from ..figures import Lettering, LineArt, Point, Schematic, Stroke

LINES = (70.0, 130.0)  # A feeds the pistons, B the rod sides
MIDDLE = sum(LINES) / 2
LEGEND = 182.0
BOX = 5.0  # half the side of a valve's square


@dataclass
class Pen:
    strokes: list[Stroke] = field(default_factory=list)
    letterings: list[Lettering] = field(default_factory=list)

    def line(self, *points: Point, dashed: bool = False, filled: bool = False) -> None:
        self.strokes.append(Stroke(tuple((round(x, 3), round(y, 3)) for x, y in points), dashed, filled))

    def text(self, text: str, x: float, y: float, align: str = "left") -> None:
        self.letterings.append(Lettering(text, (x, y), align))

    def box(self, left: float, bottom: float, right: float, top: float, dashed: bool = False) -> None:
        self.line((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom), dashed=dashed)

    def arc(
        self, x: float, y: float, radius: float, start: float = 0, sweep: float = 360, filled: bool = False
    ) -> None:
        angles = [radians(start + sweep * step / 24) for step in range(25)]
        self.line(*((x + radius * cos(angle), y + radius * sin(angle)) for angle in angles), filled=filled)

    def junction(self, x: float, y: float) -> None:
        self.arc(x, y, 0.6, filled=True)

    def arrow(self, start: Point, end: Point) -> None:
        heading = atan2(start[1] - end[1], start[0] - end[0])
        barbs = [(end[0] + 2.2 * cos(heading + turn), end[1] + 2.2 * sin(heading + turn)) for turn in (-0.25, 0.25)]
        self.line(start, end)
        self.line(end, *barbs, end, filled=True)

    def spring(self, x: float, y: float, across: float, up: float, adjustable: bool = False) -> None:
        """From (x, y), in the unit direction (across, up)."""
        zigzag = [(step, 1.5 * (0, 1, -1, 1, -1, 1, 0)[step]) for step in range(7)]

        def placed(along: float, aside: float) -> Point:
            return x + along * across - aside * up, y + along * up + aside * across

        self.line(*(placed(*point) for point in zigzag))
        if adjustable:
            self.arrow(placed(1.5, -3.5), placed(5, 3.8))

    def check_valve(self, x: float, y: float, free: int) -> None:
        """In an upright line, of which it takes 3 either way. Oil passes upward if `free` is 1, downward if −1."""
        self.arc(x, y, 1.4)
        self.line((x - 2.4, y + 0.4 * free), (x, y - 2 * free), (x + 2.4, y + 0.4 * free))
        self.line((x, y - 3 * free), (x, y - 2 * free))
        self.line((x, y + 1.4 * free), (x, y + 3 * free))

    def hose(self, x: float, bottom: float, top: float) -> None:
        rise = (top - bottom) / 2
        radius = rise / sin(radians(45))
        self.arc(x - rise, bottom + rise, radius, -45, 90)
        self.junction(x, bottom)
        self.junction(x, top)


@dataclass(frozen=True)
class HydraulicDiagram(Schematic):
    cylinders: int
    cylinder_size: str
    relief: float  # MPa
    counterbalance: float
    flow: float  # L/min
    supply_hose: str
    branch_hose: str

    def draw(self) -> LineArt:
        pen = Pen()
        _tractor(pen)
        for x, outward, port in zip(LINES, (-1, 1), "AB", strict=True):
            _coupler(pen, x, 46)
            pen.text(port, x + 5 * outward, 46, "center")
            pen.line((x, 52), (x, 54))
            pen.hose(x, 54, 62)
            pen.line((x, 62), (x, 100))
            _regulator(pen, x, outward, 107)
            pen.line((x, 114), (x, 131))
            _counterbalance(pen, x, outward, 136)
        _relief(pen, 1, 72)
        _relief(pen, -1, 88)
        pen.box(LINES[0] - 24, 64.5, LINES[1] + 24, 152, dashed=True)
        _cylinders(pen, self.cylinders)
        for height, label in self._legend():
            pen.text(label, LEGEND, height)
        return LineArt(tuple(pen.strokes), tuple(pen.letterings))

    def _legend(self) -> list[tuple[float, str]]:
        return [
            (185, message("{count} cylinders, {size}", count=self.cylinders, size=self.cylinder_size)),
            (168, message("Hoses to the cylinders, {size}", size=self.branch_hose)),
            (136, message("Counterbalance valves, {setting:g} MPa", setting=self.counterbalance)),
            (107, message("Flow regulators, {setting:g} L/min", setting=self.flow)),
            (80, message("Cross-line relief valves, {setting:g} MPa", setting=self.relief)),
            (58, message("Supply hoses, {size}", size=self.supply_hose)),
            (46, "Quick couplers, ISO 7241-A"),
            (24, "Tractor: double-acting spool"),
        ]


def _tractor(pen: Pen) -> None:
    """A lever-worked 4/3 valve, centred by springs, with its pump and tank."""
    first, second, low, high = MIDDLE - 3, MIDDLE + 3, 22.0, 32.0
    for shift in (-12, 0, 12):
        pen.box(MIDDLE + shift - 6, low, MIDDLE + shift + 6, high)
    pen.arrow((first - 12, low), (first - 12, high))
    pen.arrow((second - 12, high), (second - 12, low))
    pen.arrow((first + 12, low), (second + 12, high))
    pen.arrow((first + 12, high), (second + 12, low))
    pen.line((first, low), (first, low + 3), (second, low + 3), (second, low))
    for port, x in zip((first, second), LINES, strict=True):
        pen.line((port - 1.2, high - 3), (port + 1.2, high - 3))
        pen.line((port, high - 3), (port, 36), (x, 36), (x, 40))
    pen.spring(MIDDLE - 18, 30, -1, 0)
    pen.spring(MIDDLE + 18, 30, 1, 0)
    pen.line((MIDDLE - 18, 22), (MIDDLE - 26, 22), (MIDDLE - 28, 28))
    pen.line((MIDDLE - 18, 25), (MIDDLE - 27, 25))
    pen.arc(MIDDLE - 28.3, 29, 1)
    pump = first - 8
    pen.line((first, low), (first, 19), (pump, 19), (pump, 17))
    pen.arc(pump, 12.5, 4.5)
    pen.line((pump, 17), (pump - 1.6, 14.2), (pump + 1.6, 14.2), (pump, 17), filled=True)
    for x, top in ((pump, 8), (second, low)):
        pen.line((x, top), (x, 4))
        pen.line((x - 3, 6), (x - 3, 3), (x + 3, 3), (x + 3, 6))
    pen.box(LINES[0] - 24, 0, LINES[1] + 24, 38, dashed=True)


def _coupler(pen: Pen, x: float, y: float) -> None:
    """Two check valves that hold each other open."""
    for side in (-1, 1):
        pen.check_valve(x, y + 3 * side, side)
    pen.line((x - 2.4, y), (x + 2.4, y))


def _relief(pen: Pen, sense: int, y: float) -> None:
    """Across the lines. It passes oil from A to B if `sense` is 1."""
    inlet, outlet = LINES[::sense]
    centre = MIDDLE - 12 * sense
    pen.box(centre - BOX, y - BOX, centre + BOX, y + BOX)
    pen.line((inlet, y), (centre - BOX * sense, y))
    pen.line((centre + BOX * sense, y), (outlet, y))
    pen.arrow((centre - BOX * sense, y - 2.5 * sense), (centre + BOX * sense, y - 2.5 * sense))
    pen.spring(centre, y + BOX * sense, 0, sense, adjustable=True)
    tap, under = centre - 9 * sense, y - 6.8 * sense
    pen.line((tap, y), (tap, under), (centre, under), (centre, y - BOX * sense), dashed=True)
    for x in (*LINES, tap):
        pen.junction(x, y)


def _bypass(pen: Pen, x: float, aside: float, y: float, half: float, free: int) -> None:
    for side in (-1, 1):
        pen.line((x, y + half * side), (x + aside, y + half * side), (x + aside, y + 3 * side))
        pen.junction(x, y + half * side)
    pen.check_valve(x + aside, y, free)


def _regulator(pen: Pen, x: float, outward: int, y: float) -> None:
    """Pressure-compensated, metering the oil on its way to the cylinders."""
    pen.box(x - BOX, y - 7, x + BOX, y + 7)
    pen.arrow((x, y - 7), (x, y + 7))
    pen.arc(x - 7, y, 6, -30, 60)
    pen.arc(x + 7, y, 6, 150, 60)
    pen.arrow((x - 4, y - 3.5), (x + 4, y + 3.5))
    _bypass(pen, x, 12 * outward, y, 10, -1)


def _counterbalance(pen: Pen, x: float, outward: int, y: float) -> None:
    """It lets oil out of the cylinders only while the other line drives them."""
    pen.box(x - BOX, y - BOX, x + BOX, y + BOX)
    pen.arrow((x - 2.5 * outward, y + BOX), (x - 2.5 * outward, y - BOX))
    pen.spring(x + BOX * outward, y, outward, 0, adjustable=True)
    _bypass(pen, x, 17 * outward, y, 12, 1)
    face, other = x - BOX * outward, sum(LINES) - x
    pen.line((x, y + 8), (face - 4 * outward, y + 8), (face - 4 * outward, y + 2), (face, y + 2), dashed=True)
    pen.line((face, y - 2), (face - 8 * outward, y - 2), (other + 13 * outward, y - 15), (other, y - 15), dashed=True)
    pen.junction(x, y + 8)
    pen.junction(other, y - 15)


def _cylinders(pen: Pen, count: int) -> None:
    spacing, barrel = 70.0, 34.0
    lefts = [MIDDLE - 28 + spacing * (index - (count - 1) / 2) for index in range(count)]
    for x, level, offset in zip(LINES, (156.0, 160.0), (3.0, barrel - 3), strict=True):
        ports = [left + offset for left in lefts]
        pen.line((x, 136 + BOX), (x, level))
        pen.line((min(x, *ports), level), (max(x, *ports), level))
        pen.junction(x, level)
        for port in ports:
            pen.line((port, level), (port, 164))
            pen.hose(port, 164, 172)
            pen.line((port, 172), (port, 180))
            if min(x, *ports) < port < max(x, *ports):
                pen.junction(port, level)
    for left in lefts:
        pen.box(left, 180, left + barrel, 190)
        pen.box(left + 9, 180, left + 12, 190)
        pen.box(left + 12, 184, left + barrel + 14, 186)
