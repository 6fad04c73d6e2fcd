"""Draws inputs at random, from a seed, and summarises the results."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from methodic.model.rows import Row
from methodic.tools.studies.cases import (
    Base,
    Cases,
    Column,
    Impossible,
    Numbers,
    column,
    need_number,
)
from methodic.tools.studies.distributions import SHAPES
from methodic.tools.studies.variation import Distribution, Listed, Range, Unstated, Variation

MOST_CASES = 1_000_000


@dataclass(frozen=True)
class Summary:
    row: Row
    values: Numbers
    """From the cases in which the row has a value."""
    mean: float
    deviation: float
    percentiles: dict[float, float]


@dataclass(frozen=True)
class Sample:
    seed: int
    cases: Cases
    summaries: tuple[Summary, ...]
    """Of the results that have a value in at least two cases."""


def sample(
    base: Base,
    variations: Sequence[Variation],
    results: Sequence[Row],
    count: int,
    seed: int,
    percents: Sequence[float],
) -> Sample:
    for row in results:
        need_number(row, "summarised")
    drawn = {variation.row.key: draw(variation, count, seed) for variation in variations}
    cases = base.varying(drawn, results)
    known = (
        (row, found[~np.isnan(found)]) for row in results for found in [cases.results[row.key]]
    )
    summaries = (_summary(row, values, percents) for row, values in known if len(values) > 1)
    return Sample(seed, cases, tuple(summaries))


def draw(variation: Variation, count: int, seed: int) -> Column:
    # Each input has its own stream, so varying one more leaves the others' draws as they were.
    generator = np.random.default_rng([seed, *variation.row.key.encode()])
    match spread := variation.spread:
        case Listed(values):
            return generator.choice(column(values), count)
        case Range(low, high, None):
            return generator.uniform(low, high, count)
        case Distribution(shape, parameters):
            return SHAPES[shape].draw(generator, *parameters, count)
        case Range() | Unstated():
            raise Impossible(
                f"give {variation.row.title} a range with no step, a list or a distribution, "
                "like 1..5 or normal(3, 0.5)."
            )
        case _:
            assert_never(spread)


def _summary(row: Row, values: Numbers, percents: Sequence[float]) -> Summary:
    # Scaled, so that no square overflows; centred, so that a constant has no spread at all.
    scale = float(np.abs(values).max()) or 1.0
    offsets = values / scale - values[0] / scale
    mean = float(values[0]) + float(offsets.mean()) * scale
    percentiles = dict(zip(percents, np.percentile(values, percents).tolist(), strict=True))
    return Summary(row, values, mean, float(offsets.std(ddof=1)) * scale, percentiles)
