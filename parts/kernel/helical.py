"""Flights and spring coils, built face by face: sweeps give valid solids of the wrong volume, and mesh slowly."""

from __future__ import annotations

from itertools import pairwise
from math import ceil, comb, pi

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BezierSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt

from ..geometry.bodies import Coil, Helicoid

DEGREE_ROUND, DEGREE_ACROSS = 7, 4  # true to 0.002 mm in radius on a half turn, and to 1 % in thickness


def helicoid_solid(flight: Helicoid) -> cq.Solid:
    across, to_poles = _fitting(DEGREE_ACROSS)
    radii = flight.inner_radius + (flight.outer_radius - flight.inner_radius) * across
    half = np.array([flight.axial_thickness(radius) / 2 for radius in radii])
    upper, lower = (to_poles @ np.column_stack([radii, sign * half]) for sign in (1, -1))
    sides = [upper, lower, np.array([lower[0], upper[0]]), np.array([lower[-1], upper[-1]])]

    around, to_poles = _fitting(DEGREE_ROUND)
    paths = []
    for start, end in pairwise(np.linspace(0, flight.turns, ceil(2 * flight.turns - 1e-9) + 1)):
        turns = start + (end - start) * around
        angles = 2 * pi * turns * (1 if flight.right_handed else -1)
        paths.append(to_poles @ np.column_stack([np.cos(angles), np.sin(angles), flight.pitch * turns]))

    grids = [_swept(path, side) for path in paths for side in sides]
    for end in (paths[0][:1], paths[-1][-1:]):
        grids.append(np.concatenate([_swept(end, upper), _swept(end, lower)]))
    return _closed([_bezier_face(grid) for grid in grids])


def coil_solid(coil: Coil) -> cq.Solid:
    """Half circles, each tilted to rise half a pitch, meet tangent to each other and are exact tori."""
    faces: list[cq.Face] = []
    ends = [cq.Vector(coil.mean_diameter / 2 * (-1) ** index, 0, height) for index, height in enumerate(coil.heights)]
    for index, (start, end) in enumerate(pairwise(ends)):
        heading, middle = cq.Vector(0, (-1) ** index, 0), (start + end) / 2
        wire = cq.Face.makeFromWires(cq.Wire.makeCircle(coil.wire / 2, start, (0, 1, 0)))
        half_turn = cq.Solid.revolve(wire, 180, middle, middle + (start - middle).cross(heading))
        faces += [face for face in half_turn.Faces() if face.geomType() != "PLANE"]
    faces += [cq.Face.makeFromWires(cq.Wire.makeCircle(coil.wire / 2, end, (0, 1, 0))) for end in (ends[0], ends[-1])]
    return _closed(faces)


def _fitting(degree: int) -> tuple[np.ndarray, np.ndarray]:
    """Chebyshev points on 0..1, and the matrix that turns values there into Bézier poles."""
    places = (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    basis = [[comb(degree, k) * place**k * (1 - place) ** (degree - k) for k in range(degree + 1)] for place in places]
    return places, np.linalg.inv(basis)


def _swept(path: np.ndarray, section: np.ndarray) -> np.ndarray:
    """The poles of a section (r, z) screwed along a unit helix (cos, sin, z)."""
    x, y = (np.outer(path[:, column], section[:, 0]) for column in (0, 1))
    return np.stack([x, y, path[:, 2:] + section[:, 1]], axis=-1)


def _bezier_face(grid: np.ndarray) -> cq.Face:
    poles = TColgp_Array2OfPnt(1, grid.shape[0], 1, grid.shape[1])
    for row, column in np.ndindex(grid.shape[:2]):
        poles.SetValue(row + 1, column + 1, gp_Pnt(*grid[row, column]))
    return cq.Face(BRepBuilderAPI_MakeFace(Geom_BezierSurface(poles), 1e-7).Face())


def _closed(faces: list[cq.Face]) -> cq.Solid:
    return cq.Solid.makeSolid(cq.Shell.makeShell(faces))
