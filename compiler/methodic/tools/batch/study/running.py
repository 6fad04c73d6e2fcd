"""Runs a study over a table, a block at a time, here or on other processes."""

import pickle
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from methodic import limits
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.packing import is_packable
from methodic.tables import BadTable
from methodic.tools.batch.case_table import NATIVE, PROBLEM, column
from methodic.tools.batch.cases import CaseReader, KeptRows, unmet_notes
from methodic.tools.batch.files import SLOW_CASES_AT_ONCE, Note, Progress
from methodic.tools.batch.filling import Tally, count_reasons
from methodic.tools.batch.formulas import compile_formula
from methodic.tools.batch.study.choosing import Chooser, Option
from methodic.tools.batch.study.curve import Curve
from methodic.tools.batch.study.plan import OptionPlan, Plan
from methodic.tools.batch.study.results import Result, Results, Side, Source
from methodic.tools.batch.study.spill import Labelled, OutputTable, Spill, side_by_side, small_table
from methodic.tools.batch.study.sums import Groups, Sums, added, totals_of
from methodic.tools.batch.study.uncertainty import PERCENTILES, Draws, changed_notes, spread_of
from methodic.tools.batch.study.work import (
    BlockResult,
    NewMessages,
    Task,
    Work,
    add_new_messages,
    do_pickled,
)

ALL_UNITS, NO_OPTION = "All units", "No option"
_CASES_AT_ONCE = 500_000


class Workers(NamedTuple):
    executor: Executor
    threads: int


class Findings(NamedTuple):
    title: str
    tables: dict[str, OutputTable]
    tally: Tally
    totalled: Sequence[Result]
    curve: Curve | None
    options: Sequence[str]


