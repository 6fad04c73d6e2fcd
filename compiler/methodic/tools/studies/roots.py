"""Finds where a result, as a function of one input, meets a target.

A result may be rounded, switch between branches or be refused in places, so its slope is of no use.
The range is scanned, and each gap in which the result crosses the target is scanned more finely.
"""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from methodic.tools.studies.base import Numbers

_HALVINGS = 65
"""A gap is narrowed as far as so many halvings would, which is past what a double can hold."""
_GAPS_IN_A_CELL = 8
_EQUAL = 1e-12
_EXACT = 1e-9
_NO_VALUE = 2

Indexes = NDArray[np.intp]


class Solution(NamedTuple):
    """The nearest that the result comes to the target, at one place in the range."""

    value: float
    result: float
    exact: bool
    plateau: tuple[float, float] | None
    """The least and the greatest input, where a whole stretch gives the target."""
    jump: tuple[float, float] | None
    """The results before and after, where it steps over the target."""


class RootFinder:
    """The result at each value of the input that has been tried, in order."""

    def __init__(
        self, compute: Callable[[Numbers], Numbers], target: float, grid: Numbers, results: Numbers
    ) -> None:
        self.compute, self.target = compute, target
        self.grid, self.grid_results = grid, results
        self.values, self.results = grid, results

    def changes(self) -> Indexes:
        """The gaps across which the result changes side, or stops having a value."""
        return np.flatnonzero(np.diff(self._sides()))

    def solutions(self, pieces: int) -> list[Solution]:
        """One for each place where the result meets or passes the target, or else the nearest.

        Each round cuts a gap into `pieces`. Fewer take more rounds, but fewer cases in all.
        """
        for _ in range(math.ceil(_HALVINGS / math.log2(pieces))):
            self._refine(pieces)
        return list(map(self._solution, self._places()))

    def _refine(self, pieces: int) -> None:
        """Scan the gaps with a change, and those beside the nearest result."""
        changes = self.changes()
        cells = np.searchsorted(self.grid, self.values[changes], "right")
        changes = changes[np.arange(len(cells)) - np.searchsorted(cells, cells) < _GAPS_IN_A_CELL]
        nearest = np.nanargmin(self._misses(self.results))
        gaps = np.union1d(changes, np.clip([nearest - 1, nearest], 0, len(self.values) - 2))
        if not len(fresh := self._between(gaps, pieces)):
            return
        self.values, order = np.unique(np.append(self.values, fresh), return_index=True)
        self.results = np.append(self.results, self.compute(fresh))[order]

    def _between(self, gaps: Indexes, pieces: int) -> Numbers:
        shares = np.arange(1, pieces) / pieces
        return (self.values[gaps, None] + np.diff(self.values)[gaps, None] * shares).ravel()

    def _places(self) -> list[Indexes]:
        """The points at or beside a crossing. Crossings in adjacent cells count as one."""
        sides = self._sides()
        crossings = np.flatnonzero(sides[:-1] * sides[1:] == -1)
        marks = np.union1d(np.flatnonzero(sides == 0), np.append(crossings, crossings + 1))
        if not len(marks):
            return [np.array([np.nanargmin(self._misses(self.results))])]
        cells = np.searchsorted(self.grid, self.values[marks])
        return np.split(marks, np.flatnonzero(np.diff(cells) > 1) + 1)

    def _solution(self, place: Indexes) -> Solution:
        best = int(place[np.argmin(self._misses(self.results[place]))])
        first, last = self._run(best)
        low, high = float(self.values[first]), float(self.values[last])
        miss = abs(float(self.results[best]) - self.target)
        allowed = _EXACT * (abs(self.target) or self._size_near(low))
        is_exact = miss <= allowed
        is_flat = is_exact and high - low > 1e-5 * max(abs(low), abs(high), self._cell(low))
        point = self._simplest(low, high, allowed if is_exact else miss * (1 + 1e-6))
        jump = None if is_exact else self._jump(best)
        return Solution(*point, is_exact, (low, high) if is_flat else None, jump)

    def _sides(self) -> NDArray[np.int_]:
        is_equal = self._misses(self.results) <= _EQUAL * abs(self.target)
        sides = np.where(is_equal, 0, np.where(self.results > self.target, 1, -1))
        return np.where(np.isnan(self.results), _NO_VALUE, sides)

    def _misses(self, results: Numbers) -> Numbers:
        return np.abs(results - self.target)

    def _run(self, at: int) -> tuple[int, int]:
        """The first and the last of the points around `at` that are on target with it."""
        off = np.flatnonzero(self._sides())
        if at in off:
            return at, at
        first = off[off < at].max(initial=-1) + 1
        return int(first), int(off[off > at].min(initial=len(self.values)) - 1)

    def _jump(self, at: int) -> tuple[float, float] | None:
        sides = self._sides()
        for before in (at - 1, at):
            if 0 <= before < len(sides) - 1 and sides[before] * sides[before + 1] == -1:
                return float(self.results[before]), float(self.results[before + 1])
        return None

    def _cell(self, value: float) -> float:
        """The width of the first scan's step at this value."""
        at = int(np.clip(np.searchsorted(self.grid, value), 1, len(self.grid) - 1))
        return float(self.grid[at] - self.grid[at - 1])

    def _size_near(self, value: float) -> float:
        """What a miss is measured against when the target is zero."""
        near = np.abs(self.grid - value) <= self._cell(value)
        return float(np.nanmax(np.append(np.abs(self.grid_results[near]), 0)))

    def _simplest(self, low: float, high: float, allowed: float) -> tuple[float, float]:
        """The value with the fewest digits that comes as near to the target, and its result."""
        middle, reach = low + (high - low) / 2, self._cell(low)
        shorter = (
            float(Context(digits, rounding).create_decimal(middle))
            for digits in range(1, 17)
            for rounding in (ROUND_FLOOR, ROUND_CEILING)
        )
        least, most = max(low - reach, self.grid[0]), min(high + reach, self.grid[-1])
        tried = np.array([value for value in (0.0, *shorter, low) if least <= value <= most])
        results = self.compute(tried)
        at = np.flatnonzero(self._misses(results) <= allowed)[0]
        return float(tried[at]), float(results[at])


class WholeRootFinder(RootFinder):
    """For an input that is `whole`. Where the result steps over the target, it gives both sides."""

    def solutions(self, pieces: int) -> list[Solution]:
        nearest = super().solutions(pieces)
        sides, found = self._sides(), []
        for at in map(int, np.flatnonzero(sides == 0)):
            if not at or sides[at - 1]:
                first, last = (float(self.values[end]) for end in self._run(at))
                plateau = (first, last) if last > first else None
                found.append(Solution(first, float(self.results[at]), True, plateau, None))
        for at in map(int, np.flatnonzero(sides[:-1] * sides[1:] == -1)):
            jump = float(self.results[at]), float(self.results[at + 1])
            pairs = zip(self.values[at : at + 2].tolist(), jump, strict=True)
            found += [Solution(value, result, False, None, jump) for value, result in pairs]
        return sorted({own.value: own for own in found}.values()) or nearest

    def _between(self, gaps: Indexes, pieces: int) -> Numbers:
        return np.setdiff1d(np.round(super()._between(gaps, pieces)), self.values)

    def _simplest(self, low: float, high: float, allowed: float) -> tuple[float, float]:
        return low, float(self.results[np.searchsorted(self.values, low)])
