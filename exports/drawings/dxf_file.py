"""Pages as a DXF file: side by side in model space, in millimetres of paper."""

from __future__ import annotations

import re
from cmath import phase
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, count, pairwise
from math import degrees
from typing import TYPE_CHECKING, NamedTuple

from ..dxf import document_bytes, new_document
from .lettering import SMALL
from .marks import ARROW, LAYERS, LINE_TYPES, Dimension, Hatch, Spot, Stroke, Text, heading
from .paper import Page, Paper, Stamp

if TYPE_CHECKING:
    from ezdxf.document import Drawing
    from ezdxf.layouts.base import BaseLayout
    from ezdxf.layouts.blocklayout import BlockLayout

PAGE_GAP = 20.0
STYLE = "AGROFORGE"
PLAIN_SIGNS = str.maketrans({"–": "-", "−": "-", "…": "...", "≥": ">=", "≤": "<="})  # CAD fonts lack these
WIDTH_FACTOR = 0.86
COPIED, FOR_LIBRECAD = "DIMENSIONS-COPIED", "FOR-LIBRECAD"
STAMP_HANDLES, OWN_HANDLES = 0x100000, 0x101000  # above any that ezdxf gives out
END_OF_ENTITIES = b"  0\nENDSEC\n  0\nSECTION\n  2\nOBJECTS\n"
DIMENSION_TYPES = {"linear": 0, "diameter": 3, "radius": 4, "angle": 5, "y": 6, "x": 6 + 64}
OWN_BLOCK, PLACED_TEXT = 32, 128
CONTROL_CODE = re.compile(r"[\\^]|%%")
ESCAPES = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}"}


class UnstampedDxf(NamedTuple):
    head: bytes  # up to the last entity
    tail: bytes
    owner: str  # the handle of model space
    papers: tuple[Paper, ...]

    def stamped(self, stamp: Stamp) -> bytes:
        texts = [
            text.moved(left)
            for paper, left in zip(self.papers, _lefts(self.papers), strict=False)
            for text in stamp.texts(paper)
        ]
        return self.head + _entities(texts, self.owner, count(STAMP_HANDLES), as_typed=True) + self.tail


def unstamped_dxf(pages: Sequence[Page]) -> UnstampedDxf:
    """ezdxf writes the document, its dimensions and its hatching. Plain lines and text, of which an assembly has tens
    of thousands, are written as tags here at a tenth of the cost.
    """
    document, papers = _document(), tuple(page.paper for page in pages)
    space, handles = document.modelspace(), count(OWN_HANDLES)
    marks = [
        mark.moved(left) if left else mark
        for page, left in zip(pages, _lefts(papers), strict=False)
        for mark in page.marks
    ]
    simple = [mark for mark in marks if isinstance(mark, Stroke | Text)]
    for mark in marks:
        if isinstance(mark, Hatch):
            _add_hatch(space, mark.rings, mark.angle, mark.spacing, "HATCH")
    blocks: dict[bytes, bytes] = {}
    for block, content in _add_dimensions(document, [mark for mark in marks if isinstance(mark, Dimension)]):
        assert block.endblk
        end = f"  0\nENDBLK\n  5\n{block.endblk.dxf.handle}\n".encode()
        blocks[end] = _entities(content, block.block_record_handle, handles) + end
    entities = _entities(simple, space.block_record_handle, handles)
    document.set_modelspace_vport(1.05 * papers[0].height, (papers[0].width / 2, papers[0].height / 2))
    corner = _lefts(papers)[-1] - PAGE_GAP, max(paper.height for paper in papers)
    space.reset_extents((0, 0, 0), (*corner, 0))
    space.reset_limits((0, 0), corner)
    document.entitydb.handles.reset(f"{next(handles):X}")
    written = re.sub(rb"  0\nENDBLK\n  5\n\w+\n", lambda end: blocks.get(end[0], end[0]), document_bytes(document))
    head, end, tail = written.partition(END_OF_ENTITIES)
    return UnstampedDxf(head + entities, end + tail, space.block_record_handle, papers)


def _lefts(papers: Sequence[Paper]) -> list[float]:
    return list(accumulate((paper.width + PAGE_GAP for paper in papers), initial=0.0))


