"""The sheet of a circuit diagram."""

from __future__ import annotations

from ...engineering.figures import Schematic
from ...runtime.language import prints_text, translated
from .finishing import Finished, finished
from .layout import Drawing
from .marks import Box, Stroke, Text
from .paper import Page, Title
from .view import Block

ALIGNMENTS = {"left": 0.0, "center": 0.5, "right": 1.0}


def schematic_pages(number: str, schematic: Schematic) -> list[Page]:
    art = schematic.draw()
    strokes = [
        Stroke(tuple(complex(*point) for point in one.points), "HIDDEN" if one.dashed else "DETAIL", filled=filled)
        for one in art.strokes
        for filled in {False, one.filled}
        if len(one.points) > 1
    ]
    texts = [
        Text(translated(one.text), complex(*one.at), ALIGNMENTS[one.align])
        for one in art.letterings
        if one.text.strip()
    ]
    box = Box.around([*(spot for one in strokes for spot in one.spots), *(at for one in texts for at in one.corners)])
    drawing = Drawing(Title(number, schematic.title, tolerance="–"))
    drawing.add_block(Block((*strokes, *texts), (box,)))
    return drawing.pages()


@prints_text
def schematic_drawing(number: str, schematic: Schematic, _code_version: str) -> Finished:
    """The cache knows this module's code but not the schematic's, so its version is an argument."""
    return finished(schematic_pages(number, schematic))
