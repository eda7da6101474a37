"""Three views of some pieces, and the dimensions and the table that say where each one goes."""

from __future__ import annotations

from collections.abc import Sequence
from math import atan2, degrees
from typing import NamedTuple

import numpy as np

from ...parts.geometry.frames import WORLD, Frame, Vector
from ...parts.stock.flight import Flight
from ...parts.stock.form import PARALLEL, Form
from ...parts.stock.plate import Plate
from ...parts.stock.profile import Profile
from ...parts.stock.rolled import Rolled
from ...parts.stock.turned import Turned
from ...runtime.errors import message
from .dimensions import ABOVE, BELOW, LEFT, RIGHT, linear, ordinates
from .lettering import number
from .marks import Box, Spot
from .projection import FRONT, Projection, Solid, from_above, from_left, on_paper, placed_points, project
from .tables import Table, table
from .view import Block, View, in_projection

FRAMES = (FRONT, from_left(FRONT), from_above(FRONT))
CAPTIONS = ("Front: X →, Z ↑", "From the left: ← Y, Z ↑", "From above: X →, Y ↑")
AXES = ((0, 2), (1, 2), (0, 1))  # across and up each view
FINEST = 0.5  # mm: no finer than a piece can be set for tacking, and coarser than its mesh
MOST_ORDINATES = 32  # along one axis of one view


class Place(NamedTuple):
    low: Vector
    high: Vector
    axis: tuple[float | None, ...]  # of a round piece, in each direction that it is square to
    lowest: np.ndarray  # 3 × n × 3: in each direction, the ends of the face or edge that is lowest

    def reference(self, direction: int) -> float:
        return self.low[direction] if (centre := self.axis[direction]) is None else centre


def place_of(form: Form, frame: Frame) -> Place:
    points = placed_points(form, frame)
    low, high = Vector(*points.min(axis=1).tolist()), Vector(*points.max(axis=1).tolist())
    lowest = []
    for direction in range(3):
        face = points[:, points[direction] < low[direction] + 0.02]
        lowest.append(face[:, [*face.argmin(axis=1), *face.argmax(axis=1)]].T)
    centre = _centre(form, frame)
    axis = tuple(centre[i] if centre and abs(frame.z[i]) < 1e-6 else None for i in range(3))
    return Place(low, high, axis, np.array(lowest))


def snapped(length: float) -> float:
    return round(round(length, 2) / FINEST + 1e-6) * FINEST


