"""The entries of a calculation, one row each, in the order they were worked out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from ...engineering.calculation import Assumption, Heading, Value
from ...engineering.catalogs.table import Row
from ...engineering.checks import Check
from ...engineering.elements.beam import Beam
from ...engineering.figures import Curve, Schematic
from ...engineering.formula import Step
from ...runtime.errors import message
from .blocks import NO_BREAK, Block, amount, check_figures, heading, number, verdict
from .plots import beam_block, curve_block


def calculation_blocks(entries: Sequence[Any]) -> list[Block]:
    blocks: list[Block] = []
    for before, entry in zip((None, *entries), entries, strict=False):
        if isinstance(before, Step) and isinstance(entry, Value) and entry.value == before.value and not entry.choice:
            blocks[-1] |= {"label": entry.label, "kept": True}  # it only names the step's result
            continue
        if isinstance(before, Step | Value) and isinstance(entry, Check):
            blocks[-1]["sticky"] = True  # a page never ends between a figure and its check
        blocks.append(_block(entry))
    return blocks


def _block(entry: Any) -> Block:
    match entry:
        case Heading():
            return heading(entry.title, 2)
        case Step():
            return _step(entry)
        case Value():
            how = message("pinned by choices.{key}" if entry.pinned else "choices.{key}", key=entry.choice)
            note = str(how) if entry.choice else ""
            return {"kind": "value", "label": entry.label, "note": note, "value": amount(entry.value, entry.unit)}
        case Check():
            return _check(entry)
        case Assumption():
            return _note("Assumed", str(entry.text))
        case Row():
            return _row(entry)
        case Beam():
            return beam_block(entry)
        case Curve():
            return curve_block(entry)
        case Schematic():
            return _note(entry.title, "See the circuit diagrams, after the calculation.")
    raise TypeError(f"The report cannot show a {type(entry).__name__}")


def _step(step: Step) -> Block:
    formula = step.formula
    try:
        inputs = [(term.name, term.symbol, amount(term.value, term.unit)) for term in step.inputs]
        result = amount(step.value, step.result.unit)
    except (ValueError, LookupError):  # its symbols or units do not match its arguments, which must not stop a build
        given = (*enumerate(step.arguments, 1), *step.named.items())
        inputs, result = [(str(name), "", number(value)) for name, value in given], number(step.value)
    return {
        "kind": "step",
        "label": formula.label,
        "source": formula.source,
        "equation": {"math": formula.equation},
        "inputs": [{"name": name, "symbol": {"math": symbol}, "value": value} for name, symbol, value in inputs],
        "value": result,
        "kept": False,
    }


def _check(check: Check) -> Block:
    value, limits, margin = check_figures(check)
    advice = [] if check.ok else [*map(str, check.findings), str(check.mend)]
    texts = {"label": check.label, "name": check.name, "value": value, "limits": limits, "margin": margin}
    return {"kind": "check", **texts, "result": verdict(check), "advice": advice}


def _row(row: Row) -> Block:
    columns = [column.name for column in fields(row)][len(fields(Row)) :]
    cells = ((name.replace("_", NO_BREAK), number(getattr(row, name), 6)) for name in columns)
    figures = "; ".join(cell if name == "description" else name + NO_BREAK + cell for name, cell in cells)
    template = "{name} (typical): {figures}" if row.origin.typical else "{name}: {figures}"
    return _note(row.origin.title, str(message(template, name=row.name, figures=figures)))


def _note(label: str, text: str) -> Block:
    return {"kind": "note", "label": label, "text": text}
