"""Views of placed parts with hidden lines removed, from their meshes. A view is projected once, whatever its scale."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from math import cos, radians
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...parts.geometry.frames import ORIGIN, WORLD, Frame, Vector, X, Y, Z
from ...parts.kernel.meshes import manifold_of, mesh_of
from ...parts.stock.form import Form
from .marks import Box, Hatch, Spot, Stroke
from .smoothing import with_arcs
from .visibility import DEPTH_DOUBT, Screen, Touches, counting

Solid = tuple[Form, Frame]

# A view's x runs to the right, its y up, and its z toward the viewer.
FRONT = Frame(ORIGIN, X, Z, -Y)
LYING = Frame(ORIGIN, Z, X, Y)  # a part's own axis runs across the sheet
ISOMETRIC = Frame.at(ORIGIN, Vector(1, -1, 1), Vector(1, 1, 0))
FROM_BEHIND_AND_BELOW = Frame.at(ORIGIN, Vector(-1, 1, -1), Vector(-1, -1, 0))

SAMPLES = 330  # along the longer side of a view
REFINEMENT = 6  # more samples where an edge goes out of sight
FACING = 0.01  # the least slope toward the viewer at which a triangle hides anything
CREASE, COARSE_CREASE = cos(radians(19)), cos(radians(33))  # bought parts have coarser meshes
SEAM_REACH = 15.0  # mm: the rounded corner of a tube stands this far before the seam under it
SPOTS_KEPT = 12


class Surface(NamedTuple):
    points: np.ndarray
    triangles: np.ndarray
    normals: np.ndarray
    edges: np.ndarray  # n × 2 points, wherever the surface turns
    sides: np.ndarray  # n × 2 triangles
    creased: np.ndarray


class Projection(NamedTuple):
    visible: tuple[Stroke, ...]
    hidden: tuple[Stroke, ...]
    box: Box
    seen: dict[int, tuple[int, list[Spot]]]  # by solid: how much of its edges shows, and some spots on them
    seams: dict[tuple[int, int], list[Spot]]  # by pair of solids, lower first: spots where they are seen to meet
    cuts: dict[int, Hatch]

    def geometry(self, layer: str = "VISIBLE") -> list[Stroke | Hatch]:
        return [*self.hidden, *(stroke._replace(layer=layer) for stroke in self.visible)]


def from_left(front: Frame) -> Frame:
    return Frame(front.origin, front.z, front.y, -front.x)


def from_above(front: Frame) -> Frame:
    return Frame(front.origin, front.x, -front.z, front.y)


def on_paper(view: Frame, point: Vector) -> Spot:
    return complex(*view.local(point)[:2])


def project(
    solids: Sequence[Solid], view: Frame, *, hidden: bool = False, cut: bool = False, welded: bool = False
) -> Projection:
    """With `cut`, what lies on the viewer's side of the view's own plane is taken away. `welded` finds the seams."""
    faces, lines, owners, face_owners, cuts = [], [], [], [], {}
    to_view = view.inverse()
    for index, (form, frame) in enumerate(solids):
        surface, matrix = _surface_of(form), np.array((to_view @ frame).rows())
        points = surface.points @ matrix[:, :3].T + matrix[:, 3]
        if cut and points[:, 2].max() > -0.02:
            if points[:, 2].min() > -0.05:
                continue
            surface, cuts[index] = _cut(form, matrix)
            points, matrix = surface.points, np.eye(3)
        facing = surface.normals @ matrix[2, :3] > FACING
        first, second = facing[surface.sides.T]
        drawn = (first != second) | (surface.creased & (first | hidden))
        faces.append(points[surface.triangles[facing]])
        lines.append(points[surface.edges[drawn]])
        owners.append(np.full(len(lines[-1]), index))
        face_owners.append(np.full(len(faces[-1]), index))
    edges = np.concatenate(lines)
    box = Box(*edges[:, :, :2].min(axis=(0, 1)).tolist(), *edges[:, :, :2].max(axis=(0, 1)).tolist())
    extent = max(box.size.real, box.size.imag)
    kept = _foremost(edges)
    edges, owner = edges[kept], np.concatenate(owners)[kept]
    screen = Screen(np.concatenate(faces), extent)
    edge, share, covered, touches = _sampled(edges, screen, extent / SAMPLES, SEAM_REACH if welded else DEPTH_DOUBT)

    shown = _joined(_runs(edges, edge, share, ~covered), extent)
    dashed = _uncovered(_runs(edges, edge, share, covered), shown, extent) if hidden else []
    at = _at(edges, edge, share)
    spots, lone = at[:, 0] + 1j * at[:, 1], len(solids) == 1
    own, other = owner[edge[touches.points]], np.concatenate(face_owners)[touches.faces]
    meets = ~covered[touches.points] & (own != other)
    point, gap = touches.points[meets], touches.gaps[meets]
    pairs = np.sort([own[meets], other[meets]], axis=0)
    clear = ~covered
    clear[point[gap < 1]] = False  # a balloon on a seam could mean either piece
    return Projection(
        _strokes(shown, "VISIBLE", lone),
        _strokes(dashed, "HIDDEN", lone),
        box,
        _grouped(owner[edge[clear]], spots[clear]),
        _seams(pairs, gap, spots[point], len(solids)) if welded else {},
        {index: hatch for index, hatch in cuts.items() if hatch.rings},
    )


def part_view(form: Form, view: Frame, *, hidden: bool = False, cut: bool = False) -> Projection:
    return project([(form, WORLD)], view, hidden=hidden, cut=cut)


def cut_face(form: Form, view: Frame) -> tuple[list[Stroke], Hatch]:
    """Only what the view's own plane passes through."""
    rings = manifold_of(form).transform(np.array(view.inverse().rows())).slice(0).simplify(0.002).to_polygons()
    hatch = Hatch(tuple(tuple((ring @ [1, 1j]).tolist()) for ring in rings))
    return [with_arcs(Stroke((*ring, ring[0]))) for ring in hatch.rings], hatch


