"""The sheet of a folded part: its blank, its bends, and the shape that it must come out at."""

from __future__ import annotations

from math import radians, tan
from typing import NamedTuple

from ...parts.geometry.frames import ORIGIN, Frame, Vector, Z
from ...parts.stock.folded import Folded, PlacedLeaf
from ...parts.stock.form import PARALLEL
from ...runtime.errors import message
from . import callouts
from .blanks import BlankPlan, is_upright, turned_blank
from .dimensions import linear, overall
from .holes import fits_table
from .layout import Drawing, enlarged
from .lettering import number
from .marks import Spot
from .pictures import picture_of
from .projection import on_paper, part_view
from .tables import Table, notes, table
from .view import Block, View


class Leg(NamedTuple):
    """A flat, seen along its bends, measured to the corners that its outside faces would make."""

    start: Vector
    end: Vector
    outside: Vector


def draw_folded(drawing: Drawing, form: Folded, remarks: list[str]) -> None:
    blank = form.blank()
    plan = BlankPlan(turned_blank(blank) if is_upright(blank) else blank)
    ends = [(frame, part_view(form, frame)) for frame in _end_frames(form)]

    def draw(scale: float) -> list[Block]:
        flat = plan.view(scale)
        for index, bend in enumerate(plan.blank.bends, 1):
            start, end = complex(*bend.start), complex(*bend.end)
            words = message("B{index} {way} {angle}°", index=index, way=_way(bend.angle), angle=number(abs(bend.angle)))
            callouts.note(flat, [start + (end - start) * share for share in (0.12, 0.3, 0.7, 0.88)], words)
        flat.caption("Blank")
        blocks = [flat.block()]
        for frame, shape in ends:
            view = View(enlarged(max(shape.box.size.real, shape.box.size.imag), scale, 70), shape.geometry())
            _measure_legs(view, form, frame)
            if not _is_square(form):
                overall(view, shape.box)
            view.caption("Folded", scale)
            blocks.append(view.block())
        return blocks

    remarks = [
        *remarks,
        *plan.notes,
        "UP folds toward you as you look at the blank. A bend line is the middle of its bend.",
        "Folded sizes are to the outside faces. With other tooling, keep those sizes and alter the blank.",
    ]
    fits = fits_table(("Ø", hole.diameter, hole.fit) for hole in blank.holes)
    tables = [notes(remarks), _bend_table(form), *plan.tables(), fits]
    drawing.add(draw, plan.box.size, tables, detail=plan.detail + 4, picture=picture_of(form))


def _way(angle: float) -> str:
    return message("UP" if angle > 0 else "DOWN")


def _is_square(form: Folded) -> bool:
    bends = form.blank().bends
    return len(bends) < 3 and all(abs(bend.angle) == 90 for bend in bends)


def _bend_table(form: Folded) -> Table:
    rows = []
    for index, (bend, flap) in enumerate(zip(form.blank().bends, form.leaves()[1:], strict=True), 1):
        leg, angle = _leg(form, flap, flap.formed.x), abs(bend.angle)
        sizes = bend.radius, bend.allowance, abs(complex(*bend.end) - complex(*bend.start))
        flange = number((leg.end - leg.start).length) if leg else ""
        angles = f"{number(angle)}°", f"{number(180 - angle)}°"
        rows.append((f"B{index}", _way(bend.angle), *angles, *map(number, sizes), flange, number(form.k_factor, 3)))
    header = ("Bend", "Way", "Angle", "Included", "Inside R", "Allowance", "Length", "Flange", "K-factor")
    return table("Bends", header, rows)


def _end_frames(form: Folded) -> list[Frame]:
    """A view along each direction of bend, for the first three."""
    axes: list[Vector] = []
    for axis in (flap.formed.x for flap in form.leaves()[1:]):
        if all(abs(axis.dot(other)) < PARALLEL for other in axes):
            axes.append(axis)
    return [Frame.at(ORIGIN, axis, Z.cross(axis) if abs(axis.z) < 0.99 else None) for axis in axes[:3]]


def _leg(form: Folded, placed: PlacedLeaf, axis: Vector) -> Leg | None:
    """None unless the leaf has a bend along the axis."""
    leaf, frame = placed.leaf, placed.formed
    local = frame.local_direction(axis)
    bends = [(leaf.outline.edges[flap.edge], flap.angle) for flap in leaf.flaps]
    if placed.path:
        parent = next(one for one in form.leaves() if one.path == placed.path[:-1])
        bends.insert(0, (leaf.outline.edges[0], parent.leaf.flaps[placed.path[-1]].angle))
    across = Z.cross(local)
    spans = []
    for edge, angle in bends:
        run = (Vector(*edge.end, 0) - Vector(*edge.start, 0)).unit
        if abs(run.dot(local)) > PARALLEL:
            setback = (form.bend_radius + form.thickness) * tan(radians(min(abs(angle), 90)) / 2)
            spans.append((Vector(*edge.start, 0) + run.cross(Z) * setback, angle))
    if not spans:
        return None
    levels = [across.dot(point) for point, _ in spans]
    levels += [across.dot(Vector(*point, 0)) for point in leaf.outline.points()]
    up = spans[0][1] > 0
    start, end = (frame.point(*(across * level)[:2], form.thickness * (not up)) for level in (min(levels), max(levels)))
    return Leg(start, end, frame.z * (-1 if up else 1))


def _measure_legs(view: View, form: Folded, frame: Frame) -> None:
    legs = [leg for placed in form.leaves() if (leg := _leg(form, placed, frame.z))]
    done: set[tuple[Spot, ...]] = set()
    for leg in sorted(legs, key=lambda leg: round((leg.end - leg.start).length, 3)):
        start, end, side = (on_paper(frame, point) for point in leg)
        if (key := tuple(complex(round(spot.real, 1), round(spot.imag, 1)) for spot in (start, end))) not in done:
            done.add(key)
            linear(view, start, end, side, near=True)
