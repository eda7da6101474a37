import pkgutil
from importlib import import_module
from inspect import signature

import pytest

from agroforge import engineering
from agroforge.engineering.formula import FORMULAS, Step
from agroforge.exports.report.typesetting import refused


@pytest.fixture(scope="module")
def formulas():
    for module in pkgutil.walk_packages(engineering.__path__, "agroforge.engineering."):
        import_module(module.name)
    return [one for one in FORMULAS if one.function.__module__.startswith("agroforge.")]


def test_every_equation_and_symbol_typesets(formulas):
    assert len(formulas) > 50
    assert refused(sorted({source for one in formulas for source in (one.equation, *one.symbols)})) == []


def test_every_argument_has_a_symbol_of_its_own_and_a_unit(formulas):
    for one in formulas:
        count = len(signature(one.function).parameters)
        assert len(set(one.symbols)) == count, one.label
        step = Step(one, (1.0,) * count, {}, 1.0)
        assert all(isinstance(term.unit, str) for term in (*step.inputs, step.result)), one.label


def test_only_the_faulty_equations_are_refused():
    assert refused(["a = b", "F_max = Fmax", "sqrt(x)", 'S_"ut"', "x = #panic()"]) == ["F_max = Fmax", "x = #panic()"]