class ThreeViews:
    """`labels` names the pieces to be located, by their index. The first of them is the datum."""

    def __init__(self, solids: Sequence[Solid], labels: dict[int, str], layer: str = "DETAIL") -> None:
        self.solids, self.labels, self.layer = solids, labels, layer
        self.shapes = [project(solids, frame) for frame in FRAMES]
        self.places = {index: place_of(*solids[index]) for index in labels}
        first = next(iter(self.places.values()), None)
        self.datum = Vector(*(first.reference(i) if first else 0.0 for i in range(3)))

    @property
    def size(self) -> complex:
        front, side, plan = (shape.box.size for shape in self.shapes)
        return front + side.real + 1j * plan.imag

    def views(self, scale: float) -> list[View]:
        views = [View(scale, shape.geometry(self.layer)) for shape in self.shapes]
        for which, view in enumerate(views):
            datum = on_paper(FRAMES[which], self.datum)
            for direction, side in zip(AXES[which], (BELOW, LEFT), strict=True):
                features = self._features(which, direction)
                levels = {round(spot.real if side == BELOW else spot.imag, 1) for spot, _ in features}
                if len(self.labels) > 1 and 0 < len(levels) <= MOST_ORDINATES:
                    ordinates(view, datum, features, side, either=True)
        _overall(views[0], self.shapes[0], ABOVE)
        _overall(views[1], self.shapes[1], RIGHT)
        _overall(views[1], self.shapes[1], ABOVE)
        return views

    def block(self, scale: float) -> Block:
        views = self.views(scale)
        for view, caption in zip(views, CAPTIONS, strict=True):
            view.caption(caption)
        return in_projection(*views, gap=6)

    def table(self) -> Table:
        rows = [
            (label, *(self._span(self.places[index], i) for i in range(3)), _turn(*self.solids[index]))
            for index, label in self.labels.items()
        ]
        rows.sort(key=lambda row: (len(row[0]), row[0]))
        return table("Positions", ("Item", "X", "Y", "Z", "Turned"), rows if len(rows) > 1 else [])

    def _span(self, place: Place, direction: int) -> str:
        def figure(level: float) -> str:
            return number(snapped(level - self.datum[direction]))

        if (centre := place.axis[direction]) is not None:
            return str(message("axis {level}", level=figure(centre)))
        return str(message("{low} to {high}", low=figure(place.low[direction]), high=figure(place.high[direction])))

    def _features(self, which: int, direction: int) -> list[tuple[Spot, str]]:
        """Of the pieces that this view shows better than the other one that has the direction."""
        rivals, features = [view for view in range(3) if direction in AXES[view]], []
        for index, place in self.places.items():
            best = max(rivals, key=lambda view: _showing(self.shapes[view], index))
            if best != which and index != next(iter(self.places)):
                continue
            level = self.datum[direction] + snapped(place.reference(direction) - self.datum[direction])
            points = place.lowest[direction].tolist() if place.axis[direction] is None else [place.low, place.high]
            for point in points:
                moved = Vector(*(level if i == direction else point[i] for i in range(3)))
                features.append((on_paper(FRAMES[which], moved), self.labels[index]))
        return features if len({label for _, label in features}) > 1 or len(features) > 6 else []


def _showing(shape: Projection, index: int) -> int:
    return round(shape.seen.get(index, (0, []))[0] * max(shape.box.size.real, shape.box.size.imag))


def _overall(view: View, shape: Projection, side: complex) -> None:
    spots = np.array([spot for stroke in shape.visible for spot in stroke.spots])
    direction = 1 if side == ABOVE else 1j
    along, out = (spots / direction).real.round(1), (spots / side).real
    box = Box.around(corner / direction for corner in shape.box.corners)
    ends = [
        level * direction + side * out[along == pick(along)].max()
        for level, pick in ((box.left, np.min), (box.left + snapped(box.size.real), np.max))
    ]
    linear(view, complex(ends[0]), complex(ends[1]), side)


def _centre(form: Form, frame: Frame) -> Vector | None:
    """A point on the axis of a round piece."""
    if isinstance(form, Plate) and form.outline.is_circle:
        return frame.point(*form.outline.edges[0].centre)
    whole = isinstance(form, Rolled) and form.sweep > 180
    round_bar = isinstance(form, Profile) and form.section.is_round
    return frame.origin if whole or round_bar or isinstance(form, Turned | Flight) else None


def is_square(frame: Frame, axes: Frame = WORLD) -> bool:
    return all(max(map(abs, axes.local_direction(axis))) > PARALLEL for axis in (frame.x, frame.z))


def _turn(form: Form, frame: Frame) -> str:
    """How far a piece is turned out of square."""
    plain = _centre(form, frame) and not any(getattr(form, name, ()) for name in ("holes", "keyways", "windows"))
    if is_square(frame) or (plain and max(map(abs, frame.z)) > PARALLEL):
        return ""
    for direction, name in enumerate("XYZ"):
        square = [axis for axis in (frame.z, frame.x, frame.y) if abs(axis[direction]) < 1e-6]
        if len(square) == 2:
            angle = degrees(atan2(square[0][(direction + 2) % 3], square[0][(direction + 1) % 3])) % 90
            return str(message("{angle}° about {axis}", angle=number(min(angle, 90 - angle)), axis=name))
    return "two ways"
