"""A sheet's frame and title block, and the stamp that ties it to one design."""

from __future__ import annotations

from itertools import accumulate
from typing import NamedTuple

from ...runtime.errors import in_context, message
from ...runtime.language import translated
from .lettering import LARGE, MEDIUM, SMALL, number
from .marks import Box, Mark, Spot, Stroke, Text, line, ring

BORDER, FILING_EDGE = 10.0, 15.0
BLOCK_WIDTH, ROW, STAMP_ROW = 180.0, 9.5, 6.0


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        return Box(FILING_EDGE, BORDER, self.width - BORDER, self.height - BORDER)

    @property
    def title_block(self) -> Box:
        right = self.frame.right
        return Box(right - BLOCK_WIDTH, BORDER, right, BORDER + 3 * ROW + STAMP_ROW)

    @property
    def page_number(self) -> Box:
        return Box(FILING_EDGE, BORDER, FILING_EDGE + 15, BORDER + 2)


A4, A3 = Paper("A4", 297, 210), Paper("A3", 420, 297)


class Title(NamedTuple):
    number: str
    name: str
    material: str = "–"
    stock: str = "–"
    quantity: int = 1
    mass: float = 0.0
    tolerance: str = "ISO 2768-m"


class Page(NamedTuple):
    paper: Paper
    marks: tuple[Mark, ...]


class Stamp(NamedTuple):
    """What a sheet says of the design as a whole. It is put on last, so that a sheet outlives changes elsewhere."""

    title: str
    fingerprint: str
    verified: bool

    def texts(self, paper: Paper) -> list[Text]:
        corner = paper.title_block.low
        texts = [
            Text(self.title, corner + complex(1.5, STAMP_ROW / 2)).within(BLOCK_WIDTH - 3),
            Text(self.fingerprint, corner + complex(101.5, STAMP_ROW + 2.6)),
        ]
        if self.verified:
            verdict = Text(translated("Every check passes"), corner + complex(127.5, STAMP_ROW + ROW / 2))
        else:
            verdict = Text(
                translated("NOT VERIFIED"), corner + complex(153, STAMP_ROW + ROW / 2), 0.5, LARGE, layer="WARNING"
            )
        return [*texts, verdict.within(51)]


def scale_name(scale: float) -> str:
    return f"{number(scale)}:1" if scale >= 1 else f"1:{number(1 / scale)}"


def framed(paper: Paper, title: Title, scale: float | None, sheet: int, sheets: int) -> list[Mark]:
    mass = f"{number(title.mass, 3 if title.mass < 1 else 2 if title.mass < 10 else 1)} kg" if title.mass else "–"
    count = message("{sheet} of {sheets}", sheet=sheet, sheets=sheets)
    rows = (
        (
            ("Units", "mm", 15),
            ("General tolerance", title.tolerance, 43),
            ("", "", 22),
            (in_context("title block", "Sheet"), count, 20),
        ),
        (("Material", title.material, 36), ("Stock", title.stock, 68), ("Quantity", str(title.quantity), 20)),
        (("Name", title.name, 124), ("Number", title.number, 56)),
    )
    more = (
        (("Design", "", 26), ("", "", 54)),
        (("Mass, each", mass, 25), ("Scale", f"{scale_name(scale) if scale else '–'}  ({paper.name})", 31)),
        (),
    )
    block = paper.title_block
    marks: list[Mark] = [Stroke(box.corners, "FRAME", True) for box in (paper.frame, block)]
    for index, cells in enumerate(map(tuple.__add__, rows, more)):
        corner = block.low + 1j * (STAMP_ROW + index * ROW)
        marks.append(line(corner, corner + BLOCK_WIDTH, layer="THIN"))
        for (label, value, width), left in zip(cells, accumulate((cell[2] for cell in cells), initial=0), strict=False):
            height = MEDIUM if index == 2 else SMALL
            texts = Text(translated(label), 1.5 + 7.4j), Text(translated(value), 1.5 + 2.6j, height=height)
            marks += [text.within(width - 3).moved(corner + left) for text in texts if text.text]
            marks += [line(corner + left, corner + left + 1j * ROW, layer="THIN")] if left else []
    return marks + _first_angle(block.low + complex(69, STAMP_ROW + ROW / 2))


def _first_angle(middle: Spot) -> list[Mark]:
    cone = Stroke(tuple(middle + spot for spot in (-8 + 1.5j, -8 - 1.5j, -1.5 - 3j, -1.5 + 3j)), closed=True)
    axes = line(middle - 9.5, middle + 9, layer="THIN"), line(middle + 4.5 - 4j, middle + 4.5 + 4j, layer="THIN")
    return [cone, ring(middle + 4.5, 3), ring(middle + 4.5, 1.5), *axes]
