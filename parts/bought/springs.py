"""Springs, about z from z = 0."""

from __future__ import annotations

from functools import cache
from itertools import accumulate

from ...engineering.elements.spring import Spring
from ...runtime.errors import message
from ..geometry.bodies import Coil, Revolved
from ..geometry.frames import tidy
from ..geometry.outline import polygon
from .bought import BLACK_STEEL, Bought

CLOSED_GAP = 0.3  # mm between the coils of a closed end


@cache
def compression_spring(spring: Spring, length: float | None = None) -> Bought:
    """Squeezed to `length`, or free. Grinding takes half a coil off each end, so one coil fewer is shown."""
    wire, halves = spring.wire, round(2 * (spring.coils - 1))
    closed = (wire + CLOSED_GAP) / 2
    active = ((length or spring.free_length) - wire - 2 * closed) / (halves - 2)
    heights = tuple(map(tidy, accumulate((closed, *[active] * (halves - 2), closed), initial=wire / 2)))
    return Bought(
        f"SPRING-{wire:g}x{spring.outer_diameter:g}x{spring.free_length:g}",
        "Compression spring",
        message(
            "Compression spring, ASTM {grade} wire Ø{wire:g}, outside Ø{outer_diameter:g}, free length "
            "{free_length:g}, {coils:g} coils, closed and ground, set removed, {rate:.3g} N/mm",
            grade=spring.grade,
            wire=wire,
            outer_diameter=spring.outer_diameter,
            free_length=spring.free_length,
            coils=spring.coils,
            rate=spring.rate,
        ),
        (Coil(spring.mean_diameter, wire, heights),),
        "#2f7d4f",
    )


@cache
def disc_springs(diameter: float, bore: float, thickness: float, count: int) -> Bought:
    """A stack in series, each disc 1.5 thicknesses high."""
    rise, inner, outer = 1.5 * thickness, bore / 2, diameter / 2
    outside, inside = [(outer, 0.0)], [(inner, 0.0)]
    for index in range(count):
        bottom, waist = index * rise, (outer + inner) / 2
        outside += (
            [(outer, bottom + thickness), (waist, bottom + rise)]
            if index % 2 == 0
            else [(outer, bottom + rise - thickness)]
        )
    section = polygon([*outside, (outer, count * rise), (inner, count * rise), *inside])
    return Bought(
        f"DISC-SPRINGS-{diameter:g}x{bore:g}x{thickness:g}",
        "Disc spring stack",
        message(
            "{count} disc springs {diameter:g} × {bore:g} × {thickness:g}, stacked in series",
            count=count,
            diameter=diameter,
            bore=bore,
            thickness=thickness,
        ),
        (Revolved(section),),
        BLACK_STEEL,
    )
