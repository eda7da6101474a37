import pytest

from agroforge import api
from agroforge.engineering.machines.silage_press.duty import CHOICES, SCHEMA


def sized(**settings):
    return api.size(api.load("silage_press", {key.replace("__", "."): value for key, value in settings.items()}))


def failing(model):
    return {check["name"] for check in model.checks if not check["ok"]}


REFERENCE = {
    "bag.size": "610x1200",
    "barrel.bore": 350,
    "barrel.length": 1120,
    "chamber.length": 750,
    "plug.length": 693,
    "screw.diameter": 325,
    "screw.length": 975,
    "screw.core": "Pipe 88.9x7.62",
    "flight.thickness": 5,
    "flight.last_thickness": 8,
    "screw.thrust": 4811,
    "screw.speed": 65.8,
    "screw.torque": 402,
    "chain.size": "No. 60",
    "chain.links": 120,
    "chain.centres": 567.3,
    "shaft.diameter": 60,
    "shaft.seat": 50,
    "bearing.unit": "UCF312",
    "bearing.reaction": 12273,
    "shear.bolt": "M5 8.8",
    "shear.radius": 70,
    "clutch.ratio": 20,
    "brake.force": 3523,
    "spring.wire": 9,
    "spring.coils": 20.5,
    "spring.free_length": 400,
    "hopper.mouth": 850,
    "hopper.band": 220,
    "hopper.sheet": 2,
    "screw.height": 715,
}


def test_reference_duty_gives_the_recomputed_sizes():
    model = sized()
    assert model.ok
    for name, size in REFERENCE.items():
        assert model.values[name] == (size if isinstance(size, str) else pytest.approx(size, rel=0.005)), name
    figures = {check["name"]: check["value"] for check in model.checks}
    expected = {"engine.margin": 1.59, "shaft.deflection": 6.45, "shaft.critical_speed": 1345, "spring.stress": 1.30}
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("choice", "value", "checks"),
    [
        ("spring_wire", "6 mm", {"spring.stress"}),
        ("shaft_diameter", "45 mm", {"shaft.fatigue", "shaft.deflection", "bearing.rating"}),
        ("chain_size", "No. 40", {"chain.rating"}),
    ],
)
def test_published_sizes_fail_their_checks(choice, value, checks):
    assert checks <= failing(sized(**{f"choices__{choice}": value}))


def test_a_herd_stands_in_for_the_throughput():
    assert sized(duty__animals=100).values["press.throughput"] == 13 * 7 * 40 / 4
    assert failing(sized(duty__animals=300, duty__ration=30)) >= {"herd.throughput"}


def test_equipment_left_out_is_chosen_and_equipment_owned_is_checked():
    values = sized(duty__bag_mass=60).values
    assert (values["bag.size"], values["engine.size"]) == ("700x1300", "390 cm3")
    assert "bag.length" in failing(sized(duty__bag_mass=60, duty__bag_width=610, duty__bag_length=1200))
    assert "engine.margin" in failing(sized(duty__engine_torque=10))


def test_the_reference_engine_serves_to_1800_m_on_its_own_sprockets():
    low, high = (sized(duty__altitude=height).values for height in (1800, 1900))
    assert (low["engine.size"], high["engine.size"]) == ("240 cm3", "390 cm3")


@pytest.mark.parametrize("name", SCHEMA.inputs("duty"))
def test_every_input_changes_something(name):
    described = SCHEMA.inputs("duty")[name]
    low, high = (sized(**{f"duty__{name}": value}) for value in (described.minimum, described.maximum))
    assert (low.values, low.checks) != (high.values, high.checks)


def test_every_choice_can_be_pinned_at_its_own_value():
    model = sized()
    chosen = {name.replace(".", "_"): value for name, value in model.values.items()}
    pinned = sized(**{f"choices__{key}": chosen[key] for key in CHOICES})
    assert pinned.ok
    assert pinned.values == model.values


def test_a_trailer_too_narrow_for_its_load_tips():
    assert "safety.tipping" in failing(sized(choices__trailer_track=700))
