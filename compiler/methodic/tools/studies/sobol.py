"""Ranks the uncertain inputs by the share of a result's variance that each causes."""

import math
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import described
from methodic.document.text import Printout
from methodic.evaluate.settings import BadSetting
from methodic.tools.studies.base import (
    BaseCase,
    Line,
    Numbers,
    VariedCases,
    need_number,
    whole_number,
)
from methodic.tools.studies.draws import MOST_CASES, UncertainInputs, read_seed, sobol_points

_MOST_DRAWS = 2**15
_RESAMPLES = 200
_WIDE = 0.1


class Index(NamedTuple):
    """An estimate, with the ends of its 95% confidence interval."""

    value: float
    low: float
    high: float


class Effect(NamedTuple):
    inputs: list[str]
    """One input, or several that are correlated, which can only be judged together."""
    first: Index
    total: Index

    @property
    def name(self) -> str:
        return " + ".join(self.inputs)


class SobolIndices:
    """Saltelli's design: two samples, and for each input the first with the second's column."""

    def __init__(
        self, base: BaseCase, inputs: UncertainInputs, result: str, count: int, seed: int
    ) -> None:
        self.base, self.inputs, self.seed = base, inputs, read_seed(seed)
        (self.result,) = base.results([result], inputs.rows)
        need_number(self.result, "ranked on")
        groups = inputs.groups
        most = min(_MOST_DRAWS, 2 ** int(math.log2(MOST_CASES / (len(groups) + 2))))
        self.draws = 2 ** math.ceil(math.log2(whole_number("cases", count, 16, most)))
        points = sobol_points(self.draws, 2 * len(inputs.rows), self.seed)
        first, second = map(inputs.at, np.hsplit(points, 2))
        mixed = [first, *(first | {key: second[key] for key in own} for own in groups), second]
        columns = {key: np.stack([own[key] for own in mixed], axis=1).ravel() for key in first}
        self.cases = VariedCases(base, columns, [self.result])
        found = _analysed(self._results(), len(groups), self.seed)

        def index(name: str, at: int) -> Index:
            value, margin = float(found[name][at]) + 0.0, float(found[f"{name}_conf"][at])
            return Index(value, value - margin, value + margin)

        effects = (Effect(own, index("S1", at), index("ST", at)) for at, own in enumerate(groups))
        self.effects = sorted(effects, key=lambda effect: -effect.total.value)

    def _results(self) -> Numbers:
        values: Numbers = self.cases.computed[self.result.key]
        if lacking := int(np.isnan(values).sum()):
            raise BadSetting(
                f"{self.result.title} has no value in {lacking:,} of {len(values):,} cases, and "
                "the indices of the rest would be wrong. Cut the distributions off where the spec "
                f"does, like normal(300, 20) from 0.{self.cases.why_refused()}"
            )
        scaled = values / (np.abs(values).max() or 1)
        if np.ptp(scaled) <= 1e-13:
            names = listed((row.key for row in self.inputs.rows), "or")
            raise BadSetting(f"{self.result.title} does not move with {names}.")
        return scaled

    def description(self) -> list[str]:
        cases = f"{counted(len(self.cases), 'case')} from {self.draws:,} draws, seed {self.seed}."
        return [
            f"Shares of the variance of {self.result.heading}. {cases}",
            *self.inputs.description(),
        ]

    def printout(self) -> Printout:
        def cells(index: Index) -> tuple[str, str]:
            value, low, high = (f"{round(own, 3) + 0.0:.3f}" for own in index)
            return value, f"{low} to {high}"

        lines = [("Input", "First order", "95% interval", "Total", "95% interval")]
        lines += [(own.name, *cells(own.first), *cells(own.total)) for own in self.effects]
        return Printout("\n  ".join(self.description()), lines, right=range(1, 5))

    def lines(self) -> Iterator[Line]:
        yield "input", "first", "first low", "first high", "total", "total low", "total high"
        yield from ((own.name, *own.first, *own.total) for own in self.effects)

    def json(self) -> dict[str, Any]:
        return {
            "result": described(self.base.program, self.result),
            "cases": len(self.cases),
            "draws": self.draws,
            "seed": self.seed,
            **self.inputs.json(),
            "indices": [
                {"inputs": keys, "first": first._asdict(), "total": total._asdict()}
                for keys, first, total in self.effects
            ],
            **self.cases.json(),
        }

    def notes(self) -> Iterator[str]:
        yield from self.inputs.notes(self.base.settings)
        for effect in self.effects:
            if len(effect.inputs) > 1:
                yield f"note: {listed(effect.inputs)} are correlated, so they are ranked as one."
        if any(i.high - i.value > _WIDE for own in self.effects for i in (own.first, own.total)):
            yield "note: some intervals are wide. To narrow them, raise `cases=`."
        yield from self.cases.notes()


def _analysed(results: Numbers, groups: int, seed: int) -> Any:
    from SALib.analyze import sobol

    problem = {"num_vars": groups, "names": [str(at) for at in range(groups)]}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        # SALib takes a seed of 0 for no seed.
        return sobol.analyze(problem, results, False, _RESAMPLES, 0.95, seed=seed + 1)
