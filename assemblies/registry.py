"""The machines and components that agroforge knows, and the way from a design to a described machine."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from ..engineering.calculation import Calculation
from ..engineering.inputs.design import Design, Schema
from ..engineering.inputs.design_file import plain_key
from ..engineering.rack import drawing_on
from ..runtime.errors import DesignError, unknown_name
from ..runtime.language import english_name
from .machine import Machine
from .verification.stock import check_stock

# Each is a package beside this file, whose module `recipe` holds RECIPE
MACHINES = ("silage_press", "waste_grinder", "stubble_chopper", "mill_mixer", "bale_shredder")
# Each is a module of the package `components`, and holds RECIPE
COMPONENTS = ("screw", "hopper", "cyclone", "blade_disc", "shaft", "belt_drive", "chain_drive")
NAMES = (*MACHINES, *COMPONENTS)


@dataclass(frozen=True)
class Recipe:
    schema: Schema
    size: Callable[[Any, Calculation], Any]  # duty → sizes
    assemble: Callable[[Design, Any, Calculation], Machine]  # also runs the checks that need the whole machine
    sizes_decide: bool = False  # duties that give equal sizes give equal parts and checks, so a sweep lays out one


@dataclass(frozen=True)
class Sizing:
    """A design worked out without the CAD kernel."""

    design: Design
    calculation: Calculation
    machine: Machine | None  # None when the sizes fail their checks and were not laid out


def recipe_for(name: str) -> Recipe:
    if not (known := plain_key(name) if plain_key(name) in NAMES else english_name(name, NAMES)):
        raise unknown_name("machine", name, NAMES)
    return import_module(f".{known}.recipe" if known in MACHINES else f".components.{known}", __package__).RECIPE


def size_design(design: Design, force: bool = False) -> Sizing:
    """`force` lays out even sizes that fail their checks."""
    sizes, calculation = calculate(design)
    machine = lay_out(design, sizes, calculation) if force or not calculation.failures else None
    return Sizing(design, calculation, machine)


def calculate(design: Design) -> tuple[Any, Calculation]:
    calculation = Calculation(design.schema.choices, design.choices)
    with calculation.recording(), drawing_on(design.shop.rack):
        return recipe_for(design.machine).size(design.duty, calculation), calculation


def lay_out(design: Design, sizes: Any, calculation: Calculation) -> Machine:
    """It adds the checks that need the whole machine to `calculation`."""
    with calculation.recording(), drawing_on(design.shop.rack):
        try:
            machine = recipe_for(design.machine).assemble(design, sizes, calculation)
        except (ArithmeticError, ValueError, IndexError) as error:
            if not calculation.failures:
                raise
            raise DesignError(
                "Sizes that fail this badly cannot be laid out.\n{verdict}", verdict=calculation.failures[0].verdict
            ) from error
    machine.structure = drawing_on(design.shop.rack)(machine.structure)  # it is called later
    calculation.entries += check_stock(machine.parts, design.shop.rack)  # asking for the parts numbers every piece
    return machine
