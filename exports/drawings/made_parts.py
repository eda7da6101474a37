"""The drawing of one made part."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...parts.stock.flight import Flight
from ...parts.stock.folded import Folded
from ...parts.stock.form import Made
from ...parts.stock.plate import Plate
from ...parts.stock.profile import Profile
from ...parts.stock.rolled import Rolled
from ...parts.stock.sheet import Sheet
from ...parts.stock.turned import Turned
from ...runtime.errors import message
from ...runtime.language import prints_text
from .finishing import Finished, finished
from .folded import draw_folded
from .layout import Drawing
from .paper import Page, Title
from .plates import draw_plate
from .profiles import draw_profile
from .rolled import draw_flight, draw_rolled
from .turned import draw_turned

DRAWERS: dict[str, Callable[[Drawing, Any, list[str]], None]] = {
    Plate.stock: draw_plate,
    Folded.stock: draw_folded,
    Rolled.stock: draw_rolled,
    Flight.stock: draw_flight,
    Profile.stock: draw_profile,
    Turned.stock: draw_turned,
}


def part_pages(number: str, name: str, form: Made, quantity: int) -> list[Page]:
    tolerance = "ISO 2768-m" if form.stock in (Plate.stock, Turned.stock) else "ISO 2768-c"
    drawing = Drawing(Title(number, name, form.material.name, form.stock_size, quantity, form.mass, tolerance))
    cutting = message("Cutting file, 1:1: flat/{number}.dxf", number=number) if isinstance(form, Sheet) else ""
    DRAWERS[form.stock](drawing, form, [*form.notes, cutting, "Remove burrs."])
    return drawing.pages()


@prints_text
def part_drawing(number: str, name: str, form: Made, quantity: int) -> Finished:
    return finished(part_pages(number, name, form, quantity))
