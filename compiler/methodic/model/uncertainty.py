"""What is said of an input whose value is not known well: its distribution and correlations."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from methodic.diagnostics import Span
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.formula.nodes import Number


class Shape(NamedTuple):
    parameters: tuple[str, ...]
    """`sd` is a difference in the row's unit, `factor` a plain number, and the rest are values."""
    requirement: str
    allows: Callable[..., bool]
    reach: Callable[..., tuple[float, float]]
    """The least and the most that it gives; or if it has no ends, 5 standard deviations out."""


def _ends(low: float, *others: float) -> tuple[float, float]:
    return low, others[-1]


_PEAKED = Shape(
    ("low", "likeliest", "high"),
    "low below high, and likeliest between them",
    lambda low, likeliest, high: low <= likeliest <= high and 0 < high - low < math.inf,
    _ends,
)
SHAPES = {
    "uniform": Shape(
        ("low", "high"), "low below high", lambda low, high: 0 < high - low < math.inf, _ends
    ),
    "triangular": _PEAKED,
    "pert": _PEAKED,
    "normal": Shape(
        ("mean", "sd"),
        "sd above 0",
        lambda mean, sd: sd > 0,
        lambda mean, sd: (mean - 5 * sd, mean + 5 * sd),
    ),
    "lognormal": Shape(
        ("median", "factor"),
        "median above 0 and factor above 1",
        lambda median, factor: median > 0 and factor > 1,
        lambda median, factor: (median * factor**-5, median * min(factor, 1e50) ** 5),
    ),
    "loguniform": Shape(
        ("low", "high"), "low above 0 and below high", lambda low, high: 0 < low < high, _ends
    ),
}


class Distribution(NamedTuple):
    """Its numbers are in the row's unit. It is cut off below `least` and above `most`."""

    shape: str
    parameters: tuple[float, ...]
    least: float = -math.inf
    most: float = math.inf

    def __str__(self) -> str:
        limits = (("from", self.least), ("to", self.most))
        cuts = "".join(f" {word} {value:.10g}" for word, value in limits if math.isfinite(value))
        return f"{self.shape}({', '.join(f'{value:.10g}' for value in self.parameters)}){cuts}"

    @property
    def reach(self) -> tuple[float, float]:
        low, high = SHAPES[self.shape].reach(*self.parameters)
        return max(low, self.least), min(high, self.most)

    @property
    def fault(self) -> str:
        """Why nothing can be drawn from it. Empty if something can."""
        if not SHAPES[self.shape].allows(*self.parameters):
            return f"{form_of(self.shape)} needs {SHAPES[self.shape].requirement}"
        low, high = self.reach
        return "" if low < high or self == Distribution(*self[:2]) else f"{self} leaves no values"


def form_of(shape: str) -> str:
    return f"{shape}({', '.join(SHAPES[shape].parameters)})"


def shape_meant(word: str) -> str:
    return did_you_mean(word, SHAPES, f"There are {listed(SHAPES)}.")


@dataclass(frozen=True)
class Uncertainty:
    """An `uncertain` line. Once it is checked, each number is in the row's unit."""

    shape: str
    parameters: tuple[Number, ...]
    least: Number | None
    most: Number | None
    span: Span = field(compare=False)

    @property
    def distribution(self) -> Distribution:
        least = float(self.least.value) if self.least else -math.inf
        most = float(self.most.value) if self.most else math.inf
        values = tuple(float(number.value) for number in self.parameters)
        return Distribution(self.shape, values, least, most)


@dataclass(frozen=True)
class Correlation:
    """A `correlated` line: the rank correlation of its row with the row `other`."""

    other: str
    coefficient: float
    span: Span = field(compare=False)


Correlations = Mapping[frozenset[str], float]
"""By the keys of each pair of rows."""


def groups_of(keys: Sequence[str], correlations: Correlations) -> list[list[str]]:
    """The keys in groups, such that none is correlated with one of another group."""
    group = {key: {key} for key in keys}
    for pair in (pair for pair, coefficient in correlations.items() if coefficient):
        joined = set[str]().union(*(group[key] for key in pair))
        group |= dict.fromkeys(joined, joined)
    ordered = (tuple(own for own in keys if own in group[key]) for key in keys)
    return list(map(list, dict.fromkeys(ordered)))


def matrix_of(keys: Sequence[str], correlations: Correlations) -> list[list[float]]:
    return [[correlations.get(frozenset((a, b)), float(a == b)) for b in keys] for a in keys]


def contradicting(keys: Sequence[str], correlations: Correlations) -> list[str]:
    """A group whose correlations cannot all hold, as its matrix is not positive semidefinite."""
    for group in groups_of(keys, correlations):
        rest = matrix_of(group, correlations)
        while rest:
            (pivot, *first), *others = rest
            if (pivot := pivot + 1e-9) <= 0:
                return group
            rest = [
                [
                    value - line[0] * above / pivot
                    for value, above in zip(line[1:], first, strict=True)
                ]
                for line in others
            ]
    return []
