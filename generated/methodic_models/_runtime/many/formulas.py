"""Computes a packed formula for the cases of a piece.

A float, a bool or a string is a constant, and an int is that one of the rows which the statement
uses. `(a, "*", b, "+", c)` is worked from left to right. Any other tuple starts with the name of
its operation.
"""

import builtins
import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .operations import Cases

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip


def is_chain(formula: Any) -> bool:
    return isinstance(formula, tuple) and not isinstance(formula[0], str)


class Formulas:
    def __init__(self, cases: Cases, uses: tuple[str, ...], variables: dict[str, Any]) -> None:
        self.cases, self.uses, self.variables = cases, uses, variables

    def __call__(self, formula: Any) -> Any:
        if type(formula) is int:
            return self.cases[self.uses[formula]]
        if not isinstance(formula, tuple):
            return self.cases.option(formula) if isinstance(formula, str) else formula
        if not is_chain(formula):
            return self._operation(*formula)
        value = self(formula[0])
        for sign, operand in zip(formula[1::2], formula[2::2], strict=True):
            other = self(operand)
            if sign == "/" and not (isinstance(operand, float) and operand):
                other = self.cases.divisor(other)
            value = _OPERATORS[sign](value, other)
        return value

    def _operation(self, name: str, *parts: Any) -> Any:
        cases = self.cases
        formula: Any = (name, *parts)
        match formula:
            case "guarded", inner:
                return partial(self, inner)
            case "variable", variable:
                return self.variables[variable]
            case "negate", operand:
                return -self(operand)
            case "power" | "**", base, exponent:
                return cases.power(self(base), int(exponent) if name == "**" else self(exponent))
            case "round_product", product, step:
                return cases.round_product(partial(self, product), step)
            case "call", python, numpy, *arguments:
                return self._call(python, numpy, [self(argument) for argument in arguments])
            case "is", subject, options:
                return cases.among(self(subject), *options)
            case "not", operand:
                return np.logical_not(self(operand))
            case "and" | "or", *operands:
                return (cases.all if name == "and" else cases.any)(*map(self, operands))
            case "by", subject, pairs:
                return cases.by(self(subject), dict(pairs))
            case "choose", *_:
                values = [self(part) for part in parts]
                return cases.choose(*zip(values[::2], values[1::2], strict=True))
            case "look_up", column, *keys:
                return cases.look_up(column, *map(self, keys))
            case "sum", variable, low, high, term:
                return cases.total(self(low), self(high), self._function(variable, term))
            case "solve", variable, low, high, gap:
                return cases.solve(self._function(variable, gap), self(low), self(high))
        raise AssertionError(f"{name} is no operation")

    def _function(self, variable: str, body: Any) -> Callable[[Any], Any]:
        return lambda value: Formulas(self.cases, self.uses, self.variables | {variable: value})(
            body
        )

    def _call(self, python: str, numpy: str, arguments: list[Any]) -> Any:
        module, _, name = python.rpartition(".")
        if module != "math":
            return getattr(builtins if name == "abs" else self.cases, name)(*arguments)
        own = getattr(math, name)
        return self.cases.apply(own, getattr(np, numpy), *arguments) if arguments else own


# methodic checksum 8763d0ef9680b719
