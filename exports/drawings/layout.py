"""Chooses paper and scale, and finds each view and table a place. What does not fit goes on a further sheet."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import accumulate
from typing import Protocol

import numpy as np

from .lettering import MEDIUM, width_of
from .marks import Box
from .paper import A3, A4, Page, Paper, Title, framed
from .tables import Table
from .view import Block

SCALES = (5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500)  # ISO 5455
LARGER_PAPERS = (Paper("A2", 594, 420), Paper("A1", 841, 594), Paper("A0", 1189, 841))
GAP, STEP = 4.0, 2.0  # mm between blocks, and between the places tried
FEWEST_ROWS = 5  # in a piece of a split table
READABLE = 80.0  # mm on paper: a simple part drawn this long needs no larger sheet

Draw = Callable[[float], Sequence[Block]]  # at a scale


class Scalable(Protocol):
    """A view that needs no standard scale."""

    @property
    def size(self) -> complex: ...

    def guess(self, scale: float) -> Block:
        """About the room that it will take."""
        ...

    def draw(self, scale: float) -> Sequence[Block]: ...


@dataclass
class Sheet:
    paper: Paper
    scale: float | None
    title: Title | None = None
    placed: list[tuple[Block, complex]] = field(default_factory=list)

    def places(self, block: Block) -> np.ndarray:
        """Every shift that puts the block on clear paper."""
        room, box = self.paper.frame.grown(-GAP), block.box
        xs = np.arange(room.right - box.right, room.left - box.left - 1e-6, -STEP)[::-1].tolist()
        ys = np.arange(room.top - box.top, room.bottom - box.bottom - 1e-6, -STEP)[::-1].tolist()
        free = np.ones((len(xs), len(ys)), bool)
        taken = [
            self.paper.title_block,
            self.paper.page_number,
            *(box.moved(by) for other, by in self.placed for box in other.boxes),
        ]
        for other in (one.grown(GAP - 0.01) for one in taken):
            for own in block.boxes:
                columns = slice(bisect_right(xs, other.left - own.right), bisect_left(xs, other.right - own.left))
                rows = slice(bisect_right(ys, other.bottom - own.top), bisect_left(ys, other.top - own.bottom))
                free[columns, rows] = False
        return (np.array(xs)[:, None] + 1j * np.array(ys))[free]

    def put(self, block: Block, toward: complex = -1 + 1j) -> bool:
        """As far as it will go in a direction."""
        if not len(places := self.places(block)):
            return False
        self.placed.append((block, complex(places[(places * toward.conjugate()).real.round(6).argmax()])))
        return True

    def put_table(self, table: Table) -> bool:
        """Against the title block, in the first of its shapes that fits."""
        widths = (table.widest,) if table.header else (table.widest, 125.0, 84.0)
        return any(self.put(_table_block(table._replace(widest=width)), 0.6 - 1j) for width in widths)

    def spread(self, count: int) -> None:
        """Move each of the first blocks to the middle of the room that it has."""
        for index in [*reversed(range(count))] * min(count, 2):
            block, by = self.placed.pop(index)
            places = self.places(block)
            for direction in (1, 1j):
                by += direction * _middle_of_run((places - by) / direction)
            self.placed.insert(index, (block, by))


class Drawing:
    """The sheets that share one number."""

    def __init__(self, title: Title) -> None:
        self.title = title  # of the sheets added from now on
        self.sheets: list[Sheet] = []

    def add(
        self,
        draw: Draw,
        size: complex,
        tables: Sequence[Table] = (),
        *,
        detail: int = 0,
        picture: Scalable | None = None,
    ) -> None:
        """A new sheet for views that take `size` at full scale, bare of dimensions, and show `detail` features.

        `picture` draws a view that needs no standard scale, and gives its size. It is shown if there is room.
        """
        tables, draw = [table for table in tables if table.rows], cache(draw)
        longest = max(size.real, size.imag)
        choices = _choices(size, min(READABLE + 5 * detail, max(2 * longest, 40)))
        crowded: tuple[Sheet, list[Table]] | None = None
        for paper, scale in choices:
            if crowded and (scale < (crowded[0].scale or 0) and scale * longest < READABLE + 3 * detail):
                break
            if (tried := _arranged(paper, scale, draw(scale), tables)) and not tried[1]:
                crowded = tried
                break
            if tried and (not crowded or scale == crowded[0].scale):
                crowded = tried
        sheet, left_over = crowded or _oversize(draw, size, tables)
        views = len(draw(sheet.scale or 1))
        left_over = _put_in_pieces(sheet, left_over)
        if picture and _put_picture(sheet, picture):
            sheet.placed.insert(views, sheet.placed.pop())
            views += 1
        sheet.spread(views)
        self._keep(sheet)
        self.add_tables(left_over, fresh=True)

    def add_pictures(self, pictures: Sequence[Scalable], tables: Sequence[Table] = (), small: bool = False) -> None:
        """A new sheet for views that need no standard scale, as large as the tables leave room for."""
        tables, paper = [table for table in tables if table.rows], A4 if small else A3
        room = paper.frame.size - (40 + 45j)
        full = [min(room.real / one.size.real, room.imag / one.size.imag, 2.0) for one in pictures]
        shares = [0.92**step for step in range(24)]

        def suits(share: float) -> bool:
            guesses = [one.guess(scale * share) for one, scale in zip(pictures, full, strict=True)]
            tried = _arranged(paper, None, guesses, tables)
            return bool(tried) and (not tried[1] or share < 0.56)

        first = bisect_left(shares, True, key=suits)  # drawing is dear, so start from a guess
        best = None
        for share in shares[first:]:
            if best and share < 0.56:
                break
            blocks = [one.draw(scale * share)[0] for one, scale in zip(pictures, full, strict=True)]
            if (tried := _arranged(paper, None, blocks, tables)) and (not best or len(tried[1]) < len(best[1])):
                best = tried
            if best and not best[1]:
                break
        if small and (not best or best[1]):
            return self.add_pictures(pictures, tables)
        if not best and len(pictures) > 1:
            self.add_pictures(pictures[:1], tables)
            return self.add_pictures(pictures[1:])
        sheet, left_over = best or _oversize(pictures[0].draw, pictures[0].size, tables)
        sheet.scale, left_over = None, _put_in_pieces(sheet, left_over)
        sheet.spread(len(pictures))
        self._keep(sheet)
        return self.add_tables(left_over, fresh=True)

    def add_block(self, block: Block) -> None:
        """A new sheet for something of one fixed size."""
        tried = _arranged(A4, None, [block], ()) or _arranged(A3, None, [block], ())
        self._keep((tried or _oversize(lambda _: [block], 0j, ()))[0])
        self.sheets[-1].scale = None
        self.sheets[-1].spread(1)

    def add_tables(self, tables: Sequence[Table], fresh: bool = False) -> None:
        """On the last sheet while they fit, unless `fresh`, and then on further ones, split as needed."""
        waiting = [table for table in tables if table.rows]
        if self.sheets and not fresh:
            waiting = [table for table in waiting if not self.sheets[-1].put_table(table)]
        area = sum((size := _table_block(table).box.size).real * size.imag for table in waiting)
        while waiting:
            self._keep(sheet := Sheet(A4 if area < 22_000 else A3, None))
            while waiting and _put_rows(sheet, waiting):
                pass

    def pages(self) -> list[Page]:
        pages = []
        for index, sheet in enumerate(self.sheets, 1):
            frame = framed(sheet.paper, sheet.title or self.title, sheet.scale, index, len(self.sheets))
            pages.append(
                Page(sheet.paper, (*frame, *(mark.moved(by) for one, by in sheet.placed for mark in one.marks)))
            )
        return pages

    def _keep(self, sheet: Sheet) -> None:
        sheet.title = self.title
        self.sheets.append(sheet)


def enlarged(size: float, scale: float, room: float = 60.0) -> float:
    """The scale for a small view beside one at `scale`."""
    return max(scale, next((one for one in SCALES[1:] if one * size <= room), scale))


def reduced(size: float, scale: float, room: float = 110.0) -> float:
    """The scale for a lesser view beside one at `scale`, which it must not crowd."""
    return next((one for one in SCALES if one <= scale and one * size <= room), scale)


def _choices(size: complex, readable: float) -> Iterator[tuple[Paper, float]]:
    """From the largest scale down. A3, or enlarging, is passed over when the next scale shows the part well."""
    longest = max(size.real, size.imag)
    for scale, smaller in zip(SCALES, (*SCALES[1:], 0), strict=True):
        for paper in (A4, A3):
            room = paper.frame.size - (25 + 25j)
            needless = (paper is A3 or scale > 1) and smaller * longest >= min(readable, 100 if scale > 1 else readable)
            if size.real * scale <= room.real and size.imag * scale <= room.imag and not needless:
                yield paper, scale


def _arranged(
    paper: Paper, scale: float | None, views: Sequence[Block], tables: Sequence[Table]
) -> tuple[Sheet, list[Table]] | None:
    """A sheet with every view, and the tables that found no room on it."""
    sheet = Sheet(paper, scale)
    if not all(sheet.put(view) for view in views):
        return None
    return sheet, [table for table in tables if not sheet.put_table(table)]


def _oversize(draw: Draw, size: complex, tables: Sequence[Table]) -> tuple[Sheet, list[Table]]:
    """For views whose dimensions alone are too much for A3."""
    scale = next((one for one in SCALES if one * abs(size) < 400), SCALES[-1])
    views = draw(scale)
    whole = sum((view.box.size for view in views), 250 + 100j)
    papers = (*LARGER_PAPERS, Paper("Long", round(whole.real), round(whole.imag)))
    return next(tried for paper in papers if (tried := _arranged(paper, scale, views, tables)))


def _put_picture(sheet: Sheet, picture: Scalable) -> bool:
    for longest in (130, 105, 85, 68, 54, 42):
        scale = min(longest / max(picture.size.real, picture.size.imag), sheet.scale or 1)
        if len(sheet.places(picture.guess(scale))) and sheet.put(picture.draw(scale)[0], 1 + 1j):
            return True
    return False


def _put_in_pieces(sheet: Sheet, tables: list[Table]) -> list[Table]:
    """Split the tables over what room the sheet has left, if that takes them all. Returns them if not."""
    before, waiting = len(sheet.placed), list(tables)
    while waiting and len(sheet.placed) < before + len(tables) + 2 and _put_rows(sheet, waiting):
        pass
    if waiting:
        del sheet.placed[before:]
    return tables if waiting else []


def _put_rows(sheet: Sheet, waiting: list[Table]) -> bool:
    """Move as many rows of the first table as will fit from the list to the sheet."""
    table = waiting[0]
    width, heights = max(sum(table.widths()), width_of(table.title, MEDIUM)), list(accumulate(table.heights()))
    count = bisect_left(heights, True, key=lambda tall: not len(sheet.places(Block((), (Box(0, 0, width, tall),))))) - 1
    if count >= min(len(table.rows), FEWEST_ROWS if sheet.placed else 1):
        head, rest = (table._replace(rows=rows) for rows in (table.rows[:count], table.rows[count:]))
        if sheet.put(_table_block(head), -1 + 0.2j):
            waiting[:1] = [rest] if rest.rows else []
            return True
    if not sheet.placed:  # so that no table can hold up the build
        sheet.placed.append((_table_block(waiting.pop(0)), sheet.paper.frame.corners[3] + GAP * (1 - 1j)))
    return False


def _middle_of_run(shifts: np.ndarray) -> float:
    """The middle of the unbroken run of free shifts, along the real axis, that includes no shift at all."""
    free = set(np.round(np.real(shifts)[np.abs(np.imag(shifts)) < 1e-3] / STEP).astype(int).tolist())
    ends = [0, 0]
    for index, step in enumerate((-1, 1)):
        while ends[index] + step in free:
            ends[index] += step
    return STEP * (sum(ends) // 2)


@lru_cache(maxsize=200)
def _table_block(table: Table) -> Block:
    return table.block()
