"""Hydraulic cylinders, hoses and stacking valves."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from math import acos, degrees, tan

from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.hydraulics import Cylinder, Hose
from ...runtime.errors import DesignError, message
from ..geometry.bodies import Body, Prism, Revolved, block, rod
from ..geometry.frames import Frame, Vector, X, Z, across_y, across_z, tidy
from ..geometry.outline import centred_rectangle, circle, polygon, rectangle
from ..stock.form import Drilling
from .bought import BLACK_STEEL, RUBBER, ZINC, Bought

PIN_PLAY = 0.2  # on the diameter
PORT_PITCH = 26.0
PORT_LEVEL = 105.0  # above the base pin
GLAND_GAP = 85.0  # from the barrel's end to the rod pin, closed
FERRULE = 30.0
VALVE_FACE = (90.0, 70.0)
VALVE_BOLT = 8


def eye_radius(cylinder: Cylinder) -> float:
    return cylinder.pin / 2 + 10


def cylinder_ports(cylinder: Cylinder) -> tuple[Vector, Vector]:
    """Of the piston side and the rod side, in the cylinder's axes. Both face +z."""
    near = cylinder.barrel / 2 + 32
    return Vector(near, 0.0, PORT_LEVEL), Vector(near + PORT_PITCH, 0.0, PORT_LEVEL)


@cache
def hydraulic_cylinder(cylinder: Cylinder, length: float, port: str) -> Bought:
    """From its base pin at the origin, up z to its rod pin at `length`. The pins lie along y, the ports on +x."""
    if not cylinder.closed - 1e-6 <= length <= cylinder.open + 1e-6:
        raise DesignError(
            "The cylinder {name} cannot be {length:.0f} mm long. Remove the pinned choices.",
            name=cylinder.name,
            length=length,
        )
    length, barrel, eye = round(length, 3), cylinder.barrel / 2, eye_radius(cylinder)
    foot, head, neck = eye + 8, cylinder.closed - GLAND_GAP, cylinder.rod / 2
    shell = [(0, foot), (barrel - 6, foot), (barrel, foot + 6), (barrel, head - 10), (neck + 9, head - 10)]
    shell += [(neck + 9, head), (neck, head), (neck, length - foot), (0, length - foot)]
    # The rod side is piped down beside the barrel, so that both hoses join where the cylinder moves least.
    pipe, outer = Vector(barrel + 7, 0.0, PORT_LEVEL), cylinder_ports(cylinder)[1].x + 14
    solids = (
        Revolved(polygon(shell)),
        _eye(cylinder, cylinder.base_eye, Frame(), foot),
        _eye(cylinder, cylinder.rod_eye, Frame(Z * length).flipped(), foot),
        block((barrel, outer), (-14, 14), (PORT_LEVEL - 35, PORT_LEVEL)),
        rod(10, head - 50 - PORT_LEVEL, pipe),
        block((barrel, barrel + 15), (-10, 10), (head - 50, head - 28)),
    )
    designation = message(
        "Double-acting cylinder, bore {bore:g}, rod {rod:g}, stroke {stroke:g}, closed {closed:g}; cross tubes "
        "{base_eye:g} and {rod_eye:g} long for Ø{pin:g} pins, with grease nipples; both {port} ports at the "
        "base",
        bore=cylinder.bore,
        rod=cylinder.rod,
        stroke=cylinder.stroke,
        closed=cylinder.closed,
        base_eye=cylinder.base_eye,
        rod_eye=cylinder.rod_eye,
        pin=cylinder.pin,
        port=port,
    )
    return Bought(f"CYLINDER-{cylinder.name}", "Hydraulic cylinder", designation, solids, BLACK_STEEL, cylinder.mass)


def _eye(cylinder: Cylinder, width: float, pin: Frame, foot: float) -> Prism:
    radius = eye_radius(cylinder)
    outline = polygon([(-radius, 0, 1), (radius, 0), (0.7 * radius, foot), (-0.7 * radius, foot)])
    return Prism(outline, width, (pin @ across_y(width / 2)).tidied(), (circle(cylinder.pin + PIN_PLAY),))


def route_length(route: Sequence[Vector]) -> float:
    return sum((end - start).length for start, end in pairwise(route))


def hose(code: str, size: Hose, length: float, ends: str, route: Sequence[Vector]) -> Bought:
    """Laid along `route`, whose corners are rounded to its least bend radius. `length` is the length to order."""
    first, last = (route[1] - route[0]).unit, (route[-1] - route[-2]).unit
    start, end = route[0] + first * FERRULE, route[-1] - last * FERRULE
    solids: list[Body] = [_run(size.outside + 6, route[0], start), _run(size.outside + 6, end, route[-1])]
    for before, corner, after in zip(route, route[1:], route[2:], strict=False):
        into, out = (corner - before).unit, (after - corner).unit
        turn = acos(into.dot(out))
        leave = corner - into * (size.bend_radius * tan(turn / 2))
        inward = into.cross(out).cross(into).unit
        axis = Frame.at(leave + inward * size.bend_radius, into.cross(out), -inward).tidied()
        solids += [
            _run(size.outside, start, leave, into),
            Revolved(circle(size.outside, size.bend_radius), tidy(degrees(turn)), axis),
        ]
        start = corner + out * (corner - leave).length
    solids.append(_run(size.outside, start, end, last))
    designation = message(
        "Hose assembly SAE 100R17, {size} × {length:g} mm, {ends}", size=size.name, length=length, ends=message(ends)
    )
    return Bought(code, "Hydraulic hose", designation, tuple(solids), RUBBER, 0.2 + size.mass_per_metre * length / 1000)


def _run(diameter: float, start: Vector, end: Vector, heading: Vector | None = None) -> Prism:
    if heading and (end - start).dot(heading) <= 0:
        raise DesignError("A hose would have to bend more tightly than it can. Pin a smaller hose.")
    return rod(diameter, tidy((end - start).length), start, end - start)


def stacking_valve(code: str, name: str, designation: str, thickness: float) -> Bought:
    """A slice of a valve stack, from z = 0, with a bolt near two opposite corners and an adjuster on each side."""
    width, height = VALVE_FACE
    hole = thread(VALVE_BOLT).clearance_hole
    centres = [Vector(side * (width / 2 - 12), side * (height / 2 - 12), 0.0) for side in (-1, 1)]
    body = Prism(centred_rectangle(width, height), thickness, openings=tuple(circle(hole, *at[:2]) for at in centres))
    sides = (X * side for side in (-1, 1))
    adjusters = (rod(20, 28, side * (width / 2) + Z * (thickness / 2), side) for side in sides)
    mounts = tuple(Drilling(at, Z, thickness, hole) for at in centres)
    return Bought(code, name, designation, (body, *adjusters), ZINC, 4e-6 * width * height * thickness, mounts)


def twin_clamp(size: Hose, spacing: float, height: float) -> Bought:
    """It stands on y = 0 and holds two hoses along z, `height` above that."""
    half = spacing / 2 + size.outside / 2 + 6
    holes = tuple(circle(size.outside + 0.4, side * spacing / 2, height) for side in (-1, 1))
    body = Prism(rectangle(-half, 0, half, 2 * height), 30, across_z(-15), holes)
    designation = message(
        "Twin hose clamp on a weld plate, for Ø{outside:g} hoses {spacing:g} apart",
        outside=size.outside,
        spacing=spacing,
    )
    return Bought(f"CLAMP-2x{size.outside:g}", "Hose clamp", designation, (body,), "#3d7a4a", 0.15)
