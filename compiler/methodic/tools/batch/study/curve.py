"""The cost curve: the units in the order of their cost for each unit of the amount."""

from pathlib import Path

import numpy as np
import polars as pl

from methodic.diagnostics.wording import counted
from methodic.tools.batch.study.results import Result
from methodic.tools.batch.study.spill import OutputTable, Spill, side_by_side
from methodic.units.unit import over

_MOST_STEPS_DRAWN = 2_000
_MOST_STEPS_NAMED = 40


class Curve:
    def __init__(self, cost: Result, amount: Result, labels: list[str], folder: Path) -> None:
        self.cost, self.amount, self.unit = cost, amount, over(cost.unit, amount.unit)
        self._labels, self._folder, self._unsorted = labels, folder, Spill(folder, "steps")
        per = f" [{self.unit.text}]" * bool(self.unit.text)
        self._marginal, self._average = f"marginal_cost{per}", f"average_cost{per}"
        self.refused = self.idle = 0
        self._idle_cost = 0.0
        self.outline = pl.DataFrame()
        """The `option`, `end` and `height` of each step, or of evenly spaced ones if many.

        If they are few, it has the `name` of each too.
        """

    def add(self, labels: pl.DataFrame, units: pl.DataFrame) -> None:
        cost, amount = pl.col(self.cost.heading), pl.col(self.amount.heading)
        steps = side_by_side(labels, units.select("option", amount, cost))
        is_step = ((amount > 0) & (cost / amount).is_finite()).fill_null(False)
        self._unsorted.add(
            steps.filter(is_step).with_columns((cost / amount).alias(self._marginal))
        )
        idle = steps.filter(pl.col("option").is_not_null() & ~is_step)[self.cost.heading]
        self.refused += units["option"].null_count()
        self.idle += len(idle)
        self._idle_cost += float(np.nansum(idle.to_numpy()))

    def table(self) -> OutputTable:
        curve, starts, outlines = Spill(self._folder, "curve"), [0.0, 0.0], []
        headings = [f"cumulative_{own.heading}" for own in (self.amount, self.cost)]
        for steps in self._unsorted.sorted_by(self._marginal):
            columns = (steps[own.heading].to_numpy() for own in (self.amount, self.cost))
            amounts, costs = (np.cumsum(own) for own in columns)
            amounts, costs = amounts + starts[0], costs + starts[1]
            starts = [amounts[-1], costs[-1]] if steps.height else starts
            more = map(pl.Series, (*headings, self._average), (amounts, costs, costs / amounts))
            curve.add(steps := steps.hstack(list(more)))
            shown = {"end": pl.col(headings[0]), "height": pl.col(self._marginal)}
            if self._labels[1:] and self._unsorted.height <= _MOST_STEPS_NAMED:
                names = steps.columns[1 : min(len(self._labels), 3)]
                shown["name"] = pl.concat_str(names, separator=" ", ignore_nulls=True)
            outline = steps.select("option", **shown)
            outlines.append(_thinned(outline))
        self.outline = _thinned(pl.concat(outlines))
        return OutputTable(self._labels, curve, steps.columns[len(self._labels) :])

    def left_out(self) -> str:
        """The units that are not on the curve, in words."""
        cost = f", at {self._idle_cost:,.0f} {self.cost.unit.text} in all" * bool(self._idle_cost)
        idle = f"{counted(self.idle, 'unit')} with no {self.amount.name} above zero{cost}"
        parts = [idle] * bool(self.idle) + [f"{self.refused:,} refused"] * bool(self.refused)
        return f"Not on the curve: {', and '.join(parts)}." * bool(parts)


def _thinned(outline: pl.DataFrame) -> pl.DataFrame:
    if outline.height <= _MOST_STEPS_DRAWN:
        return outline
    ends = outline["end"].to_numpy()
    places = np.searchsorted(ends, np.linspace(ends[0], ends[-1], _MOST_STEPS_DRAWN))
    return outline[np.unique(places.clip(0, len(ends) - 1))]
