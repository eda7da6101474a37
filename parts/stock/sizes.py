"""The few figures that tell one version of a part from another."""

from __future__ import annotations

from .flight import Flight
from .folded import Folded
from .form import Form
from .plate import Plate
from .profile import Profile
from .rolled import Rolled
from .turned import Turned


def key_sizes(form: Form) -> dict[str, float | str]:
    sizes: dict[str, float | str] = {}
    match form:
        case Plate() | Folded():
            blank = form.blank()
            length, width = blank.outline.size
            sizes = {"length": length, "width": width, "holes": len(blank.holes) + len(blank.cutouts)}
        case Rolled():
            sizes = {
                "diameter": form.diameter,
                "top diameter": form.top_diameter or form.diameter,
                "length": form.height,
            }
        case Flight():
            hand = "right" if form.right_handed else "left"
            sizes = {"diameter": form.outer_diameter, "bore": form.inner_diameter, "pitch": form.pitch, "hand": hand}
        case Profile():
            sizes = {"section": form.section.name, "length": form.overall_length, "holes": len(form.holes)}
        case Turned():
            bore = max((step.diameter for step in form.bore), default=0)
            sizes = {"diameter": form.diameter, "bore": bore, "length": form.length, "holes": len(form.holes)}
    return {name: size if isinstance(size, str) else round(size, 1) for name, size in sizes.items()}
