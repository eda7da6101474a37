"""A slide gate between two flanges."""

from __future__ import annotations

from dataclasses import dataclass

from ...engineering.rack import Gauge, next_plate
from ..geometry.frames import Frame
from ..geometry.outline import Outline, centred_rectangle, filleted, polygon, rectangle, slot
from ..joints.bolted import bolt
from ..joints.contact import seat
from ..pieces import Group, Piece
from ..stock.plate import plate

FLANGE, BLADE = Gauge(4.0), Gauge(2.0)
MARGIN, LAP, HANDLE = 36.0, 8.0, 45.0


@dataclass(frozen=True)
class Gate:
    lower: Piece
    blade: Piece
    upper: Piece
    pieces: tuple[Piece, ...]


def gate_height() -> float:
    return 2 * FLANGE() + _spacer()


def _spacer() -> float:
    return next_plate(BLADE() + 1)


def slide_gate(group: Group, opening: Outline, frame: Frame) -> Gate:
    """Shut. `frame` is in the middle of the lower flange's underside, and the blade is pulled toward its −y."""
    half = max(opening.size) / 2
    outer, guide = half + MARGIN, half + LAP + 1
    flange = plate(centred_rectangle(2 * outer, 2 * outer), FLANGE(), cutouts=(opening,))
    side = [(guide, guide), (guide, -outer), (outer, -outer), (outer, outer)]
    guides = plate(polygon([*side, *((-x, y) for x, y in reversed(side))]), _spacer())
    grip = slot((-half / 2, -outer - HANDLE / 2), (half / 2, -outer - HANDLE / 2), 22)
    sheet = plate(
        filleted(rectangle(-half - LAP, -outer - HANDLE, half + LAP, half + LAP), 6), BLADE(), cutouts=(grip,)
    )
    lower = group.make("Gate flange", flange, frame)
    spacer = group.make("Gate spacer", guides, frame.shifted(z=FLANGE()))
    blade = group.make("Gate", sheet, frame.shifted(z=FLANGE()))
    upper = group.make("Gate flange", flange, frame.shifted(z=FLANGE() + _spacer()))
    corners = (frame.point(x * (half + 24), y * (half + 24), FLANGE()) for x in (-1, 1) for y in (-1, 1))
    bolt([upper, spacer, lower], corners, -frame.z, 6)
    seat(blade, lower)
    return Gate(lower, blade, upper, (lower, spacer, blade, upper))
