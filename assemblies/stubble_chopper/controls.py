"""The circuit, its box, the emergency stop and the hood's interlock."""

from __future__ import annotations

from ...engineering.calculation import Calculation
from ...engineering.catalogs.motors import Motor
from ...engineering.electrical.circuit import size_circuit
from ...engineering.electrical.ladder import Guard
from ...engineering.electrical.starters import Drive, Starting
from ...engineering.machines.stubble_chopper.duty import Duty
from ...engineering.machines.stubble_chopper.rotor import FRONT_FACE
from ...engineering.machines.stubble_chopper.sizing import CHUTE_SHEET
from ...parts.bought.fittings import stop_button
from ...parts.bought.guard_lock import SWITCH_DEPTH, TONGUE_STANDOFF, switch_tongue, tongue_switch
from ...parts.control_box import control_post
from ...parts.geometry.frames import Frame, Vector, X, Y, Z
from ...parts.joints.bolted import bolt
from ...parts.pieces import Group, Piece
from ...parts.stand import Stand
from ..machine import Machine
from .base import FRAME_GREY
from .feed import Chute
from .layout import Layout

LARGEST_DIRECT_START = 4.0  # kW


def add_controls(
    machine: Machine,
    layout: Layout,
    duty: Duty,
    calculation: Calculation,
    stand: Stand,
    chute: Chute,
    hood: tuple[Piece, Piece],
    locking_time: float,
) -> None:
    """`hood` is the tub's wall and the lip that shuts on it. Nothing on the machine can stop a tractor."""
    source, air, stoppable = layout.sizes.drive.source.unit, layout.sizes.air, duty.power_source != "pto"
    drives = [Drive("fan", "Fan", air[1].motor, _starting(air[1].motor))] if air else []
    if electric := isinstance(source, Motor):
        drives.append(Drive("rotor", "Rotor", source, _starting(source), "fan" if air else None, ammeter=True))
    if not (drives or stoppable):
        return
    group = machine.group(13, "Controls", FRAME_GREY)
    if stoppable:
        _stop_button(group, chute)
        _interlock(group, layout, *hood, electric)
    if drives:
        guards = [Guard("Hood", locked=True)] if electric else []
        supply = duty.mains_voltage, duty.mains_frequency
        circuit = size_circuit(
            calculation, drives, *supply, guards, emergency_stops=int(stoppable), locking_time=locking_time
        )
        foot = Vector(layout.stations[0], stand.half_width, stand.top)
        control_post(group, circuit, stand.section, stand.rails[1], foot, -X)


def _starting(motor: Motor) -> Starting:
    return "direct" if motor.power <= LARGEST_DIRECT_START else "star-delta"


def _stop_button(group: Group, chute: Chute) -> None:
    roof = chute.roof.frame
    x, y, _ = roof.local(chute.mouth.point(y=chute.opening[1] / 2))
    button = group.buy(form := stop_button(), roof.shifted(x, y * (1 - 110 / abs(y)), CHUTE_SHEET))
    bolt([chute.roof, button], (button.frame.point(*mount.end) for mount in form.mounts), roof.z, 5)


def _interlock(group: Group, layout: Layout, wall: Piece, lip: Piece, locking: bool) -> None:
    head = Vector(FRONT_FACE + layout.width / 2 + 15, -layout.wall_face, layout.height - TONGUE_STANDOFF)
    switch = group.buy(form := tongue_switch(locking), Frame.at(head, -Y, X))
    bolt([switch, wall], (switch.frame.point(*mount.start) for mount in form.mounts), Y, 5, tapped=True)
    tongue = group.on(lip.link).buy(form := switch_tongue(), switch.frame.shifted(0, TONGUE_STANDOFF, SWITCH_DEPTH / 2))
    bolt([lip, tongue], (tongue.frame.point(*mount.end) for mount in form.mounts), -Z, 5)
