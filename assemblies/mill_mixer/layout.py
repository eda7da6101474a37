"""Where things go.

The origin is on the ground under the mixer's axis, the operator stands at −Y, and the rolls lie along X.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import hypot, radians, sin, sqrt, tan

from ...engineering.catalogs.fasteners import STAINLESS_GRADE, thread
from ...engineering.catalogs.motors import Motor
from ...engineering.catalogs.sections import Section
from ...engineering.elements.belt import BeltDrive, hub_length
from ...engineering.inputs.shop import Shop
from ...engineering.machines.mill_mixer.mill import BRACKET, END_GAP, GUARD_GAP
from ...engineering.machines.mill_mixer.mixer import floor_beams
from ...engineering.machines.mill_mixer.rolls import NARROWEST_GAP
from ...engineering.machines.mill_mixer.sizing import HOPPER_BAND, Sizes
from ...engineering.rack import Gauge, next_plate
from ...engineering.rounding import round_down, round_up
from ...parts.bought.worm_reducers import SEAL_BOSS, input_shoulder
from ...parts.geometry.outline import Outline
from ...parts.guard import SHEET, TAB_ROOM
from ...parts.motor_slide import SlidePlan, motor_feet, plan_slide
from ...parts.shear_coupling import FACE_GAP
from ...parts.stock.plate import Plate, plate

SIDES = (-1, 1)
BRACE_LEVEL, DRIVE_PLATE, BEARING_PLATE = 80.0, Gauge(8.0), Gauge(16.0)
LOWEST_FLOOR = 620.0  # leaves room for a bag under the spout
LEAST_PEDESTAL = 45.0
FLANGE = 34.0  # of the floor and of the rim, beyond the shell
LID, LID_TONGUE, LID_SWING = Gauge(2.0), 45.0, 95.0
BUSH = 40.0  # long
MILL_BASE, MILL_COVER = Gauge(6.0), Gauge(6.0)
SLIDE, HOPPER_FLANGE = Gauge(2.0), Gauge(4.0)
HOOD_FLANGE = 24.0
CHUTE_VALLEY, CHUTE_GAP = 50.0, 3.0
SHUTTER = Gauge(2.0)
PULLEY_GAP = 10.5  # to the guard's back


def slide_spacer() -> float:
    return next_plate(SLIDE() + 1)


@dataclass(frozen=True)
class BeltPlan:
    """A motor on its slide, its belts and their guard. Heights are above what the slide stands on."""

    belts: BeltDrive
    motor: Motor
    bore: float  # of the driven pulley
    longest_shaft: float  # inside the guard
    shop: Shop

    @cached_property
    def radii(self) -> tuple[float, float]:
        """Inside the guard: round the driven pulley, and round the motor's."""
        small = round_up(self.belts.outer_radii[0] + self.belts.travel[1] + GUARD_GAP, 1)
        return max(round_up(self.belts.outer_radii[1] + GUARD_GAP, 1), small), small

    @cached_property
    def slide(self) -> SlidePlan:
        usual = plan_slide(motor_feet(self.motor.frame), self.belts.travel, self.shop)
        return replace(usual, height=max(usual.height, round_up(self.radii[1] + 8 - self.motor.frame.axis_height, 5)))

    @property
    def motor_height(self) -> float:
        return self.slide.height + self.motor.frame.axis_height

    @property
    def least_height(self) -> float:
        """Of the driven shaft."""
        return self.radii[0] + 10

    @property
    def hub(self) -> float:
        return max(hub_length(self.belts, self.bore), hub_length(self.belts, self.motor.frame.shaft))

    @property
    def plane(self) -> float:
        """From the outside of the guard's back to the middle of the pulleys."""
        return SHEET() + PULLEY_GAP + self.hub / 2

    @property
    def depth(self) -> float:
        """Inside the guard."""
        return round_up(
            max(self.hub + 2 * PULLEY_GAP + TAB_ROOM, self.longest_shaft + 5, self.motor.frame.shaft_length + 5), 1
        )

    @property
    def feet(self) -> float:
        """From the guard's back to the middle of the motor's feet."""
        return SHUTTER() + 0.5 + self.motor.frame.shoulder_to_feet + self.motor.frame.feet_length / 2

    def run(self, driven_height: float) -> float:
        """The level distance between the shafts."""
        return sqrt(self.belts.centres**2 - (driven_height - self.motor_height) ** 2)


