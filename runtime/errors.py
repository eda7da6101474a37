"""Messages and errors. A message is a fixed English template with named fields, so that it can be translated."""

from __future__ import annotations

import re
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any, Self

if TYPE_CHECKING:
    from collections.abc import Iterable

RECASED_FIELD = re.compile(r"\{(\w+)!([lu])\}")
CONTEXT = "\x04"  # gettext's mark between a context and its text
Fields = tuple[tuple[str, object], ...]


class Message(str):
    """English text that remembers its template and fields, and so can stand wherever a label or a name does.

    A field is translated only if it is a `Message` itself, so what a user typed never is.
    """

    template: str
    fields: Fields

    def __new__(cls, template: str, fields: Fields = ()) -> Self:
        self = super().__new__(cls, filled(template.rpartition(CONTEXT)[2], dict(fields)))
        self.template, self.fields = template, fields
        return self

    def __repr__(self) -> str:
        return f"Message({self.template!r}, {self.fields!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, self.fields)


def filled(template: str, fields: dict[str, object]) -> str:
    """As `str.format`. `{name!l}` also makes the first letter small, and `{name!u}` a capital."""
    if "!" in template:
        fields = fields | {
            name + case: _recased(str(fields[name]), case) for name, case in RECASED_FIELD.findall(template)
        }
        template = RECASED_FIELD.sub(r"{\1\2}", template)
    return template.format_map(fields) if fields else template


def _recased(text: str, case: str) -> str:
    if case == "u":
        return text[:1].upper() + text[1:]
    return text if text[:2].isupper() else text[:1].lower() + text[1:]  # "PTO shaft" and "V-belt" stay


def message(template: str, /, **fields: object) -> Message:
    """Without fields, it marks a label or a name as the product's own, to be translated inside another message."""
    return template if isinstance(template, Message) and not fields else Message(template, tuple(fields.items()))


def in_context(context: str, text: str) -> Message:
    """For a word that needs another translation here than elsewhere: the rim of a wheel, and that of a tank."""
    return Message(f"{context}{CONTEXT}{text}")


def verbatim(text: object) -> Message:
    """A user's text, or a code, where the product's own is expected. It is the same in every language."""
    return text if isinstance(text, Message) else message("{text}", text=str(text))


def joined(separator: str, texts: Iterable[str]) -> Message:
    """Several of the product's own texts as one. The separator holds no words."""
    fields = tuple((f"_{index}", message(text)) for index, text in enumerate(texts))
    return Message(separator.join(f"{{{name}}}" for name, _ in fields), fields)


class AgroforgeError(Exception):
    """Anything that the user can mend. The text names the cause and the mend."""

    exit_status = 1

    def __init__(self, template: str, /, **fields: object) -> None:
        self.message = message(template, **fields)
        super().__init__(self.message)


class InputError(AgroforgeError):
    """A value, file or argument cannot be read, or is out of range."""

    exit_status = 2


class DesignError(AgroforgeError):
    """No design meets the duty, or the design fails a check."""


class BuildError(AgroforgeError):
    """The kernel, the disk or the installation stopped the work."""


def unknown_name(kind: str, name: str, known: Iterable[str]) -> InputError:
    kind, names = message(kind), sorted(known)
    if nearest := get_close_matches(name, names, n=1, cutoff=0.6):
        return InputError(
            "Unknown {kind} '{name}'. Did you mean '{nearest}'?", kind=kind, name=name, nearest=nearest[0]
        )
    return InputError("Unknown {kind} '{name}'. Use one of: {known}.", kind=kind, name=name, known=", ".join(names))
