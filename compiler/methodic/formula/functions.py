"""The functions of the language. A new function is one entry here, and no field has a default."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from methodic.formula import nodes as f


class Domain(NamedTuple):
    """The values that an argument may have."""

    low: float
    high: float
    allows_zero: bool
    failure: str
    """What a formula does that leaves the domain. `{}` is the function's name."""

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high and (self.allows_zero or value != 0)


ANY = Domain(-math.inf, math.inf, True, "")
_NOT_NEGATIVE = Domain(0, math.inf, True, "takes the root of a negative number")
_POSITIVE = Domain(0, math.inf, False, "takes the logarithm of a number that is not above zero")
_TO_ONE = Domain(-1, 1, True, "takes `{}` of a number outside -1 to 1")
_STEP = Domain(0, math.inf, False, "rounds to a step that is not above zero")


class Native(NamedTuple):
    """How each target spells a function that it has."""

    python: str
    """A built-in, or a function of `math` or of the runtime, which modules call `rules`."""
    numpy: str
    javascript: str
    excel: str
    """A function's name; or where the arguments differ, a formula with `{0}` for the first."""
    sympy: str
    """Empty where a proof treats the function as unknown."""


@dataclass(frozen=True, kw_only=True)
class Function:
    units: Literal["alike", "stepped", "root", "plain", "takes angle", "gives angle"]
    """How units pass through it.

    alike: the arguments and the result share a unit. stepped: so do a value and its step.
    root: the exponents are halved. plain, takes angle: it takes a plain number or radians.
    gives angle: it takes a plain number, or several alike, and gives radians.
    """
    fewest: int
    most: int
    domains: tuple[Domain, ...]
    """Of its first arguments. Any others may have any value."""
    range: tuple[float, float]
    trend: Literal["rises", "falls", "neither"]
    """As its first argument grows, over the whole domain. It may stay level."""
    definition: Native | Callable[..., f.Formula]
    """Its spellings, or the formula that it stands for, given the formulas of its arguments."""


def expanded(node: f.Formula) -> f.Formula:
    """The formula that a call stands for, if its function is defined by one."""
    if isinstance(node, f.Call) and not isinstance(
        rule := FUNCTIONS[node.function].definition, Native
    ):
        return replace(rule(*node.arguments), span=node.span)
    return node


_EVERY, _FROM_ZERO, _SINE = (-math.inf, math.inf), (0, math.inf), (-1, 1)
_HALF_TURN, _QUARTERS, _PI = (0, math.pi), (-math.pi / 2, math.pi / 2), (math.pi, math.pi)

FUNCTIONS = {
    "min": Function(
        units="alike", fewest=2, most=255, domains=(), range=_EVERY, trend="rises",
        definition=Native("min", "minimum", "Math.min", "MIN", "Min"),
    ),
    "max": Function(
        units="alike", fewest=2, most=255, domains=(), range=_EVERY, trend="rises",
        definition=Native("max", "maximum", "Math.max", "MAX", "Max"),
    ),
    "abs": Function(
        units="alike", fewest=1, most=1, domains=(), range=_FROM_ZERO, trend="neither",
        definition=Native("abs", "abs", "Math.abs", "ABS", "Abs"),
    ),
    "sqrt": Function(
        units="root", fewest=1, most=1, domains=(_NOT_NEGATIVE,), range=_FROM_ZERO, trend="rises",
        definition=Native("math.sqrt", "sqrt", "Math.sqrt", "SQRT", "sqrt"),
    ),
    "exp": Function(
        units="plain", fewest=1, most=1, domains=(), range=_FROM_ZERO, trend="rises",
        definition=Native("math.exp", "exp", "Math.exp", "EXP", "exp"),
    ),
    "ln": Function(
        units="plain", fewest=1, most=1, domains=(_POSITIVE,), range=_EVERY, trend="rises",
        definition=Native("math.log", "log", "Math.log", "LN", "log"),
    ),
    "log10": Function(
        units="plain", fewest=1, most=1, domains=(_POSITIVE,), range=_EVERY, trend="rises",
        definition=Native("math.log10", "log10", "Math.log10", "LOG10", ""),
    ),
    "round": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        definition=Native("rules.round_to", "", "roundTo", "ROUND", ""),
    ),
    "floor": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        definition=Native("rules.floor_to", "", "floorTo", "FLOOR", ""),
    ),
    "ceil": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        definition=Native("rules.ceil_to", "", "ceilTo", "CEILING", ""),
    ),
    "sin": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_SINE, trend="neither",
        definition=Native("math.sin", "sin", "Math.sin", "SIN", "sin"),
    ),
    "cos": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_SINE, trend="neither",
        definition=Native("math.cos", "cos", "Math.cos", "COS", "cos"),
    ),
    "tan": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_EVERY, trend="neither",
        definition=Native("math.tan", "tan", "Math.tan", "TAN", "tan"),
    ),
    "asin": Function(
        units="gives angle", fewest=1, most=1, domains=(_TO_ONE,), range=_QUARTERS, trend="rises",
        definition=Native("math.asin", "arcsin", "Math.asin", "ASIN", "asin"),
    ),
    "acos": Function(
        units="gives angle", fewest=1, most=1, domains=(_TO_ONE,), range=_HALF_TURN, trend="falls",
        definition=Native("math.acos", "arccos", "Math.acos", "ACOS", "acos"),
    ),
    "atan": Function(
        units="gives angle", fewest=1, most=1, domains=(), range=_QUARTERS, trend="rises",
        definition=Native("math.atan", "arctan", "Math.atan", "ATAN", "atan"),
    ),
    "pi": Function(
        units="gives angle", fewest=0, most=0, domains=(), range=_PI, trend="neither",
        definition=Native("math.pi", "pi", "Math.PI", "PI", "pi"),
    ),
}  # fmt: skip


def native(name: str) -> Native:
    """The spellings of a function whose calls `expanded` leaves as they are."""
    definition = FUNCTIONS[name].definition
    assert isinstance(definition, Native)
    return definition
