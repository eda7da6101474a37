"""Which points a set of triangles hides.

Each point is tested exactly against the few triangles over it. That is quicker than filling a depth buffer, and it has
no pixels to confuse an edge with the face beside it.
"""

from __future__ import annotations

import numpy as np

BANDS = 160  # across the longer side of the view
DEPTH_DOUBT = 0.25  # mm: two meshes of one curved face differ by less
EDGE_DOUBT = 1e-3  # mm
BATCH = 400_000  # pairs tested at once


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

    def test(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Whether each point is hidden, and the pairs of a point and a triangle that it lies on."""
        keys = np.floor(points[:, 1] / self.band) * self.row_length + points[:, 0] - self.left
        order = keys.argsort(kind="stable")
        keys, (x, y, z) = keys[order], np.ascontiguousarray(points[order].T)
        first = keys.searchsorted(self.starts)
        counts = keys.searchsorted(self.ends) - first
        spans = np.flatnonzero(counts)
        hidden, touches = np.zeros(len(points), bool), []
        for batch in np.split(spans, np.flatnonzero(np.diff(counts[spans].cumsum() // BATCH)) + 1):
            span, step = counting(counts[batch])
            point, face = first[batch][span] + step, self.faces[batch][span]
            kept = ~hidden[point] & (self.nearest[face] > z[point] - DEPTH_DOUBT)
            point, face = point[kept], face[kept]
            for across, up, offset in self.sides:
                kept = across[face] * x[point] + up[face] * y[point] + offset[face] >= 0
                point, face = point[kept], face[kept]
            depth = self.plane[0][face] * x[point] + self.plane[1][face] * y[point] + self.plane[2][face]
            ahead = np.minimum(depth, self.nearest[face]) - z[point]
            hidden[point[ahead > DEPTH_DOUBT]] = True
            on = np.abs(ahead) <= DEPTH_DOUBT
            touches.append(np.column_stack([order[point[on]], face[on]]))
        unsorted = np.empty_like(hidden)
        unsorted[order] = hidden
        return unsorted, np.concatenate(touches)

    def _sort_into_bands(self, x: np.ndarray, y: np.ndarray) -> None:
        """Where each triangle starts and ends in each band that it crosses. Its corners come lowest first."""
        first, last = (np.floor(level / self.band).astype(int) for level in (y[0] - EDGE_DOUBT, y[2] + EDGE_DOUBT))
        nearest_first = np.argsort(-self.nearest, kind="stable")  # so that later batches skip what is hidden already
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
