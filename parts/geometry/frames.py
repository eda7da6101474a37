"""Points, directions and rigid placements, in millimetres and degrees."""

from __future__ import annotations

from functools import lru_cache
from math import cos, radians, sin, sqrt
from typing import NamedTuple

DECIMALS = 5  # lengths that agree to this many decimals are the same length
_made = tuple.__new__  # twice as quick as a named tuple's own constructor, which a layout calls 100,000 times


def tidy(value: float) -> float:
    """Drop the noise that placing leaves in a length, so that equal parts have equal descriptions."""
    return round(value, DECIMALS) + 0.0


class Vector(NamedTuple):
    x: float
    y: float
    z: float

    def __add__(self, other: Vector) -> Vector:  # pyright: ignore[reportIncompatibleMethodOverride]
        (x, y, z), (u, v, w) = self, other
        return _made(Vector, (x + u, y + v, z + w))

    def __sub__(self, other: Vector) -> Vector:
        (x, y, z), (u, v, w) = self, other
        return _made(Vector, (x - u, y - v, z - w))

    def __mul__(self, factor: float) -> Vector:  # pyright: ignore[reportIncompatibleMethodOverride]
        x, y, z = self
        return _made(Vector, (x * factor, y * factor, z * factor))

    def __rmul__(self, factor: float) -> Vector:  # pyright: ignore[reportIncompatibleMethodOverride]
        return self * factor

    def __neg__(self) -> Vector:
        return _made(Vector, (-self.x, -self.y, -self.z))

    def dot(self, other: Vector) -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: Vector) -> Vector:
        (x, y, z), (u, v, w) = self, other
        return _made(Vector, (y * w - z * v, z * u - x * w, x * v - y * u))

    @property
    def length(self) -> float:
        return sqrt(self.dot(self))

    @property
    def unit(self) -> Vector:
        return self * (1 / self.length)

    def tidied(self) -> Vector:
        return Vector(tidy(self.x), tidy(self.y), tidy(self.z))


ORIGIN, X, Y, Z = Vector(0.0, 0.0, 0.0), Vector(1.0, 0.0, 0.0), Vector(0.0, 1.0, 0.0), Vector(0.0, 0.0, 1.0)
SIDES = (-1, 1)  # of a middle plane


class Frame(NamedTuple):
    """A right-handed set of axes. `outer @ inner` places `inner`, given in `outer`'s axes, in the world."""

    origin: Vector = ORIGIN
    x: Vector = X
    y: Vector = Y
    z: Vector = Z

    @staticmethod
    def at(origin: Vector, z: Vector = Z, x: Vector | None = None) -> Frame:
        """`x` is squared to `z`. Left out, it is the world's X, or Y where `z` lies along X."""
        z = z.unit
        x = x or (Y if abs(z.x) > 0.9 else X)
        x = (x - z * x.dot(z)).unit
        return Frame(origin, x, z.cross(x), z)

    @staticmethod
    def rotation(origin: Vector, axis: Vector, angle: float) -> Frame:
        """The move that turns things about a line, by the right-hand rule."""
        pivot = Frame.at(origin, axis)
        return pivot.turned(angle) @ pivot.inverse()

    def direction(self, local: Vector) -> Vector:
        (u, v, w), (_, (xx, xy, xz), (yx, yy, yz), (zx, zy, zz)) = local, self
        return _made(Vector, (u * xx + v * yx + w * zx, u * xy + v * yy + w * zy, u * xz + v * yz + w * zz))

    def point(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> Vector:
        (u, v, w), (xx, xy, xz), (yx, yy, yz), (zx, zy, zz) = self
        return _made(
            Vector, (u + (x * xx + y * yx + z * zx), v + (x * xy + y * yy + z * zy), w + (x * xz + y * yz + z * zz))
        )

    def local_direction(self, direction: Vector) -> Vector:
        (u, v, w), (_, (xx, xy, xz), (yx, yy, yz), (zx, zy, zz)) = direction, self
        return _made(Vector, (u * xx + v * xy + w * xz, u * yx + v * yy + w * yz, u * zx + v * zy + w * zz))

    def local(self, point: Vector) -> Vector:
        return self.local_direction(point - self.origin)

    def __matmul__(self, inner: Frame) -> Frame:
        return Frame(
            self.point(*inner.origin), self.direction(inner.x), self.direction(inner.y), self.direction(inner.z)
        )

    def inverse(self) -> Frame:
        return Frame(self.local(ORIGIN), self.local_direction(X), self.local_direction(Y), self.local_direction(Z))

    def shifted(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> Frame:
        """Moved along its own axes."""
        return _made(Frame, (self.point(x, y, z), self.x, self.y, self.z))

    def turned(self, angle: float) -> Frame:
        """Turned about its own z."""
        along, across = cos(radians(angle)), sin(radians(angle))
        return Frame(self.origin, self.x * along + self.y * across, self.y * along - self.x * across, self.z)

    def flipped(self) -> Frame:
        """Turned half a turn about its own x."""
        return Frame(self.origin, self.x, -self.y, -self.z)

    def tidied(self) -> Frame:
        axes = (Vector(round(x, 10) + 0.0, round(y, 10) + 0.0, round(z, 10) + 0.0) for x, y, z in self[1:])
        return Frame(self.origin.tidied(), *axes)

    def rows(self) -> list[list[float]]:
        """The 3 × 4 matrix that takes local points to the world."""
        return [[self.x[row], self.y[row], self.z[row], self.origin[row]] for row in range(3)]


WORLD = Frame()


@lru_cache(maxsize=50_000)
def placement(outer: Frame, inner: Frame) -> Frame:
    """`outer @ inner`, tidied. The same few placements come up at every step of every motion."""
    return (outer @ inner).tidied()


def across_x(x: float, y: float = 0.0, z: float = 0.0) -> Frame:
    """For a plate drawn in (y, z) that fills x to x + thickness, or for anything turned about +X."""
    return Frame(Vector(x, y, z), Y, Z, X)


def across_y(y: float, x: float = 0.0, z: float = 0.0) -> Frame:
    """For a plate drawn in (x, z) that fills y − thickness to y."""
    return Frame(Vector(x, y, z), X, Z, -Y)


def across_z(z: float, x: float = 0.0, y: float = 0.0) -> Frame:
    """For a plate drawn in (x, y) that fills z to z + thickness."""
    return Frame(Vector(x, y, z))


def side_plane(side: int, inner: float, thickness: float, x: float = 0.0, z: float = 0.0) -> Frame:
    """For one of a pair of plates drawn in (x, z), whose inner faces are at y = ±inner."""
    return across_y(inner + thickness if side > 0 else -inner, x, z)
