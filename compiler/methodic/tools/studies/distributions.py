"""Turns random numbers into draws of an input. SciPy is slow to load, so plain cases avoid it."""

import math
from typing import Any

import numpy as np
from numpy.random import Generator

from methodic.diagnostics.wording import listed
from methodic.document.display import plain_text
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Row
from methodic.model.uncertainty import Distribution
from methodic.tools.studies.base import Column, Numbers, column
from methodic.tools.studies.variation import Range, ValueList, Variation


class Marginal:
    """The distribution of one input by itself."""

    def __init__(self, variation: Variation) -> None:
        self.row, spread = variation
        if isinstance(spread, Range) and spread.step is None:
            spread = Distribution("uniform", (spread.low, spread.high))
        if not isinstance(spread, ValueList | Distribution):
            raise BadSetting(
                f"give {self.row.title} a range with no step, a list or a distribution, "
                "like 1..5 or normal(3, 0.5)."
            )
        self.spread = spread
        self._wholes = _wholes(self.row, spread) if isinstance(spread, Distribution) else None

    def __str__(self) -> str:
        if isinstance(self.spread, ValueList):
            return f"one of {listed(map(plain_text, self.spread.values), 'or')}"
        if self._wholes and self.spread.shape == "uniform":
            return "each whole number from {:,.0f} to {:,.0f} equally often".format(*self._wholes)
        return f"{self.spread}{', rounded to whole numbers' * self.row.is_whole}"

    def at_random(self, generator: Generator, count: int) -> Column:
        """A seed gives the draws that it always has, so NumPy draws those that it can."""
        match self.spread:
            case ValueList(values):
                return generator.choice(column(values), count)
            case Distribution(least=least) if least > -math.inf:
                return self.at(generator.random(count))
            case Distribution("uniform", (low, high), most=math.inf) if not self._wholes:
                return generator.uniform(low, high, count)
            case Distribution("triangular", (low, likeliest, high), most=math.inf):
                return self._rounded(generator.triangular(low, likeliest, high, count))
            case Distribution("normal", (mean, sd), most=math.inf):
                return self._rounded(generator.normal(mean, sd, count))
            case Distribution("lognormal", (median, factor), most=math.inf):
                return self._rounded(median * generator.lognormal(0, np.log(factor), count))
        return self.at(generator.random(count))

    def at(self, shares: Numbers) -> Column:
        """The value below which each of these shares of the draws lies."""
        if isinstance(spread := self.spread, ValueList):
            values = column(spread.values)
            values = values if values.dtype == object else np.sort(values)
            return values.take((shares * len(values)).astype(np.intp), mode="clip")
        least, most = spread.least, spread.most
        if self._wholes:
            least, most = self._wholes
            if spread.shape == "uniform":
                return np.floor(least + (most + 1 - least) * shares).clip(max=most)
            least, most = least - 0.5, most + 0.5
        whole = _in_scipy(spread)
        first, last = whole.cdf([least, most])
        inside = (first + (last - first) * shares).clip(1e-16, 1 - 1e-16)
        return self._rounded(whole.ppf(inside).clip(least, most))

    def _rounded(self, draws: Numbers) -> Numbers:
        return np.round(draws).clip(*self._wholes) + 0.0 if self._wholes else draws


def _wholes(row: Row, spread: Distribution) -> tuple[float, float] | None:
    """For a `whole` input, the least and the most that may be drawn."""
    if not row.is_whole:
        return None
    low, high = spread.reach if spread.shape == "uniform" else (spread.least, spread.most)
    least, most = float(np.ceil(low)), float(np.floor(high))
    if most <= least:
        raise BadSetting(f"{row.title} is a whole number, so its range must hold two.")
    return least + 0.0, most + 0.0


def _in_scipy(distribution: Distribution) -> Any:
    from scipy import stats

    match distribution[:2]:
        case "uniform", (low, high):
            return stats.uniform(low, high - low)
        case "triangular", (low, likeliest, high):
            return stats.triang((likeliest - low) / (high - low), low, high - low)
        case "pert", (low, likeliest, high):
            peak = (likeliest - low) / (high - low)
            return stats.beta(1 + 4 * peak, 5 - 4 * peak, low, high - low)
        case "normal", (mean, sd):
            return stats.norm(mean, sd)
        case "lognormal", (median, factor):
            return stats.lognorm(math.log(factor), scale=median)
    return stats.loguniform(*distribution.parameters)
