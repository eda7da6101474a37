"""The sheet of a turned part. It lies as in the lathe, and every length is from its left face."""

from __future__ import annotations

from cmath import phase
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from math import degrees, hypot

from ...parts.geometry.frames import ORIGIN, WORLD, Frame, Z
from ...parts.stock.form import PARALLEL, Drilling
from ...parts.stock.turned import Step, Turned, placed_steps
from ...runtime.errors import joined, message
from . import callouts
from .dimensions import ABOVE, BELOW, LEFT, RIGHT, across, linear, ordinates
from .holes import between, counted, fits_table, hole_callout, limits_of, size_hole
from .layout import Drawing
from .lettering import number
from .marks import Spot, line
from .projection import Projection, from_left, hatched, on_paper, part_view
from .tables import Table, notes, table
from .turned_sections import cross_sections, keyway_fit, mark_plane, section_view
from .view import Block, View

THREAD_DEPTH = 0.08  # of the diameter, as drawn
WIDEST_CIRCLIP = 5.0  # mm of groove
STUBBY = 2.5  # diameters of length, up to which diameters are given beside the ends


def draw_turned(drawing: Drawing, form: Turned, remarks: list[str]) -> None:
    front = _front(form)
    hollow = _is_hollow(form)
    shape = part_view(form, front, hidden=not hollow, cut=hollow)
    sections = cross_sections(form, front)

    def draw(scale: float) -> list[Block]:
        view = View(scale, [*(hatched(cut, scale) for cut in shape.cuts.values()), *shape.geometry()], decimals=2)
        view.centre_line(0, form.length)
        _draw_threads_and_holes(view, form, front)
        for section in sections:
            mark_plane(view, section)
        _measure_lengths(view, form, shape)
        _measure_diameters(view, form)
        _call_out(view, form, front)
        return [view.block(), *(section_view(form, section, scale) for section in sections)]

    fits = [("Ø", hole.diameter, hole.fit) for hole in form.holes]
    fits += [("", keyway.width, keyway_fit(keyway)) for keyway in form.keyways]
    fits += [("", step.length, "H13") for step in (*form.steps, *form.bore) if _takes_circlip(step)]
    remarks = [*remarks, "Where nothing else is given, turn to Ra 3.2 and leave at most R0.5 in shoulders."]
    if sum(bool(step.fit) for step in (*form.steps, *form.bore)) > 1:
        remarks.append("Diameters with a fit must run true to each other within 0.05.")
    if form.keyways or any(hypot(*hole.start[:2]) > 0.01 for hole in form.holes):
        remarks.append("Angles are seen from the left end, counter-clockwise from three o'clock.")
    tables = [notes(remarks), _steps(form), _keyways(form, front), _holes(form, front), fits_table(fits)]
    detail = 2 * (len(form.steps) + len(form.bore) + len(form.keyways) + len(form.holes)) - 6
    drawing.add(draw, complex(form.length, form.diameter), tables, detail=min(30, max(0, detail)))


def _is_axial(hole: Drilling) -> bool:
    return abs(hole.direction.z) > PARALLEL


def _is_hollow(form: Turned) -> bool:
    """Whether it is drawn in section. A shaft with only a hole in its end is not."""
    return any(step.diameter for step in form.bore) or (
        any(map(_is_axial, form.holes)) and form.length < STUBBY * form.diameter
    )


def _front(form: Turned) -> Frame:
    """A section goes through the first keyway or hole, and an outside view looks straight at it."""
    toward = [WORLD.turned(keyway.angle).x for keyway in form.keyways]
    toward += [-hole.direction for hole in form.holes if abs(hole.direction.z) < 1e-6]
    toward += [
        hole.start._replace(z=0).unit for hole in form.holes if _is_axial(hole) and hypot(*hole.start[:2]) > 0.01
    ]
    first = toward[0] if toward else WORLD.x
    return Frame.at(ORIGIN, Z.cross(first) if _is_hollow(form) else first, Z).tidied()


def _all_steps(form: Turned) -> list[tuple[Step, float, bool]]:
    """Each step, where it starts, and whether it is in the bore."""
    both = ((form.steps, False), (form.bore, True))
    return [
        (replace(step, fit="H12" if inside else "h12") if _takes_circlip(step) else step, start, inside)
        for steps, inside in both
        for step, start in placed_steps(steps)
        if step.diameter
    ]


