"""The distributions from which an input can be drawn."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from methodic.tools.studies.base import Numbers


class DistributionKind(NamedTuple):
    parameters: tuple[str, ...]
    """`sd` is a difference in the row's unit, `factor` a plain number, and the rest are values."""
    requirement: str
    allows: Callable[..., bool]
    draw: Callable[..., Numbers]
    """Takes a generator, the parameters and a count."""


def _lognormal(generator: Generator, median: float, factor: float, count: int) -> Numbers:
    return median * generator.lognormal(0, np.log(factor), count)


DISTRIBUTIONS = {
    "uniform": DistributionKind(
        ("low", "high"),
        "low below high",
        lambda low, high: 0 < high - low < np.inf,
        Generator.uniform,
    ),
    "triangular": DistributionKind(
        ("low", "likeliest", "high"),
        "low below high, and likeliest between them",
        lambda low, likeliest, high: low <= likeliest <= high and 0 < high - low < np.inf,
        Generator.triangular,
    ),
    "normal": DistributionKind(
        ("mean", "sd"), "sd above 0", lambda mean, sd: sd > 0, Generator.normal
    ),
    "lognormal": DistributionKind(
        ("median", "factor"),
        "median above 0 and factor above 1",
        lambda median, factor: median > 0 and factor > 1,
        _lognormal,
    ),
}