def cropped(shape: Projection, box: Box) -> Projection:
    """The part of a view that lies in the box."""

    def inside(spots: list[Spot]) -> list[Spot]:
        return [spot for spot in spots if box.crossing(spot, spot)]

    lines = [shapely.LineString([(spot.real, spot.imag) for spot in one.path()]) for one in shape.visible]
    visible = _strokes(shapely.get_parts(shapely.clip_by_rect(lines, *box)), "VISIBLE", False)
    if not visible:
        return shape
    faces = {index: shapely.clip_by_rect(face_of(cut), *box) for index, cut in shape.cuts.items()}
    rings = {index: _strokes(shapely.get_rings(shapely.get_parts(face)), "", False) for index, face in faces.items()}
    return Projection(
        visible,
        (),
        Box.around(spot for stroke in visible for spot in stroke.spots),
        {index: (count, found) for index, (count, spots) in shape.seen.items() if (found := inside(spots))},
        {pair: found for pair, spots in shape.seams.items() if (found := inside(spots))},
        {index: Hatch(tuple(ring.spots[:-1] for ring in found)) for index, found in rings.items() if found},
    )


def face_of(cut: Hatch) -> BaseGeometry:
    rings = [[(spot.real, spot.imag) for spot in (*ring, ring[0])] for ring in cut.rings]
    return shapely.build_area(shapely.MultiLineString(rings))


def placed_points(form: Form, frame: Frame) -> np.ndarray:
    """3 × n."""
    matrix = np.array(frame.rows())
    return matrix[:, :3] @ _surface_of(form).points.T + matrix[:, 3:]


