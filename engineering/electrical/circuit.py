"""A machine's whole circuit, sized from its motors and its supply."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..calculation import Calculation
from ..catalogs.switchgear import ISOLATOR_RATINGS
from ..figures import LineArt, Schematic
from .devices import Device, control_devices, starter_devices, supply_devices
from .ladder import Guard, Rung, control_rungs
from .starters import CABLE_FACTOR, Drive, Starter, size_cable, size_starter, smallest

SUPPLY_LENGTH = 20.0  # m
COLUMNS = 18  # of rungs on one sheet


@dataclass(frozen=True)
class Circuit:
    voltage: float
    frequency: float
    starters: tuple[Starter, ...]
    rungs: tuple[Rung, ...]
    devices: tuple[Device, ...]


@dataclass(frozen=True)
class PowerDiagram(Schematic):
    circuit: Circuit

    def draw(self) -> LineArt:
        from .diagrams import draw_power

        return draw_power(self.circuit.starters, self.circuit.devices, self.circuit.voltage, self.circuit.frequency)


@dataclass(frozen=True)
class ControlDiagram(Schematic):
    rungs: tuple[Rung, ...]
    devices: tuple[Device, ...]

    def draw(self) -> LineArt:
        from .diagrams import draw_control

        return draw_control(self.rungs, self.devices)


def size_circuit(
    calculation: Calculation,
    drives: Sequence[Drive],
    voltage: float,
    frequency: float,
    guards: Sequence[Guard] = (),
    *,
    emergency_stops: int = 1,
    locking_time: float = 10.0,
) -> Circuit:
    """For up to three motors. Locked guards can be released `locking_time` seconds after the last motor drops out.

    The first emergency stop is on the control box. The machine adds any others, and the guards' switches.
    """
    calculation.heading("Motor circuit")
    starters = tuple(size_starter(calculation, drive, voltage) for drive in drives)
    currents = [starter.current for starter in starters]
    needed = sum(currents) + (CABLE_FACTOR - 1) * max(currents)
    cable = size_cable(calculation, "circuit.supply", "Supply", needed, sum(currents), SUPPLY_LENGTH, voltage)
    largest = max(starter.breaker for starter in starters)
    isolator = smallest(ISOLATOR_RATINGS, lambda rating: rating >= max(needed, largest))
    calculation.assume(
        "The supply cable is 20 m long and is protected where it starts. The stop circuit has one channel. "
        "An electrician must check both against the local wiring code and the site's risk assessment."
    )
    rungs = tuple(control_rungs(drives, guards, emergency_stops, locking_time))
    burden = sum(one.contactor.current * (2 if one.drive.starting == "star-delta" else 1) for one in starters)
    devices = (
        *supply_devices(isolator, voltage, cable, SUPPLY_LENGTH, burden),
        *(device for number, starter in enumerate(starters, 1) for device in starter_devices(number, starter)),
        *control_devices(rungs, guards, emergency_stops, starters),
    )
    circuit = Circuit(voltage, frequency, starters, rungs, devices)
    calculation.show(PowerDiagram("Power circuit", circuit))
    for index, sheet in enumerate(_sheets(rungs)):
        calculation.show(ControlDiagram("Control circuit, continued" if index else "Control circuit", sheet, devices))
    return circuit


def _sheets(rungs: Sequence[Rung]) -> list[tuple[Rung, ...]]:
    sheets: list[tuple[Rung, ...]] = [()]
    for rung in rungs:
        if sum(one.columns for one in (*sheets[-1], rung)) > COLUMNS:
            sheets.append(())
        sheets[-1] += (rung,)
    return sheets
