"""The named, coloured CadQuery assembly."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..parts.kernel.loading import load_kernel
from ..parts.kernel.solids import fresh_solid
from ..runtime.language import translated
from .build import Instance

if TYPE_CHECKING:
    import cadquery as cq


def node_names(placed: Sequence[Instance]) -> list[str]:
    """Unique names. A part's first piece has the plain one, which STEP gives to the product."""
    seen: Counter[str] = Counter()
    names = []
    for one in placed:
        seen[one.number] += 1
        names.append(
            f"{one.number} {translated(one.name)}" + (f" ({seen[one.number]})" if seen[one.number] > 1 else "")
        )
    return names


def assembly_tree(name: str, placed: Sequence[Instance]) -> cq.Assembly:
    load_kernel()
    import cadquery as cq

    from ..parts.kernel.builders import location

    # STEP stores a product once only if its pieces share one Python object and one colour.
    products = {one.number: one for one in placed}
    looks = {number: (fresh_solid(one.form), cq.Color(*rgb(one.colour))) for number, one in products.items()}
    branches: dict[str, cq.Assembly] = {}
    for one, node in zip(placed, node_names(placed), strict=True):
        if one.subassembly not in branches:
            branches[one.subassembly] = cq.Assembly(name=translated(one.subassembly))
        shape, colour = looks[one.number]
        branches[one.subassembly].add(shape, name=node, loc=location(one.frame), color=colour)
    root = cq.Assembly(name=translated(name))
    for branch in branches.values():
        root.add(branch)
    return root


def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue = bytes.fromhex(colour[1:])
    return red / 255, green / 255, blue / 255
