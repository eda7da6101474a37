"""A coupling of two flanged hubs that only a shear pin joins."""

from __future__ import annotations

from dataclasses import dataclass

from ...engineering.catalogs.fasteners import key_for, thread
from ...engineering.catalogs.materials import MEDIUM_CARBON_STEEL
from ...engineering.elements.worm_drive import PIN_STEEL, WormDrive
from ...runtime.errors import message
from ..bought.fasteners import set_screw
from ..geometry.frames import Frame, X, Z, across_z
from ..joints.contact import seat
from ..joints.drilling import drill
from ..joints.keyed import key
from ..pieces import Group, Piece
from ..stock.form import Drilling
from ..stock.turned import Step, Turned

FACE_GAP = 0.3
SET_SCREW_LENGTHS = (4, 5, 6, 8, 10, 12, 16, 20, 25, 30)


@dataclass(frozen=True)
class ShearCoupling:
    driver: Piece
    driven: Piece
    pieces: list[Piece]  # those two as well


def shear_coupling(group: Group, drive: WormDrive, face: Frame, reducer: Piece, shaft: Piece) -> ShearCoupling:
    """`face` is on the end of the reducer's output, with z toward `shaft`, which starts `FACE_GAP` beyond it."""
    first, (driver_length, driven_length) = len(group.subassembly.pieces), drive.hub_lengths
    bore, far = drive.reducer.output, face.shifted(z=FACE_GAP)
    form = _half(drive, bore, driver_length).keyed(across_z(0), bore, key_for(bore), driver_length, True)
    driver = group.make("Coupling, driving half", form, face.flipped())
    driven = group.make("Coupling, driven half", _half(drive, drive.bore, driven_length), far)
    seat(driver, reducer)
    seat(driven, shaft)
    key(shaft, driven, far.shifted(z=driven_length / 2), drive.bore, drive.driven_key)
    _lock(driver, drive, bore, driver_length)
    _lock(driven, drive, drive.bore, driven_length)
    for half in (driver, driven):
        drill(half, face.point(x=-drive.pin_radius), face.z, drive.pin, fit="H7")
    steps = Step(drive.pin + 3, 3), Step(drive.pin, 2 * drive.flange_thickness + FACE_GAP, "m6")
    notes = (
        message(
            "It must shear at {trip_torque:.0f} N·m: use no other steel, and do not harden it. Make ten.",
            trip_torque=drive.trip_torque,
        ),
    )
    head = far.shifted(-drive.pin_radius, 0, drive.flange_thickness + 3).flipped()
    seat(group.make("Shear pin", Turned(steps, material=PIN_STEEL, notes=notes), head), driver, driven)
    return ShearCoupling(driver, driven, group.subassembly.pieces[first:])


def _half(drive: WormDrive, bore: float, length: float) -> Turned:
    steps = (
        Step(drive.flange_diameter, drive.flange_thickness),
        Step(drive.hub_diameter, length - drive.flange_thickness),
    )
    notes = (
        "Ream the pin's hole through both halves together, then flame-harden round it and leave its edge sharp.",
        "The set screw's hole breaks into the keyway.",
    )
    return Turned(steps, (Step(bore, length, "H7"),), 1.0, material=MEDIUM_CARBON_STEEL, notes=notes)


def _lock(half: Piece, drive: WormDrive, bore: float, length: float) -> None:
    """A set screw over the key."""
    size, outside, level = key_for(bore), drive.hub_diameter / 2, (drive.flange_thickness + length) / 2
    screw, floor = thread(min(size.width - 1, 8) // 2 * 2), bore / 2 + size.hub_depth
    hole = Drilling(X * outside + Z * level, -X, outside - floor + 0.5, screw.diameter, tapped=True, blind=True)
    half.form = half.form.drilled(hole)
    form = set_screw(screw, max(one for one in SET_SCREW_LENGTHS if one <= outside - floor + 1))
    seat(half.group.buy(form, half.frame @ Frame.at(X * floor + Z * level, X)), half)
