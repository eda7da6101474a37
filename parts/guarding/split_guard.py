"""A box guard over the end of a shaft, in two halves that part on the shaft's level."""

from __future__ import annotations

from ...engineering.rack import Gauge
from ..geometry.frames import Frame
from ..geometry.outline import polygon, rectangle
from ..joints.bolted import bolt
from ..pieces import Group, Piece
from ..sheet_metal.folding import corner_size, folded
from ..stock.folded import Flap, Folded, Leaf, strip

SHEET = Gauge(1.5)
FLANGE = 30.0  # beyond the inside of the box


def split_guard(
    group: Group,
    name: str,
    back: Piece,
    middle: Frame,
    size: tuple[float, float, float],
    opening: tuple[float, float] | None = None,
) -> list[Piece]:
    """Bolt both halves to `back`, and to each other. `middle` is on its face, with x off it and z up.

    `size` is the outside length, and the inside width and height. The `opening` in the far wall is a y and a diameter.
    """
    length, width, height = size
    halves = []
    for sense, frame in ((1, middle), (-1, middle.flipped())):
        notch = (sense * opening[0], opening[1] / 2) if opening else None
        form = _half(group, length, width / 2 + SHEET(), height / 2 + SHEET(), notch)
        halves.append(group.make(name, form, frame.shifted(z=-height / 2 - SHEET())))
        points = (frame.point(0, share * width, -height / 2 - 0.6 * FLANGE) for share in (-0.35, 0, 0.35))
        bolt([halves[-1], back], points, -middle.x, 6, tapped=True)
    seams = (middle.point(x, side * (width / 2 + 0.6 * FLANGE)) for x in (35, length - 25) for side in (-1, 1))
    bolt(halves[::-1], seams, -middle.z, 6)
    return halves


def _half(group: Group, length: float, half_width: float, depth: float, notch: tuple[float, float] | None) -> Folded:
    corner = corner_size(group.shop, SHEET())
    run, across, rise, lip = length - 2 * corner, half_width - corner, depth - corner, FLANGE - corner
    side = strip(run, rise - corner, Flap(2, -90, strip(run, lip)))
    arch = [(across - notch[0] + notch[1], rise, -1), (across - notch[0] - notch[1], rise)] if notch else []
    end = Leaf(polygon([(0, 0), (2 * across, 0), (2 * across, rise), *arch, (0, rise)]))
    flaps = Flap(0, 90, side), Flap(1, 90, end), Flap(2, 90, side), Flap(3, -90, strip(2 * across, lip))
    return folded(group.shop, Leaf(rectangle(corner, -across, length - corner, across), flaps=flaps), SHEET())
