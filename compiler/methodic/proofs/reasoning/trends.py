"""Follows how each formula moves when one input rises and the others stay as they are.

A trend compares two cases that can both be computed, so it holds through rounding, steps and
gaps in what is allowed. A direction is true of the doubles, if the input moves by more than
its last digits. A power is true only to within rounding.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, expanded
from methodic.proofs.reasoning.bounds import Bounds, is_straight
from methodic.proofs.reasoning.intervals import Interval, as_read
from methodic.runtime import Curve

Power = tuple[Fraction, Fraction]


class Trend(NamedTuple):
    never_falls: bool
    never_rises: bool
    power: Power | None = None
    """If the input grows by a factor, the value grows by that to a power between these."""
    is_fixed: bool = False
    """Whether the input does not reach it at all, so that it is the same to the last digit."""

    def times(self, sign: int) -> Trend:
        """The direction after multiplying by a fixed value of that sign, or of either for 0."""
        if self.never_falls and self.never_rises:
            return Trend(True, True)
        falls, rises = self[:2] if sign > 0 else (self.never_rises, self.never_falls)
        return Trend(falls, rises) if sign else UNKNOWN


FIXED = Trend(True, True, (Fraction(0), Fraction(0)), True)
UNKNOWN = Trend(False, False)
_SIGNS = {"rises": 1, "falls": -1, "neither": 0}
_QUARTER_TURN = math.pi / 2
_CLEAR = Fraction(1, 1000)
"""The least power whose effect is larger than the rounding error of a long formula."""


def of_input(known: Interval) -> Trend:
    return Trend(True, False, (Fraction(1), Fraction(1)) if known.low > 0 else None)


def among(trends: Iterable[Trend]) -> Trend:
    """What is true of each of some trends."""
    each = list(trends)
    powers = [trend.power for trend in each if trend.power]
    ends = [end for power in powers for end in power]
    return Trend(
        all(trend.never_falls for trend in each),
        all(trend.never_rises for trend in each),
        (min(ends), max(ends)) if each and len(powers) == len(each) else None,
        all(trend.is_fixed for trend in each),
    )


class Trends:
    def __init__(self) -> None:
        self.rows: dict[str, Trend] = {}
        """The rows that the input reaches."""
        self.is_loose = False
        """Whether some direction rests on a power."""

    def of(self, node: f.Formula, bounds: Bounds) -> Trend:
        bounds.budget.spend(3)
        match node:
            case f.Ref(key):
                return self.rows.get(key, FIXED)
            case f.Choose():
                trend = self._choose(node, bounds)
            case f.Aggregate():
                trend = self._aggregate(node, bounds)
            case f.Each(_, low, high, term):
                # A list's trend is that of each member, and is known only if its length is fixed.
                is_fixed = all(self.of(end, bounds).is_fixed for end in (low, high))
                return self.of(term, bounds.inside(node)) if is_fixed else UNKNOWN
            case f.Item(row, index):
                return self.of(row, bounds) if self.of(index, bounds).is_fixed else UNKNOWN
            case f.End(row):
                return UNKNOWN if self.of(row, bounds) == UNKNOWN else FIXED
            case f.Call(name) if FUNCTIONS[name].trend == "neither" and expanded(node) is not node:
                return self.of(expanded(node), bounds)
            case _:
                inside = bounds.inside(node) if isinstance(node, f.Solve) else bounds
                parts = [self.of(part, inside) for part in f.children(node)]
                if all(part.is_fixed for part in parts):
                    return FIXED
                trend = _moving(node, parts, bounds)._replace(is_fixed=False)
        return trend if trend.is_fixed else self.sharpened(trend, node, bounds, _CLEAR)

    def sharpened(self, trend: Trend, node: f.Formula, bounds: Bounds, least: Fraction) -> Trend:
        """Adds the direction that the power implies. Below `least`, rounding could hide it."""
        if trend.power is None or (trend.never_falls and trend.never_rises):
            return trend
        low, high = trend.power
        if any(max(abs(end.numerator), end.denominator) > 10**60 for end in trend.power):
            return trend._replace(power=None)
        implied = Trend(low >= least, high <= -least).times(bounds.interval(node).sign)
        found = Trend(trend[0] or implied[0], trend[1] or implied[1], trend.power)
        self.is_loose |= found[:2] != trend[:2]
        return found

    def _choose(self, node: f.Choose, bounds: Bounds) -> Trend:
        taken = bounds.branches(node)
        # Bounds may leave only one branch, whichever way its condition moves.
        tests = [b.condition for b in node.branches if b.condition] if len(taken) > 1 else []
        if not taken or not all(self.of(test, bounds).is_fixed for test in tests):
            return UNKNOWN
        zero = f.Number(Fraction(0))
        trends = [self.of(b.value, inside) for b, inside in taken if b.value != zero]
        return among(trends or [FIXED])

    def _aggregate(self, node: f.Aggregate, bounds: Bounds) -> Trend:
        inside = bounds.inside(node)
        if node.where and not self.of(node.where, inside).is_fixed:
            return UNKNOWN
        low, high, term = (
            self.of(node.low, bounds),
            self.of(node.high, bounds),
            self.of(node.term, inside),
        )
        sign = inside.interval(node.term).sign
        if low.is_fixed and high.is_fixed:
            if term.is_fixed or (sign and node.function == "sum"):
                return term
            return UNKNOWN if node.function == "product" and sign < 1 else term.times(1)
        if node.function not in ("sum", "count"):
            return UNKNOWN
        return among([term.times(1), high.times(sign), low.times(-sign)])


def _moving(node: f.Formula, parts: list[Trend], bounds: Bounds) -> Trend:
    match node:
        case f.Negate():
            return parts[0].times(-1)._replace(power=parts[0].power)
        case f.Binary("+" | "-"):
            return _sum(node, parts, bounds)
        case f.Binary("*" | "/"):
            return _product(node, parts, bounds)
        case f.Binary("^"):
            return _power(node, parts, bounds)
        case f.Call():
            return _call(node, parts, bounds)
        case f.Lookup() if is_straight(curve := bounds.columns[node]):
            return parts[0].times(_slope(curve, bounds.interval(node.keys[0])))
    return UNKNOWN


def _sum(node: f.Binary, parts: list[Trend], bounds: Bounds) -> Trend:
    sign = 1 if node.operator == "+" else -1
    trend, power = among([parts[0], parts[1].times(sign)]), among(parts).power
    if power is None:
        return trend
    left, right = bounds.interval(node.left), bounds.interval(node.right)
    if (0, 0) in (left, right):
        return trend._replace(power=parts[left == (0, 0)].power)
    # Terms that cancel may leave nothing but their rounding, which follows no power.
    return trend._replace(power=power if left.sign * right.sign == sign else None)


def _product(node: f.Binary, parts: list[Trend], bounds: Bounds) -> Trend:
    (a, b), of_left, of_right = parts, bounds.interval(node.left), bounds.interval(node.right)
    if node.operator == "/":
        b = b.times(-abs(of_right.sign))._replace(power=_scaled(b.power, Fraction(-1)))
    power = a.power and b.power and (a.power[0] + b.power[0], a.power[1] + b.power[1])
    return among([a.times(of_right.sign), b.times(of_left.sign)])._replace(power=power)


def _power(node: f.Binary, parts: list[Trend], bounds: Bounds) -> Trend:
    base, exponent = bounds.interval(node.left), bounds.interval(node.right)
    fixed = Fraction(repr(exponent.low)) if exponent.low == exponent.high else None
    power = None
    if parts[0].power and parts[1].is_fixed and math.isfinite(exponent.high - exponent.low):
        ends = [own * Fraction(repr(end)) for own in parts[0].power for end in exponent]
        power = min(ends), max(ends)
    if base.low >= 0 or (fixed is not None and fixed.denominator != 1):
        of_logarithm = 1 if base.low >= 1 else -1 if base.high <= 1 else 0
        trend = among([parts[0].times(exponent.sign), parts[1].times(of_logarithm)])
    elif fixed is not None and (fixed > 0 or base.sign):
        trend = parts[0].times(exponent.sign * (1 if fixed % 2 else base.sign))
    else:
        trend = UNKNOWN
    return trend._replace(power=power)


def _call(node: f.Call, parts: list[Trend], bounds: Bounds) -> Trend:
    first, known = parts[0], bounds.interval(node.arguments[0])
    match node.function:
        case "min" | "max":
            is_signed = all(bounds.interval(argument).low >= 0 for argument in node.arguments)
            return among(parts) if is_signed else among(parts).times(1)
        case "abs":
            return first.times(known.sign)._replace(power=first.power)
        case "sqrt":
            return first.times(1)._replace(power=_scaled(first.power, Fraction(1, 2)))
        case "sin" | "tan":
            return first.times(int(max(-known.low, known.high) <= _QUARTER_TURN))
        case "cos":
            return first.times(-known.sign * (max(-known.low, known.high) <= 2 * _QUARTER_TURN))
    if not all(part.is_fixed for part in parts[1:]):
        return UNKNOWN
    return first.times(_SIGNS[FUNCTIONS[node.function].trend])


def _scaled(power: Power | None, by: Fraction) -> Power | None:
    return power and (min(power[0] * by, power[1] * by), max(power[0] * by, power[1] * by))


def _slope(curve: Curve, key: Interval) -> int:
    """The sign of a column's slope over the keys, or 0 if it has both."""
    low, high = as_read(key)
    first = min(bisect_right(curve.points, low) - 1, len(curve.points) - 2)
    last = max(bisect_left(curve.points, high), 1)
    steps = [b - a for a, b in pairwise(curve.values[max(first, 0) : last + 1])]
    return 1 if min(steps, default=0) >= 0 else -1 if max(steps) <= 0 else 0
