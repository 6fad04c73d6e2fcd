"""The functions of the language. A new function is one entry here."""

from typing import Literal, NamedTuple


class Function(NamedTuple):
    units: Literal["alike", "stepped", "root", "plain", "takes angle", "gives angle"]
    """How units pass through: all arguments alike, a value and its step, halved, or none."""
    fewest: int
    most: int
    can_fail: bool
    python: str
    numpy: str
    javascript: str
    excel: str
    sympy: str
    """Empty where a proof treats the function as unknown."""


_ANGLES: dict[str, Literal["plain", "takes angle", "gives angle"]] = {
    **dict.fromkeys(("sin", "cos", "tan"), "takes angle"),
    **dict.fromkeys(("asin", "acos", "atan"), "gives angle"),
}


def _plain(name: str, can_fail: bool = False, native: str = "", numpy: str = "") -> Function:
    native = native or name
    units = _ANGLES.get(name, "plain")
    return Function(
        units, 1, 1, can_fail, f"math.{native}", f"np.{numpy or native}", f"Math.{native}",
        name.upper(), "" if name == "log10" else native,
    )  # fmt: skip


def _stepped(name: str, excel: str) -> Function:
    return Function("stepped", 1, 2, True, f"rules.{name}_to", f"{name}_to", f"{name}To", excel, "")


FUNCTIONS = {
    "min": Function("alike", 2, 255, False, "min", "np.minimum", "Math.min", "MIN", "Min"),
    "max": Function("alike", 2, 255, False, "max", "np.maximum", "Math.max", "MAX", "Max"),
    "abs": Function("alike", 1, 1, False, "abs", "np.abs", "Math.abs", "ABS", "Abs"),
    "sqrt": Function("root", 1, 1, True, "math.sqrt", "np.sqrt", "Math.sqrt", "SQRT", "sqrt"),
    "exp": _plain("exp", can_fail=True),
    "ln": _plain("ln", can_fail=True, native="log"),
    "log10": _plain("log10", can_fail=True),
    "round": _stepped("round", "ROUND"),
    "floor": _stepped("floor", "FLOOR"),
    "ceil": _stepped("ceil", "CEILING"),
    "sin": _plain("sin"),
    "cos": _plain("cos"),
    "tan": _plain("tan"),
    "asin": _plain("asin", can_fail=True, numpy="arcsin"),
    "acos": _plain("acos", can_fail=True, numpy="arccos"),
    "atan": _plain("atan", numpy="arctan"),
    "pi": Function("gives angle", 0, 0, False, "math.pi", "np.pi", "Math.PI", "PI", "pi"),
}
