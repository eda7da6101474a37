"""The baseline: the export half of a build, written as a plain CadQuery script would write it.

It takes finished solids, which are not timed. With CadQuery's stock calls, one after another, it intersects every pair
of pieces whose boxes overlap in one pose, writes each made part as STEP, as STL and as three hidden-line views, and
writes the assembly as STEP. It sizes, models and dimensions nothing, so a build does more.
"""

from __future__ import annotations

import sys
import tempfile
import time
from itertools import combinations
from pathlib import Path

import cadquery as cq

from agroforge import api


def plain_seconds(design: str) -> float:
    model = api.size(api.load(design))
    made = [model.part(part["number"]) for part in model.parts if part["stock"] != "bought"]
    pieces = [(leaf.shapes[0], leaf.loc) for branch in model.assembly().children for leaf in branch.children]
    started = time.perf_counter()
    bodies = [(body := shape.moved(place), body.BoundingBox()) for shape, place in pieces]
    for (one, a), (other, b) in combinations(bodies, 2):
        if (
            a.xmin < b.xmax
            and b.xmin < a.xmax
            and a.ymin < b.ymax
            and b.ymin < a.ymax
            and a.zmin < b.zmax
            and b.zmin < a.zmax
        ):
            one.intersect(other).Volume()
    with tempfile.TemporaryDirectory() as folder:
        for shape in made:
            for name in ("part.step", "part.stl"):
                cq.exporters.export(shape, str(Path(folder, name)))
            for direction in ((1, 0, 0), (0, 1, 0), (0, 0, 1)):
                cq.exporters.export(shape, str(Path(folder, "view.svg")), opt={"projectionDir": direction})
        assembly = cq.Assembly()
        for shape, place in pieces:
            assembly.add(shape, loc=place)
        assembly.export(str(Path(folder, "assembly.step")))
    return time.perf_counter() - started


if __name__ == "__main__":
    print(plain_seconds(sys.argv[1]))
