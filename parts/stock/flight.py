"""One turn, or less, of a screw's flight, pulled from a slit ring."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ...engineering.formula import unrecorded
from ...engineering.process.screw import blank_angle, blank_bore
from ..geometry.bodies import Body, Helicoid
from ..geometry.moments import Moments
from ..geometry.outline import sector
from .sheet import Blank, Sheet


@dataclass(frozen=True)
class Flight(Sheet):
    """About z. Its mid-surface starts on +x at z = 0. A right-handed flight rises counter-clockwise."""

    stock: ClassVar[str] = "flight"

    inner_diameter: float
    outer_diameter: float
    pitch: float
    right_handed: bool = True
    turns: float = 1.0

    @property
    def helicoid(self) -> Helicoid:
        radii = self.inner_diameter / 2, self.outer_diameter / 2
        return Helicoid(*radii, self.pitch, self.thickness, self.turns, self.right_handed)

    @property
    def blank_inner_radius(self) -> float:
        return unrecorded(blank_bore)(self.outer_diameter, self.inner_diameter, self.pitch) / 2

    @property
    def blank_outer_radius(self) -> float:
        return self.blank_inner_radius + (self.outer_diameter - self.inner_diameter) / 2

    @property
    def blank_sweep(self) -> float:
        return unrecorded(blank_angle)(self.outer_diameter, self.inner_diameter, self.pitch) * self.turns

    def bodies(self) -> tuple[Body, ...]:
        return (self.helicoid,)

    def _moments(self) -> Moments:
        return self.helicoid.moments()

    def blank(self) -> Blank:
        sweep = self.blank_sweep
        return Blank(sector(self.blank_inner_radius, self.blank_outer_radius, 180 - sweep / 2, sweep))