@dataclass(frozen=True)
class MillPlan:
    """The mill by itself: y from the nip, and heights above its base plate."""

    sizes: Sizes
    shop: Shop
    beam: float  # width of the deck's beams

    @property
    def centre(self) -> float:
        """Of the fixed roll. The moving roll's is as far the other way."""
        return (self.sizes.mill.rolls.diameter + self.sizes.mill.rolls.gap) / 2

    @property
    def inner(self) -> float:
        return self.sizes.mill.rolls.length / 2 + END_GAP

    @property
    def outer(self) -> float:
        return self.inner + self.sizes.mill.side_plate

    @property
    def bearing_end(self) -> float:
        return self.outer + self.sizes.mill.pad + self.sizes.mill.unit.width

    @property
    def lever(self) -> float:
        """Travel of an arm's top for a millimetre of gap."""
        return 1 + self.sizes.mill.arms.top / self.sizes.mill.arms.pivot

    @cached_property
    def belts(self) -> BeltPlan | None:
        mill = self.sizes.mill
        drive = mill.rolls.reduction
        return (
            BeltPlan(drive, mill.rolls.motor, mill.unit.bore, 0.0, self.shop) if isinstance(drive, BeltDrive) else None
        )

    @cached_property
    def axis(self) -> float:
        mill = self.sizes.mill
        natural = max(mill.arms.pivot + mill.arms.pin + 5, mill.rolls.gear.outside_diameter / 2 + 55)
        geared = mill.worm.reducer.half_size + mill.worm.reducer.foot_thickness + LEAST_PEDESTAL if mill.worm else 0
        return round_up(max(natural, geared, self.belts.least_height if self.belts else 0), 5)

    @property
    def top(self) -> float:
        arms = self.sizes.mill.arms
        return round_up(self.axis + arms.top + max(arms.spring.outer_diameter / 2 + 5, arms.pin) + 10, 5)

    @property
    def bracket(self) -> float:
        """The face of the spring bracket that the gap nuts bear on."""
        return round(self.sizes.mill.arms.pin / 2 + 55 - self.centre)

    @property
    def foot(self) -> float:
        """Of the side plates' lugs and the beams under them, which must clear the arms and the chute."""
        return round_up(self.centre + max(16 + 0.9 * self.beam, self.sizes.mill.arms.pin + 28), 1)

    @cached_property
    def front(self) -> float:
        """How far the side plates reach before the nip."""
        rolls = self.sizes.mill.rolls
        gear = self.centre + rolls.gear.outside_diameter / 2 + rolls.widest_gap + GUARD_GAP
        return round_up(max(gear, self.foot + 26, 2 * self.centre + 20) + SHEET() + HOOD_FLANGE, 5)

    @cached_property
    def rear(self) -> float:
        mill = self.sizes.mill
        rod = self.bracket + BRACKET() + mill.arms.spring_length + 36 + self.lever * (mill.rolls.gap - NARROWEST_GAP)
        snout = self.centre + mill.worm.flange_diameter / 2 + GUARD_GAP + 10 if mill.worm else 0
        return max(round_up(max(rod, snout) + SHEET() + HOOD_FLANGE, 5), self.front)

    @property
    def gear_length(self) -> float:
        return max(self.sizes.mill.rolls.gear.face, self.sizes.mill.gear_key + 6)

    @property
    def gear_hood(self) -> float:
        """How far it stands off the side plate."""
        return round_up(max(self.bearing_end - self.outer + self.gear_length + 20, self.sizes.mill.depth + SHEET()), 1)

    @cached_property
    def drive_end(self) -> float:
        """Where the fixed roll's journal ends."""
        mill = self.sizes.mill
        if self.belts:
            return self.outer + mill.depth + self.belts.plane + hub_length(self.belts.belts, mill.unit.bore) / 2
        assert mill.worm
        return max(self.bearing_end + 8, self.outer + mill.depth - 20) + mill.worm.hub_lengths[1]

    @property
    def reducer_face(self) -> float:
        worm = self.sizes.mill.worm
        return self.drive_end + FACE_GAP + (worm.reducer.output_length if worm else 0) + SEAL_BOSS

    @property
    def reach(self) -> float:
        """Along +X, with its drive."""
        mill = self.sizes.mill
        if self.belts:
            return self.outer + mill.depth + self.belts.depth + 15
        return self.reducer_face + (mill.worm.reducer.thickness if mill.worm else 0) + 10

    @property
    def motor(self) -> float:
        """The y of a belted motor's shaft."""
        return self.centre + (self.belts.run(self.axis + MILL_BASE()) if self.belts else 0)

    @property
    def beams(self) -> list[float]:
        slide = [self.motor + along for along in self.belts.slide.hole_x] if self.belts else []
        return [-self.foot, self.foot, *slide]

    @property
    def slide_travel(self) -> float:
        return self.sizes.hopper.throat[1] + 5

    @property
    def foremost(self) -> float:
        """How far any of it reaches toward the operator."""
        hopper, guard = self.sizes.hopper, self.belts.radii[0] + SHEET() - self.centre if self.belts else 0
        return max(self.front, hopper.mouth[1] / 2 + 5, hopper.throat[1] / 2 + 65 + self.slide_travel, guard)


