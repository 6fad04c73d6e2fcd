"""The language's operations on a piece. Each fails, and rounds, just where `calculate` does."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from .. import arithmetic
from ..faults import no_case
from ..tables import Curve, Table
from . import iteration, lookups, rounding
from .piece import Piece, anywhere, both, throw


class Cases(Piece):
    """An operand that can fail, and that not every case reaches, comes as a function."""

    _power: np.ufunc = np.float_power
    """This one gives what Python gives. `np.power` is faster, and may differ in the last digit."""

    def divisor(self, value: Any) -> Any:
        self.fail(value == 0, throw(ZeroDivisionError()))
        return value if isinstance(value, np.ndarray) else np.float64(value)

    def power(self, base: Any, exponent: Any) -> Any:
        live = self.live
        if (np.ndim(base) or np.ndim(exponent)) and np.count_nonzero(live) < 0.8 * self.size:
            found, at = np.ones(self.size), np.flatnonzero(live)
            found[at] = self._power(self.at(base, at), self.at(exponent, at))
        else:
            found = self._power(base, exponent, dtype=float)
        if not (finite := np.isfinite(found)).all():
            scalar = operator.pow if isinstance(exponent, int) else math.pow
            self.fail(~finite & np.isfinite(base) & np.isfinite(exponent), scalar, base, exponent)
        return found

    def apply(self, exact: Callable[..., float], rough: np.ufunc, *arguments: Any) -> Any:
        """A function of `math`. NumPy's own only finds the failures, for its last digit differs."""
        found = rough(*arguments)
        is_number = reduce(both, (~np.isnan(argument) for argument in arguments))
        is_finite = reduce(both, map(np.isfinite, arguments))
        self.fail(np.isnan(found) & is_number | np.isinf(found) & is_finite, exact, *arguments)
        if exact is math.sqrt:
            return found
        if not np.ndim(found):
            return exact(*arguments) if np.isfinite(found) else found
        at = np.flatnonzero(self.live & np.isfinite(found))
        columns = (self.at(argument, at).tolist() for argument in arguments)
        found[at] = np.fromiter(map(exact, *columns), float, len(at))
        return found

    def min(self, *values: Any) -> Any:
        return _extreme(np.minimum, operator.lt, values)

    def max(self, *values: Any) -> Any:
        return _extreme(np.maximum, operator.gt, values)

    def round_to(self, value: Any, step: Any) -> Any:
        return rounding.stepped(self, arithmetic.round_to, value, step)

    def round_product(self, product: Callable[[], Any], step: float) -> Any:
        """Away from a tie, rounding hides a power's last digit, so the faster power will do."""
        self._power = np.power
        try:
            with np.errstate(over="raise", under="raise"):
                found = rounding.if_clear_of_ties(self, product(), step)
        except FloatingPointError:
            found = None
        finally:
            self._power = np.float_power
        return self.round_to(product(), step) if found is None else found

    def floor_to(self, value: Any, step: Any) -> Any:
        return rounding.stepped(self, arithmetic.floor_to, value, step)

    def ceil_to(self, value: Any, step: Any) -> Any:
        return rounding.stepped(self, arithmetic.ceil_to, value, step)

    def option(self, text: str) -> Any:
        return np.int32(self.texts.index(text))

    def among(self, subject: Any, *options: str) -> Any:
        return reduce(operator.or_, (subject == self.texts.index(text) for text in options))

    def by(self, subject: Any, numbers: Mapping[str, float]) -> Any:
        return np.array([numbers.get(text, math.nan) for text in self.texts], float).take(subject)

    def all(self, *conditions: Any) -> Any:
        holds: Any = np.True_
        for condition in conditions:
            holds = both(holds, self._where(holds, condition))
        return holds

    def any(self, *conditions: Any) -> Any:
        fails: Any = np.True_
        for condition in conditions:
            fails = both(fails, np.logical_not(self._where(fails, condition)))
        return np.logical_not(fails)

    def choose(self, *branches: tuple[Any, Any]) -> Any:
        """The value beside the first condition that holds."""
        left: Any = np.True_
        chosen = []
        for condition, value in branches:
            holds = self._where(left, condition)
            taken, left = both(left, holds), both(left, np.logical_not(holds))
            if anywhere(taken):
                chosen.append((taken, self._where(taken, value)))
            if not anywhere(left):
                break
        self.fail(left, no_case)
        return _merged(chosen) if chosen else self._where(np.False_, branches[0][1])

    def look_up(self, column: Table | Curve, *keys: Any) -> Any:
        if isinstance(column, Curve):
            return lookups.on_curve(self, column, *keys)
        return lookups.in_table(self, column, keys)

    def total(self, low: Any, high: Any, term: Callable[[Any], Any]) -> Any:
        return iteration.total(self, low, high, term)

    def solve(self, gap: Callable[[Any], Any], low: Any, high: Any) -> Any:
        return iteration.solve(self, gap, low, high)

    def _where(self, cases: Any, operand: Any) -> Any:
        if not callable(operand):
            return operand
        with self.only(cases):
            return operand()


def _merged(chosen: list[tuple[Any, Any]]) -> Any:
    """Each value where it is taken. No case takes two."""
    (_, found), *others = chosen
    if 0 < len(others) < 256 and not any(isinstance(value, np.ndarray) for _, value in chosen):
        # Among constants, a look-up is quicker than `where`.
        places = sum(taken.view(np.uint8) * np.uint8(at) for at, (taken, _) in enumerate(others, 1))
        return np.array([value for _, value in chosen]).take(places)
    for taken, value in others:
        found = np.where(taken, value, found)
    return found


def _extreme(ufunc: np.ufunc, beats: Callable[[Any, Any], Any], values: tuple[Any, ...]) -> Any:
    found = reduce(ufunc, values)
    if not anywhere(np.isnan(found)):
        return found
    # Python's `min` and `max` pass over a NaN that does not stand first.
    best = values[0]
    for other in values[1:]:
        best = np.where(np.asarray(beats(other, best)), other, best)[()]
    return best


# methodic checksum 84a07c59de36de34
