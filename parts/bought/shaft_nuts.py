"""Slotted lock nuts for shafts, with their tab washers."""

from __future__ import annotations

from ..geometry.bodies import Prism, rod
from ..geometry.frames import across_z
from ..geometry.outline import bulge, circle, polar, polygon
from .bought import BLACK_STEEL, Bought

# thread: outside diameter and thickness, typical of ISO 2982
SIZES = {30: (45, 7), 35: (52, 8), 40: (58, 9), 45: (65, 10), 50: (70, 11), 55: (75, 11), 60: (80, 11)}
SIZES |= {65: (85, 12), 70: (92, 12), 75: (98, 13)}
TAB_WASHER = 1.5


def shaft_thread(diameter: float) -> str:
    return f"M{diameter:g}×{1.5 if diameter <= 50 else 2}"


def shaft_nut(diameter: float) -> Bought:
    """It stands on z = 0, washer first."""
    (outside, thickness), number = SIZES[round(diameter)], round(diameter / 5)
    rim, root, vertices = outside / 2, outside / 2 - 2.5, []
    for angle in range(0, 360, 90):
        vertices += [
            polar(rim, angle - 6),
            polar(root, angle - 6),
            polar(root, angle + 6),
            (*polar(rim, angle + 6), bulge(78)),
        ]
    nut = Prism(polygon(vertices), thickness, across_z(TAB_WASHER), (circle(diameter),))
    designation = f"Shaft lock nut KM{number} ({shaft_thread(diameter)}) with tab washer MB{number}"
    solids = (nut, rod(outside, TAB_WASHER, bore=diameter))
    return Bought(f"KM{number}", "Shaft lock nut", designation, solids, BLACK_STEEL, is_fastener=True)
