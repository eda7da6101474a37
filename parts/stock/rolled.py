"""A rolled shell about z, from z = 0 up: a cylinder or a cone, whole or a sector counter-clockwise from +x."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from math import atan2, ceil, cos, degrees, hypot, pi, radians, sin, sqrt
from typing import ClassVar, Self

from ..geometry.bodies import Body, Revolved, cut
from ..geometry.frames import WORLD, Vector, tidy
from ..geometry.moments import Moments, of_lump
from ..geometry.outline import Outline, Point, bulge, polar, polygon
from .form import PARALLEL, Drilling, Span
from .sheet import BendLine, Blank, Hole, Sheet


@dataclass(frozen=True, order=True)
class Window:
    """An opening between two angles and two heights. One that reaches an edge is a notch."""

    start: float
    end: float
    bottom: float
    top: float


@dataclass(frozen=True)
class Perforation:
    """Staggered holes over the whole shell. They are in the cutting file, and left out of the solid for speed."""

    diameter: float
    pitch: float
    margin: float


@dataclass(frozen=True)
class Rolled(Sheet):
    """Developed on its mid-thickness. A cone's edges are square to its face, as they are when cut flat."""

    stock: ClassVar[str] = "rolled"

    diameter: float  # inside, at z = 0
    height: float  # of the inside face
    sweep: float = 360.0  # a whole shell has its seam on +x
    top_diameter: float | None = None  # inside; None for a cylinder
    windows: tuple[Window, ...] = ()
    holes: tuple[Hole, ...] = ()  # x is the angle and y the height on the inside face
    perforation: Perforation | None = None

    @property
    def flare(self) -> float:
        """How much the inside radius grows from bottom to top."""
        return 0.0 if self.top_diameter is None else (self.top_diameter - self.diameter) / 2

    @property
    def slant(self) -> float:
        return hypot(self.flare, self.height)

    def bodies(self) -> tuple[Body, ...]:
        margin = self.thickness / 2
        tools: list[Body] = [self._patch(window, margin) for window in self.windows]
        tools += [self._drilling(hole).tool(margin + hole.diameter**2 / self.diameter) for hole in self.holes]
        return (cut(self._patch(self._whole), *tools),)

    def _moments(self) -> Moments:
        holes = (of_lump(pi / 4 * hole.diameter**2 * self.thickness, self._drilling(hole).start) for hole in self.holes)
        return self._patch(self._whole).moments().less((*(self._patch(one).moments() for one in self.windows), *holes))

    @cached_property
    def mass(self) -> float:
        punched = sum(pi / 4 * hole.diameter**2 * self.thickness for hole in self.perforations())
        return (self.volume - punched) * self.material.density * 1e-9

    @property
    def later_openings(self) -> int:
        """Notches at both ends of the seam close into one opening."""
        inner = [window for window in self.windows if window.bottom > 0 and window.top < self.height]
        sides = {(one.bottom, one.top) for one in inner if one.start <= 0 or one.end >= 360}
        return len(sides) if self.sweep == 360 else 0

    def blank(self) -> Blank:
        outer, *inner = self._contours()
        holes = [replace(hole, x=x, y=y) for hole in self.holes for x, y in [self.developed(hole.x, hole.y)]]
        quarters = ceil(self.sweep / 90)
        guides = [self._guide(self.sweep * index / quarters) for index in range(1, quarters)]
        return Blank(outer, tuple(inner), (*holes, *self.perforations()), tuple(guides))

    def developed(self, angle: float, height: float) -> Point:
        """Where a point of the shell lies on the blank, which shows the outside face."""
        radius = self._section_point(height, self.thickness / 2)[0]
        if not self.flare:
            return tidy(radians(angle) * radius), tidy(height)
        opening = self.flare / self.slant  # signed: the apex is below a shell that widens
        x, y = polar(radius / opening, 90 - (angle - self.sweep / 2) * opening)
        return tidy(x), tidy(y)

    def perforations(self) -> list[Hole]:
        if not (pattern := self.perforation):
            return []
        border, rise = pattern.margin + pattern.diameter / 2, pattern.pitch * sqrt(3) / 2
        rows = int((self.slant - 2 * border) // rise) + 1
        holes = []
        for row in range(rows):
            height = (self.slant / 2 + (row - (rows - 1) / 2) * rise) * self.height / self.slant
            per_degree = radians(self._section_point(height, self.thickness / 2)[0])
            count = int((self.sweep * per_degree - 2 * border) // pattern.pitch) + 1 - row % 2
            for index in range(count):
                angle = self.sweep / 2 + (index - (count - 1) / 2) * pattern.pitch / per_degree
                if self._is_clear(angle, height, border, per_degree):
                    holes.append(Hole(*self.developed(angle, height), pattern.diameter))
        return holes

    def span(self, point: Vector, direction: Vector) -> Span:
        drilling = self._drilling(Hole(*self._located(point), 0))
        sense = drilling.direction.dot(direction)
        if abs(sense) < PARALLEL:
            raise self._cannot_drill()
        enter, leave = sorted((end - point).dot(direction) for end in (drilling.start, drilling.end))
        return enter, leave

    def drilled(self, drilling: Drilling) -> Self:
        hole = Hole(*self._located(drilling.start), drilling.diameter, drilling.tapped, drilling.fit)
        return replace(self, holes=tuple(sorted({*self.holes, hole})))

    @property
    def _whole(self) -> Window:
        return Window(0, self.sweep, 0, self.height)

    def _is_clear(self, angle: float, height: float, border: float, per_degree: float) -> bool:
        around = [Window(hole.x, hole.x, hole.y, hole.y) for hole in self.holes]
        reach = border / per_degree
        return not any(
            one.start - reach < angle < one.end + reach and one.bottom - border < height < one.top + border
            for one in (*self.windows, *around)
        )

    def _section_point(self, height: float, depth: float) -> Point:
        """(r, z) of the point `depth` outward from the inside face at `height`."""
        radius = self.diameter / 2 + self.flare * height / self.height
        return radius + depth * self.height / self.slant, height - depth * self.flare / self.slant

    def _located(self, point: Vector) -> Point:
        """Angle and height of the inside point whose normal passes through `point`."""
        along = (hypot(point.x, point.y) - self.diameter / 2) * self.flare + point.z * self.height
        return tidy(degrees(atan2(point.y, point.x))) % 360, tidy(along * self.height / self.slant**2)

    def _drilling(self, hole: Hole) -> Drilling:
        ends = (self._section_point(hole.y, depth) for depth in (0, self.thickness))
        inside, outside = (Vector(r * cos(radians(hole.x)), r * sin(radians(hole.x)), z) for r, z in ends)
        return Drilling(inside, (outside - inside).unit, self.thickness, hole.diameter)

    def _patch(self, window: Window, margin: float = 0.0) -> Revolved:
        inner, outer = -margin, self.thickness + margin
        corners = ((window.bottom, inner), (window.bottom, outer), (window.top, outer), (window.top, inner))
        section = polygon(self._section_point(*corner) for corner in corners)
        return Revolved(section, window.end - window.start, WORLD.turned(window.start))

    def _guide(self, angle: float) -> BendLine:
        across = [window for window in self.windows if window.start < angle < window.end]
        bottom = max((window.top for window in across if window.bottom <= 0), default=0)
        top = min((window.bottom for window in across if window.top >= self.height), default=self.height)
        return BendLine(self.developed(angle, bottom), self.developed(angle, top), 0.0, self.diameter / 2)

    def _contours(self) -> list[Outline]:
        """The blank's edges, largest first: the borders of the cells that no window covers."""
        patches = (self._whole, *self.windows)
        angles = sorted({angle for one in patches for angle in (one.start, one.end)})
        heights = sorted({height for one in patches for height in (one.bottom, one.top)})
        borders: set[tuple[Point, Point]] = set()
        for (start, end), (bottom, top) in product(pairwise(angles), pairwise(heights)):
            if not any(one.start <= start < one.end and one.bottom <= bottom < one.top for one in self.windows):
                borders |= set(pairwise([(start, bottom), (end, bottom), (end, top), (start, top), (start, bottom)]))
        following = {first: second for first, second in borders if (second, first) not in borders}
        contours = []
        while following:
            ring = [min(following)]
            while (point := following.pop(ring[-1])) != ring[0]:
                ring.append(point)
            contours.append(polygon(self._flattened(ring)))
        return sorted(contours, key=lambda contour: -contour.area)

    def _flattened(self, ring: list[Point]) -> Iterator[tuple[float, float, float]]:
        neighbours = zip([ring[-1], *ring], ring, [*ring[1:], ring[0]], strict=False)
        corners = [point for before, point, after in neighbours if before[0] != after[0] and before[1] != after[1]]
        for point, after in pairwise([*corners, corners[0]]):
            yield (*self.developed(*point), bulge((point[0] - after[0]) * self.flare / self.slant))
