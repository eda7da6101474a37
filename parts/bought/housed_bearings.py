"""Pillow blocks and two-bolt flange units. Bolt them at the starts of their `mounts`."""

from __future__ import annotations

from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.housed_bearings import OvalUnit, PillowBlock
from ...runtime.errors import message
from ..geometry.bodies import Prism, Revolved, cut
from ..geometry.frames import Vector, Y, Z, across_z
from ..geometry.outline import circle, polygon, wrap
from ..stock.form import Drilling
from .bought import CAST_IRON, Bought

RING = 1.35  # outside of the inner ring, in bores


def pillow_block(unit: PillowBlock, capped: bool = False) -> Bought:
    """The shaft runs along z through the origin, and the base lies at y = −axis_height. A cap shuts its −z side."""
    radius, base, half = unit.height - unit.axis_height, -unit.axis_height, unit.length / 2
    side = [(half, base), (half, base + unit.foot), (radius, base + unit.foot)]
    outline = polygon([*side, (radius, 0, 1), (-radius, 0), *((-x, y) for x, y in reversed(side))])
    housing = Prism(outline, unit.base_width, across_z(-unit.base_width / 2), (circle(unit.bore),))
    cap = Prism(circle(1.6 * radius), 8, across_z(-unit.base_width / 2 - 8))
    hole = thread(unit.bolt).clearance_hole
    mounts = tuple(Drilling(Vector(x * unit.bolt_centres / 2, base, 0.0), Y, unit.foot, hole) for x in (-1, 1))
    return Bought(
        unit.name + "-C" * capped,
        "Pillow block",
        _capped(message("Pillow block bearing unit {unit}, bore {bore:g} mm", unit=unit.name, bore=unit.bore), capped),
        (cut(housing, *(mount.tool() for mount in mounts)), *[cap] * capped),
        CAST_IRON,
        unit.mass,
        mounts,
    )


def oval_unit(unit: OvalUnit, capped: bool = False) -> Bought:
    """It stands on z = 0 with its bolts on the x axis. A cap shuts in a shaft that ends within `width` + 2."""
    screw, reach, bore = thread(unit.bolt), unit.bolt_centres / 2, unit.bore / 2
    tip, leave, waist, _ = wrap((reach, 0), unit.length / 2 - reach, (0, 0), unit.breadth / 2).vertices
    rise = (unit.breadth / 2 - waist[1]) / waist[0]  # the bulge of the arc from one lobe's flank to the other's
    lobe = [(waist[0], -waist[1], 0.0), tip, leave, (*waist[:2], rise)]
    outline = polygon([*lobe, *((-x, -y, arc) for x, y, arc in lobe)])
    mounts = tuple(Drilling(Vector(x * reach, 0.0, 0.0), Z, unit.flange, screw.clearance_hole) for x in (-1, 1))
    holes = (circle(unit.bore), *(circle(mount.diameter, mount.start.x) for mount in mounts))
    boss = min(unit.breadth / 2 - 2, reach - screw.socket_diameter / 2 - 1)
    if capped:
        end = [(boss - 5, unit.width + 6), (0, unit.width + 6), (0, unit.width + 4), (bore, unit.width + 4)]
    else:
        end = [(RING * bore, unit.housing), (RING * bore, unit.width), (bore, unit.width)]
    housing = Revolved(polygon([(bore, unit.flange), (boss, unit.flange), (boss, unit.housing), *end]))
    return Bought(
        unit.name + "-C" * capped,
        "Flange bearing",
        _capped(
            message("Two-bolt flange bearing unit {unit}, bore {bore:g} mm", unit=unit.name, bore=unit.bore), capped
        ),
        (Prism(outline, unit.flange, openings=holes), housing),
        CAST_IRON,
        unit.mass,
        mounts,
    )


def _capped(unit: str, capped: bool) -> str:
    return message("{unit}, with a closed end cap", unit=unit) if capped else unit
