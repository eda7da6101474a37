"""Drills placed pieces along a line in the world."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...runtime.errors import DesignError
from ..geometry.frames import Vector
from ..pieces import Piece
from ..stock.form import Drilling, Span


def span_of(piece: Piece, point: Vector, direction: Vector) -> Span:
    with _naming(piece):
        return piece.form.span(piece.frame.local(point), piece.frame.local_direction(direction))


def drill(
    piece: Piece,
    point: Vector,
    direction: Vector,
    diameter: float,
    *,
    tapped: bool = False,
    depth: float | None = None,
    fit: str = "",
    slot: tuple[Vector, Vector] | None = None,
) -> None:
    """Drill through the metal nearest to `point`, or `depth` into it. `slot` offsets a slot's two end centres."""
    enter, leave = span_of(piece, point, direction)
    frame = piece.frame
    start = frame.local(point + direction * enter)
    hole = Drilling(start, frame.local_direction(direction), depth or leave - enter, diameter, tapped, bool(depth), fit)
    with _naming(piece):
        piece.form = piece.form.slotted(hole, *map(frame.local_direction, slot)) if slot else piece.form.drilled(hole)


@contextmanager
def _naming(piece: Piece) -> Iterator[None]:
    try:
        yield
    except DesignError as error:
        raise DesignError(
            "{part} cannot be drilled for its joint: {cause}. Remove or change the pinned choices.",
            part=piece.name,
            cause=error.message,
        ) from None
