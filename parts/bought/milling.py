"""Seals, the magnet and the vent of a machine for dusty solids. Each stands on z = 0."""

from __future__ import annotations

from ..geometry.bodies import Revolved, cut, rod
from ..geometry.frames import ORIGIN, Z
from ..geometry.outline import polygon
from ..stock.form import Drilling
from .bought import RUBBER, ZINC, Bought

SEAL_WIDTH, SEAL_WALL = 10.0, 10.0
MAGNET_DIAMETER, MAGNET_THREAD = 25.0, 8
VENT_HOLE = 48.0


def lip_seal(shaft: float) -> Bought:
    outside = shaft + 2 * SEAL_WALL
    sizes = f"{shaft:g}x{outside:g}x{SEAL_WIDTH:g}"
    designation = f"Rotary shaft seal {sizes.replace('x', ' × ')}, PTFE lip in a stainless case, for dry powder"
    return Bought(f"SEAL-{sizes}", "Shaft seal", designation, (rod(outside, SEAL_WIDTH, bore=shaft),), RUBBER, 0.05)


def felt_ring(shaft: float, thickness: float) -> Bought:
    outside = shaft + 2 * SEAL_WALL
    designation = f"Wool felt ring {shaft:g} × {outside:g}, {thickness + 1:g} thick before it is squeezed"
    body = rod(outside, thickness, bore=shaft)
    return Bought(f"FELT-{shaft:g}x{thickness:g}", "Felt ring", designation, (body,), "#d8d2c0", 0.005)


def bar_magnet(length: float) -> Bought:
    depth = 2.0 * MAGNET_THREAD
    ends = ((ORIGIN, Z), (Z * length, -Z))
    holes = tuple(Drilling(start, inward, depth, MAGNET_THREAD, tapped=True, blind=True) for start, inward in ends)
    designation = f"Magnetic bar Ø{MAGNET_DIAMETER:g} × {length:g} in a stainless tube, M{MAGNET_THREAD} in each end"
    body = cut(rod(MAGNET_DIAMETER, length), *(hole.tool() for hole in holes))
    return Bought(f"MAGNET-25x{length:g}", "Bar magnet", designation, (body,), ZINC, mounts=holes)


def vent_filter(spigot: float) -> Bought:
    """Its spigot reaches `spigot` below z = 0."""
    neck = VENT_HOLE / 2
    section = polygon([(0, -spigot), (neck, -spigot), (neck, 0), (35, 0), (35, 50), (28, 58), (0, 58)])
    designation = f"Breather filter Ø70, 10 µm, antistatic, to push into a Ø{VENT_HOLE:g} hole"
    return Bought("VENT-70", "Vent filter", designation, (Revolved(section),), RUBBER, 0.15)
