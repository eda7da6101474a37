"""The hammers and their pins."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, pi

from ...calculation import Calculation
from ...catalogs.materials import Material, material
from ...elements import rotor, shaft
from ...elements.beam import Beam, Load
from ...process import hammers
from ...rack import Gauge
from .drive import LOWER_DUTY, Drive
from .duty import PIN_STEELS

TOOL_STEEL = material("AISI O1")
THICKNESS = Gauge(10.0)
PLAY = 0.5  # beside each face, and on the hole's diameter
# Each row's hammers, in pitches from the middle of a bay. The rows cover it between them, and none rocks the shaft.
PLACES = ((-3.5, -0.5, 0.5, 3.5), (-4.5, -1.5, 1.5, 4.5), (-5.5, -2.5, 2.5, 5.5))
DISC_GAP = 9.0  # from the outer hammers' places to the discs
PER_KILOWATT, PER_BAY, MOST_BAYS = 1.6, 12, 4
SCREEN_PER_KILOWATT = 120.0  # cm²
SMALLEST_PIN_CIRCLE = 90.0  # any nearer and the pins would come out under the knives
SPACER_WALL = 4.0


@dataclass(frozen=True)
class Hammers:
    bays: int
    pin: float
    steel: Material  # of the pins
    reach: float
    pin_circle: float
    mass: float  # of one

    @property
    def border(self) -> float:
        return hole_border(self.pin)


def bay_width() -> float:
    """Between two discs."""
    return PER_BAY * (THICKNESS() + 2 * PLAY) + 2 * DISC_GAP


def hammer_rows() -> list[tuple[float, ...]]:
    """Each row's hammers, from the middle of a bay."""
    return [tuple(place * (THICKNESS() + 2 * PLAY) for place in row) for row in PLACES]


def hole_border(pin: float) -> float:
    """From the middle of either hole to the hammer's end and sides."""
    return pin + 1


def size_hammers(calculation: Calculation, drive: Drive, radius: float) -> Hammers:
    calculation.heading("Hammers and pins")
    screened = ceil(
        100 * SCREEN_PER_KILOWATT * drive.source.power / (pi * radius * (bay_width() + 2 * THICKNESS())) - 0.2
    )
    bays = min(max(round(PER_KILOWATT * drive.source.power / PER_BAY), screened, 1), MOST_BAYS)
    calculation.value("hammer.count", "Hammers", PER_BAY * bays, main=True)
    steel = calculation.show(material(calculation.choose("hammer.pin_steel", PIN_STEELS, str)))

    def trial(pin: float, reach: float) -> Hammers:
        border, hole = hole_border(pin), pin + PLAY
        circle, offset = radius - reach, (reach - border) / 2
        mend = "Change or remove choices.hammer_reach."
        calculation.check(
            "hammer.pin_circle", "Radius of the pins", circle, "mm", minimum=SMALLEST_PIN_CIRCLE, mend=mend
        )
        shape = TOOL_STEEL.density, THICKNESS(), reach + border, 2 * border, hole
        mass = hammers.hammer_mass(*shape)
        pull = rotor.centrifugal_force(mass, drive.speed, circle + offset)
        lag = hammers.hammer_lag(1000 * drive.torque / (4 * bays * radius), reach, pull, circle, offset)
        calculation.check("hammer.lag", "Lag of a working hammer", lag, "deg", maximum=15, mend=LOWER_DUTY)
        order = hammers.pendulum_order(circle, mass, offset, hammers.hammer_inertia(*shape, offset))
        label = "Distance of the hammer's swing from a resonance"
        calculation.check("hammer.resonance", label, abs(order - round(order)), minimum=0.1, mend=mend)
        own = steel.density * 1e-9 * pi / 4 * (pin + 2 * SPACER_WALL) ** 2 * bay_width()
        safety = rotor.yield_safety(
            steel.yield_strength, 1, _pin_stress(calculation, pin, pull, own, drive.speed, circle)
        )
        mend = "Use AISI 4140 for choices.hammer_pin_steel, or a slower rotor."
        calculation.check("hammer.pin_stress", "Safety factor of the pins", safety, minimum=2, mend=mend)
        return Hammers(bays, pin, steel, reach, circle, mass)

    def with_pin(pin: float) -> Hammers:
        reaches = [reach for reach in (90.0, 110.0, 130.0, 150.0, 170.0) if reach < radius - 40]
        return calculation.choose("hammer.reach", reaches, lambda reach: trial(float(pin), reach))

    return calculation.choose("hammer.pin_diameter", (20, 25, 30), with_pin, main=True)


def _pin_stress(
    calculation: Calculation, pin: float, pull: float, own_mass: float, speed: float, circle: float
) -> float:
    """The row whose hammers are nearest the middle, simply supported at two discs."""
    own = rotor.centrifugal_force(own_mass, speed, circle)
    loads = [Load("Hammer", place, pull) for place in hammer_rows()[0]]
    loads += [Load("Pin and spacers", side * bay_width() / 4, own / 2) for side in (-1, 1)]
    half = (bay_width() + THICKNESS()) / 2
    beam = calculation.show(Beam("Hammer pin", (-half, half), tuple(loads)))
    return shaft.bending_stress(beam.greatest_moment, pi * pin**3 / 32)
