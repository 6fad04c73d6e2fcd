"""Columns of tables, which are called with their keys."""

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass

from .errors import Fault


@dataclass(frozen=True)
class Table:
    """A column whose keys are options. None is a cell that has no value on purpose."""

    name: str
    cells: dict[tuple[str, ...], float | None]

    def __call__(self, *keys: str) -> float:
        value = self.cells[keys]
        if value is None:
            raise Fault(f"{self.name} has no value for {', '.join(keys)}")
        return value


@dataclass(frozen=True)
class Curve:
    """A column whose key is a number."""

    name: str
    points: tuple[float, ...]
    values: tuple[float, ...]
    between: str
    below: str
    above: str
    is_log: bool = False
    """Whether the key is on a log scale."""
    has_log_values: bool = False

    def __call__(self, key: float) -> float:
        return self.through(key, self.values.__getitem__)

    def through(self, key: float, value_on: Callable[[int], float]) -> float:
        """The value at a key, given the way to the value on each line."""
        points = self.points
        # A converted key may miss a line by its last digit, which must not change the line.
        key = float(f"{key:.15g}") + 0.0
        rule = self.below if key < points[0] else self.above if key > points[-1] else ""
        if rule == "refuse" or math.isnan(key):
            covered = f"{points[0]:g} to {points[-1]:g}"
            raise Fault(f"it looks up {key:g} in {self.name}, which covers only {covered}")
        line = max(bisect_right(points, key) - 1, 0)
        if rule == "hold" or self.between == "step" or key == points[line]:
            return value_on(line)
        if self.between == "exact":
            raise Fault(f"{self.name} has no line for {key:g}")
        line = min(line, len(points) - 2)
        low, high, first, second = *points[line : line + 2], value_on(line), value_on(line + 1)
        share = (
            math.log(key / low) / math.log(high / low)
            if self.is_log
            else (key - low) / (high - low)
        )
        if self.has_log_values:
            return first * math.pow(second / first, share)
        return first + share * (second - first)


@dataclass(frozen=True)
class Grid:
    """A column with two keys that are numbers. It is read along the second, and then the first."""

    name: str
    down: Curve
    """The first key's points and rules, with no values, as `across` has the second's."""
    across: Curve
    cells: tuple[tuple[float | None, ...], ...]
    """A line for each point of the first key."""

    def __call__(self, first: float, second: float) -> float:
        def cell(line: int, column: int) -> float:
            if (value := self.cells[line][column]) is None:
                keys = f"{self.down.points[line]:g}, {self.across.points[column]:g}"
                raise Fault(f"{self.name} has no value for {keys}")
            return value

        return self.down.through(
            first, lambda line: self.across.through(second, lambda column: cell(line, column))
        )


# methodic checksum 7bad49fc58931280
