"""What the shop that builds the machine can do."""

from __future__ import annotations

from dataclasses import dataclass

from .fields import quantity


@dataclass(frozen=True)
class Shop:
    sheet_length: float = quantity("Length of the largest sheet that can be cut", "mm", 3000, 1000, 12000)
    sheet_width: float = quantity("Width of the largest sheet that can be cut", "mm", 1500, 500, 3000)
    bend_radius: float = quantity("Inside bend radius, in sheet thicknesses", "", 1, 0.5, 3)
    k_factor: float = quantity("Depth of the neutral layer in a bend, in sheet thicknesses", "", 0.44, 0.25, 0.5)
