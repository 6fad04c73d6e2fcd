"""Rounds arrays as `arithmetic` rounds one number: to 15 digits, and then to the step."""

import math
from typing import Any

import numpy as np

from ..arithmetic import NEAR, ceil_to, is_decimal, ratio_of, round_to
from .chunk import REPORTS_ERRORS, Chunk, anywhere, take
from .functions import Scalar, exact_loop

FEWEST_TO_ESTIMATE = 3000
"""With fewer cases than this, `rounded_product` costs more than it saves."""
_POWERS = np.array([float(10**exponent) for exponent in range(23)])
_FEW_STEPS = 50


def significant(values: Any, count: int = 15) -> Any:
    """Each value to so many significant digits."""
    if not isinstance(values, np.ndarray):
        return np.float64(f"{values:.{count}g}")
    with np.errstate(all="ignore"):
        places = np.nan_to_num(count - 1 - np.floor(np.log10(np.abs(values))))
        scale = _POWERS[np.clip(places, 0, 22).astype(int)]
        scaled = values * scale
        digits, size = np.rint(scaled), np.abs(scaled)
        is_sure = (np.abs(scaled - digits) < 0.5) & (size >= 10 ** (count - 1)) & (size < 10**count)
    found = digits / scale
    at = np.flatnonzero(~is_sure & (values != 0) & np.isfinite(values))
    found[at] = [float(f"{value:.{count}g}") for value in values[at].tolist()]
    return found


def stepped(chunk: Chunk, scalar: Scalar, value: Any, step: Any, out: Any = None) -> Any:
    """What `scalar` gives, which is `round_to`, `floor_to` or `ceil_to`."""
    if isinstance(step, np.ndarray):
        return _by_each_step(chunk, scalar, value, step)
    if not 0 < step < math.inf:
        return chunk.one_by_one(scalar, value, step)
    if not isinstance(value, np.ndarray):
        found: Any = scalar(float(value), float(step))
        chunk.all_finite &= math.isfinite(found)
        return found
    rounder = _in_decimal_steps if is_decimal(step) else _in_endless_steps
    found, is_extreme = rounder(scalar, value, float(step), out)
    if anywhere(is_extreme):
        extremes = chunk.only(is_extreme, chunk.one_by_one, scalar, value, step)
        found = np.where(is_extreme, extremes, found)
    return found


def rounded_product(
    chunk: Chunk, factors: list[tuple[str, Any, float | None]], step: float, out: Any
) -> Any:
    """A product of powers, rounded. None if it must be computed in the usual way.

    A power is several times quicker in single precision, and that settles the rounding of most
    cases. Those that lie within its error of a tie are computed again exactly.
    """
    above, below, most = ratio_of(step)
    varies = any(np.ndim(base) and exponent for _, base, exponent in factors)
    if most < 2**24 * step or not varies or not REPORTS_ERRORS:
        return None
    try:
        # A case that stays within the range of singles is far from any failure of doubles.
        with np.errstate(all="raise", invalid="ignore"):
            steps, error = _in_single_precision([*factors, ("/", step, None)])
    except FloatingPointError:
        return None
    whole = np.rint(steps)
    reach = np.abs(np.subtract(steps, whole))
    reach += np.abs(np.multiply(steps, error, steps), steps)
    near = np.flatnonzero(chunk.live > (reach < 0.499999))
    if not error < 0.001 or 2 * len(near) > chunk.size or not (abs(whole[near]) < 2**23).all():
        return None
    whole += 0.0  # Nothing rounds to -0.
    found = np.multiply(whole, above, out, dtype=float)
    if below != 1:
        found /= below
    exact = np.ones(len(near))
    for sign, base, exponent in factors:
        factor = take(base, near)
        if exponent is not None:
            factor = exact_loop(math.pow, np.float_power)(factor, exponent)
        exact = exact * factor if sign == "*" else exact / factor
    if len(near):
        found[near] = _in_decimal_steps(round_to, exact, step, None)[0]
    return found


