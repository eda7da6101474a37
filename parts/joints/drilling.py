"""Drills placed pieces along a line in the world.

Designs that differ a little share most of their holes, so a sweep or a live preview finds them here already made.
"""

from __future__ import annotations

from functools import lru_cache

from ...runtime.errors import DesignError, message
from ..geometry.frames import Frame, Vector
from ..pieces import Piece
from ..stock.form import Drilling, Form, Span

REMEMBERED_HOLES = 4096


def span_of(piece: Piece, point: Vector, direction: Vector) -> Span:
    try:
        return _span(piece.form, piece.frame, point, direction)
    except DesignError as error:
        raise _naming(piece, error) from None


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
    try:
        piece.form = _drilled(piece.form, piece.frame, point, direction, diameter, tapped, depth, fit, slot)
    except DesignError as error:
        raise _naming(piece, error) from None


@lru_cache(maxsize=REMEMBERED_HOLES)
def _span(form: Form, frame: Frame, point: Vector, direction: Vector) -> Span:
    return form.span(frame.local(point), frame.local_direction(direction))


@lru_cache(maxsize=REMEMBERED_HOLES, typed=True)
def _drilled(
    form: Form,
    frame: Frame,
    point: Vector,
    direction: Vector,
    diameter: float,
    tapped: bool,
    depth: float | None,
    fit: str,
    slot: tuple[Vector, Vector] | None,
) -> Form:
    enter, leave = _span(form, frame, point, direction)
    start = frame.local(point + direction * enter)
    hole = Drilling(start, frame.local_direction(direction), depth or leave - enter, diameter, tapped, bool(depth), fit)
    return form.slotted(hole, *map(frame.local_direction, slot)) if slot else form.drilled(hole)


def _naming(piece: Piece, error: DesignError) -> DesignError:
    return DesignError(
        "{part} cannot be drilled for its joint: {cause}. Remove or change the pinned choices.",
        part=message(piece.name),
        cause=error.message,
    )