@dataclass(frozen=True)
class Layout:
    sizes: Sizes
    shop: Shop
    tube: Section
    widening: float = 0.0  # of the frame on every side, against tipping

    def sheet(self, outline: Outline, thickness: float, *cutouts: Outline, notes: tuple[str, ...] = ()) -> Plate:
        """In the steel that the product may touch."""
        return plate(outline, thickness, cutouts=cutouts, material=self.sizes.product.sheet_steel, notes=notes)

    @property
    def grade(self) -> str:
        """Of the bolts near the product."""
        return STAINLESS_GRADE if self.sizes.product.is_corrosive else "8.8"

    @cached_property
    def mill(self) -> MillPlan:
        return MillPlan(self.sizes, self.shop, self.tube.width)

    @cached_property
    def belts(self) -> BeltPlan:
        mixer, reducer = self.sizes.mixer, self.sizes.mixer.rotor.worm.reducer
        return BeltPlan(mixer.belts, mixer.motor, reducer.input, reducer.input_length, self.shop)

    # The mixer, from the ground up

    @property
    def drive_level(self) -> float:
        return BRACE_LEVEL + self.tube.height / 2 + DRIVE_PLATE()

    @cached_property
    def _column(self) -> float:
        """From the reducer's face up to the tank's floor."""
        rotor = self.sizes.mixer.rotor
        coupling = SEAL_BOSS + rotor.worm.reducer.output_length + rotor.worm.hub_lengths[1]
        return round_up(coupling + 8 + rotor.bearing.width, 1) + BEARING_PLATE() + self.tube.height

    @cached_property
    def floor(self) -> float:
        """The underside of the tank."""
        reducer = self.sizes.mixer.rotor.worm.reducer
        standing = LEAST_PEDESTAL + reducer.foot_thickness + reducer.thickness
        face = self.drive_level + max(standing, self.belts.least_height + reducer.thickness / 2)
        over_guard = self.drive_level + 2 * self.belts.least_height + 2 * self.tube.height + 20
        return round_up(max(face + self._column, over_guard, LOWEST_FLOOR), 5)

    @property
    def reducer_face(self) -> float:
        return self.floor - self._column

    @property
    def worm_level(self) -> float:
        return self.reducer_face - self.sizes.mixer.rotor.worm.reducer.thickness / 2

    @property
    def shaft_end(self) -> float:
        return self.reducer_face + SEAL_BOSS + self.sizes.mixer.rotor.worm.reducer.output_length + FACE_GAP

    @property
    def bearing_face(self) -> float:
        return self.floor - self.tube.height - BEARING_PLATE()

    @property
    def well(self) -> float:
        """Half the width of the coupling's guard, and of the well round the seal."""
        rotor = self.sizes.mixer.rotor
        socket = rotor.bearing.bolt_centres / 2 + thread(rotor.bearing.bolt).socket_diameter / 2
        return round_up(max(rotor.worm.flange_diameter / 2 + GUARD_GAP, socket + 3, rotor.bearing.square / 2 + 4), 1)

    @property
    def inside(self) -> float:
        """The top of the tank's floor."""
        return self.floor + self.sizes.mixer.tank.floor

    @property
    def rim(self) -> float:
        return self.inside + self.sizes.mixer.tank.height

    @property
    def shell_radius(self) -> float:
        return self.sizes.mixer.tank.radius + self.sizes.mixer.tank.wall

    @property
    def flange_radius(self) -> float:
        return self.shell_radius + FLANGE

    @property
    def bolt_radius(self) -> float:
        return self.shell_radius + FLANGE / 2 + 1

    @cached_property
    def outlet(self) -> tuple[float, float, float]:
        """Its half width, and the y of its front and rear edges."""
        radius = self.sizes.mixer.tank.radius
        half = min(round_up(0.14 * radius + 20, 5), 100)
        front = -round_down(sqrt((radius - 4) ** 2 - half**2), 1)
        return half, front, front + round_down(1.5 * half, 5)

    @cached_property
    def floor_beams(self) -> tuple[float, float]:
        inner, outer = floor_beams(self.sizes.mixer.tank.radius)
        inner = max(inner, self.well + 5 + self.tube.width / 2, self.outlet[0] + 23 + self.tube.width / 2)
        return inner, max(outer, inner + self.tube.width + 5)

    @property
    def hub_length(self) -> float:
        rotor = self.sizes.mixer.rotor
        return round_up(max(rotor.key + 8, (rotor.blade.width + rotor.blade.height) / sqrt(2) + 10), 5)

    @property
    def bridge(self) -> float:
        """Half its width. A paddle must pass through the gap that it leaves."""
        return round_up(max(self.sizes.mixer.rotor.hub / sqrt(3) + 10, self.sizes.mixer.rotor.shaft / 2 + 40), 5)

    @property
    def guard_back(self) -> float:
        """The y of the mixer's belt guard."""
        return input_shoulder(self.sizes.mixer.rotor.worm.reducer) + 0.5

    @property
    def motor_x(self) -> float:
        return self.sizes.mixer.rotor.worm.reducer.centres - self.belts.run(self.worm_level - self.drive_level)

    # The mill above it

    @cached_property
    def nip(self) -> float:
        """Over the rear half of the tank, and behind the open lid."""
        radius = self.sizes.mixer.tank.radius
        lid = (self.flange_radius + LID_TONGUE) * sin(radians(LID_SWING - 90)) - self.bridge
        return round_up(max(radius / 2, lid + 12 + self.mill.foremost), 5)

    @cached_property
    def chute_mouth(self) -> tuple[float, float, float]:
        """Its half length, and the y of its front and rear edges."""
        across = round(self.mill.centre)
        return self.mill.inner + 6, self.nip - across, self.nip + across

    @cached_property
    def inlet(self) -> tuple[float, float, float]:
        """The chute's lower end, likewise."""
        radius = self.sizes.mixer.tank.radius
        half, width = min(self.chute_mouth[0], round(0.3 * radius)), min(2 * round(self.mill.centre), 90)
        rear = min(self.nip + width / 2, round_down(sqrt((radius - 25) ** 2 - half**2), 1))
        return half, rear - width, rear

    @cached_property
    def deck(self) -> float:
        """The top of its beams. A paddle lifted off the shaft passes under them."""
        mouth, inlet = self.chute_mouth, self.inlet
        valley = hypot(mouth[0] - inlet[0], max(mouth[2] - inlet[2], inlet[1] - mouth[1])) * tan(radians(CHUTE_VALLEY))
        chute = LID() + max(valley, (mouth[1] - inlet[1]) / 0.4) + CHUTE_GAP  # leaning further, it would meet a beam
        return round_up(self.rim + max(chute, BUSH + self.hub_length + 20 + self.tube.height), 5)

    @property
    def base(self) -> float:
        """The top of the mill's base plate."""
        return self.deck + MILL_BASE()

    @property
    def axis(self) -> float:
        return self.base + self.mill.axis

    @property
    def throat(self) -> float:
        """The top of the hopper's flange."""
        return self.base + self.mill.top + MILL_COVER() + slide_spacer() + HOPPER_FLANGE()

    @property
    def hopper_top(self) -> float:
        return self.throat + self.sizes.hopper.height + HOPPER_BAND

    # The frame round both: the axes of its legs

    @cached_property
    def half_width(self) -> float:
        half, slide = self.tube.width / 2, self.belts.slide
        motor = -self.motor_x + max(slide.hole_x[1] + 20 + half, self.belts.radii[1] + 10 - half)
        guard = self.sizes.mixer.rotor.worm.reducer.centres + self.belts.radii[0] + 10 - half
        return round_up(max(self.flange_radius + half + 5, motor, guard, self.mill.reach - half) + self.widening, 5)

    @cached_property
    def front(self) -> float:
        """How far the front legs stand before the mixer's axis."""
        behind = self.guard_back + self.belts.depth + 30  # the same distance must clear the belt guard
        return round_up(max(self.flange_radius + 5, behind) + self.tube.width / 2, 5)

    @cached_property
    def rear(self) -> float:
        return round_up(max(self.front, self.nip + self.mill.beams[-1] + self.tube.width + 50), 5)
