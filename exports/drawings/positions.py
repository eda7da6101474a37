"""Three views of some pieces, and the dimensions and the table that say where each one goes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from math import atan2, degrees
from typing import NamedTuple

import numpy as np

from ...parts.geometry.frames import ORIGIN, WORLD, Frame, Vector, X, Y, Z
from ...parts.stock.flight import Flight
from ...parts.stock.form import PARALLEL, Form
from ...parts.stock.plate import Plate
from ...parts.stock.profile import Profile
from ...parts.stock.rolled import Rolled
from ...parts.stock.turned import Turned
from ...runtime.errors import Message, joined, message
from .contours import Teeth, teeth_of
from .dimensions import ABOVE, BELOW, LEFT, RIGHT, linear, ordinates
from .layout import SCALES, Drawing
from .lettering import number
from .marks import Box, Spot
from .projection import FRONT, Projection, Solid, from_above, from_left, on_paper, placed_points, project
from .tables import Table, table
from .view import Block, View, in_projection

FROM_THE_RIGHT = Frame(ORIGIN, Y, Z, X)
LARGEST_GROUP = 385 + 265j  # mm on paper that three aligned views may take
ROOM_FOR_DIMENSIONS = 130 + 100j
PAPER_PER_PIECE = 2.8  # mm along the front view
FINEST = 0.5  # mm: no finer than a piece can be set for tacking, and coarser than its mesh
MOST_ORDINATES = 32  # along one axis of one view


class Place(NamedTuple):
    low: Vector
    high: Vector
    axis: tuple[float | None, ...]  # of a round piece, in each direction that it is square to
    lowest: np.ndarray  # 3 × n × 3: in each direction, the ends of the face or edge that is lowest

    def reference(self, direction: int) -> float:
        return self.low[direction] if (centre := self.axis[direction]) is None else centre

    @property
    def datum(self) -> Vector:
        return Vector(*map(self.reference, range(3)))

    def span(self, direction: int, datum: Vector) -> Message:
        def figure(level: float) -> str:
            return number(snapped(level - datum[direction]))

        if (centre := self.axis[direction]) is not None:
            return message("axis {level}", level=figure(centre))
        return message("{least} to {most}", least=figure(self.low[direction]), most=figure(self.high[direction]))


def place_of(form: Form, frame: Frame) -> Place:
    points = placed_points(form, frame)
    low, high = Vector(*points.min(axis=1).tolist()), Vector(*points.max(axis=1).tolist())
    lowest = []
    for direction in range(3):
        face = points[:, points[direction] < low[direction] + 0.02]
        lowest.append(face[:, [*face.argmin(axis=1), *face.argmax(axis=1)]].T)
    centre = _centre(form, frame)
    across = [i for i in range(3) if abs(frame.z[i]) < 1e-6]
    if form.stock == "bought" and len(across) == 2:  # a wheel or a bearing
        halves = [half for i in across for half in (frame.origin[i] - low[i], high[i] - frame.origin[i])]
        centre = frame.origin if max(halves) - min(halves) < 0.02 * max(halves) else None
    axis = tuple(centre[i] if centre and i in across else None for i in range(3))
    return Place(low, high, axis, np.array(lowest))


def snapped(length: float) -> float:
    return round(round(length, 2) / FINEST + 1e-6) * FINEST


def main_axis(direction: Vector) -> int:
    return max(range(3), key=lambda index: abs(direction[index]))


def three_frames(front: Frame) -> tuple[Frame, Frame, Frame]:
    return front, from_left(front), from_above(front)


def axes_of(view: Frame) -> str:
    """Which way the machine's axes run in a view, such as "X right, Z up"."""
    ways = ((view.x, ("{axis} left", "{axis} right")), (view.y, ("{axis} down", "{axis} up")))
    return joined(", ", (message(words[way[main_axis(way)] > 0], axis="XYZ"[main_axis(way)]) for way, words in ways))


