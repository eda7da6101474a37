"""A flat plate: an outline in xy, from z = 0 to its thickness."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar, Self

from ...engineering.catalogs.materials import MILD_STEEL, Material
from ..geometry.bodies import Body, Prism, cut
from ..geometry.frames import Frame, Vector, Z
from ..geometry.moments import Moments
from ..geometry.outline import Outline, polygon
from .form import PARALLEL, Drilling, Span, spans_between
from .sheet import Blank, Face, Hole, Sheet


@dataclass(frozen=True)
class Bevel:
    """Ground along the whole of a straight edge whose neighbours are square to it."""

    edge: int
    width: float  # across the face
    depth: float  # into the thickness
    on_top: bool = True


@dataclass(frozen=True)
class Plate(Sheet, Face):
    stock: ClassVar[str] = "plate"

    edge_holes: tuple[Drilling, ...] = ()
    bevels: tuple[Bevel, ...] = ()

    def bodies(self) -> tuple[Body, ...]:
        tools = (*(hole.tool() for hole in self.edge_holes), *map(self._wedge, self.bevels))
        return (cut(self.face_body(self.thickness), *tools),)

    def _moments(self) -> Moments:
        voids = (*(hole.void() for hole in self.edge_holes), *map(self._wedge, self.bevels))
        return self.face_moments(self.thickness).less(void.moments() for void in voids)

    def blank(self) -> Blank:
        return Blank(self.outline, self.cutouts, self.holes)

    @property
    def later_openings(self) -> int:
        return sum(not hole.blind for hole in self.edge_holes)

    def span(self, point: Vector, direction: Vector) -> Span:
        if abs(direction.z) > 1e-6 or not 0 < point.z < self.thickness:
            return self._nearest(self.face_spans(self.thickness, point, direction))
        outlines = (self.outline, *self.cutouts)
        return self._nearest(
            spans_between(sorted(c for one in outlines for c in one.crossings(point[:2], direction[:2])))
        )

    def drilled(self, drilling: Drilling) -> Self:
        if abs(drilling.direction.z) > PARALLEL:
            return self.face_drilled(drilling)
        return replace(self, edge_holes=tuple(sorted((*self.edge_holes, drilling.tidied()))))

    def slotted(self, drilling: Drilling, first: Vector, second: Vector) -> Self:
        return self.face_slotted(drilling, first, second)

    def _wedge(self, bevel: Bevel) -> Prism:
        edge = self.outline.edges[bevel.edge]
        start, end = Vector(*edge.start, 0.0), Vector(*edge.end, 0.0)
        face, into = (self.thickness, -bevel.depth) if bevel.on_top else (0.0, bevel.depth)
        section = polygon([(0, face), (bevel.width, face), (0, face + into)])
        return Prism(section, edge.length, Frame.at(start, end - start, Z.cross(end - start)))


def plate(
    outline: Outline,
    thickness: float,
    *,
    holes: tuple[Hole, ...] = (),
    cutouts: tuple[Outline, ...] = (),
    bevels: tuple[Bevel, ...] = (),
    material: Material = MILD_STEEL,
    notes: tuple[str, ...] = (),
) -> Plate:
    return Plate(
        outline, tuple(sorted(holes)), cutouts, (), bevels, thickness=thickness, material=material, notes=notes
    )
