"""Keys and circlips."""

from __future__ import annotations

from ...engineering.catalogs.fasteners import circlip_for, key_for
from ..bought.bought import Bought
from ..bought.fasteners import circlip, parallel_key
from ..geometry.frames import Frame
from ..pieces import Piece
from ..stock.turned import Step, Turned
from .contact import seat


def key(shaft: Piece, hub: Piece, middle: Frame, diameter: float, length: float) -> Piece:
    """Cut both keyways and fit the key. `middle` is on the axis at the key's middle: z along it, x toward the key."""
    size = key_for(diameter)
    for piece in (shaft, hub):
        assert isinstance(piece.form, Turned | Bought), f"{piece.name} cannot take a keyway"
        piece.form = piece.form.keyed(piece.frame.inverse() @ middle, diameter, size, length, piece is hub)
    bed = Frame.at(middle.point(x=diameter / 2 - size.shaft_depth), middle.x, middle.z)
    fitted = hub.group.on(shaft.link).buy(parallel_key(size, length), bed)
    seat(fitted, shaft, hub)
    return fitted


def circlip_groove(diameter: float, in_bore: bool = False) -> Step:
    size = circlip_for(diameter)
    return Step(diameter + 2 * size.groove_depth * (1 if in_bore else -1), size.groove_width, groove=True)


def retain(grooved: Piece, retained: Piece, face: Frame, diameter: float, in_bore: bool = False) -> Piece:
    """Fit a circlip against `retained`. `face` is on the axis at the groove's near wall, with z into the groove."""
    ring = retained.group.on(grooved.link).buy(circlip(diameter, in_bore), face)
    seat(ring, grooved, retained)
    return ring
