"""The sheets of parts that are curved from a blank: rolled shells, and flights."""

from __future__ import annotations

from dataclasses import replace

from ...parts.geometry.frames import WORLD, Frame, Vector
from ...parts.stock.flight import Flight
from ...parts.stock.rolled import Rolled
from ...runtime.errors import message
from . import callouts
from .blanks import BlankPlan, is_upright, turned_blank
from .dimensions import ABOVE, RIGHT, angular, linear
from .holes import between, fits_table, hole_callout
from .layout import Drawing, reduced
from .lettering import number
from .marks import Box, heading, ring, traced
from .pictures import picture_of
from .projection import FRONT, LYING, from_above, from_left, on_paper, part_view
from .tables import Table, notes, table
from .view import Block, View, in_projection


def draw_rolled(drawing: Drawing, form: Rolled, remarks: list[str]) -> None:
    blank, punched = form.blank(), form.perforations()
    if is_upright(blank):
        blank, punched = turned_blank(blank), [replace(hole, x=hole.y, y=-hole.x) for hole in punched]
    plan = BlankPlan(blank, punched)
    lying = form.height > 0.8 * form.diameter
    front = LYING if lying else FRONT
    end = from_left(front) if lying else from_above(front)
    elevation, ring_view = part_view(form, front, hidden=True), part_view(form, end)

    def draw(scale: float) -> list[Block]:
        flat = plan.view(scale)
        if pattern := form.perforation:
            centres = [complex(hole.x, hole.y) for hole in punched]
            callouts.diameter(flat, centres[:: max(1, len(centres) // 8)], pattern.diameter, f"{len(centres)}× <>")
        flat.caption("Blank, outside face")
        own = reduced(max(elevation.box.size.real, elevation.box.size.imag), scale)
        side, round_end = View(own, elevation.geometry()), View(own, ring_view.geometry())
        _measure_shell(side, form, front)
        _measure_ring(round_end, form, end)
        side.caption("Rolled", scale)
        return [flat.block(), in_projection(side, round_end) if lying else in_projection(side, None, round_end)]

    fits = fits_table(("Ø", hole.diameter, hole.fit) for hole in form.holes)
    tables = [notes([*remarks, *_shell_notes(form)]), _openings(form), *plan.tables(), fits]
    drawing.add(draw, plan.box.size, tables, detail=plan.detail + 6, picture=picture_of(form))


def _measure_shell(view: View, form: Rolled, front: Frame) -> None:
    def at(radius: float, height: float) -> complex:
        return on_paper(front, Vector(radius, 0, height))

    axis, low, high = at(0, 1), form.diameter / 2, form.diameter / 2 + form.flare
    if form.sweep >= 90:  # a shallow one's axis is far off the sheet
        view.centre_line(at(0, 0), at(0, form.height))
    if form.sweep == 360:
        linear(view, at(-low, 0), at(low, 0), -axis, "Ø<> inside")
        if form.flare:
            linear(view, at(-high, form.height), at(high, form.height), axis, "Ø<> inside")
    linear(view, at(low, 0), at(high, form.height), at(1, 0))


def _measure_ring(view: View, form: Rolled, end: Frame) -> None:
    def at(radius: float, angle: float) -> complex:
        return on_paper(end, WORLD.turned(angle).x * radius)

    radii = dict.fromkeys((form.diameter / 2, form.diameter / 2 + form.flare))
    if form.sweep >= 90:
        view.centre_mark(0, max(radii) + form.thickness if form.sweep == 360 else 2 / view.scale)
    if form.sweep == 360:
        callouts.weld(view, [at(max(radii) + form.thickness, 0)], "butt", form.thickness, "one side", "Seam")
        return
    legs = [at(max(radii), angle) for angle in (0, form.sweep)]
    first, second = legs if end.z.z > 0 else legs[::-1]
    angular(view, 0, first, second, least=max(radii) * view.scale + 8)
    for radius in radii:
        callouts.radius(view, [(0, at(radius, form.sweep * share)) for share in (0.3, 0.7, 0.15, 0.85)], "<> inside")


def _shell_notes(form: Rolled) -> list[str]:
    found: list[str] = [
        message(
            "Roll {thickness} sheet with the face shown outward. The blank is developed on its mid-thickness.",
            thickness=number(form.thickness),
        )
    ]
    if not form.flare:
        girth = form.developed(form.sweep, 0)[0]
        found.append(message("The {girth} side is the one that curves.", girth=number(girth)))
    if form.blank().bends:
        found.append("The chain lines on the blank are guides: keep them parallel to the rolls.")
    if form.flare:
        angle = number(form.sweep * abs(form.flare) / form.slant, 2)
        found.append(message("The blank is a sector of {angle}°, {slant} wide.", angle=angle, slant=number(form.slant)))
    if form.sweep == 360:
        found.append("Butt weld the seam right through, and grind it flush inside.")
    if pattern := form.perforation:
        found.append(
            message(
                "Perforate Ø{size} at {pitch} pitch, staggered at 60°, leaving {margin} plain at every edge. "
                "The rolled views leave these holes out.",
                size=number(pattern.diameter, 2),
                pitch=number(pattern.pitch, 2),
                margin=number(pattern.margin),
            )
        )
    return found


def _openings(form: Rolled) -> Table:
    rows = [
        (
            "Opening",
            between(f"{number(one.start)}°", f"{number(one.end)}°"),
            between(number(one.bottom), number(one.top)),
        )
        for one in form.windows
    ]
    rows += [(hole_callout(hole), f"{number(hole.x)}°", number(hole.y)) for hole in form.holes]
    return table("Once rolled", ("Feature", "From the seam" if form.sweep == 360 else "From the edge", "Height"), rows)


def draw_flight(drawing: Drawing, form: Flight, remarks: list[str]) -> None:
    outline, sweep = form.blank().outline, form.blank_sweep
    inner, outer, length = form.blank_inner_radius, form.blank_outer_radius, form.pitch * form.turns
    side_view, end_view = part_view(form, LYING), part_view(form, from_left(LYING))

    def draw(scale: float) -> list[Block]:
        flat = View(scale, [traced(outline)])
        flat.centre_mark(0, min(inner / 2, 4 / scale))
        first, last = (outer * heading(180 + sense * sweep / 2) for sense in (-1, 1))
        if sweep > 180:
            angular(flat, 0, last, first, "<> cut out", outer * scale + 7)
        else:
            angular(flat, 0, first, last, least=outer * scale + 7)
        for radius in (outer, inner):
            callouts.radius(flat, [(0, radius * heading(180 + share * sweep)) for share in (-0.15, 0.15, -0.4, 0.4)])
        flat.caption("Blank")
        own = reduced(max(form.outer_diameter, length), scale)
        circles = [ring(0, size / 2, "THIN") for size in (form.outer_diameter, form.inner_diameter)]
        side, end = View(own, side_view.geometry()), View(own, [*circles, *end_view.geometry()])
        side.centre_line(0, length)
        tips = 0.5j * form.outer_diameter, on_paper(LYING, _flight_tip(form))
        linear(side, *tips, ABOVE, "<> pitch" if form.turns == 1 else "<>")
        end.centre_mark(0, form.outer_diameter / 2)
        for size in (form.inner_diameter, form.outer_diameter):
            linear(end, -0.5j * size, 0.5j * size, RIGHT, "Ø<>")
        side.caption("Formed", scale)
        return [flat.block(), in_projection(side, end)]

    remarks = [
        *remarks,
        "Pull the blank out along its core to the pitch. Its bore closes onto the core as it stretches.",
        "Right hand climbs as an ordinary screw thread does; left hand climbs the other way.",
    ]
    sizes = [number(size) for size in (form.outer_diameter, form.inner_diameter, form.pitch, form.thickness)]
    row = (message("RIGHT" if form.right_handed else "LEFT"), *sizes, number(form.turns, 3), f"{number(sweep)}°")
    header = ("Hand", "Outside Ø", "Core Ø", "Pitch", "Thickness", "Turns", "Blank sector")
    tables = [notes(remarks), table("Flight", header, [row])]
    drawing.add(draw, Box(*outline.bounds).size, tables, picture=picture_of(form))


def _flight_tip(form: Flight) -> Vector:
    turned = WORLD.turned(360 * form.turns * (1 if form.right_handed else -1))
    return turned.point(form.outer_diameter / 2, 0, form.pitch * form.turns)