def _takes_circlip(step: Step) -> bool:
    return step.groove and step.length < WIDEST_CIRCLIP and not step.fit


def _draw_threads_and_holes(view: View, form: Turned, front: Frame) -> None:
    for step, start, _ in _all_steps(form):
        for side in (0.5j, -0.5j) if step.thread else ():
            root = side * step.diameter * (1 - 2 * THREAD_DEPTH)
            view.add(line(start + root, start + step.length + root, layer="THIN").moved(0, view.scale))
    for (before, _), (step, start) in pairwise(placed_steps(form.steps)):
        if before.diameter == step.diameter and not _is_hollow(form):  # where one fit or thread gives way to the next
            ends = (complex(start, side * step.diameter) * view.scale for side in (0.5, -0.5))
            view.add(line(*ends, layer="THIN"))
    for hole in form.holes:
        start, end = on_paper(front, hole.start), on_paper(front, hole.end)
        if abs(start - end) < 0.01:
            view.centre_mark(start, hole.diameter / 2)
        elif not _is_axial(hole) or abs(hole.start.dot(front.z)) < 0.01 < abs(start.imag):
            view.centre_line(start, end)


def _measure_lengths(view: View, form: Turned, shape: Projection) -> None:
    outside: list[Spot] = []
    inside: list[Spot] = []
    for step, start, in_bore in _all_steps(form):
        ends = [complex(level, step.diameter / 2) for level in (start, start + step.length)]
        (inside if in_bore else outside).extend(end if in_bore else end.conjugate() for end in ends)
    outside += [complex(hole.start.z, 0) for hole in form.holes if not _is_axial(hole)]
    outside += [complex(at, 0) for one in form.keyways if not one.in_bore for at in (one.start, one.start + one.length)]
    drawn = [spot for stroke in shape.visible for spot in stroke.spots]
    datum, last = (
        complex(level, min((spot.imag for spot in drawn if abs(spot.real - level) < 0.05), default=0))
        for level in (0, form.length)
    )
    for spots, side in ((outside, BELOW), (inside, ABOVE)):
        if inner := [(spot, "") for spot in spots if 0.005 < spot.real < form.length - 0.005]:
            ordinates(view, datum if side == BELOW else datum.conjugate(), inner, side)
    linear(view, datum, last, BELOW)


def _template(step: Step) -> str:
    if step.thread:
        plain = f"M{step.diameter:g}"
        return "M<>" + step.thread.removeprefix(plain) if step.thread.startswith(plain) else f"Ø<> {step.thread}"
    return f"Ø<> {step.fit}".strip()


def _measure_diameters(view: View, form: Turned) -> None:
    stubby, done = form.length < STUBBY * form.diameter, set()
    for step, start, in_bore in sorted(_all_steps(form), key=lambda one: one[0].diameter):
        end, template = start + step.length, _template(step)
        right = start + end > form.length + 1e-6 or (step.length == form.length and not in_bore)
        in_jaws = form.jaws is not None and right != form.jaws.at_start  # their tips may be milled away in this plane
        sizes = [(step.diameter, end if right != in_jaws else start, right)]
        if step.end_diameter is not None:
            sizes = [(step.diameter, start, False), (step.end_diameter, end, True)]
        for size, level, on_right in sizes:
            if step.across_flats or ((stubby or in_bore) and (size, template) in done and not step.groove):
                continue
            done.add((size, template))
            shares = (0.5, 0.3, 0.7, 0.12, 0.88)
            stations = [start + step.length * share for share in shares] if len(sizes) == 1 else [level]
            if stubby or in_bore or not across(view, stations, size, template):
                linear(view, level - 0.5j * size, level + 0.5j * size, RIGHT if on_right else LEFT, template)


def _roughness(step: Step) -> float | None:
    grade = "".join(filter(str.isdigit, step.fit))
    return None if not grade or int(grade) > 9 else 0.8 if int(grade) <= 6 else 1.6


