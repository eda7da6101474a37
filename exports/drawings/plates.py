"""The sheet of a flat plate."""

from __future__ import annotations

from collections import defaultdict
from math import atan2, degrees

from ...parts.geometry.frames import WORLD, Frame, Vector
from ...parts.stock.plate import Bevel, Plate
from ...runtime.errors import message
from . import callouts
from .blanks import BlankPlan, is_upright, turned_blank
from .dimensions import ABOVE, linear
from .holes import counted, fits_table, hole_callout
from .layout import Drawing
from .lettering import number
from .marks import Box, Spot, Stroke, line, unit
from .projection import from_left, on_paper, part_view
from .tables import notes
from .view import Block, View, in_projection


def draw_plate(drawing: Drawing, form: Plate, remarks: list[str]) -> None:
    upright = is_upright(form.blank())
    plan = BlankPlan(turned_blank(form.blank()) if upright else form.blank())
    front = WORLD.turned(90 * upright).tidied()
    edge = Box(0, plan.box.bottom, form.thickness, plan.box.top)
    if form.bevels or form.edge_holes or any(hole.depth or hole.countersink for hole in form.holes):
        edge_view = part_view(form, from_left(front), hidden=True).geometry()
    else:
        edge_view = [Stroke(edge.corners, closed=True)]
    lines, words = _edge_features(form, front)

    def draw(scale: float) -> list[Block]:
        face = plan.view(scale, lines, [on_paper(front, hole.start) for hole in form.edge_holes])
        for text, spots in words.items():
            callouts.note(face, spots, counted(len(spots), text))
        side = View(scale, edge_view)
        linear(side, edge.corners[3], edge.high, ABOVE, "<> thick")
        return [in_projection(face, side)]

    fits = fits_table(("Ø", hole.diameter, hole.fit) for hole in (*form.holes, *form.edge_holes))
    tables = [notes([*remarks, *plan.notes]), *plan.tables(), fits]
    drawing.add(draw, plan.box.size, tables, detail=plan.detail)


def _edge_features(form: Plate, front: Frame) -> tuple[list[Stroke], dict[str, list[Spot]]]:
    """How bevels and holes in the edge show on the face, and what to say of each."""
    lines: list[Stroke] = []
    words: dict[str, list[Spot]] = defaultdict(list)
    for bevel in form.bevels:
        start, end = (on_paper(front, Vector(*point, 0)) for point in form.outline.edges[bevel.edge][:2])
        inward = unit(end - start) * 1j * bevel.width
        lines.append(line(start + inward, end + inward, layer="VISIBLE" if bevel.on_top else "HIDDEN"))
        words[_bevel_words(bevel)].append(0.65 * start + 0.35 * end + inward / 2)
    for hole in form.edge_holes:
        start, end = on_paper(front, hole.start), on_paper(front, hole.end)
        aside = unit(end - start) * 0.5j * hole.diameter
        lines += [line(start + aside, end + aside, end - aside, start - aside, layer="HIDDEN")]
        lines += [line(start, end, layer="CENTRE")]
        depth = number(form.thickness - hole.start.z)
        words[message("{hole} in the edge, {depth} from this face", hole=hole_callout(hole), depth=depth)].append(start)
    return lines, words


def _bevel_words(bevel: Bevel) -> str:
    return message(
        "Bevel {width} wide × {depth} deep ({angle}°) on {face}",
        width=number(bevel.width),
        depth=number(bevel.depth),
        angle=number(degrees(atan2(bevel.depth, bevel.width))),
        face=message("this face" if bevel.on_top else "the far face"),
    )
