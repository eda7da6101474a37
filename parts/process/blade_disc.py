"""Hooked discs for slow shredders."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, cos, degrees, dist, radians, sin, sqrt

from ...engineering.catalogs.materials import Material
from ...engineering.process.blades import GRINDING, WEAR_PLATE, plate_for
from ...engineering.process.shredding import BACK_RISE, HOOK_DEPTH, LAND, RAKE, undercut
from ...engineering.rack import plate_size
from ...runtime.errors import message
from ..geometry.frames import Frame
from ..geometry.outline import Edge, Outline, Point, bulge, bulge_through, circle, hexagon, polar, polygon
from ..joints.contact import seat
from ..pieces import Group, Piece
from ..stock.plate import Plate, plate

BORE_PLAY = 0.3  # across flats
BLADE_ORANGE = "#d9772b"


def blade_outline(
    diameter: float, hooks: int, depth: float, rake: float = RAKE, fillet: float | None = None
) -> Outline:
    """It cuts counter-clockwise, with a tip on +x. Unless given, a hook's fillet is a quarter of its depth."""
    radius, pitch = diameter / 2, 360 / hooks
    trail, rise = undercut(radius, radius - depth, rake), (1 - LAND) * pitch
    tip, foot, heel = (radius, 0.0), polar(radius - depth, -trail), polar(radius, rise)
    back = Edge(foot, heel, bulge_through(foot, polar(radius - (1 - BACK_RISE) * depth, (rise - trail) / 2), heel))
    gullet = _rounded(tip, back, 0.25 * depth if fillet is None else fillet)
    hook = [(*tip, 0.0), *gullet, (*heel, bulge(pitch - rise))]
    turns = ((cos(radians(pitch * index)), sin(radians(pitch * index))) for index in range(hooks))
    return polygon(
        (x * along - y * across, x * across + y * along, arc) for along, across in turns for x, y, arc in hook
    )


def hex_bore(across_flats: float) -> Outline:
    """To slide on a hexagonal shaft, with a corner on +x."""
    return hexagon(across_flats + BORE_PLAY)


def blade_plate(diameter: float, hooks: int, thickness: float, across_flats: float) -> Plate:
    outline = blade_outline(diameter, hooks, HOOK_DEPTH * diameter)
    notes = ("Leave every edge square and sharp. Cut by water jet, or under water, to keep it hard.",)
    return _ground(plate(outline, thickness, cutouts=(hex_bore(across_flats),), material=WEAR_PLATE, notes=notes))


def spacer_plate(diameter: float, thickness: float, across_flats: float, steel: Material) -> Plate:
    return _ground(plate(circle(diameter), thickness, cutouts=(hex_bore(across_flats),), material=steel))


def stack_blades(group: Group, blade: Plate, spacer: Plate, faces: Sequence[Frame]) -> tuple[list[Piece], list[Piece]]:
    """A blade on each face, turned one flat further than the last, with a spacer behind it."""
    blades, spacers = [], []
    for index, face in enumerate(faces):
        blades.append(group.painted(BLADE_ORANGE).make("Blade", blade, face.turned(60 * index)))
        spacers.append(group.make("Spacer", spacer, face.shifted(z=blade.thickness)))
        seat(blades[-1], *spacers[-2:])
    return blades, spacers


def _ground(form: Plate) -> Plate:
    rough = plate_size(plate_for(form.thickness + GRINDING))
    note = message(
        "Cut from {plate} plate, and grind both faces to {thickness:g} ±0.02.",
        plate=rough.label,
        thickness=form.thickness,
    )
    return replace(form, cut_from=rough, notes=(note, *form.notes))


def _rounded(tip: Point, back: Edge, radius: float) -> list[tuple[float, float, float]]:
    """From the end of the rake face, round a fillet that touches both it and the hook's convex back."""
    if not radius:
        return [(*back.start, back.bulge)]
    length = dist(tip, back.start)
    (u, v), centre = ((back.start[k] - tip[k]) / length for k in (0, 1)), back.centre
    start = tip[0] + radius * v, tip[1] - radius * u  # on the line of fillet centres, which lies in the gullet
    x, y = centre[0] - start[0], centre[1] - start[1]
    along = x * u + y * v - sqrt((back.radius + radius) ** 2 - (x * v - y * u) ** 2)
    middle = start[0] + along * u, start[1] + along * v
    leaving, ending = (degrees(atan2(point[1] - centre[1], point[0] - centre[0])) for point in (middle, back.end))
    sweep = (degrees(atan2(u, -v)) - leaving - 180) % 360
    return [
        (tip[0] + along * u, tip[1] + along * v, bulge(-sweep)),
        (*polar(back.radius, leaving, centre), bulge((ending - leaving) % 360)),
    ]
