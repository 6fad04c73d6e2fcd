"""Seeded draws of the uncertain inputs: those that the spec declares, and those that are varied."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.document.display import described
from methodic.evaluate.settings import BadSetting, find_input
from methodic.lower.program import Program
from methodic.model.rows import Measure, Value, YesOrNo
from methodic.model.uncertainty import contradicting, groups_of, matrix_of
from methodic.tools.studies.base import Column, Numbers, as_typed, whole_number
from methodic.tools.studies.distributions import Marginal
from methodic.tools.studies.variation import ValueList, Variation

MOST_CASES = 1_000_000
METHODS = {"random": "", "lhs": "Latin hypercube", "sobol": "Sobol sequence"}

Correlate = str | Iterable[str] | Mapping[tuple[str, str], float]
"""Texts like `A,B=0.6`, or a coefficient for each pair of names."""


class UncertainInputs:
    """A variation replaces what the spec declares for its input, as a correlation does."""

    def __init__(
        self, program: Program, variations: Sequence[Variation], correlate: Correlate = ()
    ) -> None:
        self.program = program
        spreads = {row.key: own.distribution for row in program.inputs if (own := row.uncertainty)}
        varied = {
            own.row.key: own for own in variations if own.spread or own.row.key not in spreads
        }
        self._declared = [key for key in spreads if key not in varied]
        every = {key: Variation(program.row[key], spreads[key]) for key in spreads} | varied
        if not every:
            raise BadSetting(
                'no input is uncertain. Name one to vary, like vary={"A": "100..900"}, or write a '
                "line like `uncertain normal(300, 20)` under it in the spec."
            )
        self.marginals = {key: Marginal(variation) for key, variation in every.items()}
        self.rows = [own.row for own in self.marginals.values()]
        self.correlations = self._correlations(correlate)
        self.groups = groups_of(list(self.marginals), self.correlations)

    def draws(self, count: int, seed: int, method: str) -> dict[str, Column]:
        count, seed = whole_number("cases", count, 2, MOST_CASES), read_seed(seed)
        if method not in METHODS:
            raise Failure(f"`method` is {listed(METHODS, 'or')}, not `{method}`.", status=2)
        if method == "sobol":
            return self.at(sobol_points(count, len(self.marginals), seed))
        # Each input has its own stream, so varying one more leaves the others' draws as they were.
        streams = {key: np.random.default_rng([seed, *key.encode()]) for key in self.marginals}
        columns = {}
        for group in self.groups:
            if method == "random" and len(group) == 1:
                columns[group[0]] = self.marginals[group[0]].at_random(streams[group[0]], count)
                continue
            shares = {key: streams[key].random(count) for key in group}
            if method == "lhs":
                shares = {k: (streams[k].permutation(count) + shares[k]) / count for k in group}
            columns |= self._of_group(shares)
        return {key: columns[key] for key in self.marginals}

    def at(self, points: Numbers) -> dict[str, Column]:
        """The draws for points in the unit cube, which has a side for each input."""
        shares = dict(zip(sorted(self.marginals), points.T, strict=True))
        columns: dict[str, Column] = {}
        for group in self.groups:
            columns |= self._of_group({key: shares[key] for key in group})
        return {key: columns[key] for key in self.marginals}

    def description(self) -> Iterator[str]:
        """What is drawn, as it was understood."""
        yield from (f"{own.row.heading}: {own}." for own in self.marginals.values())
        for pair, coefficient in self.correlations.items():
            yield f"{' and '.join(sorted(pair))}: rank correlation {coefficient:g}."

    def json(self) -> dict[str, Any]:
        marginals, pairs = self.marginals.values(), self.correlations.items()
        return {
            "inputs": [described(self.program, own.row) | {"drawn": str(own)} for own in marginals],
            "correlations": [{"inputs": sorted(pair), "coefficient": own} for pair, own in pairs],
        }

    def notes(self, given: Mapping[str, Value]) -> Iterator[str]:
        """A case's own value gives way to the spec's distribution, which could go unnoticed."""
        for row in (self.program.row[key] for key in self._declared if key in given):
            if given[row.key] != row.default:
                value = as_typed(row, given[row.key])
                yield (
                    f"note: the case gives {row.title} as {value}, but it is drawn as the spec "
                    f'says. To hold it, add vary={{"{row.key}": "{given[row.key]:.10g}"}}.'
                )

    def _of_group(self, shares: dict[str, Numbers]) -> dict[str, Column]:
        keys = sorted(shares)
        points = np.array([shares[key] for key in keys])
        if len(keys) > 1:
            points = _reordered(points, np.array(matrix_of(keys, self.correlations)))
        return {key: self.marginals[key].at(own) for key, own in zip(keys, points, strict=True)}

    def _correlations(self, correlate: Correlate) -> dict[frozenset[str], float]:
        lines = ((row, line) for row in self.program.inputs for line in row.correlations)
        pairs = {frozenset((row.key, line.other)): line.coefficient for row, line in lines}
        held = {
            key
            for key, own in self.marginals.items()
            if isinstance(own.spread, ValueList) and len(set(own.spread.values)) == 1
        }
        pairs = {pair: coefficient for pair, coefficient in pairs.items() if not pair & held}
        for names, coefficient in _pairs(correlate):
            rows = [find_input(self.program, name.strip()) for name in names]
            for row in rows:
                if row.key not in self.marginals or not isinstance(row.kind, Measure | YesOrNo):
                    raise BadSetting(
                        f"{row.title} is no uncertain number, so it has no correlation."
                    )
            if rows[0] is rows[1]:
                raise BadSetting(f"{rows[0].title} cannot be correlated with itself.")
            pairs[frozenset(row.key for row in rows)] = coefficient
        if group := contradicting(list(self.marginals), pairs):
            raise BadSetting(
                f"the correlations of {listed(group)} cannot all hold. A pair that is not named "
                "has a correlation of 0. Name it too, or weaken the others."
            )
        return pairs


def read_seed(seed: int) -> int:
    return whole_number("seed", seed, 0, 2**32 - 1)


def sobol_points(count: int, dimensions: int, seed: int) -> Numbers:
    from scipy.stats import qmc

    sequence = qmc.Sobol(dimensions, bits=52, rng=np.random.default_rng(seed))
    points: Numbers = sequence.random_base2(math.ceil(math.log2(count)))[:count]
    return points


def _pairs(correlate: Correlate) -> Iterator[tuple[Sequence[str], float]]:
    given: Iterable[tuple[Any, Any]]
    if isinstance(correlate, Mapping):
        given = correlate.items()
    else:
        texts = [correlate] if isinstance(correlate, str) else correlate
        given = (str(text).partition("=")[::2] for text in texts)
    for pair, value in given:
        names = pair.split(",") if isinstance(pair, str) else list(map(str, pair))
        try:
            coefficient = float(value)
        except (TypeError, ValueError):
            coefficient = math.nan
        if len(names) != 2 or not abs(coefficient) <= 1:
            raise BadSetting(
                "a correlation has two inputs and a number from -1 to 1, like A,B=0.6."
            )
        yield names, coefficient


def _reordered(points: Numbers, wanted: Numbers) -> Numbers:
    """Each line's own values, paired so that they have these rank correlations.

    This is Iman and Conover's method. It keeps each distribution, and a Latin hypercube's strata.
    """
    from scipy.special import ndtri

    scores = ndtri(points.clip(1e-16, 1 - 1e-16))
    if points.shape[1] > len(points):
        # Take out the correlation that the draws have by chance.
        scores = _power(np.cov(scores), -0.5) @ scores
    # Normal scores have the rank correlation r where their own is 2 sin(pi r / 6).
    scores = _power(2 * np.sin(np.pi * wanted / 6), 0.5) @ scores
    ranks = scores.argsort(axis=1).argsort(axis=1)
    return np.take_along_axis(np.sort(points, axis=1), ranks, axis=1)


def _power(matrix: Any, exponent: float) -> Any:
    values, vectors = np.linalg.eigh(matrix)
    return vectors * values.clip(min=1e-30) ** exponent @ vectors.T
