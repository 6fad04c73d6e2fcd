"""Recognises a weighted mean of temperatures, such as `(m1 * T1 + m2 * T2) / (m1 + m2)`.

A formula is one if moving every temperature in it by a degree moves the result by a degree, for
any values of the weights. That is tested exactly, with a large arbitrary number for each row.
"""

import operator
import zlib
from fractions import Fraction
from typing import NamedTuple

from methodic.checks.quantity import WorksheetView
from methodic.formula import nodes as f
from methodic.units.unit import PLAIN, Unit

_MOST_ROWS = 300
_MOST_BITS = 20_000


class _NotLinear(Exception):
    pass


class _Linear(NamedTuple):
    value: Fraction
    slope: Fraction = Fraction(0)
    """By how much it moves with the temperatures."""


def scale_of_mean(worksheet: WorksheetView, formula: f.Formula) -> Unit | None:
    """The scale of the first temperature, if the formula is a mean."""
    tester = _MeanTester(worksheet)
    try:
        return tester.scales[0] if tester.line(formula).slope == 1 else None
    except (_NotLinear, ZeroDivisionError):
        return None


class _MeanTester:
    def __init__(self, worksheet: WorksheetView) -> None:
        self.worksheet = worksheet
        self.scales: list[Unit] = []
        self.rows: dict[str, Fraction] = {}

    def line(self, node: f.Formula) -> _Linear:
        unit = self.worksheet.unit(node) or PLAIN
        if unit.is_point:
            self.scales.append(unit)
            return _Linear(_arbitrary(node), Fraction(1))
        match node:
            case f.Number(value):
                return _Linear(value * unit.scale)
            case f.Ref(key):
                return _Linear(self._row(key))
            case f.System() | f.Item() | f.End():
                slopes = {Fraction(0)}
            case f.Negate(operand):
                return _Linear(*map(operator.neg, self.line(operand)))
            case f.Binary("+" | "-" | "*" | "/" as symbol, left, right):
                return _combined(symbol, self.line(left), self.line(right))
            case f.Choose(_, branches):
                slopes = {self.line(branch.value).slope for branch in branches}
            case f.Call("min" | "max", arguments):
                slopes = {self.line(argument).slope for argument in arguments}
            case _:
                slopes = {Fraction(0), *(self.line(child).slope for child in f.children(node))}
                slopes = {Fraction(0)} if isinstance(node, f.Lookup) else slopes
        if len(slopes) > 1:
            raise _NotLinear
        return _Linear(_arbitrary(node), slopes.pop())

    def _row(self, key: str) -> Fraction:
        """A computed row is followed, so that a total is known to be the sum of its weights."""
        if key not in self.rows:
            row = self.worksheet.row(key)
            self.rows[key] = _arbitrary(f.Ref(key))
            is_exact = not (row.is_input or row.step or row.empirical is not None)
            if row.formula and is_exact and len(self.rows) < _MOST_ROWS:
                scales, self.scales = self.scales, []
                try:
                    value = self.line(row.formula).value
                    is_bare = isinstance(row.formula, f.Number) and not row.formula.unit
                    self.rows[key] = value * (row.unit.scale if is_bare else 1)
                except (_NotLinear, ZeroDivisionError):
                    pass
                self.scales = scales
        return self.rows[key]


def _combined(symbol: str, left: _Linear, right: _Linear) -> _Linear:
    if any(abs(n).bit_length() > _MOST_BITS for s in (*left, *right) for n in s.as_integer_ratio()):
        raise _NotLinear
    if symbol in "+-":
        return _Linear(*map(operator.add if symbol == "+" else operator.sub, left, right))
    if right.slope and (left.slope or symbol == "/"):
        raise _NotLinear
    if symbol == "/":
        return _Linear(left.value / right.value, left.slope / right.value)
    return _Linear(left.value * right.value, left.slope * right.value + right.slope * left.value)


def _arbitrary(node: f.Formula) -> Fraction:
    return Fraction(zlib.crc32(repr(node).encode()) + 2**32, 7)
