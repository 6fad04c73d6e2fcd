"""The functions of the language. A new function is one entry here, and no field has a default."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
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
_FROM_ONE = Domain(1, math.inf, True, "takes `{}` of a number below 1")
_BELOW_ONE = math.nextafter(1, 0)
_WITHIN_ONE = Domain(-_BELOW_ONE, _BELOW_ONE, True, "takes `{}` of a number not between -1 and 1")
_PROBABILITY = Domain(0, _BELOW_ONE, False, "takes `{}` of a number not between 0 and 1")
_DIGITS = Domain(0, math.inf, False, "rounds to a number of digits that is not above zero")
_DIVISOR = Domain(-math.inf, math.inf, False, "divides by zero")
_STEP = Domain(0, math.inf, False, "rounds to a step that is not above zero")


class Native(NamedTuple):
    """How each target spells a function that it has."""

    python: str
    """A built-in, or a function of `math` or of the runtime, which modules call `rules`."""
    numpy: str
    """Empty if NumPy has none, so that the cases are computed one by one."""
    javascript: str
    excel: str
    """A function's name; or where the arguments differ, a formula with `{0}` for the first."""


Ends = tuple[float, float]
Expansion = Callable[..., f.Formula]
"""Makes a formula from the formulas of a call's arguments."""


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
    range: Ends | Callable[..., Ends]
    """Its least and greatest values, or how they follow from those of its arguments."""
    trend: Literal["rises", "falls", "neither"]
    """As its first argument grows, over the whole domain. Unless smooth, it may stay level."""
    shape: Literal["smooth", "corners", "jumps"]
    """If it jumps, the last digit of an argument can change the result by a whole step."""
    identity: Expansion | None
    """A formula that equals it for exact numbers. Proofs use it, and no target computes it."""
    definition: Native | Expansion
    """Its spellings, or the formula that every target computes in its place."""


def expanded(node: f.Formula) -> f.Formula:
    """What the targets compute for a call. It is the node itself if nothing needs to change."""
    if not isinstance(node, f.Call):
        return node
    function = FUNCTIONS[node.function]
    if not isinstance(function.definition, Native):
        return replace(function.definition(*node.arguments), span=node.span)
    if function.shape != "jumps" or function.units == "stepped":
        return node
    # A jump at zero would tell 0 from -0, which a spreadsheet does not have.
    arguments = tuple(map(_without_negative_zero, node.arguments))
    return node if arguments == node.arguments else replace(node, arguments=arguments)


def _without_negative_zero(node: f.Formula) -> f.Formula:
    match node:
        case f.Number() | f.Binary("+", _, f.Number()):
            return node
    return f.Binary("+", node, _number(0))


def _number(value: float) -> f.Number:
    return f.Number(Fraction(value))


def _call(name: str, *arguments: f.Formula) -> f.Call:
    return f.Call(name, arguments)


def _half(x: f.Formula) -> f.Formula:
    return f.Binary("/", x, _number(2))


def _exponentials(sign: f.Operator, x: f.Formula) -> f.Formula:
    return f.Binary(sign, _call("exp", x), _call("exp", f.Negate(x)))


def _tanh(x: f.Formula) -> f.Formula:
    return f.Binary("/", _exponentials("-", x), _exponentials("+", x))


def _area(sign: f.Operator, x: f.Formula) -> f.Formula:
    root = _call("sqrt", f.Binary(sign, f.Binary("*", x, x), _number(1)))
    return _call("ln", f.Binary("+", x, root))


def _atanh(x: f.Formula) -> f.Formula:
    ratio = f.Binary("/", f.Binary("+", _number(1), x), f.Binary("-", _number(1), x))
    return _half(_call("ln", ratio))


def _normal_cdf(x: f.Formula) -> f.Formula:
    scaled = f.Binary("/", x, _call("sqrt", _number(2)))
    return _half(f.Binary("+", _number(1), _call("erf", scaled)))


def _remainder(a: f.Formula, b: f.Formula) -> f.Formula:
    return f.Binary("-", a, f.Binary("*", b, _call("floor", f.Binary("/", a, b), _number(1))))


def _mod(a: f.Formula, b: f.Formula) -> f.Formula:
    """The quotient is read to 15 digits, as by `floor`, so that mod(0.3, 0.1) is 0.

    A quotient of 10^12 or more leaves too few digits for a remainder, so no case covers it.
    """
    quotient = f.Binary("/", a, b)
    is_whole = f.Compare("=", *(_call(way, quotient, _number(1)) for way in ("floor", "ceil")))
    value = f.Choose("if", (f.Branch(is_whole, _number(0)), f.Branch(None, _remainder(a, b))))
    has_digits = f.Compare("<", _call("abs", quotient), _number(10**12))
    return f.Choose("cases", (f.Branch(has_digits, value),))


