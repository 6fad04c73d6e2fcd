"""Rounds arrays as `arithmetic` rounds one number: to 15 digits, and then to the step."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arithmetic import NEAR, ceil_to, is_decimal, ratio_of, round_to
from .piece import Piece, anywhere, both

_POWERS = np.array([float(10**exponent) for exponent in range(23)])
_FEW_STEPS = 50


def significant(values: NDArray[np.float64], count: int = 15) -> NDArray[np.float64]:
    """Each value to so many significant digits."""
    places = np.nan_to_num(count - 1 - np.floor(np.log10(np.abs(values))))
    scale = _POWERS[np.clip(places, 0, 22).astype(int)]
    scaled = values * scale
    digits = np.rint(scaled)
    found: NDArray[np.float64] = digits / scale
    size = np.abs(scaled)
    is_sure = (np.abs(scaled - digits) < 0.5) & (size >= 10 ** (count - 1)) & (size < 10**count)
    at = np.flatnonzero(~is_sure & (values != 0) & np.isfinite(values))
    found[at] = [float(f"{value:.{count}g}") for value in values[at].tolist()]
    return found


def stepped(piece: Piece, scalar: Callable[[float, float], float], value: Any, step: Any) -> Any:
    if np.ndim(step):
        return _by_each_step(piece, scalar, value, step)
    if not 0 < step < math.inf:
        return piece.mend(value, True, scalar, value, step)
    if not np.ndim(value):
        return scalar(float(value), float(step))
    if not is_decimal(step):
        return _in_endless_steps(piece, scalar, value, step)
    above, below, most = ratio_of(float(step))
    low, high = value.min(), value.max()
    plain, beyond = value, np.False_
    if not -most < low <= high < most:
        beyond = ~(np.abs(value) < most)
        plain = np.where(beyond, 0.0, value)
        low, high = plain.min(), plain.max()
    largest = max(-low, high)
    if scalar is ceil_to:
        found = 0.0 - _down(-plain, above, below, 0, largest)
    elif scalar is not round_to:
        found = _down(plain, above, below, 0, largest) + 0.0
    elif low >= 0:
        found = _down(plain, above, below, 0.5, largest)
    else:
        found = np.copysign(_down(np.abs(plain), above, below, 0.5, largest), plain) + 0.0
    return piece.mend(found, beyond, scalar, value, step)


def if_clear_of_ties(piece: Piece, value: Any, step: float) -> Any:
    """The values rounded; or None, if an error in the twelfth digit of one could change that."""
    above, below, most = ratio_of(step)
    if most <= 0:
        return None
    steps = np.divide(value, step)
    whole = np.rint(steps)
    is_clear = np.abs(steps - whole) + np.abs(steps) * max(1e-12, step / most) < 0.5
    if anywhere(both(piece.live, ~is_clear)):
        return None
    return (whole * above if below == 1 else whole * above / below) + 0.0


def _in_endless_steps(
    piece: Piece, scalar: Callable[[float, float], float], value: Any, step: float
) -> Any:
    halves = value / step * 2
    is_odd = ~(np.abs(halves) < 2**51) | ((np.abs(halves) < 1e-300) & (value != 0))
    nearest = np.rint(halves)
    steps = np.where(np.abs(halves - nearest) <= NEAR * np.abs(halves), nearest, halves) / 2
    if scalar is round_to:
        steps = np.trunc(steps) + np.trunc(2 * (steps - np.trunc(steps)))
    multiple = (np.ceil if scalar is ceil_to else np.floor)(steps) * step + 0.0
    short = significant(multiple, 10)
    found = np.where(short == significant(multiple), short, multiple)
    return piece.mend(found, is_odd, scalar, value, step)


def _down(value: Any, above: float, below: float, shift: float, largest: float) -> Any:
    """The whole steps of `above / below` in a value, after `shift` of a step is added."""
    steps = (value if below == 1 else value * below) / above
    steps += shift
    whole = np.floor(steps)
    steps -= whole
    # Taking 15 digits can lift a value that is just short of the next step, and can lower none.
    is_near = steps > 1 - 2e-14 * (largest * below / above + 1)
    if anywhere(is_near):
        at = np.flatnonzero(is_near)
        whole[at] += significant(value[at]) >= (whole[at] + 1 - shift) * above / below
    if not shift:
        whole[(whole == 0) & (value < 0)] = -1  # The quotient was too small for a double.
    whole *= above
    return whole if below == 1 else whole / below


def _by_each_step(
    piece: Piece, scalar: Callable[[float, float], float], value: Any, step: Any
) -> Any:
    steps = np.unique(step[piece.live])
    if len(steps) > _FEW_STEPS or not np.isfinite(steps).all():
        return piece.mend(value, True, scalar, value, step)
    found = np.zeros(piece.size)
    for one in steps.tolist():
        with piece.only(step == one):
            found = np.where(step == one, stepped(piece, scalar, value, one), found)
    return found
