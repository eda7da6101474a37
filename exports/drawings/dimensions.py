"""Linear, ordinate and angular dimensions, each moved outward until its figure has clear paper."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import degrees, inf
from statistics import fmean

from ...parts.geometry.outline import bulge
from .lettering import SMALL, number, width_of
from .marks import ARROW, Box, Dimension, Spot, Stroke, Text, along, arrow, heading, line, unit
from .view import View

ABOVE, BELOW, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
FIRST_LANE, LANE = 7.0, 3.25  # mm from the outline, and between the places tried
MOST_LANES = 55
LIFT = SMALL / 2 + 1  # from a line to the middle of the figure on it
ORDINATE_PITCH = 3.9
WORTH_CROSSING = 20.0  # mm of line saved
LAYER = "DIMENSIONS"


def linear(view: View, first: Spot, second: Spot, side: complex, template: str = "<>", near: bool = False) -> None:
    """The distance between two of the part's points, square to `side`. It clears the whole view unless `near`."""
    ends = [first * view.scale, second * view.scale]
    angle = round((degrees(phase(side * 1j)) + 89) % 180 - 89, 6)  # reads from the bottom or the right
    direction = heading(angle)
    ends.sort(key=lambda end: along(end, direction))
    measured = view.measure("linear", ends, template, direction)
    if measured.value < 0.05:
        return
    start = (
        max(along(end, side) for end in ends)
        if near
        else max(view.body.reach(side), view.ordinates.get(side, -inf) + 1)
    )
    options = _lanes(measured, side, start + FIRST_LANE, angle)
    feet, run, figure = next(option for option in options if _is_free(view, *option[1:]) or option[2].layer != LAYER)
    view.lanes.append(run)
    view.lettered.append(figure.box.grown(0.4))
    legs = [
        piece
        for end, foot in zip(ends, feet, strict=True)
        for piece in view.broken(end + unit(foot - end) * 0.8, foot + unit(foot - end) * 1.5)
    ]
    inward = direction if abs(feet[1] - feet[0]) > 2.6 * ARROW else -direction
    marks = (*legs, *view.broken(*run), arrow(feet[0], -inward), arrow(feet[1], inward), figure._replace(layer=LAYER))
    view.add(measured._replace(spots=(*ends, feet[1]), marks=marks))


def across(view: View, stations: Sequence[float], diameter: float, template: str) -> bool:
    """A diameter about the x axis, drawn in place at one of the stations, with its figure above the view."""
    for lane, station, aside in product(range(0, 16), stations, (-LIFT, LIFT)):
        low, high = (complex(station, sense * diameter / 2) * view.scale for sense in (-1, 1))
        measured = view.measure("linear", (low, high, high), template, 1j)
        figure = Text(
            measured.printed, complex(low.real + aside, view.body.top + 4 + lane * LANE), angle=90, layer=LAYER
        )
        inward = 1j if abs(high - low) > 2.6 * ARROW else -1j
        run = low - (ARROW + 1) * 1j * (inward == -1j), complex(low.real, figure.box.top)
        if _is_free(view, run, figure, apart=1.0):
            view.lanes.append(run)
            view.add(
                measured._replace(marks=(line(*run, layer=LAYER), arrow(low, -inward), arrow(high, inward), figure))
            )
            return True
    return False


def overall(view: View, box: Box, across: complex | None = ABOVE, up: complex | None = RIGHT) -> None:
    """The width and height of a box in the part's own units, on the sides given."""
    if across:
        level = 1j * (box.top if across == ABOVE else box.bottom)
        linear(view, box.left + level, box.right + level, across)
    if up:
        level = box.right if up == RIGHT else box.left
        linear(view, level + 1j * box.bottom, level + 1j * box.top, up)


def _lanes(
    measured: Dimension, side: complex, first_level: float, angle: float
) -> Iterator[tuple[list[Spot], tuple[Spot, Spot], Text]]:
    """Places for a dimension line, nearest first: its feet, the line and the figure. The last is marked as such."""
    direction, text = measured.direction, measured.printed
    half = width_of(text) / 2
    for lane in range(MOST_LANES + 1):
        feet = [end + side * (first_level + lane * LANE - along(end, side)) for end in measured.spots]
        span = abs(feet[1] - feet[0])
        tail = 0.0 if span > 2.6 * ARROW else ARROW + 1.2
        slack = span / 2 - half - 1
        places = [span / 2 + shift * slack for shift in (0, -0.5, 0.5, -0.95, 0.95)] if slack > 0 else []
        outside = max(tail, 1.8) + half
        for place in places or (span + outside, -outside):
            reach = min(-tail, place - half), max(span + tail, place + half)
            at = feet[0] + direction * complex(place, LIFT)
            figure = Text(text, at, 0.5, angle=angle, layer=LAYER if lane < MOST_LANES else "")
            yield feet, (feet[0] + direction * reach[0], feet[0] + direction * reach[1]), figure


def _is_free(view: View, run: tuple[Spot, Spot], figure: Text, apart: float = 1.9 * LANE) -> bool:
    direction = unit(run[1] - run[0])
    for lane in view.lanes:
        first, second = ((end - run[0]) / direction for end in lane)
        beside = abs(first.imag - second.imag) < 0.01 and abs(first.imag) < apart
        if (
            beside
            and min(first.real, second.real) < abs(run[1] - run[0]) - 0.01
            and max(first.real, second.real) > 0.01
        ):
            return False
    return view.is_clear(figure.box) and not view.crosses_text(*run)