def _document() -> Drawing:
    document = new_document()
    document.styles.add(STYLE, font="arial.ttf").dxf.width = WIDTH_FACTOR
    for name, dashes in LINE_TYPES.items():
        document.linetypes.add(name, [sum(dashes), *(length * (-1) ** index for index, length in enumerate(dashes))])
    for name, pen in LAYERS.items():
        document.layers.add(name, color=pen.colour, linetype=pen.line_type, lineweight=round(100 * pen.width))
    document.layers.add(COPIED).freeze()
    return document


def _style_for(document: Drawing, dimension: Dimension) -> str:
    """A style for each scale, so that a dimension added in a CAD program prints true as well."""
    name = f"TIMES-{dimension.factor:.6g}-DECIMALS-{dimension.decimals}".replace(".", "_")
    if name not in document.dimstyles:
        sizes = {"dimtxt": SMALL, "dimasz": ARROW, "dimexe": 1.5, "dimexo": 0.8, "dimgap": 1.0, "dimtad": 1}
        figures = {"dimlfac": dimension.factor, "dimdec": dimension.decimals, "dimadec": 1, "dimdsep": ord(".")}
        document.dimstyles.add(name, dxfattribs={**sizes, **figures, "dimzin": 8, "dimazin": 2, "dimtxsty": STYLE})
    if not document.header["$DIMSTYLE"].startswith("TIMES"):  # some programs read only the header's settings
        document.dimstyles.get(name).copy_to_header(document)  # pyright: ignore[reportAttributeAccessIssue]
        document.header["$DIMSTYLE"] = name
    return name


def _add_dimensions(
    document: Drawing, dimensions: list[Dimension]
) -> Iterator[tuple[BlockLayout, Sequence[Stroke | Text]]]:
    """Yields each block that it adds, with what is to go in it.

    LibreCAD draws dimensions afresh and all at the header's scale. Those that it would print wrong (another scale, or a
    radius or diameter, which lose their sign) go on a frozen layer, with a plain copy in their place. What it leaves
    out goes in a block marked invisible, a mark which it does not heed and other programs do.
    """
    copies: dict[str, list[Stroke | Text]] = {COPIED: [], FOR_LIBRECAD: []}
    for dimension in dimensions:
        left_out = dimension.kind in ("x", "y", "angle")
        misread = not left_out and (dimension.kind != "linear" or dimension.factor != dimensions[0].factor)
        block = document.blocks.new_anonymous_block("D")
        _add_dimension(document, dimension, block.name, COPIED if misread else "DIMENSIONS")
        yield block, dimension.marks
        if misread or left_out:
            copies[COPIED if misread else FOR_LIBRECAD] += dimension.marks
        elif dimension.spots[1] == dimension.spots[2]:  # drawn in place, with its line running on to its figure
            copies[FOR_LIBRECAD].append(dimension.marks[0])
    for name, marks in copies.items():
        if marks:
            attributes = {"layer": "DIMENSIONS", "invisible": int(name == FOR_LIBRECAD)}
            document.modelspace().add_blockref(name, (0, 0), dxfattribs=attributes)
            yield document.blocks.new(name), marks


def _add_dimension(document: Drawing, dimension: Dimension, block: str, layer: str) -> None:
    names = {
        "linear": ("defpoint2", "defpoint3", "defpoint"),
        "radius": ("defpoint", "defpoint4"),
        "diameter": ("defpoint", "defpoint4"),
        "angle": ("defpoint4", "defpoint2", "defpoint3", "defpoint"),
    }.get(dimension.kind, ("defpoint", "defpoint2", "defpoint3"))
    figure = next(mark for mark in dimension.marks if isinstance(mark, Text))
    attributes = {
        **{name: _pair(spot, 7) for name, spot in zip(names, dimension.spots, strict=True)},
        **({"angle": round(degrees(phase(dimension.direction)), 9)} if dimension.kind == "linear" else {}),
        "layer": layer,
        "dimstyle": _style_for(document, dimension),
        "dimtype": DIMENSION_TYPES[dimension.kind] + OWN_BLOCK + PLACED_TEXT,
        "geometry": block,
        "text": dimension.template.translate(PLAIN_SIGNS),
        "text_midpoint": _pair(figure.box.centre),
    }
    document.modelspace().new_entity("DIMENSION", attributes)


