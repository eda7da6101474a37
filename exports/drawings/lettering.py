"""The typeface, and how much room a line of it takes."""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from pathlib import Path

SMALL, MEDIUM, LARGE = 2.5, 3.5, 5.0  # heights of a capital in mm, from ISO 3098
CAPITAL = 0.729  # of the em
NARROWING = 0.9  # makes it as wide as the Arial that CAD programs use in its place
UNKNOWN_WIDTH = 1.0  # em


def font_file() -> Path:
    """DejaVu Sans as matplotlib ships it, so that no font need be installed."""
    package = find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def advances() -> dict[str, float]:
    """Each character's width in ems."""
    from fontTools.ttLib import TTFont

    with TTFont(font_file(), lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm  # pyright: ignore[reportAttributeAccessIssue]
        return {chr(code): metrics[glyph][0] / em for code, glyph in (font.getBestCmap() or {}).items()}


def width_of(text: str, height: float = SMALL) -> float:
    known = advances()
    return sum(known.get(character, UNKNOWN_WIDTH) for character in text) * height / CAPITAL * NARROWING


def wrapped(text: str, width: float) -> list[str]:
    lines = [""]
    for word in text.split(" "):
        longer = f"{lines[-1]} {word}".lstrip()
        if lines[-1] and width_of(longer) > width:
            lines.append(word)
        else:
            lines[-1] = longer
    return lines


def number(value: float, decimals: int = 1) -> str:
    """As a dimension prints it: halves rounded up, and no trailing zeros."""
    text = f"{abs(value) + 1e-7:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if decimals else text
    return f"−{text}" if value < 0 and text != "0" else text
