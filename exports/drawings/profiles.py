"""The sheet of a sawn length of section."""

from __future__ import annotations

from cmath import phase
from collections import defaultdict
from dataclasses import replace
from math import degrees, hypot

from ...parts.geometry.frames import ORIGIN, Frame, Vector, Z
from ...parts.stock.form import PARALLEL, Drilling
from ...parts.stock.profile import Mitre, Profile, section_outlines
from ...runtime.errors import message
from . import callouts
from .dimensions import ABOVE, BELOW, LEFT, angular, linear, ordinates, overall
from .holes import fits_table, hole_callout, phrase, size_hole
from .layout import Drawing, enlarged
from .lettering import number
from .marks import Box, Hatch, Spot, Stroke, traced
from .projection import LYING, from_above, from_left, hatched, on_paper, part_view
from .tables import Table, notes, table
from .view import Block, View, in_projection

MOST_ORDINATES = 30
SLENDER = 12  # lengths of its own depth, beyond which it is drawn as large as A3 allows


def draw_profile(drawing: Drawing, form: Profile, remarks: list[str]) -> None:
    both = (LYING, from_above(LYING))
    frames = [frame for frame in both if _shows_something(form, frame)]
    frames = frames or [max(both, key=lambda frame: _half_depth(form, frame))]
    shapes = [part_view(form, frame, hidden=True) for frame in frames]
    depth = max(form.section.width, form.section.height)

    def draw(scale: float) -> list[Block]:
        views = [View(scale, shape.geometry()) for shape in shapes]
        for view, frame in zip(views, frames, strict=True):
            _measure_side(view, form, frame, frame is frames[0])
        end = _end_view(form, from_left(frames[0]), scale if depth * scale > 18 else enlarged(depth, scale, 55))
        plan = views[1] if len(views) > 1 else None
        if end.scale == scale:
            return [in_projection(views[0], end, plan)]
        end.caption("From the left end", scale)
        return [in_projection(views[0], None, plan), end.block()]

    fits = fits_table(("Ø", hole.diameter, hole.fit) for hole in form.holes)
    tables = [notes(remarks), _cuts(form), _holes(form, frames[0]), fits]
    worked = bool(form.holes or form.start.angle or form.end.angle)
    detail = len(form.holes) + (25 if worked and form.overall_length > SLENDER * depth else 0)
    drawing.add(draw, complex(form.overall_length, depth * len(frames)), tables, detail=detail)


def _shows_something(form: Profile, frame: Frame) -> bool:
    holes = any(abs(hole.direction.dot(frame.z)) > 0.7 for hole in form.holes)
    return holes or any(abs(mitre.slope.dot(frame.y)) > 1e-9 for mitre in (form.start, form.end))


def _half_depth(form: Profile, frame: Frame) -> float:
    return (abs(frame.y.x) * form.section.width + abs(frame.y.y) * form.section.height) / 2


def _measure_side(view: View, form: Profile, frame: Frame, main: bool) -> None:
    (low, high), half = form.extent, _half_depth(form, frame)
    if form.section.is_round:
        view.centre_line(low, high)
    facing: dict[tuple[Drilling, str], list[Spot]] = defaultdict(list)
    located = []
    for hole in _holes_of(form):
        start, end = on_paper(frame, hole.start), on_paper(frame, hole.end)
        if abs(hole.direction.dot(frame.z)) > PARALLEL:
            view.centre_mark(start, hole.diameter / 2)
            kind = replace(hole, start=ORIGIN, direction=Z, depth=hole.depth * hole.blind)
            facing[kind, _walls(form, hole, frame)].append(start)
        else:
            view.centre_line(start, end)
        if abs(hole.direction.dot(frame.z)) > 0.7:
            located.append(start)
    datum = complex(low, -half)
    if 0 < len({round(spot.real, 1) for spot in located}) <= MOST_ORDINATES:
        ordinates(view, datum, [(spot, "") for spot in located], BELOW)
    if facing:
        ordinates(view, datum, [(spot, "") for spots in facing.values() for spot in spots], LEFT)
    tips = []
    for mitre, level, outward in ((form.start, 0.0, -1), (form.end, form.length, 1)):
        slope = mitre.slope.dot(frame.y)
        side = 1 if slope >= 0 else -1
        tips.append(complex(low if outward < 0 else high, side * half))
        if abs(slope) > 1e-9:
            heel = complex(level - outward * abs(slope) * half, -side * half)
            square = complex(tips[-1].real, heel.imag)
            view.add(*view.broken(tips[-1] * view.scale, square * view.scale))
            first, second = (heel, square) if outward * side > 0 else (square, heel)
            angular(view, tips[-1], first, second, least=abs(heel - tips[-1]) * view.scale + 6)
    if main:
        linear(view, tips[0], tips[1], ABOVE)
    for (kind, walls), spots in facing.items():
        size_hole(view, spots, kind, after=walls)


