"""Computes every combination of the values of some inputs."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from methodic.document.display import described
from methodic.document.text import Printout
from methodic.document.worksheet import warning_text
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Value
from methodic.runtime.arithmetic import round_to
from methodic.tools.studies.base import BaseCase, Line, VariedCases, as_typed, column, whole_number
from methodic.tools.studies.variation import Range, ValueList, Variation, without_noise

_MOST_CASES = 100_000


class Sweep:
    """Among the cases, the last input changes fastest."""

    def __init__(
        self, base: BaseCase, variations: list[Variation], results: str | Iterable[str], points: int
    ) -> None:
        points = whole_number("points", points, 2, _MOST_CASES)
        self.base, self.inputs = base, [variation.row for variation in variations]
        self.results = base.results(results, self.inputs)
        self.levels = [levels_of(variation, points) for variation in variations]
        _limit(math.prod(map(len, self.levels)))
        grids = np.meshgrid(*map(column, self.levels), indexing="ij")
        columns = {row.key: grid.ravel() for row, grid in zip(self.inputs, grids, strict=True)}
        self.cases = VariedCases(base, columns, self.results)
        if self.cases.refused.cases == len(self.cases):
            raise BadSetting(f"every case was refused.{self.cases.why_refused()}")
        self._rows = [*self.inputs, *self.results]

    def printout(self) -> Printout:
        lines = [(*(row.heading for row in self._rows), "")]
        for inputs, results, warnings, error in self._each_case():
            cells = ["-"] * len(results) if error else map(self.base.shown, self.results, results)
            remark = "refused" if error else "warned" if warnings else ""
            lines.append((*map(as_typed, self.inputs, inputs), *cells, remark))
        warned = {at for at, line in enumerate(lines) if line[-1]}
        return Printout("", lines, right=range(len(self._rows)), warned=warned)

    def lines(self) -> Iterator[Line]:
        yield *(row.heading for row in self._rows), "warnings", "error"
        for inputs, results, warnings, error in self._each_case():
            texts = (warning_text(self.base.program, warning) for warning in warnings)
            yield *inputs, *results, " | ".join(texts) or None, error

    def json(self) -> dict[str, Any]:
        keys = [row.key for row in self._rows]
        return {
            "inputs": [described(self.base.program, row) for row in self.inputs],
            "results": [described(self.base.program, row) for row in self.results],
            "cases": [
                {
                    "values": dict(zip(keys, (*inputs, *results), strict=True)),
                    "warnings": [warning._asdict() for warning in warnings],
                    "error": error,
                }
                for inputs, results, warnings, error in self._each_case()
            ],
            **self.cases.json(),
        }

    def notes(self) -> Iterator[str]:
        return self.cases.notes()

    def _each_case(self) -> Iterator[tuple[Any, ...]]:
        cases = self.cases
        inputs = zip(*(values.tolist() for values in cases.inputs.values()), strict=True)
        results = zip(*(cases.values(row.key) for row in self.results), strict=True)
        errors = (refusal and refusal.message for refusal in cases.computed.refusals)
        return zip(inputs, results, cases.computed.warnings, errors, strict=True)


def levels_of(variation: Variation, points: int) -> tuple[Value, ...]:
    match variation.spread:
        case ValueList(values):
            return tuple(dict.fromkeys(values))
        case Range(low, high, step):
            # The 1e-9 keeps the end that 0.1 + 0.1 + 0.1 would overshoot.
            count = (high - low) / step + 1 + 1e-9 if step else points
            _limit(count)
            step, scale = step or (high - low) / (points - 1), max(abs(low), abs(high))
            inner = (without_noise(low + at * step, scale) for at in range(1, int(count)))
            levels = (low, *(min(value, high) for value in inner))
            if variation.row.is_whole:
                return tuple(dict.fromkeys(round_to(value, 1) for value in levels))
            return levels
    row = variation.row
    raise BadSetting(f"give {row.title} a range or a list, like {row.key}=1..5 or 1,2,5.")


def _limit(count: float) -> None:
    if count >= _MOST_CASES + 1:
        raise BadSetting(f"a sweep may have {_MOST_CASES:,} cases at most. Use fewer values.")