class StudyRun:
    def __init__(
        self,
        plan: Plan,
        calculators: Sequence[Calculator],
        readers: Sequence[CaseReader],
        draws: Draws,
        folder: Path,
        note: Note,
    ) -> None:
        """Long tables are kept in `folder`."""
        self._plan, self._readers, self._draws, self._note = plan, readers, draws, note
        self._names = [option.name for option in plan.options]
        drawn = draws.for_options(plan, readers, note)
        self._results = results = Results(plan, [*map(_side, plan.options, readers, drawn)])
        options = [*map(self._option, self._names, calculators, results.sources)]
        fallback = plan.choose.get("otherwise")
        chooser = Chooser(
            options,
            plan.objective,
            -1 if "most" in plan.choose else 1,
            None if fallback is None else self._names.index(fallback),
        )
        self._work = Work(chooser, [*results.named.values()], draws.count, drawn)
        self._headings = headings = readers[0].table.headings
        self._labels = [*dict.fromkeys(readers[0].matcher.places_of(plan.label, headings))]
        self._by = [
            *dict.fromkeys(readers[0].matcher.places_of(plan.totals.get("by", ()), headings))
        ]
        self._groups, self._tally = Groups(self._by), Tally()
        self._spills = {name: Spill(folder, name) for name in ("units", "labels", "options")}
        self._sums: dict[str, Sums] = {}
        self._new_messages, self._curve = NewMessages(), None
        if plan.curve:
            cost, amount = (results.named[plan.curve[key]] for key in ("cost", "amount"))
            self._curve = Curve(cost, amount, self._label_headings, folder)
        for line in results.notes():
            note(line)

    def run(self, workers: Workers | None, progress: Progress) -> Findings:
        rows = self._readers[0].table.rows
        progress(0, rows)
        for kept, outcome in self._outcomes(workers):
            self._take(kept, outcome)
            progress(self._tally.rows, rows and max(rows, self._tally.rows))
        for reader in self._readers:
            reader.refuse_doubts()
        notes = (line for reader in self._readers for line in reader.table.notes)
        for line in dict.fromkeys((*notes, *unmet_notes(self._readers), *self._groups.notes())):
            self._note(line)
        tables = {
            "units": OutputTable(self._headings, self._spills["units"], outcome.units.columns),
            "options": OutputTable(
                self._label_headings,
                Labelled(self._spills["labels"], self._spills["options"]),
                outcome.options.columns,
            ),
            **self._totals(),
        }
        if self._curve:
            tables["curve"] = self._curve.table()
        if self._draws.count:
            tables |= self._uncertainty()
        title = self._plan.title or self._readers[0].matcher.program.root.title
        totalled = self._results.totalled
        return Findings(title, tables, self._tally, totalled, self._curve, self._names)

    @property
    def _label_headings(self) -> list[str]:
        return ["row", *(self._headings[at] for at in self._labels)]

    def _option(self, name: str, calculator: Calculator, sources: dict[str, Source]) -> Option:
        if (text := self._plan.choose.get("where")) is None:
            return Option(name, calculator, sources, None)
        if "`" in text:
            raise BadTable("`where` tests an option's results. To test a column, use `only_if`.")
        renamed = self._plan.options[self._names.index(name)].renamed
        subject = f'`where`, for the option "{name}"'
        where = compile_formula(calculator.program, text, None, subject, {}, renamed)
        return Option(name, calculator, sources, where)

    def _outcomes(self, workers: Workers | None) -> Iterator[tuple[KeptRows, BlockResult]]:
        """In the table's order. Only a few blocks are under way at a time."""
        programs = (reader.matcher.program for reader in self._readers)
        most = (
            _CASES_AT_ONCE // len(self._names)
            if all(map(is_packable, programs))
            else SLOW_CASES_AT_ONCE
        )
        # The blocks are the same wherever they are computed, and so are the digits of the sums.
        most = max(most // max(self._draws.count // 10, 1), 20)
        waiting: deque[tuple[KeptRows, Future[BlockResult]]] = deque()
        do: Callable[[Task], BlockResult] = self._work.do
        if workers:
            do = partial(do_pickled, pickle.dumps(self._work))
        with ThreadPoolExecutor(1) as here:
            executor, count = workers or (here, 1)
            try:
                for kept in self._readers[0].kept_rows(most):
                    waiting.append((kept, executor.submit(do, self._task(kept))))
                    while len(waiting) > 2 * count - (not workers):
                        yield waiting[0][0], waiting.popleft()[1].result()
                while waiting:
                    yield waiting[0][0], waiting.popleft()[1].result()
            finally:
                for _, future in waiting:
                    future.cancel()

    def _task(self, kept: KeptRows) -> Task:
        # The table's own cells stay here.
        bare = pl.DataFrame([kept.places])
        cases = [reader.read(kept)._replace(block=bare) for reader in self._readers]
        groups = self._groups.of(kept.block)
        if self._groups.count * self._draws.count > limits.STUDY_GROUP_DRAWS:
            most = f"{limits.STUDY_GROUP_DRAWS:,}"
            raise BadTable(
                f"the groups times the draws may be {most} at most. Take fewer of either."
            )
        return Task(cases, groups, self._groups.count)

    def _take(self, kept: KeptRows, outcome: BlockResult) -> None:
        units, tally = outcome.units, self._tally
        own = kept.block.drop(PROBLEM, NATIVE, strict=False)
        labels = pl.DataFrame(
            [(kept.places + 1).alias("row"), *(own[column(at)] for at in self._labels)]
        )
        self._spills["units"].add(side_by_side(own, units))
        self._spills["labels"].add(labels)
        self._spills["options"].add(outcome.options)
        if self._curve:
            self._curve.add(labels, units)
        for name in ("by_group", "by_option", "by_draw"):
            if (sums := getattr(outcome, name)) is not None:
                self._sums[name] = added(self._sums.get(name), sums)
        add_new_messages(self._new_messages, outcome.new_messages)
        tally.rows += units.height
        tally.refused += units["error"].count()
        tally.warned += units["warnings"].count()
        count_reasons(tally.errors, units["error"])
        count_reasons(tally.warnings, units["warnings"])

    def _totals(self) -> dict[str, OutputTable]:
        results, by_option = self._results.totalled, self._sums["by_option"]
        cells, order = self._groups.in_order()
        totals = totals_of(self._sums["by_group"][order], results)
        names = pl.Series("option", [*self._names, NO_OPTION, ALL_UNITS])
        lines = np.vstack([by_option[1:], by_option[:1], self._sums["by_group"].sum(0)])
        summary = pl.DataFrame([names, *totals_of(lines, results)])
        for own in (own for own in results if own.heading in summary.columns):
            if summary["computed"][-1] and summary[own.heading][-1] is None:
                self._note(f"{own.name} has no total where a computed unit lacks a part of it.")
        return {
            "totals": small_table([self._headings[at] for at in self._by], cells, totals),
            "summary": small_table([], pl.DataFrame(), summary),
        }

    def _uncertainty(self) -> dict[str, OutputTable]:
        results, (cells, order) = self._results.totalled, self._groups.in_order()
        if not results:
            raise BadTable("[uncertainty] needs a result that can be totalled.")
        base, draws = self._sums["by_group"], self._sums["by_draw"]
        whole, fleet = base.sum(0, keepdims=True), draws.sum(1, keepdims=True)
        percentiles = [*dict.fromkeys(self._plan.uncertainty.get("percentiles", PERCENTILES))]
        inputs = (own.values.alias(own.heading) for own in self._draws.inputs)
        each = [pl.Series("draw", range(1, len(draws) + 1)), *inputs]
        totals = totals_of(fleet[:, 0], results)
        each += (
            own.alias(own.name + " " * any(own.name == e.name for e in each)) for own in totals
        )
        for line in changed_notes(fleet, self._new_messages):
            self._note(line)
        tables = {
            "uncertainty": small_table(
                [], pl.DataFrame(), spread_of(whole, fleet, results, percentiles)
            ),
            "draws": small_table([], pl.DataFrame(), pl.DataFrame(each)),
        }
        if self._by:
            spread = spread_of(base[order], draws[:, order], results, percentiles)
            labels = cells[np.repeat(np.arange(cells.height), len(results))]
            headings = [self._headings[at] for at in self._by]
            tables["uncertainty_by_group"] = small_table(headings, labels, spread)
        return tables


def _side(option: OptionPlan, reader: CaseReader, drawn: dict[str, pl.Series]) -> Side:
    program, varied = reader.matcher.program, {*reader.varied, *drawn}
    values = {row.key: row.default for row in program.inputs} | reader.matcher.settings
    fixed = {key: value for key, value in values.items() if key not in varied}
    return Side(option.name, program, option.renamed, fixed)
