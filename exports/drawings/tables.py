"""Tables and notes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...runtime.language import translated
from .lettering import MEDIUM, width_of, wrapped
from .marks import Box, Mark, Stroke, Text, line
from .view import Block

WIDEST = 180.0  # mm, as the title block
LINE, PADDING, HEADING = 4.1, 1.3, 6.5


class Table(NamedTuple):
    """With no header, it has no rules either."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    widest: float = WIDEST

    def widths(self) -> list[float]:
        columns = zip(*filter(None, (self.header, *self.rows)), strict=True)
        widths = [max(map(width_of, column)) + 2 * PADDING + 0.01 for column in columns]
        while sum(widths) > self.widest:
            widths[widths.index(max(widths))] -= 1
        return widths

    def heights(self) -> list[float]:
        """Of the title with the header, and then of each row."""
        widths = self.widths()
        above = HEADING + (_height(_cells(self.header, widths)) if self.header else 0)
        return [above, *(_height(_cells(row, widths)) for row in self.rows)]

    def block(self) -> Block:
        widths = self.widths()
        lefts, width = [sum(widths[:index]) for index in range(len(widths) + 1)], sum(widths)
        title = Text(self.title, -2.5j, height=MEDIUM).within(self.widest)
        marks: list[Mark] = [title]
        top = -HEADING
        for index, row in enumerate(filter(None, (self.header, *self.rows))):
            cells = _cells(row, widths)
            for left, room, lines in zip(lefts, widths, cells, strict=False):
                places = (complex(left + PADDING, top - 2.4 - LINE * count) for count in range(len(lines)))
                marks += [
                    Text(text, at).within(room - PADDING - 0.5) for text, at in zip(lines, places, strict=True) if text
                ]
            if self.header and index:
                marks.append(line(1j * top, width + 1j * top, layer="VISIBLE" if index == 1 else "THIN"))
            top -= _height(cells)
        if self.header:
            marks += [line(left - 1j * HEADING, left + 1j * top, layer="THIN") for left in lefts[1:-1]]
            marks.append(Stroke(Box(0, top, width, -HEADING).corners, closed=True))
        return Block(tuple(marks), (Box(0, top, max(width, title.length), 0),))


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> Table:
    """Columns with nothing in them are left out."""
    cells = [[translated(cell) if isinstance(cell, str) else str(cell) for cell in row] for row in rows]
    kept = [index for index in range(len(header)) if any(row[index] for row in cells)]
    return Table(
        translated(title),
        tuple(translated(header[i]) for i in kept),
        tuple(tuple(row[i] for i in kept) for row in cells),
    )


def notes(lines: Iterable[str], title: str = "Notes", widest: float = WIDEST) -> Table:
    texts = dict.fromkeys(translated(text) for text in lines if text)
    return Table(translated(title), (), tuple((f"{index}.", text) for index, text in enumerate(texts, 1)), widest)


def _cells(row: Sequence[str], widths: list[float]) -> list[list[str]]:
    return [wrapped(text, width - 2 * PADDING) for text, width in zip(row, widths, strict=True)]


def _height(cells: list[list[str]]) -> float:
    return LINE * max(map(len, cells)) + 0.8
