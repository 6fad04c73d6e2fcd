"""Finds the values of an input at which a result reaches a target, and reports them."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from methodic.diagnostics.wording import counted
from methodic.document.display import described, plain_text
from methodic.document.text import Printout
from methodic.document.worksheet import warning_text
from methodic.evaluate.settings import BadSetting, read_given
from methodic.model.rows import Row
from methodic.runtime import Doubt
from methodic.tools.studies.base import (
    BaseCase,
    Line,
    Numbers,
    VariedCases,
    as_typed,
    need_number,
    percent,
)
from methodic.tools.studies.roots import RootFinder, Solution, WholeRootFinder
from methodic.tools.studies.variation import Range, Variation

_POINTS, _PIECES = 2001, 32
_POINTS_WITH_LISTS, _PIECES_WITH_LISTS = 101, 4
"""A case with lists is computed by itself, and not in an array, so each one counts."""
_MOST_CHANGES = 100


class Scenario(NamedTuple):
    """A result as a function of one input, with all else as in the base case."""

    base: BaseCase
    input: Row
    result: Row

    def cases(self, values: Numbers) -> VariedCases:
        return VariedCases(self.base, {self.input.key: values}, [self.result])

    def results(self, values: Numbers) -> Numbers:
        return self.cases(values).computed[self.result.key]


class Search:
    """The values of an input that are tried first, and the search among them for a target."""

    def __init__(self, base: BaseCase, variation: Variation, *others: BaseCase) -> None:
        self._input = row = variation.row
        self._has_lists = any(r.is_list for own in (base, *others) for r in own.program.rows)
        self.grid = grid = _grid(
            base, variation, _POINTS_WITH_LISTS if self._has_lists else _POINTS
        )
        self.span = f"{row.key} from {grid[0]:,.10g} to {amount(row, grid[-1])}"

    def run(
        self, compute: Callable[[Numbers], Numbers], result: Row, target: float, first: Numbers
    ) -> tuple[RootFinder, list[Solution]]:
        """`first` is what `compute` gives for the grid."""
        with np.errstate(over="ignore"):
            finder = WholeRootFinder if self._input.is_whole else RootFinder
            curve = finder(compute, target, self.grid, first)
            if len(curve.changes()) > _MOST_CHANGES:
                raise BadSetting(
                    f"{result.title} passes the target or loses its value over "
                    f"{_MOST_CHANGES} times. Give {self._input.title} a narrower range."
                )
            return curve, curve.solutions(_PIECES_WITH_LISTS if self._has_lists else _PIECES)


class GoalSeek:
    """If the result jumps over the target, a side of the jump counts if it is `within` percent."""

    def __init__(
        self, base: BaseCase, variation: Variation, result: str, target: object, within: float
    ) -> None:
        within = percent("within", within)
        self.base, self.input = base, variation.row
        (self.result,) = base.results([result], [self.input])
        need_number(self.result, "a target")
        need_number(self.input, "sought")
        wanted = read_given(base.program, self.result, target)
        assert isinstance(wanted, float)
        self.target = wanted
        search, scenario = Search(base, variation), Scenario(base, self.input, self.result)
        self._scan, span = scenario.cases(search.grid), search.span
        if np.isnan(first := self._scan.computed[self.result.key]).all():
            why = self._scan.why_refused()
            raise BadSetting(f"{self.result.title} has no value with {span}.{why}")
        curve, nearest = search.run(scenario.results, self.result, self.target, first)
        allowed = np.inf if self.input.is_whole else abs(self.target) * within / 100
        # A result that only comes near, and does not step over the target, has not reached it.
        self.solutions = [s for s in nearest if s.exact or (s.jump and self._miss(s) <= allowed)]
        if not self.solutions:
            raise BadSetting(self._why_not(span, curve.results, min(nearest, key=self._miss)))

    def printout(self) -> Printout:
        lines = [(self.input.heading, self.result.heading, "")]
        for value, result, exact, plateau, _ in self.solutions:
            remark = "" if exact else "the nearest step to the target"
            if self.input.is_whole and not exact:
                remark = f"just {'below' if result < self.target else 'above'} the target"
            if plateau:
                about = "about " * (not self.input.is_whole)
                remark = f"the same from {about}{plateau[0]:.7g} to {plateau[1]:.7g}"
            lines.append((plain_text(value), as_typed(self.result, result), remark))
        return Printout("", lines, right=(0, 1))

    def lines(self) -> Iterator[Line]:
        yield self.input.heading, self.result.heading, "exact", "from", "to"
        for value, result, exact, plateau, _ in self.solutions:
            yield value, result, exact, *(plateau or (None, None))

    def json(self) -> dict[str, Any]:
        return {
            "input": described(self.base.program, self.input),
            "result": described(self.base.program, self.result),
            "target": self.target,
            "solutions": [
                each._asdict()
                | {"warnings": [warning._asdict() for warning in self._warnings(each)]}
                for each in self.solutions
            ],
        }

    def notes(self) -> Iterator[str]:
        if (refused := self._scan.refused).cases:
            tried = f"{len(self._scan):,} values first tried"
            yield f"note: {refused.cases:,} of the {tried} were refused."
            yield f"  {refused.reasons[0]['message']}"
        # A whole input has a solution on each side of a step.
        is_whole = self.input.is_whole
        places = len({(is_whole and each.jump) or each.value for each in self.solutions})
        if places > 1:
            yield f"note: the target is reached in {counted(places, 'place')}."
        for each in self.solutions:
            if each.jump and not is_whole:
                yield f"note: {self.result.title} never equals the target here. {self._step(each)}"
            for warning in self._warnings(each):
                yield f"warning: at {self._at(each)}, {warning_text(self.base.program, warning)}"

    def _miss(self, solution: Solution) -> float:
        return abs(solution.result - self.target)

    def _warnings(self, solution: Solution) -> tuple[Doubt, ...]:
        settings = {**self.base.settings, self.input.key: solution.value}
        return self.base.calculator.fill(settings).warnings

    def _why_not(self, span: str, results: Numbers, nearest: Solution) -> str:
        result = self.result
        why = (
            f"{self._step(nearest)} To accept the nearer side, widen `within=`."
            if nearest.jump
            else f"It runs from {np.nanmin(results):,.10g} to {amount(result, np.nanmax(results))}"
            f" there, and is nearest at {self._at(nearest)}."
        )
        if refused := self._scan.refused.cases:
            why += f" {refused:,} of the {len(self._scan):,} values first tried were refused."
        why += self._scan.why_refused()
        return f"{result.title} does not reach {amount(result, self.target)} with {span}. {why}"

    def _step(self, solution: Solution) -> str:
        assert solution.jump
        before, after = solution.jump
        steps = f"from {before:,.10g} to {amount(self.result, after)}"
        return f"It steps {steps} near {self._at(solution)}."

    def _at(self, solution: Solution) -> str:
        return f"{self.input.key} = {amount(self.input, solution.value)}"


def _grid(base: BaseCase, variation: Variation, points: int) -> Numbers:
    row, spread = variation.row, variation.spread
    if isinstance(spread, Range) and spread.step is None:
        if row.is_whole:
            return np.unique(np.round(np.linspace(spread.low, spread.high, points)))
        return np.linspace(spread.low, spread.high, points)
    start = base.settings.get(row.key, row.default)
    if spread is None and isinstance(start, float) and 0 < abs(start) < 1e300:
        if row.is_whole:
            sizes = np.round(abs(start) * np.logspace(-1, 1, points)).clip(min=1)
            return np.unique(np.sign(start) * sizes)
        return np.sort(start * np.logspace(-3, 3, points))
    raise BadSetting(f"give {row.title} a range to search, like {row.key}=1..5.")


def amount(row: Row, value: float) -> str:
    return f"{value:,.10g} {row.unit.text}".rstrip()
