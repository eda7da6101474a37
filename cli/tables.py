"""Prints a sizing and a comparison."""

from __future__ import annotations

from math import isinf
from typing import Any

from ..assemblies.registry import Sizing
from ..engineering.calculation import Value
from ..engineering.checks import Check
from ..engineering.rounding import figure
from .console import print_table


def print_sizing(sizing: Sizing) -> None:
    design, calculation = sizing.design, sizing.calculation
    print(f"{design.schema.title}: {design.title}" if design.title else design.schema.title, end="\n\n")
    given = ((key, figure(value, 6), one.unit) for key, one, value in design.inputs() if value is not None)
    print_table(("Input", "Value", "Unit"), given, right=(1,))
    sizes = (
        (one.label, figure(one.value), one.unit, "pinned" if one.pinned else one.choice or "")
        for one in calculation.all(Value)
    )
    print_table(("Size", "Value", "Unit", "Pin it as"), sizes, right=(1,))
    checks = (
        (one.name, figure(one.value), one.limits, one.unit, _percent(one.margin), "ok" if one.ok else "FAILS")
        for one in calculation.all(Check)
    )
    print_table(("Check", "Value", "Limit", "Unit", "Margin", ""), checks, right=(1, 4))


def print_comparison(result: dict[str, Any]) -> None:
    states = ("new", "changed", "recounted", "gone")
    rows = [
        (state, part["number"], part["name"], "; ".join(part["changes"])) for state in states for part in result[state]
    ]
    if rows:
        print_table(("", "Number", "Name", "How"), rows)
    if result["margins"]:
        margins = ((one["name"], _percent(one["old"]), _percent(one["new"])) for one in result["margins"])
        print_table(("Margin", "Was", "Is"), margins, right=(1, 2))
    counts = ", ".join(f"{len(result[state])} {state}" for state in (*states, "same") if result[state])
    print(f"Parts: {counts}. Mass {result['mass']['old']:g} → {result['mass']['new']:g} kg.")


def _percent(margin: float) -> str:
    return "" if isinf(margin) else f"{100 * margin:+.0f} %"