def _add_hatch(layout: BaseLayout, rings: Iterable[Sequence[Spot]], angle: float, spacing: float, layer: str) -> None:
    hatch = layout.add_hatch(256, dxfattribs={"layer": layer})
    if spacing:
        lines = [[angle, (0, 0), _pair(heading(angle + 90) * spacing, 6), []]]
        hatch.set_pattern_fill("ANSI31", 256, style=0, definition=lines)
        hatch.dxf.pattern_angle, hatch.dxf.pattern_scale = angle - 45, spacing / 3.175
    for spots in rings:
        hatch.paths.add_polyline_path([_pair(spot) for spot in spots], flags=0)


def _pair(spot: Spot, decimals: int = 3) -> tuple[float, float]:
    return round(spot.real, decimals) + 0.0, round(spot.imag, decimals) + 0.0


def _entities(marks: Iterable[Stroke | Text], owner: str, handles: Iterator[int], as_typed: bool = False) -> bytes:
    return "".join(
        f"0\n{kind}\n5\n{next(handles):X}\n330\n{owner}\n100\nAcDbEntity\n8\n{mark.layer}\n{tags}"
        for mark in marks
        for kind, tags in (_text(mark, as_typed) if isinstance(mark, Text) else _stroke(mark))
    ).encode()


def _point(spot: Spot, code: int = 10) -> str:
    return f"{code}\n{spot.real:.3f}\n{code + 10}\n{spot.imag:.3f}\n"


def _stroke(stroke: Stroke) -> list[tuple[str, str]]:
    spots = stroke.spots
    if stroke.is_circle and not stroke.filled:
        return [("CIRCLE", f"100\nAcDbCircle\n{_point(sum(spots) / 2)}40\n{abs(spots[0] - spots[1]) / 2:.4f}\n")]
    if stroke.filled:
        first, *fan = stroke.path()[:-1] if stroke.closed else stroke.path()
        triangles = ((first, one, other, other) for one, other in pairwise(fan))
        return [("SOLID", "100\nAcDbTrace\n" + "".join(map(_point, corners, range(10, 14)))) for corners in triangles]
    if len(spots) == 2 and not stroke.bulges:
        return [("LINE", f"100\nAcDbLine\n{_point(spots[0])}{_point(spots[1], 11)}")]
    vertices = [f"10\n{spot.real:.3f}\n20\n{spot.imag:.3f}\n" for spot in spots]
    if stroke.bulges:
        vertices = [f"{vertex}42\n{bulge:.8f}\n" for vertex, bulge in zip(vertices, stroke.bulges, strict=True)]
    flags = 128 + stroke.closed  # dashes run on round the corners
    return [("LWPOLYLINE", f"100\nAcDbPolyline\n90\n{len(spots)}\n70\n{flags}\n{''.join(vertices)}")]


def _text(text: Text, as_typed: bool) -> list[tuple[str, str]]:
    if not as_typed and not text.text.isascii():
        text = text._replace(text=text.text.translate(PLAIN_SIGNS)).within(text.length + 1.5)
    width, across = WIDTH_FACTOR * text.squeeze, round(2 * text.align)
    if not CONTROL_CODE.search(text.text):
        style = f"40\n{text.height:g}\n1\n{text.text}\n50\n{text.angle:g}\n41\n{width:.3f}\n7\n{STYLE}\n72\n{across}\n"
        return [("TEXT", f"100\nAcDbText\n{_point(text.corners[0])}{style}{_point(text.at, 11)}100\nAcDbText\n73\n2\n")]
    # Only MTEXT can escape what would be read as a control code. Its text comes in chunks of limited length.
    escaped = [f"\\W{width:.3f};" * (text.squeeze < 1), *(ESCAPES.get(character, character) for character in text.text)]
    *chunks, last = ("".join(escaped[start : start + 60]) for start in range(0, len(escaped), 60))
    content = "".join(f"3\n{chunk}\n" for chunk in chunks) + f"1\n{last}\n"
    return [("MTEXT", f"100\nAcDbMText\n{_point(text.at)}40\n{text.height:g}\n71\n{4 + across}\n{content}7\n{STYLE}\n")]
