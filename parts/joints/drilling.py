"""Drills placed pieces along a line in the world."""

from __future__ import annotations

from ...runtime.errors import DesignError, message
from ..geometry.frames import Vector
from ..pieces import Workpiece
from ..stock.form import Drilling, Span


def span_of(piece: Workpiece, point: Vector, direction: Vector) -> Span:
    try:
        return piece.form.span(piece.frame.local(point), piece.frame.local_direction(direction))
    except DesignError as error:
        raise _naming(piece, error) from None


def drill(
    piece: Workpiece,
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
    try:
        piece.form = piece.form.slotted(hole, *map(frame.local_direction, slot)) if slot else piece.form.drilled(hole)
    except DesignError as error:
        raise _naming(piece, error) from None


def _naming(piece: Workpiece, error: DesignError) -> DesignError:
    return DesignError(
        "{part} cannot be drilled for its joint: {cause}. Remove or change the pinned choices.",
        part=message(piece.name),
        cause=error.message,
    )
