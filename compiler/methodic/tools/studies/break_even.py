"""Finds the values of an input at which two scenarios give the same result."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from methodic.document.display import described, plain_text
from methodic.document.text import Printout
from methodic.document.worksheet import warning_text
from methodic.evaluate.settings import BadSetting, find_input
from methodic.tools.studies.base import BaseCase, Line, Numbers, as_typed, need_number
from methodic.tools.studies.roots import RootFinder, Solution
from methodic.tools.studies.seek import Scenario, Search, amount
from methodic.tools.studies.variation import Variation
from methodic.units.unit import SAME, conversion

_NAMES = ("base", "versus")
_NOISE = 1e-12


class Crossing(NamedTuple):
    solution: Solution
    results: tuple[float, ...]
    lower: tuple[str | None, str | None]
    """The scenario whose result is the lower just below it, and just above it."""


class BreakEven:
    """The second scenario may be of another methodology, with rows of the same names and units."""

    def __init__(self, base: BaseCase, versus: BaseCase, variation: Variation, result: str) -> None:
        self.base, self.input = base, variation.row
        (self.result,) = base.results([result], [self.input])
        need_number(self.result, "compared")
        need_number(self.input, "sought")
        self.scenarios = (Scenario(base, self.input, self.result), self._second(versus))
        search = Search(base, variation, versus)
        self._scans = [scenario.cases(search.grid) for scenario in self.scenarios]
        first = self._gaps(search.grid)
        if np.isnan(first).all():
            why = "".join(scan.why_refused() for scan in self._scans)
            raise BadSetting(
                f"{self.result.title} never has a value in both scenarios with {search.span}.{why}"
            )
        if not np.nan_to_num(first).any():
            raise BadSetting(
                f"both scenarios give the same {self.result.title} with {search.span}."
            )
        curve, nearest = search.run(self._gaps, self.result, 0.0, first)
        found = [each for each in nearest if each.exact or each.jump]
        if not found:
            gap, at = nearest[0].result, amount(self.input, nearest[0].value)
            sides = {_NAMES[int(own > 0)] for own in first[np.isfinite(first)]}
            why = f"The {min(sides)} scenario is always the lower." * (len(sides) == 1)
            raise BadSetting(
                f"the scenarios do not break even with {search.span}. "
                + f"{why} They are nearest at {at}, {amount(self.result, abs(gap))} apart.".strip()
                + "".join(f" {note.strip().removeprefix('note: ')}" for note in self._refusals())
            )
        found = found if self.input.is_whole else [_at_the_step(each, curve) for each in found]
        self.crossings = [self._crossing(each, search.grid, first) for each in found]

    def _second(self, versus: BaseCase) -> Scenario:
        """By their names, since a designation means something else in each report."""
        try:
            varied = find_input(versus.program, self.input.name)
            (result,) = versus.results([self.result.key], [varied])
        except BadSetting as error:
            raise BadSetting(f"in {versus.program.name}, {error}") from None
        for ours, theirs in ((self.input, varied), (self.result, result)):
            need_number(theirs, "compared")
            if conversion(ours.unit, theirs.unit) != SAME or not ours.unit.fits(theirs.unit):
                units = f"{ours.unit.words} in one scenario and {theirs.unit.words} in the other"
                raise BadSetting(f"{ours.key} is in {units}. Give both specs a row in one unit.")
        return Scenario(versus, varied, result)

    def _gaps(self, values: Numbers) -> Numbers:
        first, second = (scenario.results(values) for scenario in self.scenarios)
        return np.where(np.abs(first - second) <= _NOISE * np.abs(first), 0, first - second)

    def _crossing(self, solution: Solution, grid: Numbers, gaps: Numbers) -> Crossing:
        low, high = solution.plateau or (solution.value, solution.value)
        # The nearest values of the first scan that are clear of the crossing.
        clear = 1e-6 * max(abs(low), abs(high))
        below, above = solution.jump or (
            float(gaps[grid < low - clear][-1:].sum()),
            float(gaps[grid > high + clear][:1].sum()),
        )
        results = (float(own.results(np.array([solution.value]))[0]) for own in self.scenarios)
        return Crossing(solution, tuple(results), (_lower(below), _lower(above)))

    def printout(self) -> Printout:
        lines = [(self.input.heading, *self._headings(), "")]
        for solution, results, (below, above) in self.crossings:
            sides = (("below", below), ("above", above))
            remarks = [f"{name} is lower {side} this" for side, name in sides if name]
            if solution.plateau:
                remarks.insert(0, "equal from about {:.7g} to {:.7g}".format(*solution.plateau))
            # What is left of the search's error would stand out beside a result of exactly zero.
            shown = (0.0, 0.0) if solution.exact and 0 in results else results
            cells = (as_typed(self.result, result) for result in shown)
            lines.append((plain_text(solution.value), *cells, "; ".join(remarks)))
        return Printout("", lines, right=range(3))

    def lines(self) -> Iterator[Line]:
        yield self.input.heading, *self._headings(), "exact", "lower below", "lower above"
        for solution, results, lower in self.crossings:
            yield solution.value, *results, solution.exact, *lower

    def json(self) -> dict[str, Any]:
        return {
            "input": described(self.base.program, self.input),
            "result": described(self.base.program, self.result),
            "solutions": [
                {"value": solution.value, "exact": solution.exact, "plateau": solution.plateau}
                | dict(zip(_NAMES, results, strict=True))
                | {"lower_below": lower[0], "lower_above": lower[1]}
                for solution, results, lower in self.crossings
            ],
        }

    def notes(self) -> Iterator[str]:
        yield from self._refusals()
        for solution, *_ in self.crossings:
            at = f"{self.input.key} = {amount(self.input, solution.value)}"
            if solution.jump and not self.input.is_whole:
                yield f"note: the scenarios change places in a step near {at}, and are not equal."
            for name, (base, varied, _) in zip(_NAMES, self.scenarios, strict=True):
                for own in base.calculator.fill(
                    {**base.settings, varied.key: solution.value}
                ).warnings:
                    text = warning_text(base.program, own)
                    yield f"warning: in the {name} scenario at {at}, {text}"

    def _headings(self) -> list[str]:
        return [f"{name}: {self.result.heading}" for name in _NAMES]

    def _refusals(self) -> Iterator[str]:
        for name, scan in zip(_NAMES, self._scans, strict=True):
            if refused := scan.refused.cases:
                tried = f"{refused:,} of the {len(scan):,} values first tried"
                yield f"note: in the {name} scenario, {tried} were refused."
                yield f"  {scan.refused.reasons[0]['message']}"


def _at_the_step(solution: Solution, curve: RootFinder) -> Solution:
    """Where the scenarios change places in a step, and not where they come nearest beside it."""
    if not solution.jump:
        return solution
    steps = curve.values[curve.changes()]
    return solution._replace(value=float(f"{steps[np.abs(steps - solution.value).argmin()]:.12g}"))


def _lower(gap: float) -> str | None:
    return _NAMES[gap > 0] if abs(gap) > 0 else None
