"""Puts switches, latches and hinges on a machine."""

from __future__ import annotations

from ..bought.bought import Bought
from ..bought.fittings import LATCH_REACH, hinge, latch_keeper, limit_switch, toggle_latch
from ..geometry.frames import Frame
from ..joints.bolted import bolt
from ..joints.contact import weld
from ..pieces import Group, Piece

PLUNGER_GAP = 0.3  # mm: a pressed plunger is drawn this far from what presses it


def bolt_on(group: Group, form: Bought, frame: Frame, host: Piece, size: float, tapped: bool = False) -> Piece:
    """Buy a part that stands on `frame`, and bolt it to `host` through all its mounting holes, heads outward."""
    piece = group.buy(form, frame)
    holes = (frame.point(hole.start.x, hole.start.y) for hole in form.mounts)
    bolt([piece, host], holes, -frame.z, size, tapped=tapped)
    return piece


def fit_switch(group: Group, host: Piece, at: Frame, tapped: bool = False) -> Piece:
    """`at` is on the host's face, level with the striker's face: z off the host, x toward the striker."""
    return bolt_on(group, limit_switch(), at.shifted(x=-PLUNGER_GAP), host, 5, tapped)


def fit_hinge(fixed: Piece, moving: Piece, axis: Frame, length: float = 100.0) -> Piece:
    """The barrel must touch both pieces: its axis is half its diameter off their edges."""
    barrel = fixed.group.buy(hinge(length), axis)
    weld(barrel, fixed, moving, size=3)
    return barrel


def fit_latch(fixed: Piece, base: Frame, moving: Piece, keeper: Frame) -> Piece:
    """Each frame is on its piece's face, z off it. The latch's x points at the keeper."""
    latch = fixed.group.buy(toggle_latch(), base)
    weld(latch, fixed, size=3, extent="both sides")
    weld(moving.group.buy(latch_keeper(), keeper), moving, size=3, extent="both sides")
    return latch


def fit_hold_down(fixed: Piece, moving: Piece, corner: Frame) -> Piece:
    """A latch on an upright face that pulls down a piece overhanging it.

    `corner` is where that face meets the overhang's underside: z off the face, x up.
    """
    keeper = Frame.at(corner.point(z=14), -corner.x, corner.z)
    return fit_latch(fixed, corner.shifted(x=-LATCH_REACH - 6), moving, keeper)
