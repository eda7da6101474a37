"""How holes and fits are called out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.fits import limits
from ...parts.stock.form import Drilling
from ...parts.stock.sheet import Hole
from ...runtime.errors import message
from . import callouts
from .lettering import number
from .marks import Spot, heading
from .tables import Table, table
from .view import View


def counted(count: int, text: object) -> str:
    return f"{count}× {text}" if count > 1 else str(text)


def hole_callout(hole: Hole | Drilling) -> str:
    size = thread(hole.diameter).name if hole.tapped else f"Ø{number(hole.diameter, 2)}"
    return size + _particulars(hole)


def size_hole(view: View, centres: Sequence[Spot], hole: Hole | Drilling, before: str = "", after: str = "") -> None:
    """One callout for equal holes that the view shows as circles."""
    if hole.tapped:
        rims = [centre + hole.diameter / 2 * heading(angle) for centre in centres for angle in (45, 135)]
        callouts.note(view, rims, before + counted(len(centres), hole_callout(hole)) + after)
    else:
        template = before + counted(len(centres), "<>") + _particulars(hole) + after
        callouts.diameter(view, centres, hole.diameter, template)


def limits_of(size: float, fit: str) -> str:
    found = limits(size, fit) if fit else None
    return f"{found[0]:.3f} to {found[1]:.3f}" if found else ""


def fits_table(fits: Iterable[tuple[str, float, str]]) -> Table:
    """From each feature's sign (Ø or none), size and fit."""
    rows = [(f"{sign}{number(size, 2)} {fit}", limits_of(size, fit)) for sign, size, fit in sorted(set(fits)) if fit]
    return table("Fits, ISO 286", ("Size", "Limits"), rows)


def _particulars(hole: Hole | Drilling) -> str:
    words = f" {hole.fit}" if hole.fit else ""
    if hole.blind if isinstance(hole, Drilling) else hole.depth:
        words += str(message(" × {depth} deep", depth=number(abs(hole.depth))))
        words += " from the far face" if hole.depth < 0 else ""
    if hole.tapped:
        words += str(message(" (drill {size})", size=number(thread(hole.diameter).tap_drill)))
    if isinstance(hole, Hole) and hole.countersink:
        face = "this face" if hole.countersink > 0 else "the far face"
        words += str(message(", countersink Ø{size} × 90° in {face}", size=number(abs(hole.countersink), 2), face=face))
    return words
