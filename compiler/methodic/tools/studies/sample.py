"""Draws inputs at random, from a seed, and summarises the results."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from methodic.diagnostics.wording import counted
from methodic.document.display import described, plain_text, shown
from methodic.document.text import Printout
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Row, YesOrNo
from methodic.tools.studies import base as shared
from methodic.tools.studies.base import BaseCase, Line, Numbers, VariedCases
from methodic.tools.studies.draws import METHODS, UncertainInputs, read_seed


class Statistics(NamedTuple):
    row: Row
    values: Numbers
    """From the cases in which the row has a value."""
    percentiles: dict[float, float]
    figures: dict[str, float]


class Share(NamedTuple):
    """How often a check, or another row that is yes or no, is no."""

    row: Row
    cases: int
    no: int

    def __str__(self) -> str:
        verb = "fails" if self.row.verification else "is no"
        share = f" ({100 * self.no / self.cases:.3g}%)" if self.no else ""
        return f"{self.row.key} {verb} in {self.no:,} of {counted(self.cases, 'case')}{share}."


class Sample:
    def __init__(
        self,
        base: BaseCase,
        inputs: UncertainInputs,
        results: str | Iterable[str],
        count: int,
        seed: int,
        percentiles: float | Iterable[float],
        method: str,
    ) -> None:
        self.base, self.inputs, self.seed, self.method = base, inputs, read_seed(seed), method
        wanted = percentiles if isinstance(percentiles, Iterable) else [percentiles]
        percents = sorted({shared.percent("percentiles", each) for each in wanted})
        self.results = rows = base.results(results, inputs.rows)
        numbers = [row for row in rows if not isinstance(row.kind, YesOrNo)]
        for row in numbers:
            shared.need_number(row, "summarised")
        self.cases = VariedCases(base, inputs.draws(count, seed, method), rows)
        self.summaries = [self._summary(row, percents) for row in numbers]
        self.shares = [self._share(row) for row in rows if row not in numbers]

    def _share(self, row: Row) -> Share:
        values = self.cases.values(row.key)
        if not (cases := len(values) - values.count(None)):
            raise BadSetting(f"{row.title} has a value in no case.{self.cases.why_refused()}")
        return Share(row, cases, values.count(False))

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
        parts = counted(len(self.cases), "case"), METHODS[self.method], f"seed {self.seed}."
        return [", ".join(filter(None, parts)), *self.inputs.description()]

    def printout(self) -> Printout:
        lines: list[tuple[str, ...] | str] = []
        if self.summaries:
            lines.append(("", *(each.row.heading for each in self.summaries)))
        for name in self._figures():
            # A spread may be far smaller than the digits that the row itself shows.
            show = partial(shown, digits=None) if name == "sd" else self.base.shown
            lines.append((name, *(show(each.row, each.figures[name]) for each in self.summaries)))
        lines += map(str, self.shares)
        return Printout(
            "\n  ".join(self.description()), lines, right=range(1, len(self.results) + 1)
        )

    def lines(self) -> Iterator[Line]:
        refused, extra = self.cases.refused.cases, ["share of no"] * bool(self.shares)
        yield "result", "unit", "cases", "refused", *self._figures(), *extra
        for row, values, _, figures in self.summaries:
            yield (
                row.key,
                row.unit.text,
                len(values),
                refused,
                *figures.values(),
                *[None] * len(extra),
            )
        for row, cases, no in self.shares:
            yield row.key, "", cases, refused, *[None] * len(self._figures()), no / cases

    def draw_lines(self) -> Iterator[Line]:
        """The headings, and then each case with its results, or why it was refused."""
        yield *(row.heading for row in (*self.inputs.rows, *self.results)), "error"
        inputs = (values.tolist() for values in self.cases.inputs.values())
        results = (self.cases.values(row.key) for row in self.results)
        errors = (refusal and refusal.message for refusal in self.cases.computed.refusals)
        yield from zip(*inputs, *results, errors, strict=True)

    def draw_printout(self) -> Printout:
        headings, *cases = self.draw_lines()
        rows = (*self.inputs.rows, *self.results)
        cells = ((*map(shown, rows, own, [None] * len(rows)), str(own[-1] or "")) for own in cases)
        return Printout("", [list(map(str, headings)), *cells], right=range(len(rows)))

    def json(self) -> dict[str, Any]:
        program = self.base.program
        numbers = (
            described(program, row) | {"cases": len(values)} | figures
            for row, values, _, figures in self.summaries
        )
        shares = (described(program, row) | {"cases": n, "no": no} for row, n, no in self.shares)
        return {
            "cases": len(self.cases),
            "seed": self.seed,
            "method": self.method,
            **self.inputs.json(),
            "results": [*numbers, *shares],
            **self.cases.json(),
        }

    def _figures(self) -> list[str]:
        return list(self.summaries[0].figures) if self.summaries else []

    def notes(self) -> Iterator[str]:
        yield from self.inputs.notes(self.base.settings)
        yield from self.cases.notes()
        counts = [(each.row, len(each.values)) for each in self.summaries]
        for row, count in (*counts, *((each.row, each.cases) for each in self.shares)):
            if count < len(self.cases):
                cases = f"the {count:,} of {len(self.cases):,} cases in which it has a value"
                yield f"warning: the figures for {row.title} cover only {cases}."
