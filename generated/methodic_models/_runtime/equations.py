"""Solves several equations together, by Newton's method within limits.

It uses only arithmetic in a fixed order, so that every target finds the same digits.
"""

import math
from collections.abc import Callable, Sequence

from .errors import FAULTS, Absent, Fault

Sides = Callable[..., Sequence[tuple[float, float]]]
"""Takes the unknowns, and gives the two sides of each equation."""

STARTS = (0.5, 0.25, 0.75, 0.05, 0.95)
"""The shares of each range from which the search starts, until one finds a solution."""
MOST_STEPS, MOST_HALVINGS = 100, 30
NUDGE = 1e-7
CLOSE = 1e-9
"""The share of an equation's size by which its sides may differ at a solution."""


def solve_together(sides: Sides, lows: Sequence[float], highs: Sequence[float]) -> list[float]:
    limits = [(min(pair), max(pair)) for pair in zip(lows, highs, strict=True)]
    for share in STARTS:
        try:
            if found := _search(
                sides, [low + share * (high - low) for low, high in limits], limits
            ):
                return found
        except Absent:
            raise
        except FAULTS:
            continue
    raise Fault("no one solution of its equations was found between the limits")


def _search(sides: Sides, point: list[float], limits: list[tuple[float, float]]) -> list[float]:
    def gaps_at(trial: list[float]) -> list[float]:
        return [left - right for left, right in sides(*trial)]

    gaps, sizes = gaps_at(point), list[float]()
    for _ in range(MOST_STEPS):
        slopes = _slopes(gaps_at, point, gaps, limits)
        # An equation's size is by how much its unknowns move it, whatever its unit.
        reach = [
            abs(x) + NUDGE * (high - low) for x, (low, high) in zip(point, limits, strict=True)
        ]
        sizes = [max(abs(s) * r for s, r in zip(line, reach, strict=True)) for line in slopes]
        lines = zip(slopes, gaps, sizes, strict=True)
        step = _eliminated(
            [
                [*(s * r / size for s, r in zip(line, reach, strict=True)), -gap / size]
                for line, gap, size in lines
            ]
        )
        step = [own * r for own, r in zip(step, reach, strict=True)]
        for _ in range(MOST_HALVINGS):
            moves = zip(point, step, limits, strict=True)
            trial = [min(max(x + dx, low), high) for x, dx, (low, high) in moves]
            try:
                if _miss(nearer := gaps_at(trial), sizes) < _miss(gaps, sizes):
                    point, gaps = trial, nearer
                    break
            except Absent:
                raise
            except FAULTS:
                pass
            step = [dx / 2 for dx in step]
        else:
            break
    return point if _miss(gaps, sizes) <= CLOSE * CLOSE else []


def _miss(gaps: list[float], sizes: list[float]) -> float:
    miss = 0.0
    for gap, size in zip(gaps, sizes, strict=True):
        miss += (gap / size) * (gap / size)
    return miss if math.isfinite(miss) else math.inf


def _slopes(
    gaps_at: Callable[[list[float]], list[float]],
    point: list[float],
    gaps: list[float],
    limits: list[tuple[float, float]],
) -> list[tuple[float, ...]]:
    """For each equation, how its gap changes with each unknown."""
    columns = []
    for at, (x, (low, high)) in enumerate(zip(point, limits, strict=True)):
        nudge = NUDGE * (abs(x) + 1e-3 * (high - low))
        moved = x + nudge if x + nudge <= high else x - nudge
        after = gaps_at([*point[:at], moved, *point[at + 1 :]])
        columns.append([(new - old) / (moved - x) for new, old in zip(after, gaps, strict=True)])
    return list(zip(*columns, strict=True))


def _eliminated(lines: list[list[float]]) -> list[float]:
    """Solve linear equations, each with its right side last, by Gauss-Jordan elimination."""
    for at in range(len(lines)):
        best = max(range(at, len(lines)), key=lambda other: abs(lines[other][at]))
        lines[at], lines[best] = lines[best], lines[at]
        if not abs(pivot := lines[at][at]) > 1e-13:
            raise Fault("the equations do not fix every unknown")
        unit = [cell / pivot for cell in lines[at]]
        lines = [[c - line[at] * u for c, u in zip(line, unit, strict=True)] for line in lines]
        lines[at] = unit
    return [line[-1] for line in lines]


# methodic checksum 9db6c779103a4743
