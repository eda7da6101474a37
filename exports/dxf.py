"""What every DXF file has in common."""

from __future__ import annotations

from io import StringIO
from typing import TYPE_CHECKING

from ..parts.geometry.outline import Outline

if TYPE_CHECKING:
    from ezdxf.document import Drawing
    from ezdxf.layouts.base import BaseLayout


def new_document() -> Drawing:
    """Empty, in millimetres, and with no dates or random identifiers, so that equal content gives equal bytes."""
    import ezdxf
    from ezdxf import filemanagement, units

    ezdxf.options.write_fixed_meta_data_for_testing = True  # pyright: ignore[reportPrivateImportUsage]
    return filemanagement.new("R2010", units=units.MM)


def add_outline(layout: BaseLayout, outline: Outline, layer: str) -> None:
    if outline.is_circle:
        layout.add_circle(outline.edges[0].centre, outline.edges[0].radius, dxfattribs={"layer": layer})
    else:
        layout.add_lwpolyline(outline.vertices, format="xyb", close=True, dxfattribs={"layer": layer})


def document_bytes(document: Drawing) -> bytes:
    for kind in sorted(document.entitydb.dxf_types_in_use()):  # ezdxf would list them in the order of a set
        document.classes.add_class(kind)
    stream = StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())
