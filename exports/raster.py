"""A depth buffer in numpy: no graphics driver, and the same pixels on every machine."""

from __future__ import annotations

import numpy as np

BATCH = 30_000  # rows or pixels in one pass: few enough to stay in the processor's cache
INDEX_BITS, DEPTH_BITS = 24, 36


def nearest_triangles(corners: np.ndarray, width: int, height: int) -> tuple[np.ndarray, np.ndarray]:
    """For each pixel, the index of the triangle that shows there (-1 for none) and its depth.

    `corners` is n × 3 × 3: column, row, and depth growing toward the viewer.
    """
    low = corners[:, :, 2].min(initial=0) - 1
    scale = 2**DEPTH_BITS / (corners[:, :, 2].max(initial=0) + 1 - low)
    corners = np.take_along_axis(corners, corners[:, :, 1].argsort(axis=1)[:, :, None], axis=1)
    corners[:, :, 2] = (corners[:, :, 2] - low) * scale
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    first, last = (np.clip(np.ceil(corners[:, end, 1] - 0.5), 0, height).astype(int) for end in (0, 2))
    drawn = np.flatnonzero((np.abs(normals[:, 2]) > 1e-9) & (last > first))
    # Depth goes in the high bits and the triangle in the low ones, so one maximum settles both.
    buffer = np.full((height, width), -1, np.int64)
    for batch in _batches(drawn, (last - first)[drawn]):
        _fill(buffer, batch, corners[batch], normals[batch], first[batch], last[batch] - first[batch])
    return np.where(buffer < 0, -1, buffer & (2**INDEX_BITS - 1)), (buffer >> INDEX_BITS) / scale + low


def _fill(
    buffer: np.ndarray, names: np.ndarray, corners: np.ndarray, normals: np.ndarray, first: np.ndarray, rows: np.ndarray
) -> None:
    """Each triangle's corners come in the order of their rows."""
    width = buffer.shape[1]
    (top_x, top_y, top_depth), (knee_x, knee_y, _), _ = np.repeat(corners.transpose(1, 2, 0), rows, axis=2)
    long, upper, lower = (np.repeat(_run(corners[:, i], corners[:, j]), rows) for i, j in ((0, 2), (0, 1), (1, 2)))
    slope_x, slope_y = (np.repeat(-normals[:, axis] / normals[:, 2], rows) for axis in (0, 1))
    row, names = np.repeat(first, rows) + _counting(rows), np.repeat(names, rows)
    y = row + 0.5
    edges = top_x + (y - top_y) * long, knee_x + (y - knee_y) * np.where(y < knee_y, upper, lower)
    left, right = (np.clip(np.ceil(pick(*edges) - 0.5), 0, width).astype(int) for pick in (np.minimum, np.maximum))
    depth, lengths = top_depth + slope_x * (left + 0.5 - top_x) + slope_y * (y - top_y), right - left
    starts, filled = row * width + left, np.flatnonzero(lengths)
    for spans in _batches(filled, lengths[filled]):
        span, step = np.repeat(spans, lengths[spans]), _counting(lengths[spans])
        levels = np.clip(depth[span] + slope_x[span] * step, 0, 2**DEPTH_BITS).astype(np.int64)
        np.maximum.at(buffer.reshape(-1), starts[span] + step, levels << INDEX_BITS | names[span])


def _batches(items: np.ndarray, sizes: np.ndarray) -> list[np.ndarray]:
    return np.split(items, np.flatnonzero(np.diff(sizes.cumsum() // BATCH)) + 1)


def _counting(counts: np.ndarray) -> np.ndarray:
    """0, 1, … up to each count in turn."""
    return np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)


def _run(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Columns for each row along an edge."""
    return (end[:, 0] - start[:, 0]) / np.maximum(end[:, 1] - start[:, 1], 1e-12)