def _in_single_precision(factors: list[tuple[str, Any, float | None]]) -> tuple[Any, float]:
    """The product, and a bound on its relative error."""
    product: Any = np.float32(1)
    units = 0.0  # Of 2^-24. NumPy's logarithm and exponential are each within 8 of them.
    for sign, base, exponent in factors:
        factor = np.asarray(base).astype(np.float32)
        if exponent is not None:
            np.log(factor, factor)
            factor *= np.float32(exponent)
            largest = max(np.fmax.reduce(factor, None), -np.fmin.reduce(factor, None))
            units += 12 * float(largest) + 2 * abs(exponent) + 12 if largest < 80 else math.inf
            np.exp(factor, factor)
        out = product if product.ndim else None
        product = (np.multiply if sign == "*" else np.divide)(product, factor, out)
        units += 3
    return product, units * 2.0**-24


def _in_decimal_steps(scalar: Scalar, value: Any, step: float, out: Any) -> tuple[Any, Any]:
    """The rounded values, and which cases are too extreme to be rounded in this way."""
    above, below, most = ratio_of(step)
    low, high, is_extreme = value.min(), value.max(), np.False_
    if not -most < low <= high < most:
        is_extreme = ~(np.abs(value) < most)
        value = np.where(is_extreme, 0.0, value)
        low, high = value.min(), value.max()
    scale = above, below, max(-low, high)
    if scalar is ceil_to:
        return 0.0 - _down(-value, 0, *scale, out), is_extreme
    if scalar is not round_to:
        return _down(value, 0, *scale, out) + 0.0, is_extreme
    if low >= 0:
        return _down(value, 0.5, *scale, out), is_extreme
    return np.copysign(_down(np.abs(value), 0.5, *scale, out), value) + 0.0, is_extreme


def _in_endless_steps(scalar: Scalar, value: Any, step: float, out: Any) -> tuple[Any, Any]:
    """As `_in_decimal_steps`, for a step such as a third."""
    halves = value / step * 2
    is_extreme = ~(np.abs(halves) < 2**51) | ((np.abs(halves) < 1e-300) & (value != 0))
    nearest = np.rint(halves)
    steps = np.where(np.abs(halves - nearest) <= NEAR * np.abs(halves), nearest, halves) / 2
    if scalar is round_to:
        steps = np.trunc(steps) + np.trunc(2 * (steps - np.trunc(steps)))
    multiple = (np.ceil if scalar is ceil_to else np.floor)(steps) * step + 0.0
    short = significant(multiple, 10)
    return np.where(short == significant(multiple), short, multiple), is_extreme


def _down(value: Any, shift: float, above: float, below: float, largest: float, out: Any) -> Any:
    """Round down to steps of `above / below`, after `shift` of a step is added."""
    steps = (value if below == 1 else value * below) / above
    steps += shift
    whole = np.floor(steps, out)
    steps -= whole
    # Taking 15 digits can lift a value that is just short of the next step, and can lower none.
    if steps.max() > (near := 1 - 2e-14 * (largest * below / above + 1)):
        at = np.flatnonzero(steps > near)
        whole[at] += significant(value[at]) >= (whole[at] + 1 - shift) * above / below
    if not shift:
        whole[(whole == 0) & (value < 0)] = -1  # The quotient was too small for a double.
    whole *= above
    return whole if below == 1 else np.divide(whole, below, whole)


def _by_each_step(chunk: Chunk, scalar: Scalar, value: Any, step: Any) -> Any:
    steps = np.unique(step[chunk.live])
    if len(steps) > _FEW_STEPS or not np.isfinite(steps).all():
        return chunk.one_by_one(scalar, value, step)
    found = np.zeros(chunk.size)
    for one in steps.tolist():
        rounded = chunk.only(step == one, stepped, chunk, scalar, value, one)
        found = np.where(step == one, rounded, found)
    return found
