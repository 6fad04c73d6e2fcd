"""Uses NumPy's own functions and powers where they are quicker, for `_exact=False`.

Their last digits may differ from those of `calculate`, so each value that depends on one carries
a bound on the difference. If the bound leaves a comparison, a rounding, a divisor or an overflow
in doubt, `TooClose` is raised and the chunk is computed again exactly. Only arithmetic, choices,
comparisons and roundings ever meet an estimate: the compiler packs all other operands as exact.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from .chunk import anywhere, both
from .formulas import ARITHMETIC, Evaluator, function_named
from .functions import Scalar, exact_loop

# NumPy keeps its functions within 4 units in the last place, and C libraries within about as many.
_FUNCTION_ERROR = 64 * 2.0**-52
_ROUNDING_ERROR = 4 * 2.0**-52
_UNDERFLOW_ERROR = 1e-305
_LARGEST = 1e300


class TooClose(Exception):
    """An estimate is too close to a threshold to say on which side the exact value lies."""


@dataclass(frozen=True)
class Estimate:
    values: Any
    error: float
    """No live case is further than this from its exact value."""
    size: float
    """No live case is larger than this, whether estimated or exact."""


class Estimator(Evaluator):
    def estimate(self, out: Any, python: str, numpy: str, *operands: Any) -> Any:
        scalar, ufunc = function_named(python), getattr(np, numpy, None)
        arguments = list(map(self.value, operands))
        if ufunc and any(map(np.ndim, arguments)) and exact_loop(scalar, ufunc) is not ufunc:
            found = self._bounded(ufunc(*arguments, out=out))
            if found.size < _LARGEST:
                return _widened(found.values, found.size * _FUNCTION_ERROR, found.size)
        return self.applied(out, scalar, numpy, arguments)

    def combined(self, sign: str, left: Any, right: Any, out: Any) -> Any:
        if type(left) is not Estimate and type(right) is not Estimate:
            return super().combined(sign, left, right, out)
        a, b = self._bounded(left), self._bounded(right)
        error, size = a.error + b.error, a.size + b.size
        if sign == "*":
            error, size = a.error * b.size + b.error * a.size, a.size * b.size
        elif sign == "/":
            least = self._distance_from_zero(b.values, b.error) / 2
            size = a.size / least
            error = a.error / least + size * (b.error / least)
        elif sign not in ARITHMETIC:
            self._distance_from_zero(a.values - b.values, error)
            return super().combined(sign, a.values, b.values, out)
        return _widened(super().combined(sign, a.values, b.values, out), error, size)

    def rounded(self, scalar: Scalar, value: Any, step: Any, out: Any) -> Any:
        if type(value) is not Estimate:
            return super().rounded(scalar, value, step, out)
        low = super().rounded(scalar, value.values - 2 * value.error, step, None)
        high = super().rounded(scalar, value.values + 2 * value.error, step, out)
        if anywhere(both(self.live, low != high)):
            raise TooClose
        return high

    def merged(self, chosen: list[tuple[Any, Any]], out: Any) -> Any:
        if not any(type(value) is Estimate for _, value in chosen):
            return super().merged(chosen, out)
        parts = [(taken, self.only(taken, self._bounded, value)) for taken, value in chosen]
        values = super().merged([(taken, one.values) for taken, one in parts], out)
        return _widened(values, sum(p.error for _, p in parts), sum(p.size for _, p in parts))

    def require_finite(self, value: Any) -> None:
        if type(value) is not Estimate:
            super().require_finite(value)

    def result(self, key: str) -> Any:
        value = self.values[key]
        return value.values if type(value) is Estimate else value

    def shown(self, key: str, cases: Any) -> Any:
        if type(self.values[key]) is Estimate:
            raise TooClose  # A refusal quotes the value, and its words must not change.
        return super().shown(key, cases)

    def _bounded(self, value: Any) -> Estimate:
        if type(value) is Estimate:
            return value
        size = np.maximum(np.max(value), -np.min(value))
        if not size < _LARGEST:
            size = np.where(self.live, np.abs(value), 0).max()
        return Estimate(value, 0.0, float(size))

    def _distance_from_zero(self, values: Any, error: float) -> float:
        sizes = np.abs(values)
        if not (least := sizes.min()) > 2 * error + _UNDERFLOW_ERROR:
            least = np.where(self.live, sizes, math.inf).min()
        if not least > 2 * error + _UNDERFLOW_ERROR:
            raise TooClose
        return float(least)


def _widened(values: Any, error: float, size: float) -> Estimate:
    """The result of an operation, with room for its own rounding and for that of the bounds."""
    if not size + error < _LARGEST:
        raise TooClose
    error = error * 1.000001 + size * _ROUNDING_ERROR + _UNDERFLOW_ERROR
    return Estimate(values, error, size + error)
