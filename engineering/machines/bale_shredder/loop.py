"""The conveyor's path, seen along the machine: points are (y, z).

A place on the trough is a `station`, the distance along the top pitch line from its middle (positive toward the idler,
on the left), and a `height` above that line. The return run lies one pitch diameter below it.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import copysign, cos, pi, radians, sin, tan

Point = tuple[float, float]

WING_SLOPE = 45.0
BLEND_RADIUS = 400.0
BLEND_LENGTH = BLEND_RADIUS * radians(WING_SLOPE)
BLEND_SETBACK = BLEND_RADIUS * tan(radians(WING_SLOPE / 2))  # from the corner that the blend rounds
LINKS_PER_SLAT = 6


@dataclass(frozen=True)
class Loop:
    level: float  # z of the top pitch line at its middle
    flat: float  # the station where a blend begins
    links: int
    pitch: float
    teeth: int

    @property
    def depth(self) -> float:
        """The sprockets' pitch diameter."""
        return self.pitch / sin(pi / self.teeth)

    @property
    def wing(self) -> float:
        """The station where a blend ends."""
        return self.flat + BLEND_LENGTH

    @property
    def end(self) -> float:
        """The station of the idler shaft, at the middle of its take-up. The head shaft is at minus this."""
        return ((self.links - self.teeth) * self.pitch - 2 * self.depth * radians(WING_SLOPE)) / 4

    @property
    def slats(self) -> int:
        return self.links // LINKS_PER_SLAT

    def slope(self, station: float) -> float:
        """In radians, rising toward +y."""
        return copysign(min(max(abs(station) - self.flat, 0), BLEND_LENGTH) / BLEND_RADIUS, station)

    def point(self, station: float, height: float = 0.0) -> Point:
        angle, straight = abs(self.slope(station)), max(abs(station) - self.wing, 0)
        y = min(abs(station), self.flat) + (BLEND_RADIUS - height) * sin(angle) + straight * cos(angle)
        z = self.level + BLEND_RADIUS - (BLEND_RADIUS - height) * cos(angle) + straight * sin(angle)
        return copysign(1, station) * y, z

    def shaft(self, station: float) -> Point:
        return self.point(station, -self.depth / 2)

    def level_at(self, y: float, height: float) -> float:
        """z of the line `height` above the pitch line where it passes y, with the wings drawn on without end."""
        radius, beyond, slope = BLEND_RADIUS - height, max(abs(y) - self.flat, 0), radians(WING_SLOPE)
        on_blend = min(beyond, radius * sin(slope))
        return self.level + BLEND_RADIUS - (radius**2 - on_blend**2) ** 0.5 + (beyond - on_blend) * tan(slope)

    def pin(self, links: float, take_up: float = 0.0) -> Point:
        """The chain's pin that has run so many links since it met the head sprocket.

        Moving the idler by `take_up` stands for wear, which lengthens every link alike.
        """
        wrap, idler = self.teeth * self.pitch / 2, self.end + take_up
        top = self.end + idler
        under = top + 2 * self.depth * radians(WING_SLOPE)
        run = links % self.links / self.links * (2 * wrap + top + under)
        if run < wrap:
            return self._round(-self.end, pi * run / wrap)
        if run < wrap + under:
            return self.point(
                self._station_above(run - wrap - self.end - self.depth * radians(WING_SLOPE)), -self.depth
            )
        if run < 2 * wrap + under:
            return self._round(idler, pi + pi * (run - wrap - under) / wrap)
        return self.point(idler - (run - 2 * wrap - under))

    def _round(self, station: float, turn: float) -> Point:
        (y, z), angle = self.shaft(station), self.slope(station) + pi / 2 + turn
        return y + self.depth / 2 * cos(angle), z + self.depth / 2 * sin(angle)

    def _station_above(self, run: float) -> float:
        """From a distance along the return run, whose blends are the longer."""
        stretch = 1 + self.depth / BLEND_RADIUS
        in_blend = min(max(abs(run) - self.flat, 0), BLEND_LENGTH * stretch)
        return copysign(abs(run) - in_blend + in_blend / stretch, run)


def loop_for(side: float, pitch: float, teeth: int) -> Loop:
    """With its flat `side` long, and its wings as near that as a whole number of slats allows. Its level is 0."""
    flat = side / 2 - BLEND_SETBACK
    end = flat + BLEND_LENGTH + side - BLEND_SETBACK
    length = 4 * end + 2 * pitch / sin(pi / teeth) * radians(WING_SLOPE) + teeth * pitch
    return Loop(0.0, flat, LINKS_PER_SLAT * round(length / pitch / LINKS_PER_SLAT), pitch, teeth)
