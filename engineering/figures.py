"""Figures that a calculation can show. The drawings and the report draw them without knowing what they mean."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True)
class Curve:
    """A plot for the report, such as a force over a swing."""

    title: str
    x_label: str
    y_label: str
    points: tuple[Point, ...]
    limit: float | None = None  # drawn as a level line


@dataclass(frozen=True)
class Stroke:
    points: tuple[Point, ...]
    dashed: bool = False
    filled: bool = False


@dataclass(frozen=True)
class Lettering:
    """One line of text, centred in height on `at`."""

    text: str
    at: Point
    align: str = "left"  # or "center", "right"


@dataclass(frozen=True)
class LineArt:
    """In millimetres on paper, y up, for lettering 2.5 mm high. It fits within 380 × 210."""

    strokes: tuple[Stroke, ...]
    letterings: tuple[Lettering, ...]


@dataclass(frozen=True)
class Schematic(ABC):
    """A circuit diagram. It gets a sheet in the drawings and a figure in the report."""

    title: str

    @abstractmethod
    def draw(self) -> LineArt:
        """Called in a worker, so it may import slow libraries."""
