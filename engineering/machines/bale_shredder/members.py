"""Choosing the steel members, which all work in bending."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import pi

from ...calculation import Calculation
from ...catalogs.materials import MILD_STEEL, material
from ...catalogs.sections import Section, section
from ...catalogs.table import load
from ...elements.shaft import bending_stress

IMPACT = 1.5
LIGHTER_BALE = "Lower duty.bale_mass."
CROSS_MEMBER = section("SHS 100x100x6")
HIGH_YIELD = material("S355")


@dataclass(frozen=True)
class Member(Section):
    member: str  # what it is offered for


def members(kind: str) -> list[Member]:
    return [row for row in load("trailer_sections", Member) if row.member == kind]


def mass_per_metre(section: Section) -> float:
    """Of a hollow section, with its corners taken as square."""
    girth = (
        pi * (section.width - section.wall)
        if section.is_round
        else 2 * (section.width + section.height) - 4 * section.wall
    )
    return girth * section.wall * MILD_STEEL.density / 1e6


def check_member(
    calculation: Calculation,
    name: str,
    label: str,
    section: Section,
    moment: float,
    allowable: float = MILD_STEEL.allowable_bending,
) -> Section:
    calculation.check(name, label, bending_stress(moment, section.modulus), "MPa", maximum=allowable, mend=LIGHTER_BALE)
    return section


def choose_member(
    calculation: Calculation,
    name: str,
    label: str,
    kind: str,
    moment: float | Callable[[Section], float],
    allowable: float = MILD_STEEL.allowable_bending,
) -> Section:
    """The lightest section of its `kind` that carries `moment`, in N·m."""

    def trial(section: Section) -> Section:
        carried = moment(section) if callable(moment) else moment
        return check_member(calculation, f"{name}.stress", label, section, carried, allowable)

    return calculation.choose(name, members(kind), trial)
