"""An interlock switch that also locks its guard shut, and the tongue that it holds."""

from __future__ import annotations

from functools import cache

from ..bought.bought import SIGNAL_RED, Bought
from ..geometry.bodies import block, cut
from ..geometry.frames import Frame, Vector, Y, Z
from ..joints.bolted import bolt
from ..pieces import Piece
from ..stock.form import Drilling
from .fittings import bolt_on

LOCK_LENGTH = 140.0  # along the wall, from the cover
LOCK_OVERHANG = 40.0  # of the cover beyond the wall, over a width of 100
BODY, TONGUE_BASE = 40.0, 3.0


def fit_guard_lock(
    wall: Piece, cover: Piece, corner: Frame, tapped: bool = False, locking: bool = True
) -> tuple[Piece, Piece]:
    """The switch and its tongue. `corner` is where the wall's face meets the underside of the overhanging cover.

    Its z points off the wall, and its y the way that the cover opens.
    """
    switch = bolt_on(wall.group, _switch(locking), corner, wall, 5, tapped)
    tongue = cover.group.buy(_tongue(), corner)
    bolt([cover, tongue], (corner.point(*hole.start) for hole in _tongue().mounts), -corner.y, 5)
    return switch, tongue


@cache
def _switch(locking: bool) -> Bought:
    holes = tuple(Drilling(Vector(0.0, y, BODY), -Z, BODY, 5.3) for y in (-70.0, 15 - LOCK_LENGTH))
    mouth = block((-9, 9), (-52, 0), (BODY / 2 - 7, BODY / 2 + 7))
    case = cut(block((-20, 20), (-LOCK_LENGTH, -15), (0, BODY)), mouth, *(hole.tool() for hole in holes))
    if not locking:  # where there is no supply for a solenoid
        designation = "Tongue interlock switch ISO 14119, positive opening, 1 NO + 1 NC, IP67"
        return Bought("SWITCH-TONGUE", "Guard switch", designation, (case,), SIGNAL_RED, 0.3, holes)
    designation = "Guard locking switch ISO 14119, spring to lock, 24 V AC to release, with lock monitoring, IP67"
    return Bought("SWITCH-LOCKING", "Guard lock", designation, (case,), SIGNAL_RED, 0.5, holes)


@cache
def _tongue() -> Bought:
    holes = tuple(Drilling(Vector(x, 0.0, BODY / 2), -Y, TONGUE_BASE, 5.5) for x in (-32.0, 32.0))
    base = cut(block((-42, 42), (-TONGUE_BASE, 0), (8, BODY - 8)), *(hole.tool() for hole in holes))
    blade = block((-7, 7), (-45, -TONGUE_BASE), (BODY / 2 - 1.5, BODY / 2 + 1.5))
    return Bought(
        "SWITCH-LOCKING-TONGUE", "Lock tongue", "Tongue for the guard locking switch", (base, blade), mounts=holes
    )
