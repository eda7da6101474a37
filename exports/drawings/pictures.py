"""Pictorial views that carry balloons and weld symbols, each in whichever view shows its subject best."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import shapely

from ...parts.geometry.frames import ORIGIN, Frame, X, Y, Z
from ...parts.stock.form import Form
from ...runtime.errors import message
from . import callouts
from .contents import Bead
from .marks import Box, Hatch, Spot, Text, arrow, line, unit
from .positions import axes_of, main_axis, place_of, three_frames
from .projection import FRONT, ISOMETRIC, Projection, Solid, cropped, face_of, hatched, on_paper, part_view, project
from .view import Block, View

Label = Callable[[View], bool]
GLIMPSE = 3  # samples of an edge, below which a piece is as good as hidden


@dataclass
class Picture:
    shape: Projection
    frame: Frame
    caption: str = ""
    labels: list[tuple[float, Label]] = field(default_factory=list)  # with how far inside the picture each points

    def spots_on(self, solids: Iterable[int]) -> list[Spot]:
        """On the pieces that show best. In a section, inside their cut faces."""
        solids = list(solids)
        if faces := [face_of(self.shape.cuts[index]) for index in solids if index in self.shape.cuts]:
            parts = sorted(shapely.get_parts(faces), key=lambda part: -round(part.area, 1))[:3]
            return [complex(*part.point_on_surface().coords[0]) for part in parts]
        seen = sorted((self.shape.seen[index] for index in solids if index in self.shape.seen), key=lambda one: -one[0])
        good = [spots for count, spots in seen[:3] if count >= max(GLIMPSE, 0.7 * seen[0][0])]
        return [spot for spots in good for spot in spots]

    def spots_between(self, pairs: Iterable[tuple[int, int]]) -> list[Spot]:
        seams = sorted((self.shape.seams.get((min(pair), max(pair)), []) for pair in pairs), key=len, reverse=True)
        return [spot for spots in seams[:3] for spot in spots]

    def label(self, spots: Sequence[Spot], label: Label) -> None:
        if spots:
            self.labels.append((-max(abs(spot - self.shape.box.centre) for spot in spots), label))

    def balloon(self, spots: Sequence[Spot], text: str) -> None:
        self.label(spots, lambda view: callouts.balloon(view, spots, text, dot=bool(self.shape.cuts)))

    def name(self, spots: Sequence[Spot], text: str) -> None:
        self.label(spots, lambda view: callouts.note(view, spots, text, dot=bool(self.shape.cuts)))

    def weld(self, spots: Sequence[Spot], bead: Bead, name: str) -> None:
        self.label(spots, lambda view: callouts.weld(view, spots, bead.kind, bead.size, bead.extent, name))

    @property
    def size(self) -> complex:
        return self.shape.box.size

    @cached_property
    def _strips(self) -> tuple[Box, ...]:
        scale = 100 / abs(self.size)
        boxes = View(scale, self.shape.visible).close_block().boxes
        return tuple(Box(*(side / scale for side in box)) for box in boxes)

    def guess(self, scale: float) -> Block:
        margin = 2 + 13 * bool(self.labels)
        return Block((), tuple(Box(*(side * scale for side in box)).grown(margin) for box in self._strips))

    def view(self, scale: float) -> View:
        cuts: list[Hatch] = [hatched(cut, scale, index) for index, cut in enumerate(self.shape.cuts.values())]
        view = View(scale, [*cuts, *self.shape.geometry("DETAIL")])
        for _, label in sorted(self.labels, key=lambda one: round(one[0], 3)):
            label(view)
        return view

    def draw(self, scale: float) -> list[Block]:
        view = self.view(scale)
        if self.labels and not self.shape.cuts:
            _add_axes(view, self.frame)
        if self.caption:
            view.caption(self.caption)
        return [view.close_block()]


def picture_of(form: Form) -> Picture:
    """What a formed part looks like."""
    return Picture(part_view(form, ISOMETRIC), ISOMETRIC)


def section_through(solids: Sequence[Solid], hidden: Sequence[int]) -> Picture:
    """Round the hidden pieces, on the plane that cuts most of them and passes along most axes."""
    places = [place_of(*solid) for solid in solids]

    def worth(plane: Frame) -> tuple[int, int, float]:
        direction = main_axis(plane.z)
        level = plane.origin[direction]
        cut = [
            one for one in map(places.__getitem__, hidden) if one.low[direction] + 1 < level < one.high[direction] - 1
        ]
        axes = sum(axis is not None and abs(axis - level) < 0.5 for axis in (one.axis[direction] for one in places))
        return len(cut), axes, -round(sum((size := one.high - one.low)[direction] / size.length for one in cut), 2)

    middles = [(places[index].low + places[index].high) * 0.5 for index in hidden]
    plane = max((frame._replace(origin=middle) for frame in three_frames(FRONT) for middle in middles), key=worth)
    shape = project(solids, plane, cut=True, welded=True)
    cut = [index for index in hidden if index in shape.cuts] or hidden
    near = Box.around(on_paper(plane, corner) for index in cut for corner in places[index][:2])
    near = near.grown(max(0.3 * abs(near.size), 0.12 * abs(shape.box.size)))
    return Picture(cropped(shape, near), plane, message("Section: {axes}", axes=axes_of(plane)))


def _add_axes(view: View, frame: Frame) -> None:
    """In a clear corner, or else beside the view."""
    arms = [unit(on_paper(frame._replace(origin=ORIGIN), axis)) for axis in (X, Y, Z)]
    names = [Text(name, 10.5 * arm, 0.5) for name, arm in zip("XYZ", arms, strict=True)]
    box = names[0].box.joined(names[1].box).joined(names[2].box).joined(Text("", 0).box).grown(1)
    corners = (outer - inner for outer, inner in zip(view.extent.corners, box.corners, strict=True))
    beside = view.extent.low - box.corners[1]
    origin = next((at for at in corners if view.is_clear(box.moved(at))), beside)
    view.add(*(mark.moved(origin) for arm in arms for mark in (line(0, 8 * arm), arrow(8 * arm, arm, "NOTES"))))
    view.add(*(name.moved(origin) for name in names))
