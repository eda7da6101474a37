"""Puts the product's own text into the user's language, where it is shown or written."""

from __future__ import annotations

from .errors import Message


def translated(text: str | Message) -> str:
    return str(text)