def _significant(x: f.Formula, digits: f.Formula) -> f.Formula:
    """Only a whole number of digits from 1 keeps the order of values, so a part counts as one."""
    if isinstance(digits, f.Number) and digits.value % 1 == 0 and digits.value > 0:
        return _to_digits(x, digits)
    value = _to_digits(x, _call("ceil", digits, _number(1)))
    return f.Choose("cases", (f.Branch(f.Compare(">", digits, _number(0)), value),))


def _to_digits(x: f.Formula, digits: f.Formula) -> f.Formula:
    size = _call("floor", _call("log10", _call("abs", x)), _number(1))
    step = f.Binary("^", _number(10), f.Binary("+", f.Binary("-", size, digits), _number(1)))
    zero = f.Branch(f.Compare("=", x, _number(0)), _number(0))
    return f.Choose("if", (zero, f.Branch(None, _call("round", x, step))))


_EVERY, _FROM_ZERO, _SINE = (-math.inf, math.inf), (0, math.inf), (-1, 1)
_HALF_TURN, _QUARTERS, _PI = (0, math.pi), (-math.pi / 2, math.pi / 2), (math.pi, math.pi)

TEXT_FUNCTIONS = ("join", "fixed", "grouped")
"""Those that give text. The others give numbers."""
FUNCTIONS = {
    "min": Function(
        units="alike", fewest=2, most=255, domains=(), range=_EVERY, trend="rises",
        shape="corners", identity=None,
        definition=Native("min", "minimum", "Math.min", "MIN"),
    ),
    "max": Function(
        units="alike", fewest=2, most=255, domains=(), range=_EVERY, trend="rises",
        shape="corners", identity=None,
        definition=Native("max", "maximum", "Math.max", "MAX"),
    ),
    "abs": Function(
        units="alike", fewest=1, most=1, domains=(), range=_FROM_ZERO, trend="neither",
        shape="corners", identity=None,
        definition=Native("abs", "abs", "Math.abs", "ABS"),
    ),
    "sqrt": Function(
        units="root", fewest=1, most=1, domains=(_NOT_NEGATIVE,), range=_FROM_ZERO, trend="rises",
        shape="smooth", identity=lambda x: f.Binary("^", x, _number(0.5)),
        definition=Native("math.sqrt", "sqrt", "Math.sqrt", "SQRT"),
    ),
    "exp": Function(
        units="plain", fewest=1, most=1, domains=(), range=_FROM_ZERO, trend="rises",
        shape="smooth", identity=None,
        definition=Native("math.exp", "exp", "Math.exp", "EXP"),
    ),
    "ln": Function(
        units="plain", fewest=1, most=1, domains=(_POSITIVE,), range=_EVERY, trend="rises",
        shape="smooth", identity=None,
        definition=Native("math.log", "log", "Math.log", "LN"),
    ),
    "log10": Function(
        units="plain", fewest=1, most=1, domains=(_POSITIVE,), range=_EVERY, trend="rises",
        shape="smooth", identity=lambda x: f.Binary("/", _call("ln", x), _call("ln", _number(10))),
        definition=Native("math.log10", "log10", "Math.log10", "LOG10"),
    ),
    "log2": Function(
        units="plain", fewest=1, most=1, domains=(_POSITIVE,), range=_EVERY, trend="rises",
        shape="smooth", identity=lambda x: f.Binary("/", _call("ln", x), _call("ln", _number(2))),
        definition=Native("math.log2", "log2", "Math.log2", "LOG({0},2)"),
    ),
    "sinh": Function(
        units="plain", fewest=1, most=1, domains=(), range=_EVERY, trend="rises",
        shape="smooth", identity=lambda x: _half(_exponentials("-", x)),
        definition=Native("math.sinh", "sinh", "Math.sinh", "SINH"),
    ),
    "cosh": Function(
        units="plain", fewest=1, most=1, domains=(), range=(1, math.inf), trend="neither",
        shape="smooth", identity=lambda x: _half(_exponentials("+", x)),
        definition=Native("math.cosh", "cosh", "Math.cosh", "COSH"),
    ),
    "tanh": Function(
        units="plain", fewest=1, most=1, domains=(), range=(-1, 1), trend="rises",
        shape="smooth", identity=_tanh,
        definition=Native("math.tanh", "tanh", "Math.tanh", "TANH"),
    ),
    "asinh": Function(
        units="plain", fewest=1, most=1, domains=(), range=_EVERY, trend="rises",
        shape="smooth", identity=lambda x: _area("+", x),
        definition=Native("math.asinh", "arcsinh", "Math.asinh", "ASINH"),
    ),
    "acosh": Function(
        units="plain", fewest=1, most=1, domains=(_FROM_ONE,), range=_FROM_ZERO, trend="rises",
        shape="smooth", identity=lambda x: _area("-", x),
        definition=Native("math.acosh", "arccosh", "Math.acosh", "ACOSH"),
    ),
    "atanh": Function(
        units="plain", fewest=1, most=1, domains=(_WITHIN_ONE,), range=_EVERY, trend="rises",
        shape="smooth", identity=_atanh,
        definition=Native("math.atanh", "arctanh", "Math.atanh", "ATANH"),
    ),
    "erf": Function(
        units="plain", fewest=1, most=1, domains=(), range=(-1, 1), trend="rises",
        shape="smooth", identity=None,
        # ERF and ERFC would take only the first term of a sum.
        definition=Native("math.erf", "", "erf", "(SIGN({0})*GAMMADIST(({0})^2,0.5,1,TRUE))"),
    ),
    "erfc": Function(
        units="plain", fewest=1, most=1, domains=(), range=(0, 2), trend="falls",
        shape="smooth", identity=lambda x: f.Binary("-", _number(1), _call("erf", x)),
        definition=Native("math.erfc", "", "erfc", "(2*NORMSDIST(-SQRT(2)*({0})))"),
    ),
    "normal_cdf": Function(
        units="plain", fewest=1, most=1, domains=(), range=(0, 1), trend="rises",
        shape="smooth", identity=_normal_cdf,
        definition=Native("rules.normal_cdf", "", "normalCdf", "NORMSDIST"),
    ),
    "normal_quantile": Function(
        units="plain", fewest=1, most=1, domains=(_PROBABILITY,), range=_EVERY, trend="rises",
        shape="smooth", identity=None,
        definition=Native("rules.normal_quantile", "", "normalQuantile", "NORMSINV"),
    ),
    "mod": Function(
        units="alike", fewest=2, most=2, domains=(ANY, _DIVISOR), trend="neither",
        range=lambda _, divisor: (min(*divisor, 0), max(*divisor, 0)),
        shape="jumps", identity=_remainder,
        definition=_mod,
    ),
    "significant": Function(
        units="plain", fewest=2, most=2, domains=(ANY, _DIGITS), range=_EVERY, trend="rises",
        shape="jumps", identity=None,
        definition=_significant,
    ),
    "round": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        shape="jumps", identity=None,
        definition=Native("rules.round_to", "", "roundTo", "ROUND"),
    ),
    "floor": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        shape="jumps", identity=None,
        definition=Native("rules.floor_to", "", "floorTo", "FLOOR"),
    ),
    "ceil": Function(
        units="stepped", fewest=1, most=2, domains=(ANY, _STEP), range=_EVERY, trend="rises",
        shape="jumps", identity=None,
        definition=Native("rules.ceil_to", "", "ceilTo", "CEILING"),
    ),
    "sin": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_SINE, trend="neither",
        shape="smooth", identity=None,
        definition=Native("math.sin", "sin", "Math.sin", "SIN"),
    ),
    "cos": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_SINE, trend="neither",
        shape="smooth", identity=None,
        definition=Native("math.cos", "cos", "Math.cos", "COS"),
    ),
    "tan": Function(
        units="takes angle", fewest=1, most=1, domains=(), range=_EVERY, trend="neither",
        shape="smooth", identity=lambda x: f.Binary("/", _call("sin", x), _call("cos", x)),
        definition=Native("math.tan", "tan", "Math.tan", "TAN"),
    ),
    "asin": Function(
        units="gives angle", fewest=1, most=1, domains=(_TO_ONE,), range=_QUARTERS, trend="rises",
        shape="smooth", identity=None,
        definition=Native("math.asin", "arcsin", "Math.asin", "ASIN"),
    ),
    "acos": Function(
        units="gives angle", fewest=1, most=1, domains=(_TO_ONE,), range=_HALF_TURN, trend="falls",
        shape="smooth", identity=None,
        definition=Native("math.acos", "arccos", "Math.acos", "ACOS"),
    ),
    "atan": Function(
        units="gives angle", fewest=1, most=1, domains=(), range=_QUARTERS, trend="rises",
        shape="smooth", identity=None,
        definition=Native("math.atan", "arctan", "Math.atan", "ATAN"),
    ),
    "atan2": Function(
        units="gives angle", fewest=2, most=2, domains=(), range=(-math.pi, math.pi),
        trend="neither", shape="jumps", identity=None,
        definition=Native(
            "math.atan2", "arctan2", "Math.atan2", "IF((({0})=0)*(({1})=0),0,ATAN2({1},{0}))"
        ),
    ),
    "pi": Function(
        units="gives angle", fewest=0, most=0, domains=(), range=_PI, trend="neither",
        shape="smooth", identity=None,
        definition=Native("math.pi", "pi", "Math.PI", "PI"),
    ),
}  # fmt: skip


def native(name: str) -> Native:
    """The spellings of a function whose calls `expanded` leaves as they are."""
    definition = FUNCTIONS[name].definition
    assert isinstance(definition, Native)
    return definition
