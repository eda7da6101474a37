"""Folded sheet: a base leaf in xy, from z = 0 to the thickness, with flaps that may carry further flaps."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from math import atan2, cos, degrees, radians, sin
from typing import ClassVar, NamedTuple, Self

from ..geometry.bodies import Body, Joined, Revolved
from ..geometry.frames import WORLD, Frame, Vector, X, Y, Z
from ..geometry.moments import Moments, total
from ..geometry.outline import Edge, Outline, Vertex, polygon, rectangle
from .form import Drilling, Span
from .sheet import BendLine, Blank, Face, Sheet


@dataclass(frozen=True)
class Leaf(Face):
    """A flat between bends. On a flap, edge 0 runs from (0, 0) along +x for the length of the bend."""

    flaps: tuple[Flap, ...] = ()


@dataclass(frozen=True)
class Flap:
    edge: int  # of the leaf it hangs on; the bend starts at that edge and is as long as it
    angle: float  # positive folds toward the leaf's +z
    leaf: Leaf


class PlacedLeaf(NamedTuple):
    leaf: Leaf
    formed: Frame
    flat: Frame  # where it lies in the blank
    path: tuple[int, ...]  # the flaps that lead to it from the base


@dataclass(frozen=True)
class Folded(Sheet):
    stock: ClassVar[str] = "folded"

    base: Leaf
    bend_radius: float  # inside
    k_factor: float

    def allowance(self, angle: float) -> float:
        return radians(abs(angle)) * (self.bend_radius + self.k_factor * self.thickness)

    def leaves(self) -> list[PlacedLeaf]:
        placed = [PlacedLeaf(self.base, WORLD, WORLD, ())]
        for leaf, formed, flat, path in placed:  # grows as it is walked
            for index, flap in enumerate(leaf.flaps):
                edge, allowance = leaf.outline.edges[flap.edge], self.allowance(flap.angle)
                frames = _flap_frames(formed, flat, edge, flap.angle, self._axis_height(flap), allowance)
                placed.append(PlacedLeaf(flap.leaf, *frames, (*path, index)))
        return placed

    def bodies(self) -> tuple[Body, ...]:
        flats = (placed.leaf.face_body(self.thickness, placed.formed) for placed in self.leaves())
        return (Joined((*flats, *self._bends())),)

    def _moments(self) -> Moments:
        flats = (placed.leaf.face_moments(self.thickness, placed.formed) for placed in self.leaves())
        return total((*flats, *(bend.moments() for bend in self._bends())))

    def blank(self) -> Blank:
        leaves = self.leaves()
        cutouts = [_laid(cutout, flat) for leaf, _, flat, _ in leaves for cutout in leaf.cutouts]
        centres = [(hole, flat.point(hole.x, hole.y).tidied()) for leaf, _, flat, _ in leaves for hole in leaf.holes]
        bends = []
        for leaf, _, flat, _ in leaves:
            for flap in leaf.flaps:
                edge, width = leaf.outline.edges[flap.edge], self.allowance(flap.angle)
                hinge = flat @ _hinge(edge)
                ends = (hinge.point(x, width / 2).tidied()[:2] for x in (0, edge.length))
                bends.append(BendLine(next(ends), next(ends), flap.angle, self.bend_radius, width))
        outline = _straightened(polygon(self._rim({placed.path: placed for placed in leaves}, ())))
        return Blank(
            outline, tuple(cutouts), tuple(replace(hole, x=at.x, y=at.y) for hole, at in centres), tuple(bends)
        )

    def span(self, point: Vector, direction: Vector) -> Span:
        return self._nearest(span for span, _ in self._hits(point, direction))

    def drilled(self, drilling: Drilling) -> Self:
        return self._changed(drilling, lambda leaf, local, _: leaf.face_drilled(local))

    def slotted(self, drilling: Drilling, first: Vector, second: Vector) -> Self:
        return self._changed(
            drilling,
            lambda leaf, local, at: leaf.face_slotted(local, at.local_direction(first), at.local_direction(second)),
        )

    def _hits(self, point: Vector, direction: Vector) -> Iterator[tuple[Span, PlacedLeaf]]:
        for placed in self.leaves():
            line = placed.formed.local(point), placed.formed.local_direction(direction)
            yield from ((span, placed) for span in placed.leaf.face_spans(self.thickness, *line))

    def _changed(self, drilling: Drilling, change: Callable[[Leaf, Drilling, Frame], Leaf]) -> Self:
        _, (leaf, frame, _, path) = min(self._hits(drilling.start, drilling.direction), key=lambda hit: abs(hit[0][0]))
        local = replace(
            drilling, start=frame.local(drilling.start), direction=frame.local_direction(drilling.direction)
        )
        return replace(self, base=_with_leaf(self.base, path, change(leaf, local, frame)))

    def _axis_height(self, flap: Flap) -> float:
        return self.thickness + self.bend_radius if flap.angle > 0 else -self.bend_radius

    def _bends(self) -> Iterator[Revolved]:
        for leaf, formed, _, _ in self.leaves():
            for flap in leaf.flaps:
                edge, up = leaf.outline.edges[flap.edge], flap.angle > 0
                length = edge.length
                axis = Frame.at(
                    Vector(0 if up else length, 0, self._axis_height(flap)), X if up else -X, -Z if up else Z
                )
                section = rectangle(self.bend_radius, 0, self.bend_radius + self.thickness, length)
                yield Revolved(section, abs(flap.angle), formed @ _hinge(edge) @ axis)

    def _rim(self, leaves: dict[tuple[int, ...], PlacedLeaf], path: tuple[int, ...]) -> Iterator[Vertex]:
        """The blank's outline round one leaf and its flaps, from one end of its own bend to the other."""
        leaf, _, flat, _ = leaves[path]
        flaps = {flap.edge: index for index, flap in enumerate(leaf.flaps)}
        for index, edge in list(enumerate(leaf.outline.edges))[1 if path else 0 :]:
            yield (*flat.point(*edge.start)[:2], edge.bulge)
            if index in flaps:
                yield from self._rim(leaves, (*path, flaps[index]))
        if path:
            yield (*flat.origin[:2], 0.0)


