"""Rectangular ducts, their bends and flanges, and hose. Sizes are inside; a frame is mid-duct, with z downstream."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from ...engineering.rack import Gauge
from ...runtime.errors import message
from ..bought.bought import RUBBER, Bought
from ..geometry.bodies import rod
from ..geometry.frames import Frame, Z, tidy
from ..geometry.outline import centred_rectangle, sector
from ..joints.bolted import bolt
from ..joints.contact import weld
from ..pieces import Group, Piece
from ..sheet_metal.sheet_work import bent_strip
from ..stock.plate import plate
from ..stock.rolled import Rolled

SHEET, FLANGE = Gauge(1.5), Gauge(4.0)
FLANGE_MARGIN, BOLT_MARGIN, BOLT_PITCH = 25.0, 14.0, 160.0
SPIGOT, HOSE_LAP, HOSE_WALL = 60.0, 45.0, 4.0
Size = tuple[float, float]  # along the frame's x and y


def flange(group: Group, size: Size, frame: Frame) -> Piece:
    """It fills the frame's z from 0 to `FLANGE`."""
    outline = centred_rectangle(size[0] + 2 * FLANGE_MARGIN, size[1] + 2 * FLANGE_MARGIN, 6)
    return group.make("Duct flange", plate(outline, FLANGE(), cutouts=(centred_rectangle(*size),)), frame)


def join_flanges(first: Piece, second: Piece, size: Size, frame: Frame) -> None:
    """Bolts down the two sides that run along x. `frame` is where the flanges meet; the first is upstream."""
    reach, gaps = size[0] / 2 + BOLT_MARGIN, ceil(size[0] / BOLT_PITCH)
    places = [(reach * (2 * index / gaps - 1), side) for index in range(gaps + 1) for side in (-1, 1)]
    bolt([first, second], (frame.point(x, side * (size[1] / 2 + BOLT_MARGIN)) for x, side in places), frame.z, 6)


def straight_duct(group: Group, size: Size, length: float, frame: Frame, after: Sequence[Piece]) -> list[Piece]:
    """Two angles of sheet to a length, welded to the pieces `after`. Returns the last two."""
    lengths, (x, y) = ceil(length / min(2000, group.shop.largest_sheet(SHEET())[0])), (size[0] / 2, size[1] / 2)
    halves = list(after)
    for index in range(lengths):
        before, halves = halves, []
        for angle in (0, 180):
            start = frame.shifted(z=index * length / lengths).turned(angle)
            shape = bent_strip([(-x, y), (x, y), (x, -y)], tidy(length / lengths), SHEET(), group.shop, start)
            halves.append(group.make("Duct half", *shape))
            weld(halves[-1], before[(angle > 0) % len(before)], butt=index > 0)
        weld(*halves, extent="both sides")
    return halves


def quarter_bend(group: Group, size: Size, throat: float, frame: Frame) -> tuple[list[Piece], Frame]:
    """It turns toward the frame's +x, round a radius of `throat`. Returns its walls and the frame at its far end."""
    centre = Frame.at(frame.point(x=size[0] / 2 + throat), frame.y, -frame.x)
    side, heel = centre.shifted(z=-size[1] / 2), throat + size[0]
    cheek = plate(sector(throat, heel, 0, 90), SHEET())
    cheeks = [group.make("Bend cheek", cheek, side.shifted(z=z)) for z in (-SHEET(), size[1])]
    wraps = [
        group.make("Bend throat", Rolled(2 * (throat - SHEET()), size[1], 90.0, thickness=SHEET()), side),
        group.make("Bend heel", Rolled(2 * heel, size[1], 90.0, thickness=SHEET()), side),
    ]
    for one in wraps:
        weld(one, *cheeks)
    return [*cheeks, *wraps], Frame.rotation(centre.origin, centre.z, 90) @ frame


def spigot(group: Group, bore: float, wall: Piece, frame: Frame) -> Piece:
    """For a hose of that bore, welded round a hole of `spigot_hole(bore)` and standing along the frame's z."""
    collar = group.make("Hose spigot", Rolled(spigot_hole(bore), SPIGOT, thickness=SHEET()), frame)
    weld(collar, wall, extent="all round")
    return collar


def spigot_hole(bore: float) -> float:
    return bore - 2 * SHEET() - 0.6  # the hose is an easy fit


def hose(bore: float, length: float) -> Bought:
    """Straight, along z from 0, with a clamp near each end."""
    outside = bore + 2 * HOSE_WALL
    clamps = (rod(outside + 2, 12, Z * z, bore=outside) for z in (12, length - 24))
    designation = message(
        "Antistatic suction hose, wire reinforced, bore {bore:g} × {length:.0f} long, with two worm clamps",
        bore=bore,
        length=length,
    )
    solids = (rod(outside, length, bore=bore), *clamps)
    return Bought(f"HOSE-{bore:g}x{length:.0f}", "Hose", designation, solids, RUBBER, round(bore * length * 1.2e-5, 2))
