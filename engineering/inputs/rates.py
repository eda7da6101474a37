"""The part of `[shop]` that says what things cost."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Rates:
    pass
