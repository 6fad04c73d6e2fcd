"""Computes packed formulas on a chunk. Each operation fails, and rounds, where `calculate` does.

A float, a bool or a string is a constant, and an int is a place in the statement's `uses`.
`(a, "*", b, "+", c)` is worked from left to right. Any other tuple is the name of a method of
`Evaluator`, and then its arguments.
"""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from .. import arithmetic
from ..errors import no_case
from ..tables import Curve, Table
from . import functions, iteration, lookups, rounding
from .chunk import Chunk, anywhere, both, throw

ARITHMETIC: dict[str, np.ufunc] = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip
_MODULES = {"math": math, "operator": operator, "rules": arithmetic}


def function_named(name: str) -> Any:
    module, _, own = name.partition(".")
    return getattr(_MODULES[module], own)


class Evaluator(Chunk):
    """An operation's `out` is None, or an array that it may overwrite and return."""

    _variables: Mapping[str, Any] = {}

    def value(self, formula: Any, out: Any = None) -> Any:
        kind = type(formula)
        if kind is int:
            return self.read(self.uses[formula])
        if kind is not tuple:
            return self.codes[formula] if kind is str else formula
        if type(formula[0]) is str:
            return getattr(self, formula[0])(out, *formula[1:])
        value = self.value(formula[0], out)
        for at in range(1, len(formula), 2):
            value = self.combined(formula[at], value, self.value(formula[at + 1]), out)
            if type(value) is np.ndarray:
                out = value  # It was made here, so the next step can work in place.
        return value

    def combined(self, sign: str, left: Any, right: Any, out: Any) -> Any:
        if sign not in ARITHMETIC:
            return _OPERATORS[sign](left, right)
        if type(left) is np.ndarray or type(right) is np.ndarray:
            found = ARITHMETIC[sign](left, right, out)
        else:
            # Python's own floats would not report an overflow.
            found = _OPERATORS[sign](np.float64(left), right)
        if sign == "/" and not self.all_finite:
            self.fail(right == 0, throw(ZeroDivisionError()))
        return found

    def call(self, out: Any, python: str, numpy: str, *operands: Any) -> Any:
        return self.applied(out, function_named(python), numpy, list(map(self.value, operands)))

    estimate = call
    """A call whose last digits may differ, if the caller allows that."""

    def applied(self, out: Any, scalar: functions.Scalar, numpy: str, arguments: list[Any]) -> Any:
        if not numpy:
            return self.one_by_one(scalar, *arguments)
        return functions.call(self, scalar, getattr(np, numpy), arguments, out)

    def abs(self, out: Any, operand: Any) -> Any:
        return abs(self.value(operand))

    def min(self, out: Any, *operands: Any) -> Any:
        return self._extreme(np.minimum, np.less, operands)

    def max(self, out: Any, *operands: Any) -> Any:
        return self._extreme(np.maximum, np.greater, operands)

    def _extreme(self, ufunc: np.ufunc, beats: np.ufunc, operands: tuple[Any, ...]) -> Any:
        values = list(map(self.value, operands))
        if self.all_finite:
            return reduce(ufunc, values)
        # Python's `min` and `max` pass over a NaN that does not stand first.
        best = values[0]
        for other in values[1:]:
            best = np.where(np.asarray(beats(other, best)), other, best)[()]
        return best

    def round(self, out: Any, python: str, operand: Any, step: Any) -> Any:
        return self.rounded(function_named(python), self.value(operand), self.value(step), out)

    def rounded(self, scalar: functions.Scalar, value: Any, step: Any, out: Any) -> Any:
        return rounding.stepped(self, scalar, value, step, out)

    def round_product(self, out: Any, product: Any, step: float, *factors: Any) -> Any:
        """`factors` has the sign, base and exponent of each factor of `product`."""
        found = None
        if self.size >= rounding.FEWEST_TO_ESTIMATE:
            known = [(sign, self.value(base), exponent) for sign, base, exponent in factors]
            found = rounding.rounded_product(self, known, step, out)
        return self.round(out, "rules.round_to", product, step) if found is None else found

    def among(self, out: Any, subject: Any, *options: str) -> Any:
        codes = self.value(subject)
        return reduce(operator.or_, (codes == self.codes[option] for option in options))

    def by(self, out: Any, subject: Any, *pairs: tuple[str, float]) -> Any:
        numbers = np.array([dict(pairs).get(text, math.nan) for text in self.codes])
        codes = self.value(subject)
        return numbers.take(codes, None, out, "wrap") if np.ndim(codes) else numbers[codes]

    def negation(self, out: Any, condition: Any) -> Any:
        return np.logical_not(self.value(condition))

    def all(self, out: Any, *conditions: Any) -> Any:
        holds: Any = np.True_
        for condition in conditions:
            holds = both(holds, self.only(holds, self.value, condition))
        return holds

    def any(self, out: Any, *conditions: Any) -> Any:
        return np.logical_not(self.all(out, *(("negation", one) for one in conditions)))

    def choose(self, out: Any, *branches: tuple[Any, Any]) -> Any:
        """The value beside the first condition that holds."""
        left: Any = np.True_
        chosen: list[tuple[Any, Any]] = []
        for condition, formula in branches:
            holds = self.only(left, self.value, condition)
            taken, left = both(left, holds), both(left, np.logical_not(holds))
            is_last = not anywhere(left)
            if anywhere(taken):
                own = out if is_last and not chosen else None
                chosen.append((taken, self.only(taken, self.value, formula, own)))
            if is_last:
                break
        self.fail(left, no_case)
        return self.merged(chosen, out) if chosen else self.only(False, self.value, branches[0][1])

    def merged(self, chosen: list[tuple[Any, Any]], out: Any) -> Any:
        """Each value where it is taken. No case takes two."""
        (_, found), *others = chosen
        if 0 < len(others) < 256 and not any(isinstance(one, np.ndarray) for _, one in chosen):
            # Among constants, a look-up is quicker than `where`.
            places = sum(mask.view("u1") * np.uint8(at) for at, (mask, _) in enumerate(others, 1))
            return np.array([value for _, value in chosen]).take(places, None, out, "wrap")
        for taken, value in others:
            found = np.where(taken, value, found)
        return found

    def look_up(self, out: Any, column: Table | Curve, *keys: Any) -> Any:
        if isinstance(column, Curve):
            return lookups.on_curve(self, column, self.value(keys[0]))
        return lookups.in_table(self, column, list(map(self.value, keys)))

    def variable(self, out: Any, name: str) -> Any:
        return self._variables[name]

    def sum(self, out: Any, name: str, low: Any, high: Any, term: Any) -> Any:
        return iteration.total(self, self._function(name, term), self.value(low), self.value(high))

    def solve(self, out: Any, name: str, low: Any, high: Any, gap: Any) -> Any:
        return iteration.solve(self, self._function(name, gap), self.value(low), self.value(high))

    def _function(self, name: str, body: Any) -> Callable[[Any], Any]:
        def function(argument: Any) -> Any:
            outer, self._variables = self._variables, {**self._variables, name: argument}
            value = self.value(body)
            self._variables = outer
            return value

        return function
