"""Spur gears with true involute teeth."""

from __future__ import annotations

from functools import lru_cache
from math import atan2, degrees

from ...engineering.elements.gear import SpurGear
from ...runtime.errors import message
from ..geometry.bodies import Body, Joined, Prism, rod
from ..geometry.frames import Frame, Vector, Z
from ..geometry.outline import Outline, Point, bulge, bulge_through, circle, polar, polygon
from .bought import BLACK_STEEL, Bought


@lru_cache(maxsize=64)
def gear_outline(gear: SpurGear) -> Outline:
    """With a tooth on +x. Each flank is two arcs through points of the involute."""
    root, tip = gear.root_diameter / 2, gear.outside_diameter / 2
    start = max(root, gear.base_diameter / 2)
    radii = [start + (tip - start) * (step / 4) ** 1.3 for step in range(5)]
    foot, land = (degrees(gear.half_tooth(radius)) for radius in (root, tip))
    vertices: list[tuple[float, ...]] = []
    for middle in (360 * index / gear.teeth for index in range(gear.teeth)):
        rising, falling = ([polar(r, middle + side * degrees(gear.half_tooth(r))) for r in radii] for side in (-1, 1))
        vertices += [polar(root, middle - foot), *_arcs(rising), (*rising[-1], bulge(2 * land))]
        vertices += [
            *_arcs(falling[::-1]),
            falling[0],
            (*polar(root, middle + foot), bulge(360 / gear.teeth - 2 * foot)),
        ]
    return polygon(vertices)


def spur_gear(
    gear: SpurGear,
    bore: float,
    hub_diameter: float = 0.0,
    hub_length: float = 0.0,
    steel: str = "AISI 1045",
    keys: int = 1,
) -> Bought:
    """The teeth run from z = 0 to the face, and any hub goes on for `hub_length`. Key it to cut its keyways."""
    body: Body = Prism(gear_outline(gear), gear.face, openings=(circle(bore),))
    if hub_length:
        body = Joined((body, rod(hub_diameter, hub_length, Z * gear.face, bore=bore)))
    hub = (
        message(", hub Ø{hub_diameter:g}, {length:g} overall", hub_diameter=hub_diameter, length=gear.face + hub_length)
        if hub_length
        else ""
    )
    keyways = "a DIN 6885 keyway" if keys == 1 else message("{keys} DIN 6885 keyways 120° apart, the first", keys=keys)
    return Bought(
        f"GEAR-M{gear.module:g}-Z{gear.teeth}-{bore:g}",
        "Spur gear",
        message(
            "Spur gear, module {module:g}, {teeth} teeth, 20°, face {face:g}{hub}, bore {bore:g} H7 with {keyways} "
            "under a tooth; {steel}; {backlash:g} backlash as a pair",
            module=gear.module,
            teeth=gear.teeth,
            face=gear.face,
            hub=hub,
            bore=bore,
            keyways=message(keyways),
            steel=message(steel),
            backlash=gear.backlash,
        ),
        (body,),
        BLACK_STEEL,
    )


def in_mesh(first: Frame, gear: SpurGear, centre: Vector, mate: SpurGear) -> Frame:
    """The frame of a mate at `centre`, turned as little from `first` as puts a tooth in the middle of a gap."""
    seen = first.local(centre)
    bearing, pitch = degrees(atan2(seen.y, seen.x)), 360 / mate.teeth
    turn = (bearing + 180 + pitch / 2 + bearing * gear.teeth / mate.teeth) % pitch
    return Frame(centre, first.x, first.y, first.z).turned(turn)


def _arcs(points: list[Point]) -> list[tuple[float, ...]]:
    return [(*points[at], bulge_through(*points[at : at + 3])) for at in range(0, len(points) - 1, 2)]
