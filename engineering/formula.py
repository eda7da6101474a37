"""Formulas that record their own use, so that the report is the code's trace and cannot drift from it."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import wraps
from typing import Any, ParamSpec, TypeVar, get_args, get_type_hints

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result", bound=float)

trace: ContextVar[list[Any] | None] = ContextVar("trace", default=None)


@dataclass(frozen=True)
class Formula:
    label: str
    equation: str  # Typst math, with the result's symbol left of the first "="
    symbols: tuple[str, ...]  # Typst math, one for each argument
    source: str
    function: Callable[..., float]


FORMULAS: list[Formula] = []


@dataclass(frozen=True)
class Term:
    symbol: str
    name: str
    value: float
    unit: str


@dataclass(frozen=True)
class Step:
    """One use of a formula."""

    formula: Formula
    arguments: tuple[Any, ...]
    named: dict[str, Any]
    value: float

    @property
    def inputs(self) -> tuple[Term, ...]:
        bound = inspect.signature(self.formula.function).bind(*self.arguments, **self.named)
        bound.apply_defaults()
        pairs = zip(self.formula.symbols, bound.arguments.items(), strict=True)
        return tuple(Term(symbol, name.replace("_", " "), value, self._unit(name)) for symbol, (name, value) in pairs)

    @property
    def result(self) -> Term:
        return Term(self.formula.equation.split("=")[0].strip(), self.formula.label, self.value, self._unit("return"))

    def _unit(self, name: str) -> str:
        return get_args(get_type_hints(self.formula.function, include_extras=True)[name])[1]


def formula(
    label: str, equation: str, symbols: str, source: str
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """Mark a pure function of numbers as a formula. `symbols` names its arguments in order, separated by commas."""

    def decorate(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        described = Formula(label, equation, tuple(symbol.strip() for symbol in symbols.split(",")), source, function)
        FORMULAS.append(described)

        @wraps(function)
        def record(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
            value = function(*arguments, **named)
            if (entries := trace.get()) is not None:
                entries.append(Step(described, arguments, named, value))
            return value

        return record

    return decorate


def unrecorded(recorded: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """The same formula, for a side calculation that does not belong in the report."""
    return inspect.unwrap(recorded)


@contextmanager
def off_record() -> Iterator[None]:
    """No formula is recorded inside, as in a search or along a curve."""
    token = trace.set(None)
    try:
        yield
    finally:
        trace.reset(token)
