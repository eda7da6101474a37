"""A ladder chassis along x: rails, crossmembers, drawbar, axle, wheels and props. The ground is z = 0."""

from __future__ import annotations

from dataclasses import dataclass

from ..engineering.catalogs.sections import Section
from ..engineering.catalogs.wheels import Wheel
from .bought.wheels import (
    COUPLER_BALL,
    COUPLER_BOLTS,
    COUPLER_SEAT,
    HUB_DEPTH,
    ball_coupler,
    prop_stand,
    rim,
    stub_axle,
    stud_places,
    tyre,
)
from .fittings import bolt_on
from .geometry.frames import Frame, Vector, X, Y, Z
from .joints.bolted import bolt
from .joints.contact import seat, weld
from .pieces import Group, Piece
from .stock.profile import Mitre, between

SIDES = (-1, 1)
PROP_ROOM = 170.0  # of drawbar, between its braces and the coupler


@dataclass(frozen=True)
class Chassis:
    group: Group
    rails: dict[int, Piece]  # by the sign of their y
    half_width: float  # outside the rails
    underside: float  # of the rails, and the top of what crosses under them

    def crossmember(self, name: str, section: Section, x: float, reach: tuple[float, float] | None = None) -> Piece:
        """Under the rails, and as wide as they are unless `reach` gives the y of its ends."""
        z = self.underside - section.height / 2
        start, end = (Vector(x, y, z) for y in reach or (-self.half_width, self.half_width))
        member = self.group.make(name, *between(section, start, end))
        weld(member, *self.rails.values(), extent="both sides")
        return member

    def drawbar(self, section: Section, front_member: Piece, face: float) -> tuple[list[Piece], Vector]:
        """A braced tongue from the front member's `face`, with its prop and coupler. Returns the tubes and the ball."""
        z, half = self.underside - section.height / 2, section.width / 2
        spread = self.half_width - section.width - half
        braced = face + spread + section.width
        end = braced + PROP_ROOM + COUPLER_SEAT
        tongue = self.group.make("Drawbar", *between(section, Vector(face, 0, z), Vector(end, 0, z)))
        weld(tongue, front_member, extent="all round")
        tubes = [tongue]
        for side in SIDES:
            start, finish = Vector(face, side * (half + spread), z), Vector(face + spread, side * half, z)
            form, frame = between(section, start, finish, Z * side, start=Mitre(45), end=Mitre(45))
            tubes.append(self.group.make("Drawbar brace", form, frame))
            weld(tubes[-1], front_member, tongue, extent="all round")
        self.prop(tongue, Vector(braced + PROP_ROOM / 2, -half, z), -Y)
        mount = Frame(Vector(end - COUPLER_SEAT, 0, self.underside))
        coupler = self.group.buy(ball_coupler(section.width), mount)
        bolt([coupler, tongue], [mount.point(x) for x in COUPLER_BOLTS], -Z, 12)
        return tubes, mount.point(COUPLER_BALL, z=-15)

    def prop(self, member: Piece, at: Vector, outward: Vector) -> Piece:
        """A prop stand on the side of a member, with its foot on the ground."""
        return bolt_on(self.group, prop_stand(at.z), Frame.at(at, outward, Z.cross(outward)), member, 10)

    def axle(self, section: Section, wheel: Wheel, x: float, track: float) -> list[Piece]:
        """The axle tube with its stubs and wheels. Returns the tyres."""
        reach = track / 2 - HUB_DEPTH
        tube = self.crossmember("Axle", section, x, (-reach, reach))
        tyres = []
        for side in SIDES:
            frame = Frame.at(Vector(x, side * track / 2, self.underside - section.height / 2), Y * side, X)
            stub, disc = self.group.buy(stub_axle(wheel), frame), self.group.buy(rim(wheel), frame)
            weld(stub, tube, extent="all round")
            bolt(
                [disc, stub],
                [frame.point(*place) for place in stud_places(wheel)],
                -frame.z,
                wheel.stud,
                tapped=True,
                grade="10.9",
            )
            tyres.append(self.group.buy(tyre(wheel), Frame.at(frame.origin, frame.z, -Z)))
            seat(tyres[-1], disc)
        return tyres


def make_rails(
    group: Group, section: Section, rear: float, front: float, half_width: float, underside: float
) -> Chassis:
    """Channels open inward."""
    rails = {}
    for side in SIDES:
        ends = [
            Vector(x, side * (half_width - section.width / 2), underside + section.height / 2) for x in (rear, front)
        ]
        rails[side] = group.make("Rail", *between(section, *ends[::-side]))
    return Chassis(group, rails, half_width, underside)
