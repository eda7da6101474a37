"""One view at one scale, which knows where it still has room for lettering."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...runtime.language import translated
from .lettering import MEDIUM
from .marks import Box, Dimension, Hatch, Mark, Spot, Stroke, Text, line, plain, unit
from .paper import scale_name

CELLS_PER_MM = 2
SURROUND = 220.0  # mm round the outline in which lettering may go
STRIPS = 7
TEXT_CLEARANCE = 0.45
BEARINGS = np.exp(2j * np.pi * np.arange(24) / 24)


class Block(NamedTuple):
    """Marks that go on a sheet together, and the boxes that they take up."""

    marks: tuple[Mark, ...]
    boxes: tuple[Box, ...]

    def moved(self, by: complex) -> Block:
        return Block(tuple(mark.moved(by) for mark in self.marks), tuple(box.moved(by) for box in self.boxes))

    @property
    def box(self) -> Box:
        return Box.around(corner for box in self.boxes for corner in (box.low, box.high))


class View:
    """The part's point p lies at p × scale. Dimensions and callouts take the part's points; all else is on paper."""

    def __init__(self, scale: float, geometry: Iterable[Stroke | Hatch], decimals: int = 1) -> None:
        self.scale, self.decimals = scale, decimals
        self.marks: list[Mark] = [mark.moved(0, scale) for mark in geometry]
        paths = [mark.path() for mark in self.marks if isinstance(mark, Stroke)]
        spots = np.array([spot for path in paths for spot in path], complex)
        self.body = self.extent = Box(*(float(pick(part)) for pick in (np.min, np.max) for part in _parts(spots)))
        self.lettered: list[Box] = []
        self.leaders: list[tuple[Spot, Spot]] = []
        self.lanes: list[tuple[Spot, Spot]] = []  # dimension lines
        self.ordinates: dict[complex, float] = {}  # how far out their figures reach on each side
        self._hull = np.array([(spots * bearing.conjugate()).real.max() for bearing in BEARINGS])
        self._origin = self.body.grown(SURROUND).low
        size = self.body.grown(SURROUND).size * CELLS_PER_MM
        self._taken = np.zeros((int(size.real) + 1, int(size.imag) + 1), bool)
        self._waiting: list[Sequence[Spot]] = paths

    def add(self, *marks: Mark) -> None:
        self.marks += marks
        for mark in plain(marks):
            if isinstance(mark, Text):
                self.reserve(mark.box)
            elif isinstance(mark, Stroke):
                self._waiting.append(mark.path())
                self.extent = self.extent.joined(Box.around(self._waiting[-1]))

    def reserve(self, box: Box) -> None:
        """Keep lines and lettering out of the box."""
        self.lettered.append(box.grown(TEXT_CLEARANCE))
        self._cells(box.grown(0.2))[...] = True
        self.extent = self.extent.joined(box)

    def is_clear(self, box: Box) -> bool:
        if self._waiting:
            self._ink()
        return not self._cells(box.grown(TEXT_CLEARANCE)).any()

    def crosses_text(self, start: Spot, end: Spot) -> bool:
        return any(box.crossing(start, end) for box in self.lettered)

    def broken(self, start: Spot, end: Spot, layer: str = "DIMENSIONS") -> list[Stroke]:
        """A line, with a gap wherever it would cross lettering."""
        gaps = sorted(gap for box in self.lettered if (gap := box.crossing(start, end)))
        pieces, reached = [], 0.0
        for enter, leave in (*gaps, (1.0, 1.0)):
            if (enter - reached) * abs(end - start) > 0.2:
                pieces.append(line(start + (end - start) * reached, start + (end - start) * enter, layer=layer))
            reached = max(reached, leave)
        return pieces

    def ways_out(self, starts: np.ndarray, directions: np.ndarray) -> np.ndarray:
        """How far each ray runs before it is clear of the outline's hull."""
        speeds = np.real(directions[:, None] * BEARINGS.conjugate())
        room = self._hull - np.real(starts[:, None] * BEARINGS.conjugate())
        return np.where(speeds > 1e-6, room / np.maximum(speeds, 1e-6), np.inf).min(axis=1).clip(0)

    def centre_line(self, start: Spot, end: Spot) -> None:
        beyond = 2 * unit(end - start)
        self.add(line(start * self.scale - beyond, end * self.scale + beyond, layer="CENTRE"))

    def centre_mark(self, centre: Spot, radius: float) -> None:
        reach, at = radius * self.scale + 1, centre * self.scale
        layer = "CENTRE" if reach > 6 else "THIN"
        self.add(*(line(at - reach * arm, at + reach * arm, layer=layer) for arm in (1, 1j)))

    def caption(self, text: str, sheet_scale: float | None = None) -> None:
        """Add it last. It gives the view's scale if that is not the sheet's."""
        own = f" ({scale_name(self.scale)})" if sheet_scale and sheet_scale != self.scale else ""
        self.add(Text(translated(text) + own, complex(self.body.centre.real, self.extent.top + 5), 0.5, MEDIUM))

    def block(self) -> Block:
        return Block(tuple(self.marks), (self.extent,))

    def close_block(self) -> Block:
        """In upright strips, so that tables can go in the corners that a slanting picture leaves."""
        self._ink()
        edges, boxes = np.linspace(self.extent.left, self.extent.right, STRIPS + 1).tolist(), []
        for left, right in pairwise(edges):
            strip = Box(left, self.extent.bottom, right, self.extent.top)
            if len(rows := np.flatnonzero(self._cells(strip).any(axis=0))):
                low, high = (strip.bottom + float(row) / CELLS_PER_MM for row in (rows[0] - 1, rows[-1] + 2))
                boxes.append(Box(left, low, right, high))
        return Block(tuple(self.marks), tuple(boxes))

    def measure(self, kind: str, spots: Sequence[Spot], template: str = "<>", direction: complex = 1) -> Dimension:
        """A dimension between spots on paper, with nothing yet to show it."""
        return Dimension(kind, tuple(spots), 1 / self.scale, translated(template), self.decimals, direction)

    def _cells(self, box: Box) -> np.ndarray:
        left, bottom, right, top = (max(0, int(side * CELLS_PER_MM)) for side in box.moved(-self._origin))
        return self._taken[left : right + 1, bottom : top + 1]

    def _ink(self) -> None:
        spots = (np.array([spot for path in self._waiting for spot in path], complex) - self._origin) * CELLS_PER_MM
        runs = np.roll(spots, -1) - spots
        runs[np.cumsum([len(path) for path in self._waiting], dtype=int) - 1] = 0
        starts, self._waiting = spots, []
        counts = np.abs(runs).astype(int) + 2
        owner = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(owner)) - (counts.cumsum() - counts)[owner]) / (counts - 1)[owner]
        parts = zip(_parts(starts[owner] + runs[owner] * shares), self._taken.shape, strict=True)
        self._taken[tuple(part.astype(int).clip(0, size - 1) for part, size in parts)] = True


def _parts(spots: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.real(spots), np.imag(spots)


def in_projection(front: View, side: View | None = None, plan: View | None = None, *, gap: float = 8.0) -> Block:
    """First angle: the view from the left goes to the right of the front view, and the view from above below it."""
    blocks = [front.block()]
    if plan:
        blocks.append(plan.block().moved(1j * (front.extent.bottom - gap - plan.extent.top)))
    if side:
        beside = [block.box.right for block in blocks if block.box.top > side.extent.bottom - gap / 2]
        blocks.append(side.block().moved(max(beside, default=front.extent.right) + gap - side.extent.left))
    return together(blocks)


def together(blocks: Sequence[Block]) -> Block:
    return Block(
        tuple(mark for block in blocks for mark in block.marks), tuple(box for block in blocks for box in block.boxes)
    )
