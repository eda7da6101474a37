"""The small pictorial view that shows what a formed part looks like."""

from __future__ import annotations

from ...parts.stock.form import Form
from .layout import Draw
from .projection import ISOMETRIC, part_view
from .view import Block, View


def picture_of(form: Form) -> tuple[Draw, complex]:
    shape = part_view(form, ISOMETRIC)

    def draw(scale: float) -> list[Block]:
        return [View(scale, shape.geometry("DETAIL")).block()]

    return draw, shape.box.size
