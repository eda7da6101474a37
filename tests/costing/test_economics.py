"""Worked cases from the machines' reference designs, and closed forms."""

import pytest
from pytest import approx

from agroforge import api
from agroforge.engineering import economics

GRINDER_FLOWS = [-28589.6, *[3500] * 10]  # soles a month


def test_the_grinder_costs_its_items_with_maintenance_and_design():
    assert economics.full_cost(12894.91 + 11007.2 + 2115, 0.03, 1850) == approx(28647.6, abs=0.05)


def test_the_chopper_is_priced_with_its_margin():
    assert economics.full_cost(1224.02 * 1.6 + 70, 0.25, 0) == approx(2535.54, abs=0.005)


def test_the_grinder_pays_back():
    assert economics.payback(GRINDER_FLOWS) == approx(8.16846, rel=1e-6)
    assert economics.net_present_value(GRINDER_FLOWS, 0.01) == approx(4559.97, abs=0.01)
    assert economics.internal_rate(GRINDER_FLOWS) == approx(0.0386, abs=5e-5)


def test_the_mixer_in_its_tenth_year():
    written_off = economics.depreciation(1875.2, 0.1, 10)
    assert written_off == approx(168.77, abs=0.005)
    assert economics.yearly_benefit(146880, 12 * 2000, 0.05, 10, written_off) == approx(190458, abs=0.5)


@pytest.mark.parametrize(
    ("flows", "rate"),
    [([-100, 0, 121], 0.1), ([-100, 50], -0.5), ([-100, -5, -5], None), ([-100, 230, -132], None), ([0, 5], None)],
)
def test_a_rate_of_return_is_given_only_where_there_is_one(flows, rate):
    assert economics.internal_rate(flows) == (rate and approx(rate))


def test_capital_costs_the_annuity_of_the_tables():
    assert economics.capital_cost(1000, 0, 0.1, 10) == approx(162.75, abs=0.005)
    assert economics.capital_cost(1000, 0.2, 0, 10) == approx(80)


def appraisal(machine="waste_grinder", shop=(), **terms):
    settings = {f"economics.{key}": value for key, value in terms.items()} | dict(shop)
    return api.size(api.load(machine, settings)).costs["economics"]


def test_a_grinder_is_appraised_as_by_hand():
    # 400 kg/h and 5.5 kW. Running: 5.5 kW / 0.85 × 0.85 × 1000 h × 0.2, 1000 h × 3, and 5 % of 10 000.
    given = {"output": "400 t/year", "load": 85, "electricity_price": "0,2/kWh", "wage": 3, "investment": 10_000}
    found = appraisal(saving=20, residual=0, **given)
    assert (found["hours"], found["running_cost"], found["income"]) == (1000, 4600, 8000)
    assert found["cost_per_tonne"] == approx((1627.45 + 4600) / 400, abs=0.01)
    assert found["payback"] == approx(10_000 / 3400, abs=0.01)
    assert found["npv"] == approx(3400 * 6.144567 - 10_000, abs=0.01)
    assert found["irr"] == approx(31.86, abs=0.01)


def test_a_saving_equal_to_the_cost_of_a_tonne_breaks_even():
    found = appraisal(saving=appraisal(hours=800)["cost_per_tonne"], hours=800)
    assert (found["npv"], found["irr"]) == (approx(0, abs=10), approx(10, abs=0.05))


def test_a_loss_never_pays_back():
    found = appraisal(saving=1)
    assert (found["payback"], found["irr"]) == (None, None)
    assert found["npv"] < -found["investment"]


def test_nothing_unpriced_is_taken_as_free():
    assert len(appraisal(shop={"shop.currency": "PEN"}, saving=50)["lacking"]) == 3


def test_a_component_has_no_throughput_to_earn_from():
    assert "economics.output" in appraisal("shaft", saving=5)["lacking"][0]
    assert appraisal("shaft", saving=5, output=100)["income"] == 500


def test_more_than_a_year_of_work_is_refused():
    with pytest.raises(api.InputError, match="3504 t"):
        appraisal(output=4000)
