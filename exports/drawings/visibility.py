"""Which points a set of triangles hides.

Each point is tested exactly against the few triangles over it. That is quicker than filling a depth buffer, and it has
no pixels to confuse an edge with the face beside it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

BANDS = 160  # across the longer side of the view
DEPTH_DOUBT = 0.25  # mm: two meshes of one curved face differ by less
EDGE_DOUBT = 1e-3  # mm
BATCH = 40_000  # pairs tested at once: few enough to stay in the processor's cache
MOST_LAYERS = 10


class Touches(NamedTuple):
    points: np.ndarray
    faces: np.ndarray
    gaps: np.ndarray


def counting(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each count in turn: its index that many times, and 0, 1, … up to it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (counts.cumsum() - counts)[owner]


class Screen:
    """Triangles that face the viewer (n × 3 × 3, z toward the viewer), sorted into level bands."""

    def __init__(self, corners: np.ndarray, extent: float) -> None:
        self.band, self.row_length = extent / BANDS, 4 * extent
        x, y, z = (np.ascontiguousarray(corners[:, :, axis].T) for axis in range(3))
        self.left = x.min(initial=np.inf) - extent
        self.nearest = z.max(axis=0)
        run, rise = np.roll(x, -1, axis=0) - x, np.roll(y, -1, axis=0) - y
        length = np.hypot(run, rise)
        self.sides = np.stack([-rise / length, run / length, (rise * x - run * y) / length + EDGE_DOUBT], axis=1)
        area = run[0] * rise[1] - rise[0] * run[1]
        first, second = z[1] - z[0], z[2] - z[1]
        slope_x, slope_y = (first * rise[1] - second * rise[0]) / area, (second * run[0] - first * run[1]) / area
        self.plane = slope_x, slope_y, z[0] - slope_x * x[0] - slope_y * y[0]
        order = y.argsort(axis=0)
        self._sort_into_bands(np.take_along_axis(x, order, 0), np.take_along_axis(y, order, 0))

    def test(self, points: np.ndarray, reach: float = DEPTH_DOUBT) -> tuple[np.ndarray, Touches]:
        """Whether each point is hidden, and which triangles each lies on or at most `reach` before."""
        all_keys = np.floor(points[:, 1] / self.band) * self.row_length + points[:, 0] - self.left
        live, (x, y, z) = all_keys.argsort(kind="stable"), np.ascontiguousarray(points.T)
        hidden, touches = np.zeros(len(points), bool), [(live[:0], live[:0], z[:0])]
        for layer in self.layers:  # nearest first, so that each has fewer points left to test
            faces = self.faces[layer]
            live = live[~hidden[live] & (z[live] < self.nearest[faces].max() + reach)]
            keys = all_keys[live]
            first = keys.searchsorted(self.starts[layer])
            counts = keys.searchsorted(self.ends[layer]) - first
            spans = np.flatnonzero(counts)
            for batch in np.split(spans, np.flatnonzero(np.diff(counts[spans].cumsum() // BATCH)) + 1):
                span, step = counting(counts[batch])
                point, face = live[first[batch][span] + step], faces[batch][span]
                kept = np.flatnonzero(self.nearest[face] > z[point] - reach)
                for across, up, offset in self.sides:
                    point, face = point[kept], face[kept]
                    kept = np.flatnonzero(across[face] * x[point] + up[face] * y[point] + offset[face] >= 0)
                point, face = point[kept], face[kept]
                depth = self.plane[0][face] * x[point] + self.plane[1][face] * y[point] + self.plane[2][face]
                ahead = np.minimum(depth, self.nearest[face]) - z[point]
                hidden[point[ahead > DEPTH_DOUBT]] = True
                on = np.flatnonzero((ahead > -reach) & (ahead <= DEPTH_DOUBT))
                touches.append((point[on], face[on], -ahead[on]))
        return hidden, Touches(*map(np.concatenate, zip(*touches, strict=True)))

    def _sort_into_bands(self, x: np.ndarray, y: np.ndarray) -> None:
        """Where each triangle starts and ends in each band that it crosses. Its corners come lowest first."""
        first, last = (np.floor(level / self.band).astype(int) for level in (y[0] - EDGE_DOUBT, y[2] + EDGE_DOUBT))
        nearest_first = np.argsort(-self.nearest, kind="stable")
        face, step = counting((last - first + 1)[nearest_first])
        self.faces = face = nearest_first[face]
        row = first[face] + step
        slopes = ((x[j] - x[i]) / np.maximum(y[j] - y[i], 1e-9) for i, j in ((0, 2), (0, 1), (1, 2)))
        long, lower, upper = (slope[face] for slope in slopes)
        (low_x, knee_x), (low_y, knee_y, high_y) = x[:2, face], y[:, face]
        bottom, top = (np.clip(level * self.band, low_y, high_y) for level in (row, row + 1))
        crossings = [low_x + (level - low_y) * long for level in (bottom, top)]
        for level in (bottom, top, np.clip(knee_y, bottom, top)):
            crossings.append(knee_x + (level - knee_y) * np.where(level < knee_y, lower, upper))
        base = row * self.row_length - self.left
        self.starts = base + np.min(crossings, axis=0) - 2 * EDGE_DOUBT
        self.ends = base + np.max(crossings, axis=0) + 2 * EDGE_DOUBT
        layers = np.array_split(np.arange(len(face)), min(MOST_LAYERS, 1 + len(face) // 4000)) if len(face) else []
        self.layers = [
            layer[self.starts[layer].argsort(kind="stable")] for layer in layers
        ]  # a sorted search is far quicker
