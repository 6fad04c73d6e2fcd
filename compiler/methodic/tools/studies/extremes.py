"""Finds the least or the most of a result, among the cases that are allowed and pass every check.

A result may be rounded, switch between branches or be refused in places, so its slope is of no use.
Lists of values are tried in full where they can be. Ranges go to SciPy's differential evolution.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import described, plain_text
from methodic.document.text import Printout
from methodic.document.worksheet import warning_text
from methodic.evaluate.packing import is_packable
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Row, Value
from methodic.tools.studies.base import (
    BaseCase,
    Column,
    Line,
    Numbers,
    VariedCases,
    column,
    need_number,
)
from methodic.tools.studies.draws import sobol_points
from methodic.tools.studies.sweep import levels_of
from methodic.tools.studies.variation import Range, ValueList, Variation

_MOST_INPUTS = 30
_REFUSED = 1e9
_SAME = 1e-8
"""A rounder answer is taken if its result is no worse by this share."""


class Effort(NamedTuple):
    combinations: int
    """So many are all tried, where no input has a range."""
    searches: int
    """So many combinations each get a search of their own."""
    first_points: int
    generations: int
    strategy: str
    """The quicker one settles in the wrong dip more often."""


_IN_ARRAYS = Effort(200_000, 12, 2048, 1000, "rand1bin")
_CASE_BY_CASE = Effort(2_000, 4, 128, 60, "randtobest1bin")


class Axis(NamedTuple):
    """An input, as a number between two ends. For a list of values, that is a place in it."""

    row: Row
    low: float
    high: float
    levels: Column | None = None

    @property
    def is_whole(self) -> bool:
        return self.levels is not None or self.row.is_whole

    def values(self, places: Numbers) -> Column:
        return places if self.levels is None else self.levels[places.astype(int)]


class Extreme:
    def __init__(self, base: BaseCase, variations: list[Variation], result: str, goal: str) -> None:
        self.base, self.goal, self._sign = base, goal, 1 if goal == "least" else -1
        self.inputs = [variation.row for variation in variations]
        if len(variations) > _MOST_INPUTS:
            raise BadSetting(f"at most {_MOST_INPUTS} inputs can be varied together.")
        (self.result,) = base.results([result], ())
        need_number(self.result, f"made {goal}")
        self._axes = list(map(_axis, variations))
        self._checks = [row for row in base.program.rows if row.verification]
        self.counts = {"tried": 0, "refused": 0, "failed": 0}
        self._best: tuple[float, float, Numbers] = math.inf, math.inf, np.zeros(0)
        """Of the best case so far: how far it is from being allowed, its cost and its point."""
        self._why_refused, self.is_settled = "", True
        self.is_exhaustive = self._search(
            _IN_ARRAYS if is_packable(base.program) else _CASE_BY_CASE
        )
        shortfall, cost, point = self._best
        point = point if shortfall else self._rounder(point, cost)
        self.values: dict[str, Value] = {
            k: v.tolist()[0] for k, v in self._columns(point[None]).items()
        }
        if shortfall:
            raise BadSetting(self._why_none(shortfall))
        self.filled = base.calculator.fill({**base.settings, **self.values})

    def _search(self, effort: Effort) -> bool:
        """Whether every combination was tried."""
        steps = {
            at: int(own.high - own.low) + 1 for at, own in enumerate(self._axes) if own.is_whole
        }
        ends = np.array([(axis.low, axis.high) for axis in self._axes])
        if len(steps) == len(ends) and math.prod(steps.values()) <= effort.combinations:
            self._judge(np.indices(list(steps.values())).reshape(len(ends), -1).T + ends[:, 0])
            return True
        # Options have no order that a search could follow, so each gets a search of its own.
        listed_at = [at for at in steps if self._axes[at].levels is not None]
        fixed = listed_at if math.prod(steps[at] for at in listed_at) <= effort.searches else []
        for places in product(*(range(steps[at]) for at in fixed)):
            ends[fixed] = np.array(places)[:, None]
            self._evolve(ends, effort)
        return False

    def _evolve(self, ends: Numbers, effort: Effort) -> None:
        from scipy.optimize import NonlinearConstraint, differential_evolution

        is_whole = np.array([axis.is_whole for axis in self._axes])
        judged: dict[bytes, tuple[float, float]] = {}

        def judge(points: Numbers) -> Numbers:
            """SciPy asks for the shortfalls and the costs apart, with a column for each point."""
            lines = points.reshape(len(ends), -1).T.clip(*ends.T)
            if fresh := {own.tobytes(): own for own in lines if own.tobytes() not in judged}:
                shortfalls, costs = self._judge(np.array(list(fresh.values())))
                judged.update(zip(fresh, zip(shortfalls, costs, strict=True), strict=True))
            return np.array([judged[own.tobytes()] for own in lines]).reshape(-1, 2).T

        # A tenth of the first points lie on each edge, where the answer so often does.
        shares = (1.25 * sobol_points(effort.first_points, len(ends), 0) - 0.125).clip(0, 1)
        points = ends[:, 0] + shares * (ends[:, 1] - ends[:, 0])
        points = np.unique(np.where(is_whole, points.round(), points).clip(*ends.T), axis=0)
        order = np.lexsort(judge(points.T)[::-1])
        size = min(max(20, 12 * len(ends)), 150)
        spread = order[np.linspace(0, len(order) - 1, size).astype(int)]
        found = differential_evolution(
            lambda points: judge(points)[1],
            ends,
            constraints=NonlinearConstraint(lambda points: judge(points)[:1], -np.inf, 0),
            init=points[np.append(np.resize(order, size // 2), spread[size // 4 :: 2])],
            integrality=is_whole,
            maxiter=effort.generations,
            strategy=effort.strategy,
            recombination=0.9,
            tol=1e-11,
            polish=False,
            updating="deferred",
            vectorized=True,
            rng=np.random.default_rng(0),
        )
        costs = found.population_energies
        if found.fun <= self._best[1] and not self._best[0]:
            self.is_settled = bool(np.median(costs) - found.fun <= 1e-5 * abs(found.fun) + 1e-12)

    def _judge(self, points: Numbers) -> tuple[Numbers, Numbers]:
        """How far each case is from being allowed, and its cost. The best is kept."""
        sides = (key for row in self._checks for key in row.sides)
        rows = [self.result, *self._checks, *(self.base.program.row[key] for key in sides)]
        cases = VariedCases(self.base, self._columns(points), rows)
        costs = self._sign * cases.computed[self.result.key]
        failing = sum((_shortfall(row, cases) for row in self._checks), np.zeros(len(points)))
        shortfalls = np.where(np.isnan(costs), _REFUSED, failing)
        self.counts["tried"] += len(points)
        self.counts["refused"] += int(np.isnan(costs).sum())
        self.counts["failed"] += int((failing > 0)[~np.isnan(costs)].sum())
        self._why_refused = self._why_refused or cases.why_refused()
        at = np.lexsort((costs := np.nan_to_num(costs), shortfalls))[0]
        if (shortfalls[at], costs[at]) < self._best[:2]:
            self._best = float(shortfalls[at]), float(costs[at]), points[at]
        return shortfalls, costs

    def _columns(self, points: Numbers) -> dict[str, Column]:
        return {a.row.key: a.values(own) for a, own in zip(self._axes, points.T, strict=True)}

    def _rounder(self, point: Numbers, cost: float) -> Numbers:
        """Give each number the fewest digits that leave the case allowed and as good."""
        for at, axis in enumerate(self._axes):
            if not axis.is_whole and (value := point[at]):
                steps = [10.0 ** (math.floor(math.log10(abs(value))) - n) for n in range(-1, 14)]
                near = [
                    way(value / step) * step for step in steps for way in (math.floor, math.ceil)
                ]
                tried = [axis.low, axis.high, *(float(f"{own:.15g}") for own in near), value]
                points = np.tile(point, (len(tried), 1))
                points[:, at] = np.clip(tried, axis.low, axis.high)
                shortfalls, costs = self._judge(points)
                is_as_good = (shortfalls == 0) & (costs <= cost + _SAME * abs(cost))
                point = points[np.flatnonzero(is_as_good)[0]]
        return point

    def _why_none(self, shortfall: float) -> str:
        tried = f"none of the {counted(self.counts['tried'], 'case')} tried"
        if shortfall == _REFUSED:
            return f"{self.result.title} has a value in {tried}.{self._why_refused}"
        values = self.base.calculator.fill({**self.base.settings, **self.values}).values
        failed = (row.key for row in self._checks if _fails(values[row.key]))
        at = listed(f"{key} = {plain_text(value)}" for key, value in self.values.items())
        return f"{tried} passes every check. The nearest has {at}, and fails {listed(failed)}."

    def _cells(self) -> list[tuple[Row, Value | None]]:
        """The result comes last, though it may be an input too, like the longest span."""
        others = (row for row in self.inputs if row.key != self.result.key)
        return [(row, self.filled.values[row.key]) for row in (*others, self.result)]

    def _limiting(self) -> list[str]:
        """The checks whose demand is within a thousandth of their capacity."""
        pairs = {row.key: [self.filled.values[key] for key in row.sides] for row in self._checks}
        return [
            key
            for key, pair in pairs.items()
            if pair and any(math.isclose(*own, rel_tol=1e-3) for own in _members(*pair))
        ]

    def printout(self) -> Printout:
        ends = {a.row.key: (a.low, a.high) for a in self._axes if a.levels is None}
        lines: list[Sequence[str]] = [("Row", "Value", "")]
        for row, value in self._cells():
            # Every digit, since a value that is rounded could fail a check.
            given = self.values.get(row.key)
            text = self.base.shown(row, value) if given is None else plain_text(given)
            remarks = [f"the {self.goal}"] * (row.key == self.result.key)
            remarks += ["at an end of its range"] * (value in ends.get(row.key, ()))
            lines.append((row.heading, text, ", ".join(remarks)))
        every = "Every combination was tried" if self.is_exhaustive else "Found by a search"
        title = f"{every}: {counted(self.counts['tried'], 'case')}"
        title += f", {self.counts['refused']:,} refused" * bool(self.counts["refused"])
        title += f", {self.counts['failed']:,} failing a check" * bool(self.counts["failed"])
        if limiting := self._limiting():
            lines.append(f"At the limit: {listed(limiting)}.")
        return Printout(f"{title}.", lines, right=(1,))

    def lines(self) -> Iterator[Line]:
        yield [row.heading for row, _ in self._cells()]
        yield [value for _, value in self._cells()]

    def json(self) -> dict[str, Any]:
        *inputs, result = (described(self.base.program, r) | {"value": v} for r, v in self._cells())
        return {
            "goal": self.goal,
            "inputs": inputs,
            "result": result,
            "exhaustive": self.is_exhaustive,
            "limiting": self._limiting(),
            **self.counts,
            "warnings": [warning._asdict() for warning in self.filled.warnings],
        }

    def notes(self) -> Iterator[str]:
        if not self.is_settled:
            yield "warning: the search did not settle, and may be off. Narrow the ranges."
        if self._why_refused:
            yield f"note: {counted(self.counts['refused'], 'case')} refused.{self._why_refused}"
        for warning in self.filled.warnings:
            yield f"warning: in this case, {warning_text(self.base.program, warning)}"


def _axis(variation: Variation) -> Axis:
    row, spread = variation
    if isinstance(spread, Range) and spread.step is None:
        return Axis(row, spread.low, spread.high)
    if not isinstance(spread, Range | ValueList):
        raise BadSetting(f"give {row.title} a range or a list, like {row.key}=1..5 or 1,2,5.")
    levels = column(levels_of(variation, 2))
    return Axis(row, 0, len(levels) - 1, levels)


def _members(demand: Any, capacity: Any) -> list[tuple[float, float]]:
    pairs = zip(demand, capacity, strict=True) if np.iterable(demand) else [(demand, capacity)]
    return [(one, other) for one, other in pairs if one is not None and other is not None]


def _fails(verdict: Any) -> bool:
    """A check that is absent or blank in a case does not fail it."""
    return any(own is False for own in verdict) if np.iterable(verdict) else verdict is False


def _shortfall(check: Row, cases: VariedCases) -> Numbers:
    """0 where the check passes. Elsewhere it grows with the excess, to guide the search."""
    fails = np.array([_fails(verdict) for verdict in cases.computed[check.key].tolist()])
    if not (sides := [cases.computed[key] for key in check.sides]):
        return fails.astype(float)
    if check.is_list:
        excess = np.array(
            [sum(_excess(*own) for own in _members(*pair)) for pair in zip(*sides, strict=True)]
        )
    else:
        excess = _excess(*sides)
    return np.where(fails, np.nan_to_num(excess) + 1e-300, 0)


def _excess(demand: Any, capacity: Any) -> Any:
    with np.errstate(all="ignore"):
        return np.log1p(np.maximum(demand - capacity, 0) / np.where(capacity, np.abs(capacity), 1))
