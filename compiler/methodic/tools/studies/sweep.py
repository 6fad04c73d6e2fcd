"""Computes every combination of the values of some inputs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from methodic.model.rows import Row, Value
from methodic.tools.studies.cases import Base, Cases, Impossible, column
from methodic.tools.studies.variation import Distribution, Listed, Range, Unstated, Variation, tidy

MOST_CASES = 100_000


@dataclass(frozen=True)
class Sweep:
    inputs: tuple[Row, ...]
    levels: tuple[tuple[Value, ...], ...]
    """Each input's values. Among the cases, the last input changes fastest."""
    results: tuple[Row, ...]
    cases: Cases


def sweep(
    base: Base, variations: Sequence[Variation], results: Sequence[Row], points: int
) -> Sweep:
    levels = tuple(_levels(variation, points) for variation in variations)
    _limit(math.prod(map(len, levels)))
    grids = np.meshgrid(*map(column, levels), indexing="ij")
    inputs = tuple(variation.row for variation in variations)
    columns = {row.key: grid.ravel() for row, grid in zip(inputs, grids, strict=True)}
    return Sweep(inputs, levels, tuple(results), base.varying(columns, results))


def _levels(variation: Variation, points: int) -> tuple[Value, ...]:
    match spread := variation.spread:
        case Listed(values):
            return tuple(dict.fromkeys(values))
        case Range(low, high, step):
            # The hair's breadth keeps the end that 0.1 + 0.1 + 0.1 would overshoot.
            count = (high - low) / step + 1 + 1e-9 if step else points
            _limit(count)
            step, scale = step or (high - low) / (points - 1), max(abs(low), abs(high))
            inner = (tidy(low + at * step, scale) for at in range(1, int(count)))
            return (low, *(min(value, high) for value in inner))
        case Unstated() | Distribution():
            row = variation.row
            raise Impossible(f"give {row.title} a range or a list, like {row.key}=1..5 or 1,2,5.")
        case _:
            assert_never(spread)


def _limit(count: float) -> None:
    if count >= MOST_CASES + 1:
        raise Impossible(f"a sweep may have {MOST_CASES:,} cases at most. Use fewer values.")
