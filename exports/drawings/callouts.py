"""Everything on the end of a leader: notes, hole sizes, radii, balloons, and weld and finish symbols."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ...runtime.language import translated
from .lettering import MEDIUM, SMALL, number, width_of
from .marks import Box, Dimension, Spot, Stroke, Text, arrow, heading, line, ring
from .view import View

SLANTS = tuple(heading(quarter + angle) for angle in (45, 60, 30, 75, 15) for quarter in (0, 90, 180, 270))
LENGTHS = np.array([5, 9, 13, 18, 23, 29, 36, 44, 53, 63, 75, 90, 110.0])  # mm beyond the outline
MOST_TRIES = 700
LINE_PITCH = 4.2
BALLOON = 3.8  # mm in radius

Ray = tuple[Spot, complex]
Head = Callable[[complex], tuple[list[Stroke | Text], Box]]  # a leader's direction → what it carries, from its end


class Leader(NamedTuple):
    start: Spot
    direction: complex
    marks: tuple[Stroke | Text, ...]


def note(view: View, targets: Sequence[Spot], *lines: str, dot: bool = False) -> bool:
    """Points at whichever of the part's points is handiest. False if there is no room."""
    return _added(view, _lead(view, _rays(view, targets), _shelf([translated(one) for one in lines]), dot))


def balloon(view: View, targets: Sequence[Spot], label: str, dot: bool = False) -> bool:
    def head(direction: complex) -> tuple[list[Stroke | Text], Box]:
        centre = direction * BALLOON
        figure = Text(label, centre, 0.5, MEDIUM if len(label) < 3 else SMALL).within(1.45 * BALLOON)
        return [ring(centre, BALLOON, "NOTES"), figure], Box.around([centre]).grown(BALLOON)

    return _added(view, _lead(view, _rays(view, targets), head, dot))


def diameter(view: View, centres: Sequence[Spot], size: float, template: str = "<>") -> bool:
    """Of any one of several equal circles."""
    radius = size / 2 * view.scale
    rays = [(start + radius * direction, direction) for start, direction in _rays(view, centres)]
    measured = view.measure("diameter", (0, 2 * radius), template)._replace(decimals=2)
    leader = _lead(view, rays, _shelf([measured.printed]), False)
    return leader is not None and _dimensioned(view, measured, leader, leader.start - 2 * radius * leader.direction)


def radius(view: View, arcs: Sequence[tuple[Spot, Spot]], template: str = "<>", as_diameter: bool = False) -> bool:
    """Of any one of several equal arcs, each given by its centre and a point on it."""
    centres = {point * view.scale: centre * view.scale for centre, point in arcs}
    rays = [(at, sense * (at - centre) / abs(at - centre)) for sense in (1, -1) for at, centre in centres.items()]
    reach = 2 if as_diameter else 1
    size = reach * abs(arcs[0][1] - arcs[0][0]) * view.scale
    measured = view.measure("diameter" if as_diameter else "radius", (0, size), template)
    if (leader := _lead(view, rays, _shelf([measured.printed]), False)) is None:
        return False
    return _dimensioned(view, measured, leader, leader.start + reach * (centres[leader.start] - leader.start))


def weld(view: View, targets: Sequence[Spot], kind: str, size: float, extent: str, tail: str) -> bool:
    """ISO 2553 system A: a symbol on the solid line is on the arrow's side, z is a leg, s a depth."""
    figure = f"z{number(size)}" if kind == "fillet" else f"s{number(size / 2 if extent == 'both sides' else size)}"
    tail = translated(tail)
    room, tail_room = width_of(figure), width_of(tail)
    length = room + 10

    def head(direction: complex) -> tuple[list[Stroke | Text], Box]:
        sense = 1 if direction.real > 0 else -1
        left, fork = min(0, sense * length), sense * length
        marks: list[Stroke | Text] = [line(0, fork), line(fork + 2 * sense + 2j, fork, fork + 2 * sense - 2j)]
        marks += [Text(figure, left + 2.2 + 2.1j), Text(tail, fork + 2.6 * sense, float(sense < 0))]
        foot = left + room + 3.2
        for up in (1j, -1j) if extent == "both sides" else (1j,):
            if kind == "fillet":
                marks.append(line(foot, foot + 3.5 * up, foot + 3.5))
            elif size > 4:  # thicker plate is bevelled to a V
                marks.append(line(foot + 3.5 * up, foot + 2, foot + 4 + 3.5 * up))
            else:
                marks += [line(foot + offset, foot + offset + 3.5 * up) for offset in (0.8, 2.6)]
        if extent != "both sides":
            marks.append(line(-1j, fork - 1j, layer="HIDDEN"))
        if extent == "all round":
            marks.append(ring(0, 1.4, "NOTES"))
        return marks, Box.around([-1.4 * sense - 3.6j, fork + sense * (2.6 + tail_room) + 3.6j])

    return _added(view, _lead(view, _rays(view, targets), head, False))