class ThreeViews:
    """`labels` names the pieces to be located, by their index. The longer side lies across the sheet."""

    def __init__(self, solids: Sequence[Solid], labels: dict[int, str]) -> None:
        self.solids, self.labels = solids, labels
        self.places = [place_of(*solid) for solid in solids]
        length, width = (
            max(one.high[i] for one in self.places) - min(one.low[i] for one in self.places) for i in (0, 1)
        )
        self.frames = three_frames(FROM_THE_RIGHT if width > 1.15 * length else FRONT)
        self.shapes = [project(solids, frame) for frame in self.frames]
        self.base = max(labels or [0], key=self._worth_as_datum)
        self.datum = self.places[self.base].datum

    @property
    def size(self) -> complex:
        front, side, plan = (shape.box.size for shape in self.shapes)
        return front + side.real + 1j * plan.imag

    @property
    def remark(self) -> Message:
        return message(
            "Positions are from item {item}. Each is to the item in brackets: to its axis if it is round, "
            "and otherwise to its face of least X, Y or Z.",
            item=self.labels[self.base],
        )

    def views(self, scale: float, either: bool = True) -> list[View]:
        views = [View(scale, shape.geometry("DETAIL")) for shape in self.shapes]
        for which, (view, frame) in enumerate(zip(views, self.frames, strict=True)):
            self._draw_axes(view, which)
            for way, side in ((frame.x, BELOW), (frame.y, LEFT)):
                features = self._features(which, main_axis(way))
                levels = {round(spot.real if side == BELOW else spot.imag, 1) for spot, _ in features}
                if 1 < len(levels) <= MOST_ORDINATES:
                    ordinates(view, on_paper(frame, self.datum), features, side, either)
        _overall(views[0], self.shapes[0], ABOVE)
        _overall(views[1], self.shapes[1], RIGHT)
        _overall(views[1], self.shapes[1], ABOVE)
        return views

    def draw(self, scale: float) -> list[Block]:
        """In projection if they fit so. Their captions let them be read apart."""
        views = []
        for either in (True, False):  # dimensions on two sides only take less room
            views = self._captioned(scale, either)
            group = in_projection(views[0], views[1], views[2], gap=5)
            excess = group.box.size - LARGEST_GROUP
            if max(excess.real, excess.imag) < 0:
                return [group]
            if max(excess.real, excess.imag) > 70:
                break
        return [view.block() for view in views]

    def add_to(self, drawing: Drawing, tables: Sequence[Table]) -> None:
        """On one sheet, unless they would be too small there for so many pieces."""
        room = LARGEST_GROUP - ROOM_FOR_DIMENSIONS
        scale = next(
            (one for one in SCALES if one * self.size.real < room.real and one * self.size.imag < room.imag), 0
        )
        made = sum(self.solids[index][0].stock != "bought" for index in self.labels)
        front = self.shapes[0].box.size
        if scale * max(front.real, front.imag) > PAPER_PER_PIECE * made:
            drawing.add(self.draw, self.size, tables, detail=30)
            return

        @cache
        def apart(scale: float) -> list[Block]:
            return [view.block() for view in self._captioned(scale, True)]

        for which, shape in enumerate(self.shapes):
            drawing.add(
                lambda scale, which=which: [apart(scale)[which]],
                shape.box.size,
                tables if which == 2 else (),
                detail=60,
            )

    def _captioned(self, scale: float, either: bool) -> list[View]:
        views = self.views(scale, either)
        for view, frame in zip(views, self.frames, strict=True):
            view.caption(axes_of(frame))
        return views

    def table(self, turns: bool = True) -> Table:
        rows = [
            (
                label,
                *(self.places[index].span(i, self.datum) for i in range(3)),
                _phase(*self.solids[index]) or (_turn(*self.solids[index]) if turns else ""),
            )
            for index, label in self.labels.items()
        ]
        rows.sort(key=lambda row: (len(row[0]), row[0]))
        return table("Positions", ("Item", "X", "Y", "Z", "Turned"), rows if len(rows) > 1 else [])

    def _worth_as_datum(self, index: int) -> tuple[bool, bool, float, float]:
        """A long made piece that lies square."""
        (form, frame), place = self.solids[index], self.places[index]
        square = is_square(frame) or place.axis.count(None) == 1
        return (
            form.stock not in ("bought", "flight"),
            square,
            round((place.high - place.low).length, 1),
            -round(sum(place.low), 1),
        )

    def _features(self, which: int, direction: int) -> list[tuple[Spot, str]]:
        """Of the datum, and of the pieces that this view shows better than the other one that has the direction."""
        rivals = [view for view in range(3) if main_axis(self.frames[view].z) != direction]
        features = []
        for index, label in self.labels.items():
            place = self.places[index]
            if index != self.base and which != max(rivals, key=lambda view: _showing(self.shapes[view], index)):
                continue
            if index != self.base and self.solids[index][0].stock == "bought" and index not in self.shapes[which].seen:
                continue
            level = self.datum[direction] + snapped(place.reference(direction) - self.datum[direction])
            for point in place.lowest[direction].tolist() if place.axis[direction] is None else place[:2]:
                moved = Vector(*(level if i == direction else point[i] for i in range(3)))
                features.append((on_paper(self.frames[which], moved), label))
        return features

    def _draw_axes(self, view: View, which: int) -> None:
        frame, spans = self.frames[which], {}
        for index in self.labels:
            place = self.places[index]
            if place.axis.count(None) == 1 and index in self.shapes[which].seen:
                ends = (Vector(*(end[i] if at is None else at for i, at in enumerate(place.axis))) for end in place[:2])
                start, end = (on_paper(frame, end) for end in ends)
                size = abs(on_paper(frame, place.high) - on_paper(frame, place.low)) / 8**0.5
                if abs(end - start) < 0.01:
                    key = round(start.real), round(start.imag)
                    spans[key] = max(spans.get(key, (0, start)), (size, start), key=lambda one: one[0])
                elif abs(end - start) * view.scale > 8 and self.solids[index][0].stock != "flight":
                    view.centre_line(start, end)
        for radius, centre in spans.values():
            view.centre_mark(centre, radius)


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


