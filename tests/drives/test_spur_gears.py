from math import cos, radians

import pytest
from shapely import Polygon

from agroforge.engineering.elements.gear import SpurGear, contact_ratio, contact_stress, form_factor
from agroforge.parts.bought.gears import gear_outline, in_mesh
from agroforge.parts.geometry.frames import WORLD


def placed(gear, frame):
    return Polygon([frame.point(x, y)[:2] for x, y in gear_outline(gear).points(0.002)])


@pytest.mark.parametrize(("module", "teeth", "mate_teeth"), [(5, 40, 40), (4, 20, 20), (12, 22, 22), (3, 19, 45)])
def test_gears_roll_with_half_the_backlash_on_each_flank(module, teeth, mate_teeth):
    gear, mate = SpurGear(module, teeth, 10), SpurGear(module, mate_teeth, 10)
    centre = WORLD.turned(25).point(module * (teeth + mate_teeth) / 2)
    second = in_mesh(WORLD, gear, centre, mate)
    for turn in (0, 2, 4.5, 7, 11):
        gap = placed(gear, WORLD.turned(turn)).distance(placed(mate, second.turned(-turn * teeth / mate_teeth)))
        assert gap == pytest.approx(gear.backlash / 2 * cos(radians(20)), abs=0.04)


def test_figures_of_worked_designs():
    assert form_factor(40) == pytest.approx(0.389)
    assert contact_stress(952.5, 200, 60, 1) == pytest.approx(600, abs=1)
    assert contact_ratio(4, 20, 80) == pytest.approx(1.557, abs=1e-3)  # the tabulated value for 20 teeth on 20
    assert contact_ratio(4, 20, 80.5) == pytest.approx(1.44, abs=0.01)