def finish(view: View, targets: Sequence[Spot], roughness: float) -> bool:
    """The ISO 1302 symbol for a machined face."""
    text = f"Ra {number(roughness)}"
    length = width_of(text) + 9

    def head(direction: complex) -> tuple[list[Stroke | Text], Box]:
        left = 0.0 if direction.real > 0 else -length
        tip = left + 3
        tick = line(tip + 2 + 3.5j, tip - 2 + 3.5j, tip, tip + 4 + 7j, left + length + 7j)
        return [line(left, left + length), tick, Text(text, tip + 5 + 4.7j)], Box(left, 0, left + length, 7)

    return _added(view, _lead(view, _rays(view, targets), head, False))


def tag(view: View, centre: Spot, clear: float, text: str) -> bool:
    """A short name beside a hole or a corner, with no leader. `clear` is the hole's radius."""
    half = complex(width_of(text), SMALL) / 2
    for gap, direction in product((0.9, 1.8, 3.0, 4.5, 6.0), (*SLANTS[:4], 1j, -1j, 1, -1)):
        nearest = centre * view.scale + direction * (clear * view.scale + gap)
        lean = complex(np.sign(round(direction.real, 6)) * half.real, np.sign(round(direction.imag, 6)) * half.imag)
        if view.is_clear((figure := Text(text, nearest + lean, 0.5)).box):
            view.add(figure)
            return True
    return False


def _shelf(lines: list[str]) -> Head:
    length = max(map(width_of, lines)) + 2

    def head(direction: complex) -> tuple[list[Stroke | Text], Box]:
        left = 0.0 if direction.real >= 0 else -length
        texts = [Text(text, complex(left + 1, 2.2 - index * (LINE_PITCH + 0.2))) for index, text in enumerate(lines)]
        box = Box(left, min(0, texts[-1].at.imag - 1.8), left + length, 3.6)
        if len(lines) > 1:  # the leader may come from below, past the second line
            texts[1:] = [text.moved(1.5 if direction.real >= 0 else -1.5) for text in texts[1:]]
            box = Box(box.left - 1.5, box.bottom, box.right + 1.5, box.top)
        return [line(left, left + length), *texts], box

    return head


def _rays(view: View, targets: Sequence[Spot]) -> list[Ray]:
    few = targets[:: max(1, len(targets) // 8)]
    return [(target * view.scale, direction) for direction in SLANTS for target in few]


def _lead(view: View, rays: list[Ray], head: Head, dot: bool) -> Leader | None:
    """The shortest leader that crosses no lettering, ends on clear paper and, if it can, crosses no other leader."""
    heads: dict[complex, tuple[list[Stroke | Text], Box]] = {}
    found = None
    for tries, (start, direction, end) in enumerate(_shortest_first(view, rays)):
        if found and tries > found[0] + 120:
            break
        marks, box = heads.get(direction) or heads.setdefault(direction, head(direction))
        if view.is_clear(box.moved(end)) and not view.crosses_text(start, end):
            crosses = any(_cross(start, end, *other) for other in view.leaders)
            if not found or not crosses:
                found = tries, start, direction, end, marks, box
            if not crosses:
                break
    if not found:
        return None
    _, start, direction, end, marks, box = found
    view.leaders.append((start, end))
    view.reserve(box.moved(end))
    tip = ring(start, 0.5, "NOTES", filled=True) if dot else arrow(start, -direction, "NOTES")
    return Leader(start, direction, (tip, line(start, end), *(mark.moved(end) for mark in marks)))


def _shortest_first(view: View, rays: list[Ray]) -> Iterator[tuple[Spot, complex, Spot]]:
    starts, directions = np.array(rays, complex).T
    lengths = view.ways_out(starts, directions)[:, None] + LENGTHS
    costs = lengths + LENGTHS + 0.01 * np.arange(len(rays))[:, None]  # what lies beyond the outline costs paper too
    order = np.argsort(costs.round(3), axis=None, kind="stable")
    for index in np.concatenate([order[: MOST_TRIES // 2], order[MOST_TRIES // 2 :: 1 + len(order) // MOST_TRIES]]):
        start, direction = rays[index // len(LENGTHS)]
        yield start, direction, start + direction * float(lengths.flat[index])


def _cross(start: Spot, end: Spot, first: Spot, second: Spot) -> bool:
    def parted(a: Spot, b: Spot, c: Spot, d: Spot) -> bool:
        return ((c - a) * (b - a).conjugate()).imag * ((d - a) * (b - a).conjugate()).imag <= 0

    return parted(start, end, first, second) and parted(first, second, start, end)


def _added(view: View, leader: Leader | None) -> bool:
    view.add(*(leader.marks if leader else ()))
    return leader is not None


def _dimensioned(view: View, measured: Dimension, leader: Leader, other: Spot) -> bool:
    marks = tuple(mark._replace(layer="DIMENSIONS") for mark in leader.marks)
    view.add(measured._replace(spots=(other, leader.start), marks=marks))
    return True
