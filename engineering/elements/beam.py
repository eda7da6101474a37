"""A straight beam or shaft on two supports, with point loads in one plane."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise


@dataclass(frozen=True)
class Load:
    name: str
    position: float  # mm
    force: float  # N, upward positive


@dataclass(frozen=True)
class Beam:
    """Shown in a calculation, it gets its load, shear and moment diagrams in the report."""

    label: str
    supports: tuple[float, float]
    loads: tuple[Load, ...]

    @cached_property
    def reactions(self) -> tuple[Load, Load]:
        first, second = self.supports
        far = -sum(load.force * (load.position - first) for load in self.loads) / (second - first)
        return Load("Reaction", first, -sum(load.force for load in self.loads) - far), Load("Reaction", second, far)

    @property
    def forces(self) -> list[Load]:
        """Loads and reactions, from left to right."""
        return sorted((*self.loads, *self.reactions), key=lambda load: load.position)

    def shear(self, position: float) -> float:
        """In N, just right of `position`."""
        return sum(load.force for load in self.forces if load.position <= position)

    def moment(self, position: float) -> float:
        """In N·m, sagging positive."""
        return sum(load.force * (position - load.position) for load in self.forces if load.position < position) / 1000

    @property
    def greatest_moment(self) -> float:
        moment = shear = greatest = 0.0
        for before, after in pairwise(self.forces):
            shear += before.force
            moment += shear * (after.position - before.position) / 1000
            greatest = max(greatest, abs(moment))
        return greatest

    def deflection(self, position: float, stiffness: Sequence[tuple[float, float]]) -> float:
        """In mm, upward positive, by the unit-load method.

        `stiffness` lists each (position, EI) where a section starts.
        """
        unit = Beam(self.label, self.supports, (Load("Unit", position, 1.0),))
        stations = sorted({position, *(load.position for load in self.forces), *(start for start, _ in stiffness)})
        total = 0.0
        for start, end in pairwise(stations):
            rigidity = next((value for begins, value in reversed(stiffness) if begins <= start), stiffness[0][1])
            left, middle, right = (self.moment(x) * unit.moment(x) for x in (start, (start + end) / 2, end))
            total += (end - start) / 6 * (left + 4 * middle + right) * 1e6 / rigidity  # Simpson's rule is exact here
        return total
