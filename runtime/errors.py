"""Messages and errors. A message is a fixed English template with named fields, so that it can be translated."""

from __future__ import annotations

from dataclasses import dataclass
from difflib import get_close_matches
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Iterable


@dataclass(frozen=True)
class Message:
    template: str
    fields: tuple[tuple[str, object], ...] = ()

    def __str__(self) -> str:
        return self.template.format(**dict(self.fields))


def message(template: str, /, **fields: object) -> Message:
    return Message(template, tuple(fields.items()))


class AgroforgeError(Exception):
    """Anything that the user can mend. The text names the cause and the mend."""

    exit_status = 1

    def __init__(self, template: str | Message, /, **fields: object) -> None:
        self.message = template if isinstance(template, Message) else message(template, **fields)
        super().__init__(self.message)


class InputError(AgroforgeError):
    """A value, file or argument cannot be read, or is out of range."""

    exit_status = 2


class DesignError(AgroforgeError):
    """No design meets the duty, or the design fails a check."""


class BuildError(AgroforgeError):
    """The kernel, the disk or the installation stopped the work."""


def unknown_name(kind: str, name: str, known: Iterable[str]) -> InputError:
    names = sorted(known)
    if nearest := get_close_matches(name, names, n=1, cutoff=0.6):
        return InputError(
            "Unknown {kind} '{name}'. Did you mean '{nearest}'?", kind=kind, name=name, nearest=nearest[0]
        )
    return InputError("Unknown {kind} '{name}'. Use one of: {known}.", kind=kind, name=name, known=", ".join(names))
