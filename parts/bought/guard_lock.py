"""A tongue interlock switch, with or without a solenoid that holds the guard shut."""

from __future__ import annotations

from ..geometry.bodies import Prism, block, cut
from ..geometry.frames import Vector, Y, Z, across_y
from ..geometry.outline import centred_rectangle, circle
from ..stock.form import Drilling
from .bought import SIGNAL_RED, Bought

SWITCH_DEPTH = 40.0
TONGUE_STANDOFF = 28.0  # from the face that the tongue is bolted to, to the switch's head


def tongue_switch(locking: bool) -> Bought:
    """It stands on z = 0 and runs down −y from its head at y = 0. The tongue enters along −y, at half its depth."""
    length = 180.0 if locking else 100.0
    holes = tuple(Drilling(Vector(x, y, 0.0), Z, SWITCH_DEPTH, 5.5) for x, y in ((-13.0, -45.0), (13.0, 12 - length)))
    slot = block((-8, 8), (-22, 1), (SWITCH_DEPTH / 2 - 5, SWITCH_DEPTH / 2 + 5))
    case = cut(block((-20, 20), (-length, 0), (0, SWITCH_DEPTH)), slot, *(hole.tool() for hole in holes))
    designation = "Tongue interlock switch, positive opening, 1 NO + 2 NC, IP67"
    if locking:
        designation += ", locked by a spring and released by a 24 V AC solenoid"
    code, name = ("SWITCH-LOCKING", "Guard lock") if locking else ("SWITCH-TONGUE", "Guard switch")
    return Bought(code, name, designation, (case,), SIGNAL_RED, length / 400, holes)


def switch_tongue() -> Bought:
    """Bolted to the face y = 0, it points along −y."""
    holes = tuple(Drilling(Vector(x, -2.0, 0.0), Y, 2.0, 5.5) for x in (-17.0, 17.0))
    foot = Prism(centred_rectangle(48, 14), 2, across_y(0), tuple(circle(5.5, hole.start.x) for hole in holes))
    solids = foot, block((-6, 6), (-TONGUE_STANDOFF - 18, -2), (-1.5, 1.5))
    return Bought("SWITCH-TONGUE-KEY", "Switch tongue", "Angled tongue for the interlock switch", solids, mounts=holes)
