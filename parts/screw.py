"""A screw: sectional flights welded round a pipe."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..engineering.catalogs.sections import Section
from .geometry.frames import Frame
from .joints.contact import weld
from .pieces import Group, Piece
from .stock.flight import Flight
from .stock.profile import Profile

SLIP_FIT = 1.0  # mm on the flights' bore, so that they slide on to the pipe


@dataclass(frozen=True)
class Screw:
    core: Piece
    flights: list[Piece]


def make_screw(
    group: Group,
    axis: Frame,
    core: Section,
    length: float,
    diameter: float,
    turns: Sequence[tuple[float, float]],
    start: float,
    right_handed: bool,
) -> Screw:
    """The core runs along the frame's z. `turns` are each turn's pitch and thickness, from `start` along it.

    Turned about +z, a left-handed screw conveys toward +z.
    """
    pipe = group.make("Screw core", Profile(core, length), axis)
    flights = []
    for pitch, thickness in turns:
        form = Flight(core.width + SLIP_FIT, diameter, pitch, right_handed, thickness=thickness)
        flights.append(group.make("Flight", form, axis.shifted(z=start)))
        weld(flights[-1], pipe, extent="both sides")
        start += pitch
    for first, second in pairwise(flights):
        weld(first, second, butt=True, extent="both sides")
    return Screw(pipe, flights)