def _call_out(view: View, form: Turned, front: Frame) -> None:
    cross: dict[Drilling, list[Drilling]] = defaultdict(list)
    for hole in form.holes:
        if not _is_axial(hole) or hypot(*hole.start[:2]) < 0.01:
            kind = replace(hole, start=ORIGIN, direction=Z * _is_axial(hole), depth=hole.depth * hole.blind)
            cross[kind].append(hole)
    for kind, holes in cross.items():
        spots = [on_paper(front, hole.start) for hole in holes]
        if all(abs(hole.direction.dot(front.z)) > PARALLEL for hole in holes):
            size_hole(view, spots, kind)
        else:
            callouts.note(view, spots, counted(len(holes), hole_callout(kind)))
    ends = zip(form.end_chamfers(), (form.steps[0], form.steps[-1]), (0, form.length), (1, -1), strict=True)
    corners = [
        complex(level + inward * size / 2, side * (step.diameter - size) / 2)
        for size, step, level, inward in ends
        for side in (1, -1)
        if size
    ]
    if corners:
        where = message("both ends" if len(corners) > 2 else "this end")
        callouts.note(view, corners, message("{size} × 45°, {where}", size=number(form.chamfer, 2), where=where))
    for step, start, _ in _all_steps(form):
        spots = [
            complex(start + step.length * share, side * step.diameter / 2)
            for share in (0.5, 0.2, 0.8)
            for side in (1, -1)
        ]
        if step.groove:
            width = number(step.length, 2) + " H13" * (step.length < WIDEST_CIRCLIP)
            callouts.note(view, spots[:2], message("Groove {width} wide", width=width))
        if roughness := _roughness(step):
            callouts.finish(view, spots, roughness)


def _steps(form: Turned) -> Table:
    rows = []
    for step, start, in_bore in _all_steps(form):
        size = _template(step).replace("<>", number(step.diameter, 2))
        size = size if step.end_diameter is None else between(size, f"Ø{number(step.end_diameter, 2)}")
        kinds = {"Thread": step.thread, "Groove": step.groove, "Hexagon": step.across_flats, "Splines": step.splines}
        kind = joined(", ", (name for name, given in ({"Bore": in_bore} | kinds).items() if given)) or "Outside"
        lengths = (number(length, 2) for length in (start, start + step.length, step.length))
        rows.append((kind, size, limits_of(step.diameter, step.fit), *lengths, _roughness(step) or ""))
    return table("Diameters, from the left face", ("", "Size", "Limits", "From", "To", "Length", "Ra"), rows)


def _clock(direction: Spot) -> str:
    return f"{number(round(degrees(phase(direction)), 3) % 360)}°"


def _keyways(form: Turned, front: Frame) -> Table:
    end = from_left(front)
    rows = [
        (
            "Bore" if one.in_bore else "Shaft",
            f"{number(one.width)} {keyway_fit(one)}",
            *(number(size, 2) for size in (one.depth, one.start, one.length)),
            _clock(on_paper(end, WORLD.turned(one.angle).x)),
        )
        for one in form.keyways
    ]
    return table("Keyways", ("In", "Width", "Depth", "From", "Length", "Angle"), rows)


def _holes(form: Turned, front: Frame) -> Table:
    end, angles = from_left(front), defaultdict(list)
    for hole in form.holes:
        entry, far = on_paper(end, hole.start), on_paper(end, hole.end)
        if _is_axial(hole):
            blind = "Axial, from the left" if hole.direction.z > 0 else "Axial, from the right"
            way, place = blind if hole.blind else "Axial, through", ("", number(abs(entry), 2))
        else:
            way = "Across, right through" if abs(entry + far) < 0.01 else "Radial" if hole.blind else "Radial, one wall"
            place = number(hole.start.z, 2), ""
        outer = max(entry, far, key=lambda at: round(abs(at), 2))
        angles[hole_callout(hole), way, *place].append(_clock(outer) if abs(outer) > 0.01 else "")
    rows = [
        (counted(len(found), size), *place, ", ".join(sorted(found, key=lambda angle: float(angle[:-1] or 0))))
        for (size, *place), found in angles.items()
    ]
    return table("Holes", ("Size", "Way", "From", "Radius", "Angle"), rows)
