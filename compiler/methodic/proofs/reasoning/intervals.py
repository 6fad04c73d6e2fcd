"""Arithmetic on closed intervals of doubles.

Rounding never reverses an order, so ends that are computed in doubles enclose every result.
A product or a power that is too small for a double is zero here, as it is in a run.
"""

import math
import sys
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from methodic.evaluate.interpreter import function_of
from methodic.formula.functions import FUNCTIONS, Native
from methodic.formula.nodes import Combiner
from methodic.runtime import FAULTS

TINY = math.ulp(0)
_LARGEST = sys.float_info.max


class Interval(NamedTuple):
    """An infinite end means that there is no bound."""

    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

    def within(self, other: "Interval") -> "Interval":
        """What two bounds on one value leave. If they leave nothing, it is never computed."""
        low, high = max(self.low, other.low), min(self.high, other.high)
        return Interval(low, high) if low <= high else self

    @property
    def sign(self) -> int:
        """1 if it is never negative, -1 if it is never positive, and otherwise 0."""
        return 1 if self.low >= 0 else -1 if self.high <= 0 else 0

    @property
    def without_zero(self) -> "Interval":
        """For a value that is known not to be zero."""
        return self if self.low == self.high else Interval(self.low or TINY, self.high or -TINY)


EVERY = Interval(-math.inf, math.inf)
ZERO = Interval(0.0, 0.0)


def spanning(values: Iterable[float]) -> Interval:
    numbers = [value for value in values if value == value]
    if not numbers:
        return EVERY
    return Interval(float(min(*numbers, _LARGEST)), float(max(*numbers, -_LARGEST)))


def as_read(a: Interval) -> Interval:
    """A table reads its key, and a sum its limits, to 15 digits."""
    return spanning(float(f"{end:.15g}") for end in a)


def negate(a: Interval) -> Interval:
    return Interval(-a.high, -a.low)


def add(a: Interval, b: Interval) -> Interval:
    return Interval(min(a.low + b.low, _LARGEST), max(a.high + b.high, -_LARGEST))


def subtract(a: Interval, b: Interval) -> Interval:
    return add(a, negate(b))


def multiply(a: Interval, b: Interval) -> Interval:
    if a.low > 0 and b.low > 0:
        return Interval(min(a.low * b.low, _LARGEST), a.high * b.high)
    return spanning([x * y if x and y else 0.0 for x in a for y in b])


def divide(a: Interval, b: Interval) -> Interval:
    if b.low < 0 < b.high or b == ZERO:
        return ZERO if a == ZERO else EVERY
    return spanning([x / y for x in a for y in b.without_zero])


def power(base: Interval, exponent: Interval) -> Interval:
    is_constant = exponent.low == exponent.high
    if base.low < 0 and is_constant and exponent.low % 1 == 0:
        if exponent.low % 2 == 0:
            return power(absolute(base), exponent)
        negative = negate(power(Interval(max(-base.high, 0.0), -base.low), exponent))
        positive = power(Interval(0.0, base.high), exponent) if base.high >= 0 else negative
        return spanning((*negative, *positive))
    if base.low < 0 and not is_constant:
        return EVERY
    return spanning([_value_or(math.pow, math.inf, max(x, 0.0), y) for x in base for y in exponent])


OPERATIONS = {"+": add, "-": subtract, "*": multiply, "/": divide, "^": power}


def absolute(a: Interval) -> Interval:
    return Interval(max(a.low, -a.high, 0.0), max(-a.low, a.high))


def widened(a: Interval) -> Interval:
    """Encloses an average of its values, which rounding may take past an end but not past zero."""
    margin = 1e-9 * max(-a.low, a.high) if max(-a.low, a.high) < 1e300 else math.inf
    low = max(a.low - margin, 0.0) if a.low >= 0 else a.low - margin
    return Interval(low, min(a.high + margin, 0.0) if a.high <= 0 else a.high + margin)


def combined(function: Combiner, each: Interval, count: Interval) -> Interval:
    """The sum, or the like, of a number of terms that each lie in `each`."""
    match function:
        case "count":
            return spanning(count)
        case "sum":
            # One more term allows for the rounding of each addition.
            return multiply(each, Interval(count.low * abs(each.sign), count.high + 1))
        case "min" | "max":
            return each
        case "mean":
            return widened(each)
        case "product":
            low = 1.0 if each.low >= 1 else 0.0 if each.low >= 0 else -math.inf
            return Interval(low, 1.0 if each.low >= 0 and each.high <= 1 else math.inf)


def call(name: str, arguments: list[Interval]) -> Interval:
    """A few functions have exact rules. Any other is bounded by its entry in the table."""
    function = FUNCTIONS[name]
    whole = spanning(function.range(*arguments) if callable(function.range) else function.range)
    match name, arguments:
        case "min" | "max", _:
            pick = function_of(name)
            return Interval(pick(a.low for a in arguments), pick(a.high for a in arguments))
        case "abs", [a]:
            return absolute(a)
        case "sin" | "cos" | "tan", [a]:
            return _periodic(name, a) or whole
        case _, [a, step] if function.units == "stepped" and function.trend == "rises":
            return _stepped(function_of(name), a, step)
        case _, [a] if function.trend != "neither" and isinstance(function.definition, Native):
            for domain in function.domains:
                a = spanning(min(max(x, domain.low), domain.high) for x in a)
                a = a if domain.allows_zero else a.without_zero
            ends = a if function.trend == "rises" else a[::-1]
            return spanning(map(partial(_value_or, function_of(name)), whole, ends))
    return whole


def _value_or(function: Callable[..., float], instead: float, *arguments: float) -> float:
    try:
        return function(*arguments)
    except FAULTS:
        return instead


def _stepped(rule: Callable[[float, float], float], a: Interval, step: Interval) -> Interval:
    if step.low == step.high > 0 and all(abs(x) < 1e300 or math.isinf(x) for x in (*a, *step)):
        return spanning(rule(x, step.low) for x in a)
    return Interval(0.0 if a.low >= 0 else -math.inf, 0.0 if a.high <= 0 else math.inf)


def _periodic(function: str, a: Interval) -> Interval | None:
    low, high = (0, math.pi) if function == "cos" else (-math.pi / 2, math.pi / 2)
    if low <= a.low and a.high <= high:
        return spanning(map(function_of(function), a))
    if function == "sin" and a.low >= 0 and a.high <= math.pi:
        return Interval(0.0, 1.0)
    if function == "cos" and max(-a.low, a.high) <= math.pi:
        return Interval(math.cos(max(-a.low, a.high)), 1.0)
    return None
