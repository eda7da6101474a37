"""What every part's description offers: its solid, its mass by arithmetic, and a way to be drilled."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import ClassVar, Self

from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.materials import MILD_STEEL, Material
from ...runtime.errors import DesignError
from ..geometry.bodies import Body, Prism, rod
from ..geometry.frames import Vector, tidy
from ..geometry.moments import Moments

Span = tuple[float, float]  # where a line enters and leaves the metal, as distances along it
PARALLEL = 1 - 1e-6  # the cosine above which two directions are one


@dataclass(frozen=True, order=True)
class Drilling:
    """A round hole in a part's own axes. A thread is modelled at its nominal diameter."""

    start: Vector  # on the face where the drill enters
    direction: Vector
    depth: float
    diameter: float
    tapped: bool = False
    blind: bool = False
    fit: str = ""  # of a reamed hole, such as "H8"
    countersink: float = 0.0  # its diameter where the drill enters; only a sheet's face takes one

    @property
    def end(self) -> Vector:
        return self.start + self.direction * self.depth

    @property
    def callout(self) -> str:
        return hole_callout(self.diameter, self.tapped, self.fit, self.depth if self.blind else 0.0)

    def tidied(self) -> Drilling:
        """A through hole is the same from either end, so it is always kept in one sense."""
        direction = Vector(*(round(part, 9) + 0.0 for part in self.direction))
        start, sense = (self.end, -1) if not self.blind and direction < -direction else (self.start, 1)
        direction = direction * sense + Vector(0.0, 0.0, 0.0)
        return Drilling(
            start.tidied(), direction, tidy(self.depth), tidy(self.diameter), self.tapped, self.blind, self.fit
        )

    def void(self) -> Prism:
        return rod(self.diameter, self.depth, self.start, self.direction)

    def tool(self, overrun: float = 0.0) -> Prism:
        """`overrun` clears a curved face, which the drill's flanks meet before or after its axis does."""
        length = self.depth + overrun * (1 if self.blind else 2)
        return rod(self.diameter, length, self.start - self.direction * overrun, self.direction)


def hole_callout(diameter: float, tapped: bool, fit: str, depth: float) -> str:
    size = thread(diameter).name if tapped else f"Ø{diameter:g} {fit}".strip()
    return f"{size} × {depth:g} deep" if depth else size


@dataclass(frozen=True)
class Form(ABC):
    """A frozen, hashable description of one part, in its own axes."""

    stock: ClassVar[str]

    @abstractmethod
    def bodies(self) -> tuple[Body, ...]:
        """One for a made part."""

    @property
    @abstractmethod
    def mass(self) -> float:
        """In kg."""

    @abstractmethod
    def _moments(self) -> Moments: ...

    @cached_property
    def moments(self) -> Moments:
        return _moments_of(self)

    def span(self, point: Vector, direction: Vector) -> Span:
        """The metal that a hole along this line passes through, nearest to `point`."""
        raise self._cannot_drill()

    def drilled(self, drilling: Drilling) -> Self:
        raise self._cannot_drill()

    def slotted(self, drilling: Drilling, first: Vector, second: Vector) -> Self:
        """With the hole drawn out into a slot, whose end centres are offset from it by `first` and `second`."""
        raise self._cannot_drill()

    def _cannot_drill(self) -> DesignError:
        return DesignError("a {stock} part cannot take a hole there", stock=self.stock)

    def _nearest(self, spans: Iterable[Span]) -> Span:
        if not (found := list(spans)):
            raise DesignError("the hole misses the part")
        return min(found, key=lambda span: max(span[0], -span[1]))

    def __getstate__(self) -> dict[str, object]:
        # What was worked out from the fields is not worth sending to a worker.
        return {name: self.__dict__[name] for name in self.__dataclass_fields__ if name in self.__dict__}


@lru_cache(maxsize=4096)
def _moments_of(form: Form) -> Moments:
    return form._moments()


@dataclass(frozen=True, kw_only=True)
class Made(Form):
    material: Material = MILD_STEEL
    notes: tuple[str, ...] = ()  # for its drawing: hardness, finish, how to fit it

    @property
    @abstractmethod
    def stock_size(self) -> str:
        """What to take from the rack."""

    @property
    def volume(self) -> float:
        """Of its solid, by arithmetic, in mm³."""
        return self.moments.volume

    @property
    def mass(self) -> float:
        return self.volume * self.material.density * 1e-9


def spans_between(crossings: list[float]) -> list[Span]:
    return [span for span in zip(crossings[::2], crossings[1::2], strict=False) if span[1] - span[0] > 1e-5]
