"""Pictorial views that carry balloons and weld symbols, each in whichever view shows its subject best."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from ...parts.geometry.frames import Frame, X, Y, Z
from . import callouts
from .contents import Bead
from .marks import Hatch, Spot, Text, arrow, line, unit
from .projection import Projection, hatched, on_paper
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
        """On the pieces that show best."""
        seen = sorted((self.shape.seen[index] for index in solids if index in self.shape.seen), key=lambda one: -one[0])
        good = [spots for count, spots in seen[:3] if count >= max(GLIMPSE, 0.7 * seen[0][0])]
        return [spot for spots in good for spot in spots]

    def spots_between(self, pairs: Iterable[tuple[int, int]]) -> list[Spot]:
        seams = sorted((self.shape.seams.get((min(pair), max(pair)), []) for pair in pairs), key=len, reverse=True)
        return [spot for spots in seams[:3] for spot in spots]

    def label(self, spots: Sequence[Spot], label: Label) -> None:
        self.labels.append((-max(abs(spot - self.shape.box.centre) for spot in spots), label))

    def balloon(self, spots: Sequence[Spot], text: str) -> None:
        self.label(spots, lambda view: callouts.balloon(view, spots, text))

    def weld(self, spots: Sequence[Spot], bead: Bead, name: str) -> None:
        self.label(spots, lambda view: callouts.weld(view, spots, bead.kind, bead.size, bead.extent, name))

    def view(self, scale: float) -> View:
        cuts: list[Hatch] = [hatched(cut, scale, index) for index, cut in enumerate(self.shape.cuts.values())]
        view = View(scale, [*cuts, *self.shape.geometry("DETAIL")])
        for _, label in sorted(self.labels, key=lambda one: round(one[0], 3)):
            label(view)
        return view

    def draw(self, scale: float) -> list[Block]:
        view = self.view(scale)
        if not self.shape.cuts:
            _add_axes(view, self.frame)
        if self.caption:
            view.caption(self.caption)
        return [view.block()]


def _add_axes(view: View, frame: Frame) -> None:
    """In a clear corner, or else beside the view."""
    arms = [unit(on_paper(frame._replace(origin=X * 0), axis)) for axis in (X, Y, Z)]
    names = [Text(name, 10.5 * arm, 0.5) for name, arm in zip("XYZ", arms, strict=True)]
    box = names[0].box.joined(names[1].box).joined(names[2].box).joined(Text("", 0).box).grown(1)
    corners = (outer - inner for outer, inner in zip(view.extent.corners, box.corners, strict=True))
    beside = view.extent.low - box.corners[1]
    origin = next((at for at in corners if view.is_clear(box.moved(at))), beside)
    view.add(*(mark.moved(origin) for arm in arms for mark in (line(0, 8 * arm), arrow(8 * arm, arm, "NOTES"))))
    view.add(*(name.moved(origin) for name in names))
