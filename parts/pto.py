"""The implement's end of a tractor power take-off: a 1⅜ in six-spline shaft end (ISO 500 type 1, typical sizes)."""

from __future__ import annotations

from .stock.turned import Splines, Step

PTO_SPEED = 540.0  # rpm, clockwise seen from behind the tractor
SPLINE_DIAMETER = 34.9
SPLINES = Splines(6, 28.1, 8.6)
PTO_END_LENGTH = 76.0
PTO_NOTE = "Mill 6 splines, 8.6 wide on a Ø28.1 root, for a 1 3/8 in PTO yoke (ISO 500 type 1). Try the yoke on."


def pto_end() -> tuple[Step, ...]:
    """The steps of a turned shaft's splined end, with the groove for the yoke's locking pin. They read alike both ways.

    Put `PTO_NOTE` among the shaft's notes.
    """
    land = Step(SPLINE_DIAMETER, 31.0, splines=SPLINES)
    return land, Step(29.4, PTO_END_LENGTH - 2 * land.length, groove=True, splines=SPLINES), land