def strip(length: float, depth: float, *flaps: Flap) -> Leaf:
    """A rectangular leaf. Its edge 2 is the one opposite its own bend."""
    return Leaf(rectangle(0, 0, length, depth), flaps=flaps)


@lru_cache(maxsize=1024)
def _flap_frames(
    formed: Frame, flat: Frame, edge: Edge, angle: float, axis_height: float, allowance: float
) -> tuple[Frame, Frame]:
    """Where a flap lies, formed and flat. Each new hole makes a new part, whose flaps lie where they did."""
    hinge = _hinge(edge)
    return formed @ hinge @ Frame.rotation(Z * axis_height, X, angle), flat @ hinge.shifted(y=allowance)


def _hinge(edge: Edge) -> Frame:
    """On a leaf's edge, with y pointing off the leaf."""
    start, end, _ = edge
    angle = atan2(start[1] - end[1], start[0] - end[0])
    return Frame(Vector(*end, 0.0), X * cos(angle) + Y * sin(angle), Y * cos(angle) - X * sin(angle), Z)


def _laid(outline: Outline, flat: Frame) -> Outline:
    return outline.moved(flat.origin.x, flat.origin.y, degrees(atan2(flat.x.y, flat.x.x)))


def _with_leaf(leaf: Leaf, path: tuple[int, ...], new: Leaf) -> Leaf:
    if not path:
        return new
    flaps = list(leaf.flaps)
    flaps[path[0]] = replace(flaps[path[0]], leaf=_with_leaf(flaps[path[0]].leaf, path[1:], new))
    return replace(leaf, flaps=tuple(flaps))


def _straightened(outline: Outline) -> Outline:
    """Without the vertices that bends leave in the middle of straight edges."""
    kept = []
    for before, after in zip((outline.edges[-1], *outline.edges), outline.edges, strict=False):
        if before.bulge or after.bulge or before._replace(end=after.end).distance(after.start) > 1e-4:
            kept.append((*after.start, after.bulge))
    return polygon(kept)
