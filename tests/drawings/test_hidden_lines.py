from math import pi, sqrt

import numpy as np
import pytest

from agroforge.exports.drawings.projection import FRONT, ISOMETRIC, face_of, part_view, project
from agroforge.exports.drawings.visibility import Screen
from agroforge.parts.geometry.frames import WORLD, Frame, Vector
from agroforge.parts.geometry.outline import rectangle
from agroforge.parts.stock.plate import plate
from agroforge.parts.stock.turned import sleeve

CUBE = plate(rectangle(0, 0, 100, 100), 100)


def length(strokes):
    return sum(np.abs(np.diff(stroke.path())).sum() for stroke in strokes)


def test_a_cube_shows_nine_edges_and_hides_three():
    shape, edge = part_view(CUBE, ISOMETRIC, hidden=True), 100 * sqrt(2 / 3)
    assert length(shape.visible) == pytest.approx(9 * edge, rel=0.005)
    assert length(shape.hidden) == pytest.approx(3 * edge, rel=0.01)


def test_a_nearer_part_hides_what_it_covers():
    shape = project([(CUBE, WORLD), (CUBE, Frame(Vector(40, 300, 30)))], FRONT)
    assert length(shape.visible) == pytest.approx(400 + 400 - 60 - 70, abs=0.3)


def test_a_bore_is_dashed_once_from_the_side_and_a_true_circle_from_the_end():
    tube = sleeve(60, 40, 200)
    side = part_view(tube, FRONT, hidden=True)
    assert length(side.visible) == pytest.approx(520, abs=1)
    assert length(side.hidden) == pytest.approx(400, abs=1.5)
    circles = part_view(tube, WORLD).visible
    assert all(one.is_circle for one in circles)
    assert sorted(abs(one.spots[0] - one.spots[1]) for one in circles) == pytest.approx([40, 60], abs=0.01)


def test_a_section_hatches_the_metal_only():
    (cut,) = part_view(sleeve(60, 40, 200), Frame(Vector(0, 0, 80)), cut=True).cuts.values()
    assert face_of(cut).area == pytest.approx(pi * (30**2 - 20**2), rel=0.015)


def test_a_seam_is_found_where_two_pieces_meet():
    base = plate(rectangle(-50, -50, 150, 150), 10)
    spots = project([(base, Frame(Vector(0, 0, -10))), (CUBE, WORLD)], ISOMETRIC, welded=True).seams[0, 1]
    foot = [ISOMETRIC.local(Vector(*corner, 0)) for corner in ((0, 0), (100, 0), (100, 100))]
    assert all(abs(np.interp(spot.real, *np.array(foot).T[:2]) - spot.imag) < 1 for spot in spots)


def test_the_bands_find_what_testing_every_triangle_finds():
    chance = np.random.default_rng(5)
    corners = chance.uniform(0, 1000, (300, 1, 3)) + chance.normal(0, [120, 25, 60], (300, 3, 3))
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    corners, points = corners[normals[:, 2] > 0], chance.uniform(0, 1000, (4000, 3))
    to_shares = np.linalg.inv(np.dstack([corners[:, :, :2], np.ones(corners.shape[:2])]))
    shares = np.column_stack([points[:, :2], np.ones(len(points))]) @ to_shares
    depths = (shares * corners[:, None, :, 2]).sum(axis=2)
    expected = ((shares > 0).all(axis=2) & (depths > points[:, 2] + 0.25)).any(axis=0)
    assert 300 < expected.sum() < 3700
    assert (Screen(corners, 1000).test(points)[0] == expected).all()