def _holes_of(form: Profile) -> list[Drilling]:
    """A hole that ends in the air inside a tube needs no depth."""
    return [
        replace(hole, blind=False) if sum(0.01 < at < hole.depth + 0.01 for at in _crossings(form, hole)) % 2 else hole
        for hole in form.holes
    ]


def _crossings(form: Profile, hole: Drilling) -> list[float]:
    outlines = section_outlines(form.section)
    return sorted(at for outline in outlines for at in outline.crossings(hole.start[:2], hole.direction[:2]))


def _walls(form: Profile, hole: Drilling, frame: Frame) -> str:
    """Which of two walls a hole is in, as the frame sees it."""
    crossings = _crossings(form, hole)
    if len(crossings) < 4:
        return ""
    if hole.depth > crossings[-1] - crossings[0] - 0.01:
        return "through both walls"
    middle = (hole.start + hole.end) * 0.5
    if abs(hole.direction.dot(frame.z)) > 0.7:
        return "in the near wall" if middle.dot(frame.z) > 0 else "in the far wall"
    return "in the upper wall" if middle.dot(frame.y) > 0 else "in the lower wall"


def _end_view(form: Profile, frame: Frame, scale: float) -> View:
    def seen(spot: Spot) -> Spot:
        return on_paper(frame, Vector(spot.real, spot.imag, 0))

    sense = 1 if frame.z.z > 0 else -1
    outlines = [
        Stroke(tuple(map(seen, one.spots)), closed=True, bulges=tuple(sense * bulge for bulge in one.bulges))
        for one in map(traced, section_outlines(form.section))
    ]
    cut = hatched(Hatch(tuple(tuple(one.moved(0, 4).path()) for one in outlines)).moved(0, 1 / 4), scale)
    view, section = View(scale, [cut, *outlines], decimals=2), form.section
    box = Box.around(seen(complex(section.width, section.height) / 2 * sign) for sign in (-1, 1))
    for start, end in dict.fromkeys((on_paper(frame, hole.start), on_paper(frame, hole.end)) for hole in form.holes):
        view.centre_line(start, end)
    if section.is_round:
        view.centre_mark(0, section.width / 2)
        linear(view, box.left, box.right, ABOVE, "Ø<>")
    else:
        overall(view, box)
    if section.shape not in ("flat", "round"):
        inside = (outlines[-1].path()[0],)
        callouts.note(view, inside, message("{wall} wall", wall=number(section.wall, 2)))
    return view


def _cuts(form: Profile) -> Table:
    def words(mitre: Mitre) -> str:
        if not mitre.angle:
            return "Square"
        size = form.section.width if mitre.across == "x" else form.section.height
        return message("{angle}° off square, across the {size}", angle=number(abs(mitre.angle)), size=number(size))

    lengths = number(form.overall_length), number(form.length) if form.start.angle or form.end.angle else ""
    row = (form.section.name.replace("x", "×"), *lengths, words(form.start), words(form.end))
    return table("Saw", ("Section", "Overall", "On the axis", "Left end", "Right end"), [row])


def _holes(form: Profile, front: Frame) -> Table:
    """Only where the views cannot say it all."""
    skew = any(1e-3 < abs(hole.direction.x) < PARALLEL for hole in form.holes)
    if not skew and len({round(hole.start.z, 1) for hole in form.holes}) <= MOST_ORDINATES:
        return table("", (), [])
    end, rows = from_left(front), []
    for hole in sorted(_holes_of(form), key=lambda hole: hole.start.z):
        angle = degrees(phase(on_paper(end, -hole.direction))) % 360
        offset = hypot(*(hole.start - hole.direction * hole.start.dot(hole.direction))[:2])
        size = phrase(hole_callout(hole), _walls(form, hole, front))
        rows.append((size, number(hole.start.z - form.extent[0]), f"{number(angle)}°", number(offset)))
    return table("Holes", ("Size", "From the left end", "Enters at, in the end view", "Off centre"), rows)
