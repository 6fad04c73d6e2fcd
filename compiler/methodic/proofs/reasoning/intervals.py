"""Arithmetic on closed intervals of doubles.

Rounding never reverses an order, so ends computed as the module computes enclose its results.
A product or a power that is too small for a double is zero here, as it is there.
"""

import math
import sys
from collections.abc import Callable, Iterable
from typing import NamedTuple

from methodic.runtime import ceil_to, floor_to, round_to

TINY = math.ulp(0)
_LARGEST = sys.float_info.max
STEPPED = {"round": round_to, "floor": floor_to, "ceil": ceil_to}


class Interval(NamedTuple):
    """An infinite end means that there is no bound."""

    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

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
    return Interval(min(*numbers, _LARGEST), max(*numbers, -_LARGEST))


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
    return spanning([_raised(max(x, 0.0), y) for x in base for y in exponent])


OPERATIONS = {"+": add, "-": subtract, "*": multiply, "/": divide, "^": power}


def absolute(a: Interval) -> Interval:
    return Interval(max(a.low, -a.high, 0.0), max(-a.low, a.high))


def call(function: str, arguments: list[Interval]) -> Interval:
    match function, arguments:
        case "min" | "max", _:
            pick = min if function == "min" else max
            return Interval(pick(a.low for a in arguments), pick(a.high for a in arguments))
        case "abs", [a]:
            return absolute(a)
        case "pi", _:
            return Interval(math.pi, math.pi)
        case "round" | "floor" | "ceil", [a, step]:
            return _stepped(STEPPED[function], a, step)
        case "acos", [a]:
            return spanning(math.acos(min(max(x, -1), 1)) for x in a)
        case "sin" | "cos" | "tan", [a]:
            return _periodic(function, a)
        case _, [a] if function in _RISING:
            rising, domain = _RISING[function]
            return spanning(rising(min(max(x, domain.low), domain.high)) for x in a)
    return EVERY


def _raised(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return math.inf


def _exp(value: float) -> float:
    try:
        return math.exp(value)
    except OverflowError:
        return math.inf


_RISING: dict[str, tuple[Callable[[float], float], Interval]] = {
    "sqrt": (math.sqrt, Interval(0, math.inf)),
    "exp": (_exp, EVERY),
    "ln": (math.log, Interval(TINY, math.inf)),
    "log10": (math.log10, Interval(TINY, math.inf)),
    "asin": (math.asin, Interval(-1, 1)),
    "atan": (math.atan, EVERY),
}


def _stepped(rule: Callable[[float, float], float], a: Interval, step: Interval) -> Interval:
    if step.low == step.high > 0 and all(abs(x) < 1e300 or math.isinf(x) for x in (*a, *step)):
        return spanning(rule(x, step.low) for x in a)
    return Interval(0.0 if a.low >= 0 else -math.inf, 0.0 if a.high <= 0 else math.inf)


def _periodic(function: str, a: Interval) -> Interval:
    low, high = (0, math.pi) if function == "cos" else (-math.pi / 2, math.pi / 2)
    if low <= a.low and a.high <= high:
        return spanning(map(getattr(math, function), a))
    if function == "sin" and a.low >= 0 and a.high <= math.pi:
        return Interval(0.0, 1.0)
    if function == "cos" and max(-a.low, a.high) <= math.pi:
        return Interval(math.cos(max(-a.low, a.high)), 1.0)
    return EVERY if function == "tan" else Interval(-1.0, 1.0)