@lru_cache(maxsize=500)
def _teeth(form: Form) -> Teeth | None:
    return teeth_of(form.outline) if isinstance(form, Plate) else None


def _centre(form: Form, frame: Frame) -> Vector | None:
    """A point on the axis of a round piece."""
    if teeth := _teeth(form):
        return frame.point(teeth.centre.real, teeth.centre.imag)
    if isinstance(form, Plate) and form.outline.is_circle:
        return frame.point(*form.outline.edges[0].centre)
    whole = isinstance(form, Rolled) and form.sweep > 180
    round_bar = isinstance(form, Profile) and form.section.is_round
    return frame.origin if whole or round_bar or isinstance(form, Turned | Flight) else None


def is_square(frame: Frame, axes: Frame = WORLD) -> bool:
    return all(max(map(abs, axes.local_direction(axis))) > PARALLEL for axis in (frame.x, frame.z))


def _phase(form: Form, frame: Frame) -> str:
    """Which way a toothed disc's first tooth points, such as "72° from Y toward Z", and which face is which."""
    direction = main_axis(frame.z)
    if not (teeth := _teeth(form)) or abs(frame.z[direction]) < PARALLEL:
        return ""
    first, second = (direction + 1) % 3, (direction + 2) % 3
    point = complex(*teeth.tooth[0].start) - teeth.centre
    toward = frame.direction(Vector(point.real, point.imag, 0))
    return message(
        "T1 at {angle}° from {first} to {second}, drawn face to {face}",
        angle=number(round(degrees(atan2(toward[second], toward[first])), 3) % 360),
        first="XYZ"[first],
        second="XYZ"[second],
        face="−+"[frame.z[direction] > 0] + "XYZ"[direction],
    )


def _turn(form: Form, frame: Frame) -> str:
    """How far a piece is turned out of square."""
    plain = _centre(form, frame) and not any(getattr(form, name, ()) for name in ("holes", "keyways", "windows"))
    if is_square(frame) or (plain and max(map(abs, frame.z)) > PARALLEL):
        return ""
    for direction, name in enumerate("XYZ"):
        square = [axis for axis in (frame.z, frame.x, frame.y) if abs(axis[direction]) < 1e-6]
        if len(square) == 2:
            angle = degrees(atan2(square[0][(direction + 2) % 3], square[0][(direction + 1) % 3])) % 90
            return message("{angle}° about {axis}", angle=number(min(angle, 90 - angle)), axis=name)
    return "two ways"
