"""Draws inputs at random, from a seed, and summarises the results."""

import math
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import described, plain_text, shown
from methodic.document.text import Printout
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Row
from methodic.tools.studies import base as shared
from methodic.tools.studies.base import BaseCase, Column, Line, Numbers, VariedCases
from methodic.tools.studies.distributions import DISTRIBUTIONS
from methodic.tools.studies.variation import Distribution, Range, ValueList, Variation

_MOST_CASES = 1_000_000


class Statistics(NamedTuple):
    row: Row
    values: Numbers
    """From the cases in which the row has a value."""
    percentiles: dict[float, float]
    figures: dict[str, float]


class Sample:
    def __init__(
        self,
        base: BaseCase,
        variations: list[Variation],
        results: str | Iterable[str],
        count: int,
        seed: int,
        percentiles: float | Iterable[float],
    ) -> None:
        count = shared.whole_number("cases", count, 2, _MOST_CASES)
        self.base, self.seed = base, shared.whole_number("seed", seed, 0, 2**32 - 1)
        wanted = percentiles if isinstance(percentiles, Iterable) else [percentiles]
        percents = sorted({shared.percent("percentiles", each) for each in wanted})
        rows = base.results(results, (variation.row for variation in variations))
        for row in rows:
            shared.need_number(row, "summarised")
        columns: dict[str, Column] = {}
        self._drawn: dict[str, str] = {}
        for variation in variations:
            key = variation.row.key
            columns[key], self._drawn[key] = _draw(variation, count, self.seed)
        self.cases = VariedCases(base, columns, rows)
        self.summaries = [self._summary(row, percents) for row in rows]

    def _summary(self, row: Row, percents: list[float]) -> Statistics:
        values = self.cases.computed[row.key]
        if len(values := values[~np.isnan(values)]) < 2:
            why = self.cases.why_refused()
            raise BadSetting(f"{row.title} has a value in too few cases to summarise.{why}")
        # Scaling keeps the squares from overflowing, and centring gives a constant an sd of 0.
        scale = float(np.abs(values).max()) or 1.0
        offsets = values / scale - values[0] / scale
        percentiles = dict(zip(percents, np.percentile(values, percents).tolist(), strict=True))
        figures = {
            "mean": float(values[0]) + float(offsets.mean()) * scale,
            "sd": float(offsets.std(ddof=1)) * scale,
            "min": float(values.min()),
            **{f"P{plain_text(percent)}": value for percent, value in percentiles.items()},
            "max": float(values.max()),
        }
        return Statistics(row, values, percentiles, figures)

    def description(self) -> list[str]:
        """What was drawn, as it was understood."""
        rows = self.base.program.row
        draws = (f"{rows[key].heading}: {words}." for key, words in self._drawn.items())
        return [f"{counted(len(self.cases), 'case')}, seed {self.seed}.", *draws]

    def printout(self) -> Printout:
        lines = [("", *(each.row.heading for each in self.summaries))]
        for name in self.summaries[0].figures:
            # A spread may be far smaller than the digits that the row itself shows.
            show = partial(shown, digits=None) if name == "sd" else self.base.shown
            lines.append((name, *(show(each.row, each.figures[name]) for each in self.summaries)))
        return Printout("\n  ".join(self.description()), lines, right=range(1, len(lines[0])))

    def lines(self) -> Iterator[Line]:
        yield "result", "unit", "cases", "refused", *self.summaries[0].figures
        for row, values, _, figures in self.summaries:
            yield row.key, row.unit.text, len(values), self.cases.refused.cases, *figures.values()

    def json(self) -> dict[str, Any]:
        program = self.base.program
        return {
            "cases": len(self.cases),
            "seed": self.seed,
            "inputs": [
                described(program, program.row[key]) | {"drawn": words}
                for key, words in self._drawn.items()
            ],
            "results": [
                described(program, row) | {"cases": len(values)} | figures
                for row, values, _, figures in self.summaries
            ],
            **self.cases.json(),
        }

    def notes(self) -> Iterator[str]:
        yield from self.cases.notes()
        for row, values, *_ in self.summaries:
            if len(values) < len(self.cases):
                cases = f"the {len(values):,} of {len(self.cases):,} cases in which it has a value"
                yield f"warning: the figures for {row.title} cover only {cases}."


def _draw(variation: Variation, count: int, seed: int) -> tuple[Column, str]:
    """An input's values, and their distribution in words."""
    # Each input has its own stream, so varying one more leaves the others' draws as they were.
    generator = np.random.default_rng([seed, *variation.row.key.encode()])
    match variation.spread:
        case ValueList(values):
            words = f"one of {listed(map(plain_text, values), 'or')}"
            return generator.choice(shared.column(values), count), words
        case Range(low, high, None) | Distribution("uniform", (low, high)) if (
            variation.row.is_whole
        ):
            least, most = math.ceil(low), math.floor(high)
            draws = np.floor(generator.uniform(least, most + 1, count)).clip(max=most)
            return draws, f"each whole number from {least:,} to {most:,} equally often"
        case Range(low, high, None):
            return _draw(
                variation._replace(spread=Distribution("uniform", (low, high))), count, seed
            )
        case Distribution(shape, parameters):
            words = f"{shape}({', '.join(f'{value:.10g}' for value in parameters)})"
            draws = DISTRIBUTIONS[shape].draw(generator, *parameters, count)
            if variation.row.is_whole:
                return np.round(draws) + 0.0, f"{words}, rounded to whole numbers"
            return draws, words
    raise BadSetting(
        f"give {variation.row.title} a range with no step, a list or a distribution, "
        "like 1..5 or normal(3, 0.5)."
    )
