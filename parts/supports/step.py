"""A free-standing platform for the operator, with stairs and handrails."""

from __future__ import annotations

from dataclasses import replace
from math import atan2, ceil, degrees

from ...engineering.catalogs.sections import section
from ...engineering.rack import Gauge, Stocked
from ..geometry.frames import Frame, Vector, Y, Z, across_x, across_z
from ..geometry.outline import polygon, rectangle
from ..joints.contact import weld
from ..pieces import Group, Piece
from ..stock.folded import Flap, Folded, Leaf, strip
from ..stock.plate import plate
from ..stock.profile import Mitre, between

WIDTH, PLATFORM, GOING = 600.0, 500.0, 220.0
HIGHEST_RISER = 250.0
SHEET, LIP = Gauge(3.0), 40.0
RAIL_HEIGHT = 1000.0
TUBE = Stocked(section("SHS 30x30x3"))


def operator_step(group: Group, edge: Frame, height: float) -> list[Piece]:
    """`edge` is on the floor under the middle of the platform's front edge, with y toward the machine.

    Returns the treads, the platform first.
    """
    count = ceil(height / HIGHEST_RISER - 1e-9)
    levels = [height * (count - index) / count for index in range(count)]
    backs = [-PLATFORM - GOING * index for index in range(count)]
    fronts = [0.0, *backs[:-1]]
    runs = list(zip(fronts, backs, levels, strict=True))
    cheeks = [_cheek(group, edge @ across_x(x), runs) for x in (-WIDTH / 2 - SHEET(), WIDTH / 2)]
    treads = []
    group.reserve("Platform", "Tread")
    for (front, back, level), *panels in zip(runs, *cheeks, strict=True):
        form, place = _tread(group, front - back), edge @ across_z(level - SHEET(), 0, (front + back) / 2)
        treads.append(group.make("Tread" if treads else "Platform", form, place))
        weld(treads[-1], *panels)
    for side, panels in zip((-1, 1), cheeks, strict=True):
        _handrail(group, edge, panels, side * (WIDTH / 2 + SHEET() + TUBE().width / 2), levels, backs)
    return treads


def _cheek(group: Group, frame: Frame, runs: list[tuple[float, float, float]]) -> list[Piece]:
    """The panel beside each tread. A side too large for one sheet is made of upright panels."""
    height, narrow = runs[0][2], group.shop.largest_sheet(SHEET())[1]
    each = len(runs) if min(height, -runs[-1][1]) <= narrow else 1 + int((narrow - PLATFORM) // GOING)
    panels: list[Piece] = []
    for first in range(0, len(runs), each):
        own = runs[first : first + each]
        stairs = [point for front, back, level in own for point in ((front, level), (back, level))]
        window = (rectangle(-PLATFORM + 80, 60, -80, height - 80),) if height >= 200 and not first else ()
        form = plate(polygon([(own[0][0], 0), *stairs, (own[-1][1], 0)]), SHEET(), cutouts=window)
        panel = group.make("Step side", form, frame, free_standing=True)
        weld(panel, *panels[-1:], butt=True)
        panels += [panel] * len(own)
    return panels


def _tread(group: Group, depth: float) -> Folded:
    radius = group.shop.bend_radius * SHEET()
    half = depth / 2 - radius - SHEET()
    lips = tuple(Flap(edge, -90, strip(WIDTH, LIP - radius - SHEET())) for edge in (0, 2))
    base = Leaf(rectangle(-WIDTH / 2, -half, WIDTH / 2, half), flaps=lips)
    return Folded(base, radius, group.shop.k_factor, thickness=SHEET(), notes=("Cover the top with anti-slip tape.",))


def _handrail(group: Group, edge: Frame, cheek: list[Piece], x: float, levels: list[float], backs: list[float]) -> None:
    half, top = TUBE().width / 2, levels[0] + RAIL_HEIGHT

    def tube(name: str, start: Vector, end: Vector, up: Vector = Z) -> Piece:
        form, frame = between(TUBE(), start, end, up)
        return group.make(name, form, edge @ frame)

    near, far = -half, backs[0] + half
    posts = [tube("Handrail post", Vector(x, y, 0.0), Vector(x, y, top - 2 * half), Y) for y in (near, far)]
    weld(cheek[0], *posts, extent="both sides")
    weld(tube("Handrail", Vector(x, 0.0, top - half), Vector(x, backs[0], top - half)), *posts, extent="all round")
    knee = levels[0] + RAIL_HEIGHT / 2
    weld(tube("Knee rail", Vector(x, near - half, knee), Vector(x, far + half, knee)), *posts, extent="all round")
    group.reserve("Stair post", "Stair rail")
    if len(levels) > 2:
        foot, low = backs[-1] + half, levels[-1] + RAIL_HEIGHT
        post = tube("Stair post", Vector(x, foot, 0.0), Vector(x, foot, low), Y)
        start, end = Vector(x, foot + half, low - 4 * half), Vector(x, backs[0], top - 4 * half)
        slope = degrees(atan2(end.z - start.z, end.y - start.y))
        form, frame = between(TUBE(), start, end)
        rail = group.make("Stair rail", replace(form, start=Mitre(-slope, "y"), end=Mitre(slope, "y")), edge @ frame)
        weld(cheek[-1], post, extent="both sides")
        weld(rail, post, posts[1], extent="all round")