def ordinates(
    view: View, datum: Spot, features: Iterable[tuple[Spot, str]], side: complex, either: bool = False
) -> None:
    """Each feature's distance from the datum along the side, and a word after it. Equal distances are given once.

    With `either`, a feature that is much nearer the opposite side is given there.
    """
    direction = 1 + 0j if side.imag else 1j
    found: dict[str, tuple[list[Spot], list[str]]] = {}
    for feature, word in features:
        spots, words = found.setdefault(number(along(feature - datum, direction), view.decimals), ([], []))
        spots.append(feature)
        words += [word] if word and word not in words else []
    found.setdefault("0", ([datum], []))
    sides: dict[complex, list[tuple[Spot, list[str]]]] = {side: [], -side: []}
    for distance, (spots, words) in found.items():
        levels = [along(spot, side) * view.scale for spot in spots]
        saved = view.body.reach(side) - max(levels) - (view.body.reach(-side) + min(levels))
        toward = -side if either and distance != "0" and saved > WORTH_CROSSING else side
        sides[toward].append((max(spots, key=lambda spot: round(along(spot, toward), 4)), words))
    for toward, chosen in sides.items():
        if chosen:
            _ordinate_row(view, datum, sorted(chosen, key=lambda one: along(one[0], direction)), toward)


def _ordinate_row(view: View, datum: Spot, chosen: list[tuple[Spot, list[str]]], side: complex) -> None:
    direction = 1 + 0j if side.imag else 1j
    places = [along(feature, direction) * view.scale for feature, _ in chosen]
    spread = _spread(places, along(view.body.low, direction) - 1.5)
    knee = max(view.body.reach(side), *(along(feature, side) * view.scale for feature, _ in chosen)) + 3
    level = knee + min(12, 2 + max(abs(to - at) for at, to in zip(places, spread, strict=True)) / 2)
    drawn = []
    for _ in range(2 * MOST_LANES):
        drawn = []
        for (feature, words), to in zip(chosen, spread, strict=True):
            tip = direction * to + side * (level + 1.5)
            template = (
                f"<> ({', '.join(sorted(words, key=lambda word: (len(word), word))[:4])}{'…' * (len(words) > 4)})"
                if words
                else "<>"
            )
            measured = view.measure(
                "x" if side.imag else "y", (datum * view.scale, feature * view.scale, tip), template
            )
            align = float(side in (BELOW, LEFT))
            drawn.append(
                (measured, Text(measured.printed, tip + side, align, angle=90.0 * bool(side.imag), layer=LAYER))
            )
        if all(view.is_clear(figure.box) for _, figure in drawn):
            break
        knee, level = knee + 2, level + 2
    for (measured, figure), at in zip(drawn, places, strict=True):
        _, start, tip = measured.spots
        bend = direction * at + side * knee
        legs = (*view.broken(start + side * 0.8, bend), *view.broken(bend, tip - side * 1.5))
        view.add(measured._replace(marks=(*legs, *view.broken(tip - side * 1.5, tip), figure)))
    view.ordinates[side] = max(figure.box.reach(side) for _, figure in drawn)


def _spread(places: list[float], least: float) -> list[float]:
    """The nearest places that are a line of lettering apart, and none below `least`."""
    runs: list[list[float]] = []
    for index, place in enumerate(places):
        runs.append([place - index * ORDINATE_PITCH])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    starts = [max(least, fmean(run)) for run in runs for _ in run]
    return [start + index * ORDINATE_PITCH for index, start in enumerate(starts)]


def angular(view: View, apex: Spot, first: Spot, second: Spot, template: str = "<>", least: float = 12.0) -> None:
    """The angle at the apex, counter-clockwise from the leg through `first` to the leg through `second`."""
    apex, first, second = (point * view.scale for point in (apex, first, second))
    measured = view.measure("angle", (apex, first, second), template)._replace(decimals=1)
    sweep, start, end = measured.value, unit(first - apex), unit(second - apex)
    for step in range(MOST_LANES):
        radius = least + LANE * step
        for share in (0.5, 0.3, 0.7):
            outward, half = start * heading(sweep * share), width_of(measured.printed) / 2
            room = abs(outward.real) * half + abs(outward.imag) * SMALL / 2 + 1.2
            figure = Text(measured.printed, apex + outward * (radius + room), 0.5, layer=LAYER)
            arc = Stroke((apex + start * radius, apex + end * radius), LAYER, False, (bulge(sweep), 0.0))
            path = arc.path()
            if view.is_clear(figure.box) and not any(map(view.crosses_text, path, path[1:])):
                view.lettered.append(figure.box.grown(0.4))
                legs = [
                    piece
                    for leg in (first, second)
                    for piece in view.broken(leg, apex + unit(leg - apex) * (radius + 1.5))
                ]
                heads = arrow(arc.spots[0], start * -1j), arrow(arc.spots[1], end * 1j)
                spots = (apex, first, second, apex + outward * radius)
                view.add(measured._replace(spots=spots, marks=(*legs, arc, *heads, figure)))
                return
