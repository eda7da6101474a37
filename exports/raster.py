"""A depth buffer in numpy: no graphics driver, and the same pixels on every machine."""

from __future__ import annotations

import numpy as np

BATCH_PIXELS = 1_500_000  # bounds the memory that one pass takes
INDEX_BITS = 24


def nearest_triangles(corners: np.ndarray, width: int, height: int) -> tuple[np.ndarray, np.ndarray]:
    """For each pixel, the index of the triangle that shows there (-1 for none) and its depth.

    `corners` is n × 3 × 3: column, row, and depth growing toward the viewer.
    """
    normal = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    top, middle, bottom = np.moveaxis(
        np.take_along_axis(corners, corners[:, :, 1].argsort(axis=1)[:, :, None], axis=1), 1, 0
    )
    first, last = (np.clip(np.ceil(corner[:, 1] - 0.5), 0, height).astype(int) for corner in (top, bottom))
    rows = np.where(np.abs(normal[:, 2]) > 1e-9, last - first, 0)
    owner = np.repeat(np.arange(len(corners)), rows)
    row = first[owner] + _counting(rows)
    y, upper = row + 0.5, row + 0.5 < middle[owner, 1]
    start, end = (
        np.where(upper[:, None], one[owner], other[owner]) for one, other in ((top, middle), (middle, bottom))
    )
    edges = np.sort([_x_at(top[owner], bottom[owner], y), _x_at(start, end, y)], axis=0)
    left, right = np.clip(np.ceil(edges - 0.5), 0, width).astype(int)

    low = corners[:, :, 2].min(initial=0) - 1
    scale = 2**36 / (corners[:, :, 2].max(initial=0) + 1 - low)
    slope_x, slope_y = (-normal[owner, axis] / normal[owner, 2] for axis in (0, 1))
    depth = top[owner, 2] + slope_x * (left + 0.5 - top[owner, 0]) + slope_y * (y - top[owner, 1]) - low

    buffer = np.full(
        width * height, -1, np.int64
    )  # depth in the high bits and triangle in the low, so one maximum does
    lengths = right - left
    for spans in np.split(np.arange(len(row)), np.flatnonzero(np.diff(lengths.cumsum() // BATCH_PIXELS)) + 1):
        span, step = np.repeat(spans, lengths[spans]), _counting(lengths[spans])
        levels = np.clip((depth[span] + slope_x[span] * step) * scale, 0, 2**36).astype(np.int64)
        np.maximum.at(buffer, (row * width + left)[span] + step, levels << INDEX_BITS | owner[span])
    buffer = buffer.reshape(height, width)
    return np.where(buffer < 0, -1, buffer & (2**INDEX_BITS - 1)), (buffer >> INDEX_BITS) / scale + low


def _counting(counts: np.ndarray) -> np.ndarray:
    """0, 1, … up to each count in turn."""
    return np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)


def _x_at(start: np.ndarray, end: np.ndarray, y: np.ndarray) -> np.ndarray:
    return start[:, 0] + (end[:, 0] - start[:, 0]) * (y - start[:, 1]) / np.maximum(end[:, 1] - start[:, 1], 1e-12)
