"""Rounding as Excel does it, finite sums, implicit equations and the normal distribution."""

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache

from .errors import Fault

MOST_TERMS = 200_000
"""In a sum, a list or an input table."""
JUMP = 1e-9
"""If more than this share of the starting gap is left when `solve` ends, the two sides jump."""
NEAR = 4e-15
"""A number of steps that is within this share of a whole or a half counts as exactly that."""
_HALF = Fraction(1, 2)


def round_to(value: float, step: float) -> float:
    """Round to 15 significant digits, and then half away from zero."""
    # A whole step is the usual case. It is rounded as below, but needs no look-up.
    if type(step) is int and step > 0 and 0.0 <= value < 1e11:
        steps = value / step + 0.5
        if steps * 1.00000000000002 < (whole := steps // 1.0) + 1.0:
            return whole * step
    above, below, most = ratio_of(step)
    if 0.0 <= value < most:
        steps = value * below / above + 0.5
        whole = steps // 1.0
        # Taking 15 digits can lift a value that is just short of a tie, and can lower none.
        if steps * 1.00000000000002 < whole + 1.0:
            return whole * above / below
    elif value < 0:
        return 0.0 - round_to(-value, step)
    return _stepped(value, step, _half_away)


def floor_to(value: float, step: float) -> float:
    return _stepped(value, step, math.floor)


def ceil_to(value: float, step: float) -> float:
    return _stepped(value, step, math.ceil)


@lru_cache(maxsize=256)
def ratio_of(step: float) -> tuple[float, float, float]:
    """A step as a ratio, and the size below which its multiples and ties are exact in doubles."""
    if not 1e-15 < step < 1e15 or not is_decimal(step):
        return 1.0, 1.0, 0.0
    above, below = _decimal(step).as_integer_ratio()
    digits = int(f"{step:.14e}".partition("e")[0].replace(".", "").rstrip("0"))
    most = (min(1e12 / digits, 2**51 / above) - 2) * step if below < 2**52 else 0.0
    return float(above), float(below), most


def is_decimal(number: float) -> bool:
    """Whether it ends within ten digits, as 0.25 does and a third does not."""
    return float(f"{number:.10g}") == float(f"{number:.15g}")


def agrees(value: float | None, printed: str, within: float = 0, share: float = 0) -> bool:
    """Whether a value rounds to the printed digits, or misses by no more than is allowed."""
    if value is None or not math.isfinite(value):
        return False
    digits, _, exponent = printed.replace(",", "").replace("_", "").lower().partition("e")
    place = Fraction(10) ** (int(exponent or 0) - len(digits.partition(".")[2]))
    wanted, found = Fraction(f"{digits}e{exponent or 0}"), _decimal(value)
    allowed = _decimal(within) + _decimal(share) * abs(wanted)
    if allowed:
        return abs(found - wanted) <= place / 2 + allowed
    return _half_away(found / place) * place == wanted


def counting(low: float, high: float) -> Iterator[float]:
    if low % 1 == high % 1 == 0 and -1e9 < low <= high < min(low + MOST_TERMS, 1e9):
        return map(float, range(int(low), int(high) + 1))
    first, last = _decimal(low), _decimal(high)
    if first.denominator != 1 or last.denominator != 1:
        raise Fault(f"it counts from {low + 0.0:g} to {high + 0.0:g}, which must be whole numbers")
    if last - first >= MOST_TERMS:
        raise Fault(f"it counts more than {MOST_TERMS:,} terms")
    return map(float, range(int(first), int(last) + 1))


def total(terms: Iterable[float]) -> float:
    """Add from the left, as every target does; `sum` compensates in some versions of Python."""
    result = 0.0
    for term in terms:
        result += term
    return result


def solve(gap: Callable[[float], float], low: float, high: float) -> float:
    """Where `gap` is zero, found by halving the range until no double lies inside it."""
    limits = low, high
    low, high = min(low, high), max(low, high)
    at_low, at_high = _finite(gap(low)), _finite(gap(high))
    if at_low == 0 or at_high == 0:
        return float(low if at_low == 0 else high)
    if (at_low > 0) == (at_high > 0):
        raise no_root(*limits, is_jump=False)
    widest = max(abs(at_low), abs(at_high))
    while low < (middle := low / 2 + high / 2) < high:
        at_middle = _finite(gap(middle))
        if at_middle == 0:
            return middle
        if (at_middle > 0) == (at_low > 0):
            low, at_low = middle, at_middle
        else:
            high, at_high = middle, at_middle
    if max(abs(at_low), abs(at_high)) > JUMP * widest:
        raise no_root(*limits, is_jump=True)
    return float(low if abs(at_low) <= abs(at_high) else high)


def no_root(low: float, high: float, *, is_jump: bool) -> Fault:
    sides, limits = "the two sides of its equation", f"between {low + 0.0:g} and {high + 0.0:g}"
    if is_jump:
        return Fault(f"{sides} jump past each other {limits}, and never meet")
    return Fault(f"{sides} do not cross {limits}")


def normal_cdf(x: float) -> float:
    """Through `erfc`, since `1 + erf` would lose the digits of the lower tail."""
    return math.erfc(-x / math.sqrt(2)) / 2


def normal_quantile(share: float) -> float:
    from statistics import NormalDist  # It is slow to import, and seldom needed.

    if not 0 < share < 1:
        raise Fault(f"it takes normal_quantile of {share + 0.0:g}, which must be between 0 and 1")
    return NormalDist().inv_cdf(share)


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value


def _decimal(value: float) -> Fraction:
    return Fraction(f"{_finite(value):.15g}")


def _half_away(steps: Fraction) -> int:
    return math.floor(steps + _HALF) if steps >= 0 else -math.floor(_HALF - steps)


def _stepped(value: float, step: float, whole: Callable[[Fraction], int]) -> float:
    if not step > 0:
        raise Fault(f"it rounds to a step of {step + 0.0:g}, which must be above zero")
    if not math.isfinite(value):
        return value
    size = _decimal(step)
    if not is_decimal(step):
        return _in_endless_steps(value, step, whole)
    try:
        return float(whole(_decimal(value) / size) * size)
    except OverflowError:
        return math.copysign(math.inf, value)


def _in_endless_steps(value: float, step: float, whole: Callable[[Fraction], int]) -> float:
    """A step such as a third has no exact digits, so it is the number of steps that is rounded."""
    halves = value / step * 2
    if not abs(halves) < 2**53:
        return value
    if not halves and value:
        halves = math.copysign(0.5, value)  # The quotient was too small for a double.
    if abs(halves - round(halves)) <= NEAR * abs(halves):
        halves = round(halves)
    multiple = whole(Fraction(halves) / 2) * step
    return float(f"{multiple:.10g}") if is_decimal(multiple) else multiple


# methodic checksum ced35a4a588ba766