def hatched(cut: Hatch, scale: float, index: int = 0) -> Hatch:
    """Neighbours get different hatching, and a wall too thin to hatch is filled."""
    rings = [np.array(ring) for ring in cut.rings]
    area = abs(sum(np.imag(ring.conjugate() * np.roll(ring, -1)).sum() for ring in rings)) / 2
    wall = 2 * area / sum(np.abs(ring - np.roll(ring, -1)).sum() for ring in rings) * scale
    spacing = 0.0 if wall < 0.7 else (1.0 if wall < 5 else 2.0) * (1 + index // 2 % 2 / 2)
    return Hatch(cut.rings, 135.0 if index % 2 else 45.0, spacing)


@lru_cache(maxsize=1000)
def _surface_of(form: Form) -> Surface:
    mesh = mesh_of(form)
    return _surface(mesh.points, mesh.triangles, form)


def _surface(points: np.ndarray, triangles: np.ndarray, form: Form) -> Surface:
    corners = points[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(normals, axis=1, keepdims=True)
    normals = np.where(areas > 1e-7, normals / np.maximum(areas, 1e-7), 0)
    starts, ends = triangles.ravel().astype(np.int64), np.roll(triangles, -1, axis=1).ravel()
    keys = np.minimum(starts, ends) * len(points) + np.maximum(starts, ends)
    halves = keys.argsort(kind="stable").reshape(-1, 2)  # the surface is closed, so each edge comes twice
    sides = halves // 3
    turn = (normals[sides[:, 0]] * normals[sides[:, 1]]).sum(axis=1)
    kept = turn < 1 - 1e-10
    edges = np.column_stack([starts[halves[kept, 0]], ends[halves[kept, 0]]])
    creased = turn[kept] < (COARSE_CREASE if form.stock == "bought" else CREASE)
    return Surface(points, triangles, normals, edges, sides[kept], creased)


def _cut(form: Form, matrix: np.ndarray) -> tuple[Surface, Hatch]:
    body, depth = manifold_of(form).transform(matrix), 0.01  # just behind the plane, in which faces and seams may lie
    kept = body.trim_by_plane((0, 0, -1), depth).to_mesh64()
    rings = body.slice(-depth).simplify(0.01).to_polygons()
    points, triangles = np.array(kept.vert_properties).reshape(-1, 3), np.array(kept.tri_verts, int).reshape(-1, 3)
    return _surface(points, triangles, form), Hatch(tuple(tuple((ring @ [1, 1j]).tolist()) for ring in rings))


def _foremost(edges: np.ndarray) -> np.ndarray:
    """Of edges that lie on each other in the view, the nearest; and none that is seen end-on."""
    ends = np.sort((edges[:, :, 0] + 1j * edges[:, :, 1]).round(3), axis=1)
    order = np.flatnonzero(ends[:, 0] != ends[:, 1])
    order = order[np.argsort(-(edges[order, 0, 2] + edges[order, 1, 2]).round(3), kind="stable")]
    keys = ends[order, 0] + ends[order, 1] * (np.pi + np.e * 1j)  # one number for both ends
    return order[np.unique(keys, return_index=True)[1]]


def _at(edges: np.ndarray, edge: np.ndarray, share: np.ndarray) -> np.ndarray:
    return edges[edge, 0] * (1 - share[:, None]) + edges[edge, 1] * share[:, None]


def _sampled(
    edges: np.ndarray, screen: Screen, step: float, reach: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, Touches]:
    """Samples in order along each edge: the edge, the share of it, whether hidden, and the triangles touched."""
    lengths = np.hypot(*(edges[:, 1, :2] - edges[:, 0, :2]).T) / step
    counts = np.where(lengths < 0.4, 1, np.ceil(lengths).astype(int) + 1)
    edge, index = counting(counts)
    inset = np.minimum(0.5, 0.08 / lengths)[edge]
    share = np.where(counts[edge] == 1, 0.5, inset + (1 - 2 * inset) * index / np.maximum(counts[edge] - 1, 1))
    covered, touches = screen.test(_at(edges, edge, share), reach)

    changes = np.flatnonzero((edge[1:] == edge[:-1]) & (covered[1:] != covered[:-1]))
    before, index = np.repeat(changes, REFINEMENT), np.tile(np.arange(1, REFINEMENT + 1), len(changes))
    more = share[before] + (share[before + 1] - share[before]) * index / (REFINEMENT + 1)
    added = edge[before], more, screen.test(_at(edges, edge[before], more))[0]
    touches = touches._replace(points=touches.points + REFINEMENT * changes.searchsorted(touches.points))
    edge, share, covered = (
        np.insert(old, before + 1, new) for old, new in zip((edge, share, covered), added, strict=True)
    )
    return edge, share, covered, touches


def _runs(edges: np.ndarray, edge: np.ndarray, share: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """n × 2 × 2: the stretches of edge whose samples are wanted."""
    same = edge[1:] == edge[:-1]
    between, goes_on = (share[1:] + share[:-1]) / 2, same & wanted[1:] & wanted[:-1]
    first, last = wanted & ~np.insert(goes_on, 0, False), wanted & ~np.append(goes_on, False)
    starts, ends = np.insert(np.where(same, between, 0), 0, 0)[first], np.append(np.where(same, between, 1), 1)[last]
    return np.stack([_at(edges, edge[first], starts), _at(edges, edge[last], ends)], axis=1)[:, :, :2]


def _joined(segments: np.ndarray, extent: float) -> np.ndarray:
    ends = segments.round(3) @ np.array([1, 1j])
    ends = ends[ends[:, 0] != ends[:, 1]]
    lines = np.asarray(shapely.linestrings(np.stack([np.real(ends), np.imag(ends)], axis=2)))
    parts = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines)))
    return shapely.simplify(parts[shapely.length(parts) > extent / 4000], extent / 12_000, preserve_topology=False)


