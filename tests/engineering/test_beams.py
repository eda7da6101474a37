import pytest

from agroforge.engineering.elements.beam import Beam, Load
from agroforge.engineering.elements.bearing import load_factors
from agroforge.engineering.elements.guarding import safe_reach

RIGIDITY = 2e11


def test_central_load():
    beam = Beam("", (0, 1000), (Load("", 500, -2000),))
    assert [load.force for load in beam.reactions] == [1000, 1000]
    assert beam.moment(500) == beam.greatest_moment == 500
    assert (beam.shear(499), beam.shear(500)) == (1000, -1000)
    assert beam.deflection(500, [(0, RIGIDITY)]) == pytest.approx(-2000 * 1000**3 / (48 * RIGIDITY))


def test_stepped_overhang():
    beam = Beam("", (-250, 0), (Load("", 1000, -100),))
    expected = 100 * 1000**2 * 250 / (3 * RIGIDITY) + 100 * 1000**3 / (3 * 4 * RIGIDITY)
    assert beam.deflection(1000, [(-250, RIGIDITY), (0, 4 * RIGIDITY)]) == pytest.approx(-expected)


def test_thrust_counts_only_beyond_its_limit():
    assert load_factors(10000, 2900, 10000 / 0.11 * 0.29) == (1, 0)
    assert load_factors(5000, 5500, 50000) == pytest.approx((0.56, 1.45))


@pytest.mark.parametrize(("shape", "size", "reach"), [("square", 40, 200), ("slot", 40, 850), ("slot", 8, 20)])
def test_safe_reach(shape, size, reach):
    assert safe_reach(shape, size) == reach
