"""Parallel keys."""

from __future__ import annotations

from ..calculation import Calculation
from ..catalogs.fasteners import key_for
from ..catalogs.materials import MEDIUM_CARBON_STEEL
from ..formula import formula
from ..units import Megapascals, Millimetres, NewtonMetres


@formula("Bearing stress on the key", "sigma = (4 T) / (d h l)", "T, d, h, l", "Half the key's height bears")
def key_stress(torque: NewtonMetres, diameter: Millimetres, height: Millimetres, length: Millimetres) -> Megapascals:
    return 4000 * torque / (diameter * height * length)


def check_key(
    calculation: Calculation, name: str, label: str, torque: float, diameter: float, length: float, mend: str
) -> None:
    """Key steel and hubs are taken as AISI 1045, at 0.9 of yield."""
    stress = key_stress(torque, diameter, calculation.show(key_for(diameter)).height, length)
    calculation.check(name, label, stress, "MPa", maximum=0.9 * MEDIUM_CARBON_STEEL.yield_strength, mend=mend)
