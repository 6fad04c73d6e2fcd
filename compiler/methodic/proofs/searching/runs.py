"""Runs the cases that a search finds on the generated module, which has the last word."""

import contextlib
from collections.abc import Iterator, Sequence
from functools import cached_property

from methodic.formula import nodes as f
from methodic.proofs.budget import Spent
from methodic.proofs.searching.trial import Trial
from methodic.running.calculator import Calculator, Doubt, Filled, Refusal

_ONE_BY_ONE = 100_000
"""Up to this many rows in all, cases run sooner one by one than NumPy loads."""
_FEW = 100
"""And up to this many cases, sooner than the code for arrays is written."""
_LONGEST_SUMS = 3_000


class Runs:
    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator
        self.program = calculator.program

    def run(self, trial: Trial) -> Filled | Refusal:
        trial.budget.spend(20 + 2 * len(self.program.rows))
        self._afford(trial)
        try:
            return self.calculator.fill(trial.settings)
        except Refusal as refusal:
            return refusal

    def computed(self, trial: Trial) -> Trial | None:
        """The case with the module's own values, unless it is refused."""
        filled = self.run(trial)
        if isinstance(filled, Refusal):
            return None
        return Trial.of_run(trial.space, trial.settings, filled.values, trial.budget)

    def failures(self, usual: Trial, trials: Sequence[Trial]) -> Iterator[tuple[Trial, str]]:
        """Runs variations of the usual case, and gives each row that fails in one."""
        trials = [trial for trial in trials if self._is_quick(trial)]
        if len(trials) <= _FEW or len(trials) * len(self.program.rows) <= _ONE_BY_ONE:
            for trial in trials:
                result = self.run(trial)
                stops = [result] if isinstance(result, Refusal) else result.warnings
                yield from ((trial, stop.row) for stop in stops if self.is_failure(stop))
            return
        # A column fixes a computed default in every case, so those that vary one run apart.
        following = {row.key for row in self.program.inputs if row.formula and row.default is None}
        batches = [
            [trial for trial in trials if following.isdisjoint(trial.settings) == is_plain]
            for is_plain in (True, False)
        ]
        for batch in filter(None, batches):
            yield from self._in_batch(usual, batch)

    def is_failure(self, stop: Refusal | Doubt) -> bool:
        """Whether a formula has no value, as against a rule that does its job."""
        return f"{self.program.row[stop.row].title} cannot " in stop.message

    def _in_batch(self, usual: Trial, trials: list[Trial]) -> Iterator[tuple[Trial, str]]:
        from methodic.batch.computing import fill_many

        given = {key: usual.row(key) for trial in trials for key in trial.settings}
        columns = {
            key: [trial.settings.get(key, value) for trial in trials]
            for key, value in given.items()
            if not isinstance(value, Exception)
        }
        results = fill_many(self.calculator, columns, only=())
        stops = zip(trials, results.refusals.flat, results.warnings.flat, strict=False)
        for trial, refusal, doubts in stops:
            for stop in [refusal] if refusal else doubts:
                if self.is_failure(stop):
                    yield trial, stop.row

    def _afford(self, trial: Trial) -> None:
        """The module has no budget, so a sum that would take long must spend this one first."""
        for key in self._summing:
            trial.row(key)

    def _is_quick(self, trial: Trial) -> bool:
        with contextlib.suppress(Spent):
            if self._summing:
                self._afford(trial.changed({}, trial.budget.share(_LONGEST_SUMS)))
            return True
        return False

    @cached_property
    def _summing(self) -> list[str]:
        return [
            row.key
            for row in self.program.rows
            if row.formula and any(isinstance(node, f.Series) for node in f.walk(row.formula))
        ]