def _uncovered(segments: np.ndarray, shown: np.ndarray, extent: float) -> np.ndarray | list[shapely.Geometry]:
    """Hidden lines, each once, and none under a visible one: dashes drawn twice would look solid."""
    if not len(segments):
        return []
    drawn, found = shapely.STRtree(shown), []
    doubt = max(0.12, extent / 2000)
    lines = _joined(segments, extent)
    for one in lines[np.argsort(-shapely.length(lines).round(3), kind="stable")]:
        near = [
            *shown[drawn.query(one, "dwithin", doubt)],
            *(other for other in found if shapely.dwithin(one, other, doubt)),
        ]
        for other in near:
            if not one.is_empty:
                one = one.difference(other.buffer(doubt, quad_segs=1))
        found += [part for part in shapely.get_parts(one) if part.length > 2 * doubt]
    return found


def _strokes(lines: np.ndarray | list[shapely.Geometry], layer: str, smooth: bool) -> tuple[Stroke, ...]:
    spots = (shapely.get_coordinates(lines) @ np.array([1, 1j])).tolist()
    ends = np.cumsum(shapely.get_num_coordinates(lines)).tolist() if len(lines) else []
    strokes = (
        Stroke(tuple(spots[start:end]), layer) for start, end in zip([0, *ends], ends, strict=False) if end > start + 1
    )
    return tuple(map(with_arcs, strokes) if smooth else strokes)


def _seams(pairs: np.ndarray, gaps: np.ndarray, spots: np.ndarray, count: int) -> dict[tuple[int, int], list[Spot]]:
    """For each pair of solids, the spots where they come closest."""
    keys, least = pairs[0] * count + pairs[1], np.full(count**2, np.inf)
    np.minimum.at(least, keys, gaps)
    tight = gaps < least[keys] + 1
    return {divmod(key, count): found for key, (_, found) in _grouped(keys[tight], spots[tight]).items()}


def _grouped(keys: np.ndarray, spots: np.ndarray) -> dict[int, tuple[int, list[Spot]]]:
    order = keys.argsort(kind="stable")
    names, starts, counts = np.unique(keys[order], return_index=True, return_counts=True)
    picks = starts[:, None] + (counts[:, None] * (np.arange(SPOTS_KEPT) + 0.5) / SPOTS_KEPT).astype(int)
    rows = zip(names.tolist(), counts.tolist(), spots[order][picks].tolist(), strict=True)
    return {name: (count, list(dict.fromkeys(found))) for name, count, found in rows}
