"""Figures of the 2004 ESPOL stubble chopper, recomputed by hand where the thesis slips."""

import pytest

from agroforge.engineering.elements import bearing, belt, rotor, shaft
from agroforge.engineering.elements.beam import Beam, Load
from agroforge.engineering.process import air, chopping, hammers

CV = 0.73549875  # kW
SHAFT = Beam("Shaft", (0, 200), (Load("Knife", 17.5, -1080), Load("Hammers", 100, -1440), Load("Belts", 318.5, -637.8)))
FLYWHEEL_STRESS = rotor.disc_stress(7800, 1750, 0.28, 85, 17.5)
CASES = {
    "swept_capacity": (chopping.swept_capacity(1, 3, 120, 70, 10, 1750), 26.46),
    "cutting_force": (chopping.cutting_force(3, 1, 120), 360),
    "cutting_power": (shaft.power(chopping.knife_torque(360, 90), 1750), 5.93761),
    "mean_cutting_power": (chopping.mean_cutting_power(1, 360, 70, 3, 1750), 2.205),
    "design_torque": (shaft.torque_of(7.457, 1750), 40.6909),
    "driver_pulley": (belt.mating_pulley(152.4, 1750, 3600), 74.0833),
    "belt_speed": (belt.belt_speed(76.2, 3600), 14.3634),
    "belt_count": (belt.belts_needed(7.457, 1, (2.60 + 0.18 * 0.363 / 2) * CV, 0.98, 1), 3.9297),
    "belt_shaft_load": (belt.belt_pull(32.4, 152.4, 5), 637.795),
    "belt_centre_distance": (belt.belt_centres(1697, 200, 200), 534.341),
    "reaction_pulley_side": (SHAFT.reactions[1].force, 1830.2),
    "reaction_feed_side": (SHAFT.reactions[0].force, 1327.6),
    "shaft_moment": (-SHAFT.moment(200), 75.5793),
    "knife_thrust": (chopping.bevel_thrust(chopping.knife_force(32.4, 30), 30), 623.538),
    "bearing_equivalent_load": (
        bearing.equivalent_load(2000, 700, 0.56, 1.83 - 0.22 * (7 / 153 - 0.04) / 0.03),
        2371.47,
    ),
    "bearing_required_rating": (bearing.rating_needed(2324, 60 * 1750 * 8000 / 1e6, 1), 21927.8),
    "shaft_endurance_limit": (shaft.endurance_limit(627, 1, 1), 256.53),
    "fatigue_notch_factor": (shaft.notch_factor(3.5, shaft.notch_sensitivity(0.12446, 0.254)), 2.47059),
    "shaft_diameter_asme": (shaft.elliptic_diameter(2.48, 53.98, 40.7, 2.48, 1.59, 256.44, 531), 23.7839),
    "shaft_diameter_goodman": (shaft.shock_diameter(2.48, 75.58, 40.7, 2.48, 1.59, 256.44, 627), 30.0568),
    "shaft_diameter_keyway": (shaft.shock_diameter(2.77, 25.123, 40.7, 2.77, 2.77, 256.44, 627), 26.4894),
    "disc_hoop_stress": (rotor.disc_stress(7755.6, 1750, 0.28, 180, 20), 6.93878),
    "disc_safety_factor": (rotor.yield_safety(180, 1.25, 6.939), 20.7523),
    "hammer_force": (rotor.centrifugal_force(hammers.hammer_mass(7800, 10, 110, 40, 20), 1750, 125), 1235.02),
    "hammer_inertia": (hammers.hammer_inertia(7800, 10, 110, 40, 20, 35), 329.3),
    "hammer_pendulum_order": (hammers.pendulum_order(110, 0.2942, 35, 329.3), 1.28151),
    "flywheel_inertia": (rotor.inertia_needed(40, 3, 0.2, 1750), 0.00623628),
    "flywheel_yield_speed": (rotor.overspeed_factor(180, FLYWHEEL_STRESS) * rotor.angular(1750), 1964.5),
    "overspeed_factor": (rotor.overspeed_factor(180, FLYWHEEL_STRESS), 10.7198),
    "cyclone_cut_diameter": (air.cut_size(1.8e-5, 100, 5, 20, 2000), 3.59048),
    "cyclone_efficiency": (air.grade_efficiency(4, 10), 0.862069),
    "cyclone_pressure_drop": (air.cyclone_loss(8, 1.2, 20), 1920),
    "fan_power": (air.fan_power(air.air_flow(20, 100, 200), 1.1 * 1920, 0.8), 1.056),
    "fan_impeller_diameter": (air.impeller_diameter(2412, 0.55, 1.2, 3450), 334.656),
    "chute_wall": (chopping.chute_wall(13.1, 2, 180, 120, 70), 0.0145072),
    "casing_plate_bearing": (chopping.bearing_plate(1831, 2, 180, 100), 0.203444),
    "stand_angle_40x6": (shaft.combined_stress(100, 2260, 500, 448), 45.3639),
    "stand_angle_45x5": (shaft.combined_stress(100, 2430, 500, 430), 42.3151),
}


@pytest.mark.parametrize("case", CASES)
def test_worked_case(case):
    worked, expected = CASES[case]
    assert worked == pytest.approx(expected, rel=2e-4)
