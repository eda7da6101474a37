"""Rolling bearings, about z from their mounting face."""

from __future__ import annotations

from functools import cache
from math import sqrt

from ...engineering.catalogs.bearings import BallBearing, FlangeUnit
from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.rotor_fittings import ShaftNut
from ...runtime.errors import message
from ..geometry.bodies import Prism, Revolved, rod
from ..geometry.frames import Vector, Z
from ..geometry.outline import bulge, centred_rectangle, circle, polar, polygon
from ..stock.form import Drilling
from .bought import CAST_IRON, Bought


@cache
def flange_unit(unit: FlangeUnit) -> Bought:
    screw, reach = thread(unit.bolt), unit.bolt_centres / 2
    size = screw.clearance_hole
    holes = tuple(
        Drilling(Vector(x, y, unit.flange), -Z, unit.flange, size) for x in (-reach, reach) for y in (-reach, reach)
    )
    housing = min(0.42 * unit.square, reach * sqrt(2) - screw.socket_diameter / 2 - 1)
    bore, ring = unit.bore / 2, min(0.68 * unit.bore + 2, housing - 10)
    openings = (circle(2 * housing - 8), *(circle(size, hole.start.x, hole.start.y) for hole in holes))
    base = Prism(centred_rectangle(unit.square, unit.square, unit.square / 2 - reach), unit.flange, openings=openings)
    back = max(2 * unit.ball_centre - unit.housing, 4)
    outside = [(housing - 4, 0), (housing - 4, unit.flange), (housing, unit.flange), (housing - 3, unit.housing)]
    seal = [(ring + 5, unit.housing), (ring + 3, unit.housing - 4), (ring, unit.housing - 4)]
    inner_ring = [(ring, unit.width), (bore, unit.width), (bore, back), (housing - 9, back), (housing - 9, 0)]
    nipple = rod(8, 10, Vector(0, housing - 3, (unit.flange + unit.housing) / 2), Vector(0, 1, 0))
    designation = message(
        "Four-bolt flange bearing unit {unit}, bore {bore:g}, with set screws", unit=unit.name, bore=unit.bore
    )
    solids = (base, Revolved(polygon([*outside, *seal, *inner_ring])), nipple)
    return Bought(unit.name, "Flange bearing unit", designation, solids, CAST_IRON, unit.mass, holes)


@cache
def ball_bearing(size: BallBearing) -> Bought:
    inner, outer, width = size.bore / 2, size.diameter / 2, size.width
    ring = 0.28 * (outer - inner)
    face = [(inner, 0), (inner + ring, 0), (inner + ring, 0.8), (outer - ring, 0.8), (outer - ring, 0), (outer, 0)]
    section = polygon([*face, *((r, width - z) for r, z in reversed(face))])
    designation = message(
        "Deep-groove ball bearing {size}, {bore:g} × {diameter:g} × {width:g}",
        size=size.name,
        bore=size.bore,
        diameter=size.diameter,
        width=width,
    )
    return Bought(size.name, "Ball bearing", designation, (Revolved(section),), weight=size.mass)


@cache
def shaft_nut(size: ShaftNut) -> Bought:
    """With four slots for a hook spanner."""
    radius, half = size.diameter / 2, 4.0  # degrees, of a slot
    corners = (
        (-half, radius, 0.0),
        (-half, radius - 3, 0.0),
        (half, radius - 3, 0.0),
        (half, radius, bulge(90 - 2 * half)),
    )
    outline = polygon((*polar(reach, 90 * slot + angle), arc) for slot in range(4) for angle, reach, arc in corners)
    designation = message(
        "Shaft lock nut {size}, M{thread:g} × {pitch:g}", size=size.name, thread=size.thread, pitch=size.pitch
    )
    return Bought(size.name, "Shaft nut", designation, (Prism(outline, size.width, openings=(circle(size.thread),)),))


@cache
def tab_washer(size: ShaftNut) -> Bought:
    name = size.name.replace("KM", "MB")
    body = rod(size.washer_diameter, size.washer_thickness, bore=size.thread)
    return Bought(
        name,
        "Tab washer",
        message("Tab washer {name}, for a {thread:g} mm thread", name=name, thread=size.thread),
        (body,),
    )
