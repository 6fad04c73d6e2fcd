"""Columns of tables, which are called with their keys."""

import math
from bisect import bisect_right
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

    def __call__(self, key: float) -> float:
        points, values = self.points, self.values
        # A converted key may miss a line by its last digit, which must not change the line.
        key = float(f"{key:.15g}") + 0.0
        rule = self.below if key < points[0] else self.above if key > points[-1] else ""
        if rule == "refuse" or math.isnan(key):
            covered = f"{points[0]:g} to {points[-1]:g}"
            raise Fault(f"it looks up {key:g} in {self.name}, which covers only {covered}")
        line = max(bisect_right(points, key) - 1, 0)
        if rule == "hold" or self.between == "step" or key == points[line]:
            return values[line]
        if self.between == "exact":
            raise Fault(f"{self.name} has no line for {key:g}")
        line = min(line, len(points) - 2)
        share = (key - points[line]) / (points[line + 1] - points[line])
        return values[line] + share * (values[line + 1] - values[line])
