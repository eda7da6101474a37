"""The switchgear against a worked design, and the relay logic by running it."""

import pytest

from agroforge.engineering.calculation import Calculation
from agroforge.engineering.catalogs.motors import motors
from agroforge.engineering.electrical.circuit import size_circuit
from agroforge.engineering.electrical.ladder import Guard
from agroforge.engineering.electrical.starters import Drive
from agroforge.engineering.figures import Schematic

MOTORS = {motor.power: motor for motor in motors()}
SHREDDER = [Drive("cutters", "Cutters", MOTORS[5.5], "reversing")]
MILL = [
    Drive("fan", "Fan", MOTORS[2.2]),
    Drive("rotor", "Rotor", MOTORS[7.5], "star-delta", after="fan", ammeter=True),
    Drive("mixer", "Mixer", MOTORS[1.5], run_time=60),
]
GUARDS = [Guard("Lid", locked=True), Guard("Door")]
TICK = 0.1


def circuit_of(drives, calculation=None):
    return size_circuit(calculation or Calculation(), drives, 220, 60, GUARDS, emergency_stops=2, locking_time=5)


class Panel:
    """Runs the rungs. `acting` holds the tags of the devices that are pressed, shut, tripped or pulled in."""

    def __init__(self, drives):
        self.rungs, self.acting, self.counts, self.powered = circuit_of(drives).rungs, {"B1", "B2"}, {}, set()
        self.wait(TICK)

    def wait(self, seconds):
        for _ in range(round(seconds / TICK)):
            for scan in range(4):
                for rung in self.rungs:
                    self._scan(rung, TICK if scan == 0 else 0)
                assert not {"K1", "K1R"} <= self.acting and not {"K2Y", "K2D"} <= self.acting
        return self.acting

    def press(self, tag):
        self.acting.add(tag)
        self.wait(TICK)
        self.acting.discard(tag)
        return self.wait(TICK)

    def _scan(self, rung, elapsed):
        coil, tag = rung.coil, rung.coil.tag
        live = all(
            any(all((one.tag in self.acting) != one.breaks for one in branch) for branch in stage)
            for stage in rung.stages
        )
        count = self.counts.get(tag, 0)
        if coil.kind == "reset":
            self.counts[tag] = 0 if live else count
            return
        if coil.kind == "timer":
            self.counts[tag] = count + elapsed if live else 0
        if coil.kind == "count":
            self.counts[tag] = count + (live and tag not in self.powered)
        (self.powered.add if live else self.powered.discard)(tag)
        acts = self.counts[tag] >= coil.setting - 1e-6 if coil.setting else live
        (self.acting.add if acts else self.acting.discard)(tag)


def test_switchgear_of_a_worked_design():
    starter = circuit_of(SHREDDER).starters[0]
    assert starter.current == pytest.approx(19.1, abs=0.05)
    assert (starter.cable.name, starter.breaker) == ("10 AWG", 32)
    assert (starter.contactor.name, starter.overload.name) == ("25 A", "16-24 A")


def test_star_delta_switchgear_carries_the_winding_current():
    starter = circuit_of(MILL).starters[1]
    assert starter.setting == pytest.approx(0.577 * starter.current, rel=1e-3)
    assert starter.cores == 7


@pytest.mark.parametrize("voltage", [220, 440])
def test_every_motor_gets_switchgear(voltage):
    for motor in (*motors(2), *motors(4), *motors(6)):
        calculation = Calculation()
        size_circuit(calculation, [Drive("main", "Main", motor)], voltage, 50)
        assert not calculation.failures, motor.name


@pytest.mark.parametrize("upset", ["SE1", "SE2", "F1", "S10", "B1", "B2"])
def test_it_stops_and_does_not_restart(upset):
    panel = Panel(SHREDDER)
    assert "K1" in panel.press("S11")
    for _ in range(2):
        panel.acting ^= {upset}
        assert not {"K1", "K1R"} & panel.wait(1)


def test_a_jam_is_backed_off_three_times_and_the_fourth_ends_the_run():
    panel = Panel(SHREDDER)
    panel.press("S11")
    for _ in range(3):
        assert not {"K1", "K1R"} & panel.press("FJ1")
        assert "K1R" in panel.wait(2)
        assert not {"K1", "K1R"} & panel.wait(2.4)
        assert "K1" in panel.wait(1)
    panel.press("FJ1")
    assert not {"K1", "K1R", "KA1"} & panel.wait(2)
    assert "K1" in panel.press("S11")


def test_reverse_runs_only_while_held_with_the_guards_shut():
    panel = Panel(SHREDDER)
    panel.acting.add("S12")
    assert "K1R" in panel.wait(1)
    panel.acting.discard("B1")
    assert "K1R" not in panel.wait(TICK)
    panel.acting ^= {"B1", "S12"}
    assert "K1R" not in panel.wait(TICK)


def test_the_lid_is_released_only_after_the_locking_time():
    panel = Panel(SHREDDER)
    panel.press("S11")
    panel.acting.add("S0")
    assert "Y1" not in panel.wait(10)
    panel.press("S10")
    assert "Y1" not in panel.wait(4)
    assert "Y1" in panel.wait(1.5)


def test_the_fan_starts_first_and_stops_last():
    panel = Panel(MILL)
    assert "K2" not in panel.press("S21")
    panel.press("S11")
    assert {"K1", "K2", "K2Y"} <= panel.press("S21")
    assert "K2D" in panel.wait(11)
    assert {"K1", "K2"} <= panel.press("S10")
    panel.press("S20")
    assert not {"K1", "K2", "K2D"} & panel.press("S10")


def test_a_timed_motor_stops_by_itself():
    panel = Panel(MILL)
    panel.press("S31")
    assert "K3" in panel.wait(59)
    assert "K3" not in panel.wait(2)


@pytest.mark.parametrize("drives", [SHREDDER, MILL])
def test_diagrams_fit_their_sheet_and_show_every_device(drives):
    calculation = Calculation()
    circuit = circuit_of(drives, calculation)
    arts = [schematic.draw() for schematic in calculation.all(Schematic)]
    points = [point for art in arts for stroke in art.strokes for point in stroke.points]
    assert all(0 <= x <= 380 and 0 <= y <= 210 for x, y in points + [one.at for a in arts for one in a.letterings])
    assert {device.tag for device in circuit.devices} <= {one.text for art in arts for one in art.letterings}


def test_a_relay_is_bought_with_all_the_contacts_that_the_diagram_uses():
    designations = {device.tag: device.designation for device in circuit_of(SHREDDER).devices}
    assert "6 NO + 2 NC" in designations["KJ1"]  # it holds itself, runs three timers and counts: five, in pairs
