"""The bale shredder's sizing chain, from the duty to every size."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import sqrt

from ...calculation import Calculation
from ...hydraulics.circuit import Circuit
from .conveyor import Conveyor, size_conveyor
from .drive import Drive, size_drive
from .duty import Duty
from .fork import Fork, size_fork
from .lift import Lift, size_lift
from .loop import BLEND_SETBACK
from .trailer import Trailer, raised, size_trailer


@dataclass(frozen=True)
class Sizes:
    conveyor: Conveyor
    trailer: Trailer
    fork: Fork
    lift: Lift
    circuit: Circuit
    drive: Drive
    bale_level: float  # of its axis, as it lies on the spikes


def size(duty: Duty, calculation: Calculation) -> Sizes:
    conveyor = size_conveyor(duty, calculation)
    trailer = size_trailer(duty, calculation)
    conveyor = replace(conveyor, loop=raised(conveyor, trailer))
    calculation.value("trough.level", "Height of the conveyor's pitch line", conveyor.loop.level, "mm")
    fork = size_fork(duty, calculation, conveyor, trailer.wheel.diameter)
    lift, circuit = size_lift(duty, calculation, fork, trailer.rail_top)
    drive = size_drive(duty, calculation, conveyor, trailer.rail_top)
    loop, on_flat = conveyor.loop, duty.bale_diameter / 2 + conveyor.spike_tip
    bale_level = loop.level + max(on_flat, sqrt(2) * on_flat - loop.flat - BLEND_SETBACK)
    return Sizes(conveyor, trailer, fork, lift, circuit, drive, bale_level)
