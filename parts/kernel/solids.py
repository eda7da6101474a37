"""A part's solid, built once. Importing this module does not load the kernel; calling into it does."""

from __future__ import annotations

from functools import lru_cache
from io import BytesIO
from typing import TYPE_CHECKING

from ...runtime.cache import remembered
from ..bought.bought import Bought
from ..stock.flight import Flight
from ..stock.folded import Folded
from ..stock.form import Form
from ..stock.plate import Plate
from ..stock.profile import Profile
from ..stock.rolled import Rolled
from ..stock.turned import Turned
from .loading import load_kernel

if TYPE_CHECKING:
    import cadquery as cq

FORMS = (Plate, Folded, Rolled, Flight, Profile, Turned, Bought)  # importing them puts their code in the cache key


@remembered
def _stored_solid(form: Form) -> bytes:
    import cadquery as cq

    from .builders import build

    solids = [solid for body in form.bodies() for solid in build(body).Solids()]
    stream = BytesIO()
    (solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)).exportBin(stream)
    return stream.getvalue()


def fresh_solid(form: Form) -> cq.Shape:
    """A copy of the solid that the caller may mesh or change.

    It is read back from its stored bytes even when just built, so that files are the same with and without the cache.
    """
    load_kernel()
    import cadquery as cq

    return cq.Shape.importBin(BytesIO(_stored_solid(form)))


@lru_cache(maxsize=500)
def solid_of(form: Form) -> cq.Shape:
    """The shared solid. Do not mesh it: that swells its bounding box."""
    return fresh_solid(form)
