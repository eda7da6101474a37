"""The part of `[shop]` that says what is on the rack."""

from __future__ import annotations

from dataclasses import dataclass

from .fields import quantity


@dataclass(frozen=True)
class Stock:
    sheet_length: float = quantity("Length of the largest sheet that can be cut", "mm", 3000, 1000, 12000)
    sheet_width: float = quantity("Width of the largest sheet that can be cut", "mm", 1500, 500, 3000)
    bar_length: float = quantity("Length that sections and bars are bought in", "mm", 6000, 1000, 18000)

    def sheet_sizes(self, thickness: float) -> tuple[tuple[float, float], ...]:
        """Length and width of each sheet on hand in this thickness."""
        return ((self.sheet_length, self.sheet_width),)

    def bar_lengths(self, name: str) -> tuple[float, ...]:
        """The lengths on hand of a section or bar."""
        return (self.bar_length,)
