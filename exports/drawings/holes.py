"""How holes and fits are called out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...engineering.catalogs.fasteners import thread
from ...engineering.catalogs.fits import limits
from ...parts.stock.form import Drilling
from ...parts.stock.sheet import Hole
from ...runtime.errors import joined, message
from . import callouts
from .lettering import number
from .marks import Spot, heading
from .tables import Table, table
from .view import View


def counted(count: int, text: str) -> str:
    return joined(" ", (f"{count}×", text)) if count > 1 else text


def phrase(*words: str) -> str:
    return joined(" ", filter(None, words))


def between(least: str, most: str) -> str:
    return message("{least} to {most}", least=least, most=most)


def hole_callout(hole: Hole | Drilling) -> str:
    size = thread(hole.diameter).name if hole.tapped else f"Ø{number(hole.diameter, 2)}"
    return _with_particulars(size, hole)


def size_hole(view: View, centres: Sequence[Spot], hole: Hole | Drilling, before: str = "", after: str = "") -> None:
    """One callout for equal holes that the view shows as circles."""
    if hole.tapped:
        rims = [centre + hole.diameter / 2 * heading(angle) for centre in centres for angle in (45, 135)]
        callouts.note(view, rims, phrase(before, counted(len(centres), hole_callout(hole)), after))
    else:
        template = phrase(before, counted(len(centres), _with_particulars("<>", hole)), after)
        callouts.diameter(view, centres, hole.diameter, template)


def limits_of(size: float, fit: str) -> str:
    found = limits(size, fit) if fit else None
    return between(f"{found[0]:.3f}", f"{found[1]:.3f}") if found else ""


def fits_table(fits: Iterable[tuple[str, float, str]]) -> Table:
    """From each feature's sign (Ø or none), size and fit."""
    rows = [(f"{sign}{number(size, 2)} {fit}", limits_of(size, fit)) for sign, size, fit in sorted(set(fits)) if fit]
    return table("Fits, ISO 286", ("Size", "Limits"), rows)


def _with_particulars(size: str, hole: Hole | Drilling) -> str:
    words = f"{size} {hole.fit}".strip()
    if hole.blind if isinstance(hole, Drilling) else hole.depth:
        template = "{hole} × {depth} deep from the far face" if hole.depth < 0 else "{hole} × {depth} deep"
        words = message(template, hole=words, depth=number(abs(hole.depth)))
    if hole.tapped:
        words = message("{hole} (drill {size})", hole=words, size=number(thread(hole.diameter).tap_drill))
    if isinstance(hole, Hole) and hole.countersink:
        face, mouth = message("this face" if hole.countersink > 0 else "the far face"), number(abs(hole.countersink), 2)
        words = message("{hole}, countersink Ø{size} × 90° in {face}", hole=words, size=mouth, face=face)
    return words
