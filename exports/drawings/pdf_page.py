"""A page's marks as a PDF content stream, in millimetres."""

from __future__ import annotations

import zlib
from cmath import rect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import atan, ceil, floor, tan
from typing import NamedTuple

from .lettering import CAPITAL, NARROWING
from .marks import LAYERS, LINE_TYPES, Box, Hatch, Mark, Spot, Stroke, Text, arc_centre, heading, line, plain
from .paper import Paper

POINTS_PER_MM = 72 / 25.4
FONT = "F1"
INKS = {"DIMENSIONS": "0.15 0.3 0.65"}  # prints grey, which keeps long extension lines apart from outlines


class PdfPage(NamedTuple):
    paper: Paper
    content: bytes  # deflated
    characters: str  # those that it needs from the font


def pdf_page(paper: Paper, marks: Iterable[Mark]) -> PdfPage:
    strokes: dict[str, list[str]] = defaultdict(list)
    fills, texts = [], []
    for mark in plain(marks):
        if isinstance(mark, Text):
            texts.append(mark)
        elif isinstance(mark, Hatch):
            fills.append(_hatch(mark))
        elif mark.filled:
            fills.append(f"{_path(mark)} f")
        else:
            strokes[mark.layer].append(f"{_path(mark)} S")
    lines = [f"q {POINTS_PER_MM:.6f} 0 0 {POINTS_PER_MM:.6f} 0 0 cm 1 J 1 j {LAYERS['HATCH'].width} w", *fills]
    for layer, paths in strokes.items():
        dashes = " ".join(map(str, LINE_TYPES.get(LAYERS[layer].line_type, ())))
        lines += [f"{LAYERS[layer].width} w [{dashes}] 0 d {INKS.get(layer, '0 0 0')} RG", *paths]
    lines += ["BT", f"/{FONT} 1 Tf", *map(_text, texts), "ET Q\n"]
    characters = "".join(sorted({character for text in texts for character in text.text}))
    return PdfPage(paper, zlib.compress("\n".join(lines).encode(), 4), characters)


def code_of(character: str) -> int:
    """Its number in the font. Unicode's own will do, so a page need not know which other characters the book uses."""
    return ord(character) if ord(character) <= 0xFFFF else 0xD800 + ord(character) % 0x800


def _text(text: Text) -> str:
    size, turn = text.height / CAPITAL, heading(text.angle)
    matrix = _numbers([turn * size * NARROWING * text.squeeze, turn * 1j * size], 4)
    shown = f"{matrix} {_numbers(text.corners[:1])} Tm <{''.join(f'{code_of(one):04X}' for one in text.text)}> Tj"
    return f"0.85 0 0 rg {shown} 0 g" if text.layer == "WARNING" else shown


def _numbers(spots: Sequence[Spot], decimals: int = 2) -> str:
    return " ".join([f"{spot.real:.{decimals}f} {spot.imag:.{decimals}f}" for spot in spots])


def _path(stroke: Stroke) -> str:
    first, *others = stroke.ring
    steps = [f"{first.real:.2f} {first.imag:.2f} m"]
    if stroke.bulges:
        for (start, end), bulge in zip(pairwise(stroke.ring), stroke.bulges, strict=False):
            steps += _arc(start, end, bulge) if bulge else [f"{_numbers([end])} l"]
    else:
        steps += [f"{spot.real:.2f} {spot.imag:.2f} l" for spot in others]
    return " ".join(steps) + (" h" if stroke.closed else "")


def _arc(start: Spot, end: Spot, bulge: float) -> list[str]:
    centre, sweep = arc_centre(start, end, bulge), 4 * atan(bulge)
    pieces = ceil(abs(sweep) / 1.6)
    pull = 4j / 3 * tan(sweep / pieces / 4)
    arms = [(start - centre) * rect(1, sweep * index / pieces) for index in range(pieces + 1)]
    return [
        f"{_numbers([centre + one * (1 + pull), centre + other * (1 - pull), centre + other])} c"
        for one, other in pairwise(arms)
    ]


def _hatch(hatch: Hatch) -> str:
    outline = " ".join(_path(Stroke(spots, closed=True)) for spots in hatch.rings)
    if not hatch.spacing:
        return f"{outline} f*"
    turn = heading(hatch.angle)
    box = Box.around(spot / turn for spots in hatch.rings for spot in spots)
    levels = (
        1j * hatch.spacing * n for n in range(ceil(box.bottom / hatch.spacing), floor(box.top / hatch.spacing) + 1)
    )
    lines = " ".join(_path(line((box.left + level) * turn, (box.right + level) * turn)) + " S" for level in levels)
    return f"q {outline} W* n {lines} Q"
